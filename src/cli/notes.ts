import type { Note } from '../engine/report.js';
import type { ByteString } from '../tags/byte-string.js';

/** The warning that a note deserves even when the user asked for no details. */
export function warningFor({ path, skipped, detail }: Note): ByteString | undefined {
  if (skipped === undefined) return detail;
  if (skipped === 'unreadable') return `cannot open input file "${path}" : ${detail}`;
  return skipped === 'failed' ? `cannot tag "${path}": ${detail}` : undefined;
}

export function explanationOf({ path, detail }: Note): ByteString {
  return `skipped ${path}: ${detail}`;
}
