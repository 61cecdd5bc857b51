import { FORMAT_NAMES, holdsEmptyNames } from '../../../formats/format.js';
import { PSEUDO_TAGS } from '../../../formats/pseudo-tags.js';
import type { ByteString } from '../../../tags/byte-string.js';
import { COMMON_EXTRAS, COMMON_FIELDS, fieldKey } from '../../../tags/common-features.js';
import type { Direction } from '../../../tags/language.js';
import { byName, type Kind, type LanguageSetup, shownName } from '../../../tags/setup.js';
import { Exit } from '../../command.js';
import { booleanFlag, type FlagUse } from '../../flags.js';
import { printingFlag } from '../../help.js';
import type { CtagsFlag, CtagsSection, Options } from '../options.js';
import { findChoices, itemsOf } from '../selection.js';
import { type Row, renderTable, sortRows } from '../table.js';

/** What clients look for in `--list-features`, `--help` and `--version`. */
export const FEATURES: Readonly<Record<string, string>> = {
  iconv: 'converts between encodings',
  interactive: 'takes requests on the standard input',
  json: 'writes JSON',
  'option-directory': 'reads folders of option files',
  optscript: 'runs the scripts of option files',
  pcre2: "reads patterns in Perl's syntax",
  regex: 'defines languages by regular expressions',
  wildcards: 'matches file names against shell patterns',
  xpath: 'reads XML and its dialects',
  yaml: 'reads YAML',
};

const DIRECTIONS: Readonly<Record<Direction, string>> = {
  shared: 'base => sub {shared}',
  dedicated: 'base <= sub {dedicated}',
  bidirectional: 'base <> sub {bidirectional}',
};

/** The common fields that Exuberant Ctags lacks. */
const PREFIXED_FIELDS = ['scope', 'scopeKind', 'roles', 'extras', 'xpath', 'end', 'epoch', 'nth'];

const JSON_TYPES = { string: 's--', integer: '-i-', boolean: '--b', 'string or false': 's-b' };

const yesNo = (value: unknown): string => (value ? 'yes' : 'no');
const onOff = (value: unknown): string => (value ? 'on' : 'off');
const lines = (texts: readonly string[]): string => texts.map((text) => `${text}\n`).join('');

/** The languages that a listing is about. */
interface Subject {
  readonly isAll: boolean;
  readonly setups: readonly LanguageSetup[];
}

function subjectOf(options: Options, name: ByteString, use: FlagUse): Subject {
  if (/^(?:all)?$/i.test(name)) {
    return { isAll: true, setups: options.settings.languages };
  }
  return { isAll: false, setups: [options.requireLanguage(name, use)] };
}

function languageListing(
  name: string,
  help: string,
  render: (options: Options, subject: Subject) => string,
): CtagsFlag {
  return {
    names: [name],
    mayTake: '(<language>|all)',
    help,
    apply: (options, value, use) => {
      options.terminal.write(render(options, subjectOf(options, value, use)));
      throw new Exit();
    },
  };
}

/** A table that has a first column for the language when it is about all of them. */
function languageTable(
  options: Options,
  subject: Subject,
  header: Row,
  rowsOf: (setup: LanguageSetup) => Row[],
  sortedBy: number[] = [],
): string {
  const rows = sortRows(
    subject.setups.flatMap((setup) => rowsOf(setup).map((row) => [setup.name, ...row])),
    ...sortedBy,
  );
  const skipped = subject.isAll ? 0 : 1;
  return renderTable(
    options,
    ['LANGUAGE', ...header].slice(skipped),
    rows.map((row) => row.slice(skipped)),
  );
}

function listKinds(_: Options, { isAll, setups }: Subject): string {
  const line = (kind: Kind): string =>
    `${isAll ? '    ' : ''}${kind.letter}  ${kind.description}${kind.enabled ? '' : ' [off]'}`;
  return lines(setups.flatMap((setup) => [...(isAll ? [languageLine(setup)] : []), ...setup.kinds.map(line)]));
}

function languageLine({ name, enabled }: LanguageSetup): string {
  return enabled ? name : `${name} [disabled]`;
}

function listFields(options: Options, { isAll, setups }: Subject): string {
  const { fields, prefixFields } = options.settings.format;
  const prefix = prefixFields ? 'UCTAGS' : '';
  const common = COMMON_FIELDS.map((field) => {
    const { letter, name = 'NONE', types = 's--', fixed, operators = '--', description } = field;
    const shown = PREFIXED_FIELDS.includes(name) ? prefix + name : name;
    return [letter, shown, yesNo(fields.has(fieldKey(field))), 'NONE', types, yesNo(fixed), operators, description];
  });
  const own = setups.flatMap((setup) =>
    setup.fields.map(({ name, enabled, type, isScriptable, description }) => {
      const operators = isScriptable ? 'rw' : '--';
      return ['-', prefix + name, yesNo(enabled), shownName(setup), JSON_TYPES[type], 'no', operators, description];
    }),
  );
  const fixedCount = COMMON_FIELDS.filter((field) => field.fixed).length;
  const commonRows = isAll ? [...common.slice(0, fixedCount), ...sortRows(common.slice(fixedCount))] : [];
  const header = ['LETTER', 'NAME', 'ENABLED', 'LANGUAGE', 'JSTYPE', 'FIXED', 'OP', 'DESCRIPTION'];
  return renderTable(options, header, [...commonRows, ...sortRows(own, 3, 1)]);
}

