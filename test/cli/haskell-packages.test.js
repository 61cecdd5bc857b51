// What `--deps` fetches, and what the compile-time commands make of generated modules.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { execute, names, project, read, spawnTagsmith, tagLines, tagsmith, testWith } from '../support/run.js';

describe('--deps', () => {
  /** Each package's needs, and its modules. */
  const PACKAGES = {
    facade: [
      'engine helper',
      {
        Facade: 'module Facade (run, module Middle) where\nimport Middle\nimport Engine (run)\nimport Helper\n',
        Middle: 'module Middle (Deep (..)) where\nimport Engine\n',
      },
    ],
    engine: ['core', { Engine: 'module Engine (run, C.Deep (..)) where\nimport qualified Core as C\nrun = 1\n' }],
    core: ['', { Core: 'module Core where\ndata Deep = Deep\n' }],
    helper: ['', { Helper: 'module Helper where\nunused = 1\n' }],
    base: ['prim rts', { Prelude: 'module Prelude (Eq) where\nimport Classes\n' }],
    prim: ['rts', { Classes: 'module Classes where\nclass Eq a\n' }],
    rts: ['', {}],
  };
  const ids = (list) =>
    list
      .split(' ')
      .filter(Boolean)
      .map((name) => `${name}-1`);
  const packages = Object.entries(PACKAGES);
  const unit = (name, needs) => ({ id: `${name}-1`, 'pkg-name': name, 'pkg-version': '1', depends: ids(needs) });
  const plan = [
    { ...unit('app', 'facade base'), style: 'local' },
    ...packages.map(([name, [needs]]) => unit(name, needs)),
  ];
  const dump = packages.map(
    ([name, [needs, modules]]) =>
      `name: ${name}\nversion: 1\nid: ${name}-1\nexposed: True\nexposed-modules: ${Object.keys(modules)}\ndepends:\n  ${ids(needs).join(' ')}\n`,
  );

  test.each([
    ['a build plan', { 'app/dist-newstyle/cache/plan.json': JSON.stringify({ 'install-plan': plan }) }],
    ['ghc-pkg', { 'bin/ghc-pkg': `#!/bin/sh\necho '${dump.join('---\n')}'\n` }],
  ])('follows re-exports and the Prelude by %s, and leaves out build folders', async (_, files) => {
    const sources = packages.flatMap(([name, [, modules]]) =>
      Object.entries(modules).map(([module, text]) => [`cache/tagsmith/packages/${name}-1/${module}.hs`, text]),
    );
    const root = project({
      ...Object.fromEntries(sources),
      ...files,
      'app/Main.hs': 'import Facade\nmain = run\n',
      'app/dist-newstyle/build/Built.hs': 'module Built where\nimport Helper\n',
      'app/sub/.stack-work/Built.hs': 'module Built where\nimport Helper\n',
    });
    if (files['bin/ghc-pkg']) fs.chmodSync(`${root}/bin/ghc-pkg`, 0o755);
    const env = { HOME: root, XDG_CACHE_HOME: `${root}/cache`, PATH: `${root}/bin` };
    const app = `${root}/app`;
    expect(spawnTagsmith(app, ['--deps', '--quiet', '--languages=Haskell'], { env })).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(names(read(app, 'tags')).join(' ')).toBe('Classes Core Deep Deep Engine Eq Facade Middle Prelude main run');
    const { stdout } = await tagsmith(app, ['find', '--from', 'Main.hs', 'Eq']);
    expect(stdout).toContain('prim-1/Classes.hs:2:7');
  });
});

describe('a generated module', () => {
  const FILES = {
    'p.cabal': 'name: p\nlibrary\n  hs-source-dirs: src\n',
    'src/A/Lex.x': '{\nmodule A.Lex where\n}\ntokens :-\n  a ;\n{\nscan = 1\n}\n',
    'out/A/Lex.hs':
      '{-# LINE 1 "templates/wrappers.hs" #-}\n{-# LINE 2 "src/A/Lex.x" #-}\nmodule A.Lex where\nalex_table = 0\n{-# LINE 6 "src/A/Lex.x" #-}\nscan = 1\n',
    'src/A/Parse.y': '{\nmodule A.Parse where\n}\n%name parse\n%tokentype { Char }\n%%\nE : { 1 }\n',
    'out/A/Parse.hs': 'module A.Parse where\n-- parser produced by Happy Version 1.20.0\nparse = 1\n',
    'out/Lost.hs': '{-# LINE 1 "src/Lost.hsc" #-}\nmodule Lost where\nlost = 1\n',
  };
  const places = (text) =>
    tagLines(text)
      .map((line) => line.split(';')[0].replaceAll('\t', ' '))
      .filter((line) => /^[a-z]/.test(line));
  const EXPECTED = ['lost out/Lost.hs 3', 'parse src/A/Parse.y 4', 'scan src/A/Lex.x 7'];

  test('is tagged in its original by ghci-tags', async () => {
    const { stdout } = await tagsmith(project(FILES), ['ghci-tags', '-iout', '-o-', 'A.Lex', 'A.Parse', 'Lost']);
    expect(places(stdout)).toEqual(EXPECTED);
  });

  test('is tagged in its original by the hook, which drops the tags into the build folder', async () => {
    const folder = project({ ...FILES, tags: 'scan\tout/A/Lex.hs\t6;"\tkind:λ\n' });
    for (const file of ['out/A/Lex.hs', 'out/A/Parse.hs', 'out/Lost.hs'])
      await tagsmith(folder, ['ghc-tags-hook', file, file, 'copy.hs']);
    expect(places(read(folder, 'tags'))).toEqual(EXPECTED);
  });

  testWith('hsc2hs')('of real hsc2hs has the patterns and lines of its original', async () => {
    const folder = project({
      'src/H.hsc': 'module H where\n#include <errno.h>\n\ncode = #{const ENOENT}\n',
      'out/keep': '',
    });
    expect(execute(folder, ['hsc2hs', 'src/H.hsc', '-o', 'out/H.hs']).status).toBe(0);
    const { stdout } = await tagsmith(folder, ['ghci-tags', '-p', '-o-', 'out/H.hs']);
    expect(stdout).toBe('code\tsrc/H.hsc\t/^code = #{const ENOENT}$/;"\tv\n');
    await tagsmith(folder, ['ghc-tags', '--etags', 'out/H.hs']);
    expect(read(folder, 'TAGS')).toMatch(/^\f\nsrc\/H.hsc,.*code\x014,/s);
  });
});
