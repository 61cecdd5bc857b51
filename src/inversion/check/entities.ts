// What names stand for.
import type { Core, Dictionary, Variable } from '../core.js';
import type { Fixity, TypeExpr } from '../syntax/ast.js';
import {
  applyType,
  bound,
  type Constructor,
  functionType,
  newType,
  STAR,
  spineOf,
  type Type,
  type TypeConstructor,
} from '../types.js';
import type { LackError } from './lacks.js';

export interface Predicate {
  readonly class: Class;
  /** The class's argument. If it has several, they are those of a nameless type. */
  readonly type: Type;
}

const ARGUMENTS = newType('', STAR);

export function predicateOf(owner: Class, args: readonly Type[]): Predicate {
  return { class: owner, type: args.length === 1 ? args[0] : applyType(ARGUMENTS, args) };
}

export function argumentsOf({ class: { sorts }, type }: Predicate): Type[] {
  return sorts.length === 1 ? [type] : spineOf(type).args;
}

export interface Scheme {
  /** The names of the bound variables. */
  readonly variables: readonly string[];
  readonly context: readonly Predicate[];
  readonly type: Type;
  /** Whether a `forall` brings the variables into scope in the definition. */
  readonly isScoped?: boolean;
}

export interface Value {
  readonly name: string;
  scheme: Scheme;
  /** Takes a dictionary for each predicate of the scheme. */
  core: Core;
  fixity?: Fixity;
  /** Set if its type could not be found. */
  lack?: LackError;
  readonly con?: Constructor;
  /** Set for the label of a field. */
  readonly record?: TypeConstructor;
}

export interface DataType {
  readonly kind: 'data';
  readonly name: string;
  readonly sort: Type;
  readonly con: TypeConstructor;
  /** Its constructors and labels. */
  readonly members: Value[];
}

export interface Synonym {
  readonly kind: 'synonym';
  readonly name: string;
  readonly sort: Type;
  readonly arity: number;
  readonly members: Value[];
  readonly written: TypeExpr;
  isConstraint(seen?: readonly TypeExpr[]): boolean;
  body(): Type;
  constraints(): Predicate[];
}

export interface Class {
  readonly kind: 'class';
  readonly name: string;
  /** The kinds of its arguments. */
  readonly sorts: readonly Type[];
  /** Each says that some arguments, by their numbers, settle others. */
  readonly dependencies: readonly { readonly from: readonly number[]; readonly to: readonly number[] }[];
  /** Its methods. In their schemes the class's own variables and predicate come first. */
  readonly members: Value[];
  readonly superclasses: Predicate[];
  readonly defaults: Map<string, Variable>;
  readonly instances: Instance[];
  readonly isStandard: boolean;
  /** Set if an instance had to be left out. */
  lack?: LackError;
}

export interface InstanceHead extends Predicate {
  readonly variables: readonly string[];
  readonly context: readonly Predicate[];
}

export interface Instance extends InstanceHead {
  context: readonly Predicate[];
  readonly dictionary: Dictionary;
}

export type TypeEntity = DataType | Synonym | Class;

export const monomorphic = (type: Type): Scheme => ({ variables: [], context: [], type });

/** A type constructor, applied to the first variables of a scheme. */
export function generic(con: TypeConstructor, variables: readonly string[]): Type {
  return applyType(
    con,
    variables.map((_, i) => bound(i)),
  );
}

export function constructorValue(con: Constructor, variables: readonly string[]): Value {
  const type = functionType(
    con.fields.map((field) => field.type),
    generic(con.family, variables),
  );
  return { name: con.name, scheme: { variables, context: [], type }, core: { kind: 'constructor', con }, con };
}

/** The class whose dictionary is the type itself, by which leftover unknowns are enumerated. Every type has it. */
export const describesType = ({ name, isStandard }: Class): boolean => isStandard && name === 'Invertible';
