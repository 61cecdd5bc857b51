import type { Language } from '../tags/language.js';

/** When enabled, it takes the files that no language does, so that they get a file tag or a section in TAGS. */
export const UNKNOWN: Language = { name: 'Unknown', off: true, kinds: {} };

/** The languages that later versions of Universal Ctags add, and those of GNU etags and Exuberant Ctags. */
const NAMES_ELSEWHERE = 'DBusService GoMod Mercury Nftables Odin PostScript Prolog SINEX Texinfo';

export function isKnownElsewhere(language: string): boolean {
  return NAMES_ELSEWHERE.toLowerCase().split(' ').includes(language.toLowerCase());
}
