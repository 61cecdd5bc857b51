import type { Language } from '../tags/language.js';
import { c, cPreprocessor, cpp, cuda, qtMoc } from './c/index.js';
import { csharp } from './csharp/index.js';
import { css, scss } from './css/index.js';
import { javaScript, typeScript } from './ecmascript/index.js';
import { go } from './go.js';
import { alex, happy, haskell, literateHaskell } from './haskell/index.js';
import { html } from './html.js';
import { java } from './java/index.js';
import { json } from './json.js';
import { kotlin } from './kotlin/index.js';
import { lua } from './lua.js';
import { make } from './make.js';
import { markdown } from './markdown.js';
import { functionParameters, moose, perl } from './perl/index.js';
import { php } from './php/index.js';
import { pod } from './pod.js';
import { iPythonCell, python } from './python/index.js';
import { rspec, ruby } from './ruby/index.js';
import { rust } from './rust.js';
import { sh } from './sh/index.js';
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
  cuda,
  functionParameters,
  go,
  happy,
  haskell,
  html,
  iPythonCell,
  java,
  javaScript,
  json,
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
  rspec,
  ruby,
  rust,
  scss,
  sh,
  typeScript,
  yaml,
];
