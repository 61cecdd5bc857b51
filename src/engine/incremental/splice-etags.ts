import fs from 'node:fs';
import { native } from '../../system/files.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Splice, SpliceResult } from './splice-vi.js';

const NEWLINE = 0x0a;
const DELETE = 0x7f;

/** The sections of a TAGS file that we wrote, by path, and the includes that follow them. */
function sectionsOf(bytes: Buffer): { sections: Map<ByteString, Buffer>; includes: Buffer } {
  const sections = new Map<ByteString, Buffer>();
  let start = 0;
  while (start < bytes.length) {
    const body = bytes.indexOf(NEWLINE, start + 2) + 1;
    const [, path, size] = /^(.*),(\d+)$/s.exec(bytes.toString('latin1', start + 2, body - 1)) ?? [];
    if (size === undefined) break;
    sections.set(path, bytes.subarray(start, body + Number(size)));
    start = body + Number(size);
  }
  return { sections, includes: bytes.subarray(start) };
}

function entriesIn(section: Buffer | undefined): number {
  let count = 0;
  for (let at = section?.indexOf(DELETE) ?? -1; section && at >= 0; at = section.indexOf(DELETE, at + 1)) count++;
  return count;
}

/** `order` holds the paths of all the files, as the file spells them. */
export function spliceEtags(
  old: ByteString,
  { stale, fresh }: Splice,
  order: readonly ByteString[],
  write: (block: Uint8Array) => void,
): SpliceResult {
  const before = sectionsOf(fs.readFileSync(native(old)));
  const after = sectionsOf(fresh).sections;
  let pending: Buffer = Buffer.alloc(0);
  for (const section of [
    ...order.flatMap((path) => (stale.has(path) ? after : before.sections).get(path) ?? []),
    before.includes,
  ]) {
    // Sections that were neighbours go out in one write.
    const continues = section.buffer === pending.buffer && section.byteOffset === pending.byteOffset + pending.length;
    if (!continues) write(pending);
    pending = continues ? Buffer.from(pending.buffer, pending.byteOffset, pending.length + section.length) : section;
  }
  write(pending);
  const none = Buffer.alloc(0);
  return {
    removed: [...stale].reduce((sum, path) => sum + entriesIn(before.sections.get(path)), 0),
    isChanged: [...stale].some((path) => !(before.sections.get(path) ?? none).equals(after.get(path) ?? none)),
  };
}
