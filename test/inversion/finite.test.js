// The solver for symbols with few values, against a trial of every assignment.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { World } from '../../src/inversion/machine/world.ts';
import { ALL, range } from '../../src/inversion/numbers/ranges.ts';
import { sum } from '../../src/inversion/solver/algebra.ts';
import { solveAsSets } from '../../src/inversion/solver/finite.ts';
import { satisfies } from '../../src/inversion/solver/models.ts';
import { cliquesOf, crowdAmong } from '../../src/inversion/solver/pigeonholes.ts';
import { NO_FACTS, Term } from '../../src/inversion/solver/terms.ts';

const listOf = (items) => items.reduce((tail, head) => ({ head: BigInt(head), tail }), undefined);
const boundOf = (value, endless) => (value === undefined ? endless : BigInt(value));

/** Each symbol is given as its values in order, and each constraint bounds the difference of two or has holes in it. */
function problemOf(valueLists, differences) {
  const world = new World();
  const symbols = valueLists.map((values) => {
    const symbol = Term.symbol(world, 'integer', range(BigInt(values[0]), BigInt(values.at(-1))));
    const all = Array.from({ length: values.at(-1) - values[0] }, (_, i) => values[0] + i);
    symbol.value = { ...symbol.value, holes: listOf(all.filter((value) => !values.includes(value))) };
    return symbol;
  });
  const constraints = differences.map(({ a, b, lo, hi, holes }) => {
    const term = sum([
      [1n, symbols[a]],
      [-1n, symbols[b]],
    ]);
    term.value = { ...NO_FACTS, range: range(boundOf(lo, ALL.lo), boundOf(hi, ALL.hi)), holes: listOf(holes) };
    return term;
  });
  return { symbols, constraints };
}

function isSolvable(valueLists, differences, chosen = []) {
  const holds = ({ a, b, lo = -99, hi = 99, holes }) => {
    const difference = chosen[a] - chosen[b];
    return b >= chosen.length || (lo <= difference && difference <= hi && !holes.includes(difference));
  };
  if (!differences.every(holds)) return false;
  return valueLists[chosen.length]?.some((value) => isSolvable(valueLists, differences, [...chosen, value])) ?? true;
}

const pairsOf = (count) =>
  Array.from({ length: count }, (_, b) => Array.from({ length: b }, (_, a) => ({ a, b }))).flat();
const rarely = (arbitrary) => fc.oneof({ weight: 7, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });

test.each([
  ['crowded', 7, [-2, -1, 0, 1, 2, 3, 4], [0, 0, 0, 0, 0, 0, 0, 1]],
  ['far apart', 4, [-15, -14, 0, 14, 15], [-30, -29, -15, -1, 0, 1, 14, 29, 30]],
])('random problems whose values are %s', (_, count, values, distances) => {
  const distance = fc.constantFrom(...distances);
  const difference = fc.record({
    lo: rarely(distance),
    hi: rarely(distance),
    holes: fc.array(distance, { minLength: 1, maxLength: 3 }),
  });
  const pairs = pairsOf(count);
  const problems = fc.tuple(
    fc.array(fc.subarray(values, { minLength: values.length - 3 }), { minLength: count, maxLength: count }),
    fc.array(difference, { minLength: pairs.length, maxLength: pairs.length }),
  );
  const outcomes = fc.sample(fc.noBias(problems), { seed: 1, numRuns: 400 }).map(([valueLists, facts]) => {
    const differences = facts.map((each, i) => ({ ...each, ...pairs[i] }));
    const problem = problemOf(valueLists, differences);
    const verdict = solveAsSets(problem, 1e6);
    if (!isSolvable(valueLists, differences)) expect(verdict).toBe('unsatisfiable');
    else {
      expect(satisfies(verdict, problem)).toBe(true);
      expect(problem.symbols.every((symbol, i) => valueLists[i].includes(Number(verdict.get(symbol))))).toBe(true);
    }
    return verdict === 'unsatisfiable';
  });
  expect(new Set(outcomes).size).toBe(2);
});

test('twenty symbols that differ do not fit into nineteen values, though their ranges begin apart', () => {
  const valueLists = Array.from({ length: 20 }, (_, i) => Array.from({ length: 19 - (i % 3) }, (_, k) => k + (i % 3)));
  const differences = pairsOf(20).map((pair) => ({ ...pair, holes: [0] }));
  expect(solveAsSets(problemOf(valueLists, differences), 20_000)).toBe('unsatisfiable');
  expect(solveAsSets(problemOf(valueLists, differences), 10)).toBe('undecided');
});

test('a crowd is found just where the sets have no distinct bits', () => {
  expect(crowdAmong([0b011, 0b001, 0b110])).toBeUndefined();
  expect(crowdAmong([0b011, 0b1100, 0b001, 0b010]).sort()).toEqual([0, 2, 3]);
});

test('cliques cover the triangles', () => {
  const neighbours = [[1, 2], [0, 2, 3], [0, 1, 3], [1, 2, 4], [3]].map((each) => new Set(each));
  expect(cliquesOf(neighbours).map((clique) => clique.sort().join(''))).toEqual(['012', '123']);
});
