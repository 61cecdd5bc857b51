import { OVERRUN } from '../tags/primitives.js';
import { type Exported, type Instance, MAX_MEMORY } from './compiled/instance.js';
import { sortLines, Tally } from './sort.js';

/** Each line takes 20 bytes more to sort, so this much fits in the module's memory however short its lines are. */
const LARGEST_COMPILED = 40 * 1024 * 1024;
const LONG = 16 * 1024;
const FIRST_CAPACITY = 64 * 1024;

type SortInstance = Instance<{ sortLines: Exported<typeof sortLines> }>;

/** Gathers lines and sorts them, again and again in the same memory, since fresh memory is slow. */
export class Sorter {
  length = 0;
  /** How many lines the sorts so far have dropped. */
  duplicates = 0;
  private input: Buffer = Buffer.alloc(0);
  private output: Buffer = Buffer.alloc(0);
  /** Where the module's free memory begins, and with it the input. */
  private readonly base: number;

  /** Without an instance, the JavaScript sorts. */
  constructor(private instance?: SortInstance | undefined) {
    this.base = instance?.exports.heapTop() ?? 0;
  }

  add(lines: Uint8Array): void {
    const needed = this.length + lines.length + OVERRUN;
    if (needed > this.input.length) this.makeRoom(Math.max(FIRST_CAPACITY, needed + (needed >>> 2)));
    if (lines.length < LONG) this.input.set(lines, this.length);
    else copyInto(this.input, this.length, lines);
    this.length += lines.length;
  }

  /** Empties it. Like that of `sorted`, the result is valid until the next call. */
  unsorted(): Buffer {
    const lines = this.input.subarray(0, this.length);
    this.length = 0;
    return lines;
  }

  /** If the lines are stretches that are sorted already, `ends` has the end of each, and they are merged. */
  sorted(fold: boolean, ends: readonly number[] = []): Buffer {
    const { instance, length } = this;
    this.length = 0;
    if (length === 0) return Buffer.alloc(0);
    if (!instance) {
      if (this.output.length < this.input.length) this.output = Buffer.allocUnsafeSlow(this.input.length);
      const tally = new Int32Array(Tally.Count);
      sortLines(this.input, length, new Int32Array(ends), fold, this.output, tally);
      this.duplicates += tally[Tally.Duplicates];
      return this.output.subarray(0, tally[Tally.Bytes]);
    }
    const capacity = this.input.length;
    const input = this.claim(instance, capacity);
    const tally = instance.newArray(Tally.Count, 4);
    const output = instance.newArray(length + OVERRUN);
    const stretches = instance.newArray(ends.length, 4);
    instance.words().set(ends, stretches / 4);
    instance.exports.sortLines(input, length, stretches, Number(fold), output, tally);
    this.duplicates += instance.item(tally, Tally.Duplicates);
    this.input = instance.memory().subarray(input, input + capacity);
    return instance.memory().subarray(output, output + instance.item(tally, Tally.Bytes));
  }

  private makeRoom(capacity: number): void {
    if (this.instance && capacity <= LARGEST_COMPILED) {
      const input = this.claim(this.instance, capacity);
      this.input = this.instance.memory().subarray(input, input + capacity);
      return;
    }
    const larger = Buffer.allocUnsafeSlow(capacity);
    this.input.copy(larger, 0, 0, this.length);
    this.input = larger;
    this.instance = undefined;
  }

  /** The input always has the same address, so its contents stay. */
  private claim(instance: SortInstance, capacity: number): number {
    instance.exports.rewind(this.base, MAX_MEMORY);
    return instance.newArray(capacity);
  }
}

/** `set` copies shared memory a byte or a word at a time, where `fill` takes the system's fast way. */
export function copyInto(target: Buffer, at: number, bytes: Uint8Array): void {
  if (bytes.length > 0) target.fill(bytes, at, at + bytes.length);
}
