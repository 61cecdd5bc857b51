import type { Entry } from '../formats/entry.js';
import { type ByteString, escapeRegExp } from '../tags/byte-string.js';
import { editDistance } from './distance.js';
import { foldCase, type TagsReader } from './reader.js';

/** Up to this size, suggestions look at every name; past it, only at those that begin alike. */
const SMALL_FILE = 32 * 1024 * 1024;
const MAX_SUGGESTIONS = 5;

function beginsWord(name: ByteString, at: number): boolean {
  return at === 0 || /^(?:[^A-Za-z0-9].|[a-z][A-Z])$/s.test(name.slice(at - 1, at + 1));
}

/** How well a name holds the query's letters in order, in any case; lower is better. Undefined if it does not. */
export function fuzzyCost(query: ByteString, name: ByteString): number | undefined {
  const letters = foldCase(query);
  const folded = foldCase(name);
  const extra = Math.min(name.length - query.length, 99) / 100;
  const whole = folded.indexOf(letters);
  if (whole >= 0) return (name.startsWith(query) ? 0 : whole === 0 ? 0.5 : beginsWord(name, whole) ? 1 : 2) + extra;
  let cost = 1 + extra;
  let at = 0;
  for (const letter of letters) {
    const found = folded.indexOf(letter, at);
    if (found < 0) return undefined;
    if (found > at) cost += beginsWord(name, found) ? 1 : 3;
    at = found + 1;
  }
  return cost;
}

/** The entries that may hold the query's letters in order. */
export function fuzzyCandidates(
  reader: TagsReader,
  query: ByteString,
  deadline = Number.POSITIVE_INFINITY,
): Iterable<Entry> {
  const steps = [...query].map(escapeRegExp).map((letter) => `[^\\t\\n${letter}]*${letter}`);
  return reader.candidates(steps.join(''), deadline);
}

/** The best `limit` of the items, best first, in memory that does not grow with their number. */
export function bestMatches<Item extends { readonly name: ByteString }>(
  items: Iterable<Item>,
  query: ByteString,
  limit: number,
): Item[] {
  let best: { item: Item; cost: number }[] = [];
  const trim = (): void => {
    best = best.sort((a, b) => a.cost - b.cost).slice(0, limit);
  };
  for (const item of items) {
    const cost = fuzzyCost(query, item.name);
    if (cost !== undefined && best.push({ item, cost }) > 4 * limit) trim();
  }
  trim();
  return best.map(({ item }) => item);
}

/** Names that the user may have meant, nearest first. */
export function nearNames(reader: TagsReader, name: ByteString): ByteString[] {
  const wanted = foldCase(name);
  const bound = Math.min(3, Math.ceil(name.length / 4));
  const distances = new Map<ByteString, number>();
  const entries =
    reader.size <= SMALL_FILE
      ? reader.all()
      : reader.lookUp({ name: name.slice(0, 3), prefix: true, ignoreCase: true });
  let previous = name;
  for (const { name: other } of entries) {
    if (other === previous || other === name || other.length < name.length - bound) continue;
    previous = other;
    const folded = foldCase(other);
    const distance = other.length <= name.length + bound ? editDistance(wanted, folded, bound) : bound + 1;
    if (distance <= bound) distances.set(other, distance);
    else if (name.length >= 3 && folded.startsWith(wanted)) distances.set(other, bound + other.length);
  }
  return [...distances]
    .sort((a, b) => a[1] - b[1])
    .slice(0, MAX_SUGGESTIONS)
    .map(([other]) => other);
}
