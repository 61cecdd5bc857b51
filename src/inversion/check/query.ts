// Checks what the user asks for, in the scope of a module's top level.
import { apply, type Core, type LetBinding, lambda, letIn, newVariable, type Variable } from '../core.js';
import { InversionError, type Position } from '../errors.js';
import type { Expr } from '../syntax/ast.js';
import { DeclarationParser } from '../syntax/declarations.js';
import {
  functionType,
  LIST,
  leavesOf,
  listOf,
  PRIMITIVES,
  parametersOf,
  showType,
  spineOf,
  type Type,
  UNIT,
} from '../types.js';
import { holds } from './classes.js';
import { argumentsOf, monomorphic, type Value } from './entities.js';
import { Environment } from './environment.js';
import { check } from './expressions.js';
import { Inference } from './inference.js';
import { requireData, requireSearchable } from './inverses.js';
import type { ModuleScope } from './scope.js';
import { meantBy } from './spelling.js';

/** A value to print. */
export interface Output {
  /** An argument's number, an unknown's name, or `_`. */
  readonly name: string;
  readonly type: Type;
  /** Gives its text in full. Undefined if the type has no `Show` instance. */
  readonly show: Core | undefined;
}

export interface InverseGoal {
  /** Both take the unknowns. */
  readonly call: Core;
  readonly result: Core;
  readonly unknowns: readonly Output[];
  /** Whether an unknown stands in the result, and so could be asked to hold itself. */
  readonly isResultOpen: boolean;
}

interface Unknown {
  readonly name: string;
  readonly variable: Variable;
  readonly type: Type;
  readonly at: Position;
}

function parse(text: string, part: string, scope: ModuleScope): Expr {
  const parser = new DeclarationParser(text, `<${part}>`, scope.extensions);
  const expr = parser.expression();
  parser.expectEnd();
  return expr;
}

function interactive(scope: ModuleScope): Inference {
  const inference = new Inference(scope);
  inference.isInteractive = true;
  inference.defaults = [UNIT, LIST, PRIMITIVES.Integer, PRIMITIVES.Double];
  return inference;
}

function output(name: string, type: Type, at: Position, inference: Inference): Output {
  // Nothing is known of these, so any type will do.
  for (const leaf of leavesOf(type)) if (leaf.kind === 'meta') leaf.link = UNIT;
  if (!holds({ class: inference.module.standardClass('Show'), type })) return { name, type, show: undefined };
  const showing = functionType([type], listOf(PRIMITIVES.Char));
  const show = check({ kind: 'builtin', at, name: 'showInFull' }, showing, new Environment(inference));
  inference.finish();
  return { name, type, show };
}

/** For a container, the type that is searched for in its place, and the function from that to the container. */
function guessFor(container: Type, at: Position, inference: Inference): { type: Type; build: Core } | undefined {
  const { head } = spineOf(container);
  const { instances } = inference.module.standardClass('Guessable');
  if (!instances.some((each) => spineOf(argumentsOf(each)[0]).head === head)) return undefined;
  const type = inference.newMeta();
  const build = check(
    { kind: 'builtin', at, name: 'fromContents' },
    functionType([type], container),
    new Environment(inference),
  );
  return { type, build };
}

function warnOfSlip(name: string, at: Position, scope: ModuleScope): void {
  const meant = meantBy(name, [...scope.ownValues.keys(), ...scope.values.entries.keys()]);
  if (meant) scope.warn(`${name} is not in scope, so it is an unknown. Did you mean ${meant}?`, at);
}

export function checkEvaluation(text: string, scope: ModuleScope): { value: Core; output: Output } {
  const expr = parse(text, 'expression', scope);
  const inference = interactive(scope);
  const type = inference.newMeta();
  const value = check(expr, type, new Environment(inference));
  inference.finish();
  const printed = output('it', type, expr.at, inference);
  if (!printed.show && parametersOf(type).parameters.length > 0) {
    throw new InversionError(`a function of the type ${showType(type)} cannot be shown`, expr.at);
  }
  if (!printed.show) requireData(type, 'the expression', expr.at);
  return { value, output: printed };
}

export function checkInversion(
  subject: string,
  result: string,
  fixed: Readonly<Record<number, string>>,
  scope: ModuleScope,
): InverseGoal {
  const inference = interactive(scope);
  const fnExpr = parse(/^[^\p{L}\s_([\\][^\p{L}\s]*$/u.test(subject) ? `(${subject})` : subject, 'function', scope);
  const fnType = inference.newMeta();
  const fn = check(fnExpr, fnType, new Environment(inference));
  const { parameters, result: resultType } = parametersOf(fnType);
  if (parameters.length === 0) throw new InversionError(`${subject} is not a function`, fnExpr.at);
  const stray = Object.keys(fixed).find((key) => parameters[Number(key) - 1] === undefined);
  if (stray) throw new InversionError(`${subject} has no argument ${stray}: its type is ${showType(fnType)}`);

  const unknowns: Unknown[] = [];
  const named = new Map<string | undefined, Value>();
  let uses = 0;
  const add = (name: string, type: Type, at: Position): Variable =>
    unknowns[unknowns.push({ name, variable: newVariable(name), type, at }) - 1].variable;
  const env = new Environment(inference, (name, at) => {
    uses++;
    const type: Type = { kind: 'meta', link: undefined, level: 0 };
    const value = named.get(name) ?? { name: name ?? '_', scheme: monomorphic(type), core: add(name ?? '_', type, at) };
    if (name !== undefined && !named.has(name)) warnOfSlip(name, at, scope);
    if (name !== undefined) named.set(name, value);
    return value;
  });
  const template = (text: string, part: string, type: Type): Core => {
    const first = unknowns.length;
    const core = check(parse(text, part, scope), type, env);
    unknowns.push(...unknowns.splice(first).sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column));
    return core;
  };
  const containers: LetBinding[] = [];
  const args = parameters.map((type, i) => {
    const text = fixed[i + 1];
    if (text !== undefined) return template(text, `argument ${i + 1}`, type);
    const guess = guessFor(type, fnExpr.at, inference);
    const unknown = add(String(i + 1), guess?.type ?? type, fnExpr.at);
    if (!guess) return unknown;
    const container = newVariable();
    containers.push([container, apply(guess.build, [unknown])]);
    return container;
  });
  const usesBefore = uses;
  const target = template(result, 'result', resultType);
  for (const { name, type, at } of unknowns) {
    const what = /^\d/.test(name) ? `argument ${name}` : `${name} is not in scope. As an unknown it`;
    requireSearchable(type, what, env, at);
  }
  requireData(resultType, 'the result', fnExpr.at);
  inference.finish();
  const variables = unknowns.map(({ variable }) => variable);
  return {
    call: lambda(
      variables,
      letIn(
        containers,
        containers.reduceRight((body, [value]): Core => ({ kind: 'force', value, body }), apply(fn, args)),
      ),
    ),
    result: lambda(variables, target),
    unknowns: unknowns.map(({ name, type, at }) => output(name, type, at, inference)),
    isResultOpen: uses > usesBefore,
  };
}
