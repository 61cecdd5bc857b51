import { PSEUDO_TAGS } from '../../../formats/pseudo-tags.js';
import { UserError } from '../../../system/errors.js';
import type { ByteString } from '../../../tags/byte-string.js';
import {
  COMMON_EXTRAS,
  COMMON_FIELDS,
  type CommonExtra,
  type CommonField,
  fieldKey,
} from '../../../tags/common-features.js';
import type { Kind, Switch } from '../../../tags/setup.js';
import { Extra } from '../../../tags/tag.js';
import { booleanFlag, type FlagUse, parseBoolean } from '../../flags.js';
import { suggestion } from '../../suggest.js';
import type { CtagsFlag, CtagsSection, Options } from '../options.js';
import { type Choice, findChoices, select, setEnabled, setMember } from '../selection.js';

type OwnList = 'fields' | 'extras';

const FILE_KIND = /^(?:F|\{file\})$/;
const isAll = (name: ByteString): boolean => name.toLowerCase() === 'all';

const similarTo = (item: ByteString, choices: readonly Choice[]): string =>
  suggestion(
    item,
    choices.flatMap(({ name }) => (name ? `{${name}}` : [])),
  );

function selectKinds(options: Options, value: ByteString, use: FlagUse): void {
  const { languages } = options.settings;
  const formForAll = options.refusesSlips ? /^\**(?:[-+]?(?:F|\{file\}))*$/ : /^(?:[-+*F]|\{file\})*$/;
  if (isAll(use.subject) && !formForAll.test(value)) {
    throw new UserError(`${use.name} takes only * without a sign, F, or nothing`);
  }
  const set = (kind: Kind, enabled: boolean): void => {
    kind.enabled = enabled;
    if (!kind.master) return;
    for (const twin of languages.flatMap((setup) => setup.kinds)) {
      if (twin.master === kind.master && twin.name === kind.name) twin.enabled = enabled;
    }
  };
  for (const setup of options.languagesNamed(use.subject, use)) {
    select(value, use, {
      choices: setup.kinds,
      set,
      unknown(item) {
        if (!FILE_KIND.test(item))
          options.warn(`Unsupported kind: '${item}' for ${use.name}${similarTo(item, setup.kinds)}`);
      },
    });
  }
}

function selectRoles(options: Options, value: ByteString, use: FlagUse): void {
  const [, language, kindName = '*'] = /^([^.]*)(?:\.(.*))?$/s.exec(use.subject) as RegExpExecArray;
  const everyKind = kindName === '*' || isAll(kindName);
  if ((isAll(language) || everyKind) && !/^[+-]?\*?$/.test(value))
    throw new UserError(`${use.name} takes only * or nothing`);
  for (const setup of options.languagesNamed(language, use)) {
    const kind = findChoices(setup.kinds, kindName).pop();
    if (!kind && !everyKind) {
      if (!isAll(language)) options.warn(`no such kind in ${use.name}`);
      continue;
    }
    select<Switch>(value, use, {
      choices: (kind ? [kind] : setup.kinds).flatMap(({ roles }) => roles),
      set: setEnabled,
      unknown: (item) => options.warn(`no such role for ${use.name}: ${item}`),
    });
  }
}

function noSuch(list: OwnList, item: ByteString, use: FlagUse, choices: readonly Choice[]): ByteString {
  return `no such ${list.slice(0, -1)} for ${use.name}: ${item}${similarTo(item, choices)}`;
}

function setField({ settings }: Options, field: CommonField, enabled: boolean): void {
  setMember(settings.format.fields, fieldKey(field), enabled);
}

function setExtra(options: Options, { bit }: CommonExtra, enabled: boolean): void {
  const { settings } = options;
  settings.extras = enabled ? settings.extras | bit : settings.extras & ~bit;
  if (bit === Extra.Pseudo) options.withPseudoTags = enabled;
}

/** Applies an item such as `{C.properties}` in the value of `--fields`. False if it is not of that form. */
function selectQualified(options: Options, item: ByteString, value: ByteString, use: FlagUse): boolean {
  const [, language, name] = /^\{(.+)\.(.+)\}$/.exec(item) ?? [];
  const sign = value.slice(0, value.indexOf(item)).match(/[+-]/g)?.pop() ?? '+';
  if (name) selectOwn(options, 'fields', `${sign}{${name}}`, { ...use, subject: language === '*' ? 'all' : language });
  return Boolean(name);
}

function selectFields(options: Options, value: ByteString, use: FlagUse): void {
  select(value, use, {
    choices: COMMON_FIELDS,
    set: (field, enabled) => setField(options, field, enabled),
    unknown(item) {
      if (selectQualified(options, item, value, use)) return;
      if (item.startsWith('{')) throw new UserError(noSuch('fields', item, use, COMMON_FIELDS));
      options.warn(`Unsupported parameter '${item}' for ${use.name}`);
    },
  });
}

