import type { Halt } from '../machine/machine.js';
import type { Question, Reply } from '../solver/z3.js';
import type { Action, Caller, Search } from './search.js';

/** What a branch can ask of the engine. */
export type Request =
  | { readonly kind: 'fork'; readonly first: Action; readonly second: Action }
  | { readonly kind: 'ask'; readonly question: Question; resume(reply: Reply): void }
  /** The branch is given up, though it may hold answers. */
  | { readonly kind: 'undecided'; readonly reason: string }
  | { readonly kind: 'search'; readonly search: Search; readonly caller: Caller }
  /** An inner search has met an unknown of an outer one, which must settle it first. */
  | { readonly kind: 'demand'; settle(retry: Action): void };

/** Why the machine stopped. */
export type Stop = Halt | Request;
