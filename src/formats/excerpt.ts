import type { ByteString } from '../tags/byte-string.js';
import type { Source } from '../tags/source.js';
import { NONE, type Tag } from '../tags/tag.js';
import type { FormatOptions } from './format.js';

const enum Byte {
  Newline = 0x0a,
  Return = 0x0d,
  Dollar = 0x24,
  Backslash = 0x5c,
}

/** Further into a line than this, asking the line index is cheaper than walking back. */
const SHORT_LINE = 256;
const MAX_CONTINUATION_BYTES = 3;

const continuesCharacter = (byte: number): boolean => (byte & 0xc0) === 0x80;

function lineStartOf(source: Source, offset: number): number {
  const { bytes } = source;
  const floor = Math.max(0, offset - SHORT_LINE);
  for (let pos = offset; pos > floor; pos--) if (bytes[pos - 1] === Byte.Newline) return pos;
  return floor === 0 ? 0 : source.startOfLine(source.lineOf(offset));
}

/** Where the text is cut after `limit` bytes, at the end of a character. */
function cutAt(text: ByteString, limit: number): number {
  let end = limit;
  while (end < limit + MAX_CONTINUATION_BYTES && end < text.length && continuesCharacter(text.charCodeAt(end))) end++;
  return end;
}

/** The line around an offset, up to `patternEnd`, and no longer than needed to cut it after `limit` bytes. */
function lineText(source: Source, start: number, patternEnd: number, limit: number): ByteString {
  const last = patternEnd === NONE ? source.length : patternEnd;
  const text = source.text.slice(start, limit > 0 ? Math.min(last, start + limit + MAX_CONTINUATION_BYTES) : last);
  const newline = text.indexOf('\n');
  return newline < 0 ? text : text.slice(0, newline);
}

/** The tag's line up to its `patternEnd`, cut after `limit` bytes (0 for none) at the end of a character. */
export function lineExcerpt(source: Source, offset: number, patternEnd: number, limit: number): ByteString {
  const [text] = lineText(source, lineStartOf(source, offset), patternEnd, limit).split('\r', 1);
  return limit > 0 ? text.slice(0, cutAt(text, limit)) : text;
}

/** Makes the vi search command that finds a tag's line. */
export class PatternWriter {
  private readonly delimiter: string;
  private readonly opening: string;
  private readonly anchoredClosing: string;
  private readonly limit: number;
  private readonly special: RegExp;

  constructor(options: FormatOptions) {
    this.delimiter = options.backward ? '?' : '/';
    this.opening = `${this.delimiter}^`;
    this.anchoredClosing = `$${this.delimiter}`;
    this.limit = options.patternLimit;
    this.special = options.backward ? /[?\\$\r]/ : /[/\\$\r]/;
  }

  render(source: Source, tag: Tag): ByteString {
    const { limit } = this;
    const lineStart = lineStartOf(source, tag.offset);
    const start = Math.max(lineStart, tag.patternStart);
    const opening = start === lineStart ? this.opening : this.delimiter;
    const line = lineText(source, start, tag.patternEnd, limit);
    const isWhole = source.bytes[start + line.length] === Byte.Newline && start + line.length !== tag.patternEnd;
    if ((limit === 0 || line.length <= limit) && !this.special.test(line)) {
      return opening + line + (isWhole ? this.anchoredClosing : this.delimiter);
    }
    return opening + (start > lineStart && line[0] === '^' ? '\\' : '') + this.escaped(line, isWhole);
  }

  /** The limit counts the backslashes too. */
  private escaped(line: ByteString, isWhole: boolean): ByteString {
    const delimiter = this.delimiter.charCodeAt(0);
    const limit = this.limit || Number.POSITIVE_INFINITY;
    let pattern = '';
    let copied = 0;
    let pos = 0;
    for (let length = 0; pos < line.length && length < limit; pos++, length++) {
      const byte = line.charCodeAt(pos);
      if (byte === Byte.Return) break;
      if (byte !== Byte.Backslash && byte !== delimiter) continue;
      pattern += `${line.slice(copied, pos)}\\`;
      copied = pos;
      length++;
    }
    const end = cutAt(line, pos);
    // Only at the end of a pattern is a dollar special.
    pattern += line.charCodeAt(end - 1) === Byte.Dollar ? `${line.slice(copied, end - 1)}\\$` : line.slice(copied, end);
    return pattern + (isWhole && end === line.length ? this.anchoredClosing : this.delimiter);
  }
}
