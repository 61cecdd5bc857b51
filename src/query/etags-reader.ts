import type { Entry } from '../formats/entry.js';
import { parseEtagsEntry } from '../formats/etags-entry.js';
import { type LineFile, linesOf } from '../system/line-file.js';
import type { ByteString } from '../tags/byte-string.js';
import { type NameQuery, nameMatcher, type OnMalformed, type TagsReader } from './reader.js';
import { plainPart } from './vi-reader.js';

/** Queries a TAGS file. The format has no order, so every query reads all of it. */
export class EtagsReader implements TagsReader {
  readonly header = new Map<string, ByteString>();
  readonly path: ByteString;
  readonly size: number;

  constructor(
    private readonly file: LineFile,
    private readonly onMalformed: OnMalformed,
  ) {
    this.path = file.path;
    this.size = file.size;
  }

  close(): void {
    this.file.close();
  }

  *all(holding: ByteString = ''): Generator<Entry> {
    let path: ByteString | undefined;
    let number = 0;
    for (const [line] of linesOf(this.file.blocks())) {
      number++;
      if (line === '\f' || number === 1) path = undefined;
      else if (path === undefined) path = line.replace(/,[^,]*$/, '');
      else if (line.includes(holding) && line.includes('\x7f')) {
        const entry = parseEtagsEntry(line, path);
        if (entry) yield entry;
        else this.onMalformed(`${this.path}:${number}: the entry lacks a name or a position`);
      }
    }
  }

  candidates(): Iterable<Entry> {
    return this.all();
  }

  *lookUp(query: NameQuery): Generator<Entry> {
    const matches = nameMatcher(query);
    for (const entry of this.all(query.ignoreCase ? '' : plainPart(query.name))) if (matches(entry.name)) yield entry;
  }
}
