import type { Search } from '../search/search.js';
import type { Question, Reply } from '../solver/z3.js';
import type { Cell } from './cells.js';

/** Sets the machine up to go on. It may also stop it again. */
export type Action = () => void;

/** What a branch that waits for an inner search does next. */
export interface Caller {
  /** Gets the next solution, or nothing if there is none. */
  receive(solution: Cell | undefined): void;
  /** Begins the inner search anew. */
  retry: Action;
}

/** Why the machine stopped. */
export type Stop =
  | { readonly kind: 'tick' }
  | { readonly kind: 'done'; readonly value: Cell }
  | { readonly kind: 'fail'; readonly message: Cell | undefined }
  | { readonly kind: 'fork'; readonly first: Action; readonly second: Action }
  | { readonly kind: 'ask'; readonly question: Question; resume(reply: Reply): void }
  /** The branch is given up, though it may hold answers. */
  | { readonly kind: 'undecided'; readonly reason: string }
  | { readonly kind: 'search'; readonly search: Search; readonly caller: Caller }
  /** An inner search has met an unknown of an outer one, which must settle it first. */
  | { readonly kind: 'demand'; settle(retry: Action): void };
