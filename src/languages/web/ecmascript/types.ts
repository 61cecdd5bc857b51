import { Byte, byteSet, OPENER } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { EcmaLexer } from './lexer.js';
import { isIdentifier, isStatementWord, isWord, T } from './tokens.js';

/** The punctuation, besides brackets, that can stand between `<` and `>`. */
const IN_TYPE_LIST = byteSet(',.|&?:=-');
const AFTER_PARAMETER_NAME = byteSet(':,?=)');
/** What cannot follow type arguments, as it would begin the right side of a comparison. */
const BEGINS_OPERAND = byteSet('[{<>+-!~/');
/** Failed guesses may read the source this many times over, which keeps the scan linear. */
const REREADINGS = 8;

/** Passes TypeScript's types, which define nothing that gets a tag. */
export abstract class TypeReader extends EcmaLexer {
  private guessingBudget = this.source.length * REREADINGS;

  /** Passes `: Type` if it is there. */
  protected annotation(): void {
    if (this.accept(Byte.Colon)) this.type();
  }

  protected type(): void {
    let conditions = 0;
    let branches = 0;
    for (; this.typeOperand(); this.next()) {
      const { token } = this;
      if (token === T.Extends && !this.newline) conditions++;
      else if (token === Byte.Question && conditions > 0) {
        conditions--;
        branches++;
      } else if (token === Byte.Colon && branches > 0) branches--;
      else if (token !== Byte.Bar && token !== Byte.Ampersand && (token !== T.Is || this.newline)) return;
    }
  }

  /** Passes a type with its prefixes and suffixes. The head of a function type counts as a prefix. */
  private typeOperand(): boolean {
    for (;;) {
      const { token } = this;
      if (token === Byte.OpenParen) {
        const isFunction = this.opensParameters();
        this.skipBracketed();
        if (!isFunction || !this.accept(T.Arrow)) break;
      } else if (token === Byte.Less) this.angles();
      else if (this.atTypePrefix()) this.next();
      else if (this.typeAtom()) break;
      else return false;
    }
    for (;;) {
      if (this.accept(Byte.Dot)) {
        if (isWord(this.token)) this.next();
      } else if (this.newline) return true;
      else if (this.at(Byte.OpenBracket)) this.skipBracketed();
      else if (!this.at(Byte.Less) || !this.guess(() => this.angles())) return true;
    }
  }

  private atTypePrefix(): boolean {
    switch (this.token) {
      case Byte.Bar:
      case Byte.Ampersand:
      case Byte.Minus:
      case Byte.Question:
      case T.New:
      case T.Typeof:
      case T.Readonly:
        return true;
      case T.TypeOperator:
      case T.Modifier: {
        const next = this.peekOnLine();
        return isWord(next) || OPENER[next] === 1;
      }
      default:
        return false;
    }
  }

  private typeAtom(): boolean {
    const { token } = this;
    if (token === Byte.OpenBrace || token === Byte.OpenBracket) this.skipBracketed();
    else if (token === Byte.Backtick) this.seek(this.skipOpaque(this.start));
    else if (token === T.Import) {
      this.next();
      if (this.at(Byte.OpenParen)) this.skipBracketed();
    } else if (token === Token.String || token === Token.Number || token === T.Void) this.next();
    else if (isIdentifier(token) || (token === T.Const && !this.newline)) this.next();
    else return false;
    return true;
  }

  /** Tells `(a: A) => B` from the parenthesized return type in `(): (A | B) => body`. */
  private opensParameters(): boolean {
    const { previousEnd } = this;
    this.next();
    const { token } = this;
    const result = isIdentifier(token)
      ? AFTER_PARAMETER_NAME[this.peek()] === 1
      : token === Byte.CloseParen || token === T.Spread || token === Byte.OpenBrace || token === Byte.OpenBracket;
    this.seek(previousEnd);
    return result;
  }

  /** Passes type parameters or arguments from their `<`. Stops and returns false at what no type can hold. */
  protected angles(): boolean {
    let depth = 0;
    do {
      const { token } = this;
      if (token === Byte.Less) depth++;
      else if (token === Byte.Greater) depth--;
      else if (token === Byte.Backtick) this.pos = this.skipOpaque(this.start);
      else if (token < Token.Word) {
        if (OPENER[token] === 1) this.pos = this.bracketedEnd(this.start);
        else if (IN_TYPE_LIST[token] === 0) return false;
      } else if (token === Token.Operator || token === T.Step || token === T.Function || token === T.Class)
        return false;
      else if (isStatementWord(token) && !this.atConstParameter()) return false;
      else if (isWord(token) && this.outdented(this.margin) && isIdentifier(this.peekOnLine())) return false;
      this.next();
    } while (depth > 0);
    return true;
  }

  /** Whether the current token is the `const` of `<const T>`. */
  private atConstParameter(): boolean {
    const before = this.bytes[this.previousEnd - 1];
    return this.at(T.Const) && (before === Byte.Less || before === Byte.Comma);
  }

  /** Passes the `<A, B>` behind an expression, unless the `<` is a comparison. */
  protected guessTypeArguments(): boolean {
    return this.guess(() => this.typeArguments());
  }

  /** Passes the `: Type` behind parentheses if an arrow follows; else the colon is a conditional's or a case's. */
  protected guessReturnType(): boolean {
    return this.guess(() => this.returnTypeBeforeArrow());
  }

  private typeArguments(): boolean {
    if (!this.angles()) return false;
    const { token } = this;
    if (token === Byte.Equals) return this.start > this.previousEnd;
    if (this.newline || token === T.As || token === T.Implements) return true;
    return token < Token.Word ? BEGINS_OPERAND[token] === 0 : token === Token.Operator;
  }

  private returnTypeBeforeArrow(): boolean {
    this.annotation();
    return this.at(T.Arrow);
  }

  /** Tries a reading, and goes back if it fails. */
  private guess(reading: () => boolean): boolean {
    if (this.guessingBudget < 0) return false;
    const { previousEnd, unbalanced } = this;
    if (reading()) return true;
    this.guessingBudget -= this.pos - previousEnd;
    this.unbalanced = unbalanced;
    this.seek(previousEnd);
    return false;
  }
}
