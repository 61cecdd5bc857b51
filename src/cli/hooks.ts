import type { RunHooks } from '../engine/run.js';
import { messageLine, type Terminal } from './terminal.js';

/** How every command connects a run to the process. */
export function hooksFor(terminal: Terminal): RunHooks {
  return {
    writeOutput: (block) => terminal.write(block),
    outputDescriptor: terminal.outputDescriptor,
    notify: (message) => terminal.writeError(messageLine(message)),
  };
}
