import { Byte, SPACE, stopSet } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { Landmarks } from '../../../scan/landmarks.js';
import { lineEnd, skipSpace, skipUntil } from '../../../scan/skip.js';
import { widthAt } from '../../../scan/utf8.js';
import type { Source } from '../../../tags/source.js';
import { Char, classAt, skipName } from './characters.js';

const STRING_STOPS = stopSet('"\\\n');
const MULTILINE_STRING_STOPS = stopSet('"\\');
/** That of `'\1114111'`, with room for leading zeros. */
const LONGEST_CHARACTER = 16;

/** Passes the escape or gap whose backslash is at `pos`. */
function skipEscape(bytes: Uint8Array, pos: number): number {
  const next = bytes[pos + 1];
  if (SPACE[next] === 1) {
    const end = skipSpace(bytes, pos + 1);
    if (bytes[end] === Byte.Backslash) return end + 1;
    return bytes[end - 1] === Byte.Newline ? pos + 1 : end;
  }
  if (next === Byte.Caret && bytes[pos + 2] === Byte.Backslash) return pos + 3;
  return next === Byte.End ? pos + 1 : pos + 2;
}

/** An unterminated string ends with its line. */
export function skipString(bytes: Uint8Array, pos: number): number {
  pos = skipUntil(bytes, pos + 1, STRING_STOPS);
  while (bytes[pos] === Byte.Backslash) pos = skipUntil(bytes, skipEscape(bytes, pos), STRING_STOPS);
  return bytes[pos] === Byte.DoubleQuote ? pos + 1 : pos;
}

/** Passes a character literal, or just the quote if it promotes or quotes a name. */
export function skipCharacter(bytes: Uint8Array, pos: number): number {
  const first = bytes[pos + 1];
  if (first === Byte.Backslash) {
    for (let end = pos + 3; end < pos + LONGEST_CHARACTER && bytes[end] > Byte.Space; end++) {
      if (bytes[end] === Byte.Quote) return end + 1;
    }
  } else if (first !== Byte.Quote && first !== Byte.Newline) {
    const end = pos + 1 + widthAt(bytes, pos + 1);
    if (bytes[end] === Byte.Quote) return end + 1;
  }
  return pos + 1;
}

/** Skips the text that may hold anything and span lines. What is never closed ends with its first line. */
export class Enclosures {
  /** The file's pragmas lie before this offset. */
  headerEnd = 0;
  private readonly bytes: Uint8Array;
  private readonly extensions = new Map<string, boolean>();
  private readonly finders = new Map<string, Landmarks>();
  private readonly openBraces: Landmarks;
  private readonly closeBraces: Landmarks;
  private readonly landmarks: Landmarks[];
  private unclosedComments: Set<number> | undefined = undefined;
  private firstUnclosedString = Number.POSITIVE_INFINITY;

  constructor(private readonly source: Source) {
    this.bytes = source.bytes;
    const { text } = source;
    this.openBraces = new Landmarks(source, '{');
    this.closeBraces = new Landmarks(source, '}');
    this.landmarks = [this.openBraces, new Landmarks(source, ';'), new Landmarks(source, '"""')];
    if (text.includes('|]')) this.landmarks.push(new Landmarks(source, '['));
  }

  /** Whether the file turns an extension on. Its package may do that too, so false proves nothing. */
  declares(extension: string): boolean {
    let declared = this.extensions.get(extension);
    if (declared === undefined) {
      const beforeEach = this.source.text.slice(0, this.headerEnd).split(extension).slice(0, -1);
      declared = beforeEach.some((text) => /[\s,X]/.test(text.slice(-1)));
      this.extensions.set(extension, declared);
    }
    return declared;
  }

  /** The next offset at which a comment, brace, quasi-quote or multi-line string may open, or a semicolon stands. */
  nextLandmark(pos: number): number {
    let first = this.source.length;
    for (let i = 0; i < this.landmarks.length; i++) first = Math.min(first, this.landmarks[i].from(pos));
    return first;
  }

  skipComment(start: number): number {
    const { bytes } = this;
    if (this.unclosedComments?.has(start)) return lineEnd(this.source, start);
    const open = [start];
    for (let pos = start + 2; ; pos++) {
      pos = Math.min(this.openBraces.from(pos), this.closeBraces.from(pos));
      if (bytes[pos] === Byte.End) break;
      if (bytes[pos] === Byte.OpenBrace) {
        if (bytes[pos + 1] === Byte.Minus) open.push(pos);
      } else if (bytes[pos - 1] === Byte.Minus && bytes[pos - 2] !== Byte.OpenBrace) {
        open.pop();
        if (open.length === 0) return pos + 1;
      }
    }
    this.unclosedComments = new Set(open);
    return lineEnd(this.source, start);
  }

  skipAnyString(start: number): number {
    const { bytes } = this;
    const multiline = bytes[start + 1] === Byte.DoubleQuote && bytes[start + 2] === Byte.DoubleQuote;
    return multiline ? this.skipMultilineString(start) : skipString(bytes, start);
  }

  /** Passes a quasi-quote, or just the bracket at `start` if it opens something else. */
  skipQuasiQuote(start: number): number {
    const { bytes } = this;
    let quoter = start + 1;
    let bar = skipName(bytes, quoter);
    while (bytes[bar] === Byte.Dot && classAt(bytes, quoter) === Char.Large) {
      quoter = bar + 1;
      bar = skipName(bytes, quoter);
    }
    if (bytes[bar] !== Byte.Bar || classAt(bytes, quoter) !== Char.Small) return start + 1;
    const end = this.find('|]', bar + 1);
    return end < this.source.length && this.isQuasiQuote(start, bar, end) ? end + 2 : start + 1;
  }

  /** Passes a two-byte opener and all through the terminator. */
  skipThrough(start: number, terminator: string): number {
    const end = this.find(terminator, start + 2);
    return end < this.source.length ? end + terminator.length : lineEnd(this.source, start);
  }

  private isQuasiQuote(start: number, bar: number, end: number): boolean {
    const declared = this.declares('QuasiQuotes');
    const likeTemplateQuote = bar === start + 2 && 'edtp'.includes(this.source.text[start + 1]);
    if (likeTemplateQuote) return declared && !this.declares('TemplateHaskell');
    if (declared) return true;
    // It may be a comprehension, as in `[x|x<-xs]`, which has its generator before the first closing bracket.
    const bracket = this.find(']', bar);
    return bracket === end + 1 || this.find('<-', bar) > bracket;
  }

  private skipMultilineString(start: number): number {
    const { bytes } = this;
    if (start < this.firstUnclosedString) {
      for (let pos = start + 3; bytes[pos] !== Byte.End; pos = skipUntil(bytes, pos, MULTILINE_STRING_STOPS)) {
        if (spells(bytes, pos, '"""')) return pos + 3;
        pos = bytes[pos] === Byte.Backslash ? skipEscape(bytes, pos) : pos + 1;
      }
      this.firstUnclosedString = start;
    }
    return lineEnd(this.source, start);
  }

  private find(needle: string, pos: number): number {
    let finder = this.finders.get(needle);
    if (!finder) {
      finder = new Landmarks(this.source, needle);
      this.finders.set(needle, finder);
    }
    return finder.from(pos);
  }
}
