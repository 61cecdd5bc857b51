// Instances, and the default methods that they fall back on.
import { apply, type Core, construct, failure, lambda, newGlobal, newVariable, type Variable } from '../core.js';
import { InversionError, type Position } from '../errors.js';
import type { Clause, Declaration, InstanceDeclaration } from '../syntax/ast.js';
import { addConstructor, bound, newType, STAR, showType, spineOf, substitute, type TypeConstructor } from '../types.js';
import { type Class, generic, type Instance, type Predicate, type Scheme, type Value } from './entities.js';
import type { Environment } from './environment.js';
import { checkFunction } from './expressions.js';
import { addOnce, type ModuleScope } from './scope.js';
import { TypeReader } from './signatures.js';

/** Where an instance's methods come from. Each call of `env` may give a fresh one. */
export interface InstanceBody {
  readonly at: Position;
  clausesOf(method: string): readonly Clause[] | undefined;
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

function checkMethod(name: string, scheme: Scheme, clauses: readonly Clause[], env: Environment): Core {
  return env.inference.against(scheme, (type) => checkFunction(clauses, type, env, name));
}

export function declareDefaults(owner: Class, body: readonly Declaration[], env: () => Environment): Variable[] {
  const definitions = methodDefinitions(body, owner);
  for (const { name, scheme } of owner.members) {
    const clauses = definitions.get(name);
    if (!clauses) continue;
    owner.defaults.set(
      name,
      newGlobal(name, () => checkMethod(name, scheme, clauses, env())),
    );
  }
  return [...owner.defaults.values()];
}

/** A method's scheme at the instance's type. The instance's variables and context come first. */
function specialized({ scheme }: Value, { con, variables, context }: Instance): Scheme {
  const own = scheme.variables.slice(1);
  const args = [generic(con, variables), ...own.map((_, i) => bound(variables.length + i))];
  return {
    variables: [...variables, ...own],
    context: [...context, ...scheme.context.slice(1).map((each) => ({ ...each, type: substitute(each.type, args) }))],
    type: substitute(scheme.type, args),
  };
}

export function addInstance(
  owner: Class,
  con: TypeConstructor,
  variables: readonly string[],
  context: readonly Predicate[],
  body: InstanceBody,
): Instance {
  if (owner.instances.has(con))
    throw new InversionError(`there are two instances ${owner.name} ${showType(con)}`, body.at);
  const overContext = (make: (dictionaries: Core[]) => Core): Core => {
    const parameters = instance.context.map(() => newVariable());
    return lambda(parameters, make(parameters));
  };
  const superclass = (each: Class): Core => {
    const { inference } = body.env();
    const scheme = { variables, context: instance.context, type: generic(con, variables) };
    return inference.against(scheme, (type) => inference.want({ class: each, type }, body.at));
  };
  const method = (value: Value): Core => {
    const clauses = body.clausesOf(value.name);
    if (clauses) return checkMethod(value.name, specialized(value, instance), clauses, body.env());
    const fallback = owner.defaults.get(value.name);
    if (!fallback) return failure(`the instance does not define ${value.name}`, body.at);
    return overContext((args) => apply(fallback, [{ kind: 'instance', dictionary, args }]));
  };
  const members = [
    ...owner.superclasses.map((each) => newGlobal(each.name, () => superclass(each))),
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
  const instance: Instance = { class: owner, con, variables, context, dictionary };
  owner.instances.set(con, instance);
  return instance;
}

export function declareInstance(
  declaration: InstanceDeclaration,
  scope: ModuleScope,
  env: () => Environment,
): Instance {
  const { className, type: written } = declaration.head;
  const owner = scope.class(className);
  const { variables, context, type } = new TypeReader(scope).scheme({ ...declaration, type: written }, owner.sort);
  const { head, args } = spineOf(type);
  if (head.kind !== 'con' || !args.every((arg, i) => arg.kind === 'bound' && arg.index === i)) {
    throw new InversionError('the extension FlexibleInstances is not supported', written.at);
  }
  const definitions = methodDefinitions(declaration.body, owner);
  return addInstance(owner, head, variables, context, {
    at: className.at,
    clausesOf: (name) => definitions.get(name),
    env,
  });
}
