import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Changes } from '../../src/engine/incremental/changes.ts';
import { EXECUTABLE, execute, names, project, read, spawnTagsmith, tagsmith, testWith } from '../support/run.js';

const variables = (...list) => list.map((name) => `int ${name};\n`).join('');
const CACHE = path.join(process.env.HOME, '.cache/tagsmith');

function write(folder, name, text) {
  fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
  fs.writeFileSync(path.join(folder, name), text);
}

function launch(cwd, args, options) {
  const child = spawn(process.execPath, [EXECUTABLE, ...args], { cwd, ...options });
  onTestFinished(() => child.kill('SIGKILL'));
  return Object.assign(child, { ended: once(child, 'close') });
}

describe.each([[[]], [['-e']], [['--options=./fold']]])('with %j', (flags) => {
  const file = fc.constantFrom(
    'a.c',
    'b.c',
    'A.hs',
    'd/a.c',
    'd/e/f.py',
    'd/x\\y.c',
    'n.unknown',
    'z/a.c',
    'z/b.c',
    'z/c.c',
  );
  const text = fc
    .array(fc.constantFrom('int a;', 'int A;', 'int b; //\ta.c\t', 'z = 1', 'a ! b = 1', '\0'), { maxLength: 4 })
    .map((lines) => lines.join('\n'));
  const edit = fc.oneof(
    { weight: 4, arbitrary: fc.record({ file, text }) },
    fc.record({ file, to: file }),
    fc.record({ file }),
    fc.record({
      file: fc.constantFrom('.gitignore', 'd/.gitignore'),
      text: fc.constantFrom('', 'a.c', 'z/', '*.c\n!b.c', 'e'),
    }),
  );

  test('any edits give what a full rebuild gives', async () => {
    const rounds = fc.array(
      fc.record({ edits: fc.array(edit, { minLength: 1, maxLength: 9 }), byUpdate: fc.boolean() }),
      { minLength: 2, maxLength: 6 },
    );
    const property = fc.asyncProperty(rounds, async (history) => {
      const folder = project({ fold: '--sort=foldcase' });
      const index = (...more) => tagsmith(folder, ['-q', ...flags, ...more]);
      await index('-o', 'tags');
      for (const { edits, byUpdate } of history) {
        for (const { file, text, to } of edits) {
          const old = path.join(folder, file);
          const content = to && fs.existsSync(old) ? fs.readFileSync(old) : text;
          if (text === undefined) fs.rmSync(old, { force: true });
          if (content !== undefined) write(folder, to ?? file, content);
        }
        const touched = edits.flatMap(({ file, to }) => (to ? [file, to] : file));
        const { stderr } = await (byUpdate ? tagsmith(folder, ['update', ...touched]) : index('-o', 'tags'));
        expect(stderr).toBe('');
        await index('-o', 'full', '--full');
        expect(read(folder, 'tags')).toBe(read(folder, 'full'));
        fs.rmSync(path.join(folder, 'full'));
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });
});

test('scans only what changed, and leaves an unchanged file untouched', async () => {
  const many = Array.from({ length: 40_000 }, (_, i) => `v${i}`);
  const folder = project({ 'a.c': variables('a'), 'b.c': variables(...many) });
  const identity = () => ['ino', 'mtimeMs'].map((key) => fs.statSync(path.join(folder, 'tags'))[key]);
  await tagsmith(folder, []);
  const before = identity();
  expect((await tagsmith(folder, [])).stderr).toMatch(/2 files, 40,001 tags in .*, tags is up to date\n/);
  write(folder, 'a.c', `${variables('a')}// a comment\n`);
  await tagsmith(folder, []);
  expect(identity()).toEqual(before);
  write(folder, 'a.c', variables('v20000x', 'zz', 'A'));
  expect((await tagsmith(folder, [])).stderr).toMatch(/2 files, 40,003 tags in .*, written to tags \(1 scanned\)\n/);
  expect(names(read(folder, 'tags'))).toEqual([...many, 'v20000x', 'zz', 'A'].sort());
});

test.each([
  [
    'an edit of the same size with the old time',
    (folder) => {
      const { atime, mtime } = fs.statSync(path.join(folder, 'a.c'));
      write(folder, 'a.c', variables('b'));
      fs.utimesSync(path.join(folder, 'a.c'), atime, mtime);
    },
    ['b'],
  ],
  ['a new option file', (folder) => write(folder, '.ctags.d/a.ctags', '--kinds-C=-v'), []],
  ['a tags file that something else rewrote', (folder) => write(folder, 'tags', 'other\tx.c\t1\n'), ['a']],
  ['a deleted tags file', (folder) => fs.rmSync(path.join(folder, 'tags')), ['a']],
])('notices %s', async (_, change, expected) => {
  const folder = project({ 'a.c': variables('a') });
  await tagsmith(folder, []);
  change(folder);
  await tagsmith(folder, []);
  expect(names(read(folder, 'tags'))).toEqual(expected);
});

test('notices an edit that leaves the very same stamp', () => {
  const file = path.join(project({ 'a.c': variables('a') }), 'a.c');
  vi.spyOn(Date, 'now').mockReturnValue(fs.statSync(file).ctimeMs);
  const { digests } = Changes.amongAll([file], undefined);
  vi.restoreAllMocks();
  fs.writeFileSync(file, variables('b'));
  const { stamps } = Changes.amongAll([file], undefined);
  expect(Changes.amongAll([file], { files: [file], stamps, digests }).changed).toEqual([0]);
});

test.each([
  ['cut short', (text) => text.slice(0, 50)],
  ['of another format', (text) => text.replace('"version":1', '"version":2')],
  ['of another release', (text) => text.replace(/\[\\"\d+\.\d+/, '[\\"0.0')],
  ['of the wrong shape', (text) => text.replace('"files":[', '"files":[1,')],
])('rebuilds when the state is %s', async (_, damage) => {
  const folder = project({ 'a.c': variables('a') });
  await tagsmith(folder, []);
  for (const name of fs.readdirSync(`${CACHE}/index`))
    write(`${CACHE}/index`, name, damage(read(`${CACHE}/index`, name)));
  expect((await tagsmith(folder, [])).stderr).toMatch(/written to tags\n$/);
  expect(fs.readdirSync(folder)).toEqual(['a.c', 'tags']);
});

describe('update', () => {
  test('works from a subfolder, with the options of each index', async () => {
    const folder = project({ 'src/a.c': variables('a'), 'other.c': variables('other') });
    await tagsmith(folder, ['--kinds-C=+p']);
    await tagsmith(folder, ['-e', 'src']);
    write(folder, 'src/a.c', 'int b, declared(void);\n');
    expect(await tagsmith(path.join(folder, 'src'), ['update', 'a.c'])).toMatchObject({ status: 0, stderr: '' });
    expect(names(read(folder, 'tags'))).toEqual(['b', 'declared', 'other']);
    expect(read(folder, 'TAGS').match(/\x7f\w+/g)).toEqual(['\x7fb']);
  });

  test('rebuilds the nearest tags file when nothing is remembered, and fails without one', async () => {
    const folder = project({ 'src/a.c': variables('a') });
    expect((await tagsmith(folder, ['update', 'src/a.c'])).stderr).toContain('no index takes in');
    write(folder, 'tags', '');
    await tagsmith(folder, ['update', 'src/a.c']);
    expect(names(read(folder, 'tags'))).toEqual(['a']);
  });

  test.each([['update'], ['ctags', '-a']])('eight racing runs of %s lose nothing', async (...command) => {
    const list = [...'abcdefgh'];
    const folder = project(Object.fromEntries(list.map((name) => [`${name}.c`, ''])));
    spawnTagsmith(folder, []);
    for (const name of list) write(folder, `${name}.c`, variables(name));
    const endings = await Promise.all(list.map((name) => launch(folder, [...command, `${name}.c`]).ended));
    expect(endings).toEqual(list.map(() => [0, null]));
    expect([names(read(folder, 'tags')), fs.readdirSync(folder).length]).toEqual([list, 9]);
  });

  test('a kill at any moment leaves a whole file, and the next run finishes the work', async () => {
    const folder = project({
      'big.c': variables(...Array.from({ length: 60_000 }, (_, i) => `v${i}`)),
      'a.c': variables('a0'),
    });
    spawnTagsmith(folder, []);
    for (const [i, delay] of fc.sample(fc.nat(60), { seed: 1, numRuns: 10 }).entries()) {
      const before = read(folder, 'tags');
      write(folder, 'a.c', variables(`a${i + 1}`));
      const child = launch(folder, ['update', 'a.c']);
      while (child.exitCode === null && !fs.readdirSync(folder).some((name) => name.endsWith('.lock'))) await sleep(1);
      await sleep(delay);
      child.kill('SIGKILL');
      // The folder's random name is in the file too.
      const after = before.replace(new RegExp(`\\ba${i}\\b`, 'g'), `a${i + 1}`);
      expect([before, after].includes(read(folder, 'tags'))).toBe(true);
      expect(spawnTagsmith(folder, ['update', 'a.c']).status).toBe(0);
      expect([read(folder, 'tags') === after, fs.readdirSync(folder)]).toEqual([true, ['a.c', 'big.c', 'tags']]);
    }
  });

  testWith('sh')('a failed write loses nothing', () => {
    const folder = project({ 'big.c': variables(...Array.from({ length: 2000 }, (_, i) => `v${i}`)), 'a.c': '' });
    spawnTagsmith(folder, []);
    write(folder, 'a.c', variables('a'));
    expect(execute(folder, ['sh', '-c', 'ulimit -f 8; exec node "$0" update a.c', EXECUTABLE]).status).toBe(1);
    expect(names(read(folder, 'tags'))).toHaveLength(2000);
    spawnTagsmith(folder, []);
    expect(names(read(folder, 'tags'))).toHaveLength(2001);
  });
});

describe('watch', () => {
  test('follows saves, folders, ignore rules and storms, and stops on a signal', async () => {
    const folder = project({ 'a.c': variables('a'), '.git/info/exclude': '' });
    const watcher = launch(folder, ['watch']);
    const becomes = (expected) => vi.waitFor(() => expect(names(read(folder, 'tags'))).toEqual(expected), 30_000);
    await becomes(['a']);
    write(folder, 'a.c.tmp', variables('saved'));
    fs.renameSync(path.join(folder, 'a.c.tmp'), path.join(folder, 'a.c'));
    await becomes(['saved']);
    write(folder, 'new/deep/b.c', variables('b'));
    await becomes(['b', 'saved']);
    fs.rmSync(path.join(folder, 'new'), { recursive: true });
    write(folder, 'new/deep/b.c', variables('c'));
    await becomes(['c', 'saved']);
    write(folder, 'new/deep/b.c', variables('d'));
    await becomes(['d', 'saved']);
    write(folder, '.gitignore', 'new/\n');
    await becomes(['saved']);
    write(folder, '.git/info/exclude', '/a.c\n');
    await becomes([]);
    const storm = Array.from({ length: 300 }, (_, i) => `s${i}`);
    for (const name of storm) write(folder, `storm/${name.length}/${name}.c`, variables(name));
    await becomes(storm.toSorted());
    watcher.kill('SIGTERM');
    expect(await watcher.ended).toEqual([0, null]);
    expect(fs.readdirSync(folder).filter((name) => name.includes('tagsmith'))).toEqual([]);
  });

  async function watching(folder, args = [], options = {}) {
    const watcher = launch(folder, ['watch', ...args], options);
    let messages = '';
    watcher.stderr.on('data', (data) => {
      messages += data;
    });
    await vi.waitFor(() => expect(messages).toContain('watching'), 30_000);
    return Object.assign(watcher, { messages: () => messages });
  }

  const becomes = (folder, expected) => vi.waitFor(() => expect(names(read(folder, 'tags'))).toEqual(expected), 30_000);

  test.each(['', '*.log'])("misses nothing when the kernel's queue overflows, with %j ignored", async (rule) => {
    const folder = project({ 'a.log': '', 'b.log': '', 'c.c': variables('before'), '.gitignore': rule });
    const watcher = await watching(folder);
    watcher.kill('SIGSTOP');
    for (let i = 0; i < 18_000; i++) fs.appendFileSync(path.join(folder, i % 2 ? 'a.log' : 'b.log'), '\n');
    write(folder, 'c.c', variables('after'));
    watcher.kill('SIGCONT');
    await becomes(folder, ['after']);
  });

  test.each(['above/project', 'above'])('follows the project when %s is moved', async (moved) => {
    const top = project({ 'above/project/src/a.c': variables('a') });
    const watcher = await watching(path.join(top, 'above/project'));
    fs.renameSync(path.join(top, moved), path.join(top, 'new'));
    const folder = path.join(top, 'above/project'.replace(moved, 'new'));
    await vi.waitFor(() => expect(watcher.messages()).toContain(`the folder is now "${folder}"`), 30_000);
    for (const name of ['b', 'c']) {
      write(folder, 'src/a.c', variables(name));
      await becomes(folder, [name]);
    }
  });

  test.each([
    ['removed', (folder) => [folder, []], (folder) => fs.rmSync(folder, { recursive: true, maxRetries: 20 })],
    [
      'moved from its absolute path',
      (folder) => ['/', ['-o', `${folder}/tags`, folder]],
      (folder) => fs.renameSync(folder, `${folder}2`),
    ],
  ])('stops with a message when the project is %s', async (_, invocation, change) => {
    const folder = path.join(project({ 'project/a.c': variables('a') }), 'project');
    const watcher = await watching(...invocation(folder));
    change(folder);
    expect([await watcher.ended, watcher.messages()]).toEqual([
      [1, null],
      expect.stringContaining('nothing left to watch'),
    ]);
  });

  test('does not walk the project for a write to what it leaves out', async () => {
    const script = `const fs = require('fs'), { readdirSync } = fs;
      fs.readdirSync = (folder, options) => (folder === 'src' && fs.writeSync(2, 'walk\\n'), readdirSync(folder, options));`;
    const env = { ...process.env, NODE_OPTIONS: `--require ${project({ 'count.cjs': script })}/count.cjs` };
    const folder = project({ 'src/a.c': variables('a'), '.gitignore': '*.log\nbuild/\n', 'old.log': '' });
    const watcher = await watching(folder, ['--exclude=*.tmp'], { env });
    for (const name of ['old.log', 'src/new.log', 'build/out.c', 'src/a.tmp', 'src/.a.c.swp']) write(folder, name, 'x');
    write(folder, 'src/a.c', variables('b'));
    await becomes(folder, ['b']);
    expect(watcher.messages().match(/^walk$/gm)).toHaveLength(1);
  });

  testWith('git')('follows what Git tracks, and the global ignore file', async () => {
    const home = project({ '.config/git/ignore': '' });
    const folder = project({ 'a.c': variables('a'), 'b.c': variables('b'), '.gitignore': 'b.c' });
    execute(folder, ['git', 'init', '-q']);
    await watching(folder, [], { env: { ...process.env, HOME: home } });
    execute(folder, ['git', 'add', '-f', 'b.c']);
    await becomes(folder, ['a', 'b']);
    write(home, '.config/git/ignore', 'a.c');
    await becomes(folder, ['b']);
  });

  test('says what to do when the system has no watches left', () => {
    const script = "require('fs').watch = () => { throw Object.assign(new Error(), { code: 'ENOSPC' }); };";
    const env = { ...process.env, NODE_OPTIONS: `--require ${project({ 'full.cjs': script })}/full.cjs` };
    const { status, stderr } = spawnTagsmith(project({ 'a.c': '' }), ['watch'], { env });
    expect(status).toBe(1);
    expect(stderr).toContain('fs.inotify.max_user_watches');
  });
});
