// What the formats of the Haskell tools share. Each is a view over the tags of the one Haskell scanner.
import type { ByteString } from '../../tags/byte-string.js';
import type { Tag } from '../../tags/tag.js';
import { checkViPath, escapeStructure } from '../escape.js';
import { lineExcerpt } from '../excerpt.js';
import type { TaggedFile } from '../format.js';

export interface HaskellView {
  readonly tool: 'hasktags' | 'fast-tags' | 'ghc-tags' | 'ghci';
  /** Vi lines that hold a line number, vi lines that hold a pattern, or Emacs sections. */
  readonly form: 'numbers' | 'patterns' | 'emacs';
  readonly withoutModules?: boolean;
  readonly qualify?: 'stem' | 'path' | undefined;
  /** What to cut from the front of a path before it is made a qualifier. */
  readonly prefixes?: readonly ByteString[];
}

/** The tools write whole lines; this only keeps the output for a monstrous line linear. */
export const LONGEST_LINE = 4096;

/** One of a tool's own tags. */
export interface Item {
  readonly tag: Tag;
  readonly name: ByteString;
  readonly kind: string;
  readonly line: number;
  readonly fields: readonly ByteString[];
}

/** A tool's kind for a tag, and its fields; undefined if the tool has no such tag. */
export type Classify = (tag: Tag) => readonly [kind: string, ...fields: (ByteString | false | undefined)[]] | undefined;

/** In source order. */
export function itemsOf(file: TaggedFile, classify: Classify, nameOf: (tag: Tag) => ByteString): Item[] {
  const items: Item[] = [];
  for (const tag of file.tags) {
    const classes = classify(tag);
    if (!classes) continue;
    const fields: ByteString[] = [];
    for (const field of classes.slice(1)) if (field) fields.push(escapeStructure(field));
    items.push({ tag, name: escapeStructure(nameOf(tag)), kind: classes[0], line: file.lineAt(tag.offset), fields });
  }
  return items.sort((a, b) => a.tag.offset - b.tag.offset);
}

export const formOf = (tag: Tag | undefined): ByteString | undefined => tag?.fields?.get('form');
export const detailOf = (tag: Tag): ByteString => tag.fields?.get('detail') ?? '';
export const isOperator = (tag: Tag): boolean => tag.fields?.has('operator') ?? false;
export const isInside = (tag: Tag, kind: string): boolean => tag.parent?.kind.name === kind;

/** The type, without the parentheses that a signature has around it. */
export const typeOf = (tag: Tag): ByteString | undefined => tag.signature?.slice(1, -1);

export function viLine(
  name: ByteString,
  path: ByteString,
  address: ByteString,
  rest: readonly ByteString[],
): ByteString {
  checkViPath(path);
  return `${name}\t${escapeStructure(path)}\t${address}${rest.length > 0 ? `;"\t${rest.join('\t')}` : ''}`;
}

export function textThrough({ source }: TaggedFile, tag: Tag, end: number): ByteString {
  return lineExcerpt(source, tag.offset, end, LONGEST_LINE);
}

export const compareText = (a: ByteString, b: ByteString): number => (a < b ? -1 : Number(a > b));
