// The comments with which editors divide a script into cells that run separately.
import { Byte } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { trim } from '../../../tags/byte-string.js';
import type { Language } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';

export const iPythonCell: Language = {
  name: 'IPythonCell',
  compiled: true,
  base: { name: 'Python', direction: 'shared' },
  kinds: { cell: { letter: 'c', description: 'cells' } },
  extras: { doubleSharps: { description: 'Include cells starting from ##', off: true } },
};

const MARKERS = ['# %%', '#%%', '# <codecell>', '##'];

/** Tags the comment from `start` to `end`, which has a line to itself, if it gives a cell a title. */
export function tagCell(cells: TagSink<'cell'>, start: number, end: number): void {
  const { bytes, text } = cells.source;
  // Most comments go on with a word.
  if (bytes[start + 1] === Byte.Space && bytes[start + 2] > Byte.Less) return;
  for (const marker of MARKERS) {
    if (!spells(bytes, start, marker)) continue;
    const tag = cells.addNamed('cell', trim(text.slice(start + marker.length, end)), start);
    if (marker === '##') tag.ownExtra = 'doubleSharps';
  }
}
