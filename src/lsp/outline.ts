import type { DocumentSymbol, Position, SymbolInformation } from 'vscode-languageserver';
import { ColumnFinder, utf16Length } from '../sources/columns.js';
import { type ByteString, decodeUtf8 } from '../tags/byte-string.js';
import { NONE, type Tag } from '../tags/tag.js';
import { type Document, isLocal } from './document.js';
import { symbolKindOf } from './kinds.js';
import { rangeOfName } from './positions.js';

/** The protocol forbids such a name, which a JSON key or a heading may have. */
export const isBlank = (name: ByteString): boolean => decodeUtf8(name).trim() === '';

const later = (a: Position, b: Position): Position =>
  a.line > b.line || (a.line === b.line && a.character > b.character) ? a : b;

/** A scope need not hold its members in the text: a Go method stands outside its type. */
function holds(parent: Tag, child: Tag): boolean {
  return (
    parent.offset <= child.offset &&
    (parent.end === NONE ? !parent.kind.name.startsWith('package') : child.offset <= parent.end)
  );
}

/** These extras give a definition a second tag, under another name. */
const SECOND_NAMES = new Set<string | undefined>(['lastName', 'localeless', 'localeful']);

const isListed = (tag: Tag): boolean => !isLocal(tag) && !isBlank(tag.name) && !SECOND_NAMES.has(tag.ownExtra);

export function outlineOf({ tags, source }: Document): DocumentSymbol[] {
  const columns = new ColumnFinder(source);
  const lineEnds = new Map<number, Position>();
  const endOfLine = (line: number): Position => {
    const end = lineEnds.get(line) ?? { line: line - 1, character: utf16Length(source.textOfLine(line)) };
    lineEnds.set(line, end);
    return end;
  };
  const symbols = new Map<Tag | undefined, DocumentSymbol>();
  const top: DocumentSymbol[] = [];
  for (const tag of tags.filter(isListed).sort((a, b) => a.offset - b.offset)) {
    const line = source.lineOf(tag.offset);
    const selectionRange = rangeOfName(line, columns.columnOfName(tag), tag.name);
    selectionRange.end.character = Math.min(selectionRange.end.character, endOfLine(line).character);
    const end = endOfLine(tag.end === NONE ? line : Math.max(line, source.lineOf(tag.end)));
    const symbol: DocumentSymbol = {
      name: decodeUtf8(tag.name),
      kind: symbolKindOf(tag.kind.name, tag.signature !== undefined),
      detail: decodeUtf8(tag.signature ?? tag.typeref?.replace(/^typename:/, '') ?? ''),
      range: { start: { line: line - 1, character: 0 }, end },
      selectionRange,
      children: [],
    };
    symbols.set(tag, symbol);
    const parent = tag.parent && holds(tag.parent, tag) ? symbols.get(tag.parent) : undefined;
    (parent?.children ?? top).push(symbol);
    for (let inner = tag; inner.parent && holds(inner.parent, inner); inner = inner.parent) {
      const range = symbols.get(inner.parent)?.range;
      if (range) range.end = later(range.end, end);
    }
  }
  return top;
}

/** For a client that cannot show a tree. */
export function flattened(
  symbols: readonly DocumentSymbol[],
  uri: string,
  containerName?: string,
): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ]);
}
