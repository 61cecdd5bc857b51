import type { Worker } from 'node:worker_threads';
import { causeOf, UserError } from '../system/errors.js';
import { statOf } from '../system/files.js';
import { os } from '../system/lazy.js';
import { besideProgram } from '../system/program-files.js';
import { Pacer } from '../system/turn.js';
import type { ByteString } from '../tags/byte-string.js';
import { allModules } from './compiled/modules.js';
import { Lane, type LaneResult, type Workload } from './lane.js';
import { Turns, writeParts } from './merge.js';
import type { Plan } from './plan.js';
import type { Sorter } from './sorter.js';
import { type Merging, type MergingReply, type TaggingReply, threads, type WorkerData } from './worker.js';

/** A thread is worth starting for about this much source. */
const BYTES_PER_THREAD = 4 * 1024 * 1024;
/** And for this much if it takes the core on which V8 would have optimized the code meanwhile. */
const BYTES_PER_CROWDING_THREAD = 8 * 1024 * 1024;
/** A guess at the mean size, for use during the walk. After it, this many files are measured. */
const USUAL_FILE_SIZE = 8 * 1024;
const SAMPLE_SIZE = 100;
export const MAIN_LANE = 0;

interface Crash {
  readonly crash: string;
}

/** A worker, which answers each message once unless it dies. */
class Helper {
  private readonly waiting: ((reply: never) => void)[] = [];
  private readonly death: Promise<Crash>;
  isDead = false;

  constructor(readonly thread: Worker) {
    thread.on('message', (reply) => this.waiting.shift()?.(reply as never));
    this.death = new Promise<string>((resolve) => {
      thread.on('error', (error) => resolve(causeOf(error)));
      thread.once('exit', () => resolve('its thread ended early'));
    }).then((crash) => {
      this.isDead = true;
      return { crash };
    });
  }

  ask<Reply>(message: Workload | Merging): Promise<Reply | Crash> {
    this.thread.postMessage(message);
    return Promise.race([new Promise<Reply>((resolve) => this.waiting.push(resolve)), this.death]);
  }
}

/** Shares a job's files, and then its output, among the main thread and as many workers as the job's size repays. */
export class Pool {
  private readonly helpers: Helper[] = [];
  /** Those that have tagged their share. */
  private readonly ready: Helper[] = [];
  private isFull = false;
  private cores: number | undefined = undefined;

  /** Without a number of threads from the user, it may use all cores. */
  constructor(private readonly requestedThreads: number | undefined) {}

  get threads(): number {
    return this.helpers.length + 1;
  }

  /** Starts workers early, so that they are ready when the walk ends. */
  expect(files: number, meanSize: number = USUAL_FILE_SIZE): void {
    const bytes = files * meanSize;
    if (bytes < BYTES_PER_THREAD) return;
    this.cores ??= os().availableParallelism();
    const roomy = Math.min(
      this.requestedThreads ?? Math.max(this.cores - 1, 1),
      1 + Math.floor(bytes / BYTES_PER_THREAD),
    );
    const wanted = Math.min(files, roomy + bytes / BYTES_PER_CROWDING_THREAD, this.requestedThreads ?? this.cores);
    while (this.threads + 1 <= wanted && !this.isFull) this.startWorker();
  }

  /** Starts the rest of the workers that these files repay. */
  prepareFor(files: readonly ByteString[]): void {
    if (files.length < 2 || this.threads === (this.requestedThreads ?? this.cores)) return;
    const step = Math.ceil(files.length / SAMPLE_SIZE);
    let bytes = 0;
    for (let i = 0; i < files.length; i += step) bytes += statOf(files[i])?.size ?? 0;
    this.expect(files.length, bytes / Math.ceil(files.length / step));
  }

  /** Returns the workers' results. The main thread's lane stays open, for what surrounds the tags. */
  async tag(workload: Workload, lane: Lane, onProgress: (done: number) => void): Promise<LaneResult[]> {
    const { files, next } = workload;
    const replies = new Map(
      this.helpers.map((helper, i) => [
        i + 1,
        helper.ask<TaggingReply>(workload).then((reply) => [i + 1, reply] as const),
      ]),
    );
    const pacer = new Pacer();
    while (lane.tagNext()) {
      if (!pacer.isDue()) continue;
      onProgress(Math.min(Atomics.load(next, 0), files.length));
      await pacer.pause();
    }
    let missing = files.length - lane.taken;
    const results: LaneResult[] = [];
    if (missing > 0) lane.builder.seal();
    // A worker that started too late to take a file is not waited for.
    while (missing > 0 && replies.size > 0) {
      const [id, reply] = await Promise.race(replies.values());
      replies.delete(id);
      if ('fatal' in reply) throw new UserError(reply.fatal);
      if (!('crash' in reply)) this.ready.push(this.helpers[id - 1]);
      const result = 'crash' in reply ? redo(workload, id, reply.crash) : reply;
      results.push(result);
      missing -= result.taken;
    }
    return results;
  }

  /** Returns how many duplicate lines it dropped. Workers help if they have a descriptor to write to. */
  async write(
    plan: Plan,
    sorter: Sorter,
    write: (block: Uint8Array) => void,
    descriptor: number | undefined,
  ): Promise<number> {
    const turns = new Turns();
    const helpers =
      descriptor === undefined ? [] : this.ready.filter(({ isDead }) => !isDead).slice(0, plan.parts.length - 1);
    const failures = helpers.map(async (helper) => {
      const reply = await helper.ask<MergingReply>({ plan, turns: turns.slots, descriptor: descriptor as number });
      if (reply) turns.abandon();
      return reply && ('crash' in reply ? new Error(reply.crash) : Object.assign(new Error(reply.message), reply));
    });
    const pacer = new Pacer();
    try {
      for (const _ of writeParts(plan, turns, sorter, write)) if (pacer.isDue()) await pacer.pause();
      while (!turns.isAbandoned && !turns.await(plan.parts.length, 1)) if (pacer.isDue()) await pacer.pause();
      if (turns.isAbandoned) throw (await Promise.all(failures)).find(Boolean);
      return turns.duplicates;
    } catch (error) {
      // The descriptor must not be closed, and its number used again, while a worker may still write to it.
      turns.abandon();
      await Promise.all(failures);
      throw error;
    }
  }

  close(): void {
    for (const { thread } of this.helpers) void thread.terminate();
  }

  private startWorker(): void {
    const workerData: WorkerData = { lane: this.threads, modules: allModules() };
    try {
      // The files that hold its runs must outlive it.
      this.helpers.push(
        new Helper(new (threads().Worker)(besideProgram('worker.cjs'), { workerData, trackUnmanagedFds: false })),
      );
    } catch {
      // The system allows no more threads; those that there are do the work.
      this.isFull = true;
    }
  }
}

/** Tags again what a crashed worker had taken, all but the file on which it crashed. */
function redo(workload: Workload, id: number, cause: string): LaneResult {
  const lane = new Lane(workload, id);
  const culprit = workload.owners.lastIndexOf(id);
  if (culprit < 0) return lane.finish();
  for (let ordinal = 0; ordinal < culprit; ordinal++) if (workload.owners[ordinal] === id) lane.tag(ordinal);
  lane.report.notes.push({ ordinal: culprit, path: workload.files[culprit], skipped: 'failed', detail: cause });
  lane.taken++;
  return lane.finish();
}
