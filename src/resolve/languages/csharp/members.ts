// The members that a C# type has beyond its own list: those of its other parts, and extension methods.
import type { ByteString } from '../../../tags/byte-string.js';
import type { Resolution } from '../../resolution.js';
import { type Declaration, enclosing, Space, scopeAt } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { Type } from '../../types.js';
import { type Meaning, UNKNOWN, type Use, useOf, type Value } from '../../values.js';
import { filesDefiningType, parsedIf } from '../namespaces.js';
import { namespaceOf, namespacesInScope, typesAmong } from './namespaces.js';

const hasModifier = (node: Node | undefined, word: string): boolean =>
  node?.ofType('modifier').some(({ text }) => text === word) ?? false;

export const arityOf = (node: Node | undefined): number =>
  node?.child('type_parameter_list', 'type_argument_list')?.named.length ?? 0;

/** The other declarations of a partial type. Its files tend to be large, so only the wanted ones are parsed. */
function otherParts(node: Node, isWanted: (file: ByteString) => boolean, r: Resolution): Node[] {
  if (!hasModifier(node, 'partial') || !node.parent) return [];
  const name = node.get('name')?.text ?? '';
  const outer = enclosing(node.parent, 'type')?.node;
  const namesakes = outer
    ? [outer, ...otherParts(outer, isWanted, r)].flatMap((part) => scopeAt(part).declared(useOf(name, Space.Type)))
    : typesAmong(filesDefiningType(name, r).filter(isWanted), namespaceOf(node), name, r);
  return namesakes
    .flatMap((declaration) => declaration.value ?? [])
    .filter((part) => part !== node && hasModifier(part, 'partial') && arityOf(part) === arityOf(node));
}

export function membersOfOtherParts({ node, scope }: Type, use: Use, r: Resolution): Declaration[] {
  // Only a method can be declared in several parts.
  if (!use.arguments && scope.declared(use).length > 0) return [];
  const isWanted = (file: ByteString): boolean => r.filesDefining(use.name).includes(file);
  return otherParts(node, isWanted, r).flatMap((part) => scopeAt(part).declared(use));
}

/** Any part of a type may list some of its bases. */
export function listedBases(node: Node, r: Resolution): Node[] {
  const name = node.get('name')?.text ?? '';
  const mayList = (file: ByteString): boolean =>
    (r.files.text(file) ?? '').split(` ${name}`).some((rest) => /^\s*[:<(]/.test(rest));
  const parts = r.once(`parts with bases ${node.start} ${node.file.path}`, () => otherParts(node, mayList, r));
  return [node, ...parts]
    .flatMap((part) => part.child('base_list')?.named ?? [])
    .filter(({ type }) => type !== 'argument_list');
}

/** A library's type may derive from another library's, but never from one of the project. */
function accepts(method: Node, parameter: Node, receiver: Value, r: Resolution): boolean {
  const type = parameter.get('type');
  if (receiver === UNKNOWN || scopeAt(method).typeParameters.some(({ name }) => name === type?.text)) return true;
  const wanted = r.typeOf(type);
  const name = wanted.typeName ?? '';
  if (name === receiver.typeName || name === 'object') return true;
  if (receiver instanceof Type && receiver.ancestors().includes(name)) return true;
  return !(wanted instanceof Type) && (receiver.typeName === undefined || /^I[A-Z]/.test(name));
}

export function extensionMethods(receiver: Value, use: Use, at: Node, r: Resolution): readonly Meaning[] {
  const mayDeclare = (text: string): boolean => text.includes('static class') || text.includes('static partial class');
  const files = parsedIf(
    r.filesDefining(use.name),
    (text) => mayDeclare(text) && /[(\]]\s*(?:ref |in )?this\s+\w/.test(text),
    r,
  );
  const fitting = [...files].flatMap(({ root }) =>
    [...root.occurrences(use.name)].flatMap((name) => {
      const method = name.field === 'name' && name.parent?.type === 'method_declaration' ? name.parent : undefined;
      const [first] = method?.get('parameters')?.named ?? [];
      if (!method || !hasModifier(first, 'this') || !namespacesInScope(at, r).has(namespaceOf(method))) return [];
      const declared =
        enclosing(method, 'type')
          ?.declared(use)
          .filter(({ node }) => node === name) ?? [];
      return accepts(method, first, receiver, r) ? declared : [];
    }),
  );
  return r.meaningsFor(fitting, use);
}
