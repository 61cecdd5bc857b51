import { codesOf } from '../syntax/escapes.js';
import { ANY, type TypeConstructor } from '../types.js';
import {
  type Builtin,
  type Cell,
  Closure,
  Code,
  Data,
  followed,
  isScalar,
  listCell,
  NO_CELLS,
  NOTHING,
  Op,
  Tag,
  Thunk,
  Unknown,
} from './cells.js';
import type { World } from './world.js';

/** The steps between two ticks, at which branches take turns and the memory is checked. */
const STEPS_PER_TICK = 20_000;

const enum Await {
  /** Goes on with a `Match` or a `Force`. */
  Code,
  Update,
  Arguments,
  Continuation,
}

/** Why the machine stopped of its own accord. */
export type Halt =
  | { readonly kind: 'tick' }
  | { readonly kind: 'done'; readonly value: Cell }
  | { readonly kind: 'fail'; readonly message: Cell | undefined };

/** What the machine needs of its host, which it also hands to each builtin. */
export interface Narrower {
  /** Goes on once for each constructor, with the unknown bound to that. */
  narrow(unknown: Unknown, family: TypeConstructor, then: () => void): void;
}

type Continuation = (value: Cell) => void;

/** What waits for a value. Frames never change, so that the branches of a search can share them. */
export class Frame {
  constructor(
    readonly awaits: Await,
    readonly next: Frame | undefined,
    readonly subject: Code | Thunk | Continuation | undefined,
    /** The slots, or the arguments. */
    readonly cells: Cell[],
    readonly captured: readonly Cell[],
    /** The count of forks, or for an update that of touches, when it was made. */
    readonly time: number,
  ) {}
}

const captures = (count: number): Code[] => Array.from({ length: count }, (_, slot) => new Code(Op.Captured, { slot }));

export function application(fn: Cell, args: readonly Cell[]): Cell {
  if (args.length === 0) return fn;
  const [subject, ...rest] = captures(args.length + 1);
  return new Thunk(new Code(Op.Delay, { body: new Code(Op.Call, { subject, args: rest }) }), [fn, ...args]);
}

/** A thunk whose evaluation is the action. */
export function suspension<Host>(run: (host: Host) => void): Thunk {
  return new Thunk(new Code(Op.Delay, { body: new Code(Op.Primitive, { primitive: { arity: 0, run } }) }), NO_CELLS);
}

/**
 * Evaluates lazily, with its stack on the heap. It knows of one branch at a time. Its host stops it with a `Request`
 * for anything more, such as a fork.
 */
export class Machine<Request> {
  stack: Frame | undefined = undefined;
  /** What is being evaluated, while there is no code. */
  value: Cell = NOTHING;
  /** Set by a continuation or a primitive, to end `run`. */
  stop: Halt | Request | undefined = undefined;
  /** Slots that a frame had before the last fork are shared, and must be copied before use. */
  forks = 0;
  private code: Code | undefined = undefined;
  private slots: Cell[] = NO_CELLS;
  private captured: readonly Cell[] = NO_CELLS;
  private touches = 0;
  private steps = STEPS_PER_TICK;

  constructor(
    public world: World,
    private readonly host: Narrower,
  ) {}

  evaluate(cell: Cell, then: Continuation): void {
    this.afterwards(then);
    this.value = cell;
  }

  /** Has the continuation run when all that is begun after this call has ended. */
  afterwards(then: Continuation): void {
    this.stack = new Frame(Await.Continuation, this.stack, then, NO_CELLS, NO_CELLS, 0);
  }

  fail(message?: Cell | string): void {
    this.stop = { kind: 'fail', message: typeof message === 'string' ? listCell(codesOf(message)) : message };
  }

  /** Notes that evaluation now depends on the branch that this world is in. */
  touch(world: World): void {
    world.lastTouch = ++this.touches;
    if (world !== this.world) this.world.lastOuterTouch = this.touches;
  }

  reset(stack: Frame | undefined): void {
    this.stack = stack;
    this.give(NOTHING);
  }

  /** Returns a function that puts the running branch back on the machine. */
  pause(): () => void {
    const { stack, value, code, slots, captured } = this;
    return () => Object.assign(this, { stack, value, code, slots, captured });
  }

