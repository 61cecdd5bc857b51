import { BLANK, Byte, byteSet, closerOf, stopSet, WORD } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { continuedLineEnd, skipUntil } from '../../scan/skip.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Source } from '../../tags/source.js';
import { NONE } from '../../tags/tag.js';

const KINDS = {
  macro: { letter: 'm', description: 'macros' },
  target: { letter: 't', description: 'targets' },
  makefile: {
    letter: 'I',
    description: 'makefiles',
    referenceOnly: true,
    roles: { included: { description: 'included' }, optional: { description: 'optionally included' } },
  },
} satisfies Kinds;

const enum Word {
  Plain,
  Modifier,
  Define,
  Endef,
  Conditional,
  Include,
  OptionalInclude,
  OtherDirective,
}

const DIRECTIVES = new Keywords(
  {
    'export unexport override private': Word.Modifier,
    define: Word.Define,
    endef: Word.Endef,
    'ifeq ifneq ifdef ifndef else endif': Word.Conditional,
    include: Word.Include,
    '-include sinclude': Word.OptionalInclude,
    'vpath undefine load -load': Word.OtherDirective,
  },
  Word.Plain,
);

const WORD_STOPS = stopSet(' \t\v\f\n#:;=$\\+?!&');
const DIRECTIVE_END = stopSet(' \t\n#(');
const BEFORE_EQUALS = byteSet('+?!');
const PATH_START = byteSet('./~-*', WORD);
const REFERENCE_START = byteSet('({', WORD);
const SPECIAL_TARGET = /^\.[A-Z_]+$/;

/** Passes blanks and escaped newlines. */
function skipGap(bytes: Uint8Array, pos: number): number {
  for (;;) {
    if (BLANK[bytes[pos]] === 1) pos++;
    else if (bytes[pos] === Byte.Backslash && bytes[pos + 1] === Byte.Newline) pos += 2;
    else return pos;
  }
}

/** Passes the brackets of `$(...)` or `${...}`. Unclosed ones end with the line. */
function skipReference(bytes: Uint8Array, pos: number): number {
  const opener = bytes[pos];
  const closer = closerOf(opener);
  for (let depth = 0; ; pos++) {
    const byte = bytes[pos];
    if (byte === opener) depth++;
    else if (byte === closer && --depth === 0) return pos + 1;
    else if (byte === Byte.End || (byte === Byte.Newline && bytes[pos - 1] !== Byte.Backslash)) return pos;
  }
}

/** Passes a name with any references in it, up to a blank or an operator. */
function skipName(bytes: Uint8Array, pos: number): number {
  for (;;) {
    pos = skipUntil(bytes, pos, WORD_STOPS);
    const byte = bytes[pos];
    const next = bytes[pos + 1];
    if (byte === Byte.Dollar) {
      pos = next === Byte.OpenParen || next === Byte.OpenBrace ? skipReference(bytes, pos + 1) : pos + 1;
    } else if (byte === Byte.Backslash && next !== Byte.Newline && next !== Byte.End) pos += 2;
    else if (BEFORE_EQUALS[byte] === 1 ? next !== Byte.Equals : byte === Byte.Ampersand && next !== Byte.Colon) pos++;
    else return pos;
  }
}

/** Whether `=`, `:=`, `::=`, `:::=`, `?=`, `!=` or `+=` stands at `pos`. */
function isAssignment(bytes: Uint8Array, pos: number): boolean {
  if (BEFORE_EQUALS[bytes[pos]] === 1) pos++;
  else for (const limit = pos + 3; pos < limit && bytes[pos] === Byte.Colon; ) pos++;
  return bytes[pos] === Byte.Equals;
}

class Scanner {
  private readonly bytes: Uint8Array;
  /** Whether a line that begins with a tab is a part of a recipe. */
  private inRule = false;
  /** Where the `define` directives that are open begin. */
  private readonly defines: number[] = [];
  /** Those that have turned out to lack their `endef`. */
  private unclosed = new Set<number>();

  constructor(
    private readonly source: Source,
    private readonly tags: TagSink<keyof typeof KINDS>,
  ) {
    this.bytes = source.bytes;
  }

