import type { Tag } from '../../../tags/tag.js';

/** What a declaration stands in. It decides which kind of thing a declarator names. */
export const enum Place {
  /** A namespace too. */
  File,
  Members,
  Block,
}

/** The parentheses of a statement in which a declaration stands. */
export const enum Clause {
  None,
  Condition,
  Loop,
  Handler,
}

export interface Scope {
  readonly place: Place;
  readonly tag: Tag | undefined;
  /** Of the members that follow. */
  access: string | undefined;
}

export function newScope(place: Place, tag: Tag | undefined, access?: string): Scope {
  return { place, tag, access };
}

export const FILE_SCOPE = newScope(Place.File, undefined);

/** What specifiers and attributes say about a declaration, as bits. */
export const enum Property {
  None = 0,
  Extern = 1,
  Inline = 2,
  Static = 4,
  Deprecated = 8,
  Typedef = 16,
  Const = 1 << 5,
  Default = 1 << 6,
  Delete = 1 << 7,
  Explicit = 1 << 8,
  Final = 1 << 9,
  Friend = 1 << 10,
  Mutable = 1 << 11,
  Override = 1 << 12,
  Pure = 1 << 13,
  ScopeSpecialization = 1 << 14,
  Specialization = 1 << 15,
  Virtual = 1 << 16,
  Volatile = 1 << 17,
  ScopedEnum = 1 << 18,
  TryBlock = 1 << 19,
  /** What `= 0`, `= default` and `= delete` say, which is nothing for a variable. */
  Bodiless = Pure | Default | Delete,
}

/** The properties that the `properties` field shows, in its order. */
export const PROPERTY_NAMES: readonly (readonly [Property, string])[] = [
  [Property.Const, 'const'],
  [Property.Default, 'default'],
  [Property.Delete, 'delete'],
  [Property.Explicit, 'explicit'],
  [Property.Extern, 'extern'],
  [Property.Final, 'final'],
  [Property.Inline, 'inline'],
  [Property.Mutable, 'mutable'],
  [Property.Override, 'override'],
  [Property.Pure, 'pure'],
  [Property.ScopeSpecialization, 'scopespecialization'],
  [Property.Static, 'static'],
  [Property.Specialization, 'specialization'],
  [Property.Virtual, 'virtual'],
  [Property.Volatile, 'volatile'],
  [Property.Deprecated, 'deprecated'],
  [Property.ScopedEnum, 'scopedenum'],
  [Property.TryBlock, 'fntryblock'],
];
