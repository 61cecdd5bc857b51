import { copyBytes, OVERRUN, viewOf } from '../formats/words.js';
import { compareBytes } from './compare.js';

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

  /** The source must go on for `OVERRUN` bytes. */
  put(source: DataView, start: number, end: number): void {
    this.reserve(end - start);
    copyBytes(source, start, end, this.view, this.length);
    this.length += end - start;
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
    if (this.length + size + OVERRUN <= this.block.length) return;
    this.flush();
    if (size + OVERRUN <= this.block.length) return;
    this.block = Buffer.allocUnsafeSlow(size + OVERRUN);
    this.view = viewOf(this.block);
  }
}
