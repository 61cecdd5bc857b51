import { MAX_NESTING, TOO_DEEP } from '../tags/limits.js';
import type { TagSink } from '../tags/sink.js';
import type { Tag } from '../tags/tag.js';

export interface Block<Sort> {
  /** What opened it: a token, a level, or whatever the scanner tells blocks by. */
  readonly sort: Sort;
  /** The definition that it is the body of. That ends where the block does. */
  readonly tag: Tag | undefined;
  /** The innermost definition around its contents. */
  readonly scope: Tag | undefined;
}

/** The open blocks of a language in which a keyword such as `end` closes them, for a scanner that does not recurse. */
export class Blocks<Sort = number> {
  private readonly stack: Block<Sort>[] = [];

  constructor(private readonly tags: TagSink) {}

  get depth(): number {
    return this.stack.length;
  }

  get innermost(): Block<Sort> | undefined {
    return this.stack[this.stack.length - 1];
  }

  get scope(): Tag | undefined {
    return this.innermost?.scope;
  }

  /** Past the nesting limit it refuses the file. */
  open(sort: Sort, tag?: Tag): void {
    if (this.stack.length < MAX_NESTING) this.stack.push({ sort, tag, scope: tag ?? this.scope });
    else this.tags.refuse(TOO_DEEP);
  }

  /** Closes the innermost block, at an offset on its last line. */
  close(end: number): Block<Sort> | undefined {
    const block = this.stack.pop();
    if (block?.tag) block.tag.end = Math.max(end, block.tag.offset);
    return block;
  }

  /** The innermost block that passes the test. */
  find(test: (block: Block<Sort>) => boolean): Block<Sort> | undefined {
    return this.stack.findLast(test);
  }

  /** Closes the innermost block that passes the test, if there is one, and those that were left open inside it. */
  closeThrough(test: (block: Block<Sort>) => boolean, end: number): Block<Sort> | undefined {
    const block = this.find(test);
    if (block) while (this.close(end) !== block);
    return block;
  }

  /** Closes blocks from the inside for as long as they pass the test. */
  closeWhile(test: (block: Block<Sort>) => boolean, end: number): void {
    for (let block = this.innermost; block && test(block); block = this.innermost) this.close(end);
  }

  /** Ends what is still open at the end of the source. */
  closeAll(): void {
    this.closeWhile(() => true, this.tags.source.length);
  }
}
