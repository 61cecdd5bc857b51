// The operations of Data.Bits. The library wraps the result of a shift to the left.

import type { Primitive } from '../logic/index.js';
import { canonical, type Scalar } from '../machine/cells.js';
import { SIZED } from '../numbers/widths.js';
import { sum, valueOfTerm } from '../solver/algebra.js';
import { bitwise, onesIn, shiftedRight } from '../solver/bitwise.js';
import { BITWISE, type Bitwise } from '../solver/known-bits.js';
import type { Term } from '../solver/terms.js';
import type { Primitive as Type } from '../types.js';
import { cheap, lifted, operation } from './lifting.js';

type Compute = (a: Scalar, b: Scalar) => Scalar;

const HALF = 2 ** 32;

/** JavaScript's operators take 32 bits, so a safe integer goes through them in two halves. */
function combining(type: Type, op: Bitwise, half: (a: number, b: number) => number): Primitive {
  const compute: Compute = (a, b) => {
    if (typeof a === 'number' && typeof b === 'number') {
      const result = half(Math.floor(a / HALF), Math.floor(b / HALF)) * HALF + (half(a, b) >>> 0);
      if (Number.isSafeInteger(result)) return result;
    }
    return canonical(BITWISE[op](BigInt(a), BigInt(b)));
  };
  return cheap(operation([type, type], compute, (a, b) => bitwise(op, a, b)));
}

/** The second operand is a count of bits that is not negative. If it is unknown, its values are tried in turn. */
function counted(type: Type, compute: Compute, build: (term: Term, count: number) => Term): Primitive {
  const primitive = lifted([type, 'Int'], compute, (logic, [term, count]) => {
    const known = valueOfTerm(count);
    if (known === undefined) logic.enumerate(count, () => primitive.run(logic, [term, count]));
    else logic.machine.value = build(term, Number(known));
  });
  return primitive;
}

const shiftLeft: Compute = (a, count) => {
  const result = typeof a === 'number' ? a * 2 ** Number(count) : Number.NaN;
  return Number.isSafeInteger(result) ? result : canonical(BigInt(a) << BigInt(count));
};

const shiftRight: Compute = (a, count) =>
  typeof a === 'number' ? Math.floor(a / 2 ** Math.min(Number(count), 64)) : canonical(a >> BigInt(count));

const popCount: Compute = (a, bits) => BigInt.asUintN(Number(bits), BigInt(a)).toString(2).replaceAll('0', '').length;

const operationsOn = (type: Type): Record<string, Primitive> => ({
  [`prim${type}And`]: combining(type, 'and', (a, b) => a & b),
  [`prim${type}Or`]: combining(type, 'or', (a, b) => a | b),
  [`prim${type}Xor`]: combining(type, 'xor', (a, b) => a ^ b),
  [`prim${type}ShiftLeft`]: counted(type, shiftLeft, (term, count) => sum([[1n << BigInt(count), term]])),
  [`prim${type}ShiftRight`]: counted(type, shiftRight, shiftedRight),
  [`prim${type}PopCount`]: counted(type, popCount, onesIn),
});

export const BIT_PRIMITIVES: Readonly<Record<string, Primitive>> = Object.assign(
  operationsOn('Integer'),
  ...SIZED.map(operationsOn),
);
