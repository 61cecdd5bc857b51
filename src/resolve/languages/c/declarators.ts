// Reads the shapes of declarations and names.
import { type Signature, words } from '../../rules.js';
import { Space } from '../../scope.js';
import type { Node } from '../../syntax.js';

/** What follows `struct`, `class`, `union` and `enum`. */
export const TAG = Space.Type;
/** Typedefs and namespaces. */
export const ALIAS = Space.Function;
/** Variables, functions and enumerators. */
export const OBJECT = Space.Variable;

export const NAMES = words(
  'identifier type_identifier field_identifier namespace_identifier statement_identifier operator_name',
);
export const SPECIFIERS = 'struct_specifier class_specifier union_specifier enum_specifier';
export const WRAPPERS = 'template_type template_function template_method dependent_name destructor_name';
const WRAPPER_TYPES = words(WRAPPERS);

export interface Declarator {
  /** It may be qualified, or a structured binding. */
  readonly name: Node | undefined;
  /** Those of the function that it declares or points to. */
  readonly parameters: Node | undefined;
  readonly isFunction: boolean;
}

export function readDeclarator(outermost: Node | undefined): Declarator {
  let [name, isFunction] = [outermost, false];
  let parameters: Node | undefined;
  while (name?.type.endsWith('_declarator') && name.type !== 'structured_binding_declarator') {
    if (name.type !== 'parenthesized_declarator') isFunction = name.type === 'function_declarator';
    parameters = name.get('parameters') ?? parameters;
    name = name.get('declarator') ?? name.named.findLast(({ type }) => /declarator$|identifier$|_name$/.test(type));
  }
  return { name, parameters, isFunction };
}

/** The `c` of `a::b::c<T>`. */
export function lastName(whole: Node | undefined): Node | undefined {
  let node = whole;
  while (node && !NAMES.has(node.type))
    node = node.get('name') ?? (/_name$|^nested_namespace/.test(node.type) ? node.named.at(-1) : undefined);
  return node;
}

/** A name with its template arguments or tilde. */
export function wrapped(name: Node): Node {
  let node = name;
  while (node.parent && WRAPPER_TYPES.has(node.parent.type)) node = node.parent;
  return node;
}

/** The `b` and `a` of `a::b::c`. */
export function qualifiersOf(whole: Node | undefined): Node[] {
  const qualifiers: Node[] = [];
  for (let node = whole; node?.type === 'qualified_identifier'; node = node.get('name'))
    qualifiers.unshift(...node.all('scope'));
  return qualifiers;
}

/** The names of the namespaces and types around a node, the outermost first. */
export function pathAround(node: Node): string[] {
  const path: string[] = [];
  for (let outer = node.parent; outer; outer = outer.parent)
    if (/^namespace_definition$|^(?:struct|class|union)_specifier$/.test(outer.type))
      path.unshift(...partsOf(outer.get('name')));
  return path;
}

export function partsOf(name: Node | undefined): string[] {
  if (name?.type === 'nested_namespace_specifier') return name.named.flatMap(partsOf);
  return [...qualifiersOf(name).reverse(), name].flatMap((part) => lastName(part)?.text ?? []);
}

/** The names that the `template` before a declaration introduces. */
export function templateParameters(template: Node | undefined): Node[] {
  const list = template?.type === 'template_declaration' ? template.get('parameters') : undefined;
  const nameOf = (each: Node): Node | undefined =>
    each.type.includes('type_parameter')
      ? each.child('type_identifier')
      : each.type === 'template_template_parameter_declaration'
        ? each.named.at(-1)?.child('type_identifier')
        : readDeclarator(each.get('declarator')).name;
  return list?.named.flatMap((each) => nameOf(each) ?? []) ?? [];
}

/** A function stands for its list of parameters, which prototypes and pointers have too. */
export function signatureOf(list: Node): Signature {
  let holder = list.parent;
  while (holder?.type.endsWith('_declarator')) holder = holder.parent;
  const listed = list.children.filter(({ type, isNamed, text }) => (isNamed && text !== 'void') || type === '...');
  return {
    parameters: listed.map((each) => ({
      type: each.get('type'),
      isOptional: each.type.startsWith('optional'),
      isRest: each.type === '...' || each.type.startsWith('variadic'),
    })),
    result: list.parent?.child('trailing_return_type')?.named[0] ?? holder?.get('type'),
  };
}
