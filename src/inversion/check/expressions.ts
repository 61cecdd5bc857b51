import { apply, type Core, construct, failure, firstOf, guard, lambda, letIn, newVariable, number } from '../core.js';
import { InversionError, type Position } from '../errors.js';
import {
  type Clause,
  callBuiltin,
  type Expr,
  type ExprOf,
  hiddenName,
  type Statement,
  ungrouped,
} from '../syntax/ast.js';
import { unsupported } from '../syntax/extensions.js';
import { resolveOperators } from '../syntax/fixity.js';
import {
  ARROW,
  BOOL,
  CONS,
  functionType,
  LIST,
  listOf,
  NIL,
  PRIMITIVES,
  showType,
  spineOf,
  type Type,
} from '../types.js';
import { checkLocalBindings } from './bindings.js';
import { holds } from './classes.js';
import type { Value } from './entities.js';
import type { Environment } from './environment.js';
import { checkInverse, inverseCall, unknownIn } from './inverses.js';
import { PatternChecker } from './patterns.js';
import { checkRecord } from './records.js';
import { withoutComprehension, withoutDo } from './sugar.js';
import { unify } from './unify.js';

function use(
  value: Pick<Value, 'scheme' | 'core'>,
  type: Type,
  at: Position,
  env: Environment,
  chosen?: readonly Type[],
): Core {
  const instance = env.inference.instantiate(value, at, chosen);
  unify(type, instance.type, at);
  return instance.core;
}

/** Without the extension, a literal is overloaded only where it could not be a string. */
export function isOverloadedString(type: Type, { module }: Environment): boolean {
  const { head } = spineOf(type);
  if (head === LIST) return false;
  if (module.extensions.has('OverloadedStrings')) return true;
  return head.kind === 'con' && holds({ class: module.standardClass('IsString'), type });
}

/** Checks that the expression has the type, and translates it. */
export function check(expr: Expr, type: Type, env: Environment): Core {
  const { at } = expr;
  const { inference, module } = env;
  switch (expr.kind) {
    case 'var':
    case 'con':
      return use(env.get(expr), type, at, env);
    case 'builtin':
      return use(module.builtin(expr.name), type, at, env);
    case 'label':
      return use(module.values.get({ ...expr, kind: 'var' }), type, at, env);
    case 'integer':
      return apply(use(module.builtin('fromInteger'), functionType([PRIMITIVES.Integer], type), at, env), [
        number(expr.value),
      ]);
    case 'fraction': {
      const parts = [expr.digits, expr.exponent].map((value): Expr => ({ kind: 'integer', at, value }));
      return { kind: 'constant', value: check(callBuiltin(at, 'decimal', ...parts), type, env) };
    }
    case 'char':
      unify(type, PRIMITIVES.Char, at);
      return number(expr.value);
    case 'string': {
      const [string, text]: [Type, Core] = [listOf(PRIMITIVES.Char), { kind: 'string', codes: expr.value }];
      if (isOverloadedString(type, env))
        return apply(use(module.builtin('fromString'), functionType([string], type), at, env), [text]);
      unify(type, string, at);
      return text;
    }
    case 'list': {
      const element = inference.newMeta();
      unify(type, listOf(element), at);
      const elements = expr.elements.map((each) => check(each, element, env));
      return elements.reduceRight((tail, head) => construct(CONS, [head, tail]), construct(NIL));
    }
    case 'apply': {
      const unknown = unknownIn(expr, env);
      if (unknown) return use(unknown, type, at, env);
      const call = inverseCall(expr, env);
      return call ? checkInverse(call.inverse, call.args, type, env) : checkCall(expr, type, env);
    }
    case 'inverse':
      return checkInverse(expr, [], type, env);
    case 'quote':
      throw unsupported('TemplateHaskell', at);
    case 'typeArgument':
      throw new InversionError('a type argument must stand right behind a name', at);
    case 'infix':
      return check(resolveOperators(expr.items, env.fixityOf), type, env);
    case 'group':
      return check(expr.operand, type, env);
    case 'negate':
      return check(callBuiltin(at, 'negate', expr.operand), type, env);
    case 'section':
      return checkSection(expr, type, env);
    case 'function':
      return checkFunction(expr.clauses, type, env, 'a lambda');
    case 'case': {
      const subjectType = inference.newMeta();
      const subject = newVariable();
      const value = check(expr.subject, subjectType, env);
      return letIn([[subject, value]], checkClauses(expr.clauses, [subject], [subjectType], type, env, 'a case'));
    }
    case 'let': {
      const { bindings, inner } = checkLocalBindings(expr.declarations, env);
      return bindings(check(expr.body, type, inner));
    }
    case 'if':
      return firstOf([guard(check(expr.condition, BOOL, env), check(expr.yes, type, env)), check(expr.no, type, env)]);
    case 'do':
      return check(withoutDo(expr, env), type, env);
    case 'comprehension':
      return check(withoutComprehension(expr), type, env);
    case 'typed': {
      const scheme = env.scheme(expr.type);
      const core = inference.against(scheme, (own, variables) =>
        check(expr.operand, own, env.under(scheme, variables)),
      );
      return use({ scheme, core }, type, at, env);
    }
    case 'record':
      return checkRecord(expr, type, env);
    default:
      if (expr.kind === 'wildcard' && env.makeUnknown) return use(env.makeUnknown(undefined, at), type, at, env);
      throw new InversionError('this pattern stands where an expression is needed', at);
  }
}

