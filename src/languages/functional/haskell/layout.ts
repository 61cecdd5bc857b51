import { BLANK, Byte, byteSet, stopSet } from '../../../scan/bytes.js';
import { Landmarks } from '../../../scan/landmarks.js';
import { skipUntil, skipWhile } from '../../../scan/skip.js';
import { isContinuationByte } from '../../../scan/utf8.js';
import { NONE } from '../../../tags/tag.js';
import { Char, classBefore, isLineComment, skipSymbols } from './characters.js';
import { skipCharacter } from './enclosures.js';
import { HaskellLexer, MAY_BEGIN_TRIVIA } from './lexer.js';
import { isCloser, isOpener, T } from './tokens.js';

const SPACES = byteSet(' ');
const TAB_WIDTH = 8;
/** An indentation that no line can end. */
export const NO_LAYOUT = -1;
/** The column of the end of the source, which closes every block. */
const LAST_COLUMN = -2;

const SKIM_STOPS = stopSet('\n"\'-{}[;');
const MAY_END_GAP = byteSet('\\', BLANK);

/**
 * Applies the layout rule. A line that is not indented further than the current block looks like the end of the source,
 * so that no loop runs past its declaration; `enterLine` goes on from there.
 */
export abstract class LayoutLexer extends HaskellLexer {
  /** The column of the items of the innermost block. */
  indent = NO_LAYOUT;
  /** At the end of an item, the column of the line that ended it. */
  column = 0;
  /** The offset of the `{` that suspends layout, if one does. */
  brace = NONE;
  private explicitBlocks = 0;
  private readonly newlines = new Landmarks(this.source, '\n');
  private skimmedBraces = 0;
  /** Where skimming last gave up. Trying again for each item before that would take quadratic time. */
  private skimmedInVain = 0;
  private unclosedBraces: Set<number> | undefined = undefined;
  private measuredOffset = 0;
  private measuredColumn = 0;

  /** A second lexer, without layout. It is of the same class, which keeps the hot code monomorphic. */
  abstract fork(): LayoutLexer;

  begin(offset: number): void {
    this.previousEnd = this.pos = offset;
    this.token = this.read();
  }

  override next(): void {
    if (this.token === Byte.End) return;
    this.previousEnd = this.pos;
    this.token = this.read();
  }

  /** Makes the token at an offset current, whatever its column. */
  goTo(start: number): void {
    this.token = this.tokenAt(start);
    if (this.token === Byte.End) this.column = LAST_COLUMN;
  }

  enterLine(): void {
    this.goTo(this.start);
  }

  atEndOfSource(): boolean {
    return this.start >= this.source.length;
  }

  /** Whether a `}` can end the current item. */
  get insideBraces(): boolean {
    return this.explicitBlocks > 0;
  }

  /** Whether a semicolon inside brackets shows that they are never closed. Elsewhere it may be that of an or-pattern. */
  atSeparator(): boolean {
    return this.token === Byte.Semicolon && this.insideBraces;
  }

  atEndOfItem(): boolean {
    return this.token === Byte.End || this.token === Byte.Semicolon;
  }

  /** Reads the block that begins at the current token, in braces or by layout. `item` must pass one whole item. */
  block(item: () => void, endsAtIn = false): void {
    if (this.atEnd() || !this.descend()) return;
    if (this.at(Byte.OpenBrace)) this.explicitBlock(item);
    else this.implicitBlock(item, endsAtIn);
    this.ascend();
  }

  /** Passes a `{`. Give the result to `closeBraces`. */
  openBraces(): number {
    const outer = this.brace;
    this.brace = this.start;
    this.next();
    return outer;
  }

  closeBraces(outer: number): void {
    this.brace = outer;
    this.accept(Byte.CloseBrace);
  }

  /** Passes one token, or all through the closer if it is a bracket. */
  skipGroup(): void {
    if (isOpener(this.token)) this.skipBrackets(0);
    else this.next();
  }

  /** Passes tokens until `depth` brackets that are already open, and all that open on the way, are closed. */
  skipBrackets(depth: number): void {
    const outer = this.brace;
    let braces = 0;
    do {
      const { token } = this;
      if (token === Byte.End || (braces === 0 && this.atSeparator())) break;
      if (isOpener(token)) depth++;
      else if (isCloser(token)) depth--;
      if (token === Byte.OpenBrace && braces++ === 0) this.brace = this.start;
      else if (token === Byte.CloseBrace && --braces === 0) this.brace = outer;
      if (braces < 0) break;
      this.next();
    } while (depth > 0);
    this.brace = outer;
  }

  /**
   * Passes the rest of an item without making tokens, which is where most of a file's bytes go. Returns false, and
   * stays put, if a semicolon or an open brace leaves it to the grammar where the item ends.
   */
  skim(): boolean {
    if (this.start < this.skimmedInVain) return false;
    this.skimmedBraces = 0;
    for (let pos = this.start; ; ) {
      const end = this.skimLines(pos);
      if (end === NONE) return false;
      pos = this.skipTrivia(end);
      if (this.isOffside(pos)) {
        if (this.skimmedBraces > 0) {
          this.skimmedInVain = end;
          return false;
        }
        this.previousEnd = end;
        this.token = this.endItem(pos);
        return true;
      }
    }
  }

  columnAt(offset: number): number {
    const { bytes } = this;
    // Going on from the last measurement keeps a long line with many blocks linear.
    let pos = offset;
    while (pos > 0 && pos !== this.measuredOffset && bytes[pos - 1] !== Byte.Newline) pos--;
    const column = advance(bytes, pos, offset, pos === this.measuredOffset ? this.measuredColumn : 0);
    this.measuredOffset = offset;
    this.measuredColumn = column;
    return column;
  }

