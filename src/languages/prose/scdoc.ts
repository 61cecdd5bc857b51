import { forEachLine } from '../../scan/line-rules.js';
import { trim } from '../../tags/byte-string.js';
import type { Language } from '../../tags/language.js';
import { Headings } from './headings.js';

/** A file without it is in SuperCollider, which has the same extension. */
const PREAMBLE = /^(?:;.*\n|\n)*(?=([\w.@+:-]+)\(\d\w*\))/;

export const scdoc: Language = {
  name: 'Scdoc',
  extensions: ['scd'],
  kinds: {
    title: { letter: 't', description: 'titles' },
    section: { letter: 's', description: 'sections' },
    subsection: { letter: 'S', description: 'subsections' },
  },
  separator: '""',
  scan(source, tags) {
    const preamble = PREAMBLE.exec(source.text);
    if (!preamble) return;
    const headings = new Headings(tags, 'path');
    const title = headings.add(0, 'title', preamble[1], preamble[0].length);
    let isLiteral = false;
    forEachLine(source, (start, end) => {
      const line = source.text.slice(start, end);
      if (trim(line) === '```') isLiteral = !isLiteral;
      const level = isLiteral ? 0 : (/^##?(?= )/.exec(line)?.[0].length ?? 0);
      if (level === 1 || (level === 2 && headings.scope !== title))
        headings.add(level, level === 1 ? 'section' : 'subsection', trim(line.slice(level)), start + level + 1);
    });
    headings.finish();
  },
};
