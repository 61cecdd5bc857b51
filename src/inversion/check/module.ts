import type { Variable } from '../core.js';
import type { Module } from '../syntax/ast.js';
import { applyType, BOOL, PRIMITIVES, TUPLES, UNIT } from '../types.js';
import { BindingGroup, declareFixities } from './bindings.js';
import { declareTypes } from './declarations.js';
import { type Derivation, derivationOf, derivationsIn, derive } from './deriving.js';
import type { Class, DataType } from './entities.js';
import { Environment } from './environment.js';
import { check } from './expressions.js';
import { Inference } from './inference.js';
import { declareDefaults, declareInstance } from './instances.js';
import { attempt } from './lacks.js';
import { builtInType, type ModuleScope, syntaxTypeOf } from './scope.js';
import { TypeReader } from './signatures.js';

/** Gives the base module the types that the machine itself knows, and returns the instances that they derive. */
function declareBuiltIns({ name: { at } }: Module, scope: ModuleScope): () => Derivation[] {
  for (const data of [BOOL, ...Object.values(PRIMITIVES)].map(builtInType)) {
    scope.declareType({ kind: 'con', at, name: data.name }, data);
    for (const member of data.members) scope.declareValue({ kind: 'con', at, name: member.name }, member);
  }
  const types = [scope.ownTypes.get(BOOL.name) as DataType, ...[...new Set(TUPLES)].map(syntaxTypeOf)];
  return () =>
    types.flatMap((data) =>
      ['Eq', 'Ord', 'Show', 'Read', 'Bounded', ...(data.con === BOOL || data.con === UNIT ? ['Enum'] : [])].map(
        (name) => derivationOf(scope.standardClass(name), data, at),
      ),
    );
}

/** Nothing else may say what `main = return ()` is. */
function checkMain({ name: { name, at } }: Module, env: Environment): void {
  if (name !== 'Main' || !env.module.ownValues.has('main')) return;
  const io = env.module.base.ownTypes.get('IO') as DataType;
  check({ kind: 'var', at, name: 'Main.main' }, applyType(io.con, [env.inference.newMeta()]), env);
}

/** Checks a module whose imports are in its scope, and adds its own names to that. */
export function checkModule(module: Module, scope: ModuleScope): void {
  const builtInDerivations = scope.base === scope ? declareBuiltIns(module, scope) : undefined;
  declareTypes(module, scope);
  const top = new Environment(new Inference(scope));
  const env = (): Environment => (scope.isLibrary ? new Environment(new Inference(scope)) : top);
  if (module.defaults) top.inference.defaults = module.defaults.map((type) => new TypeReader(scope).type(type));

  const group = new BindingGroup(module.declarations, top, (name, value) => scope.declareValue(name, value));
  declareFixities([...module.declarations, ...module.classes.flatMap(({ body }) => body)], scope.ownValues);
  const globals: Variable[] = module.classes.flatMap(({ name, body }) =>
    declareDefaults(scope.ownTypes.get(name.name) as Class, body, env),
  );
  for (const declaration of module.instances) {
    globals.push(...(declareInstance(declaration, scope, env)?.dictionary.members ?? []));
  }
  for (const instance of derive([...(builtInDerivations?.() ?? []), ...derivationsIn(module, scope)], scope)) {
    globals.push(...instance.dictionary.members.slice(0, instance.class.superclasses.length));
  }
  for (const [variable, define] of group.definitions(env)) {
    variable.define = define;
    globals.push(variable);
  }
  const checks = scope.isLibrary ? [] : globals.flatMap(({ define }) => define ?? []);
  for (const each of [...checks, () => checkMain(module, top)]) {
    attempt<unknown>(each, (lack) => Object.assign(top.inference, { lack }));
  }
  top.inference.finish();
}
