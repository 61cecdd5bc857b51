import { BLANK, Byte, byteSet, closerOf, DIGIT, SPACE, UPPER, WORD } from '../../../scan/bytes.js';
import { Keywords, spells, spellsWord } from '../../../scan/keywords.js';
import { Lexer, Token } from '../../../scan/lexer.js';
import { indentation } from '../../../scan/lines.js';
import { lineEnd, skipBlanks, skipPast, skipWord } from '../../../scan/skip.js';
import { codePointAt, widthAt } from '../../../scan/utf8.js';
import type { ByteString } from '../../../tags/byte-string.js';
import { NONE } from '../../../tags/tag.js';
import { Category, categoryOf } from '../../../tags/unicode.js';
import type { KindName } from './kinds.js';
import { Terminators } from './terminators.js';

export const enum T {
  Constant = 260,
  /** A name behind a dot. */
  Message,
  /** A name with `@` or `$`. */
  Variable,
  Symbol,
  /** A name with a colon behind it. */
  Label,
  /** Any other literal. */
  Literal,
  DoubleColon,
  End,
  Class,
  Def,
  Module,
  Alias,
  Undef,
  /** `return` and the like, which may or may not have a value. */
  Jump,
  // From here on, those that an expression or a statement follows.
  Begin,
  Do,
  If,
  While,
  For,
  /** Begins a further part of a construct that is open. */
  Clause,
  /** A word that is an operator, or an `if` or `while` behind its statement. */
  Infix,
}

const KEYWORDS = new Keywords(
  {
    end: T.End,
    class: T.Class,
    def: T.Def,
    module: T.Module,
    alias: T.Alias,
    undef: T.Undef,
    'break next return': T.Jump,
    'begin case': T.Begin,
    do: T.Do,
    'if unless': T.If,
    'until while': T.While,
    for: T.For,
    'else ensure rescue then': T.Clause,
    'and elsif in not or when': T.Infix,
    'false nil true': T.Literal,
  },
  Token.Word,
);

/** What may come next. It decides whether `/`, `%`, `?` and `<<` begin literals, and whether `if` needs an `end`. */
export const enum Expect {
  Value,
  /** Behind `return`: a value, a modifier or the end of the statement. */
  OptionalValue,
  /** Behind a name: an operator, or an argument without parentheses. */
  Argument,
  Operator,
  /** Behind a dot. */
  Message,
}

const QUOTE = byteSet('"\'`');
const NAME_SUFFIX = byteSet('?!');
const BEHIND_EQUALS = byteSet('=~>');
const BEFORE_EQUALS = byteSet('+-*/%&|^<>!');
const PERCENT_TYPE = byteSet('qwisQWIrx');
const RAW_PERCENT_TYPE = byteSet('qwis');
const OPERATOR_NAME = /\[\]=?|\*\*|<=>|===?|[=!]~|!=|<<|>>|[<>]=|[-+!~]@?|[*/%&|^<>`]/y;
const HEREDOC_OPENER = /<<([-~]?)(?:([\w\x80-\xff]+)|(["'`])([^\n]{0,200}?)\3)/y;
/** Each literal that is never closed costs a search of the rest of the file, so only so many are forgiven. */
const MAX_UNCLOSED = 16;

export const beginsConstant = (bytes: Uint8Array, pos: number): boolean =>
  bytes[pos] < Byte.FirstBeyondAscii
    ? UPPER[bytes[pos]] === 1
    : widthAt(bytes, pos) > 1 && categoryOf(codePointAt(bytes, pos)) === Category.Upper;

/** Tokens of Ruby. A newline is a token only where it ends a statement. */
export class RubyLexer extends Lexer<KindName> {
  /** True on the second pass, which goes by indentation. */
  byLayout = false;
  /** The indentation of the current line, and where its first token stands. Only kept on the second pass. */
  protected margin = 0;
  protected firstOnLine = 0;
  protected expected = Expect.Value;
  /** The end of the line on which here-documents wait, and the end of their last terminator. */
  private heredocLineEnd = NONE;
  private heredocsEnd = NONE;
  /** The end of the line of the last `<<`, kept so that a long line with many is searched once. */
  private lineEndSeen = NONE;
  private readonly terminators = new Terminators(this.source);
  private unclosed = 0;
  private interpolations = 0;

