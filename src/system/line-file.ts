import fs from 'node:fs';
import type { ByteString } from '../tags/byte-string.js';
import { native } from './files.js';

const NEWLINE = 0x0a;
const FIRST_READ = 4096;
/** Small enough for a block's string to stay in the young generation. */
const TEXT_BLOCK = 64 * 1024;

/** Whole lines; only the last of a file may lack its newline. The bytes are valid until the next block is asked for. */
export interface Block {
  readonly bytes: Buffer;
  readonly offset: number;
}

/** A file of lines that may be far larger than memory. It stays the same file even if it is replaced meanwhile. */
export class LineFile {
  readonly size: number;
  private readonly descriptor: number = -1;

  /** A subclass that holds the lines in memory gives their size, and nothing is opened. */
  constructor(
    readonly path: ByteString,
    sizeInMemory?: number,
  ) {
    this.size = sizeInMemory ?? 0;
    if (sizeInMemory !== undefined) return;
    this.descriptor = fs.openSync(native(path), fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0));
    const stats = fs.fstatSync(this.descriptor);
    this.size = stats.size;
    if (stats.isFile()) return;
    this.close();
    throw new Error('it is not a regular file');
  }

  close(): void {
    if (this.descriptor >= 0) fs.closeSync(this.descriptor);
  }

  /** Fewer at the end of the file. */
  bytesAt(offset: number, count: number): Buffer {
    const bytes = Buffer.allocUnsafe(count);
    return bytes.subarray(0, fs.readSync(this.descriptor, bytes, 0, count, offset));
  }

  /** Reads little at first, since a look-up needs only a few lines. */
  *blocks(from = 0, largest = TEXT_BLOCK): Generator<Block> {
    let buffer = Buffer.allocUnsafe(FIRST_READ);
    for (let offset = from; offset < this.size; ) {
      const count = fs.readSync(this.descriptor, buffer, 0, buffer.length, offset);
      if (count === 0) return;
      const length = offset + count >= this.size ? count : buffer.lastIndexOf(NEWLINE, count - 1) + 1;
      if (length > 0) yield { bytes: buffer.subarray(0, length), offset };
      offset += length;
      if (length === 0 || buffer.length < largest) buffer = Buffer.allocUnsafe(buffer.length * 4);
    }
  }

  /** The first line that begins at or behind an offset. */
  lineFrom(offset: number): { readonly text: ByteString; readonly offset: number } | undefined {
    let skipping = offset > 0;
    for (const block of this.blocks(Math.max(0, offset - 1))) {
      const start = skipping ? block.bytes.indexOf(NEWLINE) + 1 || block.bytes.length : 0;
      skipping = false;
      if (start === block.bytes.length) continue;
      const end = block.bytes.indexOf(NEWLINE, start);
      return { text: block.bytes.toString('latin1', start, end < 0 ? undefined : end), offset: block.offset + start };
    }
    return undefined;
  }
}

/** Each line without its end, LF or CRLF, and with its offset. */
export function* linesOf(blocks: Iterable<Block>): Generator<readonly [text: ByteString, offset: number]> {
  for (const { bytes, offset } of blocks) {
    const text = bytes.toString('latin1');
    for (let start = 0; start < text.length; ) {
      const newline = text.indexOf('\n', start);
      const end = newline < 0 ? text.length : newline;
      yield [text.slice(start, text.charCodeAt(end - 1) === 0x0d ? end - 1 : end), offset + start];
      start = end + 1;
    }
  }
}

/** Only those lines that hold the text, each as a block. */
export function* blocksHolding(blocks: Iterable<Block>, text: ByteString): Generator<Block> {
  const needle = Buffer.from(text, 'latin1');
  for (const { bytes, offset } of blocks) {
    for (let found = bytes.indexOf(needle); found >= 0; ) {
      const start = bytes.lastIndexOf(NEWLINE, found) + 1;
      const end = bytes.indexOf(NEWLINE, found) + 1 || bytes.length;
      yield { bytes: bytes.subarray(start, end), offset: offset + start };
      found = bytes.indexOf(needle, end);
    }
  }
}
