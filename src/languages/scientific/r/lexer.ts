import { BracketLexer, bracketSyntax } from '../../../scan/bracket-lexer.js';
import { Byte, byteSet, closerOf, DIGIT, OPENER, stopSet, WORD, WORD_START } from '../../../scan/bytes.js';
import { Keywords, spells } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { NO_MARGIN } from '../../../scan/margin-lexer.js';
import { lineEnd, skipMultilineQuoted, skipPast, skipSpace, skipUntil, skipWhile } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import type { KindName } from './kinds.js';

export const enum T {
  /** `<-` and `<<-` */
  LeftArrow = 260,
  /** `->` and `->>` */
  RightArrow,
  /** `::` and `:::` */
  Namespace,
  Function,
  If,
  Else,
  For,
  While,
  Repeat,
  In,
  // From here on, ordinary names that mean something when they are called.
  Vector,
  List,
  DataFrame,
  Library,
  Source,
  SetClass,
  SetGeneric,
  SetMethod,
  R6Class,
}

const KEYWORDS = new Keywords(
  {
    function: T.Function,
    if: T.If,
    else: T.Else,
    for: T.For,
    while: T.While,
    repeat: T.Repeat,
    in: T.In,
    'TRUE FALSE NULL NA Inf NaN break next': Token.Number,
    c: T.Vector,
    list: T.List,
    'data.frame': T.DataFrame,
    'library require': T.Library,
    source: T.Source,
    setClass: T.SetClass,
    setGeneric: T.SetGeneric,
    setMethod: T.SetMethod,
    R6Class: T.R6Class,
  },
  Token.Word,
);

const NAME = byteSet('.', WORD);
const NAME_START = byteSet('.', WORD_START);
const EXPONENT = byteSet('eEpP');
const SIGN = byteSet('+-');
const OPERATOR = byteSet('+-*/^<>!&|~?:');
const DASH = byteSet('-');
const SPECIAL_END = stopSet('%\n');
const SYNTAX = bracketSyntax('#"\'`');

/** A string counts, since it can be assigned to and can name an argument. */
export function isName(token: number): boolean {
  return token === Token.Word || token === Token.String || token >= T.Vector;
}

export class RLexer extends BracketLexer<KindName> {
  constructor(tags: TagSink<KindName>) {
    super(tags, SYNTAX);
  }

  protected read(): number {
    const { bytes } = this;
    const start = this.tokenStart(this.pos);
    const byte = bytes[start];
    this.start = start;
    if (DIGIT[byte] === 1 || (byte === Byte.Dot && DIGIT[bytes[start + 1]] === 1)) {
      let end = skipWhile(bytes, start, NAME);
      if (EXPONENT[bytes[end - 1]] === 1 && SIGN[bytes[end]] === 1) end = skipWhile(bytes, end + 1, NAME);
      this.pos = end;
      return Token.Number;
    }
    if (NAME_START[byte] === 1) {
      this.pos = skipWhile(bytes, start, NAME);
      if (this.pos === start + 1 && (byte === Byte.LowerR || byte === Byte.UpperR)) {
        const quote = bytes[this.pos];
        if (quote === Byte.Quote || quote === Byte.DoubleQuote) {
          this.pos = this.skipOpaque(this.pos);
          return Token.String;
        }
      }
      return KEYWORDS.lookup(bytes, start, this.pos);
    }
    this.pos = start + 1;
    switch (byte) {
      case Byte.End:
        this.pos = start;
        return byte;
      case Byte.Quote:
      case Byte.DoubleQuote:
      case Byte.Backtick:
        this.pos = skipMultilineQuoted(bytes, start);
        return byte === Byte.Backtick ? Token.Word : Token.String;
      case Byte.Backslash:
        return T.Function;
      case Byte.Percent:
        this.pos = skipUntil(bytes, this.pos, SPECIAL_END);
        this.eat('%');
        return Token.Operator;
      case Byte.Equals:
        return this.eat('=') || this.eat('>') ? Token.Operator : byte;
      case Byte.Less:
        if (this.eat('-') || this.eat('<-')) return T.LeftArrow;
        break;
      case Byte.Minus:
        return this.eat('>>') || this.eat('>') ? T.RightArrow : Token.Operator;
      case Byte.Colon:
        if (this.eat('::') || this.eat(':')) return T.Namespace;
        break;
      case Byte.Bar:
      case Byte.Ampersand:
        if (bytes[this.pos] === byte || bytes[this.pos] === Byte.Greater) this.pos++;
        break;
    }
    if (OPERATOR[byte] === 0) return byte;
    this.eat('=');
    return Token.Operator;
  }

