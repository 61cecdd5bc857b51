import { Byte, type ByteSet, byteSet, closerOf, DIGIT, SPACE, stopSet, WORD, WORD_START } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { Landmarks } from '../../../scan/landmarks.js';
import { Lexer, Token } from '../../../scan/lexer.js';
import { isFirstOnLine } from '../../../scan/lines.js';
import {
  lineEnd,
  skipBlanks,
  skipNestedComment,
  skipPast,
  skipSpace,
  skipUntil,
  skipWhile,
  skipWord,
} from '../../../scan/skip.js';
import { type ByteString, decodeUtf8 } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import { Source } from '../../../tags/source.js';
import { beginsAside, beginsCommand, commandEnd, copiesRows } from './backslashes.js';
import type { KindName } from './kinds.js';
import { isName, KEYWORDS, T } from './tokens.js';

const NAME_PART = byteSet('$#@', WORD);
const STRING_STOPS = stopSet("'\\");
const BRACKETED_NAME_STOPS = stopSet("[]'\n");
const DOUBLE_QUOTED_STOPS = stopSet('"\\');
const BACKTICK_STOPS = stopSet('`');
const SPACE_OR_END = byteSet('\0', SPACE);
const GO_TAIL = byteSet('\0\n;-', DIGIT);
const SLASH_TAIL = byteSet('\0\n');
/** The rest of a line that ends as code does. */
const CODE_TAIL = /.{0,200}[;(),]$/my;
/** A variable that Hive or a migration tool fills in. */
const PLACEHOLDER = /\$\{[\w:.-]{1,100}\}/y;
/** Types that can stand in an expression, where other words before `<` are compared. */
const GENERIC_TYPE = /\b(?:array|struct)$/i;
const CASE_BIT = 0x20;
const MAX_DELIMITER_LENGTH = 16;
const MAX_KEYWORD_LENGTH = 16;
const TRIPLE_QUOTE = '"""';
const NO_BREAK_SPACE = '\xc2\xa0';

/** Queries that are copied from a web page bring no-break spaces. In another encoding, those bytes are letters. */
function withPlainSpaces(source: Source): Source {
  const { path, text } = source;
  if (!text.includes(NO_BREAK_SPACE) || decodeUtf8(text).includes('\ufffd')) return source;
  return Source.of(path, text.replaceAll(NO_BREAK_SPACE, '  '));
}

/** Whether PL/SQL itself defines the inquiry directive. */
export const isPredefinedFlag = (name: ByteString): boolean => /^(plsql_|plscope_|nls_length_semantics$)/i.test(name);

/** The tokens of all dialects at once. Where those disagree, what stands around a token decides. */
export class SqlLexer extends Lexer<KindName> {
  /** The names, in lower case, that `PLSQL_CCFLAGS` has defined. */
  protected readonly flags = new Set<ByteString>();
  private delimiter = '';
  private delimiterByte = -1;
  /** True once the file has shown itself to be MySQL. */
  private backslashEscapes = false;
  private commentsNest = true;
  /** Once a quote has run to the end, the next `CREATE` at the margin ends every other, which keeps time linear. */
  private hasOpenQuote = false;
  private readonly creates = new Landmarks(this.source, /\ncreate\s/gi);
  private readonly dataEnds = new Landmarks(this.source, /\n\\\.[ \t]*$/gm);

  constructor(tags: TagSink<KindName>) {
    super(tags, withPlainSpaces(tags.source));
  }

