import { allParts, elementOf, oneOf, same } from '../../evaluators.js';
import { Callable } from '../../functions.js';
import type { Resolution } from '../../resolution.js';
import { type Evaluate, type Rules, table, words } from '../../rules.js';
import { type Declaration, declarationOf, Space, scopeAt } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { Type } from '../../types.js';
import {
  firstFound,
  isDeclared,
  type Meaning,
  several,
  UNKNOWN,
  type Use,
  undeclared,
  useOf,
  type Value,
} from '../../values.js';
import { assignedProperties, assignedValue, CONSTANT, DECLARATIONS, variable } from './bindings.js';
import { CLASSES, importOf, isSame, type NameSort, named } from './namespaces.js';
import { documentedMembers, documentedType, typeFrom } from './phpdoc.js';

const CLASS_HOLDERS = words(`named_type base_clause class_interface_clause use_declaration object_creation_expression
  attribute use_instead_of_clause`);
const METHOD_CALLS = 'member_call_expression nullsafe_member_call_expression scoped_call_expression';

function sortAt(node: Node): NameSort {
  const { parent, field, previous } = node;
  if (field === 'function') return 'function';
  const isClass =
    field === 'scope' || previous?.type === 'instanceof' || parent?.type === 'class_constant_access_expression';
  return isClass || CLASS_HOLDERS.has(parent?.type ?? '') ? 'class' : 'const';
}

function spaceOf({ parent }: Node): Space {
  if (parent?.type.endsWith('call_expression') || parent?.parent?.type.startsWith('use_')) return Space.Function;
  if (parent?.type === 'class_constant_access_expression') return CONSTANT;
  return parent?.type === 'ERROR' ? Space.Any : Space.Variable;
}

/** `self`, `static` or `parent` */
function relativeClass(node: Node, r: Resolution): Value {
  const own = r.selfAt(node);
  return isSame(node.text, 'parent') ? r.valueOf(own?.node.child('base_clause')?.named[0]) : (own ?? UNKNOWN);
}

function namedArgument(name: Node, r: Resolution): readonly Meaning[] {
  const call = name.parent?.parent?.parent;
  const callee = r.valueOf(call?.get('function') ?? call?.get('name') ?? call?.named[0]);
  const called = callee instanceof Type ? r.valueOfMeanings(callee.member(useOf('__construct'))) : callee;
  return called instanceof Callable ? r.memberOf(scopeAt(called.node), useOf(name.text)) : undeclared(UNKNOWN);
}

function special(node: Node, r: Resolution): readonly Meaning[] | undefined {
  const { parent, field } = node;
  if (parent?.type === 'variable_name') {
    const [name] = parent.named;
    if (name !== node) return name && r.meaningsOf(name);
    if (parent.parent?.type === 'property_element') return undefined;
    const isStatic = parent.field === 'name' && parent.parent?.type === 'scoped_property_access_expression';
    return isStatic
      ? r.valueOf(parent.parent?.get('scope')).member(useOf(name.text, Space.Variable))
      : variable(name, r);
  }
  if (node.type !== 'name' || !parent || node.declaration) return undefined;
  if (isSame(node.text, 'class') && node.previous?.type === '::') return undeclared(UNKNOWN);
  if (r.receiverOf(node)) return undefined;
  if (parent.type === 'namespace_name') return undeclared(UNKNOWN);
  if (field === 'name') return parent.type === 'argument' ? namedArgument(node, r) : declaredHere(node, r);
  if (parent.type === 'use_as_clause') return r.selfAt(node)?.inheritedMember(useOf(node.text, Space.Function));
  if (parent.type === 'goto_statement' || parent.type === 'named_label_statement') {
    const labels = [...scopeAt(node).node.occurrences(node.text)];
    return r.declaredAt(labels.find((label) => label.parent?.type === 'named_label_statement'));
  }
  const clause = node.inside('namespace_use_clause');
  if (clause) return named(`\\${importOf(clause).path}`, importOf(clause).sort, node, r);
  if (/^(?:self|static|parent)$/i.test(node.text)) return classMeaning(relativeClass(node, r), r);
  const whole = parent.type === 'qualified_name' || parent.type === 'relative_name' ? parent : node;
  return named(whole.text, sortAt(whole), node, r);
}

const declaredHere = (name: Node, r: Resolution): readonly Meaning[] =>
  r.meaningsFor([declarationOf(name, { value: name.parent })], useOf(name.text));

function classMeaning(value: Value, r: Resolution): readonly Meaning[] {
  const name = value instanceof Type ? value.node.get('name') : undefined;
  return name ? declaredHere(name, r) : undeclared(value);
}

