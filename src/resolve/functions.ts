import type { Resolution } from './resolution.js';
import type { Parameter, Signature } from './rules.js';
import { scopeAt } from './scope.js';
import type { Node } from './syntax.js';
import { Type } from './types.js';
import { firstKnown, type Meaning, type TypeArguments, UNKNOWN, type Use, Value } from './values.js';

/** What an argument adds to the cost of choosing an overload. */
const enum Cost {
  SameType = 0,
  BaseType = 1,
  Untold = 2,
  OtherType = 6,
  /** That of a library's function, which may fit or not. It loses to any that may fit as well. */
  Foreign = 100,
  WrongCount = 1000,
}

/** A function, or the type of one. */
export class Callable extends Value {
  constructor(
    protected readonly r: Resolution,
    readonly node: Node,
    private readonly given: TypeArguments,
  ) {
    super();
  }

  get signature(): Signature {
    return this.node.file.rules.signatureOf(this.node);
  }

  override call(list: readonly Node[]): Value {
    const { r, node } = this;
    return r.guard(node, 'result', UNKNOWN, () => {
      const { result } = this.signature;
      if (result) return r.typeOf(result, this.inferredFrom(list));
      return node.file.rules.resultOf?.(node, r) ?? firstKnown(scopeAt(node).returns, (each) => r.valueOf(each));
    });
  }

  override parameter(position: number): Value {
    return this.r.typeOf(parameterAt(this.signature.parameters, position)?.type, this.given);
  }

  override withTypeArguments(values: readonly Value[]): Value {
    const given = new Map(this.given);
    for (const [i, parameter] of scopeAt(this.node).typeParameters.entries())
      if (values[i]) given.set(parameter, values[i]);
    return new Callable(this.r, this.node, given);
  }

  costOf(list: readonly Node[], weighsTypes: boolean): number {
    const { parameters } = this.signature;
    const least = parameters.filter(({ isOptional, isRest }) => !isOptional && !isRest).length;
    const takesRest = parameters.some(({ isRest }) => isRest);
    if (list.length < least || (list.length > parameters.length && !takesRest)) return Cost.WrongCount;
    if (!weighsTypes) return 0;
    return list.reduce((sum, argument, i) => sum + this.costOfArgument(argument, i), Number(takesRest));
  }

  private costOfArgument(argument: Node, position: number): number {
    const actual = this.r.valueOf(argument);
    const wanted = this.parameter(position).typeName;
    if (wanted === undefined || actual.typeName === undefined || /^[Oo]bject$/.test(wanted)) return Cost.Untold;
    if (wanted === actual.typeName) return Cost.SameType;
    return actual instanceof Type && actual.ancestors().includes(wanted) ? Cost.BaseType : Cost.OtherType;
  }

  /** A type parameter that is an argument's whole type takes that argument's value. */
  private inferredFrom(list: readonly Node[]): TypeArguments {
    const { typeParameters } = scopeAt(this.node);
    if (typeParameters.length === 0) return this.given;
    const { parameters, result } = this.signature;
    const given = new Map(this.given);
    for (const parameter of typeParameters) {
      if (given.has(parameter) || !result?.text.includes(parameter.name)) continue;
      const argument = list[parameters.findIndex(({ type }) => type?.text === parameter.name)];
      if (argument) given.set(parameter, this.r.valueOf(argument));
    }
    return given;
  }
}

function parameterAt(parameters: readonly Parameter[], position: number): Parameter | undefined {
  return parameters[position] ?? parameters.find(({ isRest }) => isRest);
}

/** Puts first the overloads that the arguments fit best, and a library's meanings behind the declared ones that fit. */
export function byFit(meanings: readonly Meaning[], use: Use): Meaning[] {
  const costOf = ({ declaration, otherFile, entry, value }: Meaning, weighsTypes: boolean): number => {
    if (!declaration) return otherFile || entry ? 0 : Cost.Foreign;
    const { file } = declaration.node;
    const isFunction = file.rules.scopes.get(declaration.value?.type ?? '') === 'function';
    const callable = isFunction && use.arguments && !file.rules.assignmentsAreHoisted ? value() : undefined;
    return callable instanceof Callable
      ? callable.costOf(use.arguments ?? [], weighsTypes && !!file.rules.overloads)
      : 0;
  };
  const weighsTypes = meanings.filter((meaning) => costOf(meaning, false) === 0).length > 1;
  return meanings
    .map((meaning) => ({ meaning, cost: costOf(meaning, weighsTypes) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ meaning }) => meaning);
}
