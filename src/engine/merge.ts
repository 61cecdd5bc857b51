import fs from 'node:fs';
import type { ByteString } from '../tags/byte-string.js';
import type { Part, Plan } from './plan.js';
import { keyOf } from './runs.js';
import type { Sorter } from './sorter.js';

const NEWLINE = 0x0a;

/** Makes parts of the output. */
export class Merger {
  private buffer: Buffer = Buffer.alloc(0);

  constructor(
    private readonly plan: Plan,
    private readonly sorter: Sorter,
  ) {}

  /** Hands the part's lines over in one or more blocks, once they are all ready. */
  blocksOf({ pieces, low, high }: Part): Uint8Array[] {
    const { plan, sorter } = this;
    const blocks: Buffer[] = [];
    const ends: number[] = [];
    // A single run may lie in the sorter's own memory.
    const isInPlace = plan.stores.length === 1 && 'bytes' in plan.stores[0];
    for (let i = 0; i < pieces.length; i += 3) {
      const piece = this.read(pieces[i], pieces[i + 1], pieces[i + 2]);
      const lines = piece.subarray(this.firstFrom(piece, low) ?? 0, this.firstFrom(piece, high));
      if (isInPlace) blocks.push(lines);
      else if (lines.length > 0) {
        sorter.add(lines);
        ends.push(sorter.length);
      }
    }
    if (isInPlace) return blocks;
    return [plan.order === 'input' ? sorter.unsorted() : sorter.sorted(plan.order === 'foldcase', ends)];
  }

  private read(run: number, start: number, end: number): Buffer {
    const store = this.plan.stores[run];
    const size = end - start;
    if ('bytes' in store) return Buffer.from(store.bytes.buffer, store.bytes.byteOffset + start, size);
    if (size > this.buffer.length) this.buffer = Buffer.allocUnsafeSlow(2 * size);
    for (let done = 0; done < size; ) {
      const count = fs.readSync(store.descriptor, this.buffer, done, size - done, store.position + start + done);
      if (count === 0) throw new Error('a temporary file was cut short');
      done += count;
    }
    return this.buffer.subarray(0, size);
  }

  /** The start of the first of the sorted lines whose key is not below the given one. */
  private firstFrom(lines: Buffer, key: ByteString | undefined): number | undefined {
    if (key === undefined) return undefined;
    let low = 0;
    let high = lines.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const start = middle === 0 ? 0 : lines.lastIndexOf(NEWLINE, middle - 1) + 1;
      const found = keyOf(lines, start, this.plan.order);
      if (found < key) low = start + found.length + 1;
      else high = start;
    }
    return low;
  }
}

const enum Slot {
  /** The next part to take, and the next to write. */
  Next,
  Turn,
  Duplicates,
  IsAbandoned,
  Count,
}

/** The shared memory through which threads take parts as they come, and write them in order. */
export class Turns {
  constructor(readonly slots = new Int32Array(new SharedArrayBuffer(4 * Slot.Count))) {}

  get duplicates(): number {
    return Atomics.load(this.slots, Slot.Duplicates);
  }

  get isAbandoned(): boolean {
    return Atomics.load(this.slots, Slot.IsAbandoned) !== 0;
  }

  take(): number {
    return Atomics.add(this.slots, Slot.Next, 1);
  }

  /** Returns whether all earlier parts are written. If not, it has waited for one of them, but not for long. */
  await(part: number, milliseconds: number): boolean {
    const turn = Atomics.load(this.slots, Slot.Turn);
    if (turn < part) Atomics.wait(this.slots, Slot.Turn, turn, milliseconds);
    return Atomics.load(this.slots, Slot.Turn) >= part;
  }

  pass(duplicates: number): void {
    Atomics.add(this.slots, Slot.Duplicates, duplicates);
    Atomics.add(this.slots, Slot.Turn, 1);
    Atomics.notify(this.slots, Slot.Turn);
  }

  abandon(): void {
    Atomics.store(this.slots, Slot.IsAbandoned, 1);
    Atomics.notify(this.slots, Slot.Turn);
  }
}

const WAIT_MS = 20;

/** Makes and writes parts until none is left. It yields after each, and while it waits, so that a thread can attend to signals. */
export function* writeParts(
  plan: Plan,
  turns: Turns,
  sorter: Sorter,
  write: (block: Uint8Array) => void,
): Generator<void> {
  const merger = new Merger(plan, sorter);
  for (let part = turns.take(); part < plan.parts.length && !turns.isAbandoned; part = turns.take()) {
    const { duplicates } = sorter;
    const blocks = merger.blocksOf(plan.parts[part]);
    while (!turns.await(part, WAIT_MS)) {
      if (turns.isAbandoned) return;
      yield;
    }
    for (const block of blocks) write(block);
    turns.pass(sorter.duplicates - duplicates);
    yield;
  }
}
