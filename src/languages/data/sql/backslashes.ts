// The commands of psql and of MySQL's client, which begin with a backslash and do not follow the rules of SQL.
import { Byte, byteSet, LETTER } from '../../../scan/bytes.js';
import { lineEnd } from '../../../scan/skip.js';
import type { Source } from '../../../tags/source.js';

const COMMAND_START = byteSet('!?.', LETTER);
/** Commands that leave the statement around them open. */
const ASIDE = /\\(?:if|elif|else|endif|set|unset|q?echo|warn)\b/y;
const TAKES_LINE = /\\(?:!|copy\b)/iy;
const COPIES_ROWS = /^\\copy\b.*\bfrom\s+stdin\b/i;

function matchesAt(pattern: RegExp, source: Source, pos: number): boolean {
  pattern.lastIndex = pos;
  return pattern.test(source.text);
}

/** `\N` is MySQL's null. */
export const beginsCommand = (bytes: Uint8Array, pos: number): boolean =>
  COMMAND_START[bytes[pos + 1]] === 1 && bytes[pos + 1] !== 'N'.charCodeAt(0);

export const beginsAside = (source: Source, pos: number): boolean => matchesAt(ASIDE, source, pos);

/** Whether rows of data follow the command from `start` to `end`. */
export const copiesRows = (source: Source, start: number, end: number): boolean =>
  COPIES_ROWS.test(source.text.slice(start, end));

/** A command ends with its line, or with two backslashes outside quotes. MySQL's `\G` has no arguments. */
export function commandEnd(source: Source, start: number): number {
  const { bytes } = source;
  if (source.text.startsWith('G', start + 1)) return start + 2;
  if (matchesAt(TAKES_LINE, source, start)) return lineEnd(source, start);
  let quote = 0;
  for (let pos = start + 1; ; pos++) {
    const byte = bytes[pos];
    if (byte === Byte.Newline || byte === Byte.End) return pos;
    if (byte === Byte.Backslash) {
      if (quote === 0 && bytes[pos + 1] === Byte.Backslash) return pos + 2;
      if (quote === Byte.Quote && bytes[pos + 1] >= Byte.Space) pos++;
    } else if (byte === quote) quote = 0;
    else if (quote === 0 && (byte === Byte.Quote || byte === Byte.DoubleQuote || byte === Byte.Backtick)) quote = byte;
  }
}
