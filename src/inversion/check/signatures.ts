// Reads the types that are written in a program, and checks their kinds.
import { InversionError } from '../errors.js';
import { type Name, type QualifiedType, type TypeExpr, typeSpine } from '../syntax/ast.js';
import { unsupported } from '../syntax/extensions.js';
import { asContext } from '../syntax/types.js';
import { ANY, applyType, bound, functionType, mapLeaves, STAR, substitute, type Type } from '../types.js';
import { substituted } from './classes.js';
import { type Predicate, predicateOf, type Scheme } from './entities.js';
import { attempt, standIn } from './lacks.js';
import type { ModuleScope } from './scope.js';
import { unify } from './unify.js';

export const newSort = (): Type => ({ kind: 'meta', link: undefined, level: 0 });

/** A kind that is still open is that of a parameter which nothing uses, so any will fit it. */
export function closeSort(sort: Type): void {
  mapLeaves(sort, (leaf) => (leaf.kind === 'meta' ? Object.assign(leaf, { link: ANY }) : leaf));
}

/** The type that a variable stands for, if something around the signature has bound it. */
export type OuterVariables = (name: string) => Type | undefined;

/** The variables of one signature or declaration. */
export class TypeReader {
  readonly variables: string[] = [];
  readonly sorts: Type[] = [];
  /** A signature without a `forall` brings its own variables into scope. */
  private isOpen = false;

  constructor(
    private readonly module: ModuleScope,
    parameters: readonly Name[] = [],
    sorts: readonly Type[] = [],
    private readonly outer?: OuterVariables,
  ) {
    this.declare(parameters, sorts);
  }

  scheme(written: QualifiedType): Scheme {
    const context = this.context(written);
    const type = this.type(written.type);
    return { variables: this.variables, context, type, isScoped: written.quantified !== undefined };
  }

  /** Reads what stands before the `=>`. The variables are numbered from left to right, for type applications. */
  context({ quantified, context }: QualifiedType): Predicate[] {
    this.declare(quantified ?? [], []);
    this.isOpen = !quantified;
    return context.flatMap((each) => this.predicates(each));
  }

  predicates(written: TypeExpr): Predicate[] {
    const { head, args } = this.spine(written);
    if (head.kind === 'var') throw new InversionError('expected a class', head.at);
    if (/^\(,*\)$/.test(head.name)) return args.flatMap((each) => this.predicates(each));
    const entity = this.module.types.get(head);
    if (entity.kind !== 'synonym') return [this.predicate(written)];
    if (args.length !== entity.arity) throw new InversionError(`the synonym ${head.name} lacks an argument`, head.at);
    const types = args.map((arg) => this.type(arg, newSort()));
    return entity.constraints().map((each) => substituted(each, types));
  }

  /** `last` is the last argument, if that is not written. */
  predicate(written: TypeExpr, last?: Type): Predicate {
    const { head, args } = this.spine(written);
    const found = this.module.class(head);
    if (args.length + (last ? 1 : 0) !== found.sorts.length) {
      throw new InversionError(`the class ${head.name} takes ${found.sorts.length} arguments`, head.at);
    }
    return predicateOf(found, [...args.map((arg, i) => this.type(arg, found.sorts[i])), ...(last ? [last] : [])]);
  }

  type(type: TypeExpr, sort: Type = STAR): Type {
    const { head, args } = this.spine(type);
    const sorts = args.map(newSort);
    const applied = (own: Type): Type[] => {
      unify(functionType(sorts, sort), own, type.at, 'kind');
      return args.map((arg, i) => this.type(arg, sorts[i]));
    };
    if (head.kind === 'var') {
      const outer = this.variables.includes(head.name) ? undefined : this.outer?.(head.name);
      if (outer) return applyType(outer, applied(newSort()));
      const index = this.indexOf(head);
      return applyType(bound(index), applied(this.sorts[index]));
    }
    const entity = attempt(
      () => this.module.types.get(head),
      (lack) => this.module.standIns.has(head.name) || this.module.standIns.set(head.name, standIn(head.name, lack)),
    );
    if (!entity) return applyType(this.module.standIns.get(head.name) as Type, applied(newSort()));
    if (entity.kind === 'class') throw new InversionError(`${head.name} is a class, and not a type`, head.at);
    if (entity.kind === 'data') return applyType(entity.con, applied(entity.sort));
    if (args.length < entity.arity) throw new InversionError(`the synonym ${head.name} lacks an argument`, head.at);
    const types = applied(entity.sort);
    return applyType(substitute(entity.body(), types), types.slice(entity.arity));
  }

  /** Whether a synonym's right side is a constraint. */
  isConstraint(written: TypeExpr, seen: readonly TypeExpr[] = []): boolean {
    return asContext(written).some((each) => {
      const entity = this.module.types.find(this.spine(each).head);
      if (entity?.kind !== 'synonym') return entity?.kind === 'class';
      return !seen.includes(entity.written) && entity.isConstraint([...seen, entity.written]);
    });
  }

  /** The plugin's `Lifted` and `Lifted FL` say what a type is inside a search. Here it is the same there. */
  private spine(type: TypeExpr): { head: Name; args: TypeExpr[] } {
    const { head, args } = typeSpine(type);
    const isStandard = (part: TypeExpr, name: string): boolean =>
      part.kind === 'con' &&
      part.name.endsWith(name) &&
      this.module.types.find(part) === this.module.base.ownTypes.get(name) &&
      this.module.base.ownTypes.has(name);
    if (args.length === 0 || !isStandard(head, 'Lifted')) return { head, args };
    const [fn, ...rest] = args.length > 1 && isStandard(args[0], 'FL') ? args.slice(1) : args;
    return this.spine(rest.length > 0 ? { kind: 'apply', at: fn.at, fn, args: rest } : fn);
  }

  private declare(parameters: readonly Name[], sorts: readonly Type[]): void {
    parameters.forEach(({ name, at }, i) => {
      if (this.variables.includes(name)) throw new InversionError(`the type variable ${name} is defined twice`, at);
      this.variables.push(name);
      this.sorts.push(sorts[i] ?? newSort());
    });
  }

  private indexOf({ name, at }: Name): number {
    const index = this.variables.indexOf(name);
    if (index >= 0) return index;
    if (name === '_') throw unsupported('PartialTypeSignatures', at);
    if (!this.isOpen) throw new InversionError(`the type variable ${name} is not in scope`, at);
    this.sorts.push(newSort());
    return this.variables.push(name) - 1;
  }
}
