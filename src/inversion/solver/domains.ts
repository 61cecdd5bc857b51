import {
  ALL,
  add,
  type Bound,
  cofactor,
  congruent,
  covers,
  gcd,
  hull,
  isEmpty,
  isPoint,
  max,
  meet,
  multiply,
  NONE,
  negate,
  plus,
  quotient,
  type Range,
  type Rounding,
  range,
  remainder,
  scale,
  squareRoot,
} from '../numbers/ranges.js';
import { type Width, wrapShift } from '../numbers/widths.js';
import type { Table } from '../unicode.js';
import { bitwiseRange, operandRange } from './known-bits.js';
import { type RealRange, realOfRatio, realResult, realsOf, realTruth } from './reals.js';
import { type Facts, itemsOf, type Term } from './terms.js';

/** Constraints such as x < y and y < x narrow each other by one at a time, so each is heard only so often. */
const MAX_REVISIONS = 24;
const NATURAL = range(0n, ALL.hi);

const FAR = 2n ** 4096n;

/** Constraints such as x * x < x can push an endless range outward for ever, squaring its end each time. */
const isRunaway = ({ lo, hi }: Range): boolean => (hi === ALL.hi && lo > FAR) || (lo === ALL.lo && hi < -FAR);

const roundingOf = ({ op }: Term): Rounding => (op === 'div' || op === 'mod' ? 'down' : 'inward');

export function isHole({ holes }: Facts, value: Bound): boolean {
  for (let rest = holes; rest; rest = rest.tail) if (rest.head === value) return true;
  return false;
}

function within(facts: Facts, given: Range): Range {
  const both = meet(facts.range, given);
  if (!facts.holes) return both;
  let { lo, hi } = both;
  while (lo <= hi && isHole(facts, lo)) lo = plus(lo, 1n);
  while (lo <= hi && isHole(facts, hi)) hi = plus(hi, -1n);
  return range(lo, hi);
}

/** The ranges of symbols, narrowed by propagation beyond what the branch has recorded. */
export class Domains {
  readonly narrowed: Map<Term, Range>;
  /** What each term's arguments allow, whatever its own facts. */
  private readonly allowed = new Map<Term, Range>();
  private readonly reals = new Map<Term, RealRange>();
  private readonly visited = new Set<Term>();
  private readonly queue = new Set<Term>();

  /** Each term that is visited takes one from the budget. */
  constructor(
    readonly budget: { work: number } = { work: 0 },
    from?: Domains,
  ) {
    this.narrowed = new Map(from?.narrowed);
  }

  rangeOf(term: Term): Range {
    if (term.op === 'symbol') return this.narrowed.get(term) ?? term.value.range;
    return within(term.value, this.allowedFor(term));
  }

  allowedFor(term: Term): Range {
    let allowed = this.allowed.get(term);
    if (!allowed) {
      allowed = this.forward(term);
      this.allowed.set(term, allowed);
    }
    return allowed;
  }

  realsOf(term: Term): RealRange {
    let reals = this.reals.get(term);
    if (!reals) {
      reals = this.forwardReal(term);
      this.reals.set(term, reals);
    }
    return reals;
  }

  /** Returns false if nothing is left. */
  narrow(symbol: Term, given: Range): boolean {
    const old = this.rangeOf(symbol);
    return covers(given, old) || isRunaway(meet(old, given)) || this.restrict(symbol, meet(old, given));
  }

  private restrict(symbol: Term, given: Range): boolean {
    const narrower = within(symbol.value, given);
    this.narrowed.set(symbol, narrower);
    for (const watcher of itemsOf(symbol.value.watchers)) this.queue.add(watcher);
    return !isEmpty(narrower);
  }

  /** Draws the consequences of a change in the facts of these terms. Returns false if they contradict each other. */
  propagate(changed: Iterable<Term> = []): boolean {
    const { queue } = this;
    for (const term of changed) {
      if (term.op !== 'symbol') queue.add(term);
      else if (!this.restrict(term, term.value.range)) return false;
    }
    const revisions = new Map<Term, number>();
    for (const constraint of queue) {
      queue.delete(constraint);
      const count = (revisions.get(constraint) ?? 0) + 1;
      revisions.set(constraint, count);
      this.forget();
      if (count <= MAX_REVISIONS && !this.backward(constraint, ALL)) return false;
    }
    this.forget();
    return true;
  }

  /** Checks the constraints with no open symbol left. Propagation may have passed them over, and nothing else looks. */
  holdsWhereFixed(): boolean {
    const isFixed = (symbol: Term): boolean => isPoint(this.rangeOf(symbol));
    const watchers = [...this.narrowed.keys()].filter(isFixed).flatMap(({ value }) => [...itemsOf(value.watchers)]);
    return watchers.every((watcher) => !watcher.symbols.every(isFixed) || !isEmpty(this.rangeOf(watcher)));
  }

