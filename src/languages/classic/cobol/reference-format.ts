// Takes away the difference between the formats, and all that is not program text.
import { BLANK, Byte, byteSet, WORD } from '../../../scan/bytes.js';
import { forEachLine } from '../../../scan/line-rules.js';
import { skipBlanks, skipWhile } from '../../../scan/skip.js';
import { PADDING, Source } from '../../../tags/source.js';

export const enum Format {
  Fixed,
  /** Fixed, without the right margin. */
  Variable,
  Free,
}

export const NAME = byteSet('-', WORD);

/** Columns, from 0. */
const INDICATOR_COLUMN = 6;
const RIGHT_MARGIN = 72;
const TAB_WIDTH = 8;
/** How much of a file tells its format. */
const OPENING = 16 * 1024;

const FORMAT_DIRECTIVE =
  /^(?:>> *SOURCE|(?:\$|>>) *SET\b.*?SOURCE)[- ]*(?:FORMAT)?(?: +IS)?[ "'(]*(FREE|FIXED|VARIABLE|XOPEN|TERMINAL)/i;
const FORMATS: Readonly<Record<string, Format>> = { FIXED: Format.Fixed, VARIABLE: Format.Variable };
/** A sequence number, or a comment in the indicator column. */
const FIXED_LINE = /^(?:[\w ]{3}\d{3}|.{6}\*(?!>))/gm;
/** Text that runs across the indicator column. */
const FREE_LINE = /^(?![\w ]{3}\d{3}|\*(?!>)| *(?:>>|\$))[^\t\n]{6}[^-\s*/dD]/gm;

/** The format up to the first directive that sets one. */
export function likelyFormat(source: Source): Format {
  const [opening] = source.text.slice(0, OPENING).split(/>> *SOURCE|SOURCEFORMAT/i, 1);
  const count = (pattern: RegExp): number => opening.match(pattern)?.length ?? 0;
  return count(FREE_LINE) > count(FIXED_LINE) ? Format.Free : Format.Fixed;
}

/** The offset of a column of the line, or of the tab that spans it. */
function offsetOf(column: number, bytes: Uint8Array, start: number, end: number): number {
  for (let pos = start, width = 0; pos < end; pos++) {
    width += bytes[pos] === Byte.Tab ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
    if (width > column) return pos;
  }
  return end;
}

class Reader {
  readonly out: Buffer;
  /** Where the last word of the copied text ends. */
  private end = 0;

  constructor(
    private readonly source: Source,
    private format: Format,
  ) {
    this.out = Buffer.alloc(source.length + PADDING).fill(Byte.Space, 0, source.length);
  }

  line(start: number, end: number): void {
    const { bytes } = this.source;
    this.out[end] = bytes[end];
    const first = skipBlanks(bytes, start);
    if (this.directive(first, end)) return;
    const indicator = offsetOf(INDICATOR_COLUMN, bytes, start, end);
    if (this.format === Format.Free) {
      if (bytes[first] !== Byte.Star || (first !== start && first !== indicator)) this.copy(first, end);
      return;
    }
    const mark = bytes[indicator];
    if (indicator === end || mark === Byte.Star || mark === Byte.Slash) return;
    const limit = this.format === Format.Fixed ? offsetOf(RIGHT_MARGIN, bytes, start, end) : end;
    const text = skipBlanks(bytes, indicator + 1);
    if (this.directive(BLANK[mark] === 1 ? text : indicator, end)) return;
    this.copy(mark === Byte.Minus ? this.join(text, limit) : text, limit);
  }

  private directive(pos: number, end: number): boolean {
    const { text } = this.source;
    if (text[pos] !== '$' && !text.startsWith('>>', pos)) return false;
    const format = FORMAT_DIRECTIVE.exec(text.slice(pos, Math.min(end, pos + 2 * RIGHT_MARGIN)))?.[1];
    if (format) this.format = FORMATS[format.toUpperCase()] ?? Format.Free;
    return true;
  }

  /** Moves the rest of a word that a line break has split up to its start, and returns where the line goes on. */
  private join(pos: number, limit: number): number {
    const { bytes } = this.source;
    const end = Math.min(skipWhile(bytes, pos, NAME), limit);
    if (end <= pos || this.end === 0 || NAME[this.out[this.end - 1]] === 0) return pos;
    this.out.set(bytes.subarray(pos, end), this.end);
    this.end += end - pos;
    return end;
  }

  /** Copies up to a comment. The continuation of a literal opens with a quote, so each line stands for itself. */
  private copy(start: number, limit: number): void {
    const { bytes } = this.source;
    for (let pos = start, quote = 0; pos < limit; pos++) {
      const byte = bytes[pos];
      if (byte === quote) quote = 0;
      else if (quote === 0 && (byte === Byte.Quote || byte === Byte.DoubleQuote)) quote = byte;
      else if (quote === 0 && byte === Byte.Star && bytes[pos + 1] === Byte.Greater) return;
      this.out[pos] = byte;
      if (BLANK[byte] === 0) this.end = pos + 1;
    }
  }
}

/** A copy of the source, with the same offsets, in which all else is blank. */
export function programText(source: Source, format: Format): Source {
  const reader = new Reader(source, format);
  forEachLine(source, (start, end) => reader.line(start, end));
  return new Source(source.path, reader.out, source.length);
}
