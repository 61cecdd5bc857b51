// The operators for the stacks, for arithmetic and for control.
import { Jump, type Machine } from './machine.js';
import {
  ANY,
  ARRAY,
  asProcedure,
  BOOL,
  DICT,
  Dictionary,
  type Form,
  form,
  INT,
  inRange,
  keyOf,
  List,
  Location,
  Mark,
  Name,
  Operator,
  type Operators,
  PROC,
  ScriptError,
  STRING,
  show,
  Text,
  typeName,
  type Value,
  valueOfKey,
} from './values.js';

const MAX_DEPTH = 100;

/** Pays for a walk over a value, which may hold itself or the same part many times. */
function weigh(machine: Machine, value: Value, depth: number): void {
  if (value instanceof Text) machine.allocateBytes(value.bytes.length);
  else machine.allocate(1);
  if (depth === 0 || !(value instanceof List || value instanceof Dictionary)) return;
  for (const part of value instanceof List ? value.items : value.values()) weigh(machine, part, depth - 1);
}

function shown(machine: Machine, value: Value, depth: number): string {
  weigh(machine, value, depth);
  return show(value, depth);
}

/** Arrays and dictionaries equal only themselves. */
function areEqual(machine: Machine, a: Value, b: Value): boolean {
  machine.spend(1);
  if (a instanceof Text && b instanceof Text) return machine.read(a) === b.bytes;
  if (a instanceof Name && b instanceof Name) return a.text === b.text;
  if (a instanceof Location && b instanceof Location) return a.offset === b.offset;
  return a === b || (a instanceof Mark && b instanceof Mark);
}

export function stackOperators(): Operators<Machine> {
  const mark = (spelling: string): Form<Machine> => form([], 'mark', () => [new Mark(spelling)]);
  const printer = (depth: number): Form<Machine> =>
    form([ANY], '', (machine, value) => machine.print(shown(machine, value, depth)));
  const plainPrinter: Form<Machine> = form([ANY], '', (machine, value) =>
    machine.print(value instanceof Text || value instanceof Name ? String(keyOf(value)) : show(value, 0)),
  );
  return {
    pop: form([ANY], '', (_, _value) => []),
    exch: form([ANY, ANY], 'any any', (_, a, b) => [b, a]),
    dup: form([ANY], 'any any', (_, value) => [value, value]),
    index: form([INT], 'any', ({ operands }, depth) => {
      if (inRange(depth) >= operands.length) throw new ScriptError('stackunderflow');
      return [operands[operands.length - 1 - depth]];
    }),
    roll: form([INT, INT], 'any ...', (machine, count, shift) => {
      const values = machine.take(inRange(count));
      const cut = count - (((shift % count) + count) % count);
      return values.slice(cut).concat(values.slice(0, cut));
    }),
    clear: form([], '', (machine) => void machine.take(machine.operands.length)),
    count: form([], 'int', ({ operands }) => [operands.length]),
    mark: mark('-mark-'),
    '[': mark('-mark:[-'),
    '<<': mark('-mark:<<-'),
    cleartomark: form([], '', (machine) => void machine.takeToMark()),
    counttomark: form([], 'int', (machine) => [machine.countToMark()]),
    _ndup: form([ANY, INT], 'any ...', (machine, value, count) => {
      machine.allocate(inRange(count));
      return new Array(1 + count).fill(value);
    }),
    _dedup: form([ANY], 'any', (machine, value) => {
      const below = machine.operands.at(-1);
      return below !== undefined && areEqual(machine, below, value) ? [] : [value];
    }),
    _amember: form([ARRAY, ANY], 'bool', (machine, { items }, value) => [
      items.some((item) => areEqual(machine, item, value)),
    ]),
    _aindex: form([ARRAY, ANY], 'int true|false', (machine, { items }, value) => {
      const index = items.findIndex((item) => areEqual(machine, item, value));
      return index < 0 ? [false] : [index, true];
    }),
    cvx: form([ANY], 'any', (_, value) => {
      if (value instanceof List) return [new List(value.items, true)];
      return [value instanceof Name ? new Name(value.text, true) : value];
    }),
    cvs: form([ANY, STRING], 'string', (machine, value, target) => {
      const isPlain = value instanceof Text || value instanceof Name || typeof value !== 'object';
      target.bytes = machine.text(isPlain ? String(keyOf(value)) : `--${typeName(value)}--`).bytes;
      return [target];
    }),
    type: form([ANY], 'name', (_, value) => [new Name(typeName(value), true)]),
    null: form([], 'null', () => [null]),
    '=': plainPrinter,
    '=+': plainPrinter,
    '==': printer(1),
    '==+': printer(1),
    '===': printer(2),
    '====': printer(MAX_DEPTH),
    pstack: form([], '', (machine) =>
      machine.print(machine.operands.map((value) => shown(machine, value, 1)).join(' ')),
    ),
  };
}

/** Integers have 32 bits, and wrap around. */
function fitted(number: number): number {
  if (!Number.isFinite(number)) throw new ScriptError('undefinedresult');
  return number | 0;
}

