import type { ByteString } from '../../tags/byte-string.js';

export interface Candidate {
  readonly text: ByteString;
  readonly description?: string;
  /** Whether more of the word must follow, as after `--output=`. */
  readonly isUnfinished?: boolean;
}

/** What can stand at the cursor. `words` are ours, `names` are a repository's, and the shell finds files and folders. */
export interface Offer {
  readonly kind: 'words' | 'names' | 'files' | 'folders';
  /** The start of the word, which the candidates follow: `--languages=C,`. */
  readonly lead: ByteString;
  readonly candidates: readonly Candidate[];
}

export const offerOf = (kind: Offer['kind'], lead: ByteString = ''): Offer => ({ kind, lead, candidates: [] });

/** The candidates that begin with what was typed; if none does, those that do in another case. */
export function wordsOffer(all: readonly Candidate[], typed: ByteString, lead: ByteString = ''): Offer {
  const exact = all.filter(({ text }) => text.startsWith(typed));
  const candidates =
    exact.length > 0 ? exact : all.filter(({ text }) => text.toLowerCase().startsWith(typed.toLowerCase()));
  return { kind: 'words', lead, candidates };
}
