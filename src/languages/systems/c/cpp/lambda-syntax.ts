// Tells the `[` of a lambda from that of a subscript by the bytes around it, so that bodies need no tokens.
import { Byte, byteSet, SPACE, WORD } from '../../../../scan/bytes.js';
import { spells } from '../../../../scan/keywords.js';
import type { Source } from '../../../../tags/source.js';

const BEFORE_OPERAND = byteSet('(,={};:?!|+<');
const CAPTURES =
  /\[(?!\s*\[)(?:[^[\];]|\[[^[\];]{0,99}\]){0,999}\]\s*(?:[({]|<\s*[A-Za-z]|->|\/[*/]|mutable\b|noexcept\b|constexpr\b|static\b|__)/y;

/** Whether an operand may begin at `pos`. Only the bytes from `floor` on are known to be code. */
export function mayPrecedeLambda(bytes: Uint8Array, pos: number, floor: number): boolean {
  while (pos > floor && SPACE[bytes[pos - 1]] === 1) pos--;
  const last = bytes[pos - 1];
  if (pos === floor) return last !== Byte.DoubleQuote;
  if (last === Byte.Ampersand) return spells(bytes, pos - 3, ' &&') && !spells(bytes, pos - 7, 'auto');
  if (BEFORE_OPERAND[last] === 1) return true;
  return spells(bytes, pos - 6, 'return') && (WORD[bytes[pos - 7]] !== 1 || spells(bytes, pos - 9, 'co_'));
}

/** Whether the brackets at `pos` are followed by what follows a lambda's captures. */
export function beginsLambda(source: Source, pos: number): boolean {
  CAPTURES.lastIndex = pos;
  return CAPTURES.test(source.text);
}
