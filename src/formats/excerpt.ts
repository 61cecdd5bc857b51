import type { ByteString } from '../tags/byte-string.js';
import { MAX_FILE_SIZE } from '../tags/limits.js';
import { type ByteSet, constantSet, findAny, lastNewline } from '../tags/primitives.js';
import type { Source } from '../tags/source.js';
import { NONE, type Tag } from '../tags/tag.js';
import type { FormatOptions } from './format.js';
import { LineBuffer } from './line-buffer.js';

const enum Byte {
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
  const floor = Math.max(0, offset - SHORT_LINE);
  const newline = lastNewline(source.bytes, floor, offset);
  return newline >= floor || floor === 0 ? newline + 1 : source.startOfLine(source.lineOf(offset));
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

/** The bytes that end a pattern's line, or need a backslash. */
const specialWith = (delimiter: Byte): ByteSet =>
  constantSet((byte) => [Byte.Newline, Byte.Return, Byte.Backslash, delimiter].includes(byte));
const SPECIAL_FORWARD = specialWith(Byte.Slash);
const SPECIAL_BACKWARD = specialWith(Byte.Question);

/** Makes the vi search command that finds a tag's line. */
export class PatternWriter {
  private readonly delimiter: number;
  private readonly limit: number;
  private readonly special: ByteSet;
  private scratch: LineBuffer | undefined = undefined;

  constructor(options: FormatOptions) {
    this.delimiter = options.backward ? Byte.Question : Byte.Slash;
    this.limit = options.patternLimit || 2 * MAX_FILE_SIZE;
    this.special = options.backward ? SPECIAL_BACKWARD : SPECIAL_FORWARD;
  }

  render(source: Source, tag: Tag): ByteString {
    this.scratch ??= new LineBuffer(SHORT_LINE);
    this.scratch.length = 0;
    this.put(source, tag, this.scratch);
    return this.scratch.bytes.toString('latin1', 0, this.scratch.length);
  }

  put(source: Source, tag: Tag, out: LineBuffer): void {
    const { bytes } = source;
    const lineStart = lineStartOf(source, tag.offset);
    const start = Math.max(lineStart, tag.patternStart);
    const last = tag.patternEnd === NONE ? source.length : Math.max(start, Math.min(tag.patternEnd, source.length));
    out.putByte(this.delimiter);
    if (start === lineStart) out.putByte(Byte.Caret);
    else if (bytes[start] === Byte.Caret) out.putByte(Byte.Backslash);

    let copied = start;
    let cut = start + this.limit;
    let end = findAny(bytes, start, Math.min(cut, last), this.special);
    while (end < cut && end < last && bytes[end] > Byte.Return) {
      out.putRange(bytes, copied, end);
      out.putByte(Byte.Backslash);
      copied = end;
      // The limit counts the backslashes too.
      end = findAny(bytes, end + 1, Math.min(--cut, last), this.special);
    }
    const characterEnd = Math.min(last, end + MAX_CONTINUATION_BYTES);
    while (end < characterEnd && continuesCharacter(bytes[end])) end++;

    // Only at the end of a pattern is a dollar special.
    const endsInDollar = end > start && bytes[end - 1] === Byte.Dollar;
    out.putRange(bytes, copied, endsInDollar ? end - 1 : end);
    if (endsInDollar) out.put('\\$');
    if (bytes[end] === Byte.Newline && end !== tag.patternEnd) out.putByte(Byte.Dollar);
    out.putByte(this.delimiter);
  }
}
