import { BracketLexer } from './bracket-lexer.js';
import { Byte } from './bytes.js';
import { indentation, isFirstOnLine, lineStart } from './lines.js';

/** The margin of what no bracket encloses, and of everything on the first pass. */
export const NO_MARGIN = -1;

/**
 * On the second pass it measures a block from the start of its declaration, and not from the line of its brace, which
 * is often a continuation line and indented further than the block's contents.
 */
export abstract class MarginLexer<KindName extends string = string> extends BracketLexer<KindName> {
  /** The indentation of the last declaration that began a line. */
  protected margin = NO_MARGIN;

  protected beginDeclaration(): void {
    if (this.byLayout && isFirstOnLine(this.bytes, this.start)) this.margin = this.column();
  }

  /** Whether the current token begins a declaration too far left to be in a block with this margin. */
  protected leaves(margin: number): boolean {
    if (margin === NO_MARGIN || !isFirstOnLine(this.bytes, this.start)) return false;
    return this.column() <= margin && this.beginsDeclaration(this.start);
  }

  /** Whether the current token is a closing brace too far right to close a block with this margin. */
  protected atStrayBrace(margin: number): boolean {
    if (margin === NO_MARGIN || this.token !== Byte.CloseBrace) return false;
    return isFirstOnLine(this.bytes, this.start) && this.column() > margin;
  }

  private column(): number {
    return indentation(this.bytes, lineStart(this.bytes, this.start));
  }
}
