import type { ByteString } from '../tags/byte-string.js';
import { PADDING, Source } from '../tags/source.js';
import { isUtf8, markedEncoding, toUtf8, unmarkedUtf16 } from './encoding.js';

const enum Byte {
  Newline = 0x0a,
  Return = 0x0d,
  Space = 0x20,
}

const UTF8_MARK_LENGTH = 3;
/** As much of a file as Git looks at to call it binary. */
const BINARY_SAMPLE = 8000;

/** A file's bytes, with `PADDING` spare bytes behind them. */
export interface RawFile {
  readonly bytes: Buffer;
  readonly length: number;
}

export interface DecodedFile {
  readonly source: Source;
  readonly isBinary: boolean;
  /** Where a line starts in the stored file; for a file in another encoding, in its UTF-8 form. */
  storedLineStart(line: number): number;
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
export function decode(path: ByteString, raw: RawFile, declaredEncoding?: string): DecodedFile {
  const stored = raw.bytes.subarray(0, raw.length);
  const marked = markedEncoding(stored);
  const encoding = marked ?? declaredEncoding ?? unmarkedUtf16(stored);
  const skipped = marked === 'UTF-8' ? UTF8_MARK_LENGTH : 0;
  let { bytes, length } = encoding && !isUtf8(encoding) ? padded(toUtf8(stored, encoding)) : raw;
  if (skipped > 0) {
    bytes = bytes.subarray(skipped);
    length -= skipped;
  }

  bytes.fill(0, length, length + PADDING);
  let source = new Source(path, bytes, length);
  const firstZero = source.text.indexOf('\0');
  const starts = source.text.includes('\r') ? [0] : undefined;
  if (firstZero >= 0) for (let pos = firstZero; pos < length; pos++) bytes[pos] ||= Byte.Space;
  if (starts) length = unifyLineEnds(bytes, length, starts);
  if (starts || firstZero >= 0) source = new Source(path, bytes.fill(0, length, length + PADDING), length);

  return {
    source,
    isBinary: firstZero >= 0 && firstZero < BINARY_SAMPLE,
    storedLineStart: (line) => skipped + (starts ? starts[line - 1] : source.startOfLine(line)),
  };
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
