import { Byte, byteSet, SPACE, stopSet, WORD } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { lineEnd, skipPast, skipQuoted, skipSpace, skipUntil, skipWhile } from '../../../scan/skip.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Source } from '../../../tags/source.js';

export const NAME = byteSet('-', WORD);
const STATEMENT_STOPS = stopSet('{};"\'/\\(#');
const URL_END = stopSet(')"\'\n');
const INTERPOLATION_STOPS = stopSet('{};');
const KEYFRAME = /(?:from|to)[ \t\n,{/]|(?:[a-z-]+ )?[\d.]+%/iy;

/** Passes `#{...}`. An unclosed one ends with its statement. */
function skipInterpolation(bytes: Uint8Array, pos: number): number {
  for (let depth = 0; ; pos++) {
    pos = skipUntil(bytes, pos, INTERPOLATION_STOPS);
    if (bytes[pos] === Byte.OpenBrace) depth++;
    else if (bytes[pos] !== Byte.CloseBrace) return pos;
    else if (--depth === 0) return pos + 1;
  }
}

/**
 * Splits a style sheet into statements, which end in `{`, `;` or `}`. Rules may stand in any block and have no scope,
 * so there is no nesting to follow, and a missing brace or parenthesis costs no more than its own statement.
 */
export abstract class StatementScanner<KindName extends string> {
  protected readonly bytes: Uint8Array;
  /** Set from `@keyframes` until the next rule that is not a keyframe. */
  private inKeyframes = false;

  constructor(
    protected readonly source: Source,
    protected readonly tags: TagSink<KindName>,
    /** Sass adds `//` comments and interpolation. */
    private readonly isSass: boolean,
  ) {
    this.bytes = source.bytes;
  }

  /** Takes the list of selectors before a `{`. */
  protected abstract selectors(start: number, end: number): void;

  /** Takes a statement that begins with `@` or `$`. */
  protected directive(_start: number, _end: number): void {}

  file(): void {
    const { bytes } = this;
    // Between statements, people write `//` comments in CSS too.
    for (let start = this.skipGap(0, true); bytes[start] !== Byte.End; ) {
      const end = this.statementEnd(start);
      if (bytes[start] === Byte.At) this.inKeyframes ||= this.isKeyframes(start);
      if (bytes[start] === Byte.At || bytes[start] === Byte.Dollar) this.directive(start, end);
      else if (bytes[end] === Byte.OpenBrace) this.rule(start, end);
      start = this.skipGap(end + 1, true);
    }
  }

  /** Passes white space and comments. */
  protected skipGap(pos: number, withLineComments = this.isSass): number {
    for (;;) {
      pos = skipSpace(this.bytes, pos);
      const end = this.skipComment(pos, withLineComments);
      if (end === pos) return pos;
      pos = end;
    }
  }

  private skipComment(pos: number, withLineComments: boolean): number {
    const { bytes, source } = this;
    if (bytes[pos] === Byte.Slash) {
      if (bytes[pos + 1] === Byte.Star) return skipPast(source, pos + 2, '*/');
      return withLineComments && bytes[pos + 1] === Byte.Slash ? lineEnd(source, pos) : pos;
    }
    // A style element may hide its contents from old browsers.
    if (bytes[pos] === Byte.Less) return spells(bytes, pos, '<!--') ? pos + 4 : pos;
    return bytes[pos] === Byte.Minus && spells(bytes, pos, '-->') ? pos + 3 : pos;
  }

  /** Passes a string, comment, escape, interpolation or bare URL, or else one byte. */
  protected skipPiece(pos: number): number {
    const { bytes } = this;
    switch (bytes[pos]) {
      case Byte.DoubleQuote:
      case Byte.Quote:
        return skipQuoted(bytes, pos);
      case Byte.Slash:
        return Math.max(this.skipComment(pos, this.isSass), pos + 1);
      case Byte.Backslash:
        return bytes[pos + 1] === Byte.End ? pos + 1 : pos + 2;
      case Byte.Hash:
        return this.isSass && bytes[pos + 1] === Byte.OpenBrace ? skipInterpolation(bytes, pos) : pos + 1;
      case Byte.OpenParen:
        return pos >= 3 && spells(bytes, pos - 3, 'url') ? skipUntil(bytes, pos, URL_END) : pos + 1;
      default:
        return pos + 1;
    }
  }

  private statementEnd(pos: number): number {
    const { bytes } = this;
    for (; ; pos = this.skipPiece(pos)) {
      pos = skipUntil(bytes, pos, STATEMENT_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.Semicolon || byte === Byte.OpenBrace || byte === Byte.CloseBrace || byte === Byte.End) {
        return pos;
      }
    }
  }

  private rule(start: number, end: number): void {
    const { bytes } = this;
    KEYFRAME.lastIndex = start;
    this.inKeyframes &&= KEYFRAME.test(this.source.text);
    if (this.inKeyframes) return;
    const colon = skipWhile(bytes, start, NAME);
    const isProperty =
      bytes[colon] === Byte.Colon && (SPACE[bytes[colon + 1]] === 1 || colon + 1 === end || spells(bytes, start, '--'));
    if (isProperty) {
      // Its value is a block, or it was left unfinished and a rule begins on a later line.
      start = this.source.text.slice(start, end).indexOf('\n') < 0 ? end : this.skipGap(lineEnd(this.source, start));
    }
    if (start < end) this.selectors(start, end);
  }

  private isKeyframes(start: number): boolean {
    const { bytes, source } = this;
    return bytes[start] === Byte.At && source.text.endsWith('keyframes', skipWhile(bytes, start + 1, NAME));
  }
}
