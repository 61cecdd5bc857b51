import type { ByteString } from '../tags/byte-string.js';
import type { LanguageSetup } from '../tags/setup.js';
import type { Source, StoredForm } from '../tags/source.js';
import type { Tag } from '../tags/tag.js';
import type { HaskellView } from './haskell/view.js';
import type { LineBuffer } from './line-buffer.js';

export const FORMAT_NAMES = ['u-ctags', 'e-ctags', 'etags', 'xref', 'json'] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

export const holdsEmptyNames = (format: FormatName): boolean => format === 'xref' || format === 'json';

export type AddressStyle = 'number' | 'pattern' | 'mixed' | 'combine';
/** `input` keeps the order of the files, and of the tags in each. */
export type SortOrder = 'input' | 'bytes' | 'foldcase';

export interface FormatOptions {
  name: FormatName;
  /** Version 1 has no fields. */
  version: 1 | 2;
  address: AddressStyle;
  backward: boolean;
  /** In bytes; 0 for none. */
  patternLimit: number;
  /** The common fields to write, by `fieldKey`. */
  fields: Set<string>;
  /** Whether to put `UCTAGS` before the keys that Exuberant Ctags lacks. */
  prefixFields: boolean;
  /** Whether to leave `\` and a leading `!` in names unescaped, which is the only form in which Vim finds them. */
  literalNames: boolean;
  /** Whether paths are written with the separator of Windows. */
  usesBackslashes?: boolean;
  /** The layout of xref lines. */
  template: ByteString | undefined;
  /** Overrides the format with that of a Haskell tool. */
  view?: HaskellView;
}

/** A file's chosen tags, with all that formats need to know about the file. */
export interface TaggedFile {
  readonly source: Source;
  readonly tags: readonly Tag[];
  /** The path to write for the file as a whole. */
  readonly path: ByteString;
  /** The path to write for an offset, which `#line` directives can change. */
  pathAt(offset: number): ByteString;
  lineAt(offset: number): number;
  /** The language of the file that a `#line` directive names. */
  readonly languageAt: ((offset: number) => LanguageSetup | undefined) | undefined;
  /** Where a line starts in the file as stored, with its byte-order mark and carriage returns. */
  storedLineStart(line: number): number;
  /** In seconds since the epoch. */
  modified(): number;
}

export function taggedFile(
  source: Source,
  { skipped, storedStarts }: StoredForm,
  tags: readonly Tag[],
  path: ByteString,
  modified: () => number,
): TaggedFile {
  return {
    source,
    tags,
    path,
    pathAt: () => path,
    lineAt: (offset) => source.lineOf(offset),
    languageAt: undefined,
    storedLineStart: (line) => skipped + (storedStarts ? storedStarts[line - 1] : source.startOfLine(line)),
    modified,
  };
}

/** A line that describes the tags file itself. */
export interface PseudoTag {
  /** Without the leading `!_`. */
  readonly name: string;
  /** The language that it is about, and after a `!` the kind. */
  readonly subject?: string;
  readonly value: ByteString;
  readonly description: ByteString;
}

export interface Formatter {
  write(file: TaggedFile, out: LineBuffer): void;
  /** Absent in formats that have no pseudo-tags. */
  writePseudoTag?(tag: PseudoTag, out: LineBuffer): void;
}
