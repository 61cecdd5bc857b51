// What ranges say about the bits of numbers, in a two's complement that goes on for ever to the left.
import { ALL, hull, INFINITE, isEmpty, max, meet, min, NONE, type Range, range } from '../numbers/ranges.js';
import { bitLength } from '../numbers/widths.js';

export const BITWISE = {
  and: (a: bigint, b: bigint): bigint => a & b,
  or: (a: bigint, b: bigint): bigint => a | b,
  xor: (a: bigint, b: bigint): bigint => a ^ b,
};

export type Bitwise = keyof typeof BITWISE;
export const isBitwise = (op: string): op is Bitwise => op in BITWISE;

const SIGNS = [range(-INFINITE, -1n), range(0n, INFINITE)];

/** The bits that are set in every number of a range of one sign, and those that may be. */
function bitsOver(lo: bigint, hi: bigint): { must: bigint; may: bigint } {
  const varying = (1n << BigInt(bitLength(lo ^ hi))) - 1n;
  return { must: lo & ~varying, may: lo | varying };
}

/** Neither range has numbers of both signs. */
function withinSigns(op: Bitwise, a: Range, b: Range): Range {
  const [isANegative, isBNegative] = [a.hi < 0n, b.hi < 0n];
  let bounds = SIGNS[BITWISE[op](BigInt(isANegative), BigInt(isBNegative)) ? 0 : 1];
  const isMixed = isANegative !== isBNegative;
  if (op === 'and') bounds = meet(bounds, range(-INFINITE, (isMixed ? max : min)(a.hi, b.hi)));
  if (op === 'or') bounds = meet(bounds, range((isMixed ? min : max)(a.lo, b.lo), INFINITE));
  if ([a.lo, a.hi, b.lo, b.hi].some((bound) => typeof bound === 'number')) return bounds;
  const [x, y] = [bitsOver(a.lo as bigint, a.hi as bigint), bitsOver(b.lo as bigint, b.hi as bigint)];
  if (op !== 'xor') return meet(bounds, range(BITWISE[op](x.must, y.must), BITWISE[op](x.may, y.may)));
  const varying = (x.must ^ x.may) | (y.must ^ y.may);
  return range((x.must ^ y.must) & ~varying, (x.must ^ y.must) | varying);
}

export function bitwiseRange(op: Bitwise, a: Range, b: Range): Range {
  if (a.lo === a.hi && b.lo === b.hi) return range(BITWISE[op](a.lo as bigint, b.lo as bigint));
  if (a.lo >= 0n && b.lo >= 0n) return withinSigns(op, a, b);
  const signed = (whole: Range): Range[] => SIGNS.map((sign) => meet(whole, sign)).filter((part) => !isEmpty(part));
  return signed(a)
    .flatMap((x) => signed(b).map((y) => withinSigns(op, x, y)))
    .reduce(hull, NONE);
}

/** Where one operand must lie for the result to lie in `goal`. */
export function operandRange(op: Bitwise, goal: Range, other: Range): Range {
  if (op === 'xor') return bitwiseRange(op, goal, other);
  return op === 'or' && goal.lo >= 0n ? range(0n, goal.hi) : ALL;
}
