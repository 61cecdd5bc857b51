// Haskell's types and constructors. The checker infers them, and the machine enumerates unknowns by them.
import { SIZED, type Sized } from './numbers/widths.js';
import { type Fixity, tupleName } from './syntax/ast.js';

export type Primitive = Sized | 'Integer' | 'Char' | 'Float' | 'Double';

export interface TypeConstructor {
  readonly kind: 'con';
  readonly name: string;
  readonly constructors: Constructor[];
  readonly primitive: Primitive | undefined;
  /** The type's own kind, written as a type. */
  readonly sort: Type;
}

/** A type that inference has yet to find. `level` is the depth of the outermost binding that mentions it. */
export interface Meta {
  readonly kind: 'meta';
  link: Type | undefined;
  level: number;
}

/** A signature's variable, while the definition under it is checked. */
export interface Rigid {
  readonly kind: 'rigid';
  readonly name: string;
  readonly level: number;
}

export type Type =
  | TypeConstructor
  | Meta
  | Rigid
  | { readonly kind: 'app'; readonly fn: Type; readonly arg: Type }
  /** A variable of the enclosing scheme or declaration. */
  | { readonly kind: 'bound'; readonly index: number };

export interface Field {
  readonly type: Type;
  readonly label?: string | undefined;
  readonly isStrict?: boolean;
}

export interface Constructor {
  readonly name: string;
  readonly index: number;
  readonly family: TypeConstructor;
  readonly fields: readonly Field[];
  /** A newtype's constructor is strict and its pattern lazy, which together make it invisible. */
  readonly isNewtype: boolean;
  /** Set if it was declared between its fields. */
  readonly infix: Fixity | undefined;
  readonly isStandard: boolean;
}

/** The library wraps the search tree of a container in this. Equal containers may differ there. */
export const isHidden = ({ name, isStandard }: Constructor): boolean => isStandard && name === 'Hidden';

export const bound = (index: number): Type => ({ kind: 'bound', index });

export function applyType(fn: Type, args: readonly Type[]): Type {
  return args.reduce((applied: Type, arg): Type => ({ kind: 'app', fn: applied, arg }), fn);
}

export function newType(name: string, sort: Type, primitive?: Primitive): TypeConstructor {
  return { kind: 'con', name, constructors: [], primitive, sort };
}

export function addConstructor(
  family: TypeConstructor,
  name: string,
  fields: readonly Field[],
  { isNewtype = false, infix, isStandard = false }: Partial<Constructor> = {},
): Constructor {
  const added = { name, index: family.constructors.length, family, fields, isNewtype, infix, isStandard };
  family.constructors.push(added);
  return added;
}

const UNSORTED = bound(0);
/** The kind of the types that have values. */
export const STAR = newType('*', UNSORTED);
export const ARROW = newType('->', UNSORTED);

/** Stands at run time for a type variable that no `Invertible` constraint describes. As a kind, it fits any. */
export const ANY = newType('a', STAR);

export function functionType(parameters: readonly Type[], result: Type): Type {
  return parameters.reduceRight((rest, parameter) => applyType(ARROW, [parameter, rest]), result);
}

const sortOfArity = (arity: number): Type => functionType(Array(arity).fill(STAR), STAR);
Object.assign(ARROW, { sort: sortOfArity(2) });

export const PRIMITIVES = Object.fromEntries(
  ([...SIZED, 'Integer', 'Char', 'Float', 'Double'] as const).map((name) => [name, newType(name, STAR, name)]),
) as Record<Primitive, TypeConstructor>;

export const BOOL = newType('Bool', STAR);
export const FALSE = addConstructor(BOOL, 'False', []);
export const TRUE = addConstructor(BOOL, 'True', []);