  private forget(): void {
    this.allowed.clear();
    if (this.visited.size > 0) this.visited.clear();
    if (this.reals.size > 0) this.reals.clear();
  }

  private forward(term: Term): Range {
    const { op, args, factors } = term;
    this.budget.work -= 1 + args.length;
    if (op === 'lt' || op === 'leq' || op === 'eq') return realTruth(op, this.realsOf(args[0]), this.realsOf(args[1]));
    const ranges = args.map((arg) => this.rangeOf(arg));
    if (ranges.some(isEmpty)) return NONE;
    const [a, b] = ranges;
    switch (op) {
      case 'sum':
        return ranges.reduce((total, each, i) => add(total, scale(each, factors[i])), range(term.constant));
      case 'times':
        return args[0] === args[1] ? meet(multiply(a, a), NATURAL) : multiply(a, b);
      case 'quot':
      case 'div':
        return quotient(a, b, roundingOf(term));
      case 'rem':
      case 'mod':
        return remainder(a, b, roundingOf(term));
      case 'and':
      case 'or':
      case 'xor':
        return bitwiseRange(op, a, b);
      case 'wrap': {
        const width = term.width as Width;
        const shift = wrapShift(a, width);
        return shift === undefined ? width.range : add(a, range(-shift));
      }
      default:
        return (term.table as Table).valuesOver(a);
    }
  }

  private forwardReal(term: Term): RealRange {
    const { op, sort, args } = term;
    this.budget.work -= 1 + args.length;
    if (op === 'symbol' || op === 'real')
      return realsOf(op === 'real' ? range(term.constant) : this.rangeOf(term), sort);
    if (op !== 'fromInteger') return realResult(op, sort, this.realsOf(args[0]), this.realsOf(args[args.length - 1]));
    const { lo, hi } = this.rangeOf(args[0]);
    const real = (bound: Bound): number => (typeof bound === 'number' ? bound : realOfRatio(bound, 1n, sort));
    return { lo: real(lo), hi: real(hi), mayBeNaN: false };
  }

  /** Narrows the symbols of a term to what can bring it into the range. */
  private backward(term: Term, given: Range): boolean {
    if (term.op === 'symbol') return this.narrow(term, given);
    const allowed = this.allowedFor(term);
    const goal = within(term.value, meet(allowed, given));
    if (isEmpty(goal)) return false;
    if (covers(goal, allowed)) return true;
    if (term.op === 'sum') return this.backwardSum(term, goal);
    const [first, second] = term.args;
    if (first.sort !== 'integer') return true;
    const a = this.rangeOf(first);
    const b = second ? this.rangeOf(second) : ALL;
    switch (term.op) {
      case 'times':
        if (first === second) return this.backward(first, roots(goal, a));
        return this.backward(first, cofactor(goal, b)) && this.backward(second, cofactor(goal, a));
      case 'quot':
      case 'div':
        return this.backward(first, add(multiply(goal, b), remainder(a, b, roundingOf(term))));
      case 'rem':
      case 'mod':
        return !isPoint(b) || this.backward(first, congruent(a, goal, max(b.lo, -b.lo) as bigint));
      case 'and':
      case 'or':
      case 'xor':
        // Checksums use each term several times, and would be walked once for every path.
        if (this.visited.has(term)) return true;
        this.visited.add(term);
        return (
          this.backward(first, operandRange(term.op, goal, b)) && this.backward(second, operandRange(term.op, goal, a))
        );
      case 'wrap':
        return this.backward(first, congruent(a, goal, (term.width as Width).period));
      default:
        return this.backward(first, (term.table as Table).argumentsFor(goal, a));
    }
  }

  private backwardSum({ args, factors, constant }: Term, goal: Range): boolean {
    const parts = args.map((arg, i) => scale(this.rangeOf(arg), factors[i]));
    if (isPoint(goal)) {
      const rest = parts.reduce(
        (left, part) => (isPoint(part) ? left - (part.lo as bigint) : left),
        (goal.lo as bigint) - constant,
      );
      const step = factors.reduce((common, factor, i) => (isPoint(parts[i]) ? common : gcd(common, factor)), 0n);
      if (step > 1n && rest % step !== 0n) return false;
    }
    const behind = [range(constant)];
    for (let i = parts.length - 1; i > 0; i--) behind.push(add(behind[behind.length - 1], parts[i]));
    let left = goal;
    return args.every((arg, i) => {
      const room = add(left, negate(behind.pop() as Range));
      left = add(left, negate(parts[i]));
      return covers(room, parts[i]) || this.backward(arg, cofactor(room, range(factors[i])));
    });
  }
}

/** The numbers of `among` whose squares may lie in the range. */
function roots(squares: Range, among: Range): Range {
  const positive = range(squares.lo > 0n ? plus(squareRoot(plus(squares.lo, -1n)), 1n) : 0n, squareRoot(squares.hi));
  return hull(meet(among, positive), meet(among, negate(positive)));
}
