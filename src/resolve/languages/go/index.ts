import { path } from '../../../system/paths.js';
import { builtIn, containerOf, generic, objectOf, same } from '../../evaluators.js';
import { Callable } from '../../functions.js';
import type { Resolution } from '../../resolution.js';
import { type Declare, type Evaluate, type Rules, table, words } from '../../rules.js';
import { type Declaration, type Details, type Scope, scopeAt } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { Type } from '../../types.js';
import {
  Foreign,
  firstKnown,
  foreign,
  type Meaning,
  Namespace,
  UNKNOWN,
  type Use,
  useOf,
  type Value,
  wholeFile,
} from '../../values.js';
import { declaredInPackage, filesOfPackage, folderOfPackage } from './packages.js';

const BUILT_IN_NAMES =
  words(`any bool byte comparable complex64 complex128 error float32 float64 int int8 int16 int32 int64
  rune string uint uint8 uint16 uint32 uint64 uintptr append cap clear close complex copy delete imag len make max min new
  panic print println real recover`);

const MAX_RENAMINGS = 8;

/** The name of a type, without its star, package and arguments. */
function baseName(type: Node | undefined): Node | undefined {
  if (!type || type.type === 'type_identifier') return type;
  return baseName(type.get('name') ?? type.get('type') ?? type.named[0]);
}

const methodName = (type: string | undefined, name: string | undefined): string => `${type}.${name}`;

/** Several results. */
class Results extends Foreign {}

/** In a function, a name is in scope from the end of its declaration. */
const visibility = (node: Node, scope: Scope): Details => ({ from: scope.parent ? node.end : undefined });

function declareNames(node: Node, scope: Scope, names: readonly Node[], values: readonly Node[]): void {
  for (const [i, name] of names.entries()) {
    // `:=` only assigns to a name that its scope has already.
    if (name.type !== 'identifier' || (scope.parent && scope.names.has(name.text))) continue;
    const derive = (r: Resolution): Value => {
      const value = r.valueOf(values[values.length > 1 ? i : 0]);
      if (value instanceof Results) return value.element(i);
      return values.length > 1 || i === 0 ? value : UNKNOWN;
    };
    const type = node.get('type');
    scope.declare(name, { ...visibility(node, scope), ...(type ? { type } : { derive }) });
  }
}

/** A constant without a value repeats the type and value of the one above. */
function declareConstants(node: Node, scope: Scope): void {
  let model: Node | undefined;
  for (const spec of node.named) {
    if (spec.get('value')) model = spec;
    for (const [i, name] of spec.all('name').entries())
      scope.declare(name, {
        ...visibility(spec, scope),
        type: model?.get('type'),
        value: model?.get('value')?.named[i],
      });
  }
}

function packageOf(spec: Node, r: Resolution): readonly Meaning[] {
  const folder = folderOfPackage(spec.get('path')?.text.slice(1, -1) ?? '', spec.file.path, r);
  if (!folder) return foreign(spec.file.rules);
  const value = (): Value => new Namespace((use) => declaredInPackage(folder, use, r));
  const names = r.files.list(folder).filter((name) => name.endsWith('.go') && !name.endsWith('_test.go'));
  const main = names.find((name) => name === 'doc.go' || name === `${path.basename(folder)}.go`) ?? names[0];
  return wholeFile(`${folder}/${main}`, value);
}

function declareImport(node: Node, scope: Scope): void {
  const [alias, importPath] = [node.get('name'), node.get('path')];
  if (alias?.type === 'dot') scope.wildcards.push((r, use) => r.valueOfMeanings(packageOf(node, r)).member(use));
  // By convention a package is named after its path, without a version and `go-`.
  const usual = /(?:go-)?(\w+)(?:[-.]go)?(?:[./]v\d+)?.$/.exec(
    importPath?.text.slice(-100).replace(/[./]v\d+(?=.$)/, '') ?? '',
  )?.[1];
  scope.declare(alias ?? importPath, { target: (r) => packageOf(node, r) }, alias?.text ?? usual);
}

