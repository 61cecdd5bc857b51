// The forms that ask for a search from inside a module or a query.
import { apply, type Core, construct, lambda, letIn, newVariable, number, primitive, type Variable } from '../core.js';
import { InversionError, type Position } from '../errors.js';
import { type Expr, type ExprOf, hiddenName, type Inverse, ungrouped, unqualified } from '../syntax/ast.js';
import { resolveOperators } from '../syntax/fixity.js';
import { numbersIn } from '../syntax/splices.js';
import {
  ARROW,
  applyType,
  functionType,
  leavesOf,
  listOf,
  MAX_TUPLE,
  parametersOf,
  showType,
  spineOf,
  TUPLES,
  type Type,
  type TypeConstructor,
  tupleOf,
  UNIT,
} from '../types.js';
import { monomorphic, type Value } from './entities.js';
import type { Environment } from './environment.js';
import { applyTo, check } from './expressions.js';
import { lackOf } from './lacks.js';

/** These need no splice, wherever their names are free. */
const FORMS = ['inv', 'partialInv', 'weakInv'];

/** The first of the type constructors that a value of the type can hold, at any depth, which passes the test. */
function findWithin(type: Type, test: (con: TypeConstructor) => boolean, seen = new Set<Type>()): Type | undefined {
  for (const leaf of leavesOf(type)) {
    if (leaf.kind !== 'con' || seen.has(leaf)) continue;
    if (test(leaf)) return leaf;
    seen.add(leaf);
    for (const field of leaf.constructors.flatMap(({ fields }) => fields)) {
      const found = findWithin(field.type, test, seen);
      if (found) return found;
    }
  }
  return undefined;
}

export function requireData(type: Type, what: string, at?: Position): void {
  const standIn = findWithin(type, (con) => lackOf(con) !== undefined);
  if (standIn) throw lackOf(standIn);
  if (findWithin(type, (con) => con === ARROW)) {
    throw new InversionError(
      `${what} has the type ${showType(type)}, but functions cannot be searched for or compared`,
      at,
    );
  }
}

export function requireSearchable(type: Type, what: string, env: Environment, at?: Position): void {
  requireData(type, what, at);
  // Narrowing would make fractions that are not in their lowest terms.
  const ratio = env.module.base.ownTypes.get('Ratio');
  if (findWithin(type, (con) => ratio?.kind === 'data' && con === ratio.con)) {
    throw new InversionError(`${what} has the type ${showType(type)}, but a Ratio cannot be searched for`, at);
  }
}

/** The types of some unknowns at run time, as the arguments of one type. */
export function describe(types: readonly Type[], at: Position, { inference, module }: Environment): Core {
  return inference.want({ class: module.standardClass('Invertible'), type: applyType(UNIT, types) }, at);
}

/** In a query, `var 1` is an unknown. That is how leftover ones are printed. */
export function unknownIn({ fn, args, at }: ExprOf<'apply'>, env: Environment): Value | undefined {
  if (fn.kind !== 'var' || fn.name !== 'var' || args.length > 1 || args[0]?.kind !== 'integer') return undefined;
  return env.find(fn) ? undefined : env.makeUnknown?.(`var ${args[0].value}`, at);
}

/** The inverse that a call begins with, and the arguments behind that. */
export function inverseCall(
  { fn, args, at }: ExprOf<'apply'>,
  env: Environment,
): { inverse: Inverse; args: readonly Expr[] } | undefined {
  const head = ungrouped(fn);
  if (head.kind === 'inverse') return { inverse: head, args };
  if (fn.kind !== 'var' || !FORMS.includes(fn.name) || env.find(fn)) return undefined;
  const [subject, ...rest] = args;
  const fixed = fn.name === 'partialInv' ? numbersIn(rest.shift() ?? fn) : undefined;
  return { inverse: { kind: 'inverse', at, form: fn.name, isFree: false, fn: subject, fixed }, args: rest };
}

/** One side of the equation that a search solves, or a part of one. */
interface Part {
  readonly core: Core;
  readonly type: Type;
}

class Equation {
  /** What the inverse takes, in order. */
  readonly given: (Part & { core: Variable })[] = [];
  readonly unknowns: (Part & { core: Variable })[] = [];
  private readonly numbered = new Map<string, Value>();

  constructor(private readonly env: Environment) {}

  /** Each is given if its number is listed, and otherwise unknown. */
  split(types: readonly Type[], listed: readonly Expr[], noun: string): Core[] {
    const indices = listed.map((element) => {
      if (element.kind === 'integer' && element.value >= 1 && element.value <= types.length)
        return Number(element.value) - 1;
      throw new InversionError(`expected ${noun} number from 1 to ${types.length}`, element.at);
    });
    return types.map((type, i) => this.add(indices.includes(i) ? this.given : this.unknowns, type));
  }

