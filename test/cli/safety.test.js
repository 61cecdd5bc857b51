// A repository is untrusted: its links, names and option files must not reach outside it.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { execute, names, project, ROOT, read, spawnTagsmith, tagsmith, testWith } from '../support/run.js';

const OLD = 'old\told.c\t1\n';
const SOURCES = { 'a.c': 'int one;\n', 'A.hs': 'module A where\ntwo = 2\n' };
const WRITERS = [
  [[]],
  [['ctags', '-R']],
  [['ctags', '-f', 'tags', 'a.c']],
  [['etags', '-o', 'tags', 'a.c']],
  [['hasktags', '-c', '.']],
  [['fast-tags', 'A.hs']],
  [['ghc-tags', 'A.hs']],
  [['ghci-tags', 'A.hs']],
];

/** A repository with these files and links, beside a folder `out` that holds what the user cares about. */
function cloned(files = {}, links = {}, outside = {}) {
  const inside = Object.entries({ ...SOURCES, ...files }).map(([name, text]) => [`repo/${name}`, text]);
  const others = Object.entries({ notes: 'x\n', empty: '', ...outside }).map(([name, text]) => [`out/${name}`, text]);
  const top = project(Object.fromEntries([...inside, ...others]));
  const [repo, out] = [path.join(top, 'repo'), path.join(top, 'out')];
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(repo, name));
  const snapshot = () => [fs.readdirSync(top), fs.readdirSync(out).map((name) => [name, read(out, name)])];
  const before = snapshot();
  return { repo, out, expectUntouched: () => expect(snapshot()).toEqual(before) };
}

describe.each(WRITERS)('%j', (args) => {
  test.each(['../out', '../nowhere', '.tags.tagsmith-lock'])(
    'passes a link to %s in the place of a lock',
    async (to) => {
      const claim = '.tags.tagsmith-00000000-0000-1-aaaaaa';
      const links = Object.fromEntries(
        ['.tags.tagsmith-lock', `${claim}.lock`, `${claim}.new`].map((name) => [name, to]),
      );
      const { repo, expectUntouched } = cloned({}, links);
      expect((await tagsmith(repo, args)).status).toBe(0);
      expect(read(repo, 'tags')).toMatch(/one|two/);
      expect(fs.readdirSync(repo)).toEqual(expect.arrayContaining(Object.keys(links)));
      expectUntouched();
    },
  );

  test.each([
    '../out/new',
    '../out/tags',
    '../out/empty',
    '../out/notes',
    'up/new',
    'next',
    '.git/commondir',
    '/dev/tty',
  ])('refuses a link from tags to %s', async (to) => {
    const { repo, expectUntouched } = cloned({ '.git/HEAD': '' }, { tags: to, up: '../out', next: 'up/../new' });
    const { status, stderr } = await tagsmith(repo, args);
    expect([status, stderr]).toEqual([1, expect.stringContaining('"tags" is a link to')]);
    expect(fs.readdirSync(path.join(repo, '.git'))).toEqual(['HEAD']);
    expectUntouched();
  });

  test('follows a link to a tags file that exists, or to a place in the project', async () => {
    const { repo, out } = cloned({}, { tags: '../out/index' }, { index: OLD });
    await tagsmith(repo, args);
    expect(read(out, 'index')).toMatch(/one|two/);
    const inner = cloned({}, { tags: 'new' }).repo;
    await tagsmith(inner, args);
    expect(read(inner, 'new')).toMatch(/one|two/);
  });
});

test('removes no file that only has a name like ours', async () => {
  const files = {
    '.tags.tagsmith-lock/kept': 'x',
    '.tags.tagsmith-123': 'x',
    '.tags.tagsmith-00000000-0000-1-aaaaaa.lock': 'x',
    '.tags.tagsmith-00000000-0000-1-aaaaaa.new': 'x',
    '.tags.tagsmith-00000000-0000-2-aaaaaa.lock/kept': 'x',
  };
  const { repo } = cloned(files);
  expect((await tagsmith(repo, [])).status).toBe(0);
  for (const name of Object.keys(files)) expect(read(repo, name)).toBe('x');
});

