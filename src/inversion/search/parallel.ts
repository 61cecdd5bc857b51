import { type Exchange, MAX_PATH_LENGTH, MAX_PATHS, type Path } from './exchange.js';
import { Concurrent } from './frontiers.js';
import type { Branch, Route } from './search.js';

/** Fewer may be all that a narrow search ever has, and it would only move from thread to thread. */
const LEAST_TO_SHARE = 4;
/** About how many branches take as long as one tick. */
const EFFORT_PER_TICK = 100;

/** A branch on the way to some that another thread gave away. */
interface Waypoint {
  readonly branch: Branch;
  readonly paths: readonly Path[];
}

function pathTo({ depth, route }: Branch): Path {
  const path = new Uint8Array(depth);
  for (let step = route, at = depth - 1; step; step = step.before) path[at--] = step.choice;
  return path;
}

/**
 * One thread's part of a parallel search. Threads share no heap, so a branch changes hands as the choices that lead to
 * it, which the taker makes again. All threads run alike up to the first choice, and go back there for each parcel.
 */
export class Parallel extends Concurrent {
  private firstChoice: readonly [Branch, Branch] | undefined = undefined;
  private hasForked = false;
  private isAlone = false;
  private readonly waypoints: Waypoint[] = [];
  /** The running branch, if it is one and has not forked yet. */
  private waypoint: Waypoint | undefined = undefined;
  private route: Route | undefined = undefined;
  /** The work since the last parcel, in branches. It must outweigh what the next one costs. */
  private effort = 0;
  private depth = 0;

  constructor(private readonly exchange: Exchange) {
    super();
  }

  get ownsAnswers(): boolean {
    return this.hasForked || this.exchange.isFirst;
  }

  get isRetracing(): boolean {
    return this.waypoint !== undefined;
  }

  override get hasMore(): boolean {
    return this.firstChoice !== undefined || super.hasMore;
  }

  goAlone(): void {
    this.isAlone = true;
    this.firstChoice = undefined;
  }

  override add(first: Branch, second: Branch): void {
    const { waypoint, ownsAnswers } = this;
    if (!this.isAlone) {
      first.route = { before: this.route, choice: 0 };
      second.route = { before: this.route, choice: 1 };
      if (!this.hasForked) this.firstChoice = [first, second];
    }
    this.hasForked = true;
    this.waypoint = undefined;
    if (waypoint) this.follow([first, second], waypoint.paths);
    else if (ownsAnswers) super.add(first, second);
    if (first.depth >= MAX_PATH_LENGTH) this.goAlone();
  }

  override take(): Branch | undefined {
    if (this.waypoint) throw new Error('a thread of the search could not repeat the choices of another');
    if (this.waypoints.length === 0) {
      if (this.size === 0) this.refill();
      else if (++this.effort > this.depth && this.canShare() && this.exchange.isWanted) {
        this.exchange.offer(() => this.spare().map(pathTo));
        this.effort = 0;
      }
    }
    this.waypoint = this.waypoints.pop();
    const branch = this.waypoint?.branch ?? super.take();
    this.route = branch?.route;
    this.depth = branch?.depth ?? 0;
    return branch;
  }

  override tick(): boolean {
    this.effort += EFFORT_PER_TICK;
    return super.tick();
  }

  override park(branch: Branch): void {
    branch.route = this.route;
    super.park(branch);
  }

  private canShare(): boolean {
    return this.firstChoice !== undefined && (this.fresh.size >= LEAST_TO_SHARE || this.slow.size > 1);
  }

  /** Takes out half of the shallowest branches, which are likely to be the largest. Or else one that runs long. */
  private spare(): Branch[] {
    const { fresh } = this;
    if (fresh.size < LEAST_TO_SHARE) return [this.slow.shift() as Branch];
    const shallowest = Array.from({ length: Math.min(fresh.size, 2 * MAX_PATHS) }, () => fresh.shallowest());
    // Neighbours come in pairs of which one often fails at once, so taking every other one would be lopsided.
    const isGiven = (i: number): boolean => i % 4 === 0 || i % 4 === 3;
    for (const [i, branch] of shallowest.entries()) if (!isGiven(i)) fresh.push(branch);
    return shallowest.filter((_, i) => isGiven(i));
  }

  private refill(): void {
    this.effort = 0;
    if (this.firstChoice) this.follow(this.firstChoice, this.exchange.receive() ?? []);
    else this.exchange.leave();
  }

  private follow(ways: readonly Branch[], all: readonly Path[]): void {
    for (const [choice, branch] of ways.entries()) {
      const paths = all.filter((path) => path[branch.depth - 1] === choice);
      if (paths[0]?.length === branch.depth) this.fresh.push(branch);
      else if (paths.length > 0) this.waypoints.push({ branch, paths });
    }
  }
}
