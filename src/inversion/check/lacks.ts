// What a module uses and we do not have. That is an error only in the definitions that need it, once a query does.
import { InversionError, type Position } from '../errors.js';
import { leavesOf, newType, STAR, type Type } from '../types.js';

export class LackError extends InversionError {}

/** An import that gives less than it would in GHC. */
export interface Gap {
  /** The qualifier of its names. */
  readonly alias: string;
  /** Says why a name is missing, if it may well come from here. A sure reason counts before a guess. */
  explain(name: string): Explanation | undefined;
}

export interface Explanation {
  readonly reason: string;
  readonly isSure: boolean;
}

export function bestOf(explanations: readonly (Explanation | undefined)[]): Explanation | undefined {
  return explanations.find((each) => each?.isSure) ?? explanations.find((each) => each);
}

export function reasonFor(name: string, gaps: readonly Gap[]): string | undefined {
  return bestOf(gaps.map((gap) => gap.explain(name)))?.reason;
}

/** Returns undefined if something is lacking, and tells `otherwise`. */
export function attempt<Result>(action: () => Result, otherwise?: (lack: LackError) => void): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof LackError)) throw error;
    otherwise?.(error);
    return undefined;
  }
}

const STAND_INS = new WeakMap<Type, LackError>();

/** A type without values, so that what merely mentions the lacking one can still be used. */
export function standIn(name: string, lack: LackError): Type {
  const type = newType(name, STAR);
  STAND_INS.set(type, lack);
  return type;
}

export const lackOf = (type: Type): LackError | undefined => STAND_INS.get(type);

/** An error about some types, unless a stand-in among them is the likelier cause. */
export function typeError(reason: string, at: Position, ...types: Type[]): InversionError {
  const lacks = types.flatMap((type) => leavesOf(type)).map(lackOf);
  return lacks.find((lack) => lack) ?? new InversionError(reason, at);
}
