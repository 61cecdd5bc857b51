import fc from 'fast-check';

/** The time for each target. */
const SECONDS = Number(process.env.FUZZ_SECONDS ?? 2);
const BATCH = 20;

/** Tries new inputs until the time is up. A failure prints the input and its seed. */
export async function fuzz(property, options = {}) {
  const end = Date.now() + SECONDS * 1000;
  while (Date.now() < end) await fc.assert(property, { numRuns: BATCH, unbiased: true, ...options });
}