function checkCall({ fn, args, at }: ExprOf<'apply'>, type: Type, env: Environment): Core {
  const fnType = env.inference.newMeta();
  const chosen: Type[] = [];
  for (let arg = args[0]; arg?.kind === 'typeArgument'; arg = args[chosen.length])
    chosen.push(env.type(arg.type, false));
  const name = ungrouped(fn);
  if (chosen.length === 0 || (name.kind !== 'var' && name.kind !== 'con')) {
    return applyTo(check(fn, fnType, env), fnType, args, type, at, env);
  }
  const value = env.get(name);
  const surplus = args[value.scheme.variables.length];
  if (chosen.length > value.scheme.variables.length)
    throw new InversionError(`one type argument too many for ${name.name}`, surplus.at);
  return applyTo(use(value, fnType, at, env, chosen), fnType, args.slice(chosen.length), type, at, env);
}

export function applyTo(
  fn: Core,
  fnType: Type,
  args: readonly Expr[],
  type: Type,
  at: Position,
  env: Environment,
): Core {
  let result = fnType;
  const parameters = args.map((arg) => {
    const { head } = spineOf(result);
    if (head.kind === 'con' && head !== ARROW) {
      throw new InversionError(`one argument too many for something of the type ${showType(fnType)}`, arg.at);
    }
    const [parameter, rest] = [env.inference.newMeta(), env.inference.newMeta()];
    unify(functionType([parameter], rest), result, at);
    result = rest;
    return parameter;
  });
  unify(type, result, at);
  return apply(
    fn,
    args.map((arg, i) => check(arg, parameters[i], env)),
  );
}

function checkSection({ operator, operand, missing, at }: ExprOf<'section'>, type: Type, env: Environment): Core {
  const items = operand.kind === 'infix' ? operand.items : [{ operator: undefined, minus: undefined, operand }];
  const hole = { operator, minus: undefined, operand: hiddenName(at, 'missing') };
  const row = missing === 'right' ? [...items, hole] : [hole, { ...items[0], operator }, ...items.slice(1)];
  const whole = resolveOperators(row, env.fixityOf);
  if (whole.kind !== 'apply' || whole.fn !== operator) {
    throw new InversionError(`the operand of this section of ${operator.name} needs parentheses`, at);
  }
  const [left, right] = whole.args;
  if (missing === 'left') return check(callBuiltin(at, 'flip', operator, right), type, env);
  return checkCall({ ...whole, args: [left] }, type, env);
}

export function checkFunction(clauses: readonly Clause[], type: Type, env: Environment, what: string): Core {
  const [{ patterns, at }] = clauses;
  const parameters = patterns.map(() => newVariable());
  const types = patterns.map(() => env.inference.newMeta());
  const result = env.inference.newMeta();
  unify(type, functionType(types, result), at);
  return lambda(parameters, checkClauses(clauses, parameters, types, result, env, what));
}

/** Under `Strict`, a pattern has a bang unless it has a tilde. */
function asWritten(pattern: Expr, { module }: Environment): Expr {
  if (!module.extensions.has('Strict') || (pattern.kind === 'var' && pattern.name.startsWith(' '))) return pattern;
  const inside = ungrouped(pattern);
  return inside.kind === 'lazy' ? inside.operand : { kind: 'bang', at: pattern.at, operand: pattern };
}

function checkClauses(
  clauses: readonly Clause[],
  subjects: readonly Core[],
  types: readonly Type[],
  result: Type,
  env: Environment,
  what: string,
): Core {
  const alternatives = clauses.map(({ patterns, bodies, where }) => {
    const checker = new PatternChecker(env);
    const matchers = patterns.map((pattern, i) => checker.check(asWritten(pattern, env), types[i]));
    const { bindings, inner } = checkLocalBindings(where, checker.inner);
    const guarded = bodies.map(({ guards, value }) => checkGuarded(guards, value, result, inner));
    return matchers.reduceRight((body, matcher, i) => matcher(subjects[i], body), bindings(firstOf(guarded)));
  });
  return firstOf([...alternatives, failure(`no pattern or guard of ${what} matches`, clauses[0].at)]);
}

function checkGuarded([first, ...rest]: readonly Statement[], value: Expr, type: Type, env: Environment): Core {
  if (!first) return check(value, type, env);
  if (first.kind === 'plain') return guard(check(first.value, BOOL, env), checkGuarded(rest, value, type, env));
  if (first.kind === 'let') {
    const { bindings, inner } = checkLocalBindings(first.declarations, env);
    return bindings(checkGuarded(rest, value, type, inner));
  }
  const subjectType = env.inference.newMeta();
  const subject = newVariable();
  const core = check(first.value, subjectType, env);
  const checker = new PatternChecker(env);
  const matcher = checker.check(first.pattern, subjectType);
  return letIn([[subject, core]], matcher(subject, checkGuarded(rest, value, type, checker.inner)));
}
