// Manual pages, with the macros of man or of mdoc.
import { forEachLine } from '../../scan/line-rules.js';
import { matchAt, nextLine } from '../../scan/skip.js';
import { trim } from '../../tags/byte-string.js';
import type { Language } from '../../tags/language.js';
import { Headings } from './headings.js';

const REQUEST = /[.'][ \t]*(TH|Dt|S[Hh])(?![^ \t\n])[ \t]*/y;
const QUOTED = /"([^"\n]*)/y;
const WORD = /[^ \t\n]*/y;
/** Up to a comment. */
const REST = /[^\n]*?(?=\\"|\n|$)/y;
const IGNORED = /\.(?:ig|de1?)(?![^ \t\n])/y;

export const man: Language = {
  name: 'Man',
  extensions: [...'123456789', '3pm', '3stap', '7stap'],
  kinds: { title: { letter: 't', description: 'titles' }, section: { letter: 's', description: 'sections' } },
  scan(source, tags) {
    const headings = new Headings(tags, 'title');
    let isIgnored = false;
    forEachLine(source, (line, end) => {
      isIgnored = isIgnored ? !source.text.startsWith('..', line) : matchAt(IGNORED, source, line) !== null;
      const request = !isIgnored && matchAt(REQUEST, source, line);
      if (!request) return;
      const isSection = request[1].startsWith('S');
      // Without an argument, the next line is the heading.
      const start = isSection && REQUEST.lastIndex === end ? nextLine(source, end) : REQUEST.lastIndex;
      if (start > end && ".'".includes(source.text[start])) return;
      const quoted = matchAt(QUOTED, source, start)?.[1];
      const name = trim(quoted ?? matchAt(isSection ? REST : WORD, source, start)?.[0] ?? '');
      headings.add(Number(isSection), isSection ? 'section' : 'title', name, quoted ? start + 1 : start, line - 1);
    });
    headings.finish();
  },
};
