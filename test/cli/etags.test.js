import zlib from 'node:zlib';
import { expect, test } from 'vitest';
import { execute, project, read, tagsmith, testWith } from '../support/run.js';

const FILES = {
  'a.plan': 'stage one\n  task Wash up\n  TASK dry\n  task\n    later\nend\n',
  'b.c':
    '#define M 1\nenum { E };\nextern int declared;\nint global;\nstruct s { int member; };\nint prototype(void);\n',
  rules: '/stage \\(.*\\)/\\1/\n\ta comment\n',
};

const namesIn = (text) => [...text.matchAll(/\x7f(.*)\x01/g)].map((match) => match[1]);
const etags = (args, input) => tagsmith(project(FILES), ['etags', '-o', '-', ...args], input);

testWith('etags.emacs').each([
  [['-r', '/ *task \\(\\w+\\)/\\1/i', 'a.plan']],
  [['-r', '/task \\(\\w+\\)/\\1/', 'a.plan']],
  [['-r', '/stage [a-z]+/', '-r', '/st\\(a\\|age\\)/x\\1/', 'a.plan']],
  [['-r', '/ *task\\n +\\([a-z]+\\)/\\1/m', 'a.plan']],
  [['-r', '/stage \\(...\\).*Wash/\\1/s', 'a.plan']],
  [['--regex=@rules', 'a.plan', '--no-regex', 'rules']],
  [['--reg', '{c}/stage/', '--include=other', 'a.plan']],
])('writes what GNU etags does for %j', async (args) => {
  const theirs = execute(project(FILES), ['etags.emacs', '-o', '-', '-l', 'none', ...args]);
  expect(await etags(['-l', 'none', ...args])).toMatchObject({ status: 0, stdout: theirs.stdout, stderr: '' });
});

test.each([
  [[], ['M', 'E', 'global', 's', 'member']],
  [['--declarations'], ['M', 'E', 'declared', 'global', 's', 'member', 'prototype']],
  [
    ['--no-globals', '--declarations', '-D', '--no-members'],
    ['s', 'prototype'],
  ],
  [
    ['-Q', '-D'],
    ['global', 's', 'member', 's::member'],
  ],
  [
    ['-D', '--regex={c}/#define \\(.\\)/my\\1/'],
    ['myM', 'global', 's', 'member'],
  ],
])('tags C with %j', async (args, expected) => {
  expect(namesIn((await etags([...args, 'b.c'])).stdout)).toEqual(expected);
});

test('--language applies to the files that follow, other flags to all', async () => {
  const { stdout } = await etags(['-l', 'none', 'b.c', '-l', 'auto', 'b.c', '--no-globals', '--no-members', '-D']);
  expect(stdout).toMatch(/^\f\nb\.c,0\n\f\nb\.c,\d+\nstruct s [^\n]*\n$/);
});

test('reads paths or source from the standard input', async () => {
  expect((await etags(['-'], 'a.plan\n')).stdout).toBe('\f\na.plan,0\n');
  expect((await etags(['--parse-stdin=new.c'], 'int x;\n')).stdout).toBe('\f\nnew.c,13\nint x;\x7fx\x011,0\n');
});

testWith('gzip')('reads a compressed file under its plain name', async () => {
  const folder = project({ 'a.c.gz': zlib.gzipSync('int x;\n') });
  await tagsmith(folder, ['etags', 'a.c.gz']);
  await tagsmith(folder, ['etags', '-a', 'a.c']);
  expect(read(folder, 'TAGS')).toBe('\f\na.c,13\nint x;\x7fx\x011,0\n'.repeat(2));
});

test('warns of a bad pattern and of a missing file, and goes on', async () => {
  const { status, stdout, stderr } = await etags(['-r', '/\\(open/', 'absent.c', 'b.c']);
  expect([status, namesIn(stdout).length]).toEqual([0, 5]);
  expect(stderr).toMatch(/bad regular expression \/\\\(open\/.*\n.*absent\.c/);
});
