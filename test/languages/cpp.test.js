import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project, tagsmith } from '../support/run.js';
import { createTagger, tagBytes } from '../support/scan.js';

const taggers = [createTagger({ everything: false }), createTagger({ everything: true })];
const namesIn = (output) => output.split('\n').flatMap((line) => (line ? [line.split('\t')[0]] : []));
const namesOf = (tagger, text) => namesIn(tagBytes(tagger, 'a.cpp', Buffer.from(text)));
const ctags = (text, ...flags) => tagsmith(project({ 'a.cpp': text }), ['ctags', '-o', '-', ...flags, 'a.cpp']);

const WORDS = 'class enum template typename operator using requires concept decltype new try catch public int :: ->';
const junk = fc.array(fc.constantFrom(...'{}()[]<>;,=*&~:a1', ...WORDS.split(' ')), { maxLength: 10 });

test.each([
  ['function', (text) => `void broken()\n{\n  ${text};\n}\n`],
  ['class', (text) => `class Broken\n{\n  ${text};\n};\n`],
  ['declaration', (text) => `${text};\n`],
])('a function survives any half-written %s before it', (_, wrap) => {
  const property = fc.property(junk, (pieces) => {
    const text = `${wrap(pieces.join(' '))}\nstatic int whole()\n{\n}\n`;
    for (const tagger of taggers) expect(namesOf(tagger, text)).toContain('whole');
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each(['a<', '(a)&', '=[a', 'a< b < ', 'a::'])('a flood of "%s" loses nothing before it', async (piece) => {
  const { stdout } = await ctags(`int before;\nclass C { ${piece.repeat(100_000)}{}; };\n`);
  expect(namesIn(stdout)).toContain('before');
});

test.each([
  ['namespaces', `namespace ${'a::'.repeat(1000)}b {}`],
  ['lambdas', `auto f = ${'[] { return '.repeat(1000)}`],
])('%s beyond the nesting limit are refused', async (_, text) => {
  expect((await ctags(text)).stderr).toContain('nesting deeper than the limit');
});

test('keywords keep their meaning in the expansion of a macro', async () => {
  const { stdout } = await ctags(
    'OPEN(shop) KEY Box { int n; }; }\n',
    '-D',
    'OPEN(x)=namespace x {',
    '-D',
    'KEY=class',
  );
  expect(stdout).toContain('class:shop::Box');
});

test('empty parentheses of -D are optional where the macro is used', async () => {
  expect(namesIn((await ctags('COUNTER;\n', '-D', 'COUNTER()=int count')).stdout)).toEqual(['count']);
});
