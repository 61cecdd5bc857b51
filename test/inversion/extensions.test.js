// What `tagsmith invert` does with the pragmas, imports and splices that it lacks, or has only in part.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { LACKING_NAMES } from '../../src/inversion/check/gaps.ts';
import { Loader } from '../../src/inversion/check/loader.ts';
import { answers, evaluated, LIBRARY, moduleOf } from '../support/inversion.js';
import { execute, project, ROOT, spawnTagsmith, testWith } from '../support/run.js';

const under = (extensions, text) => moduleOf(`{-# LANGUAGE ${extensions} #-}\n${text}`);

describe('an extension', () => {
  const LACKING = [
    ['Arrows', 'f = proc x -> x', '2:5'],
    ['CPP', '#if 1\nf = 1\n#endif', '2:1'],
    ['DataKinds', 'f :: Maybe 1', '2:12'],
    ['DataKinds', "f :: Maybe 'True", '2:12'],
    ['DefaultSignatures', 'class C a where\n  c :: a\n  default c :: a', '4:3'],
    ['DerivingVia', 'newtype N = N Int deriving Eq via Int', '2:31'],
    ['ExistentialQuantification', 'data T = forall a. T a', '2:10'],
    ['ExistentialQuantification', 'data T where T :: a -> T', '2:19'],
    ['GADTs', 'data T a where T :: Int -> T Int', '2:28'],
    ['GADTs', 'data T a where T :: Show a => a -> T a', '2:28'],
    ['HexFloatLiterals', 'f = 0x1.8p1', '2:5'],
    ['ImplicitParams', 'f = ?x', '2:5'],
    ['LexicalNegation', 'f = abs -1', '2:9'],
    ['MagicHash', 'f x# = 1', '2:3'],
    ['ParallelListComp', 'f = [x | x <- [] | y <- []]', '2:18'],
    ['PatternSynonyms', 'pattern One = 1', '2:1'],
    ['QuasiQuotes', 'f = [text|hello|]', '2:5'],
    ['RankNTypes', 'f :: (forall a. a -> a) -> Int', '2:7'],
    ['RebindableSyntax', 'f = 1', '2:5'],
    ['RecursiveDo', 'f = mdo return 1', '2:5'],
    ['TemplateHaskell', "makeLenses ''T", '2:12'],
    ['TemplateHaskell', 'f = $(power 3)', '2:5'],
    ['TemplateHaskell', 'f = [| 1 |]', '2:5'],
    ['TemplateHaskell', 'f = [d| x = 1 |]', '2:5'],
    ['TypeFamilies', 'type family F a', '2:1'],
    ['TypeFamilies', 'class C a where\n  type F a', '3:3'],
    ['TypeOperators', 'f :: a :+: b', '2:8'],
    ['UnboxedTuples', 'f = (# 1, 2 #)', '2:5'],
  ];

  test.each(LACKING)('%s is named where %j uses it', async (extension, text, position) => {
    const message = new RegExp(`M.hs:${position}: .*needs the extension ${extension}\\b`);
    await expect(evaluated(under(extension, text), '()')).rejects.toThrow(message);
  });

  test('is no error where it is not used', async () => {
    const names = [...new Set(LACKING.map(([name]) => name)), 'GHC2021', 'GHC2024', 'Safe', 'OfALaterVersion'];
    expect(await evaluated(under(names.join(', '), 'f x = not x'), 'f True')).toBe('False');
  });

  test('without syntax of its own is named with the error', async () => {
    const file = under('OverloadedLists', 'f :: Maybe Int\nf = [1]');
    await expect(evaluated(file, '()')).rejects.toThrow('(not supported: OverloadedLists)');
  });

  test.each([
    ['GHC2021', 'class C a where c :: a -> [a]\ninstance C [b] where c x = [x :: [b]]', 'c "x"', '["x"]'],
    ['Haskell2010', 'f !x = f + x', '1 !2', '3'],
    ['Safe', 'xs ! n = xs !! n\nf xs = xs !1', 'f "ab"', "'b'"],
    ['PolyKinds', 'data Tag f = Tag deriving Show\nf = (Tag :: Tag Maybe, Tag :: Tag Int)', 'f', '(Tag,Tag)'],
    ['Safe', 'f :: forall -> forall\nf x = x', 'f 1', '1'],
    ['NegativeLiterals', 'x = 5', '(abs -2, x-1, x - 1, -1 `mod` 3)', '(2,4,4,2)'],
    ['StrictData', 'data T = T ~Int Int', 'case T undefined 1 of T _ n -> n', '1'],
    ['Strict', 'f ~_ = 1', 'f undefined', '1'],
    [
      'OverloadedRecordDot',
      'data P = P { name :: String, next :: P }\np = P "a" (P "b" p)',
      'let name = 1 in (p.next.name, map (.next.next.name) [p], (id . (.name)) p)',
      '("b",["a"],"a")',
    ],
  ])('%s: %j', async (extension, text, expression, value) => {
    expect(await evaluated(under(extension, text), expression)).toBe(value);
  });

  test.each([
    ['StrictData', 'data T = T Int', 'case T undefined of T _ -> 1'],
    ['Strict', 'f _ = 1', 'f undefined'],
    ['Strict', 'f y = let x = undefined in y', 'f 1'],
  ])('%s forces: %j', async (extension, text, expression) => {
    await expect(evaluated(under(extension, text), expression)).rejects.toThrow('Prelude.undefined');
  });

  test('works backwards too', async () => {
    const file = path.join(ROOT, 'test/inversion/Extensions.hs');
    expect(await answers(file, 'greet', '"hello, you"')).toEqual(['"you"']);
    expect(await answers(file, 'moved', 'Point 1 3 "t"')).toEqual(['Point {px = 1, py = 2, tag = "t"}']);
    expect(await answers(file, 'grade 1', '"middle"')).toEqual(['4', '5']);
  });
});

