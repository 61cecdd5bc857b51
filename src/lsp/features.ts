// The answer to each request, from a workspace and the document that the request is about.
import type {
  CompletionList,
  DocumentHighlight,
  Hover,
  Location,
  MarkupKind,
  Position,
  SymbolInformation,
} from 'vscode-languageserver';
import { writeReferences } from '../engine/references.js';
import { type Entry, fieldOf } from '../formats/entry.js';
import { LineBuffer } from '../formats/line-buffer.js';
import { familyOfLanguage } from '../query/families.js';
import { bestMatches, fuzzyCandidates, fuzzyCost } from '../query/fuzzy.js';
import { nameMatcher } from '../query/reader.js';
import { explainUnindexed } from '../resolve/haskell/unindexed.js';
import type { Definition, Place } from '../resolve/places.js';
import type { Search } from '../resolve/references.js';
import { utf16Length } from '../sources/columns.js';
import { indexOfName } from '../sources/words.js';
import { type ByteString, decodeUtf8, encodeUtf8 } from '../tags/byte-string.js';
import type { Document } from './document.js';
import { hoverText } from './hover.js';
import { completionKindOf, symbolKindOf } from './kinds.js';
import type { LanguageFilter } from './languages.js';
import { isBlank } from './outline.js';
import { rangeOfName } from './positions.js';
import type { Workspace } from './workspace.js';

const MAX_DEFINITIONS = 20;
const MAX_SYMBOLS = 100;
const MAX_COMPLETIONS = 200;
/** Bounds on the work of one request in a huge index. */
const MAX_ENTRIES_READ = 20_000;
const FUZZY_SEARCH_MS = 500;

function* first<Item>(items: Iterable<Item>, count: number): Generator<Item> {
  let left = count;
  for (const item of items) {
    if (left-- === 0) return;
    yield item;
  }
}

function locationsOf(workspace: Workspace, definitions: readonly Definition[]): Location[] {
  const sourceOf = workspace.sources();
  return definitions.map((entry) => {
    const { name, line = 1, column } = entry;
    const file = workspace.fileOf(entry);
    const uri = workspace.uriOf(file);
    if (column !== undefined) return { uri, range: rangeOfName(line, column, name) };
    const text = sourceOf(file)?.textOfLine(line) ?? '';
    const index = indexOfName(text, name, file);
    return {
      uri,
      range: rangeOfName(line, utf16Length(text.slice(0, index)), text.startsWith(name, index) ? name : ''),
    };
  });
}

/** Shows the user why there is no answer. */
type Tell = (message: ByteString) => void;

function definitionsAt(
  { resolver }: Workspace,
  document: Document,
  position: Position,
  tell?: Tell,
): readonly Definition[] {
  const place = document.placeOf(position);
  const { definitions, isResolved, unindexed } = resolver.definitions(place);
  if (isResolved && unindexed) tell?.(explainUnindexed(encodeUtf8(resolver.wordsAt(place)[0].text), unindexed, true));
  if (isResolved || document.isMemberAt(position)) return definitions;
  // A scanner may know the locals of a language that has no rules.
  const names = resolver.wordsAt(place).map(({ text }) => encodeUtf8(text));
  const local = document.localsAt(position).find(({ name }) => names.includes(name));
  return local ? [local] : definitions;
}

export function definition(workspace: Workspace, document: Document, position: Position, tell?: Tell): Location[] {
  return locationsOf(workspace, definitionsAt(workspace, document, position, tell).slice(0, MAX_DEFINITIONS));
}

export function typeDefinition(workspace: Workspace, document: Document, position: Position): Location[] {
  return locationsOf(workspace, workspace.resolver.typeDefinitions(document.placeOf(position)));
}

export async function implementation(
  workspace: Workspace,
  document: Document,
  position: Position,
): Promise<Location[]> {
  const search = searchIn(workspace, document);
  return locationsOf(workspace, await workspace.resolver.implementations(document.placeOf(position), search));
}

export function hover(workspace: Workspace, document: Document, position: Position, kind: MarkupKind): Hover | null {
  const [entry] = definitionsAt(workspace, document, position);
  const source = entry?.name && workspace.sources()(workspace.fileOf(entry));
  if (!source) return null;
  const language = workspace.languageOf(workspace.fileOf(entry)) ?? '';
  return { contents: { kind, value: hoverText(source, entry.line ?? 1, entry.name, language, kind) } };
}

