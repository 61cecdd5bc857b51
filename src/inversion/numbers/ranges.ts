// Interval arithmetic on integers of any size.

/** A number only if it is infinite. */
export type Bound = bigint | number;

/** Empty if `lo` exceeds `hi`. */
export interface Range {
  readonly lo: Bound;
  readonly hi: Bound;
}

export const INFINITE = Number.POSITIVE_INFINITY;
export const range = (lo: Bound, hi: Bound = lo): Range => ({ lo, hi });
export const ALL = range(-INFINITE, INFINITE);
export const NONE = range(INFINITE, -INFINITE);
const POSITIVE = range(1n, INFINITE);
const NEGATIVE = range(-INFINITE, -1n);

export const isEmpty = ({ lo, hi }: Range): boolean => lo > hi;
export const isPoint = ({ lo, hi }: Range): boolean => lo === hi;
export const has = ({ lo, hi }: Range, value: Bound): boolean => lo <= value && value <= hi;
export const covers = (outer: Range, inner: Range): boolean => outer.lo <= inner.lo && inner.hi <= outer.hi;

export const min = (a: Bound, b: Bound): Bound => (a < b ? a : b);
export const max = (a: Bound, b: Bound): Bound => (a > b ? a : b);
export const abs = (value: bigint): bigint => (value < 0n ? -value : value);
export const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? abs(a) : gcd(b, a % b));
const signOf = (value: Bound): number => (value > 0 ? 1 : value < 0 ? -1 : 0);

export const meet = (a: Range, b: Range): Range => range(max(a.lo, b.lo), min(a.hi, b.hi));
export const hull = (a: Range, b: Range): Range =>
  isEmpty(a) ? b : isEmpty(b) ? a : range(min(a.lo, b.lo), max(a.hi, b.hi));

export function plus(a: Bound, b: Bound): Bound {
  return typeof a === 'number' ? a : typeof b === 'number' ? b : a + b;
}

function times(a: Bound, b: Bound): Bound {
  if (typeof a === 'bigint' && typeof b === 'bigint') return a * b;
  return a === 0n || b === 0n ? 0n : signOf(a) * signOf(b) * INFINITE;
}

export function floorDivide(a: bigint, b: bigint): bigint {
  return a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n);
}

export const modulo = (a: bigint, b: bigint): bigint => a - b * floorDivide(a, b);

export type Rounding = 'down' | 'up' | 'inward';

function divide(a: Bound, b: Bound, rounding: Rounding): Bound {
  if (typeof a === 'number') return a * signOf(b);
  // Any divisor beyond the dividend gives the same quotient.
  const divisor = typeof b === 'number' ? BigInt(signOf(b)) * (abs(a) + 1n) : b;
  if (rounding === 'inward') return a / divisor;
  return rounding === 'down' ? floorDivide(a, divisor) : -floorDivide(-a, divisor);
}

function overCorners(a: Range, b: Range, operation: (x: Bound, y: Bound) => Bound): Range {
  const values = [operation(a.lo, b.lo), operation(a.lo, b.hi), operation(a.hi, b.lo), operation(a.hi, b.hi)];
  return range(values.reduce(min), values.reduce(max));
}

export const widthOf = ({ lo, hi }: Range): Bound => plus(hi, -lo);
export const add = (a: Range, b: Range): Range => range(plus(a.lo, b.lo), plus(a.hi, b.hi));
export const negate = ({ lo, hi }: Range): Range => range(-hi, -lo);
export const multiply = (a: Range, b: Range): Range => overCorners(a, b, times);

export function scale(a: Range, factor: bigint): Range {
  if (factor === 1n) return a;
  return factor < 0n
    ? range(times(a.hi, factor), times(a.lo, factor))
    : range(times(a.lo, factor), times(a.hi, factor));
}

function overDivisors(divisor: Range, result: (signed: Range) => Range): Range {
  const parts = [meet(divisor, NEGATIVE), meet(divisor, POSITIVE)];
  return parts.reduce((all, part) => (isEmpty(part) ? all : hull(all, result(part))), NONE);
}

export function quotient(a: Range, b: Range, rounding: Rounding): Range {
  return overDivisors(b, (part) => overCorners(a, part, (x, y) => divide(x, y, rounding)));
}

/** The numbers that some number of `factor` multiplies into `product`. */
export function cofactor(product: Range, factor: Range): Range {
  if (factor.lo === 1n && factor.hi === 1n) return product;
  if (has(product, 0n) && has(factor, 0n)) return ALL;
  return overDivisors(factor, (part) => range(quotient(product, part, 'up').lo, quotient(product, part, 'down').hi));
}

export function remainder(a: Range, b: Range, rounding: Rounding): Range {
  const whole = quotient(a, b, rounding);
  if (isEmpty(whole)) return NONE;
  const exact = add(a, negate(multiply(whole, b)));
  if (rounding === 'down') return meet(exact, range(min(0n, plus(b.lo, 1n)), max(0n, plus(b.hi, -1n))));
  const limit = plus(max(b.hi, -b.lo), -1n);
  return meet(exact, meet(range(-limit, limit), hull(a, range(0n))));
}

/** Moves the ends of `a` inward, to numbers that are congruent to some number of `residues`. */
export function congruent(a: Range, residues: Range, period: bigint): Range {
  const { lo: first, hi: last } = residues;
  if (typeof first === 'number' || typeof last === 'number') return a;
  const gap = (distance: bigint): bigint => {
    const offset = modulo(distance, period);
    return offset > last - first ? period - offset : 0n;
  };
  return range(
    typeof a.lo === 'number' ? a.lo : a.lo + gap(a.lo - first),
    typeof a.hi === 'number' ? a.hi : a.hi - gap(last - a.hi),
  );
}

export function squareRoot(value: Bound): Bound {
  if (typeof value === 'number' || value < 2n) return value;
  let root = 1n << BigInt(2 * value.toString(16).length);
  for (let next = (root + value / root) / 2n; next < root; next = (root + value / root) / 2n) root = next;
  return root;
}

export const nearestZero = ({ lo, hi }: Range): bigint => (lo > 0n ? lo : hi < 0n ? hi : 0n) as bigint;
