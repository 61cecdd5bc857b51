import { apply, type Core, type LetBinding, newVariable, once, type Variable } from '../core.js';
import {
  type Builtin,
  type Cell,
  Closure,
  Code,
  Data,
  Description,
  listCell,
  NO_CELLS,
  Op,
  Thunk,
} from '../machine/cells.js';
import { PRIMITIVES } from '../primitives/index.js';
import { type Constructor, UNIT } from '../types.js';
import { saturated, scalar, simplified } from './simplify.js';

const constant = (value: Cell): Code => new Code(Op.Constant, { value });
const local = (slot: number): Code => new Code(Op.Local, { slot });
const isConstant = ({ op }: Code): boolean => op === Op.Constant;

const globals = new WeakMap<Variable, Code>();

/** A thunk that compiles the expression when it is first needed. */
function linked(define: () => Core): Thunk {
  const link = once(() => new Thunk(new Activation(undefined).closure(Op.Delay, [], define()), NO_CELLS));
  return new Thunk(new Code(Op.Delay, { body: new Code(Op.Link, { link }) }), NO_CELLS);
}

/** The cell of an expression that has no local variables. */
export const compile = (core: Core): Cell => linked(() => core);

function arityOf(fn: Core): number | undefined {
  if (fn.kind === 'constructor') return fn.con.fields.length;
  if (fn.kind === 'primitive') return PRIMITIVES[fn.name].arity;
  return fn.kind === 'member' ? 1 : undefined;
}

/** Compiles the body of one function or thunk. Its variables live in slots, and `depth` is the first free one. */
class Activation {
  private readonly places = new Map<Variable, Code | undefined>();
  private readonly captured = new Map<Variable, Code>();
  private readonly captures: Code[] = [];
  private readonly used = new Set<Code>();
  private size = 0;

  constructor(private readonly parent: Activation | undefined) {}

  /** Like `argument`, but a thunk that captures nothing is made only once. */
  private shared(core: Core): Code {
    const code = this.argument(core);
    const delay = code.op === Op.Arithmetic ? code.body : code;
    return delay.op === Op.Delay && delay.args.length === 0 ? constant(new Thunk(delay, NO_CELLS)) : code;
  }

  /** Code that gives the expression's cell without evaluating it. */
  private argument(written: Core): Code {
    const core = simplified(written);
    const atom = this.atom(core);
    if (atom) return atom;
    if (core.kind === 'lambda') return this.closure(Op.Lambda, core.parameters, core.body);
    const fn = core.kind === 'apply' ? core.fn : core;
    const args = core.kind === 'apply' ? core.args : [];
    if (fn.kind === 'constructor' && args.length === arityOf(fn) && !fn.con.fields.some(({ isStrict }) => isStrict)) {
      return this.construct(
        fn.con,
        args.map((arg) => this.argument(arg)),
      );
    }
    const delay = this.closure(Op.Delay, [], core);
    return fn.kind === 'primitive' ? this.arithmetic(PRIMITIVES[fn.name], args, delay) : delay;
  }

  private atom(core: Core): Code | undefined {
    switch (core.kind) {
      case 'variable':
        return this.lookUp(core);
      case 'number':
        return constant(scalar(core.value));
      case 'string':
        return constant(listCell(core.codes));
      case 'type':
        return constant(new Description(core.type));
      case 'instance':
        return this.shared(apply(core.dictionary.whole, core.args));
      case 'constant':
        return this.shared(core.value);
      default:
        return undefined;
    }
  }

  /** Code that evaluates the expression. A failed match goes on with `fall`. */
  private expression(written: Core, depth: number, fall?: Code): Code {
    this.size = Math.max(this.size, depth);
    const core = simplified(written);
    switch (core.kind) {
      case 'let':
        return this.let(core.bindings, depth, (inner) => this.expression(core.body, inner, fall));
      case 'force':
        return this.force(core.value, depth, () => this.expression(core.body, depth + 1, fall));
      case 'try':
        return this.expression(core.first, depth, this.expression(core.second, depth, fall));
      case 'match': {
        const fields = core.fields.flatMap((field, i) => (field ? i : []));
        const subject = this.expression(core.subject, depth);
        const places = fields.map((field, i) => [core.fields[field] as Variable, local(depth + i)] as const);
        const body = this.binding(places, () => this.expression(core.body, depth + fields.length, fall));
        return new Code(Op.Match, { subject, con: core.con, fields, slot: depth, body, otherwise: fall as Code });
      }
      case 'apply':
        return this.call(core.fn, core.args, depth);
      default:
        return arityOf(core) === undefined ? this.argument(core) : this.call(core, [], depth);
    }
  }