  protected read(): number {
    const { bytes } = this;
    for (let pos = this.pos; ; ) {
      pos = skipBlanks(bytes, pos);
      const byte = bytes[pos];
      this.start = pos;
      if (WORD[byte] === 1) return this.word(pos);
      if (byte === Byte.Hash) pos = lineEnd(this.source, pos);
      else if (byte === Byte.Backslash && bytes[pos + 1] === Byte.Newline) pos = this.beginLine(pos + 2);
      else if (byte !== Byte.Newline) return this.punctuation(pos);
      else {
        pos = this.beginLine(pos + 1);
        const isContinued = bytes[pos] === Byte.Dot && bytes[pos + 1] !== Byte.Dot;
        if (this.expected === Expect.Value || this.expected === Expect.Message || isContinued) continue;
        return this.emit(Byte.Newline, pos, Expect.Value);
      }
    }
  }

  private emit(token: number, end: number, expected: Expect): number {
    this.pos = end;
    this.expected = expected;
    return token;
  }

  /** From the start of a line, passes here-documents, `=begin` comments, data and indentation. */
  protected beginLine(pos: number): number {
    const { bytes, source } = this;
    if (this.heredocLineEnd !== NONE && pos > this.heredocLineEnd) {
      pos = Math.max(pos, Math.min(this.heredocsEnd + 1, source.length));
      this.heredocLineEnd = NONE;
    }
    if (bytes[pos] === Byte.Equals && spellsWord(bytes, pos, '=begin')) {
      return lineEnd(source, skipPast(source, pos, '\n=end'));
    }
    if (bytes[pos] === Byte.Underscore && spells(bytes, pos, '__END__\n')) return source.length;
    const first = skipBlanks(bytes, pos);
    if (this.byLayout) {
      this.margin = indentation(bytes, pos);
      this.firstOnLine = first;
    }
    return first;
  }

  private word(start: number): number {
    const { bytes, expected } = this;
    if (DIGIT[bytes[start]] === 1) return this.emit(Token.Number, skipWord(bytes, start), Expect.Operator);
    const end = this.nameEnd(start);
    if (expected === Expect.Message) return this.emit(T.Message, end, Expect.Argument);
    if (bytes[end] === Byte.Colon && bytes[end + 1] !== Byte.Colon) return this.emit(T.Label, end + 1, Expect.Value);
    if (beginsConstant(bytes, start)) return this.emit(T.Constant, end, Expect.Argument);
    const token = KEYWORDS.lookup(bytes, start, end);
    if (token === Token.Word) return this.emit(token, end, Expect.Argument);
    if (token === T.Jump) return this.emit(token, end, Expect.OptionalValue);
    if (token < T.Begin) return this.emit(token, end, Expect.Operator);
    const isModifier = (token === T.If || token === T.While) && expected !== Expect.Value;
    return this.emit(isModifier ? T.Infix : token, end, Expect.Value);
  }

  private nameEnd(start: number): number {
    const { bytes } = this;
    const end = skipWord(bytes, start);
    if (NAME_SUFFIX[bytes[end]] === 0) return end;
    return bytes[end + 1] !== Byte.Equals || bytes[end + 2] === Byte.Greater ? end + 1 : end;
  }

  /** The end of a method's name as `def`, `alias` and symbols spell it, or `start` if there is none. */
  protected methodNameEnd(start: number): number {
    const { bytes } = this;
    if (WORD[bytes[start]] === 1) {
      const end = this.nameEnd(start);
      return this.isAssignment(end) ? end + 1 : end;
    }
    OPERATOR_NAME.lastIndex = start;
    return OPERATOR_NAME.test(this.source.text) ? OPERATOR_NAME.lastIndex : start;
  }

  /** The name that a word, symbol or string spells, unless it is computed. */
  protected literalName(start: number, end: number): ByteString | undefined {
    const { bytes } = this;
    if (bytes[start] === Byte.Colon) start++;
    const quote = bytes[start];
    if (quote !== Byte.Quote && quote !== Byte.DoubleQuote) return this.source.text.slice(start, end);
    const name = this.source.text.slice(start + 1, end - 1);
    return bytes[end - 1] !== quote || (quote === Byte.DoubleQuote && name.includes('#{')) ? undefined : name;
  }

