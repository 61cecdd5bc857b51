import {
  apply,
  type Core,
  failure,
  firstOf,
  guard,
  type LetBinding,
  lambda,
  letIn,
  match,
  newVariable,
  number,
  primitive,
  type Variable,
} from '../core.js';
import { InversionError, type Position } from '../errors.js';
import { type Expr, type ExprOf, hiddenName, type Name, ungrouped } from '../syntax/ast.js';
import { resolveOperators } from '../syntax/fixity.js';
import {
  BOOL,
  CONS,
  type Constructor,
  functionType,
  listOf,
  NIL,
  PRIMITIVES,
  parametersOf,
  type Type,
} from '../types.js';
import { monomorphic, type Value } from './entities.js';
import type { Environment } from './environment.js';
import { check, isOverloadedString } from './expressions.js';
import { describe } from './inverses.js';
import { inFieldOrder } from './records.js';
import { addOnce } from './scope.js';
import { unify } from './unify.js';

/** Wraps the body in the tests and bindings of a pattern. The subject must be cheap to repeat. */
export type Matcher = (subject: Core, body: Core) => Core;

const ANYTHING: Matcher = (_, body) => body;

/** Binds each variable to its part of the subject, which is only matched when one of them is needed. */
export function lazyBindings(matcher: Matcher, subject: Core, variables: readonly Variable[], at: Position): Core[] {
  return variables.map((variable) => firstOf([matcher(subject, variable), failure('the pattern does not match', at)]));
}

/** Whether a `do` block needs `fail` for the pattern. */
export function canFail(pattern: Expr, env: Environment): boolean {
  const onlyChoice = (head: Expr, parts: readonly Expr[]): boolean =>
    head.kind === 'con' &&
    env.get(head).con?.family.constructors.length === 1 &&
    !parts.some((part) => canFail(part, env));
  switch (pattern.kind) {
    case 'var':
    case 'wildcard':
    case 'lazy':
      return false;
    case 'group':
    case 'bang':
    case 'as':
    case 'typed':
    case 'view':
      return canFail(pattern.operand, env);
    case 'infix':
      return canFail(resolveOperators(pattern.items, env.fixityOf), env);
    case 'apply':
      return !onlyChoice(pattern.fn, pattern.args);
    case 'record':
      return !onlyChoice(
        pattern.base,
        pattern.fields.map(({ value }) => value),
      );
    default:
      return !onlyChoice(pattern, []);
  }
}

function constructorMatcher(con: Constructor, parts: readonly Matcher[]): Matcher {
  const fields = parts.map((part) => (part === ANYTHING ? undefined : newVariable()));
  const inside = (body: Core): Core => parts.reduceRight((rest, part, i) => part(fields[i] as Variable, rest), body);
  if (!con.isNewtype) return (subject, body) => match(subject, con, fields, inside(body));
  const [field = newVariable()] = fields;
  return (subject, body) => letIn([[field, match(subject, con, [field], field)]], inside(body));
}

/** Checks the patterns of one clause, and collects their variables. */
export class PatternChecker {
  readonly bound = new Map<string, Value>();
  /** The environment of what stands behind the patterns. */
  readonly inner: Environment;
  private readonly variables: Variable[] = [];

  constructor(private readonly env: Environment) {
    this.inner = env.extend(this.bound);
  }

  check(pattern: Expr, type: Type): Matcher {
    const { at } = pattern;
    switch (pattern.kind) {
      case 'wildcard':
        return ANYTHING;
      case 'var': {
        const variable = this.bind(pattern, type);
        return (subject, body) => letIn([[variable, subject]], body);
      }
      case 'as': {
        const [whole, parts] = [this.check(pattern.name, type), this.check(pattern.operand, type)];
        return (subject, body) => whole(subject, parts(subject, body));
      }
      case 'group':
        return this.check(pattern.operand, type);
      case 'typed':
        unify(type, this.inner.type(pattern.type.type, true), at);
        return this.check(pattern.operand, type);
      case 'view': {
        const [view, viewType] = [newVariable(), this.env.inference.newMeta()];
        const fn = check(pattern.fn, functionType([type], viewType), this.inner);
        const matcher = this.check(pattern.operand, viewType);
        return (subject, body) => letIn([[view, apply(fn, [subject])]], matcher(view, body));
      }
      case 'bang': {
        const matcher = this.check(pattern.operand, type);
        return (value, body) => ({ kind: 'force', value, body: matcher(value, body) });
      }
      case 'lazy': {
        const first = this.variables.length;
        const matcher = this.check(pattern.operand, type);
        const variables = this.variables.slice(first);
        return (subject, body) => {
          const values = lazyBindings(matcher, subject, variables, at);
          return letIn(
            variables.map((variable, i): LetBinding => [variable, values[i]]),
            body,
          );
        };
      }
      case 'infix':
        return this.check(resolveOperators(pattern.items, this.env.fixityOf), type);
      case 'con':
        return this.constructed(pattern, [], type);
      case 'apply':
        return pattern.fn.kind === 'con'
          ? this.constructed(pattern.fn, pattern.args, type)
          : this.functional(pattern, type);
      case 'record': {
        if (pattern.base.kind !== 'con') break;
        const parts = inFieldOrder(pattern.base, pattern, this.env, true).map(
          (part): Expr => part ?? { kind: 'wildcard', at },
        );
        return this.constructed(pattern.base, parts, type);
      }
      case 'string':
        if (isOverloadedString(type, this.env)) return this.literal(pattern, type);
        unify(type, listOf(PRIMITIVES.Char), at);
        return this.list(
          pattern.value.map((value) => ({ kind: 'char', at, value })),
          type,
          at,
        );
      case 'list':
        return this.list(pattern.elements, type, at);
      case 'negate':
        if (pattern.operand.kind === 'integer' || pattern.operand.kind === 'fraction')
          return this.literal(pattern, type);
        break;
      case 'char':
      case 'integer':
      case 'fraction':
        return this.literal(pattern, type);
    }
    throw new InversionError('this expression stands where a pattern is needed', at);
  }