function listExtras(options: Options, { isAll, setups }: Subject): string {
  const listed = COMMON_EXTRAS.filter(
    ({ bit, isListedOnlyIfOn }) => !isListedOnlyIfOn || options.settings.extras & bit,
  );
  const common = listed.map(({ bit, letter = '-', name, description }) => {
    return [letter, name, yesNo(options.settings.extras & bit), 'NONE', 'no', description];
  });
  const own = setups.flatMap((setup) =>
    setup.extras.map(({ name, enabled, description }) => [
      '-',
      name,
      yesNo(enabled),
      shownName(setup),
      'no',
      description,
    ]),
  );
  const header = ['LETTER', 'NAME', 'ENABLED', 'LANGUAGE', 'FIXED', 'DESCRIPTION'];
  return renderTable(options, header, [...(isAll ? sortRows(common) : []), ...sortRows(own, 3, 1)]);
}

function listRoles(options: Options, value: ByteString, use: FlagUse): void {
  const [language, kinds = '*'] = value.split('.');
  const items = itemsOf(kinds, use);
  const rowsOf = (setup: LanguageSetup): Row[] =>
    setup.kinds
      .filter((kind) => items.some((item) => item === '*' || findChoices([kind], item).length > 0))
      .flatMap((kind) =>
        kind.roles.map((role) => [`${kind.letter}/${kind.name}`, role.name, onOff(role.enabled), role.description]),
      );
  const header = ['KIND(L/N)', 'NAME', 'ENABLED', 'DESCRIPTION'];
  options.terminal.write(languageTable(options, subjectOf(options, language, use), header, rowsOf));
  throw new Exit();
}

function listSubparsers(options: Options, { setups }: Subject): string {
  const rows = options.settings.languages.flatMap(({ name, base }) =>
    base && setups.some((setup) => setup.name === base.name) ? [[name, base.name, DIRECTIONS[base.direction]]] : [],
  );
  return renderTable(options, ['NAME', 'BASEPARSER', 'DIRECTIONS'], sortRows(rows));
}

function listMaps(_: Options, { setups }: Subject): string {
  const line = ({ name, patterns, extensions }: LanguageSetup): string =>
    [name.padEnd(8), ...patterns, ...extensions.map((extension) => `*.${extension}`)].join(' ');
  return lines(setups.map(line));
}

function listColumn(
  header: string,
  list: 'aliases' | 'extensions' | 'patterns',
): (options: Options, subject: Subject) => string {
  return (options, subject) =>
    languageTable(options, subject, [header], (setup) => setup[list].map((item) => [item]), [0]);
}

export const LISTING_FLAGS: CtagsSection = {
  title: 'Listings',
  flags: [
    printingFlag(['--list-languages'], 'List the languages.', ({ settings }) =>
      lines(settings.languages.toSorted(byName).map(languageLine)),
    ),
    languageListing('--list-kinds', 'List the letters and descriptions of kinds.', listKinds),
    languageListing('--list-kinds-full', 'List all about kinds.', (options, subject) => {
      const header = ['LETTER', 'NAME', 'ENABLED', 'REFONLY', 'NROLES', 'MASTER', 'DESCRIPTION'];
      return languageTable(options, subject, header, ({ kinds }) =>
        kinds.map(({ letter, name, enabled, referenceOnly, roles, master = 'NONE', description }) => {
          return [letter, name, yesNo(enabled), yesNo(referenceOnly), String(roles.length), master, description];
        }),
      );
    }),
    { names: ['--list-roles'], mayTake: '(<language>|all)[.<kinds>]', help: 'List roles.', apply: listRoles },
    languageListing('--list-fields', 'List fields.', listFields),
    languageListing('--list-extras', 'List extras.', listExtras),
    languageListing('--list-params', 'List parameters.', (options, subject) =>
      languageTable(options, subject, ['NAME', 'DESCRIPTION'], ({ parameters }) =>
        parameters.map(({ name, description }) => [name, description]),
      ),
    ),
    languageListing('--list-subparsers', 'List the languages that build on another.', listSubparsers),
    languageListing('--list-maps', "List the names of each language's files.", listMaps),
    languageListing('--list-map-extensions', 'List only the extensions.', listColumn('EXTENSION', 'extensions')),
    languageListing('--list-map-patterns', 'List only the patterns.', listColumn('PATTERN', 'patterns')),
    languageListing('--list-aliases', 'List aliases.', listColumn('ALIAS', 'aliases')),
    printingFlag(['--list-pseudo-tags'], 'List pseudo-tags.', (options) => {
      const { pseudoTags } = options.settings;
      const listed = PSEUDO_TAGS.filter(({ name, isListedOnlyIfOn }) => !isListedOnlyIfOn || pseudoTags.has(name));
      const rows = listed.map(({ name, description }) => [name, onOff(pseudoTags.has(name)), description]);
      return renderTable(options, ['NAME', 'ENABLED', 'DESCRIPTION'], sortRows(rows));
    }),
    printingFlag(['--list-output-formats'], 'List the formats.', (options) => {
      const rows = FORMAT_NAMES.map((name) => [name, yesNo(name === 'u-ctags'), 'yes', yesNo(holdsEmptyNames(name))]);
      return renderTable(options, ['OFORMAT', 'DEFAULT', 'AVAILABLE', 'NULLTAG'], sortRows(rows));
    }),
    printingFlag(['--list-excludes'], 'List the exclude patterns.', (options) =>
      renderTable(options, ['NAME'], sortRows(options.settings.walk.excludes.map((pattern) => [pattern]))),
    ),
    printingFlag(['--list-features'], 'List the features that clients test for.', (options) =>
      renderTable(options, ['NAME', 'DESCRIPTION'], Object.entries(FEATURES)),
    ),
    booleanFlag(['--machinable'], 'Separate the columns of later listings with tabs.', (options, on) => {
      options.machinable = on;
    }),
    booleanFlag(['--with-list-header'], 'Give later listings a header (default: yes).', (options, on) => {
      options.listHeader = on;
    }),
  ],
};
