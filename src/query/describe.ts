import { type Entry, fieldOf } from '../formats/entry.js';
import { openingOf, type RawFile } from '../sources/decode.js';
import { areRivals, Detector, markedAmong } from '../sources/detect.js';
import { inOrderOfClaim } from '../sources/precedence.js';
import { FileReader } from '../sources/read.js';
import { statOf } from '../system/files.js';
import { path } from '../system/paths.js';
import type { ByteString } from '../tags/byte-string.js';
import { COMMON_FIELDS } from '../tags/common-features.js';
import type { Kind, LanguageSetup } from '../tags/setup.js';
import { EMBEDDED } from './families.js';
import type { TagsReader } from './reader.js';

/** What an entry says, or what follows from its path and its kind's letter. */
export interface Description {
  readonly language: ByteString | undefined;
  readonly kind: ByteString | undefined;
  readonly letter: ByteString | undefined;
  readonly scope: { readonly kind: ByteString; readonly name: ByteString } | undefined;
}

const USUAL_SCOPES = ['class', 'struct', 'namespace', 'module', 'function', 'interface', 'enum', 'data'];

export class Describer {
  private readonly detector: Detector<LanguageSetup>;
  /** Other generators give the letters other meanings. */
  private readonly knowsLetters: boolean;
  /** The languages that were told from files' contents. */
  private readonly marked = new Map<ByteString, LanguageSetup>();
  private readonly kinds = new Map<LanguageSetup, readonly Kind[]>();
  private files: FileReader | undefined = undefined;

  /** Relative paths begin at `folder`. */
  constructor(
    private readonly languages: readonly LanguageSetup[],
    reader: Pick<TagsReader, 'header'>,
    private readonly folder: ByteString,
  ) {
    this.detector = new Detector(inOrderOfClaim(languages));
    this.knowsLetters = /^(?:Tagsmith|\w+ Ctags)$/.test(reader.header.get('TAG_PROGRAM_NAME') ?? '');
  }

  /** `content` is the editor's, which then stands for the file's. */
  languageOf(file: ByteString, content?: RawFile): string | undefined {
    return this.setupOf(file, content)?.name;
  }

  private setupOf(file: ByteString, content?: RawFile): LanguageSetup | undefined {
    const claimants = this.detector.claimantsOf(file);
    if (!areRivals(claimants)) return claimants[0];
    const absolute = path.resolve(this.folder, file);
    if (content || !this.marked.has(absolute))
      this.marked.set(
        absolute,
        markedAmong(claimants, file, content ? openingOf(content) : this.storedOpening(absolute)),
      );
    return this.marked.get(absolute);
  }

  private storedOpening(file: ByteString): ByteString {
    this.files ??= new FileReader();
    try {
      return statOf(file)?.isFile() ? openingOf(this.files.read(file, 'opening')) : '';
    } catch {
      return '';
    }
  }

  describe(entry: Entry): Description {
    const stated = fieldOf(entry, 'language');
    const setup = stated ? this.languages.find(({ name }) => name === stated) : this.setupOf(entry.path);
    const kinds = stated ? (setup?.kinds ?? []) : this.kindsIn(setup);
    const kind = kinds.find(({ name, letter }) => name === entry.kind || (this.knowsLetters && letter === entry.kind));
    return {
      language: stated ?? setup?.name,
      kind: kind?.name ?? entry.kind,
      letter: kind?.letter,
      scope: scopeOf(entry, kinds),
    };
  }

  /** The kinds that a file's tags can have. Where a letter has two meanings, the first is the likelier. */
  private kindsIn(setup: LanguageSetup | undefined): readonly Kind[] {
    if (!setup) return [];
    const names = [setup.base?.name, setup.name, ...(EMBEDDED[setup.name] ?? [])];
    const kinds =
      this.kinds.get(setup) ?? names.flatMap((name) => this.languages.find((each) => each.name === name)?.kinds ?? []);
    this.kinds.set(setup, kinds);
    return kinds;
  }
}

function scopeOf(entry: Entry, known: readonly Kind[]): Description['scope'] {
  const [, kind, name] = /^([^:]*):(.*)$/s.exec(fieldOf(entry, 'scope') ?? '') ?? [];
  if (name) return { kind, name };
  // Without the key `scope:`, the kind is the key.
  const kinds = [...USUAL_SCOPES, ...known.map((each) => each.name)];
  const field = entry.fields.find(
    ([key]) => kinds.includes(key) && !COMMON_FIELDS.some((common) => common.name === key),
  );
  return field && { kind: field[0], name: field[1] };
}
