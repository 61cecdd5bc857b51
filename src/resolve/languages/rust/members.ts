// The members that `impl` blocks and traits give to types.
import type { ByteString } from '../../../tags/byte-string.js';
import type { Resolution } from '../../resolution.js';
import { Space, scopeAt } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { Type } from '../../types.js';
import { firstFound, isDeclared, type Meaning, type Use, useOf, type Value } from '../../values.js';
import { lookUp } from './modules.js';

const IMPL_HEAD = /\bimpl\b[^{;]{0,400}/g;
/** How many of the files that have a member's name are searched for it. */
const MAX_SEARCHED = 60;

/** The name of a type, without its path, arguments and reference. */
function baseName(type: Node | undefined): Node | undefined {
  const inner = type?.get('name') ?? type?.get('type');
  return inner ? baseName(inner) : type;
}

/** The blocks whose head has a name as its type or trait. A file is parsed only if its text may have one. */
function implsIn(file: ByteString, field: 'type' | 'trait', name: string, r: Resolution): Node[] {
  return r.once(`impls ${field} ${name} ${file}`, () =>
    [...(r.files.text(file) ?? '').matchAll(IMPL_HEAD)]
      .filter(([head]) => head.includes(name) && head.split(/\W+/).includes(name))
      .flatMap(({ index }) => r.open(file)?.root.at(index).parent ?? [])
      .filter((node) => node.type === 'impl_item' && baseName(node.get(field))?.text === name),
  );
}

const names = (impl: Node, field: string, type: Type, r: Resolution): boolean =>
  r.meaningsOf(baseName(impl.get(field)) ?? impl).some(({ declaration }) => declaration?.value === type.node);

/** A block's type parameters take the arguments of the type that it is for. */
function applied(impl: Node, type: Type, r: Resolution): Type {
  const given = new Map(type.given);
  for (const [i, argument] of typeArguments(impl.get('type')).entries()) {
    const parameter = scopeAt(impl).typeParameters.find(({ name }) => name === argument.text);
    const value = type.given.get(type.scope.typeParameters[i]);
    if (parameter && value) given.set(parameter, value);
  }
  return new Type(r, impl, given, type.isInstance);
}

export const typeArguments = (generic: Node | undefined): Node[] =>
  generic?.get('type_arguments')?.named.filter(({ type }) => type !== 'lifetime') ?? [];

/** Inherent members come first, then those of traits, then those of what the type dereferences to. */
export function implemented(type: Type, use: Use, r: Resolution): readonly Meaning[] {
  const { node, typeName = '' } = type;
  if (!/^(?:struct|enum|union|type|trait)_item$/.test(node.type) || type.scope.declared(use).length > 0) return [];
  const blocksIn = (file: ByteString): Node[] => implsIn(file, 'type', typeName, r);
  const find = (blocks: Node[], ask: (block: Type) => readonly Meaning[]): readonly Meaning[] =>
    firstFound(blocks, (impl) => (names(impl, 'type', type, r) ? ask(applied(impl, type, r)) : []));
  const listedIn = (blocks: Node[]): readonly Meaning[] => {
    const having = blocks.filter((impl) => scopeAt(impl).declared(use).length > 0);
    return find(
      having.sort((a, b) => Number(!!a.get('trait')) - Number(!!b.get('trait'))),
      (block) => block.ownMember(use),
    );
  };
  const near = [...new Set([node.file.path, r.origin.path])].flatMap(blocksIn);
  const ofTrait = (name: string): Node[] => near.filter((impl) => baseName(impl.get('trait'))?.text === name);
  const ways = [
    () => listedIn(near),
    () =>
      use.space === Space.Variable
        ? []
        : firstFound(r.filesDefining(use.name, node.file).slice(0, MAX_SEARCHED), (file) => listedIn(blocksIn(file))),
    () => (use.space === Space.Variable ? [] : find(near, (block) => block.inheritedMember(use).filter(isDeclared))),
    () =>
      find(ofTrait('Deref'), (block) =>
        r
          .valueOfMeanings(block.ownMember(useOf('Target')))
          .instance()
          .member(use),
      ),
  ];
  return firstFound(ways, (way) => way());
}

/** The method that a trait in scope gives to a receiver, where the trait's own file implements it. */
export function extension(receiver: Value, use: Use, at: Node, r: Resolution): readonly Meaning[] {
  return firstFound(r.filesDefining(use.name).slice(0, MAX_SEARCHED), (file) =>
    firstFound((r.files.text(file) ?? '').matchAll(/\btrait ([A-Z]\w*)/g), ([, name]) => {
      const trait = at.file.text.includes(name) && r.valueOfMeanings(lookUp(useOf(name, Space.Type), at, r));
      if (!(trait instanceof Type) || trait.scope.declared(use).length === 0) return [];
      const impl = implsIn(file, 'trait', name, r).find((each) => {
        const subject = each.get('type')?.text;
        return (
          baseName(each.get('type'))?.text === receiver.typeName ||
          scopeAt(each).typeParameters.some((parameter) => parameter.name === subject)
        );
      });
      return impl ? new Type(r, impl).member(use) : receiver instanceof Type ? trait.member(use) : [];
    }),
  );
}

/** The blocks that implement a trait, in the files that define its name or one of its members. */
export function implementersOf(trait: Type, r: Resolution): Type[] {
  const name = trait.typeName ?? '';
  const files = new Set([name, ...trait.scope.names.keys()].flatMap((each) => r.filesDefining(each)));
  return [...files]
    .flatMap((file) => implsIn(file, 'trait', name, r))
    .filter((impl) => names(impl, 'trait', trait, r))
    .map((impl) => new Type(r, impl));
}
