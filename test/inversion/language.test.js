// The Haskell that `tagsmith invert` reads, and forward evaluation.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Loader } from '../../src/inversion/check/loader.ts';
import { InversionError } from '../../src/inversion/errors.ts';
import { PRIMITIVES } from '../../src/inversion/primitives/index.ts';
import { withTemplates } from '../../src/inversion/templates.ts';
import { evaluated, inGhc, LIBRARY, moduleOf, transcriptOf } from '../support/inversion.js';
import { project, ROOT, testWith } from '../support/run.js';

/** An error at run time, which a query with a fault must not pass for. */
function asOutput(error) {
  if (!(error instanceof InversionError) || error.position) throw error;
  return '(error)';
}

const CONFIRMED = ['Language', 'Library', 'Extensions', 'Transformers'].map((name) => `test/inversion/${name}.hs`);

describe.each([...CONFIRMED, 'test/inversion/Splices.hs', 'examples/Patterns.hs'])('%s', (name) => {
  const file = path.join(ROOT, name);
  const cases = transcriptOf(file, '>>>');

  test.each(cases)('$input', async ({ input, output }) => {
    expect([await evaluated(file, input).catch(asOutput)]).toEqual(output);
  });

  if (CONFIRMED.includes(name)) {
    testWith('ghc')('GHC gives the same values', () => {
      const inputs = cases.map(({ input }) => input);
      expect(inGhc(file, inputs)).toEqual(cases.flatMap(({ output }) => output));
    });
  }
});

describe('the library', () => {
  const files = fs.readdirSync(LIBRARY, { recursive: true }).filter((name) => name.endsWith('.hs'));

  test('is well typed throughout, though a run checks only what it uses', () => {
    const names = files
      .filter((name) => !name.startsWith('Base'))
      .map((name) => name.slice(0, -3).replaceAll(path.sep, '.'));
    const loader = new Loader(LIBRARY);
    loader.load(moduleOf(names.map((name) => `import ${name} ()\n`).join('')));
    const globals = loader.scopes.flatMap(({ ownValues, ownTypes }) => [
      ...[...ownValues.values()].map(({ core }) => core),
      ...[...ownTypes.values()].flatMap(({ defaults = [], instances = [] }) => [
        ...defaults.values(),
        ...[...instances.values()].flatMap(({ dictionary }) => dictionary.members),
      ]),
    ]);
    expect(globals.filter(({ define }) => define?.()).length).toBeGreaterThan(1000);
  });

  test('uses just the primitives that there are', () => {
    const text = files
      .map((name) => withTemplates(fs.readFileSync(path.join(LIBRARY, name), 'utf8'), LIBRARY))
      .join('\n');
    const used = new Set([...text.match(/\bprim[A-Z]\w+/g), 'primApplyType', 'primMatch', 'primInvert']);
    expect([...used].sort()).toEqual(Object.keys(PRIMITIVES).sort());
  });
});

