import { Byte } from '../../../../scan/bytes.js';
import { Token } from '../../../../scan/lexer.js';
import { NONE } from '../../../../tags/tag.js';
import type { CLexer } from '../lexer.js';
import { Look, lookOf } from '../looks.js';
import type { Phrase } from '../phrase.js';
import type { PhraseReader } from '../reader.js';
import { beginsStatement, CToken, isQualifier, isSpecifier, isStorage, isTypeKey } from '../tokens.js';
import { ACCESS } from './labels.js';
import type { NameReader } from './names.js';

const OVERRIDING = /^(?:override|final)$/;
const LOGICAL_WORD = /^(?:and|or)$/;

function endsClause(token: number): boolean {
  return token === Byte.End || token === Byte.Semicolon || token === Byte.OpenBrace || token === Byte.CloseBrace;
}

/** Reads the stretches of a C++ declaration that declare nothing themselves. */
export class ClauseReader {
  constructor(
    private readonly lexer: CLexer,
    private readonly phrase: Phrase,
    private readonly reader: PhraseReader,
    private readonly names: NameReader,
  ) {}

  /** Moves one name, and returns its index or `NONE`. */
  name(margin: number): number {
    const { lexer, phrase } = this;
    const index = phrase.length;
    const isPlain = lexer.at(Token.Word);
    if (isPlain) this.reader.move();
    if (lexer.at(CToken.DoubleColon) || lexer.at(isPlain ? Byte.Less : CToken.Decltype)) this.names.read(margin, false);
    return phrase.length > index && phrase.tokens[index] === Token.Word ? index : NONE;
  }

  /** Moves a type that stands on its own, as behind `->` or in an alias. */
  type(margin: number): void {
    const { lexer, phrase, reader } = this;
    const from = phrase.length;
    for (;;) {
      const { token, previous } = lexer;
      if (endsClause(token) || token === Byte.Equals || token === Byte.Comma || token === Byte.CloseParen) return;
      if (phrase.length > from) {
        if (token === Token.Word && OVERRIDING.test(lexer.text())) lexer.token = CToken.Overriding;
        const beginsNext =
          isStorage(token) ||
          (lexer.beginsLine() && previous === Token.Word && isSpecifier(token) && !isQualifier(token));
        if (beginsNext || (lexer.token >= CToken.Template && token !== CToken.Noexcept)) return;
      }
      if (token === Byte.OpenParen || token === Byte.OpenBracket) {
        if (!reader.group(margin, false)) return;
      } else if (token === CToken.Attribute) reader.attribute(margin);
      else if (!this.names.read(margin, false)) reader.move();
    }
  }

  /** Moves the current colon and the base classes behind it. */
  bases(margin: number): void {
    const { lexer, reader } = this;
    reader.move();
    while (!endsClause(lexer.token) && !isTypeKey(lexer.token) && !lexer.at(CToken.Template)) {
      if (lexer.at(Byte.OpenParen) || lexer.at(Byte.OpenBracket)) {
        if (!reader.group(margin, false)) return;
      } else if (lexer.at(Token.Word) && ACCESS.test(lexer.text())) {
        // It is no part of a name such as `::Base`.
        lexer.token = CToken.Virtual;
        lexer.next();
      } else if (!this.names.read(margin, false)) reader.move();
    }
  }

  /** Goes from the colon behind a constructor's parameters to its body. */
  skipMemberInitialisers(margin: number): void {
    const { lexer, reader } = this;
    for (lexer.next(); ; ) {
      const { token, previous } = lexer;
      if (token === Byte.OpenParen) reader.skipGroup(margin);
      else if (token === Byte.OpenBrace && (previous === Token.Word || previous === Byte.Greater)) {
        if (!reader.skipBraces(margin)) return;
        lexer.next();
      } else if (endsClause(token) || lexer.isOutdented(margin)) return;
      else lexer.next();
    }
  }

  /** Passes `requires` and its constraint: primary expressions with `&&` and `||` between them. */
  skipConstraint(margin: number, allowsCalls = true): void {
    const { lexer, phrase, reader } = this;
    const { length } = phrase;
    do {
      do lexer.next();
      while (lexer.at(Byte.Ampersand) || lexer.at(Byte.Bar) || lexer.at(Byte.Bang));
      if (lexer.accept(CToken.Requires)) {
        if (lexer.at(Byte.OpenParen)) reader.skipGroup(margin);
        if (lexer.at(Byte.OpenBrace) && reader.skipBraces(margin)) lexer.next();
      } else {
        const isName = this.name(margin) !== NONE;
        if (lexer.at(Byte.OpenParen) && (allowsCalls || !isName)) reader.skipGroup(margin);
      }
    } while (lexer.at(Byte.Ampersand) || lexer.at(Byte.Bar) || LOGICAL_WORD.test(lexer.text()));
    phrase.length = length;
  }

  /** Passes attributes, and the macros that stand for them. */
  skipAttributes(margin: number): void {
    const { lexer, reader } = this;
    for (;;) {
      if (lexer.at(Byte.OpenBracket) || lexer.at(Byte.OpenParen)) reader.skipGroup(margin);
      else if (lexer.at(CToken.Attribute) || (lexer.at(Token.Word) && lookOf(lexer.text()) < Look.Ordinary))
        lexer.next();
      else return;
    }
  }

  /** Moves the names behind `namespace`, each as a word of its own. */
  namespaceNames(margin: number): void {
    const { lexer, phrase, reader } = this;
    const from = phrase.length;
    for (;;) {
      if (lexer.at(Byte.OpenBracket) || lexer.at(Byte.OpenParen)) reader.skipGroup(margin);
      else if (lexer.at(Token.Word)) {
        // Of two words in a row, one is a macro.
        const isFurther =
          phrase.length > from && lexer.previous !== CToken.DoubleColon && lexer.previous !== CToken.Inline;
        if (
          isFurther &&
          lookOf(lexer.text()) === Look.Ordinary &&
          lookOf(phrase.text(phrase.length - 1)) === Look.Capitals
        ) {
          phrase.length--;
          reader.copy();
        } else if (!isFurther) reader.copy();
        lexer.next();
      } else if (!lexer.accept(CToken.DoubleColon) && !lexer.accept(CToken.Inline) && !lexer.accept(CToken.Attribute))
        return;
    }
  }

  /** Moves a lambda's parameters, and returns the index of their parenthesis or `NONE`. */
  lambdaParameters(margin: number): number {
    const { lexer, phrase } = this;
    if (lexer.at(CToken.Requires)) this.skipConstraint(margin, false);
    while (lexer.at(CToken.Unlisted)) lexer.next();
    const open = phrase.length;
    return lexer.at(Byte.OpenParen) && this.reader.group(margin, true) ? open : NONE;
  }

  lambdaSpecifiers(margin: number): void {
    const { lexer } = this;
    for (;;) {
      const { token, previous } = lexer;
      if (token === Byte.OpenBracket || (token === Byte.OpenParen && previous !== Byte.CloseParen))
        this.reader.skipGroup(margin);
      else if (
        token === Token.Word ||
        (token >= CToken.Typedef && token !== CToken.Requires && !beginsStatement(token))
      )
        lexer.next();
      else return;
    }
  }
}
