import { Byte, CLOSER, OPENER, WORD } from '../../../scan/bytes.js';
import { spellsWord } from '../../../scan/keywords.js';
import { lineEnd, skipBlanks, skipQuoted } from '../../../scan/skip.js';
import { MAX_NESTING } from '../../../tags/limits.js';
import type { Source } from '../../../tags/source.js';
import { NONE } from '../../../tags/tag.js';

const CASE_BIT = 0x20;

function isTriple(bytes: Uint8Array, pos: number): boolean {
  return bytes[pos + 1] === bytes[pos] && bytes[pos + 2] === bytes[pos];
}

/** Whether the quote at `pos` has the prefix of an f-string or a t-string. */
function hasFields(bytes: Uint8Array, pos: number): boolean {
  let found = false;
  for (let at = pos - 1; at >= 0 && WORD[bytes[at]] === 1; at--) {
    const letter = bytes[at] | CASE_BIT;
    if (!found && (letter === Byte.LowerF || letter === Byte.LowerT)) found = true;
    else if (letter !== Byte.LowerR) return false;
  }
  return found;
}

/** Finds the ends of string literals. Since Python 3.12, a field of an f-string may hold any expression. */
export class Strings {
  /** Before this offset some field is left open, so f-strings are read as plain ones. */
  private plainUntil = 0;
  /** The triple quotes that nothing further on closes. */
  private readonly unclosed = new Set<string>();

  constructor(private readonly source: Source) {}

  /** The offset behind the literal whose quote is at `pos`. One that is never closed ends with its line. */
  end(pos: number): number {
    const { bytes } = this.source;
    const end = pos >= this.plainUntil && hasFields(bytes, pos) ? this.formattedEnd(pos, 0) : NONE;
    if (end !== NONE) return end;
    return isTriple(bytes, pos) ? this.tripleEnd(pos) : skipQuoted(bytes, pos);
  }

  private tripleEnd(start: number): number {
    const { bytes, text } = this.source;
    const quotes = bytes[start] === Byte.Quote ? "'''" : '"""';
    let pos = this.unclosed.has(quotes) ? NONE : text.indexOf(quotes, start + 3);
    for (; pos !== NONE; pos = text.indexOf(quotes, pos + 1)) {
      let backslashes = 0;
      while (bytes[pos - backslashes - 1] === Byte.Backslash) backslashes++;
      if (backslashes % 2 === 0) return pos + 3;
    }
    this.unclosed.add(quotes);
    return lineEnd(this.source, start);
  }

  private formattedEnd(start: number, depth: number): number {
    const { bytes } = this.source;
    const triple = isTriple(bytes, start);
    const width = triple ? 3 : 1;
    for (let pos = start + width; pos !== NONE; ) {
      const byte = bytes[pos];
      const following = bytes[pos + 1];
      if (byte === bytes[start] && (!triple || isTriple(bytes, pos))) return pos + width;
      if (byte === Byte.End || (byte === Byte.Newline && !triple)) return this.fail(pos);
      if (byte === Byte.OpenBrace) pos = following === byte ? pos + 2 : this.fieldEnd(pos + 1, depth + 1);
      else pos += byte === Byte.Backslash && following !== Byte.OpenBrace && following !== Byte.End ? 2 : 1;
    }
    return NONE;
  }

  private fieldEnd(pos: number, depth: number): number {
    const { bytes } = this.source;
    if (depth > MAX_NESTING) return this.fail(pos);
    for (let brackets = 0; pos !== NONE; ) {
      const byte = bytes[pos];
      if (brackets === 0 && byte === Byte.CloseBrace) return pos + 1;
      if (brackets === 0 && byte === Byte.Colon) return this.formatEnd(pos + 1, depth);
      if (byte === Byte.Quote || byte === Byte.DoubleQuote) {
        pos = hasFields(bytes, pos) ? this.formattedEnd(pos, depth) : this.end(pos);
      } else if (byte === Byte.Hash) pos = lineEnd(this.source, pos);
      else if (byte === Byte.End || (byte === Byte.Newline && spellsWord(bytes, skipBlanks(bytes, pos + 1), 'def'))) {
        return this.fail(pos);
      } else {
        brackets += OPENER[byte] - CLOSER[byte];
        pos++;
      }
    }
    return NONE;
  }

  /** Passes a format specification, which is text with fields in it, and the brace behind it. */
  private formatEnd(pos: number, depth: number): number {
    const { bytes } = this.source;
    while (pos !== NONE) {
      if (bytes[pos] === Byte.CloseBrace) return pos + 1;
      if (bytes[pos] === Byte.End || bytes[pos] === Byte.Newline) return this.fail(pos);
      pos = bytes[pos] === Byte.OpenBrace ? this.fieldEnd(pos + 1, depth + 1) : pos + 1;
    }
    return NONE;
  }

  private fail(pos: number): number {
    this.plainUntil = pos;
    return NONE;
  }
}
