import { Byte } from '../../../scan/bytes.js';
import { lineEnd } from '../../../scan/skip.js';
import { PADDING, Source } from '../../../tags/source.js';

/** A copy of a source in which all is blanked but the newlines and the chosen parts, so that offsets stay the same. */
export class Excerpt {
  private readonly bytes: Buffer;

  constructor(private readonly source: Source) {
    this.bytes = Buffer.alloc(source.length + PADDING).fill(Byte.Space, 0, source.length);
    for (let pos = lineEnd(source, 0); pos < source.length; pos = lineEnd(source, pos + 1)) this.put(pos, Byte.Newline);
  }

  keep(start: number, end: number): void {
    this.source.bytes.copy(this.bytes, start, start, end);
  }

  put(pos: number, byte: Byte): void {
    this.bytes[pos] = byte;
  }

  toSource(): Source {
    return new Source(this.source.path, this.bytes, this.source.length);
  }
}
