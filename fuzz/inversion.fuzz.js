import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { test } from 'vitest';
import { Loader } from '../src/inversion/check/loader.ts';
import { InversionError } from '../src/inversion/errors.ts';
import { LIBRARY, moduleOf } from '../test/support/inversion.js';
import { ROOT, read } from '../test/support/run.js';
import { fuzz } from './budget.js';

const MODULES = ['examples/Codecs.hs', 'examples/Puzzles.hs', 'examples/Trees.hs', 'test/inversion/Language.hs'];

test('a module with words swapped, dropped or repeated is checked, or refused with a position', () => {
  const file = moduleOf('');
  fs.cpSync(path.join(ROOT, 'test/inversion/Shapes'), path.join(file, '../Shapes'), { recursive: true });
  const samples = MODULES.map((name) =>
    read(ROOT, name)
      .replace(/^-- .*\n/gm, '')
      .match(/\w+|\s+|./g),
  );
  const place = fc.noBias(fc.nat());
  const edits = fc.array(fc.tuple(place, place, fc.nat(2), fc.nat(3)), { minLength: 1, maxLength: 2 });
  const property = fc.property(fc.nat(samples.length - 1), edits, (sample, list) => {
    const words = [...samples[sample]];
    for (const [at, from, dropped, copied] of list) {
      words.splice(at % words.length, dropped, ...words.slice(from % words.length).slice(0, copied));
    }
    fs.writeFileSync(file, words.join(''));
    try {
      new Loader(LIBRARY).load(file);
    } catch (error) {
      if (!(error instanceof InversionError && error.position)) throw error;
    }
  });
  return fuzz(property);
});