  protected read(): number {
    const { bytes } = this;
    let start = this.pos;
    while (bytes[start] === Byte.Space) start++;
    if (MAY_BEGIN_TRIVIA[bytes[start]] === 0 && bytes[start] !== Byte.End) return this.tokenAt(start);
    start = this.skipTrivia(this.pos);
    return this.isOffside(start) && !this.bracesHold(start) ? this.endItem(start) : this.tokenAt(start);
  }

  private endItem(next: number): number {
    this.start = this.pos = next;
    return Byte.End;
  }

  /** Whether the token behind the trivia just skipped ends the current item. */
  private isOffside(start: number): boolean {
    if (this.bytes[start] === Byte.End) this.column = LAST_COLUMN;
    else if (this.newLine === NONE) return false;
    else this.column = advance(this.bytes, this.newLine, start, 0);
    return this.column <= this.indent;
  }

  /** A brace that is never closed suspends nothing, so that it costs only its own declaration. */
  private bracesHold(start: number): boolean {
    if (this.brace === NONE || this.bytes[start] === Byte.End) return false;
    if (this.bytes[start] === Byte.CloseBrace) return true;
    this.unclosedBraces ??= findUnclosedBraces(this.fork());
    return !this.unclosedBraces.has(this.brace);
  }

  /**
   * Passes lines up to the end of one whose successor does not plainly continue the item. Nothing outlasts a line that
   * has no landmark and does not end in a string's gap, so such a line need not be read.
   */
  private skimLines(pos: number): number {
    const { bytes, indent } = this;
    let landmark = this.enclosures.nextLandmark(pos);
    for (;;) {
      let end = this.newlines.from(pos);
      if (landmark < end || this.skimmedBraces > 0 || MAY_END_GAP[bytes[end - 1]] === 1) {
        end = this.skimLine(pos);
        if (end === NONE) return end;
        landmark = this.enclosures.nextLandmark(end);
      }
      if (bytes[end] !== Byte.Newline) return end;
      pos = skipWhile(bytes, end + 1, SPACES);
      if (pos - end - 1 <= indent || MAY_BEGIN_TRIVIA[bytes[pos]] === 1 || bytes[pos] === Byte.End) return end;
    }
  }

  /** Passes code up to a newline or comment. Returns `NONE` at a semicolon outside braces. */
  private skimLine(pos: number): number {
    const { bytes } = this;
    for (; ; pos = this.skimToken(pos)) {
      pos = skipUntil(bytes, pos, SKIM_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.Newline || byte === Byte.End || this.beginsComment(pos)) return pos;
      if (byte === Byte.Semicolon && this.skimmedBraces <= 0) {
        this.skimmedInVain = pos;
        return NONE;
      }
      if (byte === Byte.OpenBrace) this.skimmedBraces++;
      else if (byte === Byte.CloseBrace) this.skimmedBraces--;
    }
  }

  private beginsComment(pos: number): boolean {
    const { bytes } = this;
    if (bytes[pos + 1] !== Byte.Minus) return false;
    if (bytes[pos] === Byte.OpenBrace) return true;
    return isLineComment(bytes, pos) && classBefore(bytes, pos) !== Char.Symbol;
  }

  private skimToken(pos: number): number {
    const { bytes } = this;
    switch (bytes[pos]) {
      case Byte.DoubleQuote:
        return this.enclosures.skipAnyString(pos);
      case Byte.Quote:
        return classBefore(bytes, pos) <= Char.Inner ? pos + 1 : skipCharacter(bytes, pos);
      case Byte.OpenBracket:
        return this.enclosures.skipQuasiQuote(pos);
      case Byte.Minus:
        return skipSymbols(bytes, pos);
      default:
        return pos + 1;
    }
  }

  private explicitBlock(item: () => void): void {
    const outer = this.openBraces();
    this.explicitBlocks++;
    while (!this.atEnd() && !this.at(Byte.CloseBrace)) {
      item();
      if (!this.at(Byte.CloseBrace)) this.next();
    }
    this.explicitBlocks--;
    this.closeBraces(outer);
  }

  private implicitBlock(item: () => void, endsAtIn: boolean): void {
    const { indent, brace } = this;
    this.indent = this.columnAt(this.start);
    this.brace = NONE;
    do item();
    while (this.nextItem() && !(endsAtIn && this.at(T.In)));
    this.indent = indent;
    this.brace = brace;
    if (this.atEnd() && (this.column > indent || this.bracesHold(this.start))) this.enterLine();
  }

  private nextItem(): boolean {
    if (this.accept(Byte.Semicolon)) return true;
    if (!this.atEnd() || this.column !== this.indent) return false;
    this.enterLine();
    return !this.at(T.Where);
  }
}

/** The column at `end`, given that at `start`. */
function advance(bytes: Uint8Array, start: number, end: number, column: number): number {
  for (let pos = start; pos < end; pos++) {
    const byte = bytes[pos];
    if (byte === Byte.Tab) column += TAB_WIDTH - (column % TAB_WIDTH);
    else if (byte === Byte.Newline) column = 0;
    else if (!isContinuationByte(byte)) column++;
  }
  return column;
}

function findUnclosedBraces(lexer: LayoutLexer): Set<number> {
  const open: number[] = [];
  for (lexer.begin(0); !lexer.atEnd(); lexer.next()) {
    if (lexer.at(Byte.OpenBrace)) open.push(lexer.start);
    else if (lexer.at(Byte.CloseBrace)) open.pop();
  }
  return new Set(open);
}
