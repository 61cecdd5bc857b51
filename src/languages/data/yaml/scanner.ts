import { BLANK, Byte, stopSet } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { lineEnd, skipBlanks, skipUntil } from '../../../scan/skip.js';
import type { Kinds } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Source } from '../../../tags/source.js';
import { NONE } from '../../../tags/tag.js';
import type { Listener } from './listener.js';

export const KINDS = {
  anchor: { letter: 'a', description: 'anchors', roles: { alias: { description: 'alias' } } },
} satisfies Kinds;

const SEPARATOR = stopSet(' \t\n');
const FLOW_SEPARATOR = stopSet(' \t\n,[]{}');
const PLAIN_STOPS = stopSet(':#\n');
const FLOW_PLAIN_STOPS = stopSet(':#\n,[]{}');
const QUOTED_STOPS = stopSet('"\'\\\n');
const STARTS_ENTRY = /- |[\w-]+:[ \n]/y;

export class Scanner {
  private readonly bytes: Uint8Array;
  /** Where the line of the current token begins. */
  private line = 0;
  private previousEnd = 0;
  /** Where the current node begins on this line, counting its anchor and tag. */
  private node = NONE;
  /** The column of the key or dash that owns the current node. A scalar goes on in lines that are indented more. */
  private owner = NONE;
  /** How many brackets are open. */
  private flow = 0;

  constructor(
    private readonly source: Source,
    private readonly tags: TagSink<keyof typeof KINDS>,
    private readonly listener: Listener | undefined,
  ) {
    this.bytes = source.bytes;
  }

  file(): void {
    const { bytes, source } = this;
    for (let pos = this.startLine(0); bytes[pos] !== Byte.End; pos = skipBlanks(bytes, pos)) {
      if (bytes[pos] === Byte.Newline) pos = this.startLine(pos + 1);
      else if (bytes[pos] === Byte.Hash) pos = lineEnd(source, pos);
      else pos = this.previousEnd = this.token(pos);
    }
    this.listener?.endDocument(this.previousEnd);
  }

  private startLine(line: number): number {
    const { bytes } = this;
    this.line = line;
    this.node = NONE;
    if (this.isDocumentMarker(line)) {
      this.listener?.endDocument(this.previousEnd);
      this.owner = NONE;
      this.flow = 0;
      return skipBlanks(bytes, line + 3);
    }
    if (bytes[line] === Byte.Percent) return lineEnd(this.source, line);
    const start = skipBlanks(bytes, line);
    if (this.flow > 0 && this.leavesNode(line, start)) this.flow = 0;
    return start;
  }

  private isDocumentMarker(line: number): boolean {
    const { bytes } = this;
    return SEPARATOR[bytes[line + 3]] === 1 && (spells(bytes, line, '---') || spells(bytes, line, '...'));
  }

  /** Whether a line shows that a quote or bracket before it was never closed. */
  private leavesNode(line: number, start: number): boolean {
    STARTS_ENTRY.lastIndex = start;
    return start - line <= this.owner && STARTS_ENTRY.test(this.source.text);
  }

  /** Reads the token at `start` and returns its end. */
  private token(start: number): number {
    const { bytes } = this;
    const byte = bytes[start];
    if (this.node === NONE) this.node = start;
    switch (byte) {
      case Byte.Ampersand:
      case Byte.Star: {
        const end = skipUntil(bytes, start, FLOW_SEPARATOR);
        // Parsers read `*a: b` as an alias that is a key.
        const tag = this.tags.add('anchor', start + 1, bytes[end - 1] === Byte.Colon ? end - 1 : end);
        if (byte === Byte.Star) tag.addRole('alias');
        return end;
      }
      case Byte.Bang:
        return skipUntil(bytes, start, this.flow > 0 ? FLOW_SEPARATOR : SEPARATOR);
      case Byte.OpenBracket:
      case Byte.OpenBrace:
        this.flow++;
        return start + 1;
      case Byte.CloseBracket:
      case Byte.CloseBrace:
        if (this.flow > 0) this.flow--;
        return start + 1;
      case Byte.Comma:
        return start + 1;
      case Byte.Minus:
      case Byte.Question:
      case Byte.Colon:
        if (SEPARATOR[bytes[start + 1]] === 1) return this.indicator(start);
        return this.flow > 0 && byte === Byte.Colon ? start + 1 : this.scalar(start);
      default:
        return this.scalar(start);
    }
  }

