import { forEachLine } from '../../scan/line-rules.js';
import { lineEnd, matchAt } from '../../scan/skip.js';
import { type ByteString, trim } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import { countCharacters, Headings } from './headings.js';

const KINDS = {
  chapter: { letter: 'c', description: 'titles of documents and parts' },
  section: { letter: 's', description: 'sections of level 1' },
  subsection: { letter: 'S', description: 'sections of level 2' },
  subsubsection: { letter: 't', description: 'sections of level 3' },
  l4subsection: { letter: 'T', description: 'sections of level 4' },
  l5subsection: { letter: 'u', description: 'sections of level 5' },
  anchor: { letter: 'a', description: 'anchors' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const LEVELS = Object.keys(KINDS) as KindName[];
const UNDERLINES = '=-~^+';
const UNDERLINE = /([=~^+-])\1+(?=[ \t]*(?:\n|$))/y;
const TITLE_MARK = /^(={1,6})[ \t]+(?=[^ \t])/;
const CLOSING_MARK = /[ \t]={1,6}$/;
const ID = '[A-Za-z_:\\x80-\\xff][\\w:.\\x80-\\xff-]*';
const ANCHOR = new RegExp(`\\[\\[(${ID})(?:,[^[\\]]*)?\\]\\]|\\[#(${ID})(?:[,%][^[\\]]*)?\\]`, 'g');
/** The blocks whose contents are not AsciiDoc: listings, literals, comments and raw text. */
const FENCE = /^(?:([-./+])\1{3,}$|```)/;
const EXAMPLE = /^={4,}$/;
const NOT_A_TITLE = /^(?:[ \t.[|]|\/\/|:[\w-]+:|[=*_+-]+$)/;

class Scanner {
  private readonly headings: Headings<KindName>;
  /** The line that opened the example block. It closes the block too, and is then no underline. */
  private example: ByteString | undefined = undefined;
  private fence: ByteString | undefined = undefined;

  constructor(
    private readonly source: Source,
    private readonly tags: TagSink<KindName>,
  ) {
    this.headings = new Headings(tags, 'title');
  }

  file(): void {
    forEachLine(this.source, (start, end) => (end > start ? this.line(start, end) : undefined));
    this.headings.finish();
  }

  private line(start: number, end: number): number | undefined {
    const line = this.source.text.slice(start, end).trimEnd();
    if (this.fence !== undefined) this.fence = line === this.fence ? undefined : this.fence;
    else if (FENCE.test(line)) this.fence = FENCE.exec(line)?.[0];
    else if (EXAMPLE.test(line)) this.example = line === this.example ? undefined : (this.example ?? line);
    else if (!line.startsWith('//')) return this.text(this.source.text.slice(start, end), start, end);
    return undefined;
  }

  private text(line: ByteString, start: number, end: number): number | undefined {
    const level = (TITLE_MARK.exec(line)?.[1].length ?? 0) - 1;
    // An anchor in a title stands beside its section, not in the one before.
    if (level >= 0) this.headings.close(level, start - 1);
    for (const { 0: anchor, 1: double, 2: single, index } of line.includes('[') ? line.matchAll(ANCHOR) : []) {
      // In the short form a role follows a dot.
      const name = double ?? single.split('.')[0];
      this.tags.addNamed('anchor', name, start + index + anchor.indexOf(name), this.headings.scope);
    }
    if (level >= 0) return this.heading(level, trim(line.slice(level + 1)).replace(CLOSING_MARK, ''), start);
    const underline = matchAt(UNDERLINE, this.source, end + 1);
    if (
      !underline ||
      underline[0] === this.example ||
      NOT_A_TITLE.test(line) ||
      Math.abs(countCharacters(trim(line)) - underline[0].length) > 2
    )
      return undefined;
    this.heading(UNDERLINES.indexOf(underline[1]), line, start);
    return lineEnd(this.source, end + 1) + 1;
  }

  private heading(level: number, text: ByteString, line: number): undefined {
    const title = trim(text.replace(ANCHOR, ''));
    const column = this.source.text.slice(line, lineEnd(this.source, line)).indexOf(title);
    this.headings.add(level, LEVELS[level], title, line + Math.max(column, 0));
  }
}

export const asciidoc: Language = {
  name: 'Asciidoc',
  extensions: ['asc', 'adoc', 'asciidoc'],
  kinds: KINDS,
  scan: (source, tags) => new Scanner(source, tags).file(),
};
