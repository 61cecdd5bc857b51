import type { ByteString } from '../tags/byte-string.js';
import { findByte, spells } from '../tags/primitives.js';
import { PADDING, Source, type StoredForm } from '../tags/source.js';
import { isUtf8, markedEncoding, toUtf8, unmarkedUtf16 } from './encoding.js';

const enum Byte {
  Newline = 0x0a,
  Return = 0x0d,
  Space = 0x20,
}

const UTF8_MARK = '\xef\xbb\xbf';
const FIRST_WIDE_MARK = 0xfe;
/** As much of a file as Git looks at to call it binary. */
const BINARY_SAMPLE = 8000;
/** Enough to get past a licence or a manual in comments. */
export const OPENING_SIZE = 32 * 1024;

/** A file's bytes, with `PADDING` spare bytes behind them. */
export interface RawFile {
  readonly bytes: Buffer;
  readonly length: number;
}

/** A file in the one form that scanners read, with `PADDING` zeros behind it. */
export interface DecodedBytes extends RawFile, StoredForm {
  readonly isBinary: boolean;
}

export function padded(content: Uint8Array): RawFile {
  const bytes = Buffer.allocUnsafe(content.length + PADDING);
  bytes.set(content);
  return { bytes, length: content.length };
}

/** Rewrites line ends as LF in place. Returns the new length, and adds each line's old start to `starts`. */
function unifyLineEnds(bytes: Buffer, length: number, starts: number[]): number {
  // Where there are newlines, a stray carriage return ends no line in any editor.
  const lineEnd = findByte(bytes, 0, length, Byte.Newline) < length ? Byte.Newline : Byte.Return;
  let kept = 0;
  for (let pos = 0; pos < length; pos++) {
    const byte = bytes[pos];
    if (byte === lineEnd) {
      bytes[kept++] = Byte.Newline;
      starts.push(pos + 1);
    } else if (byte !== Byte.Return || pos + 1 === length || bytes[pos + 1] !== Byte.Newline) bytes[kept++] = byte;
  }
  return kept;
}

/** The first step of decoding: a file in a wide or declared encoding becomes UTF-8. Any other is returned as it is. */
export function transcoded(raw: RawFile, declaredEncoding?: string): RawFile {
  const { bytes, length } = raw;
  // Every wide encoding shows in the first two bytes.
  if (!declaredEncoding && bytes[0] < FIRST_WIDE_MARK && bytes[0] !== 0 && bytes[1] !== 0) return raw;
  const stored = bytes.subarray(0, length);
  const encoding = markedEncoding(stored) ?? declaredEncoding ?? unmarkedUtf16(stored);
  return encoding && !isUtf8(encoding) ? padded(toUtf8(stored, encoding)) : raw;
}

/** The second step, in place: no byte-order mark, no zeros but those behind the text, and LF as the line end. */
export function unified(bytes: Buffer, length: number): DecodedBytes {
  const skipped = length >= UTF8_MARK.length && spells(bytes, 0, UTF8_MARK) ? UTF8_MARK.length : 0;
  if (skipped > 0) length = bytes.copy(bytes, 0, skipped, length);
  const firstZero = findByte(bytes, 0, length, 0);
  const isBinary = firstZero < Math.min(length, BINARY_SAMPLE);
  for (let pos = firstZero; pos < length; pos++) bytes[pos] ||= Byte.Space;
  const storedStarts = findByte(bytes, 0, length, Byte.Return) < length ? [0] : undefined;
  if (storedStarts) length = unifyLineEnds(bytes, length, storedStarts);
  for (let pos = length; pos < length + PADDING; pos++) bytes[pos] = 0;
  return { bytes, length, isBinary, skipped, storedStarts };
}

/** Brings a file as people save it into the one form that scanners read. May overwrite `raw`. */
export function decode(
  path: ByteString,
  raw: RawFile,
  declaredEncoding?: string,
): DecodedBytes & { readonly source: Source } {
  const { bytes, length } = transcoded(raw, declaredEncoding);
  const decoded = unified(bytes, length);
  return { ...decoded, source: new Source(path, decoded.bytes, decoded.length) };
}

/** The start of a file's text, to tell its language by. It leaves `raw` as it is. */
export function openingOf(raw: RawFile): ByteString {
  const { bytes, length } = transcoded({ bytes: raw.bytes, length: Math.min(raw.length, OPENING_SIZE) });
  const text = bytes.toString('latin1', spells(bytes, 0, UTF8_MARK) ? UTF8_MARK.length : 0, length);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** The text of a file that is not source code, however it was saved. */
export function decodeText(content: Uint8Array): ByteString {
  return decode('', padded(content)).source.text;
}

/** The lines of a list or option file, however it was saved. */
export function decodeLines(content: Uint8Array): ByteString[] {
  const lines = decodeText(content).split('\n');
  if (lines[lines.length - 1] === '') lines.pop();
  return lines;
}
