import { addBase } from '../../../scan/brace-lexer.js';
import { Byte } from '../../../scan/bytes.js';
import { declarationScanner } from '../../../scan/declarations.js';
import { Token } from '../../../scan/lexer.js';
import type { Kinds, Language } from '../../../tags/language.js';
import { qualifiedName, type Tag } from '../../../tags/tag.js';
import { LayoutLexer } from './layout.js';
import { SYNTAX, T } from './lexer.js';

const KINDS = {
  package: { letter: 'p', description: 'packages' },
  class: { letter: 'c', description: 'classes' },
  trait: { letter: 't', description: 'traits' },
  object: { letter: 'o', description: 'objects' },
  enum: { letter: 'g', description: 'enumerations' },
  enumerator: { letter: 'e', description: 'cases of enumerations' },
  method: { letter: 'm', description: 'methods' },
  constant: { letter: 'C', description: 'values' },
  variable: { letter: 'v', description: 'variables' },
  typealias: { letter: 'T', description: 'type aliases and abstract types' },
  given: { letter: 'G', description: 'given instances' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;
type Scope = Tag | undefined;

class Scanner extends LayoutLexer<KindName> {
  /** That of the package clauses without bodies. */
  package: Scope = undefined;
  private access: string | undefined = undefined;
  private isAbstract = false;

  member(scope: Scope): void {
    const { margin, start } = this;
    this.modifiers();
    const isCase = this.accept(T.Case);
    const { token } = this;
    if (token === T.Template) this.template(scope, margin, isCase);
    else if (isCase && scope?.kind.name === 'enum') this.cases(scope, margin);
    else if (token === T.Def) this.method(scope, margin);
    else if (token === T.Val || token === T.Var) this.values(scope, margin);
    else if (token === T.Given) this.given(scope, margin);
    else if (token === T.Extension && this.atDefinition()) this.extension(scope, margin);
    else if (token === T.Package) this.packaging(scope, margin);
    else if (this.accept(T.Type)) this.rest(this.declare('typealias', scope), margin);
    else if (!this.atBoundary()) {
      if (this.start === start) this.skipItem();
      this.skipStatement(margin, scope?.kind.name === 'enum');
    }
  }

  private modifiers(): void {
    this.access = undefined;
    this.isAbstract = false;
    for (;;) {
      if (this.accept(Byte.At)) {
        if (!this.skipIf(Byte.OpenParen)) this.dottedName();
        while (this.start === this.previousEnd && (this.skipIf(Byte.OpenBracket) || this.skipIf(Byte.OpenParen)));
      } else if (this.at(T.Access)) {
        this.access = this.text();
        this.next();
        this.skipIf(Byte.OpenBracket);
      } else if (this.at(T.Modifier) || (this.at(T.SoftModifier) && this.atDefinition())) {
        this.isAbstract ||= this.text() === 'abstract';
        this.next();
      } else return;
    }
  }

  private declare(kind: KindName, scope: Scope): Scope {
    const isName = this.atName() || this.at(Token.Operator);
    if (!isName || (this.afterNewline() && this.atDefinition())) return undefined;
    const tag = this.takeUnquoted(kind, scope);
    tag.access = this.access;
    if (this.isAbstract) tag.implementation = 'abstract';
    if (tag.name === '_' || tag.name === 'this') tag.name = '';
    return tag;
  }

  /** The type and the value. */
  private rest(tag: Scope, margin: number): void {
    if (this.accept(Byte.Colon)) {
      const { start } = this;
      while (!this.at(Byte.Equals) && !this.atBoundary()) {
        if (this.afterNewline() && (this.start > start || this.atDefinition())) break;
        this.skipItem();
      }
      this.setType(tag, start);
    }
    this.skipStatement(margin);
    this.end(tag, margin);
  }

  private packaging(scope: Scope, margin: number): void {
    this.next();
    if (this.at(T.Template)) {
      this.template(scope, margin, false);
      return;
    }
    const tag = this.afterNewline() ? undefined : this.takeDotted('package', scope);
    if (!this.body(tag, margin, () => this.member(tag ?? scope)) && scope === this.package) this.package = tag ?? scope;
  }

  private template(scope: Scope, margin: number, isCase: boolean): void {
    const kind = this.text() as KindName;
    this.next();
    const tag = this.declare(kind, scope);
    if (tag) this.primaryConstructor(tag, margin, isCase);
    this.parents(tag, scope, margin);
  }

  private primaryConstructor(owner: Tag, margin: number, isCase: boolean): void {
    this.skipIf(Byte.OpenBracket);
    const { previousEnd } = this;
    if (!this.afterNewline() || this.margin > margin) this.modifiers();
    if (!this.at(Byte.OpenParen) && !this.at(T.Extends) && !this.at(Byte.OpenBrace)) this.seek(previousEnd);
    const { start } = this;
    for (let isFirst = true; this.at(Byte.OpenParen); isFirst = false) this.fields(owner, isCase && isFirst);
    if (this.start > start && this.tags.wantsField('signature')) owner.signature = this.spelling(start);
  }

  /** The parameters of a class that are its members too. */
  private fields(owner: Tag, areAll: boolean): void {
    this.commaList((end) => {
      if (this.at(Token.Word) && this.text() === 'using') this.next();
      this.modifiers();
      const kind = this.at(T.Var) ? 'variable' : 'constant';
      const isField = this.accept(T.Val) || this.accept(T.Var) || areAll;
      const tag = isField && this.start < end ? this.declare(kind, owner) : undefined;
      this.accept(Byte.Colon);
      const { start } = this;
      while (this.pos < end && !this.at(Byte.Comma) && !this.at(Byte.Equals)) this.skipItem();
      this.setType(tag, start);
      this.finish(tag);
    });
  }

  /** From `extends` through the body. */
  private parents(tag: Scope, scope: Scope, margin: number): void {
    const member = (): void => this.member(tag ?? scope);
    let isDerived = false;
    while (this.at(T.Extends) || this.at(T.With) || this.at(Byte.Comma)) {
      isDerived ||= this.text() === 'derives';
      this.next();
      const base = this.at(Token.Word) ? this.dottedName() : '';
      if (!isDerived) addBase(tag, base);
      // Early definitions stand in the place of the first parent.
      if (base === '' && this.block(tag, member)) continue;
      while (!this.atParentEnd()) this.skipItem();
    }
    if (!this.body(tag, margin, member)) this.finish(tag);
  }

  private atParentEnd(): boolean {
    const { token } = this;
    if (token === T.Extends || token === T.With || token === Byte.Comma || token === Byte.Colon) return true;
    return token === Byte.OpenBrace || this.atBoundary() || (this.afterNewline() && token !== Byte.OpenParen);
  }

  private cases(owner: Tag, margin: number): void {
    const { access } = this;
    do {
      this.access = access;
      const tag = this.declare('enumerator', owner);
      if (tag && !this.afterNewline()) this.primaryConstructor(tag, margin, true);
      if (this.at(T.Extends)) this.skipStatement(margin, true);
      this.finish(tag);
    } while (this.accept(Byte.Comma));
  }

  private skipClauses(): void {
    while (this.skipIf(Byte.OpenBracket) || this.skipIf(Byte.OpenParen));
  }

  private method(scope: Scope, margin: number): void {
    this.next();
    const tag = this.declare('method', scope);
    this.skipIf(Byte.OpenBracket);
    const { start } = this;
    this.skipClauses();
    if (tag && this.start > start && this.tags.wantsField('signature')) tag.signature = this.spelling(start);
    this.rest(tag, margin);
  }

  private values(scope: Scope, margin: number): void {
    const kind = this.at(T.Var) ? 'variable' : 'constant';
    let tag: Scope;
    do {
      this.next();
      const next = this.peek();
      const isPattern = next === Byte.OpenParen || next === Byte.Dot || next === Byte.At || next === Token.Operator;
      tag = isPattern || this.at(Byte.OpenParen) ? this.pattern(kind, scope) : this.declare(kind, scope);
      this.finish(tag);
    } while (this.at(Byte.Comma));
    this.rest(tag, margin);
  }

  /** In a pattern, a name that begins with a capital is a constant to match. */
  private pattern(kind: KindName, scope: Scope): undefined {
    let inType = false;
    for (let depth = 0, previous: number = Byte.End; !this.atBoundary() && !this.at(Byte.Equals); ) {
      const { token } = this;
      if (depth === 0 ? token === Byte.Colon : this.afterNewline() && this.atDefinition()) return;
      if (depth === 0 && previous !== Byte.End && this.afterNewline()) return;
      if (token === Byte.OpenParen) depth++;
      else if (token === Byte.CloseParen) depth--;
      inType = token === Byte.Colon || (inType && token !== Byte.Comma && token !== Byte.CloseParen);
      const isPlain = this.atName() && !inType && previous !== Byte.Dot && !/[A-Z`]/.test(this.source.text[this.start]);
      const binds = isPlain && this.peek() !== Byte.Dot && this.peek() !== Byte.OpenParen;
      const tag = binds ? this.declare(kind, scope) : undefined;
      if (tag) this.finish(tag);
      else if (inType || token === Byte.OpenBracket || token === Byte.OpenBrace) this.skipItem();
      else this.next();
      previous = token;
    }
  }

  /** An instance without a name is known to its members by its type. */
  private given(scope: Scope, margin: number): void {
    this.next();
    const { previousEnd } = this;
    if (this.atName()) this.next();
    this.skipClauses();
    const hasHead = this.accept(Byte.Colon) && !this.afterNewline();
    this.seek(previousEnd);
    let tag = hasHead ? this.declare('given', scope) : undefined;
    if (hasHead) {
      this.skipClauses();
      this.next();
    }
    const { start } = this;
    while (!this.at(Byte.Equals) && (!this.atParentEnd() || this.at(Byte.Comma))) this.skipItem();
    this.setType(tag, start);
    if (this.at(Byte.Equals)) {
      this.rest(tag, margin);
      return;
    }
    tag ??= this.tags.unrecorded('given', this.spelling(start, Math.max(start, this.previousEnd)), start, scope);
    while (this.at(T.With) && this.matchEnd(/[ \t]+\w/y, this.pos) > this.pos) {
      do this.skipItem();
      while (!this.atParentEnd());
    }
    if (!this.body(tag, margin, () => this.member(tag))) this.finish(tag);
  }

  private extension(scope: Scope, margin: number): void {
    const member = (): void => this.member(scope);
    this.next();
    this.skipClauses();
    if (this.body(undefined, margin, member)) return;
    this.indented(margin, member);
    this.end(undefined, margin);
  }
}

export const scala: Language = {
  name: 'Scala',
  extensions: ['scala', 'sc', 'sbt', 'mill'],
  kinds: KINDS,
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.member(scanner.package)),
};
