import type { ByteString } from '../tags/byte-string.js';
import { qualifiedName, type Tag } from '../tags/tag.js';
import { escapeName, escapeStructure, escapeValue } from './escape.js';
import { PatternWriter } from './excerpt.js';
import { FIELD_READERS, type FieldReader, isFileTag, ownFields } from './field-values.js';
import type { FormatOptions, Formatter, PseudoTag, TaggedFile } from './format.js';
import type { LineBuffer } from './line-buffer.js';

const FIELDS_BEFORE_SCOPE = ['line', 'language'];
const EXUBERANT_FIELDS_AFTER_FILE = ['inherits', 'access', 'implementation', 'signature'];
const UNIVERSAL_FIELDS = ['roles', 'extras', 'end', 'epoch', 'nth'];

interface Column {
  /** With the tab before it and the colon after it. */
  readonly key: string;
  readonly read: FieldReader;
}

const NAME_TO_ESCAPE = /^[ !]|[\0-\x1f\x7f\\]/;
const VALUE_TO_ESCAPE = /[\0-\x1f\x7f\\]/;

/** Writes the format of tags(5), in its escaping (u-ctags) and its verbatim (e-ctags) form. */
export class ViFormatter implements Formatter {
  private readonly patterns: PatternWriter;
  private readonly verbatim: boolean;
  private readonly escapeName: (name: ByteString) => ByteString;
  private readonly escapeValue: (value: ByteString) => ByteString;
  private readonly prefix: string;
  private readonly kindKey: string | undefined;
  private readonly longKinds: boolean;
  private readonly scopeKey: string | undefined;
  private readonly withTyperef: boolean;
  private readonly withFileScope: boolean;
  private readonly earlyColumns: Column[];
  private readonly lateColumns: Column[];
  // Neighbouring tags mostly share these. They are joined, not added up, which makes them flat and quick to copy.
  private path: ByteString = '';
  private pathColumn: ByteString = '';
  private scope: Tag | undefined = undefined;
  private scopeColumn: ByteString = '';

  constructor(private readonly options: FormatOptions) {
    const { fields } = options;
    const columns = (names: string[], prefix: string): Column[] =>
      names
        .filter((name) => fields.has(name))
        .map((name) => ({ key: `\t${prefix}${name}:`, read: FIELD_READERS[name] }));
    this.patterns = new PatternWriter(options);
    this.verbatim = options.name === 'e-ctags';
    this.escapeName = this.verbatim || options.literalNames ? escapeStructure : escapeName;
    this.escapeValue = this.verbatim ? escapeStructure : escapeValue;
    this.prefix = options.prefixFields ? 'UCTAGS' : '';
    this.longKinds = fields.has('K') || (fields.has('kind') && !fields.has('k'));
    this.kindKey = this.longKinds || fields.has('k') ? `\t${fields.has('kind') ? 'kind:' : ''}` : undefined;
    this.scopeKey =
      fields.has('s') || fields.has('scope') ? `\t${fields.has('scope') ? `${this.prefix}scope:` : ''}` : undefined;
    this.withTyperef = fields.has('typeref');
    this.withFileScope = fields.has('file');
    this.earlyColumns = columns(FIELDS_BEFORE_SCOPE, '');
    this.lateColumns = [...columns(EXUBERANT_FIELDS_AFTER_FILE, ''), ...columns(UNIVERSAL_FIELDS, this.prefix)];
  }

  write(file: TaggedFile, out: LineBuffer): void {
    // The verbatim form has no way to spell these.
    const tags = this.verbatim ? file.tags.filter((tag) => !/[\t\n]/.test(tag.name)) : file.tags;
    for (const tag of tags) {
      const name = NAME_TO_ESCAPE.test(tag.name) ? this.escapeName(tag.name) : tag.name;
      const fields = this.options.version > 1 ? this.fieldsOf(tag, file) : '';
      out.putLine(
        name + this.pathColumnOf(file.pathAt(tag.offset)) + this.addressOf(tag, file) + (fields && `;"${fields}`),
      );
    }
  }

  writePseudoTag({ name, subject, value, description }: PseudoTag, out: LineBuffer): void {
    const { version, fields } = this.options;
    const extras = version > 1 && fields.has('extras') ? `;"\t${this.prefix}extras:pseudo` : '';
    const pattern = escapeStructure(description.replace(/[/\\]/g, '\\$&'));
    out.putLine(`!_${name}${subject ? `!${subject}` : ''}\t${this.escapeValue(value)}\t/${pattern}/${extras}`);
  }

  private pathColumnOf(path: ByteString): ByteString {
    if (path !== this.path) {
      this.path = path;
      this.pathColumn = ['', this.value(path), ''].join('\t');
    }
    return this.pathColumn;
  }

  private addressOf(tag: Tag, file: TaggedFile): ByteString {
    const { address } = this.options;
    if (address === 'number' || isFileTag(tag)) return String(file.lineAt(tag.offset));
    const pattern = this.patterns.render(file.source, tag);
    return address === 'combine' ? `${file.lineAt(tag.offset)};${pattern}` : pattern;
  }

  private fieldsOf(tag: Tag, file: TaggedFile): ByteString {
    let text = this.kindKey === undefined ? '' : this.kindKey + (this.longKinds ? tag.kind.name : tag.kind.letter);
    if (this.earlyColumns.length > 0) text += this.columnsOf(this.earlyColumns, tag, file);
    if (tag.parent && this.scopeKey !== undefined) text += this.scopeColumnOf(tag.parent);
    if (tag.typeref !== undefined && this.withTyperef) text += `\ttyperef:${this.value(tag.typeref)}`;
    if (tag.isPrivate && this.withFileScope) text += '\tfile:';
    text += this.columnsOf(this.lateColumns, tag, file);
    return tag.fields ? text + this.ownColumnsOf(tag) : text;
  }

  private scopeColumnOf(scope: Tag): ByteString {
    if (scope !== this.scope) {
      this.scope = scope;
      this.scopeColumn = [this.scopeKey, scope.kind.name, ':', this.value(qualifiedName(scope))].join('');
    }
    return this.scopeColumn;
  }

  private columnsOf(columns: Column[], tag: Tag, file: TaggedFile): ByteString {
    let text = '';
    for (let i = 0; i < columns.length; i++) {
      const value = columns[i].read(tag, file);
      if (value !== undefined) text += columns[i].key + this.value(String(value));
    }
    return text;
  }

  private ownColumnsOf(tag: Tag): ByteString {
    return ownFields(tag)
      .map(([name, value]) => `\t${this.prefix}${name}:${value === true ? '' : this.value(value)}`)
      .join('');
  }

  private value(text: ByteString): ByteString {
    return VALUE_TO_ESCAPE.test(text) ? this.escapeValue(text) : text;
  }
}
