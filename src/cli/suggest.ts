import { editDistance } from '../query/distance.js';
import type { ByteString } from '../tags/byte-string.js';

/** The choice that a slip of the fingers would turn into this word, if there is one. */
export function nearest(word: ByteString, choices: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bound = Math.min(2, Math.floor(word.replace(/^-+/, '').length / 3));
  for (const choice of choices) {
    const distance = editDistance(word.toLowerCase(), choice.toLowerCase(), bound);
    if (distance <= bound) [best, bound] = [choice, distance - 1];
  }
  return best;
}

/** The end of a message about an unknown word. */
export function suggestion(word: ByteString, choices: Iterable<string>): string {
  const choice = nearest(word, choices);
  return choice === undefined ? '' : `. Did you mean ${choice}?`;
}