  private indicator(start: number): number {
    if (this.flow === 0) {
      this.owner = this.node - this.line;
      this.node = NONE;
      if (this.bytes[start] === Byte.Minus) this.listener?.dash(this.owner, this.previousEnd);
    }
    return start + 1;
  }

  private scalar(start: number): number {
    const { bytes } = this;
    const byte = bytes[start];
    const isQuoted = byte === Byte.Quote || byte === Byte.DoubleQuote;
    if (this.flow > 0) return isQuoted ? this.skipQuoted(start) : this.skipPlain(start + 1);
    let end: number;
    if (byte === Byte.Bar || byte === Byte.Greater) end = this.skipLines(lineEnd(this.source, start), false);
    else {
      end = isQuoted ? this.skipQuoted(start) : this.skipPlain(start + 1);
      if (bytes[skipBlanks(bytes, end)] === Byte.Colon) {
        this.listener?.key(this.node - this.line, start, end, this.previousEnd);
        return end;
      }
      if (!isQuoted) end = this.skipLines(end, true);
    }
    this.listener?.scalar(start, end);
    return end;
  }

  /** Passes the part of a plain scalar that is on this line. */
  private skipPlain(start: number): number {
    const { bytes } = this;
    const stops = this.flow > 0 ? FLOW_PLAIN_STOPS : PLAIN_STOPS;
    let pos = skipUntil(bytes, start, stops);
    while (
      bytes[pos] === Byte.Colon
        ? SEPARATOR[bytes[pos + 1]] === 0
        : bytes[pos] === Byte.Hash && SEPARATOR[bytes[pos - 1]] === 0
    ) {
      pos = skipUntil(bytes, pos + 1, stops);
    }
    while (pos > start && BLANK[bytes[pos - 1]] === 1) pos--;
    return pos;
  }

  /** Passes the further lines of a plain or block scalar whose first line ends at `end`. */
  private skipLines(end: number, isPlain: boolean): number {
    const { bytes } = this;
    for (let pos = skipBlanks(bytes, end); bytes[pos] === Byte.Newline; ) {
      const line = pos + 1;
      pos = skipBlanks(bytes, line);
      if (bytes[pos] === Byte.Newline) continue;
      if (pos - line <= this.owner || bytes[pos] === Byte.End || this.isDocumentMarker(line)) break;
      const textEnd = isPlain ? this.skipPlain(pos) : lineEnd(this.source, pos);
      pos = skipBlanks(bytes, textEnd);
      if (bytes[pos] === Byte.Colon || (isPlain && bytes[textEnd] === Byte.Hash)) break;
      end = textEnd;
    }
    return end;
  }

  private skipQuoted(start: number): number {
    const { bytes } = this;
    const quote = bytes[start];
    for (let pos = start + 1; ; pos++) {
      pos = skipUntil(bytes, pos, QUOTED_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.End) return pos;
      if (byte === Byte.Newline) {
        if (this.isDocumentMarker(pos + 1) || this.leavesNode(pos + 1, skipBlanks(bytes, pos + 1))) return pos;
      } else if (byte === (quote === Byte.Quote ? quote : Byte.Backslash) && this.isEscape(pos)) pos++;
      else if (byte === quote) return pos + 1;
    }
  }

  private isEscape(pos: number): boolean {
    const next = this.bytes[pos + 1];
    return this.bytes[pos] === Byte.Quote ? next === Byte.Quote : next !== Byte.End;
  }
}
