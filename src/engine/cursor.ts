import fs from 'node:fs';
import { OVERRUN, viewOf } from '../formats/words.js';
import type { MemoryRun, Run } from './runs.js';

/** On disk, a record stands behind its length and its ordinal. */
const RECORD_HEADER = 8;
const READ_SIZE = 256 * 1024;
const LOOK_AHEAD = 64;

/** The current record of a run. One class for both sorts of run keeps the merge loop monomorphic. */
export class Cursor {
  view: DataView;
  start = 0;
  end = 0;
  ordinal = 0;
  /** Kept only so that the compiler does not drop the reads. */
  touched = 0;
  private readonly memory: MemoryRun | undefined;
  private readonly descriptor: number;
  private bytes: Uint8Array;
  /** The next record in memory, or the next byte on disk. */
  private position = 0;
  private filled = 0;

  constructor(
    run: Run,
    /** Breaks ties in input order. */
    readonly rank: number,
  ) {
    this.memory = 'bytes' in run ? run : undefined;
    this.descriptor = 'descriptor' in run ? run.descriptor : -1;
    this.bytes = this.memory?.bytes ?? Buffer.allocUnsafeSlow(READ_SIZE + OVERRUN);
    this.view = viewOf(this.bytes);
  }

  advance(): boolean {
    const { memory } = this;
    if (!memory) return this.advanceOnDisk();
    if (this.position === memory.order.length) return false;
    if (this.position % LOOK_AHEAD === 0) this.lookAhead(memory);
    const record = memory.order[this.position++];
    this.start = memory.bounds[record];
    this.end = memory.bounds[record + 1];
    if (memory.ordinals.length > 0) this.ordinal = memory.ordinals[record];
    return true;
  }

  /** Records lie all over the buffer. Touched together, they come into the cache side by side and not one by one. */
  private lookAhead({ order, bounds, bytes }: MemoryRun): void {
    const end = Math.min(this.position + LOOK_AHEAD, order.length);
    let sum = 0;
    for (let i = this.position; i < end; i++) {
      const first = bounds[order[i]];
      const last = bounds[order[i] + 1] - 1;
      sum += bytes[first] + bytes[(first + last) >>> 1] + bytes[last];
    }
    this.touched = sum;
  }

  private advanceOnDisk(): boolean {
    if (this.end + RECORD_HEADER > this.filled && !this.refill(RECORD_HEADER)) return false;
    const size = RECORD_HEADER + this.view.getUint32(this.end, true);
    if (this.end + size > this.filled && !this.refill(size)) throw new Error('a temporary file was cut short');
    this.ordinal = this.view.getUint32(this.end + 4, true);
    this.start = this.end + RECORD_HEADER;
    this.end += size;
    return true;
  }

  /** Moves the unread bytes to the front, and reads until there are `needed` of them. */
  private refill(needed: number): boolean {
    const unread = this.bytes.subarray(this.end, this.filled);
    if (needed + OVERRUN > this.bytes.length) {
      this.bytes = Buffer.allocUnsafeSlow(needed + OVERRUN);
      this.view = viewOf(this.bytes);
    }
    this.bytes.set(unread);
    this.end = 0;
    for (this.filled = unread.length; this.filled < needed; ) {
      const count = fs.readSync(
        this.descriptor,
        this.bytes,
        this.filled,
        this.bytes.length - OVERRUN - this.filled,
        this.position,
      );
      if (count === 0) return false;
      this.position += count;
      this.filled += count;
    }
    return true;
  }
}
