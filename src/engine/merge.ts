import fs from 'node:fs';
import type { SortOrder } from '../formats/format.js';
import { OVERRUN, viewOf } from '../formats/words.js';
import { BlockWriter } from './block-writer.js';
import { type Comparison, compareBytes, compareFolded } from './compare.js';
import { type MemoryRun, RECORD_HEADER, type Run } from './runs.js';

const READ_SIZE = 256 * 1024;
const LOOK_AHEAD = 64;

/** The current record of a run. One class for both sorts of run keeps the merge loop monomorphic. */
class Cursor {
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

/** Merges runs into one stream, a slice at a time. Sorted output loses its duplicate lines. */
export class Merger {
  private readonly heap: Cursor[];
  private readonly compareLines: Comparison | undefined;
  private readonly writer: BlockWriter;

  constructor(runs: readonly Run[], order: SortOrder, consume: (block: Uint8Array) => void) {
    this.compareLines = { input: undefined, bytes: compareBytes, foldcase: compareFolded }[order];
    this.writer = new BlockWriter(consume);
    this.heap = runs.map((run, rank) => new Cursor(run, rank)).filter((cursor) => cursor.advance());
    this.heap.sort((a, b) => this.compare(a, b));
  }

  /** Writes up to `records` more. Returns false when all is written. */
  step(records: number): boolean {
    const { heap, writer } = this;
    for (let i = 0; i < records && heap.length > 0; i++) {
      const { view, start, end } = heap[0];
      if (this.compareLines) writer.putUnlessRepeated(view, start, end);
      else writer.put(view, start, end);
      if (!heap[0].advance()) {
        const last = heap.pop() as Cursor;
        if (heap.length === 0) break;
        heap[0] = last;
      }
      this.siftDown();
    }
    if (heap.length === 0) writer.flush();
    return heap.length > 0;
  }

  get duplicates(): number {
    return this.writer.repeats;
  }

  private siftDown(): void {
    const { heap } = this;
    const moved = heap[0];
    let place = 0;
    for (let child = 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && this.compare(heap[child + 1], heap[child]) < 0) child++;
      if (this.compare(moved, heap[child]) <= 0) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = moved;
  }

  private compare(a: Cursor, b: Cursor): number {
    if (this.compareLines) return this.compareLines(a.view, a.start, a.end, b.view, b.start, b.end);
    return a.ordinal - b.ordinal || a.rank - b.rank;
  }
}