/** In the order in which they give members: traits, the parent, interfaces. */
function basesOf(node: Node): Node[] {
  const uses = node.get('body')?.ofType('use_declaration') ?? [];
  const clauses = [...uses, ...node.ofType('base_clause', 'class_interface_clause')];
  return clauses.flatMap((clause) => clause.ofType('name', 'qualified_name'));
}

function moreMembers(type: Type, use: Use, r: Resolution): readonly (Declaration | Meaning)[] {
  const { node, scope } = type;
  if (scope.declared(use).length > 0) return [];
  if (use.space & Space.Function) {
    // A method's name may be written in any case.
    const spelling = [...scope.names.keys()].find((name) => isSame(name, use.name) && name !== use.name);
    const methods = spelling ? scope.declared(useOf(spelling, Space.Function)) : [];
    if (methods.length > 0) return methods;
    const rules = (node.get('body')?.ofType('use_declaration') ?? []).flatMap(
      (each) => each.child('use_list')?.ofType('use_instead_of_clause') ?? [],
    );
    const chosen = rules.map((rule) => rule.named[0]?.named.at(-1)).find((name) => name?.text === use.name);
    if (chosen) return r.meaningsOf(chosen);
  }
  const documented = documentedMembers(node, use);
  if (documented.length > 0 || use.space !== Space.Variable || type.inheritedMember(use).length > 0) return documented;
  return assignedProperties(node, use.name).map((name) =>
    declarationOf(name, { derive: (later) => assignedValue(name, later) }),
  );
}

function resultOf(node: Node, r: Resolution): Value | undefined {
  const result = several([typeFrom(documentedType(node, 'return'), node, r), r.typeOf(node.get('return_type'))]);
  return result === UNKNOWN ? undefined : result;
}

const methodCall: Evaluate = (node, r) => {
  const name = node.get('name');
  const method = name?.type === 'name' ? r.valueOf(name) : UNKNOWN;
  // The value of a method that `@method` declares is its result.
  if (method instanceof Type) return method;
  const results =
    method instanceof Callable ? [method.node.get('return_type')?.text, documentedType(method.node, 'return')] : [];
  const isFluent = results.some((result) => result === 'static' || result === '$this');
  return isFluent ? r.typeOf(node.get('object') ?? node.get('scope')) : method.call(node.get('arguments')?.named ?? []);
};

const VALUES = table<Evaluate>({
  'variable_name parenthesized_expression clone_expression named_type optional_type': same(),
  'qualified_name relative_name argument assignment_expression scoped_property_access_expression': same(-1),
  'union_type intersection_type disjunctive_normal_form_type type_list': allParts,
  [METHOD_CALLS]: methodCall,
  relative_scope: relativeClass,
  object_creation_expression: (node, r) =>
    node.named[0]?.type === 'variable_name' ? UNKNOWN : r.typeOf(node.named[0]),
  subscript_expression: elementOf(0),
  conditional_expression: (node, r, given) =>
    oneOf(node.get('body') ? 'body' : 'condition', 'alternative')(node, r, given),
  binary_expression: (node, r, given) => (node.child('??') ? oneOf('left', 'right')(node, r, given) : UNKNOWN),
});

export const php: Rules = {
  grammars: ['php'],
  names: words('name'),
  scopes: table({
    [`${CLASSES} anonymous_class`]: 'type',
    'function_definition method_declaration anonymous_function arrow_function property_hook': 'function',
  }),
  declarations: DECLARATIONS,
  members: table({
    'member_access_expression nullsafe_member_access_expression member_call_expression nullsafe_member_call_expression':
      ['object', 'name'],
    scoped_call_expression: ['scope', 'name'],
    class_constant_access_expression: [],
  }),
  calls: table({ function_call_expression: ['function', 'arguments'], [METHOD_CALLS]: ['name', 'arguments'] }),
  values: VALUES,
  isDynamic: true,
  callMember: '__invoke',
  elementMembers: words('current first last get offsetGet pop shift top dequeue'),
  spaceOf,
  // The result is left to `resultOf`, since PHPDoc may tell more than the declared type.
  signatureOf: (node) => ({
    parameters: (node.get('parameters')?.named ?? []).map((parameter) => ({
      type: parameter.get('type'),
      isOptional: !!parameter.get('default_value'),
      isRest: parameter.type === 'variadic_parameter',
    })),
  }),
  resultOf,
  basesOf,
  moreMembers,
  global: ({ name }, { root }, r) =>
    firstFound(['class', 'function', 'const'] as const, (sort) =>
      named(name, sort, root.named.at(-1) ?? root, r),
    ).filter(isDeclared),
  special,
};
