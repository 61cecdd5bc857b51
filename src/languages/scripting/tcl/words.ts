// Tcl's rules for commands, words, quoting and substitution.
import { BLANK, Byte, byteSet, stopSet, WORD, WORD_START } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { Lexer, Token } from '../../../scan/lexer.js';
import { indentation, isFirstOnLine, lineStart } from '../../../scan/lines.js';
import { skipBlanks, skipUntil, skipWhile } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Checkpoint } from '../../../tags/sink.js';
import { lastAtMost, type Source } from '../../../tags/source.js';
import { NONE } from '../../../tags/tag.js';

// A script ends at a brace, a newline or the end of the source, so every search stops at those.
const LINE_STOPS = stopSet('}\n\\');
const QUOTED_STOPS = byteSet('"[$', LINE_STOPS);
const BARE_STOPS = byteSet(' \t\v\f\r;[]$)', LINE_STOPS);
const BRACE_STOPS = stopSet('{}\\');
const BEHIND_QUOTE = byteSet('\0\n;]}\\', BLANK);
const VARIABLE_NAME = byteSet(':', WORD);
const EXPANSION = '{*}';

/** Braces pair up without regard to quotes and comments, so one pass serves every level of nesting. */
class Braces {
  private readonly openers: number[] = [];
  private readonly closers: number[] = [];

  constructor({ bytes, length }: Source) {
    const open: number[] = [];
    for (let pos = skipUntil(bytes, 0, BRACE_STOPS); pos < length; pos = skipUntil(bytes, pos + 1, BRACE_STOPS)) {
      if (bytes[pos] === Byte.Backslash) pos++;
      else if (bytes[pos] === Byte.OpenBrace) {
        open.push(this.openers.length);
        this.openers.push(pos);
        this.closers.push(length);
      } else if (open.length > 0) this.closers[open.pop() as number] = pos;
    }
  }

  /** The end of the source if the brace is left open. */
  closerOf(opener: number): number {
    return this.closers[lastAtMost(this.openers, opener)];
  }
}

/**
 * A token is a bare word (`Token.Word`), a quoted one (`Token.String`), a braced one (`Byte.OpenBrace`), the end of a
 * command (`Byte.Newline`) or the end of the current script (`Byte.End`).
 */
export abstract class WordReader extends Lexer {
  /** Where the last substitution in the current word ends, or 0 if it has none. */
  protected computedEnd = 0;
  /** In a list, nothing is substituted. */
  private isList = false;
  private inBrackets = false;
  private limit = this.source.length;
  /** Where the current word ends, without its closing brace or quote. */
  private contentEnd = 0;
  /** The start of the last command that began a line. */
  private heading = 0;
  private margin = 0;
  /** How many more bytes may be read again behind quotes that were left open. */
  private patience = 2 * this.source.length;
  private readonly braces = new Braces(this.source);

  /** Is called at the first word of a command, and may leave any of its words unread. */
  protected abstract command(): void;

  /** Visits each command from `pos` to the end of the current script. */
  script(visit: () => void = this.command): void {
    do {
      this.skipComments();
      if (isFirstOnLine(this.bytes, this.pos)) this.heading = this.pos;
      this.next();
      if (this.atWord()) visit.call(this);
      this.finishCommand();
    } while (!this.atEnd());
  }

  atWord(): boolean {
    return this.token !== Byte.Newline && this.token !== Byte.End;
  }

  /** Passes the current word, but never the end of a command, and returns whether another follows. */
  protected nextWord(): boolean {
    if (this.atWord()) this.next();
    return this.atWord();
  }

  protected atLastWord(): boolean {
    return this.endsCommand(this.skipSeparators(this.pos));
  }

  /** Passes the remaining words, and returns an offset on the last line of the command. */
  protected finishCommand(): number {
    while (this.atWord()) this.next();
    return this.previousEnd - 1;
  }

