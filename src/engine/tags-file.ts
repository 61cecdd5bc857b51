import fs from 'node:fs';
import path from 'node:path';
import { isTagsFile } from '../formats/recognize.js';
import { causeOf, errorCode, UserError } from '../system/errors.js';
import { native, readSome, realPath, statOf, writeAll } from '../system/files.js';
import { nextTurn } from '../system/turn.js';
import type { ByteString } from '../tags/byte-string.js';

const HEAD_SIZE = 64 * 1024;
const MAX_LINKS = 40;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

export type Producer = (write: (block: Uint8Array) => void) => Promise<void>;

/** Where a chain of symbolic links ends, even if nothing is there yet. */
function linkTarget(file: ByteString): ByteString {
  for (let i = 0; i < MAX_LINKS; i++) {
    if (!fs.lstatSync(native(file), { throwIfNoEntry: false })?.isSymbolicLink()) return file;
    file = path.resolve(realPath(path.dirname(file)), fs.readlinkSync(native(file), 'latin1'));
  }
  throw new Error('too many levels of symbolic links');
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Runs `cleanUp` if a signal ends the process before the returned function is called. */
function onInterrupt(cleanUp: () => void): () => void {
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, handle);
  };
  const handle = (signal: NodeJS.Signals): void => {
    cleanUp();
    release();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, handle);
  return release;
}

/** The file that a run writes. Readers see the old contents or the new, never a part. */
export class TagsFile {
  /** Undefined if there is no file yet. */
  readonly old: fs.Stats | undefined;
  private readonly target: ByteString;

  /** Fails at once, before any work is done, if the file must not or cannot be replaced. */
  constructor(readonly name: ByteString) {
    try {
      this.old = statOf(name);
      this.target = this.isDevice ? name : linkTarget(name);
      this.check();
    } catch (error) {
      throw this.failure(error);
    }
  }

  /** Calls `consume` with each block of the old contents. */
  readOld(consume: (block: Buffer) => unknown): void {
    const descriptor = fs.openSync(native(this.target), 'r');
    try {
      const block = Buffer.allocUnsafeSlow(HEAD_SIZE);
      for (let count = readSome(descriptor, block); count > 0; count = readSome(descriptor, block)) {
        if (consume(block.subarray(0, count)) === false) return;
      }
    } finally {
      fs.closeSync(descriptor);
    }
  }

  async replace(produce: Producer): Promise<void> {
    try {
      await (this.isDevice ? this.writeTo(this.target, 'a', produce) : this.writeAndRename(produce));
    } catch (error) {
      throw this.failure(error);
    }
  }

  /** Such as /dev/null or a named pipe, which must be written to and not replaced. */
  private get isDevice(): boolean {
    return /^\/dev\/(?:stdout|stderr|fd\/)/.test(this.name) || (this.old !== undefined && !this.old.isFile());
  }

  private check(): void {
    if (this.old?.isDirectory()) throw new Error('it is a folder');
    if (this.isDevice) return;
    fs.accessSync(native(path.dirname(this.target)), fs.constants.W_OK);
    if (!this.old) return;
    fs.accessSync(native(this.target), fs.constants.W_OK);
    this.readOld((head) => {
      if (isTagsFile(head.toString('latin1'))) return false;
      throw new UserError(`"${this.name}" does not look like a tags file; I refuse to overwrite it`);
    });
  }

  private async writeAndRename(produce: Producer): Promise<void> {
    const folder = path.dirname(this.target);
    const prefix = `.${path.basename(this.target).slice(0, 200)}.tagsmith-`;
    const temporary = path.join(folder, prefix + process.pid);
    const discard = (): void => fs.rmSync(native(temporary), { force: true });
    removeLeftovers(folder, prefix);
    const release = onInterrupt(discard);
    try {
      await this.writeTo(temporary, 'wx', produce);
      // Two turns, so that a signal that came during the last write is seen before it is too late.
      await nextTurn().then(nextTurn);
      if (this.old) fs.chmodSync(native(temporary), this.old.mode & 0o777);
      fs.renameSync(native(temporary), native(this.target));
    } catch (error) {
      discard();
      throw error;
    } finally {
      release();
    }
  }

  private async writeTo(file: ByteString, flags: string, produce: Producer): Promise<void> {
    const descriptor = fs.openSync(native(file), flags);
    try {
      await produce((block) => writeAll(descriptor, block));
    } finally {
      fs.closeSync(descriptor);
    }
  }

  private failure(error: unknown): UserError {
    return error instanceof UserError ? error : new UserError(`cannot write "${this.name}": ${causeOf(error)}`);
  }
}

/** Removes the temporary files of runs that were killed outright. */
function removeLeftovers(folder: ByteString, prefix: ByteString): void {
  try {
    for (const name of fs.readdirSync(native(folder), 'latin1')) {
      const pid = name.startsWith(prefix) ? Number(name.slice(prefix.length)) : 0;
      if (pid > 0 && (pid === process.pid || !isRunning(pid))) fs.rmSync(native(path.join(folder, name)));
    }
  } catch {
    // Tidying up after others is no reason to fail.
  }
}
