import { BLANK, Byte, byteSet, CLOSER, OPENER, stopSet, WORD } from '../../../scan/bytes.js';
import { Keywords, spellsWord } from '../../../scan/keywords.js';
import { Lexer, Token } from '../../../scan/lexer.js';
import { indentation } from '../../../scan/lines.js';
import { lineEnd, skipBlanks, skipUntil, skipWord } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import { NONE } from '../../../tags/tag.js';
import type { KindName } from './kinds.js';
import { Strings } from './strings.js';

export const enum T {
  Arrow = 260,
  As,
  Lambda,
  /** Begins a clause, whose colon may have statements behind it. */
  Clause,
  // From here to `Case`, those that can begin a definition in a function.
  Class,
  Def,
  From,
  Import,
  // From here on, those that are also ordinary names.
  Async,
  Cdef,
  Cimport,
  Ctypedef,
  Case,
  Type,
}

export const KEYWORDS = new Keywords(
  {
    as: T.As,
    lambda: T.Lambda,
    'if elif else for while with try except finally': T.Clause,
    async: T.Async,
    class: T.Class,
    def: T.Def,
    from: T.From,
    import: T.Import,
    'cdef cpdef': T.Cdef,
    cimport: T.Cimport,
    ctypedef: T.Ctypedef,
    case: T.Case,
    type: T.Type,
  },
  Token.Word,
);

const LINE_STOPS = stopSet('([{"\'#\\\n:;');
const BRACKET_STOPS = stopSet('()[]{}"\'#\n');
const QUOTE = byteSet('"\'');
const BEFORE_EQUALS = byteSet('=!<>+-*/%&|^@:');
const ENDS_EXPRESSION = byteSet(';\n\0', CLOSER);

/** Tokens within a logical line, whose end is the token `Byte.Newline`, and ways to pass much of one by bytes. */
export class PythonLexer extends Lexer<KindName> {
  /** The indentation of the current logical line. */
  protected margin = 0;
  /** Before this offset, newlines are white space. */
  private joinedUntil = 0;
  /** Before this offset, some bracket is left open, so indentation decides where brackets end. */
  private unbalancedUntil = 0;
  private readonly strings = new Strings(this.source);

  protected read(): number {
    const { bytes } = this;
    const start = this.skipGap(this.pos, this.joinedUntil);
    const byte = bytes[start];
    this.start = start;
    if (WORD[byte] === 1) {
      this.pos = skipWord(bytes, start);
      return byte <= Byte.Nine ? Token.Number : KEYWORDS.lookup(bytes, start, this.pos);
    }
    if (QUOTE[byte] === 1) {
      this.pos = this.strings.end(start);
      return Token.String;
    }
    const following = bytes[start + 1];
    if (following === Byte.Equals ? BEFORE_EQUALS[byte] === 1 : byte === Byte.Minus && following === Byte.Greater) {
      this.pos = start + 2;
      return following === Byte.Equals ? Token.Operator : T.Arrow;
    }
    // The end of the line is never passed, so no statement can run on into the next.
    this.pos = byte === Byte.End || byte === Byte.Newline ? start : start + 1;
    return byte === Byte.End ? Byte.Newline : byte;
  }

  /** Passes blanks, comments, escaped newlines, and the newlines before `joinedUntil`. */
  private skipGap(pos: number, joinedUntil: number): number {
    const { bytes } = this;
    for (;;) {
      const byte = bytes[pos];
      if (BLANK[byte] === 1 || (byte === Byte.Newline && pos < joinedUntil)) pos++;
      else if (byte === Byte.Hash) pos = lineEnd(this.source, pos);
      else if (byte === Byte.Backslash && bytes[pos + 1] === Byte.Newline) pos += 2;
      else return pos;
    }
  }

  protected atName(): boolean {
    return this.token === Token.Word || this.token >= T.Async;
  }

  protected atOpener(): boolean {
    return this.token === Byte.OpenParen || this.token === Byte.OpenBracket || this.token === Byte.OpenBrace;
  }

  protected atStatementEnd(): boolean {
    return this.token === Byte.Newline || this.token === Byte.Semicolon;
  }

