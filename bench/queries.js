import path from 'node:path';
import { isInstalled, measure, race, report, scratch, TAGSMITH } from './measure.js';

const NAME = 'copy_process';

/** A look-up by name, and a filter over the whole tags file. */
export function queries(cwd, runs) {
  const tags = path.join(scratch, 'queried');
  measure([...TAGSMITH, 'ctags', '--options=NONE', '-R', '-f', tags, '.'], { cwd });
  const contestant = (name, argv) => ({ name, run: () => measure(argv) });
  const both = (args) => [
    contestant('tagsmith readtags', [...TAGSMITH, 'readtags', '-t', tags, ...args]),
    ...(isInstalled('readtags') ? [contestant('readtags', ['readtags', '-t', tags, ...args])] : []),
  ];
  report(
    `Looking up ${NAME}`,
    race([contestant('node -e 0', [process.execPath, '-e', '0']), ...both([NAME])], 5 * runs),
  );
  report(`Filtering for names that hold ${NAME}`, race(both(['-Q', `(substr? $name "${NAME}")`, '-l']), runs));
}