describe('what is lacking', () => {
  const file = () =>
    path.join(
      project({
        'M.hs': `module M (module M, (.=)) where
import Control.DeepSeq (NFData (..), force)
import Data.Aeson ((.=), ToJSON)
import Data.List (sort, sortLater)
import qualified Data.Char as C
import qualified Data.Vector as V
import Tools; import Numeric
data Box = Box (V.Vector Int) | Empty deriving (Show, ToJSON)
instance NFData Box where rnf _ = ()
instance ToJSON a => Semigroup (Tagged a) where x <> _ = x
newtype Tagged a = Tagged a
isEmpty Empty = True
isEmpty _ = False
ordered xs = sort xs
forced :: Int -> Int
forced = force
indirect :: Int -> Int
indirect n = if n > 0 then n else forced n
deep :: NFData a => a -> a
deep x = x
pair x = "key" .= x . x
unsigned x = pair x
size = V.length
later = sortLater
category = C.laterCategory
joined :: Tagged Int
joined = Tagged 1 <> Tagged 2
passed = hFlush
equal = (==)
`,
        'Tools.hs': 'module Tools (hFlush) where\nimport System.IO (hFlush)\n',
      }),
      'M.hs',
    );

  test('does not keep a query from the rest', async () => {
    expect(await evaluated(file(), '(ordered [2, 1], isEmpty Empty)')).toBe('([1,2],True)');
  });

  test.each([
    ['indirect 0', 'M.hs:16:10: force comes from Control.DeepSeq, which is not in the library'],
    ['deep 1', 'M.hs:19:9: NFData comes from Control.DeepSeq'],
    ['unsigned 1', 'M.hs:21:16: .= comes from Data.Aeson'],
    ['size', 'M.hs:23:8: length comes from Data.Vector'],
    ['later', "M.hs:24:9: the library's Data.List lacks sortLater"],
    ['category', "M.hs:25:12: the library's Data.Char lacks laterCategory"],
    ['joined', 'M.hs:10:10: ToJSON comes from Data.Aeson'],
    ['passed', 'M.hs:28:10: hFlush comes from System.IO'],
    ['equal undefined undefined', 'comes from'],
    ['Empty', 'M.hs:8:17: Vector comes from Data.Vector'],
    ['showHFloat', "<expression>:1:1: the library's Numeric lacks showHFloat"],
  ])('is an error where %s reaches it', async (expression, message) => {
    await expect(evaluated(file(), expression)).rejects.toThrow(message);
  });

  test('ends a search, and does not pass for a branch without answers', async () => {
    await expect(answers(file(), 'indirect', '5')).rejects.toThrow('force comes from Control.DeepSeq');
    await expect(answers(file(), 'isEmpty', 'False')).rejects.toThrow('Vector comes from Data.Vector');
  });

  test('does not hide a slip that it cannot explain', async () => {
    const text = 'import System.IO (hFlush)\nimport qualified Data.Vector as V\nimport Data.List\nf = sorrt';
    await expect(evaluated(moduleOf(text), '()')).rejects.toThrow('4:5: sorrt is not in scope');
    const own = project({ 'A.hs': 'import B (nope)', 'B.hs': 'module B where' });
    await expect(evaluated(path.join(own, 'A.hs'), '()')).rejects.toThrow('1:11: B does not export nope');
  });

  // `npx vitest run test/inversion/extensions.test.js --update` writes the list anew.
  testWith('ghc')('is listed as GHC has it', async () => {
    const modules = fs
      .readdirSync(LIBRARY, { recursive: true })
      .filter((name) => /^(?!Base|Internal|Plugin|Tagsmith).*\.hs$/.test(name))
      .map((name) => name.slice(0, -3).replaceAll(path.sep, '.'))
      .sort();
    const aliases = modules.map((name, i) => `import qualified ${name} as Q${i}\n`).join('');
    const scope = new Loader(LIBRARY).load(moduleOf(aliases));
    const input = aliases + modules.map((_, i) => `:complete repl "Q${i}."\n`).join('');
    const { stdout } = execute(ROOT, ['ghc', '--interactive', '-v0', '-ignore-dot-ghci'], { input });
    const lacks = (name) => !scope.values.entries.has(name) && !scope.types.entries.has(name);
    const names = stdout
      .match(/^"Q.*"$/gm)
      .map((line) => JSON.parse(line))
      .filter(lacks);
    const lines = modules.map((module, i) => [
      module,
      ...names
        .filter((name) => name.startsWith(`Q${i}.`))
        .map((name) => name.slice(`Q${i}.`.length))
        .sort(),
    ]);
    const text = lines
      .filter((words) => words.length > 1)
      .map((words) => `${words.join(' ')}\n`)
      .join('');
    await expect(text).toMatchFileSnapshot(path.join(LIBRARY, LACKING_NAMES));
  });
});

