import path from 'node:path';
import { expect } from 'vitest';
import { Instance } from '../../src/engine/compiled/instance.ts';
import { readModule } from '../../src/engine/compiled/modules.ts';
import { CompiledTagger } from '../../src/engine/compiled/tagger.ts';
import { defaultSettings } from '../../src/engine/job.ts';
import { Tagger } from '../../src/engine/tagger.ts';
import { padded } from '../../src/sources/decode.ts';
import { COMMON_FIELDS, fieldKey } from '../../src/tags/common-features.ts';
import { Extra } from '../../src/tags/tag.ts';
import { ROOT } from './run.js';

/** An instance of a module that the build has compiled. */
export const instanceOf = (name) => new Instance(readModule(path.join(ROOT, `dist/${name}.wasm`)));

const compiled = new CompiledTagger(() => instanceOf('tagging'));

/** Scanners take other paths when more is wanted, so tests use the defaults and then everything. */
export function createTagger({ everything, forcedLanguage }) {
  const settings = defaultSettings();
  settings.forcedLanguage = forcedLanguage;
  for (const setup of settings.languages) setup.enabled ||= setup.name === forcedLanguage;
  settings.guessEagerly = true;
  if (everything) {
    settings.extras = ~(Extra.InputFile | Extra.Null);
    settings.format.fields = new Set(COMMON_FIELDS.map(fieldKey));
    for (const { kinds, fields, extras } of settings.languages) {
      for (const feature of [...kinds, ...fields, ...extras, ...kinds.flatMap((kind) => kind.roles)])
        feature.enabled = true;
    }
  }
  return new Tagger(settings);
}

function outcomeOf(tagger, file, content, module) {
  const { lines = '', isCompiled } = tagger.tag(file, () => padded(content), module);
  return { text: Buffer.from(lines).toString('latin1'), isCompiled };
}

export const isCompiled = (tagger, file, content) => outcomeOf(tagger, file, content, compiled).isCompiled;

/** The tag lines of some bytes, as a byte string. The JavaScript and the compiled module must agree on them. */
export function tagBytes(tagger, file, content) {
  const { text, isCompiled } = outcomeOf(tagger, file, content, compiled);
  if (!isCompiled) return text;
  let expected;
  try {
    expected = outcomeOf(tagger, file, content).text;
  } catch (error) {
    expect.fail(
      `only the JavaScript fails on ${JSON.stringify(content.toString('latin1', 0, 2000))}: ${error.message.replace('limit', 'bound')}`,
    );
  }
  if (text !== expected)
    expect(text, `compiled, for ${JSON.stringify(content.toString('latin1', 0, 2000))}`).toBe(expected);
  return text;
}
