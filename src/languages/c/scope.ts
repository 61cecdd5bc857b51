import type { Tag } from '../../tags/tag.js';

/** What a declaration stands in. It decides which kind of thing a declarator names. */
export const enum Place {
  File,
  Members,
  Block,
}

export interface Scope {
  readonly place: Place;
  readonly tag: Tag | undefined;
}

export const FILE_SCOPE: Scope = { place: Place.File, tag: undefined };

/** What specifiers and attributes say about a declaration, as bits. */
export const enum Property {
  None = 0,
  Extern = 1,
  Inline = 2,
  Static = 4,
  Deprecated = 8,
  Typedef = 16,
}

/** The properties that the `properties` field shows, in its order. */
export const PROPERTY_NAMES: readonly (readonly [Property, string])[] = [
  [Property.Extern, 'extern'],
  [Property.Inline, 'inline'],
  [Property.Static, 'static'],
  [Property.Deprecated, 'deprecated'],
];
