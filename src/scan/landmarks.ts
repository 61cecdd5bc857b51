import { findNewline } from '../tags/primitives.js';
import type { Source } from '../tags/source.js';

/** Finds the next match of a pattern, and remembers it, so that asking from ascending offsets takes linear time. */
export class Landmarks {
  private searchedFrom = 0;
  private found = -1;

  /** `pattern` is plain text, or an expression with the `g` flag. */
  constructor(
    private readonly source: Source,
    private readonly pattern: RegExp | string,
  ) {}

  /** The offset of the first match at or behind `pos`, or else the end of the source. */
  from(pos: number): number {
    if (pos < this.searchedFrom || pos > this.found) {
      const found = this.search(pos);
      this.searchedFrom = pos;
      this.found = found < 0 ? this.source.length : found;
    }
    return this.found;
  }

  private search(pos: number): number {
    const { pattern, source } = this;
    if (pattern === '\n') return findNewline(source.text, pos);
    if (typeof pattern === 'string') return source.text.indexOf(pattern, pos);
    pattern.lastIndex = pos;
    return pattern.exec(source.text)?.index ?? -1;
  }
}
