import type { Language } from '../tags/language.js';
import { c, cPreprocessor, cpp } from './c/index.js';
import { alex, happy, haskell, literateHaskell } from './haskell/index.js';

/** Every built-in language. */
export const LANGUAGES: readonly Language[] = [alex, c, cpp, cPreprocessor, happy, haskell, literateHaskell];
