import { Byte } from '../../../scan/bytes.js';
import type { CLexer } from './lexer.js';
import type { PhraseReader } from './reader.js';
import { Clause, type Scope } from './scope.js';
import { beginsStatement, CToken, isTypeKey } from './tokens.js';

const STATEMENT_KINDS = ['local', 'label', 'externvar', 'prototype', 'alias'] as const;

interface DeclarationParser {
  declaration(scope: Scope, clause?: Clause): void;
}

/** Finds the declarations in function bodies. Blocks make no scopes of their own, so they are only counted. */
export class StatementParser {
  private readonly wantsStatements: boolean;

  constructor(
    private readonly lexer: CLexer,
    private readonly reader: PhraseReader,
    private readonly parser: DeclarationParser,
  ) {
    this.wantsStatements = STATEMENT_KINDS.some((kind) => lexer.tags.wants(kind));
  }

  /** Goes from the opening brace to the token that ends the body. */
  functionBody(scope: Scope, margin: number): void {
    const { lexer } = this;
    const level = lexer.braces;
    do {
      if (this.wantsStatements || !lexer.skipsBytes()) this.statement(scope);
      else if (lexer.at(CToken.Typedef) || lexer.at(CToken.Using) || isTypeKey(lexer.token) || lexer.atLambda()) {
        this.parser.declaration(scope);
      } else lexer.skipCode(level, true);
    } while (!lexer.endsBlock(level, margin));
  }

  /** Passes a statement that stands outside any function, because a brace before it is missing or in a macro. */
  skipStrayStatement(margin: number): void {
    const { lexer } = this;
    lexer.next();
    if (lexer.at(Byte.OpenParen)) this.reader.skipGroup(margin);
    if (!lexer.at(Byte.OpenBrace)) this.reader.skipExpression(margin);
  }

  /** Passes at least one token. */
  skipExpressionStatement(margin: number): void {
    do {
      this.lexer.next();
      this.reader.skipExpression(margin);
    } while (this.lexer.at(Byte.Comma));
  }

  /** Passes a simple statement, or the head of a compound one. */
  private statement(scope: Scope): void {
    const { lexer, reader } = this;
    const { token, margin } = lexer;
    if (token === Byte.OpenBrace || token === Byte.CloseBrace || token === CToken.Prefix || token === CToken.Try)
      lexer.next();
    else if (!beginsStatement(token)) this.parser.declaration(scope);
    else if (token === CToken.Jump) this.skipExpressionStatement(margin);
    else {
      lexer.next();
      lexer.accept(CToken.Unlisted);
      if (token === CToken.Case) this.caseLabel();
      else if ((token === CToken.For || lexer.isCpp) && lexer.accept(Byte.OpenParen)) {
        const clause = token === CToken.For ? Clause.Loop : token === CToken.Catch ? Clause.Handler : Clause.Condition;
        this.parser.declaration(scope, clause);
        if (lexer.isCpp && lexer.previous === Byte.Semicolon && token === CToken.Conditional) {
          this.parser.declaration(scope, clause);
        }
        reader.skipGroup(margin, 1);
      } else if (lexer.at(Byte.OpenParen)) reader.skipGroup(margin);
    }
  }

  private caseLabel(): void {
    const { lexer } = this;
    while (!lexer.accept(Byte.Colon)) {
      const { token } = lexer;
      if (token === Byte.Semicolon || token === Byte.OpenBrace || token === Byte.CloseBrace || lexer.atEnd()) return;
      lexer.next();
    }
  }
}
