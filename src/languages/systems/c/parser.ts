import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { skipSpaceAndSlashComments } from '../../../scan/skip.js';
import { NONE, qualifiedName, type Tag } from '../../../tags/tag.js';
import type { Variant } from './branches.js';
import { Declaration } from './declaration.js';
import { Context, Evidence, findDeclarator, parameterEvidence } from './declarators.js';
import { enumeratorName } from './enumerators.js';
import { declaresOneOf, type OldStyleHead, oldStyleHead, type TypeHead, typeHead } from './heads.js';
import type { CLexer } from './lexer.js';
import { Look, lookOf } from './looks.js';
import type { Phrase } from './phrase.js';
import { PhraseReader } from './reader.js';
import { Clause, FILE_SCOPE, newScope, Place, Property, type Scope } from './scope.js';
import { StatementParser } from './statements.js';
import type { Tagger } from './tagger.js';
import { beginsStatement, beginsType, CToken, isQualifier, isStorage, isTypeKey } from './tokens.js';

/** A function in the old style, whose parameter declarations are being read. */
interface OldStyleFunction {
  readonly scope: Scope;
  readonly names: OldStyleHead['names'];
}

/** In the order of their tokens. */
const STORAGE_PROPERTIES = [
  Property.Typedef,
  Property.Static,
  Property.Extern,
  Property.Inline,
  Property.Virtual,
  Property.Explicit,
  Property.Mutable,
  Property.Friend,
  Property.None,
];

const TYPE_KINDS = ['class', 'struct', 'union', 'enum'] as const;

/** What a dialect has made of a token that means nothing in a declaration of C. */
export const enum Step {
  Nothing,
  Passed,
  EndedDeclaration,
}

/**
 * Parses declarations. Each is read into the phrase up to its semicolon or brace; a brace's head then tells what kind
 * of body follows. Tags are made before that last token is passed, which keeps them in order with those of directives.
 */
export class Parser<T extends Tagger = Tagger> {
  /** What is left to read when the file is done. */
  readonly variants: Variant[] = [];
  protected readonly phrase: Phrase;
  protected readonly reader: PhraseReader;
  protected readonly statements: StatementParser;
  private oldStyle: OldStyleFunction | undefined = undefined;

