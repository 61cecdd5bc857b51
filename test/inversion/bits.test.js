// Sized integers, Data.Bits and byte strings: forwards against GHC, and backwards in codecs and checksums.
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answers, evaluated, inGhc, moduleOf } from '../support/inversion.js';
import { testWith } from '../support/run.js';

const sample = (arbitrary, numRuns) => fc.sample(fc.noBias(arbitrary), { seed: 1, numRuns });
const words = (text) => text.trim().split(/\s+/);

const SIZED = words('Int Int8 Int16 Int32 Int64 Word Word8 Word16 Word32 Word64');
const RANDOM = [6n, 30n, 52n, 53n, 70n].flatMap((bits) => sample(fc.bigInt(-(2n ** bits), 2n ** bits), 1));
const TEXTS = ['', 'aa', '-12 a', '+7', ...sample(fc.string({ unit: fc.constantFrom(...'ab1 \n\xa0\xff\u0161') }), 6)];

const each = (bindings, expressions) =>
  expressions.map((expression) => `show [${expression} | ${bindings}]`).join(',\n  ');
const applied = (names, args) => words(names).map((name) => `${name} ${args}`);

const BYTE_MODULES = { W: '', C: '.Char8', LW: '.Lazy', LC: '.Lazy.Char8' };

function byteChecks(m) {
  const isText = m.endsWith('C');
  const of = (names, args) => applied(names, args).map((call) => `${m}.${call}`);
  const strings = `map (${m}.pack . map ${isText ? 'id' : '(fromIntegral . fromEnum)'}) texts`;
  const given = `s <- ${strings}, let x = ${isText ? "'a'" : 97}, let low = (< x), let step a e = (a + fromEnum e, min x e)`;
  const any = [
    ...of('unpack null length reverse copy group inits tails uncons unsnoc', 's'),
    ...of('cons intersperse split elem notElem elemIndex elemIndices count', 'x s'),
    ...of('any all takeWhile dropWhile filter span break splitWith find findIndex findIndices', 'low s'),
    ...of('take drop splitAt', '2 s'),
    ...of("foldl foldl'", '(flip (:)) [] s'),
    ...of('mapAccumL mapAccumR', 'step 0 s'),
    ...of('concat transpose', `[s, ${m}.empty, ${m}.singleton x, s]`),
    `${m}.foldr (:) [] s, ${m}.snoc s x, ${m}.map (max x) s, ${m}.concatMap (${m}.replicate 2) s`,
    `${m}.scanl min x s, ${m}.unfoldr ${m}.uncons s, ${m}.groupBy (<) s, ${m}.intercalate s [s, mempty, s]`,
    'read (show s) == s, fromString (show s) `asTypeOf` s',
    ...(isText ? of('lines words readInt readInteger', 's') : []),
    ...(isText ? of('unlines unwords', '[s, s]') : []),
    ...(m === 'W'
      ? ['W.partition low s, W.sort s, W.breakSubstring (W.singleton x) s, W.isInfixOf (W.singleton x) s']
      : []),
    ...(m === 'LW'
      ? ['LW.fromChunks (LW.toChunks s), LW.fromStrict (LW.toStrict s), LW.take 5 (LW.cycle (LW.cons x s))']
      : []),
  ];
  const filled = [
    ...of('head last tail init maximum minimum', 's'),
    ...of("foldl1 foldl1' foldr1", '(\\a b -> if low a then a else b) s'),
    `${m}.index s 0`,
  ];
  const pairs = [
    ...of('append isPrefixOf isSuffixOf stripPrefix stripSuffix zip', 't s'),
    `${m}.zipWith max s t, compare s t, s <> t`,
  ];
  const tuples = (expressions) => expressions.map((expression) => `(${expression})`);
  return [
    each(given, tuples(any)),
    each(`${given}, not (${m}.null s)`, filled),
    each(`s <- ${strings}, t <- [${m}.take 1 s, ${m}.drop 1 s]`, tuples(pairs)),
  ].join(',\n  ');
}

