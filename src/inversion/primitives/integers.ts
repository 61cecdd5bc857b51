import type { Primitive } from '../logic/index.js';
import { canonical, listCell, type Scalar } from '../machine/cells.js';
import { floorDivide, modulo } from '../numbers/ranges.js';
import { fitted, SIZED, type Sized, WIDTHS, type Width } from '../numbers/widths.js';
import { product, sum, wrapped } from '../solver/algebra.js';
import { Term } from '../solver/terms.js';
import { codesOf, escaped } from '../syntax/escapes.js';
import { TABLES } from '../unicode.js';
import { cheap, lifted, operation, relations } from './lifting.js';

interface Operation {
  /** May give a wrong result, if that is beyond the safe integers. */
  small(a: number, b: number): number;
  large(a: bigint, b: bigint): bigint;
  build(a: Term, b: Term): Term;
}

const smallModulo = (a: number, b: number): number => (a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b);
const division =
  (op: 'quot' | 'rem' | 'div' | 'mod') =>
  (a: Term, b: Term): Term =>
    Term.of(op, 'integer', [a, b]);
const combination =
  (sign: bigint) =>
  (a: Term, b: Term): Term =>
    sum([
      [1n, a],
      [sign, b],
    ]);

const RING: Readonly<Record<string, Operation>> = {
  Add: { small: (a, b) => a + b, large: (a, b) => a + b, build: combination(1n) },
  Subtract: { small: (a, b) => a - b, large: (a, b) => a - b, build: combination(-1n) },
  Multiply: { small: (a, b) => a * b, large: (a, b) => a * b, build: product },
};

/** The library has made sure that the divisor is not zero, and that the result fits. */
const DIVISIONS: Readonly<Record<string, Operation>> = {
  Quot: { small: (a, b) => (a - (a % b)) / b, large: (a, b) => a / b, build: division('quot') },
  Rem: { small: (a, b) => a % b, large: (a, b) => a % b, build: division('rem') },
  Div: {
    small: (a, b) => (a - (a % b)) / b - (smallModulo(a, b) === a % b ? 0 : 1),
    large: floorDivide,
    build: division('div'),
  },
  Mod: { small: smallModulo, large: modulo, build: division('mod') },
};

/** Brings an integer into the range of a width. */
function fitting(width: Width): (value: Scalar) => Scalar {
  const [lo, hi, spare] = [Number(width.range.lo), Number(width.range.hi), 32 - width.bits];
  return (value) => {
    if (typeof value === 'number') {
      if (lo <= value && value <= hi) return value;
      if (spare >= 0) return width.isSigned ? (value << spare) >> spare : (value << spare) >>> spare;
    }
    return canonical(fitted(BigInt(value), width));
  };
}

function computing({ small, large }: Operation, width: Width | undefined): (a: Scalar, b: Scalar) => Scalar {
  const fit = width && fitting(width);
  // A safe integer is an `Int` already.
  const fitSmall = width === WIDTHS.Int ? undefined : fit;
  return (a, b) => {
    // Adding zero turns a negative zero into zero.
    const result = typeof a === 'number' && typeof b === 'number' ? small(a, b) + 0 : Number.NaN;
    if (Number.isSafeInteger(result)) return fitSmall ? fitSmall(result) : result;
    const exact = large(BigInt(a), BigInt(b));
    return fit ? fit(exact) : canonical(exact);
  };
}

const same = <Value>(value: Value): Value => value;

function arithmetic(type: Sized | 'Integer'): Record<string, Primitive> {
  const width = type === 'Integer' ? undefined : WIDTHS[type];
  const fit = width ? (term: Term): Term => wrapped(term, width) : same;
  const primitives = relations(type);
  primitives[`prim${type}ToInteger`] = cheap(operation([type], same, same));
  if (width) primitives[`primIntegerTo${type}`] = cheap(operation(['Integer'], fitting(width), fit));
  for (const [name, each] of Object.entries(RING)) {
    primitives[`prim${type}${name}`] = cheap(
      operation([type, type], computing(each, width), (a, b) => fit(each.build(a, b))),
    );
  }
  for (const [name, each] of Object.entries(DIVISIONS)) {
    primitives[`prim${type}${name}`] = operation([type, type], computing(each, width), each.build);
  }
  return primitives;
}

export const INTEGER_PRIMITIVES: Readonly<Record<string, Primitive>> = {
  ...Object.assign(arithmetic('Integer'), ...SIZED.map(arithmetic)),
  ...relations('Char'),
  primCharToInt: cheap(operation(['Char'], same, same)),
  primIntToChar: operation(['Int'], same, same),
  primShowInteger: lifted(['Integer'], (a) => listCell(codesOf(String(a)))),
  primEscapeChar: lifted(['Char'], (a) => listCell(codesOf(escaped(a as number)))),
  ...Object.fromEntries(
    TABLES.map((table) => [
      `prim${table.name}`,
      operation(
        ['Char'],
        (a) => table.at(a as number),
        (a) => Term.of('table', 'integer', [a], { table }),
      ),
    ]),
  ),
};
