import { isReserved } from '../../../languages/reserved.js';
import {
  defineField,
  defineKind,
  defineParameter,
  FIELD_FLAGS,
  KIND_FLAGS,
  LANGUAGE_FLAGS,
  type LanguageDraft,
  newSwitch,
  parseRule,
  splitScript,
} from '../../../optlib/definitions.js';
import { applyModifiers, DefinitionError, type Modifier } from '../../../optlib/notation.js';
import { requireTable, ruleFlags } from '../../../optlib/rule-flags.js';
import { listOperators } from '../../../optlib/script/operators.js';
import { UserError } from '../../../system/errors.js';
import { type ByteString, trim } from '../../../tags/byte-string.js';
import type { Rule, RuleType } from '../../../tags/rules.js';
import { defaultSetup, type LanguageSetup } from '../../../tags/setup.js';
import { type FlagUse, invalidValue } from '../../flags.js';
import { printingFlag } from '../../help.js';
import { readOptionInput } from '../option-files.js';
import type { CtagsFlag, CtagsSection, Options } from '../options.js';
import { findChoices } from '../selection.js';
import { renderTable } from '../table.js';

const RULE_FORM = '/<pattern>/<name>/[<kind>/][<flags>]';

type Define = (setup: LanguageSetup, value: ByteString, options: Options, use: FlagUse) => void;

const inFlag = (use: FlagUse, message: ByteString): ByteString => `in ${use.name}: ${message}`;

function reportingFaults(options: Options, use: FlagUse, define: () => void): void {
  try {
    define();
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    if (error.fatal) throw new UserError(inFlag(use, error.message));
    options.warn(inFlag(use, error.message));
  }
}

/** A flag that adds something to the language that its spelling names. */
function definition(name: string, takes: string, help: string, define: Define): CtagsFlag {
  return {
    names: [name],
    takes,
    help,
    apply: (options, value, use) => {
      const setup = options.requireLanguage(use.subject.split('.')[0], use);
      reportingFaults(options, use, () => define(setup, value, options, use));
    },
  };
}