const MODULE = `import Data.Bits
import Data.Int
import Data.String
import Data.Word
${Object.entries(BYTE_MODULES)
  .map(([alias, suffix]) => `import qualified Data.ByteString${suffix} as ${alias}`)
  .join('\n')}
numbers :: Num a => [a]
numbers = map fromInteger [0, -1, ${RANDOM}]
texts = [${TEXTS.map((text) => `map toEnum [${Array.from(text, (c) => c.codePointAt(0))}]`)}] :: [String]
bits :: (Bits a, Show a) => [a] -> [String]
bits xs = [${each('x <- xs, y <- drop 1 xs', applied('(.&.) (.|.) xor', 'x y'))},
  ${each('x <- xs', applied('complement popCount isSigned bitSizeMaybe (asTypeOf(zeroBits))', 'x'))},
  ${each('x <- xs, n <- [-65, -8, -1, 0, 3, 32]', applied('shift rotate rotateL rotateR', 'x n'))},
  ${each('x <- xs, n <- [0, 7, 8, 31, 63, 64, 99]', applied('shiftL shiftR setBit clearBit complementBit testBit', 'x n'))},
  ${each('x <- xs', applied('unsafeShiftL unsafeShiftR', 'x 5'))}]
finite :: (FiniteBits a, Show a) => [a] -> [String]
finite xs = bits xs ++ [${each('x <- xs', applied('finiteBitSize bitSize countLeadingZeros countTrailingZeros', 'x'))}]
sized :: (FiniteBits a, Integral a, Bounded a, Show a, Read a) => [a] -> [String]
sized xs = finite ends ++ [${each('x <- ends, y <- xs', applied('(+) (-) (*) compare', 'x y'))},
  ${each('x <- xs, y <- ends, y /= 0, x /= minBound || y /= -1', applied('quotRem divMod', 'x y'))},
  ${each('x <- ends', [
    ...applied('Just abs signum negate toRational popCountDefault', 'x'),
    '(testBitDefault x 3, bitDefault 7 + x, read (show (toInteger x * 3)) + x, take 3 [x ..], take 3 [x, x - 2 ..])',
    '(toIntegralSized x :: Maybe Int16, toIntegralSized x :: Maybe Word32, fromIntegral (x `rem` 99) :: Double)',
    ...SIZED.map((type) => `fromIntegral x :: ${type}`),
  ])},
  ${each('n <- [1, 126]', ['let x = toEnum n `asTypeOf` head xs in (succ x, pred x, fromEnum x, [x - 1 .. x])'])}]
  where ends = minBound : maxBound : xs
checks = concat [${SIZED.map((type) => `sized (numbers :: [${type}])`)}, bits (numbers :: [Integer]), finite [False, True],
  [${each('n <- numbers', applied('byteSwap16 byteSwap32 byteSwap64 bitReverse8 bitReverse16 bitReverse32 bitReverse64', '(fromInteger n)'))},
  ${Object.keys(BYTE_MODULES).map(byteChecks).join(',\n  ')}]]
`;

const EDGES = [
  'succ (maxBound :: Word8)',
  'toEnum (-1) :: Word',
  'fromEnum (maxBound :: Word64)',
  'div minBound (-1) :: Int8',
  'div 1 0 :: Word16',
  'shiftL 1 (-1) :: Word32',
  'shiftR 1 (-1) :: Int',
  'testBit (1 :: Word8) (-1)',
  'shiftL 8 (-1) :: Integer',
  'shiftR 8 (-1) :: Integer',
  'testBit (-1 :: Integer) (-1)',
  'testBit (1 :: Integer) (-1)',
  'bit (-1) :: Integer',
];

testWith('ghc')('GHC computes the same', async () => {
  const file = moduleOf(MODULE);
  const [theirs, ...edges] = inGhc(file, ['checks', ...EDGES]);
  const lines = (shown) => shown.split(']","[');
  expect(lines(theirs).length).toBeGreaterThan(700);
  expect(lines(await evaluated(file, 'checks'))).toEqual(lines(theirs));
  const small = moduleOf('import Data.Bits\nimport Data.Int\nimport Data.Word');
  const ours = [];
  for (const edge of EDGES) ours.push(await evaluated(small, edge).catch(() => '(error)'));
  expect(ours).toEqual(edges);
});

describe('backwards', () => {
  const file = path.join(import.meta.dirname, 'Codecs.hs');

  test.each([
    ['base64', '"VGFnc21pdGgh"', ['"Tagsmith!"']],
    ['hex', '"00c0ffee"', ['[0,192,255,238]']],
    ['xorshift32', '270369', ['1']],
    ['gray', '0x80000000 :: Word32', ['4294967295']],
    ['varint . zigzag', '[0xd7, 0x04]', ['-300']],
    ['\\a b -> fnv1a [a, b, 111]', '0xa9f37ed7', ['(102,111)']],
    ['\\a b -> adler32 [a, b, 99]', '0x024d0127', ['(97,98)']],
    ['\\n -> shiftL (3 :: Word8) n', '192', ['6']],
    ['\\x -> x + x :: Word', '2', ['1', '9223372036854775809']],
    ['\\x -> x * 3 :: Int8', '1', ['-85']],
    ['\\x -> x .&. 1 :: Word64', '2', []],
    ['\\x -> xor x 5 :: Integer', '-(2 ^ 70)', ['-1180591620717411303419']],
  ])('%s gives %s', async (fn, result, expected) => {
    expect((await answers(file, fn, result)).sort()).toEqual(expected.toSorted());
  });

  test('an unknown that is never read has the values of its type', async () => {
    const all = (await answers(file, 'const () :: Int8 -> ()', '()')).map(Number).sort((a, b) => a - b);
    expect(all).toEqual(Array.from({ length: 256 }, (_, i) => i - 128));
  });
});
