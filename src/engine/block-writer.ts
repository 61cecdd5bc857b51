import { compareBytes, viewOf } from './compare.js';

const BLOCK_SIZE = 256 * 1024;

/** Gathers small pieces into blocks, for a consumer that is done with each block when it returns. */
export class BlockWriter {
  /** How many pieces `putUnlessRepeated` has left out. */
  repeats = 0;
  private block = Buffer.allocUnsafeSlow(BLOCK_SIZE);
  private view = viewOf(this.block);
  private length = 0;
  private lastSize = 0;

  constructor(private readonly consume: (block: Uint8Array) => void) {}

  putNumber(value: number): void {
    this.reserve(4);
    this.view.setUint32(this.length, value, true);
    this.length += 4;
  }

  put(source: DataView, start: number, end: number): void {
    this.reserve(end - start);
    // For pieces as short as a line, a loop beats the set-up of a native copy.
    const { view } = this;
    let at = this.length;
    let pos = start;
    for (; pos + 8 <= end; pos += 8, at += 8) {
      view.setInt32(at, source.getInt32(pos, true), true);
      view.setInt32(at + 4, source.getInt32(pos + 4, true), true);
    }
    for (; pos < end; pos++) view.setUint8(at++, source.getUint8(pos));
    this.length = at;
    this.lastSize = end - start;
  }

  /** The last piece is always still in the block, since a block is only passed on to make room for another. */
  putUnlessRepeated(source: DataView, start: number, end: number): void {
    const { view, length, lastSize } = this;
    if (end - start === lastSize && compareBytes(source, start, end, view, length - lastSize, length) === 0)
      this.repeats++;
    else this.put(source, start, end);
  }

  flush(): void {
    if (this.length > 0) this.consume(this.block.subarray(0, this.length));
    this.length = 0;
    this.lastSize = 0;
  }

  private reserve(size: number): void {
    if (this.length + size <= this.block.length) return;
    this.flush();
    if (size <= this.block.length) return;
    this.block = Buffer.allocUnsafeSlow(size);
    this.view = viewOf(this.block);
  }
}