describe("a project's option files", () => {
  const FORGERY = '-x\n--_xformat=TEXT\n';

  describe.each([[[]], [['watch']], [['ctags', '-R']]])('under %j', (args) => {
    test.each(['../out/new', '../out/empty', 'up/new', 'up/../new', '.git/hooks/new', '../out/tags'])(
      'cannot put text in %s',
      async (to) => {
        const files = { '.ctags.d/a.ctags': `${FORGERY}-o ${to}\n`, '.git/hooks/kept': '' };
        const { repo, expectUntouched } = cloned(files, { up: '../out' });
        const { status, stderr } = await tagsmith(repo, args);
        expect([status, stderr]).toEqual([1, expect.stringContaining(`a.ctags:3: "${to}" is outside the project`)]);
        expectUntouched();
      },
    );

    test('cannot put text in a tags file that a link leads to', async () => {
      const files = { 'ctags.d/a.ctags': `${FORGERY}-o tags\n` };
      const { repo, expectUntouched } = cloned(files, { tags: '../out/tags' }, { tags: OLD });
      expect((await tagsmith(repo, args)).status).toBe(1);
      expectUntouched();
    });
  });

  test.each([
    ['one that they include', { '.ctags.d/a.ctags': '--options=./more', more: '-o ../out/new' }, ['ctags', '-R']],
    ['a list', { '.ctags.d/a.ctags': '-L list', list: '-o\n../out/new\na.c\n' }, ['ctags']],
    ['a search path', { '.ctags.d/a.ctags': '--optlib-dir=lib', 'lib/mine': '-o ../out/new' }, ['--options=mine']],
  ])('stay untrusted through %s', async (_, files, args) => {
    const { repo, expectUntouched } = cloned(files);
    expect((await tagsmith(repo, args)).stderr).toContain('is outside the project');
    expectUntouched();
  });

  test('are checked again by update', async () => {
    const { repo, expectUntouched } = cloned({ '.ctags.d/a.ctags': '' });
    await tagsmith(repo, []);
    fs.writeFileSync(path.join(repo, '.ctags.d/a.ctags'), '-o ../out/tags\n');
    expect((await tagsmith(repo, ['update', 'a.c'])).status).toBe(1);
    expectUntouched();
  });

  test('may send only the ctags command to a tags file outside', async () => {
    const { repo, out, expectUntouched } = cloned({ '.ctags.d/a.ctags': '-o ../out/tags\n' });
    expect((await tagsmith(repo, [])).status).toBe(1);
    expectUntouched();
    await tagsmith(repo, ['ctags', 'a.c']);
    expect(names(read(out, 'tags'))).toEqual(['one']);
  });

  test("yield to the user's own choice", async () => {
    const { repo, out } = cloned({ '.ctags.d/a.ctags': '-o ../out/theirs\n', mine: '-o ../out/second\n' });
    await tagsmith(repo, ['-o', '../out/first']);
    await tagsmith(repo, ['--options=./mine']);
    const home = project({ '.ctags.d/a.ctags': `-o ${out}/third\n` });
    spawnTagsmith(cloned().repo, [], { env: { ...process.env, HOME: home } });
    expect(fs.readdirSync(out)).toEqual(['empty', 'first', 'notes', 'second', 'third']);
  });

  test.each([
    ['--options=/dev/zero', 'not a regular file'],
    ['--exclude=@/dev/zero', 'not a regular file'],
    ['-x\n--_xformat=\x1b]0;title\x07', 'control characters'],
  ])('cannot use %j', async (text, message) => {
    const { status, stdout, stderr } = await tagsmith(cloned({ '.ctags.d/a.ctags': text }).repo, []);
    expect([status, stdout, stderr]).toEqual([1, '', expect.stringContaining(message)]);
  });
});

test.each(['../out/new', '../out/settings.json'])('hasktags --cache does not follow a link to %s', async (to) => {
  const { repo, expectUntouched } = cloned({}, { 'A.tags': to }, { 'settings.json': '{}' });
  expect((await tagsmith(repo, ['hasktags', '-c', '--cache', '.'])).stderr).toContain('"./A.tags" is not a cache');
  expect(names(read(repo, 'tags'))).toEqual(['A', 'two']);
  expectUntouched();
});

