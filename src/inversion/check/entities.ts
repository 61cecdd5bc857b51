// What names stand for.
import type { Core, Dictionary, Variable } from '../core.js';
import type { Fixity } from '../syntax/ast.js';
import { applyType, bound, type Constructor, functionType, type Type, type TypeConstructor } from '../types.js';

export interface Predicate {
  readonly class: Class;
  readonly type: Type;
}

export interface Scheme {
  /** The names of the bound variables. */
  readonly variables: readonly string[];
  readonly context: readonly Predicate[];
  readonly type: Type;
}

export interface Value {
  readonly name: string;
  scheme: Scheme;
  /** Takes a dictionary for each predicate of the scheme. */
  core: Core;
  fixity?: Fixity;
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
  body(): Type;
}

export interface Class {
  readonly kind: 'class';
  readonly name: string;
  /** The kind of its instances. */
  readonly sort: Type;
  /** Its methods. In their schemes the class's own variable and predicate come first. */
  readonly members: Value[];
  readonly superclasses: Class[];
  readonly defaults: Map<string, Variable>;
  readonly instances: Map<Type, Instance>;
  readonly isStandard: boolean;
}

export interface Instance {
  readonly class: Class;
  readonly con: TypeConstructor;
  readonly variables: readonly string[];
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
