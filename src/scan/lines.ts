import { BLANK, Byte } from './bytes.js';

const TAB_WIDTH = 8;

/** Takes time in proportion to the column, so do not call it for every token of a line. */
export function lineStart(bytes: Uint8Array, pos: number): number {
  while (pos > 0 && bytes[pos - 1] !== Byte.Newline) pos--;
  return pos;
}

/** Whether only blanks stand between the start of the line and `pos`. */
export function isFirstOnLine(bytes: Uint8Array, pos: number): boolean {
  while (pos > 0 && BLANK[bytes[pos - 1]] === 1) pos--;
  return pos === 0 || bytes[pos - 1] === Byte.Newline;
}

/** The width of the blanks at `start`, which begins a line, with tab stops every 8 columns. */
export function indentation(bytes: Uint8Array, start: number): number {
  let column = 0;
  for (let pos = start; ; pos++) {
    if (bytes[pos] === Byte.Space) column++;
    else if (bytes[pos] === Byte.Tab) column += TAB_WIDTH - (column % TAB_WIDTH);
    else return column;
  }
}

export function hasNewline(bytes: Uint8Array, start: number, end: number): boolean {
  for (let pos = start; pos < end; pos++) if (bytes[pos] === Byte.Newline) return true;
  return false;
}
