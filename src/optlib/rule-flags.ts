import type { ByteString } from '../tags/byte-string.js';
import type { Edge, Pattern, Rule, RuleType, ScopeAction } from '../tags/rules.js';
import type { LanguageSetup } from '../tags/setup.js';
import { DefinitionError, type Modifier } from './notation.js';

export interface RuleDraft {
  readonly rule: Rule;
  readonly setup: LanguageSetup;
  /** The language of the rule's tags. */
  readonly owner: LanguageSetup;
  warn(message: ByteString): void;
}

interface RuleFlag extends Modifier<RuleDraft> {
  /** The types of rule that take it; all unless given. */
  readonly only?: readonly RuleType[];
}

const SCOPE_ACTIONS = new Map<string, ScopeAction[]>([
  ['ref', ['ref']],
  ['push', ['ref', 'push']],
  ['pop', ['pop']],
  ['clear', ['clear']],
  ['set', ['clear', 'push']],
  ['replace', ['replace', 'ref', 'push']],
  ['intervaltab', ['intervaltab']],
]);

function patternFlag(letter: string, name: string, description: string, change: Partial<Pattern>): RuleFlag {
  return { letter, name, description, apply: ({ rule }) => Object.assign(rule.pattern, change) };
}

function messageFlag(name: string, description: string): RuleFlag {
  return {
    name,
    takes: '"MESSAGE"',
    description,
    apply: ({ rule, warn }, value) => {
      if (/^".*"$/s.test(value)) rule.message = { text: value.slice(1, -1), fatal: name === 'fatal' };
      else warn(`the value of {${name}} must be in double quotes`);
    },
  };
}

function parseEdge(text: ByteString): Edge {
  const [, group, side = 'end'] = /^(\d)(start|end)?$/.exec(text) ?? [];
  if (group === undefined) throw new DefinitionError(`"${text}" is not a group's number with start or end`, false);
  return { group: Number(group), side: side === 'start' ? 'start' : 'end' };
}

export function requireTable(setup: LanguageSetup, name: ByteString): Rule[] {
  const table = setup.rules.tables.get(name);
  if (!table) throw new DefinitionError(`${setup.name} has no table "${name}"`);
  return table;
}

function tableFlag(type: 'jump' | 'reset', description: string): RuleFlag {
  return {
    name: `t${type}`,
    takes: 'TABLE',
    only: ['table'],
    description,
    apply: ({ rule, setup }, table) => {
      requireTable(setup, table);
      rule.table = { type, table };
    },
  };
}

function exitFlag(type: 'leave' | 'quit', description: string): RuleFlag {
  return {
    name: `t${type}`,
    only: ['table'],
    description,
    apply: ({ rule }) => Object.assign(rule, { table: { type } }),
  };
}

function isDefined(
  { owner, warn }: RuleDraft,
  list: readonly { name: string }[],
  sort: string,
  name: ByteString,
): boolean {
  const defined = list.some((each) => each.name === name);
  if (!defined) warn(`${owner.name} has no ${sort} "${name}"`);
  return defined;
}

