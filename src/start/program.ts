// The root of the bundle that the executable runs.
import { main } from '../cli/main.js';
import { processTerminal } from '../cli/terminal.js';
import { exactArguments } from '../system/arguments.js';

export function runCommand(args: readonly string[]): Promise<number> {
  return main(exactArguments(args), processTerminal());
}
