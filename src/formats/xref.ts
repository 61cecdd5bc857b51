import type { ByteString } from '../tags/byte-string.js';
import { COMMON_FIELDS, fieldKey } from '../tags/common-features.js';
import { typedValue } from '../tags/setup.js';
import type { Tag } from '../tags/tag.js';
import { escapeName, escapeValue } from './escape.js';
import { PatternWriter } from './excerpt.js';
import { FIELD_READERS, isFileTag } from './field-values.js';
import type { FormatOptions, Formatter, TaggedFile } from './format.js';
import type { LineBuffer } from './line-buffer.js';

/** A `%` directive of a template. */
export interface Placeholder {
  /** The `fieldKey` of a common field, or the name of a language's own. */
  readonly field: string;
  /** For a language's own field: that language's name, or `*` for any. */
  readonly language: string | undefined;
  readonly width: number;
  readonly leftAligned: boolean;
  readonly truncated: boolean;
}

const MAX_WIDTH = 4096;
const DIRECTIVE = /%(?:%|(-?)(\.?)(\d*)(?:\{([^}]*)\}|(.?)))/gs;
/** The fields that show a dash when a tag lacks them. */
const DASHED = new Set(['access', 'file', 'implementation', 'inherits', 'signature', 'typeref']);

function fieldOf(name: string | undefined, letter: string): Pick<Placeholder, 'field' | 'language'> {
  const dot = name?.indexOf('.') ?? -1;
  if (name && dot > 0 && !name.startsWith('NONE.')) return { language: name.slice(0, dot), field: name.slice(dot + 1) };
  const common = COMMON_FIELDS.find((field) => (name ? field.name === name.slice(dot + 1) : field.letter === letter));
  if (!common) throw new Error(`there is no field "${name ?? letter}"`);
  return { language: undefined, field: fieldKey(common) };
}

/** Splits a template such as `%-16N %4n %{signature}` into text and placeholders. Throws if it is malformed. */
export function parseTemplate(template: ByteString): (ByteString | Placeholder)[] {
  const parts: (ByteString | Placeholder)[] = [];
  let copied = 0;
  for (const match of template.matchAll(DIRECTIVE)) {
    const [directive, minus, dot, width, name, letter] = match;
    parts.push(template.slice(copied, match.index));
    copied = match.index + directive.length;
    if (Number(width) > MAX_WIDTH) throw new Error(`a column is wider than the limit of ${MAX_WIDTH}`);
    if (directive === '%%') parts.push('%');
    else parts.push({ ...fieldOf(name, letter), width: Number(width), leftAligned: !!minus, truncated: !!dot });
  }
  return [...parts, template.slice(copied)];
}

/** Writes a cross-reference table, for people to read. */
export class XrefFormatter implements Formatter {
  private readonly patterns: PatternWriter;
  private readonly parts: (ByteString | Placeholder)[];
  private readonly hasFileTags: boolean;

  constructor(options: FormatOptions) {
    this.patterns = new PatternWriter(options);
    this.hasFileTags = options.template !== undefined;
    this.parts = parseTemplate(options.template ?? `%-16N ${options.version > 1 ? '%-10K ' : ''}%4n %-16F %C`);
  }

  write(file: TaggedFile, out: LineBuffer): void {
    for (const tag of file.tags) {
      if (isFileTag(tag) && !this.hasFileTags) continue;
      const cell = (part: Placeholder): ByteString => {
        const value = this.valueOf(part, tag, file);
        const text = part.truncated && part.width > 0 ? value.slice(0, part.width) : value;
        return part.leftAligned ? text.padEnd(part.width) : text.padStart(part.width);
      };
      out.putLine(this.parts.map((part) => (typeof part === 'string' ? part : cell(part))).join(''));
    }
  }

  private valueOf({ field, language }: Placeholder, tag: Tag, file: TaggedFile): ByteString {
    if (language !== undefined) {
      const applies = language === '*' || language.toLowerCase() === tag.language.name.toLowerCase();
      const value = applies ? tag.fields?.get(field) : undefined;
      const own = tag.language.setup.fields.find(({ name }) => name === field);
      const typed = own && value !== undefined ? typedValue(own, value) : (value ?? '');
      return typed === true ? field : typed === false ? '-' : escapeValue(String(typed));
    }
    if (field === 'pattern') return isFileTag(tag) ? '' : this.patterns.render(file.source, tag);
    if (field === 'name') return escapeName(tag.name);
    if (field === 'epoch' && !isFileTag(tag)) return '0';
    const value = FIELD_READERS[field](tag, file);
    if (value === undefined) return DASHED.has(field) ? '-' : '';
    if (value === true) return field;
    return field === 'compact' ? String(value) : escapeValue(String(value));
  }
}
