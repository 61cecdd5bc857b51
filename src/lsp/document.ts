import type { Position } from 'vscode-languageserver';
import type { Tagger } from '../engine/tagger.js';
import type { Entry } from '../formats/entry.js';
import type { Place } from '../resolve/places.js';
import { decode, padded } from '../sources/decode.js';
import { isHaskellFile } from '../sources/words.js';
import { type ByteString, decodeUtf8, encodeUtf8 } from '../tags/byte-string.js';
import type { Source } from '../tags/source.js';
import { NONE, qualifiedName, type Tag } from '../tags/tag.js';

/** The kinds whose names mean something only inside their function. */
export const LOCAL_KINDS = new Set(['local', 'parameter']);

const LONGEST_PREFIX = 200;

/** A kind of such a name that is on by default, as in Terraform, is known throughout its module. */
export function isLocal({ kind, language }: Tag): boolean {
  const own = LOCAL_KINDS.has(kind.name) && (language.definition.kinds[kind.name] ?? { off: true });
  return own && own.off === true;
}

/** One version of a file's text, as the editor has it. It is scanned when that is first needed. */
export class Document {
  readonly source: Source;
  private scanned: readonly Tag[] | undefined = undefined;
  private described: Entry[] | undefined = undefined;

  constructor(
    readonly uri: string,
    readonly path: ByteString,
    readonly content: Buffer,
    readonly language: string | undefined,
    private readonly tagger: Tagger,
  ) {
    this.source = decode(path, padded(content)).source;
  }

  get tags(): readonly Tag[] {
    if (!this.scanned) {
      try {
        const result = this.tagger.scan(this.path, () => padded(this.content));
        this.scanned = result.skipped ? [] : result.file.tags;
      } catch {
        this.scanned = [];
      }
    }
    return this.scanned;
  }

  /** Its tags as the index would have them. */
  get entries(): readonly Entry[] {
    this.described ??= this.tags.filter((tag) => !isLocal(tag)).map((tag) => this.entryOf(tag));
    return this.described;
  }

  placeOf({ line, character }: Position): Place {
    return { file: this.path, line: line + 1, column: character };
  }

  /** The part of a name that stands before a position. */
  prefixAt(position: Position): ByteString {
    const before = this.textBefore(position);
    return encodeUtf8(
      new RegExp(`[\\p{L}\\p{N}\\p{M}_${isHaskellFile(this.path) ? "'" : ''}]*$`, 'u').exec(before)?.[0] ?? '',
    );
  }

  /** Whether the name at a position follows a dot or an arrow, as a member's does. */
  isMemberAt(position: Position): boolean {
    return !isHaskellFile(this.path) && /(?:\.|->)[\w$]*$/.test(this.textBefore(position));
  }

  /** The local names of the functions around a line, the nearest above it first. */
  localsAt({ line }: Position): Entry[] {
    const { source } = this;
    const encloses = (scope: Tag | undefined): boolean =>
      scope !== undefined &&
      source.lineOf(scope.offset) <= line + 1 &&
      (scope.end === NONE || line + 1 <= source.lineOf(scope.end));
    const locals = this.tags.filter((tag) => isLocal(tag) && encloses(tag.parent)).map((tag) => this.entryOf(tag));
    const isAbove = (entry: Entry): boolean => (entry.line ?? 0) <= line + 1;
    return [...locals.filter(isAbove).reverse(), ...locals.filter((entry) => !isAbove(entry))];
  }

  private textBefore({ line, character }: Position): string {
    return decodeUtf8(this.source.textOfLine(line + 1)).slice(Math.max(0, character - LONGEST_PREFIX), character);
  }

  private entryOf(tag: Tag): Entry {
    const { name, parent, signature } = tag;
    const fields: [ByteString, ByteString][] = [];
    if (parent) fields.push(['scope', `${parent.kind.name}:${qualifiedName(parent)}`]);
    if (signature) fields.push(['signature', signature]);
    const line = this.source.lineOf(tag.offset);
    return { name, path: this.path, line, needle: undefined, kind: tag.kind.name, isFileScoped: tag.isPrivate, fields };
  }
}
