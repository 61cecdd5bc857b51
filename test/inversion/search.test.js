// Narrowing, the orders of search, and searches inside searches.
import { describe, expect, test } from 'vitest';
import { answers, evaluated, moduleOf } from '../support/inversion.js';

const SOURCE = `
import Tagsmith.Inversion
data Nat = Z | S Nat deriving (Eq, Show)
data Colour = Red | Green | Blue deriving (Eq, Show)
data Hidden = Leaf Int | Hidden :& Char | Record { field :: Double }
newtype Loud = Loud Bool
instance Show Loud where show (Loud b) = if b then "YES" else "NO"
data Void

isShort xs = case xs of { [] -> True; [_] -> True; [_, _] -> True; _ -> False }
countTrue :: [Bool] -> Nat
countTrue [] = Z
countTrue (b : bs) = if b then S (countTrue bs) else countTrue bs
exactly :: Int -> [a] -> Bool
exactly n [] = n == 0
exactly n (_ : xs) = n > 0 && exactly (n - 1) xs
ones xs | exactly 9 xs = countTrue xs

spin Z = spin Z
spin (S Z) = length [1 ..] > 0
spin (S (S Z)) = sum [1 .. 50000] > 0
spin (S (S (S _))) = False
spinInside (spin n) = n

data Walk = West Walk | Stop | East Walk deriving (Eq, Show)
turns (West w) = 'w' : turns w
turns Stop = ""
turns (East w) = 'e' : turns w
isMiddle w = reverse (turns w) == "wewew"
digits a b c = all (\\n -> 0 <= n && n <= (5 :: Int)) [a, b, c]
products a b c = digits a b c && (if a < b then a * c + b * c > 6 else b * c - a * c < -2 || a * c + b * c == 8)

lastOf (_ ++ [x]) = x
initOf (xs ++ [_]) = xs
shouts (_ ++ "!") = True
shouts _ = False
isDoubled (twice _) = True
isDoubled _ = False
twice xs = xs ++ xs
endsLikeStart (same x : _ ++ [y]) = x == y
same :: Colour -> Colour
same c = c
endsInRed (isRedLast _) = ()
isRedLast xs = lastOf xs == Red
loose (const () x) = not x
anything :: [a] -> [a]
anything xs = weakInv (const ()) () : xs
described :: Invertible a => [a] -> [a]
described xs = take 2 (inv (const ()) ()) ++ xs
splitCount xs = length (inv (++) xs)
`;
const ask = (...args) => answers(moduleOf(SOURCE), ...args);
const value = (expression) => evaluated(moduleOf(SOURCE), expression);

describe('unknowns', () => {
  test.each([
    ['fst', 'Red', { fixed: { 1: '(a, not b)' } }, ['(Red,False)', '(Red,True)']],
    ['(,)', '(x, x)', { fixed: { 1: 'Blue' } }, ['(Blue,Blue)']],
    ['(,)', '(var 1, Just _)', { fixed: { 1: 'True', 2: 'Just (var 1)' } }, ['(True,True)']],
    ['id', 'Just x', { fixed: { 1: 'Just x' }, free: true }, ['var 1']],
    ['id', 'S x', { fixed: { 1: 'x' } }, []],
    ['tail', 'x', { fixed: { 1: '[True, undefined]' } }, []],
    ['not', 'True', { fixed: { 1: 'False' } }, ['()']],
    ['head', 'Z', { free: true }, ['Z : var 1']],
    ['\\(a, b) -> a > 8 && a < (10 :: Int)', 'True', { free: true }, ['(9,var 1)']],
    ['const () :: Integer -> ()', '()', { take: 5 }, ['0', '1', '-1', '2', '-2']],
    ['const () :: Maybe Void -> ()', '()', {}, ['Nothing']],
    ['\\(Loud b) -> b', '_', {}, ['(NO,False)', '(YES,True)']],
    ['id', "[Leaf (-1) :& '\\'', Record 1.5]", {}, ["[Leaf (-1) :& '\\'',Record {field = 1.5}]"]],
    ['+', '3', { fixed: { 2: '5' } }, ['-2']],
  ])('%s gives %s with %j', async (fn, result, options, expected) => {
    expect(await ask(fn, result, options)).toEqual(expected);
  });

  test.each([
    ['Z', 'Z', {}, '<function>:1:1: Z is not a function'],
    ['not', 'True', { fixed: { 2: 'True' } }, 'not has no argument 2'],
    ['not', "'x'", {}, '<result>:1:1: expected the type Bool, but found Char'],
    ['map', '[True]', {}, 'argument 1 has the type t0 -> Bool'],
    ['map', '[True]', { fixed: { 1: 'nott' } }, '<argument 1>:1:1: nott is not in scope'],
    ['(+ 1)', '2 :: Rational', {}, 'a Ratio cannot be searched for'],
  ])('%s at %s with %j is refused', async (fn, result, options, message) => {
    await expect(ask(fn, result, options)).rejects.toThrow(message);
  });
});

