import {
  apply,
  type Core,
  type LetBinding,
  lambda,
  letIn,
  newHole,
  newVariable,
  once,
  type Variable,
} from '../core.js';
import { InversionError } from '../errors.js';
import { type Binding, type Declaration, type Name, ungrouped } from '../syntax/ast.js';
import { isBinding, namesBoundBy, namesUsedBy } from '../syntax/names.js';
import { STAR, type Type } from '../types.js';
import { monomorphic, type Value } from './entities.js';
import type { Environment } from './environment.js';
import { check, checkFunction } from './expressions.js';
import { dependencyOrder } from './groups.js';
import { attempt } from './lacks.js';
import { lazyBindings, PatternChecker } from './patterns.js';
import { omittedFields } from './records.js';
import { addOnce } from './scope.js';
import { unify } from './unify.js';

interface Defined {
  readonly value: Value;
  readonly variable: Variable;
  readonly binding: Binding;
  hasSignature: boolean;
}

/** Gives each name the fixity that is declared for it. */
export function declareFixities(declarations: readonly Declaration[], values: ReadonlyMap<string, Value>): void {
  for (const declaration of declarations) {
    if (declaration.kind !== 'fixity') continue;
    for (const { name, at } of declaration.names) {
      const value = values.get(name);
      if (!value || value.fixity)
        throw new InversionError(`the fixity of ${name} ${value ? 'is given twice' : 'lacks a definition'}`, at);
      value.fixity = declaration.fixity;
      if (value.con?.infix) Object.assign(value.con, { infix: declaration.fixity });
    }
  }
}

/** The bindings of one `let`, `where` or module. */
export class BindingGroup {
  /** The variables of bang patterns, which are evaluated before the body. */
  readonly strict: Variable[] = [];
  private readonly defined = new Map<string, Defined>();
  private readonly bindings: Binding[];

  constructor(
    declarations: readonly Declaration[],
    private readonly env: Environment,
    declare: (name: Name, value: Value) => void,
  ) {
    this.bindings = declarations.filter(isBinding);
    for (const binding of this.bindings) {
      for (const name of this.namesOf(binding)) {
        const variable = newVariable(name.name);
        const value = { name: name.name, scheme: monomorphic(STAR), core: variable };
        declare(name, value);
        this.defined.set(name.name, { value, variable, binding, hasSignature: false });
      }
    }
    for (const declaration of declarations) {
      if (declaration.kind !== 'signature') continue;
      for (const { name, at } of declaration.names) {
        const defined = this.defined.get(name);
        if (!defined) throw new InversionError(`the signature of ${name} lacks a definition`, at);
        if (defined.hasSignature) throw new InversionError(`${name} has two signatures`, at);
        defined.hasSignature = true;
        this.attempt([defined], () => Object.assign(defined.value, { scheme: env.scheme(declaration.type) }));
      }
    }
  }

  /** Infers the bindings that have no signatures. The others are checked when their definitions are asked for. */
  definitions(envFor: () => Environment = (): Environment => this.env): [Variable, () => Core][] {
    const signed = (binding: Binding): Defined | undefined => {
      const defined = binding.kind === 'function' ? this.defined.get(binding.name.name) : undefined;
      return defined?.hasSignature ? defined : undefined;
    };
    const unsigned = this.bindings.filter((binding) => !signed(binding));
    const dependenciesOf = (binding: Binding): Binding[] =>
      [...namesUsedBy(binding, (record) => omittedFields(record, this.env))].flatMap((name) => {
        const found = this.defined.get(name.replace(`${this.env.module.name}.`, ''));
        return found && !signed(found.binding) ? found.binding : [];
      });
    const definitions = (unsigned.length > 1 ? dependencyOrder(unsigned, dependenciesOf) : [unsigned])
      .flatMap((group) => (group.length > 0 && this.attempt(this.membersOf(group), () => this.infer(group))) || [])
      .map(([variable, core]): [Variable, () => Core] => [variable, (): Core => core]);
    for (const binding of this.bindings) {
      const defined = signed(binding);
      if (!defined || defined.value.lack || binding.kind !== 'function') continue;
      const define = (): Core => {
        const env = envFor();
        const { scheme } = defined.value;
        return env.inference.against(scheme, (type, variables) =>
          checkFunction(binding.clauses, type, env.under(scheme, variables), binding.name.name),
        );
      };
      definitions.push([defined.variable, once(define)]);
    }
    return definitions;
  }

