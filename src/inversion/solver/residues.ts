// Solves equations in one `Int` that wrap around, where ranges say nothing. The low bits of a polynomial depend only on
// the low bits of its variable, so the roots can be grown a bit at a time.
import { abs, covers, isPoint } from '../numbers/ranges.js';
import { WIDTHS } from '../numbers/widths.js';
import type { Term } from './terms.js';

const { bits: BITS, range: INT } = WIDTHS.Int;
const MAX_ROOTS = 4096;

function isPolynomial(term: Term, seen = new Set<Term>()): boolean {
  if (seen.has(term)) return true;
  seen.add(term);
  const isRing = /^(?:symbol|sum|times)$/.test(term.op) || term.width === WIDTHS.Int;
  return isRing && term.args.every((arg) => isPolynomial(arg, seen));
}

function residue(term: Term, known: Map<Term, bigint>): bigint {
  let value = known.get(term);
  if (value === undefined) {
    const args = term.args.map((arg) => residue(arg, known));
    if (term.op === 'symbol') value = term.value.range.lo as bigint;
    else if (term.op === 'sum') value = args.reduce((total, arg, i) => total + term.factors[i] * arg, term.constant);
    else value = args.reduce((a, b) => a * b);
    value = BigInt.asUintN(BITS, value);
    known.set(term, value);
  }
  return value;
}

/** The values that such an equation leaves for the only open symbol, smallest first. Undefined if it cannot tell. */
export function wrappedRoots(symbol: Term, constraints: readonly Term[]): bigint[] | undefined {
  const equation = constraints.find((each) => each.op === 'wrap' && isPoint(each.value.range) && isPolynomial(each));
  if (!equation || !covers(INT, symbol.value.range)) return undefined;
  const goal = equation.value.range.lo as bigint;
  let roots = [0n];
  for (let bits = 1; bits <= BITS; bits++) {
    roots = roots
      .flatMap((root) => [root, root + (1n << BigInt(bits - 1))])
      .filter((root) => BigInt.asUintN(bits, residue(equation, new Map([[symbol, root]])) - goal) === 0n);
    if (roots.length > MAX_ROOTS) return undefined;
  }
  return roots.map((root) => BigInt.asIntN(BITS, root)).sort((a, b) => Number(abs(a) - abs(b) || b - a));
}
