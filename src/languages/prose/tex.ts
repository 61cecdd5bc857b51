// LaTeX, and the slides of its class beamer.
import { Byte, closerOf, stopSet } from '../../scan/bytes.js';
import { lineEnd, matchAt, skipPast, skipUntil } from '../../scan/skip.js';
import { type ByteString, squeeze, trim } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';
import { Headings } from './headings.js';

const KINDS = {
  part: { letter: 'p', description: 'parts' },
  chapter: { letter: 'c', description: 'chapters' },
  section: { letter: 's', description: 'sections' },
  subsection: { letter: 'u', description: 'subsections' },
  subsubsection: { letter: 'b', description: 'subsubsections' },
  paragraph: { letter: 'P', description: 'paragraphs' },
  subparagraph: { letter: 'G', description: 'subparagraphs' },
  label: { letter: 'l', description: 'labels' },
  xinput: {
    letter: 'i',
    description: 'other files',
    referenceOnly: true,
    roles: {
      included: { description: 'named by \\include' },
      input: { description: 'named by \\input' },
      bibliography: { description: 'named as a bibliography' },
    },
  },
  bibitem: { letter: 'B', description: 'items of a bibliography' },
  command: { letter: 'C', description: 'commands' },
  counter: { letter: 'N', description: 'counters' },
} satisfies Kinds;

