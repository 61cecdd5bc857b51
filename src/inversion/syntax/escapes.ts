// The escapes of character and string literals, read and written.

const CONTROL_NAMES =
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP'.split(
    ' ',
  );
const LETTERS = 'abtnvfr';
const FIRST_LETTER_CODE = 7;
const DELETE = 127;

export const MAX_CHAR = 0x10ffff;

/** What may follow the backslash. SOH stands before SO, so the longer wins. */
export const ESCAPE = `[${LETTERS}\\\\"']|\\^[@-_]|\\d+|o[0-7]+|x[\\da-fA-F]+|DEL|${CONTROL_NAMES.join('|')}`;

export function unescaped(text: string): number {
  if (/^\d/.test(text)) return Number(text);
  if (/^[ox]/.test(text)) return Number(`0${text}`);
  if (text[0] === '^') return text.charCodeAt(1) - 64;
  if (text.length > 1) return text === 'DEL' ? DELETE : CONTROL_NAMES.indexOf(text);
  return LETTERS.includes(text) ? FIRST_LETTER_CODE + LETTERS.indexOf(text) : text.charCodeAt(0);
}

/** A character as `showLitChar` spells it. */
export function escaped(code: number): string {
  if (code >= DELETE) return code === DELETE ? '\\DEL' : `\\${code}`;
  if (code < 32) return `\\${LETTERS[code - FIRST_LETTER_CODE] ?? CONTROL_NAMES[code]}`;
  return String.fromCharCode(code).replace('\\', '\\\\');
}

/** A string as `show` spells it. */
export function quoted(codes: readonly number[]): string {
  const parts = codes.map((code) => escaped(code).replace('"', '\\"'));
  const runsOn = (part: string, next = ''): boolean =>
    (/^\\\d+$/.test(part) && /^\d/.test(next)) || (part === '\\SO' && next === 'H');
  return `"${parts.map((part, i) => (runsOn(part, parts[i + 1]) ? `${part}\\&` : part)).join('')}"`;
}

export const codesOf = (text: string): number[] => Array.from(text, (char) => char.codePointAt(0) as number);
