import { Byte } from '../../../scan/bytes.js';
import { type ByteString, encodeUtf8, squeeze } from '../../../tags/byte-string.js';

const UNICODE_ESCAPE = /\\u(?:\{([\da-f]+)\}|([\da-f]{4}))|\\x([\da-f]{2})/gi;
const ESCAPES = /((?:\\u\{[\da-fA-F]+\}|\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}){1,1024})|\\(.)/gs;
const SIMPLE_ESCAPES = new Map(
  Object.entries({
    '\n': '',
    0: '\\0',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
  }),
);
const SIGNATURE_PARTS = /(["'`])(?:\\.|(?!\1)[^\\\n]){0,4096}\1?|\/\/[^\n]*\n?|\/\*.*?(?:\*\/|$)|[ \t\n]+/gs;
const MAX_CODE_POINT = 0x10ffff;

/** A surrogate without its partner gets the three bytes that its number would have. */
function encodeCharacter(character: string): ByteString {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0xd800 || code > 0xdfff) return encodeUtf8(character);
  return String.fromCharCode(0xed, 0x80 | ((code >> 6) & 0x3f), 0x80 | (code & 0x3f));
}

/** @uncompiled */
function decodeNumbered(escapes: string): ByteString {
  const text = escapes.replace(UNICODE_ESCAPE, (whole, braced, four, two) => {
    const code = Number.parseInt(braced ?? four ?? two, 16);
    return code === 0 || code > MAX_CODE_POINT ? whole : String.fromCodePoint(code);
  });
  return Array.from(text, encodeCharacter).join('');
}

/** The name that an identifier, a string or a computed key stands for. */
export function nameOf(spelled: ByteString): ByteString {
  const first = spelled.charCodeAt(0);
  if (first === Byte.OpenBracket) return squeeze(spelled);
  const name = first === Byte.Quote || first === Byte.DoubleQuote ? spelled.slice(1, -1) : spelled;
  if (!name.includes('\\')) return name;
  return name.replace(ESCAPES, (_, numbered: string | undefined, other: string) =>
    numbered ? decodeNumbered(numbered) : (SIMPLE_ESCAPES.get(other) ?? other),
  );
}

/** Parameters without their comments, and with one space for each run of white space. */
export function signatureOf(spelled: ByteString): ByteString {
  return spelled.replace(SIGNATURE_PARTS, (part, quote: string | undefined) =>
    quote ? part : part[0] === '/' ? '' : ' ',
  );
}
