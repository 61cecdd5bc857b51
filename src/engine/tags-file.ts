import fs from 'node:fs';
import { isTagsFile } from '../formats/recognize.js';
import { decodeText } from '../sources/decode.js';
import { decodedHeadOf, isZeroed } from '../sources/saved-lines.js';
import { cachePath, keyOf, makeFolder } from '../system/cache.js';
import { causeOf, UserError } from '../system/errors.js';
import { native, realPath, statOf, writeAll } from '../system/files.js';
import { os } from '../system/lazy.js';
import { areSpellingsOfOne } from '../system/letter-case.js';
import { Lock } from '../system/lock.js';
import { isNullDevice, path } from '../system/paths.js';
import { replaceFile } from '../system/replace.js';
import { onInterrupt } from '../system/signals.js';
import { nextTurn } from '../system/turn.js';
import type { ByteString } from '../tags/byte-string.js';
import { descriptorNamed, permittedTarget } from './destination.js';

/**
 * Writes the new contents, through the function or from any thread to the descriptor. If it finds them to be the same
 * as the old, it may say so, and the file is not touched.
 */
export type Producer = (write: (block: Uint8Array) => void, descriptor?: number) => Promise<unknown>;

/** The file that a run writes. Where it can be renamed over, readers see the old contents or the new, never a part. */
export class TagsFile {
  /** Undefined if there is no file yet. */
  old: fs.Stats | undefined = undefined;
  /** Whether there are old tags to build on, which there are not in a file that a power cut left full of zeros. */
  isIntact = false;
  /** The file itself, if `name` is a link. */
  readonly target: ByteString;
  /** Such as /dev/null or a named pipe, which must be written to and not replaced. */
  readonly isDevice: boolean;
  private scratchFile: ByteString = '';

  private constructor(readonly name: ByteString) {
    this.target = descriptorNamed(name) === undefined ? permittedTarget(name) : name;
    const isStream = descriptorNamed(this.target) !== undefined;
    const stats = statOf(this.target);
    if (stats?.isDirectory()) throw new Error('it is a folder; choose another name, as with -o .tags');
    this.isDevice = isStream || isNullDevice(this.target) || (stats !== undefined && !stats.isFile());
    if (!this.isDevice) this.examine();
  }

  /**
   * Calls `work` with no other writer at the file, waiting for them if need be. Fails at once, before any work is
   * done, if the file must not or cannot be replaced.
   */
  static async use<Result>(
    name: ByteString,
    notify: ((message: ByteString) => void) | undefined,
    work: (file: TagsFile) => Promise<Result>,
  ): Promise<Result> {
    const file = reportingAs(name, () => new TagsFile(name));
    if (file.isDevice) return work(file);
    const lock = reportingAs(name, () => file.newLock());
    const release = onInterrupt(() => lock.release());
    try {
      await lock
        .acquire((holder) => notify?.(`waiting to write "${name}", which is locked by ${holder}`))
        .catch((error) => Promise.reject(failure(name, error)));
      file.scratchFile = lock.scratchFile;
      // Another writer may have had its turn meanwhile.
      reportingAs(name, () => file.examine());
      return await work(file);
    } finally {
      lock.release();
      release();
    }
  }

  /** In a folder that ignores case, `tags` and `TAGS` are one file. Neither editor's may replace the other's by chance. */
  spareOtherEditor(writesEmacs: boolean): void {
    const [own, other, editor] = writesEmacs ? ['TAGS', 'tags', 'vi'] : ['tags', 'TAGS', 'Emacs'];
    if (!this.isIntact || !this.old?.size || path.basename(this.name) !== own) return;
    if (!areSpellingsOfOne(this.name, path.join(path.dirname(this.name), other))) return;
    if (decodedHeadOf(this.target).startsWith('\f') === writesEmacs) return;
    throw new UserError(
      `"${this.name}" is the same file as "${other}" here, and holds tags for ${editor}; remove it, or choose another name, as with -o .${writesEmacs ? 'e' : ''}tags`,
    );
  }

  readText(): ByteString {
    return this.isIntact ? decodeText(fs.readFileSync(native(this.target))) : '';
  }

  async replace(produce: Producer): Promise<void> {
    try {
      if (this.isDevice) return await writeToDevice(this.target, produce);
      if ((await writeNewFile(this.scratchFile, this.old, produce)) === 'unchanged') return;
      // Two turns, so that a signal that came during the last write is seen before it is too late.
      await nextTurn().then(nextTurn);
      replaceFile(this.scratchFile, this.target, this.old);
    } catch (error) {
      throw failure(this.name, error);
    }
  }

  private examine(): void {
    const { target } = this;
    this.old = statOf(target);
    this.isIntact = this.old !== undefined && !isZeroed(target);
    fs.accessSync(native(this.old ? target : path.dirname(target)), fs.constants.W_OK);
    if (this.old && !isTagsFile(decodedHeadOf(target)))
      throw new UserError(`"${this.name}" does not look like a tags file; I refuse to overwrite it`);
  }

  /** Beside the file, or in the cache if its folder is read-only. */
  private newLock(): Lock {
    const folder = realPath(path.dirname(this.target));
    try {
      fs.accessSync(native(folder), fs.constants.R_OK | fs.constants.W_OK);
      return new Lock(folder, path.basename(this.target));
    } catch {
      makeFolder(cachePath('locks'));
      return new Lock(cachePath('locks'), keyOf(path.join(folder, path.basename(this.target))));
    }
  }
}

/** An inherited descriptor is used as it is: a socket cannot be opened again by name. */
async function writeToDevice(device: ByteString, produce: Producer): Promise<void> {
  const inherited = descriptorNamed(device);
  const descriptor = inherited ?? fs.openSync(isNullDevice(device) ? os().devNull : native(device), 'a');
  try {
    await produce((block) => writeAll(descriptor, block), descriptor);
  } finally {
    if (inherited === undefined) fs.closeSync(descriptor);
  }
}

async function writeNewFile(file: ByteString, old: fs.Stats | undefined, produce: Producer): ReturnType<Producer> {
  // Nobody may read the new tags who could not read the old.
  const descriptor = fs.openSync(native(file), 'wx', old ? 0o600 : 0o666);
  try {
    return await produce((block) => writeAll(descriptor, block), descriptor);
  } finally {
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
