import { type Block, Blocks } from '../../scan/blocks.js';
import { forEachLine } from '../../scan/line-rules.js';
import { lineEnd } from '../../scan/skip.js';
import { squeeze, trim } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import { Extra, type Tag } from '../../tags/tag.js';

const KINDS = { macro: { letter: 'm', description: 'macros' } } satisfies Kinds;

/** A comment, or a line that evaluates, calls or controls; of the last, its keyword. */
const DIRECTIVE = /[ \t]*(?:(#!)|[$@]:|#:[ \t]*(\w*))/y;
const MACRO_HEAD = /^[ \t]+(\w+)[ \t&\n]*(\([\s\S]*)?/;
const CONTINUATION = /&[ \t]*\n(?:[ \t]*&)?/g;
const INLINE_DIRECTIVE = /#\{[^\n#]*\}#/g;

const enum Sort {
  Macro,
  FirstBranch,
  LaterBranch,
}

const isMacro = ({ sort }: Block<Sort>): boolean => sort === Sort.Macro;
const blank = (text: string): string => text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));

/** The parameters of a macro, from text that begins with their bracket. */
function signatureOf(text: string): string | undefined {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/[()]|"[^"]*"|'[^']*'/g)) {
    if (token === '(') depth++;
    else if (token === ')' && --depth === 0) return squeeze(text.slice(0, index + 1).replace(CONTINUATION, ''));
  }
  return undefined;
}

class Scanner {
  private readonly blocks: Blocks<Sort>;
  /** How many of the open blocks are later branches. The guest sees only first ones, which keeps its nesting whole. */
  private hidden = 0;

  constructor(
    private readonly source: Source,
    private readonly tags: TagSink<keyof typeof KINDS>,
  ) {
    this.blocks = new Blocks(tags);
  }

  file(): void {
    const { source, tags } = this;
    const guest = tags.parameter('guest').at(-1) ?? 'Fortran';
    const lines: string[] | undefined = guest !== 'NONE' && tags.wantsExtra(Extra.Guest) ? [] : undefined;
    forEachLine(source, (start, firstEnd) => {
      DIRECTIVE.lastIndex = start;
      const directive = DIRECTIVE.exec(source.text);
      const end = directive && !directive[1] ? this.continuedEnd(start, firstEnd) : firstEnd;
      if (directive?.[2]) this.control(directive[2], DIRECTIVE.lastIndex, end);
      const text = source.text.slice(start, end + 1);
      lines?.push(directive || this.hidden > 0 ? blank(text) : text.replace(INLINE_DIRECTIVE, blank));
      return end + 1;
    });
    if (lines) tags.guest(guest, 0, source.length, lines.join(''));
  }

  private continuedEnd(start: number, end: number): number {
    const { source } = this;
    while (end < source.length && trim(source.text.slice(start, end)).endsWith('&')) {
      start = end + 1;
      end = lineEnd(source, start);
    }
    return end;
  }

  private control(keyword: string, start: number, end: number): void {
    const { blocks } = this;
    const sort = blocks.innermost?.sort;
    if (keyword === 'def') blocks.open(Sort.Macro, this.macro(start, end));
    else if (keyword === 'if') blocks.open(Sort.FirstBranch);
    else if ((keyword === 'elif' || keyword === 'else') && sort === Sort.FirstBranch) {
      blocks.close(end);
      blocks.open(Sort.LaterBranch);
      this.hidden++;
    } else if (keyword === 'endif' && sort !== Sort.Macro) this.close(end);
    else if (keyword === 'enddef' && blocks.find(isMacro)) while (this.close(end) !== Sort.Macro);
  }

  private close(end: number): Sort | undefined {
    const sort = this.blocks.close(end)?.sort;
    if (sort === Sort.LaterBranch) this.hidden--;
    return sort;
  }

  private macro(start: number, end: number): Tag | undefined {
    const [, name, rest = ''] = MACRO_HEAD.exec(this.source.text.slice(start, end)) ?? [];
    if (!name) return undefined;
    const tag = this.tags.addNamed('macro', name, start, this.blocks.scope);
    tag.signature = signatureOf(rest);
    return tag;
  }
}

export const fypp: Language = {
  name: 'Fypp',
  extensions: ['fy', 'fypp'],
  kinds: KINDS,
  parameters: { guest: 'the language of the text between the directives: Fortran, another, or NONE' },
  scan: (source, tags) => new Scanner(source, tags).file(),
};