  protected read(): number {
    const { bytes } = this;
    const start = this.skipTrivia(this.pos);
    const byte = bytes[start];
    this.start = start;
    this.pos = start + 1;
    if (byte === this.delimiterByte && spells(bytes, start, this.delimiter)) {
      this.pos = start + this.delimiter.length;
      return T.BatchEnd;
    }
    if (WORD_START[byte] === 1) return this.word(start);
    switch (byte) {
      case Byte.End:
        this.pos = start;
        return byte;
      case Byte.Quote:
        return this.quoted(STRING_STOPS, this.backslashEscapes, Token.String);
      case Byte.DoubleQuote:
        if (this.token === T.As && spells(bytes, start, `${TRIPLE_QUOTE}\n`)) return this.tripleQuoted(start);
        return this.quoted(DOUBLE_QUOTED_STOPS, this.backslashEscapes, T.QuotedName);
      case Byte.Backtick:
        this.backslashEscapes = true;
        return this.quoted(BACKTICK_STOPS, false, T.QuotedName);
      case Byte.OpenBracket:
        return this.bracket(start);
      case Byte.Dollar:
        return this.dollar(start);
      case Byte.At:
      case Byte.Hash:
        if (NAME_PART[bytes[start + 1]] === 0) return byte;
        this.pos = this.nameEnd(start + 1);
        return byte === Byte.At ? T.Variable : Token.Word;
      case Byte.Slash:
        return SLASH_TAIL[bytes[skipBlanks(bytes, start + 1)]] === 1 && isFirstOnLine(bytes, start) ? T.BatchEnd : byte;
      case Byte.Backslash:
        if (!beginsCommand(bytes, start)) return byte;
        this.pos = commandEnd(this.source, start);
        if (copiesRows(this.source, start, this.pos)) this.pos = this.rowsEnd(this.pos);
        return T.BatchEnd;
      default:
        if (DIGIT[byte] === 0) return byte;
        this.pos = skipWord(bytes, start);
        return Token.Number;
    }
  }

  private skipTrivia(pos: number): number {
    const { bytes, source } = this;
    for (;;) {
      pos = skipSpace(bytes, pos);
      const byte = bytes[pos];
      if (byte > Byte.Slash && byte !== Byte.Backslash) return pos;
      const second = bytes[pos + 1];
      if (byte === this.delimiterByte && spells(bytes, pos, this.delimiter)) return pos;
      if (byte === Byte.Slash && second === Byte.Star) pos = this.skipComment(pos);
      else if (byte === second && (byte === Byte.Minus || byte === Byte.Slash)) pos = lineEnd(source, pos);
      else if (byte === Byte.Hash && this.isHashComment(pos)) pos = lineEnd(source, pos);
      else if (byte === Byte.Star && second === Byte.Slash && bytes[pos + 2] !== Byte.Star) pos += 2;
      else if (byte === Byte.Backslash && beginsAside(source, pos)) pos = commandEnd(source, pos);
      else return pos;
    }
  }

  private skipComment(pos: number): number {
    const { bytes, source } = this;
    // MySQL runs what stands in a comment with a version number. `skipTrivia` drops the closer.
    if (bytes[pos + 2] === Byte.Bang && DIGIT[bytes[pos + 3]] === 1) return skipWhile(bytes, pos + 3, DIGIT);
    if (this.commentsNest && !this.backslashEscapes) {
      const end = skipNestedComment(bytes, pos, '/*', '*/');
      if (end < source.length) return end;
      this.commentsNest = false;
    }
    return skipPast(source, pos + 2, '*/');
  }

  /** Tells MySQL's comment from the `#name` of Transact-SQL and the operators of PostgreSQL. */
  private isHashComment(pos: number): boolean {
    const { bytes, token } = this;
    const second = bytes[pos + 1];
    const isBeforeName = WORD[second] === 1 || (second === Byte.Hash && WORD[bytes[pos + 2]] === 1);
    if (isBeforeName && (token === T.Table || token === T.Procedure || token === T.On)) return false;
    if (isFirstOnLine(bytes, pos) || token === Byte.Semicolon || token === Byte.Comma) return true;
    if (isBeforeName) return this.backslashEscapes;
    if (SPACE[second] === 0) return false;
    CODE_TAIL.lastIndex = pos;
    return this.backslashEscapes || !CODE_TAIL.test(this.source.text);
  }