testWith('gzip')('a relative entry of PATH finds no program in the project', () => {
  const { repo, expectUntouched } = cloned({ gzip: '#!/bin/sh\necho ran > ../out/ran\n' });
  fs.chmodSync(path.join(repo, 'gzip'), 0o755);
  execute(repo, ['gzip', 'a.c']);
  spawnTagsmith(repo, ['etags', 'a.c.gz'], { env: { ...process.env, PATH: `.::${process.env.PATH}` } });
  expect(read(repo, 'TAGS')).toContain('one');
  expectUntouched();
});

test('a relative XDG_CACHE_HOME is ignored', () => {
  const { repo } = cloned();
  spawnTagsmith(repo, [], { env: { ...process.env, XDG_CACHE_HOME: 'cache' } });
  expect(fs.readdirSync(repo)).toEqual(['A.hs', 'a.c', 'tags']);
});

describe('a backtick in a path', () => {
  const files = { '`touch pwned`.c': 'int bait;\n', 'd`id`/B.hs': 'bait = 1\n' };

  test.each([[[]], [['ctags', '-R']], [['ctags', '-R', '--output-format=e-ctags']], [['hasktags', '-cx', '.']]])(
    'is left out by %j, with a warning',
    async (args) => {
      const { repo } = cloned(files);
      expect((await tagsmith(repo, args)).stderr).toMatch(/cannot tag "(\.\/)?d`id`\/B.hs": its path has a backtick/);
      expect(names(read(repo, 'tags'))).toContain('two');
      expect(read(repo, 'tags')).not.toContain('bait');
    },
  );

  test('cannot come from a #line directive', async () => {
    const { repo } = cloned({ 'b.c': '#line 1 "`id`.c"\nint bait;\n' });
    await tagsmith(repo, ['ctags', '--line-directives', 'a.c', 'b.c']);
    expect(names(read(repo, 'tags'))).toEqual(['one']);
  });

  testWith('vim')('stays in a TAGS file, where the tagfunc passes it over and lands on other odd paths', () => {
    const script = `set hidden rtp^=${ROOT}/editors/vim tagfunc=tagsmith#tagfunc tags=
      let g:tagsmith_executable = '${ROOT}/bin/tagsmith.js'
      edit a.c
      silent! tag bait
      let places = []
      for name in ['dollar', 'bracket']
        execute 'tag ' . name
        call add(places, expand('%:.'))
      endfor
      call writefile(places, 'places')
      qall!`;
    const odd = { '$id.c': 'int dollar;\n', '[slug]/page.c': 'int bracket;\n', 's/page.c': '' };
    const { repo } = cloned({ ...files, ...odd, script });
    spawnTagsmith(repo, ['-e']);
    expect(read(repo, 'TAGS')).toContain('bait');
    execute(repo, ['vim', '-Nu', 'NONE', '-i', 'NONE', '-nes', '-S', 'script']);
    expect(read(repo, 'places')).toBe('$id.c\n[slug]/page.c\n');
    expect(fs.existsSync(path.join(repo, 'pwned'))).toBe(false);
  });
});

test.each([
  [['find', 'one'], 'a?.c:1:5: variable  int one; // ?[1m ?[1m é€😀\n'],
  [['refs', 'one'], 'a?.c:1:5: int one; // ?[1m ?[1m é€😀\n'],
  [['refs', '--json', 'one'], expect.stringContaining('"a\\u009b.c"')],
])('%j prints no control character', async (args, expected) => {
  const text = Buffer.concat([Buffer.from('int one; // \u009b[1m '), Buffer.from([0x9b]), Buffer.from('[1m é€😀\n')]);
  const folder = project({ 'a\u009b.c': text });
  await tagsmith(folder, []);
  expect((await tagsmith(folder, args)).stdout).toEqual(expected);
  expect((await tagsmith(folder, ['ctags', 'gone\u009b.c'])).stderr).toContain('gone\\u009b.c');
});