  /** The offset of the next colon, semicolon or end of the logical line that is outside brackets. */
  protected nextBreak(pos: number): number {
    const { bytes } = this;
    for (;;) {
      pos = skipUntil(bytes, pos, LINE_STOPS);
      const byte = bytes[pos];
      if (OPENER[byte] === 1) pos = this.bracketsEnd(pos);
      else if (QUOTE[byte] === 1) pos = this.strings.end(pos);
      else if (byte === Byte.Hash) return lineEnd(this.source, pos);
      else if (byte === Byte.Backslash) pos += bytes[pos + 1] === Byte.End ? 1 : 2;
      else return pos;
    }
  }

  /** The offset behind the bracket that closes the one at `start`; if none does, the end of a line. */
  protected bracketsEnd(start: number): number {
    const { bytes } = this;
    let depth = 0;
    let outdent = NONE;
    let pos = start;
    for (; ; pos = skipUntil(bytes, pos, BRACKET_STOPS)) {
      const byte = bytes[pos];
      if (OPENER[byte] === 1) {
        pos++;
        depth++;
      } else if (CLOSER[byte] === 1) {
        pos++;
        if (--depth === 0) return pos;
      } else if (QUOTE[byte] === 1) pos = this.strings.end(pos);
      else if (byte === Byte.Hash) pos = lineEnd(this.source, pos);
      else if (byte === Byte.End) break;
      else {
        const first = skipBlanks(bytes, pos + 1);
        if (outdent === NONE && this.isOutdented(pos + 1, first)) outdent = pos;
        if (outdent !== NONE && start < this.unbalancedUntil) return outdent;
        if (spellsWord(bytes, first, 'def') || spellsWord(bytes, first, 'class')) break;
        pos = first;
      }
    }
    this.unbalancedUntil = pos;
    return outdent === NONE ? pos : outdent;
  }

  /** Whether a line could begin the next statement, if brackets did not say otherwise. */
  private isOutdented(line: number, first: number): boolean {
    const { bytes } = this;
    if (first - line > this.margin || (WORD[bytes[first]] === 0 && bytes[first] !== Byte.At)) return false;
    return indentation(bytes, line) <= this.margin;
  }

  protected skipBracketed(): void {
    this.seek(this.bracketsEnd(this.start));
  }

  /** Passes the current token, an opening bracket, to read what follows as tokens. Returns the end of the brackets. */
  protected enterBrackets(): number {
    const end = this.bracketsEnd(this.start);
    this.joinedUntil = Math.max(this.joinedUntil, end);
    this.next();
    return end;
  }

  /** Whether the current token stands before `end`, an offset from `enterBrackets`. */
  protected within(end: number): boolean {
    return this.start < end && this.token !== Byte.Newline;
  }

  /** Passes one expression, or with `lambdas` at 1 the parameters of a lambda. It stops at `,`, `=` or `:`. */
  protected skipExpression(lambdas = 0): void {
    const outermost = lambdas;
    while (this.token >= Token.Word || ENDS_EXPRESSION[this.token] === 0) {
      if (this.at(T.Lambda)) lambdas++;
      else if (this.at(Byte.Colon) && lambdas-- === outermost) return;
      else if (lambdas === 0 && (this.at(Byte.Comma) || this.at(Byte.Equals))) return;
      if (this.atOpener()) this.skipBracketed();
      else this.next();
    }
  }

  /** Source text with one space for each gap between tokens; if `tight`, only for those between words. */
  protected spell(start: number, end: number, tight = false): ByteString {
    const { bytes } = this;
    const { text } = this.source;
    let spelled = '';
    let copied = start;
    for (let pos = start; pos < end; ) {
      const gapEnd = this.skipGap(pos, end);
      if (gapEnd === pos) pos = QUOTE[bytes[pos]] === 1 ? this.strings.end(pos) : pos + 1;
      else {
        const needsSpace = !tight || (WORD[bytes[pos - 1]] === 1 && WORD[bytes[gapEnd]] === 1);
        spelled += text.slice(copied, pos) + (needsSpace ? ' ' : '');
        copied = pos = gapEnd;
      }
    }
    return spelled + text.slice(copied, end);
  }
}
