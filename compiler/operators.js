// Conditions, comparisons and assignments, whose code depends on the operands' types.
import ts from '@typescript/typescript6';
import { isAssignment } from './scope.js';
import { Unsupported, unwrap } from './sources.js';

const { SyntaxKind } = ts;
const ARITHMETIC = new Set(['+', '-', '*', '%', '&', '|', '^', '<<', '>>', '>>>']);
const ORDERINGS = new Set(['<', '<=', '>', '>=']);
const EQUALITIES = new Set(['===', '!==']);
const SHORT_CIRCUITS = new Set(['&&', '||', '??']);

const isUsed = (node) => !ts.isExpressionStatement(node.parent) && node.parent.incrementor !== node;
const operatorOf = (node) => (ts.isBinaryExpression(node) ? node.operatorToken.getText() : undefined);

export class Operators {
  constructor(emitter) {
    this.emitter = emitter;
    this.sources = emitter.sources;
    this.scope = emitter.scope;
  }

  /** Code of the type `bool`. All other code has the type `i32`. */
  condition(wrapped) {
    const node = unwrap(wrapped);
    const operator = operatorOf(node);
    if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken)
      return `!${this.condition(node.operand)}`;
    if (operator === '&&' || operator === '||')
      return `(${this.condition(node.left)} ${operator} ${this.condition(node.right)})`;
    if (EQUALITIES.has(operator)) return `${operator === '!==' ? '!' : ''}${this.#equality(node)}`;
    if (ORDERINGS.has(operator)) return this.#ordering(node, operator);
    return this.isTruthy(this.emitter.value(node), node);
  }

  isTruthy(code, node) {
    const sorts = this.#sortsOf(node);
    if (!sorts.has('String')) return sorts.has('Number') ? `isNonZero(${code})` : `isPresent(${code})`;
    if (sorts.has('Number') || sorts.has('Array')) throw new Unsupported(node, 'a test of a value of several sorts');
    return `hasText(${code})`;
  }

  binary(node) {
    const { emitter } = this;
    const operator = operatorOf(node);
    if (EQUALITIES.has(operator) || ORDERINGS.has(operator)) return `i32(${this.condition(node)})`;
    if (operator === '=') return emitter.place(node.left).write(emitter.value(node.right));
    if (!isAssignment(node.operatorToken))
      return this.#combine(node, operator, emitter.value(node.left), (code) => code);
    const place = emitter.place(node.left, true);
    return `(${place.prepare}${this.#combine(node, operator.slice(0, -1), place.read(), place.write)})`;
  }

  unary(node) {
    const { operator, operand } = node;
    if (operator === SyntaxKind.ExclamationToken) return `i32(${this.condition(node)})`;
    if (operator === SyntaxKind.MinusToken) return `(-${this.emitter.value(operand)})`;
    if (operator === SyntaxKind.TildeToken) return `(~${this.emitter.value(operand)})`;
    if (operator === SyntaxKind.PlusToken) throw new Unsupported(node, 'a unary plus');
    const step = operator === SyntaxKind.PlusPlusToken ? 1 : -1;
    const place = this.emitter.place(operand, true);
    const changed = place.write(`${place.read()} + ${step}`);
    return `(${place.prepare}${changed}${ts.isPostfixUnaryExpression(node) && isUsed(node) ? ` - ${step}` : ''})`;
  }

  /** The value as it stands in a template. */
  text(node, code = this.emitter.value(node)) {
    const sort = this.sources.sortOf(this.sources.typeOf(node), node);
    if (sort !== 'String' && sort !== 'Number') throw new Unsupported(node, `the text of ${sort}`);
    return sort === 'String' ? `textOrUndefined(${code})` : `Number_toString(${code}, U)`;
  }

  #combine(node, operator, left, store) {
    const { emitter } = this;
    if (SHORT_CIRCUITS.has(operator)) {
      const kept = this.scope.temporary();
      const first = `(${kept} = ${left})`;
      const takesLeft =
        operator === '??' ? `(${first} != U)` : `${operator === '&&' ? '!' : ''}${this.isTruthy(first, node.left)}`;
      return `(${takesLeft} ? ${kept} : ${store(emitter.value(node.right))})`;
    }
    if (operator === '+' && this.#sortsOf(node).has('String'))
      return store(`concat(${this.text(node.left, left)}, ${this.text(node.right)})`);
    if (!ARITHMETIC.has(operator)) throw new Unsupported(node, `the operator ${operator}`);
    return store(`(${left} ${operator} ${emitter.value(node.right)})`);
  }

  #equality(node) {
    const { emitter } = this;
    const [left, right] = [unwrap(node.left), unwrap(node.right)];
    if (ts.isTypeOfExpression(left)) {
      const isDecidable = [...this.#sortsOf(left.expression)].every((sort) =>
        /^(?:String|Object|Function|RegExp)$/.test(sort),
      );
      if (right.text !== 'string' || !isDecidable) throw new Unsupported(node, 'this use of typeof');
      return `isText(${emitter.value(left.expression)})`;
    }
    const codes = `${emitter.value(left)}, ${emitter.value(right)}`;
    const isNothing = (side) => side.text === 'undefined' && ts.isIdentifier(side);
    if (isNothing(right) || ![left, right].every((side) => this.#sortsOf(side).has('String'))) return `same(${codes})`;
    if (this.#sortsOf(left).has('Number')) throw new Unsupported(node, 'a comparison of a value of several sorts');
    return `textEquals(${codes})`;
  }

  /** `undefined` is the least number here, and in JavaScript neither less nor greater than any. */
  #ordering(node, operator) {
    const [left, right] = [this.emitter.value(node.left), this.emitter.value(node.right)];
    if (this.#sortsOf(node.left).has('String')) return `(compareTexts(${left}, ${right}) ${operator} 0)`;
    if (this.emitter.unit.isUnchecked) return `(i32(${left}) ${operator} i32(${right}))`;
    return `${{ '<': 'isLess', '<=': 'isAtMost', '>': 'isGreater', '>=': 'isAtLeast' }[operator]}(${left}, ${right})`;
  }

  #sortsOf(node) {
    const sorts = this.sources.sortsOf(this.sources.typeOf(node));
    if (sorts.has('unknown')) throw new Unsupported(node, 'a value whose type says nothing of it');
    return sorts;
  }
}
