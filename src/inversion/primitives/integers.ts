import { canonical, listCell, type Scalar } from '../machine/cells.js';
import type { Primitive } from '../machine/code.js';
import { product, sum, wrapped } from '../solver/algebra.js';
import { floorDivide, modulo } from '../solver/ranges.js';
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

const toInt = (value: bigint): Scalar => canonical(BigInt.asIntN(64, value));

function computing({ small, large }: Operation, narrow: (value: bigint) => Scalar): (a: Scalar, b: Scalar) => Scalar {
  return (a, b) => {
    // Adding zero turns a negative zero into zero.
    const result = typeof a === 'number' && typeof b === 'number' ? small(a, b) + 0 : Number.NaN;
    return Number.isSafeInteger(result) ? result : narrow(large(BigInt(a), BigInt(b)));
  };
}

function arithmetic(type: 'Int' | 'Integer'): Record<string, Primitive> {
  const [narrow, fit] = type === 'Int' ? [toInt, wrapped] : [canonical, (term: Term): Term => term];
  const primitives = relations(type);
  for (const [name, each] of Object.entries(RING)) {
    primitives[`prim${type}${name}`] = cheap(
      operation([type, type], computing(each, narrow), (a, b) => fit(each.build(a, b))),
    );
  }
  for (const [name, each] of Object.entries(DIVISIONS)) {
    primitives[`prim${type}${name}`] = operation([type, type], computing(each, narrow), each.build);
  }
  return primitives;
}

const same = <Value>(value: Value): Value => value;

export const INTEGER_PRIMITIVES: Readonly<Record<string, Primitive>> = {
  ...arithmetic('Int'),
  ...arithmetic('Integer'),
  ...relations('Char'),
  primIntegerToInt: cheap(operation(['Integer'], (a) => (typeof a === 'number' ? a : toInt(a)), wrapped)),
  primIntToInteger: cheap(operation(['Int'], same, same)),
  primIntegerToInteger: cheap(operation(['Integer'], same, same)),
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
