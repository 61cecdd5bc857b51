// What items, imports and patterns declare.
import type { Resolution } from '../../resolution.js';
import { type Declare, table } from '../../rules.js';
import { type Scope, Space } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { Type } from '../../types.js';
import { type Meaning, several, UNKNOWN, type Use, useOf, type Value } from '../../values.js';
import { contentOf } from './library.js';
import { externalCrate, fileOfModule, Module, ownCrate } from './modules.js';
import { lastSegment, prefixOf, resolveName, selfType } from './paths.js';

type Source = (r: Resolution) => Value;

export const fieldOf = (owner: Value, name: string, r: Resolution): Value =>
  owner.typeName === '()' ? owner.element(Number(name)) : r.valueOfMeanings(owner.member(useOf(name, Space.Variable)));

/** The struct or variant that a pattern names, with the type arguments of what it is matched with. */
function matched(pattern: Node, whole: Value, r: Resolution): Value {
  const named = r.valueOf(pattern.get('type'));
  return named instanceof Type && whole instanceof Type ? new Type(r, named.node, whole.given, true) : named;
}

function positional(pattern: Node, position: number, whole: Value, r: Resolution): Value {
  const name = pattern.get('type')?.text ?? '';
  if (/\b(?:Some|Ok|Ready)$/.test(name)) return contentOf(whole, r);
  if (name === 'Err') return whole.element(1);
  const owner = matched(pattern, whole, r);
  return owner instanceof Type ? fieldOf(owner, `${position}`, r) : UNKNOWN;
}

function bind(pattern: Node | undefined, scope: Scope, from: number, source: Source): void {
  if (!pattern) return;
  const parts = pattern.children.filter(
    ({ field, isNamed, type }) => (isNamed || type === '_') && field !== 'type' && field !== 'condition',
  );
  const each = (derive: (r: Resolution, part: Node, i: number) => Value): void => {
    for (const [i, part] of parts.entries()) bind(part, scope, from, (r) => derive(r, part, i));
  };
  const isAfterRest = (i: number): boolean => parts.slice(0, i).some(({ type }) => type === 'remaining_field_pattern');
  switch (pattern.type) {
    case 'identifier':
    case 'shorthand_field_identifier':
      // A capital marks a constant or a variant. Of the alternatives in `A(x) | B(x)`, the first declares.
      if (!/^[A-Z]/.test(pattern.text) && scope.names.get(pattern.text)?.at(-1)?.from !== from)
        scope.declare(pattern, { space: Space.Value, from, derive: source });
      break;
    case 'tuple_pattern':
      each((r, _, i) => (isAfterRest(i) || source(r).typeName !== '()' ? UNKNOWN : source(r).element(i)));
      break;
    case 'tuple_struct_pattern':
      each((r, _, i) => (isAfterRest(i) ? UNKNOWN : positional(pattern, i, source(r), r)));
      break;
    case 'struct_pattern':
      each((r, part) => fieldOf(matched(pattern, source(r), r), part.get('name')?.text ?? '', r));
      break;
    case 'slice_pattern':
      each((r) => source(r).element());
      break;
    default:
      if (pattern.type.endsWith('_pattern')) each(source);
  }
}

function declareImports(tree: Node | undefined, scope: Scope): void {
  if (!tree) return;
  if (tree.type === 'scoped_use_list') declareImports(tree.get('list'), scope);
  else if (tree.type === 'use_list') for (const part of tree.named) declareImports(part, scope);
  else if (tree.type === 'use_wildcard')
    scope.wildcards.push((r, use) => {
      // A glob cannot supply the start of its own path.
      const source = r.guard(tree, 'source', UNKNOWN, () => r.valueOf(tree.named[0] ?? prefixOf(tree)));
      if (source instanceof Module) return source.globbed(use, tree);
      return source instanceof Type ? r.meaningsFor(source.scope.declared(use), use) : source.member(use);
    });
  else {
    const last = lastSegment((tree.type === 'use_as_clause' && tree.get('path')) || tree);
    const original = last.type === 'self' ? lastSegment(prefixOf(last) ?? last) : last;
    const name = tree.get('alias')?.text ?? original.text;
    for (const suffix of original === last ? ['', '!'] : ['']) {
      const target = (r: Resolution, use: Use): readonly Meaning[] => {
        if (original !== last && !(use.space & Space.Type)) return [];
        return resolveName(original, { ...use, name: original.text + suffix }, r);
      };
      scope.declare(tree.get('alias') ?? last, { target }, name + suffix);
    }
  }
}

