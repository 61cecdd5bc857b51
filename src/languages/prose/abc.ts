// The abc notation for music.
import { forEachLine } from '../../scan/line-rules.js';
import { trim } from '../../tags/byte-string.js';
import type { Language } from '../../tags/language.js';

/** Each title's name holds those before it, so their number needs a bound. */
const MAX_TITLES = 16;

export const abc: Language = {
  name: 'Abc',
  extensions: ['abc'],
  kinds: { section: { letter: 's', description: 'tunes, by number and titles' } },
  scan(source, tags) {
    let header: string[] = [];
    forEachLine(source, (start, end) => {
      const line = trim(source.text.slice(start, end));
      if (line.startsWith('X:')) header = [line];
      else if (line.startsWith('T:') && header.length <= MAX_TITLES) {
        header.push(line);
        tags.addNamed('section', header.join(' / '), start);
      }
    });
  },
};
