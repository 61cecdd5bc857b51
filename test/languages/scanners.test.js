// What must hold for every language, tried on all the inputs in test/cases.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../src/languages/index.ts';
import { CHOSEN } from '../support/cases.js';
import { applyEdit, edit, expectWellFormed, inputs } from '../support/damage.js';
import { SAVED_FORMS, withoutFinalNewline } from '../support/saved.js';
import { tagBytes } from '../support/scan.js';

/** `THOROUGH=1` cuts each input at every byte, and edits it more often. */
const [CUTS, EDITS] = process.env.THOROUGH ? [Number.POSITIVE_INFINITY, 1000] : [100, 50];

test.skipIf(CHOSEN)('every language that has files of its own has a case', () => {
  const covered = inputs.map(({ language }) => language);
  const expected = LANGUAGES.filter(
    ({ extensions, patterns, off }) => !off && (extensions?.length || patterns?.length),
  );
  expect(expected.map(({ name }) => name).filter((name) => !covered.includes(name))).toEqual([]);
});

describe.each(inputs)('$title', (input) => {
  const { file, content, taggers } = input;
  const text = content.toString('latin1');

  test('survives truncation', () => {
    // The stride is odd, so that cuts do not keep to the same places in lines of one length.
    const stride = Math.floor(content.length / CUTS) | 1;
    for (let length = content.length; length >= 0; length -= stride)
      expectWellFormed(input, content.subarray(0, length));
  });

  test('survives random edits', () => {
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 8 }), (edits) => {
      expectWellFormed(input, Buffer.from(edits.reduce(applyEdit, text), 'latin1'));
    });
    fc.assert(property, { seed: 1, numRuns: EDITS });
  });

  // `.C`, `.H`, `.S` and `.ML` belong to other languages.
  if (/\.(?!(?:[chs]|ml)$)[^.]+$/.test(file) && !input.isToldByPattern)
    test('gives the same tags under an upper-case extension', () => {
      const upper = file.replace(/\.[^.]+$/, (extension) => extension.toUpperCase());
      const namesIn = (name) => tagBytes(taggers[0], name, content).replace(/\t.*|(?<=[a-zA-Z_])[0-9a-f]{12}\b/g, '');
      expect(namesIn(upper)).toBe(namesIn(file));
    });

  const clean = content
    .toString()
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n');

  test('gives the same tags however it was saved', () => {
    const expected = tagBytes(taggers[1], file, Buffer.from(clean));
    for (const [form, save] of SAVED_FORMS) {
      if (save !== withoutFinalNewline) expect(tagBytes(taggers[1], file, save(clean)), form).toBe(expected);
    }
  });

  test('gives the same tags with no final newline', () => {
    // As in ctags, the pattern of a line that has no end has no anchor.
    const unanchored = (bytes) => tagBytes(taggers[1], file, bytes).replaceAll('$/;"', '/;"');
    const ended = clean.replace(/\n*$/, '\n');
    expect(unanchored(withoutFinalNewline(ended))).toBe(unanchored(Buffer.from(ended)));
  });

  test('gives the same tags in Latin-1, and keeps their bytes', () => {
    // Every word that is tagged gets an accent. An escape would give UTF-8 in any encoding.
    const tagged = new Set(tagBytes(taggers[0], file, Buffer.from(clean)).match(/^[a-z]\w*(?=\t)/gim));
    const accented = clean
      .replace(/[^\0-\x7f]|\\(?:x|u00)e9/giu, 'é')
      .replace(/\w+/g, (word) => (tagged.has(word) ? `${word}é` : word));
    // A pattern is cut after a number of bytes.
    const tagsIn = (encoding) =>
      Buffer.from(tagBytes(taggers[0], file, Buffer.from(accented, encoding)), 'latin1')
        .toString(encoding)
        .replace(/\t\/\^.*\/;"/g, '');
    expect(tagsIn('latin1')).toBe(tagsIn('utf8'));
  });
});
