import type { Branch, Frontier } from './search.js';

/** For how many ticks a branch may run without a choice, while others wait. */
const PATIENCE = 10;
/** How many branches each thread of a parallel search gets. With many, their sizes even out. */
const BRANCHES_PER_THREAD = 64;

interface Link {
  readonly branch: Branch;
  next: Link | undefined;
}

class Queue {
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

/** By depth, and then from left to right. Branches that run long without a choice share half of the time. */
export class BreadthFirst implements Frontier {
  readonly ownsAnswers: boolean = true;
  protected readonly fresh = new Queue();
  protected readonly slow = new Queue();
  private isRunningSlow = false;
  private held = 0;
  /** The ticks that the slow branches are owed. */
  private owed = 0;

  get hasMore(): boolean {
    return this.fresh.size + this.slow.size > 0;
  }

  begin(root: Branch): void {
    this.fresh.push(root);
  }

  add(first: Branch, second: Branch): void {
    this.fresh.push(first);
    this.fresh.push(second);
  }

  take(): Branch | undefined {
    this.held = 0;
    this.isRunningSlow = this.slow.size > 0 && (this.owed > 0 || this.fresh.size === 0);
    return (this.isRunningSlow ? this.slow : this.fresh).shift();
  }

  tick(): boolean {
    this.owed = this.isRunningSlow ? Math.max(this.owed - 1, -PATIENCE) : this.slow.size > 0 ? this.owed + 1 : 0;
    return ++this.held >= PATIENCE && this.hasMore;
  }

  park(branch: Branch): void {
    this.slow.push(branch);
  }
}

/** One thread's part of a parallel search. All threads begin alike, until there are enough branches to deal out. */
export class SharedBreadthFirst extends BreadthFirst {
  override ownsAnswers: boolean;
  private isDealt = false;

  constructor(
    private readonly thread: number,
    private readonly threads: number,
  ) {
    super();
    this.ownsAnswers = thread === 0;
  }

  override take(): Branch | undefined {
    if (!this.isDealt && this.fresh.size >= BRANCHES_PER_THREAD * this.threads) {
      this.isDealt = this.ownsAnswers = true;
      for (const queue of [this.fresh, this.slow]) {
        for (let left = queue.size; left > 0; left--) {
          const branch = queue.shift() as Branch;
          // Neighbours come in pairs of which one often fails at once, so a pair stays together.
          if ((left >> 1) % this.threads === this.thread) queue.push(branch);
        }
      }
    }
    return super.take();
  }
}

/** From left to right. An endless branch hides all behind it. */
export class DepthFirst implements Frontier {
  readonly ownsAnswers = true;
  protected readonly stack: Branch[] = [];

  get hasMore(): boolean {
    return this.stack.length > 0;
  }

  begin(root: Branch): void {
    this.stack.push(root);
  }

  add(first: Branch, second: Branch): void {
    this.stack.push(second, first);
  }

  take(): Branch | undefined {
    return this.stack.pop();
  }

  tick(): boolean {
    return false;
  }

  park(branch: Branch): void {
    this.stack.push(branch);
  }
}

/** Depth-first in rounds, each one choice deeper. It finds answers again, which its user must pass over. */
export class IterativeDeepening extends DepthFirst {
  private root: Branch | undefined = undefined;
  private maxDepth = 0;
  private patience = PATIENCE;
  private held = 0;
  private round = { wasDeeper: false, ticks: 0, ticksCut: 0 };

  override get hasMore(): boolean {
    return true;
  }

  override begin(root: Branch): void {
    this.root = root;
    super.begin(root);
  }

  override add(first: Branch, second: Branch): void {
    if (first.depth > this.maxDepth) this.round.wasDeeper = true;
    else super.add(first, second);
  }

  override take(): Branch | undefined {
    this.held = 0;
    if (this.stack.length > 0) return super.take();
    const { wasDeeper, ticks, ticksCut } = this.round;
    if (!wasDeeper && ticksCut === 0) return undefined;
    if (wasDeeper) this.maxDepth++;
    // Long branches get more time, but no more than the others take together.
    if (ticksCut > 0 && (!wasDeeper || 2 * ticksCut <= ticks)) this.patience *= 2;
    else if (ticksCut > 0) this.patience++;
    this.round = { wasDeeper: false, ticks: 0, ticksCut: 0 };
    return this.root;
  }

  override tick(): boolean {
    this.round.ticks++;
    return ++this.held >= this.patience;
  }

  override park(): void {
    this.round.ticksCut += this.held;
  }
}
