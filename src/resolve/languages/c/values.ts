// What expressions and types stand for. A pointer or an array counts as what it holds.
import { builtIn, objectOf, oneOf, same } from '../../evaluators.js';
import type { Resolution } from '../../resolution.js';
import { type Evaluate, table, words } from '../../rules.js';
import type { Node } from '../../syntax.js';
import { Type } from '../../types.js';
import { Foreign, UNKNOWN, useOf, type Value } from '../../values.js';
import { lastName, qualifiersOf, readDeclarator, SPECIFIERS } from './declarators.js';

const CASTS = words('static_cast dynamic_cast reinterpret_cast const_cast');
const SMART_POINTERS = words(`unique_ptr shared_ptr weak_ptr auto_ptr optional make_unique make_shared
  static_pointer_cast dynamic_pointer_cast`);

const resultOfOperator = (value: Value, operator: string): Value | undefined =>
  value instanceof Type
    ? value
        .member(useOf(`operator${operator}`))[0]
        ?.value()
        .call([])
    : undefined;

/** What `*` and `->` reach. An iterator has no name. */
export function pointee(value: Value, operator: string): Value {
  if (!(value instanceof Foreign)) return resultOfOperator(value, operator) ?? value;
  return !value.typeName || SMART_POINTERS.has(value.typeName) ? value.element(0) : value;
}

export const elementIn = (value: Value): Value =>
  value instanceof Foreign ? value.element() : (resultOfOperator(value, '[]') ?? value);

/** The object that `this` is, in a class or in a method defined outside it. */
export function selfAt(node: Node, r: Resolution): Value {
  const method = node.inside('function_definition');
  const [owner] = qualifiersOf(readDeclarator(method?.get('declarator')).name);
  return owner ? r.typeOf(owner) : (r.selfAt(node) ?? UNKNOWN);
}

/** The object that a list in braces fills. */
export function initialized(list: Node | undefined, r: Resolution): Value {
  const holder = list?.parent;
  if (holder?.type === 'initializer_list') return initialized(holder, r);
  if (holder?.type === 'initializer_pair') {
    const last = holder.ofType('field_designator').at(-1);
    return last ? r.valueOf(last.named[0]) : initialized(holder.parent, r);
  }
  if (holder?.type === 'init_declarator') return r.typeOf(holder.parent?.get('type'));
  if (holder?.type === 'assignment_expression') return r.valueOf(holder.get('left'));
  return holder?.type === 'argument_list' && list ? r.expectedOf(list) : r.typeOf(holder?.get('type'));
}

/** Macros are not expanded, but one may stand for just a name, or for a call without arguments. */
export function valueOfMacro(macro: Node, r: Resolution): Value {
  const [, name, call] = /^(\w+)(\(\))?$/.exec(macro.get('value')?.text.trim() ?? '') ?? [];
  if (!name || macro.get('parameters')) return UNKNOWN;
  const value = r.valueOfMeanings(r.lookUp(useOf(name), macro));
  return call ? value.call([]) : value;
}

export const VALUES = table<Evaluate>({
  'parenthesized_expression assignment_expression update_expression binary_expression decltype': same(),
  'comma_expression dependent_name dependent_type nested_namespace_specifier': same(-1),
  qualified_identifier: same('name'),
  type_descriptor: same('type'),
  field_expression: same('field'),
  'cast_expression new_expression compound_literal_expression': objectOf('type'),
  conditional_expression: oneOf('consequence', 'alternative'),
  pointer_expression(node, r, given) {
    const value = r.valueOf(node.get('argument'), given);
    return node.child('*') ? pointee(value, '*') : value;
  },
  subscript_expression: (node, r, given) => elementIn(r.valueOf(node.get('argument'), given)),
  [SPECIFIERS]: (node, r, given) => (node.get('body') ? new Type(r, node, given) : r.valueOf(node.get('name'), given)),
  'template_type template_function template_method'(node, r, given) {
    const values = node.get('arguments')?.named.map((type) => r.typeOf(type, given)) ?? [];
    return r.valueOf(node.get('name'), given).withTypeArguments(values);
  },
  call_expression(node, r, given) {
    const [callee, list] = [node.get('function'), node.get('arguments')?.named ?? []];
    const name = lastName(callee)?.text ?? '';
    if (CASTS.has(name)) return r.typeOf(callee?.get('arguments')?.named[0], given);
    if (/^std::(?:move|forward)\b/.test(callee?.text ?? '')) return r.valueOf(list[0]);
    return r.valueOf(callee, given).call(list);
  },
  'primitive_type sized_type_specifier': builtIn(),
  'true false': builtIn('bool'),
  this: selfAt,
});
