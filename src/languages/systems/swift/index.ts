import { addBase } from '../../../scan/brace-lexer.js';
import { Byte, byteSet } from '../../../scan/bytes.js';
import { declarationScanner } from '../../../scan/declarations.js';
import { Token } from '../../../scan/lexer.js';
import { skipWhile } from '../../../scan/skip.js';
import type { Kinds, Language } from '../../../tags/language.js';
import { qualifiedName, type Tag } from '../../../tags/tag.js';
import { SwiftLexer, SYNTAX, T } from './lexer.js';

const KINDS = {
  class: { letter: 'c', description: 'classes' },
  struct: { letter: 's', description: 'structures' },
  enum: { letter: 'g', description: 'enumerations' },
  enumerator: { letter: 'e', description: 'cases of enumerations' },
  protocol: { letter: 'P', description: 'protocols' },
  actor: { letter: 'A', description: 'actors' },
  extension: { letter: 'E', description: 'extensions, by the types that they extend' },
  typealias: { letter: 't', description: 'type aliases and associated types' },
  function: { letter: 'f', description: 'functions' },
  method: { letter: 'm', description: 'methods, initializers and subscripts' },
  property: { letter: 'p', description: 'properties' },
  constant: { letter: 'C', description: 'global constants' },
  variable: { letter: 'v', description: 'global variables' },
  macro: { letter: 'M', description: 'macros' },
  operator: { letter: 'o', description: 'operators and precedence groups' },
  module: {
    letter: 'i',
    description: 'modules',
    referenceOnly: true,
    roles: { imported: { description: 'imported' } },
  },
} satisfies Kinds;

type KindName = keyof typeof KINDS;
type Scope = Tag | undefined;

const OPERATOR = byteSet('/=-+!*%<>&|^~?.');
/** A line that ends in one of these goes on. The other operator bytes can end a value or a type. */
const CONTINUES = byteSet('=-+*%&|^~.');

class Scanner extends SwiftLexer<KindName> {
  private access: string | undefined = undefined;

  protected override atBoundary(): boolean {
    return super.atBoundary() || ((this.token >= T.Access || this.at(Byte.At)) && this.afterNewline());
  }

  member(scope: Scope): void {
    this.modifiers();
    const { token } = this;
    if (token === T.Let || token === T.Var) this.bindings(scope);
    else if (token === T.Func || token === T.Special || (token === T.Macro && this.beforeName())) this.function(scope);
    else if (token === T.Class || token === T.Extension || (token === T.Type && this.beforeName())) this.type(scope);
    else if (token === T.Case) this.cases(scope);
    else if (token === T.Import) this.import();
    else if (token === T.Alias || token === T.Operator || token === T.Precedence) {
      this.next();
      const tag = this.declare(token === T.Alias ? 'typealias' : 'operator', scope, token === T.Operator);
      this.skipToEnd();
      this.finish(tag);
    } else this.statement();
  }

  private beforeName(): boolean {
    const next = this.peek();
    return next === Token.Word || next > T.Where;
  }

  private modifiers(): void {
    this.access = undefined;
    for (;;) {
      const { token } = this;
      const isModifier = token === T.Access || token === T.Modifier || (token === T.Class && this.peek() >= T.Access);
      if (token !== Byte.At && !isModifier) return;
      // `private(set)` restricts only the setter.
      if (token === T.Access && this.bytes[this.pos] !== Byte.OpenParen) this.access = this.text();
      this.next();
      if (token === Byte.At) {
        this.dottedName();
        this.skipAngles();
      }
      if (!this.afterNewline()) this.skipIf(Byte.OpenParen);
    }
  }

  /** In a condition, `let` may begin a line. */
  private statement(): void {
    while (!super.atBoundary()) {
      const goesOn = this.at(Byte.Comma) || (this.at(Token.Word) && /^(?:if|guard|while)$/.test(this.text()));
      this.skipItem();
      if (!goesOn && this.afterNewline()) return;
    }
  }

  private declare(kind: KindName, scope: Scope, mayBeOperator = false): Scope {
    if (mayBeOperator && OPERATOR[this.bytes[this.start]] === 1) this.pos = skipWhile(this.bytes, this.start, OPERATOR);
    else if (!this.atName() || (this.token >= T.Import && this.afterNewline() && !this.at(T.Special))) return undefined;
    const tag = this.takeUnquoted(kind, scope);
    tag.access = this.access;
    if (tag.name === '_') tag.name = '';
    return tag;
  }

