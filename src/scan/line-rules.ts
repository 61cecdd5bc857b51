// For formats in which a line says all that there is to say.
import { type ByteString, trim } from '../tags/byte-string.js';
import type { TagSink } from '../tags/sink.js';
import type { Source } from '../tags/source.js';
import { Blocks } from './blocks.js';
import { lineEnd } from './skip.js';

/** Calls `visit` with the start of each line and the offset of its newline. It may return where to go on. */
export function forEachLine(source: Source, visit: (start: number, end: number) => unknown): void {
  for (let start = 0; start < source.length; ) {
    const end = lineEnd(source, start);
    const resume = visit(start, end);
    start = typeof resume === 'number' && resume > end ? resume : end + 1;
  }
}

export interface LineRule<KindName extends string> {
  /** Tried on each line by itself. It begins with `^`, takes linear time, and has the name as its first group. */
  readonly pattern: RegExp;
  /** Without one, a line that matches gets no tag, as a comment should. */
  readonly kind?: KindName;
  readonly role?: string;
  /** Makes the tag the scope of what follows, until the next line with a level that is not higher. */
  readonly level?: number;
}

/** A `scan` function that gives each line to the first rule that matches it. */
export function lineScanner<KindName extends string>(
  rules: readonly LineRule<KindName>[],
): (source: Source, tags: TagSink<KindName>) => void {
  return (source, tags) => {
    const sections = new Blocks(tags);
    forEachLine(source, (start, end) => {
      const line = source.text.slice(start, end);
      for (const { pattern, kind, role, level } of rules) {
        const match = pattern.exec(line);
        if (!match) continue;
        if (level !== undefined) sections.closeWhile(({ sort }) => sort >= level, start - 1);
        if (!kind || !match[1]) return;
        const tag = tags.addNamed(kind, match[1], start + match[0].lastIndexOf(match[1]), sections.scope);
        if (role) tag.addRole(role);
        if (level !== undefined) sections.open(level, tag);
        return;
      }
    });
    sections.closeAll();
  };
}

/** The end of the first line behind the newline at `end` that holds only the label, or else that of the source. */
export function hereDocumentEnd(source: Source, end: number, label: ByteString): number {
  for (let line = ''; line !== label && end < source.length; ) {
    const start = end + 1;
    end = lineEnd(source, start);
    line = trim(source.text.slice(start, end));
  }
  return end;
}
