import type { ByteSet } from '../../scan/bytes.js';
import { NONE } from '../../tags/tag.js';
import { addFirstBytes } from './analysis.js';
import { type Node, PatternError, type Repeat } from './tree.js';

export const enum Op {
  /** Takes one byte of set `a`. */
  Byte,
  /** Goes on with the next instruction, and later also from `a`. `b` numbers the forks that may be marked, or is `NONE`. */
  Fork,
  Jump,
  /** Notes the position in slot `a`. */
  Save,
  /** Goes to `b` if the position is still the one in slot `a`, which ends a loop that took nothing. */
  LeaveIfStuck,
  Assert,
  /** Takes the text of group `a` again, in any case if `b` is 1. */
  Backreference,
  // Each of these runs the instructions that follow, up to their `Match`, and then goes on from `a`.
  Atomic,
  Ahead,
  NotAhead,
  /** `b` is how far back the text can begin. */
  Behind,
  NotBehind,
  Match,
}

/** Each instruction is an `Op` and the operands `a` and `b`. */
export const INSTRUCTION_SIZE = 3;
const MAX_INSTRUCTIONS = 100_000;

export class Program {
  readonly code: Int32Array;
  readonly sets: ByteSet[] = [];
  /** Two for each group, the whole match being group 0, then one for each loop that can take nothing. */
  slots: number;
  forks = 0;
  hasBackreferences = false;
  private readonly words: number[] = [];
  private visited = 0;
  private innerDepth = 0;

  constructor(tree: Node, groups: number) {
    this.slots = 2 * (groups + 1);
    this.compile(tree);
    this.emit(Op.Match);
    this.code = Int32Array.from(this.words);
  }

  /** Returns the instruction's address. */
  private emit(op: Op, a = 0, b = 0): number {
    return this.words.push(op, a, b) - INSTRUCTION_SIZE;
  }

  /** A mark says that a fork led nowhere, which does not follow inside a part that succeeds by itself. */
  private fork(): number {
    return this.emit(Op.Fork, 0, this.innerDepth > 0 ? NONE : this.forks++);
  }

  /** Returns the instruction that leaves out what follows: at first if it is lazy, and else at last. */
  private option(isLazy: boolean): number {
    const fork = this.fork();
    if (!isLazy) return fork;
    const exit = this.emit(Op.Jump);
    this.pointHere(fork);
    return exit;
  }

  private inner(op: Op, body: Node, reach = 0): void {
    const head = this.emit(op, 0, reach);
    this.innerDepth++;
    this.compile(body);
    this.innerDepth--;
    this.emit(Op.Match);
    this.pointHere(head);
  }

  private pointHere(address: number): void {
    this.words[address + (this.words[address] === Op.LeaveIfStuck ? 2 : 1)] = this.words.length;
  }

  private compile(node: Node): void {
    if (++this.visited > MAX_INSTRUCTIONS) throw new PatternError('it is too large once its counts are written out');
    switch (node.type) {
      case 'set':
        this.emit(Op.Byte, this.sets.push(node.set) - 1);
        break;
      case 'assertion':
        this.emit(Op.Assert, node.assertion);
        break;
      case 'backreference':
        this.hasBackreferences = true;
        this.emit(Op.Backreference, node.index, Number(node.ignoresCase));
        break;
      case 'restart':
        this.emit(Op.Save, 0);
        break;
      case 'atomic':
        this.inner(Op.Atomic, node.body);
        break;
      case 'lookaround':
        if (node.behind === undefined) this.inner(node.isNegated ? Op.NotAhead : Op.Ahead, node.body);
        else this.inner(node.isNegated ? Op.NotBehind : Op.Behind, node.body, node.behind);
        break;
      case 'group':
        this.emit(Op.Save, 2 * node.index);
        this.compile(node.body);
        this.emit(Op.Save, 2 * node.index + 1);
        break;
      case 'sequence':
        for (const item of node.items) this.compile(item);
        break;
      case 'choice':
        this.choice(node.items);
        break;
      case 'repeat':
        this.repeat(node);
    }
  }

  private choice(items: readonly Node[]): void {
    const exits = items.slice(0, -1).map((item) => {
      const fork = this.fork();
      this.compile(item);
      const exit = this.emit(Op.Jump);
      this.pointHere(fork);
      return exit;
    });
    this.compile(items[items.length - 1]);
    for (const exit of exits) this.pointHere(exit);
  }

  private repeat({ body, min, max, isLazy = false }: Repeat): void {
    const exits: number[] = [];
    for (let i = 0; i < min; i++) this.compile(body);
    if (max === Number.POSITIVE_INFINITY) {
      const head = this.words.length;
      exits.push(this.option(isLazy));
      const slot = addFirstBytes(body, new Uint8Array(256)) ? this.slots++ : undefined;
      if (slot !== undefined) this.emit(Op.Save, slot);
      this.compile(body);
      if (slot !== undefined) exits.push(this.emit(Op.LeaveIfStuck, slot));
      this.emit(Op.Jump, head);
    } else {
      for (let i = min; i < max; i++) {
        exits.push(this.option(isLazy));
        this.compile(body);
      }
    }
    for (const exit of exits) this.pointHere(exit);
  }
}