export function arithmeticOperators(): Operators<Machine> {
  const binary = (compute: (a: number, b: number) => number): Form<Machine> =>
    form([INT, INT], 'int', (_, a, b) => [fitted(compute(a, b))]);
  const unary = (compute: (a: number) => number): Form<Machine> => form([INT], 'int', (_, a) => [fitted(compute(a))]);
  const logical = (compute: (a: number, b: number) => number): Form<Machine>[] => [
    form([BOOL, BOOL], 'bool', (_, a, b) => [compute(Number(a), Number(b)) !== 0]),
    binary(compute),
  ];
  const ordering = (holds: <Type>(a: Type, b: Type) => boolean): Form<Machine>[] => [
    form([INT, INT], 'bool', (_, a, b) => [holds(a, b)]),
    form([STRING, STRING], 'bool', (machine, a, b) => [holds(machine.read(a), b.bytes)]),
  ];
  return {
    add: binary((a, b) => a + b),
    sub: binary((a, b) => a - b),
    mul: binary(Math.imul),
    idiv: binary((a, b) => Math.trunc(a / b)),
    mod: binary((a, b) => a % b),
    abs: unary(Math.abs),
    neg: unary((a) => -a),
    bitshift: binary((a, shift) => (Math.abs(shift) > 31 ? 0 : shift < 0 ? a >> -shift : a << shift)),
    and: logical((a, b) => a & b),
    or: logical((a, b) => a | b),
    xor: logical((a, b) => a ^ b),
    not: [form([BOOL], 'bool', (_, a) => [!a]), unary((a) => ~a)],
    true: form([], 'true', () => [true]),
    false: form([], 'false', () => [false]),
    eq: form([ANY, ANY], 'bool', (machine, a, b) => [areEqual(machine, a, b)]),
    ne: form([ANY, ANY], 'bool', (machine, a, b) => [!areEqual(machine, a, b)]),
    lt: ordering((a, b) => a < b),
    le: ordering((a, b) => a <= b),
    gt: ordering((a, b) => a > b),
    ge: ordering((a, b) => a >= b),
  };
}

/** Calls the body with the values of one round after another, until there are none or it says `exit`. */
function iterate(machine: Machine, body: List, valuesFor: (round: number) => Value[] | false): void {
  try {
    for (let round = 0, values = valuesFor(0); values; values = valuesFor(++round)) {
      for (const value of values) machine.push(value);
      machine.call(body);
    }
  } catch (thrown) {
    if (thrown !== Jump.Exit) throw thrown;
  }
}

function isStopped(machine: Machine, value: Value): boolean {
  try {
    machine.call(asProcedure(value));
    return false;
  } catch (thrown) {
    if (thrown instanceof ScriptError) machine.lastError = thrown;
    else if (thrown === Jump.Exit) machine.lastError = new ScriptError('invalidexit');
    else if (thrown !== Jump.Stop) throw thrown;
    return true;
  }
}

/** Puts operators in the place of their names, in a procedure and in those inside it. */
function bind(machine: Machine, outermost: List): void {
  const procedures = new Set([outermost]);
  for (const { items } of procedures) {
    machine.spend(items.length);
    items.forEach((item, index) => {
      const meaning = item instanceof Name && item.isExecutable ? machine.lookUp(item.text) : undefined;
      if (meaning instanceof Operator) items[index] = meaning;
      else if (PROC.holds(item)) procedures.add(item);
    });
  }
}

function filledWith(machine: Machine, target: List, values: Value[]): Value[] {
  machine.allocate(values.length);
  target.items.splice(0, target.items.length, ...values);
  return [target];
}

export function controlOperators(): Operators<Machine> {
  const jump = (to: Jump): Form<Machine> =>
    form([], '', (machine) => {
      machine.spend(100);
      throw to;
    });
  return {
    exec: form([ANY], '', (machine, value) => machine.call(asProcedure(value))),
    if: form([BOOL, PROC], '', (machine, holds, body) => (holds ? machine.call(body) : [])),
    ifelse: form([BOOL, PROC, PROC], '', (machine, holds, then, otherwise) => machine.call(holds ? then : otherwise)),
    loop: form([PROC], '', (machine, body) => iterate(machine, body, () => [])),
    repeat: form([INT, PROC], '', (machine, count, body) =>
      iterate(machine, body, (round) => round < inRange(count) && []),
    ),
    for: form([INT, INT, INT, PROC], '', (machine, first, step, last, body) =>
      iterate(machine, body, (round) => {
        const value = first + round * step;
        return (step < 0 ? value >= last : value <= last) && [value];
      }),
    ),
    forall: [
      form([ARRAY, PROC], '', (machine, { items }, body) =>
        iterate(machine, body, (round) => round < items.length && [items[round]]),
      ),
      form([DICT, PROC], '', (machine, dictionary, body) => {
        machine.spend(dictionary.size);
        const entries = [...dictionary].map(([key, value]) => [valueOfKey(key), value]);
        iterate(machine, body, (round) => entries[round] ?? false);
      }),
      form([STRING, PROC], '', (machine, { bytes }, body) =>
        iterate(machine, body, (round) => round < bytes.length && [bytes.charCodeAt(round)]),
      ),
    ],
    exit: jump(Jump.Exit),
    stop: jump(Jump.Stop),
    quit: jump(Jump.Quit),
    stopped: form([ANY], 'bool', (machine, value) => [isStopped(machine, value)]),
    _newerror: form([], 'bool', ({ lastError }) => [lastError !== undefined]),
    _errorname: form([], 'name|null', ({ lastError }) => [lastError ? new Name(lastError.message) : null]),
    bind: form([PROC], 'proc', (machine, procedure) => {
      bind(machine, procedure);
      return [procedure];
    }),
    countexecstack: form([], 'int', ({ calls }) => [calls.length]),
    execstack: form([ARRAY], 'array', (machine, target) => filledWith(machine, target, machine.calls)),
    // The built-in operators count as a dictionary, for which an empty one stands.
    countdictstack: form([], 'int', ({ dictionaries }) => [1 + dictionaries.length]),
    dictstack: form([ARRAY], 'array', (machine, target) =>
      filledWith(machine, target, [new Dictionary(), ...machine.dictionaries]),
    ),
  };
}
