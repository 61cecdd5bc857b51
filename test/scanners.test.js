// What must hold for every language, tried on all the inputs in test/cases.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../src/languages/index.ts';
import { padded } from '../src/sources/decode.ts';
import { cases } from './support/cases.js';
import { createTagger, tagBytes } from './support/scan.js';

const taggers = [createTagger({ everything: false }), createTagger({ everything: true })];
const inputs = cases.map(({ title, folder, file }) => ({
  title,
  file,
  content: fs.readFileSync(path.join(folder, file)),
}));
const WELL_FORMED = /^(?:[^\t\n]+\t[^\t\n]+\t\/(?:[^\\/\n]|\\[\\/$^])*\/;"\t[^\n]+\n)*$/;

function expectWellFormed(file, content) {
  for (const tagger of taggers) {
    const output = tagBytes(tagger, file, content);
    if (!WELL_FORMED.test(output)) expect.fail(`malformed tags for ${JSON.stringify(content.toString())}:\n${output}`);
  }
}

const PIECES = [...'(){}[]<>"\'`\\/#$@:;,.=|*-\n\t \0\xff', '/*', '*/', '{-', '<<', '"""', '${', '\r\n'];
const edit = fc.record({
  at: fc.nat(),
  removed: fc.nat(12),
  inserted: fc.oneof(fc.constantFrom('', ...PIECES), fc.record({ from: fc.nat(), length: fc.nat(40) })),
});

function applyEdit(text, { at, removed, inserted }) {
  const start = at % (text.length + 1);
  const copied = () => text.slice(inserted.from % (text.length + 1)).slice(0, inserted.length);
  return text.slice(0, start) + (typeof inserted === 'string' ? inserted : copied()) + text.slice(start + removed);
}

test('every language that has files of its own has a case', () => {
  const covered = inputs.map(({ file, content }) => taggers[0].languageOf(file, () => padded(content))?.name);
  const expected = LANGUAGES.filter(({ extensions, patterns }) => extensions?.length || patterns?.length);
  expect(expected.map(({ name }) => name).filter((name) => !covered.includes(name))).toEqual([]);
});

describe.each(inputs)('$title', ({ file, content }) => {
  const text = content.toString('latin1');

  test('survives truncation at any byte', () => {
    for (let length = 0; length <= content.length; length++) expectWellFormed(file, content.subarray(0, length));
  });

  test('survives random edits', () => {
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 8 }), (edits) => {
      expectWellFormed(file, Buffer.from(edits.reduce(applyEdit, text), 'latin1'));
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test('gives the same tags however it was saved', () => {
    const clean = content
      .toString()
      .replace(/^\ufeff/, '')
      .replace(/\r\n?/g, '\n');
    const forms = [
      Buffer.from(`\ufeff${clean}`),
      Buffer.from(clean.replaceAll('\n', '\r\n')),
      Buffer.from(clean.replaceAll('\n', '\r')),
      Buffer.from(`\ufeff${clean}`, 'utf16le'),
      Buffer.from(`\ufeff${clean}`, 'utf16le').swap16(),
    ];
    const expected = tagBytes(taggers[1], file, Buffer.from(clean));
    for (const form of forms) expect(tagBytes(taggers[1], file, form)).toBe(expected);
  });
});
