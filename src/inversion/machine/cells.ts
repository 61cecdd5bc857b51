// What the heap is made of: cells and code, each of which holds the other.
import { CONS, type Constructor, FALSE, NIL, TRUE, type Type, UNIT } from '../types.js';
import type { World } from './world.js';

/** Those from `Thunk` on may stand for another cell. */
export const enum Tag {
  Data,
  Closure,
  Description,
  Term,
  Thunk,
  Unknown,
}

/** A character, a floating-point number or an integer. An integer is a `bigint` only if it has to be. */
export type Scalar = number | bigint;
export type Cell = Scalar | Data | Closure | Description | Symbolic | Thunk | Unknown;

export class Data {
  readonly tag = Tag.Data;

  constructor(
    readonly con: Constructor,
    readonly fields: Cell[],
  ) {}
}

export class Closure {
  readonly tag = Tag.Closure;

  constructor(
    readonly code: Code,
    readonly captured: readonly Cell[],
    /** The arguments that it has got so far. */
    readonly given: readonly Cell[],
  ) {}
}

export class Description {
  readonly tag = Tag.Description;

  constructor(readonly type: Type) {}
}

/** A number that depends on unknowns. The machine only passes it on. */
export interface Symbolic {
  readonly tag: Tag.Term;
}

export class Thunk {
  readonly tag = Tag.Thunk;
  value: Cell | undefined = undefined;

  constructor(
    /** Undefined once no branch can need it again. */
    public code: Code | undefined,
    public captured: readonly Cell[],
  ) {}
}

/** A logic variable. A bound one also holds the value of a thunk that depends on the branch, to mark it as such. */
export class Unknown {
  readonly tag = Tag.Unknown;

  constructor(
    readonly owner: World,
    readonly type: Type,
    public value: Cell | undefined,
  ) {}
}

/** An operation written in JavaScript. The host is what the machine was given to deal with unknowns. */
export interface Builtin<Host = never> {
  readonly arity: number;
  /** How many of the first arguments it needs evaluated. All, if this is absent. */
  readonly strict?: number;
  /** For known arguments. */
  readonly compute?: (a: Scalar, b: Scalar) => Cell;
  /** Whether `compute` is quick and cannot fail, so that it may run before its result is needed. */
  readonly isCheap?: boolean;
  /** For all that `compute` does not take. */
  readonly run: (host: Host, args: readonly Cell[]) => void;
}

/** Those up to `Delay` give a cell without evaluating anything. */
export const enum Op {
  Local,
  Captured,
  Constant,
  /** `con` over `args`. */
  Construct,
  /** A function of `arity` whose `body` needs `size` slots, and which captures `args`. */
  Lambda,
  /** A thunk, likewise. */
  Delay,
  /** `primitive` if `args` are known numbers already, and else `body`. */
  Arithmetic,
  /** `subject` applied to `args`. */
  Call,
  /** Puts `args` in the slots from `slot` on. */
  Let,
  /** The same, but they may refer to each other. */
  LetRecursive,
  /** If `subject` is a `con`, puts its `fields` in the slots from `slot` on and runs `body`; else runs `otherwise`. */
  Match,
  /** Puts the value of `subject` in `slot`. */
  Force,
  Primitive,
  /** Goes on with the cell that `link` compiles. */
  Link,
}

const NONE: never[] = [];

/** An instruction. One class for all of them keeps the machine's loop monomorphic. */
export class Code {
  readonly slot: number;
  readonly arity: number;
  readonly size: number;
  readonly value: Cell;
  readonly args: readonly Code[];
  readonly fields: readonly number[];
  readonly subject: Code;
  readonly body: Code;
  readonly otherwise: Code;
  readonly con: Constructor;
  readonly primitive: Builtin;
  readonly link: () => Cell;

  constructor(
    readonly op: Op,
    parts: Partial<Code>,
  ) {
    const all = parts as Code;
    this.slot = all.slot ?? 0;
    this.arity = all.arity ?? 0;
    this.size = all.size ?? 0;
    this.value = all.value;
    this.args = all.args ?? NONE;
    this.fields = all.fields ?? NONE;
    this.subject = all.subject;
    this.body = all.body;
    this.otherwise = all.otherwise;
    this.con = all.con;
    this.primitive = all.primitive;
    this.link = all.link;
  }
}

export const NO_CELLS: Cell[] = [];
export const [NO, YES, EMPTY, NOTHING] = [FALSE, TRUE, NIL, UNIT.constructors[0]].map((con) => new Data(con, NO_CELLS));

export const truth = (value: boolean): Data => (value ? YES : NO);
export const isScalar = (cell: Cell): cell is Scalar => typeof cell !== 'object';

export function canonical(value: bigint): Scalar {
  return value <= Number.MAX_SAFE_INTEGER && value >= Number.MIN_SAFE_INTEGER ? Number(value) : value;
}

/** Passes the thunks that have been evaluated and the unknowns that are bound. */
export function followed(cell: Cell): Cell {
  while ((cell instanceof Thunk || cell instanceof Unknown) && cell.value !== undefined) cell = cell.value;
  return cell;
}

/** Whether the evaluated part of a value holds this unbound unknown, or any if none is given. */
export function holdsUnknown(whole: Cell, wanted?: Unknown): boolean {
  const pending = [whole];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const value = followed(next);
    if (wanted ? value === wanted : value instanceof Unknown) return true;
    if (value instanceof Data) pending.push(...value.fields);
  }
  return false;
}

export function listCell(elements: readonly Cell[]): Data {
  return elements.reduceRight((tail: Data, head) => new Data(CONS, [head, tail]), EMPTY);
}

/** The elements of a list that has been evaluated, and the cell that it ends in. */
export function elementsOf(list: Cell): { elements: Cell[]; end: Cell } {
  const elements: Cell[] = [];
  let end = followed(list);
  for (; end instanceof Data && end.con === CONS; end = followed(end.fields[1])) elements.push(followed(end.fields[0]));
  return { elements, end };
}
