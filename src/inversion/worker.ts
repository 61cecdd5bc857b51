// The entry point of the threads that do the work. In one, running out of time or memory cannot harm the caller.
import { fileURLToPath } from 'node:url';
import { getHeapStatistics } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { InversionError } from './errors.js';
import type { Report, Task } from './protocol.js';
import { Session } from './session.js';

/** How far the search may run ahead of the caller. */
const MAX_UNREAD = 256;
const TICKS_PER_CHECK = 8;

class OutOfMemory extends Error {}

const task = workerData as Task;
const clock = { ticks: 0 };

function report(message: Report): void {
  const { unread } = task;
  if (message.kind === 'answer') Atomics.add(unread, 0, 1);
  parentPort?.postMessage(message);
  for (let count = Atomics.load(unread, 0); count > MAX_UNREAD; count = Atomics.load(unread, 0))
    Atomics.wait(unread, 0, count);
}

function tick(): void {
  if (++clock.ticks % TICKS_PER_CHECK === 0 && getHeapStatistics().used_heap_size > task.memory * 2 ** 20)
    throw new OutOfMemory();
}

function reportOf(error: unknown): Report {
  if (error instanceof InversionError) return { kind: 'error', reason: error.reason, position: error.position };
  // A number, a text or a nesting that is too large for JavaScript.
  if (error instanceof OutOfMemory || error instanceof RangeError) return { kind: 'memory' };
  throw error;
}

try {
  await new Session(task, { library: fileURLToPath(new URL('./haskell', import.meta.url)), report, tick }).run();
  report({ kind: 'end' });
} catch (error) {
  report(reportOf(error));
}
