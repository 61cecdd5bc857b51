import { causeOf, errorCode, UserError } from '../system/errors.js';
import { writeAll } from '../system/files.js';
import { lazyModule } from '../system/lazy.js';
import { adoptModules, type CompiledModules } from './compiled/modules.js';
import { Lane, type LaneResult, type Workload } from './lane.js';
import { Turns, writeParts } from './merge.js';
import type { Plan } from './plan.js';

export const threads = lazyModule<typeof import('node:worker_threads')>('node:worker_threads');

export interface WorkerData {
  readonly lane: number;
  readonly modules: CompiledModules;
}

/** A worker is sent a workload, and then perhaps this. */
export interface Merging {
  readonly plan: Plan;
  readonly turns: Turns['slots'];
  readonly descriptor: number;
}

/** A lane's result, or the message of a failure that ends the whole run. */
export type TaggingReply = LaneResult | { readonly fatal: string };
/** Why the worker could not write. */
export type MergingReply = { readonly message: string; readonly code: string | undefined } | undefined;

function tag(lane: Lane): TaggingReply {
  try {
    while (lane.tagNext());
    return lane.finish();
  } catch (error) {
    if (error instanceof UserError) return { fatal: error.message };
    throw error;
  }
}

function merge(lane: Lane, { plan, turns: slots, descriptor }: Merging): MergingReply {
  const turns = new Turns(slots);
  try {
    for (const _ of writeParts(plan, turns, lane.builder.sorter, (block) => writeAll(descriptor, block)));
    return undefined;
  } catch (error) {
    turns.abandon();
    return { message: causeOf(error), code: errorCode(error) };
  }
}

/** All that a worker thread does: it takes its share of the files, and then of the output. */
export function serveAsWorker(): void {
  const { parentPort, workerData } = threads();
  const { lane: id, modules } = workerData as WorkerData;
  adoptModules(modules);
  let lane: Lane | undefined;
  parentPort?.on('message', (message: Workload | Merging) => {
    if ('plan' in message) parentPort.postMessage(merge(lane as Lane, message));
    else {
      lane = new Lane(message, id);
      parentPort.postMessage(tag(lane));
    }
  });
}
