// Reads users' definitions into a language's setup. Each function throws a `DefinitionError` to reject one.
import type { ByteString } from '../tags/byte-string.js';
import type { Direction } from '../tags/language.js';
import type { Rule, RuleType, Script } from '../tags/rules.js';
import { type Field, type Kind, type LanguageSetup, newKind, type Switch } from '../tags/setup.js';
import { faultOf } from './matching.js';
import { applyModifiers, DefinitionError, type Modifier, splitDelimited } from './notation.js';
import { ruleFlags } from './rule-flags.js';
import { readScript } from './script/reader.js';

type Warn = (message: ByteString) => void;

/** Where an option stands. */
export type Origin = Omit<Script, 'text'>;

export interface LanguageDraft {
  base?: ByteString;
  direction?: Direction;
  qualifies?: boolean;
  version?: string;
  foreignLanguages: ByteString[];
}

/** What reading a rule needs from the options around it. */
export interface RuleContext {
  readonly origin: Origin;
  warn: Warn;
  findLanguage(name: ByteString): LanguageSetup | undefined;
}

function directionFlag(direction: Direction, description: string): Modifier<LanguageDraft> {
  return { name: direction, description, apply: (draft) => Object.assign(draft, { direction }) };
}

export const LANGUAGE_FLAGS: readonly Modifier<LanguageDraft>[] = [
  {
    name: 'base',
    takes: 'BASEPARSER',
    description: 'build on another language',
    apply: (draft, base) => Object.assign(draft, { base }),
  },
  directionFlag('bidirectional', 'both shared and dedicated'),
  directionFlag('dedicated', "run the base on this language's files"),
  directionFlag('shared', "run on the base's files (the default)"),
  {
    name: 'version',
    takes: 'CURRENT.AGE',
    description: 'set the value of the pseudo-tag TAG_PARSER_VERSION',
    apply: (draft, version) => {
      if (!/^\d+\.\d+$/.test(version)) throw new DefinitionError(`the version "${version}" is not CURRENT.AGE`);
      draft.version = version;
    },
  },
  {
    name: '_autoFQTag',
    description: 'add qualified tags under --extras=+q',
    apply: (draft) => Object.assign(draft, { qualifies: true }),
  },
  {
    name: '_foreignLanguage',
    takes: 'LANG',
    description: 'declare that rules make tags in another language',
    apply: (draft, name) => draft.foreignLanguages.push(name),
  },
];

const DATATYPES = new Map<string, Field['type']>([
  ['str', 'string'],
  ['bool', 'boolean'],
  ['int', 'integer'],
  ['str+bool', 'string or false'],
]);

export const FIELD_FLAGS: readonly Modifier<Field>[] = [
  {
    name: 'datatype',
    takes: 'TYPE',
    description: `the type of the values, which lets scripts read and write them: ${[...DATATYPES.keys()].join(', ')}`,
    apply: (field, value) => {
      const type = DATATYPES.get(value);
      if (!type) throw new DefinitionError(`unknown type in {datatype=${value}}`);
      Object.assign(field, { type, isScriptable: true });
    },
  },
];

export const KIND_FLAGS: readonly Modifier<Kind>[] = [
  {
    name: '_refonly',
    description: 'mark the kind as one for references only',
    apply: (kind) => Object.assign(kind, { referenceOnly: true }),
  },
];

function checkedKind(letter: ByteString, name: ByteString, description: ByteString): Kind {
  if (letter === 'F' || name === 'file')
    throw new DefinitionError('the kind letter F and the name "file" are reserved');
  if (!/^[A-Za-z]$/.test(letter)) throw new DefinitionError(`"${letter}" is no kind letter`);
  if (!/^[A-Za-z][A-Za-z0-9]*$/.test(name))
    throw new DefinitionError(`the kind name "${name}" is not letters and digits`);
  return newKind(letter, name, description);
}

