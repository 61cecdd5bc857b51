import { allParts, builtIn, containerOf, generic, inherited, objectOf, oneOf, same, self } from '../../evaluators.js';
import type { Resolution } from '../../resolution.js';
import { type Evaluate, type Rules, type Signature, table, words } from '../../rules.js';
import type { Node } from '../../syntax.js';
import { Type } from '../../types.js';
import { Foreign, firstKnown, Namespace, UNKNOWN, type Value } from '../../values.js';
import { DECLARATIONS, expectedAt, HEADS, TYPES } from './bindings.js';
import { listedBases, membersOfOtherParts } from './members.js';
import { spaceOf, special } from './names.js';
import { pathFrom } from './namespaces.js';

/** The grammar cannot read a directive within a statement. Without them, the names of every branch resolve. */
const DIRECTIVE = /^[ \t]*#[ \t]*(?:if|elif|else|endif|region|endregion|pragma)\b.*/gm;
/** The properties of a library's generic types that are of the last type argument. */
const HELD_PROPERTIES = words('Value Current Result');

function signatureOf(node: Node): Signature {
  const parts =
    node.get('parameters')?.named.filter(({ type, field }) => type === 'parameter' || field === 'type') ?? [];
  return {
    parameters: parts.map((part) =>
      part.type === 'parameter'
        ? { type: part.get('type'), isOptional: !!part.child('=') }
        : { type: part.get('type'), isRest: true },
    ),
    result: node.get('returns') ?? node.get('type'),
  };
}

/** What an indexer gives, the type's own or an inherited one. */
function indexed(value: Value, r: Resolution): Value {
  if (!(value instanceof Type)) return value.element();
  const indexer = value.node.get('body')?.child('indexer_declaration');
  if (indexer) return r.typeOf(indexer.get('type'), value.given);
  return r.guard(value.node, 'indexer', UNKNOWN, () => firstKnown(value.bases(), (base) => indexed(base, r)));
}

const memberAccess: Evaluate = (node, r, given) => {
  const name = node.get('name');
  const receiver = HELD_PROPERTIES.has(name?.text ?? '') ? r.valueOf(node.get('expression')) : UNKNOWN;
  // `T?` is taken for `T`, so its `Value` is itself.
  if (receiver instanceof Foreign) return receiver.types().length > 0 ? receiver.element() : UNKNOWN;
  const value = r.valueOf(name, given);
  return receiver instanceof Type && name && !r.meaningsOf(name)[0]?.declaration ? receiver : value;
};

/** An anonymous type or a tuple, whose members are named where it is written. */
const withFields = (fields: readonly (readonly [name: Node | undefined, value: () => Value])[], r: Resolution): Value =>
  new Namespace((use) =>
    fields.flatMap(([name, value]) =>
      name?.text === use.name ? r.declaredAt(name).map((each) => ({ ...each, value })) : [],
    ),
  );

const VALUES = table<Evaluate>({
  'parenthesized_expression postfix_unary_expression assignment_expression with_expression': same(),
  'argument ref_expression': same(-1),
  'nullable_type ref_type pointer_type scoped_type primary_constructor_base_type type_parameter_constraint':
    same('type'),
  'member_binding_expression alias_qualified_name': same('name'),
  member_access_expression: memberAccess,
  conditional_access_expression: (node, r) =>
    node.child('element_binding_expression') ? indexed(r.valueOf(node.named[0]), r) : r.valueOf(node.named.at(-1)),
  element_access_expression: (node, r) => indexed(r.valueOf(node.get('expression')), r),
  await_expression: (node, r) => r.valueOf(node.named[0]).element(),
  type_parameter_constraints_clause: allParts,
  'cast_expression object_creation_expression array_creation_expression default_expression declaration_expression':
    objectOf('type'),
  as_expression: objectOf('right'),
  implicit_object_creation_expression: expectedAt,
  anonymous_object_creation_expression: (node, r) =>
    withFields(
      node.named.map((part, i, parts) => [part, () => r.valueOf(parts[i + 1])]),
      r,
    ),
  tuple_type: containerOf(),
  tuple_expression: containerOf(),
  tuple_element: objectOf('type'),
  generic_name: generic(0, 1),
  array_type: containerOf('type'),
  conditional_expression: oneOf('consequence', 'alternative'),
  binary_expression: (node, r) => (node.child('??', '+', '|') ? r.valueOf(node.get('left')) : UNKNOWN),
  predefined_type: (node) => (node.text === 'dynamic' ? UNKNOWN : new Foreign(node.file.rules, node.text)),
  'string_literal verbatim_string_literal raw_string_literal interpolated_string_expression': builtIn('string'),
  integer_literal: builtIn('int'),
  character_literal: builtIn('char'),
  boolean_literal: builtIn('bool'),
  typeof_expression: builtIn('Type'),
  this: self,
  base: inherited,
});

export const csharp: Rules = {
  grammars: ['c-sharp'],
  prepare: (text) => text.replace(DIRECTIVE, (line) => ' '.repeat(line.length)),
  names: words('identifier implicit_parameter'),
  scopes: table({
    namespace_declaration: 'namespace',
    [TYPES]: 'type',
    [`method_declaration constructor_declaration destructor_declaration operator_declaration indexer_declaration
      conversion_operator_declaration accessor_declaration local_function_statement lambda_expression
      anonymous_method_expression`]: 'function',
    [`block for_statement foreach_statement while_statement using_statement fixed_statement catch_clause switch_body
      switch_expression_arm query_expression arrow_expression_clause`]: 'block',
  }),
  declarations: DECLARATIONS,
  heads: HEADS,
  members: table({ member_access_expression: ['expression', 'name'], qualified_name: ['qualifier', 'name'] }),
  calls: table({ invocation_expression: ['function', 'arguments'] }),
  values: VALUES,
  bareMembers: 'within',
  overloads: true,
  elementMembers: words(`First FirstOrDefault Last LastOrDefault Single SingleOrDefault ElementAt Find FindLast Peek Pop
    Dequeue GetValueOrDefault GetOrAdd GetResult Invoke`),
  spaceOf,
  signatureOf,
  basesOf: (node, r) => [...listedBases(node, r), new Foreign(node.file.rules, 'object')],
  moreMembers: membersOfOtherParts,
  global: ({ name }, { root }, r) => pathFrom(root.child('namespace_declaration') ?? root, name, r),
  special,
};
