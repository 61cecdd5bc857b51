export const withoutFinalNewline = (text) => Buffer.from(text.replace(/\n$/, ''));

const crlf = (text) => text.replaceAll('\n', '\r\n');

/** The ways in which people save a text, each with a function that gives the bytes. */
export const SAVED_FORMS = [
  ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['CRLF', (text) => Buffer.from(crlf(text))],
  ['lone CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16 and CRLF', (text) => Buffer.from(`\ufeff${crlf(text)}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['no final newline', withoutFinalNewline],
];
