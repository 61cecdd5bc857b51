import { type Entry, fieldOf } from '../formats/entry.js';
import { Detector } from '../sources/detect.js';
import type { ByteString } from '../tags/byte-string.js';
import { COMMON_FIELDS } from '../tags/common-features.js';
import { byName, canScan, type LanguageSetup } from '../tags/setup.js';
import type { TagsReader } from './reader.js';

/** What an entry says, or what follows from its path and its kind's letter. */
export interface Description {
  readonly language: ByteString | undefined;
  readonly kind: ByteString | undefined;
  readonly letter: ByteString | undefined;
  readonly scope: { readonly kind: ByteString; readonly name: ByteString } | undefined;
}

const FAMILIES = new Map(
  Object.entries({
    'C++': 'C',
    CUDA: 'C',
    TypeScript: 'JavaScript',
    Kotlin: 'Java',
    LiterateHaskell: 'Haskell',
    Alex: 'Haskell',
    Happy: 'Haskell',
    SCSS: 'CSS',
    SystemVerilog: 'Verilog',
    Pod: 'Perl',
  }),
);
const USUAL_SCOPES = ['class', 'struct', 'namespace', 'module', 'function', 'interface', 'enum', 'data'];

/** One name for the languages whose files use each other's definitions. */
export const familyOfLanguage = (name: string | undefined): string | undefined => FAMILIES.get(name ?? '') ?? name;

export class Describer {
  private readonly detectors: readonly Detector<LanguageSetup>[];
  /** Other generators give the letters other meanings. */
  private readonly knowsLetters: boolean;

  constructor(
    private readonly languages: readonly LanguageSetup[],
    reader: Pick<TagsReader, 'header'>,
  ) {
    const known = languages.filter(canScan).sort(byName);
    this.detectors = [new Detector(known), new Detector(languages.filter((setup) => !canScan(setup)))];
    this.knowsLetters = /^(?:Tagsmith|\w+ Ctags)$/.test(reader.header.get('TAG_PROGRAM_NAME') ?? '');
  }

  languageOf(path: ByteString): string | undefined {
    return this.setupOf(path)?.name;
  }

  /** As in indexing, a language with a scanner comes first: `macros.rs` also fits the pattern of RpmMacros. */
  private setupOf(path: ByteString): LanguageSetup | undefined {
    const [scanned, others] = this.detectors;
    return scanned.byFileName(path) ?? others.byFileName(path);
  }

  describe(entry: Entry): Description {
    const stated = fieldOf(entry, 'language');
    const setup = stated ? this.languages.find(({ name }) => name === stated) : this.setupOf(entry.path);
    const kind = setup?.kinds.find(
      ({ name, letter }) => name === entry.kind || (this.knowsLetters && letter === entry.kind),
    );
    return {
      language: stated ?? setup?.name,
      kind: kind?.name ?? entry.kind,
      letter: kind?.letter,
      scope: scopeOf(entry, setup),
    };
  }
}

function scopeOf(entry: Entry, setup: LanguageSetup | undefined): Description['scope'] {
  const [, kind, name] = /^([^:]*):(.*)$/s.exec(fieldOf(entry, 'scope') ?? '') ?? [];
  if (name) return { kind, name };
  // Without the key `scope:`, the kind is the key.
  const kinds = [...USUAL_SCOPES, ...(setup?.kinds ?? []).map((each) => each.name)];
  const field = entry.fields.find(
    ([key]) => kinds.includes(key) && !COMMON_FIELDS.some((common) => common.name === key),
  );
  return field && { kind: field[0], name: field[1] };
}
