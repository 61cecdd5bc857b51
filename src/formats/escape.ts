import type { ByteString } from '../tags/byte-string.js';
import { constantSet, holdsAny } from '../tags/primitives.js';

const NAMED_ESCAPES = new Map(
  Object.entries({
    '\\': '\\\\',
    '\x07': '\\a',
    '\b': '\\b',
    '\t': '\\t',
    '\n': '\\n',
    '\v': '\\v',
    '\f': '\\f',
    '\r': '\\r',
  }),
);

const CONTROL = constantSet((byte) => byte < 0x20 || byte === 0x7f);

function escapeByte(byte: string): string {
  return NAMED_ESCAPES.get(byte) ?? `\\x${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}

/** Escapes a path or a field's value as tags(5) prescribes. */
export function escapeValue(text: ByteString): ByteString {
  return text.replace(/[\0-\x1f\x7f\\]/g, escapeByte);
}

/** Also escapes a leading space or `!`, which would sort before the pseudo-tags. */
export function escapeName(name: ByteString): ByteString {
  return name.replace(/^[ !]|[\0-\x1f\x7f\\]/g, escapeByte);
}

/** Escapes only what would break a line apart or pass for a pseudo-tag. */
export function escapeStructure(text: ByteString): ByteString {
  const escaped = holdsAny(text, CONTROL) ? text.replace(/[\0-\x1f\x7f]/g, escapeByte) : text;
  return escaped.startsWith('!_') ? escapeByte('!') + escaped.slice(1) : escaped;
}

const UNESCAPES = new Map([...NAMED_ESCAPES].map(([byte, escaped]) => [escaped, byte]));

/** Undoes the escapes above. Any other backslash is plain text. */
export function unescapeValue(text: ByteString): ByteString {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(?:x([0-7][0-9A-Fa-f])|.)/gs, (escaped, hex?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (UNESCAPES.get(escaped) ?? escaped),
  );
}

/** Throws for a path that cannot stand in a vi tags file. Vim hands what is between backticks to the shell. */
export function checkViPath(path: ByteString): void {
  if (path.includes('`')) throw new Error('its path has a backtick, which would make Vim run a command');
}
