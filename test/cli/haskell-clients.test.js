// The Haskell commands with real GHC, cabal and Vim.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect } from 'vitest';
import { FILES } from '../support/haskell.js';
import { EXECUTABLE, execute, names, project, ROOT, read, spawnTagsmith, tagLines, testWith } from '../support/run.js';

/** Runs a program that finds tagsmith and its launchers on its PATH. */
function withLaunchers(folder, argv, options) {
  const bin = project();
  spawnTagsmith(bin, ['link', '.', 'ghc-tags-hook']);
  fs.symlinkSync(EXECUTABLE, path.join(bin, 'tagsmith'));
  return execute(folder, argv, { env: { ...process.env, PATH: `${bin}:${process.env.PATH}` }, ...options });
}

describe('ghc-tags-hook', () => {
  const HOOK = ['-F', '-pgmF', 'ghc-tags-hook'];
  const AWKWARD = {
    'Cpp.hs': '{-# LANGUAGE CPP #-}\nmodule Cpp where\n#if 0\nnever = 1\n#endif\nviaCpp = VALUE\n',
    'Lit.lhs': 'Prose.\n\n> module Lit where\n> literate = VALUE\n',
    'Bom.hs': '\ufeffmodule Bom where\nmarked = VALUE\n',
  };
  const withValue = (value) =>
    Object.fromEntries(Object.entries(AWKWARD).map(([name, text]) => [name, text.replace('VALUE', value)]));

  testWith('ghc')('loses nothing under ghc -j', () => {
    const plain = Object.fromEntries(
      Array.from({ length: 8 }, (_, i) => [`M${i}.hs`, `module M${i} where\nv${i} = ${i}\n`]),
    );
    const files = { ...plain, ...withValue('True') };
    const folder = project(files);
    const { status, stderr } = withLaunchers(folder, [
      'ghc',
      '-v0',
      '-j4',
      '-fno-code',
      ...HOOK,
      ...Object.keys(files),
    ]);
    expect([status, stderr]).toEqual([0, '']);
    expect(names(read(folder, 'tags'))).toHaveLength(23);
    expect(read(folder, 'tags')).toMatch(/^literate\tLit.lhs\t4;.*\nmarked\tBom.hs\t2;.*\nnever\tCpp.hs\t4;/m);
  });

  testWith('ghc')('leaves error messages as they are', () => {
    const folder = project(withValue('undefinedName'));
    const errors = (flags) =>
      withLaunchers(folder, ['ghc', '-v0', '-fno-code', '-fkeep-going', ...flags, ...Object.keys(AWKWARD)]).stderr;
    expect(errors([]).match(/^\w+\.l?hs:\d+:\d+/gm)).toHaveLength(3);
    expect(errors([...HOOK, '-optF', '--etags'])).toBe(errors([]));
    expect(read(folder, 'TAGS')).toContain('\x7fviaCpp\x016,');
  });

  testWith('ghc')('does not fail the build when tagging fails', () => {
    const { status, stderr } = withLaunchers(project(FILES), [
      'ghc',
      '-v0',
      '-fno-code',
      ...HOOK,
      '-optF',
      'no/such/tags',
      'T.hs',
    ]);
    expect(status).toBe(0);
    expect(stderr).toContain('T.hs was not tagged');
  });
});

describe('the GHCi macros', () => {
  const ghci = (folder, script, input) =>
    withLaunchers(folder, ['ghci', '-v0', '-isrc', ...script, 'Main.hs'], { input });
  const SCRIPT = ['-ghci-script', path.join(ROOT, 'editors/ghci')];
  const COMMANDS = ":ctags\n:ctags! it's\n:etags\n";

  testWith('ghci')("write what GHCi's own commands do", (context) => {
    const files = { ...FILES, 'Main.hs': 'import T\nimport Geo.Shape\nmain :: IO ()\nmain = print one\n' };
    const [theirs, ours] = [project(files), project(files)];
    ghci(theirs, [], COMMANDS);
    if (!fs.existsSync(path.join(theirs, 'tags'))) context.skip('this GHCi has no :ctags');
    expect(ghci(ours, SCRIPT, COMMANDS)).toMatchObject({ stdout: '', stderr: '' });
    for (const name of ['tags', "it's"]) expect(read(ours, name)).toBe(read(theirs, name));
    const withoutOffsets = (folder) => read(folder, 'TAGS').replace(/,\d+$/gm, '');
    expect(withoutOffsets(ours)).toBe(withoutOffsets(theirs));
    expect(fs.readdirSync(ours)).toEqual(fs.readdirSync(theirs));
  });

  testWith('ghci')("do not depend on the session's options", () => {
    const folder = project({ 'Main.hs': 'main = pure ()\n' });
    const options = ':set +t +s -fno-implicit-import-qualified -XOverloadedStrings';
    const input = `${options}\n:script ${SCRIPT[1]}\n:load Main.hs\n:ctags\nlength [(), ()]\n`;
    const { stdout, stderr } = ghci(folder, [], input);
    expect(stderr).toBe('');
    expect(stdout).toMatch(/^2\nit :: Int\n\(.* secs, .*\)\n$(?!\n)/m);
    expect(names(read(folder, 'tags'))).toEqual(['main']);
    expect(fs.readdirSync(folder)).toEqual(['Main.hs', 'tags']);
  });

  testWith('ghci')('work on code that does not compile', () => {
    const folder = project({ ...FILES, 'Main.hs': 'import T\nmain = print (one +\n' });
    expect(ghci(folder, SCRIPT, ':ctags\n').stderr).toContain('parse error');
    expect(names(read(folder, 'tags'))).toEqual(['main', 'one']);
  });
});

