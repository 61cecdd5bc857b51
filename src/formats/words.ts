// A store costs about the same whatever its width, so output is written four bytes at a time. For pieces as short as
// a line, that also beats the set-up of a native copy.

/** How far beyond the end of their ranges these functions may read and write. */
export const OVERRUN = 16;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The ranges may be in one buffer, if the target lies behind the source. */
export function copyBytes(source: DataView, start: number, end: number, target: DataView, at: number): void {
  for (let pos = start; pos < end; pos += 16, at += 16) {
    const first = source.getInt32(pos, true);
    const second = source.getInt32(pos + 4, true);
    const third = source.getInt32(pos + 8, true);
    const fourth = source.getInt32(pos + 12, true);
    target.setInt32(at, first, true);
    target.setInt32(at + 4, second, true);
    target.setInt32(at + 8, third, true);
    target.setInt32(at + 12, fourth, true);
  }
}

/** Copies a string of bytes. Returns whether it has one that the table marks. */
export function copyText(text: string, target: DataView, at: number, marked: Uint8Array): boolean {
  const size = text.length;
  let found = 0;
  let i = 0;
  for (; i + 4 <= size; i += 4) {
    const first = text.charCodeAt(i);
    const second = text.charCodeAt(i + 1);
    const third = text.charCodeAt(i + 2);
    const fourth = text.charCodeAt(i + 3);
    found |= marked[first] | marked[second] | marked[third] | marked[fourth];
    target.setInt32(at + i, first | (second << 8) | (third << 16) | (fourth << 24), true);
  }
  let word = 0;
  for (let last = size - 1; last >= i; last--) {
    const byte = text.charCodeAt(last);
    found |= marked[byte];
    word = (word << 8) | byte;
  }
  target.setInt32(at + i, word, true);
  return found !== 0;
}
