// Whatever the user types or a tags file holds, the answer is a result or a plain message.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdit, edit } from '../test/support/damage.js';
import { project, tagsmith } from '../test/support/run.js';
import { fuzz } from './budget.js';

const SOURCE = 'struct point { int x, y; };\nstatic int area(struct point *p) { return 0; }\n#define aab(b) b\n';

const textOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 16, size: 'max' }).map((list) => list.join(''));

async function expectAnswer(folder, args) {
  const { status, stderr } = await tagsmith(folder, args);
  expect(status).toBeLessThan(3);
  expect(stderr).not.toMatch(/TypeError|RangeError|SyntaxError|Cannot read|is not a function|call stack|^\s+at /m);
}

const REGEX_PIECES = [
  ...'ab.*+?|()[]{}^$-,12\\ ',
  ...String.raw`\( \) \{ \} \| \1 \b \< \w \W \s \sw \_< \n \t [^ [:alpha:] {2,} (a+) \(?:`.split(' '),
];

test.each([
  ['extended', (regex) => ['ctags', `--regex-C=/${regex}/\\1x/z/`, '-o', '-']],
  ['basic', (regex) => ['ctags', `--regex-C=/${regex}/\\0x/z/bi`, '-o', '-']],
  ['multi-line', (regex) => ['ctags', `--mline-regex-C=/${regex}/\\1x/z/{mgroup=1}`, '-o', '-']],
  ['Emacs', (regex) => ['etags', `--regex=/${regex}/\\1/m`, '-o', '-']],
])('%s regular expressions', (_, command) => {
  const folder = project({ 'a.c': SOURCE });
  return fuzz(fc.asyncProperty(textOf(REGEX_PIECES), (regex) => expectAnswer(folder, [...command(regex), 'a.c'])));
});

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(
      ...'$name $line $kind $scope $inherits &name &line #t #f nil 1 -5 "a" "" #/a(.)/ #/[/i " ( )'.split(' '),
    ),
    fc
      .tuple(
        fc.constantFrom(
          ...'and or not eq? < >= <> *- + - prefix? suffix? substr? member list if cond begin null? length'.split(' '),
          ...'upcase downcase concat string->regexp regexp-quote print $ & #/a/'.split(' '),
        ),
        fc.array(tie('expression'), { maxLength: 3 }),
      )
      .map(([head, rest]) => `(${[head, ...rest].join(' ')})`),
  ),
}));

test.each(['-Q', '-S'])('readtags %s expressions', async (flag) => {
  const folder = project({ 'a.c': SOURCE });
  await tagsmith(folder, ['ctags', '--fields=*', 'a.c']);
  await fuzz(fc.asyncProperty(expression, (text) => expectAnswer(folder, ['readtags', flag, text, '-l'])));
});

test.each(['--fields=*', '-e'])('damaged tags files, written with %s', async (flag) => {
  const folder = project({ 'a.c': SOURCE });
  await tagsmith(folder, ['ctags', flag, '-f', 'tags', 'a.c']);
  const whole = fs.readFileSync(path.join(folder, 'tags'), 'latin1');
  const property = fc.asyncProperty(fc.array(edit, { maxLength: 20, size: 'max' }), async (edits) => {
    fs.writeFileSync(path.join(folder, 'tags'), edits.reduce(applyEdit, whole), 'latin1');
    for (const line of ['readtags -en -l', 'readtags -ip a', 'readtags area', 'find area', 'find --fuzzy pt'])
      await expectAnswer(folder, line.split(' '));
  });
  await fuzz(property);
});