  /** Reads the current word as a script, if it is in braces. */
  protected body(visit: () => void = this.command): void {
    if (this.at(Byte.OpenBrace)) this.inside(false, () => this.script(visit));
  }

  /** Reads the current word as a list, and calls `visit` at each element. */
  protected elements(visit: (index: number) => void): void {
    this.inside(true, () => {
      let index = 0;
      for (this.next(); !this.atEnd(); this.next()) visit(index++);
    });
  }

  protected contentStart(): number {
    return this.at(Token.Word) ? this.start : this.start + 1;
  }

  /** The current word as written, without its braces or quotes. */
  protected content(): ByteString {
    return this.source.text.slice(this.contentStart(), this.contentEnd);
  }

  private inside(isList: boolean, read: () => void): void {
    const { token, start, pos, limit, contentEnd, inBrackets, heading, isList: wasList } = this;
    if (!this.descend()) return;
    this.pos = this.contentStart();
    this.limit = contentEnd;
    this.inBrackets = false;
    this.isList = isList;
    read();
    this.ascend();
    this.token = token;
    this.start = start;
    this.pos = pos;
    this.limit = limit;
    this.contentEnd = contentEnd;
    this.inBrackets = inBrackets;
    this.heading = heading;
    this.isList = wasList;
  }

  protected read(): number {
    const start = this.skipSeparators(this.pos);
    const byte = this.bytes[start];
    this.start = this.pos = start;
    this.computedEnd = 0;
    if (start >= this.limit || (byte === Byte.CloseBracket && this.inBrackets)) return Byte.End;
    if (this.endsCommand(start)) {
      this.pos++;
      return Byte.Newline;
    }
    return byte === Byte.OpenBrace && this.isExpansion(start) ? this.expansion(start) : this.word(start);
  }

  private word(start: number): number {
    const byte = this.bytes[start];
    if (byte === Byte.OpenBrace) return this.bracedWord(start);
    return byte === Byte.DoubleQuote ? this.quotedWord(start) : this.bareWord(start);
  }

  private isExpansion(start: number): boolean {
    const end = start + EXPANSION.length;
    if (this.isList || !spells(this.bytes, start, EXPANSION)) return false;
    return !this.endsCommand(end) && this.skipSeparators(end) === end;
  }

  /** It stands for any number of words, so it counts as one that is computed as a whole. */
  private expansion(start: number): number {
    this.word(start + EXPANSION.length);
    this.start = start;
    this.computedEnd = this.pos;
    return Token.String;
  }

  private endsCommand(pos: number): boolean {
    const byte = this.bytes[pos];
    if (pos >= this.limit || byte === Byte.Newline) return true;
    return byte === Byte.Semicolon ? !this.isList : byte === Byte.CloseBracket && this.inBrackets;
  }

  private skipSeparators(pos: number): number {
    const { bytes, limit } = this;
    for (; pos < limit; pos++) {
      pos = skipBlanks(bytes, pos);
      if (bytes[pos] === Byte.Backslash && bytes[pos + 1] === Byte.Newline) pos++;
      else if (bytes[pos] !== Byte.Newline || !this.isList) break;
    }
    return Math.min(pos, limit);
  }

  /** `#` begins a comment only where a command could begin. */
  private skipComments(): void {
    const { bytes, limit } = this;
    let pos = this.skipSeparators(this.pos);
    if (bytes[pos] === Byte.Hash) {
      while (pos < limit && bytes[pos] !== Byte.Newline) {
        pos = skipUntil(bytes, pos + (bytes[pos] === Byte.Backslash ? 2 : 1), LINE_STOPS);
      }
    }
    this.pos = Math.min(pos, limit);
  }

  private bracedWord(start: number): number {
    const closer = this.braces.closerOf(start);
    this.contentEnd = closer < this.limit ? closer : this.outdentBehind(start);
    this.pos = closer < this.limit ? closer + 1 : this.contentEnd;
    return Byte.OpenBrace;
  }

