import type { FormatOptions, SortOrder } from '../formats/format.js';
import { PSEUDO_TAGS } from '../formats/pseudo-tags.js';
import { LANGUAGES } from '../languages/index.js';
import { UNKNOWN } from '../languages/unknown.js';
import type { WalkOptions } from '../sources/walk.js';
import type { ByteString } from '../tags/byte-string.js';
import { COMMON_EXTRAS, COMMON_FIELDS, fieldKey } from '../tags/common-features.js';
import type { EtagsRule } from '../tags/rules.js';
import { defaultSetup, type LanguageSetup } from '../tags/setup.js';
import type { ReferenceSearch } from './references.js';

/** Whether paths are written relative to the tags file: all of them, none, or those that were given as relative. */
export type PathStyle = 'as-given' | 'relative' | 'always-relative' | 'absolute';

/** How files are found, scanned and formatted. Plain data, for workers' sake. */
export interface Settings {
  walk: WalkOptions;
  languages: LanguageSetup[];
  etagsRules: EtagsRule[];
  forcedLanguage: string | undefined;
  /** The language of the files whose names tell none. */
  fallbackLanguage?: string;
  guessEagerly: boolean;
  /** Whether to skip binary files, minified code and lock files. */
  sourcesOnly: boolean;
  /** Whether to keep to the forms of ctags where they say less: see `flatKinds`, `etagsSuffix` and `ctagsOffset`. */
  mimicsCtags: boolean;
  headerExtensions: ByteString[];
  lineDirectives: boolean;
  inputEncoding: string | undefined;
  outputEncoding: string | undefined;
  /** `Extra` bits. */
  extras: number;
  pseudoTags: Set<string>;
  pathStyle: PathStyle;
  format: FormatOptions;
}

/** Paths that share their settings. There are several groups when options stand between file names. */
export interface InputGroup {
  readonly paths: readonly ByteString[];
  readonly settings: Settings;
  /** The contents of the group's one path, which is then not looked for on disk. */
  readonly content?: Uint8Array | undefined;
}

export interface Output {
  /** Undefined for the standard output. */
  readonly path: ByteString | undefined;
  readonly append: boolean;
  readonly order: SortOrder;
  /** Other TAGS files that this one refers Emacs to. */
  readonly includes: readonly ByteString[];
  /** Tags files without pseudo-tags, whose lines are merged in. */
  readonly additions?: readonly ByteString[];
}

/** One run of the engine. The settings of the first group also decide the pseudo-tags. */
export interface Job {
  readonly groups: readonly InputGroup[];
  readonly output: Output;
  /** Makes the job list the uses of a name, in place of tags. */
  readonly references?: ReferenceSearch;
  /** The most threads to use, the main one included; all cores if undefined. */
  readonly threads?: number | undefined;
}

const words = (list: string): string[] => list.split(' ');

export const DEFAULT_HEADER_EXTENSIONS: readonly ByteString[] = words('h H hh hpp hxx h++ inc def');

const DEFAULT_EXCLUDES = [
  ...words('*.a *.class *.dll *.exe *.gcda *.gcno *.lib *.o *.obj *.pyc *.pyo *.so *~ .*.swp .DS_Store .deps .dvi'),
  ...words('.arch-ids .arch-inventory .bzr .bzrignore .cvsignore .git .gitattributes .gitignore .hg .hgignore .svn'),
  ...words('BitKeeper CVS EIFGEN PENDING RCS RESYNC SCCS _darcs autom4te.cache {arch}'),
];

/** The defaults of ctags. */
export function defaultSettings(): Settings {
  return {
    walk: {
      recurse: false,
      followLinks: true,
      maxDepth: Number.POSITIVE_INFINITY,
      excludes: [...DEFAULT_EXCLUDES],
      exceptions: [],
      honourIgnoreFiles: false,
    },
    languages: [...LANGUAGES, UNKNOWN].map(defaultSetup),
    etagsRules: [],
    forcedLanguage: undefined,
    guessEagerly: false,
    sourcesOnly: false,
    mimicsCtags: true,
    headerExtensions: [...DEFAULT_HEADER_EXTENSIONS],
    lineDirectives: false,
    inputEncoding: undefined,
    outputEncoding: undefined,
    extras: COMMON_EXTRAS.reduce((bits, extra) => (extra.on ? bits | extra.bit : bits), 0),
    pseudoTags: new Set(PSEUDO_TAGS.filter((tag) => !tag.off).map((tag) => tag.name)),
    pathStyle: 'as-given',
    format: {
      name: 'u-ctags',
      version: 2,
      address: 'mixed',
      backward: false,
      patternLimit: 96,
      fields: new Set(COMMON_FIELDS.filter((field) => field.on).map(fieldKey)),
      prefixFields: false,
      literalNames: false,
      template: undefined,
    },
  };
}

/** JSON that also shows the sets and maps in settings. */
export function plainJson(value: unknown): string {
  return JSON.stringify(value, (_, item) => (item instanceof Set || item instanceof Map ? [...item] : item));
}
