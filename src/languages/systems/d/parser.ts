import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { NONE, type Tag } from '../../../tags/tag.js';
import type { Kind } from './kinds.js';
import { DLexer, T } from './lexer.js';

interface Scope {
  /** The type around it. As in ctags, templates and functions are not written as scopes. */
  readonly tag: Tag | undefined;
  readonly variables: 'variable' | 'member' | 'local';
  /** As the last label, such as `private:`, has set it. */
  access: string | undefined;
}

/** What stands before a declaration. */
class Attributes {
  /** With any of them the type may be left out. */
  any = false;
  isStatic = false;
  isExtern = false;
  isAbstract = false;

  constructor(
    readonly scope: Scope,
    public access = scope.access,
  ) {}
}

const LOCAL: Scope = { tag: undefined, variables: 'local', access: undefined };

export class Parser extends DLexer {
  private readonly wantsLocals = this.tags.wants('local');
  private readonly wantsSignature = this.tags.wantsField('signature');
  private anonymousCount = 0;

  file(): void {
    const scope: Scope = { tag: undefined, variables: 'variable', access: undefined };
    for (this.next(); !this.atEnd(); ) if (!this.accept(Byte.CloseBrace)) this.declaration(scope);
  }

  /** The declarations in braces, which end `owner`. */
  private block(scope: Scope, owner?: Tag): void {
    if (!this.at(Byte.OpenBrace) || !this.descend()) return;
    const { start } = this;
    this.next();
    while (!this.atEnd() && !this.at(Byte.CloseBrace) && !this.outdentedFrom(start)) this.declaration(scope);
    if (this.atEnd()) this.unbalanced = true;
    this.accept(Byte.CloseBrace);
    if (owner) owner.end = this.previousEnd - 1;
    this.ascend();
  }

  /** Reads a declaration or a statement, or only the condition before one. */
  private declaration(scope: Scope): void {
    const attributes = this.attributes(scope);
    if (this.at(Byte.OpenBrace)) this.block({ ...scope, access: attributes.access });
    else if (this.accept(Byte.Colon)) scope.access = attributes.access;
    else if (this.accept(T.If) || this.accept(T.Control) || this.accept(T.Do)) this.skipParentheses();
    else if (this.accept(T.Case)) this.skipTo(Byte.Colon);
    else if (this.accept(T.Module)) this.module();
    else if (this.accept(T.Version)) this.version(attributes);
    else if (this.accept(T.Alias)) this.alias(attributes);
    else if (this.accept(T.Enum)) this.enumeration(attributes);
    else if (this.accept(T.Template)) this.template(attributes);
    else if (this.at(T.Aggregate)) this.aggregate(attributes);
    else if (this.accept(T.Mixin)) this.mixin(attributes);
    else if (this.accept(T.Test)) {
      this.skipParentheses();
      this.block({ ...LOCAL });
    } else if (scope.variables !== 'local' && (this.at(T.This) || this.at(Byte.Tilde))) this.special(attributes);
    else if (!this.accept(Byte.Semicolon)) this.variablesOrFunction(attributes);
  }

  private attributes(scope: Scope): Attributes {
    const attributes = new Attributes(scope);
    for (; ; attributes.any = true) {
      if (this.at(Byte.At)) this.skipUserAttribute();
      else if (this.accept(T.Static)) attributes.isStatic = true;
      else if (this.accept(T.Abstract)) attributes.isAbstract = true;
      else if (this.accept(T.Annotation)) this.skipParentheses();
      else if (this.accept(T.Extern)) {
        if (this.at(Byte.OpenParen)) this.linkage();
        else attributes.isExtern = true;
      } else if (this.at(T.Access)) {
        attributes.access = this.text();
        this.next();
        this.skipParentheses();
      } else if (this.at(T.Storage) || (this.at(T.Qualifier) && this.peek() !== Byte.OpenParen)) this.next();
      else return attributes;
    }
  }

  /** `extern (C++, a.b)` declares a namespace. */
  private linkage(): void {
    const end = this.bracketedEnd(this.start);
    while (this.start < end && !this.at(Byte.Comma)) this.next();
    if (this.start < end && this.accept(Byte.Comma) && this.at(Token.Word)) this.dottedName('namespace');
    this.seek(Math.max(end, this.previousEnd));
  }

