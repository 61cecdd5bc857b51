// What holds no declarations in Raku: comments, Pod, here-documents, quotes and regexes.
import { Byte, byteSet, closerOf, LETTER, WORD_START } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { Landmarks } from '../../../scan/landmarks.js';
import { Lexer } from '../../../scan/lexer.js';
import { isFirstOnLine } from '../../../scan/lines.js';
import { lineEnd, nextLine, skipBlanks, skipWhile } from '../../../scan/skip.js';
import { type ByteString, encodeUtf8, trim } from '../../../tags/byte-string.js';
import type { Source } from '../../../tags/source.js';

/** What has a meaning inside a literal. */
export const enum Quoting {
  Raw,
  /** Backslashes. */
  Plain,
  /** Also code in braces. */
  Code,
  /** Also comments, quotes and character classes. */
  Regex,
}

const WIDE_CLOSERS = new Map(
  ['«»', '｢｣', '「」', '“”', '„”', '‘’', '‚’', '⟨⟩', '『』', '【】'].map((pair) => [
    encodeUtf8(pair[0]),
    encodeUtf8(pair[1]),
  ]),
);
const [GUILLEMET, CORNER] = [encodeUtf8('«'), encodeUtf8('｢')];
const WIDE_QUOTES = new Set([...'｢“„‘‚'].map(encodeUtf8));
/** In UTF-8: Latin-1's signs, ×, ÷, punctuation through mathematical symbols, and CJK brackets. */
const WIDE_SYMBOL = /\xc2[\xa0-\xbf]|\xc3[\x97\xb7]|\xe2[\x80-\xaf][\x80-\xbf]|\xe3\x80[\x80-\xbf]|\xef\xbd[\xa2\xa3]/y;
const ASCII_WORD = byteSet('_0123456789', LETTER);
const COMMENT_MARKS = byteSet('`|=');
const CLASS_MARKS = byteSet('<+-?!');
const CLASS_TEXT = byteSet('+-?!.: \t\n', ASCII_WORD);
const BEFORE_WORDS = byteSet(' \t\n([{,:=');
/** The most brackets that make one delimiter. */
const MAX_REPEATS = 8;
const DECLARATION_LINE =
  /\n[ \t]*(?:(?:my|our|multi|proto) +)?(?:sub|method|submethod|class|role|grammar|module|token|rule|regex) +[\w!]/g;
const POD_DIRECTIVE = /=([a-zA-Z]\w*)[ \t]*([\w-]*)/y;

function isWideSymbol({ text }: Source, pos: number): boolean {
  WIDE_SYMBOL.lastIndex = pos;
  return WIDE_SYMBOL.test(text);
}

function beginsIdentifier(source: Source, pos: number): boolean {
  const byte = source.bytes[pos];
  return WORD_START[byte] === 1 && (byte < Byte.FirstBeyondAscii || !isWideSymbol(source, pos));
}

/** The end of a name such as `A::isn't-odd`; `pos` if none begins there. */
export function identifierEnd(source: Source, pos: number): number {
  const { bytes } = source;
  if (!beginsIdentifier(source, pos)) return pos;
  for (;;) {
    pos = skipWhile(bytes, pos + 1, ASCII_WORD);
    const byte = bytes[pos];
    const joiner = byte === Byte.Minus || byte === Byte.Quote ? 1 : spells(bytes, pos, '::') ? 2 : 0;
    if (!beginsIdentifier(source, pos + joiner)) return pos;
    pos += joiner;
  }
}

export abstract class QuoteLexer<KindName extends string> extends Lexer<KindName> {
  /** For `scanWithRecovery`. */
  unbalanced = false;
  byLayout = false;
  private readonly declarationLines = new Landmarks(this.source, DECLARATION_LINE);
  /** The terminators of the here-documents that begin on the next line. */
  private readonly heredocs: ByteString[] = [];
  private lacksTerminator = false;

  /** The offset behind the code in the braces or parentheses that open at `start`. */
  protected abstract codeEnd(start: number): number;

