import { fileURLToPath } from 'node:url';
import { measure, race, report, TAGSMITH } from './measure.js';

const cwd = fileURLToPath(new URL('../examples', import.meta.url));
const contestant = (name, ...args) => ({ name, run: () => measure([...TAGSMITH, 'invert', ...args], { cwd }) });

const SUDOKU = '_5__6__7_ ___95__4_ __6_2_1__ 64_1_____ __3697___ __9_3__1_ 4_______3 __72__9__ 19_8735__';

/** A functional pattern on a long list, a search under each strategy, and one that leans on the solver. */
export function inversion(runs) {
  const lastOf = (length) => contestant(`${length} elements`, 'Patterns.hs', '--eval', `lastOf [1 .. ${length}]`);
  report('lastOf', race([50_000, 500_000, 1].map(lastOf), runs));
  const queens = (search) => contestant(search, 'Puzzles.hs', 'queens', 'True', '--fix=1=9', `--search=${search}`);
  const searches = ['breadth-first', 'depth-first', 'concurrent', 'parallel'];
  report('All 352 ways to place nine queens', race(searches.map(queens), runs));
  const grid = SUDOKU.split(' ').map((row) => `[${[...row]}]`);
  report(
    'A sudoku',
    race([contestant('30 clues', '../bench/Sudoku.hs', 'isSolved', 'True', `--fix=1=[${grid}]`)], runs),
  );
}
