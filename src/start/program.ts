// The root of the bundle that the executable and its workers run.
import { main } from '../cli/main.js';
import { processTerminal } from '../cli/terminal.js';
import { exactArguments } from '../system/arguments.js';

export { serveAsWorker } from '../engine/worker.js';
export { compiler, tuneCompiler } from '../system/compiler.js';

export function runCommand(args: readonly string[]): Promise<number> {
  return main(exactArguments(args), processTerminal());
}
