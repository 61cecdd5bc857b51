// Each function takes an offset and returns a later one, at most the end of the source. They are free functions over
// bytes, not methods, so that they stay monomorphic however many languages a run meets.

import { findInLiteral, findNewline, skipUntil, skipWhile } from '../tags/primitives.js';
import type { Source } from '../tags/source.js';
import { BLANK, Byte, SPACE, WORD } from './bytes.js';

export { skipUntil, skipWhile };

export function skipBlanks(bytes: Uint8Array, pos: number): number {
  return skipWhile(bytes, pos, BLANK);
}

export function skipSpace(bytes: Uint8Array, pos: number): number {
  return skipWhile(bytes, pos, SPACE);
}

export function skipWord(bytes: Uint8Array, pos: number): number {
  return skipWhile(bytes, pos, WORD);
}

/** The offset of the next newline. */
export function lineEnd(source: Source, pos: number): number {
  return findNewline(source.text, pos);
}

export function nextLine(source: Source, pos: number): number {
  return skipPast(source, pos, '\n');
}

/** Like `lineEnd`, but a backslash before a newline continues the line. */
export function continuedLineEnd(source: Source, pos: number): number {
  let end = lineEnd(source, pos);
  while (end < source.length && end > 0 && source.bytes[end - 1] === Byte.Backslash) end = lineEnd(source, end + 1);
  return end;
}

/** The offset behind the next `terminator`. */
export function skipPast(source: Source, pos: number, terminator: string): number {
  const found = source.text.indexOf(terminator, pos);
  return found < 0 ? source.length : found + terminator.length;
}

/** Skips the literal with backslash escapes whose quote is at `pos`. An unterminated one ends before the newline. */
export function skipQuoted(bytes: Uint8Array, pos: number): number {
  return skipEscapedText(bytes, pos + 1, bytes[pos], Byte.Newline);
}

/** Like `skipQuoted`, for a literal that may span lines. */
export function skipMultilineQuoted(bytes: Uint8Array, pos: number): number {
  return skipEscapedText(bytes, pos + 1, bytes[pos], Byte.End);
}

function skipEscapedText(bytes: Uint8Array, pos: number, quote: number, limit: number): number {
  for (; ; pos++) {
    pos = findInLiteral(bytes, pos, quote, limit);
    const byte = bytes[pos];
    if (byte === quote) return pos + 1;
    if (byte !== Byte.Backslash) return pos;
    if (bytes[pos + 1] !== Byte.End) pos++;
  }
}

/** Skips the comment that opens at `pos`, in a language where comments nest. Both delimiters are two bytes long. */
export function skipNestedComment(bytes: Uint8Array, pos: number, open: string, close: string): number {
  const open0 = open.charCodeAt(0);
  const open1 = open.charCodeAt(1);
  const close0 = close.charCodeAt(0);
  const close1 = close.charCodeAt(1);
  let depth = 0;
  for (let byte = bytes[pos]; byte !== Byte.End; byte = bytes[pos]) {
    if (byte === open0 && bytes[pos + 1] === open1) {
      depth++;
      pos += 2;
    } else if (byte === close0 && bytes[pos + 1] === close1) {
      pos += 2;
      if (--depth === 0) break;
    } else pos++;
  }
  return pos;
}

/** Skips white space, `//` comments and block comments that do not nest. */
export function skipSpaceAndSlashComments(source: Source, pos: number): number {
  const { bytes } = source;
  for (;;) {
    pos = skipSpace(bytes, pos);
    if (bytes[pos] !== Byte.Slash) return pos;
    if (bytes[pos + 1] === Byte.Slash) pos = lineEnd(source, pos + 2);
    else if (bytes[pos + 1] === Byte.Star) pos = skipPast(source, pos + 2, '*/');
    else return pos;
  }
}

/** What a sticky pattern matches at `pos`. */
export function matchAt(pattern: RegExp, source: Source, pos: number): RegExpExecArray | null {
  pattern.lastIndex = pos;
  return pattern.exec(source.text);
}
