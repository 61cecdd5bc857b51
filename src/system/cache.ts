import fs from 'node:fs';
import { type ByteString, encodeUtf8 } from '../tags/byte-string.js';
import { absolutePath, environmentPath, native } from './files.js';
import { os } from './lazy.js';
import { IS_WINDOWS, path } from './paths.js';

/** The user's cache folder, of which Tagsmith has one subfolder. */
export function userCache(): ByteString {
  const chosen = environmentPath('XDG_CACHE_HOME') ?? (IS_WINDOWS ? environmentPath('LOCALAPPDATA') : undefined);
  // A relative one would lead into whatever project is at hand.
  return chosen && path.isAbsolute(chosen) ? chosen : path.join(encodeUtf8(os().homedir()), '.cache');
}

export function cachePath(...parts: ByteString[]): ByteString {
  return path.join(userCache(), 'tagsmith', ...parts);
}

export function makeFolder(folder: ByteString): void {
  fs.mkdirSync(native(folder), { recursive: true });
}

/** Creates a folder that nobody else can have chosen, and returns its absolute path. */
export function newFolderIn(parent: ByteString, prefix: string): ByteString {
  const folder = absolutePath(path.join(parent, prefix + Math.random().toString(36).slice(2)));
  fs.mkdirSync(native(folder), { mode: 0o700 });
  return folder;
}

/** A short file name for a text: two 32-bit multiplicative hashes. It is no defence against a forger. */
export function keyOf(text: string): string {
  let first = 0x811c9dc5;
  let second = 0x9e3779b9;
  for (let i = 0; i < text.length; i++) {
    first = Math.imul(first ^ text.charCodeAt(i), 0x01000193);
    second = Math.imul(second ^ (second >>> 15) ^ text.charCodeAt(i), 0x85ebca6b);
  }
  return [first, second].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
