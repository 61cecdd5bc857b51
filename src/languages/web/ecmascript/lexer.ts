import { BracketLexer, bracketSyntax } from '../../../scan/bracket-lexer.js';
import { BLANK, Byte, byteSet, DIGIT, LETTER, stopSet } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { hasNewline } from '../../../scan/lines.js';
import { lineEnd, skipMultilineQuoted, skipPast, skipQuoted, skipUntil, skipWhile } from '../../../scan/skip.js';
import type { TagSink } from '../../../tags/sink.js';
import { isWord, KEYWORDS, T } from './tokens.js';

const NAME_PART = byteSet('0123456789_$', LETTER);
const RARE_NAME_PART = byteSet('\\').fill(1, Byte.FirstBeyondAscii);
const NUMBER_PART = byteSet('.', NAME_PART);
const ESCAPE_DIGIT = byteSet('abcdefABCDEF', DIGIT);
const REGEX_STOPS = stopSet('/[]\\\n');
/** Punctuation that is a token whatever follows. Angle brackets stay apart, as `>>` can close two lists of types. */
const ALONE = byteSet('(){}[],;:>@`~');
const TYPE_SYNTAX = bracketSyntax('/\'"`');
/** In UTF-8. */
const WIDE_SPACE = /\xc2\xa0|\xe2\x80[\x80-\x8a\xa8\xa9\xaf]|\xe2\x81\x9f|\xe3\x80\x80|\xef\xbb\xbf/y;

/** Reads tokens. A slash is always an operator to it: the parser knows where a regular expression can begin. */
export abstract class EcmaLexer extends BracketLexer {
  /** Whether the current token is the first on its line. */
  protected newline = false;
  private peekedNewline = false;
  /** The column of the first token on the line. */
  private indent = 0;
  /** The indentation of the statement or member being read. */
  protected margin = 0;

  constructor(tags: TagSink) {
    super(tags, TYPE_SYNTAX);
  }

  protected read(): number {
    const { bytes } = this;
    let { pos } = this;
    let lineBegin = -1;
    let byte = bytes[pos];
    for (; ; byte = bytes[pos]) {
      if (BLANK[byte] === 1) pos++;
      else if (byte === Byte.Newline) lineBegin = ++pos;
      else if (NAME_PART[byte] === 1 || ALONE[byte] === 1) break;
      else {
        const end = this.triviaEnd(pos);
        if (end === pos) break;
        if (lineBegin < 0 && hasNewline(bytes, pos, end)) lineBegin = pos;
        pos = end;
      }
    }
    this.start = pos;
    this.newline = lineBegin >= 0;
    if (lineBegin >= 0) this.indent = pos - lineBegin;
    if (ALONE[byte] === 1) {
      this.pos = pos + 1;
      return byte;
    }
    if (NAME_PART[byte] === 0 || DIGIT[byte] === 1) return this.readOther(pos);
    const end = skipWhile(bytes, pos + 1, NAME_PART);
    if (RARE_NAME_PART[bytes[end]] === 1 && this.triviaEnd(end) === end) return this.readRareName(end);
    this.pos = end;
    const isMember = pos > 1 && bytes[pos - 1] === Byte.Dot && bytes[pos - 2] !== Byte.Dot;
    return byte < Byte.LowerA || isMember ? T.Name : KEYWORDS.lookup(bytes, pos, end);
  }

  /** The end of the comment or wide space at `pos`, or `pos` if there is none. */
  private triviaEnd(pos: number): number {
    const { bytes, source } = this;
    const byte = bytes[pos];
    const second = bytes[pos + 1];
    if (byte === Byte.Slash) {
      if (second === Byte.Star) return skipPast(source, pos + 2, '*/');
      return second === Byte.Slash ? lineEnd(source, pos) : pos;
    }
    if (second === Byte.Bang && (byte === Byte.Hash || spells(bytes, pos, '<!--'))) return lineEnd(source, pos);
    if (byte < Byte.FirstBeyondAscii) return pos;
    WIDE_SPACE.lastIndex = pos;
    return WIDE_SPACE.test(source.text) ? WIDE_SPACE.lastIndex : pos;
  }