  /** A brace that is left open ends before the next command that is not indented further than its own. */
  private outdentBehind(pos: number): number {
    const { bytes, limit } = this;
    if (this.heading !== NONE) this.margin = indentation(bytes, lineStart(bytes, this.heading));
    this.heading = NONE;
    for (; pos < limit; pos = skipUntil(bytes, pos + 1, LINE_STOPS)) {
      if (bytes[pos] === Byte.Backslash) pos++;
      else if (bytes[pos] === Byte.Newline && indentation(bytes, pos + 1) <= this.margin) {
        const first = bytes[skipBlanks(bytes, pos + 1)];
        if (WORD_START[first] === 1 || first === Byte.Colon) return pos;
      }
    }
    return limit;
  }

  private bareWord(start: number): number {
    const { bytes, limit } = this;
    let inIndex = false;
    let pos = skipUntil(bytes, start, BARE_STOPS);
    for (; pos < limit; pos = skipUntil(bytes, pos, BARE_STOPS)) {
      const byte = bytes[pos];
      if (byte === Byte.Backslash) {
        if (bytes[pos + 1] === Byte.Newline) break;
        pos += 2;
      } else if (byte === Byte.Dollar || byte === Byte.OpenBracket) {
        pos = this.substitution(pos);
        inIndex ||= byte === Byte.Dollar && !this.isList && bytes[pos] === Byte.OpenParen;
      } else if (byte === Byte.Newline || (!inIndex && (BLANK[byte] === 1 || this.endsCommand(pos)))) break;
      else {
        inIndex &&= byte !== Byte.CloseParen;
        pos++;
      }
    }
    this.start = start;
    this.pos = this.contentEnd = Math.min(pos, limit);
    return Token.Word;
  }

  private quotedWord(start: number): number {
    const { bytes, limit, tags } = this;
    let firstNewline = 0;
    let checkpoint: Checkpoint | undefined;
    let pos = skipUntil(bytes, start + 1, QUOTED_STOPS);
    for (; pos < limit && bytes[pos] !== Byte.DoubleQuote; pos = skipUntil(bytes, pos, QUOTED_STOPS)) {
      const byte = bytes[pos];
      if (byte === Byte.Newline && !checkpoint) {
        firstNewline = pos;
        checkpoint = tags.checkpoint();
      }
      if (byte === Byte.Dollar || byte === Byte.OpenBracket) pos = this.substitution(pos);
      else pos += byte === Byte.Backslash ? 2 : 1;
    }
    this.start = start;
    this.contentEnd = Math.min(pos, limit);
    this.pos = Math.min(pos + 1, limit);
    // Nothing may follow a closing quote, so this one opens another word, and ours was left open.
    if (checkpoint && this.patience > 0 && (pos >= limit || BEHIND_QUOTE[bytes[pos + 1]] === 0)) {
      this.patience -= pos - firstNewline;
      this.pos = this.contentEnd = firstNewline;
      tags.rewind(checkpoint);
    }
    return Token.String;
  }

  /** Returns the offset behind the variable or the command in brackets at `start`. */
  private substitution(start: number): number {
    const { bytes, limit } = this;
    let end = start + 1;
    if (this.isList) return end;
    if (bytes[start] === Byte.OpenBracket) end = this.bracketedScript(start);
    else if (bytes[end] === Byte.OpenBrace) {
      end = skipUntil(bytes, end, LINE_STOPS);
      if (bytes[end] === Byte.CloseBrace) end++;
    } else if (VARIABLE_NAME[bytes[end]] === 1) end = skipWhile(bytes, end, VARIABLE_NAME);
    else return end;
    this.computedEnd = Math.min(end, limit);
    return this.computedEnd;
  }

  private bracketedScript(start: number): number {
    const { inBrackets, previousEnd } = this;
    if (!this.descend()) return this.limit;
    this.inBrackets = true;
    this.pos = start + 1;
    this.script();
    this.ascend();
    this.inBrackets = inBrackets;
    this.previousEnd = previousEnd;
    return this.pos + 1;
  }
}
