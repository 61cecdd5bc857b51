import type { ByteString } from '../tags/byte-string.js';
import type { Source } from '../tags/source.js';
import { NONE, type Tag } from '../tags/tag.js';
import type { FormatOptions } from './format.js';
import type { LineBuffer } from './line-buffer.js';

const enum Byte {
  End = 0,
  Newline = 0x0a,
  Return = 0x0d,
  Dollar = 0x24,
  Slash = 0x2f,
  Question = 0x3f,
  Backslash = 0x5c,
  Caret = 0x5e,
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

/** The tag's line up to its `patternEnd`, cut after `limit` bytes (0 for none) at the end of a character. */
export function lineExcerpt(source: Source, offset: number, patternEnd: number, limit: number): ByteString {
  const { bytes } = source;
  const start = lineStartOf(source, offset);
  const cut = limit > 0 ? start + limit : source.length;
  const last = patternEnd === NONE ? source.length : patternEnd;
  let end = start;
  for (; end < last && bytes[end] !== Byte.Newline && bytes[end] !== Byte.Return; end++) {
    if (end >= cut && (end >= cut + MAX_CONTINUATION_BYTES || !continuesCharacter(bytes[end]))) break;
  }
  return source.text.slice(start, end);
}

/** Writes the vi search command that finds a tag's line. */
export class PatternWriter {
  private readonly delimiter: number;
  private readonly limit: number;
  /** The bytes that cannot simply be copied. */
  private readonly special = new Uint8Array(256);

  constructor(options: FormatOptions) {
    this.delimiter = options.backward ? Byte.Question : Byte.Slash;
    this.limit = options.patternLimit;
    for (const byte of [Byte.End, Byte.Newline, Byte.Return, Byte.Backslash, this.delimiter]) this.special[byte] = 1;
  }

  write(source: Source, tag: Tag, out: LineBuffer): void {
    const { bytes } = source;
    const { special, delimiter } = this;
    const last = tag.patternEnd === NONE ? source.length : tag.patternEnd;
    let pos = lineStartOf(source, tag.offset);
    const limit = this.limit > 0 ? this.limit : 2 * lineExcerpt(source, pos, NONE, 0).length;
    const target = out.reserve(limit + 16);
    let at = out.length;
    target[at++] = delimiter;
    target[at++] = Byte.Caret;
    const full = at + limit;
    for (; at < full && pos < last; pos++) {
      const byte = bytes[pos];
      if (special[byte] === 1) {
        if (byte !== Byte.Backslash && byte !== delimiter) break;
        target[at++] = Byte.Backslash;
      }
      target[at++] = byte;
    }
    for (let i = 0; i < MAX_CONTINUATION_BYTES && continuesCharacter(bytes[pos]); i++) target[at++] = bytes[pos++];
    // Only at the end of a pattern is a dollar special.
    if (target[at - 1] === Byte.Dollar) {
      target[at - 1] = Byte.Backslash;
      target[at++] = Byte.Dollar;
    }
    if (pos < last && bytes[pos] === Byte.Newline) target[at++] = Byte.Dollar;
    target[at++] = delimiter;
    out.length = at;
  }

  /** The pattern as text; `out` only lends its spare room. */
  render(source: Source, tag: Tag, out: LineBuffer): ByteString {
    const start = out.length;
    this.write(source, tag, out);
    const pattern = out.bytes.toString('latin1', start, out.length);
    out.length = start;
    return pattern;
  }
}
