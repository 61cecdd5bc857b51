import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ColumnFinder } from '../../src/sources/columns.ts';
import { decodeUtf8, encodeUtf8 } from '../../src/tags/byte-string.ts';
import { Source } from '../../src/tags/source.ts';

test('columns on long lines are those of the decoded text, in any order', () => {
  const piece = fc.constantFrom('a', ...['é', '€', '😀'].map(encodeUtf8), '\xe9', '\x80', '\xf0\x9f');
  const line = fc.array(piece, { minLength: 100, maxLength: 500 }).map((pieces) => `${pieces.join('')}x`);
  const property = fc.property(line, line, (first, second) => {
    const columns = new ColumnFinder(Source.of('a', `${first}\n${second}`));
    for (let pos = second.length - 1; pos >= 0; pos--) {
      expect(columns.columnAt(first.length + 1 + pos)).toBe(decodeUtf8(second.slice(0, pos)).length);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test('going to and fro on a long line stays linear', () => {
  const length = 4_000_000;
  const columns = new ColumnFinder(Source.of('a', encodeUtf8('é'.repeat(length))));
  let sum = 0;
  for (let i = 0; i < 20_000; i++) sum += columns.columnAt(2 * (length - i)) + columns.columnAt(2 * i);
  expect(sum).toBe(20_000 * length);
});
