// Unknown bits. Random functions are run backwards, and the answers compared with a trial of every argument.
import path from 'node:path';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { answers, moduleOf, preimageIn } from '../support/inversion.js';

const solvers = vi.hoisted(() => ({ own: true, asked: 0 }));
afterEach(() => Object.assign(solvers, { own: true, asked: 0 }));

vi.mock('../../src/inversion/solver/models.ts', async (original) => {
  const real = await original();
  const findModel = (problem, work) =>
    solvers.own || problem.constraints.length === 0 ? real.findModel(problem, work) : 'undecided';
  return { ...real, findModel };
});

vi.mock('../../src/inversion/solver/z3.ts', async (original) => {
  const real = await original();
  const askZ3 = (question) => {
    solvers.asked++;
    return real.askZ3(question);
  };
  return { ...real, askZ3 };
});

const TYPES = ['Word8', 'Int8', 'Word32', 'Int16', 'Word64', 'Int', 'Integer'];
const oneOf = (words) => fc.constantFrom(...words.split(' '));
const form = (write, ...parts) => fc.tuple(...parts).map((values) => `(${write(...values)})`);

const { number } = fc.letrec((tie) => ({
  number: fc.oneof(
    { maxDepth: 4, depthSize: 'xlarge' },
    oneOf('x y x y x y 1 6 15 0x5a (-4) (-77) 0x9e3779b97f4a7c15'),
    ...Array(3).fill(
      form((a, op, b) => `${a} ${op} ${b}`, tie('number'), oneOf('.&. .|. `xor` `xor` + - *'), tie('number')),
    ),
    form(
      (f, a, count) => `${f} ${a} ${count}`,
      oneOf('shiftL shiftR shiftR rotateL rotateR setBit clearBit div quot mod rem'),
      tie('number'),
      oneOf('1 2 3 4 7 31'),
    ),
    form((f, a) => `${f} ${a}`, oneOf('complement negate ones'), tie('number')),
    form((a, type) => `fromIntegral (fromIntegral (t ${a}) :: ${type})`, tie('number'), fc.constantFrom(...TYPES)),
    form((a, i, b) => `if testBit (t ${a}) ${i} then ${b} else y`, tie('number'), oneOf('0 2 7'), tie('number')),
    form((a, op, b) => `if t ${a} ${op} ${b} then x else y`, tie('number'), oneOf('< == >='), tie('number')),
  ),
}));

/** The arguments lie on both sides of zero, or of the middle of an unsigned type. */
async function expectExactInverses(count, reach) {
  const bodies = fc.sample(fc.noBias(number), { seed: 1, numRuns: count });
  for (const [i, body] of bodies.entries()) {
    const type = TYPES[i % TYPES.length];
    const file = moduleOf(`import Data.Bits
import Data.Int
import Data.Word
t, ones :: ${type} -> ${type}
t = id
ones = fromIntegral . popCount
(lo, hi) = let middle = ${type.startsWith('Word') ? 'maxBound `div` 2' : 't 0'} in (t middle - ${reach}, t middle + ${reach})
f x y | all (\\n -> lo <= n && n <= hi) [x, y] = t ${body}
`);
    const { result, expected } = await preimageIn(file, '[(f x y, (x, y)) | x <- [lo .. hi], y <- [lo .. hi]]', i);
    expect((await answers(file, 'f', result)).sort(), `${body} :: ${type} = ${result}`).toEqual(expected.sort());
  }
}

describe('random operations on bits', () => {
  test('our solver finds exactly the arguments that give a result', async () => {
    await expectExactInverses(14, 5);
    expect(solvers.asked).toBe(0);
  });

  test('so does Z3', async () => {
    solvers.own = false;
    await expectExactInverses(7, 1);
    expect(solvers.asked).toBeGreaterThan(5);
  });
});

test.each([
  ['xorshift64', '1082269761', '1'],
  ['splitMix', '0xe220a8397b1dcdaf', '11400714819323198485'],
  ['\\a b c d -> crc32 [49, 50, 51, a, b, c, d, 56, 57]', '0xcbf43926', '(52,53,54,55)'],
])('%s gives %s without Z3', async (fn, result, expected) => {
  expect(await answers(path.join(import.meta.dirname, 'Codecs.hs'), fn, result)).toEqual([expected]);
  expect(solvers.asked).toBe(0);
});
