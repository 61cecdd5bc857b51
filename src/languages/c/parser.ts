import { Byte } from '../../scan/bytes.js';
import { Token } from '../../scan/lexer.js';
import { skipSpaceAndSlashComments } from '../../scan/skip.js';
import { NONE, qualifiedName, type Tag } from '../../tags/tag.js';
import { Context, Evidence, findDeclarator, parameterEvidence } from './declarators.js';
import { declaresOneOf, type OldStyleHead, oldStyleHead, type TypeHead, typeHead } from './heads.js';
import type { CLexer } from './lexer.js';
import { Look, lookOf } from './looks.js';
import { Phrase } from './phrase.js';
import { PhraseReader } from './reader.js';
import { FILE_SCOPE, Place, Property, type Scope } from './scope.js';
import { StatementParser } from './statements.js';
import { type Declaration, Tagger } from './tagger.js';
import { beginsStatement, beginsType, CToken, isQualifier, isStorage, isTypeKey } from './tokens.js';

/** A function in the old style, whose parameter declarations are being read. */
interface OldStyleFunction {
  readonly scope: Scope;
  readonly names: OldStyleHead['names'];
}

function propertyOf(storage: number): Property {
  if (storage === CToken.Static) return Property.Static;
  if (storage === CToken.Inline) return Property.Inline;
  return storage === CToken.Extern ? Property.Extern : Property.Typedef;
}

/**
 * Parses declarations. Each is read into the phrase up to its semicolon or brace; a brace's head then tells what kind
 * of body follows. Tags are made before that last token is passed, which keeps them in order with those of directives.
 */
export class Parser {
  private readonly phrase: Phrase;
  private readonly reader: PhraseReader;
  private readonly tagger: Tagger;
  private readonly statements: StatementParser;
  private oldStyle: OldStyleFunction | undefined = undefined;

  constructor(private readonly lexer: CLexer) {
    this.phrase = new Phrase(lexer.source);
    this.reader = new PhraseReader(lexer, this.phrase);
    this.tagger = new Tagger(lexer.tags, this.phrase);
    this.statements = new StatementParser(lexer, this.reader, this);
  }

  translationUnit(): void {
    const { lexer } = this;
    lexer.next();
    while (!lexer.atEnd()) {
      if (!lexer.accept(Byte.CloseBrace)) this.declaration(FILE_SCOPE);
    }
  }

  /** Passes at least one token, unless that is a closing brace, or an opening one in a block. */
  declaration(scope: Scope): void {
    const { phrase, reader } = this;
    const base = phrase.length;
    reader.sawDeprecated = false;
    this.readDeclaration({ scope, from: base, specifiersTo: base, properties: Property.None });
    phrase.length = base;
  }

  private readDeclaration(declaration: Declaration): void {
    const { lexer, phrase, reader } = this;
    const { scope, from } = declaration;
    const { margin } = lexer;
    let typeKey = NONE;
    let hasType = false;
    for (;;) {
      const { token } = lexer;
      if (token === Token.Word || token === Byte.Star || token === Byte.Comma) reader.move();
      else if (token === Byte.OpenParen || token === Byte.OpenBracket) {
        const followsName = phrase.length > from && phrase.tokens[phrase.length - 1] === Token.Word;
        if (!reader.group(margin, followsName && !(declaration.properties & Property.Typedef))) return;
      } else if (token === Byte.End) return;
      else if (token === Byte.Semicolon || token === Byte.CloseBrace) {
        this.simpleDeclaration(declaration);
        lexer.accept(Byte.Semicolon);
        return;
      } else if (isStorage(token) || beginsType(token)) {
        if (lexer.beginsLine() && this.lacksSemicolon(declaration, hasType)) return;
        if (isStorage(token)) declaration.properties |= propertyOf(token);
        else hasType = true;
        if (isTypeKey(token)) typeKey = phrase.length;
        reader.move();
        if (token === CToken.Extern && lexer.accept(Token.String) && this.opensLinkageBlock(scope)) {
          this.linkageBlock(scope);
          return;
        }
      } else if (token === Byte.OpenBrace) {
        const head = typeKey === NONE ? undefined : typeHead(phrase, typeKey, phrase.length);
        if (!head) {
          this.functionDefinition(declaration, margin);
          return;
        }
        if (!this.typeDefinition(scope, typeKey, head, margin)) return;
        typeKey = NONE;
      } else if (token === Byte.Equals) {
        reader.move();
        reader.skipExpression(margin);
        if (!lexer.at(Byte.Comma) && !lexer.at(Byte.Semicolon)) {
          this.simpleDeclaration(declaration);
          return;
        }
      } else if (token === CToken.Attribute) reader.attribute(margin);
      else if (isQualifier(token)) reader.move();
      else if (scope.place === Place.Block && !(token === Byte.Colon && typeKey !== NONE)) {
        if (token === Byte.Colon && phrase.length === from + 1) this.label(from, scope);
        else if (!beginsStatement(token)) this.statements.skipExpressionStatement(margin);
        return;
      } else if (beginsStatement(token)) {
        this.statements.skipStrayStatement(margin);
        return;
      } else reader.move();
    }
  }

