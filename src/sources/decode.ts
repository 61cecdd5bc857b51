import type { ByteString } from '../tags/byte-string.js';
import { PADDING, Source, type StoredForm } from '../tags/source.js';
import { isUtf8, markedEncoding, toUtf8, unmarkedUtf16 } from './encoding.js';

const enum Byte {
  Newline = 0x0a,
  Return = 0x0d,
  Space = 0x20,
}

const UTF8_MARK_LENGTH = 3;
const FIRST_MARK = 0xef;
/** As much of a file as Git looks at to call it binary. */
const BINARY_SAMPLE = 8000;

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
  const lineEnd = bytes.subarray(0, length).includes(Byte.Newline) ? Byte.Newline : Byte.Return;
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

/** Brings a file as people save it into the one form that scanners read. May overwrite `raw`. */
export function decodeBytes(raw: RawFile, declaredEncoding?: string): DecodedBytes {
  let { bytes, length } = raw;
  let skipped = 0;
  // Every mark and every wide encoding shows in the first two bytes.
  if (declaredEncoding || bytes[0] >= FIRST_MARK || bytes[0] === 0 || bytes[1] === 0) {
    const stored = bytes.subarray(0, length);
    const marked = markedEncoding(stored);
    const encoding = marked ?? declaredEncoding ?? unmarkedUtf16(stored);
    skipped = marked === 'UTF-8' ? UTF8_MARK_LENGTH : 0;
    if (encoding && !isUtf8(encoding)) ({ bytes, length } = padded(toUtf8(stored, encoding)));
    bytes = bytes.subarray(skipped);
    length -= skipped;
  }

  // What stands behind the text stops these searches.
  bytes[length] = 0;
  bytes[length + 1] = Byte.Return;
  const firstZero = bytes.indexOf(0);
  const starts = bytes.indexOf(Byte.Return) < length ? [0] : undefined;
  const isBinary = firstZero < Math.min(length, BINARY_SAMPLE);
  for (let pos = firstZero; pos < length; pos++) bytes[pos] ||= Byte.Space;
  if (starts) length = unifyLineEnds(bytes, length, starts);
  for (let pos = length; pos < length + PADDING; pos++) bytes[pos] = 0;
  return { bytes, length, isBinary, skipped, storedStarts: starts && new Int32Array(starts) };
}

export function decode(
  path: ByteString,
  raw: RawFile,
  declaredEncoding?: string,
): DecodedBytes & { readonly source: Source } {
  const decoded = decodeBytes(raw, declaredEncoding);
  return { ...decoded, source: new Source(path, decoded.bytes, decoded.length) };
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
