import type { ByteString } from '../tags/byte-string.js';
import { copyBytes, copyText, OVERRUN, viewOf } from './words.js';

const NEWLINE = 0x0a;
/** V8 copies a batch of whole lines natively, which beats a call for each. */
const MAX_PENDING = 16 * 1024;
const FIRST_CAPACITY = 256 * 1024;
/** Untouched memory costs nothing, so up to this size the buffer grows in few, large steps. */
const LARGE_CAPACITY = 16 * 1024 * 1024;
const NO_BYTES = new Uint8Array(256);

/**
 * Formatted output, as records of one or more whole lines, side by side in one buffer. A line is either given whole,
 * or put together from pieces and then ended, which is quicker than joining strings.
 */
export class LineBuffer {
  length = 0;
  /** Record `i` runs from `bounds[i]` to `bounds[i + 1]`. */
  bounds: Uint32Array<ArrayBuffer> = new Uint32Array(4096);
  count = 0;
  private buffer: Buffer<ArrayBuffer> = Buffer.allocUnsafeSlow(FIRST_CAPACITY);
  private view = viewOf(this.buffer);
  /** Lines that `length` and `bounds` count, but that `bytes` does not hold yet. */
  private pending: ByteString = '';
  /** How far pieces may be written: nowhere while lines are pending. */
  private writable = FIRST_CAPACITY - OVERRUN;

  /** Valid up to `length`, with `OVERRUN` bytes to spare. */
  get bytes(): Buffer<ArrayBuffer> {
    this.reserve(0);
    return this.buffer;
  }

  putLine(text: ByteString): void {
    this.pending += `${text}\n`;
    this.writable = 0;
    this.length += text.length + 1;
    this.endRecord();
    if (this.pending.length > MAX_PENDING) this.makeRoom(0);
  }

  putByte(byte: number): void {
    this.reserve(1);
    this.buffer[this.length++] = byte;
  }

  put(text: ByteString): void {
    this.putUnless(NO_BYTES, text);
  }

  /** Puts nothing, and returns false, if the text has a byte that the table marks. */
  putUnless(marked: Uint8Array, text: ByteString): boolean {
    this.reserve(text.length);
    if (copyText(text, this.view, this.length, marked)) return false;
    this.length += text.length;
    return true;
  }

  /** The source must go on for `OVERRUN` bytes. */
  putRange(source: DataView, start: number, end: number): void {
    this.reserve(end - start);
    copyBytes(source, start, end, this.view, this.length);
    this.length += end - start;
  }

  /** Puts again what stands from `start` to `end`. */
  repeat(start: number, end: number): void {
    this.putRange(this.view, start, end);
  }

  endLine(): void {
    this.putByte(NEWLINE);
    this.endRecord();
  }

  /** Makes one record of all from the given one on. */
  joinFrom(record: number): void {
    if (record === this.count) return;
    this.count = record + 1;
    this.bounds[this.count] = this.length;
  }

  /** Keeps only the first `count` records. */
  truncate(count: number): void {
    this.reserve(0);
    this.count = count;
    this.length = this.bounds[count];
  }

  private endRecord(): void {
    if (++this.count === this.bounds.length) {
      const bounds = new Uint32Array(this.count * 4);
      bounds.set(this.bounds);
      this.bounds = bounds;
    }
    this.bounds[this.count] = this.length;
  }

  private reserve(size: number): void {
    if (this.length + size > this.writable) this.makeRoom(size);
  }

  private makeRoom(size: number): void {
    const written = this.length - this.pending.length;
    const capacity = this.buffer.length;
    const needed = this.length + size + OVERRUN;
    if (needed > capacity) {
      const larger = Buffer.allocUnsafeSlow(Math.max(needed, capacity * (capacity < LARGE_CAPACITY ? 24 : 2)));
      this.buffer.copy(larger, 0, 0, written);
      this.buffer = larger;
      this.view = viewOf(larger);
    }
    this.buffer.write(this.pending, written, 'latin1');
    this.pending = '';
    this.writable = this.buffer.length - OVERRUN;
  }
}