test.each([
  ["f = $(partialInv 'lookup [3])", '2:27: expected an argument number from 1 to 2'],
  ["f = $(semiInv 'not [] [2])", '2:24: expected a component number from 1 to 1'],
  ["f = $(inClassInv 'not [])", '2:5: inClassInv needs 1 templates here'],
  ["f = $(inClassInv 'not [[| id (var 0) |]])", '2:27: a template cannot call a function'],
  ["f = $(inClassInv 'not [[| var (-1) |]])", '2:27: var needs a number from 0 on'],
  ["f $(funPat '(++) [[p| x |], [p| x |]]) = x", '2:33: x is defined twice'],
  ["f = $(inv 'otherwise)", '2:12: inv needs a function'],
  ['f = $(inv not)', "2:11: expected the quoted name of a function, such as 'f"],
  ["f = $(inv 'not [1])", '2:5: inv takes 1 arguments inside its splice'],
  ["f = $(partialInv 'lookup [2]) 'x' 'y'", '2:31: expected the type [('],
])('the splice in %j is refused', async (text, message) => {
  await expect(evaluated(under('TemplateHaskell', text), '()')).rejects.toThrow(message);
});

describe('a warning', () => {
  const run = (text, ...args) => spawnTagsmith(project({ 'M.hs': text }), ['invert', 'M.hs', ...args]);

  test.each(['limt', 'limits', 'lamit', 'limti'])('says that the unknown %s may be a slip', (name) => {
    const { stdout, stderr } = run('limit = True', 'not', name);
    expect(stdout).toBe('(False,True)\n(True,False)\n');
    expect(stderr).toBe(
      `tagsmith: Warning: <result>:1:1: ${name} is not in scope, so it is an unknown. Did you mean limit?\n`,
    );
  });

  test('leaves short names and far ones alone', () => {
    expect(run('xs = 1\nlimit = 2', 'id', '(x, outcome) :: ((), ())').stderr).toBe('');
  });

  test("says that a program's own name hides one of the library", () => {
    const { stdout, stderr } = run('type Word = String\nf :: Word -> Word\nf = reverse', 'f', '"a"', '--take=1');
    expect(stdout).toBe('"a"\n');
    expect(stderr).toBe(
      "tagsmith: Warning: M.hs:2:6: Word is ambiguous: it could be Prelude.Word or Main.Word. The program's own is taken\n",
    );
  });

  test('says when partialInv takes the result first', () => {
    const { stdout, stderr } = run('f = partialInv replicate [1] "xx" 2', '--eval', 'f');
    expect([stdout, stderr]).toEqual(['"x"\n', expect.stringContaining('M.hs:1:5: partialInv takes the result first')]);
  });
});
