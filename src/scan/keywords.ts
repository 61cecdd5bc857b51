import { spells } from '../tags/primitives.js';
import { WORD } from './bytes.js';

export { spells };

/** Like `spells`, but the word must end there. */
export function spellsWord(bytes: Uint8Array, pos: number, word: string): boolean {
  return spells(bytes, pos, word) && WORD[bytes[pos + word.length]] === 0;
}

const CASE_BIT = 0x20;

function spellsInAnyCase(bytes: Uint8Array, pos: number, text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    if ((bytes[pos + i] | CASE_BIT) !== (text.charCodeAt(i) | CASE_BIT)) return false;
  }
  return true;
}

function hash(first: number, middle: number, last: number, length: number): number {
  return (first | CASE_BIT) * 157 + (middle | CASE_BIT) * 37 + (last | CASE_BIT) * 11 + length * 59;
}

/** Maps words of the source to token numbers, without making a string of them. */
export class Keywords {
  /** An open hash table of indexes into `words`, from 1. It is sparse, so that most other words miss at once. */
  private readonly slots: Uint16Array;
  private readonly mask: number;
  private readonly words: string[] = [''];
  private readonly tokens: number[] = [0];
  private readonly ignoreCase: boolean;

  /** A key may list several words, with spaces between them. */
  constructor(
    table: Readonly<Record<string, number>>,
    private readonly otherwise: number,
    options: { ignoreCase?: boolean } = {},
  ) {
    this.ignoreCase = options.ignoreCase ?? false;
    for (const [words, token] of Object.entries(table)) {
      for (const word of words.split(' ')) {
        this.words.push(word);
        this.tokens.push(token);
      }
    }
    this.slots = new Uint16Array(16 << (32 - Math.clz32(this.words.length)));
    this.mask = this.slots.length - 1;
    for (let index = 1; index < this.words.length; index++) {
      const word = this.words[index];
      const { length } = word;
      let slot = hash(word.charCodeAt(0), word.charCodeAt(length >> 1), word.charCodeAt(length - 1), length);
      while (this.slots[slot & this.mask] !== 0) slot++;
      this.slots[slot & this.mask] = index;
    }
  }

  /** The token for the word from `start` to `end`, which must not be empty. */
  lookup(bytes: Uint8Array, start: number, end: number): number {
    const length = end - start;
    for (let slot = hash(bytes[start], bytes[start + (length >> 1)], bytes[end - 1], length); ; slot++) {
      const index = this.slots[slot & this.mask];
      if (index === 0) return this.otherwise;
      const word = this.words[index];
      if (word.length !== length) continue;
      if (this.ignoreCase ? spellsInAnyCase(bytes, start, word) : spells(bytes, start, word)) return this.tokens[index];
    }
  }
}