  private label(name: number, scope: Scope): void {
    if (this.phrase.tokens[name] === Token.Word) this.tagger.local('label', name, scope.tag);
    this.lexer.next();
  }

  /**
   * Whether a specifier at the start of a line begins a new declaration, because the one before it is half-written or
   * a macro that needs no semicolon.
   */
  private lacksSemicolon({ from, scope }: Declaration, hasType: boolean): boolean {
    const { phrase, lexer } = this;
    const { tokens, length } = phrase;
    if (length === from) return false;
    const last = tokens[length - 1];
    if (last === Byte.Comma) return true;
    if (last === Byte.CloseParen) {
      // The parameter declarations of an old-style definition follow a parenthesis too.
      if (lexer.at(CToken.Static) || lexer.at(CToken.Extern) || lexer.at(CToken.Typedef)) {
        return hasType || lookOf(phrase.text(from)) > Look.Reserved;
      }
      return scope.place !== Place.File && lookOf(phrase.text(from)) > Look.Reserved;
    }
    return hasType && (last === Token.Word || last === Byte.Star || last === Byte.CloseBracket);
  }

  /** Tags a declaration that ends at the current token. */
  private simpleDeclaration(declaration: Declaration): void {
    const { phrase, tagger, oldStyle } = this;
    const { from, scope } = declaration;
    const to = this.reader.copy();
    if (to === from || this.isExpression(declaration, to)) return;
    if (this.reader.sawDeprecated) declaration.properties |= Property.Deprecated;
    if (oldStyle && declaresOneOf(phrase, from, to, oldStyle.names)) {
      tagger.declarators({ ...declaration, scope: oldStyle.scope }, to, 'parameter');
      return;
    }
    this.oldStyle = undefined;
    const head = scope.place === Place.File ? oldStyleHead(phrase, from, to) : undefined;
    if (head && (head.names.size > 1 || this.bodyMayFollow())) this.oldStyleDefinition(declaration, head, to);
    else tagger.declarators(declaration, to);
  }

  private isExpression({ from, scope }: Declaration, to: number): boolean {
    const { phrase } = this;
    const { tokens } = phrase;
    if (tokens[from] === Token.String) return true;
    if (scope.place !== Place.Block || tokens[from] !== Token.Word || tokens[from + 1] !== Byte.OpenParen) return false;
    // A call, a loop macro with its statement, `T (*f)(void)`, or a macro that makes a type.
    const follower = phrase.after(from + 1) < to ? tokens[phrase.after(from + 1)] : Byte.End;
    if (follower === Byte.OpenParen || follower === Byte.OpenBracket) return tokens[from + 2] !== Byte.Star;
    return follower === Byte.End || follower === Byte.Equals || lookOf(phrase.text(from)) === Look.Ordinary;
  }

  private bodyMayFollow(): boolean {
    const { source, bytes, pos } = this.lexer;
    const next = bytes[skipSpaceAndSlashComments(source, pos)];
    return next === Byte.OpenBrace || next === Byte.Hash;
  }

