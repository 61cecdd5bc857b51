import type { ByteString } from '../../tags/byte-string.js';
import {
  asProcedure,
  Dictionary,
  type Form,
  type Key,
  List,
  Mark,
  Name,
  Operator,
  type Operators,
  ScriptError,
  Text,
  type Value,
} from './values.js';

/** For one source, each with an allowance for every byte of it. A cell is one value, or eight bytes of a string. */
const LIMITS = { steps: 5_000_000, stepsPerByte: 500, cells: 4_000_000, cellsPerByte: 8 };
const MAX_OPERANDS = 1_000_000;
const MAX_CALLS = 500;
const MAX_DICTIONARIES = 500;

/** A script broke a limit. No script can catch this. */
export class LimitError extends Error {}

/** What `exit`, `stop` and `quit` throw. They are no errors, and need no stack trace. */
export const enum Jump {
  Exit,
  Stop,
  Quit,
}

export function dictionaryOf<Host>(...groups: Operators<Host>[]): ReadonlyMap<Key, Value> {
  const entries = groups.flatMap((group) => Object.entries(group));
  return new Map(entries.map(([name, forms]) => [name, new Operator(name, [forms].flat())]));
}

/** Runs procedures. It reaches nothing but its stacks and what its operators give it. */
export abstract class Machine {
  readonly operands: Value[] = [];
  /** The built-in operators lie below these, out of any script's reach. */
  readonly dictionaries: Dictionary[] = [new Dictionary()];
  readonly calls: List[] = [];
  lastError: ScriptError | undefined = undefined;
  /** The name that was executed last. */
  current: Name | undefined = undefined;
  private steps: number;
  private cells: number;

  constructor(
    private readonly builtIn: ReadonlyMap<Key, Value>,
    sourceLength: number,
  ) {
    this.steps = LIMITS.steps + LIMITS.stepsPerByte * sourceLength;
    this.cells = LIMITS.cells + LIMITS.cellsPerByte * sourceLength;
  }

  abstract print(text: ByteString): void;

  /** Operators whose work grows with their operands pay for it. */
  spend(steps: number): void {
    this.steps -= steps;
    if (this.steps < 0) throw new LimitError('takes too many steps');
  }

  /** To be called before the memory is taken. */
  allocate(cells: number): void {
    this.cells -= cells;
    if (this.cells < 0) throw new LimitError('takes too much memory');
  }

  allocateBytes(count: number): void {
    this.allocate(1 + (count >> 3));
  }

  /** The bytes of a string, for work that reads them all. */
  read({ bytes }: Text): ByteString {
    this.spend(bytes.length >> 3);
    return bytes;
  }

  text(bytes: ByteString): Text {
    this.allocateBytes(bytes.length);
    return new Text(bytes);
  }

  list(items: Value[]): List {
    this.allocate(1 + items.length);
    return new List(items);
  }

  define(dictionary: Dictionary, key: Key, value: Value): void {
    if (typeof key === 'string') this.spend(key.length >> 3);
    if (!dictionary.has(key)) this.allocate(4);
    dictionary.set(key, value);
  }

  push(value: Value): void {
    if (this.operands.push(value) > MAX_OPERANDS) throw new LimitError('fills the operand stack');
  }

  /** Takes values off the stack, and returns them with the deepest first. */
  take(count: number): Value[] {
    if (count > this.operands.length) throw new ScriptError('stackunderflow');
    this.spend(count >> 3);
    return this.operands.splice(this.operands.length - count);
  }

  countToMark(): number {
    const mark = this.operands.findLastIndex((value) => value instanceof Mark);
    this.spend((this.operands.length - mark) >> 3);
    if (mark < 0) throw new ScriptError('unmatchedmark');
    return this.operands.length - mark - 1;
  }

  takeToMark(): Value[] {
    return this.take(this.countToMark() + 1).slice(1);
  }

  get topDictionary(): Dictionary {
    return this.dictionaries[this.dictionaries.length - 1];
  }

  begin(dictionary: Dictionary): void {
    if (this.dictionaries.push(dictionary) > MAX_DICTIONARIES) throw new LimitError('fills the dictionary stack');
  }

  /** The innermost of the scripts' dictionaries that has the key. */
  where(key: Key): Dictionary | undefined {
    this.spend(this.dictionaries.length >> 2);
    return this.dictionaries.findLast((dictionary) => dictionary.has(key));
  }

  lookUp(key: Key): Value | undefined {
    return (this.where(key) ?? this.builtIn).get(key);
  }

  call(procedure: List): void {
    if (this.calls.length >= MAX_CALLS) throw new LimitError('calls too deeply');
    this.calls.push(procedure);
    try {
      this.spend(1 + procedure.items.length);
      for (const item of procedure.items) {
        if (item instanceof List) this.push(item);
        else this.execute(item);
      }
    } finally {
      this.calls.pop();
    }
  }

  private execute(value: Value): void {
    if (value instanceof Operator) this.apply(value);
    else if (value instanceof List && value.isExecutable) this.call(value);
    else if (value instanceof Name && value.isExecutable) this.executeName(value);
    else this.push(value);
  }

  private executeName(name: Name): void {
    this.current = name;
    const value = this.lookUp(name.text);
    if (value === undefined) throw this.blamed(new ScriptError('undefined'));
    // Through a procedure, so that a name that stands for itself meets the limit on calls.
    this.execute(value instanceof Name ? asProcedure(value) : value);
  }

  private apply({ forms }: Operator): void {
    const { operands } = this;
    const possible = (forms as Form<Machine>[]).filter(({ takes }) => takes.length <= operands.length);
    const chosen = possible.find(({ takes }) =>
      takes.every((sort, index) => sort.holds(operands[operands.length - takes.length + index])),
    );
    if (!chosen) throw this.blamed(new ScriptError(possible.length > 0 ? 'typecheck' : 'stackunderflow'));
    const taken = this.take(chosen.takes.length);
    try {
      const results = chosen.run(this, ...taken) ?? [];
      this.spend(results.length >> 3);
      for (const result of results) this.push(result);
    } catch (error) {
      if (!(error instanceof ScriptError) || error.culprit) throw error;
      // As in PostScript, an operator that fails leaves its operands.
      operands.push(...taken);
      throw this.blamed(error);
    }
  }

  private blamed(error: ScriptError): ScriptError {
    // An error costs as much as this many steps, and a script can make them in a loop.
    this.spend(100);
    error.culprit = this.current;
    return error;
  }
}
