import type { ByteString } from '../tags/byte-string.js';
import { constantSet, holdsAny } from '../tags/primitives.js';
import { qualifiedName, type Tag } from '../tags/tag.js';
import { checkViPath, escapeName, escapeStructure, escapeValue } from './escape.js';
import { PatternWriter } from './excerpt.js';
import { enabledField, type FieldReader, isFileTag, NUMBER_READERS, TEXT_READERS } from './field-values.js';
import type { FormatOptions, Formatter, PseudoTag, TaggedFile } from './format.js';
import type { LineBuffer } from './line-buffer.js';

const FIELDS_BEFORE_SCOPE = ['line', 'language'];
const EXUBERANT_FIELDS_AFTER_FILE = ['inherits', 'access', 'implementation', 'signature'];
const UNIVERSAL_FIELDS = ['roles', 'extras', 'xpath', 'end', 'epoch', 'nth'];

interface Column {
  /** With the tab before it and the colon after it. */
  readonly key: string;
  readonly text: FieldReader<ByteString> | undefined;
  readonly number: FieldReader<number> | undefined;
}

const FIELDS_MARK = ';"';
const TAB = 0x09;
const EXCLAMATION_MARK = 0x21;
const TO_ESCAPE = constantSet((byte) => byte < 0x20 || byte === 0x7f || byte === 0x5c);

/** Where a column was last written. Neighbouring tags mostly share their path and their scope. */
class SharedColumn {
  start = 0;
  end = 0;
}

/** Writes the format of tags(5), in its escaping (u-ctags) and its verbatim (e-ctags) form. */
export class ViFormatter implements Formatter {
  private readonly patterns: PatternWriter;
  private readonly verbatim: boolean;
  private readonly escapeName: (name: ByteString) => ByteString;
  private readonly escapeValue: (value: ByteString) => ByteString;
  private readonly prefix: string;
  /** What stands between the address and the kind. */
  private readonly opening: string;
  private readonly withKind: boolean;
  private readonly longKinds: boolean;
  private readonly scopeKey: string | undefined;
  private readonly withTyperef: boolean;
  private readonly withFileScope: boolean;
  private readonly earlyColumns: Column[];
  private readonly lateColumns: Column[];
  private readonly pathColumn = new SharedColumn();
  private readonly scopeColumn = new SharedColumn();
  private lastPath: ByteString | undefined = undefined;
  private lastScope: Tag | undefined = undefined;
  /** Whether the tag being written has a tab or a newline, which the verbatim form cannot spell. */
  private isUnspellable = false;

  constructor(private readonly options: FormatOptions) {
    const { fields } = options;
    const columns = (names: string[], prefix: string): Column[] =>
      names
        .filter((name) => fields.has(name))
        .map((name) => ({
          key: `\t${prefix}${name}:`,
          text: TEXT_READERS.get(name),
          number: NUMBER_READERS.get(name),
        }));
    this.patterns = new PatternWriter(options);
    this.verbatim = options.name === 'e-ctags';
    this.escapeName = this.verbatim || options.literalNames ? escapeStructure : escapeName;
    this.escapeValue = this.verbatim ? escapeStructure : escapeValue;
    this.prefix = options.prefixFields ? 'UCTAGS' : '';
    this.longKinds = fields.has('K') || (fields.has('kind') && !fields.has('k'));
    this.withKind = this.longKinds || fields.has('k');
    this.opening = FIELDS_MARK + (this.withKind ? `\t${fields.has('kind') ? 'kind:' : ''}` : '');
    this.scopeKey =
      fields.has('s') || fields.has('scope') ? `\t${fields.has('scope') ? `${this.prefix}scope:` : ''}` : undefined;
    this.withTyperef = fields.has('typeref');
    this.withFileScope = fields.has('file');
    this.earlyColumns = columns(FIELDS_BEFORE_SCOPE, '');
    this.lateColumns = [...columns(EXUBERANT_FIELDS_AFTER_FILE, ''), ...columns(UNIVERSAL_FIELDS, this.prefix)];
  }