  /** Where a literal ends at the latest. */
  protected limit(pos: number): number {
    return this.byLayout ? this.declarationLines.from(pos) : this.source.length;
  }

  protected skipTrivia(pos: number): number {
    const { bytes } = this;
    for (;;) {
      pos = skipBlanks(bytes, pos);
      const byte = bytes[pos];
      if (byte === Byte.Newline) pos = this.heredocs.length > 0 ? this.heredocsEnd(pos + 1) : pos + 1;
      else if (byte === Byte.Hash) pos = this.commentEnd(pos);
      else if (byte === Byte.Equals && LETTER[bytes[pos + 1]] === 1 && isFirstOnLine(bytes, pos))
        pos = this.podEnd(pos);
      else return pos;
    }
  }

  protected commentEnd(pos: number): number {
    const opener = COMMENT_MARKS[this.bytes[pos + 1]] === 1 ? this.characterAt(pos + 2) : '';
    const isEmbedded = opener !== '' && this.closerFor(opener) !== opener;
    return isEmbedded ? this.quoteEnd(pos + 2, Quoting.Raw) : lineEnd(this.source, pos);
  }

  private podDirective(pos: number): RegExpExecArray | null {
    POD_DIRECTIVE.lastIndex = pos;
    return this.bytes[pos] === Byte.Equals ? POD_DIRECTIVE.exec(this.source.text) : null;
  }

  /** `=begin` reaches to its `=end`, `=finish` to the end, and any other block to a blank line or a directive. */
  private podEnd(start: number): number {
    const { bytes, source } = this;
    const [, directive, name] = this.podDirective(start) ?? [];
    if (directive === 'finish' || (directive === 'begin' && name === 'finish')) return source.length;
    let depth = 1;
    for (let pos = lineEnd(source, start); ; pos = lineEnd(source, pos + 1)) {
      if (pos === source.length || depth === 0 || directive === 'end') return pos;
      const first = skipBlanks(bytes, pos + 1);
      const inner = this.podDirective(first);
      if (directive !== 'begin' && (inner || bytes[first] === Byte.Newline)) return pos;
      if (inner?.[2] === name) depth += inner[1] === 'begin' ? 1 : inner[1] === 'end' ? -1 : 0;
    }
  }

  protected heredocOpenerEnd(open: number): number {
    const end = this.quoteEnd(open, Quoting.Raw);
    const width = this.characterAt(open).length;
    this.heredocs.push(trim(this.source.text.slice(open + width, end - width)));
    return end;
  }

  private heredocsEnd(pos: number): number {
    for (const terminator of this.heredocs.splice(0)) pos = this.heredocEnd(pos, terminator);
    return pos;
  }

  /** Once a terminator has been sought in vain, a declaration also ends a here-document. */
  private heredocEnd(start: number, terminator: ByteString): number {
    const { source } = this;
    const limit = this.lacksTerminator ? this.declarationLines.from(start - 1) : source.length;
    for (let pos = start; pos < limit; ) {
      const line = pos;
      pos = nextLine(source, pos);
      if (trim(source.text.slice(line, pos)) === terminator) return pos;
    }
    this.lacksTerminator = true;
    return Math.max(start, this.declarationLines.from(start - 1));
  }

  private characterAt(pos: number): ByteString {
    const isWide = this.bytes[pos] >= Byte.FirstBeyondAscii && isWideSymbol(this.source, pos);
    return this.source.text.slice(pos, isWide ? WIDE_SYMBOL.lastIndex : pos + 1);
  }

  private closerFor(opener: ByteString): ByteString {
    return opener.length > 1
      ? (WIDE_CLOSERS.get(opener) ?? opener)
      : String.fromCharCode(closerOf(opener.charCodeAt(0)));
  }