  private namesOf(binding: Binding): Name[] {
    return namesBoundBy(binding, (record) => omittedFields(record, this.env));
  }

  private membersOf(group: readonly Binding[]): Defined[] {
    return group.flatMap((binding) => this.namesOf(binding)).map(({ name }) => this.defined.get(name) as Defined);
  }

  /** What lacks something fails only where it is used. */
  private attempt<Result>(members: readonly Defined[], action: () => Result): Result | undefined {
    return attempt(action, (lack) => {
      for (const { value } of members) value.lack = lack;
      this.env.inference.lack ??= lack;
    });
  }

  private infer(group: readonly Binding[]): LetBinding[] {
    const { inference, module } = this.env;
    const members = this.membersOf(group);
    const unsigned = members.filter(({ hasSignature }) => !hasSignature);
    // A recursive call passes on the dictionaries, but which there are is only known at the end.
    const recursiveUses = unsigned.map(newHole);
    const isRestricted = group.some(
      (binding) =>
        binding.kind === 'pattern' ||
        (binding.clauses[0].patterns.length === 0 && !module.extensions.has('NoMonomorphismRestriction')),
    );
    const results: LetBinding[] = [];
    const { schemes, parameters } = inference.generalize(() => {
      unsigned.forEach(({ value }, i) => {
        value.scheme = monomorphic(inference.newMeta());
        value.core = recursiveUses[i];
      });
      for (const binding of group) results.push(...this.inferOne(binding));
      return unsigned.map(({ value }) => value.scheme.type);
    }, isRestricted);
    unsigned.forEach(({ value, variable }, i) => {
      recursiveUses[i].core = apply(variable, parameters);
      value.scheme = schemes[i];
      value.core = variable;
    });
    return results.map(([variable, core]) => [variable, lambda(parameters, core)]);
  }

  private inferOne(binding: Binding): LetBinding[] {
    const { env } = this;
    const isStrict = env.module.extensions.has('Strict');
    if (binding.kind === 'function') {
      const { variable, value } = this.defined.get(binding.name.name) as Defined;
      if (isStrict && binding.clauses[0].patterns.length === 0) this.strict.push(variable);
      return [[variable, checkFunction(binding.clauses, value.scheme.type, env, value.name)]];
    }
    const { pattern, clause, at } = binding;
    const type: Type = env.inference.newMeta();
    const checker = new PatternChecker(env);
    const matcher = checker.check(pattern, type);
    const whole = newVariable();
    if (isStrict ? ungrouped(pattern).kind !== 'lazy' : ungrouped(pattern).kind === 'bang') this.strict.push(whole);
    const parts = [...checker.bound.values()].map(({ name, scheme, core }): LetBinding => {
      const { value, variable } = this.defined.get(name) as Defined;
      if (value.scheme.context.length > 0)
        throw new InversionError(`${name} is bound by a pattern, so it can have no context`, at);
      unify(env.inference.instantiate(value, at).type, scheme.type, at);
      return [variable, lazyBindings(matcher, whole, [core as Variable], at)[0]];
    });
    return [[whole, check({ kind: 'function', at, clauses: [clause] }, type, env)], ...parts];
  }
}

/** Returns the environment with the bindings, and a function that puts them around a body. */
export function checkLocalBindings(
  declarations: readonly Declaration[],
  env: Environment,
): { inner: Environment; bindings: (body: Core) => Core } {
  if (declarations.length === 0) return { inner: env, bindings: (body) => body };
  const locals = new Map<string, Value>();
  const inner = env.extend(locals);
  const group = new BindingGroup(declarations, inner, (name, value) => addOnce(locals, name, value));
  declareFixities(declarations, locals);
  const bindings = group.definitions().map(([variable, define]): LetBinding => [variable, define()]);
  const forced = (body: Core): Core =>
    group.strict.reduceRight((rest: Core, value): Core => ({ kind: 'force', value, body: rest }), body);
  return { inner, bindings: (body) => letIn(bindings, forced(body)) };
}
