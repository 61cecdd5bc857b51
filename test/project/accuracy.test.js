import path from 'node:path';
import { expect, test } from 'vitest';
import { isRight } from '../../accuracy/jumps.js';
import { score, tagsByFile } from '../../accuracy/score.js';
import { execute, project, ROOT, testWith } from '../support/run.js';

const tags = (...lines) =>
  tagsByFile(Buffer.from(lines.map((line) => `${line.replaceAll(' ', '\t')};"\tf\n`).join('')));
const definition = (name, ...lines) => ({ name, kind: 'function', lines });

function accuracy(files, ...args) {
  const cwd = project(files);
  const env = { ...process.env, INIT_CWD: cwd, TAGSMITH_CORPORA: project() };
  return execute(cwd, [process.execPath, path.join(ROOT, 'accuracy/run.js'), ...args], { env });
}

test('a definition needs a tag on one of its lines, and a tag needs a name that the file binds', () => {
  const defs = [definition('a', 1, 2), definition('b', 3), definition('c', 4), definition('d', 5)];
  const truth = [{ path: 'x', defs, optional: ['local'] }];
  const found = tags('!_TAG_FILE_SORTED x 1', 'a ./x 2', 'b x 9', 'c x 4', 'local x 6', 'noise x 7', 'd unparsed 5');
  expect(score(truth, found)).toEqual({
    definitions: 4,
    missed: ['x:3 function b', 'x:5 function d'],
    wrong: ['x:7 noise'],
    recall: 50,
    precision: 80,
  });
});

test('escapes, UTF-8, parentheses and made-up names do not count against a tagger', () => {
  const truth = [{ path: 'é', defs: [definition('\\\\', 1), definition('ü', 2), definition('!', 3)], optional: [] }];
  const found = tags('(\\\\\\\\) é 1', 'ü é 2', '\\x21 é 3', '__anon0123456789 é 4');
  expect(score(truth, found)).toMatchObject({ recall: 100, precision: 100 });
});

test('a jump must land on a target, or stay out of the project if there is none', () => {
  const answers = [['a', 3], ['a', 4], ['b', 9], ['../library', 1], undefined];
  const judged = (...targets) => answers.map((answer) => isRight({ targets }, answer));
  expect(judged(['a', 3], ['b', 0])).toEqual([true, false, true, false, false]);
  expect(judged()).toEqual([false, false, false, true, true]);
});

test('no tags score nothing', () => {
  expect(score([{ path: 'x', defs: [], optional: [] }], tags())).toMatchObject({ recall: 0, precision: 0 });
});

testWith('python3')('a folder is scored by the files that its parser accepts', () => {
  const files = { 'code/a.py': 'class A:\n    def f(self): pass\n', 'code/broken.py': 'def (\n' };
  const { stdout, status } = accuracy(files, '--min', '100', 'code');
  expect(stdout).toMatch(
    /^code: 2 definitions in the 1 files that parse\n +Tagsmith +recall 100.00%, precision 100.00%/,
  );
  expect(status).toBe(0);
  expect(accuracy(files, '--min', '101', 'code').status).toBe(1);
});

test('a name that is neither a corpus nor a folder is refused', () => {
  const { stderr, status } = accuracy({}, 'nothing');
  expect(stderr).toMatch(/^nothing is neither a folder nor one of: haskell /);
  expect(status).toBe(2);
});
