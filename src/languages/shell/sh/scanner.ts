import { Byte, byteSet, closerOf, stopSet } from '../../../scan/bytes.js';
import { Keywords, spells } from '../../../scan/keywords.js';
import { lineEnd, skipUntil, skipWord } from '../../../scan/skip.js';
import { MAX_NESTING, TOO_DEEP } from '../../../tags/limits.js';
import type { Source } from '../../../tags/source.js';
import { type HereDocument, readHereDocument, unquoted } from './here-documents.js';
import type { ShTags } from './kinds.js';
import { assignsAt, skipSubscript } from './subscripts.js';

/** What the next word of a command is. */
const enum Expect {
  Command,
  Argument,
  FunctionName,
  Alias,
  Script,
  /** An argument of one of the dialect's commands. */
  Operand,
  // These two only name keywords.
  Case,
  Esac,
}

/** By name, the commands of a dialect. Each gets its arguments in turn, for as long as it returns true. */
export type Commands = ReadonlyMap<string, (word: string, offset: number) => true | undefined>;

/** What each word leads to, as the first of a command. */
const KEYWORDS = new Keywords(
  {
    '{ } ! if then elif else while until do time builtin command': Expect.Command,
    function: Expect.FunctionName,
    alias: Expect.Alias,
    '. source': Expect.Script,
    case: Expect.Case,
    esac: Expect.Esac,
  },
  Expect.Argument,
);

