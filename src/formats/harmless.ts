// Text from a repository must not steer the terminal that shows it.
import type { ByteString } from '../tags/byte-string.js';

/**
 * The first group takes a whole character of UTF-8 that is no control, so that its later bytes are not mistaken for
 * the one-byte form of a C1 control.
 */
const CONTROL =
  /(\xc2[\xa0-\xbf]|[\xc3-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|\xc2?[\x80-\x9f]|[\0-\x08\n-\x1f\x7f]/g;

/** Replaces each control character but the tab. `spell` gets its code. */
export function replaceControls(text: ByteString, spell: (code: number) => string): ByteString {
  return text.replace(CONTROL, (found, character) => character ?? spell(found.charCodeAt(found.length - 1)));
}

export const hasControls = (text: ByteString): boolean => replaceControls(text, () => '') !== text;

/** The escape that JSON has for a control character. */
export function jsonEscape(code: number): string {
  return code < 0x20 ? JSON.stringify(String.fromCharCode(code)).slice(1, -1) : `\\u00${code.toString(16)}`;
}
