import { type Builtin, type Cell, Data, EMPTY, followed, NOTHING, Unknown } from '../machine/cells.js';
import { application, Machine, suspension } from '../machine/machine.js';
import { BreadthFirst } from '../search/frontiers.js';
import { type Caller, Search } from '../search/search.js';
import type { Request } from '../search/stops.js';
import { itemsOf, Term } from '../solver/terms.js';
import { CONS, TUPLES, type Type, UNIT } from '../types.js';
import { newLeftover } from './leftovers.js';
import { Unification } from './unification.js';

const LEFTOVER = 'a variable of a functional pattern is used, but the match did not determine it';

/** A search for the values of some unknowns at which a function gives the target. */
export interface Equation {
  readonly types: readonly Type[];
  readonly fn: Cell;
  readonly target: Cell;
  /** Whether the target too is a function of the unknowns. */
  readonly isOpen?: boolean;
  /** Whether the unknowns that are left over stay open. */
  readonly isFree?: boolean;
}

export type Primitive = Builtin<Logic>;

/** All that evaluation does with unknowns. Here are the searches that run inside a branch of another. */
export class Logic extends Unification {
  readonly machine: Machine<Request>;

  constructor(search: Search) {
    super();
    this.machine = new Machine(search, this);
  }

  unknownsOf(types: readonly Type[]): Unknown[] {
    return types.map((type) => new Unknown(this.search, type, undefined));
  }

  /** Gives a list with the first `count` unknowns of the first solution, or the empty list. */
  matchPattern(equation: Equation, count: number): void {
    const search = this.newSearch(equation, count, (unknowns) => {
      this.machine.afterwards(() => {
        this.machine.value = new Data(UNIT.constructors[0], this.exported(unknowns, equation));
      });
      this.forEach([...itemsOf(this.search.symbols.value)].reverse(), (symbol) =>
        this.enumerate(symbol as Term, () => {}),
      );
    });
    this.enter(search, {
      receive: (solution) => {
        this.machine.value = solution === undefined ? EMPTY : new Data(CONS, [solution, EMPTY]);
      },
      retry: () => this.matchPattern(equation, count),
    });
  }

  /** Gives the lazy list of the solutions from `index` on. It goes on with `paused`, if that has found just so many. */
  invert(equation: Equation, index = 0, paused?: Search): void {
    const search =
      paused?.found === index && !paused.parent
        ? paused
        : this.newSearch(equation, equation.types.length, (unknowns) => {
            this.machine.afterwards(() => {
              const values = this.exported(unknowns, equation);
              this.machine.value =
                values.length === 1
                  ? values[0]
                  : values.length === 0
                    ? NOTHING
                    : new Data(TUPLES[values.length].constructors[0], values);
            });
            this.forEach(unknowns, (unknown) => this.groundOwn(unknown, equation));
          });
    const caller: Caller = {
      receive: (solution) => {
        if (solution === undefined) this.machine.value = EMPTY;
        else if (search.found <= index) this.enter(search, caller);
        else
          this.machine.value = new Data(CONS, [solution, suspension(() => this.invert(equation, index + 1, search))]);
      },
      retry: () => this.invert(equation, index),
    };
    this.enter(search, caller);
  }

  private enter(search: Search, caller: Caller): void {
    this.machine.stop = { kind: 'search', search, caller };
  }

  /** An inner search is always breadth-first, so that a program's meaning does not depend on the strategy. */
  private newSearch(
    { types, fn, target, isOpen }: Equation,
    kept: number,
    finish: (unknowns: Unknown[]) => void,
  ): Search {
    return new Search(new BreadthFirst(), () => {
      const unknowns = this.unknownsOf(types);
      this.machine.afterwards(finish.bind(undefined, unknowns.slice(0, kept)));
      const wanted = isOpen ? application(target, unknowns) : target;
      this.machine.afterwards(() => this.unify(application(fn, unknowns), wanted, isOpen));
      if (isOpen) this.normalize(wanted);
    });
  }

  /**
   * What the cell stands for, if something of this search can be in it. A target that is not open holds nothing of
   * it, and may not have been evaluated.
   */
  private ownPart(cell: Cell, { isOpen }: Equation): Cell | undefined {
    if (isOpen) return followed(cell);
    return this.owns(cell) ? (cell.value ?? cell) : undefined;
  }

  /** Like `ground`, but leaves the parts of the target as they are. */
  private groundOwn(cell: Cell, equation: Equation): void {
    const value = this.ownPart(cell, equation);
    if (value === undefined) return;
    if (value instanceof Data) this.forEach(value.fields, (field) => this.groundOwn(field, equation));
    else if (this.isOwnTerm(value)) this.enumerate(value, () => {});
    else if (this.owns(value) && !equation.isFree) this.expand(value, () => this.groundOwn(value, equation));
  }

  private isOwnTerm(cell: Cell): cell is Term {
    return cell instanceof Term && cell.symbols.some(({ owner }) => owner === this.search);
  }

  /** Copies of the cells in which nothing of this search is left. */
  private exported(cells: readonly Cell[], equation: Equation): Cell[] {
    const copies = [...cells];
    const pending = [copies];
    const leftovers = new Map<Unknown, Cell>();
    for (let fields = pending.pop(); fields; fields = pending.pop()) {
      for (const [i, cell] of fields.entries()) {
        const value = this.ownPart(cell, equation);
        if (value === undefined) continue;
        if (value instanceof Data) fields[i] = new Data(value.con, pending[pending.push([...value.fields]) - 1]);
        else if (this.isOwnTerm(value)) fields[i] = this.known(value) as Cell;
        else if (!this.owns(value)) fields[i] = value;
        else {
          const leftover = equation.isFree
            ? newLeftover(value.type)
            : suspension(({ machine }: Logic) => machine.fail(LEFTOVER));
          fields[i] = leftovers.get(value) ?? leftover;
          leftovers.set(value, fields[i]);
        }
      }
    }
    return copies;
  }
}