describe('dependencies', () => {
  const library = (name, module) => ({
    [`${name}-1.0/${name}.cabal`]: `cabal-version: 2.0\nname: ${name}\nversion: 1.0\nbuild-type: Simple\nlibrary\n  exposed-modules: ${module}\n  build-depends: base\n  default-language: Haskell2010\n`,
    [`${name}-1.0/${module}.hs`]: `module ${module} where\nshared = 1\nonlyIn${module} = 2\n`,
    [`${name}-1.0/Setup.hs`]: 'main = pure ()\n',
  });

  /** A project that depends on two packages in a local repository, and imports from one. */
  function workspace() {
    const root = project({
      ...library('used', 'Used'),
      ...library('idle', 'Idle'),
      'repo/keep': '',
      'app/Main.hs': 'import Used(onlyInUsed)\nimport Data.Char\nmain = pure ()\nshared = 0\n',
      'app/app.cabal':
        'cabal-version: 2.0\nname: app\nversion: 1\nbuild-type: Simple\nexecutable app\n  main-is: Main.hs\n  build-depends: base, used, idle\n  default-language: Haskell2010\n',
    });
    for (const id of ['used-1.0', 'idle-1.0'])
      execute(root, ['tar', '--format=ustar', '-czf', `repo/${id}.tar.gz`, id]);
    fs.mkdirSync(path.join(root, '.cabal'));
    fs.writeFileSync(path.join(root, '.cabal/config'), `repository local\n  url: file+noindex://${root}/repo\n`);
    const options = { env: { ...process.env, HOME: root, CABAL_DIR: `${root}/.cabal` } };
    const app = path.join(root, 'app');
    return {
      root,
      app,
      run: (...argv) => execute(app, argv, options),
      tagsmith: (...args) => spawnTagsmith(app, args, options),
    };
  }

  testWith(
    'cabal',
    'ghc',
    'tar',
  )("come from cabal's plan, and are tagged once", () => {
    const { root, app, run, tagsmith } = workspace();
    expect(run('cabal', 'build', '--dry-run')).toMatchObject({ status: 0, stderr: '' });
    const raw = tagsmith('haskdogs', '-q', '--deps-dir', '../deps', '--raw');
    expect([raw.status, raw.stdout]).toEqual([0, '../deps/used-1.0/Used.hs\n./Main.hs\n']);
    expect(raw.stderr).toMatch(/^tagsmith: Warning: Can't unpack base-.*\n$/);
    expect(tagsmith('haskdogs', '-q', '--deps-dir', '../deps', '--', '-c').stdout).toBe('\nSuccess\n');
    expect(tagLines(read(app, 'tags'))).toContain('onlyInUsed\t../deps/used-1.0/Used.hs\t3');

    tagsmith('--deps');
    const source = `${root}/.cache/tagsmith/packages/used-1.0/Used.hs`;
    expect(tagsmith('find', 'shared').stdout.match(/^[^:]+/gm)).toEqual(['Main.hs', source]);
    expect(tagsmith('find', '--from', 'Main.hs', 'onlyInUsed').stdout).toContain(`${source}:3:1:`);
    fs.writeFileSync(source, 'module Used where\n');
    tagsmith('--deps', '--full');
    expect(names(read(app, 'tags'))).toContain('onlyInUsed');
  });

  testWith(
    'cabal',
    'ghc-pkg',
    'tar',
  )('come from one call of ghc-pkg, and are unpacked by cabal', () => {
    const { root, run, tagsmith } = workspace();
    fs.writeFileSync(
      `${root}/used.conf`,
      'name: used\nversion: 1.0\nid: used-1.0\nkey: used-1.0\nexposed: True\nexposed-modules: Used\n',
    );
    run('ghc-pkg', 'init', '../db');
    run('ghc-pkg', 'register', '--force', '--package-db=../db', '../used.conf');
    const { stdout, stderr } = tagsmith(
      'haskdogs',
      '--use-stack',
      'OFF',
      '--ghc-pkg-args',
      '--package-db=../db',
      '--raw',
    );
    expect(stdout).toBe(`./Main.hs\n${root}/.haskdogs/used-1.0/Used.hs\n`);
    expect(stderr.match(/^> .*/gm)).toEqual(['> ghc-pkg --package-db=../db dump', '> cabal unpack used-1.0']);
  });
});

describe.each([
  ['vim', ['-N', '-es']],
  ['nvim', ['--headless']],
])('the tagfunc in %s', (editor, flags) => {
  testWith(editor)('jumps by the imports', () => {
    const definitions = (name) => `module ${name} where\n\ninsert = 1\na <| b = a\n`;
    const script = [
      `set hidden rtp^=${ROOT}/editors/vim tagfunc=tagsmith#tagfunc`,
      'let places = []',
      'for column in [8, 10, 17, 22, 25, 31]',
    ];
    script.push(
      'edit Main.hs',
      'call cursor(3, column)',
      'silent! execute "normal! \\<C-]>"',
      "call add(places, expand('%:.') . ':' . line('.') . ':' . col('.'))",
    );
    script.push('endfor', "call writefile(places, 'places')", 'qall!');
    const folder = project({
      'A.hs': definitions('A'),
      'B.hs': definitions('B'),
      'Main.hs':
        'import A\nimport qualified B as M; import qualified Absent as T\nmain = M.insert M.<| insert T.insert\n',
      script: script.join('\n'),
    });
    spawnTagsmith(folder, []);
    withLaunchers(folder, [editor, '-u', 'NONE', '-i', 'NONE', '-n', ...flags, '-S', 'script'], { timeout: 60_000 });
    expect(read(folder, 'places').trim().split('\n')).toEqual([
      'B.hs:3:1',
      'B.hs:3:1',
      'B.hs:4:3',
      'A.hs:3:1',
      'A.hs:3:1',
      'Main.hs:3:31',
    ]);
  });
});
