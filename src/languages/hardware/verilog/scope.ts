import type { Tag } from '../../../tags/tag.js';
import { closesBlock } from './tokens.js';

/** A construct that a keyword will close. Scopes form a chain, so that `ifdef can keep one and `else go back to it. */
export class Scope {
  readonly depth: number;
  /** What names inside belong to: the construct's own tag, or the outer one if it has no name. */
  tag: Tag | undefined;
  /** Whether `parameter` in the body declares something that an instance can override. */
  overridable: boolean;

  constructor(
    readonly closer: number,
    readonly outer?: Scope,
  ) {
    this.depth = outer ? outer.depth + 1 : 0;
    this.tag = outer?.tag;
    this.overridable = outer === undefined;
  }

  /** The scope that remains after a closing keyword. That of a block closes nothing beyond blocks. */
  after(closer: number): Scope {
    for (let scope: Scope = this; scope.outer; scope = scope.outer) {
      if (scope.closer === closer) return scope.outer;
      if (closesBlock(closer) && !closesBlock(scope.closer)) break;
    }
    return this;
  }
}
