import { escapeName } from '../formats/escape.js';
import type { SortOrder } from '../formats/format.js';
import { ViEntry } from '../formats/vi-entry.js';
import { type Block, blocksHolding, type LineFile, linesOf } from '../system/line-file.js';
import type { ByteString } from '../tags/byte-string.js';
import { foldCase, type NameQuery, nameMatcher, type OnMalformed, type TagsReader } from './reader.js';

const ORDERS: readonly SortOrder[] = ['input', 'bytes', 'foldcase'];
const BYTE_ORDER_MARK = '\xef\xbb\xbf';
/** When no string is made of a block, larger ones are quicker. */
const SEARCH_BLOCK = 1024 * 1024;
const MAX_COMPLAINTS = 10;

const isPseudoTag = (line: ByteString): boolean => line.startsWith('!_');

/** The longest part of a text that is written the same way whatever a generator escapes. */
export function plainPart(text: ByteString): ByteString {
  return text.split(/[\0-!\\\x7f]/).reduce((longest, part) => (part.length > longest.length ? part : longest));
}

/** Queries a vi tags file, by binary search if it is sorted. */
export class ViReader implements TagsReader {
  readonly header = new Map<string, ByteString>();
  readonly pseudoTags: ViEntry[] = [];
  /** May be set, for a file whose header does not tell. */
  order: SortOrder;
  private readonly start: number;
  private readonly escaped: boolean;
  private complaints = 0;

  constructor(
    private readonly file: LineFile,
    private readonly onMalformed: OnMalformed,
  ) {
    this.start = file.lineFrom(0)?.text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length : 0;
    // Operators such as `!!` sort before the pseudo-tags.
    for (const [line] of linesOf(file.blocks(this.start))) {
      if (!line.startsWith('!') && !line.startsWith(' ')) break;
      if (!isPseudoTag(line)) continue;
      const [name, value] = line.split('\t', 2);
      this.header.set(name.slice(2), value ?? '');
      const entry = ViEntry.parse(line, true);
      if (entry) this.pseudoTags.push(entry);
    }
    this.order = ORDERS[Number(this.header.get('TAG_FILE_SORTED'))] ?? 'input';
    this.escaped = this.header.get('TAG_OUTPUT_MODE') !== 'e-ctags';
  }

  get path(): ByteString {
    return this.file.path;
  }

  get size(): number {
    return this.file.size;
  }

  close(): void {
    this.file.close();
  }

  /** With `holding`, only the lines in which that text stands. */
  all(holding: ByteString = ''): Generator<ViEntry> {
    const { file, start } = this;
    return this.entries(holding ? blocksHolding(file.blocks(start, SEARCH_BLOCK), holding) : file.blocks(start));
  }

  *candidates(expression: string, deadline: number): Generator<ViEntry> {
    const pattern = new RegExp(`^${expression}.*`, 'gim');
    for (const { bytes } of this.file.blocks(this.start)) {
      if (Date.now() > deadline) return;
      for (const line of bytes.toString('latin1').match(pattern) ?? []) {
        const entry = isPseudoTag(line) ? undefined : ViEntry.parse(line, this.escaped);
        if (entry) yield entry;
      }
    }
  }

  *lookUp(query: NameQuery): Generator<ViEntry> {
    const matches = nameMatcher(query);
    for (const entry of this.near(query)) {
      if (matches(entry.name)) yield entry;
      else if (matches(entry.rawName)) {
        // The generator did not escape it.
        entry.name = entry.rawName;
        yield entry;
      }
    }
  }

  private *near({ name, prefix, ignoreCase }: NameQuery): Generator<ViEntry> {
    if (this.order === 'input') {
      yield* this.all(ignoreCase ? '' : plainPart(name));
      return;
    }
    const spellings = [...new Set([name, escapeName(name)])]
      .map((spelling) => (prefix ? spelling : `${spelling}\t`))
      .sort();
    for (const key of spellings.filter((each, i) => i === 0 || !each.startsWith(spellings[0]))) {
      if (this.order === 'foldcase') yield* this.beginningWith(foldCase(key), foldCase);
      else for (const cased of ignoreCase ? this.casesOf(key) : [key]) yield* this.beginningWith(cased, String);
    }
  }

  /** The ways to write the key in upper and lower case that begin some line, found letter by letter. */
  private casesOf(key: ByteString): ByteString[] {
    let found = [''];
    for (const piece of key.match(/[A-Za-z]|[^A-Za-z]+/g) ?? []) {
      const forms = /[A-Za-z]/.test(piece) ? [piece.toUpperCase(), piece.toLowerCase()] : [piece];
      found = found
        .flatMap((before) => forms.map((form) => before + form))
        .filter((text) => this.file.lineFrom(this.firstNotBelow(text, String))?.text.startsWith(text));
    }
    return found;
  }

  private *beginningWith(key: ByteString, normalize: (text: ByteString) => ByteString): Generator<ViEntry> {
    for (const [line, offset] of linesOf(this.file.blocks(Math.max(this.start, this.firstNotBelow(key, normalize))))) {
      if (normalize(line.slice(0, key.length)) !== key) return;
      const entry = this.parse(line, offset);
      if (entry) yield entry;
    }
  }

  /** The offset of the first line that does not sort before the key. */
  private firstNotBelow(key: ByteString, normalize: (text: ByteString) => ByteString): number {
    let low = 0;
    let high = this.size;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      const line = this.file.lineFrom(middle);
      const text = line?.offset === 0 ? line.text.slice(this.start) : line?.text;
      if (line && text !== undefined && normalize(text.slice(0, key.length)) < key) low = line.offset + 1;
      else high = middle;
    }
    return this.file.lineFrom(low)?.offset ?? this.size;
  }

  private *entries(blocks: Iterable<Block>): Generator<ViEntry> {
    for (const [line, offset] of linesOf(blocks)) {
      const entry = this.parse(line, offset);
      if (entry) yield entry;
    }
  }

  private parse(line: ByteString, offset: number): ViEntry | undefined {
    if (line === '' || isPseudoTag(line)) return undefined;
    const entry = ViEntry.parse(line, this.escaped);
    if (!entry && this.complaints++ < MAX_COMPLAINTS) {
      this.onMalformed(
        `${this.path}:${this.lineNumberAt(offset)}: the line at byte ${offset} lacks a name, a path or an address`,
      );
    }
    return entry;
  }

  private lineNumberAt(offset: number): number {
    let number = 1;
    for (const [, start] of linesOf(this.file.blocks(this.start))) {
      if (start >= offset) break;
      number++;
    }
    return number;
  }
}
