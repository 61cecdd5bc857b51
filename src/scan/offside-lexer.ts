import { BraceLexer } from './brace-lexer.js';
import { Byte } from './bytes.js';

/** For a language whose blocks are indented. What stands in brackets is free of that. Use it with `scanWithRecovery`. */
export class OffsideLexer<KindName extends string = string> extends BraceLexer<KindName> {
  /** The indentation of the current token's line. */
  protected get margin(): number {
    return this.indentationAt(this.start);
  }

  /** Whether the current token begins a line that is indented no further than `margin`. */
  protected leaves(margin: number): boolean {
    return this.atEnd() || (this.afterNewline() && this.margin <= margin);
  }

  /** Calls `item` for all that stands further right than `margin`. A token that it leaves is passed. */
  protected indented(margin: number, item: () => void): void {
    if (!this.descend()) return;
    while (!this.leaves(margin) && !this.at(Byte.CloseBrace)) this.step(item);
    this.ascend();
  }

  protected skipIndented(margin: number): void {
    while (!this.leaves(margin)) this.skipItem();
  }
}
