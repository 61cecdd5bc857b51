import { type Cell, isScalar, type Scalar, Unknown } from '../machine/cells.js';
import type { Machine } from '../machine/machine.js';
import { ALL, isEmpty, isPoint, meet, type Range, range, widthOf } from '../numbers/ranges.js';
import { WIDTHS } from '../numbers/widths.js';
import type { Action, Search } from '../search/search.js';
import type { Request } from '../search/stops.js';
import { constantTerm, outcomeOf, type Restriction, type Test, valueOfTerm } from '../solver/algebra.js';
import { Domains } from '../solver/domains.js';
import { findModel, satisfies } from '../solver/models.js';
import { firstChoice, type Model, type Problem, problemAround, type Verdict } from '../solver/problems.js';
import { allOrdinals } from '../solver/reals.js';
import { scriptFor, verdictIn } from '../solver/smt.js';
import { type Facts, NO_FACTS, type Sort, Term } from '../solver/terms.js';
import type { Reply } from '../solver/z3.js';
import type { Primitive } from '../types.js';
import { CHARACTERS } from '../unicode.js';
import { FREE_IN_USE } from './leftovers.js';

/** The effort for a check that only prunes, and for one that an answer depends on: terms visited, and Z3's time. */
const PRUNING = { work: 20_000, workPerConstraint: 100, milliseconds: 2000 };
const ANSWERING = { work: 1_000_000, workPerConstraint: 1000, milliseconds: 10_000 };
const BEFORE_Z3 = { ...ANSWERING, work: 150_000 };
/** Splitting is likely to settle ranges up to this wide, so they can wait for that, unless the doubts pile up. */
const NARROW = 2n ** 32n;
const MAX_DOUBTS = 16;

const isNarrow = ({ symbols }: Problem): boolean => symbols.every(({ value }) => widthOf(value.range) <= NARROW);
const workFor = ({ constraints }: Problem, effort: typeof PRUNING): number =>
  effort.work + effort.workPerConstraint * constraints.length;

const sortOf = (type: Primitive): Sort => (type === 'Float' || type === 'Double' ? type : 'integer');

function rangeOf(type: Primitive): Range {
  if (type === 'Float' || type === 'Double') return allOrdinals(type);
  return type === 'Integer' ? ALL : type === 'Char' ? CHARACTERS : WIDTHS[type].range;
}

/** Unknown numbers and characters: what a branch assumes about them, and their values in the end. */
export abstract class Constraints {
  abstract readonly machine: Machine<Request>;

  protected get search(): Search {
    return this.machine.world as Search;
  }

  fork(first: Action, second: Action): void {
    this.machine.stop = { kind: 'fork', first, second };
  }

  /** Has the outer search do something, and then begin this one again. */
  protected demand(settle: (retry: Action) => void): void {
    // With no search around this one, the unknown belongs to none.
    if (this.search.parent) this.machine.stop = { kind: 'demand', settle };
    else this.machine.fail(FREE_IN_USE);
  }

  /** The value of an evaluated cell, if the branch has settled it. */
  known(cell: Cell): Scalar | undefined {
    if (!(cell instanceof Term)) return isScalar(cell) ? cell : undefined;
    for (const { owner } of cell.symbols) this.machine.touch(owner as Search);
    return valueOfTerm(cell);
  }

  /** Goes on with the evaluated cells as terms. An unknown among them becomes a symbol. */
  withTerms(cells: readonly Cell[], types: readonly Primitive[], then: (terms: Term[]) => void): void {
    const terms: Term[] = [];
    for (const [i, cell] of cells.entries()) {
      if (cell instanceof Unknown && cell.value === undefined) {
        if (cell.owner !== this.search) {
          this.demand((retry) => this.withTerms([cell], [types[i]], retry));
          return;
        }
        const symbol = Term.symbol(this.search, sortOf(types[i]), rangeOf(types[i]));
        this.search.set<Cell | undefined>(cell, symbol);
        this.search.set(this.search.symbols, { head: symbol, tail: this.search.symbols.value });
      }
      const actual = cell instanceof Unknown ? (cell.value as Cell) : cell;
      const value = this.known(actual);
      terms.push(value === undefined ? (actual as Term) : constantTerm(value, sortOf(types[i])));
    }
    then(terms);
  }

  /** Goes on with the outcome, in one branch for each if both are possible. With `onlyIfTrue` the other one fails. */
  decide(test: Test | boolean, then: (outcome: boolean) => void, onlyIfTrue = false): void {
    const outcome = typeof test === 'boolean' ? test : outcomeOf(test);
    if (outcome !== undefined) {
      if (outcome || !onlyIfTrue) then(outcome);
      else this.machine.fail();
      return;
    }
    const { term, yes, no } = test as Test;
    const open = term.open();
    const foreign = open.filter(({ owner }) => owner !== this.search);
    const assuming = (restriction: Restriction, result: boolean) => (): void => {
      if (this.assume(term, restriction)) this.prune(term, () => then(result));
    };
    if (foreign.length === open.length) this.demand((retry) => this.decide(test, retry));
    else if (foreign.length > 0) this.enumerate(foreign[0], () => this.decide(test, then, onlyIfTrue));
    else if (onlyIfTrue) assuming(yes, true)();
    else this.fork(assuming(yes, true), assuming(no, false));
  }

