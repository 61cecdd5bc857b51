import type { ByteString } from '../tags/byte-string.js';

const NEWLINE = 0x0a;
const FIRST_CAPACITY = 256 * 1024;
/** Untouched memory costs nothing, so up to this size the buffer grows in few, large steps. */
const LARGE_CAPACITY = 128 * 1024 * 1024;

/** Formatted output, as records of one or more whole lines, side by side in one buffer. */
export class LineBuffer {
  bytes: Buffer<ArrayBuffer> = Buffer.allocUnsafeSlow(FIRST_CAPACITY);
  length = 0;
  /** Record `i` runs from `bounds[i]` to `bounds[i + 1]`. */
  bounds: Uint32Array<ArrayBuffer> = new Uint32Array(4096);
  count = 0;

  /** Makes room for `size` more bytes, and returns the buffer to write them to. */
  reserve(size: number): Buffer {
    if (this.length + size > this.bytes.length) this.grow(this.length + size);
    return this.bytes;
  }

  put(text: ByteString): void {
    const bytes = this.reserve(text.length);
    let at = this.length;
    for (let i = 0; i < text.length; i++) bytes[at++] = text.charCodeAt(i);
    this.length = at;
  }

  putByte(byte: number): void {
    this.reserve(1)[this.length++] = byte;
  }

  putBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
  }

  putLine(text: ByteString): void {
    this.length += this.reserve(text.length).write(text, this.length, 'latin1');
    this.endLine();
  }

  endLine(): void {
    this.putByte(NEWLINE);
    if (++this.count === this.bounds.length) {
      const bounds = new Uint32Array(this.count * 4);
      bounds.set(this.bounds);
      this.bounds = bounds;
    }
    this.bounds[this.count] = this.length;
  }

  /** Makes one record of all from the given one on. */
  joinFrom(record: number): void {
    if (record === this.count) return;
    this.count = record + 1;
    this.bounds[this.count] = this.length;
  }

  /** Keeps only the first `count` records. */
  truncate(count: number): void {
    this.count = count;
    this.length = this.bounds[count];
  }

  private grow(needed: number): void {
    const { length } = this.bytes;
    const bytes = Buffer.allocUnsafeSlow(Math.max(needed, length * (length < LARGE_CAPACITY ? 8 : 2)));
    this.bytes.copy(bytes, 0, 0, this.length);
    this.bytes = bytes;
  }
}