  private dottedName(kind: Kind, parent?: Tag): Tag {
    const tag = this.take(kind, parent);
    while (this.accept(Byte.Dot) && this.at(Token.Word)) {
      tag.name += `.${this.text()}`;
      this.next();
    }
    tag.end = this.previousEnd - 1;
    return tag;
  }

  private module(): void {
    if (this.at(Token.Word)) this.dottedName('module');
  }

  private version(attributes: Attributes): void {
    if (this.accept(Byte.Equals)) {
      if (this.at(Token.Word)) this.define('version', attributes);
    } else if (this.accept(Byte.OpenParen)) {
      const { start, pos } = this;
      const isName = this.at(Token.Word);
      this.skipTo(Byte.CloseParen);
      if (!this.accept(Byte.CloseParen) || !this.at(Byte.OpenBrace)) return;
      const { scope } = attributes;
      this.block({ ...scope }, isName ? this.hide(this.tags.add('version', start, pos, scope.tag)) : undefined);
    }
  }

  private mixin(attributes: Attributes): void {
    if (this.at(T.Template)) return;
    if (this.at(Token.Word)) this.dottedName('mixin', attributes.scope.tag);
    else if (this.skipParentheses() && this.atName()) this.declarators(attributes);
    this.skipTo(Byte.Semicolon);
  }

  /** `alias A = B, C(T) = D;` or `alias B A, C;` */
  private alias(attributes: Attributes): void {
    this.attributes(attributes.scope);
    do {
      if (!this.atUntypedName() && this.peek() !== Byte.Comma && this.peek() !== Byte.Semicolon) this.type();
      const tag = this.at(Token.Word) ? this.define('alias', attributes) : undefined;
      this.skipTo(Byte.Comma);
      if (tag) tag.end = this.previousEnd - 1;
    } while (this.accept(Byte.Comma));
  }

  private enumeration(attributes: Attributes): void {
    const following = this.at(Token.Word) ? this.peek() : NONE;
    let tag: Tag;
    if (following === Byte.OpenBrace || following === Byte.Colon || following === Byte.Semicolon) {
      tag = this.define('enum', attributes);
    } else if (this.at(Byte.OpenBrace) || this.at(Byte.Colon)) tag = this.anonymous('enum', attributes);
    else {
      this.attributes(attributes.scope);
      attributes.any = true;
      this.variablesOrFunction(attributes);
      return;
    }
    this.skipTo(Byte.OpenBrace);
    if (!this.accept(Byte.OpenBrace)) return;
    do {
      this.attributes(attributes.scope);
      // The members of an anonymous enumeration may have types.
      const next = this.peek();
      if (next !== Byte.Equals && next !== Byte.Comma && next !== Byte.CloseBrace) this.type();
      if (this.at(Token.Word)) this.hide(this.take('enumerator', tag));
      this.skipTo(Byte.Comma);
    } while (this.accept(Byte.Comma));
    this.accept(Byte.CloseBrace);
    tag.end = this.previousEnd - 1;
  }

  private template(attributes: Attributes): void {
    if (!this.at(Token.Word)) return;
    const tag = this.define('template', attributes);
    this.parameters(tag);
    this.skipTo(Byte.OpenBrace);
    this.block({ tag: attributes.scope.tag, variables: 'member', access: undefined }, tag);
  }

  private aggregate(attributes: Attributes): void {
    const kind = this.text() as Kind;
    this.next();
    const tag = this.at(Token.Word) ? this.define(kind, attributes) : this.anonymous(kind, attributes);
    this.skipParentheses();
    if (this.accept(T.If)) this.skipParentheses();
    if (this.accept(Byte.Colon)) {
      const bases = [];
      do {
        const { start } = this;
        if (this.type()) bases.push(this.spelling(start));
      } while (this.accept(Byte.Comma));
      tag.inherits = bases.join(',') || undefined;
    }
    if (this.accept(T.If)) this.skipParentheses();
    this.block({ tag, variables: 'member', access: 'public' }, tag);
  }

