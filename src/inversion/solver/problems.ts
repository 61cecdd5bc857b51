// What the ways of finding a model have in common.

import { has, isPoint, nearestZero, type Range } from '../numbers/ranges.js';
import { isHole } from './domains.js';
import type { Term } from './terms.js';

/** Open symbols and the constraints that join them. Nothing outside bears on them. */
export interface Problem {
  readonly symbols: readonly Term[];
  readonly constraints: readonly Term[];
}

export type Model = ReadonlyMap<Term, bigint>;
export type Verdict = Model | 'unsatisfiable' | 'undecided';

export function problemAround(term: Term): Problem {
  const symbols = new Set(term.open());
  const constraints = new Set<Term>();
  for (const symbol of symbols) {
    for (let rest = symbol.value.watchers; rest; rest = rest.tail) {
      if (constraints.has(rest.head)) continue;
      constraints.add(rest.head);
      for (const other of rest.head.symbols) if (other !== symbol && !isPoint(other.value.range)) symbols.add(other);
    }
  }
  return { symbols: [...symbols], constraints: [...constraints] };
}

/** The symbol's last value if it can still have that, and else the one nearest to zero. */
export function firstChoice({ value: facts }: Term, among: Range): bigint {
  const isPossible = (value: bigint): boolean => has(among, value) && !isHole(facts, value);
  if (facts.hint !== undefined && isPossible(facts.hint)) return facts.hint;
  const centre = nearestZero(among);
  for (let distance = 0n; ; distance++) {
    if (isPossible(centre + distance)) return centre + distance;
    if (isPossible(centre - distance)) return centre - distance;
  }
}
