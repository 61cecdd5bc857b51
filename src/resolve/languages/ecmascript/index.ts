// JavaScript and TypeScript. The grammar of TSX reads JavaScript too, so that both have the same node types.
import { baseName } from '../../../system/files.js';
import { decodeUtf8 } from '../../../tags/byte-string.js';
import {
  allParts,
  builtIn,
  containerOf,
  elementOf,
  generic,
  inherited,
  objectOf,
  oneOf,
  same,
  self,
} from '../../evaluators.js';
import type { Resolution } from '../../resolution.js';
import { type Evaluate, type Rules, table, words } from '../../rules.js';
import { Space, scopeAt } from '../../scope.js';
import type { Node, SyntaxFile } from '../../syntax.js';
import { Type } from '../../types.js';
import {
  Foreign,
  firstFound,
  firstKnown,
  foreign,
  type Meaning,
  UNKNOWN,
  type Use,
  useOf,
  type Value,
} from '../../values.js';
import { CALL, DECLARATIONS, HEADS } from './bindings.js';
import { documented } from './jsdoc.js';
import { MODULE_DECLARATIONS, moduleNamed, required, specifierIn, unquoted } from './modules.js';
import { assignedMembers, FunctionObject, valueOfThis } from './objects.js';
import { isPlainTypeScript, prepare } from './prepare.js';

const FUNCTION_OBJECTS = 'function_declaration function_expression arrow_function';
const BUILT_IN_NAMES = words(`require module exports arguments __dirname __filename window document self navigator
  location history screen localStorage sessionStorage requestAnimationFrame cancelAnimationFrame alert Image Audio Worker
  Node Element Document Window Text File FileReader XMLHttpRequest ImageData ImageBitmap Record Partial Required Readonly
  Pick Omit Exclude Extract NonNullable Parameters ConstructorParameters ReturnType InstanceType ThisType Awaited NoInfer
  Uppercase Lowercase Capitalize Uncapitalize ReadonlyArray ReadonlyMap ReadonlySet ArrayLike PromiseLike PropertyKey
  Iterable Iterator IterableIterator IteratorResult AsyncIterable AsyncIterator AsyncIterableIterator Generator
  AsyncGenerator TemplateStringsArray NodeJS JSX`);
const BUILT_IN_PATTERN =
  /^(?:HTML|SVG|DOM|WebGL|GPU|XR|CSS|IDB|RTC)\w*[a-z]$|^(?:Mouse|Keyboard|Pointer|Touch|Focus|Input|Drag|Wheel)Event$/;
/** These stand for their first argument, as far as members go. */
const WRAPPER_TYPES = words('Readonly Partial Required NonNullable Omit Pick Awaited NoInfer');
const MAX_SCRIPTS_TRIED = 4;

const builtInMembers = new Set(
  [Object, Function, Array, String, Number, RegExp, Map, Set, Promise, Error].flatMap(({ prototype }) =>
    Object.getOwnPropertyNames(prototype),
  ),
);

