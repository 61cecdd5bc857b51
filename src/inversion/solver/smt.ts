// States a problem in SMT-LIB, and reads the reply.

import { abs, type Bound, isEmpty, isPoint, type Range } from '../numbers/ranges.js';
import { exponentOf, type Width, widthAround } from '../numbers/widths.js';
import type { Table } from '../unicode.js';
import { Domains } from './domains.js';
import { type Bitwise, isBitwise } from './known-bits.js';
import { firstChoice, type Problem, type Verdict } from './problems.js';
import { itemsOf, type Sort, subterms, type Term } from './terms.js';
import type { Reply } from './z3.js';

const MAX_VECTOR_WIDTH = 512;
const FORMATS = { Float: { exponent: 8, significand: 24 }, Double: { exponent: 11, significand: 53 } };
const REAL_FUNCTIONS: Partial<Record<Term['op'], string>> = {
  add: 'fp.add RNE',
  sub: 'fp.sub RNE',
  mul: 'fp.mul RNE',
  divide: 'fp.div RNE',
  sqrt: 'fp.sqrt RNE',
  neg: 'fp.neg',
  abs: 'fp.abs',
};

/** One way to write integers. */
interface Theory {
  readonly sort: string;
  literal(value: bigint): string;
  readonly atMost: string;
  readonly plus: string;
  readonly times: string;
  rem(a: string, b: string): string;
  mod(a: string, b: string): string;
  /** For a division without a remainder. */
  divide(a: string, remainder: string, b: string): string;
  shiftRight(a: string, count: number): string;
  wrap(a: string, into: Width): string;
  /** The result is known to fit the width. */
  bitwise(op: Bitwise, a: string, b: string, result: Width): string;
}

const INTEGERS: Theory = {
  sort: 'Int',
  literal: (value) => (value < 0n ? `(- ${-value})` : `${value}`),
  atMost: '<=',
  plus: '+',
  times: '*',
  rem: (a, b) => `(ite (< ${a} 0) (- (mod (- ${a}) ${b})) (mod ${a} ${b}))`,
  mod: (a, b) => `(ite (< ${b} 0) (- (mod (- ${a}) ${b})) (mod ${a} ${b}))`,
  divide: (a, remainder, b) => `(div (- ${a} ${remainder}) ${b})`,
  shiftRight: (a, count) => `(div ${a} ${1n << BigInt(count)})`,
  wrap: (a, { range, period }) => `(- (mod (+ ${a} ${-range.lo}) ${period}) ${-range.lo})`,
  bitwise: (op, a, b, result) =>
    INTEGERS.wrap(`(bv2nat (bv${op} ((_ int2bv ${result.bits}) ${a}) ((_ int2bv ${result.bits}) ${b})))`, result),
};

const vectors = (width: number): Theory => ({
  sort: `(_ BitVec ${width})`,
  literal: (value) => `(_ bv${BigInt.asUintN(width, value)} ${width})`,
  atMost: 'bvsle',
  plus: 'bvadd',
  times: 'bvmul',
  rem: (a, b) => `(bvsrem ${a} ${b})`,
  mod: (a, b) => `(bvsmod ${a} ${b})`,
  divide: (a, remainder, b) => `(bvsdiv (bvsub ${a} ${remainder}) ${b})`,
  shiftRight: (a, count) => `((_ sign_extend ${count}) ((_ extract ${width - 1} ${count}) ${a}))`,
  wrap: (a, { bits, isSigned }) =>
    `((_ ${isSigned ? 'sign' : 'zero'}_extend ${width - bits}) ((_ extract ${bits - 1} 0) ${a}))`,
  bitwise: (op, a, b) => `(bv${op} ${a} ${b})`,
});

const widthOfSort = (sort: Sort): number => (sort === 'Float' ? 32 : 64);
const nameOf = ({ id }: Term): string => `t${id}`;

/** Z3 is much better at products and overflow on bit vectors, which will do if they can hold every value. */
function theoryFor(terms: readonly Term[], domains: Domains): Theory {
  const isHard = ({ op, args }: Term): boolean =>
    op === 'wrap' ||
    op === 'times' ||
    isBitwise(op) ||
    (/^(?:quot|rem|div|mod)$/.test(op) && args[1].symbols.length > 0);
  if (!terms.some(isHard) || terms.some(({ op }) => op === 'fromInteger')) return INTEGERS;
  const bitsOf = (bound: Bound): number =>
    typeof bound === 'number' ? MAX_VECTOR_WIDTH : abs(bound).toString(2).length;
  let width = terms.reduce((most, term) => Math.max(most, term.width?.bits ?? 1), 1);
  for (const term of terms.filter(({ sort }) => sort === 'integer')) {
    const { lo, hi } = term.op === 'symbol' ? domains.rangeOf(term) : domains.allowedFor(term);
    width = Math.max(width, bitsOf(lo) + 2, bitsOf(hi) + 2);
  }
  return width > MAX_VECTOR_WIDTH ? INTEGERS : vectors(width);
}

class Script {
  readonly lines: string[] = [];
  private readonly domains = new Domains();
  private readonly theory: Theory;

  constructor({ constraints }: Problem) {
    const terms = [...subterms(constraints)];
    this.theory = theoryFor(terms, this.domains);
    for (const term of terms) {
      if (term.sort === 'integer') this.declareInteger(term);
      else this.declareReal(term, term.sort);
    }
  }