  constructor(
    readonly lexer: CLexer,
    protected readonly tagger: T,
  ) {
    this.phrase = tagger.phrase;
    this.reader = new PhraseReader(lexer, this.phrase);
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
  declaration(scope: Scope, clause = Clause.None): void {
    const { lexer, phrase, reader } = this;
    const { start, braces } = lexer;
    const base = phrase.length;
    reader.attributes = Property.None;
    this.readDeclaration(new Declaration(scope, base, clause));
    phrase.length = base;
    if (lexer.passed.length > 0 && scope.place !== Place.Block) this.claimBranches(start, braces, scope);
  }

  /** Reads from the start of a declaration through the declarations of one branch. */
  readVariant({ branch, start, scope, isExported }: Variant): void {
    const { lexer } = this;
    const inList = scope.tag?.kind.name === 'enum';
    this.tagger.isExporting = isExported;
    lexer.inList = inList;
    lexer.beginVariant(start, branch);
    while (lexer.start < branch.end && !lexer.atEnd() && !lexer.at(Byte.CloseBrace)) {
      if (inList) this.enumerator(scope, 0);
      else this.declaration(scope);
    }
    if (this.oldStyle && lexer.at(Byte.OpenBrace)) this.declaration(scope);
  }

  /** Takes the branches that are parts of the declaration just read, which began at `start` inside `braces`. */
  private claimBranches(start: number, braces: number, { place, tag, access }: Scope): void {
    const { passed } = this.lexer;
    let first = passed.length;
    while (first > 0 && passed[first - 1].braces >= braces) first--;
    for (let index = first; index < passed.length; index++) {
      const scope = newScope(place, tag, access);
      this.variants.push({ branch: passed[index], start, scope, isExported: this.tagger.isExporting });
    }
    passed.length = first;
  }

  /** Deals with the current token if it belongs to a dialect. */
  protected dialect(_declaration: Declaration, _typeKey: number, _margin: number): Step {
    return Step.Nothing;
  }

  /** Moves the group that the current `(` or `[` opens. Returns false if that ends the declaration. */
  protected group(declaration: Declaration, margin: number): boolean {
    const { phrase } = this;
    const followsName = phrase.length > declaration.from && phrase.tokens[phrase.length - 1] === Token.Word;
    return this.reader.group(margin, followsName && !(declaration.properties & Property.Typedef));
  }

  /** Passes the `=` or brace that begins an initialiser, and the rest of it. Returns false if there is none. */
  protected initialiser(_declaration: Declaration, margin: number): boolean {
    if (!this.lexer.at(Byte.Equals)) return false;
    this.reader.move();
    this.reader.skipExpression(margin);
    return true;
  }

  protected typeHead(key: number): TypeHead | undefined {
    return typeHead(this.phrase, key, this.phrase.length);
  }

  private readDeclaration(declaration: Declaration): void {
    const { lexer, phrase, reader } = this;
    const { scope } = declaration;
    const { margin } = lexer;
    let typeKey = NONE;
    let hasType = false;
    for (;;) {
      const { token } = lexer;
      if (token === Token.Word || token === Byte.Star || token === Byte.Comma) reader.move();
      else if (token === Byte.OpenParen || token === Byte.OpenBracket) {
        if (!this.group(declaration, margin)) return;
      } else if (token === Byte.End) return;
      else if (token === Byte.Semicolon || token === Byte.CloseBrace) {
        this.simpleDeclaration(declaration);
        lexer.accept(Byte.Semicolon);
        return;
      } else if (isStorage(token) || beginsType(token)) {
        if (lexer.beginsLine() && this.lacksSemicolon(declaration, hasType)) return;
        if (isStorage(token)) declaration.properties |= STORAGE_PROPERTIES[token - CToken.Typedef];
        else hasType = true;
        if (isTypeKey(token)) typeKey = phrase.length;
        reader.move();
        if (token === CToken.Enum && (lexer.accept(CToken.Class) || (lexer.isCpp && lexer.accept(CToken.Struct)))) {
          declaration.properties |= Property.ScopedEnum;
        } else if (token === CToken.Explicit && lexer.at(Byte.OpenParen)) reader.skipGroup(margin);
        if (token === CToken.Extern && lexer.accept(Token.String) && this.opensLinkageBlock(scope)) {
          this.linkageBlock(scope);
          return;
        }
      } else if (token === Byte.OpenBrace || token === Byte.Equals) {
        const head = typeKey === NONE || token === Byte.Equals ? undefined : this.typeHead(typeKey);
        if (head) {
          if (!this.typeDefinition(declaration, typeKey, head, margin)) return;
          if (lexer.at(Token.Word) && !(declaration.properties & Property.Typedef)) this.skipLoneAttribute();
        } else if (!this.initialiser(declaration, margin)) {
          this.functionDefinition(declaration, margin);
          return;
        } else if (!lexer.at(Byte.Comma) && !lexer.at(Byte.Semicolon)) {
          this.simpleDeclaration(declaration);
          return;
        }
        typeKey = NONE;
      } else if (token === CToken.Attribute) reader.attribute(margin);
      else if (isQualifier(token)) reader.move();
      else {
        const step = this.dialect(declaration, typeKey, margin) || this.otherToken(declaration, typeKey, margin);
        if (step === Step.EndedDeclaration) return;
      }
    }
  }

  private otherToken({ scope, from }: Declaration, typeKey: number, margin: number): Step {
    const { token } = this.lexer;
    if (scope.place === Place.Block && !(token === Byte.Colon && typeKey !== NONE)) {
      if (token === Byte.Colon && this.phrase.length === from + 1) this.label(from, scope);
      else if (!beginsStatement(token)) this.statements.skipExpressionStatement(margin);
    } else if (beginsStatement(token)) this.statements.skipStrayStatement(margin);
    else {
      this.reader.move();
      return Step.Passed;
    }
    return Step.EndedDeclaration;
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
        return hasType || lookOf(phrase.word(from)) > Look.Reserved;
      }
      return scope.place !== Place.File && lookOf(phrase.word(from)) > Look.Reserved;
    }
    return hasType && (last === Token.Word || last === Byte.Star || last === Byte.CloseBracket);
  }

  /** Tags a declaration that ends at the current token. */
  protected simpleDeclaration(declaration: Declaration): void {
    const { phrase, tagger, oldStyle } = this;
    const { from, scope } = declaration;
    const to = this.reader.copy();
    if (to === from || this.isExpression(declaration, to) || this.isClosingMacro(from, to - 1)) return;
    declaration.properties |= this.reader.attributes;
    if (oldStyle && declaresOneOf(phrase, from, to, oldStyle.names)) {
      declaration.scope = oldStyle.scope;
      tagger.declarators(declaration, to, 'parameter');
      return;
    }
    this.oldStyle = undefined;
    const head = scope.place === Place.File ? oldStyleHead(phrase, from, to) : undefined;
    if (head && (head.names.size > 1 || this.bodyMayFollow())) this.oldStyleDefinition(declaration, head, to);
    else tagger.declarators(declaration, to);
  }

  /** Whether the last word before a closing brace is a macro, and no name that lacks its semicolon. */
  private isClosingMacro(from: number, last: number): boolean {
    const { phrase } = this;
    if (!this.lexer.at(Byte.CloseBrace) || last === from || phrase.tokens[last] !== Token.Word) return false;
    const isMacro = (index: number): boolean =>
      phrase.tokens[index] === Token.Word && lookOf(phrase.word(index)) < Look.Ordinary;
    return phrase.beginsLine(last) && isMacro(last) && (isMacro(from) || phrase.tokens[from + 1] === Byte.OpenParen);
  }

  protected isExpression({ from, scope }: Declaration, to: number): boolean {
    const { phrase } = this;
    const { tokens } = phrase;
    if (tokens[from] === Token.String) return true;
    if (scope.place !== Place.Block || tokens[from] !== Token.Word || tokens[from + 1] !== Byte.OpenParen) return false;
    // A call, a loop macro with its statement, `T (*f)(void)`, or a macro that makes a type.
    const follower = phrase.after(from + 1) < to ? tokens[phrase.after(from + 1)] : Byte.End;
    if (follower === Byte.OpenParen || follower === Byte.OpenBracket) return tokens[from + 2] !== Byte.Star;
    return follower === Byte.End || follower === Byte.Equals || lookOf(phrase.word(from)) === Look.Ordinary;
  }

  private bodyMayFollow(): boolean {
    const { source, bytes, pos } = this.lexer;
    const next = bytes[skipSpaceAndSlashComments(source, pos)];
    return next === Byte.OpenBrace || next === Byte.Hash;
  }

  private oldStyleDefinition(declaration: Declaration, head: OldStyleHead, to: number): void {
    const scope = newScope(Place.Block, this.tagger.function(declaration, head.declarator, true));
    this.oldStyle = { scope, names: head.names };
    this.tagger.declarators(new Declaration(scope, head.to), to, 'parameter');
  }

  /** Deals with a brace that opens no type. */
  private functionDefinition(declaration: Declaration, margin: number): void {
    const { lexer, phrase, oldStyle } = this;
    const { from, scope } = declaration;
    this.oldStyle = undefined;
    let tag = phrase.length === from ? oldStyle?.scope.tag : undefined;
    const declarator = declaration.definition ?? findDeclarator(phrase, from, phrase.length, Context.Definition);
    if (scope.place === Place.Block) {
      // GNU C has nested functions, but most of these are loop macros.
      if (!declarator?.isTyped || this.isExpression(declaration, phrase.length)) return;
      if (parameterEvidence(phrase, declarator.parameters) !== Evidence.Declarations) return;
    }
    if (declarator && !this.isExpression(declaration, phrase.length)) {
      declaration.properties |= this.reader.attributes;
      tag = this.tagger.function(declaration, declarator, false);
    }
    if (tag) this.functionBody(tag, declaration.properties, margin);
    else {
      lexer.skipBlock(margin);
      lexer.accept(Byte.CloseBrace);
    }
  }

  protected functionBody(tag: Tag, _properties: Property, margin: number): void {
    const { lexer } = this;
    if (lexer.descend()) {
      this.statements.functionBody(newScope(Place.Block, tag), margin);
      lexer.ascend();
    }
    this.closeBlock(tag);
  }

  /** Parses a type's body, and leaves its name in the phrase. Returns false if the closing brace is missing. */
  protected typeDefinition(declaration: Declaration, key: number, head: TypeHead, margin: number): boolean {
    const { lexer, phrase, tagger, reader } = this;
    const token = phrase.tokens[key];
    const kind = TYPE_KINDS[token - CToken.Class];
    const tag = tagger.typeDefinition(kind, declaration, head, lexer.start);
    if (!lexer.descend()) return false;
    const { attributes } = reader;
    const members = newScope(Place.Members, tag, kind === 'class' ? 'private' : 'public');
    phrase.length = key + 1;
    phrase.push(Token.Word, tag.offset, tag.offset, qualifiedName(tag));
    if (kind === 'enum') this.enumerators(members, margin);
    else this.members(members, margin);
    reader.attributes = attributes;
    lexer.ascend();
    return this.closeBlock(tag);
  }

  /** Passes the current word if it is the macro in `struct s { … } DEPRECATED;`. */
  private skipLoneAttribute(): void {
    const { lexer } = this;
    const first = lexer.bytes[lexer.start];
    if (first < Byte.UpperA || first > Byte.UpperZ || lexer.bytes[lexer.pos] !== Byte.Semicolon) return;
    if (lookOf(lexer.text()) === Look.Reserved) lexer.next();
  }

  protected members(scope: Scope, margin: number): void {
    const { lexer } = this;
    const level = lexer.braces;
    lexer.next();
    while (!lexer.endsBlock(level, margin)) this.declaration(scope);
  }

  private enumerators(scope: Scope, margin: number): void {
    const { lexer } = this;
    const level = lexer.braces;
    lexer.inList = true;
    lexer.next();
    while (!lexer.endsBlock(level, margin)) this.enumerator(scope, margin);
    lexer.inList = false;
  }

  /** Passes at least one token, unless that is a closing brace. */
  private enumerator(scope: Scope, margin: number): void {
    const { lexer, phrase } = this;
    const { start, braces } = lexer;
    const isWord = lexer.at(Token.Word);
    const base = phrase.length;
    const name = enumeratorName(lexer, this.reader, margin);
    if (name !== NONE) this.tagger.internal('enumerator', name, scope);
    phrase.length = base;
    if (lexer.at(Byte.Comma) || (lexer.start === start && !isWord && !lexer.at(Byte.CloseBrace))) lexer.next();
    if (lexer.passed.length > 0) this.claimBranches(start, braces, scope);
  }

  private opensLinkageBlock(scope: Scope): boolean {
    return scope.place === Place.File && this.lexer.at(Byte.OpenBrace);
  }

  /** The braces of `extern "C" {` are not counted, since they often stand alone in a conditional. */
  protected linkageBlock(scope: Scope): void {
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
  protected closeBlock(tag: Tag | undefined): boolean {
    const { lexer } = this;
    if (tag) tag.end = lexer.at(Byte.CloseBrace) ? lexer.start : lexer.previousEnd - 1;
    return lexer.accept(Byte.CloseBrace);
  }
}
