import type { Worker } from 'node:worker_threads';
import { errorCode } from '../system/errors.js';
import { lazyModule, os } from '../system/lazy.js';
import { BudgetError, InversionError } from './errors.js';
import type { Answer, Options, Query, Report, Task } from './protocol.js';
import { newMailboxMemory } from './search/exchange.js';

const threads = lazyModule<typeof import('node:worker_threads')>('node:worker_threads');

export const DEFAULT_MEMORY = 1024;
/** Parsing, type checking and printing recur on the nesting of their input, and a list literal counts as nested. */
const STACK_MB = 256;
const YOUNG_GENERATION_MB = 48;
const MAX_TIMER_MS = 2 ** 31 - 1;

/** `unread` is one counter in shared memory: the answers that the caller has not taken yet. */
function startWorker(task: Task, unread: Int32Array, receive: (report: Report | Error) => void): Worker {
  const worker = new (threads().Worker)(new URL('./inversion-worker.cjs', import.meta.url), {
    workerData: { task, unread },
    // The worker watches its budget itself. V8's own limit is for a single step that takes far too much.
    resourceLimits: {
      stackSizeMb: STACK_MB,
      maxYoungGenerationSizeMb: YOUNG_GENERATION_MB,
      maxOldGenerationSizeMb: 2 * task.memory + 256,
    },
    execArgv: [],
  });
  worker.on('message', receive);
  worker.on('error', (error) => receive(errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? { kind: 'memory' } : error));
  return worker;
}

/** Runs a query on other threads, which end when the caller stops asking. */
export async function* answersTo(
  file: string,
  query: Query,
  options: Options,
  jobs?: number,
): AsyncGenerator<Answer, void> {
  const { timeout, memory = DEFAULT_MEMORY, onWarning } = options;
  if (!(memory > 0) || !((timeout ?? 1) > 0)) throw new TypeError('timeout and memory must be above 0');
  const count = query.kind === 'invert' && query.strategy === 'parallel' ? (jobs ?? os().availableParallelism()) : 1;
  const unread = new Int32Array(new SharedArrayBuffer(4));
  const mailbox = count > 1 ? newMailboxMemory() : undefined;
  const inbox: (Report | Error)[] = [];
  let wake = (): void => {};
  const receive = (report: Report | Error): void => {
    inbox.push(report);
    wake();
  };
  const workers = Array.from({ length: count }, (_, thread) =>
    startWorker({ file, query, thread, mailbox, memory: memory / count }, unread, receive),
  );
  const expire = (): void => receive(new BudgetError('time', `the time limit of ${timeout} s ran out`));
  const timer = timeout === undefined ? undefined : setTimeout(expire, Math.min(1000 * timeout, MAX_TIMER_MS)).unref();
  let undecided: string | undefined;
  try {
    for (let running = count; running > 0; ) {
      if (inbox.length === 0) {
        // Only a caller that waits for an answer keeps the process alive.
        for (const worker of workers) worker.ref();
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
        for (const worker of workers) worker.unref();
      }
      const report = inbox.shift() as Report | Error;
      if (report instanceof Error) throw report;
      if (report.kind === 'error') throw new InversionError(report.reason, report.position);
      if (report.kind === 'memory') throw new BudgetError('memory', `the memory limit of ${memory} MiB ran out`);
      if (report.kind === 'end') running--;
      else if (report.kind === 'warning') onWarning?.(report.message);
      else if (report.kind === 'undecided') undecided = report.reason;
      else if (report.kind === 'answer') {
        yield report.answer;
        Atomics.sub(unread, 0, 1);
        Atomics.notify(unread, 0);
      }
    }
    if (undecided) throw new BudgetError('solver', undecided);
  } finally {
    clearTimeout(timer);
    for (const worker of workers) void worker.terminate();
  }
}
