// Solves what puzzles are made of: symbols with few values, joined by constraints on their differences. Each keeps its
// values as a set of bits, so propagation also strikes out those in the middle of a range.

import { type Bound, INFINITE, min } from '../numbers/ranges.js';
import { cliquesOf, crowdAmong, lowestBit } from './pigeonholes.js';
import { firstChoice, type Problem, type Verdict } from './problems.js';
import type { Term } from './terms.js';

/** Bit i of a set stands for the symbol's lowest value plus i. */
const MAX_VALUES = 31;
/** The unit of work is a visit to a term, which takes longer than the revision of an arc. */
const REVISIONS_PER_WORK = 2;
const FIRST_FAILURES = 8;

function bitsBetween(lo: number, hi: number): number {
  if (hi < 0 || lo >= MAX_VALUES || lo > hi) return 0;
  return (0x7fffffff >> (MAX_VALUES - 1 - Math.min(hi, MAX_VALUES - 1))) & (-1 << Math.max(lo, 0));
}

function sizeOf(set: number): number {
  let size = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) size++;
  return size;
}

/** The target's bit minus that of the arc's source lies between the bounds, and is none of the holes. */
interface Arc {
  readonly target: number;
  readonly lo: number;
  readonly hi: number;
  readonly holes: readonly number[];
  /** A source with more values than this leaves the target all of its own. */
  readonly bite: number;
}

/** Symbols that all differ. Shifted so far, their sets have the same bit for the same value. */
interface Group {
  readonly members: readonly number[];
  readonly shifts: readonly number[];
}

/** Those of the target's values that go with one of the source's. */
function supported({ lo, hi, holes }: Arc, source: number, target: number): number {
  let found = 0;
  for (let rest = source; rest !== 0 && found !== target; rest &= rest - 1) {
    const bit = lowestBit(rest);
    let partners = target & bitsBetween(bit + lo, bit + hi);
    for (const hole of holes) if (bit + hole >= 0 && bit + hole < MAX_VALUES) partners &= ~(1 << (bit + hole));
    found |= partners;
  }
  return found;
}

/** Beyond this distance no two bits lie, so it stands for any greater one. */
const clamped = (distance: Bound): number => Math.max(-MAX_VALUES, Math.min(MAX_VALUES, Number(distance)));

const isDifference = ({ op, args, factors }: Term): boolean =>
  op === 'sum' &&
  args.length === 2 &&
  args[0].op === 'symbol' &&
  args[1].op === 'symbol' &&
  factors[0] === 1n &&
  factors[1] === -1n;

function hasFewValues({ sort, value: { range } }: Term): boolean {
  const { lo, hi } = range;
  return sort === 'integer' && typeof lo === 'bigint' && typeof hi === 'bigint' && hi - lo < MAX_VALUES;
}

class Network {
  private readonly lowest: bigint[] = [];
  private readonly indices = new Map<Term, number>();
  private readonly arcs: Arc[][] = [];
  private readonly start: number[] = [];
  /** The value to try first. */
  private readonly preferred: number[] = [];
  /** How often each symbol had a part in a contradiction. Those that had are decided first. */
  private readonly blame: number[] = [];
  /** Those that are left until the search starts again. */
  private failures = 0;
  private groups: readonly Group[] | undefined = undefined;

  constructor(public revisions: number) {}

  /** Returns -1 if the symbol has too many values. */
  indexOf(symbol: Term): number {
    const known = this.indices.get(symbol);
    if (known !== undefined) return known;
    if (!hasFewValues(symbol)) return -1;
    const { range, holes } = symbol.value;
    const lo = range.lo as bigint;
    let set = bitsBetween(0, Number((range.hi as bigint) - lo));
    for (let rest = holes; rest; rest = rest.tail) {
      const bit = clamped(rest.head - lo);
      set &= ~bitsBetween(bit, bit);
    }
    this.indices.set(symbol, this.lowest.length);
    this.arcs.push([]);
    this.start.push(set);
    this.preferred.push(Number(firstChoice(symbol, range) - lo));
    this.blame.push(1);
    return this.lowest.push(lo) - 1;
  }

  /** Returns false if the constraint is of another kind. */
  require(constraint: Term): boolean {
    if (!isDifference(constraint)) return false;
    const [a, b] = constraint.args;
    const [target, source] = [this.indexOf(a), this.indexOf(b)];
    if (target < 0 || source < 0) return false;
    const offset = this.lowest[target] - this.lowest[source] + constraint.constant;
    const distance = (bound: Bound): number => clamped(typeof bound === 'number' ? bound : bound - offset);
    const { range, holes: list } = constraint.value;
    const [lo, hi] = [distance(range.lo), distance(range.hi)];
    const holes: number[] = [];
    for (let rest = list; rest; rest = rest.tail) holes.push(distance(rest.head));
    const bite = lo === -MAX_VALUES && hi === MAX_VALUES ? holes.length : MAX_VALUES;
    this.arcs[source].push({ target, lo, hi, holes, bite });
    this.arcs[target].push({ target: source, lo: 0 - hi, hi: 0 - lo, holes: holes.map((hole) => 0 - hole), bite });
    return true;
  }

