// The entry of the compiled module `sort`, which does without checks of indexes.
import { commonLength, copyBytes, findNewline, lineStarts, textOf } from '../tags/primitives.js';
import { compareBytes, compareFolded } from './compare.js';
import { LineSorter } from './radix-sort.js';

/** Where the counts of the output go. */
export const enum Tally {
  Bytes,
  Duplicates,
  Count,
}

/** Copies lines that come in order, but for duplicates. */
class Output {
  private length = 0;
  private lastSize = 0;
  private duplicates = 0;

  constructor(
    private readonly source: Buffer,
    private readonly target: Buffer,
  ) {}

  put(start: number, end: number): void {
    const { source, target, length } = this;
    const size = end - start;
    if (size === this.lastSize && commonLength(source, start, target, length - size, size) === size) this.duplicates++;
    else {
      copyBytes(source, start, end, target, length);
      this.length += size;
      this.lastSize = size;
    }
  }

  count(tally: Int32Array): void {
    tally[Tally.Bytes] = this.length;
    tally[Tally.Duplicates] = this.duplicates;
  }
}

/** What is left of a sorted stretch of lines. The first of them runs from `start` to `end`. */
class Cursor {
  end: number;

  constructor(
    private readonly text: string,
    public start: number,
    private readonly limit: number,
  ) {
    this.end = findNewline(text, start) + 1;
  }

  advance(): boolean {
    this.start = this.end;
    if (this.start >= this.limit) return false;
    this.end = findNewline(this.text, this.start) + 1;
    return true;
  }
}

/** A heap of cursors, with the least line on top. */
class Tournament {
  constructor(
    private readonly bytes: Buffer,
    private readonly fold: boolean,
    private readonly heap: Cursor[],
  ) {
    heap.sort((a, b) => this.compare(a, b));
  }

  /** Passes on the lines of the least cursor for as long as it stays the least. Returns false when none is left. */
  play(output: Output): boolean {
    const { heap } = this;
    const leader = heap[0];
    const rival = heap.length > 2 && this.compare(heap[2], heap[1]) < 0 ? 2 : 1;
    let goesOn: boolean;
    do {
      output.put(leader.start, leader.end);
      goesOn = leader.advance();
    } while (goesOn && (rival >= heap.length || this.compare(leader, heap[rival]) <= 0));
    if (goesOn) {
      heap[0] = heap[rival];
      this.sink(leader, rival);
      return true;
    }
    const last = heap.pop() as Cursor;
    if (heap.length > 0) this.sink(last, 0);
    return heap.length > 0;
  }

  private sink(moved: Cursor, place: number): void {
    const { heap } = this;
    for (let child = 2 * place + 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && this.compare(heap[child + 1], heap[child]) < 0) child++;
      if (this.compare(moved, heap[child]) <= 0) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = moved;
  }

  private compare(a: Cursor, b: Cursor): number {
    const { bytes } = this;
    if (this.fold) return compareFolded(bytes, a.start, a.end, bytes, b.start, b.end);
    return compareBytes(bytes, a.start, a.end, bytes, b.start, b.end);
  }
}

/**
 * Writes the first `length` bytes, which are whole lines, to `out` in order and without duplicates. If they are
 * stretches that are each sorted and not empty, `ends` has the end of each, and otherwise no items.
 */
export function sortLines(
  bytes: Buffer,
  length: number,
  ends: Int32Array,
  fold: boolean,
  out: Buffer,
  tally: Int32Array,
): void {
  const text = textOf(bytes, length);
  const output = new Output(bytes, out);
  if (ends.length > 0) {
    const cursors: Cursor[] = [];
    for (let i = 0; i < ends.length; i++) cursors.push(new Cursor(text, i > 0 ? ends[i - 1] : 0, ends[i]));
    const tournament = new Tournament(bytes, fold, cursors);
    while (tournament.play(output));
  } else {
    const bounds = lineStarts(text);
    const sorter = new LineSorter(bytes, bounds, fold);
    sorter.sort();
    const { order } = sorter;
    for (let i = 0; i < order.length; i++) output.put(bounds[order[i]], bounds[order[i] + 1]);
  }
  output.count(tally);
}
