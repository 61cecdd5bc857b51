// Interval arithmetic on floating-point numbers. Rounding keeps order, so the corners of a box bound all its results.
import { type Range, range } from '../numbers/ranges.js';
import type { Operator, Sort } from './terms.js';

/** Only NaN if `lo` exceeds `hi`. */
export interface RealRange {
  readonly lo: number;
  readonly hi: number;
  readonly mayBeNaN: boolean;
}

const INFINITE = Number.POSITIVE_INFINITY;
const ANY_REAL: RealRange = { lo: -INFINITE, hi: INFINITE, mayBeNaN: true };
const ONLY_NAN: RealRange = { lo: INFINITE, hi: -INFINITE, mayBeNaN: true };
const bits = new DataView(new ArrayBuffer(8));

export const rounded = (value: number, sort: Sort): number => (sort === 'Float' ? Math.fround(value) : value);

/** Numbers the values in order: zero is 0, negative zero is -1, and NaN comes after infinity. */
export function ordinalOf(value: number, sort: Sort): bigint {
  if (Number.isNaN(value)) return ordinalOf(INFINITE, sort) + 1n;
  if (value < 0 || Object.is(value, -0)) return ~ordinalOf(-value, sort);
  if (sort === 'Float') bits.setFloat32(0, value);
  else bits.setFloat64(0, value);
  return sort === 'Float' ? BigInt(bits.getInt32(0)) : bits.getBigInt64(0);
}

function realOf(ordinal: bigint, sort: Sort): number {
  if (ordinal < 0n) return -realOf(~ordinal, sort);
  if (sort === 'Float') bits.setInt32(0, Number(ordinal));
  else bits.setBigInt64(0, ordinal);
  return sort === 'Float' ? bits.getFloat32(0) : bits.getFloat64(0);
}

export const allOrdinals = (sort: Sort): Range => range(ordinalOf(-INFINITE, sort), ordinalOf(Number.NaN, sort));

export function realsOf(ordinals: Range, sort: Sort): RealRange {
  const [lo, hi] = [realOf(ordinals.lo as bigint, sort), realOf(ordinals.hi as bigint, sort)];
  if (Number.isNaN(lo)) return ONLY_NAN;
  return Number.isNaN(hi) ? { lo, hi: INFINITE, mayBeNaN: true } : { lo, hi, mayBeNaN: false };
}

export const REAL_OPERATIONS = {
  add: (a: number, b: number): number => a + b,
  sub: (a: number, b: number): number => a - b,
  mul: (a: number, b: number): number => a * b,
  divide: (a: number, b: number): number => a / b,
  neg: (a: number): number => -a,
  abs: Math.abs,
  sqrt: Math.sqrt,
} as const;

const REAL_RELATIONS = {
  lt: (a: number, b: number): boolean => a < b,
  leq: (a: number, b: number): boolean => a <= b,
  eq: (a: number, b: number): boolean => a === b,
} as const;

const isSingle = ({ lo, hi }: RealRange): boolean => Object.is(lo, hi);
const hasZero = ({ lo, hi }: RealRange): boolean => lo <= 0 && hi >= 0;
const hasInfinity = ({ lo, hi }: RealRange): boolean => lo === -INFINITE || hi === INFINITE;

/** A unary operation ignores `b`. */
export function realResult(op: Operator, sort: Sort, a: RealRange, b: RealRange): RealRange {
  if (a.lo > a.hi || b.lo > b.hi || (op === 'sqrt' && a.hi < 0)) return ONLY_NAN;
  const operation: (x: number, y: number) => number = REAL_OPERATIONS[op as keyof typeof REAL_OPERATIONS];
  const lowest = op === 'sqrt' ? Math.max(a.lo, -0) : a.lo;
  const corners = [lowest, a.hi].flatMap((x) => [b.lo, b.hi].map((y) => rounded(operation(x, y), sort)));
  if (op === 'abs' && hasZero(a)) corners.push(0);
  const areSingle = isSingle(a) && isSingle(b);
  if (corners.some(Number.isNaN)) return areSingle ? ONLY_NAN : ANY_REAL;
  if (op === 'divide' && hasZero(b) && !areSingle && !(isSingle(b) && !hasZero(a))) return ANY_REAL;
  const meetsZeroAndInfinity = op === 'mul' && ((hasZero(a) && hasInfinity(b)) || (hasZero(b) && hasInfinity(a)));
  const mayBeNaN = a.mayBeNaN || b.mayBeNaN || lowest > a.lo || meetsZeroAndInfinity;
  return { lo: Math.min(...corners), hi: Math.max(...corners), mayBeNaN };
}

/** Whether the relation holds, as a range within 0 to 1. */
export function realTruth(op: Operator, a: RealRange, b: RealRange): Range {
  if (a.lo > a.hi || b.lo > b.hi) return range(0n);
  const relation = REAL_RELATIONS[op as keyof typeof REAL_RELATIONS];
  const may = op === 'eq' ? a.lo <= b.hi && b.lo <= a.hi : relation(a.lo, b.hi);
  const must = relation(a.hi, b.lo) && relation(a.lo, b.hi) && !a.mayBeNaN && !b.mayBeNaN;
  return range(must ? 1n : 0n, may ? 1n : 0n);
}

/** Rounds a fraction to the nearest value, ties to even. The denominator must be positive. */
export function realOfRatio(numerator: bigint, denominator: bigint, sort: Sort): number {
  if (numerator <= 0n) return numerator === 0n ? 0 : -realOfRatio(-numerator, denominator, sort);
  const [digits, leastExponent] = sort === 'Float' ? [24, -149] : [53, -1074];
  const scaled = (exponent: number): bigint[] =>
    exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];
  const estimate = numerator.toString(2).length - denominator.toString(2).length - digits;
  const [high, low] = scaled(estimate);
  const exponent = Math.max(leastExponent, high / low >= 1n << BigInt(digits) ? estimate + 1 : estimate);
  const [top, bottom] = scaled(exponent);
  const [whole, twiceRest] = [top / bottom, 2n * (top % bottom)];
  const mantissa = whole + (twiceRest > bottom || (twiceRest === bottom && whole % 2n === 1n) ? 1n : 0n);
  return rounded(Number(mantissa) * 2 ** exponent, sort);
}