  /** Whether a word begins a new statement. */
  private atStatement(): boolean {
    return this.at(Token.Word) && this.afterNewline() && CONTINUES[this.bytes[this.previousEnd - 1]] === 0;
  }

  /** Goes to the given token, or else to the end of the declaration. */
  private skipToEnd(stop: number = Byte.Semicolon): void {
    while (!this.at(stop) && !this.atBoundary() && !this.atStatement()) this.skipItem();
  }

  private typeOf(tag: Scope): void {
    const { start } = this;
    do {
      if (this.at(Byte.At)) this.next();
      else if (this.at(Byte.Less)) this.skipAngles();
      else if (this.atBoundary() || this.at(Byte.OpenBrace) || this.at(Byte.Equals)) break;
      else this.skipItem();
    } while (!this.at(Byte.Comma) && !this.at(T.Where) && !this.afterNewline());
    this.setType(tag, start);
  }

  private bindings(scope: Scope): void {
    const kind = scope ? 'property' : this.at(T.Let) ? 'constant' : 'variable';
    do {
      this.next();
      const tag = this.at(Byte.OpenParen) ? this.tuple(kind, scope) : this.declare(kind, scope);
      if (this.accept(Byte.Colon)) this.typeOf(tag);
      if (!this.at(Byte.Comma)) {
        for (this.skipToEnd(Byte.Comma); this.at(Byte.Comma) && !this.beforeBinding(); this.skipToEnd(Byte.Comma)) {
          this.next();
        }
      }
      this.finish(tag);
    } while (this.at(Byte.Comma));
  }

  /** Tells the comma of `a = 1, b = 2` from that of `Pair<A, B>()`. */
  private beforeBinding(): boolean {
    return this.matchEnd(/,\s*(?:[\w`\x80-\xff]+|\([\w\s,]{1,256}\))\s*(?::|=(?!=))/y, this.start) > this.start;
  }

  private tuple(kind: KindName, scope: Scope): undefined {
    const end = this.bracketedEnd(this.start);
    while (this.start < end && !this.atEnd()) {
      if (this.atName() && this.peek() !== Byte.Colon) this.finish(this.declare(kind, scope) ?? void this.next());
      else this.next();
    }
  }

  private function(scope: Scope): void {
    const kind = this.at(T.Macro) ? 'macro' : scope ? 'method' : 'function';
    if (!this.at(T.Special)) this.next();
    const tag = this.declare(kind, scope, true);
    // `func ==<T>` has no space before its type parameters.
    if (tag?.name.endsWith('<') && this.at(Token.Word) && tag.name.length > 1) {
      tag.name = tag.name.slice(0, -1);
      this.seek(this.previousEnd - 1);
    }
    if (!this.accept(Byte.Question)) this.accept(Byte.Bang);
    this.skipAngles();
    this.parameters(tag);
    while (!this.at(Byte.OpenBrace) && !this.atBoundary()) {
      if (this.at(Token.Operator) && this.text() === '->' && tag?.typeref === undefined) {
        this.next();
        this.typeOf(tag);
      } else this.skipItem();
    }
    this.skipIf(Byte.OpenBrace);
    this.finish(tag);
  }

  private type(scope: Scope): void {
    const kind = this.text() as KindName;
    this.next();
    if (this.atBoundary()) return;
    const tag = kind === 'extension' ? this.takeDotted(kind, scope) : this.declare(kind, scope);
    if (tag) tag.access = this.access;
    this.skipAngles();
    if (this.at(Byte.Colon)) this.bases(tag);
    this.skipTo(Byte.OpenBrace);
    if (!this.block(tag, () => this.member(tag ?? scope))) this.finish(tag);
  }

  private bases(tag: Scope): void {
    do {
      this.next();
      while (this.accept(Byte.At) || this.accept(Byte.Tilde)) this.next();
      if (this.at(Token.Word)) addBase(tag, this.dottedName());
      this.skipAngles();
    } while (this.at(Byte.Comma) || this.at(Byte.Ampersand));
  }

  private cases(scope: Scope): void {
    do {
      this.next();
      const tag = this.declare('enumerator', scope);
      this.parameters(tag);
      this.skipToEnd(Byte.Comma);
      this.finish(tag);
    } while (this.at(Byte.Comma));
  }

  private import(): void {
    this.next();
    if (this.token >= T.Let && !this.afterNewline()) this.next();
    if (this.at(Token.Word)) this.takeDotted('module')?.addRole('imported');
  }
}

export const swift: Language = {
  name: 'Swift',
  extensions: ['swift', 'swiftinterface'],
  kinds: KINDS,
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.member(undefined)),
};
