import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdit, edit, expectWellFormed, inputs, PIECES } from '../test/support/damage.js';
import { fuzz } from './budget.js';

const FLOOD_SIZE = 200_000;
/** Far more than a linear scanner needs for a flood, and far less than a quadratic one. */
const SLOW_MS = 2500;

const groups = new Map();
for (const input of inputs) {
  const language = path.dirname(input.title);
  groups.set(language, [...(groups.get(language) ?? []), { input, text: input.content.toString('latin1') }]);
}

describe.each([...groups])('%s', (_, samples) => {
  const sample = fc.noShrink(fc.constantFrom(...samples));

  test('edited sources', () => {
    const edits = fc.array(edit, { minLength: 1, maxLength: 30, size: 'max' });
    const sources = fc.tuple(sample, edits).map(([{ input, text }, list]) => [input, list.reduce(applyEdit, text)]);
    return fuzz(fc.property(sources, ([input, text]) => expectWellFormed(input, Buffer.from(text, 'latin1'))));
  });

  test('one piece repeated many times', () => {
    const place = fc.noBias(fc.nat());
    const floods = fc
      .tuple(sample, place, place, fc.nat(24), fc.constantFrom('', '', '', ...PIECES), fc.boolean())
      .map(([{ input, text }, at, from, length, piece, keepsRest]) => {
        const unit = text.slice(from % text.length).slice(0, length) + piece || ' ';
        const cut = at % text.length;
        return { input, before: text.slice(0, cut), unit, after: keepsRest ? text.slice(cut) : '' };
      });
    const property = fc.property(floods, ({ input, before, unit, after }) => {
      const start = performance.now();
      expectWellFormed(input, Buffer.from(before + unit.repeat(FLOOD_SIZE / unit.length) + after, 'latin1'));
      expect(performance.now() - start).toBeLessThan(SLOW_MS);
    });
    return fuzz(property, { endOnFailure: true });
  });
});
