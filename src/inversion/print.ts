import { type Cell, Data, elementsOf, followed, isScalar, type Scalar, Unknown } from './machine/cells.js';
import { APPLICATION, notationOf } from './notation.js';
import { showReal } from './primitives/reals.js';
import { valueOfTerm } from './solver/algebra.js';
import type { Term } from './solver/terms.js';
import { escaped, quoted } from './syntax/escapes.js';
import { CONS, LIST, PRIMITIVES, resolved, spineOf, substitute, type Type, type TypeConstructor } from './types.js';

const NEGATION = 6;

const scalarOf = (cell: Cell): Scalar => (isScalar(cell) ? cell : (valueOfTerm(cell as Term) as Scalar));
const within = (text: string, own: number, precedence: number): string => (precedence > own ? `(${text})` : text);

/** The text of a Haskell string that has been evaluated in full. */
export function textOf(string: Cell): string {
  return elementsOf(string)
    .elements.map((code) => String.fromCodePoint(scalarOf(code) as number))
    .join('');
}

/** Writes values as a derived `Show` would, for types that have none and for values with unknowns in them. */
export class Printer {
  private readonly numbers = new Map<Unknown, number>();

  /** The cell must have been evaluated in full. */
  print(cell: Cell, type: Type, precedence = 0): string {
    const value = followed(cell);
    const { head, args } = spineOf(type);
    if (value instanceof Unknown) {
      if (!this.numbers.has(value)) this.numbers.set(value, this.numbers.size + 1);
      return within(`var ${this.numbers.get(value)}`, APPLICATION, precedence);
    }
    if (head === LIST) return this.list(value, args[0], precedence);
    if (value instanceof Data) {
      const notation = notationOf(value.con);
      const parts = notation.parts.map((part) =>
        typeof part === 'string'
          ? part
          : this.print(value.fields[part.field], substitute(value.con.fields[part.field].type, args), part.precedence),
      );
      // Adding strings does not copy them, as joining would at every level of a deep value.
      const text = parts.reduce((all, part) => all + part);
      return within(text, notation.precedence, precedence);
    }
    const { primitive } = head as TypeConstructor;
    const scalar = scalarOf(value);
    if (primitive === 'Char') return `'${escaped(scalar as number).replace("'", "\\'")}'`;
    const text =
      primitive === 'Float' || primitive === 'Double' ? showReal(scalar as number, primitive) : String(scalar);
    return text.startsWith('-') ? within(text, NEGATION, precedence) : text;
  }

  private list(list: Cell, element: Type, precedence: number): string {
    const { elements, end } = elementsOf(list);
    if (end instanceof Unknown) {
      const own = CONS.infix?.precedence ?? 0;
      const parts = [...elements, end].map((each) => this.print(each, element, own + 1));
      return within(parts.join(' : '), own, precedence);
    }
    if (resolved(element) === PRIMITIVES.Char && !elements.some((each) => each instanceof Unknown)) {
      return quoted(elements.map((each) => scalarOf(each) as number));
    }
    return `[${elements.map((each) => this.print(each, element)).join(',')}]`;
  }
}