  private oldStyleDefinition(declaration: Declaration, head: OldStyleHead, to: number): void {
    const scope = { place: Place.Block, tag: this.tagger.function(declaration, head.declarator, true) };
    this.oldStyle = { scope, names: head.names };
    this.tagger.declarators(
      { scope, from: head.to, specifiersTo: head.to, properties: Property.None },
      to,
      'parameter',
    );
  }

  /** Deals with a brace that opens no type. */
  private functionDefinition(declaration: Declaration, margin: number): void {
    const { lexer, phrase, oldStyle } = this;
    const { from, scope } = declaration;
    this.oldStyle = undefined;
    let tag = phrase.length === from ? oldStyle?.scope.tag : undefined;
    const declarator = findDeclarator(phrase, from, phrase.length, Context.Definition);
    if (scope.place === Place.Block) {
      // GNU C has nested functions, but most of these are loop macros.
      if (!declarator?.isTyped || this.isExpression(declaration, phrase.length)) return;
      if (parameterEvidence(phrase, declarator.parameters) !== Evidence.Declarations) return;
    }
    if (declarator && !this.isExpression(declaration, phrase.length)) {
      if (this.reader.sawDeprecated) declaration.properties |= Property.Deprecated;
      tag = this.tagger.function(declaration, declarator, false);
    }
    if (!tag) lexer.skipBlock(margin);
    else if (lexer.descend()) {
      this.statements.functionBody({ place: Place.Block, tag }, margin);
      lexer.ascend();
    }
    this.closeBlock(tag);
  }

  /** Parses a type's body, and leaves its name in the phrase. Returns false if the closing brace is missing. */
  private typeDefinition(scope: Scope, key: number, head: TypeHead, margin: number): boolean {
    const { lexer, phrase, tagger, reader } = this;
    const token = phrase.tokens[key];
    const kind = token === CToken.Struct ? 'struct' : token === CToken.Union ? 'union' : 'enum';
    const tag = tagger.internal(kind, head.name, scope, lexer.start);
    if (kind === 'enum') tag.typeref = tagger.typeOf(head.base, phrase.length);
    if (!lexer.descend()) return false;
    const { sawDeprecated } = reader;
    const members = { place: Place.Members, tag };
    phrase.length = key + 1;
    phrase.push(Token.Word, tag.offset, tag.offset, qualifiedName(tag));
    if (kind === 'enum') this.enumerators(members, margin);
    else this.members(members, margin);
    reader.sawDeprecated = sawDeprecated;
    lexer.ascend();
    return this.closeBlock(tag);
  }

  private members(scope: Scope, margin: number): void {
    const { lexer } = this;
    const level = lexer.braces;
    lexer.next();
    while (!lexer.endsBlock(level, margin)) this.declaration(scope);
  }

  private enumerators(scope: Scope, margin: number): void {
    const { lexer, phrase, reader } = this;
    const level = lexer.braces;
    lexer.inList = true;
    lexer.next();
    while (!lexer.endsBlock(level, margin)) {
      const name = reader.copy();
      const { start } = lexer;
      reader.skipExpression(margin);
      if (phrase.tokens[name] === Token.Word) this.tagger.internal('enumerator', name, scope);
      phrase.length = name;
      if (lexer.at(Byte.Comma) || (lexer.start === start && !lexer.at(Byte.CloseBrace))) lexer.next();
    }
    lexer.inList = false;
  }

  private opensLinkageBlock(scope: Scope): boolean {
    return scope.place === Place.File && this.lexer.at(Byte.OpenBrace);
  }

  /** The braces of `extern "C" {` are not counted, since they often stand alone in a conditional. */
  private linkageBlock(scope: Scope): void {
    const { lexer } = this;
    if (!lexer.descend()) return;
    lexer.braces--;
    lexer.next();
    while (!lexer.atEnd() && !lexer.at(Byte.CloseBrace)) this.declaration(scope);
    lexer.ascend();
    if (lexer.atEnd()) return;
    lexer.braces++;
    lexer.next();
  }

  /** Passes the closing brace, and returns whether there was one. */
  private closeBlock(tag: Tag | undefined): boolean {
    const { lexer } = this;
    if (tag) tag.end = lexer.at(Byte.CloseBrace) ? lexer.start : lexer.previousEnd - 1;
    return lexer.accept(Byte.CloseBrace);
  }
}