const DECLARATIONS = table<Declare>({
  import_spec: declareImport,
  function_declaration: (node, scope) => scope.declare(node.get('name'), { value: node }),
  method_declaration(node, scope) {
    const name = methodName(baseName(node.get('receiver')?.named[0]?.get('type'))?.text, node.get('name')?.text);
    scope.declare(node.get('name'), { value: node }, name);
  },
  'type_spec type_alias method_elem': (node, scope) => scope.declare(node.get('name'), { value: node }),
  var_spec: (node, scope) => declareNames(node, scope, node.all('name'), node.get('value')?.named ?? []),
  const_declaration: declareConstants,
  'short_var_declaration receive_statement'(node, scope) {
    const right = node.get('right');
    if (node.child(':=') && right)
      declareNames(
        node,
        scope,
        node.get('left')?.named ?? [],
        right.type === 'expression_list' ? right.named : [right],
      );
  },
  range_clause(node, scope) {
    for (const [i, name] of (node.child(':=') ? (node.get('left')?.named ?? []) : []).entries())
      scope.declare(name, { from: node.end, derive: (r) => r.valueOf(node.get('right')).element(i) });
  },
  'parameter_declaration variadic_parameter_declaration'(node, scope) {
    const details = { from: scope.node.get('body')?.start ?? scope.node.end, value: node };
    for (const name of node.all('name')) scope.declare(name, details);
    if (node.parent?.field !== 'receiver') return;
    const list = baseName(node.get('type'))?.parent?.get('type_arguments');
    for (const parameter of list?.named ?? []) scope.declareTypeParameter(baseName(parameter));
  },
  type_parameter_declaration(node, scope) {
    for (const name of node.all('name')) scope.declareTypeParameter(name, node.get('type'));
  },
  field_declaration(node, scope) {
    const type = node.get('type');
    for (const name of node.all('name')) scope.declare(name, { type });
    const embedded = node.get('name') ? undefined : baseName(type);
    // Its name is a use of the type too, and a jump from it goes there.
    if (embedded) scope.add({ name: embedded.text, node: embedded, start: embedded.start, type });
  },
});

/** In each case of a type switch, its variable has that case's type. */
function declareSwitched(node: Node, scope: Scope): void {
  const name = node.parent?.get('alias')?.named[0];
  const types = node.all('type');
  scope.declare(name, types.length === 1 ? { type: types[0] } : { value: node.parent?.get('value') });
}

/** The type of a composite literal, which may be left out inside another. */
function typeOfLiteral(body: Node | undefined, r: Resolution): Value {
  if (body?.parent?.type === 'composite_literal') return r.typeOf(body.parent.get('type'));
  return body ? typeOfLiteral(body.inside('literal_value'), r).element() : UNKNOWN;
}

function special(node: Node, r: Resolution): readonly Meaning[] | undefined {
  const spec = node.type.includes('string_literal') ? node.inside('import_spec') : undefined;
  if (spec) return packageOf(spec, r);
  if (node.type === 'label_name') {
    const labels = [...(scopeAt(node).owner.node.occurrences(node.text) ?? [])];
    return r.declaredAt(labels.find((label) => label.parent?.type === 'labeled_statement'));
  }
  if (node.type !== 'identifier' || node.parent?.field !== 'key') return undefined;
  // The keys of a map or an array are expressions.
  const type = typeOfLiteral(node.inside('literal_value'), r);
  let underlying = type;
  for (let i = 0; i < MAX_RENAMINGS && underlying instanceof Type && underlying.node.type !== 'struct_type'; i++)
    underlying = underlying.bases()[0] ?? UNKNOWN;
  return underlying.typeName === '[]' ? undefined : type.member(useOf(node.text));
}

function methodsOf(type: Type, { name }: Use, r: Resolution): Declaration[] {
  const { typeName, node } = type;
  if (node.type !== 'type_spec') return [];
  const key = methodName(typeName, name);
  const own = scopeAt(node.file.root).names.get(key);
  if (own || node.get('type')?.scope?.names.has(name)) return own ?? [];
  const pattern = new RegExp(`^func \\([^()]{0,100}\\b${typeName}\\b[^()]{0,100}\\) ${name}\\(`, 'm');
  const [file] = /^\w+$/.test(`${typeName}${name}`) ? filesOfPackage(path.dirname(node.file.path), pattern, r) : [];
  return (file && scopeAt(file.root).names.get(key)) ?? [];
}

