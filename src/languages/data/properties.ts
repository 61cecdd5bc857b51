import { Byte, stopSet } from '../../scan/bytes.js';
import { forEachLine } from '../../scan/line-rules.js';
import { skipBlanks, skipUntil } from '../../scan/skip.js';
import type { Language } from '../../tags/language.js';

const KEY_END = stopSet('\\ \t\f\n=:');
const VALUE_END = stopSet('\\\n');

function skipEscaped(bytes: Uint8Array, start: number, stops: typeof KEY_END): number {
  let pos = skipUntil(bytes, start, stops);
  while (bytes[pos] === Byte.Backslash && bytes[pos + 1] !== Byte.End) {
    if (stops === KEY_END && bytes[pos + 1] === Byte.Newline) break;
    pos = skipUntil(bytes, pos + 2, stops);
  }
  return pos;
}

export const javaProperties: Language = {
  name: 'JavaProperties',
  extensions: ['properties'],
  kinds: { key: { letter: 'k', description: 'keys' } },
  scan(source, tags) {
    const { bytes } = source;
    forEachLine(source, (line) => {
      const start = skipBlanks(bytes, line);
      if (bytes[start] === Byte.Hash || bytes[start] === Byte.Bang) return undefined;
      const end = skipEscaped(bytes, start, KEY_END);
      if (end > start) tags.add('key', start, end);
      return skipEscaped(bytes, end, VALUE_END) + 1;
    });
  },
};
