// What the operators on matches, tags and fields share.
import type { TagMachine } from './tag-machine.js';
import { type Form, INT, type Sort, type Value } from './values.js';

export type TagForm = Form<TagMachine>;

export const TAG: Sort<number> = { ...INT, name: 'tag:int' };

export const optional = (value: Value | undefined): Value[] => (value === undefined ? [false] : [value, true]);

/** A location may be the end of the source, where no tag can stand. */
export function within({ tags }: TagMachine, offset: number): number {
  return Math.max(0, Math.min(offset, tags.source.length - 1));
}
