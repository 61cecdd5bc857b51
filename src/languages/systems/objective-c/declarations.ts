import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { NONE, type Tag } from '../../../tags/tag.js';
import { skipName } from '../c/text.js';
import type { Kind } from './kinds.js';
import { ObjectiveCLexer, T } from './lexer.js';

/** The shape of macros such as `NS_AVAILABLE` and `__deprecated`, which may follow the declared name. */
const ANNOTATION = /(?:_*[A-Z][A-Z\d]*_[A-Z\d_]+|__[a-z_]*[a-z])(?![\w$])/y;

/** What has been seen of one declarator. */
class Declarator {
  name = NONE;
  /** The offset of the parameters of a function. */
  parameters = NONE;
  /** Set once further words cannot be the name. */
  isSettled = false;

  constructor(public isTyped: boolean) {}
}

/** The C in Objective-C, and the common declarations of C++. */
export class DeclarationParser extends ObjectiveCLexer {
  /** Reads a declaration whose variables are of `kind`. Passes at least one token, unless it is at a boundary. */
  protected declaration(kind: Kind, parent?: Tag): void {
    let declarator = new Declarator(false);
    let isExtern = false;
    while (!this.atBoundary()) {
      switch (this.token) {
        case Byte.Semicolon:
        case Byte.Comma: {
          const tag = this.declare(declarator, isExtern ? undefined : kind, parent);
          if (tag) tag.end = this.start;
          if (this.accept(Byte.Semicolon)) return;
          this.next();
          declarator = new Declarator(declarator.isTyped);
          break;
        }
        case Byte.OpenBrace:
          this.body(declarator, kind, parent);
          return;
        case Byte.Colon:
        case Byte.Equals:
          if (declarator.parameters === NONE) this.skipValue();
          else this.skipInitializers();
          break;
        case T.Typedef:
          kind = 'typedef';
          declarator = new Declarator(false);
          this.next();
          break;
        case T.Extern:
          this.next();
          // What a linkage block holds is read as if the braces were not there.
          if (this.accept(Token.String) && this.accept(Byte.OpenBrace)) return;
          isExtern = true;
          break;
        case T.Struct:
        case T.Enum:
        case T.EnumMacro: {
          const isMacro = this.at(T.EnumMacro);
          this.typeSpecifier(kind === 'typedef', parent);
          declarator = new Declarator(true);
          declarator.isSettled = isMacro;
          break;
        }
        default:
          this.declaratorPart(declarator);
      }
    }
  }

  private declaratorPart(declarator: Declarator): void {
    const { token } = this;
    if (token === Token.Word) this.word(declarator);
    else if (token === Byte.OpenParen) this.parentheses(declarator);
    else if (token === Byte.Less) this.skipAngles();
    else if (token === T.Operator) {
      do this.next();
      while (!this.at(Byte.OpenParen) && !this.at(Byte.Semicolon) && !this.atBoundary());
      declarator.name = NONE;
      declarator.parameters = this.start;
      declarator.isSettled = true;
    } else {
      if (token === T.Basic || token === Byte.Star) {
        // What came before was a macro, or a part of the type.
        declarator.name = declarator.parameters = NONE;
        declarator.isTyped = true;
        declarator.isSettled = false;
      } else if (token === Byte.OpenBracket && declarator.name !== NONE) declarator.isSettled = true;
      this.skipItem();
      if (token === T.Attribute && this.at(Byte.OpenParen)) this.skipBracketed();
    }
  }

  private word(declarator: Declarator): void {
    const { start } = this;
    const hasName = declarator.name !== NONE;
    const mayBeDone = declarator.isTyped && hasName && !this.isAnnotation(declarator.name);
    const isAnnotation = declarator.isSettled || (mayBeDone && this.isAnnotation(start));
    this.next();
    if (isAnnotation) {
      if (this.at(Byte.OpenParen)) this.skipBracketed();
      return;
    }
    if (hasName && declarator.parameters === NONE) declarator.isTyped = true;
    declarator.name = start;
    declarator.parameters = NONE;
  }

  private isAnnotation(pos: number): boolean {
    ANNOTATION.lastIndex = pos;
    return ANNOTATION.test(this.source.text);
  }

  /** Either parameters, or the `(*name)` of a pointer to a function or the `(^name)` of a block. */
  private parentheses(declarator: Declarator): void {
    const { start } = this;
    const end = this.bracketedEnd(start);
    this.next();
    if (this.at(T.Qualifier)) this.next();
    if (!declarator.isSettled && (this.at(Byte.Star) || this.at(Byte.Caret))) {
      declarator.name = declarator.parameters = NONE;
      for (; this.start < end && !this.at(Byte.CloseParen) && !this.at(Byte.OpenBracket); this.next()) {
        if (this.at(Token.Word)) declarator.name = this.start;
        else if (this.at(Byte.OpenParen) && declarator.name !== NONE) break;
      }
      if (this.at(Byte.OpenParen)) declarator.parameters = this.start;
      declarator.isTyped = declarator.isSettled = true;
    } else if (!declarator.isSettled && declarator.name !== NONE) {
      declarator.parameters = start;
      declarator.isSettled = declarator.isTyped && !this.isAnnotation(declarator.name);
    }
    this.seek(end);
  }

