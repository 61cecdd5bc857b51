import type { ByteString } from './byte-string.js';
import type { Direction, FieldDefinition, Kinds, Language } from './language.js';
import { emptyRuleSet, type RuleSet } from './rules.js';

export interface Switch {
  name: string;
  description: string;
  enabled: boolean;
}

export interface Kind extends Switch {
  letter: string;
  roles: Switch[];
  referenceOnly: boolean;
  master: string | undefined;
}

export interface Field extends Switch {
  /** An empty text stands for false where that is allowed. */
  type: 'string' | 'boolean' | 'integer' | 'string or false';
  /** Whether optscript has operators for it. */
  isScriptable?: boolean;
}

export interface Parameter {
  name: string;
  description: string;
  /** Every value given, in order. */
  values: ByteString[];
}

/** A language as one run has it: its definition with the user's options applied. Plain data, for workers' sake. */
export interface LanguageSetup {
  name: string;
  enabled: boolean;
  origin: 'built-in' | 'user';
  extensions: ByteString[];
  patterns: ByteString[];
  aliases: ByteString[];
  marks: RegExp | undefined;
  marksFor: Language['marksFor'];
  kinds: Kind[];
  fields: Field[];
  extras: Switch[];
  parameters: Parameter[];
  base: { name: string; direction: Direction } | undefined;
  succeeds: string | undefined;
  /** Overrides the run's input encoding. */
  encoding: string | undefined;
  rules: RuleSet;
  /** Whether the `qualified` extra applies, in a language whose definition does not say. */
  qualifies: boolean;
  /** Separators of scopes by `PARENT/CHILD`, where each is a kind's letter or `*`. With no parent it is a prefix. */
  separators: Map<string, ByteString>;
  /** Another language's name, to write in place of this one's. */
  pretends: string | undefined;
  /** As its author gave it. */
  version?: string;
}

export function newKind(letter: string, name: string, description: ByteString): Kind {
  return { letter, name, description, enabled: true, roles: [], referenceOnly: false, master: undefined };
}

function switchOf([name, feature]: [string, FieldDefinition]): Switch {
  return { name, description: feature.description, enabled: !feature.off };
}

function kindsOf(kinds: Kinds): Kind[] {
  return Object.entries(kinds).map(([name, kind]) => ({
    name,
    description: kind.description,
    enabled: !kind.off,
    letter: kind.letter,
    roles: Object.entries(kind.roles ?? {}).map(switchOf),
    referenceOnly: kind.referenceOnly ?? false,
    master: kind.master,
  }));
}

export function defaultSetup(language: Language): LanguageSetup {
  return {
    name: language.name,
    enabled: !language.off,
    origin: 'built-in',
    extensions: [...(language.extensions ?? [])],
    patterns: [...(language.patterns ?? [])],
    aliases: [...(language.aliases ?? [])],
    marks: language.marks,
    marksFor: language.marksFor,
    kinds: kindsOf(language.kinds),
    fields: Object.entries(language.fields ?? {}).map((entry) => ({
      ...switchOf(entry),
      type: entry[1].type ?? 'string',
    })),
    extras: Object.entries(language.extras ?? {}).map(switchOf),
    parameters: Object.entries(language.parameters ?? {}).map(([name, description]) => ({
      name,
      description,
      values: [],
    })),
    base: language.base,
    succeeds: language.succeeds,
    encoding: undefined,
    rules: emptyRuleSet(),
    qualifies: false,
    separators: new Map(Object.entries(language.rootPrefixes ?? {}).map(([letter, prefix]) => [`/${letter}`, prefix])),
    pretends: undefined,
  };
}

export function typedValue({ type }: Field, text: ByteString): ByteString | number | boolean {
  if (type === 'integer') return Number(text);
  return type === 'boolean' || (type === 'string or false' && text === '' ? false : text);
}

export function shownName({ name, pretends }: LanguageSetup): string {
  return pretends ?? name;
}

export function isEnabled(switches: readonly Switch[], name: string): boolean {
  return switches.some((candidate) => candidate.name === name && candidate.enabled);
}

export type FileMap = Pick<LanguageSetup, 'extensions' | 'patterns'>;

/** Reads the notation of `--langmap`, such as `.mk([Mm]akefile)`. Undefined if the text is not in it. */
export function parseFileMap(text: ByteString): FileMap | undefined {
  const map: FileMap = { extensions: [], patterns: [] };
  let length = 0;
  for (const [item, extension, pattern] of text.matchAll(/\.([^.(]*)|\(((?:\\.|[^\\)])*)\)/gy)) {
    if (pattern === undefined) map.extensions.push(extension);
    else map.patterns.push(pattern);
    length += item.length;
  }
  return length === text.length ? map : undefined;
}

export function byName(a: Pick<Language, 'name'>, b: Pick<Language, 'name'>): number {
  return a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1;
}
