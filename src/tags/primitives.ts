// Searching, skipping, counting and copying bytes. The compiled module has a second form of each, with SIMD, in
// compiler/runtime/primitives.ts.
import type { ByteString } from './byte-string.js';

/** A table of 256 bytes, with 1 for each member and 0 for the others. It must be a constant of a module. */
export type ByteSet = Uint8Array;

/** How far beyond the end of their ranges these functions may read and write. */
export const OVERRUN = 16;

const NEWLINE = 0x0a;
const BACKSLASH = 0x5c;
/** From this length on, a native call repays its set-up. */
const LONG = 96;

/** The set must not hold the zero that ends the bytes. */
export function skipWhile(bytes: Uint8Array, pos: number, set: ByteSet): number {
  while (set[bytes[pos]] === 1) pos++;
  return pos;
}

/** The set must hold the zero that ends the bytes. */
export function skipUntil(bytes: Uint8Array, pos: number, stops: ByteSet): number {
  while (stops[bytes[pos]] === 0) pos++;
  return pos;
}

/** The first member of the set from `pos` on, or else `end`. */
export function findAny(bytes: Uint8Array, pos: number, end: number, set: ByteSet): number {
  while (pos < end && set[bytes[pos]] === 0) pos++;
  return pos;
}

/** The first such byte from `pos` on, or else `end`. */
export function findByte(bytes: Buffer, pos: number, end: number, byte: number): number {
  const found = bytes.subarray(0, end).indexOf(byte, pos);
  return found < 0 ? end : found;
}

/** The first newline of the text from `pos` on, or else its end. */
export function findNewline(text: ByteString, pos: number): number {
  const found = text.indexOf('\n', pos);
  return found < 0 ? text.length : found;
}

/** The first backslash, zero, or one of two other bytes. */
export function findInLiteral(bytes: Uint8Array, pos: number, first: number, second: number): number {
  for (let byte = bytes[pos]; byte > 0 && byte !== first && byte !== second && byte !== BACKSLASH; )
    byte = bytes[++pos];
  return pos;
}

/** Whether the bytes at `pos` spell the text. */
export function spells(bytes: Uint8Array, pos: number, text: ByteString): boolean {
  for (let i = 0; i < text.length; i++) if (bytes[pos + i] !== text.charCodeAt(i)) return false;
  return true;
}

/** The last newline before `pos`, or else the offset before `floor`. */
export function lastNewline(bytes: Uint8Array, floor: number, pos: number): number {
  while (pos > floor && bytes[pos - 1] !== NEWLINE) pos--;
  return pos - 1;
}

/** The offset 0, and that behind each newline of the text. */
export function lineStarts(text: ByteString): Int32Array {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return new Int32Array(starts);
}

/** How many bytes two places have in common, up to `most`. */
export function commonLength(a: Uint8Array, aStart: number, b: Uint8Array, bStart: number, most: number): number {
  let length = 0;
  while (length < most && a[aStart + length] === b[bStart + length]) length++;
  return length;
}

/** Four bytes, of which the first is the most significant. */
export function wordAt(bytes: Uint8Array, pos: number): number {
  return (bytes[pos] << 24) | (bytes[pos + 1] << 16) | (bytes[pos + 2] << 8) | bytes[pos + 3];
}

/** The ranges may be in one buffer, if the target lies behind the source. */
export function copyBytes(source: Uint8Array, start: number, end: number, target: Uint8Array, at: number): void {
  if (end - start >= LONG) target.set(new Uint8Array(source.buffer, source.byteOffset + start, end - start), at);
  else while (start < end) target[at++] = source[start++];
}

export function copyText(text: ByteString, target: Buffer, at: number): void {
  if (text.length >= LONG) target.write(text, at, 'latin1');
  else for (let i = 0; i < text.length; i++) target[at + i] = text.charCodeAt(i);
}

export function holdsAny(text: ByteString, set: ByteSet): boolean {
  for (let i = 0; i < text.length; i++) if (set[text.charCodeAt(i)] === 1) return true;
  return false;
}

/** The bytes must not change while the text is in use, since the compiled form does not copy them. */
export function textOf(bytes: Buffer, length: number): ByteString {
  return bytes.toString('latin1', 0, length);
}

export function constantSet(isMember: (byte: number) => boolean): ByteSet {
  return Uint8Array.from({ length: 256 }, (_, byte) => Number(isMember(byte)));
}
