import { UserError } from '../system/errors.js';
import { lazyModule } from '../system/lazy.js';
import { Lane, type LaneResult, type Workload } from './lane.js';
import { buffersOf } from './runs.js';

export const threads = lazyModule<typeof import('node:worker_threads')>('node:worker_threads');

/** A lane's result, or the message of a failure that ends the whole run. */
export type WorkerReply = LaneResult | { readonly fatal: string };

/** All that a worker thread does: it waits for a workload, takes its share, and replies. */
export function serveAsWorker(): void {
  const { parentPort, workerData } = threads();
  parentPort?.once('message', (workload: Workload) => {
    try {
      const lane = new Lane(workload, workerData as number);
      while (lane.tagNext());
      const result = lane.finish();
      parentPort.postMessage(result, buffersOf(result.runs));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      parentPort.postMessage({ fatal: error.message } satisfies WorkerReply);
    }
  });
}
