import { padded } from '../sources/decode.js';
import { FileReader } from '../sources/read.js';
import type { ByteString } from '../tags/byte-string.js';
import { Extra, type Tag } from '../tags/tag.js';
import { defaultSettings, type Settings } from './job.js';
import { Tagger } from './tagger.js';

/** Settings that tag Haskell alone, with the given kinds besides the usual ones, and with the given fields. */
export function haskellSettings(kinds: readonly string[], fields: readonly string[]): Settings {
  const settings = defaultSettings();
  settings.languages = settings.languages.filter(({ name }) => /Haskell$|^Alex$|^Happy$/.test(name));
  for (const setup of settings.languages) {
    for (const kind of setup.kinds) kind.enabled ||= kinds.includes(kind.name);
    for (const field of setup.fields) field.enabled = fields.includes(field.name);
  }
  settings.format.fields = new Set(fields);
  settings.fallbackLanguage = 'Haskell';
  settings.walk.excludes = [];
  return settings;
}

/** Scans single Haskell modules on this thread, for their imports, exports and definitions. */
export class ModuleScanner {
  private readonly tagger: Tagger;
  private readonly reader = new FileReader();

  constructor() {
    const settings = haskellSettings([], ['detail', 'access', 'scope']);
    this.tagger = new Tagger({ ...settings, extras: settings.extras | Extra.Reference });
  }

  /** Empty if the file cannot be read. `content` stands in for what is on disk. */
  tagsOf(file: ByteString, content?: Uint8Array): readonly Tag[] {
    try {
      const result = this.tagger.scan(file, (extent) => (content ? padded(content) : this.reader.read(file, extent)));
      return result.skipped ? [] : result.file.tags;
    } catch {
      return [];
    }
  }
}
