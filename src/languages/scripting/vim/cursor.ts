// A place in a Vim script, and the ways to move on from it.
import { Byte, type ByteSet, byteSet, SPACE, stopSet } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { lineEnd, skipBlanks, skipQuoted, skipUntil, skipWhile } from '../../../scan/skip.js';
import { type ByteString, squeeze } from '../../../tags/byte-string.js';
import type { Source } from '../../../tags/source.js';

export const ARGUMENT_END = byteSet('\0', SPACE);
const QUOTE_STOPS = stopSet("'\n");
const BAR_STOPS = stopSet('|"\'#\n');
const PAREN_STOPS = stopSet('()"\'#\n');
/** Bounds how often the text behind parentheses that were left open is read. */
const MAX_PARENTHESES = 12;

export class Cursor {
  readonly bytes: Uint8Array;
  pos = 0;
  private hasOpenHereDocument = false;

  constructor(readonly source: Source) {
    this.bytes = source.bytes;
  }

  get byte(): number {
    return this.bytes[this.pos];
  }

  atLineEnd(): boolean {
    return this.byte === Byte.Newline || this.byte === Byte.End;
  }

  accept(text: string): boolean {
    if (!spells(this.bytes, this.pos, text)) return false;
    this.pos += text.length;
    return true;
  }

  /** Whether a sticky pattern matches here. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.pos;
    return pattern.test(this.source.text);
  }

  /** Passes what a sticky pattern matches here. */
  acceptMatch(pattern: RegExp): boolean {
    if (!this.sees(pattern)) return false;
    this.pos = pattern.lastIndex;
    return true;
  }

  takeWhile(set: ByteSet): ByteString {
    const start = this.pos;
    this.pos = skipWhile(this.bytes, start, set);
    return this.source.text.slice(start, this.pos);
  }

  takeUntil(stops: ByteSet): ByteString {
    const start = this.pos;
    this.pos = skipUntil(this.bytes, start, stops);
    return this.source.text.slice(start, this.pos);
  }

  /** Passes blanks, and goes on in lines that continue this one. */
  skipBlanks(): void {
    const { bytes } = this;
    for (;;) {
      this.pos = skipBlanks(bytes, this.pos);
      if (this.byte !== Byte.Newline) return;
      const first = skipBlanks(bytes, this.pos + 1);
      if (bytes[first] === Byte.Backslash) this.pos = first + 1;
      else if (spells(bytes, first, '"\\ ')) this.pos = lineEnd(this.source, first);
      else return;
    }
  }

  /** Passes the string or Vim9 comment at `pos`, or else one byte. A legacy comment reads as an open string. */
  private opaqueEnd(pos: number): number {
    const { bytes } = this;
    if (bytes[pos] === Byte.DoubleQuote) return skipQuoted(bytes, pos);
    if (bytes[pos] === Byte.Quote) {
      const end = skipUntil(bytes, pos + 1, QUOTE_STOPS);
      return bytes[end] === Byte.Quote ? end + 1 : end;
    }
    const isComment = bytes[pos] === Byte.Hash && SPACE[bytes[pos - 1]] === 1 && bytes[pos + 1] !== Byte.OpenBrace;
    return isComment ? lineEnd(this.source, pos) : pos + 1;
  }

  /** Passes an expression and the `|` behind it. False if the line ends first. */
  skipToNextCommand(): boolean {
    for (;;) {
      this.pos = skipUntil(this.bytes, this.pos, BAR_STOPS);
      if (this.atLineEnd()) return false;
      if (this.byte !== Byte.Bar) this.pos = this.opaqueEnd(this.pos);
      else if (!this.accept('||')) return this.accept('|');
    }
  }

  /** Passes the parentheses that open here, and returns them on one line. If they are not closed, it stays. */
  takeParenthesized(): ByteString | undefined {
    const { bytes, source } = this;
    let text = '';
    let kept = this.pos;
    for (let pos = kept, depth = 0; depth < MAX_PARENTHESES; ) {
      pos = skipUntil(bytes, pos, PAREN_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.End) break;
      let end = this.opaqueEnd(pos);
      if (byte === Byte.OpenParen) depth++;
      else if (byte === Byte.CloseParen && --depth === 0) {
        this.pos = end;
        return squeeze(text + source.text.slice(kept, end));
      } else if (byte === Byte.Newline || (byte === Byte.Hash && end > pos + 1)) {
        end = skipBlanks(bytes, end);
        if (bytes[end] === Byte.Backslash) end++;
        text += `${source.text.slice(kept, pos)} `;
        kept = end;
      }
      pos = end;
    }
    return undefined;
  }

  /**
   * Goes to the next line that holds just `marker`, and returns where that begins. If there is none, it stays; it then
   * looks for no further markers, so that the rest of the file is searched only once.
   */
  skipHereDocument(marker: ByteString, mayBeIndented: boolean): number | undefined {
    const { bytes, source } = this;
    if (this.hasOpenHereDocument) return undefined;
    for (let end = lineEnd(source, this.pos); end < source.length; ) {
      const start = end + 1;
      const first = mayBeIndented ? skipBlanks(bytes, start) : start;
      end = lineEnd(source, start);
      if (end - first === marker.length && spells(bytes, first, marker)) {
        this.pos = end;
        return start;
      }
    }
    this.hasOpenHereDocument = true;
    return undefined;
  }
}
