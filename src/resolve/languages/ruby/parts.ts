// Chooses by the index which files to read of a class or module, which may be reopened in hundreds.
import { fieldOf } from '../../../formats/entry.js';
import { type ByteString, decodeUtf8, encodeUtf8 } from '../../../tags/byte-string.js';
import { distance, familyOf, fileOf, sortedBy } from '../../project.js';
import type { Resolution } from '../../resolution.js';
import { allPartsIn, lastOf, type Member, OBJECT, ownerOf, type Part } from './outline.js';

/** How many files are read for one name. */
const MAX_FILES = 4;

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
    const mixing = new Set(entries.filter((entry) => fieldOf(entry, 'mixin')).map((entry) => fileOf(project, entry)));
    const files = new Set([origin.path, ...entries.map((entry) => fileOf(project, entry))]);
    const kin = [...files].filter((file) => familyOf(project, file) === familyOf(project, origin.path));
    const from = origin.path.split('/');
    const costsOf = (file: ByteString): number[] => [
      Number(!/^[A-Z]/.test(name) || !isNamedAfter(file, name)),
      Number(file !== origin.path),
      Number(!mixing.has(file)),
      distance(from, file),
    ];
    return [...new Set([...sortedBy(kin, costsOf).slice(0, MAX_FILES), origin.path])];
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
  return indexed.length > 0 || /^[A-Z]/.test(name) ? indexed : among(partsOf(path, r));
}

/** Those of any class, the nearest first. */
export function membersNamed(name: string, r: Resolution): Member[] {
  const parts = r
    .filesDefining(name)
    .slice(0, MAX_FILES)
    .flatMap((file) => [...allPartsIn(r.open(file)).values()]);
  return parts.flatMap(({ members }) => members.get(name) ?? []);
}
