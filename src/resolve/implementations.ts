// The types that derive from a type, or the members that override a member.
import { encodeUtf8 } from '../tags/byte-string.js';
import { isKin } from './guess.js';
import { type Definition, definitionOf, definitionOfNode, distinct, linesOf, type Place } from './places.js';
import { byFile, type Search } from './references.js';
import type { Resolution } from './resolution.js';
import type { Resolver } from './resolver.js';
import { enclosing } from './scope.js';
import { Type } from './types.js';
import { useOf } from './values.js';

const SEARCHING_MS = 3000;

/** A type, in a form that outlasts its tree. */
interface Found {
  readonly key: string;
  readonly name: string | undefined;
  /** The type itself, or its own members of the name that was asked for. */
  readonly definitions: readonly (Definition | undefined)[];
}

const keyOf = ({ node }: Type): string => `${node.file.path}:${node.start}`;

function found(type: Type, member: string | undefined): Found {
  const definitions = member ? type.ownMember(useOf(member)).map(definitionOf) : [definitionOfNode(type.node)];
  return { key: keyOf(type), name: type.typeName, definitions };
}

/** The type whose head holds a place, if it derives from the one with that key. */
function derivedAt(place: Place, base: string, r: Resolution): Type[] {
  const name = r.origin.root.at(linesOf(r.origin).offsetOf(place));
  // The body of an anonymous class stands beside its base's name.
  const anonymous = name.inside('object_creation_expression')?.child('class_body');
  const types = [anonymous, enclosing(name, 'type')?.node].flatMap((node) => (node ? new Type(r, node) : []));
  r.renew();
  return types.filter((type) => type.bases().some((each) => each.types().some((direct) => keyOf(direct) === base)));
}

export async function implementations(resolver: Resolver, place: Place, search: Search): Promise<Definition[]> {
  const subject = resolver.inquire(place.file, (r) => {
    const [meaning] = r.meaningsOf(resolver.nodeAt(place, r));
    const [value] = meaning?.value().types() ?? [];
    const isType = value !== undefined && !value.isInstance;
    const owner = meaning?.declaration?.scope;
    const type = isType ? value : owner?.kind === 'type' && new Type(r, owner.node);
    if (!type) return undefined;
    const member = isType ? undefined : meaning.declaration?.name;
    const implied = r.origin.rules.implementersOf?.(type, r).map((each) => found(each, member));
    return { member, base: found(type, member), implied };
  });
  if (!subject) return [];
  const { member, base, implied } = subject;
  const known = new Map([base, ...(implied ?? [])].map((each) => [each.key, each]));
  const deadline = Date.now() + SEARCHING_MS;
  // The map grows while it is read.
  for (const { key, name } of implied ? [] : known.values()) {
    if (!name || Date.now() > deadline) continue;
    for (const [file, places] of byFile(await search(encodeUtf8(name)))) {
      if (Date.now() > deadline || !isKin(resolver.project, place.file, file)) continue;
      const derived = resolver.inquire(file, (r) =>
        places.flatMap((each) => derivedAt(each, key, r)).map((type) => found(type, member)),
      );
      for (const each of derived ?? []) if (!known.has(each.key)) known.set(each.key, each);
    }
  }
  known.delete(base.key);
  return distinct([...known.values()].flatMap(({ definitions }) => definitions));
}
