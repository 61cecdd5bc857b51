// What declares a variable or a member in PHP. Names are kept without their `$`.
import type { Resolution } from '../../resolution.js';
import { type Declare, table } from '../../rules.js';
import { declareReturn, type Scope, Space, scopeAt } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { firstKnown, type Meaning, several, UNKNOWN, undeclared, useOf, type Value } from '../../values.js';
import { documentedType, typeFrom } from './phpdoc.js';

/** A class has no member types, so its constants take their space and do not clash with properties. */
export const CONSTANT = Space.Type;
const MAX_ASSIGNMENTS_TRIED = 8;

type Derive = (r: Resolution) => Value;

const nameIn = (node: Node | undefined): Node | undefined =>
  node?.type === 'by_ref' ? nameIn(node.named[0]) : node?.type === 'variable_name' ? node.named[0] : undefined;

/** `from` is where the value starts to hold. */
function bind(target: Node | undefined, scope: Scope, from: number, derive: Derive): void {
  if (target?.type === 'list_literal' || target?.type === 'pair')
    for (const [i, part] of target.named.entries()) {
      const isKey = target.type === 'pair' && i === 0;
      bind(
        part,
        scope,
        from,
        target.type === 'pair' ? (r) => (isKey ? UNKNOWN : derive(r)) : (r) => derive(r).element(),
      );
    }
  const name = nameIn(target);
  if (!name) return;
  const documented: Derive = (r) => {
    const statement = name.inside('expression_statement', 'foreach_statement');
    return typeFrom(documentedType(statement, 'var', name.text), name, r);
  };
  scope.declare(name, {
    space: Space.Variable,
    from,
    derive: (r) => firstKnown([documented, derive], (way) => way(r)),
  });
}

/** A variable leads to where its function first binds it, and has the value of the nearest assignment above. */
export function variable(name: Node, r: Resolution, scope = scopeAt(name)): readonly Meaning[] {
  const use = useOf(name.text, Space.Variable);
  const bindings = scope.kind === 'type' ? [] : scope.declared(use);
  const [first] = bindings;
  if (!first && scope.node.type === 'arrow_function' && scope.parent) return variable(name, r, scope.parent);
  if (!first) return undeclared(name.text === 'this' ? (r.selfAt(name) ?? UNKNOWN) : UNKNOWN);
  const above = bindings.filter(({ from = 0, node }) => from <= name.start || node === name);
  const tried = [...above.reverse().slice(0, MAX_ASSIGNMENTS_TRIED), first];
  const value = (): Value =>
    several([narrowed(name, scope, r), firstKnown(r.meaningsFor(tried, use), (each) => each.value())]);
  return [{ declaration: r.meaningsFor([first], use)[0].declaration, value }];
}

/** The class in `$name instanceof Class`, within a condition that the use depends on. */
function narrowed(name: Node, scope: Scope, r: Resolution): Value {
  for (let node = name.parent; node?.parent && node !== scope.node; node = node.parent) {
    const isAnd = node.field === 'right' && node.parent.child('&&');
    const condition = isAnd
      ? node.parent.get('left')
      : node.field === 'body'
        ? node.parent.get('condition')
        : undefined;
    for (const { parent } of condition?.occurrences(name.text) ?? [])
      if (parent?.field === 'left' && parent.parent?.child('instanceof')) return r.typeOf(parent.parent.get('right'));
  }
  return UNKNOWN;
}

/** The names in a class's `$this->name = …`. */
export function assignedProperties(type: Node, name: string): Node[] {
  return [...type.occurrences(name)].filter(
    ({ parent }) =>
      parent?.get('object')?.text === '$this' &&
      parent.field === 'left' &&
      parent.parent?.type === 'assignment_expression',
  );
}

export const assignedValue = (name: Node, r: Resolution): Value => r.valueOf(name.parent?.parent?.get('right'));

function parameterValue(node: Node, r: Resolution): Value {
  const documented = documentedType(node.parent?.parent, 'param', nameIn(node.get('name'))?.text);
  return several([typeFrom(documented, node, r), r.typeOf(node.get('type'))]);
}

export const DECLARATIONS = table<Declare>({
  method_declaration(node, scope) {
    scope.declare(node.get('name'), { space: Space.Function, value: node });
    for (const promoted of node.get('parameters')?.ofType('property_promotion_parameter') ?? [])
      scope.declare(nameIn(promoted.get('name')), {
        space: Space.Variable,
        derive: (r) => parameterValue(promoted, r),
      });
  },
  property_element(node, scope) {
    const name = nameIn(node.get('name'));
    const derive: Derive = (r) => {
      const declared = several([
        typeFrom(documentedType(node.parent, 'var'), node, r),
        r.typeOf(node.parent?.get('type')),
      ]);
      if (declared !== UNKNOWN) return declared;
      return firstKnown(assignedProperties(scope.node, name?.text ?? ''), (each) => assignedValue(each, r));
    };
    scope.declare(name, { space: Space.Variable, derive });
  },
  const_element(node, scope) {
    if (scope.kind === 'type') scope.declare(node.named[0], { space: CONSTANT, value: node.named[1] });
  },
  enum_case: (node, scope) => scope.declare(node.get('name'), { space: CONSTANT, type: scope.node }),
  use_as_clause(node, scope) {
    const [method, alias] = node.ofType('name', 'class_constant_access_expression');
    scope.declare(alias, { space: Space.Function, value: method });
  },
  'simple_parameter variadic_parameter property_promotion_parameter': (node, scope) =>
    scope.declare(nameIn(node.get('name')), { space: Space.Variable, derive: (r) => parameterValue(node, r) }),
  'assignment_expression reference_assignment_expression augmented_assignment_expression'(node, scope) {
    let left = node.get('left');
    const isWhole = left?.type !== 'subscript_expression';
    // Assigning an element creates the array.
    while (left?.type === 'subscript_expression') left = left.named[0];
    bind(left, scope, node.end, (r) => (isWhole ? r.valueOf(node.get('right')) : UNKNOWN));
  },
  // A function may fill an argument by reference, as `preg_match` does.
  argument(node, scope) {
    const name = nameIn(node.named.at(-1));
    const isNew =
      name && name.text !== 'this' && !/^(?:_[A-Z]+|GLOBALS)$/.test(name.text) && !scope.names.has(name.text);
    if (isNew && scope.kind === 'function' && scope.node.type !== 'arrow_function')
      scope.declare(name, { space: Space.Variable });
  },
  foreach_statement(node, scope) {
    const [source, target] = node.named;
    bind(target, scope, target?.start ?? 0, (r) => r.valueOf(source).element());
  },
  catch_clause: (node, scope) => bind(node.get('name'), scope, node.start, (r) => r.typeOf(node.get('type'))),
  static_variable_declaration: (node, scope) =>
    bind(node.get('name'), scope, node.end, (r) => r.valueOf(node.get('value'))),
  'anonymous_function_use_clause global_declaration'(node, scope) {
    for (const name of node.named.flatMap((part) => nameIn(part) ?? [])) {
      const outer = node.type === 'global_declaration' ? scopeAt(node.file.root) : scope.parent;
      const target = (r: Resolution) => variable(name, r, outer).filter(({ declaration }) => declaration);
      scope.declare(name, { space: Space.Variable, target, value: node });
    }
  },
  return_statement: declareReturn,
});