  private call(fn: Core, args: readonly Core[], depth: number): Code {
    const arity = arityOf(fn) ?? 0;
    if (args.length < arity) return this.expression(saturated(fn, arity, args), depth);
    const [own, further] = [args.slice(0, arity), args.slice(arity)];
    let subject: Code;
    if (fn.kind === 'constructor') {
      const isStrict = (i: number): boolean => fn.con.fields[i].isStrict === true;
      subject = this.withForced(own, isStrict, depth, (codes) => this.construct(fn.con, codes));
    } else if (fn.kind === 'member') {
      const fields = Array.from({ length: fn.index + 1 }, (_, i) => (i === fn.index ? newVariable() : undefined));
      // A dictionary is the only constructor of its type, as the unit is.
      const con = UNIT.constructors[0];
      subject = this.expression({ kind: 'match', subject: own[0], con, fields, body: fields[fn.index] as Core }, depth);
    } else subject = fn.kind === 'primitive' ? this.primitive(fn.name, own, depth) : this.expression(fn, depth);
    return further.length > 0
      ? new Code(Op.Call, { subject, args: further.map((arg) => this.argument(arg)) })
      : subject;
  }

  private primitive(name: string, args: readonly Core[], depth: number): Code {
    // A primitive would get its second argument as a thunk, and a strict loop would then fill the stack with updates.
    if (name === 'primSeq') return this.expression({ kind: 'force', value: args[0], body: args[1] }, depth);
    const primitive = PRIMITIVES[name];
    const isStrict = (i: number): boolean => i < (primitive.strict ?? primitive.arity);
    const general = this.withForced(
      args,
      isStrict,
      depth,
      (codes) => new Code(Op.Primitive, { primitive, args: codes }),
    );
    return this.arithmetic(primitive, args, general);
  }

  private arithmetic(primitive: Builtin, args: readonly Core[], body: Code): Code {
    if (!primitive.isCheap || args.length !== primitive.arity) return body;
    const operands = args.map((arg) => simplified(arg));
    if (!operands.every(({ kind }) => kind === 'variable' || kind === 'number')) return body;
    return new Code(Op.Arithmetic, { primitive, args: operands.map((operand) => this.argument(operand)), body });
  }

  /** Evaluates the strict ones among the arguments from left to right, and then goes on with the code for them all. */
  private withForced(
    args: readonly Core[],
    isStrict: (index: number) => boolean,
    depth: number,
    finish: (codes: Code[]) => Code,
    codes: Code[] = [],
  ): Code {
    const index = codes.length;
    if (index === args.length) return finish(codes);
    const arg = simplified(args[index]);
    if (!isStrict(index) || arg.kind === 'number')
      return this.withForced(args, isStrict, depth, finish, [...codes, this.argument(arg)]);
    return this.force(arg, depth, () => this.withForced(args, isStrict, depth + 1, finish, [...codes, local(depth)]));
  }

  private force(value: Core, slot: number, body: () => Code): Code {
    this.size = Math.max(this.size, slot + 1);
    return new Code(Op.Force, { subject: this.expression(value, slot), slot, body: body() });
  }

  private let(bindings: readonly LetBinding[], depth: number, body: (depth: number) => Code): Code {
    const [[variable, written]] = bindings;
    const value = simplified(written);
    if (bindings.length === 1 && value.kind === 'variable' && value !== variable) {
      return this.binding([[variable, this.lookUp(value)]], () => body(depth));
    }
    const places = bindings.map(([each], i) => [each, local(depth + i)] as const);
    return this.binding(places, () => {
      const args = bindings.map(([, each]) => this.argument(each));
      const op = places.some(([, place]) => this.used.has(place)) ? Op.LetRecursive : Op.Let;
      return new Code(op, { slot: depth, args, body: body(depth + bindings.length) });
    });
  }

  private binding(places: readonly (readonly [Variable, Code])[], inside: () => Code): Code {
    const hidden = places.map(([variable]) => this.places.get(variable));
    for (const [variable, place] of places) this.places.set(variable, place);
    const code = inside();
    for (const [i, [variable]] of places.entries()) this.places.set(variable, hidden[i]);
    return code;
  }

  private construct(con: Constructor, args: Code[]): Code {
    if (!args.every(isConstant)) return new Code(Op.Construct, { con, args });
    const fields = args.map(({ value }) => value);
    return constant(new Data(con, fields));
  }

  closure(op: Op.Lambda | Op.Delay, parameters: readonly Variable[], core: Core): Code {
    const inner = new Activation(this);
    const places = parameters.map((parameter, i) => [parameter, local(i)] as const);
    const body = inner.binding(places, () => inner.expression(core, parameters.length));
    const code = new Code(op, { arity: parameters.length, size: inner.size, args: inner.captures, body });
    return op === Op.Lambda && code.args.length === 0 ? constant(new Closure(code, NO_CELLS, NO_CELLS)) : code;
  }

  private lookUp(variable: Variable): Code {
    if (variable.define) {
      if (!globals.has(variable)) globals.set(variable, constant(linked(variable.define)));
      return globals.get(variable) as Code;
    }
    const place = this.places.get(variable) ?? this.captured.get(variable);
    if (place) {
      this.used.add(place);
      return place;
    }
    const outer = (this.parent as Activation).lookUp(variable);
    const code = isConstant(outer) ? outer : new Code(Op.Captured, { slot: this.captures.push(outer) - 1 });
    this.captured.set(variable, code);
    return code;
  }
}
