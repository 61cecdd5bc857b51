// A resolver asks a compiler what a sample of the names in some files mean. It reads paths on its standard input, and
// prints a line of JSON for each use:
//
//   {"path": "a.py", "line": 3, "column": 0, "name": "f", "sort": "name", "targets": [["b.py", 7]]}
//
// The sort is `local`, `name` or `member`. Line 0 stands for anywhere in a file, and no targets for outside the project.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { answersOf, DEBIAN_PYTHON, goCommand, withNode } from './answers.js';
import { filesIn, requirePackage, SetupError } from './programs.js';

const SOURCES = fileURLToPath(new URL('resolvers', import.meta.url));
const FILES_SAMPLED = 150;

const RESOLVERS = [
  { files: /\.[jt]sx?$/, source: 'typescript.js', command: withNode({ typescript: '5.6.3' }) },
  {
    files: /\.py$/,
    source: 'python.py',
    command(source) {
      requirePackage('python3-jedi', [DEBIAN_PYTHON, '-c', 'import jedi']);
      return [DEBIAN_PYTHON, source];
    },
  },
  { files: /(?<!_test)\.go$/, source: 'go.go', command: goCommand('go-uses') },
  {
    files: /\.java$/,
    source: 'JavacUses.java',
    command(source) {
      requirePackage('default-jdk-headless', ['javac', '-version']);
      return ['java', source];
    },
  },
];

/** Those of the first language that the folder has. */
export function usesIn(folder, options) {
  for (const { files, source, command } of RESOLVERS) {
    const paths = filesIn(folder, files);
    const sample = paths.filter((_, i) => i % Math.ceil(paths.length / FILES_SAMPLED) === 0);
    if (sample.length > 0) return answersOf({ source: path.join(SOURCES, source), command }, folder, sample, options);
  }
  throw new SetupError(`no compiler is known for the files in ${folder}`);
}
