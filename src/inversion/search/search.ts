import type { Cell } from '../machine/cells.js';
import type { Frame } from '../machine/machine.js';
import { type Segment, type Trailed, World } from '../machine/world.js';
import type { List, Term } from '../solver/terms.js';

/** Sets the machine up to go on. It may also stop it again. */
export type Action = () => void;

/** What a branch that waits for an inner search does next. */
export interface Caller {
  /** Gets the next solution, or nothing if there is none. */
  receive(solution: Cell | undefined): void;
  /** Begins the inner search anew. */
  retry: Action;
}

/** A branch that waits for its turn. */
export interface Branch {
  readonly stack: Frame | undefined;
  readonly segment: Segment;
  readonly resume: Action;
  /** The number of choices that led to it. */
  readonly depth: number;
  /** Those choices, in a parallel search. */
  route: Route | undefined;
}

export interface Route {
  readonly before: Route | undefined;
  readonly choice: 0 | 1;
}

/** Holds the waiting branches of a search, and so decides its order. */
export interface Frontier {
  /** Whether any branch may run after the present one. */
  readonly hasMore: boolean;
  /** False while other threads find the same answers. */
  readonly ownsAnswers?: boolean;
  /** Whether the running branch repeats what another thread has done, in which no search took turns. */
  readonly isRetracing?: boolean;
  /** Is told of what might turn out otherwise on another thread, after which no branch can change hands. */
  goAlone?(): void;
  begin(root: Branch): void;
  add(first: Branch, second: Branch): void;
  take(): Branch | undefined;
  /** Counts time against the running branch, and returns whether its turn is over. */
  tick(): boolean;
  /** Takes back a branch whose turn is over. */
  park(branch: Branch): void;
}

export class Search extends World {
  declare parent: Search | undefined;
  /** The symbols that the branch has made. */
  readonly symbols: Trailed<List<Term>> = { value: undefined };
  /** How many of the branch's last assumptions are not known to be satisfiable. */
  readonly doubts: Trailed<number> = { value: 0 };
  /** For an inner search, the branch that waits for it. */
  waiting: { readonly stack: Frame | undefined; readonly caller: Caller } | undefined = undefined;
  /** The solutions so far, or -1 once it has ended or been given up. */
  found = 0;
  /** That of the running branch. */
  depth = 0;
  /** An inner search takes no turns meanwhile, since its other branches would only begin the same work again. */
  isReadingTarget = false;
  /** After turns are taken, a thunk of an outer search can seem to depend on this one, which must then undo it. */
  hasParked = false;

  constructor(
    readonly frontier: Frontier,
    start: Action,
  ) {
    super();
    frontier.begin({ stack: undefined, segment: this.segment, resume: start, depth: 0, route: undefined });
  }
}
