// Tells from its place what a name in C# is looked for in.
import type { Resolution } from '../../resolution.js';
import { words } from '../../rules.js';
import { Space, scopeAt } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { firstFound, isDeclared, type Meaning, UNKNOWN, type Use, useOf, type Value } from '../../values.js';
import { expectedAt } from './bindings.js';
import { arityOf, extensionMethods } from './members.js';
import { NamespacePath } from './namespaces.js';

const TYPE_HOLDERS = words(`base_list type_argument_list qualified_name using_directive explicit_interface_specifier
  attribute type_parameter_constraints_clause`);

export function spaceOf({ field, parent }: Node): Space {
  const isType = field === 'type' || field === 'returns' || (field === 'right' && parent?.type === 'as_expression');
  return isType || TYPE_HOLDERS.has(parent?.type ?? '') ? Space.Type : Space.Any;
}

/** The object whose member is named in an initializer, an attribute's argument or a pattern. */
function initializedBy(name: Node, r: Resolution): Value | undefined {
  const { parent } = name;
  if (parent?.named[0] !== name) return undefined;
  if (parent.type === 'with_initializer') return r.valueOf(parent.parent?.named[0]);
  if (parent.type === 'subpattern' && parent.named.length > 1) {
    const pattern = parent.inside('recursive_pattern');
    return r.typeOf(
      pattern?.get('type') ?? pattern?.inside('subpattern', 'is_pattern_expression', 'switch_expression')?.named[0],
    );
  }
  const list = parent.type === 'assignment_expression' ? parent.parent : undefined;
  if (list?.type === 'attribute_argument') return r.typeOf(list.inside('attribute')?.get('name'));
  if (list?.type !== 'initializer_expression') return undefined;
  return list.parent?.type.endsWith('object_creation_expression') ? r.valueOf(list.parent) : expectedAt(list, r);
}

function namedArgument(name: Node, r: Resolution): readonly Meaning[] {
  const call = name.parent?.parent?.parent;
  const callee = call?.get('function') ?? call?.get('type');
  const last = callee?.get('name') ?? callee;
  const targets = last ? r.meaningsOf(last.type === 'generic_name' ? last.named[0] : last) : [];
  return firstFound(targets, (target) => {
    const node = target.declaration?.value;
    if (!node) return [target];
    const owners = [node, ...(node.get('body')?.ofType('constructor_declaration') ?? [])];
    const use = useOf(name.text, Space.Variable);
    return firstFound(owners, (owner) => r.meaningsFor(scopeAt(owner).declared(use), use));
  });
}

/** `whole` is the name with its type arguments. */
function find(whole: Node, use: Use, r: Resolution): readonly Meaning[] {
  const { parent } = whole;
  if (parent?.type === 'alias_qualified_name') return new NamespacePath([''], r).member(use);
  const receiver = parent?.type === 'member_binding_expression' ? parent.parent?.get('condition') : r.receiverOf(whole);
  if (!receiver) return r.bestFirst(r.lookUp(use, whole), use);
  const value = r.valueOf(receiver);
  const members = r.bestFirst(value.member(use), use);
  if (!use.arguments || members[0]?.declaration) return members;
  const extended = { ...use, arguments: [receiver, ...use.arguments] };
  const extensions = r.bestFirst(extensionMethods(value, extended, whole, r), extended);
  if (extensions.length > 0) return extensions;
  return value === UNKNOWN && OBJECT_MEMBERS.has(use.name) ? new NamespacePath([], r).member(use) : members;
}

const OBJECT_MEMBERS = words('ToString Equals GetHashCode GetType');

function reference(name: Node, r: Resolution): readonly Meaning[] {
  const whole = name.parent?.type === 'generic_name' ? name.parent : name;
  const access = whole.parent?.type === 'member_binding_expression' ? whole.parent.parent : undefined;
  const use = { ...r.useAt(access ?? whole), name: name.text };
  const holder = whole.field === 'name' && whole.parent?.type === 'qualified_name' ? whole.parent.parent : whole.parent;
  const suffixed = holder?.type === 'attribute' ? find(whole, { ...use, name: `${use.name}Attribute` }, r) : [];
  const found = suffixed.some(isDeclared) ? suffixed : find(whole, use, r);
  // Types differ by their number of type parameters. A method's may be inferred.
  const fits = ({ declaration }: Meaning): boolean => {
    if (!declaration || declaration.node.parent?.type === 'using_directive') return true;
    const isInferred = whole === name && declaration.space !== Space.Type;
    return isInferred || arityOf(declaration.node.parent) === arityOf(whole);
  };
  const fitting = found.filter(fits);
  if (fitting.length > 0 || found.length === 0) return fitting;
  const outer = r.receiverOf(whole) ? [] : inOuterNamespaces(use, whole, r).filter(fits);
  return outer.length > 0 ? outer : new NamespacePath([], r).member(use);
}

function inOuterNamespaces(use: Use, at: Node, r: Resolution): Meaning[] {
  const found: Meaning[] = [];
  for (let scope = scopeAt(at).parent ?? scopeAt(at); ; scope = scope.parent) {
    found.push(...scope.wildcards.flatMap((wildcard) => wildcard(r, use)));
    if (!scope.parent) return found;
  }
}

export function special(node: Node, r: Resolution): readonly Meaning[] | undefined {
  const { parent, field } = node;
  if (node.type !== 'identifier' || !parent || node.declaration) return undefined;
  if (parent.type === 'labeled_statement' || (parent.type === 'goto_statement' && !parent.child('case'))) {
    const labels = [...scopeAt(node).owner.node.occurrences(node.text)];
    return r.declaredAt(labels.find((label) => label.parent?.type === 'labeled_statement'));
  }
  if (field === 'name' && parent.type === 'argument') return namedArgument(node, r);
  const isAnonymousMember =
    parent.type.startsWith('anonymous_object') && parent.children[parent.children.indexOf(node) + 1]?.type === '=';
  if (isAnonymousMember || (field === 'name' && /_declaration$|^tuple_element$/.test(parent.type)))
    return r.declaredAt(node);
  return initializedBy(node, r)?.member(useOf(node.text, Space.Value)) ?? reference(node, r);
}
