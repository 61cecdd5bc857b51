import { PRODUCT } from '../product.js';
import type { ActiveLanguage } from '../tags/active-language.js';
import type { ByteString } from '../tags/byte-string.js';
import { COMMON_EXTRAS, COMMON_FIELDS } from '../tags/common-features.js';
import type { Switch } from '../tags/setup.js';
import type { FormatOptions, PseudoTag, SortOrder } from './format.js';

/** What pseudo-tags tell about a run. */
export interface RunFacts {
  readonly format: FormatOptions;
  readonly order: SortOrder;
  /** `Extra` bits. */
  readonly extras: number;
  readonly encoding: string | undefined;
  readonly workingFolder: ByteString;
  /** Those that the run met. */
  readonly languages: readonly ActiveLanguage[];
}

type Entry = Omit<PseudoTag, 'name'>;

export interface PseudoTagDefinition {
  readonly name: string;
  readonly description: string;
  readonly off?: boolean;
  /** Keeps the listing that of Universal Ctags 5.9, which lacks it. */
  readonly isListedOnlyIfOn?: boolean;
  entries?(run: RunFacts): Entry[];
  languageEntries?(language: ActiveLanguage): Entry[];
}

const one = (value: string | number, description = ''): Entry[] => [{ value: String(value), description }];
const isVi = (run: RunFacts): boolean => run.format.name !== 'json';

/** The value of `TAG_FILE_SORTED`. */
export function sortFlag(order: SortOrder): number {
  return { input: 0, bytes: 1, foldcase: 2 }[order];
}

function described(switches: readonly Switch[], subject: string): Entry[] {
  return switches
    .filter((each) => each.enabled)
    .map(({ name, description }) => ({ subject, value: name, description }));
}

/** The separators of each kind, in a language where they depend on the kind. */
function separators(language: ActiveLanguage): Entry[] {
  const { kinds, separators } = language.setup;
  if (separators.size === 0 && typeof language.definition.separator !== 'function') return [];
  return kinds.flatMap((kind) => {
    const values = kinds.map((parent) => language.separator(parent, kind));
    const uniform = values.every((value) => value === values[0]);
    const pairs = uniform ? [[values[0], '*']] : values.map((value, i) => [value, kinds[i].letter]);
    return pairs
      .filter(([value]) => value !== '.')
      .map(([value, parent]) => ({ subject: language.name, value, description: parent + kind.letter }));
  });
}