describe('strategies', () => {
  const BY_DEPTH = ['[]', '[False]', '[True]', '[False,False]', '[False,True]', '[True,False]', '[True,True]'];
  const short = (strategy) => ask('isShort :: [Bool] -> Bool', 'True', { strategy });

  test.each(['breadth-first', 'iterative-deepening'])('%s goes by depth', async (strategy) => {
    expect(await short(strategy)).toEqual(BY_DEPTH);
  });

  test('depth-first goes from left to right', async () => {
    const by = (strategy) => ask('\\a b c -> a || b && c', 'True', { strategy, free: true });
    expect(await by('depth-first')).toEqual(['(False,True,True)', '(True,var 1,var 2)']);
    expect(await by('breadth-first')).toEqual(['(True,var 1,var 2)', '(False,True,True)']);
  });

  const FAIR = ['breadth-first', 'iterative-deepening', 'parallel', 'concurrent'];

  test.each(FAIR)('%s is not starved by loops', async (strategy) => {
    expect(await ask('spin', 'True', { strategy, take: 1 })).toEqual(['S (S Z)']);
  });

  test.each(FAIR)('%s is not starved by endless choices on either side', async (strategy) => {
    const found = await ask('isMiddle', 'True', { strategy, take: 1 });
    expect(found).toEqual(['West (East (West (East (West Stop))))']);
  });

  test('concurrent finds each answer once', async () => {
    const by = async (strategy) => (await ask('ones', 'S (S (S (S Z)))', { strategy })).sort();
    expect(await by('concurrent')).toHaveLength(126);
    expect(await by('concurrent')).toEqual(await by('depth-first'));
  });

  test('nor is an inner search, nor by one', async () => {
    expect(await value('spinInside True')).toBe('S (S Z)');
    const fn = '\\c -> if c == Red then spinInside True == spinInside (spin Z) else c == Blue';
    expect(await ask(fn, 'True', { take: 1 })).toEqual(['Blue']);
  });
});

describe('a parallel search', () => {
  /** Runs threads one after another. Each gives away all that it can, and all but the first take up to three parcels. */
  async function byThreads(fn, result, options = {}) {
    const parcels = [];
    const shares = [];
    do {
      let appetite = shares.length === 0 ? 0 : 3;
      const exchange = {
        isFirst: shares.length === 0,
        isWanted: true,
        offer: (pick) => parcels.push(pick()),
        receive: () => (appetite-- > 0 ? parcels.shift() : undefined),
        leave() {},
      };
      shares.push(await ask(fn, result, { ...options, strategy: 'parallel', exchange }));
    } while (parcels.length > 0);
    return shares;
  }

  test.each([
    ['ones', 'S (S (S (S Z)))', {}],
    ['products', 'True', {}],
    ['\\xs -> lastOf xs == Red && not (isDoubled xs)', 'True', { fixed: { 1: '[_, _, _, _]' } }],
  ])('neither loses nor doubles an answer of %s', async (fn, result, options) => {
    const shares = await byThreads(fn, result, options);
    expect(shares.filter(({ length }) => length > 0).length).toBeGreaterThan(1);
    expect(shares.flat().sort()).toEqual((await ask(fn, result, options)).sort());
  });

  test('hands over branches that run long without a choice', async () => {
    const shares = await byThreads('\\c -> sum [1 .. if c then 60000 else 60001] > 0', 'True');
    expect(shares.sort()).toEqual([['False'], ['True']]);
  });

  test.each([
    ['taken turns', '\\xs -> spinInside True `seq` ones xs'],
    ['gone on with outer unknowns', '\\xs -> splitCount (take 2 xs) `seq` ones xs'],
  ])('keeps its work on one thread once an inner search has %s', async (_, fn) => {
    expect((await byThreads(fn, 'S Z')).map(({ length }) => length)).toEqual([9]);
  });

  test('gives an answer before the first choice only once', async () => {
    const by = (isFirst) => ask('id', 'Red', { strategy: 'parallel', exchange: { isFirst, leave() {} } });
    expect([await by(true), await by(false)]).toEqual([['Red'], []]);
  });
});

describe('functional patterns and inverses in a module', () => {
  test.each([
    ['map isDoubled ["abab", "aba", ""]', '[True,False,True]'],
    ['iterate initOf [1 .. 40] !! 39', '[1]'],
    ['map endsLikeStart [[Red, Blue, Red], [Red, Blue]]', '[True,False]'],
    ['endsInRed True', '()'],
    ['described [Blue]', '[Red,Green,Blue]'],
    ['let s = inv (++) "ab" in (length s, s !! 1)', '(3,("a","b"))'],
    ['[x | _ ++ [x] <- ["ab", "", "c"]]', '"bc"'],
    ['let (front ++ [x]) = "abc" in (front, x)', `("ab",'c')`],
  ])('%s', async (expression, expected) => {
    expect(await value(expression)).toBe(expected);
  });

  test.each([
    ['lastOf ""', 'no pattern or guard of lastOf matches'],
    ['loose ()', 'the match did not determine it'],
    ['weakInv (const 1) 2 :: ()', 'there is no solution'],
    ['anything "a"', 'add "Invertible a =>"'],
  ])('%s fails', async (expression, message) => {
    await expect(value(expression)).rejects.toThrow(message);
  });

  test.each([
    ['lastOf', 'Red', { fixed: { 1: '[Blue, _, _]' } }, ['(Red,Red)', '(Green,Red)', '(Blue,Red)']],
    ['shouts', 'True', { fixed: { 1: "['a', _]" } }, ["'!'"]],
    ['isDoubled', 'True', { fixed: { 1: '[Red, Blue, _, _]' } }, ['(Red,Blue)']],
    ['isDoubled :: [Int] -> Bool', 'True', { fixed: { 1: '[4, x + 1]' } }, ['3']],
    ['splitCount', '3', { take: 2 }, ['[(),()]']],
  ])('run backwards, %s gives %s with %j', async (fn, result, options, expected) => {
    expect(await ask(fn, result, { ...options, take: options.take && expected.length })).toEqual(expected);
  });

  test('a lazy list of solutions is shared by the branches that read it', async () => {
    const fixed = { 1: 'inv (++) "abc"' };
    const fn = '\\s c -> fst (s !! (case c of { Red -> 3; Green -> 1; Blue -> 2 }))';
    expect(await ask(fn, '_', { fixed })).toEqual(['(Red,"abc")', '(Green,"a")', '(Blue,"ab")']);
  });
});
