// Instantiates and generalizes types, and finds the dictionary for each class constraint.
import { apply, type Core, type Hole, lambda, newHole, newVariable, primitive, type Variable } from '../core.js';
import { InversionError, type Position } from '../errors.js';
import {
  ANY,
  bound,
  LIST,
  leavesOf,
  type Meta,
  mapLeaves,
  PRIMITIVES,
  resolved,
  sameType,
  showType,
  spineOf,
  substitute,
  type Type,
} from '../types.js';
import { type Class, describesType, type Predicate, type Scheme, type Value } from './entities.js';
import type { ModuleScope } from './scope.js';

interface Wanted extends Predicate {
  readonly hole: Hole;
  readonly at: Position;
}

const UNKNOWN_TYPE: Core = { kind: 'type', type: ANY };

export const showPredicate = ({ class: { name }, type }: Predicate): string =>
  `${name} ${showType(type, new Map(), 2)}`;

/** The way from a dictionary to that of one of its superclasses. */
function reach(from: Class, dictionary: Core, goal: Class): Core | undefined {
  if (from === goal) return dictionary;
  for (const [index, superclass] of from.superclasses.entries()) {
    const found = reach(superclass, apply({ kind: 'member', index }, [dictionary]), goal);
    if (found) return found;
  }
  return undefined;
}

/** What an instance needs for the predicate to hold. Undefined if there is no instance. */
export function premisesOf({ class: { instances }, type }: Predicate): Predicate[] | undefined {
  const { head, args } = spineOf(type);
  return instances.get(head)?.context.map((premise) => ({ ...premise, type: substitute(premise.type, args) }));
}

export function holds(predicate: Predicate): boolean {
  return premisesOf(predicate)?.every(holds) ?? false;
}

export class Inference {
  /** The types that an ambiguous variable may become. */
  defaults: readonly Type[] = [PRIMITIVES.Integer, PRIMITIVES.Double];
  /** As at GHCi's prompt, any class may then be defaulted. */
  isInteractive = false;
  private level = 0;
  private wanted: Wanted[] = [];

  constructor(readonly module: ModuleScope) {}

  newMeta(): Meta {
    return { kind: 'meta', link: undefined, level: this.level };
  }

  want(predicate: Predicate, at: Position): Core {
    const hole = newHole();
    this.wanted.push({ class: predicate.class, type: predicate.type, hole, at });
    return hole;
  }

  instantiate({ scheme, core }: Pick<Value, 'scheme' | 'core'>, at: Position): { type: Type; core: Core } {
    const args = scheme.variables.map(() => this.newMeta());
    const dictionaries = scheme.context.map((each) => this.want({ ...each, type: substitute(each.type, args) }, at));
    return { type: substitute(scheme.type, args), core: apply(core, dictionaries) };
  }

  /** Checks a definition against a signature. The result takes the signature's dictionaries. */
  against(scheme: Scheme, check: (type: Type, variables: readonly Type[]) => Core): Core {
    const rigids = scheme.variables.map((name): Type => ({ kind: 'rigid', name, level: this.level + 1 }));
    const given = scheme.context.map((each) => ({ ...each, type: substitute(each.type, rigids) }));
    const parameters = given.map(() => newVariable());
    const [body, wanted] = this.deeper(() => check(substitute(scheme.type, rigids), rigids));
    for (const each of this.withoutAmbiguous(wanted, new Set())) {
      if (this.supply(each, given, parameters)) continue;
      if (this.innerVariables(each.type).length === 0) this.wanted.push(each);
      else if (describesType(each.class)) each.hole.core = UNKNOWN_TYPE;
      else throw new InversionError(`the signature's context lacks ${showPredicate(each)}`, each.at);
    }
    return lambda(parameters, body);
  }

  /** Finds the schemes of bindings that have no signatures. Under the monomorphism restriction they get no context. */
  generalize(infer: () => Type[], isRestricted: boolean): { schemes: Scheme[]; parameters: Variable[] } {
    const [types, raised] = this.deeper(infer);
    let wanted = this.withoutAmbiguous(raised, new Set(types.flatMap((type) => leavesOf(type))));
    if (isRestricted) {
      for (const { type } of wanted.filter((each) => !describesType(each.class))) {
        for (const leaf of this.innerVariables(type)) Object.assign(leaf, { level: this.level });
      }
    }
    wanted = wanted.filter((each) => this.innerVariables(each.type).length > 0 || !this.wanted.push(each));
    const context: Wanted[] = [];
    const parameters: Variable[] = [];
    for (const each of wanted) {
      if (isRestricted) each.hole.core = UNKNOWN_TYPE;
      else if (!this.supply(each, context, parameters)) {
        context.push(each);
        each.hole.core = parameters[parameters.push(newVariable()) - 1];
      }
    }
    return { schemes: types.map((type) => this.quantify(type, context)), parameters };
  }

