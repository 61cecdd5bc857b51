// The root of the bundle that the working threads run. In one, running out of time or memory cannot harm the caller.
import { fileURLToPath } from 'node:url';
import { parentPort, workerData } from 'node:worker_threads';
import { lazyModule } from '../system/lazy.js';
import { InversionError } from './errors.js';
import type { Report, Task } from './protocol.js';
import { Mailbox } from './search/exchange.js';
import { Session } from './session.js';

const v8 = lazyModule<typeof import('node:v8')>('node:v8');

/** How far the search may run ahead of the caller. */
const MAX_UNREAD = 256;
const TICKS_PER_CHECK = 16;

class OutOfMemory extends Error {}

function reportOf(error: unknown): Report {
  if (error instanceof InversionError) return { kind: 'error', reason: error.reason, position: error.position };
  // A number, a text or a nesting that is too large for JavaScript.
  if (error instanceof OutOfMemory || error instanceof RangeError) return { kind: 'memory' };
  throw error;
}

export async function perform(task: Task, report: (message: Report) => void): Promise<void> {
  let ticks = 0;
  const tick = (): void => {
    if (++ticks % TICKS_PER_CHECK !== 0) return;
    if (v8().getHeapStatistics().used_heap_size > task.memory * 2 ** 20) throw new OutOfMemory();
  };
  const library = fileURLToPath(new URL('./haskell', import.meta.url));
  const exchange = task.mailbox && new Mailbox(task.mailbox, task.thread === 0);
  try {
    await new Session(task, { library, exchange, report, tick }).run();
    report({ kind: 'end' });
  } catch (error) {
    report(reportOf(error));
  }
}

export function serveAsWorker(): Promise<void> {
  const { task, unread } = workerData as { task: Task; unread: Int32Array };
  return perform(task, (message) => {
    if (message.kind === 'answer') Atomics.add(unread, 0, 1);
    parentPort?.postMessage(message);
    for (let count = Atomics.load(unread, 0); count > MAX_UNREAD; count = Atomics.load(unread, 0)) {
      Atomics.wait(unread, 0, count);
    }
  });
}
