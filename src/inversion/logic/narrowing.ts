import { InversionError } from '../errors.js';
import { type Cell, Data, Unknown } from '../machine/cells.js';
import type { Action } from '../search/search.js';
import { Term } from '../solver/terms.js';
import {
  ANY,
  type Constructor,
  isHidden,
  sameType,
  spineOf,
  substitute,
  type Type,
  type TypeConstructor,
} from '../types.js';
import { Constraints } from './constraints.js';

export function typeConstructorOf({ type }: Unknown): TypeConstructor {
  const { head } = spineOf(type);
  if (head.kind === 'con' && head !== ANY) return head;
  throw new InversionError(
    'an inverse needs the values of a type variable: add "Invertible a =>" to the signature, from Tagsmith.Inversion',
  );
}

const knownFieldTypes = new WeakMap<Type, Map<Constructor, Type[]>>();

function fieldTypes(whole: Type, con: Constructor): Type[] {
  const known = knownFieldTypes.get(whole) ?? knownFieldTypes.set(whole, new Map()).get(whole);
  let types = known?.get(con);
  if (!types) {
    const { head, args } = spineOf(whole);
    // The tail of a list gets the very same type, and so is found here too.
    types = con.fields
      .map(({ type }) => (head === ANY ? ANY : substitute(type, args)))
      .map((type) => (sameType(type, whole) ? whole : type));
    known?.set(con, types);
  }
  return types;
}

/** Unknown data: tries each constructor in turn. */
export abstract class Narrowing extends Constraints {
  /** Goes on once for each constructor, with the unknown bound to that. */
  narrow(unknown: Unknown, family: TypeConstructor, then: Action, first = 0): void {
    const { constructors } = family;
    // Narrowing would make trees that are out of order.
    if (constructors.some(isHidden))
      throw new InversionError('this Map, Set or Array cannot be searched for: build it from an unknown list');
    const bind = (): void => {
      this.instantiate(unknown, constructors[first]);
      then();
    };
    if (unknown.owner !== this.search) this.demand((retry) => this.narrow(unknown, family, retry));
    else if (constructors.length === 0) this.machine.fail();
    else if (first === constructors.length - 1) bind();
    else this.fork(bind, () => this.narrow(unknown, family, then, first + 1));
  }

  /** Binds the unknown to the constructor, with new unknowns for its fields. */
  protected instantiate(unknown: Unknown, con: Constructor): Data {
    const fields = fieldTypes(unknown.type, con).map((type) => new Unknown(this.search, type, undefined));
    const data = new Data(con, fields);
    this.search.set<Cell | undefined>(unknown, data);
    return data;
  }

  /** Goes on once for each constructor or number that the unknown's type has. */
  protected expand(unknown: Unknown, then: Action): void {
    const family = typeConstructorOf(unknown);
    if (family.primitive) this.withTerms([unknown], [family.primitive], ([term]) => this.enumerate(term, then));
    else this.narrow(unknown, family, then);
  }

  /** Does something for each cell, from left to right, before the machine goes on. */
  protected forEach(cells: readonly Cell[], action: (cell: Cell, index: number) => void): void {
    for (let i = cells.length - 1; i >= 0; i--) this.machine.afterwards(() => action(cells[i], i));
  }

  /** Evaluates the cell in full, but for its unknowns. */
  normalize(cell: Cell): void {
    this.machine.evaluate(cell, (value) => {
      if (value instanceof Data) this.forEach(value.fields, (field) => this.normalize(field));
    });
  }

  /** Like `normalize`, but settles constrained numbers, and enumerates the other unknowns unless they stay free. */
  ground(cell: Cell, staysFree: (unknown: Unknown) => boolean): void {
    this.machine.evaluate(cell, (value) => {
      if (value instanceof Data) this.forEach(value.fields, (field) => this.ground(field, staysFree));
      else if (value instanceof Term) this.enumerate(value, () => {});
      else if (value instanceof Unknown && !staysFree(value)) this.expand(value, () => this.ground(value, staysFree));
    });
  }
}
