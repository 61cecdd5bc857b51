import { Tag } from '../machine/cells.js';
import type { World } from '../machine/world.js';
import type { Table } from '../unicode.js';
import type { Bitwise } from './known-bits.js';
import { ALL, isPoint, type Range } from './ranges.js';
import type { Width } from './widths.js';

export type Sort = 'integer' | 'Float' | 'Double';

export type Operator =
  | 'symbol'
  /** The arguments times their factors, plus the constant. */
  | 'sum'
  | 'times'
  | 'quot'
  | 'rem'
  | 'div'
  | 'mod'
  | Bitwise
  /** Into the range of its width. */
  | 'wrap'
  | 'table'
  /** The rest are on floating-point numbers. This one is a constant, given by its ordinal. */
  | 'real'
  | 'fromInteger'
  | 'add'
  | 'sub'
  | 'mul'
  | 'divide'
  | 'neg'
  | 'abs'
  | 'sqrt'
  /** These give 1 or 0. */
  | 'lt'
  | 'leq'
  | 'eq';

export type List<Item> = { readonly head: Item; readonly tail: List<Item> } | undefined;

export function* itemsOf<Item>(list: List<Item>): Generator<Item> {
  for (let rest = list; rest; rest = rest.tail) yield rest.head;
}

/** What a branch has assumed about a term. That is all that a constraint is. */
export interface Facts {
  /** For a floating-point symbol, in ordinals. */
  readonly range: Range;
  readonly holes: List<bigint>;
  /** For a symbol, the terms with facts in which it stands. */
  readonly watchers: List<Term>;
  /** For a symbol, its value in the last solution that was found. */
  readonly hint: bigint | undefined;
}

export const NO_FACTS: Facts = { range: ALL, holes: undefined, watchers: undefined, hint: undefined };

export interface Extras {
  readonly factors?: readonly bigint[];
  readonly constant?: bigint;
  readonly table?: Table;
  readonly width?: Width;
}

const counter = { terms: 0 };

/** A number that depends on unknowns. A symbol is an unknown number itself. */
export class Term {
  readonly tag = Tag.Term;
  readonly id = counter.terms++;
  readonly symbols: readonly Term[];
  readonly factors: readonly bigint[];
  readonly constant: bigint;
  readonly table: Table | undefined;
  readonly width: Width | undefined;
  value: Facts = NO_FACTS;
  /** Its range whatever a branch assumes, once that has been asked for. */
  widest: Range | undefined = undefined;
  /** The terms whose first symbol this is, by their structure. Equal terms are one object, and so share their facts. */
  private built: Map<string, Term> | undefined = undefined;

  private constructor(
    readonly op: Operator,
    readonly sort: Sort,
    readonly args: readonly Term[],
    { factors = [], constant = 0n, table, width }: Extras,
    /** For a symbol, the search that it belongs to. */
    readonly owner?: World,
  ) {
    this.factors = factors;
    this.constant = constant;
    this.table = table;
    this.width = width;
    this.symbols = owner
      ? [this]
      : args.length === 1
        ? args[0].symbols
        : [...new Set(args.flatMap(({ symbols }) => symbols))];
  }

  static symbol(owner: World, sort: Sort, range: Range): Term {
    const symbol = new Term('symbol', sort, [], {}, owner);
    symbol.value = { ...NO_FACTS, range };
    symbol.widest = range;
    return symbol;
  }

  static of(op: Operator, sort: Sort, args: readonly Term[], extras: Extras = {}): Term {
    const home = args.find(({ symbols }) => symbols.length > 0)?.symbols[0];
    if (!home) return new Term(op, sort, args, extras);
    const parts = args.map((arg) => (arg.symbols.length > 0 ? arg.id : `=${arg.constant}`));
    const key = `${op} ${sort} ${parts} ${extras.factors} ${extras.constant} ${extras.table?.name ?? extras.width?.range.hi}`;
    home.built ??= new Map();
    if (!home.built.has(key)) home.built.set(key, new Term(op, sort, args, extras));
    return home.built.get(key) as Term;
  }

  /** The symbols whose values the branch has not fixed. */
  open(): Term[] {
    return this.symbols.filter(({ value }) => !isPoint(value.range));
  }
}

/** Every term, behind its arguments. */
export function subterms(terms: readonly Term[], into = new Set<Term>()): Set<Term> {
  for (const term of terms) if (!into.has(term)) subterms(term.args, into).add(term);
  return into;
}
