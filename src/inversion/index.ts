// The public face of `tagsmith/inversion`.
import { answersTo } from './client.js';
import { type Answer, type Limits, type Options, STRATEGIES, type Strategy } from './protocol.js';

export { type Budget, BudgetError, InversionError, type Position } from './errors.js';
export type { Answer, Limits, Strategy };

export interface InvertOptions extends Options {
  /** Haskell expressions for some of the arguments, by their numbers from 1. */
  readonly fixed?: Readonly<Record<number, string>> | undefined;
  /** Leaves the unknowns that nothing determines as `var 1`, `var 2` and so on, and does not enumerate them. */
  readonly free?: boolean | undefined;
  readonly search?: Strategy | undefined;
  /** The threads of a parallel search. By default, one for each core. */
  readonly jobs?: number | undefined;
}

/**
 * Lists the arguments at which a function of the module gives the result. Both are Haskell expressions. Leaving the
 * loop ends the search. Throws an `InversionError` for bad input, and a `BudgetError` behind the answers if the search
 * was cut short.
 */
export function invert(
  file: string,
  fn: string,
  result: string,
  options: InvertOptions = {},
): AsyncGenerator<Answer, void> {
  const { fixed = {}, free = false, search = STRATEGIES[0], jobs } = options;
  if (!STRATEGIES.includes(search)) throw new TypeError(`search must be one of ${STRATEGIES.join(', ')}`);
  if (jobs !== undefined && !(Number.isInteger(jobs) && jobs > 0))
    throw new TypeError('jobs must be a whole number from 1');
  return answersTo(file, { kind: 'invert', fn, result, fixed, free, strategy: search }, options, jobs);
}

/** Evaluates an expression in the module's scope, and returns what `show` gives for it. */
export async function evaluate(file: string, expression: string, options: Options = {}): Promise<string> {
  let text = '';
  for await (const answer of answersTo(file, { kind: 'evaluate', expression }, options)) text = answer.text;
  return text;
}
