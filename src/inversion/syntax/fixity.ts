import { InversionError } from '../errors.js';
import type { Expr, Fixity, InfixItem, Name } from './ast.js';

export const DEFAULT_FIXITY: Fixity = { associativity: 'left', precedence: 9 };
const MINUS: Fixity = { associativity: 'left', precedence: 6 };
const OUTERMOST: Fixity = { associativity: 'none', precedence: -1 };

/** Turns a row of operands and operators into applications. */
export function resolveOperators(items: readonly InfixItem[], fixityOf: (operator: Name) => Fixity): Expr {
  let next = 0;

  /** Reads the right operand of the operator `before`. */
  function operandOf(before: string, outer: Fixity): Expr {
    const { minus, operand } = items[next];
    if (!minus) {
      next++;
      return extended(operand, before, outer);
    }
    if (outer.precedence >= MINUS.precedence)
      throw new InversionError(`a negation after ${before} needs parentheses`, minus);
    next++;
    return extended({ kind: 'negate', at: minus, operand: extended(operand, '-', MINUS) }, before, outer);
  }

  function extended(left: Expr, before: string, outer: Fixity): Expr {
    while (next < items.length) {
      const operator = items[next].operator as Name;
      const fixity = fixityOf(operator);
      if (fixity.precedence < outer.precedence) break;
      if (fixity.precedence === outer.precedence) {
        if (fixity.associativity !== outer.associativity || fixity.associativity === 'none') {
          throw new InversionError(`${before} and ${operator.name} cannot be mixed without parentheses`, operator.at);
        }
        if (fixity.associativity === 'left') break;
      }
      left = { kind: 'apply', at: left.at, fn: operator, args: [left, operandOf(operator.name, fixity)] };
    }
    return left;
  }

  return operandOf('', OUTERMOST);
}
