/** The client's `initializationOptions`. They come from a user's settings, so they may hold anything. */
interface LanguageChoice {
  readonly languages?: unknown;
  readonly excludedLanguages?: unknown;
}

/** Whether the server answers for the files of a language, or for those of none. */
export type LanguageFilter = (language: string | undefined) => boolean;

function namesIn(list: unknown): Set<string> {
  return new Set(Array.isArray(list) ? list.map((name) => String(name).toLowerCase()) : []);
}

/** Undefined if all are served. The index holds the others too, since a jump may lead into them. */
export function languageFilter(choice: LanguageChoice | null | undefined): LanguageFilter | undefined {
  const [chosen, excluded] = [namesIn(choice?.languages), namesIn(choice?.excludedLanguages)];
  if (chosen.size + excluded.size === 0) return undefined;
  return (language = '') => {
    const name = language.toLowerCase();
    return (chosen.size === 0 || chosen.has(name)) && !excluded.has(name);
  };
}
