import { forEachLine } from '../../scan/line-rules.js';
import { trim } from '../../tags/byte-string.js';
import type { Language } from '../../tags/language.js';
import { Headings } from './headings.js';

const TITLE = /^(={1,5}|\+{1,5})([^=+](?:.*[^=+])?)\1(?:\[[\w-]*\])?$/;
const RULE = /^[=_-]{20,}$/;
/** Each opens and closes an area that is not marked up. */
const FENCES = ['```', '"""', "'''", '%%%'];

export const txt2tags: Language = {
  name: 'Txt2tags',
  extensions: ['t2t'],
  kinds: { section: { letter: 's', description: 'sections' } },
  separator: '""',
  scan(source, tags) {
    const headings = new Headings(tags, 'path');
    let fence = '';
    forEachLine(source, (start, end) => {
      const line = trim(source.text.slice(start, end));
      if (fence === '' ? FENCES.includes(line) : line === fence) fence = fence === '' ? line : '';
      const match = fence === '' && TITLE.exec(line);
      if (!match || RULE.test(line)) return;
      const title = trim(match[2]);
      headings.add(match[1].length, 'section', title, source.text.indexOf(title, start));
    });
    headings.finish();
  },
};
