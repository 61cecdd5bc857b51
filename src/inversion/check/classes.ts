// Which instances and superclasses a constraint has.
import { apply, type Core } from '../core.js';
import { resolved, sameType, showType, spineOf, substitute, type Type } from '../types.js';
import { argumentsOf, type Class, type Instance, type Predicate } from './entities.js';

/** A constraint that is known to hold, with its dictionary. */
export interface Given extends Predicate {
  readonly core: Core;
}

export function showPredicate(predicate: Predicate): string {
  const names = new Map<Type, string>();
  return [predicate.class.name, ...argumentsOf(predicate).map((type) => showType(type, names, 2))].join(' ');
}

export const samePredicate = (a: Predicate, b: Predicate): boolean => a.class === b.class && sameType(a.type, b.type);

export const substituted = (predicate: Predicate, args: readonly Type[]): Predicate => ({
  class: predicate.class,
  type: substitute(predicate.type, args),
});

/** The constraint, and all that follow from it. */
export function withSuperclasses(given: Given): Given[] {
  const args = argumentsOf(given);
  const above = given.class.superclasses.flatMap((each, index) =>
    withSuperclasses({ ...substituted(each, args), core: apply({ kind: 'member', index }, [given.core]) }),
  );
  return [given, ...above];
}

export const implies = (from: Class, goal: Class): boolean =>
  from === goal || from.superclasses.some((each) => implies(each.class, goal));

/** Fills in what the pattern's variables must be for it to equal the type. `maybe` depends on what inference finds. */
export function matchType(pattern: Type, target: Type, args: Type[]): 'yes' | 'maybe' | 'no' {
  const type = resolved(target);
  if (pattern.kind === 'bound') {
    args[pattern.index] ??= type;
    return sameType(args[pattern.index], type) ? 'yes' : couldBeEqual(args[pattern.index], type) ? 'maybe' : 'no';
  }
  if (type.kind === 'meta') return 'maybe';
  if (pattern.kind !== 'app' || type.kind !== 'app') return pattern === type ? 'yes' : 'no';
  const first = matchType(pattern.fn, type.fn, args);
  const second = first === 'no' ? first : matchType(pattern.arg, type.arg, args);
  return second === 'yes' ? first : second;
}

function couldBeEqual(first: Type, second: Type): boolean {
  const [a, b] = [resolved(first), resolved(second)];
  if (a === b || a.kind === 'meta' || b.kind === 'meta') return true;
  return a.kind === 'app' && b.kind === 'app' && couldBeEqual(a.fn, b.fn) && couldBeEqual(a.arg, b.arg);
}

/** Whether the first instance fits wherever the second does. */
export const covers = (general: Predicate, special: Predicate): boolean =>
  matchType(general.type, special.type, []) === 'yes';

export interface Match {
  readonly instance: Instance;
  /** The types of the instance's variables, as far as the constraint tells them. */
  readonly args: readonly Type[];
}

/** The most special instance that fits. `open` means that it is too early to tell. */
export function instanceFor(predicate: Predicate): Match | 'open' | undefined {
  const matches: Match[] = [];
  for (const instance of predicate.class.instances) {
    const args: Type[] = [];
    const verdict = matchType(instance.type, predicate.type, args);
    if (verdict === 'maybe') return 'open';
    if (verdict === 'yes') matches.push({ instance, args });
  }
  if (matches.length === 0) return argumentsOf(predicate).some(hasVariableHead) ? 'open' : undefined;
  return matches.find((one) => matches.every(({ instance }) => covers(instance, one.instance))) ?? 'open';
}

const hasVariableHead = (type: Type): boolean => spineOf(type).head.kind !== 'con';

/** What an instance needs for the predicate to hold. Undefined if there is no instance. */
export function premisesOf(predicate: Predicate): Predicate[] | undefined {
  const found = instanceFor(predicate);
  if (typeof found !== 'object') return undefined;
  const args = Array.from(
    found.instance.variables,
    (name, i): Type => found.args[i] ?? { kind: 'rigid', name, level: 0 },
  );
  return found.instance.context.map((premise) => substituted(premise, args));
}

/** Deeper than this, instances are taken to go round in a circle. */
export const MAX_INSTANCE_DEPTH = 200;

export function holds(predicate: Predicate, depth = 0): boolean {
  return depth < MAX_INSTANCE_DEPTH && (premisesOf(predicate)?.every((each) => holds(each, depth + 1)) ?? false);
}
