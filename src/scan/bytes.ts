import type { ByteSet } from '../tags/primitives.js';

export const enum Byte {
  End = 0x00,
  Tab = 0x09,
  Newline = 0x0a,
  FormFeed = 0x0c,
  Return = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  DoubleQuote = 0x22,
  Hash = 0x23,
  Dollar = 0x24,
  Percent = 0x25,
  Ampersand = 0x26,
  Quote = 0x27,
  OpenParen = 0x28,
  CloseParen = 0x29,
  Star = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  Semicolon = 0x3b,
  Less = 0x3c,
  Equals = 0x3d,
  Greater = 0x3e,
  Question = 0x3f,
  At = 0x40,
  UpperA = 0x41,
  UpperB = 0x42,
  UpperE = 0x45,
  UpperF = 0x46,
  UpperL = 0x4c,
  UpperR = 0x52,
  UpperU = 0x55,
  UpperZ = 0x5a,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  Caret = 0x5e,
  Underscore = 0x5f,
  Backtick = 0x60,
  LowerA = 0x61,
  LowerB = 0x62,
  LowerC = 0x63,
  LowerE = 0x65,
  LowerF = 0x66,
  LowerN = 0x6e,
  LowerQ = 0x71,
  LowerR = 0x72,
  LowerT = 0x74,
  LowerU = 0x75,
  LowerX = 0x78,
  LowerY = 0x79,
  LowerZ = 0x7a,
  OpenBrace = 0x7b,
  Bar = 0x7c,
  CloseBrace = 0x7d,
  Tilde = 0x7e,
  FirstBeyondAscii = 0x80,
}

export type { ByteSet };

const addMembers = (set: ByteSet, members: string): ByteSet => {
  for (let i = 0; i < members.length; i++) set[members.charCodeAt(i)] = 1;
  return set;
};

/** The listed bytes, added to a copy of `base` if there is one. */
export function byteSet(members: string, base?: ByteSet): ByteSet {
  return addMembers(base ? base.slice() : new Uint8Array(256), members);
}

/** A set for `skipUntil`: the listed bytes and the end of the source. */
export function stopSet(members: string): ByteSet {
  return byteSet(`${members}\0`);
}

/** White space within a line. */
export const BLANK = byteSet(' \t\v\f\r');
export const SPACE = byteSet('\n', BLANK);
export const DIGIT = byteSet('0123456789');
export const UPPER = byteSet('ABCDEFGHIJKLMNOPQRSTUVWXYZ');
export const LETTER = byteSet('abcdefghijklmnopqrstuvwxyz', UPPER);
/** Letters, the underscore, and every byte beyond ASCII, so that names in any encoding stay whole. */
export const WORD_START = byteSet('_', LETTER).fill(1, Byte.FirstBeyondAscii);
export const WORD = byteSet('0123456789', WORD_START);
export const OPENER = byteSet('([{');
export const CLOSER = byteSet(')]}');

/** The bracket that closes `(`, `[`, `{` or `<`. Any other delimiter closes itself. */
export function closerOf(opener: number): number {
  if (opener === Byte.OpenParen) return Byte.CloseParen;
  return opener === Byte.OpenBracket || opener === Byte.OpenBrace || opener === Byte.Less ? opener + 2 : opener;
}
