import { type ByteString, decodeUtf8, encodeUtf8 } from '../tags/byte-string.js';
import { COMMON_FIELDS, fieldKey } from '../tags/common-features.js';
import { PatternWriter } from './excerpt.js';
import { FIELD_READERS, type FieldValue, isFileTag, ownFields } from './field-values.js';
import type { FormatOptions, Formatter, PseudoTag, TaggedFile } from './format.js';
import type { LineBuffer } from './line-buffer.js';

/** Fields that JSON leaves out, or writes under another field's key. */
const UNWRITTEN = new Set(['compact', 'K', 'k', 's', 'R']);

function literal(value: Exclude<FieldValue, undefined>): ByteString {
  // The round trip replaces bytes that are not UTF-8, which JSON cannot hold.
  return typeof value === 'string' ? encodeUtf8(JSON.stringify(decodeUtf8(value))) : String(value);
}

type Members = Iterable<readonly [string, FieldValue]>;

/** One line of JSON, spaced as clients of ctags know it. Undefined values are left out. */
export function jsonObject(members: Members): ByteString {
  let text = '';
  for (const [key, value] of members) if (value !== undefined) text += `${text && ', '}"${key}": ${literal(value)}`;
  return `{${text}}`;
}

export function jsonRecord(type: string, members: Members): ByteString {
  return jsonObject([['_type', type], ...members]);
}

export class JsonFormatter implements Formatter {
  private readonly patterns: PatternWriter;
  private readonly keys: string[];

  constructor(options: FormatOptions) {
    const fields = new Set(options.fields);
    if (fields.has('k') || fields.has('K')) fields.add('kind');
    if (fields.has('s')) fields.add('scope').add('scopeKind');
    this.patterns = new PatternWriter(options);
    this.keys = COMMON_FIELDS.map(fieldKey).filter((key) => fields.has(key) && !UNWRITTEN.has(key));
  }

  write(file: TaggedFile, out: LineBuffer): void {
    for (const tag of file.tags) {
      const members = this.keys.map((key): [string, FieldValue] => {
        if (key === 'pattern') return [key, !isFileTag(tag) && this.patterns.render(file.source, tag)];
        return [key === 'input' ? 'path' : key, FIELD_READERS[key](tag, file)];
      });
      out.putLine(jsonRecord('tag', tag.fields ? [...members, ...ownFields(tag)] : members));
    }
  }

  writePseudoTag({ name, subject, value, description }: PseudoTag, out: LineBuffer): void {
    out.putLine(jsonRecord('ptag', Object.entries({ name, parserName: subject, path: value, pattern: description })));
  }
}
