// What passes between a caller and the threads that work for it.
import type { Position } from './errors.js';

export const STRATEGIES = ['breadth-first', 'depth-first', 'iterative-deepening', 'parallel', 'concurrent'] as const;
export type Strategy = (typeof STRATEGIES)[number];

export interface Answer {
  /** As `show` prints the tuple of the unknowns, or the only one. */
  readonly text: string;
  /** The unknowns one by one. The name is an argument's number, the unknown's own name, or `_`. */
  readonly unknowns: readonly { readonly name: string; readonly value: string }[];
}

export interface Limits {
  /** In seconds of wall time. By default there is no limit. */
  readonly timeout?: number | undefined;
  /** In MiB of heap, for all threads together. */
  readonly memory?: number | undefined;
}

export interface Options extends Limits {
  /** Is told of what is allowed but may be a slip. The message begins with the position. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

export type Query =
  | { readonly kind: 'evaluate'; readonly expression: string }
  | {
      readonly kind: 'invert';
      readonly fn: string;
      readonly result: string;
      readonly fixed: Readonly<Record<number, string>>;
      readonly free: boolean;
      readonly strategy: Strategy;
    };

export interface Task {
  readonly file: string;
  readonly query: Query;
  readonly thread: number;
  /** What the threads share, if there are several. */
  readonly mailbox: SharedArrayBuffer | undefined;
  /** In MiB, for this thread. */
  readonly memory: number;
}

export type Report =
  | { readonly kind: 'answer'; readonly answer: Answer }
  | { readonly kind: 'error'; readonly reason: string; readonly position: Position | undefined }
  | { readonly kind: 'warning'; readonly message: string }
  | { readonly kind: 'undecided'; readonly reason: string }
  | { readonly kind: 'memory' | 'end' };
