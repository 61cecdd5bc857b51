// Finds the dictionaries of constraints, as far as the types are known.
import { apply, type Hole, newHole, primitive } from '../core.js';
import { InversionError, type Position } from '../errors.js';
import { resolved, sameType, spineOf, substitute, type Type } from '../types.js';
import {
  type Given,
  instanceFor,
  MAX_INSTANCE_DEPTH,
  matchType,
  samePredicate,
  showPredicate,
  substituted,
} from './classes.js';
import { argumentsOf, describesType, type Predicate } from './entities.js';
import { typeError } from './lacks.js';
import { unify } from './unify.js';

export interface Wanted extends Predicate {
  readonly hole: Hole;
  readonly at: Position;
}

export interface Assumptions {
  readonly givens: readonly Given[];
  newMeta(): Type;
}

export function noInstance(wanted: Wanted, reason = 'there is no instance'): InversionError {
  return wanted.class.lack ?? typeError(`${reason} ${showPredicate(wanted)}`, wanted.at, wanted.type);
}

const completed = (args: readonly Type[], variables: readonly string[], { newMeta }: Assumptions): Type[] =>
  variables.map((_, i) => args[i] ?? newMeta());

/** Unifies the arguments that a functional dependency settles. Returns whether that told anything new. */
function improve(wanted: Wanted, others: readonly Predicate[], assumptions: Assumptions): boolean {
  const own = argumentsOf(wanted);
  let isNews = false;
  for (const { from, to } of wanted.class.dependencies) {
    const settle = (types: readonly Type[]): void => {
      for (const i of to) unify(types[i], own[i], wanted.at);
      isNews = true;
    };
    let isGiven = false;
    for (const other of others) {
      const args = other.class === wanted.class && argumentsOf(other);
      const agree = (i: number): boolean => args && sameType(args[i], own[i]);
      if (!args || other === wanted || !from.every(agree)) continue;
      isGiven ||= others === assumptions.givens;
      if (!to.every(agree)) settle(args);
    }
    for (const instance of isGiven ? [] : wanted.class.instances) {
      const patterns = argumentsOf(instance);
      const args: Type[] = [];
      const fit = (i: number): boolean => matchType(patterns[i], own[i], args) === 'yes';
      if (!from.every(fit)) continue;
      const settled = [...args];
      if (to.every(fit)) continue;
      const all = completed(settled, instance.variables, assumptions);
      settle(patterns.map((pattern) => substitute(pattern, all)));
    }
  }
  return isNews;
}

function reduceOnce(wanted: readonly Wanted[], assumptions: Assumptions, progress: { isNews: boolean }): Wanted[] {
  const left: Wanted[] = [];
  const visit = (each: Wanted, depth: number): Hole => {
    if (depth > MAX_INSTANCE_DEPTH)
      throw new InversionError(`the instances of ${each.class.name} lead on for ever`, each.at);
    const premise = (predicate: Predicate): Hole => visit({ ...predicate, hole: newHole(), at: each.at }, depth + 1);
    const { hole } = each;
    if (improve(each, assumptions.givens, assumptions)) progress.isNews = true;
    hole.core = assumptions.givens.findLast((given) => samePredicate(given, each))?.core;
    if (hole.core) return hole;
    if (describesType(each.class)) {
      const type = resolved(each.type);
      if (spineOf(type).head.kind !== 'con') left.push(each);
      else if (type.kind !== 'app') hole.core = { kind: 'type', type };
      else
        hole.core = apply(
          primitive('primApplyType'),
          [type.fn, type.arg].map((part) => premise({ ...each, type: part })),
        );
      return hole;
    }
    const found = instanceFor(each);
    if (typeof found === 'object') {
      const { dictionary, context, variables } = found.instance;
      const types = completed(found.args, variables, assumptions);
      hole.core = { kind: 'instance', dictionary, args: context.map((needed) => premise(substituted(needed, types))) };
    } else if (
      found ||
      assumptions.givens.some((given) => given.class === each.class && spineOf(given.type).args.length > 0)
    ) {
      left.push(each);
    } else throw noInstance(each);
    return hole;
  };
  for (const each of wanted) visit(each, 0);
  return left;
}

/** Uses what is given and the instances. Returns the constraints that wait for a variable. */
export function reduce(wanted: readonly Wanted[], assumptions: Assumptions): Wanted[] {
  for (let left = wanted; ; ) {
    const progress = { isNews: false };
    const next = reduceOnce(left, assumptions, progress);
    const dependent = next.filter((each) => each.class.dependencies.length > 0);
    for (const each of dependent) progress.isNews = improve(each, dependent, assumptions) || progress.isNews;
    // A dependency may have settled a variable that another constraint waits for.
    if (!progress.isNews) return next;
    left = next;
  }
}
