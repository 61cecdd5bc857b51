// What Python's statements bind.
import type { Resolution } from '../../resolution.js';
import { type Declare, table } from '../../rules.js';
import { type Details, declareReturn, type Scope } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { Type } from '../../types.js';
import { firstKnown, type Meaning, UNKNOWN, type Use, useOf, type Value } from '../../values.js';
import { moduleNamed } from './modules.js';

const SEQUENCES = /^(?:pattern_list|tuple_pattern|list_pattern|tuple|list|parenthesized_expression|as_pattern_target)$/;

const decoratorsOf = (definition: Node): string[] =>
  definition.parent?.ofType('decorator').map((decorator) => decorator.text) ?? [];

/** Whether `global` or `nonlocal` has given the name to an outer scope. */
const isOuter = (name: Node, scope: Scope): boolean => scope.names.get(name.text)?.[0].from === 0;

function bind(target: Node | undefined, scope: Scope, details: Details): void {
  if (!target) return;
  if (target.type === 'identifier' && !isOuter(target, scope)) scope.declare(target, details);
  else if (target.type.endsWith('splat_pattern')) bind(target.named[0], scope, { from: details.from });
  else if (SEQUENCES.test(target.type)) {
    const whole = (r: Resolution): Value => details.derive?.(r, new Map()) ?? r.valueOf(details.value);
    const isWrapper = /^(?:as_pattern_target|parenthesized_expression)$/.test(target.type);
    for (const [i, part] of target.named.entries())
      bind(part, scope, isWrapper ? details : { from: details.from, derive: (r) => whole(r).element(i) });
  }
}

/** The first parameter of a method is its object, or its class. */
function receiverOf(scope: Scope, r: Resolution): Value {
  const decorators = decoratorsOf(scope.node);
  if (scope.parent?.kind !== 'type' || decorators.includes('@staticmethod')) return UNKNOWN;
  const type = new Type(r, scope.parent.node);
  return decorators.includes('@classmethod') || scope.node.get('name')?.text === '__new__' ? type : type.instance();
}

function declareParameters(list: Node, scope: Scope): void {
  for (const [i, parameter] of list.named.entries()) {
    const derive = i === 0 ? (r: Resolution) => receiverOf(scope, r) : undefined;
    const name = parameter.type === 'identifier' || parameter.type.endsWith('pattern') ? parameter : parameter.named[0];
    bind(name, scope, { from: list.start, derive, type: parameter.get('type'), value: parameter.get('value') });
  }
}

function declareDefinition(node: Node, scope: Scope): void {
  const decorators = decoratorsOf(node);
  if (decorators.some((decorator) => /\.(?:setter|deleter)$/.test(decorator))) return;
  const isProperty = decorators.some((decorator) => /property$/.test(decorator));
  const from = node.type === 'class_definition' ? (node.get('body')?.start ?? node.end) : node.end;
  scope.declare(
    node.get('name'),
    isProperty ? { from, derive: (r) => r.valueOf(node).call([]) } : { from, value: node },
  );
}

function declareImport(node: Node, scope: Scope): void {
  const source = node.get('module_name')?.text;
  const member = (r: Resolution, use: Use): readonly Meaning[] =>
    r.valueOfMeanings(moduleNamed(source ?? '', node.file, r)).member(use);
  if (node.child('wildcard_import')) scope.wildcards.push(member);
  for (const item of node.all('name')) {
    const alias = item.get('alias');
    const dotted = item.get('name') ?? item;
    const original = alias || source ? dotted.text : (dotted.named[0]?.text ?? '');
    const target = (r: Resolution): readonly Meaning[] =>
      source ? member(r, useOf(original)) : moduleNamed(original, node.file, r);
    scope.declare(alias ?? dotted.named[0], { from: node.end, target });
    if (alias && source && dotted.named[0]) dotted.named[0].declaration = alias.declaration;
  }
}

function declareAlias(node: Node, scope: Scope): void {
  const [subject] = node.named;
  const entered = (r: Resolution): Value => {
    const manager = r.valueOf(subject);
    return firstKnown([() => r.valueOfMeanings(manager.member(useOf('__enter__'))).call([]), () => manager], (way) =>
      way(),
    );
  };
  const derive = node.parent?.type === 'with_item' ? entered : (r: Resolution) => r.typeOf(subject);
  bind(node.named.at(-1), scope, { from: node.end, derive });
}

export const DECLARATIONS = table<Declare>({
  'function_definition class_definition': declareDefinition,
  'parameters lambda_parameters': declareParameters,
  assignment: (node, scope) =>
    bind(node.get('left'), scope, { from: node.end, type: node.get('type'), value: node.get('right') }),
  named_expression: (node, scope) => bind(node.get('name'), scope.owner, { from: node.end, value: node.get('value') }),
  type_alias_statement: (node, scope) =>
    scope.declare(node.named[0]?.at(node.named[0].start), { value: node.named[1] }),
  'for_statement for_in_clause'(node, scope) {
    const from = node.type === 'for_statement' ? node.get('right')?.end : undefined;
    bind(node.get('left'), scope, { from, derive: (r) => r.valueOf(node.get('right')).element() });
  },
  as_pattern: declareAlias,
  'case_pattern keyword_pattern'(node, scope) {
    const capture = node.child('dotted_name', 'splat_pattern')?.named ?? [];
    if (capture.length === 1) bind(capture[0], scope, { from: node.end });
  },
  'global_statement nonlocal_statement'(node, scope) {
    const outer = (): Scope | undefined => (node.type === 'global_statement' ? node.file.root.scope : scope.parent);
    for (const name of node.named) scope.declare(name, { from: 0, target: (r, use) => r.lookUp(use, name, outer()) });
  },
  type_parameter(node, scope) {
    for (const type of node.field === 'type_parameters' ? node.named : [])
      scope.declareTypeParameter(type.at(type.start + type.text.search(/\w/)));
  },
  'import_statement import_from_statement': declareImport,
  return_statement: declareReturn,
});
