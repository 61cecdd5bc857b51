import { type ByteString, decodeUtf8 } from '../tags/byte-string.js';
import type { Source } from '../tags/source.js';
import type { Tag } from '../tags/tag.js';
import { indexOfName } from './words.js';

/** How far behind a tag's offset its name is looked for, if it does not stand right there. */
const REACH = 500;
const STRETCH = 256;
const MAX_CONTINUATION_BYTES = 3;

export function utf16Length(text: ByteString): number {
  return decodeUtf8(text).length;
}

/** Counts columns in UTF-16 code units, from 0. An answer costs no more on a long line, in any order of asking. */
export class ColumnFinder {
  /** The code units before each stretch of the text, as far as they have been needed. */
  private readonly totals = [0];

  constructor(private readonly source: Source) {}

  columnAt(offset: number): number {
    const { source } = this;
    const start = source.startOfLine(source.lineOf(offset));
    if (offset - start < STRETCH) return this.unitsBetween(start, offset);
    return this.unitsBefore(offset) - this.unitsBefore(start);
  }

  columnOfName({ name, offset }: Tag): number {
    const { text, path } = this.source;
    if (text.startsWith(name, offset)) return this.columnAt(offset);
    return this.columnAt(offset + indexOfName(text.slice(offset, offset + REACH).split('\n', 1)[0], name, path));
  }

  private unitsBefore(offset: number): number {
    const { totals } = this;
    let stretch = Math.floor(offset / STRETCH);
    if (this.startOf(stretch) > offset) stretch--;
    for (let last = totals.length - 1; last < stretch; last++) {
      totals.push(totals[last] + this.unitsBetween(this.startOf(last), this.startOf(last + 1)));
    }
    return totals[stretch] + this.unitsBetween(this.startOf(stretch), offset);
  }

  /** A stretch never begins inside a character. */
  private startOf(stretch: number): number {
    let pos = stretch * STRETCH;
    const limit = stretch === 0 ? 0 : pos + MAX_CONTINUATION_BYTES;
    while (pos < limit && this.source.text.charCodeAt(pos) >> 6 === 0b10) pos++;
    return pos;
  }

  private unitsBetween(start: number, end: number): number {
    return utf16Length(this.source.text.slice(start, end));
  }
}
