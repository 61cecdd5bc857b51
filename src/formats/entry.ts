import type { ByteString } from '../tags/byte-string.js';

/** The text that a search pattern looks for. */
export interface Needle {
  readonly text: ByteString;
  readonly atLineStart: boolean;
  readonly atLineEnd: boolean;
}

/** A tag as read from a tags file of either format. */
export interface Entry {
  readonly name: ByteString;
  readonly path: ByteString;
  readonly line: number | undefined;
  readonly needle: Needle | undefined;
  /** A letter or a name. */
  readonly kind: ByteString | undefined;
  readonly isFileScoped: boolean;
  /** The fields other than `kind`, `line` and `file`, in order. */
  readonly fields: readonly (readonly [key: ByteString, value: ByteString])[];
}

export function fieldOf(entry: Entry, key: ByteString): ByteString | undefined {
  return entry.fields.find((field) => field[0] === key)?.[1];
}
