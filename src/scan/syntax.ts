// A language's comments, strings and words as a table, for `TableLexer`.
import type { Source } from '../tags/source.js';
import { type BracketSyntax, bracketSyntax } from './bracket-lexer.js';
import { BLANK, Byte, type ByteSet, byteSet, SPACE, stopSet, WORD, WORD_START } from './bytes.js';
import { type Keywords, spells } from './keywords.js';
import { skipUntil } from './skip.js';

/** A comment or a string. One that is left open ends with its line, or with the file if it may span lines. */
export interface Enclosure {
  readonly open: string;
  /** Without it, the end of the line. */
  readonly close?: string;
  /** The byte that takes the meaning from the next. If it is `close`, that is written twice to stand for itself. */
  readonly escape?: string;
  readonly spansLines?: boolean;
  readonly nests?: boolean;
}

export const lineComment = (open: string): Enclosure => ({ open });
export const block = (open: string, close: string): Enclosure => ({ open, close, spansLines: true });
export const nested = (open: string, close: string): Enclosure => ({ open, close, spansLines: true, nests: true });
export const quoted = (quote: string, escaper = '\\'): Enclosure => ({ open: quote, close: quote, escape: escaper });
export const multiline = (quote: string, escaper = '\\'): Enclosure => ({
  ...quoted(quote, escaper),
  spansLines: true,
});

export const SLASH_COMMENTS: readonly Enclosure[] = [lineComment('//'), block('/*', '*/')];

export interface SyntaxTable {
  readonly comments?: readonly Enclosure[];
  readonly strings?: readonly Enclosure[];
  /** The further bytes at which the lexer's own `commentEnd` or `literalEnd` may find something. */
  readonly special?: string;
  readonly wordStart?: ByteSet;
  readonly word?: ByteSet;
  readonly keywords?: Keywords;
  /** The token of each operator of several bytes. A key may list several, with spaces between them. */
  readonly operators?: Readonly<Record<string, number>>;
  /** Whether the end of a line is a token, `Byte.Newline`. */
  readonly hasLines?: boolean;
}

/** Each byte's items, the longest first. */
type ByFirstByte<Item> = readonly (readonly Item[] | undefined)[];

function byFirstByte<Item extends { readonly open: string }>(items: readonly Item[]): ByFirstByte<Item> {
  const table = new Array<Item[] | undefined>(256).fill(undefined);
  for (const item of items.toSorted((a, b) => b.open.length - a.open.length)) {
    const first = item.open.charCodeAt(0);
    table[first] = [...(table[first] ?? []), item];
  }
  return table;
}

/** The item that begins at `pos`. */
export function itemAt<Item extends { readonly open: string }>(
  table: ByFirstByte<Item>,
  bytes: Uint8Array,
  pos: number,
): Item | undefined {
  const items = table[bytes[pos]];
  if (items) for (const item of items) if (spells(bytes, pos, item.open)) return item;
  return undefined;
}

/** An enclosure that is ready for use. */
export class Skipper {
  readonly open: string;
  private readonly close: string;
  private readonly escape: number;
  private readonly nests: boolean;
  private readonly stops: ByteSet;

  constructor({ open, close = '', escape: escaper = '', spansLines = false, nests = false }: Enclosure) {
    this.open = open;
    this.close = close;
    this.escape = escaper ? escaper.charCodeAt(0) : -1;
    this.nests = nests;
    this.stops = stopSet(close.charAt(0) + escaper + (nests ? open[0] : '') + (spansLines ? '' : '\n'));
  }

  /** The offset behind the enclosure that opens at `start`. */
  skip({ bytes }: Source, start: number): number {
    const { open, close } = this;
    let depth = 1;
    for (let pos = start + open.length; ; ) {
      pos = skipUntil(bytes, pos, this.stops);
      const byte = bytes[pos];
      if (byte === Byte.End) return pos;
      if (close !== '' && spells(bytes, pos, close)) {
        pos += close.length;
        if (byte === this.escape && bytes[pos] === byte) pos++;
        else if (--depth === 0) return pos;
      } else if (byte === Byte.Newline) return pos;
      else if (this.nests && spells(bytes, pos, open)) {
        depth++;
        pos += open.length;
      } else pos += byte === this.escape && bytes[pos + 1] !== Byte.End ? 2 : 1;
    }
  }
}

/** Make one for each language, as a constant. */
export class Syntax {
  readonly comments: ByFirstByte<Skipper>;
  readonly strings: ByFirstByte<Skipper>;
  readonly operators: ByFirstByte<{ readonly open: string; readonly token: number }>;
  /** The bytes that can begin a comment or a literal. */
  readonly opaque: ByteSet;
  readonly space: ByteSet;
  readonly wordStart: ByteSet;
  readonly word: ByteSet;
  readonly keywords: Keywords | undefined;
  readonly brackets: BracketSyntax;

  constructor(table: SyntaxTable) {
    const { comments = [], strings = [], special = '', operators = {} } = table;
    const opaque = [...comments, ...strings].map(({ open }) => open[0]).join('') + special;
    this.comments = byFirstByte(comments.map((enclosure) => new Skipper(enclosure)));
    this.strings = byFirstByte(strings.map((enclosure) => new Skipper(enclosure)));
    this.operators = byFirstByte(
      Object.entries(operators).flatMap(([list, token]) => list.split(' ').map((open) => ({ open, token }))),
    );
    this.opaque = byteSet(opaque);
    this.space = table.hasLines ? BLANK : SPACE;
    this.wordStart = table.wordStart ?? WORD_START;
    this.word = table.word ?? WORD;
    this.keywords = table.keywords;
    this.brackets = bracketSyntax(opaque);
  }
}
