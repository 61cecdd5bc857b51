import { lineEnd, nextLine } from '../../../scan/skip.js';
import type { VimTags } from './kinds.js';

const FOLD_MARK = '\t[[[1';

/** From `pos` on, each file is its name, its number of lines, and those lines. */
export function scanVimball(tags: VimTags, pos: number): void {
  const { source } = tags;
  while (pos < source.length) {
    const line = source.text.slice(pos, lineEnd(source, pos));
    const name = line.endsWith(FOLD_MARK) ? line.slice(0, -FOLD_MARK.length) : line;
    const next = nextLine(source, pos);
    const count = source.text.slice(next, lineEnd(source, next));
    const isEntry = name !== '' && /^\d+$/.test(count);
    if (isEntry) tags.addNamed('filename', name, pos);
    pos = next;
    for (let left = isEntry ? Number(count) + 1 : 0; left > 0 && pos < source.length; left--) {
      pos = nextLine(source, pos);
    }
  }
}
