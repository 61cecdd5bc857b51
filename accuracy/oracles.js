// An oracle asks a language's own parser what each file defines. It reads paths on its standard input, and prints a
// line of JSON for each file that parses:
//
//   {"path": "a.py", "defs": [{"name": "f", "kind": "function", "lines": [3, 4]}], "optional": ["x"]}
//
// Each of `defs` needs a tag on one of its lines. `optional` holds the other names that the file binds.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { answersOf, DEBIAN_PYTHON, goCommand, withNode } from './answers.js';
import { BUILT, filesIn, outputOf, requirePackage, SetupError } from './programs.js';

const SOURCES = fileURLToPath(new URL('oracles', import.meta.url));
const DEBIAN_CRATES = '/usr/share/cargo/registry';

const withTreeSitter = (grammar) => withNode({ 'web-tree-sitter': '0.25.10', ...grammar });

/**
 * `command` prepares the oracle in `source`, and gives its command line.
 * `spelling` gives one form to the names that a tagger may rightly write in several ways.
 */
const ORACLES = [
  { files: /\.py$/, source: 'python.py', command: (source) => ['python3', source] },
  { files: /\.[cm]?[jt]sx?$/, source: 'typescript.js', command: withNode({ typescript: '5.6.3' }) },
  {
    files: /\.l?hs$/,
    source: 'GhcDefinitions.hs',
    command(source) {
      requirePackage('ghc', ['ghc', '--version']);
      const program = path.join(BUILT, 'ghc-definitions');
      outputOf(['ghc', '-O', '-package', 'ghc', '-outputdir', path.join(BUILT, 'ghc'), '-o', program, source]);
      return [program];
    },
  },
  {
    files: /\.go$/,
    source: 'go.go',
    spelling: (name) => name.replace(/^\w+\.(?=\w)/, ''),
    command: goCommand('go-definitions'),
  },
  {
    files: /\.java$/,
    source: 'JavacDefinitions.java',
    command(source) {
      requirePackage('default-jdk-headless', ['javac', '-version']);
      const exported = 'jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED';
      return ['java', '-XX:TieredStopAtLevel=1', '--add-exports', exported, source];
    },
  },
  {
    files: /\.rs$/,
    source: 'rust/main.rs',
    command(source) {
      requirePackage('cargo', ['cargo', '--version']);
      requirePackage('librust-syn-dev');
      // Cargo writes beside the manifest.
      const cwd = path.join(BUILT, 'rust');
      fs.cpSync(path.dirname(source), cwd, { recursive: true });
      const settings = ['source.crates-io.replace-with="debian"', `source.debian.directory="${DEBIAN_CRATES}"`];
      const flags = ['--offline', '--target-dir', 'target', ...settings.flatMap((setting) => ['--config', setting])];
      outputOf(['cargo', 'build', ...flags], { cwd });
      return [path.join(cwd, 'target/debug/syn-definitions')];
    },
  },
  {
    files: /\.rb$/,
    source: 'ruby.js',
    spelling: (name) => name.replace(/^([~!])@$/, '$1'),
    command: withNode({ '@ruby/prism': '2.1.0' }),
  },
  {
    files: /\.lua$/,
    source: 'lua.js',
    spelling: (name) => name.replace(/^.*[.:]/, ''),
    command: withNode({ luaparse: '0.3.1' }),
  },
  {
    files: /\.php$/,
    source: 'php.php',
    command(source) {
      requirePackage('php-cli', ['php', '--version']);
      requirePackage('php-parser');
      return ['php', '-d', 'memory_limit=-1', source];
    },
  },
  {
    files: /\.p[lm]$/,
    source: 'perl.pl',
    command(source) {
      requirePackage('libppi-perl', ['perl', '-MPPI', '-e1']);
      return ['perl', source];
    },
  },
  {
    files: /\.(cc?|hh?|[ch](pp|xx))$/,
    source: 'libclang.py',
    spelling: (name) => name.replace(/^operator\s+(?!(new|delete)\b)[\w:].*/s, 'operator type').replace(/\s/g, ''),
    command(source) {
      requirePackage('python3-clang', [DEBIAN_PYTHON, '-c', 'import clang.cindex as c; c.Index.create()']);
      return [DEBIAN_PYTHON, source];
    },
  },
  {
    files: /\.kts?$/,
    source: 'kotlin.js',
    command: withTreeSitter({ '@tree-sitter-grammars/tree-sitter-kotlin': '1.1.0' }),
  },
  { files: /\.cs$/, source: 'csharp.js', command: withTreeSitter({ '@repomix/tree-sitter-wasms': '0.1.17' }) },
];

/** The oracles' answers for the files of a folder, each with its oracle's `spelling`. */
export function truthOf(folder, options) {
  const truth = ORACLES.flatMap(({ files, source, command, spelling }) => {
    const paths = filesIn(folder, files);
    const answers =
      paths.length > 0 ? answersOf({ source: path.join(SOURCES, source), command }, folder, paths, options) : [];
    return answers.map((answer) => ({ ...answer, spelling }));
  });
  if (truth.length === 0) throw new SetupError(`no oracle parses any file in ${folder}`);
  return truth;
}
