import { Byte, SPACE } from '../../../../scan/bytes.js';
import { Token } from '../../../../scan/lexer.js';
import { NONE } from '../../../../tags/tag.js';
import type { CLexer } from '../lexer.js';
import type { Phrase } from '../phrase.js';
import { PhraseReader } from '../reader.js';
import { CToken, isSpecifier, isWordOrKeyword } from '../tokens.js';
import { Angles } from './angles.js';
import { OPERATOR_SYMBOL } from './words.js';

/** Behind a template's parameters these can begin no declaration, so the `>` before them was an operator. */
const RIGHT_OPERAND = /\s*(?:[>\d(]|\w+\s*>)/y;

/** Reads qualified names, template arguments and operator names. Each whole name becomes one word of the phrase. */
export class NameReader {
  private readonly reader: PhraseReader;
  private readonly angles: Angles;
  private readonly openers: number[] = [];

  constructor(
    private readonly lexer: CLexer,
    private readonly phrase: Phrase,
    private readonly parts: Phrase,
  ) {
    this.reader = new PhraseReader(lexer, parts);
    this.angles = new Angles(lexer.source);
  }

  closingAngle(): number {
    const { lexer } = this;
    return lexer.previous === Token.Word && lexer.spelling === undefined ? this.angles.closerOf(lexer.start) : NONE;
  }

  /** Reads a name if the current token begins one, or continues the word before it. */
  read(margin: number, mayBeExpression: boolean): boolean {
    const { lexer, phrase, parts } = this;
    const { token } = lexer;
    const from = parts.length;
    let name = NONE;
    if (token === CToken.DoubleColon || token === Byte.Less) {
      const followsWord = lexer.previous === Token.Word && phrase.tokens[phrase.length - 1] === Token.Word;
      if (token === Byte.Less && !(followsWord && this.opensArguments(mayBeExpression))) return false;
      if (followsWord) name = phrase.popTo(parts);
    } else if (token !== CToken.Operator && token !== CToken.Decltype && (token !== Byte.Tilde || mayBeExpression)) {
      return false;
    }
    let folded: number = Token.Word;
    let isSpecial = false;
    for (let needsName = name === NONE && token !== CToken.DoubleColon; ; needsName = true) {
      if (needsName) {
        if (lexer.at(CToken.Template)) this.reader.move();
        isSpecial = lexer.at(CToken.Operator) || lexer.at(Byte.Tilde);
        if (lexer.at(Byte.Star)) folded = Byte.Star;
        const component = this.component(margin);
        if (component === NONE) break;
        isSpecial ||= name !== NONE && lexer.at(Byte.OpenParen) && parts.text(name) === parts.text(component);
        name = component;
        if (folded === Byte.Star) break;
      }
      if (lexer.at(Byte.Less) && this.opensArguments(mayBeExpression) && !this.angleGroup(margin, false)) {
        folded = Token.Operator;
        break;
      }
      if (!lexer.at(CToken.DoubleColon)) break;
      this.reader.move();
    }
    if (name === NONE) phrase.push(Token.Operator, lexer.start, lexer.start);
    else {
      const index = phrase.fold(folded, { parts, from, name, to: parts.length, text: undefined });
      if (isSpecial && !mayBeExpression) phrase.specialName = index;
    }
    return true;
  }

  /** Moves a template's parameters among the parts. Returns the index of their `<`, or `NONE` if they do not end. */
  templateParameters(margin: number, beforeDeclaration: boolean): number {
    const opener = this.parts.length;
    return this.angleGroup(margin, beforeDeclaration) ? opener : NONE;
  }

  private opensArguments(mayBeExpression: boolean): boolean {
    const { lexer } = this;
    if (lexer.spelling !== undefined) return true;
    return mayBeExpression ? this.closingAngle() !== NONE : lexer.bytes[lexer.pos] !== Byte.Less;
  }

  private component(margin: number): number {
    const { lexer, parts, reader } = this;
    const { token, start } = lexer;
    if (token === CToken.Operator) return parts.push(Token.Word, start, start, `operator ${this.operator()}`);
    if (token === Byte.Tilde) {
      lexer.next();
      if (!lexer.at(Token.Word)) return NONE;
      const index = parts.push(Token.Word, lexer.start, lexer.pos, `~${lexer.text()}`);
      lexer.next();
      return index;
    }
    if (token !== Token.Word && token !== Byte.Star && token !== CToken.Decltype) return NONE;
    const index = reader.copy();
    lexer.next();
    if (token === CToken.Decltype && lexer.at(Byte.OpenParen)) reader.group(margin, false);
    return index;
  }

  /** Passes `operator` and its symbol or type, and returns the latter. */
  private operator(): string {
    const { lexer } = this;
    lexer.next();
    OPERATOR_SYMBOL.lastIndex = lexer.start;
    const symbol = lexer.spelling === undefined && OPERATOR_SYMBOL.exec(lexer.source.text)?.[0];
    if (symbol) {
      lexer.seek(lexer.start + symbol.length);
      return symbol.replace(/\s+/g, symbol.startsWith('"') ? ' ' : '');
    }
    let text = '';
    for (let depth = 0; depth > 0 || text === '' || !lexer.at(Byte.OpenParen); lexer.next()) {
      const { token, previous } = lexer;
      if (token === Byte.End || token === Byte.Semicolon || token === Byte.OpenBrace || token === Byte.CloseBrace)
        break;
      if (token === Byte.CloseParen && depth === 0 && text !== '(') break;
      if (token === Byte.Less && previous === Token.Word) depth++;
      else if (token === Byte.Greater && depth > 0) depth--;
      if (text !== '' && isWordOrKeyword(token) && isWordOrKeyword(previous)) text += ' ';
      text += lexer.text();
    }
    return text;
  }

  /** Moves the group that the current `<` opens. Returns false if it is never closed. */
  private angleGroup(margin: number, holdsParameters: boolean): boolean {
    const { lexer, parts, reader, openers } = this;
    const outermost = lexer.start;
    openers[0] = reader.copy();
    lexer.next();
    for (let depth = 1; depth > 0; ) {
      const { token } = lexer;
      if (token === Byte.OpenParen || token === Byte.OpenBracket) {
        if (!reader.group(margin, false)) return false;
        continue;
      }
      if (token === Byte.Less && this.opensNested(outermost, holdsParameters)) openers[depth++] = reader.copy();
      else if (token === Byte.Greater && !(holdsParameters && depth === 1 && this.isGreaterThan())) {
        parts.pair(openers[--depth], reader.copy());
      } else if (token === Byte.OpenBrace) {
        if (!this.mayBeValue() || !reader.braces(margin)) return false;
      } else if (
        token === Byte.End ||
        token === Byte.Semicolon ||
        token === Byte.CloseBrace ||
        token === Byte.CloseParen
      ) {
        return false;
      } else reader.copy();
      lexer.next();
    }
    return true;
  }

  /** Whether the current brace goes with the type before it, as in `T{}`, and so begins no body. */
  private mayBeValue(): boolean {
    const { previous, previousEnd, start } = this.lexer;
    return (
      previous === Byte.Equals ||
      (previousEnd === start && (previous === Token.Word || previous === Byte.Greater || isSpecifier(previous)))
    );
  }

  private opensNested(outermost: number, holdsParameters: boolean): boolean {
    const { bytes, start, pos, previous, spelling } = this.lexer;
    if (previous !== Token.Word) return previous === CToken.Template;
    if (spelling !== undefined) return true;
    if (bytes[pos] === Byte.Less) return false;
    const isSpaced = SPACE[bytes[start - 1]] === 1 && SPACE[bytes[pos]] === 1;
    return !isSpaced || this.angles.closerOf(outermost, holdsParameters) !== NONE;
  }

  private isGreaterThan(): boolean {
    const { source, pos, previous, spelling } = this.lexer;
    if (spelling !== undefined) return false;
    RIGHT_OPERAND.lastIndex = pos;
    return (
      (previous === Token.Word || previous === Token.Number || previous === Byte.Greater) &&
      RIGHT_OPERAND.test(source.text)
    );
  }
}