  /** A constructor or a destructor. */
  private special(attributes: Attributes): void {
    const { start } = this;
    const name = this.accept(Byte.Tilde) ? '~this' : 'this';
    if (!this.accept(T.This) || !this.at(Byte.OpenParen)) return;
    this.function(this.tags.addNamed('function', name, start, attributes.scope.tag), attributes);
  }

  private atUntypedName(): boolean {
    const following = this.at(Token.Word) ? this.peek() : NONE;
    return following === Byte.Equals || following === Byte.OpenParen;
  }

  private variablesOrFunction(attributes: Attributes): void {
    const isDeclaration = ((attributes.any && this.atUntypedName()) || this.type()) && this.at(Token.Word);
    if (isDeclaration) this.declarators(attributes);
    // Behind a label, a declaration may follow.
    else if (!this.at(Byte.Colon)) this.skipTo(Byte.Semicolon);
  }

  private declarators(attributes: Attributes): void {
    const { scope } = attributes;
    const kind = attributes.isExtern ? 'externvar' : scope.variables;
    do {
      const tag = this.take(kind, scope.tag);
      this.parameters(tag);
      // In `enum name(T) = value` the parameters are those of a template.
      if (this.bytes[this.previousEnd - 1] === Byte.CloseParen && !this.at(Byte.Equals)) {
        this.function(tag, attributes);
        return;
      }
      if (scope.tag) tag.access = attributes.access;
      if (kind === 'member' || attributes.isStatic) this.hide(tag);
      if (this.at(Byte.Equals) || this.at(Byte.OpenBracket) || this.at(Byte.Colon)) this.skipTo(Byte.Comma);
      tag.end = this.previousEnd - 1;
    } while (this.accept(Byte.Comma) && this.at(Token.Word));
  }

  private function(tag: Tag, { scope, access, isStatic, isAbstract }: Attributes): void {
    // The first of two lists holds template parameters.
    while (this.at(Byte.OpenParen)) this.parameters(tag);
    this.skipFunctionAttributes();
    const hasBody = this.contractsAndBody();
    tag.kind = this.tags.kind(hasBody ? 'function' : 'prototype');
    tag.end = this.previousEnd - 1;
    if (scope.tag) tag.access = access;
    if (isAbstract) tag.implementation = 'abstract';
    if (!hasBody || (scope.tag ? access === 'private' : isStatic)) this.hide(tag);
  }

  /** Returns whether there was a body. */
  private contractsAndBody(): boolean {
    if (this.accept(T.If)) this.skipParentheses();
    while (this.at(T.Contract)) {
      const isOut = this.atWord('out');
      this.next();
      const { start } = this;
      // `in (condition)` and `out (result; condition)` have no block of their own.
      const isExpression = this.skipParentheses() && (!isOut || this.textSince(start).includes(';'));
      if (!isExpression && this.at(Byte.OpenBrace)) this.skipBracketed();
    }
    if (this.at(T.Do) || this.atWord('body')) this.next();
    if (this.at(T.Arrow)) this.skipTo(Byte.Semicolon);
    else if (!this.at(Byte.OpenBrace)) return false;
    else if (this.wantsLocals) this.block({ ...LOCAL });
    else this.skipBracketed();
    return true;
  }

  private parameters(tag: Tag): void {
    const { start } = this;
    if (this.skipParentheses() && this.wantsSignature) tag.signature = this.spelling(start);
  }

  /** Tags the current token as a name that ctags counts as local to its file. */
  private define(kind: Kind, { scope, access }: Attributes): Tag {
    const tag = this.hide(this.take(kind, scope.tag));
    if (scope.tag) tag.access = access;
    return tag;
  }

  /** The scope of the members of a nameless type. */
  private anonymous(kind: Kind, { scope }: Attributes): Tag {
    return this.tags.unrecorded(kind, `__anon${++this.anonymousCount}`, this.start, scope.tag);
  }

  private hide(tag: Tag): Tag {
    return this.tags.inHeader ? tag : tag.markFileScope();
  }
}
