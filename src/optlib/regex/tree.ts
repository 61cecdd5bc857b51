// What the parser of each syntax makes of a pattern.
import type { ByteSet } from '../../scan/bytes.js';

export const enum Assertion {
  LineStart,
  /** Not behind the newline that ends the text. */
  InnerLineStart,
  LineEnd,
  /** At the end of the text, or before the newline that ends it. */
  LastLineEnd,
  TextStart,
  TextEnd,
  WordStart,
  WordEnd,
  WordEdge,
  NoWordEdge,
}

export interface Repeat {
  readonly type: 'repeat';
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly isLazy?: boolean;
}

export interface Lookaround {
  readonly type: 'lookaround';
  readonly body: Node;
  /** For a lookbehind, how far back its body can begin. */
  readonly behind: number | undefined;
  readonly isNegated: boolean;
}

export type Node =
  | { readonly type: 'set'; readonly set: ByteSet; readonly literal?: string }
  | { readonly type: 'assertion'; readonly assertion: Assertion }
  | { readonly type: 'sequence' | 'choice'; readonly items: readonly Node[] }
  | { readonly type: 'group'; readonly body: Node; readonly index: number }
  | { readonly type: 'atomic'; readonly body: Node }
  | { readonly type: 'backreference'; readonly index: number; readonly ignoresCase: boolean }
  /** `\K`: the match counts as beginning here. */
  | { readonly type: 'restart' }
  | Repeat
  | Lookaround;

export interface Parsed {
  readonly tree: Node;
  readonly groups: number;
}

/** The message says what is wrong with the pattern. */
export class PatternError extends Error {}

export const MAX_DEPTH = 200;
const MAX_REPEAT = 32767;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new PatternError(`groups nest deeper than the limit of ${MAX_DEPTH}`);
}

export function checkCount(min: number, max: number): void {
  if (min > max || (max === Number.POSITIVE_INFINITY ? min : max) > MAX_REPEAT)
    throw new PatternError('a count in braces is out of range');
}