function basesOf(node: Node): Node[] {
  if (node.type === 'interface_type') return node.ofType('type_elem');
  if (node.type !== 'struct_type') return node.all('type');
  const fields = node.child('field_declaration_list')?.named ?? [];
  return fields.flatMap((field) => (field.get('name') ? [] : field.all('type')));
}

/** A type implements an interface if it has all its methods. */
function implementersOf(type: Type, r: Resolution): Type[] {
  const body = type.node.type === 'interface_type' ? type.node : type.node.get('type');
  const names = body?.type === 'interface_type' ? [...scopeAt(body).names.keys()] : [];
  const methods = r
    .filesDefining(names[0] ?? '')
    .flatMap((file) => r.open(file)?.root.ofType('method_declaration') ?? []);
  return methods
    .filter((method) => method.get('name')?.text === names[0])
    .flatMap((method) => r.valueOf(method.get('receiver')?.named[0]).types())
    .filter((candidate) => names.every((name) => candidate.member(useOf(name))[0]?.declaration));
}

const VALUES = table<Evaluate>({
  'pointer_type parenthesized_type parenthesized_expression type_elem type_constraint slice_expression': same(),
  binary_expression: (node, r) =>
    firstKnown(node.named, (part) => (r.valueOf(part) instanceof Type ? r.valueOf(part) : UNKNOWN)),
  unary_expression: (node, r) => (node.child('<-') ? r.valueOf(node.named[0]).element() : r.valueOf(node.named[0])),
  'composite_literal type_assertion_expression type_conversion_expression parameter_declaration': objectOf('type'),
  variadic_parameter_declaration: containerOf('type'),
  'slice_type array_type implicit_length_array_type': containerOf('element'),
  channel_type: containerOf('value'),
  map_type: containerOf('key', 'value'),
  parameter_list(node, r, given) {
    const types = node.named.flatMap((result) => Array(Math.max(1, result.all('name').length)).fill(result));
    return types.length === 1
      ? r.valueOf(types[0], given)
      : new Results(
          node.file.rules,
          '',
          types.map((type) => r.valueOf(type, given)),
        );
  },
  generic_type: generic('type', 'type_arguments'),
  index_expression(node, r) {
    const operand = r.valueOf(node.get('operand'));
    return operand instanceof Callable ? operand.withTypeArguments([r.typeOf(node.get('index'))]) : operand.element();
  },
  'interpreted_string_literal raw_string_literal int_literal': builtIn(''),
  call_expression(node, r) {
    const [callee, list] = [node.get('function'), node.get('arguments')?.named ?? []];
    return /^(?:new|make|append)$/.test(callee?.text ?? '') ? r.typeOf(list[0]) : r.valueOf(callee).call(list);
  },
});

export const go: Rules = {
  grammars: ['go'],
  names: words('identifier type_identifier field_identifier package_identifier label_name'),
  scopes: table({
    'type_spec type_alias struct_type interface_type': 'type',
    'function_declaration method_declaration func_literal function_type method_elem': 'function',
    [`block if_statement for_statement expression_switch_statement type_switch_statement expression_case type_case
      default_case communication_case`]: 'block',
  }),
  declarations: DECLARATIONS,
  heads: table({ 'type_case default_case': declareSwitched }),
  members: table({ selector_expression: ['operand', 'field'], qualified_type: ['package', 'name'] }),
  calls: table({ call_expression: ['function', 'arguments'] }),
  values: VALUES,
  signatureOf: (node) => ({ parameters: [], result: node.get('result') }),
  basesOf,
  moreMembers: methodsOf,
  global(use, file, r) {
    const found = declaredInPackage(path.dirname(file.path), use, r);
    if (found.length > 0 || BUILT_IN_NAMES.has(use.name))
      return found.length > 0 ? found : foreign(file.rules, use.name);
    // A package need not be named after its path.
    const imports = [...scopeAt(file.root).names.values()].flat().filter(({ node }) => node.field === 'path');
    const isNamedSo = ({ otherFile = '' }: Meaning): boolean =>
      /^package (\S+)/m.exec(r.files.text(otherFile) ?? '')?.[1] === use.name;
    return r.meaningsFor(imports, use).filter(isNamedSo);
  },
  special,
  implementersOf,
};
