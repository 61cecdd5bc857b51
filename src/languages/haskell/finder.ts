import type { ByteString } from '../../tags/byte-string.js';
import { NONE } from '../../tags/tag.js';

/** Searches natively and remembers the answer, so that asking from many places for one far match stays linear. */
export class Finder {
  private from = 0;
  private found = NONE;

  constructor(
    private readonly text: ByteString,
    private readonly needle: string,
  ) {}

  /** The needle's next offset, or the length of the text. */
  next(pos: number): number {
    if (pos < this.from || pos > this.found) {
      const found = this.text.indexOf(this.needle, pos);
      this.from = pos;
      this.found = found < 0 ? this.text.length : found;
    }
    return this.found;
  }
}
