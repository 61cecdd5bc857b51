import type { Language } from '../tags/language.js';
import { c, cPreprocessor, cpp, cuda, qtMoc } from './c/index.js';
import { csharp } from './csharp/index.js';
import { css, scss } from './css/index.js';
import { ctagsOptions } from './ctags.js';
import { javaScript, typeScript } from './ecmascript/index.js';
import { go } from './go/index.js';
import { alex, happy, haskell, literateHaskell } from './haskell/index.js';
import { html } from './html.js';
import { inko } from './inko.js';
import { java } from './java/index.js';
import { json } from './json.js';
import { julia } from './julia/index.js';
import { kotlin } from './kotlin/index.js';
import { lua } from './lua.js';
import { make } from './make.js';
import { markdown } from './markdown.js';
import { functionParameters, moose, perl } from './perl/index.js';
import { php } from './php/index.js';
import { pod } from './pod.js';
import { iPythonCell, python } from './python/index.js';
import { r, r6Class, s4Class } from './r/index.js';
import { rspec, ruby } from './ruby/index.js';
import { rust } from './rust/index.js';
import { sh } from './sh/index.js';
import { sql } from './sql/index.js';
import { systemVerilog, verilog } from './verilog/index.js';
import { ansiblePlaybook, yaml } from './yaml.js';

/** Every built-in language. */
export const LANGUAGES: readonly Language[] = [
  alex,
  ansiblePlaybook,
  c,
  cpp,
  cPreprocessor,
  csharp,
  css,
  ctagsOptions,
  cuda,
  functionParameters,
  go,
  happy,
  haskell,
  html,
  inko,
  iPythonCell,
  java,
  javaScript,
  json,
  julia,
  kotlin,
  literateHaskell,
  lua,
  make,
  markdown,
  moose,
  perl,
  php,
  pod,
  python,
  qtMoc,
  r,
  r6Class,
  rspec,
  ruby,
  rust,
  s4Class,
  scss,
  sh,
  sql,
  systemVerilog,
  typeScript,
  verilog,
  yaml,
];
