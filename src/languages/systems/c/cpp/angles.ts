import { Byte, SPACE, stopSet } from '../../../../scan/bytes.js';
import { skipUntil } from '../../../../scan/skip.js';
import type { Source } from '../../../../tags/source.js';
import { NONE } from '../../../../tags/tag.js';
import { skipApostropheOrLiteral, skipComment } from '../text.js';

const STOPS = stopSet('<>()[]{};=/"\'');

/** A braced value touches its type, as in `T{}`. */
function beginsBody(bytes: Uint8Array, brace: number): boolean {
  return SPACE[bytes[brace - 1]] === 1 || bytes[brace - 1] === Byte.CloseParen;
}

/**
 * Looks ahead for the `>` that would close a `<`, where that may also be a comparison. One look pairs all the angles
 * that it passes, so no byte is looked at twice.
 */
export class Angles {
  private readonly closers = new Map<number, number>();
  private lookedTo = 0;

  constructor(private readonly source: Source) {}

  /** Offsets must be asked for in ascending order. Only a template's parameters may hold `=`. */
  closerOf(opener: number, holdsParameters = false): number {
    if (opener >= this.lookedTo) this.pairFrom(opener, holdsParameters);
    return this.closers.get(opener) ?? NONE;
  }

  private pairFrom(pos: number, holdsParameters: boolean): void {
    const { source, closers } = this;
    const { bytes } = source;
    const open: number[] = [];
    const atAngle = (): boolean => bytes[open[open.length - 1]] === Byte.Less;
    closers.clear();
    do {
      pos = skipUntil(bytes, pos, STOPS);
      const byte = bytes[pos];
      const second = bytes[pos + 1];
      let end = pos + 1;
      if (byte === Byte.Slash) end = Math.max(skipComment(source, pos), end);
      else if (byte === Byte.Quote || byte === Byte.DoubleQuote) end = skipApostropheOrLiteral(bytes, pos);
      else if (byte === Byte.End || byte === Byte.Semicolon) break;
      else if (byte === Byte.OpenBrace && atAngle() && beginsBody(bytes, pos)) break;
      else if (byte === Byte.OpenParen || byte === Byte.OpenBracket || byte === Byte.OpenBrace) open.push(pos);
      else if (byte < Byte.Less || byte > Byte.Greater) {
        while (atAngle()) open.pop();
        open.pop();
      } else if (second === Byte.Equals || (byte === Byte.Less && second === Byte.Less)) end++;
      else if (byte === Byte.Less) open.push(pos);
      else if (byte === Byte.Greater) {
        if (atAngle() && bytes[pos - 1] !== Byte.Minus) closers.set(open.pop() ?? NONE, pos);
      } else if (bytes[pos - 1] !== Byte.Bang) {
        while (open.length > (holdsParameters ? 1 : 0) && atAngle()) open.pop();
      }
      pos = end;
    } while (open.length > 0);
    this.lookedTo = pos;
  }
}
