import type { Rules } from '../rules.js';
import { c } from './c/index.js';
import { ecmascript } from './ecmascript/index.js';
import { go } from './go/index.js';
import { java } from './java/index.js';
import { python } from './python/index.js';

/** By the name of the language. The names in any other language but Haskell are guessed. */
export const RULES: ReadonlyMap<string, Rules> = new Map([
  ['C', c],
  ['C++', c],
  ['CUDA', c],
  ['Go', go],
  ['Java', java],
  ['JavaScript', ecmascript],
  ['Python', python],
  ['TypeScript', ecmascript],
]);
