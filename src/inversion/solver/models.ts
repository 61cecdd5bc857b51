// Looks for values that satisfy some constraints, by splitting ranges and propagating.

import {
  has,
  INFINITE,
  isEmpty,
  isPoint,
  max,
  min,
  negate,
  plus,
  type Range,
  range,
  widthOf,
} from '../numbers/ranges.js';
import { Domains, isHole } from './domains.js';
import { solveAsSets } from './finite.js';
import { firstChoice, type Model, type Problem, type Verdict } from './problems.js';
import { wrappedRoots } from './residues.js';
import type { Term } from './terms.js';
import { solveAsVectors } from './vectors.js';

/** An endless range is searched no further out than this. */
const HORIZON = 2n ** 256n;

/** Cuts a range in two, the nearer to zero first. Far out the steps grow, so that small values are tried early. */
function halves(whole: Range): Range[] {
  if (isEmpty(whole)) return [];
  if (whole.lo < 0n)
    return whole.hi <= 0n ? halves(negate(whole)).map(negate) : [range(0n, whole.hi), range(whole.lo, -1n)];
  const lo = whole.lo as bigint;
  const middle = min(2n * lo + 8n, typeof whole.hi === 'number' ? INFINITE : (lo + whole.hi) / 2n);
  return [range(lo, middle), range(plus(middle, 1n), whole.hi)].filter((part) => !isEmpty(part));
}

/** Whether some of the constraints order their terms in a circle, as x < y, y < z and z < x do. Bellman and Ford. */
function hasCircle(constraints: readonly Term[]): boolean {
  const edges = constraints
    .filter(({ op, factors }) => op === 'sum' && factors.length === 2 && factors[0] === 1n && factors[1] === -1n)
    .flatMap(({ args: [a, b], value: { range: bounds } }) => [
      { from: b, to: a, length: bounds.hi },
      { from: a, to: b, length: -bounds.lo },
    ]);
  const distances = new Map(edges.map(({ from }) => [from, 0n]));
  for (let round = 0; round <= distances.size; round++) {
    let hasChanged = false;
    for (const { from, to, length } of edges) {
      const distance = plus(distances.get(from) as bigint, length);
      if (distance >= (distances.get(to) as bigint)) continue;
      distances.set(to, distance as bigint);
      hasChanged = true;
    }
    if (!hasChanged) return false;
  }
  return true;
}

export function satisfies(model: Model, { constraints }: Problem): boolean {
  const domains = new Domains();
  for (const [symbol, value] of model) domains.narrowed.set(symbol, range(value));
  return constraints.every((constraint) => !isEmpty(domains.rangeOf(constraint)));
}

export function findModel(problem: Problem, work: number): Verdict {
  const bySets = solveAsSets(problem, work);
  if (bySets) return bySets;
  const { symbols, constraints } = problem;
  const modelIn = (domains: Domains): Model =>
    new Map(symbols.map((each) => [each, firstChoice(each, domains.rangeOf(each))]));
  const budget = { work };
  const root = new Domains(budget);
  const guess = modelIn(root);
  if (satisfies(guess, problem)) return guess;
  if (hasCircle(constraints)) return 'unsatisfiable';
  const [only, other] = symbols;
  const roots = other ? undefined : wrappedRoots(only, constraints);
  if (roots) {
    const possible = roots.filter((value) => has(only.value.range, value) && !isHole(only.value, value));
    return (
      possible.map((value) => new Map([[only, value]])).find((model) => satisfies(model, problem)) ?? 'unsatisfiable'
    );
  }

  const byBits = solveAsVectors(problem, work);
  if (typeof byBits === 'string' ? byBits === 'unsatisfiable' : satisfies(byBits, problem)) return byBits;

  const pending = [{ parent: root, symbol: symbols[0], part: root.rangeOf(symbols[0]) }];
  let isExhaustive = true;
  for (let next = pending.pop(); next; next = pending.pop()) {
    budget.work -= symbols.length;
    if (budget.work < 0) return 'undecided';
    const domains = new Domains(budget, next.parent);
    if (!domains.narrow(next.symbol, next.part) || !domains.propagate()) continue;
    const open = symbols.filter((each) => !isPoint(domains.rangeOf(each)));
    if (open.length === 0) {
      const model = modelIn(domains);
      if (satisfies(model, problem)) return model;
      continue;
    }
    const symbol = open.reduce((a, b) => (widthOf(domains.rangeOf(b)) < widthOf(domains.rangeOf(a)) ? b : a));
    const whole = domains.rangeOf(symbol);
    if (max(whole.lo, -whole.hi) > HORIZON) {
      isExhaustive = false;
      continue;
    }
    const value = firstChoice(symbol, whole);
    const [above, below] = [halves(range(value + 1n, whole.hi)), halves(range(whole.lo, value - 1n))];
    for (const part of [below[1], above[1], below[0], above[0], range(value)]) {
      if (part) pending.push({ parent: domains, symbol, part });
    }
  }
  return isExhaustive ? 'unsatisfiable' : 'undecided';
}
