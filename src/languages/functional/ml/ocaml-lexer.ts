import { Byte, byteSet, LETTER, stopSet, UPPER, WORD_START } from '../../../scan/bytes.js';
import { Keywords, spells } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { lineEnd, skipPast, skipQuoted, skipUntil, skipWhile } from '../../../scan/skip.js';
import { Syntax } from '../../../scan/syntax.js';
import { NAME, T } from './lexer.js';
import { MlParser } from './parser.js';

const KEYWORDS = new Keywords(
  {
    'as assert do downto else for fun function functor if lazy match new of then to try when while with': T.Keyword,
    'or mod land lor lxor lsl lsr asr constraint': T.Keyword,
    'rec nonrec private mutable virtual': T.Modifier,
    'struct object': T.Block,
    'open include inherit initializer': T.Directive,
    and: T.And,
    in: T.In,
    begin: T.Begin,
    end: T.End,
    done: T.Done,
    sig: T.Sig,
    let: T.Let,
    val: T.Val,
    external: T.External,
    type: T.Type,
    exception: T.Exception,
    module: T.Module,
    class: T.Class,
    method: T.Method,
  },
  Token.Word,
);

export const SYNTAX = new Syntax({ special: '("\'{/#' });
const SYMBOLS = byteSet('!$%&*+-./<=>?@^|#');
const BINDING_SYMBOLS = byteSet('$&*+-/<=>@^|');
const EXTENSION_NAME = byteSet('%.', NAME);
const QUOTE_NAME = byteSet('_', LETTER);
const STRING_STOPS = stopSet('"\\\n');
const COMMENT_STOPS = stopSet('(*"\'{');
const CHARACTER = /'(?:[^\\']|\\(?:\d{3}|x\w\w|o\d{3}|[^\n]))'/y;
const DIRECTIVE = /# *(?:\d|!|(?:if|ifn?def|elif|else|endif|define|undef|include)\b)/y;
const LATIN_CAPITAL = /\xc3[\x80-\x9e]/y;
const DECLARATION_LINE = /\n *(?:let|val|type|module|exception|class) /y;

/** Attributes, line directives and the lines of a preprocessor count as comments. */
export abstract class OcamlLexer<KindName extends string> extends MlParser<KindName> {
  protected readonly symbols = SYMBOLS;
  /** Augeas has regular expressions between slashes, and no literals in comments. */
  private readonly isAugeas = /\.aug$/i.test(this.source.path);

  protected override skipTrivia(pos: number): number {
    pos = super.skipTrivia(pos);
    while (spells(this.bytes, pos, '[@')) pos = super.skipTrivia(this.bracketedEnd(pos));
    return pos;
  }

  /** In a raw identifier, `\#type`, no word is reserved. */
  protected override read(): number {
    const { bytes } = this;
    const token = super.read();
    if (token !== Byte.Backslash || bytes[this.pos] !== Byte.Hash || WORD_START[bytes[this.pos + 1]] === 0)
      return token;
    this.start = this.pos + 1;
    this.pos = skipWhile(bytes, this.start, NAME);
    return Token.Word;
  }

  private isDirective(pos: number): boolean {
    return (pos === 0 || this.bytes[pos - 1] === Byte.Newline) && this.matches(DIRECTIVE, pos);
  }

  /** Comments nest, and literals count inside them. */
  protected override commentEnd(pos: number): number {
    const { bytes } = this;
    if (bytes[pos] === Byte.Hash) return this.isDirective(pos) ? lineEnd(this.source, pos) : pos;
    if (!spells(bytes, pos, '(*')) return pos;
    for (let depth = 0; bytes[pos] !== Byte.End; pos = skipUntil(bytes, pos, COMMENT_STOPS)) {
      if (spells(bytes, pos, '(*')) {
        depth++;
        pos += 2;
      } else if (spells(bytes, pos, '*)')) {
        pos += 2;
        if (--depth === 0) break;
      } else pos = this.isAugeas ? pos + 1 : Math.max(this.literalEnd(pos), pos + 1);
    }
    return pos;
  }

  protected override literalEnd(pos: number): number {
    const byte = this.bytes[pos];
    if (byte === Byte.DoubleQuote) return this.stringEnd(pos);
    if (byte === Byte.OpenBrace) return this.quotedStringEnd(pos);
    if (byte === Byte.Slash) return this.isAugeas ? skipQuoted(this.bytes, pos) : pos;
    return byte === Byte.Quote && this.matches(CHARACTER, pos) ? CHARACTER.lastIndex : pos;
  }

  private matches(pattern: RegExp, pos: number): boolean {
    pattern.lastIndex = pos;
    return pattern.test(this.source.text);
  }

  private stringEnd(pos: number): number {
    const { bytes } = this;
    for (;;) {
      pos = skipUntil(bytes, pos + 1, STRING_STOPS);
      if (bytes[pos] === Byte.DoubleQuote) return pos + 1;
      if (bytes[pos] === Byte.End) break;
      if (bytes[pos] === Byte.Backslash && bytes[pos + 1] !== Byte.End) pos++;
      else if (this.byLayout && this.matches(DECLARATION_LINE, pos)) return pos;
    }
    this.unbalanced = true;
    return pos;
  }

  /** `{id|text|id}`, or `{%extension id|text|id}`. */
  private quotedStringEnd(start: number): number {
    const { bytes, source } = this;
    let name = start + 1;
    if (bytes[name] === Byte.Percent) name = skipWhile(bytes, skipWhile(bytes, name, EXTENSION_NAME), SYNTAX.space);
    const bar = skipWhile(bytes, name, QUOTE_NAME);
    return bytes[bar] === Byte.Bar ? skipPast(source, bar + 1, `|${source.text.slice(name, bar)}}`) : start;
  }

  protected word(): number {
    const { bytes, start, pos } = this;
    const isCapital =
      bytes[start] < Byte.FirstBeyondAscii ? UPPER[bytes[start]] === 1 : this.matches(LATIN_CAPITAL, start);
    if (isCapital) return this.readPath() ? T.Path : T.Capital;
    const token = KEYWORDS.lookup(bytes, start, pos);
    if (token === Token.Word) return token;
    if ((token === T.Let || token === T.And) && BINDING_SYMBOLS[bytes[pos]] === 1) {
      this.pos = skipWhile(bytes, pos, SYMBOLS);
      return token === T.Let ? T.LetOperator : T.Keyword;
    }
    // As in `method!` and `let%test`.
    if (bytes[pos] === Byte.Bang) this.pos++;
    if (bytes[this.pos] === Byte.Percent && WORD_START[bytes[this.pos + 1]] === 1) {
      this.pos = skipWhile(bytes, this.pos, EXTENSION_NAME);
    }
    return token;
  }
}
