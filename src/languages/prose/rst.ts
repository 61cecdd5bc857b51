import { Byte } from '../../scan/bytes.js';
import { forEachLine } from '../../scan/line-rules.js';
import { matchAt, skipBlanks } from '../../scan/skip.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import { countCharacters, Headings } from './headings.js';

const KINDS = {
  chapter: { letter: 'c', description: 'headings of the first level' },
  section: { letter: 's', description: 'headings of the second level' },
  subsection: { letter: 'S', description: 'headings of the third level' },
  subsubsection: { letter: 't', description: 'deeper headings' },
  citation: { letter: 'C', description: 'citations and footnotes' },
  target: { letter: 'T', description: 'targets of links' },
  substdef: { letter: 'd', description: 'substitutions' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const LEVELS: readonly KindName[] = ['chapter', 'section', 'subsection', 'subsubsection'];
const ADORNMENT = /([!-/:-@[-`{-~])\1*(?=[ \t]*(?:\n|$))/y;
const EXPLICIT =
  /\.\.[ \t]+(?:_(?!_:|[ \t])(?:`([^`\n]+)`|((?:[^:\\\n]|\\.|:(?=[^ \t\n])){1,512})):|\[([^\]\n ]+)\]|\|([^|\n]+)\|[ \t]+\S)/y;
/** Docutils takes an underline of this length even if the title is longer. */
const LONG_ENOUGH = 4;

function scan(source: Source, tags: TagSink<KindName>): void {
  const { bytes, text } = source;
  const headings = new Headings(tags, 'title');
  const markers: ByteString[] = [];
  let overline = -1;
  forEachLine(source, (line, end) => {
    const start = skipBlanks(bytes, line);
    const above = overline;
    overline = matchAt(ADORNMENT, source, line) ? line : -1;
    const explicit = bytes[start] === Byte.Dot && matchAt(EXPLICIT, source, start);
    if (explicit) {
      const name = explicit[1] ?? explicit[2] ?? explicit[3] ?? explicit[4];
      const kind = explicit[3] ? 'citation' : explicit[4] ? 'substdef' : 'target';
      tags.addNamed(kind, name, text.indexOf(name, start + 3), headings.scope);
      return undefined;
    }
    // Only a title with an overline may be indented.
    if (start === end || (start > line && above < 0) || (overline >= 0 && above < 0)) return undefined;
    const underline = matchAt(ADORNMENT, source, end + 1);
    if (!underline) return undefined;
    const [{ length }, marker] = underline;
    const title = text.slice(start, end).replace(/(?<![ \t])[ \t]+$/, '');
    if (length < LONG_ENOUGH && length < countCharacters(title)) return undefined;
    if (!markers.includes(marker)) markers.push(marker);
    const level = markers.indexOf(marker);
    const before = (text[above] === marker ? above : line) - 1;
    headings.add(level, LEVELS[level] ?? 'subsubsection', title, start, before)?.setField('sectionMarker', marker);
    overline = -1;
    return text.indexOf('\n', end + 1) + 1 || source.length;
  });
  headings.finish();
}

export const reStructuredText: Language = {
  name: 'ReStructuredText',
  extensions: ['rest', 'reST', 'rst'],
  aliases: ['rst'],
  kinds: KINDS,
  fields: { sectionMarker: { description: 'the character that underlines a heading', off: true } },
  scan,
};
