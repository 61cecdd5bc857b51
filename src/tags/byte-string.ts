/**
 * A string with one byte in each character. Source text, names, paths and arguments all travel in this form, so that
 * any encoding passes through unharmed and string offsets equal byte offsets.
 */
export type ByteString = string;

const BEYOND_ASCII = /[^\0-\x7f]/;

export function isAscii(text: string): boolean {
  return !BEYOND_ASCII.test(text);
}

export function encodeUtf8(text: string): ByteString {
  return isAscii(text) ? text : Buffer.from(text).toString('latin1');
}

export function decodeUtf8(bytes: ByteString): string {
  return isAscii(bytes) ? bytes : Buffer.from(bytes, 'latin1').toString();
}

/** `String.trim` and `\s` would also take 0xA0, which is a part of many UTF-8 characters. */
export function trim(text: ByteString): ByteString {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

/** Trims the text and turns each run of white space into one space. */
export function squeeze(text: ByteString): ByteString {
  return trim(text).replace(/[ \t-\r]{2,}|[\t-\r]/g, ' ');
}

/** Makes the source of a regular expression, or of a list in one, that matches just this text. */
export function escapeRegExp(text: ByteString): string {
  return text.replace(/\W/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
