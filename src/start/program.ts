// The root of the bundle that the executable and its workers run.
import { main } from '../cli/main.js';
import { processTerminal } from '../cli/terminal.js';
import { encodeUtf8 } from '../tags/byte-string.js';

export { serveAsWorker } from '../engine/worker.js';
export { tuneCompiler } from '../system/compiler.js';

export function runCommand(args: readonly string[]): Promise<number> {
  return main(args.map(encodeUtf8), processTerminal());
}
