import { primitive } from '../core.js';
import type { Position } from '../errors.js';
import type { Fixity, Name } from '../syntax/ast.js';
import { DEFAULT_FIXITY } from '../syntax/fixity.js';
import { bound } from '../types.js';
import type { Value } from './entities.js';
import type { Inference } from './inference.js';
import type { ModuleScope } from './scope.js';

/** Makes the unknowns of a query: one for each name that is not in scope, and one for each `_`. */
export type UnknownMaker = (name: string | undefined, at: Position) => Value;

/** All that an expression is checked in. */
export class Environment {
  readonly module: ModuleScope;

  constructor(
    readonly inference: Inference,
    readonly makeUnknown?: UnknownMaker,
    private readonly locals: ReadonlyMap<string, Value> = new Map(),
    private readonly parent?: Environment,
  ) {
    this.module = inference.module;
  }

  extend(locals: ReadonlyMap<string, Value>): Environment {
    return new Environment(this.inference, this.makeUnknown, locals, this);
  }

  find(name: Name): Value | undefined {
    return this.locals.get(name.name) ?? (this.parent ? this.parent.find(name) : this.module.values.find(name));
  }

  get(name: Name): Value {
    const found = this.find(name);
    if (found) return found;
    if (this.makeUnknown && name.kind === 'var' && /^[\p{Ll}_]/u.test(name.name))
      return this.makeUnknown(name.name, name.at);
    if (!this.module.isLibrary || !name.name.startsWith('prim')) return this.module.values.get(name);
    // A primitive has whatever type the library uses it at.
    return { name: name.name, scheme: { variables: ['a'], context: [], type: bound(0) }, core: primitive(name.name) };
  }

  readonly fixityOf = (operator: Name): Fixity => this.find(operator)?.fixity ?? DEFAULT_FIXITY;
}
