// What JavaScript's and TypeScript's statements, patterns and members declare.
import type { Resolution } from '../../resolution.js';
import { type Declare, table } from '../../rules.js';
import { type Details, declareReturn, type Scope, Space } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { firstKnown, UNKNOWN, useOf, type Value } from '../../values.js';
import { declareTypedefs, documented } from './jsdoc.js';
import { aliasOrValue, requiredBy, specifierIn, unquoted } from './modules.js';

/** The name under which call signatures are declared. */
export const CALL = '()';

type Source = (r: Resolution) => Value;

/** With `isImport`, the names that it takes from an object lead on to that object's members. */
function declarePattern(node: Node | undefined, scope: Scope, source: Source, isImport = false): void {
  switch (node?.type) {
    case 'identifier':
      scope.declare(node, { space: Space.Value, derive: source });
      break;
    case 'assignment_pattern':
    case 'rest_pattern':
      declarePattern(node.named[0], scope, source);
      break;
    case 'array_pattern':
      for (const [i, part] of node.named.entries()) declarePattern(part, scope, (r) => source(r).element(i));
      break;
    case 'object_pattern':
      for (const part of node.named) {
        const key = part.get('key') ?? part.get('left') ?? part;
        const bound = part.get('value') ?? key;
        const members = (r: Resolution) => source(r).member(useOf(unquoted(key), isImport ? Space.Any : Space.Value));
        if (part.type === 'rest_pattern') declarePattern(part, scope, source);
        else if (!bound.type.includes('identifier')) declarePattern(bound, scope, (r) => r.valueOfMeanings(members(r)));
        else
          scope.declare(
            bound,
            isImport ? { target: members } : { space: Space.Value, derive: (r) => r.valueOfMeanings(members(r)) },
          );
      }
  }
}

function declareVariable(node: Node, block: Scope): void {
  const scope = node.parent?.type === 'variable_declaration' ? block.owner : block;
  const [name, type, value] = [node.get('name'), node.get('type'), node.get('value')];
  const target = requiredBy(value);
  const derive: Source = (r) => documented(node, 'type', r);
  if (name?.type === 'identifier')
    scope.declare(name, { space: target ? Space.Any : Space.Value, target, derive, type, value });
  else declarePattern(name, scope, (r) => (type ? r.typeOf(type) : r.valueOf(value)), !!specifierIn(value));
}

/** What the place of a function expression says of its parameter. */
function expectedParameter(functionNode: Node, position: number, r: Resolution): Value {
  const declaredType = functionNode.field === 'value' ? functionNode.parent?.get('type') : undefined;
  return (declaredType ? r.typeOf(declaredType) : r.expectedOf(functionNode)).parameter(position);
}

function declareParameter(node: Node, scope: Scope): void {
  const [pattern, type] = [node.get('pattern'), node.get('type')];
  const ways: Source[] = [
    (r) => documented(scope.node, 'param', r, pattern?.text),
    (r) => r.valueOf(node.get('value')),
    (r) => expectedParameter(scope.node, node.parent?.named.indexOf(node) ?? 0, r),
  ];
  declarePattern(pattern, scope, (r) => (type ? r.typeOf(type) : firstKnown(ways, (way) => way(r))));
}

function declareMethod(node: Node, scope: Scope): void {
  const isAccessor = node.child('get', 'set');
  const derive: Source = (r) => (isAccessor ? r.valueOf(node).call([]) : UNKNOWN);
  const name = node.get('name');
  scope.declare(
    name,
    { derive, value: isAccessor ? undefined : node, isStatic: !!node.child('static') },
    unquoted(name),
  );
  for (const parameter of name?.text === 'constructor' ? (node.get('parameters')?.named ?? []) : []) {
    if (parameter.child('accessibility_modifier', 'readonly', 'override_modifier'))
      scope.declare(parameter.get('pattern'), { type: parameter.get('type'), value: parameter.get('value') });
  }
}

function declareProperty(node: Node, scope: Scope): void {
  const name = node.get('name') ?? node.get('key') ?? node;
  const value = node === name ? node : node.get('value');
  const isExport = scope.node.parent?.get('left')?.text === 'module.exports';
  const details: Details = {
    derive: (r) => documented(node, 'type', r),
    type: node.get('type'),
    isStatic: !!node.child('static'),
  };
  if (name === node) {
    // The one name is both a property and a use of the variable, and a jump from it goes to the latter.
    const target: Details['target'] = (r, use) => r.lookUp({ ...use, name: node.text }, node);
    scope.add({ name: node.text, node, start: node.start, value, target: isExport ? target : undefined });
  } else scope.declare(name, { ...details, ...(isExport ? aliasOrValue(value) : { value }) }, unquoted(name));
}

const named =
  (space: Space): Declare =>
  (node, scope) =>
    scope.declare(node.get('name'), { space, value: node });

export const DECLARATIONS = table<Declare>({
  variable_declarator: declareVariable,
  'required_parameter optional_parameter': declareParameter,
  'function_declaration generator_function_declaration function_signature': named(Space.Value),
  'class_declaration abstract_class_declaration enum_declaration': named(Space.Any),
  'interface_declaration type_alias_declaration': named(Space.Type),
  class: (node, scope) => scope.kind !== 'type' && scope.declare(node.get('name'), { value: node, from: node.start }),
  'internal_module module': (node, scope) =>
    scope.declare(node.get('name')?.at(node.get('name')?.start ?? 0), { value: node }),
  type_parameter: (node, scope) => scope.declareTypeParameter(node.get('name'), node.get('constraint')),
  mapped_type_clause: (node, scope) => scope.declareTypeParameter(node.get('name')),
  'method_definition method_signature abstract_method_signature': declareMethod,
  'public_field_definition property_signature pair shorthand_property_identifier enum_assignment': declareProperty,
  call_signature: (node, scope) => scope.declare(node, { value: node }, CALL),
  enum_body(node, scope) {
    for (const name of node.all('name')) scope.declare(name, {}, unquoted(name));
  },
  return_statement: declareReturn,
});

export const HEADS = table<Declare>({
  program: declareTypedefs,
  'function_expression generator_function': named(Space.Value),
  arrow_function: (node, scope) => declarePattern(node.get('parameter'), scope, (r) => expectedParameter(node, 0, r)),
  catch_clause: (node, scope) => declarePattern(node.get('parameter'), scope, () => UNKNOWN),
  for_in_statement(node, scope) {
    const kind = node.get('kind')?.type;
    const source: Source = (r) => (node.child('of') ? r.valueOf(node.get('right')).element() : UNKNOWN);
    if (kind) declarePattern(node.get('left'), kind === 'var' ? scope.owner : scope, source);
  },
  conditional_type(node, scope) {
    for (const keyword of node.get('right')?.occurrences('infer') ?? [])
      scope.declareTypeParameter(keyword.parent?.named[0]);
  },
});
