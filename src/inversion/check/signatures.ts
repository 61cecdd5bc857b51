// Reads the types that are written in a program, and checks their kinds.
import { InversionError } from '../errors.js';
import type { Assertion, Name, QualifiedType, TypeExpr } from '../syntax/ast.js';
import { applyType, bound, functionType, mapLeaves, STAR, substitute, type Type } from '../types.js';
import type { Predicate, Scheme } from './entities.js';
import type { ModuleScope } from './scope.js';
import { unify } from './unify.js';

export const newSort = (): Type => ({ kind: 'meta', link: undefined, level: 0 });

/** Nothing else is known of a kind that is still open. */
export function closeSort(sort: Type): void {
  mapLeaves(sort, (leaf) => (leaf.kind === 'meta' ? Object.assign(leaf, { link: STAR }) : leaf));
}

/** The variables of one signature or declaration. */
export class TypeReader {
  readonly variables: string[] = [];
  readonly sorts: Type[] = [];
  /** A signature brings its own variables into scope. */
  private isOpen = false;

  constructor(
    private readonly module: ModuleScope,
    parameters: readonly Name[] = [],
    sorts: readonly Type[] = [],
  ) {
    parameters.forEach(({ name, at }, i) => {
      if (this.variables.includes(name)) throw new InversionError(`the type variable ${name} is defined twice`, at);
      this.variables.push(name);
      this.sorts.push(sorts[i] ?? newSort());
    });
  }

  scheme({ context, type }: QualifiedType, sort: Type = STAR): Scheme {
    this.isOpen = true;
    const body = this.type(type, sort);
    // A variable that only the context mentions could never be inferred.
    this.isOpen = false;
    return { variables: this.variables, context: context.map((assertion) => this.predicate(assertion)), type: body };
  }

  predicate({ className, type }: Assertion): Predicate {
    const found = this.module.class(className);
    const head = type.kind === 'apply' ? type.fn : type;
    if (head.kind === 'con') throw new InversionError('the extension FlexibleContexts is not supported', type.at);
    return { class: found, type: this.type(type, found.sort) };
  }

  type(type: TypeExpr, sort: Type = STAR): Type {
    let head = type;
    const args: TypeExpr[] = [];
    for (; head.kind === 'apply'; head = head.fn) args.unshift(...head.args);
    const sorts = args.map(newSort);
    const applied = (own: Type): Type[] => {
      unify(functionType(sorts, sort), own, type.at, 'kind');
      return args.map((arg, i) => this.type(arg, sorts[i]));
    };
    if (head.kind === 'var') {
      const index = this.indexOf(head);
      return applyType(bound(index), applied(this.sorts[index]));
    }
    const entity = this.module.types.get(head);
    if (entity.kind === 'class') throw new InversionError(`${head.name} is a class, and not a type`, head.at);
    if (entity.kind === 'data') return applyType(entity.con, applied(entity.sort));
    if (args.length < entity.arity) throw new InversionError(`the synonym ${head.name} lacks an argument`, head.at);
    const types = applied(entity.sort);
    return applyType(substitute(entity.body(), types), types.slice(entity.arity));
  }

  private indexOf({ name, at }: Name): number {
    const index = this.variables.indexOf(name);
    if (index >= 0) return index;
    if (!this.isOpen) throw new InversionError(`the type variable ${name} is not in scope`, at);
    this.sorts.push(newSort());
    return this.variables.push(name) - 1;
  }
}