  private nameEnd(pos: number): number {
    const { bytes } = this;
    for (pos = skipWord(bytes, pos); NAME_PART[bytes[pos]] === 1; pos = skipWord(bytes, pos + 1)) {
      if (bytes[pos] === this.delimiterByte && spells(bytes, pos, this.delimiter)) break;
      if (bytes[pos + 1] !== Byte.OpenBrace) continue;
      PLACEHOLDER.lastIndex = pos;
      if (PLACEHOLDER.test(this.source.text)) pos = PLACEHOLDER.lastIndex - 1;
    }
    return pos;
  }

  private word(start: number): number {
    const { bytes } = this;
    const end = this.nameEnd(start + 1);
    this.pos = end;
    if (bytes[end] === Byte.Quote && end - start <= 2) {
      const prefix = bytes[end - 1] | CASE_BIT;
      if (prefix === Byte.LowerQ && SPACE_OR_END[bytes[end + 1]] === 0) {
        this.pos = this.closedBy(`${String.fromCharCode(closerOf(bytes[end + 1]))}'`, end + 2);
        return Token.String;
      }
      if (prefix === Byte.LowerE && end - start === 1) {
        this.start = end;
        return this.quoted(STRING_STOPS, true, Token.String);
      }
    }
    if (end === start + 1 && (bytes[start] | CASE_BIT) === Byte.LowerR && spells(bytes, end, TRIPLE_QUOTE)) {
      return this.tripleQuoted(end);
    }
    // A dot before the margin ends a number, or a block in SQL*Plus.
    if (this.token === Byte.Dot && bytes[start - 1] !== Byte.Newline) return Token.Word;
    const token = KEYWORDS.lookup(bytes, start, end);
    if (token !== T.Go) return token;
    const isCommand = this.token === Byte.Semicolon || isFirstOnLine(bytes, start);
    return isCommand && GO_TAIL[bytes[skipBlanks(bytes, end)]] === 1 ? T.BatchEnd : Token.Word;
  }

  /** Reads the text whose quote is at `start`. Even in standard SQL, `\'s` is far likelier an escape than an end. */
  private quoted(stops: ByteSet, escapes: boolean, token: number): number {
    const { bytes, start } = this;
    const quote = bytes[start];
    const limit = this.hasOpenQuote ? this.creates.from(start) : this.source.length;
    for (let pos = start + 1; ; ) {
      pos = skipUntil(bytes, pos, stops);
      const second = bytes[pos + 1];
      if (pos >= limit) break;
      if (bytes[pos] === Byte.Backslash) {
        const isEscape = escapes || second === Byte.Backslash || (second === quote && WORD[bytes[pos + 2]] === 1);
        pos += isEscape && second !== Byte.End ? 2 : 1;
      } else if (second === quote) pos += 2;
      else {
        this.pos = pos + 1;
        return token;
      }
    }
    this.pos = this.creates.from(start);
    this.hasOpenQuote = true;
    return Token.Operator;
  }

  /** Reads the body of a function in BigQuery. */
  private tripleQuoted(open: number): number {
    this.pos = this.closedBy(TRIPLE_QUOTE, open + TRIPLE_QUOTE.length);
    return Token.String;
  }

  /** The offset behind the next `closer`. */
  private closedBy(closer: ByteString, pos: number): number {
    const { text } = this.source;
    const found = (this.hasOpenQuote ? text.slice(0, this.creates.from(pos)) : text).indexOf(closer, pos);
    if (found >= 0) return found + closer.length;
    this.hasOpenQuote = true;
    return this.creates.from(pos);
  }

  /** Tells `[name]` from a subscript. */
  private bracket(start: number): number {
    const { bytes } = this;
    if (this.token === Token.Word && WORD[bytes[start - 1]] === 1) return Byte.OpenBracket;
    const end = skipUntil(bytes, start + 1, BRACKETED_NAME_STOPS);
    if (bytes[end] !== Byte.CloseBracket) return Byte.OpenBracket;
    this.pos = end + 1;
    return T.QuotedName;
  }