  private readOther(start: number): number {
    const { bytes } = this;
    const byte = bytes[start];
    const second = bytes[start + 1];
    this.pos = start + 1;
    switch (byte) {
      case Byte.Dot:
        if (second === Byte.Dot && bytes[start + 2] === Byte.Dot) return this.through(start + 3, T.Spread);
        return DIGIT[second] === 1 ? this.through(skipWhile(bytes, start, NUMBER_PART), Token.Number) : byte;
      case Byte.Equals:
        if (second === Byte.Greater) return this.through(start + 2, T.Arrow);
        break;
      case Byte.Quote:
      case Byte.DoubleQuote:
        return this.through(skipQuoted(bytes, start), Token.String);
      case Byte.Plus:
      case Byte.Minus:
        if (second === byte) return this.through(start + 2, T.Step);
        break;
      case Byte.Question:
        if (second === Byte.Dot && DIGIT[bytes[start + 2]] === 0) return this.through(start + 2, Byte.Dot);
        return second === byte ? this.readOperator(start + 2) : byte;
      case Byte.Ampersand:
      case Byte.Bar:
      case Byte.Star:
        if (second === byte) return this.readOperator(start + 2);
        break;
      case Byte.Percent:
      case Byte.Caret:
        return this.readOperator(start + 1);
      case Byte.End:
        return this.through(start, byte);
      case Byte.Hash:
        return this.readRareName(start + 1);
      default:
        if (DIGIT[byte] === 1) return this.through(skipWhile(bytes, start, NUMBER_PART), Token.Number);
        if (RARE_NAME_PART[byte] === 1) return this.readRareName(start);
    }
    return second === Byte.Equals ? this.readOperator(start + 1) : byte;
  }

  private through(end: number, token: number): number {
    this.pos = end;
    return token;
  }

  private readOperator(pos: number): number {
    while (this.bytes[pos] === Byte.Equals) pos++;
    return this.through(pos, Token.Operator);
  }

  /** Reads the rest of a name that is private, or has escapes or letters beyond ASCII. */
  private readRareName(pos: number): number {
    const { bytes } = this;
    for (;;) {
      pos = skipWhile(bytes, pos, NAME_PART);
      if (spells(bytes, pos, '\\u{')) {
        pos = skipWhile(bytes, pos + 3, ESCAPE_DIGIT);
        if (bytes[pos] === Byte.CloseBrace) pos++;
      } else if (bytes[pos] === Byte.Backslash) pos++;
      else if (bytes[pos] >= Byte.FirstBeyondAscii && this.triviaEnd(pos) === pos) pos++;
      else return this.through(pos, T.Name);
    }
  }

  /** Passes the regular expression that begins with the current token. */
  protected regex(): void {
    const { bytes } = this;
    let inClass = false;
    for (let pos = this.start + 1; ; pos++) {
      pos = skipUntil(bytes, pos, REGEX_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.Backslash) {
        if (bytes[pos + 1] >= Byte.Space) pos++;
      } else if (byte === Byte.OpenBracket || byte === Byte.CloseBracket) inClass = byte === Byte.OpenBracket;
      else if (byte !== Byte.Slash || !inClass) {
        this.seek(byte === Byte.Slash ? skipWhile(bytes, pos + 1, NAME_PART) : pos);
        return;
      }
    }
  }

  /** Only types and lists of names are skipped by their brackets, and those hold no regular expressions. */
  protected skipOpaque(pos: number): number {
    const byte = this.bytes[pos];
    if (byte === Byte.Slash) return Math.max(this.triviaEnd(pos), pos + 1);
    return byte === Byte.Backtick ? skipMultilineQuoted(this.bytes, pos) : skipQuoted(this.bytes, pos);
  }

  override peek(): number {
    const { newline, indent } = this;
    const token = super.peek();
    this.peekedNewline = this.newline;
    this.newline = newline;
    this.indent = indent;
    return token;
  }

  /** The next token if it is on the same line, or else `Byte.Newline`. */
  protected peekOnLine(): number {
    const token = this.peek();
    return this.peekedNewline ? Byte.Newline : token;
  }

  /** Notes that a statement or member begins here. */
  protected setMargin(): void {
    if (this.newline) this.margin = this.indent;
  }

  /**
   * Whether the items in a bracket end here. Passes the closer if it is there. `margin` is the indentation of the
   * statement that opened the bracket; on the second pass, a line that is no deeper ends it.
   */
  protected closes(closer: number, margin: number): boolean {
    const { token } = this;
    if (this.byLayout && this.outdented(margin)) {
      const beginsItem = token === Byte.At || (isWord(token) && token < T.Case);
      if (beginsItem || (token === Byte.CloseBrace && this.indent < margin)) return this.leave(margin);
    }
    if (token === closer) this.next();
    else if (token === Byte.End || token === Byte.CloseBrace) this.unbalanced = true;
    else return false;
    return this.leave(margin);
  }

  /** Whether the current token begins a line that is no deeper than the margin. */
  protected outdented(margin: number): boolean {
    return this.newline && this.indent <= margin;
  }

  private leave(margin: number): true {
    this.margin = margin;
    return true;
  }
}