  /** Whether there is an `=` at `pos` that does not begin a longer operator. */
  protected isAssignment(pos: number): boolean {
    return this.bytes[pos] === Byte.Equals && BEHIND_EQUALS[this.bytes[pos + 1]] === 0;
  }

  /** The end of a name with `@`, `@@` or `$`, such as `$'`. */
  protected variableEnd(start: number): number {
    const { bytes } = this;
    const second = bytes[start + 1];
    if (bytes[start] === Byte.At) return skipWord(bytes, second === Byte.At ? start + 2 : start + 1);
    return WORD[second] === 1 || second <= Byte.Space ? skipWord(bytes, start + 1) : start + 2;
  }

  private punctuation(start: number): number {
    const { bytes } = this;
    const byte = bytes[start];
    const second = bytes[start + 1];
    switch (byte) {
      case Byte.End:
        return this.emit(byte, start, Expect.Value);
      case Byte.CloseParen:
      case Byte.CloseBracket:
      case Byte.CloseBrace:
        return this.emit(byte, start + 1, Expect.Operator);
      case Byte.Dot:
        if (second !== Byte.Dot) return this.emit(byte, start + 1, Expect.Message);
        return this.emit(Token.Operator, start + (bytes[start + 2] === Byte.Dot ? 3 : 2), Expect.Value);
      case Byte.At:
      case Byte.Dollar:
        return this.emit(T.Variable, this.variableEnd(start), Expect.Operator);
      case Byte.Colon:
        return this.colon(start);
      case Byte.Equals:
        if (this.isAssignment(start)) break;
        return this.emit(Token.Operator, start + (spells(bytes, start, '===') ? 3 : 2), Expect.Value);
      case Byte.Slash:
      case Byte.Percent:
      case Byte.Question:
      case Byte.Less: {
        const end = this.mayBeginLiteral(start) ? this.ambiguousLiteralEnd(start) : NONE;
        if (end !== NONE) return this.emit(T.Literal, end, Expect.Operator);
        if (byte === Byte.Less && second === byte) return this.emit(Token.Operator, start + 2, Expect.Value);
      }
    }
    if (QUOTE[byte] === 1 && this.expected !== Expect.Message) {
      return this.emit(Token.String, this.delimitedEnd(start, byte !== Byte.Quote), Expect.Operator);
    }
    if (second === Byte.Equals && BEFORE_EQUALS[byte] === 1) return this.emit(Token.Operator, start + 2, Expect.Value);
    return this.emit(byte, start + 1, Expect.Value);
  }

  private colon(start: number): number {
    const { bytes } = this;
    const second = bytes[start + 1];
    if (second === Byte.Colon) {
      return this.emit(T.DoubleColon, start + 2, beginsConstant(bytes, start + 2) ? Expect.Value : Expect.Message);
    }
    // Straight behind a string, the colon makes that a key.
    const endsKey = this.token === Token.String && this.previousEnd === start;
    let end = start + 1;
    if (second === Byte.Quote || second === Byte.DoubleQuote) end = this.delimitedEnd(end, second !== Byte.Quote);
    else if (second === Byte.At || second === Byte.Dollar) end = this.variableEnd(end);
    else if (!endsKey) end = this.methodNameEnd(end);
    return end > start + 1 ? this.emit(T.Symbol, end, Expect.Operator) : this.emit(Byte.Colon, end, Expect.Value);
  }

  private mayBeginLiteral(start: number): boolean {
    const { bytes, expected } = this;
    if (expected !== Expect.Argument) return expected <= Expect.OptionalValue;
    const second = bytes[start + 1];
    return BLANK[bytes[start - 1]] === 1 && SPACE[second] === 0 && second !== Byte.Equals;
  }

