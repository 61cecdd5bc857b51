import type { ByteString } from '../tags/byte-string.js';
import { runReporting } from './command.js';
import { COMMANDS } from './commands.js';
import type { Terminal } from './terminal.js';

/** Runs a command line and returns its exit status. */
export function main(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const named = COMMANDS.find(({ name }) => name === args[0]);
  return runReporting((named ?? COMMANDS[0]).module.run, named ? args.slice(1) : args, terminal);
}
