// What must hold for every language, tried on all the inputs in test/cases.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../src/languages/index.ts';
import { padded } from '../src/sources/decode.ts';
import { applyEdit, edit, expectWellFormed, inputs, taggers } from './support/damage.js';
import { tagBytes } from './support/scan.js';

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

  // `.C`, `.H` and `.S` belong to other languages.
  if (/\.(?![chs]$)[^.]+$/.test(file))
    test('gives the same tags under an upper-case extension', () => {
      const upper = file.replace(/\.[^.]+$/, (extension) => extension.toUpperCase());
      const namesIn = (name) => tagBytes(taggers[0], name, content).replace(/\t.*|(?<=[a-zA-Z_])[0-9a-f]{12}\b/g, '');
      expect(namesIn(upper)).toBe(namesIn(file));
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
