// Instances, and the default methods that they fall back on.
import { apply, type Core, construct, failure, lambda, newGlobal, newVariable, type Variable } from '../core.js';
import { InversionError, type Position } from '../errors.js';
import { type Clause, clauseOf, type Declaration, type InstanceDeclaration } from '../syntax/ast.js';
import { addConstructor, bound, newType, STAR, substitute } from '../types.js';
import { covers, showPredicate, substituted } from './classes.js';
import { argumentsOf, type Class, type Instance, type InstanceHead, type Scheme, type Value } from './entities.js';
import type { Environment } from './environment.js';
import { checkFunction } from './expressions.js';
import { attempt } from './lacks.js';
import { addOnce, type ModuleScope } from './scope.js';
import { TypeReader } from './signatures.js';

/** Where an instance's methods come from. Each call of `env` may give a fresh one. */
export interface InstanceBody {
  readonly at: Position;
  /** Undefined if the method is left to its default. */
  define(method: Value, instance: Instance): Core | undefined;
  env(): Environment;
}

export function methodDefinitions(body: readonly Declaration[], owner: Class): Map<string, readonly Clause[]> {
  const definitions = new Map<string, readonly Clause[]>();
  for (const declaration of body) {
    if (declaration.kind === 'pattern')
      throw new InversionError('a method cannot be bound by a pattern', declaration.at);
    if (declaration.kind !== 'function') continue;
    const { name, clauses } = declaration;
    if (!owner.members.some((method) => method.name === name.name)) {
      throw new InversionError(`${name.name} is not a method of ${owner.name}`, name.at);
    }
    addOnce(definitions, name, clauses);
  }
  return definitions;
}

/** The first `shared` variables of the scheme are those of the class or the instance. */
function checkMethod(name: string, scheme: Scheme, shared: number, clauses: readonly Clause[], env: Environment): Core {
  const names = env.module.extensions.has('ScopedTypeVariables') ? scheme.variables.slice(0, shared) : [];
  return env.inference.against(scheme, (type, rigids) =>
    checkFunction(clauses, type, env.withTypes(names, rigids), name),
  );
}

export function declareDefaults(owner: Class, body: readonly Declaration[], env: () => Environment): Variable[] {
  const definitions = methodDefinitions(body, owner);
  for (const { name, scheme, lack } of owner.members) {
    const clauses = definitions.get(name);
    if (!clauses || lack) continue;
    owner.defaults.set(
      name,
      newGlobal(name, () => checkMethod(name, scheme, owner.sorts.length, clauses, env())),
    );
  }
  return [...owner.defaults.values()];
}

/** A method's scheme at the instance's types. The instance's variables and context come first. */
function specialized({ scheme }: Value, instance: Instance): Scheme {
  const { variables, context } = instance;
  const own = scheme.variables.slice(instance.class.sorts.length);
  const args = [...argumentsOf(instance), ...own.map((_, i) => bound(variables.length + i))];
  return {
    variables: [...variables, ...own],
    context: [...context, ...scheme.context.slice(1).map((each) => substituted(each, args))],
    type: substitute(scheme.type, args),
  };
}

/** The body of an instance whose methods are written as equations. */
export function writtenBody(
  at: Position,
  clausesOf: (method: string) => readonly Clause[] | undefined,
  env: () => Environment,
): InstanceBody {
  const define = (method: Value, instance: Instance): Core | undefined => {
    const clauses = clausesOf(method.name);
    return (
      clauses && checkMethod(method.name, specialized(method, instance), instance.variables.length, clauses, env())
    );
  };
  return { at, define, env };
}

export function addInstance(head: InstanceHead, body: InstanceBody): Instance {
  const { class: owner, variables } = head;
  const isSame = (other: Instance): boolean => covers(other, head) && covers(head, other);
  if (owner.instances.some(isSame)) throw new InversionError(`there are two instances ${showPredicate(head)}`, body.at);
  const overContext = (make: (dictionaries: Core[]) => Core): Core => {
    const parameters = instance.context.map(() => newVariable());
    return lambda(parameters, make(parameters));
  };
  const superclass = (index: number): Core => {
    const { inference } = body.env();
    const needed = substituted(owner.superclasses[index], argumentsOf(head));
    const scheme = { variables, context: instance.context, type: needed.type };
    return inference.against(scheme, (own) => inference.want({ class: needed.class, type: own }, body.at));
  };
  const method = (value: Value): Core => {
    if (value.lack) throw value.lack;
    const own = body.define(value, instance);
    if (own) return own;
    const fallback = owner.defaults.get(value.name);
    if (!fallback) return failure(`the instance does not define ${value.name}`, body.at);
    return overContext((args) => apply(fallback, [{ kind: 'instance', dictionary, args }]));
  };
  const members = [
    ...owner.superclasses.map((each, i) => newGlobal(each.class.name, () => superclass(i))),
    ...owner.members.map((value) => newGlobal(value.name, () => method(value))),
  ];
  const whole = newGlobal(owner.name, () => {
    const shape = addConstructor(
      newType(owner.name, STAR),
      owner.name,
      members.map(() => ({ type: STAR })),
    );
    return overContext((args) =>
      construct(
        shape,
        members.map((member) => apply(member, args)),
      ),
    );
  });
  const dictionary = { whole, members };
  const instance: Instance = { ...head, dictionary };
  owner.instances.push(instance);
  return instance;
}

/** Undefined if its class, or one in its context, is lacking. */
export function instanceHead(written: InstanceDeclaration['head'], scope: ModuleScope): InstanceHead | undefined {
  const reader = new TypeReader(scope);
  return attempt(
    () => {
      const context = reader.context(written);
      return { ...reader.predicate(written.type), variables: reader.variables, context };
    },
    (lack) => attempt(() => Object.assign(reader.predicate(written.type).class, { lack })),
  );
}

export function declareInstance(
  { head: written, body }: InstanceDeclaration,
  scope: ModuleScope,
  env: () => Environment,
): Instance | undefined {
  const head = instanceHead(written, scope);
  if (!head) return undefined;
  const definitions = methodDefinitions(body, head.class);
  // A method's own signature adds nothing, unless it brings variables into scope.
  for (const declaration of body) {
    if (declaration.kind !== 'signature' || !declaration.type.quantified) continue;
    for (const { name, at } of declaration.names) {
      const clauses = definitions.get(name);
      if (!clauses) continue;
      definitions.set(name, [
        clauseOf([], { kind: 'typed', at, type: declaration.type, operand: { kind: 'function', at, clauses } }),
      ]);
    }
  }
  return addInstance(
    head,
    writtenBody(written.type.at, (name) => definitions.get(name), env),
  );
}
