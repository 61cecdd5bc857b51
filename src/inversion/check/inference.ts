// Instantiates and generalizes types, and collects the class constraints that they raise.
import { apply, type Core, lambda, newGlobal, newHole, newVariable, type Variable } from '../core.js';
import { InversionError, type Position } from '../errors.js';
import {
  ANY,
  bound,
  LIST,
  leavesOf,
  listOf,
  type Meta,
  mapLeaves,
  PRIMITIVES,
  resolved,
  substitute,
  type Type,
} from '../types.js';
import { type Given, holds, implies, samePredicate, substituted, withSuperclasses } from './classes.js';
import { noInstance, reduce, type Wanted } from './constraints.js';
import { argumentsOf, describesType, type Predicate, type Scheme, type Value } from './entities.js';
import { type LackError, typeError } from './lacks.js';
import type { ModuleScope } from './scope.js';

const UNKNOWN_TYPE: Core = { kind: 'type', type: ANY };

export class Inference {
  /** The types that an ambiguous variable may become. */
  defaults: readonly Type[] = [PRIMITIVES.Integer, PRIMITIVES.Double];
  /** As at GHCi's prompt, any class may then be defaulted. */
  isInteractive = false;
  /** What the signatures around the current expression provide. */
  givens: readonly Given[] = [];
  /** Set once a definition could not be checked, which may have been the one to settle a type. */
  lack: LackError | undefined;
  private level = 0;
  private wanted: Wanted[] = [];
  private readonly metas: Meta[] = [];

  constructor(readonly module: ModuleScope) {}

  readonly newMeta = (): Meta => {
    const meta: Meta = { kind: 'meta', link: undefined, level: this.level };
    this.metas.push(meta);
    return meta;
  };

  want(predicate: Predicate, at: Position): Core {
    const hole = newHole();
    this.wanted.push({ class: predicate.class, type: predicate.type, hole, at });
    return hole;
  }

  /** `chosen` are the types of the first variables. */
  instantiate(
    { scheme, core }: Pick<Value, 'scheme' | 'core'>,
    at: Position,
    chosen: readonly Type[] = [],
  ): { type: Type; core: Core } {
    const args = scheme.variables.map((_, i) => chosen[i] ?? this.newMeta());
    const dictionaries = scheme.context.map((each) => this.want(substituted(each, args), at));
    return { type: substitute(scheme.type, args), core: apply(core, dictionaries) };
  }

  /** Checks a definition against a signature. The result takes the signature's dictionaries. */
  against(scheme: Scheme, check: (type: Type, variables: readonly Type[]) => Core): Core {
    const rigids = scheme.variables.map((name): Type => ({ kind: 'rigid', name, level: this.level + 1 }));
    const parameters = scheme.context.map(() => newVariable());
    const outer = this.givens;
    this.givens = [
      ...outer,
      ...scheme.context.flatMap((each, i) => withSuperclasses({ ...substituted(each, rigids), core: parameters[i] })),
    ];
    try {
      const [body, wanted] = this.deeper(() => check(substitute(scheme.type, rigids), rigids));
      for (const each of this.withoutAmbiguous(wanted, [])) {
        if (this.innerVariables(each.type).length === 0) this.wanted.push(each);
        else if (describesType(each.class)) each.hole.core = UNKNOWN_TYPE;
        else throw noInstance(each, "the signature's context lacks");
      }
      return lambda(parameters, body);
    } finally {
      this.givens = outer;
    }
  }

  /** Finds the schemes of bindings that have no signatures. Under the monomorphism restriction they get no context. */
  generalize(infer: () => Type[], isRestricted: boolean): { schemes: Scheme[]; parameters: Variable[] } {
    const [types, raised] = this.deeper(infer);
    let wanted = this.withoutAmbiguous(raised, types);
    if (isRestricted) {
      for (const { type } of wanted.filter((each) => !describesType(each.class))) this.moveOutwards(type);
    }
    wanted = wanted.filter((each) => this.innerVariables(each.type).length > 0 || !this.wanted.push(each));
    const context: Wanted[] = [];
    const parameters: Variable[] = [];
    const provided: Given[] = [];
    for (const each of wanted) {
      each.hole.core = isRestricted ? UNKNOWN_TYPE : provided.find((given) => samePredicate(given, each))?.core;
      if (each.hole.core) continue;
      const core = newVariable();
      context.push(each);
      parameters.push(core);
      provided.push(...withSuperclasses({ ...each, core }));
      each.hole.core = core;
    }
    return { schemes: types.map((type) => this.quantify(type, context)), parameters };
  }

