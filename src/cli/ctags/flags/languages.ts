import { DEFAULT_HEADER_EXTENSIONS, defaultSettings } from '../../../engine/job.js';
import { yieldedBy } from '../../../languages/reserved.js';
import { UNKNOWN } from '../../../languages/unknown.js';
import { type ByteString, trim } from '../../../tags/byte-string.js';
import { type FileMap, type LanguageSetup, type Parameter, parseFileMap } from '../../../tags/setup.js';
import { booleanFlag, type FlagUse, invalidValue } from '../../flags.js';
import { readOptionInput } from '../option-files.js';
import type { CtagsSection, Options } from '../options.js';

type MapList = 'extensions' | 'patterns' | 'aliases';

const FILE_MAP_LISTS = ['extensions', 'patterns'] as const;
const PREPROCESSOR = 'CPreProcessor';

function restoreDefaults(setups: readonly LanguageSetup[], lists: readonly MapList[]): void {
  const { languages } = defaultSettings();
  for (const setup of setups) {
    const original = languages.find(({ name, origin }) => name === setup.name && origin === setup.origin);
    for (const list of lists) setup[list] = original?.[list] ?? [];
  }
}

function addMap(setup: LanguageSetup, map: FileMap, replacing: boolean): void {
  for (const list of FILE_MAP_LISTS) setup[list] = [...new Set([...(replacing ? [] : setup[list]), ...map[list]])];
}

function removeMap(setup: LanguageSetup, map: FileMap): void {
  for (const list of FILE_MAP_LISTS) setup[list] = setup[list].filter((item) => !map[list].includes(item));
}

function applyLangmap(options: Options, value: ByteString, use: FlagUse): void {
  const { languages } = options.settings;
  if (value.toLowerCase() === 'default') {
    restoreDefaults(languages, FILE_MAP_LISTS);
    return;
  }
  for (const item of value.match(/(?:\((?:\\.|[^\\)])*\)|[^,])+/g) ?? []) {
    const [, name = item, plus, text] = /^([^:]*):(\+?)(.*)$/s.exec(item) ?? [];
    const setup = text === undefined ? undefined : options.findLanguage(name);
    if (!setup) options.warn(options.unknownLanguage(name, use));
    else if (text.toLowerCase() === 'default') restoreDefaults([setup], FILE_MAP_LISTS);
    else {
      const map = parseFileMap(text);
      if (!map) throw invalidValue(use, item, 'LANG:.extension(pattern)');
      for (const other of languages) if (other !== setup) removeMap(other, map);
      addMap(setup, map, !plus);
    }
  }
}

function applyMap(options: Options, value: ByteString, use: FlagUse): void {
  const setup = options.requireLanguage(use.subject, use);
  const text = value.replace(/^[+-]/, '');
  // Here a dot does not begin a further extension.
  const map = text.startsWith('.') ? { extensions: [text.slice(1)], patterns: [] } : parseFileMap(text);
  if (!map) throw invalidValue(use, value, '.extension or (pattern)');
  if (value.startsWith('-')) removeMap(setup, map);
  else {
    addMap(setup, map, !value.startsWith('+'));
    for (const other of options.settings.languages) {
      if (other !== setup && other.origin === 'built-in') removeMap(other, yieldedBy(other.name, map));
    }
  }
}

function applyAlias(options: Options, value: ByteString, use: FlagUse): void {
  const isAll = use.subject.toLowerCase() === 'all';
  const setups = isAll ? options.settings.languages : [options.requireLanguage(use.subject, use)];
  const alias = value.replace(/^[+-]/, '');
  if (value === 'default') restoreDefaults(setups, ['aliases']);
  else if (isAll && value !== '') options.warn(`${use.name} takes only default or nothing`);
  else {
    for (const setup of setups) {
      const kept = alias === value ? [] : setup.aliases.filter((each) => each !== alias);
      setup.aliases = value.startsWith('-') || alias === '' ? kept : [...kept, alias];
    }
  }
}

function chooseLanguages(options: Options, value: ByteString, use: FlagUse): void {
  if (!/^[+-]/.test(value)) for (const setup of options.settings.languages) setup.enabled = false;
  let enabling = true;
  for (const item of value.split(',')) {
    const name = item.replace(/^[+-]/, '');
    if (name !== item) enabling = item.startsWith('+');
    if (name === '') continue;
    const setups = options.languagesNamed(name, use, enabling || options.openFiles.length === 0);
    for (const setup of setups) setup.enabled = enabling && (setups.length === 1 || setup.name !== UNKNOWN.name);
  }
}

