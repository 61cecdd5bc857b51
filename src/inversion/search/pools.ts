import type { Branch } from './search.js';

/** Waiting branches, each of which comes out in the end. */
export interface Pool {
  readonly size: number;
  push(branch: Branch): void;
  shift(): Branch | undefined;
}

interface Link {
  readonly branch: Branch;
  next: Link | undefined;
}

export class Queue implements Pool {
  size = 0;
  private first: Link | undefined = undefined;
  private last: Link | undefined = undefined;

  push(branch: Branch): void {
    const link = { branch, next: undefined };
    if (this.last) this.last.next = link;
    else this.first = link;
    this.last = link;
    this.size++;
  }

  shift(): Branch | undefined {
    const link = this.first;
    if (!link) return undefined;
    this.first = link.next;
    // A dead link that has grown old would keep all the later ones alive until a full collection.
    link.next = undefined;
    if (--this.size === 0) this.last = undefined;
    return link.branch;
  }
}

/** After so many of the deepest branches, some of the shallowest get their turns. */
const DIVE = 2048;
const SWEEP = 64;

/**
 * Gives the deepest branch, which is the cheapest to go to, and for fairness now and then the shallowest. A dive that
 * keeps getting deeper may be endless, so each new depth is paid for with more of the shallow ones.
 */
export class Levels implements Pool {
  size = 0;
  private readonly levels: (Link | undefined)[] = [];
  /** The depth of the first level. */
  private base = 0;
  /** The levels before this one are empty. The last is not. */
  private top = 0;
  private record = 0;
  private dived = 0;
  /** The turns that the shallowest branches are owed. */
  private owed = 0;

  push(branch: Branch): void {
    const { levels } = this;
    if (this.size++ === 0) this.base = branch.depth;
    for (; this.base > branch.depth; this.base--) levels.unshift(undefined);
    const level = branch.depth - this.base;
    while (levels.length <= level) levels.push(undefined);
    levels[level] = { branch, next: levels[level] };
    this.top = Math.min(this.top, level);
  }

  shift(): Branch | undefined {
    if (this.size === 0) return undefined;
    if (this.owed > 0) {
      this.owed--;
      return this.shallowest();
    }
    const branch = this.takeFrom(this.levels.length - 1);
    if (branch.depth > this.record) {
      this.record = branch.depth;
      this.owed = branch.depth >> 1;
    } else if (++this.dived % DIVE === 0) this.owed = SWEEP;
    return branch;
  }

  /** There must be one. */
  shallowest(): Branch {
    while (this.levels[this.top] === undefined) this.top++;
    return this.takeFrom(this.top);
  }

  private takeFrom(level: number): Branch {
    const { levels } = this;
    const { branch, next } = levels[level] as Link;
    levels[level] = next;
    while (levels.length > 0 && levels[levels.length - 1] === undefined) levels.pop();
    if (--this.size === 0) this.top = 0;
    return branch;
  }
}
