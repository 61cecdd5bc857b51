import {
  allParts,
  builtIn,
  containerOf,
  elementOf,
  generic,
  inherited,
  objectOf,
  oneOf,
  same,
  self,
} from '../../evaluators.js';
import { Callable } from '../../functions.js';
import type { Resolution } from '../../resolution.js';
import { type Declare, type Evaluate, type Rules, table, words } from '../../rules.js';
import { type Details, type Scope, Space, scopeAt } from '../../scope.js';
import type { Node, SyntaxFile } from '../../syntax.js';
import { Type } from '../../types.js';
import { Foreign, firstFound, foreign, type Meaning, type Use, useOf, type Value } from '../../values.js';
import { Package, packageOf, typeInPackage } from './packages.js';

const NAMED_TYPES =
  'class_declaration interface_declaration enum_declaration record_declaration annotation_type_declaration';

/** `type` may be `var`, or be followed by brackets behind the name. */
function typed(
  type: Node | undefined,
  declarator: Node,
  inferred: Details = { value: declarator.get('value') },
): Details {
  if (!type || type.text === 'var') return inferred;
  const isArray = declarator.get('dimensions') || declarator.parent?.type === 'spread_parameter';
  return isArray ? { derive: (r, given) => new Foreign(type.file.rules, '[]', [r.typeOf(type, given)]) } : { type };
}

function declareVariable(node: Node, scope: Scope): void {
  const holder = node.type === 'variable_declarator' ? node.parent : node;
  const type = holder?.get('type') ?? holder?.get('right') ?? holder?.named.find((part) => part.type !== 'modifiers');
  const name = node.get('name') ?? (node.type.includes('pattern') ? node.named[1] : undefined);
  scope.declare(name, {
    space: Space.Variable,
    from: scope.kind === 'type' ? undefined : name?.start,
    ...typed(type, node),
  });
  // A record's component is its accessor too.
  if (scope.kind === 'type' && node.type === 'formal_parameter')
    scope.declare(name, { space: Space.Function, derive: (r, given) => new Callable(r, node, given) });
}

function declareImport(node: Node, scope: Scope): void {
  const [path] = node.named;
  const name = path?.get('name');
  if (node.child('asterisk')) return;
  const target = (r: Resolution, use: Use): readonly Meaning[] => r.valueOf(path?.get('scope')).member(use);
  scope.declare(name, { space: node.child('static') ? Space.Any : Space.Type, target });
}

const DECLARATIONS = table<Declare>({
  [NAMED_TYPES]: (node, scope) => scope.declare(node.get('name'), { space: Space.Type, value: node }),
  'method_declaration annotation_type_element_declaration': (node, scope) =>
    scope.declare(node.get('name'), { space: Space.Function, value: node }),
  [`variable_declarator formal_parameter catch_formal_parameter resource instanceof_expression type_pattern
    record_pattern_component`]: declareVariable,
  enum_constant: (node, scope) => scope.declare(node.get('name'), { space: Space.Variable, type: scope.node }),
  type_parameter: (node, scope) => scope.declareTypeParameter(node.child('type_identifier'), node.child('type_bound')),
  import_declaration: declareImport,
});

const HEADS = table<Declare>({
  enhanced_for_statement(node, scope) {
    const details = typed(node.get('type'), node, { derive: (r) => r.valueOf(node.get('value')).element() });
    scope.declare(node.get('name'), { space: Space.Variable, from: node.get('body')?.start, ...details });
  },
  lambda_expression(node, scope) {
    const list = node.get('parameters');
    const names = list?.type === 'identifier' ? [list] : (list?.ofType('identifier') ?? []);
    for (const [i, name] of names.entries())
      scope.declare(name, { space: Space.Variable, derive: (r) => lambdaParameter(r.expectedOf(node), i, r) });
  },
});

/** A lambda stands for the one abstract method of an interface. */
function lambdaParameter(expected: Value, position: number, r: Resolution): Value {
  if (!(expected instanceof Type))
    return expected instanceof Foreign && expected.typeName ? expected.element(position) : expected.parameter(position);
  const method = expected.node
    .get('body')
    ?.ofType('method_declaration')
    .find((each) => !each.get('body'));
  return r.valueOf(method, expected.given).parameter(position);
}

function global(use: Use, file: SyntaxFile, r: Resolution): readonly Meaning[] {
  const own = use.space & Space.Type ? typeInPackage(packageOf(file), use.name, file, r) : [];
  const onDemand = file.root.ofType('import_declaration').filter((node) => node.child('asterisk'));
  const found = own.length > 0 ? own : firstFound(onDemand, (node) => r.valueOf(node.named[0]).member(use));
  if (found[0]?.declaration) return found;
  // The compiler would know any other name, so it is of java.lang, a library, or a package.
  return use.space & Space.Type ? new Package('', file, r).member(use) : foreign(file.rules);
}

