import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { FILES } from '../support/haskell.js';
import { names, project, read, tagLines, tagsmith } from '../support/run.js';

const SHAPE = 'src/Geo/Shape.hs';

async function output(line, folder = project(FILES), input = '') {
  const { status, stdout, stderr } = await tagsmith(folder, line.split(' '), input);
  expect([status, stderr]).toEqual([0, '']);
  return stdout;
}

/** Tag lines without the path, with single spaces between the columns. */
const brief = (text) =>
  tagLines(text).map((line) =>
    line
      .replace(/\t[^\t]*/, '')
      .replace(';"', '')
      .replaceAll('\t', ' '),
  );

describe('hasktags', () => {
  test('plain format', async () => {
    expect(await output('hasktags -c -o - T.hs')).toBe('T\tT.hs\t1\none\tT.hs\t3\n');
  });

  test('keeps what stands on lines of its own, and spells instances as it does', async () => {
    const source = [
      'data T = A { x :: Int }',
      '  | C | B { x :: Int }',
      'instance ( Eq a,Eq b )',
      '  => Wrap (a,b) where',
      '  type Inner (a,b) = a',
      'long',
      '  :: Int',
      'long = 1',
    ];
    expect(brief(await output('hasktags -c -o - M.hs', project({ 'M.hs': source.join('\n') })))).toEqual([
      '(Eq a, Eq b) => Wrap (a, b) 3',
      ...['A 1', 'B 2', 'C 2', 'Inner 5', 'T 1', 'long 6', 'long 8', 'x 1', 'x 2'],
    ]);
  });

  test('extended format', async () => {
    const text = await output('hasktags -cx -o - src');
    expect(text.split('\n').slice(2, 4)).toEqual([
      '!_TAG_PROGRAM_NAME\thasktags',
      `(<+>)\t${SHAPE}\t/^(<+>) :: Shape -> Shape -> Area$/;"\tft\tsignature:(Shape -> Shape -> Area)\tline:18\tlanguage:Haskell`,
    ]);
    expect(brief(text.replace(/\t\/\^.*\$\/|\tlanguage:Haskell/g, '')).slice(1)).toEqual([
      'Area t line:6',
      'Box cons data:Shape line:4',
      'Dot cons data:Shape line:4',
      'Geo.Shape m line:2',
      'Id nt line:5',
      'Shape d line:4',
      'Sized c line:8',
      'Sized Shape i line:10',
      'Unit pt signature:(Shape) line:21',
      'area ft signature:(Shape -> Area) line:13',
      'side c_a cons:Shape.Box line:4',
      'size ft signature:(a -> Area) class:Sized line:9',
      'size fi instance:Sized Shape line:11',
    ]);
  });

  test('Emacs format, with true lines and offsets', async () => {
    expect(await output('hasktags -e -o - T.hs')).toBe('\f\nT.hs,30\nmodule T \x7fT\x011,0\none \x7fone\x013,16\n');
  });

  test('families, foreign imports and pattern bindings', async () => {
    expect(brief(await output('hasktags -c -o - Fam.hs'))).toEqual([
      'D 8',
      'DI 9',
      'F 6',
      'Fam 2',
      'G 4',
      'G1 5',
      'c_sin 10',
      'p 11',
      'q 11',
    ]);
  });

  test('drops nearby tags of one name, and keeps UTF-8 as it is', async () => {
    const source = `module M where\ndata P = P\nfär :: Int${'\n'.repeat(8)}fär = 1\ninstance Show a => M.Show (G a) where\n`;
    expect(brief(await output('hasktags -c -o - P.hs', project({ 'P.hs': source })))).toEqual([
      'M 1',
      'P 2',
      'P 2',
      'Show a => M-Show (G a) 12',
      'fär 3',
      'fär 11',
    ]);
  });

  test('writes both files, spells paths as given, and appends', async () => {
    const folder = project({
      'T.hs': FILES['T.hs'],
      '.hidden/H.hs': 'h = 1',
      'X.chs': 'x = 1',
      more: '--append\n--options=more\n',
    });
    await output('hasktags . ./T.hs', folder);
    expect(read(folder, 'TAGS')).toMatch(/^\f\n\.\/T\.hs,30\n/);
    await output('hasktags -c --options more -S [".chs"] .', folder);
    expect(read(folder, 'tags')).toBe('T\t./T.hs\t1\none\t./T.hs\t3\nx\t./X.chs\t1\n');
  });

  test('STDIN with -R, and -o without a format', async () => {
    const folder = project({ script: 'main = pure ()\n' });
    expect(await output('hasktags -R -o - STDIN', folder, 'script\n')).toBe(`main\t${folder}/script\t1\n`);
  });

  test('enters linked folders only with -L', async () => {
    const folder = project({ 'real/A.hs': 'a = 1', 'top/keep': '' });
    fs.symlinkSync('../real', path.join(folder, 'top/link'));
    expect(await output('hasktags -c -o - top', folder)).toBe('');
    expect(await output('hasktags -cL -o - top', folder)).toBe('a\ttop/link/A.hs\t1\n');
  });

  test('--cache is used until the source changes', async () => {
    const folder = project(FILES);
    const source = path.join(folder, 'T.hs');
    await output('hasktags -c --cache T.hs', folder);
    fs.writeFileSync(source, 'two = 2\n');
    fs.utimesSync(source, 1, 1);
    expect(names(await output('hasktags -c --cache -o - T.hs', folder))).toEqual(['T', 'one']);
    fs.utimesSync(path.join(folder, 'T.tags'), 0, 0);
    expect(names(await output('hasktags -c --cache -o - T.hs', folder))).toEqual(['two']);
  });

  test.each(['', '-c -e T.hs', '-S .chs T.hs', 'Missing.hs', '--options absent T.hs'])(
    'fails on "%s"',
    async (line) => {
      expect((await tagsmith(project(FILES), ['hasktags', ...line.split(' ').filter(Boolean)])).status).toBe(1);
    },
  );
});

