// The properties of characters, from the Unicode data that JavaScript has.
import { hull, meet, NONE, type Range, range } from './numbers/ranges.js';
import { MAX_CHAR } from './syntax/escapes.js';

interface Run {
  readonly first: number;
  last: number;
  readonly value: number;
}

export const CHARACTERS = range(0n, BigInt(MAX_CHAR));
const ASCII_MAX = 127;
/** Planes 4 to 13 are unassigned, so they are all one run. */
const UNASSIGNED = { first: 0x40000, last: 0xdffff };

/** A function from characters to numbers, which the solver can also apply to a range, and backwards. */
export class Table {
  private readonly runs: Run[] = [];
  private listed = 0;

  constructor(
    readonly name: string,
    readonly at: (code: number) => number,
  ) {}

  /** The runs of equal values that overlap the range. Listing them all takes a while, so only those needed are. */
  runsOver(codes: Range): Run[] {
    const { lo, hi } = meet(codes, CHARACTERS);
    if (lo === hi) return [{ first: Number(lo), last: Number(lo), value: this.at(Number(lo)) }];
    const { runs } = this;
    for (const end = hi > ASCII_MAX ? MAX_CHAR : ASCII_MAX; this.listed <= end; this.listed++) {
      const first = this.listed;
      const value = this.at(first);
      if (first === UNASSIGNED.first) this.listed = UNASSIGNED.last;
      if (runs[runs.length - 1]?.value === value) runs[runs.length - 1].last = this.listed;
      else runs.push({ first, last: this.listed, value });
    }
    const [first, last] = [Number(lo), Number(hi)];
    return runs.filter((run) => run.last >= first && run.first <= last);
  }

  valuesOver(codes: Range): Range {
    const values = this.runsOver(codes).map(({ value }) => value);
    return values.length > 0 ? range(BigInt(Math.min(...values)), BigInt(Math.max(...values))) : NONE;
  }

  argumentsFor(values: Range, among: Range): Range {
    const [lo, hi] = [Number(values.lo), Number(values.hi)];
    const runs = this.runsOver(among).filter(({ value }) => value >= lo && value <= hi);
    return [...runs.slice(0, 1), ...runs.slice(-1)].reduce(
      (all, run) => hull(all, range(BigInt(run.first), BigInt(run.last))),
      NONE,
    );
  }
}

function test(pattern: RegExp): (code: number) => number {
  return (code) => Number(pattern.test(String.fromCodePoint(code)));
}

/** Haskell maps one character to one, so a letter whose other case is two letters stays as it is. */
function caseShift(convert: (text: string) => string): (code: number) => number {
  return (code) => {
    const [first, second] = convert(String.fromCodePoint(code));
    return second ? 0 : (first.codePointAt(0) as number) - code;
  };
}

/** In the order of `GeneralCategory`. */
const CATEGORIES = 'Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn'.split(
  ' ',
);
const categories: RegExp[] = [];

function categoryOf(code: number): number {
  if (categories.length === 0) categories.push(...CATEGORIES.map((name) => new RegExp(`\\p{${name}}`, 'u')));
  const char = String.fromCodePoint(code);
  return categories.findLastIndex((pattern) => pattern.test(char));
}

const PROPERTIES: Readonly<Record<string, (code: number) => number>> = {
  IsAlpha: test(/\p{L}/u),
  IsAlphaNum: test(/[\p{L}\p{M}\p{N}]/u),
  IsUpper: test(/[\p{Lu}\p{Lt}]/u),
  IsLower: test(/\p{Ll}/u),
  IsSpace: test(/[\t-\r\p{Zs}]/u),
  IsPrint: test(/[^\p{C}\p{Zl}\p{Zp}]/u),
  UpperShift: caseShift((text) => text.toUpperCase()),
  LowerShift: caseShift((text) => text.toLowerCase()),
  Category: categoryOf,
};

export const TABLES: readonly Table[] = Object.entries(PROPERTIES).map(([name, at]) => new Table(name, at));
