import type { ByteString } from './byte-string.js';

/** The number of zero bytes that follow the text in `Source.bytes`. */
export const PADDING = 16;

/** The index of the last of the ascending numbers that does not exceed `value`, or 0 if all do. */
export function lastAtMost(ascending: readonly number[], value: number): number {
  let low = 0;
  let high = ascending.length;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * The text of one file, as scanners see it: no byte-order mark, lines that end in LF, and no zero byte.
 * A zero therefore means the end, and a scanner may look a few bytes ahead without a bounds check.
 */
export class Source {
  /** The same bytes as a string, for slicing, `indexOf` and sticky regular expressions. */
  readonly text: ByteString;
  /** The same bytes again, for copying several at a time. */
  readonly view: DataView;
  private lineStarts: number[] | undefined = undefined;

  constructor(
    /** The path as the user gave it. */
    readonly path: ByteString,
    /** `length` bytes of text, then at least `PADDING` zeros. Valid only until the next file is read. */
    readonly bytes: Buffer,
    readonly length: number,
  ) {
    this.text = bytes.toString('latin1', 0, length);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** A source from text that already has the form described above. */
  static of(path: ByteString, text: ByteString): Source {
    const bytes = Buffer.alloc(text.length + PADDING);
    bytes.write(text, 'latin1');
    return new Source(path, bytes, text.length);
  }

  /** The number, from 1, of the line that holds the offset. The end of the text counts as the last line. */
  lineOf(offset: number): number {
    return lastAtMost(this.starts(), offset) + 1;
  }

  startOfLine(line: number): number {
    return this.starts()[line - 1] ?? this.length;
  }

  /** Without its newline. */
  textOfLine(line: number): ByteString {
    const start = this.startOfLine(line);
    const end = this.startOfLine(line + 1);
    return this.text.slice(start, end > start && this.text[end - 1] === '\n' ? end - 1 : end);
  }

  // Built on demand, since search patterns need no line numbers.
  private starts(): number[] {
    if (this.lineStarts) return this.lineStarts;
    const starts = [0];
    for (let at = this.text.indexOf('\n'); at >= 0 && at + 1 < this.length; at = this.text.indexOf('\n', at + 1)) {
      starts.push(at + 1);
    }
    this.lineStarts = starts;
    return starts;
  }
}