export function completion(workspace: Workspace, document: Document, position: Position): CompletionList {
  const query = { name: document.prefixAt(position), prefix: true, ignoreCase: true };
  const matches = nameMatcher(query);
  const family = familyOfLanguage(document.language);
  const nearby = [...document.localsAt(position), ...document.entries].filter(({ name }) => matches(name));
  const found = new Map(nearby.map((entry) => [entry.name, entry]));
  for (const entry of query.name === '' ? [] : first(workspace.lookUp(query), MAX_ENTRIES_READ)) {
    if (found.size >= MAX_COMPLETIONS) break;
    if (!found.has(entry.name) && familyOfLanguage(workspace.languageOf(entry.path)) === family)
      found.set(entry.name, entry);
  }
  const items = [...first(found.values(), MAX_COMPLETIONS)].filter(({ name }) => !name.startsWith('__anon'));
  return {
    isIncomplete: true,
    items: items.map((entry) => {
      const signature = fieldOf(entry, 'signature');
      return {
        label: decodeUtf8(entry.name),
        kind: completionKindOf(entry.kind, signature !== undefined),
        detail: decodeUtf8(signature ?? entry.kind ?? ''),
      };
    }),
  };
}

function* servedAmong(entries: Iterable<Entry>, workspace: Workspace, serves: LanguageFilter): Generator<Entry> {
  const isServed = new Map<ByteString, boolean>();
  for (const entry of entries) {
    if (!isServed.has(entry.path)) isServed.set(entry.path, serves(workspace.languageOf(workspace.fileOf(entry))));
    if (isServed.get(entry.path)) yield entry;
  }
}

export function workspaceSymbols(
  workspace: Workspace,
  query: ByteString,
  serves?: LanguageFilter,
): SymbolInformation[] {
  const begins = nameMatcher({ name: query, prefix: true, ignoreCase: true });
  const deadline = Date.now() + FUZZY_SEARCH_MS;
  const candidates = workspace.entries(
    (name) => fuzzyCost(query, name) !== undefined,
    function* (reader) {
      // The best matches are found at once, so cutting the scan short loses only weaker ones.
      yield* first(
        reader.lookUp({ name: query, prefix: true, ignoreCase: true }),
        query === '' ? MAX_SYMBOLS : MAX_ENTRIES_READ,
      );
      if (query !== '')
        for (const entry of fuzzyCandidates(reader, query, deadline)) if (!begins(entry.name)) yield entry;
    },
  );
  const served = serves ? servedAmong(candidates, workspace, serves) : candidates;
  const best = bestMatches(served, query, MAX_SYMBOLS).filter(({ name }) => !isBlank(name));
  return locationsOf(workspace, best).map((location, i) => ({
    name: decodeUtf8(best[i].name),
    kind: symbolKindOf(best[i].kind, fieldOf(best[i], 'signature') !== undefined),
    containerName: decodeUtf8(workspace.describer.describe(best[i]).scope?.name ?? ''),
    location,
  }));
}

/** Searches the open documents as the editor has them, and the other files on disk. */
function searchIn(workspace: Workspace, document: Document): Search {
  const placesIn = (lines: ByteString): Place[] =>
    Array.from(lines.matchAll(/^(.*)\0(\d+)\0(\d+)$/gm), ([, file, line, column]) => ({
      file,
      line: Number(line),
      column: Number(column),
    }));
  return async (name, onlyIn) => {
    const open = new LineBuffer();
    for (const { source, path } of onlyIn ? [document] : workspace.documents.values())
      writeReferences({ name, style: 'places' }, source, path, open);
    const onDisk = onlyIn ? [] : placesIn(await workspace.project.references(name));
    return [
      ...placesIn(open.bytes.toString('latin1', 0, open.length)),
      ...onDisk.filter(({ file }) => !workspace.documents.has(file)),
    ];
  };
}

export async function references(
  workspace: Workspace,
  document: Document,
  position: Position,
  withDeclarations: boolean,
): Promise<Location[]> {
  const places = await workspace.resolver.references(document.placeOf(position), searchIn(workspace, document));
  const declarations = withDeclarations ? [] : definitionsAt(workspace, document, position);
  const declared = new Set(declarations.map((entry) => `${workspace.fileOf(entry)}\0${entry.line}`));
  return places
    .filter(({ file, line }) => !declared.delete(`${file}\0${line}`))
    .map(({ file, line, column, name }) => ({ uri: workspace.uriOf(file), range: rangeOfName(line, column, name) }));
}

export async function highlights(
  workspace: Workspace,
  document: Document,
  position: Position,
): Promise<DocumentHighlight[]> {
  const search = searchIn(workspace, document);
  const places = await workspace.resolver.references(document.placeOf(position), (name) => search(name, document.path));
  return places.map(({ line, column, name }) => ({ range: rangeOfName(line, column, name) }));
}
