import { type ByteSet, byteSet, DIGIT, LETTER, SPACE, UPPER } from '../../scan/bytes.js';

export const CASE_BIT = 0x20;

const range = (first: number, last: number): ByteSet => new Uint8Array(256).fill(1, first, last + 1);
export const complement = (set: ByteSet): ByteSet => set.map((member) => 1 - member);
const ALPHANUMERIC = byteSet('0123456789', LETTER);

/** As in the C locale, which is the one that ctags matches in. */
export const WORD_CHARACTER = byteSet('_', ALPHANUMERIC);

export const CLASSES = new Map<string, () => ByteSet>([
  ['alnum', () => ALPHANUMERIC],
  ['alpha', () => LETTER],
  ['blank', () => byteSet(' \t')],
  ['cntrl', () => byteSet('\x7f', range(0, 0x1f))],
  ['digit', () => DIGIT],
  ['graph', () => range(0x21, 0x7e)],
  ['lower', () => range(0x61, 0x7a)],
  ['print', () => range(0x20, 0x7e)],
  ['punct', () => range(0x21, 0x7e).map((member, byte) => member - ALPHANUMERIC[byte])],
  ['space', () => SPACE],
  ['upper', () => UPPER],
  ['xdigit', () => byteSet('abcdefABCDEF', DIGIT)],
]);

export const foldedCase = (set: ByteSet): ByteSet =>
  set.map((member, byte) => member | (LETTER[byte] & set[byte ^ CASE_BIT]));