function special(node: Node, r: Resolution): readonly Meaning[] | undefined {
  const { parent } = node;
  if (node.type !== 'identifier' || !parent) return undefined;
  if (node.field === 'scope' && node.inside('import_declaration', 'package_declaration'))
    return new Package('', node.file, r).member(useOf(node.text));
  if (node.field === 'key') return r.valueOf(node.inside('annotation')?.get('name')).member(useOf(node.text));
  if (/^(?:break|continue|labeled)_statement$/.test(parent.type)) {
    const labels = [...scopeAt(node).owner.node.occurrences(node.text)];
    return r.declaredAt(
      labels.findLast((label) => label.start <= node.start && label.parent?.type === 'labeled_statement'),
    );
  }
  if (parent.type.startsWith('constructor_decl') && node.field === 'name') return r.declaredAt(node);
  // An enumeration's constants stand alone in a case.
  const subject =
    parent.type === 'switch_label' ? r.valueOf(node.inside('switch_expression')?.get('condition')) : undefined;
  return subject instanceof Type ? subject.member(useOf(node.text)) : undefined;
}

function basesOf(node: Node): (Node | Value)[] {
  const object = new Foreign(node.file.rules, 'Object');
  // The body of an anonymous class, or of a constant.
  if (node.type === 'class_body') return [node.parent?.get('type') ?? node.inside('enum_declaration') ?? object];
  const lists = node.ofType('super_interfaces', 'extends_interfaces').flatMap((clause) => clause.named[0]?.named ?? []);
  return [...(node.get('superclass')?.named ?? []), ...lists, object];
}

const VALUES = table<Evaluate>({
  'parenthesized_expression assignment_expression': same(),
  'annotated_type wildcard': same(-1),
  'type_bound catch_type': allParts,
  cast_expression: objectOf('type'),
  object_creation_expression: (node, r) => r.typeOf(node.child('class_body') ?? node.get('type')),
  generic_type: generic(0, 1),
  array_type: containerOf('element'),
  array_creation_expression: containerOf('type'),
  array_access: elementOf('array'),
  ternary_expression: oneOf('consequence', 'alternative'),
  'integral_type floating_point_type boolean_type': builtIn(),
  string_literal: builtIn('String'),
  'decimal_integer_literal hex_integer_literal': builtIn('int'),
  'true false': builtIn('boolean'),
  class_literal: builtIn('Class'),
  // In `Outer.this`, the receiver tells the class.
  this: (node, r, given) => (node.field === 'field' ? r.typeOf(node.parent?.get('object')) : self(node, r, given)),
  super: inherited,
});

export const java: Rules = {
  grammars: ['java'],
  names: words('identifier type_identifier'),
  scopes: table({
    [`${NAMED_TYPES} class_body`]: 'type',
    [`method_declaration constructor_declaration compact_constructor_declaration lambda_expression
      annotation_type_element_declaration`]: 'function',
    'block for_statement enhanced_for_statement catch_clause try_with_resources_statement switch_block': 'block',
  }),
  declarations: DECLARATIONS,
  heads: HEADS,
  members: table({
    field_access: ['object', 'field'],
    method_invocation: ['object', 'name'],
    scoped_identifier: ['scope', 'name'],
    'scoped_type_identifier method_reference': [],
  }),
  calls: table({ method_invocation: ['name', 'arguments'] }),
  values: VALUES,
  bareMembers: 'within',
  overloads: true,
  elementMembers: words(`get getOrDefault getValue next previous first last getFirst getLast peek poll pop remove take
    element orElse orElseThrow`),
  spaceOf({ type, field, parent, previous }) {
    if (type === 'type_identifier' || parent?.type.includes('annotation')) return Space.Type;
    const isMethod = parent?.type === 'method_invocation' ? field === 'name' : previous?.type === '::';
    if (isMethod) return Space.Function;
    return parent?.type === 'scoped_identifier' ? Space.Any : Space.Variable | Space.Type;
  },
  signatureOf: (node) => ({
    parameters: (node.get('parameters')?.ofType('formal_parameter', 'spread_parameter') ?? []).map((parameter) => ({
      type: parameter.named.find(({ type }) => type !== 'modifiers'),
      isRest: parameter.type === 'spread_parameter',
    })),
    result: node.get('type'),
  }),
  basesOf,
  global,
  special,
};
