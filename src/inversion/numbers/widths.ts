// The integer types that wrap around.
import { type Range, range } from './ranges.js';

export interface Width {
  readonly bits: number;
  readonly isSigned: boolean;
  readonly range: Range;
  readonly period: bigint;
}

export function widthWith(bits: number, isSigned: boolean): Width {
  const period = 1n << BigInt(bits);
  const lo = isSigned ? -period / 2n : 0n;
  return { bits, isSigned, range: range(lo, lo + period - 1n), period };
}

export const WIDTHS = {
  Int: widthWith(64, true),
  Int8: widthWith(8, true),
  Int16: widthWith(16, true),
  Int32: widthWith(32, true),
  Int64: widthWith(64, true),
  Word: widthWith(64, false),
  Word8: widthWith(8, false),
  Word16: widthWith(16, false),
  Word32: widthWith(32, false),
  Word64: widthWith(64, false),
};

export type Sized = keyof typeof WIDTHS;
export const SIZED = Object.keys(WIDTHS) as Sized[];

export const fitted = (value: bigint, { bits, isSigned }: Width): bigint =>
  isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);

/** What must be taken from all of the range to bring it into the width, if that is the same throughout. */
export function wrapShift({ lo, hi }: Range, width: Width): bigint | undefined {
  if (typeof lo === 'number' || typeof hi === 'number') return undefined;
  const shift = lo - fitted(lo, width);
  return hi - shift <= width.range.hi ? shift : undefined;
}

/** Without the sign. */
export function bitLength(value: bigint): number {
  const magnitude = value < 0n ? ~value : value;
  if (magnitude <= 0xffff_ffffn) return 32 - Math.clz32(Number(magnitude));
  const digits = magnitude.toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(Number.parseInt(digits[0], 16));
}

/** The narrowest width that holds the range, unless that is endless. */
export function widthAround({ lo, hi }: Range): Width | undefined {
  if (typeof lo === 'number' || typeof hi === 'number') return undefined;
  return widthWith(Math.max(bitLength(lo), bitLength(hi)) + (lo < 0n ? 1 : 0), lo < 0n);
}

/** The `n` for which the range is just 2^n. */
export function exponentOf({ lo, hi }: Range): number | undefined {
  return lo === hi && typeof lo === 'bigint' && lo > 0n && (lo & (lo - 1n)) === 0n ? bitLength(lo) - 1 : undefined;
}

/** Of an odd number, modulo 2^bits. Each step of Newton's method doubles the bits that are right, from three. */
export function inverseOf(odd: bigint, bits: number): bigint {
  let inverse = odd;
  for (let right = 3; right < bits; right *= 2) inverse = BigInt.asIntN(bits, inverse * (2n - odd * inverse));
  return inverse;
}
