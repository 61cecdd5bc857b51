import type { ByteString } from '../tags/byte-string.js';
import { Extra, qualifiedName, type Tag } from '../tags/tag.js';
import { escapeName, escapeStructure, escapeValue } from './escape.js';
import { PatternWriter } from './excerpt.js';
import { FIELD_READERS, type FieldReader, isFileTag, ownFields } from './field-values.js';
import type { FormatOptions, Formatter, PseudoTag, TaggedFile } from './format.js';
import type { LineBuffer } from './line-buffer.js';

const enum Byte {
  Tab = 0x09,
  Space = 0x20,
  Bang = 0x21,
  Colon = 0x3a,
  Backslash = 0x5c,
  Delete = 0x7f,
}

const FIELDS_BEFORE_SCOPE = ['line', 'language'];
const EXUBERANT_FIELDS_AFTER_FILE = ['inherits', 'access', 'implementation', 'signature'];
const UNIVERSAL_FIELDS = ['roles', 'extras', 'end', 'epoch', 'nth'];

interface Column {
  /** With the tab before it and the colon after it. */
  readonly key: string;
  readonly read: FieldReader;
}

/** Copies text that needs no escaping, which is nearly all text. Writes nothing and returns false for other text. */
function putPlain(text: ByteString, out: LineBuffer): boolean {
  const bytes = out.reserve(text.length);
  let at = out.length;
  for (let i = 0; i < text.length; i++) {
    const byte = text.charCodeAt(i);
    if (byte < Byte.Space || byte === Byte.Backslash || byte === Byte.Delete) return false;
    bytes[at++] = byte;
  }
  out.length = at;
  return true;
}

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
  private path: ByteString = '';
  private pathColumn: Uint8Array = new Uint8Array(0);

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
    for (const tag of file.tags) {
      // The verbatim form has no way to spell these.
      if (this.verbatim && /[\t\n]/.test(tag.name)) continue;
      if (tag.name.charCodeAt(0) <= Byte.Bang || !putPlain(tag.name, out)) out.put(this.escapeName(tag.name));
      this.putPath(file.pathAt(tag.offset), out);
      this.putAddress(tag, file, out);
      if (this.options.version > 1) this.putFields(tag, file, out);
      out.endLine();
    }
  }

  writePseudoTag({ name, subject, value, description }: PseudoTag, out: LineBuffer): void {
    const { version, fields } = this.options;
    const extras = version > 1 && fields.has('extras') ? `;"\t${this.prefix}extras:pseudo` : '';
    const pattern = escapeStructure(description.replace(/[/\\]/g, '\\$&'));
    out.putLine(`!_${name}${subject ? `!${subject}` : ''}\t${this.escapeValue(value)}\t/${pattern}/${extras}`);
  }

  private putPath(path: ByteString, out: LineBuffer): void {
    if (path !== this.path) {
      this.path = path;
      this.pathColumn = Buffer.from(`\t${this.escapeValue(path)}\t`, 'latin1');
    }
    out.putBytes(this.pathColumn);
  }

  private putAddress(tag: Tag, file: TaggedFile, out: LineBuffer): void {
    const { address } = this.options;
    if (address === 'number' || isFileTag(tag)) {
      out.put(String(file.lineAt(tag.offset)));
      return;
    }
    if (address === 'combine') out.put(`${file.lineAt(tag.offset)};`);
    this.patterns.write(file.source, tag, out);
  }

  private putFields(tag: Tag, file: TaggedFile, out: LineBuffer): void {
    const addressEnd = out.length;
    out.put(';"');
    if (this.kindKey !== undefined) {
      out.put(this.kindKey);
      out.put(this.longKinds ? tag.kind.name : tag.kind.letter);
    }
    this.putColumns(this.earlyColumns, tag, file, out);
    if (tag.parent && this.scopeKey !== undefined) {
      out.put(this.scopeKey);
      out.put(tag.parent.kind.name);
      out.putByte(Byte.Colon);
      this.putValue(qualifiedName(tag.parent), out);
    }
    if (tag.typeref !== undefined && this.withTyperef) {
      out.put('\ttyperef:');
      this.putValue(tag.typeref, out);
    }
    if (tag.extras & Extra.FileScope && this.withFileScope) out.put('\tfile:');
    this.putColumns(this.lateColumns, tag, file, out);
    if (tag.fields) this.putOwnFields(tag, out);
    if (out.length === addressEnd + 2) out.length = addressEnd;
  }

  private putColumns(columns: Column[], tag: Tag, file: TaggedFile, out: LineBuffer): void {
    for (const column of columns) {
      const value = column.read(tag, file);
      if (value === undefined) continue;
      out.put(column.key);
      this.putValue(String(value), out);
    }
  }

  private putOwnFields(tag: Tag, out: LineBuffer): void {
    for (const [name, value] of ownFields(tag)) {
      out.putByte(Byte.Tab);
      out.put(`${this.prefix}${name}:`);
      if (value !== true) this.putValue(value, out);
    }
  }

  private putValue(value: ByteString, out: LineBuffer): void {
    if (!putPlain(value, out)) out.put(this.escapeValue(value));
  }
}
