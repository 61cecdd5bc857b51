// Unknown numbers. Random functions are run backwards, and the answers compared with a trial of every argument.
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { answers, evaluated, inGhc, moduleOf, preimageIn } from '../support/inversion.js';
import { testWith } from '../support/run.js';

const solvers = vi.hoisted(() => ({ own: true, z3: true, asked: 0 }));
afterEach(() => Object.assign(solvers, { own: true, z3: true, asked: 0 }));

vi.mock('../../src/inversion/solver/models.ts', async (original) => {
  const real = await original();
  const findModel = (problem, work) =>
    solvers.own || problem.constraints.length === 0 ? real.findModel(problem, work) : 'undecided';
  return { ...real, findModel };
});

vi.mock('../../src/inversion/solver/z3.ts', async (original) => {
  const real = await original();
  const askZ3 = async (question) => {
    solvers.asked++;
    return solvers.z3 ? real.askZ3(question) : 'absent';
  };
  return { ...real, askZ3 };
});

const { number: arithmetic } = fc.letrec((tie) => ({
  number: fc.oneof(
    { maxDepth: 3, depthSize: 'large' },
    fc.constantFrom('x', 'y', 'x', 'y', '2', '3', '(-1)', '(-4)', '0', '4611686018427387905'),
    ...Array(3).fill(
      fc
        .tuple(
          tie('number'),
          fc.constantFrom(...'+ - * + - * `div` `mod` `quot` `rem` `min`'.split(' ')),
          tie('number'),
        )
        .map((parts) => `(${parts.join(' ')})`),
    ),
    fc.tuple(fc.constantFrom('abs', 'negate', 'signum'), tie('number')).map((parts) => `(${parts.join(' ')})`),
    fc
      .tuple(tie('number'), fc.constantFrom('<', '<=', '==', '/=', '>'), tie('number'), tie('number'))
      .map(([a, op, b, c]) => `(if ${a} ${op} ${b} then ${c} else y)`),
  ),
}));

/** A module of functions on the square from -reach to reach, which are 77 where they would divide by zero. */
function functionsOf(bodies, reach) {
  const definitions = bodies.map((body, i) => {
    const type = i % 2 === 0 ? 'Int' : 'Integer';
    return `f${i} :: ${type} -> ${type} -> ${type}\nf${i} x y | all (\\n -> -${reach} <= n && n <= ${reach}) [x, y] = ${body}\n`;
  });
  const safe = ['div', 'mod', 'quot', 'rem'].map((op) => `${op} a b = if b == 0 then 77 else Prelude.${op} a b\n`);
  return moduleOf(
    `import Prelude hiding (div, mod, quot, rem)\nimport qualified Prelude\n${safe.join('')}${definitions.join('')}`,
  );
}

const tableOf = (i, reach) => `[(f${i} x y, (x, y)) | x <- [-${reach} .. ${reach}], y <- [-${reach} .. ${reach}]]`;
const bodies = (count) => fc.sample(fc.noBias(arithmetic), { seed: 1, numRuns: count });

async function expectExactInverses(count, reach) {
  const all = bodies(count);
  const file = functionsOf(all, reach);
  for (const [i, body] of all.entries()) {
    const { result, expected } = await preimageIn(file, tableOf(i, reach), i);
    expect((await answers(file, `f${i}`, result)).sort(), `${body} = ${result}`).toEqual(expected.sort());
  }
}

describe('random arithmetic', () => {
  test('propagation finds exactly the arguments that give a result', async () => {
    await expectExactInverses(40, 6);
    expect(solvers.asked).toBe(0);
  });

  test('so does Z3', async () => {
    solvers.own = false;
    await expectExactInverses(12, 2);
    expect(solvers.asked).toBeGreaterThan(10);
  });

  testWith('ghc')('GHC computes the same', async () => {
    const file = functionsOf(bodies(20), 3);
    const tables = Array.from({ length: 20 }, (_, i) => tableOf(i, 3));
    const ours = [];
    for (const table of tables) ours.push(await evaluated(file, table));
    expect(ours).toEqual(inGhc(file, tables));
  });
});

const CASES = [
  ['\\x -> x + x + 1 :: Int', '4', []],
  ['\\x -> x + 1 < (x :: Int)', 'True', ['9223372036854775807']],
  ['abs :: Int -> Int', 'minBound', ['-9223372036854775808']],
  ['\\x -> x * x * x - x :: Integer', '990', ['10']],
  ['\\a b c -> a < b && b < c && c < (a :: Integer)', 'True', []],
  ['\\a b -> a > 1 && a <= b && a * b == (391 :: Integer)', 'True', ['(17,23)']],
  ['\\n -> (n `quot` 5, n `rem` 5) :: (Integer, Integer)', '(-3,-2)', ['-17']],
  ['\\d -> d > -9 && d < 9 && 12 `div` d == (-3 :: Int)', 'True', ['-4', '-5']],
  ["\\c -> isUpper c && c < 'C'", 'True', ["'A'", "'B'"]],
  ['\\c -> c < maxBound && toLower c == c && toUpper c == chr 1046', 'True', ["'\\1078'"]],
  ['\\x -> x + 1 :: Double', '4', ['3.0', '3.0000000000000004']],
  ['\\x -> x * x :: Float', '2.25', ['1.5', '-1.5']],
  ['negate :: Double -> Double', '0', ['0.0', '-0.0']],
  ['\\x -> x /= (x :: Float)', 'True', ['NaN']],
  ['\\x -> x > 1 && x < (1.0000002 :: Float)', 'True', ['1.0000001']],
];

describe.each([
  ['our solver', true],
  ['Z3', false],
])('%s', (_, own) => {
  test.each(CASES)('%s gives %s', async (fn, result, expected) => {
    solvers.own = own;
    expect((await answers(moduleOf('import Data.Char'), fn, result)).sort()).toEqual(expected.toSorted());
  });
});

test.each([
  ['\\x -> x * x :: Int', '9', ['3', '-3', '9223372036854775805', '-9223372036854775805']],
  ['\\x -> x / 2 + 1 :: Double', '4', ['6.0', '6.000000000000001']],
  ['\\n -> fromIntegral (n :: Int) / 4', '2.25', ['9']],
])('%s gives %s without Z3, which is slow at that', async (fn, result, expected) => {
  expect((await answers(moduleOf(''), fn, result)).sort()).toEqual(expected.toSorted());
  expect(solvers.asked).toBe(0);
});

test('without Z3, what it would have decided is reported', async () => {
  solvers.z3 = false;
  expect(await answers(moduleOf(''), '\\x y z -> x ^ 3 + y ^ 3 + z ^ 3', '33')).toEqual(['undecided']);
});
