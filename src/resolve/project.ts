import type { Entry } from '../formats/entry.js';
import type { Describer } from '../query/describe.js';
import { familyOfLanguage } from '../query/families.js';
import { path, portable } from '../system/paths.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Tag } from '../tags/tag.js';

/** What the resolver is told of a project. Files are absolute paths. */
export interface Project {
  /** Ends in a slash. */
  readonly root: ByteString;
  readonly describer: Describer;
  lookUp(name: ByteString, ignoreCase?: boolean): Entry[];
  languageOf(file: ByteString): string | undefined;
  /** With the imports and the export list. */
  haskellTags(file: ByteString): readonly Tag[];
  /** The editor's text of a file. The same object must stand for the same version. */
  unsaved(file: ByteString): Buffer | undefined;
}

export const familyOf = (project: Project, file: ByteString): string | undefined =>
  familyOfLanguage(project.languageOf(file));

export function fileOf({ root }: Project, entry: Entry): ByteString {
  const file = portable(entry.path);
  return file.startsWith('.') || path.isAbsolute(file) ? path.resolve(root, file) : root + file;
}

/** The number of folders up and down from one file, split at its slashes, to another. */
export function distance(from: readonly ByteString[], to: ByteString): number {
  const parts = to.split('/');
  let shared = 0;
  while (shared < from.length - 1 && from[shared] === parts[shared]) shared++;
  return from.length + parts.length - 2 * shared - 2;
}

/** Stable. An earlier cost outweighs all later ones. */
export function sortedBy<Item>(items: readonly Item[], costsOf: (item: Item) => readonly number[]): Item[] {
  const priced = items.map((item) => ({ item, costs: costsOf(item) }));
  const compare = (a: readonly number[], b: readonly number[]): number =>
    a.reduce((order, cost, i) => order || cost - b[i], 0);
  return priced.sort((a, b) => compare(a.costs, b.costs)).map(({ item }) => item);
}
