import { Byte, byteSet, SPACE } from '../../../scan/bytes.js';
import { skipWhile } from '../../../scan/skip.js';
import type { Kinds, Language } from '../../../tags/language.js';
import { NAME, StatementScanner } from './statements.js';

const KINDS = {
  class: { letter: 'c', description: 'classes' },
  selector: { letter: 's', description: 'selectors' },
  id: { letter: 'i', description: 'identities' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const PLAIN = byteSet(':>+~*', NAME);

class Scanner extends StatementScanner<KindName> {
  protected selectors(start: number, end: number): void {
    while (start < end) start = this.skipGap(this.selector(start, end) + 1);
  }

  /** Tags a selector, without comments and with single spaces, and returns its end. Its last part gives the kind. */
  private selector(start: number, end: number): number {
    const { bytes } = this;
    const { text } = this.source;
    let kind: KindName = 'selector';
    let name = '';
    let copied = start;
    let last = start;
    let parens = 0;
    let inBrackets = false;
    let pos = start;
    while (pos < end && (bytes[pos] !== Byte.Comma || parens > 0)) {
      const byte = bytes[pos];
      const gapEnd = SPACE[byte] === 1 || byte === Byte.Slash ? this.skipGap(pos) : pos;
      if (gapEnd > pos) {
        name += text.slice(copied, pos);
        const isLast = gapEnd >= end || (bytes[gapEnd] === Byte.Comma && parens === 0);
        if (!isLast && !inBrackets && (SPACE[byte] === 1 || SPACE[bytes[gapEnd - 1]] === 1)) {
          name += ' ';
          kind = 'selector';
        }
        pos = copied = gapEnd;
        continue;
      }
      if (byte === Byte.OpenBracket || byte === Byte.CloseBracket) inBrackets = byte === Byte.OpenBracket;
      else if (byte === Byte.OpenParen) parens++;
      else if (byte === Byte.CloseParen) parens--;
      else if (byte === Byte.Dot && !inBrackets) kind = 'class';
      else if (byte === Byte.Hash && !inBrackets) kind = 'id';
      last = pos;
      pos = skipWhile(bytes, this.skipPiece(pos), PLAIN);
    }
    this.tags.addNamed(kind, name + text.slice(copied, pos), last);
    return pos;
  }
}

export const css: Language = {
  name: 'CSS',
  extensions: ['css'],
  kinds: KINDS,
  scan: (source, tags) => new Scanner(source, tags, false).file(),
};
