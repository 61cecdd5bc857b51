// Entries that recur in the languages' tables of values. A part is a field's name, or a position among the children.
import type { Evaluate } from './rules.js';
import type { Node } from './syntax.js';
import { Foreign, firstKnown, Namespace, several, UNKNOWN } from './values.js';

type Part = string | number;

const partOf = (node: Node, part: Part): Node | undefined =>
  typeof part === 'number' ? node.named.at(part) : node.get(part);

/** `(a)`, `*a`, `await a` */
export const same =
  (part: Part = 0): Evaluate =>
  (node, r, given) =>
    r.valueOf(partOf(node, part), given);

/** `new T()`, `a as T` */
export const objectOf =
  (part: Part): Evaluate =>
  (node, r, given) =>
    r.typeOf(partOf(node, part), given);

/** `a[i]` */
export const elementOf =
  (part: Part): Evaluate =>
  (node, r, given) =>
    r.valueOf(partOf(node, part), given).element();

/** `c ? a : b` */
export const oneOf =
  (...parts: Part[]): Evaluate =>
  (node, r, given) =>
    firstKnown(parts, (part) => r.valueOf(partOf(node, part), given));

/** `A | B` */
export const allParts: Evaluate = (node, r, given) => several(node.named.map((part) => r.valueOf(part, given)));

/** A literal. Without a name, the node spells that of its type. */
export const builtIn =
  (name?: string): Evaluate =>
  (node) =>
    new Foreign(node.file.rules, name ?? node.text);

/** `T[]`, `map[K]V`; without parts, a tuple of all the children. */
export const containerOf =
  (...parts: Part[]): Evaluate =>
  (node, r, given) => {
    const held = parts.length > 0 ? parts.map((part) => partOf(node, part)) : node.named;
    return new Foreign(
      node.file.rules,
      '[]',
      held.map((type) => r.typeOf(type, given)),
    );
  };

/** `T<A, B>` */
export const generic =
  (base: Part, list: Part): Evaluate =>
  (node, r, given) => {
    const values = partOf(node, list)?.named.map((type) => r.typeOf(type, given)) ?? [];
    return r.valueOf(partOf(node, base), given).withTypeArguments(values);
  };

export const self: Evaluate = (node, r) => r.selfAt(node) ?? UNKNOWN;

export const inherited: Evaluate = (node, r) => new Namespace((use) => r.selfAt(node)?.inheritedMember(use) ?? []);
