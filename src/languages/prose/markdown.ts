import { BLANK, Byte, DIGIT } from '../../scan/bytes.js';
import { indentation } from '../../scan/lines.js';
import { lineEnd, skipBlanks, skipPast, skipWhile } from '../../scan/skip.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import { Extra, NONE, type Tag } from '../../tags/tag.js';

const KINDS = {
  chapter: { letter: 'c', description: 'chapters' },
  section: { letter: 's', description: 'sections' },
  subsection: { letter: 'S', description: 'subsections' },
  subsubsection: { letter: 't', description: 'subsubsections' },
  l4subsection: { letter: 'T', description: 'level 4 subsections' },
  l5subsection: { letter: 'u', description: 'level 5 subsections' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const KIND_BY_LEVEL = Object.keys(KINDS) as KindName[];
/** Text that is indented this much more than its container is code. */
const CODE_INDENT = 4;
const MIN_FENCE = 3;

/** How YAML, TOML, and front matter that names its language begin and end. */
const FRONT_MATTER = [
  [/^---[ \t]*\n[ \t]*[^ \t\n]/, /\n(?:---|\.\.\.)[ \t]*(?=\n|$)/],
  [/^\+\+\+[ \t]*\n/, /\n\+\+\+[ \t]*(?=\n|$)/],
  [/^---[ \t]*(?:toml|ya?ml|json|js)[ \t]*\n/, /\n---[ \t]*(?=\n|$)/],
];
const VERBATIM_START = /<(?:pre|script|style|textarea)[ \t\n>]/iy;
const VERBATIM_END = /<\/(?:pre|script|style|textarea)>/gi;
const LONE_TAG = /<\/?[a-z][^<>\n]*>[ \t]*\n/iy;
/** The language in `c`, `c,ignore`, `c title="a"`, `{.c}` and `{{c}}`. */
const FENCE_LANGUAGE = /[ \t]*\{{0,2}\.?([^ \t\n,{}]*)/y;

function skipRun(bytes: Uint8Array, pos: number, byte: number): number {
  while (bytes[pos] === byte) pos++;
  return pos;
}

function trimEnd(bytes: Uint8Array, start: number, end: number): number {
  while (end > start && BLANK[bytes[end - 1]] === 1) end--;
  return end;
}

function isThematicBreak(bytes: Uint8Array, start: number, end: number): boolean {
  const mark = bytes[start];
  if (mark !== Byte.Minus && mark !== Byte.Star && mark !== Byte.Underscore) return false;
  let count = 0;
  for (let pos = start; pos < end; pos = skipBlanks(bytes, pos + 1), count++) if (bytes[pos] !== mark) return false;
  return count >= 3;
}

/** Where the text of a list item begins, or `start` if no item begins there. */
function skipListMarker(bytes: Uint8Array, start: number): number {
  const pos = skipWhile(bytes, start, DIGIT);
  const byte = bytes[pos];
  const isMarker =
    pos > start
      ? byte === Byte.Dot || byte === Byte.CloseParen
      : byte === Byte.Minus || byte === Byte.Star || byte === Byte.Plus;
  return isMarker && BLANK[bytes[pos + 1]] === 1 ? skipBlanks(bytes, pos + 1) : start;
}

/** Follows CommonMark's blocks as far as they decide what is a heading and what is code. */
class Scanner {
  private readonly bytes: Uint8Array;
  /** The open sections, outermost first, and their levels. */
  private readonly sections: Tag[] = [];
  private readonly levels: number[] = [];
  /** The column of the text of each open list item. */
  private readonly items: number[] = [];
  /** Where the line before begins, if it is a part of a paragraph. */
  private paragraph = NONE;
  /** Whether that paragraph is in a quotation or a list, where an underline makes no section. */
  private isContained = false;

  constructor(
    private readonly source: Source,
    private readonly tags: TagSink<KindName>,
  ) {
    this.bytes = source.bytes;
  }

  file(): void {
    const { text, length } = this.source;
    const frontMatter = FRONT_MATTER.find(([start]) => start.test(text))?.[1].exec(text);
    let pos = frontMatter ? frontMatter.index + frontMatter[0].length : 0;
    while (pos < length) pos = this.block(pos) + 1;
    this.closeSections(1, length);
    if (frontMatter) this.tags.guest('FrontMatter', text.indexOf('\n') + 1, frontMatter.index);
  }

  /** Reads one line, or the whole of a block that hides headings, and returns the end of the last line read. */
  private block(line: number): number {
    const { bytes, items, paragraph } = this;
    const start = skipBlanks(bytes, line);
    const end = lineEnd(this.source, start);
    this.paragraph = NONE;
    if (start === end) return end;
    const column = indentation(bytes, line);
    while (items.length > 0 && column < items[items.length - 1]) items.pop();
    if (column >= (items.at(-1) ?? 0) + CODE_INDENT) {
      if (paragraph !== NONE) this.paragraph = start;
      return end;
    }
    if (bytes[start] === Byte.Hash && this.hashHeading(line, start, end)) return end;
    if (paragraph !== NONE && !this.isContained && this.underline(paragraph, line, start, end)) return end;
    if (isThematicBreak(bytes, start, end)) return end;
    const text = skipListMarker(bytes, start);
    if (text > start) items.push(column + text - start);
    const byte = bytes[text];
    let blockEnd = NONE;
    if (byte === Byte.Backtick || byte === Byte.Tilde) blockEnd = this.fencedCode(text, end);
    else if (byte === Byte.Less) blockEnd = this.html(text, paragraph !== NONE);
    if (blockEnd !== NONE) return blockEnd;
    this.isContained = items.length > 0 || byte === Byte.Greater || (paragraph !== NONE && this.isContained);
    this.paragraph = start;
    return end;
  }

  private hashHeading(line: number, start: number, end: number): boolean {
    const { bytes } = this;
    const marksEnd = skipRun(bytes, start, Byte.Hash);
    const level = marksEnd - start;
    if (level > KIND_BY_LEVEL.length || (marksEnd < end && BLANK[bytes[marksEnd]] === 0)) return false;
    const nameStart = skipBlanks(bytes, marksEnd);
    const textEnd = trimEnd(bytes, nameStart, end);
    let closing = textEnd;
    while (closing > nameStart && bytes[closing - 1] === Byte.Hash) closing--;
    const isClosed = closing < textEnd && BLANK[bytes[closing - 1]] === 1;
    const nameEnd = isClosed ? trimEnd(bytes, nameStart, closing) : textEnd;
    if (nameEnd > nameStart) this.heading(level, line, nameStart, nameEnd, isClosed ? '##' : '#');
    return true;
  }

  private underline(title: number, line: number, start: number, end: number): boolean {
    const { bytes } = this;
    const mark = bytes[start];
    if ((mark !== Byte.Equals && mark !== Byte.Minus) || skipBlanks(bytes, skipRun(bytes, start, mark)) < end) {
      return false;
    }
    const level = mark === Byte.Equals ? 1 : 2;
    this.heading(level, trimEnd(bytes, 0, title), title, trimEnd(bytes, title, line - 1), String.fromCharCode(mark));
    return true;
  }

  private heading(level: number, line: number, start: number, end: number, marker: string): void {
    this.closeSections(level, line - 1);
    const tag = this.tags.add(KIND_BY_LEVEL[level - 1], start, end, this.sections.at(-1));
    if (this.tags.wantsField('sectionMarker')) tag.setField('sectionMarker', marker);
    this.sections.push(tag);
    this.levels.push(level);
  }

  private closeSections(level: number, end: number): void {
    const { sections, levels } = this;
    for (let last = levels.length - 1; last >= 0 && levels[last] >= level; last--) {
      sections[last].end = end;
      sections.length = levels.length = last;
    }
  }

  /** Returns the end of the block, or `NONE` if no fence opens here. */
  private fencedCode(start: number, firstLineEnd: number): number {
    const { source, bytes } = this;
    const mark = bytes[start];
    const info = skipRun(bytes, start, mark);
    if (info - start < MIN_FENCE) return NONE;
    if (mark === Byte.Backtick && source.text.slice(info, firstLineEnd).includes('`')) return NONE;
    const margin = this.items.at(-1) ?? 0;
    let codeEnd = firstLineEnd;
    let blockEnd = NONE;
    while (blockEnd === NONE && codeEnd < source.length) {
      const text = skipBlanks(bytes, codeEnd + 1);
      const end = lineEnd(source, text);
      const column = indentation(bytes, codeEnd + 1);
      const marksEnd = skipRun(bytes, text, mark);
      const isFence = marksEnd - text >= info - start && skipBlanks(bytes, marksEnd) === end;
      if (isFence && column < margin + CODE_INDENT) blockEnd = end;
      else if (column < margin && text < end) blockEnd = codeEnd;
      else codeEnd = end;
    }
    if (this.tags.wantsExtra(Extra.Guest)) {
      FENCE_LANGUAGE.lastIndex = info;
      const language = FENCE_LANGUAGE.exec(source.text)?.[1];
      if (language) this.tags.guest(language, firstLineEnd + 1, Math.min(codeEnd + 1, source.length));
    }
    return blockEnd === NONE ? codeEnd : blockEnd;
  }

  /** Returns the end of a comment, of a verbatim element or of a tag on a line of its own, or else `NONE`. */
  private html(start: number, inParagraph: boolean): number {
    const { source } = this;
    const { text } = source;
    if (text.startsWith('<!--', start)) return lineEnd(source, skipPast(source, start + 2, '-->'));
    VERBATIM_START.lastIndex = VERBATIM_END.lastIndex = LONE_TAG.lastIndex = start;
    if (VERBATIM_START.test(text)) return lineEnd(source, VERBATIM_END.exec(text)?.index ?? source.length);
    return !inParagraph && LONE_TAG.test(text) ? lineEnd(source, start) : NONE;
  }
}

export const markdown: Language = {
  name: 'Markdown',
  extensions: ['md', 'markdown'],
  kinds: KINDS,
  fields: { sectionMarker: { description: 'character used for declaring section(#, ##, =, or -)', off: true } },
  separator: '""',
  scan: (source, tags) => new Scanner(source, tags).file(),
};
