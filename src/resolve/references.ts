// Keeps, of a textual search, the places that mean the same as a given one.
import { type ByteString, decodeUtf8, encodeUtf8 } from '../tags/byte-string.js';
import { isMarkup, meaningsInMarkup } from './components.js';
import { isKin } from './guess.js';
import { splitQualified } from './haskell/module.js';
import { isLocal, Lines, linesOf, type Place } from './places.js';
import { familyOf, fileOf } from './project.js';
import type { Resolution } from './resolution.js';
import type { Resolver } from './resolver.js';
import type { Meaning } from './values.js';
import { withoutProse } from './words.js';

/** Finds a whole word in the project, or in one file. */
export type Search = (name: ByteString, onlyIn?: ByteString) => Promise<Place[]>;

/** Files that are left after this time only lose their comments and strings. */
const RESOLVING_MS = 3000;

export function byFile(places: readonly Place[]): Map<ByteString, Place[]> {
  const groups = new Map<ByteString, Place[]>();
  for (const place of places) groups.get(place.file)?.push(place) ?? groups.set(place.file, [place]);
  return groups;
}

/** Texts that outlast the trees, and are equal for the same thing. */
function keysOf(meanings: readonly Meaning[], { origin }: Resolution): string[] {
  return (origin.rules.overloads ? meanings.slice(0, 1) : meanings).map((meaning) => {
    const { otherFile = '', entry } = meaning;
    const declaration = meaning.locate?.() ?? meaning.declaration;
    if (!declaration && entry) return `${entry.path} ${entry.line}`;
    if (!declaration) return otherFile;
    // All the assignments in a scope are to one variable.
    const start =
      origin.rules.assignmentsAreHoisted && declaration.scope ? -declaration.scope.node.start : declaration.start;
    return `${declaration.node.file.path}:${start}`;
  });
}

function outsideProse(resolver: Resolver, file: ByteString, places: readonly Place[]): Place[] {
  const lines = new Lines(withoutProse(resolver.files.textOfAnySize(file), familyOf(resolver.project, file)));
  return places.filter((place) => lines.text[lines.offsetOf(place)] !== ' ');
}

/** Where Haskell's imports lead a use to, by file. Modules that are not indexed may re-export each other, so are one. */
function haskellKeys(resolver: Resolver, place: Place): string[] {
  const { definitions, isResolved, unindexed } = resolver.definitions(place);
  if (!isResolved) return [];
  return unindexed ? ['not indexed'] : definitions.map((entry) => fileOf(resolver.project, entry));
}

export async function references(
  resolver: Resolver,
  place: Place,
  search: Search,
): Promise<(Place & { name: ByteString })[]> {
  const { project } = resolver;
  const isHaskell = familyOf(project, place.file) === 'Haskell';
  const target = resolver.inquire(place.file, (r) => {
    const node = resolver.nodeAt(place, r);
    const meanings = isMarkup(node) ? resolver.inMarkup(place, r) : r.meaningsOf(node);
    return { keys: keysOf(meanings, r), isLocal: meanings.length > 0 && meanings.every(isLocal) };
  }) ?? { keys: isHaskell ? haskellKeys(resolver, place) : [], isLocal: false };
  const words = resolver.wordsAt(place).map(({ text }) => encodeUtf8(text));
  const text = words.find((word) => words.length === 1 || project.lookUp(word).length > 0) ?? words.at(-1);
  if (text === undefined) return [];
  const name = isHaskell ? splitQualified(text).name : text;
  // What cannot be told may be the same.
  const isSame = (keys: readonly string[]): boolean =>
    keys.length === 0 || target.keys.length === 0 ? !target.isLocal : keys.some((key) => target.keys.includes(key));

  const found = byFile(await search(name, target.isLocal ? place.file : undefined));
  const deadline = Date.now() + RESOLVING_MS;
  const kept = [...found].flatMap(([file, places]) => {
    if (!isKin(project, place.file, file)) return [];
    const resolve = (r: Resolution): Place[] =>
      places.filter((each) => {
        const node = r.origin.root.at(linesOf(r.origin).offsetOf(each));
        r.renew();
        if (isMarkup(node)) return isSame(keysOf(meaningsInMarkup([decodeUtf8(name)], r), r));
        // The grammars do not look into the bodies of C's macros.
        return node.type === 'preproc_arg' || (r.isName(node) && isSame(keysOf(r.meaningsOf(node), r)));
      });
    const resolved = Date.now() < deadline ? resolver.inquire(file, resolve) : undefined;
    const agrees = (each: Place): boolean => !isHaskell || Date.now() > deadline || isSame(haskellKeys(resolver, each));
    return resolved ?? outsideProse(resolver, file, places).filter(agrees);
  });
  return kept.map((each) => ({ ...each, name }));
}
