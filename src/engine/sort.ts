import type { LineBuffer } from '../formats/line-buffer.js';
import { viewOf } from '../formats/words.js';
import { type Comparison, compareBytes, compareFolded, FOLDED } from './compare.js';

/** Up to this many lines, comparing them is faster than distributing them. */
const FEW = 24;
const KEY_BYTES = 4;

/**
 * A most-significant-first radix sort of line numbers. Four bytes of each line at a time are cached beside its
 * number, so that most passes read memory in order and never touch the lines.
 */
class LineSorter {
  readonly order: Uint32Array<ArrayBuffer>;
  private readonly keys: Int32Array;
  private readonly spareOrder: Uint32Array;
  private readonly spareKeys: Int32Array;
  private readonly counts = new Int32Array(256);
  /** Triples of start, end and depth: ranges of `order` whose lines agree in their first `depth` bytes. */
  private readonly pending: number[] = [];
  private readonly view: DataView;
  private readonly bounds: Uint32Array;
  private readonly compare: Comparison;

  constructor(
    lines: LineBuffer,
    private readonly fold: boolean,
  ) {
    const { count } = lines;
    this.order = new Uint32Array(count);
    for (let i = 0; i < count; i++) this.order[i] = i;
    this.keys = new Int32Array(count);
    this.spareOrder = new Uint32Array(count);
    this.spareKeys = new Int32Array(count);
    this.view = viewOf(lines.bytes);
    this.bounds = lines.bounds;
    this.compare = fold ? compareFolded : compareBytes;
  }

  sort(): void {
    const { pending } = this;
    pending.push(0, this.order.length, 0);
    while (pending.length > 0) {
      const depth = pending.pop() as number;
      const end = pending.pop() as number;
      const start = pending.pop() as number;
      const anyLeft = depth % KEY_BYTES !== 0 || this.loadKeys(start, end, depth);
      if (end - start <= FEW) this.insertionSort(start, end, this.fold ? 0 : depth);
      else if (anyLeft) this.distribute(start, end, depth);
      else this.order.subarray(start, end).sort((a, b) => this.compareLines(a, b, 0));
    }
  }

  /** Returns false if all the lines end before `depth`. */
  private loadKeys(start: number, end: number, depth: number): boolean {
    const { order, keys, bounds, view, fold } = this;
    let anyLeft = false;
    for (let i = start; i < end; i++) {
      const pos = bounds[order[i]] + depth;
      const left = bounds[order[i] + 1] - 1 - pos;
      if (left > 0) anyLeft = true;
      keys[i] = left >= KEY_BYTES && !fold ? view.getInt32(pos) : this.keyByBytes(pos, left);
    }
    return anyLeft;
  }

  private keyByBytes(pos: number, left: number): number {
    let key = 0;
    for (let i = 0; i < KEY_BYTES; i++) {
      const byte = i < left ? this.view.getUint8(pos + i) : 0;
      key = (key << 8) | (this.fold ? FOLDED[byte] : byte);
    }
    return key;
  }

  // Each loop has a method of its own. Compiled in the middle of a first, long call, one method with them all would know
  // nothing of its later loops, and be thrown away again and again.
  private distribute(start: number, end: number, depth: number): void {
    const keyStart = depth - (depth % KEY_BYTES);
    const differing = this.differingBits(start, end);
    if (differing === 0) {
      this.pending.push(start, end, this.firstDifferingKey(start, end, keyStart + KEY_BYTES));
      return;
    }
    const byteIndex = Math.clz32(differing) >> 3;
    const shift = 24 - 8 * byteIndex;
    this.count(start, end, shift);
    this.placeBuckets(start, keyStart + byteIndex + 1);
    this.scatter(start, end, shift);
    this.order.set(this.spareOrder.subarray(start, end), start);
    this.keys.set(this.spareKeys.subarray(start, end), start);
    this.counts.fill(0);
  }

  /** Generated names share long beginnings, which one visit to each line can pass. */
  private firstDifferingKey(start: number, end: number, depth: number): number {
    const { order, bounds, view } = this;
    const model = bounds[order[start]];
    let agreed = bounds[order[start] + 1] - 1 - model;
    for (let i = end - 1; i > start && agreed > depth; i--) {
      const line = bounds[order[i]];
      const limit = Math.min(agreed, bounds[order[i] + 1] - 1 - line) - KEY_BYTES;
      agreed = depth;
      while (agreed <= limit && view.getInt32(line + agreed, true) === view.getInt32(model + agreed, true))
        agreed += KEY_BYTES;
    }
    return Math.max(agreed, depth);
  }

  private differingBits(start: number, end: number): number {
    const { keys } = this;
    let differing = 0;
    for (let i = start + 1; i < end; i++) differing |= keys[i] ^ keys[start];
    return differing;
  }

  private count(start: number, end: number, shift: number): void {
    const { keys, counts } = this;
    for (let i = start; i < end; i++) counts[(keys[i] >> shift) & 0xff]++;
  }

  /** Turns the counts into the places where the buckets begin, and queues the buckets. */
  private placeBuckets(start: number, depth: number): void {
    const { counts, pending } = this;
    for (let byte = 0, next = start; byte < 256; byte++) {
      const count = counts[byte];
      if (count > 1) pending.push(next, next + count, depth);
      counts[byte] = next;
      next += count;
    }
  }

  private scatter(start: number, end: number, shift: number): void {
    const { order, keys, spareOrder, spareKeys, counts } = this;
    for (let i = start; i < end; i++) {
      const place = counts[(keys[i] >> shift) & 0xff]++;
      spareOrder[place] = order[i];
      spareKeys[place] = keys[i];
    }
  }

  private insertionSort(start: number, end: number, agreed: number): void {
    const { order, keys } = this;
    for (let i = start + 1; i < end; i++) {
      const line = order[i];
      const key = keys[i];
      let place = i;
      for (; place > start; place--) {
        const before = keys[place - 1];
        if (before === key ? this.compareLines(order[place - 1], line, agreed) <= 0 : before >>> 0 < key >>> 0) break;
        order[place] = order[place - 1];
        keys[place] = before;
      }
      order[place] = line;
      keys[place] = key;
    }
  }

  /** The first `agreed` bytes are known to be the same. */
  private compareLines(a: number, b: number, agreed: number): number {
    const { view, bounds } = this;
    return this.compare(view, bounds[a] + agreed, bounds[a + 1], view, bounds[b] + agreed, bounds[b + 1]);
  }
}

/** The numbers of the buffer's lines, in sorted order. */
export function sortLines(lines: LineBuffer, fold: boolean): Uint32Array<ArrayBuffer> {
  const sorter = new LineSorter(lines, fold);
  sorter.sort();
  return sorter.order;
}
