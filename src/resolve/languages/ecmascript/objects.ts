// JavaScript's members that only assignments declare, and what `this` is.
import { Callable } from '../../functions.js';
import type { Resolution } from '../../resolution.js';
import { type Declaration, declarationOf, enclosing } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { Type } from '../../types.js';
import { type Meaning, NO_TYPE_ARGUMENTS, UNKNOWN, type Use, type Value } from '../../values.js';
import { documented } from './jsdoc.js';

const BINDS_THIS = [
  'method_definition',
  'public_field_definition',
  'class_static_block',
  'function_declaration',
  'function_expression',
  'generator_function',
  'generator_function_declaration',
];

/** The name under which a class, function or object is known. */
const nameOf = (node: Node): string | undefined =>
  (node.parent?.type === 'variable_declarator' ? node.parent : node).get('name')?.text;

/** `this.name = ...` within the node, and `Owner.name = ...` or `Owner.prototype.name = ...` beside it. */
export function assignedMembers(owner: Node, { name }: Use): Declaration[] {
  const ownerName = nameOf(owner);
  const around = (owner.parent && enclosing(owner.parent, 'function')?.node) ?? owner.file.root;
  const isTyped = /\.[cm]?tsx?$/.test(owner.file.path);
  const found: Declaration[] = [];
  for (const node of isTyped && !owner.type.includes('function') ? [] : around.occurrences(name)) {
    const access = node.parent;
    const assignment = access?.parent;
    if (node.field !== 'property' || access?.field !== 'left' || assignment?.type !== 'assignment_expression') continue;
    const receiver = access.get('object')?.text;
    const isOwn = receiver === 'this' && owner.start <= node.start && node.start < owner.end;
    if (!isOwn && (!ownerName || (receiver !== ownerName && receiver !== `${ownerName}.prototype`))) continue;
    const declaration = declarationOf(node, {
      derive: (r) => documented(assignment, 'type', r),
      value: assignment.get('right'),
    });
    found.push(declaration);
  }
  const isInConstructor = ({ node }: Declaration): boolean =>
    node.inside('method_definition')?.get('name')?.text === 'constructor';
  return [...found.filter(isInConstructor), ...found.filter((each) => !isInConstructor(each))];
}

/** A function may have members, and be a constructor. */
export class FunctionObject extends Callable {
  override member(use: Use): readonly Meaning[] {
    return this.r.meaningsFor(assignedMembers(this.node, use), use);
  }
}

export function valueOfThis(node: Node, r: Resolution): Value {
  const binder = node.inside(...BINDS_THIS);
  if (!binder?.parent) return UNKNOWN;
  const declared = binder.get('parameters')?.named.find((parameter) => parameter.get('pattern')?.type === 'this');
  if (declared) return r.typeOf(declared.get('type'));
  if (!binder.type.includes('function') || binder.parent.type === 'pair') {
    const type = enclosing(binder.parent, 'type')?.node;
    return type ? new Type(r, type, NO_TYPE_ARGUMENTS, !binder.child('static')) : UNKNOWN;
  }
  const receiver = binder.field === 'right' ? binder.parent.get('left')?.get('object') : undefined;
  if (receiver?.get('property')?.text === 'prototype') return r.typeOf(receiver.get('object'));
  return receiver ? r.valueOf(receiver) : r.valueOf(binder);
}
