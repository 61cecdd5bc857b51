import { allParts, builtIn, oneOf, same } from '../../evaluators.js';
import { Callable } from '../../functions.js';
import type { Resolution } from '../../resolution.js';
import { type Evaluate, type Rules, table, words } from '../../rules.js';
import { type Declaration, declarationOf, enclosing, scopeAt } from '../../scope.js';
import type { Node } from '../../syntax.js';
import { Type } from '../../types.js';
import {
  Foreign,
  foreign,
  type Meaning,
  Namespace,
  several,
  type TypeArguments,
  UNKNOWN,
  type Use,
  useOf,
  type Value,
} from '../../values.js';
import { DECLARATIONS } from './bindings.js';
import { moduleNamed } from './modules.js';

const BUILT_IN_NAMES = words(`abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr classmethod
  compile complex delattr dict dir divmod enumerate eval exec exit filter float format frozenset getattr globals hasattr
  hash help hex id input int isinstance issubclass iter len list locals map max memoryview min next object oct open ord
  pow print property range repr reversed round set setattr slice sorted staticmethod str sum super tuple type vars zip
  Ellipsis NotImplemented StopIteration StopAsyncIteration KeyboardInterrupt SystemExit GeneratorExit`);
const BUILT_IN_PATTERN = new RegExp(
  `^(?:__\\w+__|(?:Base)?Exception(?:Group)?|(?:Bytes|Deprecation|Future|Import|PendingDeprecation|Resource|Runtime|Syntax|Unicode|User)?Warning|(?:${[
    ...words(`Arithmetic Assertion Attribute BlockingIO BrokenPipe Buffer Connection\\w* Environment EOF FileExists FileNotFound
    FloatingPoint IO Import Indentation Index Interrupted IsADirectory Key Lookup Memory ModuleNotFound Name NotADirectory
    NotImplemented OS Overflow Permission Recursion Reference Runtime Syntax System Timeout Type UnboundLocal Unicode\\w*
    Value ZeroDivision`),
  ].join('|')})Error)$`,
);
const BUILT_IN_MEMBERS =
  words(`append extend insert remove pop sort reverse index get items keys values update setdefault
  popitem add discard join split rsplit splitlines strip lstrip rstrip startswith endswith lower upper title capitalize
  replace format encode decode find rfind partition rpartition isdigit group groups __class__ __name__ __dict__ __doc__
  __module__ __qualname__ __init__ __new__ __setattr__ __getattribute__ __init_subclass__ __bases__ __mro__`);
/** In an annotation these stand for their arguments. */
const WRAPPER_TYPES = /^(?:\w+\.)?(?:Optional|Union|Annotated|ClassVar|Final|[Tt]ype)$/;

/** `a[b]` is an element, or else a type with arguments. */
function subscripted(base: Node | undefined, list: readonly Node[], r: Resolution, given: TypeArguments): Value {
  if (WRAPPER_TYPES.test(base?.text ?? '')) return several(list.map((type) => r.valueOf(type, given)));
  const value = r.valueOf(base, given);
  const isType = value instanceof Type ? !value.isInstance : !!base?.inside('type');
  return isType ? value.withTypeArguments(list.map((type) => r.typeOf(type, given))) : value.element();
}

const VALUES = table<Evaluate>({
  'type parenthesized_expression await': same(),
  'assignment named_expression': same(-1),
  conditional_expression: oneOf(0, 2),
  boolean_operator: oneOf('left', 'right'),
  union_type: allParts,
  binary_operator: (node, r, given) =>
    node.inside('type')
      ? allParts(node, r, given)
      : r.valueOf(node.named[0]) instanceof Foreign
        ? new Foreign(node.file.rules)
        : UNKNOWN,
  subscript: (node, r, given) => subscripted(node.get('value'), node.all('subscript'), r, given),
  generic_type: (node, r, given) => subscripted(node.named[0], node.named[1]?.named ?? [], r, given),
  string(node, r) {
    if (node.parent?.type !== 'type') return new Foreign(node.file.rules);
    const [first, ...rest] = /[\w.]+/.exec(node.text)?.[0].split('.') ?? [''];
    return rest.reduce(
      (value, name) => r.valueOfMeanings(value.member(useOf(name))),
      r.valueOfMeanings(r.lookUp(useOf(first), node)),
    );
  },
  'concatenated_string integer float dictionary set dictionary_comprehension set_comprehension': builtIn(''),
  'list list_comprehension generator_expression': (node, r) =>
    new Foreign(node.file.rules, '[]', [r.valueOf(node.named[0])]),
  'tuple expression_list': (node, r) =>
    new Foreign(
      node.file.rules,
      '[]',
      node.named.slice(0, 8).map((part) => r.valueOf(part)),
    ),
  call(node, r) {
    const [callee, list] = [node.get('function'), node.get('arguments')?.named ?? []];
    if (callee?.text === 'super') return new Namespace((use) => r.selfAt(node)?.inheritedMember(use) ?? []);
    if (/^(?:typing\.)?cast$/.test(callee?.text ?? '')) return r.typeOf(list[0]);
    if (/^(?:copy\.)?(?:deep)?copy$/.test(callee?.text ?? '')) return r.valueOf(list[0]);
    return r.valueOf(callee).call(list);
  },
});

