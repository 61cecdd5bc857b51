// What declares a name in C#.
import type { Resolution } from '../../resolution.js';
import { type Declare, table } from '../../rules.js';
import { type Details, type Scope, Space } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { Type } from '../../types.js';
import { Foreign, UNKNOWN, type Value } from '../../values.js';
import { openNamespace } from './namespaces.js';

export const TYPES =
  'class_declaration struct_declaration interface_declaration record_declaration enum_declaration delegate_declaration';

const behind = (node: Node, token: string): Node | undefined =>
  node.named.find((part) => part.previous?.type === token);

function typed(type: Node | undefined, inferred: (r: Resolution) => Value): Details {
  return { space: Space.Variable, ...(type && type.type !== 'implicit_type' ? { type } : { derive: inferred }) };
}

/** A field may be called, if it holds a delegate. */
const spaceIn = (scope: Scope): Space => (scope.kind === 'type' ? Space.Value : Space.Variable);

function declarePattern(node: Node | undefined, scope: Scope, details: Details): void {
  if (node?.type === 'identifier') scope.declare(node, details);
  else if (node?.type === 'tuple_pattern' || node?.type === 'parenthesized_variable_designation')
    for (const [i, part] of node.named.entries())
      declarePattern(
        part,
        scope,
        typed(undefined, (r) => details.derive?.(r, new Map()).element(i) ?? UNKNOWN),
      );
}

function lambdaParameter(lambda: Node, position: number, r: Resolution): Value {
  const expected = expectedAt(lambda, r);
  if (expected instanceof Type)
    return r.typeOf(expected.node.get('parameters')?.named[position]?.get('type'), expected.given);
  return expected instanceof Foreign ? expected.element(position) : expected.parameter(position);
}

/** The type that its place gives to a lambda or to `new()`. */
export function expectedAt(node: Node, r: Resolution): Value {
  const { parent } = node;
  switch (parent?.type) {
    case 'argument':
      return r.expectedOf(parent);
    case 'variable_declarator':
      return r.typeOf(parent.parent?.get('type'));
    case 'assignment_expression':
      return r.valueOf(parent.get('left'));
    case 'property_declaration':
      return r.typeOf(parent.get('type'));
    case 'initializer_expression':
      return r.valueOf(parent.parent).element();
    case 'return_statement':
    case 'arrow_expression_clause': {
      const owner = node.inside(
        'method_declaration',
        'local_function_statement',
        'property_declaration',
        'lambda_expression',
      );
      return r.typeOf(owner?.get('returns') ?? owner?.get('type'));
    }
    default:
      return UNKNOWN;
  }
}

export const DECLARATIONS = table<Declare>({
  [TYPES]: (node, scope) => scope.declare(node.get('name'), { space: Space.Type, value: node }),
  'method_declaration local_function_statement'(node, scope) {
    // An explicit implementation can be reached only through its interface.
    if (!node.child('explicit_interface_specifier'))
      scope.declare(node.get('name'), { space: Space.Value, value: node });
  },
  'property_declaration event_declaration'(node, scope) {
    if (!node.child('explicit_interface_specifier'))
      scope.declare(node.get('name'), { space: Space.Value, type: node.get('type') });
  },
  enum_member_declaration: (node, scope) =>
    scope.declare(node.get('name'), { space: Space.Variable, type: scope.node }),
  variable_declarator(node, scope) {
    const details = typed(node.parent?.get('type'), (r) => r.valueOf(behind(node, '=')));
    declarePattern(node.named[0], scope, { ...details, space: spaceIn(scope) });
  },
  'parameter implicit_parameter'(node, scope) {
    const position = node.type === 'parameter' ? (node.parent?.named.indexOf(node) ?? 0) : 0;
    const details = typed(node.get('type'), (r) => lambdaParameter(scope.node, position, r));
    scope.declare(node.type === 'parameter' ? node.get('name') : node, details);
  },
  // The grammar puts the parts of a `params` parameter directly in the list.
  'parameter_list bracketed_parameter_list catch_declaration': (node, scope) =>
    scope.declare(node.get('name'), { space: Space.Variable, type: node.get('type') }),
  'declaration_pattern recursive_pattern var_pattern'(node, scope) {
    const subject = node.parent?.type === 'is_pattern_expression' ? node.parent.get('expression') : undefined;
    const name = node.get('name') ?? node.child('parenthesized_variable_designation');
    declarePattern(
      name,
      scope,
      typed(node.get('type'), (r) => r.valueOf(subject)),
    );
  },
  declaration_expression(node, scope) {
    const call = node.inside('invocation_expression')?.get('function');
    const isLookUp = call?.get('name')?.text === 'TryGetValue';
    const inferred = (r: Resolution): Value =>
      isLookUp ? r.valueOf(call?.get('expression')).element() : expectedAt(node, r);
    scope.declare(node.get('name'), typed(node.get('type'), inferred));
  },
  'from_clause join_clause'(node, scope) {
    const name = node.ofType('identifier').find(({ field }) => field !== 'type');
    scope.declare(
      name,
      typed(node.get('type'), (r) => r.valueOf(behind(node, 'in')).element()),
    );
  },
  'let_clause join_into_clause': (node, scope) =>
    scope.declare(node.named[0], { space: Space.Variable, value: node.named[1] }),
  type_parameter(node, scope) {
    const name = node.get('name');
    const bound = scope.node
      .ofType('type_parameter_constraints_clause')
      .find(({ named }) => named[0]?.text === name?.text);
    scope.declareTypeParameter(name, bound);
  },
  using_directive(node, scope) {
    const value = node.named.at(-1);
    const last = value?.get('name') ?? value;
    const name = last?.type === 'generic_name' ? last.named[0] : last;
    const target = (r: Resolution) =>
      (name ? r.meaningsOf(name) : [])
        .filter((each) => each.declaration)
        .map((each) => ({ ...each, value: () => r.valueOf(value) }));
    scope.declare(node.get('name'), { space: Space.Type, target, value });
  },
});

export const HEADS = table<Declare>({
  'compilation_unit namespace_declaration': openNamespace,
  foreach_statement(node, scope) {
    const details = typed(node.get('type'), (r) => r.valueOf(node.get('right')).element());
    declarePattern(node.get('left'), scope, { ...details, from: node.get('right')?.end });
  },
  query_expression(node, scope) {
    for (const name of node.ofType('identifier')) scope.declare(name, { space: Space.Variable, from: name.start });
  },
});
