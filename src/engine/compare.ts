import { commonLength } from '../tags/primitives.js';

/** Maps lower-case letters to upper case, which is the direction that tags(5) prescribes for folding. */
export const FOLDED = Uint8Array.from({ length: 256 }, (_, byte) =>
  byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte,
);

/** Takes each line's start and end. Lines are compared without their final newline, as `LC_ALL=C sort` does. */
export type Comparison = (
  a: Uint8Array,
  aStart: number,
  aEnd: number,
  b: Uint8Array,
  bStart: number,
  bEnd: number,
) => number;

export const compareBytes: Comparison = (a, aStart, aEnd, b, bStart, bEnd) => {
  const shared = Math.min(aEnd - aStart, bEnd - bStart) - 1;
  const common = commonLength(a, aStart, b, bStart, shared);
  return common < shared ? a[aStart + common] - b[bStart + common] : aEnd - aStart - (bEnd - bStart);
};

/** Lines that differ only in case are told apart by their bytes, so that the order is total. */
export const compareFolded: Comparison = (a, aStart, aEnd, b, bStart, bEnd) => {
  const shared = Math.min(aEnd - aStart, bEnd - bStart) - 1;
  for (let i = commonLength(a, aStart, b, bStart, shared); i < shared; i++) {
    const difference = FOLDED[a[aStart + i]] - FOLDED[b[bStart + i]];
    if (difference !== 0) return difference;
  }
  return aEnd - aStart - (bEnd - bStart) || compareBytes(a, aStart, aEnd, b, bStart, bEnd);
};
