import type { Resolution } from './resolution.js';
import { type Declaration, type Scope, scopeAt } from './scope.js';
import type { Node } from './syntax.js';
import {
  firstFound,
  firstKnown,
  isDeclared,
  type Meaning,
  NO_TYPE_ARGUMENTS,
  type TypeArguments,
  UNKNOWN,
  type Use,
  useOf,
  Value,
} from './values.js';

/** A class, struct, interface or alias whose source is there, or an object of one. */
export class Type extends Value {
  constructor(
    private readonly r: Resolution,
    readonly node: Node,
    readonly given: TypeArguments = NO_TYPE_ARGUMENTS,
    readonly isInstance = false,
  ) {
    super();
  }

  get scope(): Scope {
    return scopeAt(this.node);
  }

  override get typeName(): string | undefined {
    return this.node.get('name')?.text;
  }

  /** Each is an object if this is one. */
  bases(): Value[] {
    const { r, node } = this;
    return r.guard(node, 'bases', [], () =>
      node.file.rules.basesOf(node, r).map((base) => {
        const value = base instanceof Value ? base : r.valueOf(base, this.given);
        return this.isInstance ? value.instance() : value;
      }),
    );
  }

  /** The names of its bases, of theirs, and so on, the nearest first. */
  ancestors(): string[] {
    return this.r.guard(this.node, 'ancestors', [], () => {
      const bases = this.bases();
      const further = bases.flatMap((base) => (base instanceof Type ? base.ancestors() : []));
      return [...bases.flatMap((base) => base.typeName ?? []), ...further];
    });
  }

  /** Without the inherited ones. */
  ownMember(use: Use): Meaning[] {
    const { r, node } = this;
    const listed = this.scope.declared(use);
    const fitting = listed.filter(({ isStatic = false }) => isStatic !== this.isInstance);
    const own: readonly (Declaration | Meaning)[] = [
      ...(fitting.length > 0 && !node.file.rules.overloads ? fitting : listed),
      ...(node.file.rules.moreMembers?.(this, use, r) ?? []),
    ];
    return own.flatMap((each) => ('node' in each ? r.meaningsFor([each], use, this.given) : each));
  }

  inheritedMember(use: Use): readonly Meaning[] {
    const { overloads } = this.node.file.rules;
    return overloads && use.arguments
      ? this.bases().flatMap((base) => base.member(use))
      : firstFound(this.bases(), (base) => base.member(use));
  }

  override member(use: Use): readonly Meaning[] {
    return this.r.guard(this.node, `.${use.name}`, [], () => {
      const own = this.ownMember(use);
      const mayBeOverloaded = this.node.file.rules.overloads && use.arguments;
      return own.some(isDeclared) && !mayBeOverloaded ? own : [...own, ...this.inheritedMember(use)];
    });
  }

  override call(list: readonly Node[]): Value {
    if (!this.isInstance) return this.instance();
    return this.asFunction(list, (value) => value.call(list));
  }

  override parameter(position: number, list?: readonly Node[]): Value {
    return this.isInstance ? this.asFunction(list, (value) => value.parameter(position, list)) : UNKNOWN;
  }

  override instance(): Value {
    return this.isInstance ? this : new Type(this.r, this.node, this.given, true);
  }

  override withTypeArguments(values: readonly Value[]): Value {
    const given = new Map(this.given);
    for (const [i, parameter] of this.scope.typeParameters.entries()) if (values[i]) given.set(parameter, values[i]);
    return new Type(this.r, this.node, given, this.isInstance);
  }

  override element(position?: number): Value {
    return this.r.guard(this.node, 'element', UNKNOWN, () => {
      const inherited = firstKnown(this.bases(), (base) => base.element(position));
      const last = this.scope.typeParameters.at(-1);
      return inherited === UNKNOWN && last ? (this.given.get(last) ?? UNKNOWN) : inherited;
    });
  }

  override types(): readonly Type[] {
    return [this];
  }

  /** An object can be called through a special member, or because its type stands for a function's. */
  private asFunction(list: readonly Node[] | undefined, ask: (value: Value) => Value): Value {
    const { r, node } = this;
    return r.guard(node, 'call', UNKNOWN, () => {
      const { callMember } = node.file.rules;
      const use = { ...useOf(callMember ?? ''), arguments: list };
      const [member] = callMember ? r.bestFirst(this.ownMember(use), use) : [];
      return member ? ask(member.value()) : firstKnown(this.bases(), ask);
    });
  }
}