  /** Settles all that is left, at the end of a module or a query. */
  finish(): void {
    this.level = -1;
    const [left] = this.withoutAmbiguous(this.wanted.splice(0), new Set());
    if (left) throw new InversionError(`there is no instance ${showPredicate(left)}`, left.at);
    this.level = 0;
  }

  private deeper<Result>(infer: () => Result): [Result, Wanted[]] {
    const outer = this.wanted;
    this.wanted = [];
    this.level++;
    const result = infer();
    this.level--;
    const raised = this.wanted;
    this.wanted = outer;
    return [result, raised];
  }

  private innerVariables(type: Type): Type[] {
    return leavesOf(type).filter((leaf) => 'level' in leaf && leaf.level > this.level);
  }

  private quantify(type: Type, context: readonly Predicate[]): Scheme {
    const metas = [...new Set([type, ...context.map((each) => each.type)].flatMap((t) => this.innerVariables(t)))];
    const close = (open: Type): Type =>
      mapLeaves(open, (leaf) => (metas.includes(leaf) ? bound(metas.indexOf(leaf)) : leaf));
    return {
      variables: metas.map((_, i) => `t${i}`),
      context: context.map((each) => ({ class: each.class, type: close(each.type) })),
      type: close(type),
    };
  }

  private supply(wanted: Wanted, given: readonly Predicate[], dictionaries: readonly Core[]): boolean {
    given.forEach((each, i) => {
      if (sameType(each.type, wanted.type)) wanted.hole.core ??= reach(each.class, dictionaries[i], wanted.class);
    });
    return wanted.hole.core !== undefined;
  }

  /** Uses instances, until each constraint that is left is about a variable. */
  private reduce(wanted: readonly Wanted[]): Wanted[] {
    const left: Wanted[] = [];
    const visit = (each: Wanted): Hole => {
      const premise = (predicate: Predicate): Hole => visit({ ...predicate, hole: newHole(), at: each.at });
      const type = resolved(each.type);
      const { head } = spineOf(type);
      if (head.kind !== 'con') left.push(each);
      else if (describesType(each.class)) {
        const parts = type.kind === 'app' && [type.fn, type.arg].map((part) => premise({ ...each, type: part }));
        each.hole.core = parts ? apply(primitive('primApplyType'), parts) : { kind: 'type', type };
      } else {
        const instance = each.class.instances.get(head);
        if (!instance) throw new InversionError(`there is no instance ${showPredicate(each)}`, each.at);
        each.hole.core = {
          kind: 'instance',
          dictionary: instance.dictionary,
          args: premisesOf(each)?.map(premise) ?? [],
        };
      }
      return each.hole;
    };
    wanted.forEach(visit);
    return left;
  }

  /** Reduces the constraints, and defaults each inner variable in them that is not among the `visible`. */
  private withoutAmbiguous(wanted: readonly Wanted[], visible: ReadonlySet<Type>): Wanted[] {
    for (let left = this.reduce(wanted); ; left = this.reduce(left.filter(({ hole }) => !hole.core))) {
      const byVariable = new Map<Meta, Wanted[]>();
      for (const each of left) {
        const meta = this.innerVariables(each.type).find((leaf) => leaf.kind === 'meta' && !visible.has(leaf)) as Meta;
        if (meta && !byVariable.get(meta)?.push(each)) byVariable.set(meta, [each]);
      }
      if (byVariable.size === 0) return left;
      for (const [meta, constraints] of byVariable) this.applyDefault(meta, constraints);
    }
  }

  private applyDefault(meta: Meta, all: readonly Wanted[]): void {
    const constraints = all.filter((each) => !describesType(each.class));
    if (constraints.length === 0) {
      for (const { hole } of all) hole.core = UNKNOWN_TYPE;
      return;
    }
    const classes = [...new Set(constraints.map((each) => each.class))];
    const implies = (name: string): boolean =>
      classes.some((each) => reach(each, UNKNOWN_TYPE, this.module.standardClass(name)));
    const isAllowed = this.isInteractive || (implies('Num') && classes.every((each) => each.isStandard));
    // In Haskell 2010 the folds take lists, so `size = length` is not ambiguous there.
    const candidates = implies('Foldable') ? [LIST] : isAllowed ? this.defaults : [];
    meta.link = candidates.find((type) => classes.every((each) => holds({ class: each, type })));
    if (meta.link) return;
    const names = classes.map(({ name }) => name).join(', ');
    throw new InversionError(`the type here is ambiguous: nothing says which ${names} is meant`, constraints[0].at);
  }
}
