import type { ByteString } from '../tags/byte-string.js';
import { copyBytes, copyText, OVERRUN } from '../tags/primitives.js';

const NEWLINE = 0x0a;

/** Formatted output. A line is put together from pieces and then ended, which is quicker than joining strings. */
export class LineBuffer {
  length = 0;
  /** Valid up to `length`. */
  bytes: Buffer;

  constructor(capacity = 64 * 1024) {
    this.bytes = Buffer.allocUnsafeSlow(capacity);
  }

  putLine(text: ByteString): void {
    this.put(text);
    this.endLine();
  }

  putByte(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  put(text: ByteString): void {
    this.reserve(text.length);
    copyText(text, this.bytes, this.length);
    this.length += text.length;
  }

  putRange(source: Uint8Array, start: number, end: number): void {
    this.reserve(end - start);
    copyBytes(source, start, end, this.bytes, this.length);
    this.length += end - start;
  }

  /** Puts again what stands from `start` to `end`. */
  repeat(start: number, end: number): void {
    this.putRange(this.bytes, start, end);
  }

  endLine(): void {
    this.putByte(NEWLINE);
  }

  private reserve(size: number): void {
    if (this.length + size + OVERRUN > this.bytes.length) this.grow(size);
  }

  private grow(size: number): void {
    const larger = Buffer.allocUnsafeSlow(2 * this.bytes.length + size + OVERRUN);
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }
}