  private dollar(start: number): number {
    const { bytes } = this;
    if (bytes[start + 1] === Byte.OpenBrace) {
      this.pos = this.nameEnd(start);
      return Token.Word;
    }
    const end = skipWord(bytes, start + 1);
    if (bytes[end] !== Byte.Dollar || DIGIT[bytes[start + 1]] === 1) {
      this.pos = end;
      return KEYWORDS.lookup(bytes, start, end);
    }
    if (end === start + 1 && this.isInquiry(end + 1)) {
      this.pos = skipWord(bytes, end + 1);
      return Token.Number;
    }
    this.pos = this.closedBy(this.source.text.slice(start, end + 1), end + 1);
    return Token.String;
  }

  /** Tells PL/SQL's `$$name`, whose name would be at `pos`, from a dollar quote. */
  private isInquiry(pos: number): boolean {
    const { bytes, token } = this;
    if (WORD_START[bytes[pos]] === 0 || token === T.As || token === T.Do) return false;
    const { text } = this.source;
    const name = text.slice(pos, skipWord(bytes, pos));
    if (token === T.Directive || isPredefinedFlag(name) || this.flags.has(name.toLowerCase())) return true;
    const closer = text.indexOf('$$', pos);
    return closer < 0 || WORD_START[bytes[closer + 2]] === 1;
  }

  /** Passes MySQL's `DELIMITER` command. */
  protected delimiterCommand(): void {
    const start = skipBlanks(this.bytes, this.pos);
    const end = skipUntil(this.bytes, start, SPACE_OR_END);
    const isDefault = this.bytes[start] === Byte.Semicolon && end === start + 1;
    this.delimiter = this.source.text.slice(start, end);
    this.delimiterByte = isDefault || end === start || end - start > MAX_DELIMITER_LENGTH ? -1 : this.bytes[start];
    this.backslashEscapes = true;
    this.seek(end);
  }

  /** The end of the line that closes the rows behind `COPY ... FROM stdin`, or `pos` if they are not in the file. */
  protected rowsEnd(pos: number): number {
    const end = this.dataEnds.from(pos);
    return end < this.source.length ? lineEnd(this.source, end + 1) : pos;
  }

  /** Whether the token before the current one is one of the short words that the pattern ends with. */
  protected follows(words: RegExp): boolean {
    const end = this.previousEnd;
    return words.test(this.source.text.slice(Math.max(0, end - MAX_KEYWORD_LENGTH), end));
  }

  /** The length of each quote around the current token. */
  protected quoteLength(): number {
    if (this.at(Token.String) && this.bytes[this.start] === Byte.Dollar) {
      return skipWord(this.bytes, this.start + 1) + 1 - this.start;
    }
    return this.at(Token.String) || this.at(T.QuotedName) ? 1 : 0;
  }

  protected unquoted(): ByteString {
    const quote = this.quoteLength();
    return this.tags.source.text.slice(this.start + quote, this.pos - quote);
  }

  protected atName(): boolean {
    return isName(this.token) && !this.at(T.Create);
  }

  /** Whether the statement is over. `CREATE` counts, since semicolons are often optional or forgotten. */
  protected atStatementEnd(): boolean {
    const { token } = this;
    return token === Byte.Semicolon || token === T.Create || token === T.BatchEnd || token === Byte.End;
  }

  /** Passes the current token, or all through the bracket that closes it. */
  protected skipToken(): void {
    if (this.at(Byte.Less) && this.follows(GENERIC_TYPE)) this.skipTypeArguments();
    else this.skipGroup();
  }

  private skipGroup(): void {
    let depth = 0;
    do {
      const { token } = this;
      if (token === Byte.OpenParen || token === Byte.OpenBracket) depth++;
      else if (token === Byte.CloseParen || token === Byte.CloseBracket) depth--;
      this.next();
    } while (depth > 0 && !this.atStatementEnd());
  }

  /** Passes the angle brackets in `map<string, array<int>>`. */
  protected skipTypeArguments(): void {
    let depth = 0;
    do {
      if (this.at(Byte.Less)) depth++;
      else if (this.at(Byte.Greater)) depth--;
      this.skipGroup();
    } while (depth > 0 && !this.atStatementEnd() && !this.at(Byte.CloseParen));
  }

  protected skipStatement(): void {
    while (!this.atStatementEnd()) this.next();
  }
}
