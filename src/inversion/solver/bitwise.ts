// Builds the terms of Data.Bits. What is arithmetic in disguise becomes arithmetic, which ranges can run backwards.

import { range } from '../numbers/ranges.js';
import { bitLength, exponentOf, widthAround, widthWith } from '../numbers/widths.js';
import { constantTerm, sum, wrapped } from './algebra.js';
import { Glance } from './glance.js';
import type { Bitwise } from './known-bits.js';
import { Term } from './terms.js';

const isConstant = ({ symbols }: Term): boolean => symbols.length === 0;

export function shiftedRight(term: Term, count: number): Term {
  if (count === 0) return term;
  const divisor = 1n << BigInt(count);
  const [inner, earlier] = term.args;
  if (term.op === 'div' && isConstant(earlier) && earlier.constant > 0n) {
    return Term.of('div', 'integer', [inner, constantTerm(earlier.constant * divisor, 'integer')]);
  }
  return Term.of('div', 'integer', [term, constantTerm(divisor, 'integer')]);
}

const field = (term: Term, start: number, bits: number): Term =>
  wrapped(shiftedRight(term, start), widthWith(bits, false));

export function onesIn(term: Term, bits: number): Term {
  return sum(Array.from({ length: bits }, (_, i) => [1n, field(term, i, 1)]));
}

/** A power of two that divides all the term's values. */
function alignmentOf(term: Term): bigint {
  const inner = term.op === 'wrap' ? term.args[0] : term;
  if (inner.op !== 'sum') return 1n;
  const all = inner.factors.reduce((bits, factor) => bits | factor, inner.constant);
  return all & -all;
}

/** Undefined unless the ones of the mask stand together. */
function masked(term: Term, mask: bigint): Term | undefined {
  if (mask === 0n) return constantTerm(0, 'integer');
  const lowest = mask & -mask;
  const start = bitLength(lowest) - 1;
  if (mask === -lowest) return sum([[lowest, shiftedRight(term, start)]]);
  const bits = exponentOf(range(mask / lowest + 1n));
  return bits === undefined ? undefined : sum([[lowest, field(term, start, bits)]]);
}

export function bitwise(op: Bitwise, a: Term, b: Term): Term {
  if (a === b) return op === 'xor' ? constantTerm(0, 'integer') : a;
  if (isConstant(a) && !isConstant(b)) return bitwise(op, b, a);
  const plain = (): Term => Term.of(op, 'integer', isConstant(b) || Term.compare(a, b) < 0 ? [a, b] : [b, a]);
  if (op === 'and') return (isConstant(b) && masked(a, b.constant)) || plain();
  if (isConstant(b) && b.constant === 0n) return a;
  const domains = new Glance();
  const isBelow = (low: Term, high: Term): boolean =>
    domains.rangeOf(low).lo >= 0n && domains.rangeOf(low).hi < alignmentOf(high);
  const both = [a, b].map((term) => [1n, term] as const);
  if (isBelow(a, b) || isBelow(b, a)) return sum(both);
  // An endless number has no vector of bits, but what it shares with a bounded one has.
  const isEndless = (term: Term): boolean => !widthAround(domains.rangeOf(term));
  if (isEndless(a) !== isEndless(b)) return sum([...both, [op === 'or' ? -1n : -2n, bitwise('and', a, b)]]);
  return plain();
}
