import { causeOf, errorCode, isSystemError, UserError } from '../system/errors.js';
import type { ByteString } from '../tags/byte-string.js';
import type { HelpSection } from './flags.js';
import { messageLine, type Terminal } from './terminal.js';

/** What a command's module exports. */
export interface CommandModule {
  /** What may follow the command's name. */
  readonly usage: string;
  readonly help: readonly HelpSection[];
  /** Returns the exit status. */
  run(args: readonly ByteString[], terminal: Terminal): Promise<number>;
}

/** Thrown by a flag that has done all there is to do, such as `--help`. */
export class Exit {
  constructor(readonly status: number = 0) {}
}

/** Runs a command, and turns its failures into messages and an exit status. */
export async function runReporting(
  run: CommandModule['run'],
  args: readonly ByteString[],
  terminal: Terminal,
): Promise<number> {
  try {
    return await run(args, terminal);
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
