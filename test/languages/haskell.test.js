// Properties of the Haskell scanner that single cases cannot show.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createTagger, tagBytes } from '../support/scan.js';

const skimming = createTagger({ everything: false });
const parsing = createTagger({ everything: true });

function names(tagger, text, file = 'a.hs') {
  const lines = tagBytes(tagger, file, Buffer.from(text)).split('\n').slice(0, -1);
  return lines.map((line) => line.split('\t')[0]);
}

function declarationsOf(file) {
  const text = fs.readFileSync(new URL(`../cases/functional/haskell/${file}`, import.meta.url), 'utf8');
  return text.split(/\n(?=[^\s}])/);
}

describe.each([
  ['skimming', skimming],
  ['parsing', parsing],
])('%s right-hand sides', (_, tagger) => {
  test.each(['values.hs', 'types.hs', 'locals.hs', 'semicolons.hs'])(
    'a cut declaration of %s costs no other',
    (file) => {
      const neighbours = ['above', 'Below', 'member', 'below'];
      for (const declaration of declarationsOf(file)) {
        for (let length = 1; length < declaration.length; length++) {
          const cut = declaration.slice(0, length);
          const text = `above = 1\n${cut}\ndata Below = B {member :: Int}\n{-# INLINE below #-}\nbelow = ")"\n`;
          expect(names(tagger, text), cut).toEqual(expect.arrayContaining(neighbours));
        }
      }
    },
  );

  // At this size, a search from each opener to the end would outlast the test.
  test.each(['{- ', 'x = {\n', 'x = [q|\n', 'x = \\"""\n', 'x = { ) ; ', '#if A\n', 'x = let y = 1 in y; '])(
    'reads on behind many a %j',
    (piece) => {
      expect(names(tagger, `${piece.repeat(50_000)}\nlast = 1\n`)).toContain('last');
    },
  );
});

test('a long type is cut short, however many names share it', () => {
  const output = tagBytes(parsing, 'a.hs', Buffer.from(`f\n  :: ${'Int -> '.repeat(1000)}Int\n`));
  expect(output).toMatch(/\tsignature:\((Int -> ){200,300}(Int )?\.\.\.\)/);
});
