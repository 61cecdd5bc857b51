import { apply, type Core, lambda, letIn, newVariable, number, type Variable } from '../core.js';
import { canonical, type Scalar } from '../machine/cells.js';
import { PRIMITIVES } from '../primitives/index.js';

const ALIASES = new Set<Core['kind']>(['primitive', 'constructor', 'member', 'number']);
const CAN_FALL = new Set<Core['kind']>(['match', 'let', 'force', 'try']);
/** Definitions may name each other in a circle. */
const MAX_HOPS = 4;

export const scalar = (value: Scalar): Scalar => (typeof value === 'bigint' ? canonical(value) : value);

/** Simplifies the outermost form, so that `+` on a known type becomes the primitive, and a literal a number. */
export function simplified(core: Core, hops = 0): Core {
  switch (core.kind) {
    case 'hole':
      return simplified(core.core as Core, hops);
    case 'variable': {
      const definition = core.define && hops < MAX_HOPS ? simplified(core.define(), hops + 1) : core;
      return ALIASES.has(definition.kind) ? definition : core;
    }
    case 'try': {
      // A definition that begins with a test is left unread, since reading it would check all that it uses.
      const first = CAN_FALL.has(core.first.kind) ? core.first : simplified(core.first, hops);
      return CAN_FALL.has(first.kind) ? core : first;
    }
    case 'apply':
      return simplifiedCall(simplified(core.fn, hops), core.args, hops);
    default:
      return core;
  }
}

function simplifiedCall(fn: Core, args: readonly Core[], hops: number): Core {
  if (fn.kind === 'apply') return simplifiedCall(fn.fn, [...fn.args, ...args], hops);
  const [first, ...rest] = args;
  if (fn.kind === 'member') {
    const subject = simplified(first, hops);
    if (subject.kind === 'instance')
      return simplified(apply(subject.dictionary.members[fn.index], [...subject.args, ...rest]), hops);
  } else if (fn.kind === 'primitive' && first.kind === 'number' && rest.length === 0) {
    const { arity, isCheap, compute } = PRIMITIVES[fn.name];
    const value = arity === 1 && isCheap ? compute?.(scalar(first.value), 0) : undefined;
    if (typeof value === 'number' || typeof value === 'bigint') return number(value);
  }
  return apply(fn, args);
}

/** Makes a function of a constructor or primitive that lacks some arguments. */
export function saturated(fn: Core, arity: number, args: readonly Core[]): Core {
  const variables: Variable[] = Array.from({ length: arity }, () => newVariable());
  return letIn(
    args.map((arg, i) => [variables[i], arg]),
    lambda(variables.slice(args.length), apply(fn, variables)),
  );
}
