import { Byte, byteSet } from '../../../scan/bytes.js';
import { type ByteString, squeeze } from '../../../tags/byte-string.js';
import type { Source } from '../../../tags/source.js';

/** Knows where the comments and literals of a source end. */
interface Skipper {
  readonly source: Source;
  skipOpaque(pos: number): number;
}

const OPAQUE = byteSet('/#"\'');

/** The parameter list from `start` to `end` on one line, without its comments and directives. */
export function signature(skipper: Skipper, start: number, end: number): ByteString {
  const { bytes, text } = skipper.source;
  let kept = '';
  let pos = start;
  while (pos < end) {
    const byte = bytes[pos];
    const next = OPAQUE[byte] === 1 ? skipper.skipOpaque(pos) : pos + 1;
    if (next > pos + 1 && (byte === Byte.Slash || byte === Byte.Hash)) {
      kept += `${text.slice(start, pos)} `;
      start = next;
    }
    pos = next;
  }
  return squeeze(kept + text.slice(start, end));
}
