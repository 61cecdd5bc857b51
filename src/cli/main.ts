import { causeOf, errorCode, isSystemError, UserError } from '../system/errors.js';
import type { ByteString } from '../tags/byte-string.js';
import { Exit } from './command.js';
import { COMMANDS } from './commands.js';
import { messageLine, type Terminal } from './terminal.js';

/** Runs a command line and returns its exit status. */
export async function main(args: readonly ByteString[], terminal: Terminal): Promise<number> {
  const named = COMMANDS.find(({ name }) => name === args[0]);
  try {
    return await (named ?? COMMANDS[0]).module.run(named ? args.slice(1) : args, terminal);
  } catch (error) {
    if (error instanceof Exit) return error.status;
    // The reader has all that it wanted, as with `| head`.
    if (errorCode(error) === 'EPIPE') return 0;
    if (isSystemError(error)) terminal.writeError(messageLine(`cannot ${error.syscall}: ${causeOf(error)}`));
    else if (error instanceof UserError) terminal.writeError(messageLine(error.message));
    else throw error;
    return 1;
  }
}
