import { Byte, closerOf, stopSet } from '../../scan/bytes.js';
import { lineEnd, matchAt, skipUntil } from '../../scan/skip.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';

const KINDS = {
  article: { letter: 'a', description: 'articles' },
  book: { letter: 'b', description: 'books' },
  booklet: { letter: 'B', description: 'booklets' },
  conference: { letter: 'c', description: 'conference papers' },
  inbook: { letter: 'i', description: 'parts of books' },
  incollection: { letter: 'I', description: 'parts of collections' },
  inproceedings: { letter: 'j', description: 'parts of proceedings' },
  manual: { letter: 'm', description: 'manuals' },
  mastersthesis: { letter: 'M', description: "master's theses" },
  misc: { letter: 'n', description: 'entries of any other type' },
  phdthesis: { letter: 'p', description: 'doctoral theses' },
  proceedings: { letter: 'P', description: 'proceedings' },
  string: { letter: 's', description: 'abbreviations' },
  techreport: { letter: 't', description: 'technical reports' },
  unpublished: { letter: 'u', description: 'unpublished works' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

/** Each letter, and the type behind it. */
const BIBLATEX_TYPES =
  `Aartwork Baudio Cbibnote Dbookinbook EBooklet Gcollection Hcommentary Idataset Jimage Kinterference
  Ljurisdiction Mlegislation Nlegal Oletter Pmovie Qmusic Rmvbook Smvcollection Tmvproceedings Umvreference Vonline Wpatent
  gperformance hperiodical ireference jreport kreview lset msoftware nstandard osuppbook psuppcollection qsuppperiodical
  rthesis svideo txdata`.split(/\s+/);

export const bibLaTeX: Language = {
  name: 'BibLaTeX',
  base: { name: 'BibTeX', direction: 'bidirectional' },
  kinds: Object.fromEntries(
    BIBLATEX_TYPES.map((item) => [item.slice(1), { letter: item[0], description: `@${item.slice(1)} entries` }]),
  ),
};

const ENTRY = /@[ \t]*([A-Za-z]+)[ \t\n]*([{(])[ \t\n]*([^ \t\n,={}()"]*)/y;
const BETWEEN_ENTRIES = stopSet('@%');
const IN_ENTRY = stopSet('{})@');

/** An entry that is left open ends where a line begins with the next. */
function entryEnd(source: Source, start: number, closer: number): number {
  const { bytes } = source;
  for (let pos = start, depth = 0; ; pos++) {
    pos = skipUntil(bytes, pos, IN_ENTRY);
    const byte = bytes[pos];
    if (byte === Byte.End || (byte === closer && depth <= 0)) return pos;
    if (bytes[pos - 1] === Byte.Newline && matchAt(ENTRY, source, pos)) return pos - 1;
    if (byte === Byte.OpenBrace) depth++;
    else if (byte === Byte.CloseBrace) depth--;
  }
}

function scan(source: Source, tags: TagSink<KindName>): void {
  const { bytes } = source;
  const latex = tags.subparser(bibLaTeX.name);
  for (let pos = 0; pos < source.length; pos++) {
    pos = skipUntil(bytes, pos, BETWEEN_ENTRIES);
    const entry = matchAt(ENTRY, source, pos);
    if (bytes[pos] === Byte.Percent) pos = lineEnd(source, pos);
    if (!entry) continue;
    const [{ length }, word, opener, key] = entry;
    const type = word.toLowerCase();
    const keyEnd = pos + length;
    pos = entryEnd(source, keyEnd, closerOf(opener.charCodeAt(0)));
    if (key === '' || type === 'comment' || type === 'preamble') continue;
    const start = keyEnd - key.length;
    if (latex?.language.kind(type)) latex.add(type, start, keyEnd).end = pos;
    else tags.add(Object.hasOwn(KINDS, type) ? (type as KindName) : 'misc', start, keyEnd).end = pos;
  }
}

export const bibTex: Language = { name: 'BibTeX', extensions: ['bib'], kinds: KINDS, scan };