function parameterOf(options: Options, language: ByteString, name: ByteString, use: FlagUse): Parameter | undefined {
  const setup = options.requireLanguage(language, use);
  const parameter = setup.parameters.find((candidate) => candidate.name === name);
  if (!parameter) options.refuse(`${setup.name} has no parameter "${name}"`);
  return parameter;
}

function preprocessorValues(options: Options, name: string, use: FlagUse): ByteString[] {
  return parameterOf(options, PREPROCESSOR, name, use)?.values ?? [];
}

function ignoreIdentifiers(options: Options, value: ByteString, use: FlagUse): void {
  const ignored = preprocessorValues(options, 'ignore', use);
  const isFile = /^(?:[@./\\]|[A-Za-z]:)/.test(value);
  if (value === '-') ignored.length = 0;
  else {
    const items = isFile ? readOptionInput(options, value.replace(/^@/, '')).map(trim) : value.split(/[, \t\n]+/);
    for (const item of items) if (item !== '') ignored.push(item);
  }
}

function setHeaderExtensions(options: Options, value: ByteString, use: FlagUse): void {
  const { settings } = options;
  const listed = value === 'default' ? DEFAULT_HEADER_EXTENSIONS : parseFileMap(value.replace(/^\+/, ''))?.extensions;
  if (!listed) throw invalidValue(use, value, 'extensions such as .h.hpp');
  settings.headerExtensions = [...(value.startsWith('+') ? settings.headerExtensions : []), ...listed];
}

export const LANGUAGE_FLAGS: CtagsSection = {
  title: 'Choosing languages',
  flags: [
    {
      names: ['--languages'],
      takes: '[+|-](<list>|all)',
      help: 'Choose the languages to tag, with commas between them. A sign adds or removes.',
      apply: chooseLanguages,
    },
    {
      names: ['--language-force'],
      takes: '(<language>|auto)',
      help: 'Take every file to be in this language.',
      apply: (options, value, use) => {
        options.settings.forcedLanguage = /^auto$/i.test(value) ? undefined : options.requireLanguage(value, use).name;
      },
    },
    {
      names: ['--langmap'],
      takes: '<LANG>:[+]<files>,...',
      help: 'Give a language files by .extension or (pattern), taking them from the others. default restores the maps.',
      apply: applyLangmap,
    },
    {
      names: ['--map-<LANG>'],
      takes: '[+|-](.<extension>|(<pattern>))',
      help: "Set, add or remove one of a language's file names.",
      apply: applyMap,
    },
    {
      names: ['--alias-<LANG>'],
      takes: '[+|-](<pattern>|default)',
      help: 'Set, add or remove a name by which #! lines and modelines call a language.',
      apply: applyAlias,
    },
    booleanFlag(
      ['-G', '--guess-language-eagerly'],
      'When its name does not tell, look for a #! line or a modeline in any file, not only in executables.',
      ({ settings }, on) => {
        settings.guessEagerly = on;
      },
    ),
  ],
};

export const SCANNER_FLAGS: CtagsSection = {
  title: 'Settings of languages',
  flags: [
    {
      names: ['--param-<LANG>:<name>'],
      takes: '<value>',
      help: 'Set a parameter of a language.',
      apply: (options, value, use) => {
        const [language, name = ''] = use.subject.split(/[:.]/);
        parameterOf(options, language, name, use)?.values.push(value);
      },
    },
    {
      names: ['-D'],
      takes: '<macro>[(<parameters>)][=<text>]',
      help: 'Expand this macro in C and its relatives. - clears the list.',
      apply: (options, value, use) => {
        const macros = preprocessorValues(options, 'define', use);
        if (value === '-') macros.length = 0;
        else macros.push(value);
      },
    },
    {
      names: ['-I'],
      takes: '(<list>|@<file>)',
      help: 'In C and its relatives, skip NAME, skip NAME+ with its arguments, or read NAME=OTHER as OTHER. - clears the list.',
      apply: ignoreIdentifiers,
    },
    booleanFlag(['--if0'], 'Tag the code under #if 0 too.', (options, on) => {
      preprocessorValues(options, 'if0', { name: '--if0', subject: '' }).push(String(on));
    }),
    {
      names: ['-h'],
      takes: '([+]<extensions>|default)',
      help: 'Name the extensions of header files, in which nothing has file scope.',
      apply: setHeaderExtensions,
    },
    booleanFlag(
      ['--line-directives'],
      'Give tags the files and lines that #line directives name.',
      ({ settings }, on) => {
        settings.lineDirectives = on;
      },
    ),
  ],
};
