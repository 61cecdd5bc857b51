// What a name means, by its place in a path, an import, a pattern or a macro's tokens.
import type { Resolution } from '../../resolution.js';
import { Space } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { Type } from '../../types.js';
import {
  isDeclared,
  type Meaning,
  NO_TYPE_ARGUMENTS,
  UNKNOWN,
  type Use,
  undeclared,
  useOf,
  type Value,
} from '../../values.js';
import { COMMON_METHODS, library } from './library.js';
import { extension } from './members.js';
import { externalCrate, lookUp, Module, ownCrate, ownModule, parentOf } from './modules.js';

const isPath = (node: Node | undefined): boolean => /^scoped_(?:type_)?identifier$/.test(node?.type ?? '');
const isLoose = (node: Node): boolean => /^(?:token_tree|token_repetition|ERROR)$/.test(node.parent?.type ?? '');
const nextText = (node: Node): string => node.file.text.slice(node.end, node.end + 2);

export const lastSegment = (path: Node): Node => (isPath(path) && path.get('name')) || path;

/** The path before the braces that an import's first segment is in. */
export function prefixOf(segment: Node): Node | undefined {
  const list = segment.inside('use_list');
  return list && (list.parent?.get('path') ?? prefixOf(list));
}

function receiverOf(name: Node): Node | undefined {
  const { parent } = name;
  if (isPath(parent) && name.field === 'name') return parent?.get('path');
  if (parent?.type === 'field_expression' && name.field === 'field') return parent.get('value');
  if (isLoose(name)) return /^(?:\.|::)$/.test(name.previous?.type ?? '') ? name.previous?.previous : undefined;
  return prefixOf(name);
}

