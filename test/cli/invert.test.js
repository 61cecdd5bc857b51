// The command and the library, as built.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { BudgetError, evaluate, InversionError, invert } from '../../dist/inversion.js';
import { inGhc, moduleOf, transcriptOf, wordsOf } from '../support/inversion.js';
import { execute, ROOT, read, spawnTagsmith, testWith } from '../support/run.js';

const EXAMPLES = path.join(ROOT, 'examples');
const run = (...args) => spawnTagsmith(EXAMPLES, ['invert', ...args]);
const linesOf = (text) => text.split('\n').slice(0, -1);
const recordsOf = (text) => linesOf(text).map((line) => JSON.parse(line));

/** A Haskell expression that is true if the answer, put into the query, gives the result. */
function claimOf([fn, result, ...flags], { unknowns }) {
  const blanks = unknowns.filter(({ name }) => name === '_').map(({ value }) => `(${value})`);
  const filled = (template) => template.replace(/(?<!\w)_(?!\w)/g, () => blanks.shift());
  const args = [];
  for (const [, index, template] of flags.map((flag) => /^(\d)=(.*)/.exec(flag)).filter(Boolean))
    args[index] = filled(template);
  for (const { name, value } of unknowns) if (/^\d/.test(name)) args[name] = value;
  const bindings = unknowns.filter(({ name }) => /^[a-z]/.test(name)).map(({ name, value }) => `${name} = ${value}`);
  return `let {${bindings.join('; ')}} in ${fn} ${args.map((arg) => `(${arg})`).join(' ')} == (${filled(result)})`;
}

describe.each(fs.readdirSync(EXAMPLES))('examples/%s', (name) => {
  const file = path.join(EXAMPLES, name);
  const claims = [];

  test.each(transcriptOf(file, '$'))('$input', ({ input, output }) => {
    const words = wordsOf(input);
    const { status, stdout, stderr } = run('--json', name, ...words);
    const answers = recordsOf(stdout).slice(0, -1);
    const expected = output.filter((line) => line !== '(none)');
    expect([answers.map(({ text }) => text), status, stderr]).toEqual([expected, expected.length > 0 ? 0 : 1, '']);
    if (!words.includes('--free')) claims.push(...answers.map((answer) => claimOf(words, answer)));
  });

  if (name !== 'Patterns.hs') {
    testWith('ghc')('run forwards in GHC, every answer gives the result', () => {
      expect(claims.length).toBeGreaterThan(5);
      expect(inGhc(file, claims).map((outcome, i) => `${outcome}: ${claims[i]}`)).toEqual(
        claims.map((claim) => `True: ${claim}`),
      );
    });
  }
});

test('the commands in the manual print what it says', () => {
  const pages = ['README.md', 'docs/inversion.md'].map((name) => read(ROOT, name)).join('\n');
  const commands = [...pages.matchAll(/^ {4}\$ tagsmith (invert .*)\n((?: {4}[^$].*\n)+)/gm)];
  expect(commands.length).toBeGreaterThan(5);
  for (const [, command, output] of commands) {
    const { stdout, stderr } = spawnTagsmith(command.includes('examples/') ? ROOT : EXAMPLES, wordsOf(command));
    expect(stdout + stderr, command).toBe(output.replace(/^ {4}/gm, ''));
  }
});

describe('the exit status', () => {
  test.each([
    [['Lists.hs', 'negate', '-8'], 0, '8\n', ''],
    [['Lists.hs', '--eval', 'myAppend "é" "!"'], 0, '"\\233!"\n', ''],
    [['Lists.hs', 'not', 'True', '--fix=1=True'], 1, '', ''],
    [['Lists.hs', 'nope', '1'], 2, '', '<function>:1:1: nope is not in scope'],
    [['Lists.hs', '--eval', 'error ("no " ++ show 1)'], 2, '', 'tagsmith: no 1\n'],
    [['Lists.hs', '--eval', 'let x = x + 1 in x'], 2, '', '<<loop>>'],
    [['Absent.hs', 'f', '1'], 2, '', 'cannot read "Absent.hs": no such file'],
    [['.', 'f', '1'], 2, '', 'not a regular file'],
    [['Lists.hs', 'f'], 2, '', 'usage: tagsmith invert'],
    [['Lists.hs', 'f', '1', '--fix=0=1'], 2, '', 'Invalid value "0=1" for --fix'],
    [['Lists.hs', 'f', '1', '--search=random'], 2, '', 'Invalid value "random" for --search'],
    [['Lists.hs', 'length', '-1', '--timeout=1'], 3, '', 'the time limit of 1 s ran out'],
    [['Lists.hs', 'reverse', '"ab"', '--timeout=3'], 0, '"ba"\n', 'the time limit of 3 s ran out'],
    [['Lists.hs', 'let f n = 1 + f n in f', '1', '--memory=64'], 3, '', 'the memory limit of 64 MiB ran out'],
    [['Lists.hs', '--eval', 'length [1 ..]', '--timeout=0.5'], 3, '', 'the time limit'],
    [['Lists.hs', '\\x y z -> x^3 + y^3 + z^3', '33'], 3, '', 'a constraint is undecided'],
  ])('of %j is %i', (args, status, stdout, stderr) => {
    expect(run(...args)).toMatchObject({ status, stdout, stderr: stderr ? expect.stringContaining(stderr) : '' });
  });
});

