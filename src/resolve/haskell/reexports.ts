import type { ByteString } from '../../tags/byte-string.js';
import { type HaskellModule, type Import, type ListItem, namespaceOf } from './module.js';

function suppliersOf(item: ListItem, { name: own, imports, definitions }: HaskellModule): readonly Import[] {
  const { name, qualifier, keyword, namespace } = item;
  if (keyword === 'module')
    return imports.filter(({ alias, items, hides }) => alias === name && (hides || items?.length !== 0));
  const isOwn = definitions.some((tag) => tag.name === name && namespaceOf(tag.kind.name) === namespace);
  if (isOwn && (qualifier ?? own) === own) return [];
  const visible = imports.filter(({ alias, isQualified }) => (qualifier ? alias === qualifier : !isQualified));
  const naming = visible.filter(
    ({ items, hides }) => !hides && items?.some((each) => each.name === name || each.members.includes(name)),
  );
  if (naming.length > 0) return naming;
  return visible.filter(
    ({ items, hides }) =>
      !items || hides || (namespace === 'value' && items.some(({ members }) => members.includes('..'))),
  );
}

/** The imported modules from which a module may pass names on, as far as its own text tells. */
export function reexportedBy(module: HaskellModule): ByteString[] {
  return [...new Set(module.exports?.flatMap((item) => suppliersOf(item, module)).map((each) => each.module))];
}
