import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { execute, names, project, ROOT, read, SKIPS_SLOW, testWith } from '../support/run.js';

const TIMEOUT = 300_000;
// npm needs the real home for its settings and cache, and must not take this run's own settings for the user's.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^npm_(?!config_(registry|cache|.*proxy|cafile))/.test(name),
);
const env = { ...Object.fromEntries(inherited), HOME: process.env.REAL_HOME };
// From version 12, npm installs from a Git URL only when told that it may.
env.npm_config_allow_git = 'all';

function must(cwd, ...argv) {
  const { status, stdout, stderr } = execute(cwd, argv, { env });
  expect(status, `${argv.join(' ')}\n${stderr}`).toBe(0);
  return stdout;
}

const npm = (cwd, ...args) => must(cwd, 'npm', ...args, '--prefer-offline', '--no-audit', '--no-fund');

/** A copy of the sources, since building in the checkout would pull dist/ from under the other tests. */
function copyOfCheckout() {
  const copy = project();
  const skipped = new Set(['.git', 'node_modules', 'dist', 'test']);
  const filter = (file) => path.basename(file) !== 'node_modules';
  for (const name of fs.readdirSync(ROOT)) {
    if (!skipped.has(name)) fs.cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true, filter });
  }
  return copy;
}

function expectItRuns(source) {
  const user = project({ 'package.json': '{}' });
  npm(user, 'install', source);
  // Enough files to need the worker, and an ignore file to need a dependency.
  const files = Object.fromEntries(Array.from({ length: 1200 }, (_, i) => [`${i}.c`, `int v${i};\n`]));
  const folder = project({ ...files, '.gitignore': '1*\n', 'A.hs': 'answer = 42\n' });
  const { status, stderr } = execute(folder, [path.join(user, 'node_modules/.bin/tagsmith'), '-qj2']);
  expect([status, stderr]).toEqual([0, '']);
  expect(names(read(folder, 'tags')).slice(0, 3)).toEqual(['answer', 'v0', 'v2']);
  expect(fs.existsSync(path.join(user, 'node_modules/tagsmith/dist/worker.cjs'))).toBe(true);
  return user;
}

/** Type-checks each example in the library's manual, runs it, and compares what it prints with its `// ->` comments. */
function expectExamplesWork(user) {
  const examples = Array.from(read(ROOT, 'docs/library.md').matchAll(/```ts\n(.*?)```/gs), (match) => match[1]);
  expect(examples.length).toBeGreaterThan(3);
  for (const [i, example] of examples.entries()) fs.writeFileSync(path.join(user, `example${i}.mts`), example);
  fs.mkdirSync(path.join(user, 'src'));
  fs.writeFileSync(path.join(user, 'src/main.c'), 'int main(void) { return 0; }\n');
  const flags = [
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    '--types',
    'node',
    '--typeRoots',
    path.join(ROOT, 'node_modules/@types'),
  ];
  const checked = execute(user, [
    process.execPath,
    path.join(ROOT, 'node_modules/typescript/bin/tsc'),
    ...flags,
    ...examples.map((_, i) => `example${i}.mts`),
  ]);
  expect([checked.status, checked.stdout]).toEqual([0, '']);
  for (const [i, example] of examples.entries()) {
    const expected = Array.from(example.matchAll(/\/\/ -> (.*)/g), (match) => `${match[1]}\n`).join('');
    expect(execute(user, [process.execPath, `example${i}.mjs`])).toMatchObject({
      status: 0,
      stdout: expected,
      stderr: '',
    });
  }
}

testWith('npm')('runs when installed from a packed tarball', { timeout: TIMEOUT }, () => {
  const copy = copyOfCheckout();
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(copy, 'node_modules'));
  const tarball = npm(copy, 'pack', '--silent').trim().split('\n').pop();
  expectExamplesWork(expectItRuns(path.join(copy, tarball)));
});

testWith('npm', 'git')('runs when installed from a Git URL', { timeout: TIMEOUT, skip: SKIPS_SLOW }, () => {
  const copy = copyOfCheckout();
  must(copy, 'git', 'init', '-q');
  must(copy, 'git', 'add', '.');
  must(
    copy,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@localhost',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-qm',
    'Copy',
  );
  expectItRuns(`git+file://${copy}`);
});