  private eat(text: string): boolean {
    if (!spells(this.bytes, this.pos, text)) return false;
    this.pos += text.length;
    return true;
  }

  private tokenStart(pos: number): number {
    const { bytes } = this;
    pos = skipSpace(bytes, pos);
    while (bytes[pos] === Byte.Hash) pos = skipSpace(bytes, lineEnd(this.source, pos));
    return pos;
  }

  protected skipOpaque(pos: number): number {
    const { bytes, source } = this;
    if (bytes[pos] === Byte.Hash) return lineEnd(source, pos);
    const prefix = bytes[pos - 1];
    if (prefix === Byte.LowerR || prefix === Byte.UpperR) {
      // A raw string, as in r"--(text)--".
      const open = skipWhile(bytes, pos + 1, DASH);
      if (OPENER[bytes[open]] === 1) {
        const closer = String.fromCharCode(closerOf(bytes[open]));
        return skipPast(source, open, closer + source.text.slice(pos + 1, open) + source.text[pos]);
      }
    }
    return skipMultilineQuoted(bytes, pos);
  }

  /** Whether the next token is an opening parenthesis. */
  isCalled(): boolean {
    return this.bytes[this.tokenStart(this.pos)] === Byte.OpenParen;
  }

  /** Whether the current token is the name in `name = value`. */
  atArgumentName(): boolean {
    if (!isName(this.token)) return false;
    const after = this.tokenStart(this.pos);
    return this.bytes[after] === Byte.Equals && this.bytes[after + 1] !== Byte.Equals;
  }

  /** Whether the current token is a whole argument. */
  atLoneArgument(): boolean {
    const after = this.bytes[this.tokenStart(this.pos)];
    return after === Byte.Comma || after === Byte.CloseParen;
  }

  /** The text of the current token, without the quotes of a string. */
  unquoted(): ByteString {
    const quote = this.bytes[this.start];
    if (quote !== Byte.Quote && quote !== Byte.DoubleQuote && quote !== Byte.Backtick) return this.text();
    return this.source.text.slice(this.start + 1, this.pos - 1);
  }

  /** Passes an opening bracket, and returns the margin to give to `isInside`. */
  open(): number {
    const margin = this.byLayout ? this.indentationAt(this.start) : NO_MARGIN;
    this.next();
    return margin;
  }

  /** Whether the contents of a bracket go on. If they do not, passes its closer. */
  isInside(closer: number, margin: number): boolean {
    const { token } = this;
    if (this.accept(closer)) return false;
    if (token === Byte.End || token === Byte.CloseBrace) {
      this.unbalanced = true;
      return false;
    }
    if (margin === NO_MARGIN || !isName(token) || !this.afterNewline()) return true;
    return this.indentationAt(this.start) > margin;
  }

  /** The tokens from `start` to `end`, evenly spaced. */
  signature(start: number, end: number): ByteString {
    const { start: currentStart, pos } = this;
    let text = '';
    let previous: number = Byte.OpenParen;
    for (this.pos = start; this.pos < end; ) {
      const token = this.read();
      if (token === Byte.End) break;
      if (previous !== Byte.OpenParen && token !== Byte.CloseParen && token !== Byte.Comma) text += ' ';
      text += this.text();
      previous = token;
    }
    this.start = currentStart;
    this.pos = pos;
    return text;
  }
}
