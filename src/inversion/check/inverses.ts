// The forms that ask for a search from inside a module or a query. They are there wherever their names are free.
import { apply, type Core, lambda, letIn, newVariable, primitive } from '../core.js';
import { InversionError, type Position } from '../errors.js';
import { type Expr, type ExprOf, ungrouped } from '../syntax/ast.js';
import {
  ARROW,
  applyType,
  functionType,
  leavesOf,
  listOf,
  MAX_TUPLE,
  parametersOf,
  showType,
  type Type,
  type TypeConstructor,
  tupleOf,
  UNIT,
} from '../types.js';
import type { Value } from './entities.js';
import type { Environment } from './environment.js';
import { applyTo, check } from './expressions.js';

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

function fixedIndices(list: Expr | undefined, arity: number, at: Position): number[] {
  const literal = list && ungrouped(list);
  if (literal?.kind !== 'list')
    throw new InversionError('partialInv needs a literal list of argument numbers', list?.at ?? at);
  return literal.elements.map((element) => {
    if (element.kind === 'integer' && element.value >= 1 && element.value <= arity) return Number(element.value) - 1;
    throw new InversionError(`expected an argument number from 1 to ${arity}`, element.at);
  });
}

/** Undefined if the call is an ordinary one. */
export function checkInverse({ fn: form, args, at }: ExprOf<'apply'>, type: Type, env: Environment): Core | undefined {
  if (form.kind !== 'var' || !FORMS.includes(form.name) || env.find(form)) return undefined;
  const { inference, module } = env;
  const [subject, ...rest] = args;
  const subjectType = inference.newMeta();
  const fn = newVariable();
  const value = check(subject, subjectType, env);
  const { parameters, result } = parametersOf(subjectType);
  if (parameters.length === 0)
    throw new InversionError(`${form.name} needs a function whose type is known`, subject.at);
  const fixed = form.name === 'partialInv' ? fixedIndices(rest.shift(), parameters.length, at) : [];
  const split = <Item>(items: Item[]): Item[][] =>
    [true, false].map((side) => items.filter((_, i) => fixed.includes(i) === side));
  const variables = parameters.map(() => newVariable());
  const [[givenTypes, unknownTypes], [given, unknowns]] = [split(parameters), split(variables)];
  if (unknowns.length > MAX_TUPLE) throw new InversionError(`an inverse can have at most ${MAX_TUPLE} unknowns`, at);
  for (const each of unknownTypes) requireSearchable(each, 'an unknown argument', env, subject.at);
  requireData(result, 'the result', subject.at);

  const answer = tupleOf(unknownTypes);
  const target = newVariable();
  const all = apply(primitive('primInvert'), [
    describe(unknownTypes, at, env),
    lambda(unknowns, apply(fn, variables)),
    target,
  ]);
  const isWeak = form.name === 'weakInv';
  const body = isWeak ? apply(module.builtin('firstSolution').core, [all]) : all;
  const inverseType = functionType([...givenTypes, result], isWeak ? answer : listOf(answer));
  return applyTo(letIn([[fn, value]], lambda([...given, target], body)), inverseType, rest, type, at, env);
}
