// Builds terms and comparisons in a normal form, so that `n - 1 - 1` stays flat and `x < y` speaks of `x - y`.
import { canonical, type Scalar } from '../machine/cells.js';
import {
  abs,
  covers,
  floorDivide,
  gcd,
  has,
  INFINITE,
  isEmpty,
  isPoint,
  meet,
  type Range,
  range,
} from '../numbers/ranges.js';
import { fitted, inverseOf, type Width, wrapShift } from '../numbers/widths.js';
import { Domains, isHole } from './domains.js';
import { Glance } from './glance.js';
import { ordinalOf } from './reals.js';
import { type Sort, Term } from './terms.js';

export type Relation = 'lt' | 'leq' | 'eq';
/** The range that a term lies in, or one value that it does not have. */
export type Restriction = Range | bigint;

export interface Test {
  readonly term: Term;
  readonly yes: Restriction;
  readonly no: Restriction;
}

type Part = readonly [factor: bigint, term: Term];

export function constantTerm(value: Scalar, sort: Sort): Term {
  if (sort === 'integer') return Term.of('sum', sort, [], { constant: BigInt(value) });
  return Term.of('real', sort, [], { constant: ordinalOf(value as number, sort) });
}

/** The term's value, if the branch has fixed all its symbols. */
export function valueOfTerm(term: Term): Scalar | undefined {
  if (!term.symbols.every(({ value }) => isPoint(value.range))) return undefined;
  if (term.op === 'symbol' && term.sort === 'integer') return canonical(term.value.range.lo as bigint);
  if (term.op === 'sum' && term.args.length === 0) return canonical(term.constant);
  if (term.sort === 'integer') return canonical(new Domains().rangeOf(term).lo as bigint);
  const { lo, mayBeNaN } = new Domains().realsOf(term);
  return mayBeNaN ? Number.NaN : lo;
}

function flattened(parts: readonly Part[], start = 0n): { parts: Part[]; constant: bigint } {
  const factors = new Map<Term, bigint>();
  let constant = start;
  const visit = (factor: bigint, term: Term): void => {
    if (term.op === 'sum') {
      constant += factor * term.constant;
      for (const [i, arg] of term.args.entries()) visit(factor * term.factors[i], arg);
      return;
    }
    const value = valueOfTerm(term);
    if (value === undefined) factors.set(term, (factors.get(term) ?? 0n) + factor);
    else constant += factor * BigInt(value);
  };
  for (const [factor, term] of parts) visit(factor, term);
  const kept: Part[] = [];
  for (const [term, factor] of factors) if (factor !== 0n) kept.push([factor, term]);
  return { parts: kept.sort((a, b) => Term.compare(a[1], b[1])), constant };
}

export function sum(written: readonly Part[], start = 0n): Term {
  const { parts, constant } = flattened(written, start);
  if (parts.length === 1 && parts[0][0] === 1n && constant === 0n) return parts[0][1];
  const args = parts.map(([, term]) => term);
  return Term.of('sum', 'integer', args, { factors: parts.map(([factor]) => factor), constant });
}

export function product(a: Term, b: Term): Term {
  if (a.symbols.length === 0) return sum([[a.constant, b]]);
  return b.symbols.length === 0
    ? sum([[b.constant, a]])
    : Term.of('times', 'integer', Term.compare(a, b) < 0 ? [a, b] : [b, a]);
}

/** Brings a term into the range of a width. Inside it, no part needs wrapping to as many bits or more. */
export function wrapped(term: Term, width: Width): Term {
  const { bits } = width;
  const unwrapped = flattened([[1n, term]]);
  const { parts, constant } = flattened(
    unwrapped.parts.map(([factor, part]) => [factor, part.width && part.width.bits >= bits ? part.args[0] : part]),
    unwrapped.constant,
  );
  const inner = sum(
    parts.map(([factor, part]) => [BigInt.asIntN(bits, factor), part]),
    BigInt.asIntN(bits, constant),
  );
  const domains = new Glance();
  for (const form of [inner, term]) {
    const shift = wrapShift(domains.rangeOf(form), width);
    if (shift !== undefined) return sum([[1n, form]], -shift);
  }
  return Term.of('wrap', 'integer', [inner], { width });
}

/** An odd factor has an inverse modulo 2^n, so a wrapped `a * x + b` has each value for just one `x` of the width. */
function equalTo(term: Term, value: bigint): Test {
  const { width } = term;
  const [inner] = term.args;
  const isInvertible = width && inner.op === 'sum' && inner.args.length === 1 && inner.factors[0] % 2n !== 0n;
  if (!isInvertible || !has(width.range, value) || !covers(width.range, new Domains().rangeOf(inner.args[0]))) {
    return { term, yes: range(value), no: value };
  }
  return equalTo(inner.args[0], fitted((value - inner.constant) * inverseOf(inner.factors[0], width.bits), width));
}

export function comparison(relation: Relation, a: Term, b: Term): Test | boolean {
  if (a.sort !== 'integer') return { term: Term.of(relation, 'integer', [a, b]), yes: range(1n), no: range(0n) };
  const { parts, constant } = flattened(
    [
      [1n, a],
      [-1n, b],
    ],
    relation === 'lt' ? 1n : 0n,
  );
  if (parts.length === 0) return relation === 'eq' ? constant === 0n : constant <= 0n;
  const unit = parts.reduce((common, [factor]) => gcd(common, factor), 0n) * (parts[0][0] < 0n ? -1n : 1n);
  const term = sum(parts.map(([factor, part]) => [factor / unit, part]));
  if (relation === 'eq') return constant % unit === 0n && equalTo(term, -constant / unit);
  const limit = floorDivide(-constant, abs(unit));
  if (unit > 0n) return { term, yes: range(-INFINITE, limit), no: range(limit + 1n, INFINITE) };
  return { term, yes: range(-limit, INFINITE), no: range(-INFINITE, -limit - 1n) };
}

/** The outcome of a test, if the ranges of the branch settle it. */
export function outcomeOf({ term, yes, no }: Test): boolean | undefined {
  const actual = new Domains().rangeOf(term);
  const isRuledOut = (restriction: Restriction): boolean => {
    if (typeof restriction === 'bigint') return isPoint(actual) && actual.lo === restriction;
    return isEmpty(meet(actual, restriction)) || (isPoint(restriction) && isHole(term.value, restriction.lo));
  };
  return isRuledOut(yes) ? false : isRuledOut(no) ? true : undefined;
}
