import type { Worker } from 'node:worker_threads';
import { causeOf, UserError } from '../system/errors.js';
import { statOf } from '../system/files.js';
import { os } from '../system/lazy.js';
import { nextTurn } from '../system/turn.js';
import type { ByteString } from '../tags/byte-string.js';
import { Lane, type LaneResult, type Workload } from './lane.js';
import { threads, type WorkerReply } from './worker.js';

/** A thread is worth starting, and warming up, for about this much source. */
const BYTES_PER_THREAD = 4 * 1024 * 1024;
/** And for this much if it takes the core on which another thread's code would have been compiled meanwhile. */
const BYTES_PER_CROWDING_THREAD = 50 * 1024 * 1024;
/** A guess at the mean size, for use during the walk. After it, this many files are measured. */
const USUAL_FILE_SIZE = 8 * 1024;
const SAMPLE_SIZE = 400;
/** How long the main thread scans before it lets signals and the progress display have a turn. */
const SLICE_MS = 50;
const MAIN_LANE = 0;

type Ending = WorkerReply | { readonly crash: string };

/** Shares a job's files among the main thread and as many workers as the job's size repays. */
export class Pool {
  private readonly workers: { readonly thread: Worker; readonly ending: Promise<Ending> }[] = [];
  private isFull = false;
  private cores: number | undefined = undefined;

  /** Without a number of threads from the user, it may use all cores. */
  constructor(private readonly requestedThreads: number | undefined) {}

  get threads(): number {
    return this.workers.length + 1;
  }

  /** Starts workers early, so that they are ready when the walk ends. */
  expect(files: number, meanSize: number = USUAL_FILE_SIZE): void {
    const bytes = files * meanSize;
    if (bytes < BYTES_PER_THREAD) return;
    this.cores ??= os().availableParallelism();
    const roomy = Math.min(
      this.requestedThreads ?? Math.ceil(this.cores / 2),
      1 + Math.floor(bytes / BYTES_PER_THREAD),
    );
    const wanted = Math.min(files, roomy + bytes / BYTES_PER_CROWDING_THREAD, this.requestedThreads ?? this.cores);
    while (this.threads + 1 <= wanted && !this.isFull) this.startWorker();
  }

  /** Starts the rest of the workers that these files repay. */
  prepareFor(files: readonly ByteString[]): void {
    if (files.length < 2) return;
    const step = Math.ceil(files.length / SAMPLE_SIZE);
    let bytes = 0;
    for (let i = 0; i < files.length; i += step) bytes += statOf(files[i])?.size ?? 0;
    this.expect(files.length, bytes / Math.ceil(files.length / step));
  }

  async run(workload: Workload, onProgress: (done: number) => void): Promise<LaneResult[]> {
    const { files, next } = workload;
    for (const { thread } of this.workers) thread.postMessage(workload);
    const lane = new Lane(workload, MAIN_LANE);
    let pause = Date.now() + SLICE_MS;
    while (lane.tagNext()) {
      if (Date.now() < pause) continue;
      onProgress(Math.min(Atomics.load(next, 0), files.length));
      await nextTurn();
      pause = Date.now() + SLICE_MS;
    }
    const results = [lane.finish()];
    let missing = files.length - lane.taken;
    // A worker that started too late to take a file is not waited for.
    const endings = new Map(this.workers.map(({ ending }, i) => [i + 1, ending.then((end) => [i + 1, end] as const)]));
    while (missing > 0 && endings.size > 0) {
      const [id, ending] = await Promise.race(endings.values());
      endings.delete(id);
      if ('fatal' in ending) throw new UserError(ending.fatal);
      const result = 'crash' in ending ? redo(workload, id, ending.crash) : ending;
      results.push(result);
      missing -= result.taken;
    }
    return results;
  }

  close(): void {
    for (const { thread } of this.workers) void thread.terminate();
  }

  private startWorker(): void {
    let thread: Worker;
    try {
      thread = new (threads().Worker)(new URL('./worker.cjs', import.meta.url), {
        workerData: this.workers.length + 1,
        // The files that hold its runs must outlive it.
        trackUnmanagedFds: false,
      });
    } catch {
      // The system allows no more threads; those that there are do the work.
      this.isFull = true;
      return;
    }
    const ending = new Promise<Ending>((resolve) => {
      thread.once('message', resolve);
      thread.on('error', (error) => resolve({ crash: causeOf(error) }));
      thread.once('exit', () => resolve({ crash: 'its thread ended early' }));
    });
    this.workers.push({ thread, ending });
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
