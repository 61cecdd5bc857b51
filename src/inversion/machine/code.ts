import type { Logic } from '../logic/index.js';
import type { Constructor } from '../types.js';
import type { Cell, Scalar } from './cells.js';

export interface Primitive {
  readonly arity: number;
  /** How many of the first arguments it needs evaluated. All, if this is absent. */
  readonly strict?: number;
  /** For known arguments. */
  readonly compute?: (a: Scalar, b: Scalar) => Cell;
  /** Whether `compute` is quick and cannot fail, so that it may run before its result is needed. */
  readonly isCheap?: boolean;
  /** For all that `compute` does not take. */
  readonly run: (logic: Logic, args: readonly Cell[]) => void;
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
  readonly primitive: Primitive;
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