  private bind(name: Name, type: Type): Variable {
    const variable = newVariable(name.name);
    addOnce(this.bound, name, { name: name.name, scheme: monomorphic(type), core: variable });
    this.variables.push(variable);
    return variable;
  }

  private literal(pattern: Expr, type: Type): Matcher {
    const value = check(pattern, type, this.env);
    const equal = check({ kind: 'builtin', at: pattern.at, name: '==' }, functionType([type, type], BOOL), this.env);
    return (subject, body) => guard(apply(equal, [subject, value]), body);
  }

  private list(elements: readonly Expr[], type: Type, at: Position): Matcher {
    const element = this.env.inference.newMeta();
    unify(type, listOf(element), at);
    return elements
      .map((each) => this.check(each, element))
      .reduceRight((tail, head) => constructorMatcher(CONS, [head, tail]), constructorMatcher(NIL, []));
  }

  private constructed(name: Name, args: readonly Expr[], type: Type): Matcher {
    const value = this.env.get(name);
    const { parameters, result } = parametersOf(this.env.inference.instantiate(value, name.at).type);
    if (parameters.length !== args.length) {
      throw new InversionError(
        `${name.name} has ${parameters.length} fields, but the pattern has ${args.length}`,
        name.at,
      );
    }
    unify(type, result, name.at);
    return constructorMatcher(
      value.con as Constructor,
      args.map((arg, i) => this.check(arg, parameters[i])),
    );
  }

  /** A call as a pattern: it matches if some values of its variables make it give the subject. */
  private functional(pattern: ExprOf<'apply'>, type: Type): Matcher {
    const first = this.variables.length;
    const locals = new Map<string, Value>();
    const unnamed: Variable[] = [];
    const withUnknowns = (part: Expr): Expr => {
      const expr = part.kind === 'infix' ? resolveOperators(part.items, this.env.fixityOf) : ungrouped(part);
      if (expr !== part) return withUnknowns(expr);
      if (expr.kind === 'var' || expr.kind === 'wildcard') {
        const name = hiddenName(expr.at, String(locals.size));
        const meta = this.env.inference.newMeta();
        const core = expr.kind === 'var' ? this.bind(expr, meta) : unnamed[unnamed.push(newVariable()) - 1];
        locals.set(name.name, { name: name.name, scheme: monomorphic(meta), core });
        return name;
      }
      if (expr.kind === 'apply' && 'name' in expr.fn) return { ...expr, args: expr.args.map(withUnknowns) };
      if (expr.kind === 'list') return { ...expr, elements: expr.elements.map(withUnknowns) };
      if (expr.kind === 'negate') return { ...expr, operand: withUnknowns(expr.operand) };
      if (expr.kind === 'record' && expr.base.kind === 'con') {
        const args = inFieldOrder(expr.base, expr, this.env, true).map(
          (each) => each ?? { kind: 'wildcard', at: expr.at },
        );
        return withUnknowns({ kind: 'apply', at: expr.at, fn: expr.base, args: args as Expr[] });
      }
      if (expr.kind === 'con' || 'value' in expr || expr.kind === 'fraction') return expr;
      throw new InversionError(
        'a functional pattern can hold only variables, literals, constructors and calls',
        expr.at,
      );
    };
    const call = check(withUnknowns(pattern), type, this.env.extend(locals));
    const named = this.variables.slice(first);
    const unknowns = [...named, ...unnamed];
    const types = new Map([...locals.values()].map(({ core, scheme }) => [core, scheme.type]));
    const description = describe(
      unknowns.map((each) => types.get(each) as Type),
      pattern.at,
      this.env,
    );
    const search = [description, number(named.length), lambda(unknowns, call)];
    return (subject, body) => {
      const found = newVariable();
      const values = named.map((variable, index): LetBinding => [variable, apply({ kind: 'member', index }, [found])]);
      return match(apply(primitive('primMatch'), [...search, subject]), CONS, [found, undefined], letIn(values, body));
    };
  }
}
