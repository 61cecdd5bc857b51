import type { ByteString } from '../tags/byte-string.js';

/** The number of insertions, deletions, changes and swaps of neighbours that make one text of the other, up to one more than `bound`. */
export function editDistance(a: ByteString, b: ByteString, bound: number): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    if (Math.min(...row) > bound) return bound + 1;
    [older, above] = [above, row];
  }
  return above[b.length];
}