/** A script's declarations, and those in `declare global`, are everyone's. */
function globalIn(file: SyntaxFile | undefined, use: Use, r: Resolution): readonly Meaning[] {
  if (!file) return [];
  const isModule = /^(?:import|export)\b|\brequire\(|\bexports\b/m.test(file.text);
  const blocks = isModule
    ? file.root.ofType('ambient_declaration').flatMap((node) => node.ofType('statement_block'))
    : [file.root];
  return r.meaningsFor(
    blocks.flatMap((block) => scopeAt(block).declared(use)),
    use,
  );
}

function global(use: Use, file: SyntaxFile, r: Resolution): readonly Meaning[] {
  const { name } = use;
  if (name in globalThis || BUILT_IN_NAMES.has(name) || BUILT_IN_PATTERN.test(name)) return foreign(file.rules, name);
  return firstFound(r.filesDefining(name, file).slice(0, MAX_SCRIPTS_TRIED), (other) =>
    globalIn(r.open(other), use, r),
  );
}

function special(node: Node, r: Resolution): readonly Meaning[] | undefined {
  const { parent, type } = node;
  if (type === 'string_fragment') {
    const isSpecifier = parent?.field === 'source' || (parent && specifierIn(parent.parent?.parent) === parent);
    return isSpecifier ? moduleNamed(node.text, node.file, r) : undefined;
  }
  if (parent?.type === 'member_expression' && parent.text === 'module.exports')
    return required(`./${decodeUtf8(baseName(node.file.path))}`, node.file, useOf(''), r);
  if (type === 'statement_identifier') {
    let labeled = node.inside('labeled_statement');
    while (labeled && labeled.get('label')?.text !== node.text) labeled = labeled.inside('labeled_statement');
    return labeled && r.declaredAt(labeled.get('label'));
  }
  // The elements of HTML, and the attributes of any, are no variables.
  const isTag = /^jsx_\w+_element$/.test(parent?.type ?? '') && node.field === 'name';
  if (isTag && /^[a-z]/.test(node.text)) return foreign(node.file.rules);
  if (parent?.type === 'jsx_attribute')
    return r.valueOf(parent.parent?.get('name')).parameter(0).member(useOf(node.text));
  if (parent?.type !== 'pair_pattern' || node.field !== 'key') return undefined;
  return r.valueOf(parent.inside('variable_declarator')?.get('value')).member(useOf(node.text));
}

function basesOf(node: Node, r: Resolution): (Node | Value)[] {
  if (node.type === 'type_alias_declaration') return node.all('value');
  if (node.type === 'object') return node.ofType('spread_element').flatMap((spread) => spread.named);
  const heritage = node.child('class_heritage');
  const clause = heritage?.child('extends_clause');
  const typeArguments = clause?.get('type_arguments')?.named.map((type) => r.typeOf(type)) ?? [];
  return [
    ...(clause ? [r.valueOf(clause.get('value')).withTypeArguments(typeArguments)] : []),
    ...(heritage?.child('implements_clause')?.named ?? []),
    ...(node.child('extends_type_clause')?.named ?? []),
  ];
}

const VALUES = table<Evaluate>({
  'type_annotation constraint parenthesized_type readonly_type optional_type non_null_expression satisfies_expression':
    same(),
  'type_query instantiation_expression': same(),
  'assignment_expression sequence_expression': same(-1),
  parenthesized_expression: (node, r, given) =>
    firstKnown([() => documented(node, 'type', r), () => r.valueOf(node.named[0], given)], (way) => way()),
  as_expression: (node, r) => (node.named.length > 1 ? r.typeOf(node.named[1]) : r.valueOf(node.named[0])),
  await_expression(node, r) {
    const value = r.valueOf(node.named[0]);
    return value instanceof Foreign && value.typeName === 'Promise' ? value.element() : value;
  },
  new_expression: (node, r, given) =>
    (node.get('type_arguments') ? generic('constructor', 'type_arguments') : objectOf('constructor'))(
      node,
      r,
      given,
    ).instance(),
  call_expression(node, r) {
    const source = specifierIn(node);
    if (source) return r.valueOfMeanings(required(unquoted(source), node.file, useOf(''), r));
    const [callee, list] = [node.get('function'), node.get('arguments')?.named ?? []];
    if (callee?.get('object')?.text === 'document') return new Foreign(node.file.rules);
    if (/^(?:map|then)$/.test(callee?.get('property')?.text ?? '') && r.valueOf(callee) instanceof Foreign)
      return new Foreign(node.file.rules, r.valueOf(callee?.get('object')).typeName, [r.valueOf(list[0]).call([])]);
    if (/^Object\.(?:freeze|seal|assign)$/.test(callee?.text ?? '')) return r.valueOf(list[0]);
    return r
      .valueOf(callee)
      .withTypeArguments(node.get('type_arguments')?.named.map((type) => r.typeOf(type)) ?? [])
      .call(list);
  },
  generic_type: (node, r, given) =>
    WRAPPER_TYPES.has(node.get('name')?.text ?? '') && !r.meaningsOf(node.named[0])[0]?.declaration
      ? r.valueOf(node.get('type_arguments')?.named[0], given)
      : generic('name', 'type_arguments')(node, r, given),
  'union_type intersection_type': allParts,
  array_type: containerOf(0),
  tuple_type: containerOf(),
  'required_parameter optional_parameter': same('type'),
  lookup_type: (node, r, given) =>
    r.valueOfMeanings(r.typeOf(node.named[0], given).member(useOf(unquoted(node.named[1])))),
  predefined_type: (node) =>
    /^(?:string|number|boolean|bigint|symbol)$/.test(node.text) ? new Foreign(node.file.rules, node.text) : UNKNOWN,
  'string template_string number regex true false': builtIn(''),
  array: (node, r) => new Foreign(node.file.rules, '[]', [r.valueOf(node.named[0])]),
  subscript_expression: elementOf('object'),
  ternary_expression: oneOf('consequence', 'alternative'),
  binary_expression: (node, r, given) =>
    node.child('||', '??', '&&') ? oneOf('right', 'left')(node, r, given) : UNKNOWN,
  this: valueOfThis,
  this_type: self,
  super: inherited,
  object: (node, r, given) => new Type(r, node, given, true),
  [FUNCTION_OBJECTS]: (node, r, given) => new FunctionObject(r, node, given),
});

export const ecmascript: Rules = {
  grammars: ['typescript', 'tsx'],
  grammarOf: (file) => (isPlainTypeScript(file) ? 'typescript' : 'tsx'),
  prepare,
  names: words(`identifier type_identifier property_identifier private_property_identifier shorthand_property_identifier
    shorthand_property_identifier_pattern statement_identifier`),
  scopes: table({
    'internal_module module': 'namespace',
    [`class class_declaration abstract_class_declaration interface_declaration type_alias_declaration enum_declaration
      object object_type`]: 'type',
    [`${FUNCTION_OBJECTS} generator_function generator_function_declaration function_signature method_definition
      method_signature abstract_method_signature call_signature construct_signature function_type constructor_type`]:
      'function',
    'statement_block for_statement for_in_statement catch_clause switch_body conditional_type': 'block',
  }),
  declarations: new Map([...DECLARATIONS, ...MODULE_DECLARATIONS]),
  heads: HEADS,
  members: table({
    'member_expression nested_identifier': ['object', 'property'],
    nested_type_identifier: ['module', 'name'],
  }),
  calls: table({ call_expression: ['function', 'arguments'], new_expression: ['constructor', 'arguments'] }),
  values: VALUES,
  isDynamic: true,
  callMember: CALL,
  builtInMembers,
  elementMembers: words('at find findLast get pop shift reduce call apply bind'),
  spaceOf(name) {
    if (name.type === 'type_identifier') return Space.Type;
    return name.parent?.type.startsWith('nested_') || name.parent?.type === 'export_statement'
      ? Space.Any
      : Space.Value;
  },
  signatureOf: (node) => ({
    parameters: (node.get('parameters')?.named ?? node.all('parameter'))
      .filter((parameter) => parameter.get('pattern')?.type !== 'this')
      .map((parameter) => ({
        type: parameter.get('type')?.named[0],
        isOptional: parameter.type === 'optional_parameter' || !!parameter.get('value'),
        isRest: parameter.get('pattern')?.type === 'rest_pattern',
      })),
    result: node.get('return_type'),
  }),
  resultOf(node, r) {
    const body = node.get('body');
    const value = documented(node, 'return', r);
    if (value !== UNKNOWN) return value;
    return body && body.type !== 'statement_block' ? r.valueOf(body) : undefined;
  },
  basesOf,
  moreMembers: (type, use) => assignedMembers(type.node, use),
  global,
  special,
};
