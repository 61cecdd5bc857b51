import { bracketSyntax } from '../../../scan/bracket-lexer.js';
import { Byte, byteSet, stopSet, WORD } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { Landmarks } from '../../../scan/landmarks.js';
import { Token } from '../../../scan/lexer.js';
import { MarginLexer } from '../../../scan/margin-lexer.js';
import { lineEnd, skipBlanks, skipPast, skipUntil, skipWhile } from '../../../scan/skip.js';
import type { TagSink } from '../../../tags/sink.js';

export const enum T {
  Variable = 260,
  /** `@{`, which a plain brace closes. */
  Hashtable,
}

/** Typographic quotes count as quotes. In UTF-8 they begin with this byte. */
const TYPOGRAPHIC = 0xe2;

const WORD_STOPS = stopSet(' \t\v\f\r\n(){}[];,|&=$"\'`<\xe2');
const VARIABLE_NAME = byteSet('?', WORD);
const BRACED_NAME_STOPS = stopSet('}`\n');
const VERBATIM_STOPS = stopSet("'\n\xe2");
const EXPANDABLE_STOPS = stopSet('"`$\n\xe2');
const TO_END_OF_COMMAND = stopSet('|\n');
const DECLARATION = /(?:function|filter|workflow|configuration|class|enum)[ \t]+[^\s=]/iy;
// No bracket is skipped by bytes, since `#` and quotes mean different things inside words.
const SYNTAX = bracketSyntax('');

/** A `Token.Word` is bare text up to a space or punctuation: a name, an operator such as `-eq`, or a number. */
export class PowerShellLexer<KindName extends string> extends MarginLexer<KindName> {
  private readonly verbatimEnds = new Landmarks(this.source, "\n'@");
  private readonly expandableEnds = new Landmarks(this.source, '\n"@');
  /** The start and end of each comment passed, while a signature is being read. */
  protected comments: number[] | undefined = undefined;

  constructor(tags: TagSink<KindName>) {
    super(tags, SYNTAX);
  }

  protected skipOpaque(pos: number): number {
    return pos + 1;
  }

  protected read(): number {
    const { bytes } = this;
    const start = this.skipTrivia(this.pos);
    const byte = bytes[start];
    const following = bytes[start + 1];
    let token: number = Token.Word;
    let end: number;
    if (this.quoteAt(start) !== 0) {
      token = Token.String;
      end = this.stringEnd(start);
    } else if (byte === Byte.At && following === Byte.OpenBrace) {
      token = T.Hashtable;
      end = start + 2;
    } else if (byte === Byte.At && this.opensHereString(start)) {
      token = Token.String;
      end = this.hereStringEnd(start);
    } else if (byte === Byte.Dollar) {
      end = this.variableEnd(start);
      token = end > start + 1 ? T.Variable : byte;
    } else if (byte === Byte.Minus && spells(bytes, start, '--% ')) end = skipUntil(bytes, start, TO_END_OF_COMMAND);
    else if (WORD_STOPS[byte] === 0 || byte === Byte.Backtick || byte === TYPOGRAPHIC) end = this.wordEnd(start);
    else {
      token = byte;
      end = byte === Byte.End ? start : start + 1;
    }
    this.start = start;
    this.pos = end;
    return token;
  }

  private skipTrivia(pos: number): number {
    const { bytes, source } = this;
    for (;;) {
      const start = skipBlanks(bytes, pos);
      if (bytes[start] === Byte.Hash) pos = lineEnd(source, start);
      else if (bytes[start] === Byte.Less && bytes[start + 1] === Byte.Hash) pos = skipPast(source, start + 2, '#>');
      else if (bytes[start] === Byte.Backtick && bytes[start + 1] === Byte.Newline) pos = start + 2;
      else return start;
      this.comments?.push(start, pos);
    }
  }

