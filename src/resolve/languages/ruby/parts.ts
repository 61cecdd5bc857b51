// Chooses by the index which files to read of a class or module, which may be reopened in hundreds.
import { fieldOf } from '../../../formats/entry.js';
import { type ByteString, decodeUtf8, encodeUtf8 } from '../../../tags/byte-string.js';
import { distance, familyOf, fileOf, sortedBy } from '../../project.js';
import type { Resolution } from '../../resolution.js';
import { isConstant, type Member, type Part } from './members.js';
import { lastOf, OBJECT, ownerOf } from './nesting.js';
import { allPartsIn } from './outline.js';

/** How many files are read for one name. */
const MAX_FILES = 3;

const plain = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** By convention `FooBar` is defined in foo_bar.rb. */
const isNamedAfter = (file: ByteString, name: string): boolean => plain(file).endsWith(`/${plain(name)}.rb`);

function filesWith(owner: string, name: string, r: Resolution): readonly ByteString[] {
  return r.once(`files ${owner} ${name}`, () => {
    const { project, origin } = r;
    const entries = project.lookUp(encodeUtf8(name)).filter((entry) => {
      const scope = decodeUtf8(project.describer.describe(entry).scope?.name ?? OBJECT).replaceAll('.', '::');
      return scope === owner || scope.endsWith(`::${owner}`);
    });
    const telling = entries.filter((entry) => fieldOf(entry, 'mixin') ?? fieldOf(entry, 'inherits'));
    const withBases = new Set(telling.map((entry) => fileOf(project, entry)));
    const files = new Set(entries.map((entry) => fileOf(project, entry)));
    const kin = [...files].filter((file) => familyOf(project, file) === familyOf(project, origin.path));
    const from = origin.path.split('/');
    const isHome = (file: ByteString): boolean => isConstant(name) && isNamedAfter(file, name);
    const sorted = sortedBy(kin, (file) => [
      Number(!isHome(file)),
      Number(!withBases.has(file)),
      Number(file !== origin.path),
      distance(from, file),
    ]);
    // Among many, those without bases only use it as a namespace.
    const chosen = sorted.filter((file, i) => i === 0 || sorted.length <= MAX_FILES || withBases.has(file));
    return [...new Set([...chosen.slice(0, MAX_FILES), origin.path])];
  });
}

const partsIn = (files: readonly ByteString[], path: string, r: Resolution): Part[] =>
  files.flatMap((file) => allPartsIn(r.open(file)).get(path) ?? []);

/** The main places where a class or module is opened. */
export function partsOf(path: string, r: Resolution): Part[] {
  return partsIn(path === OBJECT ? [r.origin.path] : filesWith(ownerOf(path), lastOf(path), r), path, r);
}

/** Without the inherited ones. The index lacks some, such as a Struct's fields, so the main parts are asked too. */
export function membersOf(path: string, name: string, r: Resolution): Member[] {
  const among = (parts: readonly Part[]): Member[] => parts.flatMap(({ members }) => members.get(name) ?? []);
  const indexed = among(partsIn(filesWith(path, name, r), path, r));
  return indexed.length > 0 || isConstant(name) ? indexed : among(partsOf(path, r));
}

/** Those of any class, the nearest first. */
export function membersNamed(name: string, r: Resolution): Member[] {
  const parts = r
    .filesDefining(name)
    .slice(0, MAX_FILES)
    .flatMap((file) => [...allPartsIn(r.open(file)).values()]);
  return parts.flatMap(({ members }) => members.get(name) ?? []);
}

/** Whether any class or module has a tag of that name, which spares reading ancestors that cannot have it. */
export function isNested(name: string, { project }: Resolution): boolean {
  return project.lookUp(encodeUtf8(name)).some((entry) => project.describer.describe(entry).scope);
}
