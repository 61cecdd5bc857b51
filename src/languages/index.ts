import type { Language } from '../tags/language.js';
import { alex, happy, haskell, literateHaskell } from './haskell/index.js';

/** Every built-in language. */
export const LANGUAGES: readonly Language[] = [alex, happy, haskell, literateHaskell];
