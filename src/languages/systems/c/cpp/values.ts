import { Byte } from '../../../../scan/bytes.js';
import { skipSpaceAndSlashComments } from '../../../../scan/skip.js';
import type { Source } from '../../../../tags/source.js';
import { skipApostropheOrLiteral } from '../text.js';

const MAX_LOOKAHEAD = 1000;

/** Whether the braces at `pos` look like a value: they hold no statement, and the declaration goes on behind them. */
export function holdsValue(source: Source, pos: number): boolean {
  const { bytes } = source;
  const limit = Math.min(pos + MAX_LOOKAHEAD, source.length);
  for (let depth = 0; pos < limit; ) {
    const byte = bytes[pos];
    if (byte === Byte.Semicolon) return false;
    if (byte === Byte.OpenBrace) depth++;
    else if (byte === Byte.CloseBrace && --depth === 0) {
      const next = bytes[skipSpaceAndSlashComments(source, pos + 1)];
      return next === Byte.Semicolon || next === Byte.Comma;
    }
    pos = byte === Byte.Quote || byte === Byte.DoubleQuote ? skipApostropheOrLiteral(bytes, pos) : pos + 1;
  }
  return true;
}
