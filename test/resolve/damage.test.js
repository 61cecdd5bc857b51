import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defaultSettings } from '../../src/engine/job.js';
import { Describer } from '../../src/query/describe.js';
import { RULES } from '../../src/resolve/languages/index.js';
import { createResolver } from '../../src/resolve/resolver.js';
import { applyEdit, edit, inputs } from '../support/damage.js';
import { project, ROOT } from '../support/run.js';

const describer = new Describer(defaultSettings().languages, { header: new Map() }, ROOT);
const PLACES_PER_TEXT = 40;

test.each([...RULES.keys()])('in damaged %s, every jump lands on a name in the file, or nowhere', async (language) => {
  const samples = inputs.filter(({ file }) => describer.languageOf(file) === language);
  const root = `${project()}/`;
  let content;
  const resolver = createResolver({
    root,
    describer,
    lookUp: () => [],
    languageOf: (file) => describer.languageOf(file),
    haskellTags: () => [],
    unsaved: (file) => (samples.some((sample) => root + sample.file === file) ? content : undefined),
  });
  await resolver.prepare(root + samples[0].file);
  let landed = 0;
  const property = fc.property(fc.constantFrom(...samples), fc.array(edit, { maxLength: 4 }), (sample, edits) => {
    const text = edits.reduce(applyEdit, sample.content.toString('latin1')).replace(/[^\t\n -~]/g, ' ');
    content = Buffer.from(text);
    const lines = text.split('\n');
    const places = lines.flatMap((line, i) =>
      Array.from(line.matchAll(/\w+/g), ({ index }) => ({ file: root + sample.file, line: i + 1, column: index })),
    );
    for (const place of places.filter((_, i) => i % Math.ceil(places.length / PLACES_PER_TEXT) === 0)) {
      resolver.typeDefinitions(place);
      for (const { path, name, line, column } of resolver.definitions(place).definitions) {
        if (path !== place.file || name === '') continue;
        expect(lines[line - 1].slice(column)).toContain(name);
        landed++;
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
  expect(landed).toBeGreaterThan(0);
});
