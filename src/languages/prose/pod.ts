import { BLANK, Byte } from '../../scan/bytes.js';
import { lineEnd } from '../../scan/skip.js';
import { trim } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  chapter: { letter: 'c', description: 'chapters' },
  section: { letter: 's', description: 'sections' },
  subsection: { letter: 'S', description: 'subsections' },
  subsubsection: { letter: 't', description: 'subsubsections' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

/** For `=head1` to `=head6`. */
const KIND_OF_LEVEL: readonly KindName[] = [
  'chapter',
  'section',
  'subsection',
  'subsubsection',
  'subsubsection',
  'subsubsection',
];
const COMMAND = '=head';

function scan(source: Source, tags: TagSink<KindName>): void {
  const { bytes, text } = source;
  /** The sections that have not ended, by level. */
  const open: (Tag | undefined)[] = [];
  const closeFrom = (level: number, end: number): void => {
    for (const tag of open.splice(level)) if (tag) tag.end = end;
  };
  for (let start = text.indexOf(COMMAND); start >= 0; start = text.indexOf(COMMAND, start + 1)) {
    const digit = start + COMMAND.length;
    const level = bytes[digit] - Byte.Zero - 1;
    if ((start > 0 && bytes[start - 1] !== Byte.Newline) || !KIND_OF_LEVEL[level] || BLANK[bytes[digit + 1]] === 0)
      continue;
    closeFrom(level, start - 1);
    open[level] = tags.addNamed(KIND_OF_LEVEL[level], trim(text.slice(digit + 1, lineEnd(source, digit))), start);
  }
  closeFrom(0, source.length - 1);
}

export const pod: Language = { name: 'Pod', extensions: ['pod'], kinds: KINDS, scan };
