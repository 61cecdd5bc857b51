import { Levels, type Pool, Queue } from './pools.js';
import type { Branch, Frontier } from './search.js';

/** For how many ticks a branch may run without a choice, while others wait. */
const PATIENCE = 10;

/** By depth, and then from left to right. Branches that run long without a choice share half of the time. */
export class BreadthFirst implements Frontier {
  protected readonly fresh: Pool = new Queue();
  protected readonly slow = new Queue();
  private isRunningSlow = false;
  private held = 0;
  /** The ticks that the slow branches are owed. */
  private owed = 0;

  get hasMore(): boolean {
    return this.size > 0;
  }

  protected get size(): number {
    return this.fresh.size + this.slow.size;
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
    return ++this.held >= PATIENCE && this.size > 0;
  }

  park(branch: Branch): void {
    this.slow.push(branch);
  }
}

/** As fair as `BreadthFirst`, but it finishes what it has begun first, and so holds fewer branches. */
export class Concurrent extends BreadthFirst {
  protected override readonly fresh = new Levels();
}

/** From left to right. An endless branch hides all behind it. */
export class DepthFirst implements Frontier {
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
