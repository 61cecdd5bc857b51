// A run is some of a job's lines, in output order.
import fs from 'node:fs';
import type { SortOrder } from '../formats/format.js';
import { causeOf, UserError } from '../system/errors.js';
import { writeAll } from '../system/files.js';
import { os } from '../system/lazy.js';
import { path } from '../system/paths.js';
import { type ByteString, encodeUtf8 } from '../tags/byte-string.js';
import { copyInto, type Sorter } from './sorter.js';

const MiB = 1024 * 1024;
const NEWLINE = 0x0a;
const LEAST_SPACING = 8 * 1024;
const MARKS_PER_RUN = 1024;
/** A mark's key is a copy of its line, so marks stand at least this many of their lengths apart. */
const SPACING_PER_KEY = 32;

/** Where a run's bytes are, for any thread: in shared memory, or in a file that has no name and so cannot be left behind. */
export type Store = { readonly bytes: Uint8Array } | { readonly descriptor: number; readonly position: number };

export interface Run {
  readonly store: Store;
  readonly size: number;
  /** Starts of lines, from 0: in input order those of each file, and otherwise some at even distances. */
  readonly marks: number[];
  /** For each mark, the file's ordinal or else the line's `keyOf`. */
  readonly keys: (number | ByteString)[];
}

export interface RunSizes {
  /** Runs begin small, since a small sort stays in the processor's cache, and grow so that they stay few. */
  readonly first: number;
  readonly largest: number;
  /** How much of them may stay in memory. */
  readonly kept: number;
}

/** For each of so many threads. */
export function runSizes(threads: number): RunSizes {
  return { first: MiB, largest: Math.max(8 * MiB, (32 * MiB) / Math.max(threads, 2)), kept: (112 * MiB) / threads };
}

/** A string that compares as the line at `start` sorts, but for case if that is folded. */
export function keyOf(bytes: Buffer, start: number, order: SortOrder): ByteString {
  const line = bytes.toString('latin1', start, bytes.indexOf(NEWLINE, start));
  return order === 'foldcase' ? line.replace(/[a-z]+/g, (letters) => letters.toUpperCase()) : line;
}

export function closeRuns(runs: readonly Run[]): void {
  for (const { store } of runs) if ('descriptor' in store && store.position === 0) fs.closeSync(store.descriptor);
}

/** Collects one thread's lines into runs, and moves them to disk once too many are in memory. */
export class RunBuilder {
  private readonly runs: Run[] = [];
  private marks: number[] = [];
  private keys: Run['keys'] = [];
  private total = 0;
  private limit: number;
  private file: { readonly descriptor: number; size: number } | undefined = undefined;

  constructor(
    private readonly order: SortOrder,
    private readonly sizes: RunSizes,
    readonly sorter: Sorter,
  ) {
    this.limit = sizes.first;
  }

  /** Takes whole lines. Their ordinal is their place in input order. */
  add(lines: Uint8Array, ordinal: number): void {
    const { sorter } = this;
    while (lines.length > 0) {
      const room = this.limit - sorter.length;
      const end = lines.length <= room ? lines.length : lines.indexOf(NEWLINE, room) + 1 || lines.length;
      if (this.order === 'input') {
        this.marks.push(sorter.length);
        this.keys.push(ordinal);
      }
      sorter.add(end === lines.length ? lines : lines.subarray(0, end));
      if (end < room) return;
      this.seal();
      lines = lines.subarray(end);
    }
  }

  /** Hands over the runs so far. If they will be merged with no others, a single one is not even copied. */
  finish(areAll = false): Run[] {
    this.seal(areAll && this.runs.length === 0);
    return this.runs.splice(0);
  }

  /** Ends the current run. */
  seal(isOnly = false): void {
    const { order, sizes, sorter, marks, keys } = this;
    if (sorter.length === 0) return;
    const bytes = order === 'input' ? sorter.unsorted() : sorter.sorted(order === 'foldcase');
    const spacing = Math.max(LEAST_SPACING, Math.floor(bytes.length / MARKS_PER_RUN));
    for (let mark = 0; order !== 'input' && !isOnly && mark < bytes.length; ) {
      const key = keyOf(bytes, mark, order);
      marks.push(mark);
      keys.push(key);
      mark = bytes.indexOf(NEWLINE, mark + Math.max(spacing, SPACING_PER_KEY * key.length)) + 1 || bytes.length;
    }
    this.total += bytes.length;
    this.limit = Math.floor(Math.min(sizes.largest, Math.max(sizes.first, this.total / 4)));
    this.runs.push({ store: isOnly ? { bytes } : this.store(bytes), size: bytes.length, marks, keys });
    this.marks = [];
    this.keys = [];
  }

  private store(lines: Buffer): Store {
    if (this.total <= this.sizes.kept) {
      const bytes = Buffer.from(new SharedArrayBuffer(lines.length));
      copyInto(bytes, 0, lines);
      return { bytes };
    }
    try {
      this.file ??= { descriptor: openNamelessFile(), size: 0 };
      const { descriptor, size: position } = this.file;
      writeAll(descriptor, lines, position);
      this.file.size += lines.length;
      return { descriptor, position };
    } catch (error) {
      throw new UserError(`cannot write a temporary file in "${encodeUtf8(os().tmpdir())}": ${causeOf(error)}`);
    }
  }
}

function openNamelessFile(): number {
  const file = path.join(os().tmpdir(), `tagsmith-${process.pid}-${Math.random().toString(36).slice(2)}`);
  const descriptor = fs.openSync(file, 'wx+', 0o600);
  fs.unlinkSync(file);
  return descriptor;
}