const OPERATORS = ' \t\n;&|<>()';
const WORD_END = stopSet(OPERATORS);
const PLAIN_END = stopSet(`${OPERATORS}"'\`$\\`);
const WORD_STOPS = byteSet('[', PLAIN_END);
const QUOTED_STOPS = stopSet('"`$\\');
const EXPANSION_QUOTE_END = stopSet("'}\n");
const BEFORE_PATTERN = byteSet('@?*+!');
const ALIAS_DEFINITION = /^["']?([^-+="'$`\\][^="'$`\\]*|-)["']?=/;
const FUNCTION_LINE = /\n(?:function[ \t]+[\w:.-]+|[\w:.-]+[ \t]*\([ \t]*\))/g;

/** Passes blanks and escaped newlines. Other control bytes can be parts of words. */
function skipGap(bytes: Uint8Array, pos: number): number {
  for (;;) {
    const byte = bytes[pos];
    if (byte === Byte.Space || byte === Byte.Tab) pos++;
    else if (byte === Byte.Backslash && bytes[pos + 1] === Byte.Newline) pos += 2;
    else return pos;
  }
}

/** Whether the parenthesis is a part of a word: that of an array or of an extended pattern. */
function opensGroup(bytes: Uint8Array, open: number): boolean {
  const before = bytes[open - 1];
  return before === Byte.Equals || (BEFORE_PATTERN[before] === 1 && bytes[open + 1] !== Byte.CloseParen);
}

/** Follows the shell's quoting and the starts of commands. Most methods take an offset and return a later one. */
export class Scanner {
  private readonly bytes: Uint8Array;
  private pending: HereDocument[] = [];
  private depth = 0;
  private isBalanced = true;
  /** Where whatever is open must end: the last answer of `limitFrom`, or the closing backtick. */
  private limit = -1;
  private inBackticks = false;
  private command = '';

  constructor(
    private readonly source: Source,
    private readonly tags: ShTags,
    /** For a file with an unclosed quote or bracket: a line that begins a function closes them all. */
    private readonly recovers: boolean,
    private readonly dialect: Commands | undefined,
  ) {
    this.bytes = source.bytes;
  }

  /** Returns whether every quote and bracket was closed. */
  file(): boolean {
    for (let pos = 0; pos < this.source.length; ) pos = this.commands(pos, this.limitFrom(pos));
    return this.isBalanced;
  }

  /** The offset by which whatever is open at `pos` must end. */
  private limitFrom(pos: number): number {
    if (pos >= this.limit) {
      FUNCTION_LINE.lastIndex = pos + 1;
      this.limit = (this.recovers ? FUNCTION_LINE.exec(this.source.text)?.index : undefined) ?? this.source.length;
    }
    return this.limit;
  }

  private unclosed(): number {
    if (!this.inBackticks) this.isBalanced = false;
    return this.limit;
  }

  /** Reads commands through an unmatched `)`, or up to the limit. */
  private commands(pos: number, limit: number): number {
    const { bytes } = this;
    let expect = Expect.Command;
    let command = pos;
    let openCases = 0;
    for (pos = skipGap(bytes, pos); pos < limit; pos = skipGap(bytes, pos)) {
      const start = pos;
      const byte = bytes[pos];
      if (expect === Expect.Command) command = pos;
      if (byte === Byte.Hash) pos = this.comment(pos);
      else if (byte === Byte.Equals && spells(bytes, pos, '=~ ')) pos = this.regularExpression(skipGap(bytes, pos + 2));
      else if (WORD_END[byte] === 0) {
        const plainEnd = skipUntil(bytes, pos, WORD_STOPS);
        pos = this.word(plainEnd);
        if (expect === Expect.Argument) continue;
        expect = this.interpret(expect, start, pos, plainEnd === pos || skipUntil(bytes, plainEnd, PLAIN_END) === pos);
        if (expect < Expect.Case) continue;
        openCases = Math.max(0, openCases + (expect === Expect.Case ? 1 : -1));
        expect = Expect.Argument;
      } else if (byte === Byte.Less || byte === Byte.Greater) pos = this.redirection(pos, command);
      else {
        // Inside `case`, a parenthesis ends a pattern.
        if (byte === Byte.CloseParen && openCases === 0 && this.depth > 0) return pos + 1;
        pos = byte === Byte.OpenParen ? this.nested(pos) : pos + 1;
        if (byte === Byte.Newline && this.pending.length > 0) pos = this.hereDocuments(pos);
        expect = Expect.Command;
      }
    }
    return this.depth > 0 ? Math.max(pos, this.unclosed()) : pos;
  }

  /** Tags what a word defines, and tells what comes next. A plain word has no quotes or expansions. */
  private interpret(expect: Expect, start: number, end: number, isPlain: boolean): Expect {
    const { bytes, tags } = this;
    if (expect === Expect.Command) {
      let nameEnd = skipWord(bytes, start);
      if (nameEnd > start && bytes[nameEnd] === Byte.OpenBracket) nameEnd = skipSubscript(bytes, nameEnd, end);
      if (assignsAt(bytes, nameEnd)) return Expect.Command;
      if (!isPlain) return Expect.Argument;
      const next = skipGap(bytes, end);
      const keyword = KEYWORDS.lookup(bytes, start, end);
      if (bytes[next] === Byte.OpenParen && bytes[skipGap(bytes, next + 1)] === Byte.CloseParen) {
        if (keyword !== Expect.FunctionName && bytes[start] !== Byte.OpenBrace) tags.add('function', start, end);
        return Expect.Command;
      }
      if (this.dialect?.has(this.source.text.slice(start, end))) {
        this.command = this.source.text.slice(start, end);
        return Expect.Operand;
      }
      return keyword === Expect.Case && WORD_END[bytes[next]] === 1 ? Expect.Argument : keyword;
    }
    if (expect === Expect.FunctionName) {
      if (this.dialect && end === start + 2 && spells(bytes, start, '-T')) return expect;
      if (isPlain && bytes[start] !== Byte.OpenBrace) tags.add('function', start, end);
      return Expect.Command;
    }
    const word = this.source.text.slice(start, end);
    if (expect === Expect.Operand) return this.dialect?.get(this.command)?.(word, start) ? expect : Expect.Argument;
    if (expect === Expect.Alias) {
      const name = ALIAS_DEFINITION.exec(word)?.[1];
      if (name) tags.addNamed('alias', name, start);
      return Expect.Alias;
    }
    if (!/[$`]/.test(word)) tags.addNamed('script', unquoted(word), start).addRole('loaded');
    return Expect.Argument;
  }

  private word(pos: number): number {
    const { bytes } = this;
    for (; pos < this.limit; pos = skipUntil(bytes, pos, WORD_STOPS)) {
      const byte = bytes[pos];
      if (byte === Byte.OpenBracket) pos = skipSubscript(bytes, pos, this.limit);
      else if (WORD_END[byte] === 0) pos = this.quotation(pos);
      else if (byte === Byte.OpenParen && opensGroup(bytes, pos)) pos = this.nested(pos, true);
      else break;
    }
    return pos;
  }

  /** Behind `=~`, parentheses and bars are parts of the word. */
  private regularExpression(pos: number): number {
    const { bytes } = this;
    for (;;) {
      pos = this.word(skipUntil(bytes, pos, WORD_STOPS));
      if (pos >= this.limit) return pos;
      if (bytes[pos] === Byte.OpenParen) pos = this.nested(pos, true);
      else if (bytes[pos] === Byte.Bar) pos++;
      else return pos;
    }
  }

  private comment(pos: number): number {
    if (!this.inBackticks) return lineEnd(this.source, pos);
    while (pos < this.limit && this.bytes[pos] !== Byte.Newline) pos++;
    return pos;
  }

  /** Passes what begins with a quote, a backslash or a dollar. */
  private quotation(pos: number, inDoubleQuotes = false): number {
    const { bytes } = this;
    const next = bytes[pos + 1];
    switch (bytes[pos]) {
      case Byte.Backslash:
        return next === Byte.End ? pos + 1 : pos + 2;
      case Byte.DoubleQuote:
        return this.doubleQuoted(pos + 1);
      case Byte.Dollar:
        if (next === Byte.OpenBrace || next === Byte.OpenParen || next === Byte.OpenBracket) {
          return this.nested(pos + 1, next !== Byte.OpenParen, inDoubleQuotes);
        }
        if (next === Byte.Quote && !inDoubleQuotes) return this.quoted(pos + 1, true);
        return next === Byte.Dollar ? pos + 2 : pos + 1;
      case Byte.Backtick:
        return this.backticks(pos);
      default:
        return this.quoted(pos, false);
    }
  }

  /** Passes text in single quotes or backticks. */
  private quoted(start: number, hasEscapes: boolean): number {
    const { bytes, limit } = this;
    const quote = bytes[start];
    for (let pos = start + 1; pos < limit; pos++) {
      if (bytes[pos] === quote) return pos + 1;
      if (hasEscapes && bytes[pos] === Byte.Backslash) pos++;
    }
    return this.unclosed();
  }

  /** Like the shell, finds the closing backtick first, and then reads the commands before it. */
  private backticks(open: number): number {
    const { limit } = this;
    const end = this.quoted(open, true);
    if (end >= limit || this.inBackticks) return end;
    const outerDocuments = this.pending;
    this.pending = [];
    this.limit = end - 1;
    this.inBackticks = true;
    this.commands(open + 1, this.limit);
    this.inBackticks = false;
    this.limit = limit;
    this.pending = outerDocuments;
    return end;
  }

  private doubleQuoted(pos: number): number {
    const { bytes, limit } = this;
    while (pos < limit) {
      if (QUOTED_STOPS[bytes[pos]] === 0) pos++;
      else if (bytes[pos] === Byte.DoubleQuote) return pos + 1;
      else pos = this.quotation(pos, true);
    }
    return Math.max(pos, this.unclosed());
  }

  /** Passes brackets, which hold commands unless they are known to hold data or are the double ones of arithmetic. */
  private nested(open: number, isData = false, inDoubleQuotes = false): number {
    if (this.depth >= MAX_NESTING) {
      this.tags.refuse(TOO_DEEP);
      return this.source.length;
    }
    this.depth++;
    const end =
      isData || this.bytes[open + 1] === Byte.OpenParen
        ? this.bracketed(open, inDoubleQuotes)
        : this.commands(open + 1, this.limit);
    this.depth--;
    return end;
  }

  /** Passes an array, a pattern, arithmetic or a parameter expansion. */
  private bracketed(open: number, inDoubleQuotes: boolean): number {
    const { bytes, limit } = this;
    const opener = bytes[open];
    const isArray = opener === Byte.OpenParen && bytes[open - 1] === Byte.Equals;
    let pos = open + 1;
    for (let depth = 1; pos < limit; ) {
      const byte = bytes[pos];
      if (byte === Byte.Hash && isArray && WORD_END[bytes[pos - 1]] === 1) pos = this.comment(pos);
      else if (byte === Byte.Quote && inDoubleQuotes) pos = this.quoteInExpansion(pos);
      else if (QUOTED_STOPS[byte] === 1 || byte === Byte.Quote) pos = this.quotation(pos, inDoubleQuotes);
      else {
        pos++;
        if (byte === closerOf(opener) && --depth === 0) return pos;
        if (byte === opener && opener !== Byte.OpenBrace) depth++;
      }
    }
    return Math.max(pos, this.unclosed());
  }

  /** The quote in `"${a:-it's}"` is text, and those in `"${a#'"'}"` are a pair. */
  private quoteInExpansion(pos: number): number {
    const end = skipUntil(this.bytes, pos + 1, EXPANSION_QUOTE_END);
    return this.bytes[end] === Byte.Quote ? end + 1 : pos + 1;
  }

  private redirection(pos: number, command: number): number {
    const { bytes } = this;
    const isDouble = bytes[pos] === Byte.Less && bytes[pos + 1] === Byte.Less;
    if (!isDouble) return bytes[pos + 1] === Byte.Ampersand || bytes[pos + 1] === Byte.Bar ? pos + 2 : pos + 1;
    if (bytes[pos + 2] === Byte.Less) return pos + 3;
    // `let` reads no input, so a shift is meant.
    if (spells(bytes, command, 'let ')) return pos + 2;
    const stripsTabs = bytes[pos + 2] === Byte.Minus;
    const start = skipGap(bytes, stripsTabs ? pos + 3 : pos + 2);
    const end = this.word(skipUntil(bytes, start, WORD_STOPS));
    if (end > start) {
      const label = unquoted(this.source.text.slice(start, end));
      if (!label.includes('\n')) {
        this.pending.push({
          tag: this.tags.addNamed('heredoc', label, start),
          stripsTabs,
          isNested: this.depth > 0,
          command,
        });
      }
    }
    return end;
  }

  private hereDocuments(pos: number): number {
    const limit = this.inBackticks ? this.limit : this.source.length;
    for (const document of this.pending.splice(0)) pos = readHereDocument(this.tags, document, pos, limit);
    return pos;
  }
}
