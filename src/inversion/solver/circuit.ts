// Boolean circuits in which exclusive or is free. Gaussian elimination solves it, so only `and` needs a search.
import { bitLength } from '../numbers/widths.js';

/** The exclusive or of some variables, one for each bit that is set. The lowest bit is the constant 1. */
export type Wire = bigint;
/** The third is the conjunction of the other two. */
type Gate = readonly [Wire, Wire, Wire];
/** Variables that have been eliminated, the latest first, each with a wire that is 0 and has it as its highest. */
type Eliminated = { readonly variable: Wire; readonly zero: Wire; readonly earlier: Eliminated } | undefined;

interface State {
  readonly gates: readonly Gate[];
  readonly zeros: Wire[];
  readonly eliminated: Eliminated;
}

export type Assignment = (wire: Wire) => boolean;

function isOdd(bits: bigint): boolean {
  return bits.toString(2).replaceAll('0', '').length % 2 === 1;
}

/** The conjunction, if it needs no gate. */
function folded(a: Wire, b: Wire): Wire | undefined {
  if (a <= 1n) return a && b;
  if (b <= 1n) return b && a;
  return a === b ? a : (a ^ b) === 1n ? 0n : undefined;
}

export class Circuit {
  readonly gates: Gate[] = [];
  private readonly zeros: Wire[] = [];
  private readonly outputs = new Map<string, Wire>();
  private last = 1n;

  variable(): Wire {
    this.last <<= 1n;
    return this.last;
  }

  and(a: Wire, b: Wire): Wire {
    let output = folded(a, b);
    if (output !== undefined) return output;
    const key = `${a.toString(32)} ${b.toString(32)}`;
    output = this.outputs.get(key);
    if (output === undefined) {
      output = this.variable();
      this.outputs.set(key, output);
      this.gates.push([a, b, output]);
    }
    return output;
  }

  or(a: Wire, b: Wire): Wire {
    return this.and(a ^ 1n, b ^ 1n) ^ 1n;
  }

  require(wire: Wire): void {
    if (wire !== 1n) this.zeros.push(wire ^ 1n);
  }

  /** Gives the wires' values where the equations fix them without a look at the gates, and else other wires. */
  implied(wires: readonly Wire[]): readonly Wire[] {
    const state = propagated({ gates: [], zeros: [...this.zeros], eliminated: undefined }, { work: Infinity });
    const steps: NonNullable<Eliminated>[] = [];
    for (let step = state?.eliminated; step; step = step.earlier) steps.push(step);
    return wires.map((wire) =>
      steps.reduceRight((rest, { variable, zero }) => (rest & variable ? rest ^ zero : rest), wire),
    );
  }

  /** Decides the first input of each gate in turn. A variable that nothing determines is 0. */
  solve(work: number): Assignment | 'unsatisfiable' | 'undecided' {
    const budget = { work };
    const pending: State[] = [{ gates: this.gates, zeros: this.zeros, eliminated: undefined }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const state = propagated(next, budget);
      if (budget.work < 0) return 'undecided';
      if (!state) continue;
      if (state.gates.length === 0) return assignmentOf(state.eliminated);
      const variables = state.gates[0][0] & ~1n;
      pending.push({ ...state, zeros: [variables ^ 1n] }, { ...state, zeros: [variables] });
    }
    return 'unsatisfiable';
  }
}

/** Undefined at a contradiction, or when the budget is spent. */
function propagated({ gates, zeros, eliminated }: State, budget: { work: number }): State | undefined {
  for (let zero = zeros.pop(); zero !== undefined; zero = zeros.pop()) {
    if (zero === 0n) continue;
    budget.work -= gates.length + zeros.length;
    if (zero === 1n || budget.work < 0) return undefined;
    const equation = zero;
    const variable = 1n << BigInt(bitLength(zero) - 1);
    const reduced = (wire: Wire): Wire => (wire >= variable && wire & variable ? wire ^ equation : wire);
    eliminated = { variable, zero, earlier: eliminated };
    zeros = zeros.map(reduced);
    const open: Gate[] = [];
    for (const gate of gates) {
      const [a, b, output] = [reduced(gate[0]), reduced(gate[1]), reduced(gate[2])];
      if (a === gate[0] && b === gate[1] && output === gate[2]) open.push(gate);
      else {
        const value = folded(a, b);
        if (value !== undefined) zeros.push(value ^ output);
        else if (output === 1n) zeros.push(a ^ 1n, b ^ 1n);
        else open.push([a, b, output]);
      }
    }
    gates = open;
  }
  return { gates, zeros, eliminated };
}

function assignmentOf(eliminated: Eliminated): Assignment {
  let ones = 1n;
  for (let step = eliminated; step; step = step.earlier) if (isOdd(step.zero & ones)) ones |= step.variable;
  return (wire) => isOdd(wire & ones);
}