describe('fast-tags', () => {
  test('vi format', async () => {
    const text = await output('fast-tags -R -o - src');
    expect(text).toMatch(/^!_TAG_FILE_SORTED\t1\t\/\/\n<\+>\tsrc\/Geo\/Shape.hs\t18;"\to\n/);
    expect(brief(text).join()).toBe(
      '<+> 18 o,Area 6 t,Box 4 C,Dot 4 C,Id 5 t,Shape 2 m,Sized 8 c,Unit 21 p,area 13 f,side 4 f,size 9 f',
    );
    expect(brief(await output('fast-tags -o - Fam.hs')).join()).toBe(
      'D 8 F,DI 9 C,F 6 F,Fam 2 m,G 4 t,G1 5 C,c_sin 10 f,p 11 f,q 11 f',
    );
  });

  test('merges', async () => {
    const tags = 'old\tT.hs\t9;"\tf\nkept\tx.c\t3;"\tf\textra:1\nlost\tx.c\t9;"\tv\ngone\tx.c\t/^gone$/;"\tf\n';
    const folder = project({ ...FILES, tags });
    await output('fast-tags ./T.hs', folder);
    expect(read(folder, 'tags')).toBe(
      '!_TAG_FILE_SORTED\t1\t//\nT\tT.hs\t1;"\tm\nkept\tx.c\t3;"\tf\textra:1\none\tT.hs\t3;"\tf\n',
    );
    await output('fast-tags --nom --no-module-tags -0 -', folder, 'T.hs\0');
    expect(names(read(folder, 'tags'))).toEqual(['one']);
  });

  test.each([
    ['--qualified', 'Shape,Shape.area,area'],
    ['--fully-qualified', 'Shape,area,src.Geo.Shape,src.Geo.Shape.area'],
    ['--fully-qualified --src-prefix=src', 'Geo.Shape,Geo.Shape.area,Shape,area'],
  ])('%s', async (flags, expected) => {
    const lines = tagLines(await output(`fast-tags ${flags} -o - ${SHAPE}`)).filter((line) => /area|m$/.test(line));
    expect(names(lines.join('\n')).join()).toBe(expected);
  });

  test('Emacs format, counted in bytes', async () => {
    expect(await output('fast-tags -e -o - T.hs')).toBe(
      '\f\nT.hs,41\nmodule T where\x7fT\x011,0\none :: Int\x7fone\x013,16\n',
    );
    expect(await output('fast-tags -e -o - U.hs', project({ 'U.hs': '-- é\né = 1\n' }))).toBe(
      '\f\nU.hs,14\né = 1\x7fé\x012,6\n',
    );
  });

  test('--exclude takes a path, or a name without its extension', async () => {
    const folder = project({ 'd/a.hs': 'a = 1', 'd/b.hs': 'b = 1', 'e/c.hs': 'c = 1' });
    expect(names(await output('fast-tags -R -o - --exclude=a --exclude=b.hs --exclude=e .', folder))).toEqual(['b']);
  });

  test('--cabal reads every source folder, conditionals and common stanzas', async () => {
    const description = [
      '\ufeffname: demo',
      'common shared',
      '  hs-source-dirs: core',
      'Library',
      '  import: shared',
      '  -- a comment',
      '  HS-Source-Dirs: src,',
      '    "more src"',
      '  exposed-modules:',
      '    A, B.C',
      '  other-modules: Hidden',
      '  if os(windows)',
      '    exposed-modules: W',
      'library inner',
      '  exposed-modules: Hidden',
    ];
    const sources = {
      'p/core/A.hs': 'a = 1',
      'p/more src/B/C.hsc': 'c = 1',
      'p/src/W.hs': 'w = 1',
      'p/src/Hidden.hs': 'h = 1',
    };
    const folder = project({ ...sources, 'p/demo.cabal': description.join('\r\n') });
    expect(names(await output('fast-tags --cabal --fully-qualified -o - p/demo.cabal', folder))).toEqual([
      'A.a',
      'B.C.c',
      'W.w',
      'a',
      'c',
      'w',
    ]);
  });

  test('goes on after a bad input, and writes nothing for none', async () => {
    const folder = project(FILES);
    await output('fast-tags -R', folder);
    expect(fs.existsSync(path.join(folder, 'tags'))).toBe(false);
    const { status, stderr } = await tagsmith(folder, ['fast-tags', 'src', 'Absent.hs', 'T.hs']);
    expect([status, names(read(folder, 'tags'))]).toEqual([0, ['T', 'one']]);
    expect(stderr).toMatch(/src.*\n.*Absent\.hs/);
  });
});

describe('ghc-tags', () => {
  test('vi format, merged module by module', async () => {
    const folder = project(FILES);
    await output(`ghc-tags ${SHAPE}`, folder);
    expect(brief(read(folder, 'tags'))).toEqual([
      '<+> 18 kind:⊢ type:Shape -> Shape -> Area',
      'Area 6 kind:≡ file: type:Int',
      'Box 4 c term:Box {side :: Int}',
      'Dot 4 c term:Dot',
      'Geo.Shape 2 M',
      'Id 5 c file: term:Id Int',
      'Shape 4 kind:Λ',
      'Sized 8 C',
      'Sized 10 i instance:Sized Shape',
      'Unit 21 p file:',
      'Unit 22 p file:',
      'area 13 kind:⊢ type:Shape -> Area',
      'side 4 r',
      'size 9 m type:a -> Area',
      'size 11 x file: instance:Sized Shape',
      'sq 16 kind:λ file:',
    ]);
    await output('ghc-tags Fam.hs', folder);
    const lines = tagLines(read(folder, 'tags'));
    expect(lines).toHaveLength(25);
    expect(brief(lines.filter((line) => line.includes('Fam.hs')).join('\n'))).toEqual([
      'D 8 d',
      'D 9 D',
      'DI 9 c term:DI',
      'F 6 f Kind:a -> Type',
      'F 7 F type:Just type instance F Int = Int',
      'Fam 2 M',
      'G 4 kind:Λ Kind:Type -> Type',
      'G1 5 g term:G1 :: G Int',
      'c_sin 10 I ffi:"sin"',
    ]);
    expect(read(folder, 'tags')).toContain('!_TAG_KIND_DESCRIPTION!Haskell\tf\t/type family/\n');
  });

  test('tags where but not let', async () => {
    const folder = project({ 'L.hs': 'f = let a = 1 in b\n  where b = 2\n' });
    expect(names(await output('ghc-tags -o - L.hs', folder))).toEqual(['b', 'f']);
  });

  test('replaces only the very file, and writes paths from the tags file', async () => {
    const folder = project({ ...FILES, 'src/tags': 'gone\tGeo/Shape.hs\t1\nkept\tXGeo/Shape.hs\t/^x/\n' });
    await output(`ghc-tags src/tags ${SHAPE} T.hs`, folder);
    const paths = new Set(tagLines(read(folder, 'src/tags')).map((line) => line.split('\t')[1]));
    expect(paths).toEqual(new Set(['Geo/Shape.hs', 'XGeo/Shape.hs', `${folder}/T.hs`]));
    expect(names(read(folder, 'src/tags'))).not.toContain('gone');
  });

  test('Emacs format', async () => {
    const folder = project({ ...FILES, TAGS: '\f\nZ.hs,0\n\f\nT.hs,0\n' });
    await output('ghc-tags --etags T.hs', folder);
    expect(read(folder, 'TAGS')).toBe('\f\nT.hs,14\n\x7fT\x011,\n\x7fone\x013,\n\f\nZ.hs,0\n');
  });
});

describe('ghci-tags', () => {
  test('numbers and patterns', async () => {
    expect(brief(await output(`ghci-tags -o - ${SHAPE}`)).join()).toBe(
      '<+> 19 v,Area 6 t file:,Box 4 d,Dot 4 d,Id 5 d file:,Id 5 t file:,Shape 4 t,Sized 8 t,Unit 22 p file:,area 14 v,side 4 v,size 9 v',
    );
    expect(await output('ghci-tags -p -o - T.hs')).toBe('one\tT.hs\t/^one = 1$/;"\tv\n');
    expect(brief(await output('ghci-tags -o - Fam.hs')).join()).toBe(
      'D 8 t,DI 9 d,F 6 t,G 4 t,G1 5 d,c_sin 10 v,p 11 v,q 11 v',
    );
  });

  test('Emacs format, with true offsets', async () => {
    expect(
      (await output(`ghci-tags -e -o - ${SHAPE}`))
        .replace(/[\x7f\x01]/g, '~')
        .split('\n')
        .slice(2, -1),
    ).toEqual([
      'Shape~Shape~4,93',
      'data Shape = Dot~Dot~4,93',
      'data Shape = Dot | Box~Box~4,93',
      'data Shape = Dot | Box { side~side~4,93',
      'Sized~Sized~8,169',
      '  size~size~9,189',
      'area~area~14,273',
      'a <+>~<+>~19,360',
    ]);
  });

  test('follows imports into the project, even in code that does not compile', async () => {
    const folder = project({ ...FILES, 'Main.hs': 'import T\nimport Geo.Shape\nimport Data.List\nmain = (\n' });
    const paths = tagLines(await output('ghci-tags -isrc -o - Main.hs', folder)).map((line) => line.split('\t')[1]);
    expect(new Set(paths)).toEqual(new Set(['Main.hs', './T.hs', SHAPE]));
  });
});

describe('find --from', () => {
  const MODULES = {
    'Data/Table.hs':
      'module Data.Table (module Data.Table.Core, Row (..), L.size) where\nimport Data.Table.Core\nimport Data.Table.Row\nimport qualified Data.Line as L\n',
    'Data/Table/Core.hs':
      'module Data.Table.Core (insert, (<|)) where\nimport Data.Table ()\ninsert = 1\na <| b = a\nsize = 0\n',
    'Data/Table/Row.hs': 'module Data.Table.Row where\ndata Row = Row { cells :: Int }\n',
    'Data/Line.hs': 'module Data.Line where\ninsert = 1\nsize = 2\ncells = 3\na <| b = a\n',
    'Decoy.hs': 'module Decoy where\ninsert = 1\nsize = 2\ncells = 3\na <| b = a\n',
  };

  test.each([
    ['import qualified Data.Table as M\nimport Data.Line', 'M.insert', 'Data/Table/Core.hs'],
    ['import Data.Table qualified as M (insert)\nimport Data.Line', 'insert', 'Data/Line.hs'],
    ['import Data.Table\nimport Decoy hiding ((<|))', '<|', 'Data/Table/Core.hs'],
    ['import qualified Data.Line as L', 'L.<|', 'Data/Line.hs'],
    ['import Data.Table (size)', 'size', 'Data/Line.hs'],
    ['import Decoy (size)\nimport Data.Table (Row(..))', 'cells', 'Data/Table/Row.hs'],
    ['import qualified Decoy as M (size)\nimport qualified Data.Line as M (insert)', 'M.insert', 'Data/Line.hs'],
    ['import Data.Line hiding (size)\nsize = 9', 'size', 'Main.hs'],
    ['', 'Data.Table.insert', 'Data/Table/Core.hs'],
    ['import Data.Table.Row', 'Data.Table.Row', 'Data/Table/Row.hs'],
  ])('with %j, %s is in %s', async (imports, name, expected) => {
    const folder = project({ ...MODULES, 'Main.hs': `module Main where\n${imports}\n` });
    await output('index -q', folder);
    expect((await output(`find --from Main.hs ${name}`, folder)).split(':')[0]).toBe(expected);
  });
});
