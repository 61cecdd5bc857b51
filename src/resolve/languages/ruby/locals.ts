// Ruby's local variables. The first assignment declares one, and only blocks see those around them.
import type { Resolution } from '../../resolution.js';
import { type Declare, table } from '../../rules.js';
import { type Declaration, type Details, type Scope, scopeAt } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { firstKnown, type Meaning } from '../../values.js';

const GROUPS = /^(?:left_assignment_list|destructured_\w+|rest_assignment)$/;
/** How many of a variable's assignments, the latest, are tried for its value. */
const MAX_ASSIGNMENTS = 4;

function scopeWith(name: string, offset: number, innermost: Scope): Scope | undefined {
  let scope: Scope | undefined = innermost;
  while (scope && (scope.names.get(name)?.[0].start ?? Number.POSITIVE_INFINITY) > offset)
    scope = scope.kind === 'block' ? scope.parent : undefined;
  return scope;
}

function assign(target: Node | undefined, scope: Scope, details: Details = {}): void {
  if (target?.type === 'identifier' || target?.type === 'hash_key_symbol')
    (scopeWith(target.text, target.start, scope) ?? scope).declare(target, { from: target.start, ...details });
  else if (target && GROUPS.test(target.type)) for (const part of target.named) assign(part, scope);
}

function declareParameters(list: Node, scope: Scope): void {
  for (const parameter of list.named) {
    const name = parameter.type === 'identifier' ? parameter : parameter.get('name');
    if (GROUPS.test(parameter.type)) declareParameters(parameter, scope);
    else scope.declare(name, { from: parameter.start, value: parameter.get('value') });
  }
}

export const DECLARATIONS = table<Declare>({
  'method_parameters block_parameters lambda_parameters': declareParameters,
  'assignment operator_assignment': (node, scope) => assign(node.get('left'), scope, { value: node.get('right') }),
  'for in_clause match_pattern test_pattern': (node, scope) => assign(node.get('pattern'), scope),
  exception_variable: (node, scope) =>
    assign(node.named[0], scope, { derive: (r) => r.typeOf(node.parent?.get('exceptions')?.named[0]) }),
  'array_pattern find_pattern hash_pattern parenthesized_pattern alternative_pattern'(node, scope) {
    for (const part of node.named) assign(part.type.endsWith('splat_parameter') ? part.get('name') : part, scope);
  },
  keyword_pattern: (node, scope) => assign(node.get('value') ?? node.get('key'), scope),
  as_pattern: (node, scope) => assign(node.get('name'), scope, { derive: (r) => r.typeOf(node.get('value')) }),
  binary(node, scope) {
    const pattern = node.children[0];
    if (pattern.type !== 'regex' || !node.child('=~')) return;
    for (const { 1: name, index } of pattern.text.matchAll(/\(\?<(\w+)>/g)) {
      const start = pattern.start + index + '(?<'.length;
      scope.add({ name, node: pattern, start, from: start, scope });
    }
  },
  return: (node, scope) => scope.owner.returns.push(...(node.named[0]?.named.slice(0, 1) ?? [])),
});

/** The variable that a name means, if it means one. */
export function localAt(node: Node, r: Resolution): readonly Meaning[] | undefined {
  const assignments = scopeWith(node.text, node.start, scopeAt(node))?.names.get(node.text);
  if (!assignments) return undefined;
  const latest = assignments
    .filter(({ start }) => start <= node.start)
    .slice(-MAX_ASSIGNMENTS)
    .reverse();
  const valueGiven = ({ derive, value }: Declaration) => derive?.(r, new Map()) ?? r.valueOf(value);
  return [{ declaration: assignments[0], value: () => firstKnown(latest, valueGiven) }];
}
