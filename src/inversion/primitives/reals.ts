import type { Primitive } from '../logic/index.js';
import { canonical, Data, listCell, truth } from '../machine/cells.js';
import { ordinalOf, REAL_OPERATIONS, realOfRatio, rounded } from '../solver/reals.js';
import { type Operator, Term } from '../solver/terms.js';
import { codesOf } from '../syntax/escapes.js';
import { TUPLES } from '../types.js';
import { cheap, lifted, operation, relations } from './lifting.js';

type Real = 'Float' | 'Double';

const FUNCTIONS = 'exp log sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh'.split(' ') as 'exp'[];
const FORMATS = { Float: { digits: 24, leastExponent: -149 }, Double: { digits: 53, leastExponent: -1074 } };

/** The fewest digits that tell the number from its neighbours, as `d.ddde+x`. */
function shortest(value: number, type: Real): string {
  for (let digits = 0; type === 'Float'; digits++) {
    const text = value.toExponential(digits);
    if (Math.fround(Number(text)) === value) return text;
  }
  return value.toExponential();
}

export function showReal(value: number, type: Real): string {
  if (value < 0 || Object.is(value, -0)) return `-${showReal(-value, type)}`;
  if (!Number.isFinite(value)) return String(value);
  const [mantissa, written] = shortest(value, type).split('e');
  const [digits, exponent] = [mantissa.replace('.', ''), Number(written)];
  if (exponent < -1 || exponent >= 7) return `${digits[0]}.${digits.slice(1) || 0}e${exponent}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, '0') || 0}.${digits.slice(exponent + 1) || 0}`;
}

/** A mantissa of full length, and an exponent. */
function decoded(value: number, type: Real): [bigint, number] {
  if (value === 0) return [0n, 0];
  const { digits, leastExponent } = FORMATS[type];
  const unit = 1n << BigInt(digits - 1);
  const bits = Number.isNaN(value)
    ? ordinalOf(Number.POSITIVE_INFINITY, type) + unit / 2n
    : ordinalOf(Math.abs(value), type);
  let [mantissa, exponent] =
    bits < unit ? [bits, leastExponent] : [unit + (bits % unit), Number(bits / unit) - 1 + leastExponent];
  for (; mantissa < unit; exponent--) mantissa *= 2n;
  return [value > 0 ? mantissa : -mantissa, exponent];
}

function arithmetic(type: Real): Record<string, Primitive> {
  const primitives = relations(type);
  const define = (name: string, primitive: Primitive): void => {
    primitives[`prim${type}${name[0].toUpperCase()}${name.slice(1)}`] = primitive;
  };
  for (const [op, compute] of Object.entries<(a: number, b: number) => number>(REAL_OPERATIONS)) {
    const build = (...args: Term[]): Term => Term.of(op as Operator, type, args.slice(0, compute.length));
    const types = Array<Real>(compute.length).fill(type);
    define(op, cheap(operation(types, (a, b) => rounded(compute(a as number, b as number), type), build)));
  }
  for (const name of FUNCTIONS) {
    define(
      name,
      lifted([type], (a) => rounded(Math[name](a as number), type)),
    );
  }
  const others: Record<string, Primitive> = {
    // In C, one to any power is one.
    power: lifted([type, type], (a, b) => (a === 1 ? 1 : rounded((a as number) ** (b as number), type))),
    atan2: lifted([type, type], (a, b) => rounded(Math.atan2(a as number, b as number), type)),
    isNegativeZero: lifted([type], (a) => truth(Object.is(a, -0))),
    show: lifted([type], (a) => listCell(codesOf(showReal(a as number, type)))),
    fromRatio: lifted(['Integer', 'Integer'], (a, b) => realOfRatio(BigInt(a), BigInt(b), type)),
    decode: lifted([type], (a) => {
      const [mantissa, exponent] = decoded(a as number, type);
      return new Data(TUPLES[2].constructors[0], [canonical(mantissa), exponent]);
    }),
    fromInteger: cheap(
      operation(
        ['Integer'],
        (a) => (typeof a === 'number' ? rounded(a, type) : realOfRatio(a, 1n, type)),
        (a) => Term.of('fromInteger', type, [a]),
      ),
    ),
  };
  for (const [name, primitive] of Object.entries(others)) define(name, primitive);
  return primitives;
}

export const REAL_PRIMITIVES: Readonly<Record<string, Primitive>> = { ...arithmetic('Float'), ...arithmetic('Double') };