export function spaceOf(name: Node): Space {
  const whole = isPath(name.parent) && name.field === 'name' ? (name.parent ?? name) : name;
  if (name.type === 'type_identifier') return name.parent?.type === 'type_arguments' ? Space.Any : Space.Type;
  if (
    nextText(name) === '::' &&
    whole.parent?.type !== 'generic_function' &&
    !isLoose(name) &&
    name.type !== 'field_identifier'
  )
    return Space.Type;
  if (name.type === 'field_identifier' || name.type === 'integer_literal' || name.previous?.type === '.')
    return /^(?:\(|::)/.test(nextText(name)) ? Space.Function : Space.Variable;
  if (isLoose(name) || name.inside('use_declaration', 'visibility_modifier')) return Space.Any;
  return whole.parent?.type === 'generic_type_with_turbofish' ? Space.Type : Space.Value;
}

const selfItem = (node: Node): Node | undefined =>
  node.inside('impl_item', 'trait_item', 'struct_item', 'enum_item', 'union_item');

export function selfType(node: Node, r: Resolution, given = NO_TYPE_ARGUMENTS): Value {
  const item = selfItem(node);
  return item?.type === 'impl_item' ? r.valueOf(item.get('type'), given) : r.valueOf(item, given);
}

function memberOf(receiver: Node, name: Node, use: Use, r: Resolution): readonly Meaning[] {
  const value = r.valueOf(receiver);
  if (name.type === 'super') return parentOf(value, r);
  // An associated type is the block's own, whichever other traits have one of that name.
  const block = receiver.text === 'Self' && use.space === Space.Type ? selfItem(name) : undefined;
  const own = block ? new Type(r, block).member(use).filter(isDeclared) : [];
  const found = own.length > 0 ? own : value.member(use);
  if (found.some(isDeclared) || value instanceof Module || !(use.space & Space.Function)) return found;
  if (value !== UNKNOWN && use.name === 'clone' && found.length === 0) return library(r);
  const extended = value === UNKNOWN || name.inside('use_declaration') ? [] : extension(value, use, name, r);
  if (extended.length > 0) return extended;
  return found.length === 0 && COMMON_METHODS.has(use.name) ? undeclared(UNKNOWN) : found;
}

export function resolveName(name: Node, use: Use, r: Resolution): readonly Meaning[] {
  const receiver = receiverOf(name);
  if (receiver) return name.type === 'self' ? r.meaningsOf(lastSegment(receiver)) : memberOf(receiver, name, use, r);
  if (name.type === 'crate' || name.text === '$crate') return ownCrate(name, r);
  if (name.type === 'super') return parentOf(r.valueOfMeanings(ownModule(name, r)), r);
  if (name.type === 'self' && nextText(name) === '::') return ownModule(name, r);
  if (name.text === 'Self') {
    const declaration = selfType(name, r).types()[0]?.node.get('name')?.declaration;
    return [{ declaration, value: () => selfType(name, r) }];
  }
  const found = name.previous?.type === '::' ? externalCrate(name.text, name.file, r) : lookUp(use, name, r);
  if (found.length > 0 || nextText(name) !== '::' || !name.inside('use_declaration')) return found;
  // In the 2015 edition an import starts at the crate's root.
  return r.valueOfMeanings(ownCrate(name, r)).member(use);
}

/** A label, or a lifetime. */
function quoted(node: Node, r: Resolution): readonly Meaning[] {
  for (let outer = node.parent; outer; outer = outer.parent) {
    const parameters = (outer.get('type_parameters') ?? outer.child('for_lifetimes'))?.named ?? [];
    const labels = /^(?:break|continue)_/.test(outer.type) ? [] : outer.ofType('label');
    const found = [...labels, ...parameters.map((each) => each.get('name') ?? each)].find(
      ({ text }) => text === node.text,
    );
    if (found) return r.declaredAt(found.named[0]);
  }
  return library(r);
}

function metavariable(node: Node, r: Resolution): readonly Meaning[] {
  const [first] = node.inside('macro_rule')?.get('left')?.occurrences(node.text) ?? [];
  return r.declaredAt(first);
}

/** Among tokens that did not parse, the nearest name above that is written as a `let` or a parameter. */
function looseBinding(name: Node, r: Resolution): readonly Meaning[] {
  const tokens = name.inside('macro_rule', 'macro_invocation');
  const binds = (each: Node): boolean =>
    each.start <= name.start && (/^(?:let|mut)$/.test(each.previous?.text ?? '') || /^:[^:]/.test(nextText(each)));
  return receiverOf(name) ? [] : r.declaredAt([...(tokens?.occurrences(name.text) ?? [])].findLast(binds));
}

export function special(node: Node, r: Resolution): readonly Meaning[] | undefined {
  const { parent, declaration, text } = node;
  if (!parent) return undefined;
  if (node.type === 'metavariable') return text === '$crate' ? ownCrate(node, r) : metavariable(node, r);
  if (node.type === 'primitive_type') return library(r, text);
  if (!r.isName(node) && node.field !== 'field') return undefined;
  if (parent.type === 'label' || parent.type === 'lifetime') return quoted(parent, r);
  if (parent.type === 'attribute') return library(r);
  const field = useOf(text, Space.Variable);
  if (parent.type === 'field_initializer' && node.field === 'field')
    return r.valueOf(parent.parent?.parent).member(field);
  if (parent.type === 'field_pattern' && node.field === 'name')
    return r.valueOf(parent.parent?.get('type')).member(field);
  if (parent.type === 'type_binding' && node.field === 'name')
    return r.valueOf(parent.parent?.parent?.get('type')).member(useOf(text, Space.Type));
  const isImport = node.inside('use_declaration') !== undefined;
  if (declaration && !(isImport && node.field !== 'alias')) return undefined;
  const isMacro = /^!(?!=)/.test(nextText(node));
  const found = resolveName(node, useOf(isMacro ? `${text}!` : text, spaceOf(node)), r);
  if (found.length === 0 && isLoose(node) && /^[a-z_]/.test(text) && !isMacro) return looseBinding(node, r);
  return found.length === 0 && isImport && nextText(node) !== '::' ? resolveName(node, useOf(`${text}!`), r) : found;
}
