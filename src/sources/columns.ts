import { type ByteString, decodeUtf8 } from '../tags/byte-string.js';
import type { Source } from '../tags/source.js';
import type { Tag } from '../tags/tag.js';
import { indexOfName } from './words.js';

/** How far behind a tag's offset its name is looked for, if it does not stand right there. */
const REACH = 500;

export function utf16Length(text: ByteString): number {
  return decodeUtf8(text).length;
}

/** Counts columns in UTF-16 code units, from 0. It goes on from the last answer, which keeps a long line linear. */
export class ColumnFinder {
  private offset = 0;
  private column = 0;

  constructor(private readonly source: Source) {}

  columnAt(offset: number): number {
    const { source } = this;
    const start = source.startOfLine(source.lineOf(offset));
    if (this.offset < start || this.offset > offset) [this.offset, this.column] = [start, 0];
    this.column += utf16Length(source.text.slice(this.offset, offset));
    this.offset = offset;
    return this.column;
  }

  columnOfName({ name, offset }: Tag): number {
    const { text, path } = this.source;
    if (text.startsWith(name, offset)) return this.columnAt(offset);
    return this.columnAt(offset + indexOfName(text.slice(offset, offset + REACH).split('\n', 1)[0], name, path));
  }
}
