import type { ByteString } from './byte-string.js';
import { lineStarts, textOf } from './primitives.js';

/** The number of zero bytes that follow the text in `Source.bytes`. */
export const PADDING = 16;
const NEARBY_LINES = 8;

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

/** How a file as stored differs from its source; for a file in another encoding, how its UTF-8 form does. */
export interface StoredForm {
  /** The length of the byte-order mark. */
  readonly skipped: number;
  /** Where each line starts behind that, if lines end in other ways than LF. */
  readonly storedStarts: readonly number[] | undefined;
}

/**
 * The text of one file, as scanners see it: no byte-order mark, lines that end in LF, and no zero byte.
 * A zero therefore means the end, and a scanner may look a few bytes ahead without a bounds check.
 */
export class Source {
  /** The same bytes as a string, for slicing, `indexOf` and sticky regular expressions. */
  readonly text: ByteString;
  private lastLine = 0;
  private starts: Int32Array | undefined = undefined;

  constructor(
    /** The path as the user gave it. */
    readonly path: ByteString,
    /** `length` bytes of text, then at least `PADDING` zeros. Valid only until the next file is read. */
    readonly bytes: Buffer,
    readonly length: number,
  ) {
    this.text = textOf(bytes, length);
  }

  /** A source from text that already has the form described above. */
  static of(path: ByteString, text: ByteString): Source {
    const bytes = Buffer.alloc(text.length + PADDING);
    bytes.write(text, 'latin1');
    return new Source(path, bytes, text.length);
  }

  /** The number, from 1, of the line that holds the offset. The end of the text counts as the last line. */
  lineOf(offset: number): number {
    const starts = this.lineStarts();
    // Most questions are about a place shortly behind the last one.
    let low = starts[this.lastLine] <= offset ? this.lastLine : 0;
    let high = starts[low + NEARBY_LINES] > offset ? low + NEARBY_LINES : starts.length;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    this.lastLine = low;
    return low + 1;
  }

  startOfLine(line: number): number {
    return this.lineStarts()[line - 1] ?? this.length;
  }

  /** Without its newline. */
  textOfLine(line: number): ByteString {
    const start = this.startOfLine(line);
    const end = this.startOfLine(line + 1);
    return this.text.slice(start, end > start && this.text[end - 1] === '\n' ? end - 1 : end);
  }

  // Built on demand, since search patterns need no line numbers.
  private lineStarts(): Int32Array {
    // A final newline begins no line.
    this.starts ??= lineStarts(this.text.slice(0, -1));
    return this.starts;
  }
}
