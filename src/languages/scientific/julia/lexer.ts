import { BracketLexer, bracketSyntax } from '../../../scan/bracket-lexer.js';
import { Byte, byteSet, DIGIT, stopSet, WORD, WORD_START } from '../../../scan/bytes.js';
import { Keywords, spells } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { lineEnd, skipBlanks, skipNestedComment, skipUntil, skipWhile, skipWord } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';

export const enum T {
  /** `::` */
  Annotation = 260,
  /** `@name` */
  MacroCall,
  Module,
  Function,
  Macro,
  Struct,
  Const,
  Import,
  Using,
  /** Any other keyword that `end` closes. */
  Block,
  End,
  Where,
}

const KEYWORDS = new Keywords(
  {
    'module baremodule': T.Module,
    function: T.Function,
    macro: T.Macro,
    struct: T.Struct,
    const: T.Const,
    import: T.Import,
    using: T.Using,
    'begin do for if let quote try while': T.Block,
    end: T.End,
    where: T.Where,
  },
  Token.Word,
);

const OPERATOR = byteSet('+-*/\\^%<>=!&|~');
const OPERAND_END = byteSet(")]}'.", WORD);
const STRING_STOPS = stopSet('"`\\$');
const CHARACTER_END = stopSet("'\n");
const SIGNATURE_STOPS = stopSet('#"`\'');
const SYNTAX = bracketSyntax('#"`\'');
const CONTINUATION_BYTE = 0b10;

/** A newline is a token, and a keyword behind `.` or `:` is a plain word. */
export class JuliaLexer<KindName extends string> extends BracketLexer<KindName> {
  constructor(tags: TagSink<KindName>) {
    super(tags, SYNTAX);
  }

  protected read(): number {
    const { bytes } = this;
    let start = skipBlanks(bytes, this.pos);
    while (bytes[start] === Byte.Hash) start = skipBlanks(bytes, this.skipOpaque(start));
    const byte = bytes[start];
    this.start = start;
    if (WORD_START[byte] === 1) {
      this.pos = this.nameEnd(start);
      const before = bytes[start - 1];
      const isQuoted = (before === Byte.Colon || before === Byte.Dot) && bytes[start - 2] !== before;
      return isQuoted ? Token.Word : KEYWORDS.lookup(bytes, start, this.pos);
    }
    if (DIGIT[byte] === 1) {
      this.pos = skipWord(bytes, start);
      return Token.Number;
    }
    if (OPERATOR[byte] === 1) {
      // The `=` of `f(x)=-x` stands alone.
      const isAssignment = byte === Byte.Equals && bytes[start + 1] !== byte && bytes[start + 1] !== Byte.Greater;
      this.pos = isAssignment ? start + 1 : skipWhile(bytes, start, OPERATOR);
      if (this.pos === start + 1 && bytes[this.pos] === Byte.Colon && (byte === Byte.Less || byte === Byte.Greater)) {
        this.pos++;
      }
      return isAssignment ? byte : Token.Operator;
    }
    if (byte === Byte.DoubleQuote || byte === Byte.Backtick || byte === Byte.Quote) {
      this.pos = this.skipOpaque(start);
      return Token.String;
    }
    if (byte === Byte.At) {
      this.pos = this.nameEnd(start + 1);
      return T.MacroCall;
    }
    if (byte === Byte.Colon && bytes[start + 1] === byte) {
      this.pos = start + 2;
      return T.Annotation;
    }
    this.pos = byte === Byte.End ? start : start + 1;
    return byte;
  }

  private nameEnd(pos: number): number {
    const { bytes } = this;
    pos = skipWord(bytes, pos);
    while (bytes[pos] === Byte.Bang && bytes[pos + 1] !== Byte.Equals) pos = skipWord(bytes, pos + 1);
    return pos;
  }

  protected skipOpaque(pos: number): number {
    const { bytes } = this;
    if (bytes[pos] === Byte.Quote) return this.skipCharacter(pos);
    if (bytes[pos] !== Byte.Hash) return this.skipString(pos);
    return bytes[pos + 1] === Byte.Equals ? skipNestedComment(bytes, pos, '#=', '=#') : lineEnd(this.source, pos);
  }

  /** A quote that begins no character is the adjoint operator. */
  private skipCharacter(pos: number): number {
    const { bytes } = this;
    if (OPERAND_END[bytes[pos - 1]] === 1 || bytes[pos + 1] === Byte.End) return pos + 1;
    let end = pos + 2;
    if (bytes[pos + 1] === Byte.Backslash) end = skipUntil(bytes, end + 1, CHARACTER_END);
    else while (bytes[end] >> 6 === CONTINUATION_BYTE) end++;
    return bytes[end] === Byte.Quote ? end + 1 : pos + 1;
  }

  private skipString(start: number): number {
    const { bytes } = this;
    const quote = bytes[start];
    const width = bytes[start + 1] === quote && bytes[start + 2] === quote ? 3 : 1;
    const interpolates = WORD[bytes[start - 1]] !== 1;
    for (let pos = start + width; ; ) {
      pos = skipUntil(bytes, pos, STRING_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.End) return pos;
      if (byte === quote && (width === 1 || (bytes[pos + 1] === quote && bytes[pos + 2] === quote))) return pos + width;
      pos++;
      if (byte === Byte.Backslash && bytes[pos] !== Byte.End) pos++;
      else if (byte === Byte.Dollar && interpolates && bytes[pos] === Byte.OpenParen) {
        if (!this.descend()) return this.source.length;
        pos = this.bracketedEnd(pos);
        this.ascend();
      }
    }
  }

  /** Whether the current token is the given one, with no space before it. */
  touches(token: number): boolean {
    return this.token === token && this.start === this.previousEnd;
  }

  atWord(word: string): boolean {
    return this.at(Token.Word) && this.pos - this.start === word.length && spells(this.bytes, this.start, word);
  }

  /** Whether an operator in parentheses, such as `(==)`, begins at the current token. */
  atEnclosedOperator(): boolean {
    if (!this.at(Byte.OpenParen)) return false;
    const end = skipWhile(this.bytes, this.pos, OPERATOR);
    return end > this.pos && this.bytes[end] === Byte.CloseParen;
  }

  skipNewlines(): void {
    while (this.at(Byte.Newline)) this.next();
  }

  /** The text without comments, with a space for each newline and for each run of blanks. */
  signature(start: number, end: number): ByteString {
    const { bytes, source } = this;
    let text = '';
    for (let pos = start; pos < end; ) {
      let stop = pos;
      while (stop < end && SIGNATURE_STOPS[bytes[stop]] === 0) stop++;
      text += source.text.slice(pos, stop).replace(/[ \t]+|\n/g, ' ');
      if (stop === end) break;
      pos = this.skipOpaque(stop);
      if (bytes[stop] !== Byte.Hash) text += source.text.slice(stop, pos);
    }
    return text;
  }
}
