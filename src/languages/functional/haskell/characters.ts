import { Byte, byteSet, LETTER, UPPER } from '../../../scan/bytes.js';
import { skipWhile } from '../../../scan/skip.js';
import { codePointAt, isContinuationByte, widthAt } from '../../../scan/utf8.js';
import { categoryOf } from '../../../tags/unicode.js';

/** The classes of the Haskell report's lexical syntax. Those up to `Inner` can stand in a name. */
export const enum Char {
  Small,
  Large,
  /** Digits, marks and the prime, which cannot begin a name. */
  Inner,
  Symbol,
  Space,
  Other,
}

const ASCII_NAME = byteSet("0123456789_'", LETTER);
const ASCII_SYMBOL = byteSet('!#$%&*+./<=>?@\\^|-~:');

function asciiClass(byte: number): Char {
  if (UPPER[byte] === 1) return Char.Large;
  if (LETTER[byte] === 1 || byte === Byte.Underscore) return Char.Small;
  if (ASCII_NAME[byte] === 1) return Char.Inner;
  return ASCII_SYMBOL[byte] === 1 ? Char.Symbol : Char.Other;
}

const ASCII_CLASSES = Uint8Array.from({ length: Byte.FirstBeyondAscii }, (_, byte) => asciiClass(byte));

const BY_CATEGORY = [Char.Small, Char.Large, Char.Inner, Char.Symbol, Char.Space, Char.Other];

function unicodeClass(bytes: Uint8Array, pos: number): Char {
  return widthAt(bytes, pos) === 1 ? Char.Small : BY_CATEGORY[categoryOf(codePointAt(bytes, pos))];
}

export function classAt(bytes: Uint8Array, pos: number): Char {
  const byte = bytes[pos];
  return byte < Byte.FirstBeyondAscii ? ASCII_CLASSES[byte] : unicodeClass(bytes, pos);
}

/** The class of the character that ends at `pos`. */
export function classBefore(bytes: Uint8Array, pos: number): Char {
  if (pos === 0) return Char.Other;
  let start = pos - 1;
  while (start > 0 && pos - start < 4 && isContinuationByte(bytes[start])) start--;
  return classAt(bytes, start);
}

export function skipName(bytes: Uint8Array, pos: number): number {
  for (;;) {
    pos = skipWhile(bytes, pos, ASCII_NAME);
    if (bytes[pos] < Byte.FirstBeyondAscii || unicodeClass(bytes, pos) > Char.Inner) return pos;
    pos += widthAt(bytes, pos);
  }
}

export function skipSymbols(bytes: Uint8Array, pos: number): number {
  for (;;) {
    pos = skipWhile(bytes, pos, ASCII_SYMBOL);
    if (bytes[pos] < Byte.FirstBeyondAscii || unicodeClass(bytes, pos) !== Char.Symbol) return pos;
    pos += widthAt(bytes, pos);
  }
}

/** Whether the operator symbols that begin at `pos` are two or more dashes and nothing else. */
export function isLineComment(bytes: Uint8Array, pos: number): boolean {
  let end = pos;
  while (bytes[end] === Byte.Minus) end++;
  return end - pos >= 2 && classAt(bytes, end) !== Char.Symbol;
}
