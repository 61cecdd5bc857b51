// Solves constraints on bits by turning each term into a vector of wires, the lowest bit first.

import { isEmpty, isPoint, type Range, widthOf } from '../numbers/ranges.js';
import { bitLength, exponentOf, fitted, inverseOf, WIDTHS, type Width, widthAround } from '../numbers/widths.js';
import { Circuit, type Wire } from './circuit.js';
import { Domains } from './domains.js';
import { isBitwise } from './known-bits.js';
import type { Problem, Verdict } from './problems.js';
import { itemsOf, subterms, type Term } from './terms.js';

type Vector = readonly Wire[];

/** In a larger circuit, a sum or product may have any value. */
const MAX_GATES = 1500;
const MAX_BITS = 512;
/** The work is counted in visits to terms, and a visit to a gate is much cheaper. */
const GATES_PER_TERM = 8;
/** A factor with more ones than this is dear enough to try its inverse first. */
const FEW_ONES = 2;

const vector = (length: number, wireAt: (i: number) => Wire): Wire[] => {
  const wires: Wire[] = [];
  for (let i = 0; i < length; i++) wires.push(wireAt(i));
  return wires;
};
const constant = (value: bigint, length: number): Vector => vector(length, (i) => (value >> BigInt(i)) & 1n);
const onesIn = (value: bigint, length: number): number[] =>
  constant(value, length).flatMap((bit, i) => (bit ? [i] : []));
const extended = (wires: Vector, length: number, isSigned: boolean): Vector =>
  vector(length, (i) => wires[i] ?? (isSigned ? wires[wires.length - 1] : 0n));

const numberIn = (wires: Vector): bigint => wires.reduceRight((high, bit) => 2n * high + bit, 0n);
const isDear = (factor: bigint, length: number): boolean =>
  factor % 2n !== 0n && [factor, -factor].every((each) => onesIn(each, length).length > FEW_ONES);

class Vectors {
  readonly circuit = new Circuit();
  readonly domains = new Domains();
  private readonly known = new Map<Term, Vector>();
  /** Products with an odd constant, whose wires are free until `connectProducts`. Inner ones come first. */
  private readonly products: { term: Term; operand: Vector; result: Vector }[] = [];

  /** What the term's arguments allow. Its own facts are yet to be required. */
  boundsOf(term: Term): Range {
    return term.op === 'symbol' ? term.value.range : this.domains.allowedFor(term);
  }

  widthOf(term: Term): Width {
    return widthAround(this.boundsOf(term)) as Width;
  }

  low(term: Term, length: number = this.widthOf(term).bits): Vector {
    const bounds = this.boundsOf(term);
    if (isPoint(bounds)) return constant(bounds.lo as bigint, length);
    const { bits, isSigned } = this.widthOf(term);
    let wires = this.known.get(term);
    if (!wires || wires.length < Math.min(length, bits)) {
      wires = this.computed(term, Math.min(length, bits)) ?? this.anyWithin(bounds, bits);
      this.known.set(term, wires);
    }
    return extended(wires, length, isSigned);
  }

  private anyWithin({ lo, hi }: Range, length: number): Vector {
    const varying = lo < 0n === hi < 0n ? bitLength((lo as bigint) ^ (hi as bigint)) : length;
    return constant(lo as bigint, length).map((bit, i) => (i < varying ? this.circuit.variable() : bit));
  }

  /** Undefined for what has no circuit here. */
  private computed(term: Term, length: number): Vector | undefined {
    const { circuit } = this;
    const { op, args, width } = term;
    if (isBitwise(op)) {
      const [a, b] = args.map((arg) => this.low(arg, length));
      return a.map((wire, i) => (op === 'xor' ? wire ^ b[i] : circuit[op](wire, b[i])));
    }
    if (width) return extended(this.low(args[0], Math.min(length, width.bits)), length, width.isSigned);
    if (op === 'sum' || op === 'times') {
      const operands = args.map((arg) => this.low(arg, length));
      if (op === 'sum' && args.length === 1 && isDear(term.factors[0], length)) {
        const result = vector(length, () => circuit.variable());
        this.products.push({ term, operand: operands[0], result });
        return result;
      }
      return op === 'sum' ? this.sum(term, operands, length) : this.product(operands[0], operands[1]);
    }
    const isFloored =
      op === 'div' || op === 'mod' || ((op === 'quot' || op === 'rem') && this.domains.rangeOf(args[0]).lo >= 0n);
    const shift = isFloored ? exponentOf(this.domains.rangeOf(args[1])) : undefined;
    if (shift === undefined) return undefined;
    if (op === 'div' || op === 'quot') return this.low(args[0], length + shift).slice(shift);
    return extended(this.low(args[0], Math.min(length, shift)), length, false);
  }

  private add(a: Vector, b: Vector, carry: Wire): Vector {
    return a.map((wire, i) => {
      const bit = wire ^ b[i] ^ carry;
      if (i + 1 < a.length) carry ^= this.circuit.and(wire ^ carry, b[i] ^ carry);
      return bit;
    });
  }

