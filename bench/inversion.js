import { fileURLToPath } from 'node:url';
import { measure, race, report, TAGSMITH } from './measure.js';

const cwd = fileURLToPath(new URL('../examples', import.meta.url));
const contestant = (name, ...args) => ({ name, run: () => measure([...TAGSMITH, 'invert', ...args], { cwd }) });

/** A functional pattern on a long list, and a search under each strategy. */
export function inversion(runs) {
  const lastOf = (length) => contestant(`${length} elements`, 'Patterns.hs', '--eval', `lastOf [1 .. ${length}]`);
  report('lastOf', race([50_000, 500_000, 1].map(lastOf), runs));
  const queens = (search) => contestant(search, 'Puzzles.hs', 'queens', 'True', '--fix=1=8', `--search=${search}`);
  report('All 92 ways to place eight queens', race(['breadth-first', 'depth-first', 'parallel'].map(queens), runs));
}