  /** The first reading that is well typed. If none is, the error is that of the first. */
  firstWellTyped(readings: readonly (() => Core)[]): { core: Core; index: number } {
    const before = this.metas.map((meta) => ({ ...meta }));
    const { length } = this.wanted;
    const errors: InversionError[] = [];
    for (const reading of readings) {
      try {
        const core = reading();
        this.wanted.push(...reduce(this.wanted.splice(length), this));
        return { core, index: errors.length };
      } catch (error) {
        if (!(error instanceof InversionError)) throw error;
        errors.push(error);
        this.wanted.length = length;
        for (const [i, state] of before.entries()) Object.assign(this.metas[i], state);
      }
    }
    throw errors[0];
  }

  /** Settles all that is left, at the end of a module or a query. */
  finish(): void {
    this.level = -1;
    const [left] = this.withoutAmbiguous(this.wanted.splice(0), []);
    if (left) throw noInstance(left);
    this.level = 0;
  }

  private deeper<Result>(infer: () => Result): [Result, Wanted[]] {
    const outer = this.wanted;
    this.wanted = [];
    this.level++;
    try {
      return [infer(), this.wanted];
    } finally {
      this.level--;
      this.wanted = outer;
    }
  }

  private innerVariables(type: Type): Type[] {
    return leavesOf(type).filter((leaf) => 'level' in leaf && leaf.level > this.level);
  }

  private moveOutwards(type: Type): void {
    for (const leaf of this.innerVariables(type)) if (leaf.kind === 'meta') leaf.level = this.level;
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

  /** The inner variables of the types, and those that depend on them. One that depends on outer ones becomes outer. */
  private settledBy(types: readonly Type[], wanted: readonly Wanted[]): Set<Type> {
    const settled = new Set(types.flatMap((type) => this.innerVariables(type)));
    for (let size = -1; size < settled.size; ) {
      size = settled.size;
      for (const each of wanted) {
        for (const { from, to } of each.class.dependencies) {
          const [sources, targets] = [from, to].map((side) =>
            side.flatMap((i) => this.innerVariables(argumentsOf(each)[i])),
          );
          if (sources.length === 0 && this.level >= 0) for (const target of targets) this.moveOutwards(target);
          else if (sources.every((source) => settled.has(source))) for (const target of targets) settled.add(target);
        }
      }
    }
    return settled;
  }

  /** Reduces the constraints, and defaults each inner variable in them that the types do not settle. */
  private withoutAmbiguous(wanted: readonly Wanted[], types: readonly Type[]): Wanted[] {
    for (
      let left = reduce(wanted, this);
      ;
      left = reduce(
        left.filter(({ hole }) => !hole.core),
        this,
      )
    ) {
      const visible = this.settledBy(types, left);
      const byVariable = new Map<Meta, Wanted[]>();
      for (const each of left) {
        const meta = this.innerVariables(each.type).find((leaf) => leaf.kind === 'meta' && !visible.has(leaf)) as Meta;
        if (meta && !byVariable.get(meta)?.push(each)) byVariable.set(meta, [each]);
      }
      if (byVariable.size === 0) return left;
      const stuck = [...byVariable].filter(([meta, constraints]) => !this.applyDefault(meta, constraints));
      if (stuck.length < byVariable.size) continue;
      const { lack } = this;
      if (lack && this.level < 0) {
        const core = newGlobal('', () => {
          throw lack;
        });
        for (const { hole } of stuck.flatMap(([, all]) => all)) hole.core = core;
        continue;
      }
      const constraints = stuck[0][1].filter((each) => !describesType(each.class));
      const names = [...new Set(constraints.map((each) => each.class.name))].join(', ');
      const reason = `the type here is ambiguous: nothing says which ${names} is meant`;
      throw typeError(reason, constraints[0].at, ...constraints.map(({ type }) => type));
    }
  }

  private applyDefault(meta: Meta, all: readonly Wanted[]): boolean {
    const constraints = all.filter((each) => !describesType(each.class));
    if (constraints.length === 0) {
      for (const { hole } of all) hole.core = UNKNOWN_TYPE;
      return true;
    }
    const classes = [...new Set(constraints.filter(({ type }) => resolved(type) === meta).map((each) => each.class))];
    const has = (name: string): boolean => classes.some((each) => implies(each, this.module.standardClass(name)));
    const isAllowed = this.isInteractive ? classes.length > 0 : has('Num') && classes.every((each) => each.isStandard);
    // In Haskell 2010 the folds take lists and a literal is a string, so `size = length` is not ambiguous there.
    const candidates = has('Foldable')
      ? [LIST]
      : has('IsString')
        ? [listOf(PRIMITIVES.Char)]
        : isAllowed
          ? this.defaults
          : [];
    meta.link = candidates.find((type) => classes.every((each) => holds({ class: each, type })));
    return meta.link !== undefined;
  }
}
