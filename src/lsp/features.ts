// The answer to each request, from a workspace and the document that the request is about.
import type { CompletionList, Hover, Location, Position, SymbolInformation } from 'vscode-languageserver';
import { writeReferences } from '../engine/references.js';
import { type Entry, fieldOf } from '../formats/entry.js';
import { LineBuffer } from '../formats/line-buffer.js';
import { bestMatches, fuzzyCandidates, fuzzyCost } from '../query/fuzzy.js';
import { splitQualified } from '../query/haskell-module.js';
import { nameMatcher } from '../query/reader.js';
import { utf16Length } from '../sources/columns.js';
import { indexOfName, isHaskellFile } from '../sources/words.js';
import { type ByteString, decodeUtf8 } from '../tags/byte-string.js';
import type { Document } from './document.js';
import { hoverText } from './hover.js';
import { completionKindOf, symbolKindOf } from './kinds.js';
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

function locationsOf(workspace: Workspace, entries: readonly Entry[]): Location[] {
  const sourceOf = workspace.sources();
  return entries.map((entry) => {
    const { name, line = 1 } = entry;
    const file = workspace.fileOf(entry);
    const text = sourceOf(file)?.textOfLine(line) ?? '';
    const index = indexOfName(text, name, file);
    return {
      uri: workspace.uriOf(file),
      range: rangeOfName(line, utf16Length(text.slice(0, index)), text.startsWith(name, index) ? name : ''),
    };
  });
}

function definitionsAt(workspace: Workspace, document: Document, position: Position): Entry[] {
  const locals = document.isMemberAt(position) ? [] : document.localsAt(position);
  for (const name of document.namesAt(position)) {
    const local = locals.find((entry) => entry.name === name);
    const found = local ? [local] : workspace.definitions(name, document);
    if (found.length > 0) return found;
  }
  return [];
}

export function definition(workspace: Workspace, document: Document, position: Position): Location[] {
  return locationsOf(workspace, definitionsAt(workspace, document, position).slice(0, MAX_DEFINITIONS));
}

export function hover(workspace: Workspace, document: Document, position: Position): Hover | null {
  const [entry] = definitionsAt(workspace, document, position);
  const source = entry && workspace.sources()(workspace.fileOf(entry));
  if (!source) return null;
  const { language = '' } = workspace.describer.describe(entry);
  return { contents: { kind: 'markdown', value: hoverText(source, entry.line ?? 1, entry.name, language) } };
}

export function completion(workspace: Workspace, document: Document, position: Position): CompletionList {
  const query = { name: document.prefixAt(position), prefix: true, ignoreCase: true };
  const matches = nameMatcher(query);
  const family = workspace.describer.familyOf(document.path);
  const nearby = [...document.localsAt(position), ...document.entries].filter(({ name }) => matches(name));
  const found = new Map(nearby.map((entry) => [entry.name, entry]));
  for (const entry of query.name === '' ? [] : first(workspace.lookUp(query), MAX_ENTRIES_READ)) {
    if (found.size >= MAX_COMPLETIONS) break;
    if (!found.has(entry.name) && workspace.describer.familyOf(entry.path) === family) found.set(entry.name, entry);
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

export function workspaceSymbols(workspace: Workspace, query: ByteString): SymbolInformation[] {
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
  const best = bestMatches(candidates, query, MAX_SYMBOLS);
  return locationsOf(workspace, best).map((location, i) => ({
    name: decodeUtf8(best[i].name),
    kind: symbolKindOf(best[i].kind, fieldOf(best[i], 'signature') !== undefined),
    containerName: decodeUtf8(workspace.describer.describe(best[i]).scope?.name ?? ''),
    location,
  }));
}

export async function references(
  workspace: Workspace,
  document: Document,
  position: Position,
  withDeclarations: boolean,
): Promise<Location[]> {
  const names = document.namesAt(position);
  const text = names.find((each) => workspace.definitions(each, document).length > 0) ?? names.at(-1);
  if (text === undefined) return [];
  const { name } = isHaskellFile(document.path) ? splitQualified(text) : { name: text };
  const rowsOf = (lines: ByteString): ByteString[][] =>
    lines
      .split('\n')
      .map((line) => line.split('\0'))
      .filter((row) => row.length === 3);
  const onDisk = rowsOf(await workspace.project.references(name)).filter(([file]) => !workspace.documents.has(file));
  const open = new LineBuffer();
  for (const { source, path } of workspace.documents.values())
    writeReferences({ name, style: 'places' }, source, path, open);
  const declared = new Set(
    withDeclarations
      ? []
      : Array.from(workspace.lookUp({ name }), (entry) => `${workspace.fileOf(entry)}\0${entry.line}`),
  );
  return [...rowsOf(open.bytes.toString('latin1', 0, open.length)), ...onDisk]
    .filter(([file, line]) => !declared.delete(`${file}\0${line}`))
    .map(([file, line, character]) => ({
      uri: workspace.uriOf(file),
      range: rangeOfName(Number(line), Number(character), name),
    }));
}