  /** One bit for each symbol. Nothing if there is no solution, or if the revisions ran out. */
  solve(): number[] | undefined {
    const guess = this.preferred.map((bit) => 1 << bit);
    const holds = (arcs: Arc[], i: number): boolean =>
      arcs.every((arc) => supported(arc, guess[i], guess[arc.target]) !== 0);
    if (this.arcs.every(holds)) return guess;
    if (!this.propagate(this.start, [...this.start.keys()])) return undefined;
    // A poor early choice can take long to undo, so it starts again with what it has learnt about the blame.
    for (let allowed = FIRST_FAILURES; ; allowed += allowed >> 1) {
      this.failures = allowed;
      const solution = this.search(this.start.slice());
      if (solution || this.failures >= 0 || this.revisions < 0) return solution;
      // Few problems are hard enough to be worth this.
      this.groups ??= this.findGroups();
      if (!this.hasRoom(this.start)) return undefined;
    }
  }

  private findGroups(): Group[] {
    const { lowest } = this;
    const isUnequal = ({ target, lo, hi, holes }: Arc, source: number): boolean => {
      const equal = Number(lowest[source] - lowest[target]);
      return Math.abs(equal) < MAX_VALUES && (equal < lo || equal > hi || holes.includes(equal));
    };
    const neighbours = this.arcs.map(
      (arcs, i) => new Set(arcs.flatMap((arc) => (isUnequal(arc, i) ? arc.target : []))),
    );
    return cliquesOf(neighbours).flatMap((members) => {
      const base = members.reduce((least, member) => min(least, lowest[member]), INFINITE as Bound) as bigint;
      const shifts = members.map((member) => Number(lowest[member] - base));
      const fits = members.every((member, i) => shifts[i] < Math.clz32(this.start[member]));
      return fits ? { members, shifts } : [];
    });
  }

  private hasRoom(sets: readonly number[]): boolean {
    for (const { members, shifts } of this.groups ?? []) {
      this.revisions -= members.length;
      const crowd = crowdAmong(members.map((member, i) => sets[member] << shifts[i]));
      if (!crowd) continue;
      for (const i of crowd) this.blame[members[i]]++;
      return false;
    }
    return true;
  }

  private search(sets: number[]): number[] | undefined {
    for (let index = this.mostUrgent(sets); index >= 0; index = this.mostUrgent(sets)) {
      const above = sets[index] & (-1 << this.preferred[index]);
      const value = 1 << lowestBit(above === 0 ? sets[index] : above);
      const trial = sets.slice();
      trial[index] = value;
      const solution = this.propagate(trial, [index]) ? this.search(trial) : undefined;
      if (solution) return solution;
      sets[index] &= ~value;
      if (--this.failures < 0 || this.revisions < 0 || !this.propagate(sets, [index])) return undefined;
    }
    return sets;
  }

  /** The open symbol with the fewest values for its blame, or -1. */
  private mostUrgent(sets: readonly number[]): number {
    let best = -1;
    let least = Number.POSITIVE_INFINITY;
    for (let i = 0; i < sets.length; i++) {
      if ((sets[i] & (sets[i] - 1)) === 0) continue;
      const score = sizeOf(sets[i]) / this.blame[i];
      if (score >= least) continue;
      best = i;
      least = score;
    }
    this.revisions -= sets.length;
    return best;
  }

  private propagate(sets: number[], changed: number[]): boolean {
    for (let source = changed.pop(); source !== undefined; source = changed.pop()) {
      this.revisions -= this.arcs[source].length;
      const size = sizeOf(sets[source]);
      for (const arc of this.arcs[source]) {
        if (size > arc.bite) continue;
        const { target } = arc;
        const left = supported(arc, sets[source], sets[target]);
        if (left === sets[target]) continue;
        if (left === 0) {
          this.blame[source]++;
          this.blame[target]++;
          return false;
        }
        sets[target] = left;
        changed.push(target);
      }
    }
    return this.hasRoom(sets);
  }
}

/** Leaves out the symbols and constraints of other kinds. If there were any, it can only refute, or give nothing. */
export function solveAsSets({ symbols, constraints }: Problem, work: number): Verdict | undefined {
  if (!constraints.some(isDifference)) return undefined;
  const network = new Network(work * REVISIONS_PER_WORK);
  let isWhole = true;
  for (const symbol of symbols) if (network.indexOf(symbol) < 0) isWhole = false;
  for (const constraint of constraints) if (!network.require(constraint)) isWhole = false;
  const sets = network.solve();
  if (!sets && network.revisions >= 0) return 'unsatisfiable';
  if (!isWhole) return undefined;
  if (!sets) return 'undecided';
  return new Map(symbols.map((symbol, i) => [symbol, (symbol.value.range.lo as bigint) + BigInt(lowestBit(sets[i]))]));
}
