import { describe, expect, test } from 'vitest';
import { expectJumps } from '../support/jumps.js';
import { execute, project, tagsmith, testWith } from '../support/run.js';

async function finder(files) {
  const folder = project(files);
  await tagsmith(folder, ['index', '--quiet']);
  return (...args) => tagsmith(folder, ['find', '--from', ...args]);
}

describe('the implicit Prelude', () => {
  const LIBRARY = {
    'Prelude.hs': 'module Prelude (same) where\nimport Plain\n',
    'Plain.hs': '{-# LANGUAGE NoImplicitPrelude #-}\nmodule Plain where\nsame x = x\n',
    'Arrows.hs': '{-# LANGUAGE NoImplicitPrelude #-}\nmodule Arrows where\nsame x = x\n',
  };
  const cabal = (field) => `name: p\ncommon all\n  ${field}\nlibrary\n  import: all\n  hs-source-dirs: src\n`;

  test.each([
    ['', '', true],
    ['{-# LANGUAGE CPP\n  , NoImplicitPrelude #-}', '', false],
    ['{-# language RebindableSyntax #-}', '', false],
    ['{-# OPTIONS_GHC -Wall -XNoImplicitPrelude #-}', '', false],
    ['{-# LANGUAGE RebindableSyntax, ImplicitPrelude #-}', '', true],
    ['-- {-# LANGUAGE NoImplicitPrelude #-}\n{- {- -} {-# LANGUAGE NoImplicitPrelude #-} -}', '', true],
    ['', 'default-extensions: CPP, NoImplicitPrelude', false],
    ['{-# LANGUAGE ImplicitPrelude #-}', 'default-extensions: NoImplicitPrelude', true],
  ])('with %j and %j is %s', async (pragma, field, isImplied) => {
    const find = await finder({
      ...LIBRARY,
      'p/p.cabal': cabal(field),
      'p/src/Use.hs': `${pragma}\nmodule Use where\nimport Arrows\nuse = same\n`,
    });
    const { stdout } = await find(`p/src/Use.hs:${pragma.split('\n').length + 3}:7`);
    expect(stdout.match(/^\w+/gm)).toEqual(isImplied ? ['Arrows', 'Plain'] : ['Arrows']);
  });
});

test('what a cycle of modules exports does not depend on where it is entered', () =>
  expectJumps({
    'A.hs': 'module A (module B, module Real) where\nimport B\nimport Real\n',
    'B.hs': 'module B (module A) where\nimport {-# SOURCE #-} A\n',
    'Real.hs': 'module Real where\ndata T = T { «real»field :: Int }\n',
    'Gate.hs': 'module Gate (module A) where\nimport A hiding (T (..))\n',
    'app/Decoy.hs': 'module Decoy where\nfield = 1\n',
    'app/Main.hs': 'import Gate\nimport B\nmain = ‹real›field\n',
  }));

test('what stands behind #if 0 defines and imports nothing', () =>
  expectJumps({
    'Real.hs': 'module Real where\n«a»a = 1\n«b»b = 2\n',
    'Other.hs': 'module Other where\na = 1\n',
    'Main.hs':
      '-- é\n#if 0\nimport Other\n#endif\nimport Real\n#if 0\n#ifdef X\n#else\na = 0\n#endif\nb = 0\n#else\n«c»c = 3\n#endif\nmain = ‹a›a ‹b›b ‹c›c\n',
  }));

test('import and export lists keep types and values apart', () =>
  expectJumps({
    'Types.hs': 'module Types where\ndata «type»Key = Other\ndata Box = Box\npattern «bundled»Empty = Box\n',
    'Values.hs': 'module Values where\ndata V = «value»Key\n«both»both = 1\n',
    'Api.hs':
      'module Api (Key, Box (.., Empty), module Q) where\nimport Types\nimport qualified Values as Q\nimport Values (both)\n',
    'app/Decoy.hs': 'module Decoy where\ndata D = Empty\nboth = 1\n',
    'app/Main.hs': `import Api (‹type›Key, Box (..), both)
import Values (V (‹value›Key))
f :: ‹type›Key
f = ‹value›Key ‹bundled›Empty ‹both›both
`,
  }));

