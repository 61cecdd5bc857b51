// The compiled module beside the JavaScript. test/support/scan.js also compares the two on every input that it is given.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../src/languages/index.ts';
import { inputs } from '../support/damage.js';
import { EXECUTABLE, execute, names, project, ROOT, read, spawnTagsmith, testWith } from '../support/run.js';
import { isCompiled } from '../support/scan.js';

const CASES = path.join(ROOT, 'test/cases');
const WITHOUT = { env: { ...process.env, TAGSMITH_WASM: 'off' } };
const compiledCount = (stderr) => Number(/(\d+) files? tagged by compiled code/.exec(stderr)[1]);

test('the module tags the cases of its languages itself, but for escapes by number and tables of JNI', () => {
  const covered = inputs.filter(
    ({ language, content }) =>
      LANGUAGES.find(({ name }) => name === language)?.compiled && !/\\[ux][\d{a-f]|JNINativeMethod/.test(content),
  );
  expect(covered.length).toBeGreaterThan(50);
  expect(
    covered.filter(({ file, content, taggers }) => !isCompiled(taggers[0], file, content)).map(({ title }) => title),
  ).toEqual([]);
});

test.each([
  [[]],
  [['-e']],
  [['--fields=*', '--fields-all=*', '--kinds-all=*', '--extras=*', '--extras=-g', '--put-field-prefix']],
  [['--sort=foldcase', '--excmd=combine', '-B', '--output-format=e-ctags', '--pattern-length-limit=20']],
  [['--sort=no', '-n', '--format=1', '-I', 'static,f+', '-DMAX(a,b)=a##b', '--param-CPreProcessor:_expand=1', '--if0']],
])('ctags %j gives the same bytes both ways', (flags) => {
  const args = ['ctags', '-R', '-o', '-', '--totals', ...flags];
  const [compiled, plain] = [spawnTagsmith(CASES, args), spawnTagsmith(CASES, args, WITHOUT)];
  expect([compiledCount(compiled.stderr) > 50, compiledCount(plain.stderr)]).toEqual([true, 0]);
  expect(compiled.stdout).toBe(plain.stdout);
});

test.each([[['-o', '-']], [['hasktags', '-cx', '-o', '-', '.']], [['hasktags', '-e', '-o', '-', '.']]])(
  '%j gives the same bytes both ways',
  (args) => {
    const { stdout } = spawnTagsmith(CASES, args);
    expect(stdout.length).toBeGreaterThan(5000);
    expect(stdout).toBe(spawnTagsmith(CASES, args, WITHOUT).stdout);
  },
);

describe('the JavaScript runs', () => {
  const ARGS = [EXECUTABLE, 'ctags', '-R', '--totals'];

  test('without WebAssembly', () => {
    const folder = project({ 'a.c': 'int one;\n' });
    expect(compiledCount(execute(folder, [process.execPath, '--jitless', ...ARGS]).stderr)).toBe(0);
    expect(names(read(folder, 'tags'))).toEqual(['one']);
  });

  testWith('sh')('where there is too little address space for its memory', () => {
    const folder = project({ 'a.c': 'int one;\n' });
    expect(execute(folder, ['sh', '-c', 'ulimit -v 3000000; exec "$@"', 'sh', process.execPath, ...ARGS]).status).toBe(
      0,
    );
    expect(names(read(folder, 'tags'))).toEqual(['one']);
  });

  test.each([
    ['traps', 'b.js', 'function \\u0062() {}\n'],
    ['runs out of memory', 'b.c', `int b${', b'.repeat(600_000)};`],
  ])('for just the file on which the module %s', (_, name, content) => {
    const folder = project({ 'a.c': 'int a;\n', [name]: content, 'c.c': 'int c;\n' });
    expect(compiledCount(execute(folder, [process.execPath, ...ARGS]).stderr)).toBe(2);
    expect(names(read(folder, 'tags'))).toEqual(['a', 'b', 'c']);
  });

  test('if the module is damaged', () => {
    const copy = project({ 'a.c': 'int one;\n' });
    for (const name of ['bin', 'dist']) fs.cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
    fs.truncateSync(path.join(copy, 'dist/tagging.wasm'), 1000);
    expect(names(execute(copy, [process.execPath, 'bin/tagsmith.js', '-o-', 'a.c']).stdout)).toEqual(['one']);
  });
});
