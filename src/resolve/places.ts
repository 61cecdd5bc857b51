// Converts between the resolver's nodes and the places that its callers know.
import type { Entry } from '../formats/entry.js';
import { type ByteString, encodeUtf8 } from '../tags/byte-string.js';
import type { Node, SyntaxFile } from './syntax.js';
import type { Meaning } from './values.js';

/** Lines count from 1, as in tags. Columns count UTF-16 code units from 0. */
export interface Place {
  readonly file: ByteString;
  readonly line: number;
  readonly column: number;
}

/** One that a tags file gave has no column. */
export interface Definition extends Entry {
  readonly column?: number;
}

export interface Answer {
  /** The best first. A built-in name has none, and is resolved. */
  readonly definitions: readonly Definition[];
  /** False for guesses. */
  readonly isResolved: boolean;
  /** The Haskell modules that the name comes from, or for guesses may come from, and that are not indexed. */
  readonly unindexed?: readonly ByteString[];
}

/** The lines of a text. */
export class Lines {
  private readonly starts = [0];

  constructor(readonly text: string) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
  }

  textOf(line: number): string {
    return line > this.starts.length
      ? ''
      : this.text.slice(this.starts[line - 1], (this.starts[line] ?? this.text.length + 1) - 1);
  }

  offsetOf({ line, column }: Place): number {
    return (this.starts[line - 1] ?? this.text.length) + column;
  }

  placeOf(file: ByteString, offset: number): Place {
    const index = this.starts.findLastIndex((start) => start <= offset);
    return { file, line: index + 1, column: offset - this.starts[index] };
  }
}

const linesByFile = new WeakMap<SyntaxFile, Lines>();

export function linesOf(file: SyntaxFile): Lines {
  const lines = linesByFile.get(file) ?? new Lines(file.text);
  linesByFile.set(file, lines);
  return lines;
}

function definitionAt({ file, line, column }: Place, name: string, kind: string | undefined): Definition {
  return { name: encodeUtf8(name), path: file, line, column, kind, needle: undefined, isFileScoped: false, fields: [] };
}

/** That of a type or function, by its name if it has one. */
export function definitionOfNode(node: Node): Definition {
  const name = node.get('name');
  return definitionAt(linesOf(node.file).placeOf(node.file.path, (name ?? node).start), name?.text ?? '', undefined);
}

export function isLocal({ declaration }: Meaning): boolean {
  return declaration?.scope?.kind === 'function' || declaration?.scope?.kind === 'block';
}

export function definitionOf(meaning: Meaning): Definition | undefined {
  const { declaration, otherFile, entry } = meaning;
  if (entry) return entry;
  if (!declaration) return otherFile ? definitionAt({ file: otherFile, line: 1, column: 0 }, '', 'module') : undefined;
  const { node, start, name } = declaration;
  const spelled = node.start === start && node.parent ? node.text.split('\n', 1)[0] : name;
  return definitionAt(
    linesOf(node.file).placeOf(node.file.path, start),
    spelled,
    isLocal(meaning) ? 'local' : undefined,
  );
}

/** Without repeats. */
export function distinct(definitions: readonly (Definition | undefined)[]): Definition[] {
  const keyed = definitions.flatMap((each) =>
    each ? [[`${each.path}:${each.line}:${each.column}`, each] as const] : [],
  );
  return [...new Map(keyed).values()];
}
