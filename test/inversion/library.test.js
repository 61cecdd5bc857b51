// The standard modules beyond the Prelude: forwards against GHC, and backwards.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Loader } from '../../src/inversion/check/loader.ts';
import { answers, evaluated, inGhc, LIBRARY, moduleOf } from '../support/inversion.js';
import { ROOT, testWith } from '../support/run.js';

const STANDARD = path.join(ROOT, 'test/inversion/Standard.hs');
const SAMPLES = 5;

const small = fc.integer({ min: -9, max: 9 });
const list = (maxLength) => fc.array(small, { maxLength, size: 'max' });
const string = (letters, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength, size: 'max' });
const input = fc.tuple(
  list(16),
  list(8),
  small,
  fc.integer({ min: -1, max: 6 }),
  string("aaabbB, '\néß", 0, 14),
  string('aab', 1, 2),
  fc.integer({ min: -800, max: 800 }).map((n) => n / 8),
);
const EDGES = [
  [[], [], 0, 0, '', 'a', 0],
  [[1], [1], 1, 1, 'aaa', 'aa', 9.96],
];

testWith('ghc')('GHC gives the same values on random input', { timeout: 120_000 }, async () => {
  const inputs = [...EDGES, ...fc.sample(fc.noBias(input), { seed: 1, numRuns: SAMPLES })];
  const tuples = inputs.map((parts) => `(${parts.map((part) => JSON.stringify(part))})`);
  const expression = `map calls [${tuples}]`;
  const calls = fs.readFileSync(STANDARD, 'utf8').match(/(?<=^ {2}[[,] )show.*/gm);
  // What `show` gives is ASCII, so showing it again gives JSON.
  const labelled = (text) =>
    JSON.parse(text).flatMap((values, i) => values.map((value, j) => `${calls[j]} at ${tuples[i]} = ${value}`));
  const expected = labelled(inGhc(STANDARD, [expression])[0]);
  expect(expected).toHaveLength(calls.length * inputs.length);
  expect(labelled(await evaluated(STANDARD, expression))).toEqual(expected);
});

testWith('ghc')("no module offers a value that GHC's lacks, which could clash with a user's own", () => {
  const modules = [...fs.readFileSync(STANDARD, 'utf8').matchAll(/^import (?:qualified )?(\S+)/gm)].map(([, m]) => m);
  const imports = [...new Set([...modules, 'Prelude', 'Data.Ix', 'Data.Text.IO'])]
    .map((name) => `import qualified ${name}\n`)
    .join('');
  const offered = new Loader(LIBRARY).load(moduleOf(imports)).values.entries.keys();
  // GHC 9.0 lacks this one, but programs may count on it.
  const names = [...offered].filter((name) => name !== 'Control.Monad.<$>');
  expect(names.length).toBeGreaterThan(1000);
  // Quoting a name needs no type for it.
  const quoted = names.map((name) => (/[\w']$/.test(name) ? ` '${name}` : ` '(${name})`));
  const file = moduleOf(
    `{-# LANGUAGE TemplateHaskellQuotes #-}\nmodule M where\nimport Prelude\n${imports}names = [${quoted}]\n`,
  );
  expect(inGhc(file, ['length names'])).toEqual([String(names.length)]);
});

describe('backwards', () => {
  const file = () =>
    moduleOf(`import Data.Array
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as N
import qualified Data.Map.Strict as M
import Data.Monoid
import Data.Ord
import qualified Data.Set as S
import qualified Data.Text as T
import Data.Void
import Numeric
import Tagsmith.Inversion
data Unshown = Unshown T.Text (Down Bool) (M.Map Int Bool) (S.Set Int) (Array Int Char)
data Named = Named T.Text Bool
data Value = Flag Bool | Table (M.Map Int Value) deriving Show
render (Flag b) = show b
render (Table m) = '{' : show (M.toList m)
names = M.fromList (zip [1 :: Int ..] (words "one two three two"))
sources :: Invertible a => (a -> Bool) -> [a]
sources f = inv f True
`);

  test.each([
    ['(names M.!)', '"two"', ['2', '4']],
    ['\\k -> k < 7 && M.lookupLE k names == Just (4, "two")', 'True', ['4', '5', '6']],
    ['\\k -> M.delete k names', 'M.fromList [(4, "two"), (3, "three"), (1, "one")]', ['2']],
    ['\\k v -> M.insert k v names', 'M.insert 0 "zero" names', ['(0,"zero")']],
    // The six orders give trees of different shapes.
    ['\\a b c -> S.fromList [a, b, c, 4]', 'S.fromList [4, 3, 2, 1 :: Int]', 6],
    ['\\b -> M.singleton b (not b)', 'M.fromList [(True, _)]', ['(True,False)']],
    ['\\b -> (b, S.fromList [b, True])', '(False, _)', ['(False,fromList [False,True])']],
    ['\\b -> (b, S.fromList "ba")', '(True, _)', ['(True,fromList "ab")']],
    ['S.member True', 'True', ['fromList [True]', 'fromList [False,True]']],
    ['const () :: S.Set Bool -> ()', '()', 4],
    ['M.elems :: M.Map Bool Int -> [Int]', '[7]', ['fromList [(False,7)]', 'fromList [(True,7)]']],
    ['render', '"True"', ['Flag True']],
    ['(listArray ((0, 0), (1, 2)) "abcabc" !)', "'c'", ['(0,2)', '(1,2)']],
    ['\\i c -> listArray (1, 3 :: Int) "abc" // [(i, c)]', 'listArray (1, 3) "axc"', ["(2,'x')"]],
    ['\\n -> T.pack (show (n :: Int))', 'T.pack "-120"', ['-120']],
    ['T.append', 'T.pack "ab"', ['("","ab")', '("a","b")', '("ab","")']],
    ['T.splitOn (T.pack ", ")', 'map T.pack ["a", "b,c"]', ['"a, b,c"']],
    ['\\(Named t b) -> T.pack (show b) <> t', 'T.pack "Truex"', ['Named "x" True']],
    ["\\t -> [c >= '\\xD7FF' && c <= '\\xD801' | c <- T.unpack t]", '[True]', ['"\\55295"']],
    ['N.toList', '"ab"', ['\'a\' :| "b"']],
    ['\\n -> getSum (foldMap Sum [n, 2 :: Integer])', '5', ['3']],
    ['\\n -> showIntAtBase 2 ("01" !!) (n :: Int) ""', '"1101"', ['13']],
    ['either (const 1) (absurd :: Void -> Int) :: Either () Void -> Int', '1', ['Left ()']],
  ])('%s gives %s', async (fn, result, expected) => {
    const found = await answers(file(), fn, result);
    if (typeof expected === 'number') expect([found.length, new Set(found).size]).toEqual([expected, expected]);
    else expect(found.toSorted()).toEqual(expected.toSorted());
  });

  test.each([
    ['M.size . fst :: (M.Map Int Int, ()) -> Int', '2'],
    ['bounds :: Array Int () -> (Int, Int)', '(0, 1)'],
    ['const () :: (S.Set Bool, ()) -> ()', '()'],
    ['\\() -> length (sources (S.member True))', '2'],
  ])('%s is refused, and not given a tree that is out of order', async (fn, result) => {
    await expect(answers(file(), fn, result)).rejects.toThrow('this Map, Set or Array cannot be searched for');
  });

  test.each([
    'M.size (M.insert 1 undefined M.empty)',
    'M.size (M.map (const undefined) names)',
    'M.size (M.adjust undefined 1 names)',
    'names M.! 5',
    'S.findMin (S.fromList "")',
    'listArray (0, 2) "ab" ! 2',
    'listArray ((0, 0), (1, 1)) "abcd" ! (0, 2)',
    'bounds (array (0, 1) [(2, ())])',
    'length (T.splitOn T.empty T.empty)',
  ])('%s is an error, and so no answer', async (expression) => {
    expect(await answers(file(), `\\b -> b || seq (${expression}) True`, 'True')).toEqual(['True']);
  });

  test('a type without Show is printed as if it were derived', async () => {
    const fields = '(T.pack "a") (Down True) (M.singleton 1 True) (S.singleton 2) (listArray (0, 0) "x")';
    expect(await evaluated(file(), `Unshown ${fields}`)).toBe(
      'Unshown "a" (Down True) (fromList [(1,True)]) (fromList [2]) (array (0,0) [(0,\'x\')])',
    );
  });
});
