import type { Source } from '../tags/source.js';

/** Finds the next match of a pattern, and remembers it, so that asking from ascending offsets takes linear time. */
export class Landmarks {
  private searchedFrom = 0;
  private found = -1;

  /** `pattern` must have the `g` flag. */
  constructor(
    private readonly source: Source,
    private readonly pattern: RegExp,
  ) {}

  /** The offset of the first match at or behind `pos`, or else the end of the source. */
  from(pos: number): number {
    if (pos < this.searchedFrom || pos > this.found) {
      this.searchedFrom = this.pattern.lastIndex = pos;
      this.found = this.pattern.exec(this.source.text)?.index ?? this.source.length;
    }
    return this.found;
  }
}
