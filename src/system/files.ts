import fs from 'node:fs';
import { type ByteString, decodeUtf8, encodeUtf8, isAscii } from '../tags/byte-string.js';
import { errorCode } from './errors.js';
import { IS_WINDOWS, path, portable } from './paths.js';

const BACK_OFF_MS = 2;
const HEAD_SIZE = 64 * 1024;

/** A path in the form that `node:fs` takes, whatever its encoding. */
export function native(file: ByteString): string | Buffer {
  if (isAscii(file)) return file;
  // Node lifts Windows' limit on the length of a path only for a string.
  return IS_WINDOWS ? decodeUtf8(file) : Buffer.from(file, 'latin1');
}

export function realPath(file: ByteString): ByteString {
  return portable(fs.realpathSync.native(native(file), 'latin1'));
}

export function workingFolder(): ByteString {
  const folder = process.cwd();
  if (IS_WINDOWS) return path.resolve(encodeUtf8(folder));
  return isAscii(folder) ? folder : realPath('.');
}

export function absolutePath(file: ByteString): ByteString {
  return path.isAbsolute(file) ? path.resolve(file) : path.resolve(workingFolder(), file);
}

export function baseName(file: ByteString): ByteString {
  return file.slice(file.lastIndexOf('/') + 1);
}

export function environmentPath(name: string): ByteString | undefined {
  const value = process.env[name];
  return value ? portable(encodeUtf8(value)) : undefined;
}

export function homeFolder(): ByteString | undefined {
  return environmentPath('HOME') ?? environmentPath('USERPROFILE');
}

/** Where the user's settings are. The XDG specification has a relative path ignored. */
export function configFolder(): ByteString | undefined {
  const chosen = environmentPath('XDG_CONFIG_HOME');
  const home = homeFolder();
  return chosen && path.isAbsolute(chosen) ? chosen : home && `${home}/.config`;
}

/** Follows links. Undefined if nothing can be reached there. */
export function statOf(file: ByteString): fs.Stats | undefined {
  try {
    return fs.statSync(native(file), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Does not follow a link. */
export function lstatOf(file: ByteString): fs.Stats | undefined {
  try {
    return fs.lstatSync(native(file), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Whether an absolute path is the folder or lies below it. */
export function isInside(file: ByteString, folder: ByteString): boolean {
  return file === folder || file.startsWith(folder.replace(/\/?$/, '/'));
}

/** Blocks the thread. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Repeats a read or write that a pipe or terminal in non-blocking mode turned away. */
function blocking(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      sleep(BACK_OFF_MS);
    }
  }
}

export function writeAll(descriptor: number, bytes: Uint8Array, position?: number): void {
  for (let done = 0; done < bytes.length; ) {
    const at = position === undefined ? null : position + done;
    done += blocking(() => fs.writeSync(descriptor, bytes, done, bytes.length - done, at));
  }
}

/** Waits for at least one byte, and returns how many came; 0 at the end. */
export function readSome(descriptor: number, into: Uint8Array): number {
  try {
    return blocking(() => fs.readSync(descriptor, into));
  } catch (error) {
    // So Windows may report the end of a pipe.
    if (errorCode(error) === 'EOF') return 0;
    throw error;
  }
}

/** The folder itself and all above it, as absolute paths, nearest first. */
export function ancestorsOf(folder: ByteString): ByteString[] {
  const ancestors = [absolutePath(folder)];
  for (let last = ancestors[0]; path.dirname(last) !== last; last = path.dirname(last))
    ancestors.push(path.dirname(last));
  return ancestors;
}

export function relativeToHere(file: ByteString): ByteString {
  return path.relative(workingFolder(), absolutePath(file)) || '.';
}

/** Enough of a file's beginning to tell what it is. */
export function headOf(file: ByteString): ByteString {
  const descriptor = fs.openSync(native(file), 'r');
  try {
    const head = Buffer.allocUnsafeSlow(HEAD_SIZE);
    return head.toString('latin1', 0, readSome(descriptor, head));
  } finally {
    fs.closeSync(descriptor);
  }
}

/** In whole seconds since the epoch. */
export function modifiedSeconds(file: ByteString): number {
  return Math.floor((statOf(file)?.mtimeMs ?? 0) / 1000);
}