function boundsOf(name: Node, scope: Scope): Node[] {
  const predicates = scope.node.child('where_clause')?.named.filter((each) => each.get('left')?.text === name.text);
  return [name.parent, ...(predicates ?? [])].flatMap((each) => each?.get('bounds')?.named ?? []);
}

const item =
  (space: Space): Declare =>
  (node, scope) =>
    scope.declare(node.get('name'), { space, value: node });

export const DECLARATIONS = table<Declare>({
  use_declaration: (node, scope) => declareImports(node.get('argument'), scope),
  extern_crate_declaration(node, scope) {
    const name = node.get('name')?.text ?? '';
    const target = (r: Resolution): readonly Meaning[] =>
      name === 'self' ? ownCrate(node, r) : externalCrate(name, node.file, r);
    scope.declare(node.get('alias') ?? node.get('name'), { space: Space.Type, target });
  },
  mod_item(node, scope) {
    const details = node.get('body') ? { value: node } : { target: (r: Resolution) => fileOfModule(node, r) };
    scope.declare(node.get('name'), { space: Space.Type, ...details });
  },
  'enum_item union_item trait_item type_item associated_type': item(Space.Type),
  'function_item function_signature_item': item(Space.Function),
  enum_variant: item(Space.Any),
  struct_item: (node, scope) => item(node.child('field_declaration_list') ? Space.Type : Space.Any)(node, scope),
  'const_item static_item field_declaration const_parameter': (node, scope) =>
    scope.declare(node.get('name'), { space: Space.Variable, type: node.get('type') }),
  ordered_field_declaration_list(node, scope) {
    for (const [i, type] of node.all('type').entries())
      scope.add({ name: `${i}`, node: type, start: type.start, space: Space.Variable, type });
  },
  macro_definition(node, scope) {
    const name = node.get('name');
    scope.declare(name, { space: Space.Any, from: node.start }, `${name?.text}!`);
  },
  type_parameter(node, scope) {
    const name = node.get('name');
    if (!name) return;
    const derive = (r: Resolution): Value => several(boundsOf(name, scope).map((bound) => r.valueOf(bound)));
    name.declaration = { name: name.text, node: name, start: name.start, scope, space: Space.Type, derive };
    scope.typeParameters.push(name.declaration);
  },
  self_parameter: (node, scope) =>
    scope.declare(node.child('self'), {
      space: Space.Value,
      from: node.end,
      derive: (r) => selfType(node, r).instance(),
    }),
  parameter(node, scope) {
    const [pattern, source] = [node.get('pattern'), (r: Resolution) => r.typeOf(node.get('type'))];
    const self = pattern?.type === 'self' ? pattern : pattern?.child('self');
    if (self) scope.declare(self, { space: Space.Value, from: node.end, derive: source });
    else bind(pattern, scope, node.end, source);
  },
  closure_parameters(node, scope) {
    for (const [i, part] of node.named.entries())
      bind(part, scope, node.end, (r) => r.expectedOf(scope.node).parameter(i));
  },
  'let_declaration let_condition'(node, scope) {
    const type = node.get('type');
    bind(node.get('pattern'), scope, node.end, (r) =>
      type ? r.typeOf(type) : r.valueOf(node.get('value')).instance(),
    );
  },
});

export const HEADS = table<Declare>({
  for_expression: (node, scope) =>
    bind(node.get('pattern'), scope, node.get('body')?.start ?? node.end, (r) =>
      r.valueOf(node.get('value')).element(),
    ),
  match_arm: (node, scope) =>
    bind(node.get('pattern'), scope, node.start, (r) => r.valueOf(node.parent?.parent?.get('value'))),
});
