import type { SortOrder } from '../formats/format.js';
import { BlockWriter } from './block-writer.js';
import { type Comparison, compareBytes, compareFolded } from './compare.js';
import { Cursor } from './cursor.js';
import type { Run } from './runs.js';

/** Merges runs into one stream, a slice at a time. Sorted output loses its duplicate lines. */
export class Merger {
  /** The run with the least record. It mostly stays that, which then takes one comparison to know. */
  private leader: Cursor | undefined;
  private readonly heap: Cursor[];
  private readonly compareLines: Comparison | undefined;
  private readonly writer: BlockWriter;

  constructor(runs: readonly Run[], order: SortOrder, consume: (block: Uint8Array) => void) {
    this.compareLines = { input: undefined, bytes: compareBytes, foldcase: compareFolded }[order];
    this.writer = new BlockWriter(consume);
    this.heap = runs.map((run, rank) => new Cursor(run, rank)).filter((cursor) => cursor.advance());
    this.heap.sort((a, b) => this.compare(a, b));
    this.leader = this.heap.shift();
  }

  /** Writes up to `records` more. Returns false when all is written. */
  step(records: number): boolean {
    const { writer } = this;
    for (let i = 0; i < records && this.leader; i++) {
      const { view, start, end } = this.leader;
      if (this.compareLines) writer.putUnlessRepeated(view, start, end);
      else writer.put(view, start, end);
      this.leader = this.nextLeader(this.leader);
    }
    if (!this.leader) writer.flush();
    return this.leader !== undefined;
  }

  get duplicates(): number {
    return this.writer.repeats;
  }

  private nextLeader(leader: Cursor): Cursor | undefined {
    const { heap } = this;
    const goesOn = leader.advance();
    if (heap.length === 0) return goesOn ? leader : undefined;
    const rival = heap[0];
    if (goesOn && this.compare(leader, rival) <= 0) return leader;
    const moved = goesOn ? leader : (heap.pop() as Cursor);
    if (heap.length > 0) this.replaceTop(moved);
    return rival;
  }

  private replaceTop(moved: Cursor): void {
    const { heap } = this;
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