  write(file: TaggedFile, out: LineBuffer): void {
    const { tags } = file;
    this.lastPath = this.lastScope = undefined;
    for (let i = 0; i < tags.length; i++) {
      const start = out.length;
      this.putTag(tags[i], file, out);
      if (!this.isUnspellable) continue;
      out.length = start;
      this.isUnspellable = false;
      this.lastPath = this.lastScope = undefined;
    }
  }

  writePseudoTag({ name, subject, value, description }: PseudoTag, out: LineBuffer): void {
    const { version, fields } = this.options;
    const extras = version > 1 && fields.has('extras') ? `;"\t${this.prefix}extras:pseudo` : '';
    const pattern = escapeStructure(description.replace(/[/\\]/g, '\\$&'));
    out.putLine(`!_${name}${subject ? `!${subject}` : ''}\t${this.escapeValue(value)}\t/${pattern}/${extras}`);
  }

  private putTag(tag: Tag, file: TaggedFile, out: LineBuffer): void {
    const { name } = tag;
    out.put(
      name.charCodeAt(0) <= EXCLAMATION_MARK || holdsAny(name, TO_ESCAPE) ? this.escapeName(this.checked(name)) : name,
    );
    this.putPath(file.pathAt(tag.offset), out);
    const { address, version } = this.options;
    if (address === 'number' || isFileTag(tag) || (tag.prefersLine && address === 'mixed'))
      out.put(`${file.lineAt(tag.offset)}`);
    else {
      if (address === 'combine') out.put(`${file.lineAt(tag.offset)};`);
      this.patterns.put(file.source, tag, out);
    }
    if (version > 1) this.putFields(tag, file, out);
    out.endLine();
  }

  private putFields(tag: Tag, file: TaggedFile, out: LineBuffer): void {
    const start = out.length;
    out.put(this.opening);
    if (this.withKind) out.put(this.longKinds ? tag.kind.name : tag.kind.letter);
    if (this.earlyColumns.length > 0) this.putColumns(this.earlyColumns, tag, file, out);
    if (tag.parent && this.scopeKey !== undefined) this.putScope(this.scopeKey, tag.parent, out);
    if (tag.typeref !== undefined && this.withTyperef) this.putField('\ttyperef:', tag.typeref, out);
    if (tag.isPrivate && this.withFileScope) out.put('\tfile:');
    if (this.lateColumns.length > 0) this.putColumns(this.lateColumns, tag, file, out);
    if (tag.fields) this.putOwnFields(tag, tag.fields, out);
    if (out.length === start + FIELDS_MARK.length) out.length = start;
  }

  private putPath(path: ByteString, out: LineBuffer): void {
    const { pathColumn } = this;
    if (path === this.lastPath) out.repeat(pathColumn.start, pathColumn.end);
    else {
      checkViPath(path);
      pathColumn.start = out.length;
      this.putField('\t', path, out);
      out.putByte(TAB);
      pathColumn.end = out.length;
      this.lastPath = path;
    }
  }

  private putScope(key: string, scope: Tag, out: LineBuffer): void {
    const { scopeColumn } = this;
    if (scope === this.lastScope) out.repeat(scopeColumn.start, scopeColumn.end);
    else {
      scopeColumn.start = out.length;
      out.put(key);
      out.put(scope.kind.name);
      this.putField(':', qualifiedName(scope), out);
      scopeColumn.end = out.length;
      this.lastScope = scope;
    }
  }

  private putColumns(columns: Column[], tag: Tag, file: TaggedFile, out: LineBuffer): void {
    for (const { key, text, number } of columns) {
      const value = text ? text(tag, file) : number?.(tag, file)?.toString();
      if (value !== undefined) this.putField(key, value, out);
    }
  }

  private putOwnFields(tag: Tag, values: ReadonlyMap<string, ByteString>, out: LineBuffer): void {
    for (const [name, value] of values) {
      const field = enabledField(tag, name);
      if (field) this.putField(`\t${this.prefix}${name}:`, field.type === 'boolean' ? '' : value, out);
    }
  }

  private putField(key: string, value: ByteString, out: LineBuffer): void {
    out.put(key);
    out.put(holdsAny(value, TO_ESCAPE) ? this.escapeValue(this.checked(value)) : value);
  }

  private checked(text: ByteString): ByteString {
    if (this.verbatim && /[\t\n]/.test(text)) this.isUnspellable = true;
    return text;
  }
}