  /** The end of a literal in quotes beyond ASCII, or `start`. Between terms, `«` belongs to an operator. */
  protected wideQuoteEnd(start: number, isTerm: boolean): number {
    const opener = this.characterAt(start);
    const isWords = opener === GUILLEMET && isTerm && BEFORE_WORDS[this.bytes[start - 1]] === 1;
    if (!isWords && !WIDE_QUOTES.has(opener)) return start;
    return this.quoteEnd(start, opener === CORNER ? Quoting.Raw : Quoting.Plain);
  }

  /** The offset behind the literal whose delimiter is at `start`. Brackets nest, and may be doubled. */
  protected quoteEnd(start: number, quoting: Quoting): number {
    const { bytes } = this;
    let opener = this.characterAt(start);
    let closer = this.closerFor(opener);
    if (opener !== closer && quoting !== Quoting.Regex) {
      let count = 1;
      while (count < MAX_REPEATS && spells(bytes, start + count * opener.length, opener)) count++;
      opener = opener.repeat(count);
      closer = closer.repeat(count);
    }
    const limit = this.limit(start);
    let pos = start + opener.length;
    for (let depth = 1; pos < limit; ) {
      if (spells(bytes, pos, closer)) {
        pos += closer.length;
        if (--depth === 0) return pos;
      } else if (bytes[pos] === Byte.OpenBrace && quoting >= Quoting.Code) pos = this.codeEnd(pos);
      else if (spells(bytes, pos, opener)) {
        pos += opener.length;
        depth++;
      } else if (bytes[pos] === Byte.Backslash && quoting !== Quoting.Raw) pos += 2;
      else if (quoting === Quoting.Regex) pos = this.regexAtomEnd(pos, limit);
      else pos = quoting === Quoting.Code && bytes[pos] === Byte.Dollar ? this.interpolationEnd(pos) : pos + 1;
    }
    this.unbalanced = true;
    return Math.min(pos, this.source.length);
  }

  /** Passes a variable in a string and the arguments of its methods, which may hold quotes: `"$a.join("}")"`. */
  private interpolationEnd(start: number): number {
    const { bytes, source } = this;
    let pos = identifierEnd(source, start + (bytes[start + 1] === Byte.Bang || bytes[start + 1] === Byte.Star ? 2 : 1));
    while (bytes[pos] === Byte.Dot && beginsIdentifier(source, pos + 1)) pos = identifierEnd(source, pos + 1);
    return bytes[pos] === Byte.OpenParen ? this.codeEnd(pos) : pos;
  }

  private regexAtomEnd(pos: number, limit: number): number {
    const { bytes } = this;
    const byte = bytes[pos];
    if (byte === Byte.Hash) return this.commentEnd(pos);
    if (byte === Byte.Quote) return this.quoteEnd(pos, Quoting.Plain);
    if (byte === Byte.DoubleQuote) return this.quoteEnd(pos, Quoting.Code);
    if (byte === Byte.Less && bytes[pos + 1] === Byte.Space && bytes[pos - 1] !== Byte.Less) {
      return this.quoteEnd(pos, Quoting.Plain);
    }
    if (byte >= Byte.FirstBeyondAscii) return Math.max(this.wideQuoteEnd(pos, false), pos + 1);
    if (byte === Byte.Less) return this.classEnd(pos, limit);
    return Math.max(identifierEnd(this.source, pos), pos + 1);
  }

  /** Passes what stands in `<[a] + digit - [b]>`, in whose brackets only a backslash has a meaning. */
  private classEnd(pos: number, limit: number): number {
    const { bytes } = this;
    const start = pos++;
    for (;;) {
      pos = skipWhile(bytes, pos, CLASS_TEXT);
      if (bytes[pos] !== Byte.OpenBracket) return pos;
      let mark = pos - 1;
      while (mark > start && bytes[mark] <= Byte.Space) mark--;
      // In `<before [a | b]>` the brackets group.
      if (CLASS_MARKS[bytes[mark]] === 0) return pos;
      while (pos < limit && bytes[pos] !== Byte.CloseBracket) pos += bytes[pos] === Byte.Backslash ? 2 : 1;
      if (pos >= limit) return pos;
      pos++;
    }
  }
}
