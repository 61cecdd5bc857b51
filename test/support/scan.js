import { defaultSettings } from '../../src/engine/job.ts';
import { Tagger } from '../../src/engine/tagger.ts';
import { LineBuffer } from '../../src/formats/line-buffer.ts';
import { padded } from '../../src/sources/decode.ts';
import { COMMON_FIELDS, fieldKey } from '../../src/tags/common-features.ts';
import { Extra } from '../../src/tags/tag.ts';

const lines = new LineBuffer();

/** Scanners take other paths when more is wanted, so tests use the defaults and then everything. */
export function createTagger({ everything }) {
  const settings = defaultSettings();
  settings.guessEagerly = true;
  if (everything) {
    settings.extras = ~Extra.InputFile;
    settings.format.fields = new Set(COMMON_FIELDS.map(fieldKey));
    for (const { kinds, fields, extras } of settings.languages) {
      for (const feature of [...kinds, ...fields, ...extras, ...kinds.flatMap((kind) => kind.roles)])
        feature.enabled = true;
    }
  }
  return new Tagger(settings);
}

/** The tag lines of some bytes, as a byte string. */
export function tagBytes(tagger, file, content) {
  lines.truncate(0);
  tagger.tag(file, () => padded(content), lines);
  return lines.bytes.toString('latin1', 0, lines.length);
}