function defineLanguage(options: Options, value: ByteString, use: FlagUse): void {
  const { languages } = options.settings;
  const [name] = value.split('{', 1);
  if (!/^[A-Za-z0-9#+]+$/.test(name) || /^(?:all|NONE)$/.test(name)) {
    throw invalidValue(use, name, 'a name of letters, digits, # and +');
  }
  const draft: LanguageDraft = { foreignLanguages: [] };
  applyModifiers(value.slice(name.length), LANGUAGE_FLAGS, draft);
  const setup: LanguageSetup = {
    ...defaultSetup({ name, kinds: {} }),
    origin: 'user',
    qualifies: draft.qualifies ?? false,
    version: draft.version,
  };
  for (const foreign of draft.foreignLanguages) options.languagesNamed(foreign, use);
  const base = draft.base === undefined ? undefined : options.requireLanguage(draft.base, use);
  if (base) setup.base = { name: base.name, direction: draft.direction ?? 'shared' };
  const index = languages.findIndex((other) => other.name.toLowerCase() === name.toLowerCase());
  if (index >= 0) {
    const old = languages[index];
    if (old === base || old.origin === 'user' || (old.origin === 'built-in' && isReserved(old.name))) {
      throw new UserError(`Language "${name}" already defined`);
    }
    languages.splice(index, 1);
  }
  languages.push(setup);
}

function readRule(setup: LanguageSetup, type: RuleType, text: ByteString, options: Options, use: FlagUse): Rule {
  return parseRule(setup, type, text, {
    origin: options.origin,
    warn: (message) => options.warn(inFlag(use, message)),
    findLanguage: (name) => options.findLanguage(name),
  });
}

function addRules(type: 'line' | 'multiline'): Define {
  return (setup, value, options, use) => {
    if (value === '') setup.rules[type] = [];
    const texts = value.startsWith('@') ? readOptionInput(options, value.slice(1)).map(trim) : [value];
    for (const text of texts.filter(Boolean)) {
      reportingFaults(options, use, () => setup.rules[type].push(readRule(setup, type, text, options, use)));
    }
  };
}

const addTableRule: Define = (setup, value, options, use) => {
  const [name] = /^\w*/.exec(value) as RegExpExecArray;
  requireTable(setup, name).push(readRule(setup, 'table', value.slice(name.length), options, use));
};

function addHook(hook: 'prelude' | 'sequel'): Define {
  return ({ rules }, value, options) => {
    const { script } = splitScript(value, options.origin);
    if (!script) throw new DefinitionError('expected a script between {{ and }}', false);
    rules[hook].push(script);
  };
}

const defineRole: Define = (setup, value, options, use) => {
  const kind = findChoices(setup.kinds, use.subject.slice(setup.name.length + 1)).pop();
  if (!kind) throw new DefinitionError(`${setup.name} has no such kind`, options.refusesSlips);
  kind.roles.push(newSwitch(kind.roles, value, true));
};

const defineSeparator: Define = (setup, value) => {
  const [, parent, child, separator] = /^([A-Za-z*]?)\/([A-Za-z*]):(.*)$/s.exec(value) ?? [];
  if (separator === undefined) throw new DefinitionError(`"${value}" is not PARENT/CHILD:SEPARATOR`);
  const unknown = [parent, child].find((letter) => /\w/.test(letter) && findChoices(setup.kinds, letter).length === 0);
  if (unknown) throw new DefinitionError(`${setup.name} has no kind ${unknown}`);
  setup.separators.set(`${parent}/${child}`, separator);
};

function flagListing(name: string, subject: string, modifiers: readonly Modifier<never>[]): CtagsFlag {
  return printingFlag([name], `List the flags of ${subject}.`, (options) => {
    const rows = modifiers.map(({ letter = '-', name, takes, description }) => [
      letter,
      takes ? `${name}=${takes}` : name,
      description,
    ]);
    return renderTable(options, ['LETTER', 'NAME', 'DESCRIPTION'], rows);
  });
}

export const DEFINITION_FLAGS: CtagsSection = {
  title: 'Defining languages',
  flags: [
    {
      names: ['--langdef'],
      takes: '<name>[<flags>]',
      help: 'Define a language.',
      apply: (options, value, use) => reportingFaults(options, use, () => defineLanguage(options, value, use)),
    },
    definition('--kinddef-<LANG>', '<letter>,<name>,<description>', 'Define a kind.', (setup, value, options, use) =>
      defineKind(setup, value, (message) => options.refuse(inFlag(use, message))),
    ),
    definition('--_roledef-<LANG>.<kind>', '<name>,<description>', 'Define a role.', defineRole),
    definition(
      '--_fielddef-<LANG>',
      '<name>,<description>[<flags>]',
      'Define a field, which is off at first.',
      defineField,
    ),
    definition(
      '--_paramdef-<LANG>',
      '<name>,<description>',
      'Define a parameter, for scripts to read.',
      defineParameter,
    ),
    definition(
      '--_extradef-<LANG>',
      '<name>,<description>',
      'Define an extra, which is off at first.',
      ({ extras }, value) => {
        extras.push(newSwitch(extras, value, false));
      },
    ),
    definition(
      '--regex-<LANG>',
      RULE_FORM,
      'Tag the lines that match. @FILE reads rules from a file; an empty value clears them.',
      addRules('line'),
    ),
    definition(
      '--mline-regex-<LANG>',
      RULE_FORM,
      'Tag the matches in the whole text of a file.',
      addRules('multiline'),
    ),
    definition(
      '--_tabledef-<LANG>',
      '<table>',
      'Define a table of rules. Scanning begins in the first.',
      ({ rules }, name) => {
        if (!/^\w+$/.test(name)) throw new DefinitionError(`"${name}" is not letters, digits and underscores`);
        if (!rules.tables.has(name)) rules.tables.set(name, []);
      },
    ),
    definition('--_mtable-regex-<LANG>', `<table>${RULE_FORM}`, 'Add a rule to a table.', addTableRule),
    definition(
      '--_mtable-extend-<LANG>',
      '<table>+<other>',
      "Add another table's rules to a table.",
      (setup, value) => {
        const [target, other = ''] = value.split('+');
        setup.rules.tables.set(target, [...new Set([...requireTable(setup, target), ...requireTable(setup, other)])]);
      },
    ),
    definition(
      '--_scopesep-<LANG>',
      '[<letter>|*]/(<letter>|*):<text>',
      'Set the separator between a scope and a name, by their kinds.',
      defineSeparator,
    ),
    definition(
      '--_pretend-<LANG>',
      '<language>',
      'Stand in for another language: in tags, and in the options that follow.',
      (setup, name, options, use) => {
        const other = options.requireLanguage(name, use);
        const taken = [setup, other].find(({ pretends }) => pretends);
        if (taken) options.refuse(inFlag(use, `${taken.name} already stands in for ${taken.pretends}`));
        other.enabled = other === setup;
        setup.pretends = other.name;
      },
    ),
    definition(
      '--_prelude-<LANG>',
      '{{<script>}}',
      'Run a script before the rules, for each file.',
      addHook('prelude'),
    ),
    definition('--_sequel-<LANG>', '{{<script>}}', 'Run a script after the rules, for each file.', addHook('sequel')),
    printingFlag(['--_list-operators'], 'List the operators of scripts.', listOperators),
    flagListing('--list-regex-flags', '--regex-<LANG>', ruleFlags('line')),
    flagListing('--list-mline-regex-flags', '--mline-regex-<LANG>', ruleFlags('multiline')),
    flagListing('--_list-mtable-regex-flags', '--_mtable-regex-<LANG>', ruleFlags('table')),
    flagListing('--_list-langdef-flags', '--langdef', LANGUAGE_FLAGS),
    flagListing('--_list-kinddef-flags', '--kinddef-<LANG>', KIND_FLAGS),
    flagListing('--_list-fielddef-flags', '--_fielddef-<LANG>', FIELD_FLAGS),
  ],
};
