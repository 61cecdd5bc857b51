// Chooses how each instance is derived, and finds its context.
import { apply, type Core, lambda, newVariable, once } from '../core.js';
import { InversionError, type Position } from '../errors.js';
import type { DerivingClause, Module } from '../syntax/ast.js';
import { DeclarationParser } from '../syntax/declarations.js';
import { bound, leavesOf, parametersOf, sameType, spineOf, substitute, type Type, UNIT } from '../types.js';
import { instanceFor, MAX_INSTANCE_DEPTH, premisesOf, samePredicate, showPredicate, substituted } from './classes.js';
import { Coercion } from './coercions.js';
import {
  argumentsOf,
  type Class,
  type DataType,
  describesType,
  generic,
  type Instance,
  type InstanceHead,
  type Predicate,
  predicateOf,
  type Value,
} from './entities.js';
import { Environment } from './environment.js';
import { Inference } from './inference.js';
import { addInstance, type InstanceBody, instanceHead, methodDefinitions, writtenBody } from './instances.js';
import { attempt, lackOf, typeError } from './lacks.js';
import { type ModuleScope, variablesOf } from './scope.js';
import { TypeReader } from './signatures.js';
import { stockMethods, stockNeeds, stockObstacle } from './stock.js';

export interface Derivation {
  /** Its last argument is the data type. */
  readonly head: InstanceHead;
  readonly data: DataType;
  readonly strategy?: DerivingClause['strategy'];
  readonly at: Position;
}

interface Plan {
  readonly body: InstanceBody;
  /** The constraints that the methods use. */
  readonly needs: readonly Predicate[];
}

/** The type takes as many of its parameters as the class leaves it. */
export function derivationOf(owner: Class, data: DataType, at: Position, before: readonly Type[] = []): Derivation {
  const variables = variablesOf(data.con);
  const taken = variables.length - parametersOf(owner.sorts[before.length]).parameters.length;
  if (taken < 0) throw new InversionError(`${owner.name} cannot be derived for ${data.name}: it needs a parameter`, at);
  const kept = variables.slice(0, taken);
  return {
    head: { ...predicateOf(owner, [...before, generic(data.con, kept)]), variables: kept, context: [] },
    data,
    at,
  };
}

/** What a module asks for. A class that is lacking, such as `Generic`, is left out. */
export function derivationsIn(module: Module, scope: ModuleScope): Derivation[] {
  const attached = module.data.flatMap(({ name, parameters, deriving }) =>
    deriving.flatMap(({ class: written, strategy }): Derivation[] => {
      const partial = attempt(() => new TypeReader(scope, parameters).predicate(written, UNIT));
      if (!partial) return [];
      const data = scope.ownTypes.get(name.name) as DataType;
      return [{ ...derivationOf(partial.class, data, written.at, argumentsOf(partial).slice(0, -1)), strategy }];
    }),
  );
  const standalone = module.deriving.flatMap(({ head: written, strategy }): Derivation[] => {
    const head = instanceHead(written, scope);
    if (!head) return [];
    const { at } = written.type;
    const con = spineOf(argumentsOf(head).at(-1) ?? UNIT).head;
    if (lackOf(con)) return [];
    const data = [...scope.types.entries.values()].flat().find((each) => each.kind === 'data' && each.con === con);
    if (data?.kind !== 'data') throw new InversionError('only a data type or a newtype can derive an instance', at);
    return [{ head, data, strategy, at }];
  });
  return [...attached, ...standalone];
}

/** The types of the data type's parameters, as far as the instance gives them. */
const parametersIn = ({ head }: Derivation): Type[] => spineOf(argumentsOf(head).at(-1) as Type).args;

function stockPlan(derivation: Derivation, { base }: ModuleScope): Plan {
  const { head, data, at } = derivation;
  const owner = head.class;
  const definitions = once(() => {
    const parser = new DeclarationParser(`{${stockMethods(owner, data.con).join(';\n')}}`, `<deriving ${owner.name}>`);
    return methodDefinitions(parser.localDeclarations(), owner);
  });
  const env = (): Environment => {
    const names = new Map(data.members.flatMap((value) => (value.con ? [[`C${value.con.index}`, value]] : [])));
    for (const method of owner.members) names.set(method.name, method);
    return new Environment(new Inference(base), undefined, names);
  };
  const needs = stockNeeds(owner, data.con).map((type) => ({
    class: owner,
    type: substitute(type, parametersIn(derivation)),
  }));
  return { body: writtenBody(at, (name) => definitions().get(name), env), needs };
}

