// What optscript computes with. Strings, arrays and dictionaries are shared by reference, and can be changed.
import type { ByteString } from '../../tags/byte-string.js';
import { Tag } from '../../tags/tag.js';

export class Text {
  constructor(public bytes: ByteString) {}
}

export class Name {
  constructor(
    readonly text: ByteString,
    readonly isExecutable = false,
    /** Where an executable name was written, as `file:line`. */
    readonly place = '',
  ) {}
}

/** An array, or a procedure if it is executable. */
export class List {
  constructor(
    readonly items: Value[],
    readonly isExecutable = false,
  ) {}
}

export type Key = ByteString | number | boolean;

export class Dictionary extends Map<Key, Value> {}

export class Mark {
  constructor(readonly spelling: string) {}
}

/** A place in the source. */
export class Location {
  constructor(readonly offset: number) {}
}

/** One way to call an operator. `run` gets the operands, already taken off the stack, and returns what to push. */
export interface Form<Machine> {
  readonly takes: readonly Sort<Value>[];
  readonly gives: string;
  run(machine: Machine, ...operands: Value[]): Value[] | undefined;
}

export class Operator {
  constructor(
    readonly name: string,
    readonly forms: readonly Form<never>[],
  ) {}
}

/** A `Tag` is one that is not yet committed. Those that are go by their numbers. */
export type Value = number | boolean | null | Text | Name | List | Dictionary | Mark | Location | Operator | Tag;

/** A fault that `stopped` catches. Its message is PostScript's name for it, such as `typecheck`. */
export class ScriptError extends Error {
  /** The name whose execution failed. */
  culprit: Name | undefined = undefined;
}

/** A type of operand. */
export interface Sort<Type extends Value> {
  readonly name: string;
  holds(value: Value): value is Type;
}

function sort<Type extends Value>(name: string, holds: (value: Value) => boolean): Sort<Type> {
  return { name, holds: holds as Sort<Type>['holds'] };
}

export const ANY = sort<Value>('any', () => true);
export const INT = sort<number>('int', (value) => typeof value === 'number');
export const BOOL = sort<boolean>('bool', (value) => typeof value === 'boolean');
export const STRING = sort<Text>('string', (value) => value instanceof Text);
export const NAME = sort<Name>('name', (value) => value instanceof Name);
export const ARRAY = sort<List>('array', (value) => value instanceof List);
export const PROC = sort<List>('proc', (value) => value instanceof List && value.isExecutable);
export const DICT = sort<Dictionary>('dict', (value) => value instanceof Dictionary);
export const NULL = sort<null>('null', (value) => value === null);
export const LOCATION = sort<Location>('matchloc', (value) => value instanceof Location);
export const DRAFT = sort<Tag>('tag', (value) => value instanceof Tag);

/** A procedure that executes the value. */
export function asProcedure(value: Value): List {
  return PROC.holds(value) ? value : new List([value], true);
}

export type Operators<Machine> = Record<string, Form<Machine> | Form<Machine>[]>;

/** Declares the operands of a form once, for the type checker, the check at run time and the listing. */
export function form<Machine, const Operands extends Value[]>(
  takes: { [Index in keyof Operands]: Sort<Operands[Index]> },
  gives: string,
  // biome-ignore lint/suspicious/noConfusingVoidType: most operators push nothing
  run: (machine: Machine, ...operands: Operands) => Value[] | void,
): Form<Machine> {
  return { takes, gives, run: run as Form<Machine>['run'] };
}

export function expect<Type extends Value>(wanted: Sort<Type>, value: Value): Type {
  if (!wanted.holds(value)) throw new ScriptError('typecheck');
  return value;
}

/** Returns the number if it is from 0 to `most`. */
export function inRange(number: number, most: number = Number.POSITIVE_INFINITY): number {
  if (number < 0 || number > most) throw new ScriptError('rangecheck');
  return number;
}

export function keyOf(value: Value): Key {
  if (value instanceof Name) return value.text;
  if (value instanceof Text) return value.bytes;
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  throw new ScriptError('typecheck');
}

export function valueOfKey(key: Key): Value {
  return typeof key === 'string' ? new Name(key) : key;
}

export function typeName(value: Value): string {
  if (value === null) return 'nulltype';
  if (typeof value === 'number') return 'integertype';
  if (typeof value === 'boolean') return 'booleantype';
  if (value instanceof Mark) return 'marktype';
  if (value instanceof Operator) return 'operatortype';
  if (value instanceof Location) return 'matchloc';
  if (value instanceof Tag) return 'tagEntryInfo';
  return `${[STRING, NAME, ARRAY, DICT].find((each) => each.holds(value))?.name}type`;
}

/** A value as it would be written. Arrays and dictionaries are spelled out `depth` levels deep. */
export function show(value: Value, depth: number): ByteString {
  const inner = (values: Value[]): ByteString => values.map((each) => show(each, depth - 1)).join(' ');
  if (value instanceof Text) return `(${value.bytes.replace(/[()\\]/g, '\\$&').replaceAll('\n', '\\n')})`;
  if (value instanceof Name) return value.isExecutable ? value.text : `/${value.text}`;
  if (value instanceof Mark) return value.spelling;
  if (value instanceof Operator) return `--${value.name}--`;
  if (value instanceof List && depth > 0)
    return value.isExecutable ? `{${inner(value.items)}}` : `[${inner(value.items)}]`;
  if (value instanceof Dictionary && depth > 0)
    return `<<${inner([...value].flatMap(([key, entry]) => [valueOfKey(key), entry]))}>>`;
  return typeof value === 'object' && value !== null ? `-${typeName(value).replace(/type$/, '')}-` : String(value);
}
