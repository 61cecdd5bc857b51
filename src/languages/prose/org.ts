import { forEachLine } from '../../scan/line-rules.js';
import { type ByteString, trim } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import { Headings } from './headings.js';

const SECTIONS = {
  part: { letter: 'p', description: 'headlines with one star' },
  chapter: { letter: 'c', description: 'headlines with two stars' },
  section: { letter: 's', description: 'headlines with three stars' },
  subsection: { letter: 'u', description: 'headlines with four stars' },
  subsubsection: { letter: 'b', description: 'headlines with five stars' },
  paragraph: { letter: 'P', description: 'headlines with six stars' },
  subparagraph: { letter: 'G', description: 'headlines with more stars' },
} satisfies Kinds;
const KINDS = { ...SECTIONS, definition: { letter: 'd', description: 'names and targets' } } satisfies Kinds;

type KindName = keyof typeof KINDS;

const BY_LEVEL = Object.keys(SECTIONS) as KindName[];
const HEADLINE = /^(\*+)[ \t]+/;
const NAME = /^[ \t]*(?:#\+name|:custom_id):[ \t]*/i;
const BLOCK = /^[ \t]*#\+begin_(src|example|export|comment)\b[ \t]*(\S*)/i;
const TARGET = /<<<?([^<> \t](?:[^<>]{0,256}[^<> \t])?)>>/g;

function scan(source: Source, tags: TagSink<KindName>): void {
  const headings = new Headings(tags, 'path');
  let block: { readonly type: string; readonly language: ByteString; readonly start: number } | undefined;
  forEachLine(source, (start, end) => {
    const line = source.text.slice(start, end);
    const headline = HEADLINE.exec(line);
    // A headline ends a block too. One that is meant as its text has a comma before it.
    if (block && (headline || trim(line).toLowerCase() === `#+end_${block.type}`)) {
      if (block.type === 'src')
        tags.guest(block.language === 'emacs-lisp' ? 'EmacsLisp' : block.language, block.start, start);
      block = undefined;
    }
    if (block) return;
    const [opening, name] = [BLOCK.exec(line), NAME.exec(line)];
    if (headline) {
      const level = headline[1].length;
      const kind = BY_LEVEL[Math.min(level, BY_LEVEL.length) - 1];
      headings.add(level, kind, trim(line.slice(headline[0].length)), start + headline[0].length);
    } else if (opening) block = { type: opening[1].toLowerCase(), language: opening[2], start: end + 1 };
    else if (name)
      tags.addNamed('definition', trim(line.slice(name[0].length)), start + name[0].length, headings.scope);
    else
      for (const target of line.matchAll(TARGET))
        tags.addNamed('definition', target[1], start + target.index, headings.scope);
  });
  headings.finish();
}

export const org: Language = {
  name: 'Org',
  extensions: ['org'],
  kinds: KINDS,
  flatKinds: Object.keys(KINDS),
  separator: '""',
  scan,
};
