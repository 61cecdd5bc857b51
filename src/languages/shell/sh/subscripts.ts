import { Byte, WORD } from '../../../scan/bytes.js';

/** Keeps a flood of open brackets linear. */
const MAX_SUBSCRIPT_LENGTH = 256;

/** Whether `=` or `+=` stands at `pos`. */
export function assignsAt(bytes: Uint8Array, pos: number): boolean {
  return bytes[bytes[pos] === Byte.Plus ? pos + 1 : pos] === Byte.Equals;
}

/**
 * Passes the subscript in `name[...]`, which is arithmetic or a key, so that its operators and spaces are not the
 * shell's. Passes only the bracket at `open` if that begins none. Only the subscript of an assignment can span lines.
 */
export function skipSubscript(bytes: Uint8Array, open: number, limit: number): number {
  if (WORD[bytes[open - 1]] !== 1 && bytes[open - 1] !== Byte.CloseBracket) return open + 1;
  const end = Math.min(limit, open + MAX_SUBSCRIPT_LENGTH);
  let quote = 0;
  let depth = 0;
  let spansLines = false;
  for (let pos = open; pos < end; pos++) {
    const byte = bytes[pos];
    if (byte === Byte.Newline) spansLines = true;
    else if (byte === Byte.Backslash && quote !== Byte.Quote) pos++;
    else if (quote !== 0) quote = byte === quote ? 0 : quote;
    else if (byte === Byte.Quote || byte === Byte.DoubleQuote || byte === Byte.Backtick) quote = byte;
    else if (byte === Byte.OpenBracket) depth++;
    else if (byte === Byte.CloseBracket && --depth === 0)
      return !spansLines || assignsAt(bytes, pos + 1) ? pos + 1 : open + 1;
  }
  return open + 1;
}