const BEAMER_KINDS = {
  frametitle: { letter: 'f', description: 'titles of frames' },
  framesubtitle: { letter: 'g', description: 'subtitles of frames' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const LEVELS = Object.keys(KINDS).slice(0, Object.keys(KINDS).indexOf('label'));
const NAMING = new Map<string, KindName>([
  ['label', 'label'],
  ['bibitem', 'bibitem'],
  ['newcounter', 'counter'],
]);
const ROLES = new Map([
  ['include', 'included'],
  ['input', 'input'],
  ['bibliography', 'bibliography'],
  ['addbibresource', 'bibliography'],
]);
const DEFINING =
  /^(?:(?:(?:re)?new|provide)(?:command|robustcmd)|[gex]?def|Declare(?:RobustCommand|MathOperator)|(?:New|Renew|Provide|Declare)DocumentCommand)$/;
const VERBATIM = /^(?:[BL]?[Vv]erbatim|lstlisting|minted|comment|filecontents)\*?$/;

const COMMAND = /\\([A-Za-z@]+)\*?/y;
/** White space and comments, but no blank line. */
const GAP = /[ \t]*(?:%[^\n]*)?\n?[ \t]*(?:<[^<>\n]*>)?/y;
const DEFINED_NAME = /[ \t]*(?:\{[ \t]*(\\[^{}\\ \t\n#]+)[ \t]*\}|(\\[A-Za-z@]+))[^{}\\\n%]{0,64}/y;
const STOPS = stopSet('\\%');
const GROUP_STOPS = stopSet('\\%{}]');
/** What stays open for longer is taken for a mistake. */
const MAX_ARGUMENT = 1024;

interface Argument {
  readonly text: ByteString;
  readonly offset: number;
}

class Scanner {
  private readonly headings: Headings<KindName>;
  private pos = 0;
  private slides: TagSink<keyof typeof BEAMER_KINDS> | undefined = undefined;
  private frame: Tag | undefined = undefined;
  /** After one body that never ends, none is searched to the end of the file again. */
  private maxBody = Infinity;

  constructor(
    private readonly source: Source,
    private readonly tags: TagSink<KindName>,
  ) {
    this.headings = new Headings(tags, 'path');
  }

  file(): void {
    const { source } = this;
    while (this.pos < source.length) {
      const start = skipUntil(source.bytes, this.pos, STOPS);
      const command = matchAt(COMMAND, source, start);
      this.pos = source.bytes[start] === Byte.Percent ? lineEnd(source, start) : start + (command?.[0].length ?? 2);
      if (command) this.command(command[1], start);
    }
    this.headings.finish();
  }

  private command(name: string, start: number): void {
    const kind = NAMING.get(name);
    const role = ROLES.get(name);
    if (kind) this.tag(this.tags, kind, this.mandatory());
    else if (role) this.tag(this.tags, 'xinput', this.mandatory())?.addRole(role);
    else if (LEVELS.includes(name)) this.heading(name as KindName, start);
    else if (name === 'begin') this.begin(this.mandatory()?.text ?? '');
    else if (name === 'end' && this.frame && this.mandatory()?.text === 'frame') this.endFrame(start);
    else if (name === 'verb') this.skipVerb();
    else if (name === 'documentclass' && this.mandatory()?.text.endsWith('beamer'))
      this.slides = this.tags.subparser('TeXBeamer');
    else if (name === 'frametitle') this.frame = this.tag(this.slides, name, this.title());
    else if (name === 'framesubtitle') this.tag(this.slides, name, this.title(), this.frame);
    else if (DEFINING.test(name)) this.definition(name.endsWith('DocumentCommand'));
  }

  private tag<Name extends string>(
    tags: TagSink<Name> | undefined,
    kind: Name,
    name: Argument | undefined,
    scope?: Tag,
  ): Tag | undefined {
    // A parameter shows that this stands in the body of some definition.
    return name?.text && !/#\d/.test(name.text) ? tags?.addNamed(kind, name.text, name.offset, scope) : undefined;
  }

  private heading(kind: KindName, start: number): void {
    const title = this.title();
    if (!title || /#\d/.test(title.text)) return;
    const before = this.source.bytes[start - 1] === Byte.Newline ? start - 1 : start;
    this.headings.add(LEVELS.indexOf(kind), kind, title.text, title.offset, before);
    // The title may hold a label.
    this.pos = title.offset;
  }

  private begin(environment: ByteString): void {
    if (VERBATIM.test(environment)) this.pos = skipPast(this.source, this.pos, `\\end{${environment}}`);
    if (environment !== 'frame' || !this.slides) return;
    this.frame = this.tag(this.slides, 'frametitle', this.mandatory());
    if (this.frame) this.tag(this.slides, 'framesubtitle', this.argument(Byte.OpenBrace), this.frame);
  }

  private endFrame(end: number): void {
    if (this.frame) this.frame.end = end;
    this.frame = undefined;
  }

  private skipVerb(): void {
    const { bytes } = this.source;
    const delimiter = bytes[this.pos];
    do this.pos++;
    while (this.pos < this.source.length && bytes[this.pos] !== delimiter && bytes[this.pos] !== Byte.Newline);
    this.pos++;
  }

  private definition(hasSpecification: boolean): void {
    const match = matchAt(DEFINED_NAME, this.source, this.pos);
    if (!match) return;
    const name = match[1] ?? match[2];
    const tag = this.tags.addNamed('command', name, this.pos + match[0].indexOf(name));
    this.pos += match[0].length;
    if (hasSpecification) this.argument(Byte.OpenBrace);
    const open = this.afterGap();
    if (this.source.bytes[open] !== Byte.OpenBrace) return;
    const end = this.groupEnd(open, this.maxBody);
    if (end < 0) this.maxBody = MAX_ARGUMENT;
    else tag.end = this.pos = end;
  }

  /** The short form, if there is one. */
  private title(): Argument | undefined {
    const short = this.argument(Byte.OpenBracket);
    const long = this.argument(Byte.OpenBrace);
    return long && short?.text ? short : long;
  }

  private mandatory(): Argument | undefined {
    while (this.argument(Byte.OpenBracket));
    return this.argument(Byte.OpenBrace);
  }

  private afterGap(): number {
    return this.pos + (matchAt(GAP, this.source, this.pos)?.[0].length ?? 0);
  }

  private argument(opener: number): Argument | undefined {
    const open = this.afterGap();
    const end = this.source.bytes[open] === opener ? this.groupEnd(open, MAX_ARGUMENT) : -1;
    if (end < 0) return undefined;
    this.pos = end + 1;
    const text = this.source.text.slice(open + 1, end).replace(/(\\.)|%.*\n?[ \t]*/g, '$1');
    return { text: trim(squeeze(text)), offset: open + 1 };
  }

  /** The offset of what closes the group, or -1. */
  private groupEnd(open: number, maxLength: number): number {
    const { bytes } = this.source;
    const closer = closerOf(bytes[open]);
    const limit = Math.min(open + maxLength, this.source.length);
    for (let pos = open + 1, depth = 0; pos < limit && depth >= 0; pos++) {
      const byte = bytes[pos];
      if (GROUP_STOPS[byte] === 0) continue;
      if (byte === closer && depth === 0) return pos;
      if (byte === Byte.Backslash) pos++;
      else if (byte === Byte.Percent) while (pos < limit && bytes[pos] !== Byte.Newline) pos++;
      else if (byte !== Byte.CloseBracket) depth += byte === Byte.OpenBrace ? 1 : -1;
    }
    return -1;
  }
}

export const tex: Language = {
  name: 'Tex',
  extensions: ['tex'],
  kinds: KINDS,
  separator: '""',
  scan: (source, tags) => new Scanner(source, tags).file(),
};

export const texBeamer: Language = {
  name: 'TeXBeamer',
  base: { name: tex.name, direction: 'bidirectional' },
  kinds: BEAMER_KINDS,
};
