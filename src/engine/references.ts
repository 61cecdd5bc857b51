import { formatHit, type HitStyle } from '../formats/hit.js';
import type { LineBuffer } from '../formats/line-buffer.js';
import { ColumnFinder } from '../sources/columns.js';
import { wholeWord } from '../sources/words.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Source } from '../tags/source.js';

/** Makes a job list the uses of a name, in place of tags. */
export interface ReferenceSearch {
  readonly name: ByteString;
  /** `places` gives the path, the line and the UTF-16 column, with zero bytes between them. */
  readonly style: HitStyle | 'places';
  readonly skippedLanguages?: readonly string[];
}

/** Returns how many it wrote. */
export function writeReferences(
  { name, style }: ReferenceSearch,
  source: Source,
  path: ByteString,
  out: LineBuffer,
): number {
  if (!source.text.includes(name)) return 0;
  let count = 0;
  const columns = new ColumnFinder(source);
  for (const { index: offset } of source.text.matchAll(wholeWord(name, source.path))) {
    count++;
    const line = source.lineOf(offset);
    if (style === 'places') out.putLine(`${path}\0${line}\0${columns.columnAt(offset)}`);
    else
      out.putLine(
        formatHit({ name, path, line, index: offset - source.startOfLine(line), text: source.textOfLine(line) }, style),
      );
  }
  return count;
}