/** Splits a description from the flags behind it. */
function describedBy(text: ByteString): [description: ByteString, flags: ByteString] {
  const [description] = /^(?:\\.|[^{])*/s.exec(text) as RegExpExecArray;
  return [description.replace(/\\(.?)/gs, '$1'), text.slice(description.length)];
}

/**
 * A built-in language may have kinds that ctags lacks, and whose letters users' options have taken for something else.
 * So there, a new name makes a new kind, even if its letter is in use.
 */
function kindWithLetter(setup: LanguageSetup, letter: ByteString, name: ByteString | undefined): Kind | undefined {
  const mayShare = setup.origin === 'built-in' && name !== undefined;
  return setup.kinds.findLast((kind) => kind.letter === letter && (!mayShare || kind.name === name));
}

/** Reads `LETTER,NAME,DESCRIPTION`. */
export function defineKind(setup: LanguageSetup, text: ByteString, refuse: Warn): void {
  const [, letter, name, rest] = /^([^,]*),([^,]*),(.+)$/s.exec(text) ?? [];
  if (rest === undefined) throw new DefinitionError('a kind needs a letter, a name and a description');
  const [description, flags] = describedBy(rest);
  if (description === '') refuse(`the kind ${name} needs a description`);
  const kind = checkedKind(letter, name, description);
  if (kindWithLetter(setup, letter, name))
    throw new DefinitionError(`${setup.name} already has a kind ${letter}`, false);
  if (setup.origin === 'user' && setup.kinds.some((other) => other.name === name))
    throw new DefinitionError(`${setup.name} already has a kind named ${name}`, false);
  applyModifiers(flags, KIND_FLAGS, kind);
  setup.kinds.push(kind);
}

/** Reads the `NAME,DESCRIPTION` of a role, a field, an extra or a parameter, and checks that it is new. */
export function newSwitch(existing: readonly { name: string }[], text: ByteString, enabled: boolean): Switch {
  const [, name, rest] = /^([A-Za-z0-9]+),(.+)$/s.exec(text) ?? [];
  if (rest === undefined) throw new DefinitionError('expected a name of letters and digits, a comma and a description');
  if (existing.some((each) => each.name === name)) throw new DefinitionError(`"${name}" is already defined`, false);
  return { name, description: describedBy(rest)[0], enabled };
}

export function defineField({ fields }: LanguageSetup, text: ByteString): void {
  const field: Field = { ...newSwitch(fields, text, false), type: 'string' };
  applyModifiers(describedBy(text)[1].replace(/\{[^}]*$/, ''), FIELD_FLAGS, field);
  fields.push(field);
}

export function defineParameter({ parameters }: LanguageSetup, text: ByteString): void {
  const { name, description } = newSwitch(parameters, text, true);
  parameters.push({ name, description, values: [] });
}

/** The language of a rule's tags, which must be known before its kind and its other flags are read. */
function ownerOf(setup: LanguageSetup, flags: ByteString, context: RuleContext): LanguageSetup {
  const name = /\{_language=([^}]*)\}/.exec(flags)?.[1];
  const owner = name === undefined ? setup : context.findLanguage(name);
  if (!owner) throw new DefinitionError(`unknown language in {_language=${name}}`, false);
  return owner;
}

/** The kind that a rule names, by letter alone or in full; it is defined if it is new. */
function kindOfRule(setup: LanguageSetup, text: ByteString, warn: Warn): Kind {
  const [, given, name, description] = /^([^,]?)[^,]*(?:,([^,]*)(?:,(.*))?)?$/s.exec(text) as RegExpExecArray;
  const kind = checkedKind(given || 'r', name || 'regex', description || name || 'regex');
  const known = kindWithLetter(setup, kind.letter, name || undefined);
  if (known && name && known.name !== name)
    warn(`the kind ${kind.letter} of ${setup.name} is already named "${known.name}"`);
  if (!known) setup.kinds.push(kind);
  return known ?? kind;
}

/** Takes the script between `{{` and `}}` out of a text, and checks it. */
export function splitScript(text: ByteString, origin: Origin): { rest: ByteString; script?: Script } {
  const start = text.indexOf('{{');
  if (start < 0) return { rest: text };
  const end = text.lastIndexOf('}}');
  if (end < start) throw new DefinitionError('a script lacks its closing }}', false);
  const script = { ...origin, text: text.slice(start + 2, end) };
  readScript(script);
  return { rest: text.slice(0, start) + text.slice(end + 2), script };
}

/** Reads `/PATTERN/NAME/KIND/FLAGS{{SCRIPT}}`, in which `KIND/` and the script may be left out. */
export function parseRule(setup: LanguageSetup, type: RuleType, text: ByteString, context: RuleContext): Rule {
  const { origin, warn } = context;
  const escapes: Record<string, string> = type === 'line' ? { t: '\t' } : { t: '\t', n: '\n' };
  const pattern = splitDelimited(text, escapes);
  const name = splitDelimited(pattern.rest, escapes);
  if (name.rest === '') throw new DefinitionError(`${text} lacks its final ${text[0]}`, false);
  const { rest, script } = splitScript(name.rest, origin);
  const third = splitDelimited(rest, {});
  const hasKind = third.rest !== '' && !third.body.startsWith('{');
  const flags = (hasKind ? third.rest : rest).slice(1);
  const makesTags = name.body !== '' || flags.includes('{_anonymous=');
  const owner = ownerOf(setup, flags, context);
  const kind = makesTags || (hasKind && third.body) ? kindOfRule(owner, hasKind ? third.body : '', warn) : undefined;
  const isTable = type === 'table';
  const rule: Rule = {
    type,
    pattern: {
      source: pattern.body,
      syntax: 'extended',
      ignoreCase: false,
      multiline: !isTable,
      stopsAtNewline: isTable ? 'nothing' : 'dot and negated lists',
    },
    name: name.body,
    kind: makesTags ? kind : undefined,
    scope: [],
    roles: [],
    fields: [],
    script,
  };
  applyModifiers(flags, ruleFlags(type), { rule, setup, owner, warn });
  const fault = faultOf(rule.pattern);
  if (fault) throw new DefinitionError(`bad regular expression /${pattern.body}/: ${fault}`, false);
  return rule;
}
