import type { Rules } from '../rules.js';
import { ecmascript } from './ecmascript/index.js';
import { go } from './go/index.js';
import { java } from './java/index.js';
import { python } from './python/index.js';
import { ruby } from './ruby/index.js';

/** By the name of the language. The names in any other language but Haskell are guessed. */
export const RULES: ReadonlyMap<string, Rules> = new Map([
  ['Go', go],
  ['Java', java],
  ['JavaScript', ecmascript],
  ['Python', python],
  ['Ruby', ruby],
  ['TypeScript', ecmascript],
]);
