import { decodeLines } from '../sources/decode.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Terminal } from './terminal.js';

const BLOCK_SIZE = 64 * 1024;
const NEWLINE = 0x0a;

/** Reads the standard input no further than asked, so that a client can wait for each answer. */
export class Input {
  private readonly block = Buffer.allocUnsafe(BLOCK_SIZE);
  private unread = this.block.subarray(0, 0);

  constructor(private readonly terminal: Terminal) {}

  /** The next line without its end or a byte-order mark, or undefined when there is none. */
  line(): ByteString | undefined {
    return this.storedLine()?.replace(/^\xef\xbb\xbf|\r?\n$/g, '');
  }

  /** The next `count` bytes, or fewer if the input ends first. */
  bytes(count: number): Buffer {
    const parts: Buffer[] = [];
    this.each(count, (part) => parts.push(Buffer.from(part)));
    return Buffer.concat(parts);
  }

  skip(count: number): void {
    this.each(count, () => {});
  }

  allLines(): ByteString[] {
    return decodeLines(this.bytes(Number.POSITIVE_INFINITY));
  }

  private storedLine(): ByteString | undefined {
    let line = '';
    while (this.fill()) {
      const newline = this.unread.indexOf(NEWLINE);
      line += this.take(newline < 0 ? this.unread.length : newline + 1).toString('latin1');
      if (newline >= 0) break;
    }
    return line || undefined;
  }

  private each(count: number, consume: (part: Buffer) => void): void {
    for (let left = count; left > 0 && this.fill(); ) {
      const part = this.take(Math.min(left, this.unread.length));
      left -= part.length;
      consume(part);
    }
  }

  private fill(): boolean {
    if (this.unread.length === 0) this.unread = this.block.subarray(0, this.terminal.read(this.block));
    return this.unread.length > 0;
  }

  private take(count: number): Buffer {
    const part = this.unread.subarray(0, count);
    this.unread = this.unread.subarray(count);
    return part;
  }
}
