import type { Rules } from '../rules.js';
import { c } from './c/index.js';
import { csharp } from './csharp/index.js';
import { ecmascript } from './ecmascript/index.js';
import { go } from './go/index.js';
import { java } from './java/index.js';
import { php } from './php/index.js';
import { python } from './python/index.js';
import { ruby } from './ruby/index.js';
import { rust } from './rust/index.js';

/** By the name of the language. The names in any other language but Haskell are guessed. */
export const RULES: ReadonlyMap<string, Rules> = new Map([
  ['Astro', ecmascript],
  ['C', c],
  ['C#', csharp],
  ['C++', c],
  ['CUDA', c],
  ['GemSpec', ruby],
  ['Go', go],
  ['Java', java],
  ['JavaScript', ecmascript],
  ['PHP', php],
  ['Python', python],
  ['Rake', ruby],
  ['Ruby', ruby],
  ['Rust', rust],
  ['Svelte', ecmascript],
  ['TypeScript', ecmascript],
  ['Vue', ecmascript],
]);
