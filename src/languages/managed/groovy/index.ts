import { addBase } from '../../../scan/brace-lexer.js';
import { Byte, byteSet, UPPER } from '../../../scan/bytes.js';
import { declarationScanner } from '../../../scan/declarations.js';
import { Token } from '../../../scan/lexer.js';
import type { Kinds, Language } from '../../../tags/language.js';
import { qualifiedName, type Tag } from '../../../tags/tag.js';
import { GroovyLexer, SYNTAX, T } from './lexer.js';

const KINDS = {
  package: { letter: 'p', description: 'packages' },
  class: { letter: 'c', description: 'classes and records' },
  interface: { letter: 'i', description: 'interfaces' },
  trait: { letter: 'T', description: 'traits' },
  annotation: { letter: 'a', description: 'annotation types' },
  enum: { letter: 'g', description: 'enumerations' },
  enumConstant: { letter: 'e', description: 'constants of enumerations' },
  method: { letter: 'm', description: 'methods and constructors' },
  field: { letter: 'f', description: 'fields and properties' },
  variable: { letter: 'v', description: 'variables of scripts' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;
type Scope = Tag | undefined;

/** A line that ends in one of these goes on. A slash may end a pattern, and a star an import. */
const CONTINUES = byteSet(',=+-&|?:.<\\');
const FURTHER_VARIABLE = /,\s*[\w$]+[ \t]*(?:[;\n]|=(?!=)|,(?![\w\s,.?<]{0,256}>))/y;

class Scanner extends GroovyLexer<KindName> {
  private access: string | undefined = undefined;
  private isAbstract = false;

  protected override atBoundary(): boolean {
    return super.atBoundary() || ((this.token >= T.Access || this.at(Byte.At)) && this.afterNewline());
  }

  /** What looks like type arguments may be a comparison, which ends with its statement. */
  protected override skipAngles(): void {
    let depth = 0;
    while (depth > 0 ? !this.atStatementEnd() : this.at(Byte.Less)) {
      if (this.at(Byte.Less)) depth++;
      else if (this.at(Byte.Greater)) depth--;
      this.skipItem();
    }
  }

  member(scope: Scope): void {
    const hasModifiers = this.modifiers();
    if (this.accept(T.Package)) this.takeDotted('package');
    else if (this.at(Byte.At) || (this.at(T.Class) && this.peek() === Token.Word)) this.type(scope);
    else if (!this.declaration(scope, hasModifiers) && !super.atBoundary()) {
      do this.skipItem();
      while (!this.atStatementEnd());
    }
  }

  private atStatementEnd(): boolean {
    if (this.atBoundary()) return true;
    return this.afterNewline() && this.atName() && CONTINUES[this.bytes[this.previousEnd - 1]] === 0;
  }

  /** Stops at the `@` of `@interface`. */
  private modifiers(): boolean {
    const { start } = this;
    this.access = undefined;
    this.isAbstract = false;
    for (;;) {
      if (this.at(Byte.At) && this.peek() !== T.Class) {
        this.next();
        this.dottedName();
        if (!this.afterNewline()) this.skipIf(Byte.OpenParen);
      } else if (this.at(T.Access) || this.at(T.Modifier)) {
        if (this.at(T.Access)) this.access = this.text();
        this.isAbstract ||= this.text() === 'abstract';
        this.next();
      } else if (this.matchEnd(/non-sealed\b/y, this.start) > this.start) this.seek(this.start + 'non-sealed'.length);
      else return this.start > start;
    }
  }

  private declare(kind: KindName, scope: Scope): Tag {
    const isQuoted = this.at(Token.String);
    const tag = this.tags.addNamed(
      kind,
      isQuoted ? this.unquoted() : this.text(),
      this.start + Number(isQuoted),
      scope,
    );
    tag.access = this.access;
    if (this.isAbstract) tag.implementation = 'abstract';
    this.next();
    return tag;
  }

  private type(scope: Scope): void {
    const keyword = this.accept(Byte.At) ? 'annotation' : this.text();
    this.next();
    if (!this.at(Token.Word)) return;
    const tag = this.declare(keyword === 'record' ? 'class' : (keyword as KindName), scope);
    this.skipAngles();
    if (this.at(Byte.OpenParen)) this.components(tag);
    for (let inBases = false; !this.at(Byte.OpenBrace) && !this.atBoundary(); this.skipAngles()) {
      inBases = this.at(T.Base) || (inBases && this.at(Byte.Comma));
      this.skipItem();
      if (inBases && this.at(Token.Word)) addBase(tag, this.dottedName());
    }
    let inConstants = keyword === 'enum';
    const item = (): void => {
      inConstants &&= this.at(Byte.Comma) || this.enumConstant(tag);
      if (!inConstants) this.member(tag);
    };
    if (!this.block(tag, item)) this.finish(tag);
  }

  /** Those of a record. */
  private components(owner: Tag): void {
    const { start } = this;
    this.commaList(() => {
      this.modifiers();
      const type = this.start;
      const isTyped = this.skipType();
      const { previousEnd } = this;
      if (isTyped && this.at(Token.Word)) this.setType(this.declare('field', owner), type, previousEnd);
    });
    if (this.tags.wantsField('signature')) owner.signature = this.spelling(start);
  }

  private enumConstant(owner: Tag): boolean {
    const { previousEnd } = this;
    this.modifiers();
    const next = this.peek();
    const endsHere = next === Byte.Comma || next === Byte.Semicolon || next === Byte.CloseBrace;
    const hasMore = (next === Byte.OpenParen || next === Byte.OpenBrace) && this.text() !== owner.name;
    if (
      !this.at(Token.Word) ||
      this.access ||
      !(endsHere || hasMore || this.matchEnd(/[ \t]*(?:\n|\/[/*])/y, this.pos) > this.pos)
    ) {
      this.seek(previousEnd);
      return false;
    }
    const tag = this.declare('enumConstant', owner);
    this.skipIf(Byte.OpenParen);
    this.skipIf(Byte.OpenBrace);
    this.finish(tag);
    return true;
  }

  /** Passes what may be a type, and returns whether it looks like one. `println x` is a call. */
  private skipType(): boolean {
    let isType = false;
    do {
      if (!this.at(Token.Word) && !this.at(T.Primitive)) return false;
      isType = this.at(T.Primitive) || UPPER[this.bytes[this.start]] === 1;
      this.next();
    } while (this.accept(Byte.Dot));
    this.skipAngles();
    while (this.at(Byte.OpenBracket) && this.peek() === Byte.CloseBracket) this.skipBracketed();
    return isType;
  }

  private declaration(scope: Scope, hasModifiers: boolean): boolean {
    this.skipAngles();
    const { start, previousEnd } = this;
    const isConstructor = scope !== undefined && this.text() === scope.name && this.peek() === Byte.OpenParen;
    const looksTyped = this.skipType() || hasModifiers || scope !== undefined;
    const isName = (): boolean => this.at(Token.String) || (this.atName() && !this.at(T.Statement));
    const typeEnd = looksTyped && isName() && !this.afterNewline() ? this.previousEnd : start;
    if (typeEnd === start) this.seek(previousEnd);
    if (!isName() || (typeEnd === start && !hasModifiers && !isConstructor)) return false;
    if (this.peek() === Byte.OpenParen) this.method(scope, start, typeEnd);
    else if (this.at(Token.String) || this.peek() === Byte.Dot) return false;
    else this.variables(scope, start, typeEnd);
    return true;
  }

  private method(scope: Scope, typeStart: number, typeEnd: number): void {
    const tag = this.declare('method', scope);
    this.setType(tag, typeStart, typeEnd);
    this.parameters(tag);
    if (this.at(T.Throws)) {
      do this.next();
      while (this.dottedName() !== '' && this.at(Byte.Comma));
    }
    // The value of an annotation's element.
    if (this.at(T.Modifier) && !this.afterNewline()) while (!this.atStatementEnd()) this.skipItem();
    this.skipIf(Byte.OpenBrace);
    this.finish(tag);
  }

  private variables(scope: Scope, typeStart: number, typeEnd: number): void {
    let typeref: string | undefined;
    do {
      const tag = this.declare(scope ? 'field' : 'variable', scope);
      if (!typeref) this.setType(tag, typeStart, typeEnd);
      typeref = tag.typeref ??= typeref;
      typeEnd = typeStart;
      while (!this.atStatementEnd() && this.matchEnd(FURTHER_VARIABLE, this.start) === this.start) this.skipItem();
      this.finish(tag);
    } while (this.accept(Byte.Comma));
  }
}

export const groovy: Language = {
  name: 'Groovy',
  extensions: ['groovy', 'gvy', 'gy', 'gsh', 'gradle'],
  patterns: ['Jenkinsfile'],
  kinds: KINDS,
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.member(undefined)),
};
