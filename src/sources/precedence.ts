// The order in which languages claim a file.
import { hasRules } from '../tags/rules.js';
import { byName, type LanguageSetup } from '../tags/setup.js';

/** Options that were written for the older language must go on applying to its files. */
function yieldsToElder(setup: LanguageSetup, languages: readonly LanguageSetup[]): boolean {
  const elder = languages.find(({ name }) => name === setup.succeeds);
  if (!elder || hasRules(setup.rules)) return false;
  return (
    hasRules(elder.rules) ||
    languages.some(({ origin, base }) => origin === 'user' && base?.name === elder.name) ||
    elder.kinds.some(({ name, enabled }) => !enabled && setup.kinds.some((own) => own.name === name && own.enabled))
  );
}

/** As in ctags, a name that several languages claim goes to the first in the alphabet; but first of all to a successor. */
export function inOrderOfClaim(languages: readonly LanguageSetup[]): LanguageSetup[] {
  const successors = languages.filter((setup) => setup.succeeds && !yieldsToElder(setup, languages));
  return [...successors, ...languages.filter(({ succeeds }) => !succeeds).sort(byName)];
}
