import fs from 'node:fs';
import type { ByteString } from '../tags/byte-string.js';
import { errorCode } from './errors.js';
import { native, writeAll } from './files.js';
import { IS_WINDOWS } from './paths.js';
import { rename } from './rename.js';

const BLOCK_SIZE = 1024 * 1024;
const NO_FOLLOW = fs.constants.O_NOFOLLOW ?? 0;
/** A mount point, a read-only or sticky folder, another file system, or on Windows a file that stays open. */
const CANNOT_RENAME = new Set(['EBUSY', 'EACCES', 'EPERM', 'EROFS', 'EXDEV']);

function using<Result>(file: ByteString, flags: number, work: (descriptor: number) => Result): Result {
  const descriptor = fs.openSync(native(file), flags | NO_FOLLOW);
  try {
    return work(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Returns false if the file cannot be given the old one's owner. */
function inherit(descriptor: number, old: fs.Stats): boolean {
  // There the folder decides who may read a new file.
  if (IS_WINDOWS) return true;
  const { uid, gid } = fs.fstatSync(descriptor);
  try {
    if (uid !== old.uid || gid !== old.gid) fs.fchownSync(descriptor, old.uid, old.gid);
    fs.fchmodSync(descriptor, old.mode & 0o777);
    return true;
  } catch {
    return false;
  }
}

function copyRange(from: number, to: number, start: number, end: number): void {
  const block = Buffer.allocUnsafeSlow(BLOCK_SIZE);
  for (let position = start; position < end; ) {
    const count = fs.readSync(from, block, 0, Math.min(BLOCK_SIZE, end - position), position);
    if (count === 0) throw new Error('a temporary file was cut short');
    writeAll(to, block.subarray(0, count), position);
    position += count;
  }
}

/** The part that needs more space goes first, so that a full disk is met while the old contents are still whole. */
function overwrite(from: number, to: number): void {
  const { size } = fs.fstatSync(from);
  const oldSize = fs.fstatSync(to).size;
  try {
    copyRange(from, to, oldSize, size);
  } catch (error) {
    fs.ftruncateSync(to, oldSize);
    throw error;
  }
  copyRange(from, to, 0, Math.min(size, oldSize));
  fs.ftruncateSync(to, size);
}

/** Gives `target` the contents of `fresh`: by a rename, unless that is impossible or would lose its links or owner. */
export function replaceFile(fresh: ByteString, target: ByteString, old: fs.Stats | undefined): void {
  const { O_RDONLY, O_WRONLY } = fs.constants;
  try {
    if (!old || (old.nlink <= 1 && using(fresh, O_RDONLY, (descriptor) => inherit(descriptor, old)))) {
      rename(fresh, target);
      return;
    }
  } catch (error) {
    if (!old || !CANNOT_RENAME.has(errorCode(error) ?? '')) throw error;
  }
  using(fresh, O_RDONLY, (from) => using(target, O_WRONLY, (to) => overwrite(from, to)));
}
