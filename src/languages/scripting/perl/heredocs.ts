import { lineEnd, skipBlanks } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Source } from '../../../tags/source.js';

const HEAD =
  /<<(~?)(?:\\?([A-Za-z_\x80-\xff][\w\x80-\xff]*)|[ \t]*(?:"([^"\n]{0,256})"|'([^'\n]{0,256})'|`([^`\n]{0,256})`))/y;

/** The here-documents begun on the current line, whose bodies follow it. */
export class Heredocs {
  /** The newline that ends the line, or the end of the source if none is waiting. */
  newline: number;
  /** Where the code goes on behind the bodies. */
  private resume = 0;
  /** Remembered so that a huge line with many `<<` is searched once. */
  private knownLineEnd = -1;
  /** Where each line's text last occurs, with and without indentation. It keeps missing terminators linear. */
  private lastLines: [Map<ByteString, number>, Map<ByteString, number>] | undefined = undefined;

  constructor(private readonly source: Source) {
    this.newline = source.length;
  }

  /** Passes the `<<END` at `pos`. Returns `pos` if it is none, or has no terminator. */
  begin(pos: number): number {
    const { source } = this;
    HEAD.lastIndex = pos;
    const head = HEAD.exec(source.text);
    if (!head) return pos;
    const isFirst = this.newline === source.length || this.newline < pos;
    const newline = isFirst ? this.lineEndFrom(pos) : this.newline;
    const label = head[2] ?? head[3] ?? head[4] ?? head[5];
    const end = this.terminatorEnd(isFirst ? newline + 1 : this.resume + 1, label, head[1] === '~');
    if (end < 0) return pos;
    this.newline = newline;
    this.resume = end;
    return pos + head[0].length;
  }

  /** Returns the offset of the newline behind the last body. */
  skipBodies(): number {
    this.newline = this.source.length;
    return this.resume;
  }

  private lineEndFrom(pos: number): number {
    if (pos > this.knownLineEnd) this.knownLineEnd = lineEnd(this.source, pos);
    return this.knownLineEnd;
  }

  /** The end of the first line from `start` on that is the label, or -1. */
  private terminatorEnd(start: number, label: ByteString, indented: boolean): number {
    const { source, lastLines } = this;
    const { bytes, text } = source;
    if (lastLines && (lastLines[Number(indented)].get(label) ?? -1) < start) return -1;
    for (let line = start; line < source.length; ) {
      const first = indented ? skipBlanks(bytes, line) : line;
      const end = lineEnd(source, first);
      if (end - first === label.length && text.startsWith(label, first)) return end;
      line = end + 1;
    }
    this.lastLines ??= [this.indexLines(false), this.indexLines(true)];
    return -1;
  }

  private indexLines(indented: boolean): Map<ByteString, number> {
    const { source } = this;
    const lines = new Map<ByteString, number>();
    for (let line = 0; line < source.length; ) {
      const end = lineEnd(source, line);
      lines.set(source.text.slice(indented ? skipBlanks(source.bytes, line) : line, end), line);
      line = end + 1;
    }
    return lines;
  }
}
