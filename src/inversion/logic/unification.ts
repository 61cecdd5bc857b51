import { type Cell, Data, followed, holdsUnknown, isScalar, Unknown } from '../machine/cells.js';
import type { Action } from '../search/search.js';
import { comparison } from '../solver/algebra.js';
import { Term } from '../solver/terms.js';
import { isHidden, type Primitive } from '../types.js';
import { Narrowing, typeConstructorOf } from './narrowing.js';

export abstract class Unification extends Narrowing {
  /**
   * Makes the output equal to the target, from left to right, or fails. An unknown takes its part of the target
   * unevaluated. A target that is open holds unknowns of this search, and must have been evaluated in full.
   */
  unify(output: Cell, target: Cell, isOpen = false): void {
    const { machine } = this;
    machine.evaluate(output, (left) => {
      if (!this.owns(left)) this.unifyWithTarget(left, target, isOpen);
      else if (!isOpen || !holdsUnknown(target, left)) this.search.set<Cell | undefined>(left, target);
      else if (followed(target) !== left) machine.fail();
    });
  }

  protected owns(cell: Cell): cell is Unknown {
    return cell instanceof Unknown && cell.owner === this.search;
  }

  private unifyWithTarget(left: Cell, target: Cell, isOpen: boolean): void {
    const { search } = this;
    search.isReadingTarget = search.parent !== undefined;
    this.machine.evaluate(target, (right) => {
      search.isReadingTarget = false;
      this.unifyValues(followed(left), right, isOpen);
    });
  }

  private unifyValues(left: Cell, right: Cell, isOpen: boolean): void {
    if (left === right && !(left instanceof Term && left.sort !== 'integer')) return;
    if (left instanceof Data && right instanceof Data) {
      if (left.con !== right.con) this.machine.fail();
      else if (!isHidden(left.con)) this.forEach(left.fields, (field, i) => this.unify(field, right.fields[i], isOpen));
    } else if (this.owns(right)) {
      // The output's fields may yet fail, so they are unified too and not just taken over.
      if (left instanceof Data && !isHidden(left.con))
        this.unifyValues(left, this.instantiate(right, left.con), isOpen);
      else this.search.set<Cell | undefined>(right, left);
    } else if (isScalar(left) && isScalar(right)) {
      if (!(Number.isNaN(left) && Number.isNaN(right))) this.machine.fail();
    } else this.equate(left, right, () => this.unify(left, right, isOpen));
  }

  /** One of the two is a term, or an unknown of an outer search. */
  private equate(left: Cell, right: Cell, again: Action): void {
    const unknown = [left, right].find((cell) => cell instanceof Unknown);
    const data = [left, right].find((cell) => cell instanceof Data);
    if (unknown && (data || !typeConstructorOf(unknown).primitive)) {
      this.narrow(unknown, data?.con.family ?? typeConstructorOf(unknown), again);
    } else {
      const sort = [left, right].find((cell) => cell instanceof Term)?.sort;
      const type = unknown
        ? (typeConstructorOf(unknown).primitive as Primitive)
        : sort === 'integer'
          ? 'Integer'
          : (sort as Primitive);
      this.withTerms([left, right], [type, type], ([a, b]) => this.decide(comparison('eq', a, b), () => {}, true));
    }
  }
}
