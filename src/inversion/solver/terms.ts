import { Tag } from '../machine/cells.js';
import type { World } from '../machine/world.js';
import { ALL, isPoint, type Range } from '../numbers/ranges.js';
import type { Width } from '../numbers/widths.js';
import type { Table } from '../unicode.js';
import type { Bitwise } from './known-bits.js';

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

const ordering = <Value>(a: Value, b: Value): number => (a < b ? -1 : a > b ? 1 : 0);

/** A number that depends on unknowns. A symbol is an unknown number itself. */
export class Term {
  readonly tag = Tag.Term;
  readonly id = counter.terms++;
  readonly symbols: readonly Term[];
  readonly factors: readonly bigint[];
  readonly constant: bigint;
  readonly table: Table | undefined;
  readonly width: Width | undefined;
  /** The id of its last symbol. */
  private readonly newest: number;
  private readonly height: number;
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
    this.newest = args.reduce((most, { newest }) => Math.max(most, newest), owner ? this.id : -1);
    this.height = args.reduce((most, { height }) => Math.max(most, height + 1), 0);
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
    let term = home.built.get(key);
    if (!term) {
      term = new Term(op, sort, args, extras);
      home.built.set(key, term);
    }
    return term;
  }

  /**
   * An order that does not depend on which branch built a term first, so that a branch runs alike on every thread.
   * Symbols belong to one branch, and so their ids will do.
   */
  static compare(a: Term, b: Term): number {
    if (a === b) return 0;
    const byShape =
      a.newest - b.newest ||
      a.height - b.height ||
      a.args.length - b.args.length ||
      ordering(a.op, b.op) ||
      ordering(a.sort, b.sort) ||
      ordering(a.constant, b.constant) ||
      ordering(a.table?.name ?? '', b.table?.name ?? '') ||
      ordering(a.width?.range.hi ?? 0n, b.width?.range.hi ?? 0n);
    return a.args.reduce(
      (order, arg, i) => order || ordering(a.factors[i], b.factors[i]) || Term.compare(arg, b.args[i]),
      byShape,
    );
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
