import { formatHit, type HitStyle } from '../formats/hit.js';
import type { LineBuffer } from '../formats/line-buffer.js';
import { wholeWord } from '../sources/words.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Source } from '../tags/source.js';

/** Makes a job list the uses of a name, in place of tags. */
export interface ReferenceSearch {
  readonly name: ByteString;
  readonly style: HitStyle;
}

/** Returns how many it wrote. */
export function writeReferences(
  { name, style }: ReferenceSearch,
  source: Source,
  path: ByteString,
  out: LineBuffer,
): number {
  if (!source.text.includes(name)) return 0;
  const before = out.count;
  for (const { index: offset } of source.text.matchAll(wholeWord(name, source.path))) {
    const line = source.lineOf(offset);
    out.putLine(
      formatHit({ name, path, line, index: offset - source.startOfLine(line), text: source.textOfLine(line) }, style),
    );
  }
  return out.count - before;
}
