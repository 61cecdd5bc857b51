// Makes primitives of functions on known numbers, which then also take unknown ones.
import type { Logic, Primitive } from '../logic/index.js';
import { type Cell, type Scalar, truth } from '../machine/cells.js';
import { comparison, type Relation, valueOfTerm } from '../solver/algebra.js';
import type { Term } from '../solver/terms.js';
import type { Primitive as Type } from '../types.js';

type Compute = (a: Scalar, b: Scalar) => Cell;

/** `symbolic` gets the operands if one of them is not known. By default, all their values are tried. */
export function lifted(
  types: readonly Type[],
  compute: Compute,
  symbolic?: (logic: Logic, terms: Term[]) => void,
): Primitive {
  const withTerms = (logic: Logic, terms: Term[]): void => {
    const values = terms.map(valueOfTerm);
    const open = terms[values.indexOf(undefined)];
    if (!open) logic.machine.value = compute(values[0] as Scalar, values[1] ?? 0);
    else if (symbolic) symbolic(logic, terms);
    else logic.enumerate(open, () => withTerms(logic, terms));
  };
  return {
    arity: types.length,
    compute,
    run: (logic, args) => logic.withTerms(args, types, (terms) => withTerms(logic, terms)),
  };
}

/** Its result is a term, if an operand is. */
export function operation(types: readonly Type[], compute: Compute, build: (a: Term, b: Term) => Term): Primitive {
  return lifted(types, compute, (logic, [a, b]) => {
    logic.machine.value = build(a, b);
  });
}

export const cheap = (primitive: Primitive): Primitive => ({ ...primitive, isCheap: true });

export function relations(type: Type): Record<string, Primitive> {
  const relation = (name: Relation, isFlipped: boolean, compute: Compute): Primitive =>
    cheap(
      lifted([type, type], compute, (logic, [a, b]) =>
        logic.decide(isFlipped ? comparison(name, b, a) : comparison(name, a, b), (outcome) => {
          logic.machine.value = truth(outcome);
        }),
      ),
    );
  return {
    [`prim${type}Equal`]: relation('eq', false, (a, b) => truth(a === b)),
    [`prim${type}Less`]: relation('lt', false, (a, b) => truth(a < b)),
    [`prim${type}AtMost`]: relation('leq', false, (a, b) => truth(a <= b)),
    [`prim${type}Greater`]: relation('lt', true, (a, b) => truth(a > b)),
    [`prim${type}AtLeast`]: relation('leq', true, (a, b) => truth(a >= b)),
  };
}
