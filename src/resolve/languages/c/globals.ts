// Answers from the index for what other files declare. A file is parsed only when a value is needed.
import type { Entry } from '../../../formats/entry.js';
import { type ByteString, decodeUtf8, encodeUtf8 } from '../../../tags/byte-string.js';
import { linesOf } from '../../places.js';
import { distance, familyOf, fileOf, sortedBy } from '../../project.js';
import type { Resolution } from '../../resolution.js';
import { type Declaration, type Space, scopeAt } from '../../scope.js';
import type { Node, SyntaxFile } from '../../syntax.js';
import { Foreign, foreign, type Meaning, UNKNOWN, type Use, useOf, Value } from '../../values.js';
import { ALIAS, OBJECT, pathAround, signatureOf, TAG } from './declarators.js';
import { doubtOfInclusion, searchFolders } from './includes.js';

/** How many of a name's tags are given, and how many files are parsed to tell overloads apart. */
const MAX_ANSWERS = 24;
const MAX_OVERLOAD_FILES = 2;

const SPACES: ReadonlyMap<string, Space> = new Map([
  ...['struct', 'class', 'union', 'enum'].map((kind) => [kind, TAG] as const),
  ...['typedef', 'namespace', 'alias'].map((kind) => [kind, ALIAS] as const),
  ...['function', 'variable', 'enumerator', 'member', 'prototype', 'externvar'].map((kind) => [kind, OBJECT] as const),
  ['macro', ALIAS | OBJECT],
]);

interface Global {
  readonly entry: Entry;
  readonly file: ByteString;
  readonly kind: string;
  readonly space: Space;
  /** The qualified name of its namespace or type. */
  readonly owner: string;
}

const isSource = (file: ByteString): boolean => /\.(?:c|cc|cpp|cxx|cu)$/.test(file);
const isAnnouncement = ({ kind }: Global): boolean => kind === 'prototype' || kind === 'externvar';

function globalsNamed(name: string, r: Resolution): readonly Global[] {
  const { project } = r;
  return r.once(`globals ${name}`, () =>
    project.lookUp(encodeUtf8(name)).flatMap((entry) => {
      // Fields are found through their types, and are most of the namesakes in C.
      if (/^m(?:ember)?$/.test(entry.kind ?? '') && /\.[ch]$/.test(entry.path)) return [];
      const { kind = '', scope } = project.describer.describe(entry);
      const space = SPACES.get(kind);
      if (!space || scope?.kind === 'function') return [];
      const parts = decodeUtf8(scope?.name ?? '').split('::');
      if (kind === 'enumerator' && scope?.kind === 'enum') parts.pop();
      const owner = parts.filter((part) => !part.startsWith('__anon')).join('::');
      if (kind === 'member' && !owner) return [];
      return { entry, file: fileOf(project, entry), kind, space, owner };
    }),
  );
}

/** Those that a file can mean, the likeliest first. */
function visible(globals: readonly Global[], from: ByteString, r: Resolution): Global[] {
  const family = familyOf(r.project, from);
  const doubt = (file: ByteString): number => (file === from ? -1 : doubtOfInclusion(file, from, r));
  const kept = globals.filter(
    ({ entry, file }) => (!entry.isFileScoped || doubt(file) < 2) && familyOf(r.project, file) === family,
  );
  if (kept.length < 2) return kept;
  const parts = from.split('/');
  const folders = searchFolders(from, r).filter((folder, i) => i === 0 || folder.endsWith('/include'));
  const isInReach = (file: ByteString): boolean =>
    isSource(file) || folders.some((each) => file.startsWith(`${each}/`));
  return sortedBy(kept, (each) => [
    Number(isAnnouncement(each)),
    doubt(each.file),
    Number(!isInReach(each.file)),
    Number(each.kind === 'variable'),
    distance(parts, each.file),
    each.entry.line ?? 0,
  ]).slice(0, MAX_ANSWERS);
}

function locate({ entry, file }: Global, r: Resolution): Declaration | undefined {
  const syntax = r.open(file);
  if (!syntax) return undefined;
  const name = decodeUtf8(entry.name);
  const start = linesOf(syntax).offsetOf({ file, line: entry.line ?? 1, column: 0 });
  // The file may have been edited since it was indexed.
  const nodes = sortedBy([...syntax.root.occurrences(name)], (node) => [
    Number(node.start < start),
    Math.abs(node.start - start),
  ]);
  return nodes.find((node) => !node.inside('compound_statement', 'parameter_list') && scopeAt(node) && node.declaration)
    ?.declaration;
}

