// The entry point of a worker thread.
import { parentPort, workerData } from 'node:worker_threads';
import { UserError } from '../system/errors.js';
import { Lane, type LaneResult, type Workload } from './lane.js';
import { buffersOf } from './runs.js';

/** A lane's result, or the message of a failure that ends the whole run. */
export type WorkerReply = LaneResult | { readonly fatal: string };

parentPort?.once('message', (workload: Workload) => {
  try {
    const lane = new Lane(workload, workerData as number);
    while (lane.tagNext());
    const result = lane.finish();
    parentPort?.postMessage(result, buffersOf(result.runs));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    parentPort?.postMessage({ fatal: error.message } satisfies WorkerReply);
  }
});
