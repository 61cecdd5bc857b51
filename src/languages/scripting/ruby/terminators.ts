import { spells } from '../../../scan/keywords.js';
import { lineEnd, skipBlanks } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Source } from '../../../tags/source.js';
import { NONE } from '../../../tags/tag.js';

/** A newline cannot be a part of a line, so it can mark the keys that allow indentation. */
const keyOf = (name: ByteString, mayIndent: boolean): ByteString => (mayIndent ? `\n${name}` : name);

/** Finds the lines that end here-documents. In `list <<item` there is none, and `<<` is an operator. */
export class Terminators {
  /** Where each text last fills a line. Built after the first search that fails, so that no other does. */
  private lastLines: Map<ByteString, number> | undefined = undefined;

  constructor(private readonly source: Source) {}

  /** The start of the first line from `from` on that holds only the name, or `NONE`. */
  find(name: ByteString, mayIndent: boolean, from: number): number {
    const { source } = this;
    if (this.lastLines && (this.lastLines.get(keyOf(name, mayIndent)) ?? NONE) < from) return NONE;
    for (let line = from; line < source.length; ) {
      const first = mayIndent ? skipBlanks(source.bytes, line) : line;
      const end = lineEnd(source, first);
      if (end - first === name.length && spells(source.bytes, first, name)) return line;
      line = end + 1;
    }
    this.lastLines = this.index();
    return NONE;
  }

  private index(): Map<ByteString, number> {
    const { source } = this;
    const lastLines = new Map<ByteString, number>();
    for (let line = 0; line < source.length; ) {
      const end = lineEnd(source, line);
      lastLines.set(keyOf(source.text.slice(line, end), false), line);
      lastLines.set(keyOf(source.text.slice(skipBlanks(source.bytes, line), end), true), line);
      line = end + 1;
    }
    return lastLines;
  }
}
