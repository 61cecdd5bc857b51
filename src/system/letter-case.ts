// Folders that ignore case, as most do on macOS and Windows.
import fs from 'node:fs';
import type { ByteString } from '../tags/byte-string.js';
import { lstatOf, native } from './files.js';
import { path } from './paths.js';

const lowered = (name: ByteString): ByteString => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());

/** Whether two paths that differ only in case name one entry. Two hard links are two entries. */
export function areSpellingsOfOne(first: ByteString, second: ByteString): boolean {
  if (first === second || lowered(first) !== lowered(second)) return false;
  const [a, b] = [lstatOf(first), lstatOf(second)];
  if (!a || !b || a.ino !== b.ino || a.dev !== b.dev) return false;
  const name = lowered(path.basename(first));
  return fs.readdirSync(native(path.dirname(first)), 'latin1').filter((each) => lowered(each) === name).length === 1;
}
