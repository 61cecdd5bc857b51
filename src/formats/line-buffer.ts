import type { ByteString } from '../tags/byte-string.js';

/** V8 copies a batch of joined strings natively, which beats a loop over each, above all before that is compiled. */
const MAX_PENDING = 16 * 1024;
const FIRST_CAPACITY = 256 * 1024;
/** Untouched memory costs nothing, so up to this size the buffer grows in few, large steps. */
const LARGE_CAPACITY = 128 * 1024 * 1024;

/** Formatted output, as records of one or more whole lines, side by side in one buffer. */
export class LineBuffer {
  length = 0;
  /** Record `i` runs from `bounds[i]` to `bounds[i + 1]`. */
  bounds: Uint32Array<ArrayBuffer> = new Uint32Array(4096);
  count = 0;
  private buffer: Buffer<ArrayBuffer> = Buffer.allocUnsafeSlow(FIRST_CAPACITY);
  /** Lines that `length` and `bounds` count, but that `bytes` does not hold yet. */
  private pending: ByteString = '';

  /** Valid up to `length`. */
  get bytes(): Buffer<ArrayBuffer> {
    this.flush();
    return this.buffer;
  }

  putLine(text: ByteString): void {
    this.pending += `${text}\n`;
    this.length += text.length + 1;
    if (++this.count === this.bounds.length) {
      const bounds = new Uint32Array(this.count * 4);
      bounds.set(this.bounds);
      this.bounds = bounds;
    }
    this.bounds[this.count] = this.length;
    if (this.pending.length > MAX_PENDING) this.flush();
  }

  /** Makes one record of all from the given one on. */
  joinFrom(record: number): void {
    if (record === this.count) return;
    this.count = record + 1;
    this.bounds[this.count] = this.length;
  }

  /** Keeps only the first `count` records. */
  truncate(count: number): void {
    this.flush();
    this.count = count;
    this.length = this.bounds[count];
  }

  private flush(): void {
    const written = this.length - this.pending.length;
    const capacity = this.buffer.length;
    if (this.length > capacity) {
      const larger = Buffer.allocUnsafeSlow(Math.max(this.length, capacity * (capacity < LARGE_CAPACITY ? 8 : 2)));
      this.buffer.copy(larger, 0, 0, written);
      this.buffer = larger;
    }
    this.buffer.write(this.pending, written, 'latin1');
    this.pending = '';
  }
}
