// The small language into which the checker turns Haskell. Classes have become dictionaries.
import { type Position, positioned } from './errors.js';
import { codesOf } from './syntax/escapes.js';
import { type Constructor, TRUE, type Type } from './types.js';

export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
  /** Set for a top-level name. The library's definitions are only checked when this is called. */
  define: (() => Core) | undefined;
}

/** Filled in once the types are known. */
export interface Hole {
  readonly kind: 'hole';
  core: Core | undefined;
}

export interface Dictionary {
  /** A function from the dictionaries of the instance's context. */
  readonly whole: Variable;
  /** Likewise for each superclass, and then each method. */
  readonly members: readonly Variable[];
}

export type LetBinding = readonly [Variable, Core];

export type Core =
  | Variable
  | Hole
  | { readonly kind: 'number'; readonly value: number | bigint }
  | { readonly kind: 'string'; readonly codes: readonly number[] }
  | { readonly kind: 'type'; readonly type: Type }
  | { readonly kind: 'constructor'; readonly con: Constructor }
  | { readonly kind: 'primitive'; readonly name: string }
  /** The function that takes a member out of a dictionary. */
  | { readonly kind: 'member'; readonly index: number }
  | { readonly kind: 'instance'; readonly dictionary: Dictionary; readonly args: readonly Core[] }
  /** Computed only once, if it mentions no local variable. */
  | { readonly kind: 'constant'; readonly value: Core }
  | { readonly kind: 'apply'; readonly fn: Core; readonly args: readonly Core[] }
  | { readonly kind: 'lambda'; readonly parameters: readonly Variable[]; readonly body: Core }
  | { readonly kind: 'let'; readonly bindings: readonly LetBinding[]; readonly body: Core }
  | { readonly kind: 'force'; readonly value: Core; readonly body: Core }
  /** Goes on with the second of the nearest `try` if the subject has another constructor. */
  | {
      readonly kind: 'match';
      readonly subject: Core;
      readonly con: Constructor;
      readonly fields: readonly (Variable | undefined)[];
      readonly body: Core;
    }
  | { readonly kind: 'try'; readonly first: Core; readonly second: Core };

export const newVariable = (name = ''): Variable => ({ kind: 'variable', name, define: undefined });
export const newHole = (): Hole => ({ kind: 'hole', core: undefined });
export const primitive = (name: string): Core => ({ kind: 'primitive', name });
export const number = (value: number | bigint): Core => ({ kind: 'number', value });

export function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

export function newGlobal(name: string, define: () => Core): Variable {
  return { kind: 'variable', name, define: once(define) };
}

export function apply(fn: Core, args: readonly Core[]): Core {
  return args.length > 0 ? { kind: 'apply', fn, args } : fn;
}

export function construct(con: Constructor, args: readonly Core[] = []): Core {
  return apply({ kind: 'constructor', con }, args);
}

export function lambda(parameters: readonly Variable[], body: Core): Core {
  if (parameters.length === 0) return body;
  if (body.kind !== 'lambda') return { kind: 'lambda', parameters, body };
  return { kind: 'lambda', parameters: [...parameters, ...body.parameters], body: body.body };
}

export function letIn(bindings: readonly LetBinding[], body: Core): Core {
  return bindings.length > 0 ? { kind: 'let', bindings, body } : body;
}

export function match(subject: Core, con: Constructor, fields: readonly (Variable | undefined)[], body: Core): Core {
  return { kind: 'match', subject, con, fields, body };
}

export const guard = (condition: Core, body: Core): Core => match(condition, TRUE, [], body);

export function firstOf(alternatives: readonly Core[]): Core {
  return alternatives.reduceRight((second, first) => ({ kind: 'try', first, second }));
}

export function failure(reason: string, at: Position): Core {
  return apply(primitive('primError'), [{ kind: 'string', codes: codesOf(positioned(reason, at)) }]);
}
