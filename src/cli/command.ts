import type { ByteString } from '../tags/byte-string.js';
import type { HelpSection } from './flags.js';
import type { Terminal } from './terminal.js';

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
