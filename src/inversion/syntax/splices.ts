// The splices of the inversion plugin for GHC. No other Template Haskell is run.
import { InversionError, type Position } from '../errors.js';
import { type Expr, type Inverse, ungrouped, unqualified } from './ast.js';
import { unsupported } from './extensions.js';

type Parameter = 'fixed' | 'components' | 'templates' | 'target';

/** What each form takes behind the function. */
const FORMS: Readonly<Record<string, readonly Parameter[]>> = {
  inv: [],
  weakInv: [],
  partialInv: ['fixed'],
  semiInv: ['fixed', 'components'],
  inClassInv: ['templates'],
  inOutClassInv: ['templates', 'target'],
};

function unquoted(expr: Expr, what: string): Expr {
  const quote = ungrouped(expr);
  if (quote.kind !== 'quote') throw new InversionError(`expected ${what}`, expr.at);
  return quote.operand;
}

function elementsOf(expr: Expr, what: string): readonly Expr[] {
  const list = ungrouped(expr);
  if (list.kind !== 'list') throw new InversionError(`expected a literal list of ${what}`, expr.at);
  return list.elements;
}

export const numbersIn = (expr: Expr): readonly Expr[] => elementsOf(expr, 'numbers');

function functionalPattern(fn: Expr, args: readonly Expr[], at: Position): Expr {
  const quotes = args.length === 1 && ungrouped(args[0]).kind === 'list' ? elementsOf(args[0], 'patterns') : args;
  const patterns = quotes.map((each) => unquoted(each, 'a pattern in [p| |]'));
  return { kind: 'group', at, operand: { kind: 'apply', at, fn, args: patterns } };
}

/** What a splice stands for. It holds a call of `head`. */
export function expandSplice(head: Expr, [quoted, ...args]: readonly Expr[], at: Position): Expr {
  const name = head.kind === 'var' ? unqualified(head.name) : '';
  const form = name.replace(/Free$/, '');
  if (name !== 'funPat' && !Object.hasOwn(FORMS, form)) throw unsupported('TemplateHaskell', at);
  const fn = unquoted(quoted ?? head, "the quoted name of a function, such as 'f");
  if (name === 'funPat') return functionalPattern(fn, args, at);
  const parameters = FORMS[form];
  if (args.length !== parameters.length) {
    throw new InversionError(`${name} takes ${parameters.length + 1} arguments inside its splice`, at);
  }
  const given = <Result>(parameter: Parameter, read: (arg: Expr) => Result): Result | undefined =>
    parameters.includes(parameter) ? read(args[parameters.indexOf(parameter)]) : undefined;
  const template = (arg: Expr): Expr => unquoted(arg, 'an expression in [| |]');
  const inverse: Inverse = {
    kind: 'inverse',
    at,
    form,
    isFree: name !== form,
    fn,
    fixed: given('fixed', numbersIn),
    components: given('components', numbersIn),
    templates: given('templates', (arg) => elementsOf(arg, 'templates').map(template)),
    target: given('target', template),
  };
  return inverse;
}
