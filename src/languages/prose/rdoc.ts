import { forEachLine } from '../../scan/line-rules.js';
import { matchAt } from '../../scan/skip.js';
import { trim } from '../../tags/byte-string.js';
import type { Language } from '../../tags/language.js';
import { Headings } from './headings.js';

const LETTERS = [...'hijklm'];
const HEADING = /(=+)(?!begin\b|end\b)[ \t]*(?=[^=\s])/y;

export const rdoc: Language = {
  name: 'RDoc',
  extensions: ['rdoc'],
  kinds: Object.fromEntries(
    LETTERS.map((letter, index) => [`L${index + 1}Header`, { letter, description: `headings of level ${index + 1}` }]),
  ),
  separator: '""',
  scan(source, tags) {
    const headings = new Headings(tags, 'path');
    forEachLine(source, (line, end) => {
      const [marks, { length: level } = ''] = matchAt(HEADING, source, line) ?? [];
      if (!marks || level > LETTERS.length) return;
      const start = line + marks.length;
      headings.add(level, `L${level}Header`, trim(source.text.slice(start, end)), start);
    });
    headings.finish();
  },
};
