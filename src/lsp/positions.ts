// The protocol counts lines from 0, and columns in UTF-16 code units.
import { pathToFileURL } from 'node:url';
import type { Range } from 'vscode-languageserver';
import { utf16Length } from '../sources/columns.js';
import { pathInUri } from '../system/paths.js';
import { type ByteString, decodeUtf8, encodeUtf8 } from '../tags/byte-string.js';

/** A URI that is not a file's, such as that of an unsaved buffer, stands for itself under a slash. */
export function pathOf(uri: string): ByteString {
  const [, host = '', path] = /^file:(?:\/\/([^/]*))?(.*)$/s.exec(uri) ?? [];
  if (path === undefined) return `/${encodeUtf8(uri)}`;
  return pathInUri(decoded(host), decoded(path));
}

function decoded(part: string): ByteString {
  return encodeUtf8(part).replace(/%([0-9A-Fa-f]{2})/g, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
}

export function uriOf(file: ByteString): string {
  return pathToFileURL(decodeUtf8(file)).href;
}

/** `line` counts from 1, as tags do. */
export function rangeOfName(line: number, character: number, name: ByteString): Range {
  return { start: { line: line - 1, character }, end: { line: line - 1, character: character + utf16Length(name) } };
}
