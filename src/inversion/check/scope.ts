import { InversionError, type Position, positioned } from '../errors.js';
import type { Name } from '../syntax/ast.js';
import { ARROW, LIST, MAX_TUPLE, parametersOf, TUPLES, type Type, type TypeConstructor } from '../types.js';
import { type Class, constructorValue, type DataType, type TypeEntity, type Value } from './entities.js';
import { type Gap, LackError, reasonFor } from './lacks.js';

export const variablesOf = (con: TypeConstructor): string[] => parametersOf(con.sort).parameters.map((_, i) => `a${i}`);

export function builtInType(con: TypeConstructor): DataType {
  const members = con.constructors.map((each) => constructorValue(each, variablesOf(con)));
  for (const member of members) if (member.con?.infix) member.fixity = member.con.infix;
  return { kind: 'data', name: con.name, sort: con.sort, con, members };
}

/** The types that are written with special syntax, and so are always in scope. */
const SYNTAX_TYPES = new Map([ARROW, LIST, ...TUPLES].map((con) => [con.name, builtInType(con)]));
const SYNTAX_VALUES = new Map([...SYNTAX_TYPES.values()].flatMap(({ members }) => members.map((v) => [v.name, v])));

export const syntaxTypeOf = (con: TypeConstructor): DataType => SYNTAX_TYPES.get(con.name) as DataType;

/** The top-level names of one sort. A name may stand for several things, as long as it is not used. */
export class Namespace<Entity extends { readonly name: string }> {
  readonly entries = new Map<string, Entity[]>();

  constructor(
    private readonly noun: string,
    private readonly syntax: ReadonlyMap<string, Entity>,
    private readonly scope: ModuleScope,
  ) {}

  add(name: string, entity: Entity): void {
    const known = this.entries.get(name);
    if (!known) this.entries.set(name, [entity]);
    else if (!known.includes(entity)) known.push(entity);
  }

  find({ name, at }: Name): Entity | undefined {
    const found = this.entries.get(name);
    if (!found) return this.syntax.get(name);
    if (found.length === 1) return found[0];
    const spellings = found.map((entity) => this.qualifiedName(entity));
    const reason = `${name} is ambiguous: it could be ${spellings.join(' or ')}`;
    // The library grows, and a program that has its own definition of a new name must keep working.
    const own = found.filter((entity) => !this.scope.standard.has(entity));
    if (own.length !== 1) throw new InversionError(reason, at);
    this.scope.warn(`${reason}. The program's own is taken`, at);
    return own[0];
  }

  get(name: Name): Entity {
    const found = this.find(name);
    if (found) return found;
    if (name.name.startsWith('(,')) throw new InversionError(`a tuple can have at most ${MAX_TUPLE} parts`, name.at);
    throw this.lackOf(name) ?? new InversionError(`${this.noun}${name.name} is not in scope`, name.at);
  }

  /** For a name that is not in scope. */
  lackOf({ name, at }: Name): LackError | undefined {
    const reason = reasonFor(name, this.scope.gaps);
    return reason ? new LackError(reason, at) : undefined;
  }

  private qualifiedName(entity: Entity): string {
    const spelling = [...this.entries].find(([name, all]) => name !== entity.name && all.includes(entity));
    return spelling?.[0] ?? entity.name;
  }
}

/** What can be named at the top level of a module. */
export class ModuleScope {
  readonly gaps: Gap[] = [];
  readonly values = new Namespace<Value>('', SYNTAX_VALUES, this);
  readonly types = new Namespace<TypeEntity>('the type or class ', SYNTAX_TYPES, this);
  /** All that the library declares. The modules of one program share this, and the warnings. */
  readonly standard: Set<object>;
  /** By their reasons, so that each is given once. */
  readonly warnings: Map<string, string>;
  readonly standIns = new Map<string, Type>();
  readonly ownValues = new Map<string, Value>();
  readonly ownTypes = new Map<string, TypeEntity>();
  /** The module that holds all that the syntax and `deriving` refer to. */
  readonly base: ModuleScope;

  constructor(
    readonly name: string,
    readonly extensions: ReadonlySet<string>,
    /** The library is trusted: it may use primitives, and a definition is checked only when it is needed. */
    readonly isLibrary: boolean,
    base?: ModuleScope,
  ) {
    this.base = base ?? this;
    this.standard = base?.standard ?? new Set();
    this.warnings = base?.warnings ?? new Map();
  }

  warn(reason: string, at: Position): void {
    if (!this.warnings.has(reason)) this.warnings.set(reason, positioned(reason, at));
  }

  declareValue(name: Name, value: Value): void {
    this.declare(name, value, this.ownValues, this.values);
  }

  declareType(name: Name, entity: TypeEntity): void {
    this.declare(name, entity, this.ownTypes, this.types);
  }

  class(name: Name): Class {
    const found = this.types.get(name);
    if (found.kind !== 'class') throw new InversionError(`${name.name} is a type, and not a class`, name.at);
    return found;
  }

  builtin(name: string): Value {
    return this.base.ownValues.get(name) as Value;
  }

  standardClass(name: string): Class {
    return this.base.ownTypes.get(name) as Class;
  }

  private declare<Entity extends { readonly name: string }>(
    name: Name,
    entity: Entity,
    own: Map<string, Entity>,
    visible: Namespace<Entity>,
  ): void {
    addOnce(own, name, entity);
    if (this.isLibrary) this.standard.add(entity);
    visible.add(name.name, entity);
    visible.add(`${this.name}.${name.name}`, entity);
  }
}

export function addOnce<Entity>(names: Map<string, Entity>, { name, at }: Name, entity: Entity): void {
  if (names.has(name)) throw new InversionError(`${name} is defined twice`, at);
  if (/^\p{Lu}[^.]*\../u.test(name)) throw new InversionError(`a qualified name such as ${name} cannot be defined`, at);
  names.set(name, entity);
}