export const LIST = newType('[]', sortOfArity(1));
export const listOf = (element: Type): Type => applyType(LIST, [element]);
export const NIL = addConstructor(LIST, '[]', []);
export const CONS = addConstructor(LIST, ':', [{ type: bound(0) }, { type: listOf(bound(0)) }], {
  infix: { associativity: 'right', precedence: 5 },
});

export const MAX_TUPLE = 15;
/** By size. The tuples of none and of one are both the unit. */
export const TUPLES: TypeConstructor[] = [];
for (let size = 0; size <= MAX_TUPLE; size++) {
  TUPLES[size] = size === 1 ? TUPLES[0] : newType(tupleName(size), sortOfArity(size));
  const fields = Array.from({ length: size }, (_, i) => ({ type: bound(i) }));
  if (size !== 1) addConstructor(TUPLES[size], tupleName(size), fields);
}
export const UNIT = TUPLES[0];

export function tupleOf(types: readonly Type[]): Type {
  return types.length === 1 ? types[0] : applyType(TUPLES[types.length], types);
}

/** Follows what inference has found, and shortens the way: the elements of a long list make a long one. */
export function resolved(type: Type): Type {
  let end = type;
  while (end.kind === 'meta' && end.link) end = end.link;
  for (let step = type; step !== end && step.kind === 'meta'; ) {
    const next = step.link as Type;
    step.link = end;
    step = next;
  }
  return end;
}

export function spineOf(type: Type): { head: Type; args: Type[] } {
  const args: Type[] = [];
  let head = resolved(type);
  for (; head.kind === 'app'; head = resolved(head.fn)) args.unshift(head.arg);
  return { head, args };
}

export function parametersOf(type: Type): { parameters: Type[]; result: Type } {
  const parameters: Type[] = [];
  for (let result = type; ; ) {
    const { head, args } = spineOf(result);
    if (head !== ARROW) return { parameters, result };
    parameters.push(args[0]);
    result = args[1];
  }
}

export function mapLeaves(type: Type, replace: (leaf: Type) => Type): Type {
  const actual = resolved(type);
  if (actual.kind !== 'app') return replace(actual);
  return { kind: 'app', fn: mapLeaves(actual.fn, replace), arg: mapLeaves(actual.arg, replace) };
}

export function leavesOf(type: Type, into: Type[] = []): Type[] {
  const actual = resolved(type);
  if (actual.kind === 'app') return leavesOf(actual.arg, leavesOf(actual.fn, into));
  into.push(actual);
  return into;
}

export function substitute(type: Type, args: readonly Type[]): Type {
  return args.length === 0 ? type : mapLeaves(type, (leaf) => (leaf.kind === 'bound' ? args[leaf.index] : leaf));
}

/** `names` keeps the variables of several types in one message apart. */
export function showType(type: Type, names = new Map<Type, string>(), precedence = 0): string {
  const { head, args } = spineOf(type);
  const show = (part: Type, inner = 0): string => showType(part, names, inner);
  const wrapped = (text: string, own: number): string => (precedence > own ? `(${text})` : text);
  if (head === ARROW && args.length === 2) return wrapped(`${show(args[0], 1)} -> ${show(args[1])}`, 0);
  if (head === LIST && args.length === 1) return `[${show(args[0])}]`;
  if (head === TUPLES[args.length]) return `(${args.map((arg) => show(arg)).join(', ')})`;
  if (!('name' in head) && !names.has(head)) names.set(head, `t${names.size}`);
  const name = 'name' in head ? head.name.replace('->', '(->)') : (names.get(head) as string);
  return args.length > 0 ? wrapped([name, ...args.map((arg) => show(arg, 2))].join(' '), 1) : name;
}

export function sameType(first: Type, second: Type): boolean {
  const [a, b] = [resolved(first), resolved(second)];
  if (a.kind === 'bound' && b.kind === 'bound') return a.index === b.index;
  return a === b || (a.kind === 'app' && b.kind === 'app' && sameType(a.fn, b.fn) && sameType(a.arg, b.arg));
}
