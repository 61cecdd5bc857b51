import type { Language } from '../tags/language.js';

/** Every built-in language. */
export const LANGUAGES: readonly Language[] = [];
