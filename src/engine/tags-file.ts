import fs from 'node:fs';
import path from 'node:path';
import { isTagsFile } from '../formats/recognize.js';
import { decodeText } from '../sources/decode.js';
import { decodedHeadOf } from '../sources/saved-lines.js';
import { causeOf, UserError } from '../system/errors.js';
import { native, realPath, statOf, writeAll } from '../system/files.js';
import { Lock } from '../system/lock.js';
import { onInterrupt } from '../system/signals.js';
import { nextTurn } from '../system/turn.js';
import { WriteBehind } from '../system/write-behind.js';
import type { ByteString } from '../tags/byte-string.js';

const MAX_LINKS = 40;

/** Writes the new contents. If it finds them to be the same as the old, it may say so, and the file is not touched. */
export type Producer = (write: (block: Uint8Array) => void) => Promise<unknown>;

/** Where a chain of symbolic links ends, even if nothing is there yet. */
function linkTarget(file: ByteString): ByteString {
  for (let i = 0; i < MAX_LINKS; i++) {
    if (!fs.lstatSync(native(file), { throwIfNoEntry: false })?.isSymbolicLink()) return file;
    file = path.resolve(realPath(path.dirname(file)), fs.readlinkSync(native(file), 'latin1'));
  }
  throw new Error('too many levels of symbolic links');
}

/** The file that a run writes. Readers see the old contents or the new, never a part. */
export class TagsFile {
  /** Undefined if there is no file yet. */
  old: fs.Stats | undefined;
  /** The file itself, if `name` is a link. */
  readonly target: ByteString;

  private constructor(readonly name: ByteString) {
    this.old = statOf(name);
    this.target = this.isDevice ? name : linkTarget(name);
  }

  /**
   * Calls `work` with no other writer at the file, waiting for them if need be. Fails at once, before any work is
   * done, if the file must not or cannot be replaced.
   */
  static async use<Result>(name: ByteString, work: (file: TagsFile) => Promise<Result>): Promise<Result> {
    const file = reportingAs(name, () => new TagsFile(name).checked());
    if (file.isDevice) return work(file);
    const lock = new Lock(file.besideIt('lock'));
    const release = onInterrupt(() => {
      fs.rmSync(native(file.besideIt(process.pid)), { force: true });
      lock.release();
    });
    try {
      await lock.acquire().catch((error) => Promise.reject(failure(name, error)));
      file.removeLeftovers();
      // Another writer may have had its turn meanwhile.
      file.old = statOf(name);
      return await work(file);
    } finally {
      lock.release();
      release();
    }
  }

  readText(): ByteString {
    return this.old?.isFile() ? decodeText(fs.readFileSync(native(this.target))) : '';
  }

  async replace(produce: Producer): Promise<void> {
    try {
      await (this.isDevice ? writeToDevice(this.target, produce) : this.writeAndRename(produce));
    } catch (error) {
      throw failure(this.name, error);
    }
  }

  /** Such as /dev/null or a named pipe, which must be written to and not replaced. */
  get isDevice(): boolean {
    return /^\/dev\/(?:stdout|stderr|fd\/)/.test(this.name) || (this.old !== undefined && !this.old.isFile());
  }

  private checked(): this {
    if (this.old?.isDirectory()) throw new Error('it is a folder');
    if (this.isDevice) return this;
    fs.accessSync(native(path.dirname(this.target)), fs.constants.W_OK);
    if (!this.old) return this;
    fs.accessSync(native(this.target), fs.constants.W_OK);
    if (isTagsFile(decodedHeadOf(this.target))) return this;
    throw new UserError(`"${this.name}" does not look like a tags file; I refuse to overwrite it`);
  }

  private besideIt(suffix: string | number): ByteString {
    return path.join(path.dirname(this.target), `.${path.basename(this.target).slice(0, 200)}.tagsmith-${suffix}`);
  }

  /** Removes the temporary files of runs that were killed outright. */
  private removeLeftovers(): void {
    const prefix = path.basename(this.besideIt(''));
    try {
      for (const name of fs.readdirSync(native(path.dirname(this.target)), 'latin1')) {
        const pid = name.startsWith(prefix) ? Number(name.slice(prefix.length)) : 0;
        if (pid > 0) fs.rmSync(native(this.besideIt(pid)));
      }
    } catch {
      // Tidying up after others is no reason to fail.
    }
  }

  private async writeAndRename(produce: Producer): Promise<void> {
    const temporary = native(this.besideIt(process.pid));
    try {
      if ((await writeNewFile(temporary, produce)) === 'unchanged') return;
      // Two turns, so that a signal that came during the last write is seen before it is too late.
      await nextTurn().then(nextTurn);
      if (this.old) fs.chmodSync(temporary, this.old.mode & 0o777);
      fs.renameSync(temporary, native(this.target));
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  }
}

async function writeToDevice(device: ByteString, produce: Producer): Promise<void> {
  const descriptor = fs.openSync(native(device), 'a');
  try {
    await produce((block) => writeAll(descriptor, block));
  } finally {
    fs.closeSync(descriptor);
  }
}

async function writeNewFile(file: string | Buffer, produce: Producer): ReturnType<Producer> {
  const descriptor = fs.openSync(file, 'wx');
  const writer = new WriteBehind(descriptor);
  try {
    const result = await produce((block) => writer.write(block));
    await writer.finish();
    return result;
  } finally {
    await writer.settled();
    fs.closeSync(descriptor);
  }
}

function failure(name: ByteString, error: unknown): UserError {
  return error instanceof UserError ? error : new UserError(`cannot write "${name}": ${causeOf(error)}`);
}

function reportingAs<Result>(name: ByteString, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw failure(name, error);
  }
}