  private sum(term: Term, operands: readonly Vector[], length: number): Vector | undefined {
    let total = constant(term.constant, length);
    for (const [i, operand] of operands.entries()) {
      const [added, taken] = [onesIn(term.factors[i], length), onesIn(-term.factors[i], length)];
      const borrow = taken.length < added.length ? 1n : 0n;
      for (const shift of borrow ? taken : added) {
        if (this.circuit.gates.length > MAX_GATES) return undefined;
        total = this.add(
          total,
          vector(length, (at) => (operand[at - shift] ?? 0n) ^ borrow),
          borrow,
        );
      }
    }
    return total;
  }

  private product(a: Vector, b: Vector): Vector | undefined {
    let total = constant(0n, a.length);
    for (const [shift, wire] of b.entries()) {
      if (this.circuit.gates.length > MAX_GATES) return undefined;
      total = this.add(
        total,
        vector(a.length, (at) => this.circuit.and(a[at - shift] ?? 0n, wire)),
        0n,
      );
    }
    return total;
  }

  /** Where the result of a product is fixed, so is its operand. The others need their adders. */
  connectProducts(): void {
    const { circuit } = this;
    const open = this.products.reverse().filter(({ term, operand, result }) => {
      const fixed = circuit.implied(result);
      if (fixed.some((wire) => wire > 1n)) return true;
      const inverse = inverseOf(term.factors[0], result.length);
      this.equate(operand, constant((numberIn(fixed) - term.constant) * inverse, result.length));
      return false;
    });
    for (const { term, operand, result } of open.reverse()) {
      this.equate(this.sum(term, [operand], result.length) ?? result, result);
    }
  }

  private equate(a: Vector, b: Vector): void {
    for (const [i, wire] of a.entries()) this.circuit.require(wire ^ b[i] ^ 1n);
  }

  requireFacts(term: Term): void {
    const { circuit } = this;
    const { lo, hi } = this.domains.rangeOf(term) as { lo: bigint; hi: bigint };
    const { bits, isSigned, range } = this.widthOf(term);
    // Counted from the least value of the width, a signed number compares as an unsigned one.
    const wires = this.low(term).map((wire, i) => (isSigned && i === bits - 1 ? wire ^ 1n : wire));
    const bitsOf = (value: bigint): Vector => constant(value - (range.lo as bigint), bits);
    const [least, most] = [bitsOf(lo), bitsOf(hi)];
    let varying = bits;
    for (; varying > 0 && least[varying - 1] === most[varying - 1]; varying--) {
      circuit.require(wires[varying - 1] ^ least[varying - 1] ^ 1n);
    }
    const rest = wires.slice(0, varying);
    const requireAtLeast = (limit: Vector, flip: Wire): void =>
      circuit.require(rest.reduce((holds, wire, i) => circuit[limit[i] ^ flip ? 'and' : 'or'](wire ^ flip, holds), 1n));
    requireAtLeast(least, 0n);
    requireAtLeast(most, 1n);
    for (const hole of itemsOf(term.value.holes)) {
      if (hole < lo || hole > hi) continue;
      const excluded = bitsOf(hole);
      circuit.require(rest.reduce((differs, wire, i) => circuit.or(wire ^ excluded[i], differs), 0n));
    }
  }
}

const speaksOfBits = ({ op, width }: Term): boolean => isBitwise(op) || (width !== undefined && width !== WIDTHS.Int);

/** A model may be wrong, since what has no circuit is left free. `unsatisfiable` is certain. */
export function solveAsVectors({ symbols, constraints }: Problem, work: number): Verdict {
  const terms = [...subterms(constraints)];
  if (!terms.some(speaksOfBits) || terms.some(({ sort }) => sort !== 'integer')) return 'undecided';
  const vectors = new Vectors();
  const { circuit, domains } = vectors;
  if (terms.some((term) => isEmpty(domains.rangeOf(term)))) return 'unsatisfiable';
  if (terms.some((term) => (widthAround(vectors.boundsOf(term))?.bits ?? MAX_BITS) >= MAX_BITS)) return 'undecided';
  const all = [...symbols, ...constraints];
  for (const term of all) vectors.low(term);
  // Arithmetic is decided from its lowest bits up, and then comparisons from their highest down.
  const arithmetic = circuit.gates.length;
  for (const term of all) vectors.requireFacts(term);
  const comparisons = circuit.gates.splice(arithmetic).reverse();
  vectors.connectProducts();
  circuit.gates.push(...comparisons);
  // It is not worth much more than a trial of every value, which splitting ranges would come to at worst.
  const trials = symbols.reduce((count, { value }) => count * (Number(widthOf(value.range)) + 1), 1);
  const isSet = circuit.solve(Math.min(GATES_PER_TERM * work, 4 * trials * terms.length));
  if (typeof isSet === 'string') return isSet;
  const valueOfSymbol = (symbol: Term): bigint =>
    fitted(numberIn(vectors.low(symbol).map((wire) => BigInt(isSet(wire)))), vectors.widthOf(symbol));
  return new Map(symbols.map((symbol) => [symbol, valueOfSymbol(symbol)]));
}
