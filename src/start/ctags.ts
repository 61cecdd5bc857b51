// The root of a smaller bundle for the ctags command, which editors start on every save, and for workers.
import { runReporting } from '../cli/command.js';
import { run } from '../cli/ctags/command.js';
import { processTerminal } from '../cli/terminal.js';
import { exactArguments } from '../system/arguments.js';

export { serveAsWorker } from '../engine/worker.js';

export function runCommand(args: readonly string[]): Promise<number> {
  return runReporting(run, exactArguments(args).slice(1), processTerminal());
}