/** `self.name = ...` in the methods, those of `__init__` first. */
function assignedMembers({ node: owner }: Type, { name }: Use): Declaration[] {
  const found = [...owner.occurrences(name)].flatMap((node) => {
    const access = node.parent;
    const target = access?.parent?.type.includes('pattern') ? access.parent : access;
    const statement = target?.parent;
    if (node.field !== 'attribute' || target?.field !== 'left' || statement?.type !== 'assignment') return [];
    if (!/^(?:self|cls)$/.test(access?.get('object')?.text ?? '') || enclosing(node, 'type')?.node !== owner) return [];
    return declarationOf(node, target === access ? { type: statement.get('type'), value: statement.get('right') } : {});
  });
  const isInInit = ({ node }: Declaration): boolean =>
    node.inside('function_definition')?.get('name')?.text === '__init__';
  return [...found.filter(isInInit), ...found.filter((each) => !isInInit(each))];
}

/** The parameter that `name=` gives a value to, or the field of a data class. */
function keywordOf(node: Node, r: Resolution): readonly Meaning[] {
  const use = useOf(node.text);
  const callee = r.valueOf(node.inside('call')?.get('function'));
  const called = callee instanceof Type ? r.valueOfMeanings(callee.member(useOf('__init__'))) : callee;
  if (called instanceof Callable) return r.meaningsFor(scopeAt(called.node).declared(use).slice(0, 1), use);
  return callee.member(use);
}

function special(node: Node, r: Resolution): readonly Meaning[] | undefined {
  const { parent } = node;
  if (node.type !== 'identifier' || !parent) return undefined;
  if (parent.type === 'keyword_argument' && node.field === 'name') return keywordOf(node, r);
  const statement =
    parent.type === 'dotted_name' ? node.inside('import_statement', 'import_from_statement') : undefined;
  if (statement && !node.declaration) {
    const start = (parent.parent?.type === 'relative_import' ? parent.parent : parent).start;
    return moduleNamed(node.file.text.slice(start, node.end), node.file, r);
  }
  // Defaults, annotations and bases are evaluated outside the definition.
  const scope = scopeAt(node);
  const isInHead = scope.node.type.endsWith('_definition') && node.start < (scope.node.get('body')?.start ?? 0);
  if (
    !isInHead ||
    node.declaration ||
    r.receiverOf(node) ||
    scope.typeParameters.some(({ name }) => name === node.text)
  )
    return undefined;
  return r.lookUp(useOf(node.text), node, scope.parent);
}

export const python: Rules = {
  grammars: ['python'],
  names: words('identifier'),
  scopes: table({
    class_definition: 'type',
    'function_definition lambda': 'function',
    'list_comprehension set_comprehension dictionary_comprehension generator_expression': 'block',
  }),
  declarations: DECLARATIONS,
  members: table({ attribute: ['object', 'attribute'], member_type: [] }),
  calls: table({ call: ['function', 'arguments'] }),
  values: VALUES,
  bareMembers: 'directly',
  assignmentsAreHoisted: true,
  isDynamic: true,
  callMember: '__call__',
  builtInMembers: BUILT_IN_MEMBERS,
  elementMembers: words('get pop popleft setdefault'),
  signatureOf: (node) => ({
    parameters: [],
    result: node.get('return_type')?.text === 'Self' ? node.inside('class_definition') : node.get('return_type'),
  }),
  basesOf: (node) => node.get('superclasses')?.named.filter(({ type }) => type !== 'keyword_argument') ?? [],
  moreMembers: assignedMembers,
  global: ({ name }, { rules }) =>
    BUILT_IN_NAMES.has(name) || BUILT_IN_PATTERN.test(name) ? foreign(rules, name) : [],
  special,
};
