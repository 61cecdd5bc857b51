// Reads the paths in Git's index, as gitformat-index(5) describes it.
import fs from 'node:fs';
import { native, statOf } from '../../system/files.js';
import { path } from '../../system/paths.js';
import type { ByteString } from '../../tags/byte-string.js';

const HEADER_SIZE = 12;
/** An entry's times, mode, owner and size, before its object's name. */
const STAT_SIZE = 40;
const EXTENDED_FLAG = 0x4000;

interface IndexFile {
  readonly paths: ByteString[];
  /** The `link` extension of a split index. */
  readonly link: Buffer | undefined;
}

function parse(file: ByteString, hashSize: number): IndexFile {
  if (!statOf(file)?.isFile()) return { paths: [], link: undefined };
  const bytes = fs.readFileSync(native(file));
  const text = bytes.toString('latin1');
  const version = text.startsWith('DIRC') ? bytes.readUInt32BE(4) : 0;
  if (version < 2 || version > 4) throw new Error('it is of an unknown format');
  const paths: ByteString[] = [];
  let at = HEADER_SIZE;
  for (let left = bytes.readUInt32BE(8); left > 0; left--) {
    const flagsAt = at + STAT_SIZE + hashSize;
    if (flagsAt + 2 > bytes.length) throw new Error('it is cut short');
    let start = flagsAt + (bytes.readUInt16BE(flagsAt) & EXTENDED_FLAG ? 4 : 2);
    let shared = '';
    if (version === 4) {
      // A path is the previous one, less a count of bytes, and then its own ending.
      let dropped = bytes[start] & 0x7f;
      while (bytes[start++] & 0x80) dropped = ((dropped + 1) << 7) | (bytes[start] & 0x7f);
      const previous = paths.at(-1) ?? '';
      shared = previous.slice(0, previous.length - dropped);
    }
    const end = text.indexOf('\0', start);
    if (end < 0) throw new Error('it is cut short');
    paths.push(shared + text.slice(start, end));
    at = version === 4 ? end + 1 : at + ((end - at + 8) & ~7);
  }
  for (; at + 8 + hashSize <= bytes.length; at += 8 + bytes.readUInt32BE(at + 4))
    if (text.startsWith('link', at))
      return { paths, link: bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at + 4)) };
  return { paths, link: undefined };
}

/** The bits below `limit` that are set in a bitmap of runs and literal words (EWAH). */
function setBits(bitmap: Buffer, limit: number): Set<number> {
  const bits = new Set<number>();
  const word = (index: number): bigint => bitmap.readBigUInt64BE(8 + 8 * index);
  for (let index = 0, position = 0; index < bitmap.readUInt32BE(4) && position < limit; ) {
    const marker = word(index++);
    const runEnd = Math.min(limit, position + 64 * Number((marker >> 1n) & 0xffffffffn));
    if (marker & 1n) for (let bit = position; bit < runEnd; bit++) bits.add(bit);
    position = runEnd;
    for (let literals = Number(marker >> 33n); literals > 0; literals--, position += 64) {
      const literal = word(index++);
      for (let bit = 0; bit < 64; bit++) if ((literal >> BigInt(bit)) & 1n) bits.add(position + bit);
    }
  }
  return bits;
}

/** The tracked paths, from the top of the repository and in the order of their bytes. Throws if the index is damaged. */
export function trackedPaths(file: ByteString, hashSize: number): ByteString[] {
  const { paths, link } = parse(file, hashSize);
  if (!link) return paths;
  const base = parse(path.join(path.dirname(file), `sharedindex.${link.toString('hex', 0, hashSize)}`), hashSize).paths;
  const deleted = link.length > hashSize ? setBits(link.subarray(hashSize), base.length) : new Set();
  return [...base.filter((_, index) => !deleted.has(index)), ...paths].sort();
}