  private skipValue(): void {
    while (!this.at(Byte.Comma) && !this.at(Byte.Semicolon) && !this.atBoundary()) {
      if (this.at(Byte.Less) && this.start === this.previousEnd) this.skipAngles();
      else this.skipItem();
    }
  }

  /** Passes `= 0`, or the `: a(1), b{2}` of a constructor. */
  private skipInitializers(): void {
    for (this.skipTo(Byte.OpenBrace); this.at(Byte.OpenBrace); this.skipTo(Byte.OpenBrace)) {
      if (this.bytes[this.previousEnd - 1] === Byte.CloseParen || this.start > this.previousEnd) return;
      this.skipBracketed();
    }
  }

  /** Without `kind`, a variable is defined elsewhere. */
  private declare(declarator: Declarator, kind: Kind | undefined, parent: Tag | undefined): Tag | undefined {
    const { name, parameters, isTyped } = declarator;
    if (name === NONE || !isTyped) return undefined;
    if (parameters !== NONE && kind !== 'typedef' && kind !== 'property') return this.function(declarator, parent);
    return kind && this.tags.add(kind, name, skipName(this.bytes, name), parent);
  }

  private function({ name, parameters }: Declarator, parent: Tag | undefined): Tag {
    const tag = this.tags.add('function', name, skipName(this.bytes, name), parent);
    if (this.tags.wantsField('signature')) tag.signature = this.spelling(parameters, this.bracketedEnd(parameters));
    return tag;
  }

  /** The braces of a function, of a C++ initializer, or behind a macro. */
  private body(declarator: Declarator, kind: Kind, parent: Tag | undefined): void {
    const { name, parameters, isTyped } = declarator;
    let tag: Tag | undefined;
    if (parameters === NONE) tag = this.declare(declarator, kind, parent);
    else if (name !== NONE && (isTyped || !this.isAnnotation(name))) tag = this.function(declarator, parent);
    this.skipBracketed();
    if (tag) tag.end = this.previousEnd - 1;
  }

  private typeSpecifier(inTypedef: boolean, parent: Tag | undefined): void {
    const isEnum = !this.at(T.Struct);
    const name = this.at(T.EnumMacro) ? this.enumMacro(inTypedef, parent) : this.typeName();
    if (!this.at(Byte.OpenBrace) || !this.descend()) return;
    const kind = isEnum ? 'enum' : 'struct';
    const tag = name === NONE ? undefined : this.tags.add(kind, name, skipName(this.bytes, name), parent);
    if (isEnum) this.enumerators(tag ?? parent);
    else this.fields(tag ?? parent);
    if (tag) tag.end = this.previousEnd - 1;
    this.ascend();
  }

  /** Passes `struct name : bases`, and returns the offset of the name. */
  private typeName(): number {
    this.next();
    this.accept(T.Struct);
    while (this.accept(T.Attribute)) if (this.at(Byte.OpenParen)) this.skipBracketed();
    const name = this.at(Token.Word) ? this.start : NONE;
    this.accept(Token.Word);
    if (this.at(T.Qualifier)) this.next();
    if (this.at(Byte.Colon)) this.skipTo(Byte.OpenBrace);
    return name;
  }

  /** `NS_ENUM(Type, Name)` declares an enumeration, and behind `typedef` a type of the same name. */
  private enumMacro(inTypedef: boolean, parent: Tag | undefined): number {
    let name = NONE;
    this.next();
    if (!this.accept(Byte.OpenParen)) return name;
    this.skipTo(Byte.Comma);
    if (this.accept(Byte.Comma) && this.at(Token.Word)) name = this.start;
    if (name !== NONE && inTypedef) this.take('typedef', parent);
    this.skipTo(Byte.CloseParen);
    this.accept(Byte.CloseParen);
    return name;
  }

  private enumerators(parent: Tag | undefined): void {
    this.next();
    do {
      if (this.at(Token.Word)) this.take('enum', parent);
      this.skipTo(Byte.Comma);
    } while (this.accept(Byte.Comma));
    this.accept(Byte.CloseBrace);
  }

  /** The members of a structure, or instance variables. */
  protected fields(parent: Tag | undefined): void {
    this.next();
    while (this.at(T.Section) || !this.atBoundary()) {
      if (this.accept(T.Section) || this.accept(T.Access)) this.accept(Byte.Colon);
      else if (this.at(T.Using)) this.using(parent);
      else this.declaration('field', parent);
    }
    this.accept(Byte.CloseBrace);
  }

  protected using(parent?: Tag): void {
    this.next();
    if (this.at(Token.Word) && this.peek() === Byte.Equals) this.take('typedef', parent);
    this.skipTo(Byte.Semicolon);
  }
}