  private declareInteger(term: Term): void {
    const { theory, lines } = this;
    const name = nameOf(term);
    const allowed = term.op === 'symbol' ? term.value.range : this.domains.allowedFor(term);
    if (isPoint(allowed)) lines.push(`(define-fun ${name} () ${theory.sort} ${theory.literal(allowed.lo as bigint)})`);
    // The bits of endless numbers cannot be stated. A model that gets them wrong is caught when it is checked.
    else if (term.op === 'symbol' || (isBitwise(term.op) && !widthAround(allowed)))
      lines.push(`(declare-const ${name} ${theory.sort})`);
    else lines.push(`(define-fun ${name} () ${theory.sort} ${this.integer(term)})`);
    this.assertFacts(name, term, this.domains.rangeOf(term), theory);
  }

  /** A floating-point symbol is declared by its ordinal, since its facts are in those. */
  private declareReal(term: Term, sort: 'Float' | 'Double'): void {
    const name = nameOf(term);
    const width = widthOfSort(sort);
    const ordinals = vectors(width);
    const format = `${FORMATS[sort].exponent} ${FORMATS[sort].significand}`;
    const args = term.args.map(nameOf).join(' ');
    let value = `(${REAL_FUNCTIONS[term.op]} ${args})`;
    if (term.op === 'fromInteger') value = `((_ to_fp ${format}) RNE (to_real ${args}))`;
    else if (term.args.length === 0) {
      const ordinal = term.op === 'real' ? ordinals.literal(term.constant) : `o${name}`;
      if (term.op === 'symbol') {
        this.lines.push(`(declare-const ${ordinal} ${ordinals.sort})`);
        this.assertFacts(ordinal, term, term.value.range, ordinals);
      }
      const flipped = `(bvxor ${ordinal} ${ordinals.literal(2n ** BigInt(width - 1) - 1n)})`;
      value = `((_ to_fp ${format}) (ite (bvslt ${ordinal} ${ordinals.literal(0n)}) ${flipped} ${ordinal}))`;
    }
    this.lines.push(`(define-fun ${name} () (_ FloatingPoint ${format}) ${value})`);
  }

  private assertFacts(name: string, { value: facts }: Term, bounds: Range, { atMost, literal }: Theory): void {
    const { lo, hi } = bounds;
    const claims = isEmpty(bounds) ? ['false'] : [];
    if (typeof lo === 'bigint') claims.push(`(${atMost} ${literal(lo)} ${name})`);
    if (typeof hi === 'bigint') claims.push(`(${atMost} ${name} ${literal(hi)})`);
    for (const hole of itemsOf(facts.holes))
      if (lo < hole && hole < hi) claims.push(`(distinct ${name} ${literal(hole)})`);
    for (const claim of claims) this.lines.push(`(assert ${claim})`);
  }

  private integer(term: Term): string {
    const { theory } = this;
    const { literal } = theory;
    const names = term.args.map(nameOf);
    const [a, b] = names;
    const shift = term.op === 'div' ? exponentOf(this.domains.rangeOf(term.args[1])) : undefined;
    if (shift !== undefined) return theory.shiftRight(a, shift);
    switch (term.op) {
      case 'sum':
        return names.reduce(
          (total, name, i) => `(${theory.plus} ${total} (${theory.times} ${literal(term.factors[i])} ${name}))`,
          literal(term.constant),
        );
      case 'times':
        return `(${theory.times} ${a} ${b})`;
      case 'rem':
      case 'mod':
        return theory[term.op](a, b);
      case 'quot':
      case 'div':
        return theory.divide(a, theory[term.op === 'quot' ? 'rem' : 'mod'](a, b), b);
      case 'and':
      case 'or':
      case 'xor':
        return theory.bitwise(term.op, a, b, widthAround(this.domains.allowedFor(term)) as Width);
      case 'wrap':
        return theory.wrap(a, term.width as Width);
      case 'table':
        return this.choice(a, (term.table as Table).runsOver(this.domains.rangeOf(term.args[0])));
      default:
        return `(ite (fp.${term.op} ${a} ${b}) ${literal(1n)} ${literal(0n)})`;
    }
  }

  private choice(subject: string, runs: readonly { last: number; value: number }[]): string {
    const { atMost, literal } = this.theory;
    if (runs.length < 2) return literal(BigInt(runs[0]?.value ?? 0));
    const [low, high] = [runs.slice(0, runs.length >> 1), runs.slice(runs.length >> 1)];
    const test = `(${atMost} ${subject} ${literal(BigInt(low[low.length - 1].last))})`;
    return `(ite ${test} ${this.choice(subject, low)} ${this.choice(subject, high)})`;
  }
}

export const scriptFor = (problem: Problem): string => new Script(problem).lines.join('\n');

export function verdictIn(reply: Reply, { symbols }: Problem): Verdict {
  if (typeof reply === 'string') return reply === 'absent' ? 'undecided' : reply;
  const values = new Map<string, bigint>();
  for (const [, name, radix, bits, minus, digits] of reply.model.matchAll(
    /^(\w+) -> (?:#([xb])(\w+)|(\(- )?(\d+))/gm,
  )) {
    if (radix) values.set(name, BigInt.asIntN(bits.length * (radix === 'x' ? 4 : 1), BigInt(`0${radix}${bits}`)));
    else values.set(name, minus ? -BigInt(digits) : BigInt(digits));
  }
  // A model leaves out the symbols that make no difference.
  const valueFor = (symbol: Term): bigint =>
    values.get((symbol.sort === 'integer' ? '' : 'o') + nameOf(symbol)) ?? firstChoice(symbol, symbol.value.range);
  return new Map(symbols.map((symbol) => [symbol, valueFor(symbol)]));
}
