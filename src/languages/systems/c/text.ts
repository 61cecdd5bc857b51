// What the lexer and the preprocessor both know of C's characters: names, comments, literals and line splices.
import { BLANK, Byte, byteSet, stopSet, WORD, WORD_START } from '../../../scan/bytes.js';
import { lineEnd, skipPast, skipQuoted, skipUntil, skipWhile } from '../../../scan/skip.js';
import type { Source } from '../../../tags/source.js';

export const NAME_START = byteSet('$', WORD_START);
export const NAME = byteSet('$', WORD);

const QUOTE_OR_ESCAPE = stopSet('"\\');
const LOGICAL_LINE_STOPS = stopSet('\n/"\'');

export function skipName(bytes: Uint8Array, pos: number): number {
  return skipWhile(bytes, pos, NAME);
}

const TRIGRAPHS = new Uint8Array(256);
for (const pair of ['=#', '/\\', "'^", '([', ')]', '!|', '<{', '>}', '-~']) {
  TRIGRAPHS[pair.charCodeAt(0)] = pair.charCodeAt(1);
}

/** The byte for which a digraph or trigraph at `pos` stands, or 0 if there is none. */
export function alternativeAt(bytes: Uint8Array, pos: number): number {
  const second = bytes[pos + 1];
  switch (bytes[pos]) {
    case Byte.Question:
      return second === Byte.Question ? TRIGRAPHS[bytes[pos + 2]] : 0;
    case Byte.Percent:
      return second === Byte.Greater ? Byte.CloseBrace : second === Byte.Colon ? Byte.Hash : 0;
    case Byte.Less:
      if (second === Byte.Percent) return Byte.OpenBrace;
      return second === Byte.Colon && bytes[pos + 2] !== Byte.Colon ? Byte.OpenBracket : 0;
    case Byte.Colon:
      return second === Byte.Greater ? Byte.CloseBracket : 0;
    default:
      return 0;
  }
}

/** The offset behind the digraph or trigraph at `pos`. */
export function skipAlternative(bytes: Uint8Array, pos: number): number {
  return pos + (bytes[pos] === Byte.Question ? 3 : 2);
}

/** Whether a backslash joins the newline at `pos` to the next line. As in GCC, blanks may stand between them. */
function isSpliced(bytes: Uint8Array, pos: number): boolean {
  while (pos > 0 && BLANK[bytes[pos - 1]] === 1) pos--;
  if (pos === 0) return false;
  const last = bytes[pos - 1];
  return (
    last === Byte.Backslash || (last === Byte.Slash && pos >= 3 && alternativeAt(bytes, pos - 3) === Byte.Backslash)
  );
}

/** The offset behind the comment that begins with the slash at `pos`, or `pos` if the slash begins none. */
export function skipComment(source: Source, pos: number): number {
  const { bytes } = source;
  if (bytes[pos + 1] === Byte.Star) return skipPast(source, pos + 2, '*/');
  if (bytes[pos + 1] !== Byte.Slash) return pos;
  let end = lineEnd(source, pos);
  while (end < source.length && isSpliced(bytes, end)) end = lineEnd(source, end + 1);
  return end;
}

/** Skips blanks, comments and spliced newlines, but not the end of a directive. */
export function skipDirectiveSpace(source: Source, pos: number): number {
  const { bytes } = source;
  for (;;) {
    pos = skipWhile(bytes, pos, BLANK);
    let end = pos;
    if (bytes[pos] === Byte.Slash) end = skipComment(source, pos);
    else if (bytes[pos] === Byte.Backslash) {
      const newline = skipWhile(bytes, pos + 1, BLANK);
      if (bytes[newline] === Byte.Newline) end = newline + 1;
    }
    if (end === pos) return pos;
    pos = end;
  }
}

/** The offset of the newline that ends the directive in which `pos` stands. */
export function directiveEnd(source: Source, pos: number): number {
  const { bytes } = source;
  for (;;) {
    pos = skipUntil(bytes, pos, LOGICAL_LINE_STOPS);
    const byte = bytes[pos];
    if (byte === Byte.Newline) {
      if (!isSpliced(bytes, pos)) return pos;
      pos++;
    } else if (byte === Byte.Slash) pos = Math.max(skipComment(source, pos), pos + 1);
    else if (byte === Byte.End) return pos;
    else pos = skipApostropheOrLiteral(bytes, pos);
  }
}

/** Skips the character constant or one-line string at `pos`, or only the apostrophe of `1'000`. */
export function skipApostropheOrLiteral(bytes: Uint8Array, pos: number): number {
  return bytes[pos] === Byte.Quote && separatesDigits(bytes, pos) ? pos + 1 : skipQuoted(bytes, pos);
}

function separatesDigits(bytes: Uint8Array, pos: number): boolean {
  if (pos === 0 || WORD[bytes[pos - 1]] === 0 || WORD[bytes[pos + 1]] === 0) return false;
  let start = pos - 1;
  while (start > 0 && WORD[bytes[start - 1]] === 1) start--;
  return WORD_START[bytes[start]] === 0 || (start > 0 && bytes[start - 1] === Byte.Quote);
}

function nextQuote(bytes: Uint8Array, pos: number): number {
  for (;;) {
    pos = skipUntil(bytes, pos, QUOTE_OR_ESCAPE);
    if (bytes[pos] !== Byte.Backslash) return pos;
    pos += bytes[pos + 1] === Byte.End ? 1 : 2;
  }
}

const RAW_STRING_OPENER = /(?<=(?:^|[^\w$])(?:u8|[uUL])?R)"([^\s()\\]{0,16})\(/y;

/** The offset behind the raw string whose quote is at `pos`, or `pos` if it is not one. */
export function skipRawString(source: Source, pos: number): number {
  if (source.bytes[pos - 1] !== Byte.UpperR) return pos;
  RAW_STRING_OPENER.lastIndex = pos;
  const opener = RAW_STRING_OPENER.exec(source.text);
  return opener ? skipPast(source, pos + opener[0].length, `)${opener[1]}"`) : pos;
}

/**
 * Skips the string at `pos`. Old compilers let strings span lines, but today one that is left open is more likely
 * half-written. It goes on only if the next quote has no partner on its own line either.
 */
export function skipString(source: Source, pos: number): number {
  const { bytes } = source;
  const rawEnd = skipRawString(source, pos);
  if (rawEnd > pos) return rawEnd;
  const end = skipQuoted(bytes, pos);
  if (bytes[end] !== Byte.Newline || bytes[pos - 1] === Byte.Backslash) return end;
  const closer = nextQuote(bytes, pos + 1);
  if (closer < end || bytes[closer] === Byte.End || bytes[closer - 1] === Byte.Quote) return end;
  const limit = lineEnd(source, closer);
  let quotes = 0;
  for (let quote = closer; quote < limit; quote = nextQuote(bytes, quote + 1)) quotes++;
  return quotes % 2 === 1 ? closer + 1 : end;
}
