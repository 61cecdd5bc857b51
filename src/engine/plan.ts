// Divides the output into parts that any thread can make on its own.
import type { SortOrder } from '../formats/format.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Run, Store } from './runs.js';

const PART_SIZE = 512 * 1024;
/** Each run adds a stretch between two marks that is read in vain, so with many runs a part is larger. */
const PART_SIZE_PER_RUN = 64 * 1024;

export interface Part {
  /** Triples of a run's number, a start and an end. */
  readonly pieces: number[];
  /** In sorted output, the part is the lines whose keys are from `low` on and below `high`. The pieces hold them all. */
  readonly low?: ByteString | undefined;
  readonly high?: ByteString | undefined;
}

export interface Plan {
  readonly order: SortOrder;
  readonly stores: readonly Store[];
  readonly parts: readonly Part[];
}

function partsInInputOrder(runs: readonly Run[], partSize: number): Part[] {
  const records = runs.flatMap(({ marks, keys, size }, run) =>
    marks.map((start, i) => ({ run, start, end: marks[i + 1] ?? size, ordinal: keys[i] as number })),
  );
  const parts: Part[] = [];
  let size = partSize;
  for (const { run, start, end } of records.sort((a, b) => a.ordinal - b.ordinal)) {
    if (size >= partSize) {
      parts.push({ pieces: [] });
      size = 0;
    }
    const { pieces } = parts[parts.length - 1];
    if (pieces.at(-3) === run && pieces.at(-1) === start) pieces[pieces.length - 1] = end;
    else pieces.push(run, start, end);
    size += end - start;
  }
  return parts;
}

/** Keys that cut the output about evenly. Every mark stands for about as many bytes. */
function splittersOf(runs: readonly Run[], partSize: number): ByteString[] {
  const keys = runs.flatMap(({ keys }) => keys as ByteString[]).sort();
  const count = Math.ceil(runs.reduce((sum, { size }) => sum + size, 0) / partSize);
  return [...new Set(Array.from({ length: count - 1 }, (_, i) => keys[Math.floor(((i + 1) * keys.length) / count)]))];
}

function sortedParts(runs: readonly Run[], partSize: number): Part[] {
  const splitters = splittersOf(runs, partSize);
  const parts = [undefined, ...splitters].map((low, i): Part => ({ pieces: [], low, high: splitters[i] }));
  for (const [run, { marks, keys, size }] of runs.entries()) {
    // The first mark whose key is not below the part's.
    let next = 0;
    for (const { pieces, high } of parts) {
      const start = marks[Math.max(next - 1, 0)];
      while (next < keys.length && (high === undefined || keys[next] < high)) next++;
      const end = marks[next] ?? size;
      if (start < end) pieces.push(run, start, end);
    }
  }
  return parts;
}

export function planOf(
  runs: readonly Run[],
  order: SortOrder,
  partSize = Math.max(PART_SIZE, runs.length * PART_SIZE_PER_RUN),
): Plan {
  const stores = runs.map(({ store }) => store);
  if (order === 'input') return { order, stores, parts: partsInInputOrder(runs, partSize) };
  if (runs.length > 1) return { order, stores, parts: sortedParts(runs, partSize) };
  return { order, stores, parts: runs.map(({ size }) => ({ pieces: [0, 0, size] })) };
}
