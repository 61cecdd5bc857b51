import { Byte, stopSet } from '../../../scan/bytes.js';
import { lineEnd, skipPast, skipQuoted, skipUntil } from '../../../scan/skip.js';
import { MAX_NESTING } from '../../../tags/limits.js';
import type { Source } from '../../../tags/source.js';

const TEXT_STOPS = stopSet('"\\{\n');
const HOLE_STOPS = stopSet('"\'/{}()[]:');

function runLength(bytes: Uint8Array, pos: number, step: 1 | -1, byte: number): number {
  let length = 0;
  while (bytes[pos + length * step] === byte) length++;
  return length;
}

/** The offset behind the comment or literal at `pos`, or `pos + 1`. A string's `$` and `@` stand before `pos`. */
export function skipCommentOrLiteral(source: Source, pos: number, nesting = 0): number {
  const { bytes } = source;
  if (bytes[pos] === Byte.DoubleQuote) return skipString(source, pos, nesting);
  if (bytes[pos] === Byte.Quote) return skipQuoted(bytes, pos);
  if (bytes[pos + 1] === Byte.Slash) return lineEnd(source, pos);
  return bytes[pos + 1] === Byte.Star ? skipPast(source, pos + 2, '*/') : pos + 1;
}

function skipString(source: Source, quote: number, nesting: number): number {
  const { bytes } = source;
  const dollars = runLength(bytes, quote - (bytes[quote - 1] === Byte.At ? 2 : 1), -1, Byte.Dollar);
  const verbatim = bytes[quote - 1] === Byte.At || (dollars > 0 && bytes[quote - 1 - dollars] === Byte.At);
  const raw = !verbatim && bytes[quote + 1] === Byte.DoubleQuote && bytes[quote + 2] === Byte.DoubleQuote;
  const quotes = raw ? runLength(bytes, quote, 1, Byte.DoubleQuote) : 1;
  const plain = !raw && !verbatim;
  for (let pos = quote + quotes; ; ) {
    pos = skipUntil(bytes, pos, TEXT_STOPS);
    const byte = bytes[pos];
    if (byte === Byte.End || (byte === Byte.Newline && plain)) return pos;
    if (byte === Byte.DoubleQuote) {
      if (plain) return pos + 1;
      const run = runLength(bytes, pos, 1, byte);
      pos += run;
      if (raw ? run >= quotes : run % 2 === 1) return pos;
    } else if (byte === Byte.OpenBrace && dollars > 0 && nesting < MAX_NESTING) {
      const run = runLength(bytes, pos, 1, byte);
      pos += run;
      if (raw ? run >= dollars : run % 2 === 1) pos = skipHole(source, pos, nesting + 1);
    } else pos += byte === Byte.Backslash && plain && bytes[pos + 1] !== Byte.End ? 2 : 1;
  }
}

/** Passes the expression of an interpolation, up to its format or closing brace. */
function skipHole(source: Source, pos: number, nesting: number): number {
  const { bytes } = source;
  for (let depth = 0; ; ) {
    pos = skipUntil(bytes, pos, HOLE_STOPS);
    switch (bytes[pos]) {
      case Byte.End:
        return pos;
      case Byte.OpenBrace:
      case Byte.OpenParen:
      case Byte.OpenBracket:
        depth++;
        break;
      case Byte.CloseBrace:
      case Byte.CloseParen:
      case Byte.CloseBracket:
        if (depth-- === 0) return pos;
        break;
      case Byte.Colon:
        if (depth === 0) return pos;
        break;
      default:
        pos = skipCommentOrLiteral(source, pos, nesting) - 1;
    }
    pos++;
  }
}