function meaningOf(global: Global, r: Resolution): Meaning {
  const { entry, kind, owner } = global;
  const name = decodeUtf8(entry.name);
  const value = (): Value => {
    if (kind === 'namespace') return new NamespaceValue(owner ? `${owner}::${name}` : name, r.origin, r);
    const declaration = locate(global, r);
    return declaration ? r.valueOfMeanings(r.meaningsFor([declaration], useOf(name))) : UNKNOWN;
  };
  return { declaration: undefined, entry, locate: () => locate(global, r), value };
}

/** With the declarations of the first few files, whose parameters tell overloads apart. */
function withDeclarations(globals: readonly Global[], r: Resolution): Meaning[] {
  const files = [...new Set(globals.map(({ file }) => file))].slice(0, MAX_OVERLOAD_FILES);
  const near = globals.filter(({ file }) => files.includes(file));
  return near.map((each) => ({ ...meaningOf(each, r), declaration: locate(each, r) }));
}

/** What the namespace with a qualified name has. The global one's is empty. */
export function inNamespace(owner: string, use: Use, file: SyntaxFile, r: Resolution): readonly Meaning[] {
  const isC = r.origin.path.endsWith('.c');
  // In C, a struct is no scope for the tags and enumerators in it.
  const fitting = globalsNamed(use.name, r).filter(
    (each) => each.space & use.space && (each.owner === owner || (isC && /^(?:struct|union|enum)/.test(each.kind))),
  );
  const found = visible(fitting, file.path, r);
  const isOverloaded = !isC && use.arguments && found.length > 1 && found.every(({ kind }) => kind === 'function');
  return isOverloaded ? withDeclarations(found, r) : found.map((each) => meaningOf(each, r));
}

const parameterTypes = (list: Node | undefined): string[] =>
  list?.type === 'parameter_list'
    ? signatureOf(list).parameters.map(({ type }) => type?.text.split('::').at(-1) ?? '')
    : [];

/** Where a prototype, an `extern` variable or a static member is defined. */
export function definitionsOf(declaration: Declaration, r: Resolution): readonly Meaning[] {
  const { node, name, value } = declaration;
  const owner = node.inside('friend_declaration') ? pathAround(node).slice(0, -1) : pathAround(node);
  const suffix = `::${owner.join('::')}`;
  // After `using namespace`, a method's definition names only its class.
  const isOwned = (each: Global): boolean =>
    suffix === `::${each.owner}` || (!!each.owner && suffix.endsWith(`::${each.owner}`));
  const defining = globalsNamed(name, r).filter(
    (each) => (each.kind === 'function' || each.kind === 'variable') && isOwned(each),
  );
  const found = visible(defining, node.file.path, r);
  if (found.length === 0 || r.origin.path.endsWith('.c')) return found.map((each) => meaningOf(each, r));
  if (found.length === 1 && declaration.scope?.names.get(name)?.length === 1) return [meaningOf(found[0], r)];
  const wanted = parameterTypes(value).join();
  return withDeclarations(found, r).filter((each) => parameterTypes(each.declaration?.value).join() === wanted);
}

/** A namespace, which any file may add to. */
export class NamespaceValue extends Value {
  constructor(
    private readonly name: string,
    private readonly from: SyntaxFile,
    private readonly r: Resolution,
  ) {
    super();
  }

  override member(use: Use): readonly Meaning[] {
    const found = inNamespace(this.name, use, this.from, this.r);
    return found.length === 0 && this.name === 'std' ? new Library(this.from.rules).member(use) : found;
  }
}

/** A namespace that the project does not declare. */
export class Library extends Foreign {
  override member({ name }: Use): readonly Meaning[] {
    return foreign(this.rules, name);
  }
}

export const isIndexed = (name: string, r: Resolution): boolean => globalsNamed(name, r).length > 0;

/** Whether only other source files have a name, each for itself, so that a guess would be wrong. */
export function isPrivateElsewhere(name: string, from: SyntaxFile, r: Resolution): boolean {
  const globals = isSource(from.path) ? globalsNamed(name, r) : [];
  return globals.length > 0 && globals.every(({ entry, file }) => entry.isFileScoped && file !== from.path);
}