function selectExtras(options: Options, value: ByteString, use: FlagUse): void {
  select(value, use, {
    choices: COMMON_EXTRAS,
    set: (extra, enabled) => setExtra(options, extra, enabled),
    unknown: (item) => options.warn(`Unsupported parameter '${item}' for ${use.name}${similarTo(item, COMMON_EXTRAS)}`),
  });
}

interface Setter extends Choice {
  set(enabled: boolean): void;
}

/** `all` takes in the common ones too, by their names. */
function commonSetters(options: Options, list: OwnList): Setter[] {
  return list === 'fields'
    ? COMMON_FIELDS.map((field) => ({ name: field.name, set: (enabled) => setField(options, field, enabled) }))
    : COMMON_EXTRAS.map((extra) => ({ name: extra.name, set: (enabled) => setExtra(options, extra, enabled) }));
}

function selectOwn(options: Options, list: OwnList, value: ByteString, use: FlagUse): void {
  const setups = options.languagesNamed(use.subject, use);
  if (setups.length === 0) return;
  const own = setups.flatMap((setup): readonly Switch[] => setup[list]);
  const choices: Setter[] = [
    ...(isAll(use.subject) ? commonSetters(options, list) : []),
    ...own.map((each) => ({ name: each.name, set: (enabled: boolean) => setEnabled(each, enabled) })),
  ];
  select(value, use, {
    choices,
    set: (choice, enabled) => choice.set(enabled),
    unknown(item) {
      if (item.startsWith('{')) options.refuse(noSuch(list, item, use, choices));
      else options.refuse(`${use.name} takes names in braces, and no letter such as '${item}'`);
    },
  });
}

function selectPseudoTags({ settings }: Options, value: ByteString, use: FlagUse): void {
  // A single name needs no braces.
  select(value.replace(/^([+-]?)(\w+)$/, '$1{$2}'), use, {
    choices: PSEUDO_TAGS,
    set: ({ name }, enabled) => setMember(settings.pseudoTags, name, enabled),
    unknown(item) {
      throw new UserError(`Unknown pseudo tag name: ${item}`);
    },
  });
}

export const CONTENT_FLAGS: CtagsSection = {
  title: 'Tags and their fields',
  flags: [
    {
      names: ['--kinds-<LANG>', '--<LANG>-kinds'],
      takes: '[+|-]<kinds>',
      help: 'Choose kinds by letter, by {name}, or all with *. A sign adds or removes; without one the list is replaced. LANG may be all.',
      apply: selectKinds,
    },
    {
      names: ['--roles-<LANG>.<kind>'],
      takes: '[+|-]<roles>',
      help: 'Choose the roles of reference tags, in the same way. The kind may be *.',
      apply: selectRoles,
    },
    {
      names: ['--fields'],
      takes: '[+|-]<fields>',
      help: 'Choose the fields that all languages have.',
      apply: selectFields,
    },
    {
      names: ['--fields-<LANG>'],
      takes: '[+|-]<fields>',
      help: "Choose a language's own fields, by {name}. With all for LANG, the common ones too.",
      apply: (options, value, use) => selectOwn(options, 'fields', value, use),
    },
    { names: ['--extras'], takes: '[+|-]<extras>', help: 'Choose the sorts of extra tags.', apply: selectExtras },
    {
      names: ['--extras-<LANG>'],
      takes: '[+|-]<extras>',
      help: "Choose a language's own extras, in the same way.",
      apply: (options, value, use) => selectOwn(options, 'extras', value, use),
    },
    {
      names: ['--pseudo-tags'],
      takes: '[+|-]<names>',
      help: 'Choose the lines that describe the tags file.',
      apply: selectPseudoTags,
    },
    booleanFlag(
      ['--put-field-prefix'],
      'Put UCTAGS before the fields that Exuberant Ctags lacks.',
      ({ settings }, on) => {
        settings.format.prefixFields = on;
      },
    ),
  ],
};

function renamed(names: string[], takes: string, current: string): CtagsFlag {
  return {
    names,
    takes,
    help: `The same as ${current}.`,
    apply: (options, value, use) => {
      options.warn(`${use.name} is obsolete; use ${current}`);
      options.apply(`${current}=${value}`);
    },
  };
}

function obsoleteExtra(name: string, letter: string): CtagsFlag {
  return {
    names: [name],
    mayTake: '(yes|no)',
    help: `The same as --extras=+${letter}, or with no --extras=-${letter}.`,
    apply: (options, value, use) => {
      const change = (parseBoolean(value, use) ? '+' : '-') + letter;
      options.warn(`${name} is obsolete; use --extras=${change}`);
      selectExtras(options, change, use);
    },
  };
}

export const OBSOLETE_FLAGS: CtagsSection = {
  title: 'Obsolete spellings',
  flags: [
    renamed(['--extra'], '[+|-]<extras>', '--extras'),
    renamed(['--language', '--lang'], '<language>', '--language-force'),
    obsoleteExtra('--file-scope', 'F'),
    obsoleteExtra('--file-tags', 'f'),
    { names: ['-w'], help: 'Accepted and ignored.', apply() {} },
  ],
};
