// The tokens of S-expressions, in all dialects.
import { Byte, type ByteSet, byteSet, SPACE, stopSet } from '../../scan/bytes.js';
import { spells } from '../../scan/keywords.js';
import { Landmarks } from '../../scan/landmarks.js';
import { Lexer, Token } from '../../scan/lexer.js';
import { skipMultilineQuoted, skipNestedComment, skipUntil, skipWhile } from '../../scan/skip.js';
import { itemAt, Syntax } from '../../scan/syntax.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';

/** Any atom but a string is a `Token.Word`. */
export const enum T {
  List = 260,
  /** Opens a vector, map or other literal, in which nothing is evaluated. */
  Vector,
  Close,
  /** Makes data of what follows. */
  Quote,
  /** Any other prefix whose operand defines nothing, such as an unquote. */
  Prefix,
  /** Hides what follows: a comment on one form, metadata, or a feature expression. */
  Hide,
}

export interface NotationTable {
  /** The token of each bracket and prefix. A key may list several, with spaces between them. */
  readonly punctuation: Readonly<Record<string, T>>;
  /** The bytes that end a symbol, besides white space, brackets, `"` and `;`. */
  readonly delimiters: string;
  readonly space?: ByteSet;
  /** Whether there are `#| comments |#` and `|quoted symbols|`. */
  readonly hasBars?: boolean;
  /** Whether a character is written `?c`. Elsewhere a backslash comes before it. */
  readonly hasQuestionCharacters?: boolean;
  /** Whether there are the literals and comments that Guile, Racket and Gauche begin with `#`. */
  readonly hasSchemeExtensions?: boolean;
}

/** How a dialect is written. Make one for each, as a constant. */
export class Notation {
  readonly punctuation: Syntax['operators'];
  readonly space: ByteSet;
  readonly delimiters: ByteSet;
  readonly symbolStops: ByteSet;
  readonly listStops: ByteSet;

  constructor(readonly table: NotationTable) {
    this.punctuation = new Syntax({ operators: table.punctuation }).operators;
    const brackets = [...'()[]{}'].filter((bracket) => this.punctuation[bracket.charCodeAt(0)]).join('');
    const escapes = table.hasBars ? '\\|' : '\\';
    this.space = table.space ?? SPACE;
    this.delimiters = byteSet(`${brackets}${table.delimiters}";\0`, this.space);
    this.symbolStops = byteSet(escapes, this.delimiters);
    this.listStops = stopSet(`${brackets}${escapes}";#${table.hasQuestionCharacters ? '?' : ''}`);
  }
}

/** What may begin a comment or a literal. */
const OPAQUE_STARTS = byteSet(';#"?');
const LINE_END = stopSet('\n');
const BAR_STOPS = stopSet('|\\\n');
const SLASH_STOPS = stopSet('/\\\n');
const BRACE_STOPS = stopSet('}\n');

export class Reader<KindName extends string> extends Lexer<KindName> {
  /** Set when the source ends inside a list or a string. */
  unbalanced = false;
  private readonly scriptHeaderEnds = new Landmarks(this.source, '!#');

  constructor(
    tags: TagSink<KindName>,
    private readonly notation: Notation,
    source: Source,
  ) {
    super(tags, source);
  }

  protected read(): number {
    for (let hidden = 0; ; ) {
      const token = this.readAny();
      if (token === T.Hide) hidden++;
      else if (hidden === 0 || token === T.Close || token === Byte.End) return token;
      else if (token !== T.Quote && token !== T.Prefix) {
        if (token === T.List || token === T.Vector) this.pos = this.listEnd(this.pos);
        hidden--;
      }
    }
  }

  private readAny(): number {
    const { bytes, notation } = this;
    let start = skipWhile(bytes, this.pos, notation.space);
    if (OPAQUE_STARTS[bytes[start]] !== 0) {
      for (let end = this.commentEnd(start); end > start; end = this.commentEnd(start)) {
        start = skipWhile(bytes, end, notation.space);
      }
      this.start = start;
      this.pos = this.literalEnd(start);
      if (this.pos > start) return Token.String;
    }
    this.start = start;
    if (bytes[start] === Byte.End) return Byte.End;
    const punctuation = itemAt(notation.punctuation, bytes, start);
    this.pos = punctuation ? start + punctuation.open.length : Math.max(this.symbolEnd(start), start + 1);
    return punctuation ? punctuation.token : Token.Word;
  }

  private commentEnd(pos: number): number {
    const { bytes } = this;
    if (bytes[pos] === Byte.Semicolon) return skipUntil(bytes, pos, LINE_END);
    if (bytes[pos] !== Byte.Hash) return pos;
    const { table } = this.notation;
    if (bytes[pos + 1] === Byte.Bar && table.hasBars) return skipNestedComment(bytes, pos, '#|', '|#');
    if (bytes[pos + 1] !== Byte.Bang || (bytes[pos + 2] !== Byte.Slash && SPACE[bytes[pos + 2]] === 0)) return pos;
    // In Guile, the `#!` line of a script opens a block comment.
    const end = table.hasSchemeExtensions ? this.scriptHeaderEnds.from(pos + 2) : this.source.length;
    return end < this.source.length ? end + 2 : skipUntil(bytes, pos, LINE_END);
  }

  /** The offset behind the string, character or regular expression at `pos`; `pos` if there is none. */
  private literalEnd(pos: number): number {
    const { bytes } = this;
    const { table } = this.notation;
    if (bytes[pos] === Byte.DoubleQuote) {
      const end = skipMultilineQuoted(bytes, pos);
      if (bytes[end] === Byte.End && bytes[end - 1] !== Byte.DoubleQuote) this.unbalanced = true;
      return end;
    }
    if (bytes[pos] === Byte.Question && table.hasQuestionCharacters) return this.characterEnd(pos + 1);
    if (bytes[pos] !== Byte.Hash || !table.hasSchemeExtensions) return pos;
    if (bytes[pos + 1] === Byte.Slash) return this.delimitedEnd(pos + 1, SLASH_STOPS);
    return spells(bytes, pos, '#<<') ? this.hereStringEnd(pos + 3) : pos;
  }

