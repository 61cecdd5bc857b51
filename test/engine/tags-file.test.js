import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { EXECUTABLE, execute, names, project, read, spawnTagsmith, tagsmith, testWith } from '../support/run.js';

const OLD = 'old\told.c\t1\n';
const manyVariables = (count) => Array.from({ length: count }, (_, i) => `int v${i};\n`).join('');

test.each([
  ['source code', 'int precious;\n'],
  ['a table', 'name\tprice\tnote\napple\t3\t4\n'],
  ['text that begins with an empty line', '\nprecious\n'],
  ['text that begins with a form feed', '\f\nprecious\n'],
])('refuses to overwrite %s', async (_, content) => {
  const folder = project({ 'a.c': 'int one;\n', precious: content });
  const { status, stderr } = await tagsmith(folder, ['-o', 'precious']);
  expect(status).toBe(1);
  expect(stderr).toContain('"precious" does not look like a tags file');
  expect(read(folder, 'precious')).toBe(content);
});

test.each([
  ['an empty file', ''],
  ['a file without pseudo-tags', 'old\told.c\t/^old$/;"\tf\r\n'],
  ['a TAGS file', '\f\nold.c,0\n'],
])('replaces %s', async (_, content) => {
  const folder = project({ 'a.c': 'int one;\n', tags: content });
  await tagsmith(folder, []);
  expect(names(read(folder, 'tags'))).toEqual(['one']);
});

test('keeps a link a link, and keeps the permissions', async () => {
  const folder = project({ 'a.c': 'int one;\n', 'cache/real': OLD });
  fs.chmodSync(path.join(folder, 'cache/real'), 0o640);
  fs.symlinkSync('cache/real', path.join(folder, 'tags'));
  await tagsmith(folder, []);
  expect(fs.lstatSync(path.join(folder, 'tags')).isSymbolicLink()).toBe(true);
  expect(names(read(folder, 'cache/real'))).toEqual(['one']);
  expect(fs.statSync(path.join(folder, 'cache/real')).mode & 0o777).toBe(0o640);
});

test('a folder called tags sends the default run to .tags, where find and update look too', async () => {
  const folder = project({ 'tags/a.c': 'int a;\n' });
  expect((await tagsmith(folder, [])).stderr).toContain('Hint: tags is a folder, so tell your editor about .tags');
  fs.appendFileSync(path.join(folder, 'tags/a.c'), 'int b;\n');
  await tagsmith(folder, ['update', 'tags/a.c']);
  expect((await tagsmith(folder, ['find', 'b'])).stdout).toMatch(/^tags\/a.c:2/);
});

test('where case counts, a hard link from TAGS to tags is not taken for another spelling', async ({ skip }) => {
  const folder = project({ 'a.c': 'int a;\n' });
  await tagsmith(folder, []);
  skip(fs.existsSync(path.join(folder, 'TAGS')));
  fs.linkSync(path.join(folder, 'tags'), path.join(folder, 'TAGS'));
  expect((await tagsmith(folder, ['-e'])).status).toBe(0);
});

test('names the file and the cause when it cannot be written', async () => {
  const folder = project({ 'a.c': '', 'tags/keep': '' });
  expect((await tagsmith(folder, ['-o', 'tags'])).stderr).toBe(
    'tagsmith: cannot write "tags": it is a folder; choose another name, as with -o .tags\n',
  );
  expect((await tagsmith(folder, ['-o', 'no/tags'])).stderr).toBe(
    'tagsmith: cannot write "no/tags": no such file or directory\n',
  );
});

test('a file larger than all the pieces in flight is written in order', async () => {
  const folder = project({ 'a.c': manyVariables(400_000) });
  const args = ['ctags', '--extras=-p', '--fields=+lK', 'a.c'];
  await tagsmith(folder, args);
  const { bytes } = await tagsmith(folder, ['ctags', '-o', '-', ...args.slice(1)]);
  expect(bytes.length).toBeGreaterThan(16 * 2 ** 20);
  expect(fs.readFileSync(path.join(folder, 'tags')).equals(bytes)).toBe(true);
});

testWith('sh').each([5000, 100_000])('a failed write of %i tags leaves the old file and nothing else', (count) => {
  const folder = project({ 'a.c': manyVariables(count), tags: OLD });
  const { status, stderr } = execute(folder, ['sh', '-c', 'ulimit -f 8; exec node "$0"', EXECUTABLE]);
  expect([status, stderr]).toEqual([1, 'tagsmith: cannot write "tags": file too large\n']);
  expect([fs.readdirSync(folder), read(folder, 'tags')]).toEqual([['a.c', 'tags'], OLD]);
});

/** Runs the executable so that it gets the signal during its first write. */
function interrupted(folder, signal) {
  const script = `
    const fs = require('fs');
    const { writeSync } = fs;
    fs.writeSync = (...args) => {
      fs.writeSync = writeSync;
      process.kill(process.pid, '${signal}');
      return writeSync(...args);
    };`;
  const preload = path.join(project({ 'preload.cjs': script }), 'preload.cjs');
  return spawnTagsmith(folder, [], { env: { ...process.env, NODE_OPTIONS: `--require ${preload}` } });
}

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('%s leaves the old file and nothing else', (signal) => {
  const folder = project({ 'a.c': manyVariables(10), tags: OLD });
  expect(interrupted(folder, signal).signal).toBe(signal);
  expect([fs.readdirSync(folder), read(folder, 'tags')]).toEqual([['a.c', 'tags'], OLD]);
});

test('the next run clears away what a killed one left', () => {
  const folder = project({ 'a.c': manyVariables(1), tags: OLD });
  interrupted(folder, 'SIGKILL');
  expect([fs.readdirSync(folder).length, read(folder, 'tags')]).toEqual([4, OLD]);
  spawnTagsmith(folder, []);
  expect([fs.readdirSync(folder), names(read(folder, 'tags'))]).toEqual([['a.c', 'tags'], ['v0']]);
});

testWith('sh', 'head')('stops quietly when the reader closes the pipe', () => {
  const folder = project({ 'a.c': manyVariables(50_000) });
  const { stdout, stderr } = execute(folder, ['sh', '-c', 'node "$0" ctags -o - a.c | head -1', EXECUTABLE]);
  expect([names(stdout), stderr]).toEqual([['v0'], '']);
});
