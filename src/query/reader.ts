import type { Entry } from '../formats/entry.js';
import type { ByteString } from '../tags/byte-string.js';

export interface NameQuery {
  readonly name: ByteString;
  readonly prefix?: boolean | undefined;
  readonly ignoreCase?: boolean | undefined;
}

/** Told of each line that is passed over, with the file and the position in its message. */
export type OnMalformed = (message: ByteString) => void;

/** A tags file of either format, open for queries. Results come in the order of the file. */
export interface TagsReader {
  readonly path: ByteString;
  readonly size: number;
  /** The values of the pseudo-tags, by their names without `!_`. */
  readonly header: ReadonlyMap<string, ByteString>;
  all(): Iterable<Entry>;
  lookUp(query: NameQuery): Iterable<Entry>;
  /** At least the entries whose names the expression matches from their start, given as its source. It may stop at the deadline. */
  candidates(expression: string, deadline: number): Iterable<Entry>;
  close(): void;
}

export function foldCase(text: ByteString): ByteString {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

export function nameMatcher({ name, prefix, ignoreCase }: NameQuery): (candidate: ByteString) => boolean {
  const wanted = ignoreCase ? foldCase(name) : name;
  return (candidate) => {
    const part = prefix ? candidate.slice(0, wanted.length) : candidate;
    return part.length === wanted.length && (ignoreCase ? foldCase(part) : part) === wanted;
  };
}
