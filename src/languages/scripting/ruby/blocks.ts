import { MAX_NESTING, TOO_DEEP } from '../../../tags/limits.js';
import { NONE, type Tag } from '../../../tags/tag.js';
import { RubyLexer } from './lexer.js';

/** A construct that waits for its `end`, or the file. */
export interface Block {
  /** The class, module or method that it defines. */
  readonly tag: Tag | undefined;
  /** The scope of the definitions in it. */
  readonly scope: Tag | undefined;
  /** The class or module that `include` applies to. */
  readonly owner: Tag | undefined;
  /** Whether it is, or is a part of, the body of `class << object`. */
  readonly isSingleton: boolean;
  /** The indentation of its first line, on the second pass. */
  readonly margin: number;
  /** For a method that has `=` and no `end`, the number of brackets around it; otherwise `NONE`. */
  endlessAt: number;
}

/** Matches each `end` with what it closes: by count, or on the second pass, when that failed, by indentation too. */
export class BlockLexer extends RubyLexer {
  unbalanced = false;
  protected block: Block = {
    tag: undefined,
    scope: undefined,
    owner: undefined,
    isSingleton: false,
    margin: NONE,
    endlessAt: NONE,
  };
  /** The number of open brackets. */
  protected brackets = 0;
  private readonly enclosing: Block[] = [];

  protected open(
    tag: Tag | undefined,
    scope: Tag | undefined,
    owner: Tag | undefined,
    isSingleton: boolean,
    margin = this.margin,
  ): void {
    if (this.enclosing.length === MAX_NESTING) {
      // Missing ends pile up, so only the second pass can tell true nesting.
      if (this.byLayout) this.tags.refuse(TOO_DEEP);
      this.unbalanced = true;
      this.pos = this.source.length;
      return;
    }
    this.enclosing.push(this.block);
    this.block = { tag, scope, owner, isSingleton, margin, endlessAt: NONE };
  }

  /** Opens a block that defines nothing, such as `if` or `do`. */
  protected openPlain(): void {
    const { scope, owner, isSingleton } = this.block;
    this.open(undefined, scope, owner, isSingleton);
  }

  /** Handles the current token, which is `end`. */
  protected closeAtEnd(): void {
    this.closeEndless();
    if (this.byLayout && this.start === this.firstOnLine) {
      this.closeIndented(this.margin + 1);
      if (this.block.tag && this.block.margin < this.margin) return;
    }
    this.close(this.start);
  }

  /** Closes the methods without `end` whose statement ends before the current token. */
  protected closeEndless(): void {
    while (this.block.endlessAt !== NONE && this.block.endlessAt >= this.brackets) this.close(this.previousEnd - 1);
  }

  /** On the second pass, closes what the current token, which begins a definition, is too far left to be in. */
  protected closeOutdented(): void {
    if (this.byLayout && this.start === this.firstOnLine) this.closeIndented(this.margin);
  }

  protected closeAll(): void {
    this.closeEndless();
    if (this.enclosing.length > 0) this.unbalanced = true;
    this.closeIndented(0);
  }

  private closeIndented(margin: number): void {
    while (this.block.margin >= margin) this.close(this.previousEnd - 1);
  }

  private close(end: number): void {
    const outer = this.enclosing.pop();
    if (!outer) this.unbalanced = true;
    else if (this.block.tag) this.block.tag.end = end;
    this.block = outer ?? this.block;
  }
}