/** In the order of an unsorted file. */
export const PSEUDO_TAGS: readonly PseudoTagDefinition[] = [
  {
    name: 'JSON_OUTPUT_VERSION',
    description: 'the version of the JSON format',
    off: true,
    entries: () => one('0.0', 'in development'),
  },
  {
    name: 'TAG_FILE_FORMAT',
    description: 'the version of the tags format',
    entries: (run) => {
      if (!isVi(run)) return [];
      if (run.format.version === 1) return one(1, 'original ctags format');
      return one(2, 'extended format; --format=1 will not append ;" to lines');
    },
  },
  {
    name: 'TAG_FILE_SORTED',
    description: 'the order of the tags',
    entries: (run) => one(sortFlag(run.order), '0=unsorted, 1=sorted, 2=foldcase'),
  },
  { name: 'TAG_PROGRAM_AUTHOR', description: 'who wrote the program', entries: () => one(PRODUCT.author) },
  {
    name: 'TAG_PROGRAM_NAME',
    description: 'the name of the program',
    entries: () => one(PRODUCT.name, 'Compatible with Universal Ctags'),
  },
  { name: 'TAG_PROGRAM_URL', description: 'accepted, but the program has no site to name' },
  { name: 'TAG_PROGRAM_VERSION', description: 'the version of the program', entries: () => one(PRODUCT.version) },
  {
    name: 'TAG_FILE_ENCODING',
    description: 'the encoding of the file, if one was asked for',
    entries: (run) => (run.encoding ? one(run.encoding) : []),
  },
  {
    name: 'TAG_KIND_SEPARATOR',
    description: 'the separators in qualified names',
    off: true,
    languageEntries: separators,
  },
  {
    name: 'TAG_KIND_DESCRIPTION',
    description: 'the enabled kinds of each language met',
    off: true,
    languageEntries: ({ name, setup }) =>
      described(
        setup.kinds.map((kind) => ({ ...kind, name: `${kind.letter},${kind.name}` })),
        name,
      ),
  },
  {
    name: 'TAG_FIELD_DESCRIPTION',
    description: 'the enabled fields',
    off: true,
    entries: (run) =>
      COMMON_FIELDS.flatMap(({ name, description, fixed }) =>
        name && ((fixed && isVi(run)) || run.format.fields.has(name)) ? one(name, description) : [],
      ),
    languageEntries: ({ name, setup }) => described(setup.fields, name),
  },
  {
    name: 'TAG_EXTRA_DESCRIPTION',
    description: 'the enabled extras',
    off: true,
    entries: (run) =>
      COMMON_EXTRAS.flatMap(({ bit, name, description }) => (run.extras & bit ? one(name, description) : [])),
    languageEntries: ({ name, setup }) => described(setup.extras, name),
  },
  {
    name: 'TAG_ROLE_DESCRIPTION',
    description: 'the enabled roles of each language met',
    off: true,
    languageEntries: ({ name, setup }) =>
      setup.kinds.flatMap((kind) => (kind.enabled ? described(kind.roles, `${name}!${kind.name}`) : [])),
  },
  {
    name: 'TAG_OUTPUT_MODE',
    description: 'whether names and fields are escaped',
    entries: (run) => (isVi(run) ? one(run.format.name, 'u-ctags or e-ctags') : []),
  },
  {
    name: 'TAG_OUTPUT_FILESEP',
    description: 'the separator in paths',
    entries: (run) => one(run.format.usesBackslashes ? 'backslash' : 'slash', 'slash or backslash'),
  },
  {
    name: 'TAG_PATTERN_LENGTH_LIMIT',
    description: 'the length at which search patterns are cut',
    entries: (run) => one(run.format.patternLimit, '0 for no limit'),
  },
  {
    name: 'TAG_PROC_CWD',
    description: 'the folder in which the program ran',
    entries: (run) => one(run.workingFolder.replace(/\/?$/, '/')),
  },
  {
    name: 'TAG_OUTPUT_EXCMD',
    description: 'the style of the addresses',
    entries: ({ format: { address } }) =>
      one(address === 'combine' ? 'combineV2' : address, 'number, pattern, mixed, or combineV2'),
  },
  {
    name: 'TAG_OUTPUT_VERSION',
    description: "the version of Universal Ctags' output that is followed",
    off: true,
    isListedOnlyIfOn: true,
    entries: () => one('1.1', 'current.age'),
  },
  {
    name: 'TAG_PARSER_VERSION',
    description: 'the version of each language met',
    off: true,
    isListedOnlyIfOn: true,
    languageEntries: ({ name, setup }) => [
      { subject: name, value: setup.version ?? '0.0', description: 'current.age' },
    ],
  },
];

export function pseudoTags(wanted: ReadonlySet<string>, run: RunFacts): PseudoTag[] {
  const definitions = PSEUDO_TAGS.filter(({ name }) => wanted.has(name));
  const collect = (entriesOf: (definition: PseudoTagDefinition) => Entry[] | undefined): PseudoTag[] =>
    definitions.flatMap((definition) =>
      (entriesOf(definition) ?? []).map((entry) => ({ ...entry, name: definition.name })),
    );
  return [
    ...collect((definition) => definition.entries?.(run)),
    ...run.languages.flatMap((language) => collect((definition) => definition.languageEntries?.(language))),
  ];
}
