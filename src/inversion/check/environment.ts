import { lambda, newVariable, primitive } from '../core.js';
import type { Position } from '../errors.js';
import type { Fixity, Name, QualifiedType, TypeExpr } from '../syntax/ast.js';
import { DEFAULT_FIXITY } from '../syntax/fixity.js';
import { bound, functionType, type Type } from '../types.js';
import type { Scheme, Value } from './entities.js';
import type { Inference } from './inference.js';
import type { ModuleScope } from './scope.js';
import { newSort, TypeReader } from './signatures.js';

/** Makes the unknowns of a query: one for each name that is not in scope, and one for each `_`. */
export type UnknownMaker = (name: string | undefined, at: Position) => Value;

/** Gives the library the type of a value at run time, which is its dictionary of `Invertible`. */
function typeDescriber(module: ModuleScope): Value {
  const dictionary = newVariable();
  const context = [{ class: module.standardClass('Invertible'), type: bound(0) }];
  const scheme = { variables: ['a', 'b'], context, type: functionType([bound(0)], bound(1)) };
  return { name: 'describeType', scheme, core: lambda([dictionary, newVariable()], dictionary) };
}

/** All that an expression is checked in. */
export class Environment {
  readonly module: ModuleScope;

  constructor(
    readonly inference: Inference,
    readonly makeUnknown?: UnknownMaker,
    private readonly locals: ReadonlyMap<string, Value> = new Map(),
    private readonly parent?: Environment,
    private readonly types: Map<string, Type> = new Map(),
  ) {
    this.module = inference.module;
  }

  extend(locals: ReadonlyMap<string, Value>): Environment {
    return new Environment(this.inference, this.makeUnknown, locals, this);
  }

  /** Brings type variables into scope. */
  withTypes(names: readonly string[], types: readonly Type[]): Environment {
    if (names.length === 0) return this;
    const scoped = new Map(names.map((name, i) => [name, types[i]]));
    return new Environment(this.inference, this.makeUnknown, undefined, this, scoped);
  }

  /** The environment of the definition under a signature. */
  under({ variables, isScoped }: Scheme, types: readonly Type[]): Environment {
    return isScoped ? this.withTypes(variables, types) : this;
  }

  scheme(written: QualifiedType): Scheme {
    return new TypeReader(this.module, [], [], (name) => this.typeVariable(name)).scheme(written);
  }

  /** A type in a pattern or behind `@`. In a pattern, a new variable names whatever stands in its place. */
  type(written: TypeExpr, isPattern: boolean): Type {
    const variable = (name: string): Type | undefined => {
      if (name === '_') return this.inference.newMeta();
      if (isPattern && !this.typeVariable(name)) this.types.set(name, this.inference.newMeta());
      return this.typeVariable(name);
    };
    return new TypeReader(this.module, [], [], variable).type(written, newSort());
  }

  local(name: string): Value | undefined {
    return this.locals.get(name) ?? this.parent?.local(name);
  }

  find(name: Name): Value | undefined {
    return this.local(name.name) ?? this.module.values.find(name);
  }

  get(name: Name): Value {
    const found = this.find(name);
    if (found?.lack) throw found.lack;
    if (found) return found;
    if (this.makeUnknown && name.kind === 'var' && /^[\p{Ll}_]/u.test(name.name))
      return this.makeUnknown(name.name, name.at);
    if (this.module.isLibrary && name.name === 'describeType') return typeDescriber(this.module);
    if (!this.module.isLibrary || !name.name.startsWith('prim')) return this.module.values.get(name);
    // A primitive has whatever type the library uses it at.
    return { name: name.name, scheme: { variables: ['a'], context: [], type: bound(0) }, core: primitive(name.name) };
  }

  readonly fixityOf = (operator: Name): Fixity => {
    const found = this.find(operator);
    const lack = found ? undefined : this.module.values.lackOf(operator);
    if (lack) throw lack;
    return found?.fixity ?? DEFAULT_FIXITY;
  };

  private typeVariable(name: string): Type | undefined {
    return this.types.get(name) ?? this.parent?.typeVariable(name);
  }
}
