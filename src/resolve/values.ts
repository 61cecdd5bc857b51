// What expressions and types stand for, as far as finding members needs. Values last for one request.
import type { Entry } from '../formats/entry.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Rules } from './rules.js';
import { type Declaration, Space } from './scope.js';
import type { Node } from './syntax.js';
import type { Type } from './types.js';

/** A name that is looked for. */
export interface Use {
  readonly name: string;
  readonly space: Space;
  /** If it is called. */
  readonly arguments?: readonly Node[] | undefined;
}

export const useOf = (name: string, space = Space.Any): Use => ({ name, space });

/** One thing that a name means. No meanings at all say that it is not known. */
export interface Meaning {
  /** Undefined for what is built in, or is in a library whose source is not installed. */
  readonly declaration: Declaration | undefined;
  /** In place of a declaration: the file that a module's name leads to. */
  readonly otherFile?: ByteString | undefined;
  /** A tag as the answer, which spares parsing its file. It goes before `declaration`. */
  readonly entry?: Entry | undefined;
  /** Parses the tag's file for its declaration. */
  locate?(): Declaration | undefined;
  value(): Value;
}

export type TypeArguments = ReadonlyMap<Declaration, Value>;
export const NO_TYPE_ARGUMENTS: TypeArguments = new Map();

export const isDeclared = (meaning: Meaning): boolean =>
  (meaning.declaration ?? meaning.otherFile ?? meaning.entry) !== undefined;

/** As it stands, a value of which nothing is known. */
export class Value {
  /** The name of its type, for choosing among overloads. */
  get typeName(): string | undefined {
    return undefined;
  }

  member(_use: Use): readonly Meaning[] {
    return [];
  }

  call(_arguments: readonly Node[]): Value {
    return UNKNOWN;
  }

  /** For a type, an object of that type. */
  instance(): Value {
    return this;
  }

  withTypeArguments(_values: readonly Value[]): Value {
    return this;
  }

  /** What indexing or iterating gives. `position` picks from a tuple, or 0 the key of a map. */
  element(_position?: number): Value {
    return UNKNOWN;
  }

  /** What a function expects as an argument. */
  parameter(_position: number, _arguments?: readonly Node[]): Value {
    return UNKNOWN;
  }

  /** The declared types that it is an object of. */
  types(): readonly Type[] {
    return [];
  }
}

export const UNKNOWN = new Value();

/** Tries each in turn, and gives the first that is known. */
export function firstKnown<Item>(items: Iterable<Item>, valueFor: (item: Item) => Value): Value {
  for (const item of items) {
    const value = valueFor(item);
    if (value !== UNKNOWN) return value;
  }
  return UNKNOWN;
}

/** Tries each in turn. A declaration is believed before a library, which claims every name. */
export function firstFound<Item>(items: Iterable<Item>, find: (item: Item) => readonly Meaning[]): readonly Meaning[] {
  let foreign: readonly Meaning[] = [];
  for (const item of items) {
    const found = find(item);
    if (found.some(isDeclared)) return found;
    if (foreign.length === 0) foreign = found;
  }
  return foreign;
}

/** Something built in, or of a library that cannot be read. Only what it holds is known, as for `List<Order>`. */
export class Foreign extends Value {
  constructor(
    protected readonly rules: Rules,
    private readonly name?: string,
    protected readonly holds: readonly Value[] = [],
  ) {
    super();
  }

  override get typeName(): string | undefined {
    return this.name;
  }

  override member({ name }: Use): readonly Meaning[] {
    return undeclared(new ForeignMember(this.rules, name, this.holds));
  }

  override call(): Value {
    // In a dynamic language only a class, which has a capital, tells what it gives.
    return this.rules.isDynamic && !/^[A-Z]/.test(this.name ?? '') ? UNKNOWN : this;
  }

  override withTypeArguments(values: readonly Value[]): Value {
    return new Foreign(this.rules, this.name, values);
  }

  override element(position?: number): Value {
    const held = this.holds.length > 1 && position !== undefined ? this.holds[position] : this.holds.at(-1);
    return held ?? (this.rules.isDynamic ? UNKNOWN : new Foreign(this.rules));
  }

  override types(): readonly Type[] {
    return this.holds.flatMap((held) => held.types());
  }
}

/** The methods whose results hold something else than their receivers do. */
const TRANSFORMS = /^(?:(?:flat|filter)_?)?map|^(?:and_)?then|^select/i;

class ForeignMember extends Foreign {
  override call(): Value {
    const { rules, holds, typeName = '' } = this;
    if (rules.elementMembers?.has(typeName)) return this.element();
    if (holds.length === 0 && rules.isDynamic && !rules.builtInMembers?.has(typeName)) return super.call();
    // Most other methods of a container give another one, or an iterator.
    return new Foreign(rules, undefined, TRANSFORMS.test(typeName) ? [] : holds);
  }

  /** A function that is given to a container's method is given its elements. */
  override parameter(): Value {
    return this.holds.length > 0 ? new Callback(this.element()) : UNKNOWN;
  }
}

class Callback extends Value {
  constructor(private readonly argument: Value) {
    super();
  }

  override parameter(position: number): Value {
    return position === 0 ? this.argument : UNKNOWN;
  }
}

/** The meaning of a name that has a value but no place. */
export const undeclared = (value: Value): readonly Meaning[] => [{ declaration: undefined, value: () => value }];

/** The meaning of a built-in name, or of one in a library that cannot be read. */
export const foreign = (rules: Rules, name?: string): readonly Meaning[] => undeclared(new Foreign(rules, name));

/** The meaning of a module's name: its file. */
export const wholeFile = (otherFile: ByteString, value: () => Value): readonly Meaning[] => [
  { declaration: undefined, otherFile, value },
];

/** A module or package. */
export class Namespace extends Value {
  constructor(private readonly find: (use: Use) => readonly Meaning[]) {
    super();
  }

  override member(use: Use): readonly Meaning[] {
    return this.find(use);
  }
}

/** A union, an intersection, or the parts of something that is declared several times. */
class Several extends Value {
  constructor(private readonly parts: readonly Value[]) {
    super();
  }

  override member(use: Use): readonly Meaning[] {
    return firstFound(this.parts, (part) => part.member(use));
  }

  override call(list: readonly Node[]): Value {
    return firstKnown(this.parts, (part) => part.call(list));
  }

  override instance(): Value {
    return several(this.parts.map((part) => part.instance()));
  }

  override withTypeArguments(values: readonly Value[]): Value {
    return several(this.parts.map((part) => part.withTypeArguments(values)));
  }

  override element(position?: number): Value {
    return firstKnown(this.parts, (part) => part.element(position));
  }

  override parameter(position: number, list?: readonly Node[]): Value {
    return firstKnown(this.parts, (part) => part.parameter(position, list));
  }

  override types(): readonly Type[] {
    return this.parts.flatMap((part) => part.types());
  }
}

export function several(values: readonly Value[]): Value {
  const known = values.filter((value) => value !== UNKNOWN);
  return known.length > 1 ? new Several(known) : (known[0] ?? UNKNOWN);
}