  file(): void {
    this.lines(0);
    if (this.defines.length === 0) return;
    const [first] = this.defines;
    this.unclosed = new Set(this.defines.splice(0));
    this.lines(continuedLineEnd(this.source, first) + 1);
  }

  private lines(pos: number): void {
    const { source, bytes, defines } = this;
    for (; pos < source.length; pos = continuedLineEnd(source, pos) + 1) {
      const afterTab = bytes[pos] === Byte.Tab;
      if (afterTab && (this.inRule || defines.length > 0)) continue;
      const start = skipGap(bytes, pos);
      if (bytes[start] === Byte.Newline || bytes[start] === Byte.Hash) continue;
      if (defines.length > 0) this.lineOfDefine(start);
      else this.statement(start, afterTab);
    }
  }

  private directive(start: number): Word {
    const end = skipUntil(this.bytes, start, DIRECTIVE_END);
    return end > start ? DIRECTIVES.lookup(this.bytes, start, end) : Word.Plain;
  }

  private lineOfDefine(start: number): void {
    const word = this.directive(start);
    if (word === Word.Define) this.defines.push(start);
    else if (word === Word.Endef) this.defines.pop();
  }

  private statement(start: number, afterTab: boolean): void {
    if (this.assignment(start)) return;
    const word = this.directive(start);
    if (word === Word.Conditional) return;
    this.inRule = false;
    if (word === Word.Include) this.includes(start, 'included');
    else if (word === Word.OptionalInclude) this.includes(start, 'optional');
    else if (word === Word.Plain && !afterTab) this.rule(start);
  }

  /** Reads an assignment or the head of a `define`, behind any modifiers, if there is one. */
  private assignment(start: number): boolean {
    const { bytes } = this;
    for (let define = NONE; ; ) {
      const end = skipName(bytes, start);
      const next = skipGap(bytes, end);
      if (define !== NONE || isAssignment(bytes, next)) {
        if (bytes[next] !== Byte.Plus) this.tags.add('macro', start, end);
        if (define !== NONE && !this.unclosed.has(define)) this.defines.push(define);
        this.inRule = false;
        return true;
      }
      const word = next > end ? this.directive(start) : Word.Plain;
      if (word !== Word.Modifier && word !== Word.Define) return false;
      if (word === Word.Define) define = start;
      start = next;
    }
  }

  private rule(start: number): void {
    const { bytes } = this;
    let colon = start;
    for (let end = skipName(bytes, colon); end > colon; end = skipName(bytes, colon)) colon = skipGap(bytes, end);
    const namesEnd = colon;
    if (bytes[colon] === Byte.Ampersand) colon++;
    if (bytes[colon] !== Byte.Colon || isAssignment(bytes, colon)) return;
    while (start < namesEnd) {
      const end = skipName(bytes, start);
      const name = this.name(start, end);
      if (!SPECIAL_TARGET.test(name)) this.tags.addNamed('target', name, colon);
      start = skipGap(bytes, end);
    }
    this.inRule = true;
    const rest = skipGap(bytes, bytes[colon + 1] === Byte.Colon ? colon + 2 : colon + 1);
    if (this.directive(rest) !== Word.Define) this.assignment(rest);
  }

  private includes(directive: number, role: string): void {
    const { bytes } = this;
    for (let end = skipName(bytes, directive); ; ) {
      const start = skipGap(bytes, end);
      end = skipName(bytes, start);
      if (end === start) return;
      const isPath = bytes[start] === Byte.Dollar ? REFERENCE_START[bytes[start + 1]] : PATH_START[bytes[start]];
      if (isPath === 1) this.tags.addNamed('makefile', this.name(start, end), start).addRole(role);
    }
  }

  private name(start: number, end: number): string {
    return this.source.text.slice(start, end).replaceAll('\\\n', '');
  }
}

export const make: Language = {
  name: 'Make',
  extensions: ['mak', 'mk'],
  patterns: ['[Mm]akefile', 'GNUmakefile'],
  aliases: ['makefile'],
  kinds: KINDS,
  scan: (source, tags) => new Scanner(source, tags).file(),
};
