// A tags file that went through an editor or a shell's redirection may come back in another form.
import fs from 'node:fs';
import { headOf, native } from '../system/files.js';
import { type Block, LineFile } from '../system/line-file.js';
import type { ByteString } from '../tags/byte-string.js';
import { decodeText } from './decode.js';
import { isUtf8, markedEncoding, unmarkedUtf16 } from './encoding.js';

const NEWLINE = 0x0a;
const BLOCK_SIZE = 4096;
/** More than text in any encoding has in a row. */
const FEW_ZEROS = 8;
const ZEROS_AT_A_TIME = 256 * 1024;

/** The lines of a file that cannot be searched where it lies. Offsets are those of its UTF-8 form. */
class DecodedLineFile extends LineFile {
  constructor(
    path: ByteString,
    private readonly content: Buffer,
  ) {
    super(path, content.length);
  }

  override bytesAt(offset: number, count: number): Buffer {
    return this.content.subarray(offset, offset + count);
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

export function linesInMemory(name: ByteString, content: Buffer): LineFile {
  return new DecodedLineFile(name, Buffer.from(decodeText(content), 'latin1'));
}

/** Reads a file in UTF-16 or with lone CR line ends into memory. Any other keeps its byte-order mark and CRLF. */
export function openSavedLines(path: ByteString): LineFile {
  // Opening it first refuses a named pipe, on which reading would hang.
  const file = new LineFile(path);
  if (!needsDecoding(headOf(path))) return file;
  file.close();
  return linesInMemory(path, fs.readFileSync(native(path)));
}

/** Whether a file begins or ends with the zeros that a power cut leaves in blocks that never reached the disk. */
export function isZeroed(path: ByteString): boolean {
  const file = new LineFile(path);
  try {
    return (
      file.size > 0 && [0, Math.max(0, file.size - FEW_ZEROS)].some((at) => !file.bytesAt(at, FEW_ZEROS).some(Boolean))
    );
  } finally {
    file.close();
  }
}

/** The first whole lines behind the zeros at the start of a file. */
function headBehindZeros(path: ByteString): ByteString {
  const file = new LineFile(path);
  const zeros = Buffer.alloc(ZEROS_AT_A_TIME);
  try {
    for (let at = 0; at < file.size; at += zeros.length) {
      const block = file.bytesAt(at, zeros.length);
      if (block.equals(zeros.subarray(0, block.length))) continue;
      const rest = file.bytesAt(at + block.findIndex(Boolean), zeros.length).toString('latin1');
      const section = rest.indexOf('\f\n');
      return rest.slice(section >= 0 ? section : rest.indexOf('\n') + 1) || rest;
    }
    return '';
  } finally {
    file.close();
  }
}

/** The beginning of a file, however it was saved. */
export function decodedHeadOf(path: ByteString): ByteString {
  const head = headOf(path);
  return /^(?:\0{8}|\0+$)/.test(head) ? headBehindZeros(path) : decodeText(Buffer.from(head, 'latin1'));
}