  /** The end of the literal that begins with an operator's byte, or `NONE` if that is an operator after all. */
  private ambiguousLiteralEnd(start: number): number {
    const { bytes } = this;
    const second = bytes[start + 1];
    switch (bytes[start]) {
      case Byte.Slash:
        // The name before may be a variable, as in `total /2`.
        if (this.expected === Expect.Argument && !this.hasSlashOnLine(start + 1)) return NONE;
        return skipWord(bytes, this.delimitedEnd(start, true));
      case Byte.Percent: {
        const opener = start + 1 + PERCENT_TYPE[second];
        const isSpaced = second === Byte.LowerQ && bytes[opener] === Byte.Space;
        if (WORD[bytes[opener]] === 1 || (bytes[opener] <= Byte.Space && !isSpaced)) return NONE;
        const end = this.delimitedEnd(opener, RAW_PERCENT_TYPE[second] === 0);
        return second === Byte.LowerR ? skipWord(bytes, end) : end;
      }
      case Byte.Question:
        if (second === Byte.Backslash) return bytes[start + 2] === Byte.End ? NONE : skipWord(bytes, start + 3);
        if (second >= Byte.FirstBeyondAscii) return skipWord(bytes, start + 1);
        return second <= Byte.Space || (WORD[second] === 1 && WORD[bytes[start + 2]] === 1) ? NONE : start + 2;
      default:
        return this.heredoc(start);
    }
  }

  private hasSlashOnLine(pos: number): boolean {
    const { bytes } = this;
    while (bytes[pos] !== Byte.Slash && bytes[pos] !== Byte.Newline && bytes[pos] !== Byte.End) pos++;
    return bytes[pos] === Byte.Slash;
  }

  /** The end of the literal whose opening delimiter is at `start`. One that is never closed ends with its line. */
  private delimitedEnd(start: number, interpolates: boolean): number {
    const { bytes } = this;
    const opener = bytes[start];
    const closer = closerOf(opener);
    let depth = 1;
    for (let pos = start + 1; bytes[pos] !== Byte.End; pos++) {
      const byte = bytes[pos];
      if (byte === closer) {
        if (--depth === 0) return pos + 1;
      } else if (byte === opener) depth++;
      else if (byte === Byte.Backslash) pos++;
      else if (byte === Byte.Hash && interpolates) {
        if (bytes[pos + 1] === Byte.OpenBrace) pos = this.interpolationEnd(pos + 2) - 1;
      } else if (pos === this.heredocLineEnd) {
        pos = this.heredocsEnd - 1;
        this.heredocLineEnd = NONE;
      }
    }
    const isForgiven = this.interpolations === 0 && ++this.unclosed <= MAX_UNCLOSED;
    return isForgiven ? lineEnd(this.source, start) : this.source.length;
  }

  /** Passes the code from `pos`, behind `#{`, through its closing brace. */
  private interpolationEnd(pos: number): number {
    const { start } = this;
    if (!this.descend()) return this.source.length;
    this.interpolations++;
    this.pos = pos;
    this.expected = Expect.Value;
    for (let depth = 1; depth > 0; ) {
      const token = this.read();
      if (token === Byte.End) break;
      if (token === Byte.OpenBrace) depth++;
      else if (token === Byte.CloseBrace) depth--;
    }
    this.interpolations--;
    this.ascend();
    this.start = start;
    return this.pos;
  }

  /** Finds the body of a here-document, for `beginLine` to pass. Returns the end of the opener, or `NONE`. */
  private heredoc(start: number): number {
    HEREDOC_OPENER.lastIndex = start;
    const match = HEREDOC_OPENER.exec(this.source.text);
    if (!match) return NONE;
    const [opener, indentMark, word, , quoted] = match;
    const name = word ?? quoted;
    const isFirst = this.heredocLineEnd < start;
    if (this.lineEndSeen < start) this.lineEndSeen = lineEnd(this.source, start);
    const body = (isFirst ? this.lineEndSeen : this.heredocsEnd) + 1;
    const terminator = this.terminators.find(name, indentMark !== '', body);
    if (terminator === NONE) return NONE;
    this.tags.guest(name, body, terminator);
    this.heredocLineEnd = this.lineEndSeen;
    this.heredocsEnd = lineEnd(this.source, terminator);
    return start + opener.length;
  }
}