  add(side: Equation['given'], type: Type): Variable {
    const core = newVariable();
    side.push({ core, type });
    return core;
  }

  template(expr: Expr, type: Type): Core {
    return check(this.withUnknowns(expr), type, this.env.extend(this.numbered));
  }

  private withUnknowns(written: Expr): Expr {
    const expr = written.kind === 'infix' ? resolveOperators(written.items, this.env.fixityOf) : ungrouped(written);
    if (expr !== written) return this.withUnknowns(expr);
    if (expr.kind === 'list') return { ...expr, elements: expr.elements.map((each) => this.withUnknowns(each)) };
    if (expr.kind === 'typed') return { ...expr, operand: this.withUnknowns(expr.operand) };
    if (expr.kind === 'record') {
      return { ...expr, fields: expr.fields.map(({ label, value }) => ({ label, value: this.withUnknowns(value) })) };
    }
    if (expr.kind !== 'apply') return expr;
    const { fn, args, at } = expr;
    if (fn.kind === 'con') return { ...expr, args: args.map((each) => this.withUnknowns(each)) };
    if (fn.kind !== 'var' || unqualified(fn.name) !== 'var')
      throw new InversionError('a template cannot call a function', at);
    if (args.length > 1 || args[0].kind !== 'integer') throw new InversionError('var needs a number from 0 on', at);
    const name = hiddenName(at, `var ${args[0].value}`);
    if (!this.numbered.has(name.name)) {
      const type = this.env.inference.newMeta();
      this.numbered.set(name.name, { name: name.name, scheme: monomorphic(type), core: this.add(this.unknowns, type) });
    }
    return name;
  }
}

function argumentsOf({ templates, fixed = [], form, at }: Inverse, types: readonly Type[], equation: Equation): Core[] {
  if (!templates) return equation.split(types, fixed, 'an argument');
  if (templates.length !== types.length) throw new InversionError(`${form} needs ${types.length} templates here`, at);
  return templates.map((each, i) => equation.template(each, types[i]));
}

function targetOf({ target, components }: Inverse, type: Type, equation: Equation): Core {
  if (target) return equation.template(target, type);
  if (!components) return equation.add(equation.given, type);
  const { head, args } = spineOf(type);
  const tuple = args.length > 1 && head === TUPLES[args.length] ? TUPLES[args.length].constructors[0] : undefined;
  const parts = equation.split(tuple ? args : [type], components, 'a component');
  return tuple ? construct(tuple, parts) : parts[0];
}

export function checkInverse(inverse: Inverse, args: readonly Expr[], type: Type, env: Environment): Core {
  const { form, isFree, fn: subject, at } = inverse;
  const { inference, module } = env;
  const subjectType = inference.newMeta();
  const fn = newVariable();
  const value = check(subject, subjectType, env);
  const { parameters, result } = parametersOf(subjectType);
  if (parameters.length === 0) throw new InversionError(`${form} needs a function whose type is known`, subject.at);
  const equation = new Equation(env);
  const { given, unknowns } = equation;
  const call = apply(fn, argumentsOf(inverse, parameters, equation));
  const target = targetOf(inverse, result, equation);
  if (unknowns.length > MAX_TUPLE) throw new InversionError(`an inverse can have at most ${MAX_TUPLE} unknowns`, at);
  const types = unknowns.map((each) => each.type);
  for (const each of types) requireSearchable(each, 'an unknown argument', env, subject.at);
  requireData(result, 'the result', subject.at);

  const isOpen = inverse.target !== undefined || inverse.components !== undefined;
  const variables = unknowns.map(({ core }) => core);
  const all = apply(primitive('primInvert'), [
    describe(types, at, env),
    ...[isOpen, isFree].map((flag) => number(Number(flag))),
    lambda(variables, call),
    isOpen ? lambda(variables, target) : target,
  ]);
  const isWeak = form === 'weakInv';
  const body = isWeak ? apply(module.builtin('firstSolution').core, [all]) : all;
  const answer = isWeak ? tupleOf(types) : listOf(tupleOf(types));
  const taking = (order: typeof given) => (): Core => {
    const whole = letIn(
      [[fn, value]],
      lambda(
        order.map(({ core }) => core),
        body,
      ),
    );
    return applyTo(
      whole,
      functionType(
        order.map((each) => each.type),
        answer,
      ),
      args,
      type,
      at,
      env,
    );
  };
  // The plugin's README has the result before the given arguments, and its code behind them.
  if (form !== 'partialInv' || given.length < 2 || env.makeUnknown) return taking(given)();
  const { core, index } = inference.firstWellTyped([
    taking(given),
    taking([...given.slice(-1), ...given.slice(0, -1)]),
  ]);
  if (index > 0) module.warn('partialInv takes the result first here, since only that order is well typed', at);
  return core;
}
