import { FIELD_READERS, ownFields } from '../formats/field-values.js';
import type { TaggedFile as Scanned } from '../formats/format.js';
import { ColumnFinder } from '../sources/columns.js';
import { decodeUtf8 } from '../tags/byte-string.js';
import { Extra, type Tag as Found, NONE, qualifiedName } from '../tags/tag.js';
import type { Tag } from './types.js';

function fullNameOf(tag: Found): string {
  if (tag.extras & Extra.Qualified) return tag.name;
  return tag.language.definition.qualify?.(tag) ?? qualifiedName(tag);
}

const FURTHER_FIELDS = ['typeref', 'file', 'access', 'inherits', 'implementation', 'extras'];

/** What lies behind each tag that was handed out, for formatting it later. */
export const origins = new WeakMap<Tag, { readonly found: Found; readonly file: Scanned }>();

function fieldsOf(found: Found, file: Scanned): Tag['fields'] {
  const keys = found.roles ? [...FURTHER_FIELDS, 'roles'] : FURTHER_FIELDS;
  const all = [...keys.map((key) => [key, FIELD_READERS[key](found, file)] as const), ...ownFields(found)];
  return Object.fromEntries(
    all.flatMap(([key, value]) => (value === undefined ? [] : [[key, value === true || decodeUtf8(String(value))]])),
  );
}

export function publicTags(file: Scanned): Tag[] {
  const columns = new ColumnFinder(file.source);
  const made = new Map<Found, Tag>();
  const convert = (found: Found): Tag => {
    const known = made.get(found);
    if (known) return known;
    const tag: Tag = {
      name: decodeUtf8(found.name),
      qualifiedName: decodeUtf8(fullNameOf(found)),
      kind: found.kind.name,
      language: found.language.name,
      line: file.lineAt(found.offset),
      column: columns.columnOfName(found) + 1,
      endLine: found.end === NONE ? undefined : file.lineAt(found.end),
      parent: found.parent && convert(found.parent),
      signature: found.signature && decodeUtf8(found.signature),
      fields: fieldsOf(found, file),
    };
    made.set(found, tag);
    origins.set(tag, { found, file });
    return tag;
  };
  return file.tags.map(convert);
}
