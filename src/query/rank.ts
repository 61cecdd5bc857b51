import path from 'node:path';
import type { Entry } from '../formats/entry.js';
import { sourceRootOf } from '../sources/haskell/modules.js';
import { isHaskellFile } from '../sources/words.js';
import type { ByteString } from '../tags/byte-string.js';
import { type HaskellModule, splitQualified } from './haskell-module.js';
import { type ModuleSource, NameResolver } from './haskell-scope.js';

/** What ranking needs to know of a project. Files are absolute paths, and the root ends in a slash. */
export interface Project {
  readonly root: ByteString;
  /** If a name has more definitions than this, only those with the most alike paths are given. */
  readonly most?: number;
  lookUp(name: ByteString): Entry[];
  moduleIn(file: ByteString): HaskellModule;
  languageOf(file: ByteString): string | undefined;
}

/** The number of folders up and down from one file to another. */
function distance(from: readonly ByteString[], to: ByteString): number {
  const parts = to.split('/');
  let shared = 0;
  while (shared < from.length - 1 && from[shared] === parts[shared]) shared++;
  return from.length + parts.length - 2 * shared - 2;
}

function sortedBy<Item>(items: readonly Item[], costsOf: (item: Item) => readonly number[]): Item[] {
  const priced = items.map((item) => ({ item, costs: costsOf(item) }));
  const compare = (a: readonly number[], b: readonly number[]): number =>
    a.reduce((order, cost, i) => order || cost - b[i], 0);
  return priced.sort((a, b) => compare(a.costs, b.costs)).map(({ item }) => item);
}

/** Puts first the definitions that a name most likely means in a given file. */
export class Ranker implements ModuleSource {
  private readonly modules = new Map<ByteString, HaskellModule>();

  constructor(private readonly project: Project) {}

  /** A Haskell name may be qualified. `isResolved` marks what the file's imports lead to. */
  definitions(text: ByteString, from: ByteString): { readonly entry: Entry; readonly isResolved: boolean }[] {
    const { project } = this;
    const { qualifier, name } = isHaskellFile(from) ? splitQualified(text) : { qualifier: undefined, name: text };
    const entries = project.lookUp(name);
    const resolved =
      isHaskellFile(from) && entries.length > 0 ? this.resolve(name, qualifier, from) : new Set<ByteString>();
    // What looks qualified may be the name of a module.
    const whole = qualifier !== undefined && resolved.size === 0 ? project.lookUp(text) : [];
    const language = project.languageOf(from);
    const fromParts = from.split('/');
    const ranked = [...whole, ...this.nearest(entries, from, resolved)].map((entry) => {
      const file = this.fileOf(entry);
      return { entry, file, isResolved: resolved.has(file) };
    });
    return sortedBy(ranked, ({ entry, file, isResolved }) => [
      Number(!isResolved && entry.name === name),
      Number(file !== from),
      Number(project.languageOf(file) !== language),
      Number(entry.isFileScoped),
      Number(!file.startsWith(project.root)),
      distance(fromParts, file),
    ]);
  }

  moduleIn(file: ByteString): HaskellModule {
    const module = this.modules.get(file) ?? this.project.moduleIn(file);
    this.modules.set(file, module);
    return module;
  }

  filesOf(module: ByteString, importer: ByteString): ByteString[] {
    // Some generators name a module by its last part.
    const names = new Set([module, module.slice(module.lastIndexOf('.') + 1)]);
    const entries = [...names].flatMap((name) => this.project.lookUp(name));
    const files = entries.flatMap((entry) => {
      const file = this.fileOf(entry);
      const isIt =
        sourceRootOf(file, module) !== undefined || (entry.name === module && /^m(?:odule)?$/i.test(entry.kind ?? ''));
      return isIt && isHaskellFile(file) && this.moduleIn(file).name === module ? file : [];
    });
    const parts = importer.split('/');
    return sortedBy([...new Set(files)], (file) => [Number(file.endsWith('-boot')), distance(parts, file)]);
  }

  private nearest(entries: Entry[], from: ByteString, resolved: ReadonlySet<ByteString>): Entry[] {
    const { most = entries.length } = this.project;
    if (entries.length <= most) return entries;
    const byLikeness: Entry[][] = Array.from({ length: from.length + 1 }, () => []);
    for (const entry of entries) {
      const file = this.fileOf(entry);
      let shared = resolved.has(file) ? from.length : 0;
      while (shared < from.length && file.charCodeAt(shared) === from.charCodeAt(shared)) shared++;
      byLikeness[from.length - shared].push(entry);
    }
    return byLikeness.flat().slice(0, most);
  }

  private resolve(name: ByteString, qualifier: ByteString | undefined, from: ByteString): Set<ByteString> {
    const resolver = new NameResolver(this, name);
    const files = resolver.filesDefining(from, qualifier);
    return files.size === 0 && qualifier !== undefined ? resolver.filesExporting(qualifier, from) : files;
  }

  private fileOf(entry: Entry): ByteString {
    const { root } = this.project;
    const file = entry.path;
    return /^[./]/.test(file) ? path.resolve(root, file) : root + file;
  }
}
