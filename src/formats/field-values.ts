import { type ByteString, squeeze } from '../tags/byte-string.js';
import { extraNames } from '../tags/common-features.js';
import { type Field, shownName, typedValue } from '../tags/setup.js';
import { Extra, NONE, qualifiedName, type Tag } from '../tags/tag.js';
import { lineExcerpt } from './excerpt.js';
import type { TaggedFile } from './format.js';

export type FieldValue = ByteString | number | boolean | undefined;
export type FieldReader<Value = FieldValue> = (tag: Tag, file: TaggedFile) => Value | undefined;

/** Keeps the output for a huge line with many tags linear. */
const MAX_COMPACT_LINE = 1024;

export function isFileTag(tag: Tag): boolean {
  return (tag.extras & Extra.InputFile) !== 0;
}

function rolesOf({ roles, kind }: Tag): string {
  if (!roles) return 'def';
  return kind.roles
    .filter((role) => role.enabled && roles.includes(role.name))
    .map((role) => role.name)
    .join(',');
}

const kindName: FieldReader<ByteString> = (tag) => tag.kind.name;
const scopeName: FieldReader<ByteString> = (tag) => tag.parent && qualifiedName(tag.parent);

/** How to get each common field that is text, but the pattern, by `fieldKey`. */
export const TEXT_READERS = new Map(
  Object.entries<FieldReader<ByteString>>({
    name: (tag) => tag.name,
    input: (tag, file) => file.pathAt(tag.offset),
    compact: (tag, file) => squeeze(lineExcerpt(file.source, tag.offset, NONE, MAX_COMPACT_LINE)),
    K: kindName,
    k: (tag) => tag.kind.letter,
    language: (tag, file) => shownName(file.languageAt?.(tag.offset) ?? tag.language.setup),
    s: scopeName,
    typeref: (tag) => tag.typeref,
    kind: kindName,
    inherits: (tag) => tag.inherits,
    access: (tag) => tag.access,
    implementation: (tag) => tag.implementation,
    signature: (tag) => tag.signature,
    R: (tag) => (tag.roles ? 'R' : 'D'),
    scope: scopeName,
    scopeKind: (tag) => tag.parent?.kind.name,
    roles: rolesOf,
    extras: (tag) => extraNames(tag).join(',') || undefined,
    xpath: (tag) => tag.fields?.get('xpath'),
  }),
);

export const NUMBER_READERS = new Map(
  Object.entries<FieldReader<number>>({
    line: (tag, file) => file.lineAt(tag.offset),
    end: (tag, file) => (tag.end === NONE ? undefined : file.lineAt(tag.end)),
    epoch: (tag, file) => (isFileTag(tag) ? file.modified() : undefined),
    nth: (tag) => (tag.nth === NONE ? undefined : tag.nth),
  }),
);

export const FIELD_READERS: Readonly<Record<string, FieldReader>> = {
  ...Object.fromEntries(TEXT_READERS),
  ...Object.fromEntries(NUMBER_READERS),
  file: (tag) => tag.isPrivate || undefined,
};

/** One of the tag's own fields, if it is to be written. */
export function enabledField({ language }: Tag, name: string): Field | undefined {
  const isNamed = (candidate: Field): boolean => candidate.name === name;
  const field = language.setup.fields.find(isNamed) ?? language.base?.fields.find(isNamed);
  return field?.enabled ? field : undefined;
}

/** The enabled ones among the tag's own fields. */
export function ownFields(tag: Tag): [name: string, value: FieldValue][] {
  const result: [string, FieldValue][] = [];
  for (const [name, value] of tag.fields ?? []) {
    const field = enabledField(tag, name);
    if (field) result.push([name, typedValue(field, value)]);
  }
  return result;
}