test('--json tells how the search ended, and where an error is', () => {
  const endOf = (...args) => recordsOf(run('--json', 'Lists.hs', ...args).stdout).at(-1);
  expect(endOf('reverse', '[]', '--take=1')).toEqual({ _type: 'end', end: 'take', answers: 1 });
  expect(endOf('length', '-1', '--timeout=0.2')).toEqual({ _type: 'end', end: 'time', answers: 0 });
  expect(endOf('--eval', '1')).toEqual({ _type: 'value', text: '1' });
  expect(endOf('not', ' Nope')).toEqual({
    _type: 'error',
    message: 'Nope is not in scope',
    file: '<result>',
    line: 1,
    column: 2,
  });
});

test('a parallel or concurrent search gives the same answers', () => {
  const answersBy = (search) =>
    linesOf(run('Puzzles.hs', 'queens', 'True', '--fix=1=7', '-j3', `--search=${search}`).stdout).sort();
  const expected = answersBy('dfs');
  expect(expected).toHaveLength(40);
  for (const search of ['parallel', 'concurrent']) expect(answersBy(search)).toEqual(expected);
});

test('nothing that is deep overflows the stack', async () => {
  const literal = `[${Array.from({ length: 50_000 }, (_, i) => i).join()}]`;
  const file = moduleOf(
    `lastOf (_ ++ [x]) = x\nlong = ${literal}\ndata N = Z | S N\nnested = ${'('.repeat(5000)}1${')'.repeat(5000)}`,
  );
  const expression = '(lastOf long, foldr (+) 0 [1 .. 500000], nested, foldr (\\_ r -> lastOf (r `seq` [r])) 7 long)';
  expect(await evaluate(file, expression)).toBe('(49999,125000250000,1,7)');
  expect(await evaluate(file, 'iterate S Z !! 100000')).toHaveLength(399_999);
});

testWith('sh', 'head')('stops quietly when the reader closes the pipe', () => {
  const command = '"$0" "$1" invert Lists.hs "(> 0)" True | head -n 2';
  expect(execute(EXAMPLES, ['sh', '-c', command, process.execPath, path.join(ROOT, 'bin/tagsmith.js')])).toMatchObject({
    stdout: '1\n2\n',
    stderr: '',
  });
});

describe('the library', () => {
  const file = path.join(EXAMPLES, 'Lists.hs');

  test('throws behind the answers when a budget runs out', async () => {
    const answers = invert(file, 'reverse', '"ab"', { timeout: 3 });
    expect((await answers.next()).value).toEqual({ text: '"ba"', unknowns: [{ name: '1', value: '"ba"' }] });
    await expect(answers.next()).rejects.toSatisfy((error) => error instanceof BudgetError && error.budget === 'time');
  });

  test('gives the position of an error', async () => {
    const error = await evaluate(file, '1 +').catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InversionError);
    expect(error.position).toEqual({ file: '<expression>', line: 1, column: 4 });
  });

  test('refuses bad options', async () => {
    await expect(evaluate(file, '1', { timeout: Number.NaN })).rejects.toThrow(TypeError);
    for (const options of [{ search: 'random' }, { jobs: 0 }])
      expect(() => invert(file, 'not', 'True', options)).toThrow(TypeError);
  });

  test('lets the process end when an endless search is left unfinished', () => {
    const script = `import { invert } from './dist/inversion.js'; console.log((await invert(process.argv[1], '(> 0)', 'True').next()).value.text);`;
    expect(
      execute(ROOT, [process.execPath, '--input-type=module', '-e', script, file], { timeout: 60_000 }),
    ).toMatchObject({ status: 0, stdout: '1\n' });
  });
});
