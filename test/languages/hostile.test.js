// Input that is made to hurt. Each run has a small heap, and a scanner that is not linear runs into the test's time-out.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { MB, tagBeside } from '../support/hostile.js';
import { EXECUTABLE, execute, names, project, testWith } from '../support/run.js';

test('a line of 50 MB with a million definitions', () => {
  const line = Array.from({ length: MB }, (_, i) => `int v${i};`.padEnd(50)).join('');
  expect(names(tagBeside({ 'long.c': line }, [], 768).tags)).toHaveLength(MB + 1);
});

test('recovery that keeps coming back to the long line of an open brace', () => {
  const body = ' function inner() {\n  work();\n }\n'.repeat(MB / 10);
  const { tags } = tagBeside({ 'open.php': `<?php function outer(${' '.repeat(4 * MB)}) {\n${body}` });
  expect(names(tags)).toEqual(['inner', 'outer', 'survivor']);
});

test('a refusal deep inside a long line does not read the rest once for each level', () => {
  const { warnings } = tagBeside({ 'deep.R': 'f(x) if (y) {'.repeat(8 * MB) });
  expect(warnings).toEqual([expect.stringContaining('nesting deeper')]);
});

test('type arguments that never close', () => {
  const { tags } = tagBeside({ 'open.tsx': `function page() { return${' none<`'.repeat(MB)}` });
  expect(names(tags)).toEqual(['page', 'survivor']);
});

test.each([
  ['nested.rs', 'm! {'],
  ['headers.rs', 'm! { impl a\n impl b\n fn c( }'],
  ['annotations.kt', '{ a @b( }'],
])('what is read twice is bounded in %s', (name, unit) => {
  expect(tagBeside({ [name]: unit.repeat((2 * MB) / unit.length) }).warnings).toEqual([]);
});

test('a long line of JSON does not blow up a TAGS file', () => {
  const json = JSON.stringify(Object.fromEntries(Array.from({ length: 20_000 }, (_, i) => [`key${i}`, i])));
  const { tags } = tagBeside({ 'data.json': json }, ['-e']);
  expect(tags).toContain('\x7fkey19999\x01');
  expect(tags.length).toBeLessThan(20 * json.length);
});

test.each([
  ['deep.json', '{"a":'.repeat(300), 'nesting deeper than the limit of 256 levels'],
  ['deep.c', '('.repeat(2 * MB), 'nesting deeper than the limit of 256 levels'],
  ['deep.cpp', `int a${'[('.repeat(MB)}`, 'nesting deeper than the limit of 256 levels'],
  ['long.py', `${'a'.repeat(20_000)} = 1\n`, 'the limit of 16384 bytes'],
])('%s is refused in one line that names the limit', (name, content, limit) => {
  const { warnings } = tagBeside({ [name]: content });
  expect(warnings).toEqual([expect.stringContaining(name)]);
  expect(warnings[0]).toContain(limit);
});

test('a file past the limit of size is refused', () => {
  const folder = project({ 'good.c': 'int survivor;\n', 'huge.c': '' });
  fs.truncateSync(path.join(folder, 'huge.c'), 257 * 2 ** 20);
  const { stdout, stderr } = execute(folder, [process.execPath, EXECUTABLE, 'ctags', '-o', '-', '-R']);
  expect(names(stdout)).toEqual(['survivor']);
  expect(stderr).toMatch(/^.*huge\.c.*the limit of 256 MiB\n$/);
});

test('upper-case extensions count where no language has them', () => {
  const files = { 'A.PY': 'python = 1\n', 'B.Hs': 'haskell = 1\n', 'C.S': 'x <- 1\n' };
  expect(names(tagBeside(files).tags)).toEqual(['haskell', 'python', 'survivor']);
});

(process.platform === 'linux' ? testWith('sh') : test.skip)('a file name that is not UTF-8 can be an argument', () => {
  const folder = project();
  fs.writeFileSync(Buffer.from(`${folder}/caf\xe9.c`, 'latin1'), 'int n;\n');
  const argv = ['sh', '-c', 'exec "$0" "$1" ctags -n -o - *.c', process.execPath, EXECUTABLE];
  expect(execute(folder, argv, { encoding: 'latin1' }).stdout).toMatch(/^n\tcaf\xe9\.c\t1;/);
});
