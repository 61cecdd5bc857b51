import { Byte } from '../../../scan/bytes.js';
import { hasNewline } from '../../../scan/lines.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Source } from '../../../tags/source.js';
import { NONE } from '../../../tags/tag.js';
import { spell } from './spelling.js';

/** In place of an end offset, for a token that the source does not spell. */
const SPELLED = -1;
/** In place of an end offset, for a token that stands for a compound name. */
const FOLDED = -2;

/** A name of several tokens, such as `std::vector<T>::size`. The indexes are those of `parts`. */
export interface Compound {
  readonly parts: Phrase;
  readonly from: number;
  /** The last component, which template arguments may follow. */
  readonly name: number;
  readonly to: number;
  /** Kept by `text`, since many declarators may share the name. */
  text: ByteString | undefined;
}

/**
 * The tokens of the declarations being read, addressed by index. Which word a declaration declares shows only at its
 * end, and the lexer cannot go back over directives, so each is read once into this stack and then taken apart.
 */
export class Phrase {
  length = 0;
  /** The latest word that can only name a function: that of a constructor, destructor or operator. */
  specialName = NONE;
  readonly tokens: number[] = [];
  readonly starts: number[] = [];
  private readonly ends: number[] = [];
  /** For an opening bracket, the index of its closing one. For any other token, its own index. */
  private readonly lasts: number[] = [];
  private readonly spellings = new Map<number, ByteString>();
  private readonly compounds: Compound[] = [];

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

  /** Pushes one token for a whole compound name, so that declarators look as they do in C. */
  fold(token: number, compound: Compound): number {
    const index = this.push(token, compound.parts.starts[compound.name], FOLDED);
    this.compounds[index] = compound;
    return index;
  }

  compound(index: number): Compound | undefined {
    return this.ends[index] === FOLDED ? this.compounds[index] : undefined;
  }

  /** Moves the last token to another phrase, and returns its index there. */
  popTo(other: Phrase): number {
    const index = --this.length;
    const end = this.ends[index];
    return other.push(this.tokens[index], this.starts[index], end, end < 0 ? this.text(index) : undefined);
  }

  pair(opener: number, closer: number): void {
    this.lasts[opener] = closer;
  }

  /** The index behind the token, or behind the whole group if it opens one. */
  after(index: number): number {
    return this.lasts[index] + 1;
  }

  /** Whether the token is on a later line than the start of the one before it. */
  beginsLine(index: number): boolean {
    return hasNewline(this.source.bytes, this.starts[index - 1], this.starts[index]);
  }

  /** The index of the first such token outside brackets, or else `to`. */
  find(token: number, from: number, to: number): number {
    while (from < to && this.tokens[from] !== token) from = this.lasts[from] + 1;
    return Math.min(from, to);
  }

  /** The token's text, but of a compound name only the last component. */
  word(index: number): ByteString {
    const compound = this.compound(index);
    return compound ? compound.parts.text(compound.name) : this.text(index);
  }

  text(index: number): ByteString {
    const token = this.tokens[index];
    const end = this.ends[index];
    if (end === FOLDED) {
      const compound = this.compounds[index];
      compound.text ??= spell(compound.parts, compound.from, compound.to);
      return compound.text;
    }
    if (token < Byte.FirstBeyondAscii) return String.fromCharCode(token);
    return end === SPELLED ? (this.spellings.get(index) ?? '') : this.source.text.slice(this.starts[index], end);
  }
}
