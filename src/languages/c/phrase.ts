import { Byte } from '../../scan/bytes.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Source } from '../../tags/source.js';

/** In place of an end offset, for a token that the source does not spell. */
const SPELLED = -1;

/**
 * The tokens of the declarations being read, addressed by index. Which word a declaration declares shows only at its
 * end, and the lexer cannot go back over directives, so each is read once into this stack and then taken apart.
 */
export class Phrase {
  length = 0;
  readonly tokens: number[] = [];
  readonly starts: number[] = [];
  private readonly ends: number[] = [];
  /** For an opening bracket, the index of its closing one. For any other token, its own index. */
  private readonly lasts: number[] = [];
  private readonly spellings = new Map<number, ByteString>();

  constructor(readonly source: Source) {}

  /** Returns the token's index. */
  push(token: number, start: number, end: number, spelling?: ByteString): number {
    const index = this.length++;
    this.tokens[index] = token;
    this.starts[index] = start;
    this.ends[index] = spelling === undefined ? end : SPELLED;
    this.lasts[index] = index;
    if (spelling !== undefined) this.spellings.set(index, spelling);
    return index;
  }

  pair(opener: number, closer: number): void {
    this.lasts[opener] = closer;
  }

  /** The index behind the token, or behind the whole group if it opens one. */
  after(index: number): number {
    return this.lasts[index] + 1;
  }

  /** The index of the first such token outside brackets, or else `to`. */
  find(token: number, from: number, to: number): number {
    while (from < to && this.tokens[from] !== token) from = this.lasts[from] + 1;
    return Math.min(from, to);
  }

  text(index: number): ByteString {
    const token = this.tokens[index];
    if (token < Byte.FirstBeyondAscii) return String.fromCharCode(token);
    const end = this.ends[index];
    return end === SPELLED ? (this.spellings.get(index) ?? '') : this.source.text.slice(this.starts[index], end);
  }
}
