// A tags file that went through an editor or a shell's redirection may come back in another form.
import fs from 'node:fs';
import { headOf, native } from '../system/files.js';
import { type Block, LineFile } from '../system/line-file.js';
import type { ByteString } from '../tags/byte-string.js';
import { decodeText } from './decode.js';
import { isUtf8, markedEncoding, unmarkedUtf16 } from './encoding.js';

const NEWLINE = 0x0a;
const BLOCK_SIZE = 4096;

/** The lines of a file that cannot be searched where it lies. Offsets are those of its UTF-8 form. */
class DecodedLineFile extends LineFile {
  override readonly size: number;

  constructor(
    path: ByteString,
    private readonly content: Buffer,
  ) {
    super(path);
    this.size = content.length;
  }

  override *blocks(from = 0): Generator<Block> {
    for (let offset = from; offset < this.size; ) {
      const end = this.content.indexOf(NEWLINE, offset + BLOCK_SIZE) + 1 || this.size;
      yield { bytes: this.content.subarray(offset, end), offset };
      offset = end;
    }
  }
}

function needsDecoding(head: ByteString): boolean {
  const bytes = Buffer.from(head, 'latin1');
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  return (encoding !== undefined && !isUtf8(encoding)) || (/\r./s.test(head) && !head.includes('\n'));
}

/** Reads a file in UTF-16 or with lone CR line ends into memory. Any other keeps its byte-order mark and CRLF. */
export function openSavedLines(path: ByteString): LineFile {
  // Opening it first refuses a named pipe, on which reading would hang.
  const file = new LineFile(path);
  if (!needsDecoding(headOf(path))) return file;
  file.close();
  return new DecodedLineFile(path, Buffer.from(decodeText(fs.readFileSync(native(path))), 'latin1'));
}

/** The beginning of a file, however it was saved. */
export function decodedHeadOf(path: ByteString): ByteString {
  return decodeText(Buffer.from(headOf(path), 'latin1'));
}
