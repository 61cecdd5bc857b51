import type { Cell } from '../machine/cells.js';
import type { Machine } from '../machine/machine.js';
import { askZ3 } from '../solver/z3.js';
import type { Caller, Frontier, Search } from './search.js';
import type { Request, Stop } from './stops.js';

/** What becomes of the outermost search's branches. */
export interface Observer {
  /** The heap shows the branch during the call. */
  solved(): void;
  failed?(message: Cell | undefined): void;
  undecided(reason: string): void;
  /** Called every few thousand steps. It may throw. */
  tick(): void;
}

/** Runs the branches of a search, and of the searches inside them, on one machine. */
export class Engine {
  private readonly outermost: Frontier;

  constructor(
    private readonly machine: Machine<Request>,
    private readonly observer: Observer,
  ) {
    this.outermost = this.search.frontier;
  }

  private get search(): Search {
    return this.machine.world as Search;
  }

  async run(): Promise<void> {
    for (let goesOn = this.nextBranch(); goesOn; ) {
      const stop = this.machine.run();
      if (stop.kind === 'ask') {
        // Z3's reply depends on the clock.
        this.outermost.goAlone?.();
        stop.resume(await askZ3(stop.question));
      } else goesOn = this.handle(stop);
    }
  }

  /** Returns false when the outermost search has ended. */
  private handle(stop: Stop & { kind: Exclude<Stop['kind'], 'ask'> }): boolean {
    const { machine, search, observer } = this;
    switch (stop.kind) {
      case 'tick':
        observer.tick();
        return this.outermost.isRetracing || this.takeTurns();
      case 'fork': {
        machine.forks++;
        const { stack } = machine;
        const { segment } = search;
        const depth = search.depth + 1;
        search.frontier.add(
          { stack, segment, resume: stop.first, depth, route: undefined },
          { stack, segment, resume: stop.second, depth, route: undefined },
        );
        break;
      }
      case 'search':
        stop.search.parent = search;
        stop.search.waiting = { stack: machine.stack, caller: stop.caller };
        machine.world = stop.search;
        break;
      case 'demand':
        stop.settle(this.leave(-1).retry);
        return true;
      case 'done':
        if (search.parent) {
          this.leave(search.found + 1).receive(stop.value);
          return true;
        }
        if (search.frontier.ownsAnswers !== false) observer.solved();
        break;
      case 'undecided':
        observer.undecided(stop.reason);
        // What an inner search would have found is not known, so nothing that waits for it can go on.
        while (this.search.parent) this.leave(-1);
        break;
      default:
        if (!search.parent) observer.failed?.(stop.message);
    }
    return this.nextBranch();
  }

  private nextBranch(): boolean {
    const { machine, search } = this;
    const branch = search.frontier.take();
    if (!branch) {
      if (!search.parent) return false;
      this.leave(-1).receive(undefined);
      return true;
    }
    search.begin(branch.segment, search.frontier.hasMore || (search.hasParked && search.parent !== undefined));
    search.depth = branch.depth;
    search.isReadingTarget = false;
    if (branch.depth > 0) machine.touch(search);
    machine.reset(branch.stack);
    branch.resume();
    return true;
  }

  /** Goes back from an inner search to the branch that waits for it. */
  private leave(found: number): Caller {
    const { machine, search } = this;
    const { stack, caller } = search.waiting as NonNullable<Search['waiting']>;
    // Whether a later solution is found by going on or by starting again depends on the other branches that want it.
    if (search.found > 0 && search.lastOuterTouch > 0) this.outermost.goAlone?.();
    search.rewind();
    search.found = found;
    machine.world = search.parent as Search;
    machine.world.lastOuterTouch = Math.max(machine.world.lastOuterTouch, search.lastOuterTouch);
    machine.reset(stack);
    search.parent = search.waiting = undefined;
    return caller;
  }

  /** Parks the outermost branch whose turn is over, with the searches inside it. */
  private takeTurns(): boolean {
    const { machine, search: innermost } = this;
    let yielding: Search | undefined;
    for (let each: Search | undefined = innermost; each; each = each.parent) {
      if (!each.isReadingTarget && each.frontier.tick()) yielding = each;
    }
    if (!yielding) return true;
    const inside: { search: Search; segment: Search['segment'] }[] = [];
    for (let search = innermost; search !== yielding; search = search.parent as Search) {
      inside.push({ search, segment: search.segment });
      search.rewind();
    }
    const restore = machine.pause();
    const resume = (): void => {
      for (const { search, segment } of inside.toReversed()) search.switchTo(segment);
      machine.world = innermost;
      restore();
    };
    // The order of an inner search's solutions now depends on what this thread had evaluated before.
    if (yielding.parent) this.outermost.goAlone?.();
    yielding.hasParked = true;
    yielding.frontier.park({
      stack: undefined,
      segment: yielding.segment,
      resume,
      depth: yielding.depth,
      route: undefined,
    });
    machine.world = yielding;
    return this.nextBranch();
  }
}