  /** The plain quote that the character at `pos` stands for, or 0. */
  private quoteAt(pos: number): number {
    const { bytes } = this;
    const byte = bytes[pos];
    if (byte === Byte.Quote || byte === Byte.DoubleQuote) return byte;
    if (byte !== TYPOGRAPHIC || bytes[pos + 1] !== 0x80 || bytes[pos + 2] < 0x98 || bytes[pos + 2] > 0x9e) return 0;
    return bytes[pos + 2] < 0x9c ? Byte.Quote : Byte.DoubleQuote;
  }

  private wordEnd(pos: number): number {
    const { bytes } = this;
    for (;;) {
      pos = skipUntil(bytes, pos, WORD_STOPS);
      if (bytes[pos] === TYPOGRAPHIC && this.quoteAt(pos) === 0) pos++;
      else if (bytes[pos] !== Byte.Backtick || bytes[pos + 1] === Byte.Newline) return pos;
      else pos = Math.min(pos + 2, this.source.length);
    }
  }

  private variableEnd(start: number): number {
    const { bytes } = this;
    if (bytes[start + 1] === Byte.OpenBrace) {
      let pos = skipUntil(bytes, start, BRACED_NAME_STOPS);
      while (bytes[pos] === Byte.Backtick) pos = skipUntil(bytes, pos + 2, BRACED_NAME_STOPS);
      return bytes[pos] === Byte.CloseBrace ? pos + 1 : Math.min(pos, this.source.length);
    }
    const end = skipWhile(bytes, start + 1, VARIABLE_NAME);
    const hasDrive = bytes[end] === Byte.Colon && VARIABLE_NAME[bytes[end + 1]] === 1;
    return hasDrive ? skipWhile(bytes, end + 1, VARIABLE_NAME) : end;
  }

  private opensHereString(start: number): boolean {
    const quote = this.bytes[start + 1];
    if (quote !== Byte.Quote && quote !== Byte.DoubleQuote) return false;
    return this.bytes[skipBlanks(this.bytes, start + 2)] === Byte.Newline;
  }

  /** One that is never closed ends with its first line. */
  private hereStringEnd(start: number): number {
    const closer = (this.bytes[start + 1] === Byte.Quote ? this.verbatimEnds : this.expandableEnds).from(start);
    return closer < this.source.length ? closer + 3 : start + 2;
  }

  /** A doubled quote reads as two strings. On the second pass, a string ends before a function at the margin. */
  private stringEnd(start: number): number {
    const { bytes, source } = this;
    const quote = this.quoteAt(start);
    const stops = quote === Byte.Quote ? VERBATIM_STOPS : EXPANDABLE_STOPS;
    for (let pos = skipUntil(bytes, start + 1, stops); pos < source.length; pos = skipUntil(bytes, pos, stops)) {
      const byte = bytes[pos];
      if (this.quoteAt(pos) === quote) return pos + (byte === TYPOGRAPHIC ? 3 : 1);
      if (byte === Byte.Newline && this.byLayout && this.beginsDeclaration(pos + 1)) return pos;
      if (byte === Byte.Dollar && bytes[pos + 1] === Byte.OpenParen) pos = this.subexpressionEnd(pos + 1);
      else pos += byte === Byte.Backtick ? 2 : 1;
    }
    this.unbalanced = true;
    return source.length;
  }

  /** Code inside a string, which may hold strings of its own. */
  private subexpressionEnd(start: number): number {
    if (!this.descend()) return this.source.length;
    const { comments } = this;
    this.comments = undefined;
    this.pos = start + 1;
    for (let depth = 1; depth > 0; ) {
      const token = this.read();
      if (token === Byte.End || (token === Byte.Newline && this.byLayout)) break;
      if (token === Byte.OpenParen) depth++;
      else if (token === Byte.CloseParen) depth--;
    }
    this.comments = comments;
    this.ascend();
    return this.pos;
  }

  protected override beginsDeclaration(pos: number): boolean {
    DECLARATION.lastIndex = pos;
    return DECLARATION.test(this.source.text);
  }
}
