import fs from 'node:fs';
import path from 'node:path';
import { isInstalled, measure, race, report, scratch, TAGSMITH } from './measure.js';

const OUT = path.join(scratch, 'tags');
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

/** Tags a whole folder from nothing. */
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
  // Fills the page cache.
  ours[0].run();
  report(`Tagging ${cwd}`, race([...ours, ...peers], runs));
}
