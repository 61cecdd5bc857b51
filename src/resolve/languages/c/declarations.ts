// What each construct declares.
import type { Resolution } from '../../resolution.js';
import { type Declare, table } from '../../rules.js';
import { type Details, declarationOf, type Scope, Space, scopeAt } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { firstFound, type Meaning } from '../../values.js';
import {
  ALIAS,
  lastName,
  NAMES,
  OBJECT,
  partsOf,
  pathAround,
  qualifiersOf,
  readDeclarator,
  SPECIFIERS,
  TAG,
  templateParameters,
} from './declarators.js';
import { definitionsOf, inNamespace, NamespaceValue } from './globals.js';
import { elementIn, valueOfMacro } from './values.js';

const isLocal = (scope: Scope): boolean => scope.kind === 'block' || scope.kind === 'function';

/** A prototype keeps its parameters and type, but a jump goes on to the definition. */
function announced(name: Node, details: Details, scope: Scope): Details {
  const target = (r: Resolution): readonly Meaning[] => {
    const declaration = { ...declarationOf(name, details), scope };
    const [{ value }] = r.meaningsFor([declaration], { name: name.text, space: OBJECT });
    return definitionsOf(declaration, r).map((meaning) => ({ ...meaning, declaration, value }));
  };
  return { ...details, target };
}

/** Qualified names, constructors and destructors hide nothing, so no scope lists them. */
function declareName(whole: Node | undefined, details: Details, scope: Scope, isListed = true): void {
  const name = lastName(whole);
  if (name && isListed && whole?.type !== 'qualified_identifier') scope.declare(name, details);
  else if (name) name.declaration ??= declarationOf(name, details);
}

/** Only a constructor is a plain name without a type before it. */
const isMacroCall = (name: Node | undefined, scope: Scope): boolean =>
  name?.type === 'identifier' && name.text !== lastName(scope.node.get('name'))?.text;

function declareObjects(node: Node, scope: Scope, inferred?: Details): void {
  const type = node.get('type');
  const storage = node.child('storage_class_specifier')?.text;
  for (const declarator of node.all('declarator')) {
    const { name, parameters, isFunction } = readDeclarator(declarator);
    if (!type && isMacroCall(name, scope)) continue;
    const from = isLocal(scope) ? name?.start : undefined;
    if (name?.type === 'structured_binding_declarator')
      for (const part of name.named) scope.declare(part, { space: OBJECT, from });
    // In a function, `T x(a)` constructs an object.
    const isObject = !parameters || (isFunction && isLocal(scope) && !node.file.path.endsWith('.c'));
    const isAuto = type?.type === 'placeholder_type_specifier';
    const typed = isAuto ? (inferred ?? { value: declarator.get('value') ?? node.get('value') }) : { type };
    const details = { space: OBJECT, from, ...(isObject ? typed : { value: parameters }) };
    const isElsewhere =
      node.type !== 'function_definition' &&
      !node.type.includes('parameter') &&
      ((isFunction && !isObject) || storage === 'extern' || (storage === 'static' && scope.kind === 'type'));
    const last = lastName(name);
    declareName(name, last && isElsewhere ? announced(last, details, scope) : details, scope, !!type);
  }
}

function declareType(node: Node, scope: Scope): void {
  const body = node.get('body');
  if (!body) return;
  declareName(node.get('name'), { space: TAG, value: node }, scope);
  if (node.type !== 'enum_specifier' || node.child('class', 'struct')) return;
  for (const name of enumeratorsIn(body)) scope.declare(name, { space: OBJECT });
}

const enumeratorsIn = (list: Node): Node[] =>
  list.named.flatMap((each) =>
    each.type === 'enumerator' ? each.all('name') : each.type.startsWith('preproc_') ? enumeratorsIn(each) : [],
  );

function declareUsing(node: Node, scope: Scope): void {
  const path = node.named.at(-1);
  const name = lastName(path);
  if (node.child('namespace', 'enum')) scope.wildcards.push((r, use) => r.valueOf(path).member(use));
  else if (name && name.text !== lastName(qualifiersOf(path)[0])?.text)
    scope.add(declarationOf(name, { target: (r, use) => r.valueOf(qualifiersOf(path)[0]).member(use), value: path }));
}

function declareNamespace(node: Node, scope: Scope): void {
  const name = node.get('name');
  if (!name || node.child('inline')) scope.wildcards.push((r, use) => r.memberOf(scopeAt(node), use));
  const path = pathAround(node);
  for (const [i, part] of (name && !NAMES.has(name.type) ? name.named : node.all('name')).entries()) {
    path.push(part.text);
    const qualified = path.join('::');
    declareName(part, { space: ALIAS, derive: (r) => new NamespaceValue(qualified, node.file, r) }, scope, i === 0);
  }
}

const PARAMETERS = 'parameter_declaration optional_parameter_declaration variadic_parameter_declaration';

export const DECLARATIONS = table<Declare>({
  'declaration field_declaration': declareObjects,
  [PARAMETERS](node, scope) {
    if (node.parent === scope.node) declareObjects(node, scope);
  },
  function_definition(node, scope) {
    // In a function, it is a macro that opens a loop.
    if (!isLocal(scope)) declareObjects(node, scope);
  },
  [SPECIFIERS]: declareType,
  enumerator: (node, scope) => scope.declare(node.get('name'), { space: OBJECT }),
  type_definition(node, scope) {
    for (const { name, parameters } of node.all('declarator').map(readDeclarator))
      scope.declare(name, { space: ALIAS, value: parameters ?? node.get('type') });
  },
  'alias_declaration namespace_alias_definition concept_definition': (node, scope) =>
    scope.declare(node.get('name'), { space: ALIAS, value: node.named.at(-1) }),
  namespace_definition: declareNamespace,
  using_declaration: declareUsing,
  'preproc_def preproc_function_def': (node, scope) =>
    scope.declare(node.get('name'), { space: Space.Value, derive: (r) => valueOfMacro(node, r) }),
  preproc_params(node, scope) {
    for (const name of node.named) scope.declare(name);
  },
  lambda_capture_initializer: (node, scope) =>
    scope.declare(node.get('left'), { space: OBJECT, from: node.end, value: node.get('right') }),
  return_statement: (node, scope) => scope.owner.returns.push(...node.named),
});

/** The names before the `::` in the head of a definition. */
export const ownersOf = (definition: Node): Node[] =>
  qualifiersOf(definition.get('name') ?? readDeclarator(definition.get('declarator')).name);

function seeOwners(node: Node, scope: Scope): void {
  const owners = ownersOf(node);
  if (owners.length > 0) scope.wildcards.push((r, use) => firstFound(owners, (each) => r.valueOf(each).member(use)));
}

export const HEADS = table<Declare>({
  'function_definition lambda_expression catch_clause'(node, scope) {
    const list = node.get('parameters') ?? readDeclarator(node.get('declarator')).parameters;
    for (const parameter of list?.named ?? []) declareObjects(parameter, scope);
    seeOwners(node, scope);
  },
  [SPECIFIERS](node, scope) {
    for (const name of templateParameters(node.parent)) scope.declareTypeParameter(name);
  },
  for_range_loop: (node, scope) =>
    declareObjects(node, scope, { derive: (r) => elementIn(r.valueOf(node.get('right'))) }),
  namespace_definition(node, scope) {
    const [outer, own] = [pathAround(node), partsOf(node.get('name'))];
    const names = own.map((_, i) => [...outer, ...own.slice(0, own.length - i)].join('::'));
    for (const name of names) scope.wildcards.push((r, use) => inNamespace(name, use, node.file, r));
  },
});
