import type { Position } from '../errors.js';
import { ANY, leavesOf, type Meta, resolved, showType, type Type } from '../types.js';
import { typeError } from './lacks.js';

/** Returns the reason if the types cannot be made equal, which is empty for a plain mismatch. */
function conflict(first: Type, second: Type): string | undefined {
  const [a, b] = [resolved(first), resolved(second)];
  if (a === b || a === ANY || b === ANY) return undefined;
  if (a.kind === 'meta') return link(a, b);
  if (b.kind === 'meta') return link(b, a);
  return a.kind === 'app' && b.kind === 'app' ? (conflict(a.fn, b.fn) ?? conflict(a.arg, b.arg)) : '';
}

function link(meta: Meta, type: Type): string | undefined {
  for (const leaf of leavesOf(type)) {
    if (leaf === meta) return ', which would make an infinite type';
    if (leaf.kind === 'rigid' && leaf.level > meta.level) return `, since ${leaf.name} must stand for any type`;
    if (leaf.kind === 'meta') leaf.level = Math.min(leaf.level, meta.level);
  }
  meta.link = type;
  return undefined;
}

export function unify(expected: Type, found: Type, at: Position, noun: 'type' | 'kind' = 'type'): void {
  const reason = conflict(expected, found);
  if (reason === undefined) return;
  const names = new Map<Type, string>();
  const [wanted, actual] = [showType(expected, names), showType(found, names)];
  throw typeError(`expected the ${noun} ${wanted}, but found ${actual}${reason}`, at, expected, found);
}
