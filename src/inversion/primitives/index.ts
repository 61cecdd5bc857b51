import type { Primitive } from '../logic/index.js';
import { isLeftover } from '../logic/leftovers.js';
import { type Cell, Description, listCell, truth } from '../machine/cells.js';
import { Printer } from '../print.js';
import { codesOf } from '../syntax/escapes.js';
import { applyType, spineOf, type Type } from '../types.js';
import { BIT_PRIMITIVES } from './bits.js';
import { INTEGER_PRIMITIVES } from './integers.js';
import { REAL_PRIMITIVES } from './reals.js';

const typeOf = (description: Cell): Type => (description as Description).type;

/** What the library in `haskell/` is built on. */
export const PRIMITIVES: Readonly<Record<string, Primitive>> = {
  ...INTEGER_PRIMITIVES,
  ...BIT_PRIMITIVES,
  ...REAL_PRIMITIVES,
  primSeq: {
    arity: 2,
    strict: 1,
    run({ machine }, [, result]) {
      machine.value = result;
    },
  },
  primError: { arity: 1, strict: 0, run: ({ machine }, [message]) => machine.fail(message) },
  // Lets the library take a short cut with a known number. Both ways must give the same result.
  primIsKnown: {
    arity: 1,
    run(logic, [value]) {
      logic.machine.value = truth(logic.known(value) !== undefined);
    },
  },
  primApplyType: {
    arity: 2,
    run({ machine }, [fn, arg]) {
      machine.value = new Description(applyType(typeOf(fn), [typeOf(arg)]));
    },
  },
  primMatch: {
    arity: 4,
    strict: 2,
    run: (logic, [types, count, fn, target]) =>
      logic.matchPattern({ types: spineOf(typeOf(types)).args, fn, target }, count as number),
  },
  primInvert: {
    arity: 5,
    strict: 3,
    run: (logic, [types, isOpen, isFree, fn, target]) =>
      logic.invert({ types: spineOf(typeOf(types)).args, fn, target, isOpen: isOpen === 1, isFree: isFree === 1 }),
  },
  primShowFree: {
    arity: 2,
    strict: 1,
    run(logic, [type, value]) {
      logic.machine.afterwards(() => {
        logic.machine.value = listCell(codesOf(new Printer().print(value, typeOf(type))));
      });
      logic.ground(value, isLeftover);
    },
  },
};
