import type { ByteString } from '../tags/byte-string.js';
import type { Entry } from './entry.js';

const ENTRY = /^([^\x7f]*)\x7f(?:([^\x01]*)\x01)?(\d*),\d*$/;
const SEPARATORS = /[ \f\t\n\r()=,;]+/;

/** Reads an entry of a TAGS file. One without a name is named by the last word of its text. */
export function parseEtagsEntry(line: ByteString, path: ByteString): Entry | undefined {
  const [, text, explicit, number] = ENTRY.exec(line) ?? [];
  const name = explicit ?? text?.split(SEPARATORS).findLast(Boolean);
  if (!name) return undefined;
  const needle = text ? { text, atLineStart: true, atLineEnd: false } : undefined;
  return { name, path, line: Number(number) || undefined, needle, kind: undefined, isFileScoped: false, fields: [] };
}
