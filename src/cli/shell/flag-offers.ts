// Completes flags and their values, by the spellings and forms that the help shows.
import { LANGUAGES } from '../../languages/index.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { FlagHelp } from '../flags.js';
import { type Candidate, type Offer, offerOf, wordsOffer } from './offer.js';

const SIGN = '[+|-]';

function spellings(flag: FlagHelp, name: string, typed: ByteString): Candidate[] {
  const description = flag.help.replace(/\.(?: [A-Z@-].*)?$/, '');
  const ending = flag.takes && name.startsWith('--') ? '=' : '';
  const [stem, rest] = name.split('<LANG>');
  if (rest === undefined) return [{ text: name + ending, description, isUnfinished: ending !== '' }];
  // A flag for each language would drown the others, so the languages come once the stem is typed.
  if (stem === '--') return [];
  if (!typed.startsWith(stem)) return [{ text: stem, description, isUnfinished: true }];
  const tail = rest.includes('<') ? rest.split('<')[0] : rest + ending;
  return LANGUAGES.map((language) => ({ text: stem + language.name + tail, description, isUnfinished: true }));
}

export function flagOffer(flags: readonly FlagHelp[], typed: ByteString): Offer {
  const isShown = (name: string): boolean => !name.startsWith('--_') || typed.startsWith('--_');
  const all = flags.flatMap((flag) => flag.names.filter(isShown).flatMap((name) => spellings(flag, name, typed)));
  return wordsOffer(all, typed);
}

/** `lead` is what stands before the value in its word. */
export function valueOffer(flag: FlagHelp, typed: ByteString, lead: ByteString): Offer {
  const whole = flag.takes ?? flag.mayTake ?? '';
  const isSigned = whole.startsWith(SIGN);
  const form = isSigned ? whole.slice(SIGN.length) : whole;
  const alternatives = /^\(([^()]*)\)/.exec(form)?.[1].split('|') ?? [form];
  const choices = alternatives.filter((text) => form.startsWith('(') && /^[\w-]+$/.test(text));
  const isLanguageList = form === '<languages>' || (flag.names.includes('--languages') && form.includes('<list>'));
  const candidates: Candidate[] = choices.map((text) => ({ text }));
  if (isLanguageList || alternatives.includes('<language>'))
    candidates.push(...LANGUAGES.map(({ name }) => ({ text: name })));
  if (form.startsWith('<LANG>:'))
    candidates.push(...LANGUAGES.map(({ name }) => ({ text: `${name}:`, isUnfinished: true })));
  if (candidates.length > 0) {
    let start = isLanguageList || form.endsWith(',...') ? typed.lastIndexOf(',') + 1 : 0;
    if (isSigned && /^[+-]/.test(typed.slice(start))) start++;
    return wordsOffer(candidates, typed.slice(start), lead + typed.slice(0, start));
  }
  if (form.includes('<folder>')) return offerOf('folders', lead);
  return offerOf(/<file>|<path>/.test(form) ? 'files' : 'words', lead);
}
