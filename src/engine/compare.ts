// Lines are compared without their final newline, as `LC_ALL=C sort` does. Each takes a start and an end.

/** Maps lower-case letters to upper case, which is the direction that tags(5) prescribes for folding. */
export const FOLDED = Uint8Array.from({ length: 256 }, (_, byte) =>
  byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte,
);

export type Comparison = (
  a: DataView,
  aStart: number,
  aEnd: number,
  b: DataView,
  bStart: number,
  bEnd: number,
) => number;

export const compareBytes: Comparison = (a, aStart, aEnd, b, bStart, bEnd) => {
  const shared = Math.min(aEnd - aStart, bEnd - bStart) - 1;
  let i = 0;
  while (i + 4 <= shared && a.getInt32(aStart + i, true) === b.getInt32(bStart + i, true)) i += 4;
  for (; i < shared; i++) {
    const difference = a.getUint8(aStart + i) - b.getUint8(bStart + i);
    if (difference !== 0) return difference;
  }
  return aEnd - aStart - (bEnd - bStart);
};

/** Lines that differ only in case are told apart by their bytes, so that the order is total. */
export const compareFolded: Comparison = (a, aStart, aEnd, b, bStart, bEnd) => {
  const shared = Math.min(aEnd - aStart, bEnd - bStart) - 1;
  for (let i = 0; i < shared; i++) {
    const difference = FOLDED[a.getUint8(aStart + i)] - FOLDED[b.getUint8(bStart + i)];
    if (difference !== 0) return difference;
  }
  return aEnd - aStart - (bEnd - bStart) || compareBytes(a, aStart, aEnd, b, bStart, bEnd);
};
