import { allParts, objectOf, oneOf, same } from '../../evaluators.js';
import { Callable } from '../../functions.js';
import type { Resolution } from '../../resolution.js';
import { type Evaluate, type Rules, table, words } from '../../rules.js';
import { type Declaration, enclosing, scopeAt } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { firstKnown, isDeclared, UNKNOWN, type Value } from '../../values.js';
import { DECLARATIONS, fieldOf, HEADS } from './bindings.js';
import { contentOf, Library } from './library.js';
import { exposeMacroArguments } from './macros.js';
import { implemented, implementersOf, typeArguments } from './members.js';
import { global, Module } from './modules.js';
import { selfType, spaceOf, special } from './paths.js';

const holding =
  (name: string, partsOf: (node: Node) => Node[]): Evaluate =>
  (node, r, given) =>
    new Library(
      r,
      name,
      partsOf(node).map((part) => r.typeOf(part, given)),
    );

/** In `Lock::new(a)`, a type parameter of the `impl` block takes the argument that is declared with it. */
function withInferredOwner({ node, signature }: Callable, list: readonly Node[], r: Resolution): Callable {
  const given = new Map<Declaration, Value>();
  for (const parameter of enclosing(node, 'type')?.typeParameters ?? []) {
    const argument = list[signature.parameters.findIndex(({ type }) => type?.text === parameter.name)];
    if (argument) given.set(parameter, r.valueOf(argument));
  }
  return new Callable(r, node, given);
}

const VALUES = table<Evaluate>({
  'parenthesized_expression unary_expression await_expression expression_statement else_clause unsafe_block bracketed_type':
    same(),
  'reference_type pointer_type higher_ranked_trait_bound': same('type'),
  'reference_expression match_arm': same('value'),
  'dynamic_type abstract_type': same('trait'),
  qualified_type: oneOf('alias', 'type'),
  block: same(-1),
  bounded_type: allParts,
  if_expression: oneOf('consequence', 'alternative'),
  match_expression: (node, r) => firstKnown(node.get('body')?.named ?? [], (arm) => r.valueOf(arm)),
  struct_expression: objectOf('name'),
  type_cast_expression: objectOf('type'),
  try_expression: (node, r) => contentOf(r.valueOf(node.named[0]), r),
  'tuple_type tuple_expression': holding('()', (node) => node.named),
  'array_type array_expression': holding('[]', (node) => node.named.slice(0, 1)),
  'string_literal raw_string_literal': holding('str', () => []),
  'integer_literal float_literal char_literal boolean_literal range_expression': holding('', () => []),
  primitive_type: (node, r) => new Library(r, node.text),
  mod_item: (node, r) => new Module(r, scopeAt(node)),
  metavariable: (node, r) => r.valueOfMeanings(r.meaningsOf(node)),
  type_identifier: (node, r, given) =>
    node.text === 'Self' ? selfType(node, r, given) : r.valueOfMeanings(r.meaningsOf(node), given),
  'generic_type generic_type_with_turbofish generic_function': (node, r, given) =>
    r
      .valueOf(node.named[0], given)
      .withTypeArguments(
        typeArguments(node).map((type) => r.typeOf(type.type === 'type_binding' ? type.get('type') : type, given)),
      ),
  index_expression(node, r) {
    const whole = r.valueOf(node.named[0]);
    return node.named[1]?.type === 'range_expression' ? whole : whole.element();
  },
  field_expression(node, r) {
    const field = node.get('field');
    return field?.type === 'integer_literal' ? fieldOf(r.valueOf(node.get('value')), field.text, r) : r.valueOf(field);
  },
  call_expression(node, r) {
    const [callee, list] = [node.get('function'), node.get('arguments')?.named ?? []];
    const name = callee?.get('field') ?? callee?.get('name') ?? callee;
    if (name && node.file.text[name.end] === '!') {
      if (name.text === 'vec') return new Library(r, 'Vec', [r.valueOf(list[0])]);
      return name.text === 'format' ? new Library(r, 'String') : UNKNOWN;
    }
    // These are mostly derived, and give the type that they are called on.
    const isDerived = name && /^(?:clone|default)$/.test(name.text) && !r.meaningsOf(name).some(isDeclared);
    const owner = isDerived ? (callee?.get('value') ?? list[0] ?? callee?.get('path')) : undefined;
    if (owner) return owner.text === 'Default' ? UNKNOWN : r.typeOf(owner);
    const called = r.valueOf(callee);
    const isBarePath = callee?.type === 'scoped_identifier' && callee.get('path')?.type !== 'generic_type';
    return (isBarePath && called instanceof Callable ? withInferredOwner(called, list, r) : called).call(list);
  },
});

export const rust: Rules = {
  grammars: ['rust'],
  prepare: exposeMacroArguments,
  names: words('identifier type_identifier field_identifier shorthand_field_identifier self super crate'),
  scopes: table({
    mod_item: 'namespace',
    'struct_item enum_item enum_variant union_item trait_item impl_item type_item associated_type': 'type',
    'function_item function_signature_item closure_expression function_type': 'function',
    'block if_expression while_expression for_expression match_arm': 'block',
  }),
  declarations: DECLARATIONS,
  heads: HEADS,
  members: table({
    field_expression: ['value', 'field'],
    'scoped_identifier scoped_type_identifier': ['path', 'name'],
  }),
  calls: table({ call_expression: ['function', 'arguments'] }),
  values: VALUES,
  spaceOf,
  signatureOf(node) {
    const all = node.get('parameters')?.named ?? [];
    const parameters = all.filter((each) => each.type !== 'self_parameter' && each.get('pattern')?.type !== 'self');
    return {
      parameters: parameters.map((each) => ({ type: each.type === 'parameter' ? each.get('type') : each })),
      result: node.get('return_type'),
    };
  },
  basesOf(node, r) {
    if (node.type === 'enum_variant') return [r.valueOf(node.parent?.parent)];
    return node.get('bounds')?.named ?? node.all(node.type === 'impl_item' ? 'trait' : 'type');
  },
  resultOf: (node, r) => (node.type === 'closure_expression' ? r.valueOf(node.get('body')) : undefined),
  moreMembers: implemented,
  global,
  special,
  implementersOf,
};