function newtypePlan(derivation: Derivation, env: () => Environment): Plan | string {
  const { head, data, at } = derivation;
  const [con] = data.con.constructors;
  if (!con?.isNewtype) return 'it is not a newtype';
  const given = parametersIn(derivation);
  let inner = con.fields[0].type;
  for (let index = variablesOf(data.con).length - 1; index >= given.length; index--) {
    const isLast = (type: Type): boolean => sameType(type, bound(index));
    if (inner.kind !== 'app' || !isLast(inner.arg) || leavesOf(inner.fn).some(isLast)) {
      return "its field's type must end in its last parameter";
    }
    inner = inner.fn;
  }
  const others = argumentsOf(head).slice(0, -1);
  const needed = predicateOf(head.class, [...others, substitute(inner, given)]);
  const coercion = new Coercion(bound(others.length), con, at);
  const define = ({ core, scheme }: Value, { variables, context }: Instance): Core => {
    const { inference } = env();
    return inference.against({ variables, context, type: needed.type }, (type) => {
      const own = scheme.context.slice(1).map(() => newVariable());
      const method = apply(core, [inference.want({ class: head.class, type }, at), ...own]);
      return lambda(own, coercion.convert(method, scheme.type, true));
    });
  };
  return { body: { at, define, env }, needs: [needed] };
}

function planFor(derivation: Derivation, scope: ModuleScope): Plan {
  const { head, data, at, strategy } = derivation;
  const owner = head.class;
  const env = (): Environment => new Environment(new Inference(scope));
  const obstacle = stockObstacle(owner, data.con);
  if (!obstacle && (strategy ?? 'stock') === 'stock') return stockPlan(derivation, scope);
  const isNewtype = data.con.constructors[0]?.isNewtype;
  const isAnyClass = !owner.isStandard && scope.extensions.has('DeriveAnyClass');
  if (strategy === 'anyclass' || (!strategy && (isAnyClass || describesType(owner)))) {
    const needs = owner.superclasses.map((each) => substituted(each, argumentsOf(head)));
    return { body: { at, define: () => undefined, env }, needs };
  }
  const plan = strategy === 'newtype' || (!strategy && isNewtype) ? newtypePlan(derivation, env) : (obstacle as string);
  if (typeof plan === 'string')
    throw new InversionError(`${owner.name} cannot be derived for ${data.name}: ${plan}`, at);
  return plan;
}

/** What a constraint comes to, in terms of the type's variables. */
function requirements(predicate: Predicate, at: Position, depth = 0): Predicate[] {
  if (instanceFor(predicate) === 'open') return [predicate];
  const premises = depth < MAX_INSTANCE_DEPTH && premisesOf(predicate);
  if (!premises) throw typeError(`deriving needs an instance ${showPredicate(predicate)}`, at, predicate.type);
  return premises.flatMap((premise) => requirements(premise, at, depth + 1));
}

export function derive(derivations: readonly Derivation[], scope: ModuleScope): Instance[] {
  const plans = derivations.map((each) => planFor(each, scope));
  const instances = derivations.map(({ head }, i) => addInstance(head, plans[i].body));
  // The types may hold each other, so their contexts grow together until none changes.
  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    instances.forEach((instance, i) => {
      const { needs, body } = plans[i];
      // A context that is written is complete.
      if (derivations[i].head.context.length > 0) return;
      for (const needed of needs.flatMap((each) => attempt(() => requirements(each, body.at)) ?? [])) {
        if (instance.context.some((known) => samePredicate(known, needed))) continue;
        if (instance.context.length > MAX_INSTANCE_DEPTH) {
          throw new InversionError(`the context of this instance of ${instance.class.name} must be written`, body.at);
        }
        instance.context = [...instance.context, needed];
        hasGrown = true;
      }
    });
  }
  return instances;
}
