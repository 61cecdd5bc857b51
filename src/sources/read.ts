import fs from 'node:fs';
import { native } from '../system/files.js';
import type { ByteString } from '../tags/byte-string.js';
import { MAX_FILE_SIZE, TOO_LARGE } from '../tags/limits.js';
import { PADDING } from '../tags/source.js';
import { decodeLines, OPENING_SIZE, type RawFile } from './decode.js';

export const USUAL_CAPACITY = 1024 * 1024;
const BLOCK_SIZE = 512;
const SIZES = { head: 1024, opening: OPENING_SIZE };
/** A file that became a named pipe since it was listed must not hang the run. */
const OPEN_FLAGS = fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0);

/** The head of a file is enough for its `#!` line. Its opening, which must not be changed, has a language's marks. */
export type Extent = 'head' | 'opening' | 'whole';
/** The file may be put in `into`, if it fits there. */
export type Read = (extent: Extent, into?: Buffer) => RawFile;

/** Spares a second reading of a file whose language was told from its content. */
export function rememberingOnce(read: Read): Read {
  let remembered: RawFile | undefined;
  return (extent, into) => {
    if (extent === 'opening') {
      remembered = read('whole');
      return remembered;
    }
    // Whoever gets the whole file may overwrite it.
    const raw = remembered ?? read(extent, into);
    remembered = undefined;
    return raw;
  };
}

/** Reads one file after another into the same buffer. */
export class FileReader {
  private readonly buffer = Buffer.allocUnsafeSlow(USUAL_CAPACITY + PADDING);

  /** The result is valid until the next call. */
  read(path: ByteString, extent: Extent = 'whole', into: Buffer = this.buffer): RawFile {
    const descriptor = fs.openSync(native(path), OPEN_FLAGS);
    try {
      let bytes = into;
      if (extent !== 'whole') return { bytes, length: fs.readSync(descriptor, bytes, 0, SIZES[extent], null) };
      let length = 0;
      for (;;) {
        const count = fs.readSync(descriptor, bytes, length, bytes.length - PADDING - length, null);
        length += count;
        // Only the end of a file cuts a read short in the middle of a block, so there is no need to ask again.
        if (count === 0 || (count % BLOCK_SIZE !== 0 && length < bytes.length - PADDING)) return { bytes, length };
        if (length < bytes.length - PADDING) continue;
        const size = Math.max(fs.fstatSync(descriptor).size, length);
        if (size > MAX_FILE_SIZE) throw new Error(TOO_LARGE);
        const larger = Buffer.allocUnsafeSlow(size + USUAL_CAPACITY);
        bytes.copy(larger, 0, 0, length);
        bytes = larger;
      }
    } finally {
      fs.closeSync(descriptor);
    }
  }
}

export function readLines(path: ByteString): ByteString[] {
  return decodeLines(fs.readFileSync(native(path)));
}