  run(): Halt | Request {
    while (this.stop === undefined) {
      if (--this.steps === 0) {
        this.steps = STEPS_PER_TICK;
        return { kind: 'tick' };
      }
      const { code, value } = this;
      if (code !== undefined) this.execute(code);
      else if (isScalar(value) || value.tag < Tag.Thunk) this.deliver(value);
      else if (value.tag === Tag.Thunk) this.enter(value);
      else this.read(value as Unknown);
    }
    const { stop } = this;
    this.stop = undefined;
    return stop;
  }

  private read(unknown: Unknown): void {
    this.touch(unknown.owner);
    if (unknown.value === undefined) this.deliver(unknown);
    else this.value = unknown.value;
  }

  private enter(thunk: Thunk): void {
    const { code, value } = thunk;
    if (value !== undefined) this.value = value;
    else if (code === undefined) this.fail('<<loop>>');
    else {
      this.stack = new Frame(Await.Update, this.stack, thunk, NO_CELLS, NO_CELLS, this.touches);
      this.slots = code.size === 0 ? NO_CELLS : new Array(code.size);
      this.captured = thunk.captured;
      this.code = code.body;
      // With no other branch about, nothing else can need what it captured, which may be the head of a long list.
      if (!this.world.isRecording && this.world.parent === undefined) release(thunk);
    }
  }

  private execute(code: Code): void {
    switch (code.op) {
      case Op.Call:
        this.call(code);
        break;
      case Op.Match:
      case Op.Force: {
        const subject = this.peek(code.subject);
        if (subject !== undefined) this.proceed(code, subject);
        else {
          this.stack = new Frame(Await.Code, this.stack, code, this.slots, this.captured, this.forks);
          this.code = code.subject;
        }
        break;
      }
      case Op.Let:
        for (let i = 0; i < code.args.length; i++) this.slots[code.slot + i] = this.build(code.args[i]);
        this.code = code.body;
        break;
      case Op.LetRecursive:
        this.bindRecursively(code);
        break;
      case Op.Arithmetic: {
        const value = this.calculate(code);
        if (value === undefined) this.code = code.body;
        else this.give(value);
        break;
      }
      case Op.Primitive:
        this.callPrimitive(code);
        break;
      case Op.Link:
        this.give(code.link());
        break;
      default:
        this.give(this.build(code));
    }
  }

  private give(cell: Cell): void {
    this.value = cell;
    this.code = undefined;
  }

  private build(code: Code): Cell {
    switch (code.op) {
      case Op.Local:
        return this.slots[code.slot];
      case Op.Captured:
        return this.captured[code.slot];
      case Op.Constant:
        return code.value;
      case Op.Construct:
        return new Data(code.con, this.buildAll(code.args, code.args.length));
      case Op.Lambda:
        return new Closure(code, this.buildAll(code.args, code.args.length), NO_CELLS);
      case Op.Arithmetic:
        return this.calculate(code) ?? this.build(code.body);
      default:
        return new Thunk(code, this.buildAll(code.args, code.args.length));
    }
  }

  private buildAll(codes: readonly Code[], size: number): Cell[] {
    const cells = new Array<Cell>(size);
    for (let i = 0; i < codes.length; i++) cells[i] = this.build(codes[i]);
    return cells;
  }

  /** The code's value, if that is there for the taking and holds in every branch. */
  private peek(code: Code): Cell | undefined {
    if (code.op > Op.Constant) return code.op === Op.Arithmetic ? this.calculate(code) : undefined;
    const cell = this.build(code);
    if (isScalar(cell) || cell.tag < Tag.Thunk) return cell;
    const value = cell.tag === Tag.Thunk ? cell.value : undefined;
    return value === undefined || isScalar(value) || value.tag < Tag.Thunk ? value : undefined;
  }

  private calculate({ args, primitive }: Code): Cell | undefined {
    const first = this.peek(args[0]);
    const second = args.length > 1 ? this.peek(args[1]) : 0;
    return typeof first === 'number' && typeof second === 'number' ? primitive.compute?.(first, second) : undefined;
  }

