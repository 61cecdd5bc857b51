// A run is a sequence of records in output order. A record is one line; in input order it is all the lines of a file.
import fs from 'node:fs';
import path from 'node:path';
import type { SortOrder } from '../formats/format.js';
import { LineBuffer } from '../formats/line-buffer.js';
import { causeOf, UserError } from '../system/errors.js';
import { writeAll } from '../system/files.js';
import { os } from '../system/lazy.js';
import { encodeUtf8 } from '../tags/byte-string.js';
import { BlockWriter } from './block-writer.js';
import { Cursor } from './cursor.js';
import { sortLines } from './sort.js';

/** Its buffers move between threads without a copy. */
export interface MemoryRun {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly bounds: Uint32Array<ArrayBuffer>;
  /** The numbers of the records, in order. */
  readonly order: Uint32Array<ArrayBuffer>;
  /** In input order, each record's place. */
  readonly ordinals: readonly number[];
}

/** Records, each behind its length and ordinal, in a file that has no name and so cannot be left behind. */
export interface DiskRun {
  readonly descriptor: number;
}

export type Run = MemoryRun | DiskRun;

export function buffersOf(runs: readonly Run[]): ArrayBuffer[] {
  return runs.flatMap((run) => ('bytes' in run ? [run.bytes.buffer, run.bounds.buffer, run.order.buffer] : []));
}

export function closeRuns(runs: readonly Run[]): void {
  for (const run of runs) if ('descriptor' in run) fs.closeSync(run.descriptor);
}

function spill(run: MemoryRun): DiskRun {
  const file = path.join(os().tmpdir(), `tagsmith-${process.pid}-${Math.random().toString(36).slice(2)}`);
  try {
    const descriptor = fs.openSync(file, 'wx+', 0o600);
    fs.unlinkSync(file);
    const writer = new BlockWriter((block) => writeAll(descriptor, block));
    for (const cursor = new Cursor(run, 0); cursor.advance(); ) {
      writer.putNumber(cursor.end - cursor.start);
      writer.putNumber(cursor.ordinal);
      writer.put(cursor.view, cursor.start, cursor.end);
    }
    writer.flush();
    return { descriptor };
  } catch (error) {
    throw new UserError(`cannot write a temporary file in "${encodeUtf8(os().tmpdir())}": ${causeOf(error)}`);
  }
}

/** Collects one thread's lines into runs, and moves them to disk whenever they pass the budget. */
export class RunBuilder {
  readonly lines = new LineBuffer();
  private ordinals: number[] = [];
  private readonly runs: Run[] = [];

  constructor(
    private readonly order: SortOrder,
    private readonly budget: number,
  ) {}

  /** Takes the lines written since the last call. Ordinals must not decrease. */
  commit(ordinal: number): void {
    const { lines } = this;
    if (this.order === 'input' && lines.count > this.ordinals.length) {
      lines.joinFrom(this.ordinals.length);
      this.ordinals.push(ordinal);
    }
    if (lines.length <= this.budget) return;
    this.runs.push(spill(this.currentRun()));
    lines.truncate(0);
    this.ordinals = [];
  }

  finish(): Run[] {
    return this.lines.count > 0 ? [...this.runs, this.currentRun()] : this.runs;
  }

  private currentRun(): MemoryRun {
    const { lines, ordinals } = this;
    const order =
      this.order === 'input' ? Uint32Array.from(ordinals.keys()) : sortLines(lines, this.order === 'foldcase');
    return { bytes: lines.bytes, bounds: lines.bounds, order, ordinals };
  }
}