  /** Goes on once for each value of the term's symbols. */
  enumerate(term: Term, then: Action): void {
    const [symbol] = term.open();
    if (!symbol) then();
    else if (symbol.owner !== this.search) this.demand((retry) => this.enumerate(symbol, retry));
    else {
      const problem = problemAround(symbol);
      const withVerdict = (verdict: Verdict, reply?: Reply): void => {
        if (verdict === 'undecided') this.giveUp(reply);
        else if (this.accept(verdict)) this.branchAt(symbol, () => this.enumerate(term, then));
      };
      const verdict = findModel(problem, workFor(problem, isNarrow(problem) ? ANSWERING : BEFORE_Z3));
      if (verdict === 'undecided') this.ask(problem, ANSWERING.milliseconds, withVerdict);
      else withVerdict(verdict);
    }
  }

  /** One branch for the symbol's value in the last model, one for the values above it, and one for those below. */
  private branchAt(symbol: Term, then: Action): void {
    const whole = symbol.value.range;
    const value = firstChoice(symbol, whole);
    const actions = [range(value), range(value + 1n, whole.hi), range(whole.lo, value - 1n)]
      .filter((part) => !isEmpty(part))
      .map(
        (part): Action =>
          (): void =>
            void (this.assume(symbol, part) && then()),
      );
    actions.reduceRight((second, first) => (): void => this.fork(first, second))();
  }

  /** Fails the branch and returns false if propagation finds a contradiction. */
  private assume(term: Term, restriction: Restriction): boolean {
    const old = term.value;
    if (old === NO_FACTS) {
      for (const symbol of term.open()) this.learn(symbol, { watchers: { head: term, tail: symbol.value.watchers } });
    }
    this.learn(
      term,
      typeof restriction === 'bigint'
        ? { holes: { head: restriction, tail: old.holes } }
        : { range: meet(old.range, restriction) },
    );
    const domains = new Domains();
    const isConsistent = domains.propagate([term]) && domains.holdsWhereFixed();
    if (!isConsistent) this.machine.fail();
    else for (const [symbol, narrowed] of domains.narrowed) this.learn(symbol, { range: narrowed });
    return isConsistent;
  }

  /** Goes on unless the constraints around the term can be shown to have no solution. */
  private prune(term: Term, then: Action): void {
    const { search } = this;
    const problem = problemAround(term);
    const doubts = search.doubts.value;
    if (problem.constraints.length === 0) {
      then();
      return;
    }
    const withVerdict = (verdict: Verdict): void => {
      search.set(search.doubts, verdict === 'undecided' ? doubts + 1 : 0);
      if (verdict === 'undecided' || this.accept(verdict)) then();
    };
    // Checks that came to nothing are made ever more rarely.
    if ((doubts & (doubts - 1)) !== 0) {
      withVerdict('undecided');
      return;
    }
    const verdict = findModel(problem, workFor(problem, PRUNING));
    const canWait = doubts < MAX_DOUBTS && isNarrow(problem);
    if (verdict === 'undecided' && !canWait) this.ask(problem, PRUNING.milliseconds, withVerdict);
    else withVerdict(verdict);
  }

  /** Notes a model, or else fails the branch and returns false. */
  private accept(verdict: Model | 'unsatisfiable'): boolean {
    if (verdict === 'unsatisfiable') this.machine.fail();
    else
      for (const [symbol, hint] of verdict)
        if (symbol.value.hint !== hint && !isPoint(symbol.value.range)) this.learn(symbol, { hint });
    return verdict !== 'unsatisfiable';
  }

  private ask(problem: Problem, milliseconds: number, then: (verdict: Verdict, reply: Reply) => void): void {
    const resume = (reply: Reply): void => {
      const verdict = verdictIn(reply, problem);
      then(typeof verdict === 'string' || satisfies(verdict, problem) ? verdict : 'undecided', reply);
    };
    this.machine.stop = { kind: 'ask', question: { script: scriptFor(problem), milliseconds }, resume };
  }

  private giveUp(reply: Reply | undefined): void {
    const cause =
      reply === 'absent'
        ? 'it needs the optional package z3-solver'
        : `Z3 gave up on it within ${ANSWERING.milliseconds / 1000} s`;
    this.machine.stop = { kind: 'undecided', reason: `a constraint is undecided, so answers may be missing: ${cause}` };
  }

  private learn(term: Term, facts: Partial<Facts>): void {
    this.search.set(term, { ...term.value, ...facts });
  }
}
