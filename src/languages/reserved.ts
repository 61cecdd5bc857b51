// Where users' definitions meet ours. Option files define most of our languages for themselves, since some version of
// ctags lacks them, and those definitions win. The languages here are the exceptions, and behave as in ctags.
import { type FileMap, parseFileMap } from '../tags/setup.js';

/** With the files that ctags gives them, in `--langmap` notation. */
const RESERVED: Readonly<Record<string, string>> = {
  AnsiblePlaybook: '',
  C: '.c',
  'C++': '.c++.cc.cp.cpp.cxx.h.h++.hh.hp.hpp.hxx.inl.C.H.CPP.CXX',
  'C#': '.cs',
  CPreProcessor: '',
  CSS: '.css',
  Ctags: '.ctags',
  CUDA: '.cu.cuh',
  FunctionParameters: '',
  Go: '.go',
  Haskell: '.hs',
  HTML: '.htm.html',
  Inko: '.inko',
  IPythonCell: '',
  Java: '.java',
  JavaScript: '.js.jsx.mjs',
  JSON: '.json',
  Julia: '.jl',
  Kotlin: '.kt.kts',
  LiterateHaskell: '.lhs',
  Lua: '.lua',
  Make: '([Mm]akefile)(GNUmakefile).mak.mk',
  Markdown: '.md.markdown',
  Moose: '',
  Perl: '.pl.pm.ph.plx.perl',
  PHP: '.php.php3.php4.php5.php7.phtml',
  Pod: '.pod',
  Python: '.py.pyx.pxd.pxi.scons.wsgi',
  QtMoc: '',
  R: '.r.R.s.q',
  R6Class: '',
  RSpec: '',
  Ruby: '.rb.ruby',
  Rust: '.rs',
  S4Class: '',
  SCSS: '.scss',
  Sh: '.sh.SH.bsh.bash.ksh.zsh.ash',
  SQL: '.sql',
  SystemVerilog: '.sv.svh.svi',
  TypeScript: '.ts',
  Verilog: '.v',
  Yaml: '.yml',
  Unknown: '',
};

/** Whether `--langdef` may not replace it. */
export const isReserved = (language: string): boolean => Object.hasOwn(RESERVED, language);

/** The part of a map that a built-in language gives up when a user maps it to another. */
export function yieldedBy(language: string, { extensions, patterns }: FileMap): FileMap {
  const kept = parseFileMap(RESERVED[language] ?? '');
  return {
    extensions: extensions.filter((extension) => !kept?.extensions.includes(extension)),
    patterns: patterns.filter((pattern) => !kept?.patterns.includes(pattern)),
  };
}
