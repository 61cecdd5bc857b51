import { commonLength, wordAt } from '../tags/primitives.js';
import { compareBytes, compareFolded, FOLDED } from './compare.js';

/** Up to this many lines, comparing them is faster than distributing them. */
const FEW = 24;
const KEY_BYTES = 4;
/** Flipping it makes keys compare as if they had no sign. */
const SIGN = 1 << 31;

/**
 * A most-significant-first radix sort of line numbers. Four bytes of each line at a time are cached beside its
 * number, so that most passes read memory in order and never touch the lines.
 */
export class LineSorter {
  readonly order: Int32Array;
  private readonly keys: Int32Array;
  private readonly spareOrder: Int32Array;
  private readonly spareKeys: Int32Array;
  private readonly counts = new Int32Array(256);
  /** Triples of start, end and depth: ranges of `order` whose lines agree in their first `depth` bytes. */
  private readonly pending: number[] = [];

  /** Line `i` runs from `bounds[i]` to `bounds[i + 1]`. */
  constructor(
    private readonly bytes: Uint8Array,
    private readonly bounds: Int32Array,
    private readonly fold: boolean,
  ) {
    const count = bounds.length - 1;
    this.order = new Int32Array(count);
    for (let i = 0; i < count; i++) this.order[i] = i;
    this.keys = new Int32Array(count);
    this.spareOrder = new Int32Array(count);
    this.spareKeys = new Int32Array(count);
  }

  sort(): void {
    const { pending } = this;
    pending.push(0, this.order.length, 0);
    while (pending.length > 0) {
      const depth = pending.pop() as number;
      const end = pending.pop() as number;
      this.sortRange(pending.pop() as number, end, depth);
    }
  }

  private sortRange(start: number, end: number, depth: number): void {
    const anyLeft = depth % KEY_BYTES !== 0 || this.loadKeys(start, end, depth);
    if (end - start <= FEW) this.insertionSort(start, end, this.fold ? 0 : depth);
    else if (anyLeft) this.distribute(start, end, depth);
    else this.sortAlike(start, end);
  }

  /** Returns false if all the lines end before `depth`. */
  private loadKeys(start: number, end: number, depth: number): boolean {
    const { order, keys, bounds, bytes, fold } = this;
    let anyLeft = false;
    for (let i = start; i < end; i++) {
      const pos = bounds[order[i]] + depth;
      const left = bounds[order[i] + 1] - 1 - pos;
      if (left > 0) anyLeft = true;
      keys[i] = left >= KEY_BYTES && !fold ? wordAt(bytes, pos) : this.keyByBytes(pos, left);
    }
    return anyLeft;
  }

  private keyByBytes(pos: number, left: number): number {
    let key = 0;
    for (let i = 0; i < KEY_BYTES; i++) {
      const byte = i < left ? this.bytes[pos + i] : 0;
      key = (key << 8) | (this.fold ? FOLDED[byte] : byte);
    }
    return key;
  }

  private distribute(start: number, end: number, depth: number): void {
    const { order, keys, spareOrder, spareKeys, counts } = this;
    const keyStart = depth - (depth % KEY_BYTES);
    let differing = 0;
    for (let i = start + 1; i < end; i++) differing |= keys[i] ^ keys[start];
    if (differing === 0) {
      this.pending.push(start, end, this.firstDifferingKey(start, end, keyStart + KEY_BYTES));
      return;
    }
    const byteIndex = Math.clz32(differing) >> 3;
    const shift = 24 - 8 * byteIndex;
    let least = 0xff;
    let greatest = 0;
    for (let i = start; i < end; i++) {
      const byte = (keys[i] >> shift) & 0xff;
      counts[byte]++;
      least = Math.min(least, byte);
      greatest = Math.max(greatest, byte);
    }
    this.placeBuckets(start, least, greatest, keyStart + byteIndex + 1);
    for (let i = start; i < end; i++) {
      const place = counts[(keys[i] >> shift) & 0xff]++;
      spareOrder[place] = order[i];
      spareKeys[place] = keys[i];
    }
    for (let i = start; i < end; i++) {
      order[i] = spareOrder[i];
      keys[i] = spareKeys[i];
    }
    for (let byte = least; byte <= greatest; byte++) counts[byte] = 0;
  }

  /** Generated names share long beginnings, which one visit to each line can pass. */
  private firstDifferingKey(start: number, end: number, depth: number): number {
    const { order, bounds, bytes } = this;
    const model = bounds[order[start]] + depth;
    let further = bounds[order[start] + 1] - 1 - model;
    for (let i = end - 1; i > start && further >= KEY_BYTES; i--) {
      const line = bounds[order[i]] + depth;
      further = commonLength(bytes, line, bytes, model, Math.min(further, bounds[order[i] + 1] - 1 - line));
    }
    return further < KEY_BYTES ? depth : depth + further - (further % KEY_BYTES);
  }

  /** Turns the counts into the places where the buckets begin, and queues the buckets. */
  private placeBuckets(start: number, least: number, greatest: number, depth: number): void {
    const { counts, pending } = this;
    for (let byte = least, next = start; byte <= greatest; byte++) {
      const count = counts[byte];
      if (count > 1) pending.push(next, next + count, depth);
      counts[byte] = next;
      next += count;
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
        if (before === key ? this.compareLines(order[place - 1], line, agreed) <= 0 : (before ^ SIGN) < (key ^ SIGN))
          break;
        order[place] = order[place - 1];
        keys[place] = before;
      }
      order[place] = line;
      keys[place] = key;
    }
  }

  /** For lines that differ in nothing but case. */
  private sortAlike(start: number, end: number): void {
    const lines: number[] = [];
    for (let i = start; i < end; i++) lines.push(this.order[i]);
    lines.sort((a, b) => this.compareLines(a, b, 0));
    for (let i = start; i < end; i++) this.order[i] = lines[i - start];
  }

  /** The first `agreed` bytes are known to be the same, as far as the lines go. */
  private compareLines(a: number, b: number, agreed: number): number {
    const { bytes, bounds } = this;
    if (this.fold) return compareFolded(bytes, bounds[a], bounds[a + 1], bytes, bounds[b], bounds[b + 1]);
    return compareBytes(bytes, bounds[a] + agreed, bounds[a + 1], bytes, bounds[b] + agreed, bounds[b + 1]);
  }
}
