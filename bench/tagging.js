import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInstalled, measure, race, report, scratch, TAGSMITH } from './measure.js';

const OUT = path.join(scratch, 'tags');
const READ_ONLY = fileURLToPath(new URL('read-only.cjs', import.meta.url));
const CTAGS_ARGS = ['--options=NONE', '-R', '-f', OUT, '.'];

export const CTAGS = ['ctags-universal', 'universal-ctags', 'uctags', 'ctags'].find(isInstalled);

/** Each peer races only on folders that hold files it knows. */
const PEERS = [
  { name: 'Universal Ctags', files: /./, argv: [CTAGS, ...CTAGS_ARGS] },
  { name: 'GNU etags', files: /\.(c|h|cc|cpp)$/, argv: ['etags.emacs', '-o', OUT, '-'], listsFiles: true },
  { name: 'hasktags', files: /\.l?hs$/, argv: ['hasktags', '-c', '-x', '-o', OUT, '.'] },
  { name: 'fast-tags', files: /\.l?hs$/, argv: ['fast-tags', '-R', '-o', OUT, '.'] },
];

function contestant(name, argv, options) {
  return {
    name,
    run() {
      fs.rmSync(OUT, { force: true });
      return measure(argv, options);
    },
  };
}

/** Tags a whole folder from nothing, beside Universal Ctags and beside only reading it. Returns a row for the chart. */
export function headline(cwd, runs) {
  if (!CTAGS) throw new Error('Universal Ctags is not installed');
  const ours = contestant('tagsmith ctags', [...TAGSMITH, 'ctags', ...CTAGS_ARGS], { cwd });
  // Fills the page cache.
  ours.run();
  const theirs = contestant('Universal Ctags', [CTAGS, ...CTAGS_ARGS], { cwd });
  const results = race([ours, theirs, contestant('only reading', [process.execPath, READ_ONLY], { cwd })], runs);
  report(`Tagging ${cwd}`, results);
  return {
    name: path.basename(cwd),
    ours: results[0].seconds,
    theirs: results[1].seconds,
    reading: results[2].seconds,
  };
}

/** The same on one thread too, and beside every installed peer. */
export function tagging(cwd, runs) {
  const files = fs.readdirSync(cwd, { recursive: true });
  const peers = PEERS.flatMap(({ name, files: pattern, argv, listsFiles }) => {
    const known = files.filter((file) => pattern.test(file));
    if (known.length === 0 || !argv[0] || !isInstalled(argv[0])) return [];
    return contestant(name, argv, { cwd, input: listsFiles ? `${known.join('\n')}\n` : '' });
  });
  const ours = [
    contestant('tagsmith ctags', [...TAGSMITH, 'ctags', ...CTAGS_ARGS], { cwd }),
    contestant('tagsmith ctags --jobs=1', [...TAGSMITH, 'ctags', '--jobs=1', ...CTAGS_ARGS], { cwd }),
  ];
  if (files.some((file) => file.endsWith('.hs'))) {
    ours.push(contestant('tagsmith hasktags -c -x', [...TAGSMITH, 'hasktags', '-c', '-x', '-o', OUT, '.'], { cwd }));
  }
  // Fills the page cache.
  ours[0].run();
  report(`Tagging ${cwd}`, race([...ours, ...peers], runs));
}

/** The folder's files, the smallest first. */
export function filesBySize(cwd) {
  const files = fs
    .readdirSync(cwd, { recursive: true })
    .map((name) => ({ name, stats: fs.statSync(path.join(cwd, name), { throwIfNoEntry: false }) }));
  return files
    .filter(({ stats }) => stats?.isFile())
    .sort((a, b) => a.stats.size - b.stats.size)
    .map(({ name }) => name);
}

/** Tags the file of median size, as an outline plugin does on every save. */
export function oneFile(cwd, runs) {
  const files = filesBySize(cwd);
  const file = files[files.length >> 1];
  const args = [
    '--extras=+F',
    '-f',
    '-',
    '--format=2',
    '--excmd=pattern',
    '--fields=nksSafet',
    '--sort=no',
    '--append=no',
    file,
  ];
  const peers = CTAGS ? [contestant('Universal Ctags', [CTAGS, ...args], { cwd })] : [];
  const ours = contestant('tagsmith ctags', [...TAGSMITH, 'ctags', ...args], { cwd });
  report(`Tagging ${file}`, race([contestant('node -e 0', [process.execPath, '-e', '0']), ours, ...peers], 5 * runs));
}