test.each([
  ['f x = (x +\ng = 1', '2:1: syntax error at "g"'],
  ['f = "open\n', '1:5: unterminated or malformed string literal'],
  ['f = 1\n{- open', '2:1: unterminated comment'],
  ['f x = case x of\n  1 -> 2\n   3 -> 4', '3:6: syntax error at "->"'],
  ['f = 1 == 2 == 3', '1:12: == and == cannot be mixed'],
  ['f = (1 + 2 *)', '1:5: the operand of this section of * needs parentheses'],
  ['f = 1 * -2', '1:9: a negation after * needs parentheses'],
  ['f 1 = 1\nf 1 2 = 2', '2:1: the equations of f have different numbers of arguments'],
  ['f = _', '1:5: this pattern stands where an expression is needed'],
  ['f (\\x -> x) = 1', '1:4: this expression stands where a pattern is needed'],
  ['#if 1\nf = 1', '1:1: this needs the extension CPP'],
  ['foreign import ccall "sin" s :: Double', '1:1: foreign declarations are not supported'],
  ['\tf = g', '1:13: g is not in scope'],
  ['f = primIntAdd', '1:5: primIntAdd is not in scope'],
  ['f :: Tree\nf = f', '1:6: the type or class Tree is not in scope'],
  ['data T = T a', '1:12: the type variable a is not in scope'],
  ['import Data.Set\nf = map', '2:5: map is ambiguous: it could be Data.Set.map or Prelude.map'],
  ['f = 1\ng = 2\nf = 3', '3:1: f is defined twice'],
  ['f (x ++ x) = x', '1:9: x is defined twice'],
  ['f :: Int', '1:1: the signature of f lacks a definition'],
  ['module M (g) where', '1:11: g is not in scope'],
  ["f = not 'x'", '1:9: expected the type Bool, but found Char'],
  ['f = not True False', '1:14: one argument too many'],
  ['f x = x x', '1:9: expected the type t0, but found t0 -> t1, which would make an infinite type'],
  ['f :: a -> b\nf x = x', '2:7: expected the type b, but found a'],
  ['f x = g where\n  g :: a\n  g = x', '3:7: expected the type a, but found t0, since a must stand for any type'],
  ['f :: a -> Bool\nf x = x == x', "2:9: the signature's context lacks Eq a"],
  ['f = True + True', '1:10: there is no instance Num Bool'],
  ['f s = show (read s)', 'the type here is ambiguous'],
  ['f (Just a b) = a', '1:4: Just has 1 fields, but the pattern has 2'],
  ['f :: Maybe -> Int\nf _ = 1', '1:6: expected the kind *, but found * -> *'],
  ['instance Functor Int', '1:18: expected the kind * -> *, but found *'],
  ['type A = [A]', '1:6: the synonym A is defined by itself'],
  ['class B a => A a\nclass A a => B a', '1:14: A is its own superclass'],
  ['data T = T\ninstance Ord T', '2:10: there is no instance Eq T'],
  ['data T = T deriving Ord', '1:21: there is no instance Eq T'],
  ['data T = T (Int -> Int) deriving Eq', '1:34: deriving needs an instance Eq (Int -> Int)'],
  ['data T = T Int deriving Enum', '1:25: Enum cannot be derived for T'],
  ['instance Eq Bool', '1:10: there are two instances Eq Bool'],
  ['data T = T\ninstance Eq T where equal = 1', '2:21: equal is not a method of Eq'],
  ['data T = A { a :: Int } | B { b :: Int }\nf = A { b = 1 }', '2:9: A has no field b'],
  ['data T a = T (a -> Int) deriving Functor', '1:34: Functor cannot be derived for T: a field holds the last'],
  ['data T = T deriving Functor', '1:21: Functor cannot be derived for T: it needs a parameter'],
  ['data T = T Int deriving newtype Num', '1:33: Num cannot be derived for T: it is not a newtype'],
  ['newtype T a = T [[a]] deriving newtype Functor', "its field's type must end in its last parameter"],
  ['class C a b\ninstance C Int', '2:10: the class C takes 2 arguments'],
  [
    'class C a b | a -> b where c :: a -> b\ninstance C Int Bool\nf = c (1 :: Int) :: Char',
    '3:5: expected the type Bool',
  ],
  ['class C a where c :: a\ninstance C [[a]] => C [a]\nf = c :: String', '3:5: the instances of C lead on for ever'],
  ['f = not @Int', '1:9: one type argument too many for not'],
  ['f = const True @Int', '1:16: a type argument must stand right behind a name'],
  ['f :: forall a. a -> b\nf = f', '1:21: the type variable b is not in scope'],
  ['f :: a -> a\nf x = (x :: a)', '2:8: expected the type a, but found a'],
  ['f = partialInv lookup [3]', '1:24: expected an argument number from 1 to 2'],
  ['f = inv map', '1:9: an unknown argument has the type t0 -> t1, but functions cannot'],
])('%j is refused', async (text, message) => {
  await expect(evaluated(moduleOf(text), '()')).rejects.toThrow(message);
});

describe('modules', () => {
  const inProject = (files, expression) => evaluated(path.join(project(files), Object.keys(files)[0]), expression);

  test('a nested module finds the others from the root, and sees only what they export', async () => {
    const files = {
      'A/B.hs': 'module A.B where\nimport C\n',
      'C.hs': 'module C (module D, T, make) where\nimport D (d)\ndata T = T deriving Show\nmake = T',
      'D.lhs': 'Prose.\n\n> module D where\n> d = 1\n\n\\begin{code}\n  e = 2\n\\end{code}\n',
    };
    expect(await inProject(files, '(d, make)')).toBe('(1,T)');
    for (const hidden of ['e', 'T'])
      await expect(inProject(files, hidden)).rejects.toThrow(`${hidden} is not in scope`);
  });

  test('a fold that nothing else settles is over a list', async () => {
    expect(await inProject({ 'M.hs': 'size = length\ntotal = sum' }, 'total [1, 2]')).toBe('3');
  });

  test('main is an action, even without a signature', async () => {
    expect(await inProject({ 'Main.hs': 'main = return ()\nn = 1' }, 'n')).toBe('1');
  });

  test('a cycle of imports is refused', async () => {
    const files = { 'A.hs': 'module A where\nimport B', 'B.hs': 'module B where\nimport A' };
    await expect(inProject(files, '()')).rejects.toThrow('B.hs:2:8: the imports of A form a cycle');
  });

  const TEXT = 'f x = y\n  where y = "é" ++ x\n';
  test.each([
    ['a byte-order mark', `\ufeff${TEXT}`],
    ['CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['lone CR', TEXT.replaceAll('\n', '\r')],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['Latin-1', Buffer.from(TEXT, 'latin1')],
    ['no-break spaces', TEXT.replace('  ', '\u00a0\u00a0')],
    ['a #! line and no final newline', `#!/usr/bin/env runghc\n${TEXT.trimEnd()}`],
  ])('a module may have %s', async (_, content) => {
    expect(await evaluated(moduleOf(content), 'f "!"')).toBe('"\\233!"');
  });
});