const RULE_FLAGS: readonly RuleFlag[] = [
  patternFlag('b', 'basic', 'read the pattern as a POSIX basic expression', { syntax: 'basic' }),
  patternFlag('e', 'extend', 'read the pattern as a POSIX extended expression (the default)', { syntax: 'extended' }),
  patternFlag('i', 'icase', 'ignore case', { ignoreCase: true }),
  patternFlag('p', 'pcre2', "read the pattern in Perl's syntax", { syntax: 'perl' }),
  {
    letter: 'x',
    name: 'exclusive',
    only: ['line'],
    description: 'hide a matching line from the later rules',
    apply: ({ rule }) => Object.assign(rule, { exclusive: true }),
  },
  messageFlag('fatal', 'on a match, print the message and fail'),
  {
    name: 'mgroup',
    takes: 'N',
    only: ['multiline', 'table'],
    description: 'put the tag on the line of group N',
    apply: ({ rule }, value) => Object.assign(rule, { lineGroup: parseEdge(value).group }),
  },
  {
    name: 'placeholder',
    only: ['line', 'table'],
    description: 'write no tag; a scope that the rule pushes has no name',
    apply: ({ rule }) => Object.assign(rule, { placeholder: true }),
  },
  {
    name: 'postrun',
    only: ['line'],
    description: 'run after the built-in scanner and all other rules',
    apply: ({ rule }) => Object.assign(rule, { postrun: true }),
  },
  {
    name: 'scope',
    takes: 'intervaltab',
    only: ['multiline'],
    description: 'take as the scope the innermost tag whose lines hold the match',
    apply: ({ rule }, value) => {
      if (value === 'intervaltab') rule.scope.push(value);
    },
  },
  {
    name: 'scope',
    takes: 'ACTION',
    only: ['line', 'table'],
    description: `use the stack of scopes: ${[...SCOPE_ACTIONS.keys()].join(', ')}`,
    apply: ({ rule }, value) => {
      const actions = SCOPE_ACTIONS.get(value);
      if (!actions) throw new DefinitionError(`unknown action in {scope=${value}}`);
      rule.scope.push(...actions);
    },
  },
  {
    name: 'tenter',
    takes: 'TABLE[,CONT]',
    only: ['table'],
    description: 'go to TABLE, and on leaving it come back here, or go to CONT',
    apply: ({ rule, setup }, value) => {
      const names = value.split(',');
      for (const name of names) requireTable(setup, name);
      rule.table = { type: 'enter', table: names[0], continuation: names[1] };
    },
  },
  tableFlag('jump', 'go to TABLE, not to come back'),
  exitFlag('leave', 'go back to the table that entered this one'),
  exitFlag('quit', 'stop scanning the file'),
  tableFlag('reset', 'forget the tables to go back to, and go to TABLE'),
  messageFlag('warning', 'on a match, print the message'),
  {
    name: '_advanceTo',
    takes: 'N[start|end]',
    only: ['multiline', 'table'],
    description: 'go on from this edge of group N, not from the end of the match',
    apply: ({ rule }, value) => Object.assign(rule, { advanceTo: parseEdge(value) }),
  },
  {
    name: '_anonymous',
    takes: 'PREFIX',
    description: 'make up a name if the tag has none',
    apply: ({ rule }, anonymous) => Object.assign(rule, { anonymous }),
  },
  {
    name: '_extra',
    takes: 'EXTRA',
    description: "apply the rule only if this one of the language's extras is on",
    apply: (draft, name) => {
      if (isDefined(draft, draft.owner.extras, 'extra', name)) draft.rule.extra = name;
    },
  },
  {
    name: '_field',
    takes: 'FIELD:VALUE',
    description: "set one of the language's fields; the value may refer to groups",
    apply: (draft, value) => {
      const [name] = value.split(':', 1);
      if (isDefined(draft, draft.owner.fields, 'field', name))
        draft.rule.fields.push([name, value.slice(name.length + 1)]);
    },
  },
  {
    name: '_guest',
    takes: 'PARSERSPEC,N0[start|end],N1[start|end]',
    description: 'scan a region in another language: a name, \\N for the name in a group, or *N for a file name there',
    apply: ({ rule }, value) => {
      const [language, start, end] = value.split(',');
      rule.guest = {
        language: language.replace(/^\*/, '\\') || undefined,
        start: start ? parseEdge(start) : undefined,
        end: end ? parseEdge(end) : undefined,
      };
    },
  },
  {
    name: '_language',
    takes: 'LANG',
    description: "make the tag in another language, with that language's kinds, fields and extras",
    apply: ({ rule, owner }) => Object.assign(rule, { language: owner.name }),
  },
  {
    name: '_role',
    takes: 'ROLE',
    description: 'make the tag a reference with this role',
    apply: (draft, name) => {
      if (isDefined(draft, draft.rule.kind?.roles ?? [], 'role', name)) draft.rule.roles.push(name);
    },
  },
];

export function ruleFlags(type: RuleType): Modifier<RuleDraft>[] {
  return RULE_FLAGS.filter(({ only }) => only?.includes(type) ?? true);
}