describe('a type and its constructor', () => {
  const MODULE = `{-# LANGUAGE DataKinds, GADTs, TypeApplications, TypeFamilies, TypeOperators, ScopedTypeVariables #-}
module «module»M (‹t›P (‹c›P), module ‹module›M) where
import Data.Proxy
import Foreign.Ptr
data «t»P = «c»P Int | ‹t›P ‹op›:+ ‹t›P | R { a, b :: ‹t›P, c :: !(Maybe ‹t›P) } | forall x. Show x => E x ‹t›P
data Q = Q ‹t›P | ‹t›P \`In\` ‹t›P
newtype «nt»N = «nc»N { un :: [‹nt›N] }
  deriving Show
data G x where
  G :: ‹t›P -> G ‹t›P
type S = (‹t›P, Proxy '‹nc›N)
type family F x where
  F ‹t›P = ‹t›P
foreign import ccall "f" foreignCall :: Ptr ‹t›P -> IO ()
class K x where
  type A x
  k :: x -> ‹t›P
  k _ = ‹c›P 1
instance K ‹t›P where
  type A ‹t›P = ‹t›P
  k (‹c›P n) = ‹c›P n
f' :: ‹t›P -- a = b
  -> (Int, ‹t›P)
f' (x :: ‹t›P) = (1 :: Int, ‹c›P 2)
  where
    g
      :: ‹t›P
    g = ‹c›P 3
    h y@(‹c›P _) = id @‹t›P y
    i = let j :: ‹t›P
            j = ‹c›P 4
        in if True then j :: ‹t›P else ‹c›P 5
    l = do
      z :: ‹t›P <- pure @Maybe (‹c›P 6)
      let _ = "::" :: String
      Just (‹c›P 7) :: Maybe ‹t›P
      pure @Maybe @(‹t›P) z { c = Just (‹c›P 8) }
`.replace('‹op›', '«op»‹op›');

  test('are told apart by their position', () => expectJumps({ 'M.hs': MODULE }));

  test('also in a literate file', () =>
    expectJumps({ 'L.lhs': 'Prose :: here\n\n> data «t»P = «c»P\n> f :: ‹t›P\n> f = ‹c›P\n' }));

  testWith('ghc')('stand in a module that GHC accepts', () => {
    const folder = project({ 'M.hs': MODULE.replace(/«.*?»|‹.*?›/g, '') });
    expect(execute(folder, ['ghc', '-v0', '-w', '-fno-code', 'M.hs'])).toMatchObject({ status: 0, stderr: '' });
  });

  test('come in that order without a position', async () => {
    const find = await finder({ 'M.hs': 'module M where\ndata A = P\ndata P = B\n' });
    expect((await find('M.hs', 'P')).stdout.match(/^M.hs:\d+:\d+/gm)).toEqual(['M.hs:3:6', 'M.hs:2:10']);
  });
});

describe('a module that is not indexed', () => {
  const FILES = {
    'Api.hs': 'module Api (pack) where\nimport Data.ByteString\n',
    'Decoy.hs': 'module Decoy where\npack = 1\nlookup = 2\nsort = 3\n',
    'Main.hs': `import qualified Data.Text as T
import Data.Text (Text)
import Data.List (sort)
import Api
strip = T.strip
a = pack
b = sort
data V = Text Text
c = T.unheardOf
d = lookup
`,
  };

  test.each([
    [['Main.hs', 'T.strip'], 'T.strip', 'Data.Text'],
    [['Main.hs:5:11'], 'T.strip', 'Data.Text'],
    [['Main.hs:6:5'], 'pack', 'Data.ByteString or Prelude'],
    [['Main.hs:7:5'], 'sort', 'Data.List'],
    [['Main.hs:8:15'], 'Text', 'Data.Text'],
    [['Main.hs:9:7'], 'T.unheardOf', 'Data.Text'],
    [['Main.hs:1:31'], 'T', 'Data.Text'],
    [['Main.hs:3:8'], 'Data.List', 'Data.List'],
  ])('is named, and no namesake is given, from %j', async (args, name, modules) => {
    const { status, stdout, stderr } = await (await finder(FILES))(...args);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(new RegExp(`"${name}" is from ${modules}, which (is|are) not indexed`));
  });

  test('is named beside the guesses for a name that no list spells', async () => {
    const { stdout, stderr } = await (await finder(FILES))('Main.hs:10:5');
    expect(stdout).toMatch(/^Decoy.hs:3:/);
    expect(stderr).toContain('these are guesses: "lookup" may be from Prelude, which is not indexed');
  });
});
