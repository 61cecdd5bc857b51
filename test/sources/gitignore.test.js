import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, vi } from 'vitest';
import { execute, project, tagLines, tagsmith, testWith } from '../support/run.js';

const FOLDERS = ['', 'a/', 'b/', 'a/a/', 'a/b/', '[c]/', 'a/b/a/'];
const FILES = FOLDERS.flatMap((folder) => ['x.c', 'y.c', 'X.c'].map((name) => folder + name));

const segment = fc.constantFrom('a', 'b', '*', '**', 'x.c', '*.c', '?.c', '[xy].c', '[!x].c', '\\[c]');
const rule = fc
  .tuple(
    fc.constantFrom('', '', '!'),
    fc.constantFrom('', '/'),
    fc.array(segment, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', '', '/'),
  )
  .map(([negation, anchor, segments, slash]) => negation + anchor + segments.join('/') + slash);
const ruleFiles = fc.tuple(...FOLDERS.map(() => fc.array(rule, { maxLength: 2 })));

testWith('git')('tags exactly the files that Git does not ignore', async () => {
  const folder = project(Object.fromEntries(FILES.map((file) => [file, 'int v;\n'])));
  execute(folder, ['git', 'init', '-q']);
  const property = fc.asyncProperty(ruleFiles, async (rules) => {
    for (const [i, lines] of rules.entries())
      fs.writeFileSync(path.join(folder, FOLDERS[i], '.gitignore'), lines.join('\n'));
    const listed = execute(folder, ['git', 'ls-files', '--others', '--exclude-standard']).stdout.split('\n');
    const { stdout } = await tagsmith(folder, ['-o', '-']);
    expect(tagLines(stdout).map((line) => line.split('\t')[1])).toEqual(listed.filter((file) => file.endsWith('.c')));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

const git = (folder, ...args) => {
  const { status, stdout, stderr } = execute(folder, [
    'git',
    '-c',
    'user.name=t',
    '-c',
    'user.email=t@localhost',
    ...args,
  ]);
  expect(status, stderr).toBe(0);
  return stdout;
};

async function expectSameAsGit(folder, expectedCount) {
  const listed = git(folder, 'ls-files', '-coz', '--exclude-standard').split('\0');
  const expected = listed.filter((file) => file.endsWith('.c') && fs.existsSync(path.join(folder, file))).sort();
  const { stdout, stderr } = await tagsmith(folder, ['-qo', '-']);
  expect([tagLines(stdout).map((line) => line.split('\t')[1]), stderr]).toEqual([expected, '']);
  expect(expected).toHaveLength(expectedCount);
}

const sources = (list) => Object.fromEntries(list.map((file) => [file, 'int v;\n']));

testWith('git').each([
  ['the global ignore file', { '.config/git/ignore': 'x.c\n' }, '', 14],
  [
    'core.excludesFile',
    { '.config/git/ignore': 'x.c', 'my rules': 'a/', '.gitconfig': '[Core]\n\texcludesFile = "~/my rules" ; mine' },
    '',
    9,
  ],
  ['an empty core.excludesFile', { '.config/git/ignore': 'x.c' }, '[core]\nexcludesfile =\n', 21],
  [
    'an included setting',
    { '.gitconfig': '[include]\npath = sub/more', 'sub/more': '[core] excludesfile=~/r\\\nules', rules: 'y.c' },
    '',
    14,
  ],
  [
    'a setting for some folders',
    {
      '.gitconfig': '[includeIf "gitdir:tagsmith-test-*/"]\npath = yes\n[includeIf "gitdir:/nowhere/"]\npath = no',
      yes: '[core]\nexcludesfile = ~/rules',
      no: '[core]\nexcludesfile = /dev/null',
      rules: '/b',
    },
    '',
    18,
  ],
  ['core.ignorecase', { '.config/git/ignore': 'x.C\n/B/' }, '[core]\nignorecase\n', 6],
])('honours %s as Git does', async (_, homeFiles, config, count) => {
  vi.stubEnv('HOME', project(homeFiles));
  onTestFinished(() => vi.unstubAllEnvs());
  const folder = project(sources(FILES));
  git(folder, 'init', '-q');
  fs.appendFileSync(path.join(folder, '.git/config'), config);
  await expectSameAsGit(folder, count);
  fs.writeFileSync(path.join(folder, '.git/info/exclude'), '!*\n');
  await expectSameAsGit(folder, FILES.length);
});

testWith('git').each([
  ['version 2', [], []],
  ['version 4', [], ['--index-version', '4']],
  ['a split index', [], ['--split-index']],
  ['SHA-256', ['--object-format=sha256'], []],
])('takes in tracked files that match a rule, from %s', async (_, initFlags, indexFlags) => {
  const many = Array.from({ length: 200 }, (_, i) => `a/${'long'.repeat(i % 50)}${i}.c`);
  const folder = project({ ...sources([...FILES, ...many]), '.gitignore': 'a/\nx.c\n' });
  git(folder, 'init', '-q', ...initFlags);
  git(folder, 'config', 'splitIndex.maxPercentChange', '100');
  git(folder, 'add', '-f', 'x.c', 'a/b/a/y.c', 'a/X.c', ...many);
  git(folder, 'update-index', ...indexFlags);
  await expectSameAsGit(folder, 209);
  git(folder, 'rm', '-q', '--cached', 'a/X.c', ...many.slice(20));
  git(folder, 'add', '-fN', 'b/x.c');
  await expectSameAsGit(folder, 29);
  await expectSameAsGit(path.join(folder, 'b'), 3);
});

testWith('git')('does not follow a link named .gitignore, as Git does not', async () => {
  const folder = project({ ...sources(['a.c']), rules: '*.c' });
  git(folder, 'init', '-q');
  fs.symlinkSync('rules', path.join(folder, '.gitignore'));
  await expectSameAsGit(folder, 1);
});

testWith('git')('warns of a damaged index, and goes by the rules', async () => {
  const folder = project({ ...sources(['a.c', 'b.c']), '.gitignore': 'b.c', '.git/index': 'DIRC\0\0\0\x02\x7f\0\0\0' });
  const { stdout, stderr } = await tagsmith(folder, ['-qo', '-']);
  expect([tagLines(stdout).length, stderr]).toEqual([1, expect.stringContaining('index": it is cut short')]);
});