  /** Passes `(`, `\(` or `\C-\M-(`, behind a question mark. */
  private characterEnd(pos: number): number {
    const { bytes } = this;
    while (bytes[pos] === Byte.Backslash) {
      if (bytes[pos + 1] === Byte.Caret) pos += 2;
      else if (bytes[pos + 1] >= Byte.UpperA && bytes[pos + 2] === Byte.Minus) pos += 3;
      else return this.symbolEnd(pos);
    }
    return bytes[pos] === Byte.End ? pos : pos + 1;
  }

  private hereStringEnd(markerStart: number): number {
    const { bytes, source } = this;
    let pos = skipUntil(bytes, markerStart, LINE_END);
    const marker = source.text.slice(markerStart, pos);
    while (bytes[pos] === Byte.Newline) {
      const start = pos + 1;
      pos = skipUntil(bytes, start, LINE_END);
      if (pos - start === marker.length && spells(bytes, start, marker)) return pos;
    }
    this.unbalanced = true;
    return pos;
  }

  /** Passes the text between the delimiter at `start` and the next on its line, or else just that delimiter. */
  private delimitedEnd(start: number, stops: ByteSet): number {
    const { bytes } = this;
    let pos = skipUntil(bytes, start + 1, stops);
    while (bytes[pos] === Byte.Backslash) pos = skipUntil(bytes, this.escapeEnd(pos), stops);
    return bytes[pos] === bytes[start] ? pos + 1 : start + 1;
  }

  private escapeEnd(pos: number): number {
    return this.bytes[pos + 1] === Byte.End ? pos + 1 : pos + 2;
  }

  private symbolEnd(pos: number): number {
    const { bytes, notation } = this;
    if (bytes[pos] === Byte.Hash && bytes[pos + 1] === Byte.OpenBrace && notation.table.hasSchemeExtensions) {
      // Guile's `#{any text}#`
      const end = skipUntil(bytes, pos, BRACE_STOPS);
      return spells(bytes, end, '}#') ? end + 2 : bytes[end] === Byte.CloseBrace ? end + 1 : end;
    }
    for (;;) {
      pos = skipUntil(bytes, pos, notation.symbolStops);
      if (bytes[pos] === Byte.Backslash) pos = this.escapeEnd(pos);
      else if (bytes[pos] === Byte.Bar) pos = this.delimitedEnd(pos, BAR_STOPS);
      else return pos;
    }
  }

  /** The offset behind the list that `pos` is in, between two tokens. */
  private listEnd(pos: number): number {
    const { bytes } = this;
    const { listStops, delimiters } = this.notation;
    for (let depth = 1; ; ) {
      const from = pos;
      pos = skipUntil(bytes, pos, listStops);
      switch (bytes[pos]) {
        case Byte.OpenParen:
        case Byte.OpenBracket:
        case Byte.OpenBrace:
          depth++;
          pos++;
          break;
        case Byte.CloseParen:
        case Byte.CloseBracket:
        case Byte.CloseBrace:
          pos++;
          if (--depth === 0) return pos;
          break;
        case Byte.End:
          this.unbalanced = true;
          return pos;
        case Byte.Backslash:
        case Byte.Bar:
          pos = this.symbolEnd(pos);
          break;
        default: {
          const isInSymbol = pos > from && delimiters[bytes[pos]] === 0 && delimiters[bytes[pos - 1]] === 0;
          pos = isInSymbol ? this.symbolEnd(pos) : this.opaqueEnd(pos);
        }
      }
    }
  }

  /** Passes what begins with `;`, `"`, `#` or `?`. */
  private opaqueEnd(pos: number): number {
    const end = Math.max(this.commentEnd(pos), this.literalEnd(pos));
    if (end > pos) return end;
    if (this.notation.table.hasSchemeExtensions && spells(this.bytes, pos, '#;')) return pos + 2;
    return this.symbolEnd(pos);
  }

  atListEnd(): boolean {
    return this.token === T.Close || this.token === Byte.End;
  }

  atOpener(): boolean {
    return this.token === T.List || this.token === T.Vector;
  }

  /** Passes the current token if it is the given symbol, which must be in lower case. */
  acceptSymbol(symbol: string): boolean {
    const isAsLong = this.pos - this.start === symbol.length;
    return isAsLong && this.text().toLowerCase() === symbol && this.accept(Token.Word);
  }

  /** Passes one form with its prefixes, unless the list ends here. */
  skipForm(): void {
    while (this.token === T.Quote || this.token === T.Prefix) this.next();
    if (this.atOpener()) this.seek(this.listEnd(this.pos));
    else if (!this.atListEnd()) this.next();
  }

  /** Passes the rest of the current list, and its closing bracket. */
  leave(): void {
    this.seek(this.token === T.Close ? this.pos : this.listEnd(this.start));
  }

  /** Like `leave`, but returns what it passes on one line, without comments and metadata. */
  spellRest(): ByteString {
    let text = '';
    for (let depth = 1; depth > 0 && !this.atEnd(); this.next()) {
      if (this.atOpener()) depth++;
      else if (this.token === T.Close) depth--;
      const isApart = text !== '' && this.start > this.previousEnd && this.token !== T.Close;
      text += isApart ? ` ${this.text()}` : this.text();
    }
    return text;
  }
}
