import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project, tagsmith } from '../support/run.js';
import { createTagger, tagBytes } from '../support/scan.js';

const taggers = [createTagger({ everything: false }), createTagger({ everything: true })];
const namesIn = (output) => output.split('\n').flatMap((line) => (line ? [line.split('\t')[0]] : []));
const namesOf = (tagger, text) => namesIn(tagBytes(tagger, 'a.c', Buffer.from(text)));
const ctags = (text, ...flags) => tagsmith(project({ 'a.c': text }), ['ctags', '-o', '-', ...flags, 'a.c']);

test('a macro that doubles at each step is refused, with the limit', async () => {
  const doublings = Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} M${n}\n`).join('');
  const { stdout, stderr } = await ctags(`${doublings}int M40;\n`, '--param-CPreProcessor:_expand=true');
  expect(stdout).toBe('');
  expect(stderr).toContain('macros that expand beyond the limit of 1 MiB');
});

test('macros that name each other are expanded once', async () => {
  const flags = ['A=B', 'B=A'].map((definition) => `--param-CPreProcessor:define=${definition}`);
  expect(namesIn((await ctags('int A, *B;\n', ...flags)).stdout)).toEqual(['A', 'B']);
});

test('types nested too deeply are refused, with the limit', async () => {
  expect((await ctags('struct s { '.repeat(300))).stderr).toContain('nesting deeper than the limit');
});

test.each(['(', '[', '(*'])('a flood of %j is refused, with the limit', async (unit) => {
  expect((await ctags(unit.repeat(50_000))).stderr).toContain('nesting deeper than the limit');
});

test.each(['{', '\\"\n', '#if A\n'])('a flood of %j loses nothing before it', (unit) => {
  for (const tagger of taggers) expect(namesOf(tagger, `int kept;\n${unit.repeat(50_000)}`)).toEqual(['kept']);
});

test('a function survives any half-written function before it', () => {
  const pieces = [...'{}()[];,=*:a1', 'struct', 'enum', 'typedef', 'int', 'if', 'for', 'case', 'return', 'asm'];
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), (junk) => {
    const text = `void broken(void)\n{\n  ${junk.join(' ')};\n}\n\nstatic int whole(void)\n{\n}\n`;
    for (const tagger of taggers) expect(namesOf(tagger, text)).toContain('whole');
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
