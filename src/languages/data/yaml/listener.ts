import { type ByteString, encodeUtf8, squeeze } from '../../../tags/byte-string.js';

/** Hears of the nodes outside brackets. `previousEnd` is where the token before ends. */
export interface Listener {
  dash(column: number, previousEnd: number): void;
  key(column: number, start: number, end: number, previousEnd: number): void;
  scalar(start: number, end: number): void;
  endDocument(previousEnd: number): void;
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };

function unescaped(_escape: string, code: string): ByteString {
  if (code.length === 1) return ESCAPES[code] ?? code;
  return encodeUtf8(String.fromCharCode(Number.parseInt(code.slice(1), 16)));
}

/** The value of a scalar, on one line. */
export function scalarValue(text: ByteString): ByteString {
  if (text[0] === '|' || text[0] === '>') return squeeze(text.replace(/^.*/, ''));
  const line = text.includes('\n') ? squeeze(text) : text;
  if (line[0] === "'") return line.replace(/^'|'('?)/g, '$1');
  return line[0] === '"' ? line.replace(/^"|"$/g, '').replace(/\\(x[\da-f]{2}|u[\da-f]{4}|.)/gi, unescaped) : line;
}