  private call(code: Code): void {
    const { args } = code;
    const fn = this.peek(code.subject) as Closure | undefined;
    if (fn !== undefined && fn.code.arity === args.length && fn.given.length === 0) {
      this.slots = this.buildAll(args, fn.code.size);
      this.captured = fn.captured;
      this.code = fn.code.body;
    } else {
      this.stack = new Frame(Await.Arguments, this.stack, undefined, this.buildAll(args, args.length), NO_CELLS, 0);
      this.code = code.subject;
    }
  }

  private apply({ code, captured, given }: Closure, args: readonly Cell[]): void {
    const needed = code.arity - given.length;
    if (args.length < needed) {
      this.value = new Closure(code, captured, given.concat(args));
      return;
    }
    if (args.length > needed)
      this.stack = new Frame(Await.Arguments, this.stack, undefined, args.slice(needed), NO_CELLS, 0);
    const slots = new Array<Cell>(code.size);
    for (let i = 0; i < code.arity; i++) slots[i] = i < given.length ? given[i] : args[i - given.length];
    this.slots = slots;
    this.captured = captured;
    this.code = code.body;
  }

  private bindRecursively({ slot, args, body }: Code): void {
    const { slots } = this;
    for (let i = 0; i < args.length; i++) slots[slot + i] = new Thunk(undefined, NO_CELLS);
    for (let i = 0; i < args.length; i++) {
      const placeholder = slots[slot + i] as Thunk;
      slots[slot + i] = placeholder.value = this.build(args[i]);
    }
    this.code = body;
  }

  private callPrimitive({ primitive, args }: Code): void {
    const first = args.length > 0 ? this.build(args[0]) : 0;
    const second = args.length > 1 ? this.build(args[1]) : 0;
    if (primitive.compute && isScalar(first) && isScalar(second)) this.give(primitive.compute(first, second));
    else {
      const strict = primitive.strict ?? primitive.arity;
      // Evaluating one argument may have bound an earlier one.
      const cells = args.map((arg, i) => (i < strict ? followed(this.build(arg)) : this.build(arg)));
      this.code = undefined;
      (primitive as Builtin<Narrower>).run(this.host, cells);
    }
  }

  /** Goes on with a `Match` or a `Force`, whose subject has this value. */
  private proceed(code: Code, value: Cell): void {
    const { slots } = this;
    if (code.op === Op.Force) slots[code.slot] = value;
    else if ((value as Data).con.index !== code.con.index) {
      this.code = code.otherwise;
      return;
    } else for (let i = 0; i < code.fields.length; i++) slots[code.slot + i] = (value as Data).fields[code.fields[i]];
    this.code = code.body;
  }

  private deliver(value: Cell): void {
    const frame = this.stack;
    if (frame === undefined) {
      this.stop = { kind: 'done', value };
      return;
    }
    if (frame.awaits === Await.Code && (frame.subject as Code).op === Op.Match && value instanceof Unknown) {
      this.host.narrow(value, (frame.subject as Code).con.family, () => {
        this.value = value;
      });
      return;
    }
    this.stack = frame.next;
    switch (frame.awaits) {
      case Await.Code:
        this.slots = frame.time === this.forks ? frame.cells : frame.cells.slice();
        this.captured = frame.captured;
        this.proceed(frame.subject as Code, value);
        break;
      case Await.Update:
        this.update(frame.subject as Thunk, value, frame.time);
        break;
      case Await.Arguments:
        this.apply(value as Closure, frame.cells);
        break;
      default:
        this.value = NOTHING;
        (frame.subject as Continuation)(value);
    }
  }

  /** A thunk that read no unknown has its value in every branch. Any other, in one of the innermost search it read. */
  private update(thunk: Thunk, value: Cell, since: number): void {
    if (thunk.value !== undefined) return;
    let world = Math.max(this.world.lastTouch, this.world.lastOuterTouch) > since ? this.world : undefined;
    while (world !== undefined && world.lastTouch <= since) world = world.parent;
    if (world?.isRecording) world.set<Cell | undefined>(thunk, new Unknown(world, ANY, value));
    else {
      thunk.value = value;
      release(thunk);
    }
  }
}

function release(thunk: Thunk): void {
  thunk.code = undefined;
  thunk.captured = NO_CELLS;
}
