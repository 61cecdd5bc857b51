import { Byte, OPENER } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Tag } from '../../../tags/tag.js';
import type { KindName } from './kinds.js';
import { PhpLexer, T } from './lexer.js';
import { constantString, spellSignature } from './spelling.js';

/** A function's body without any of these defines nothing but local variables. */
const DEFINING_WORD = /function|define|(?:class|interface|trait|enum)[\s({/]/i;
const ENDS_PARAMETERS: readonly number[] = [Byte.OpenBrace, Byte.CloseBrace, Byte.Semicolon, Byte.End, T.Function];
const CONSTRUCTOR = /^__construct$/i;
/** Stands for the brace of the file itself. */
const NO_BRACE = -1;
/** Many names can share a type or a prefix, so a longer one is left out to keep the output linear. */
const MAX_TYPEREF_LENGTH = 1024;

function typerefOf(sort: string, name: ByteString): ByteString | undefined {
  return name && name.length <= MAX_TYPEREF_LENGTH ? `${sort}:${name}` : undefined;
}

export class Parser extends PhpLexer {
  private readonly wantsLocals = this.tags.wants('local');
  private readonly wantsSignatures = this.tags.wantsField('signature');
  private inFunction = false;
  /** The innermost class and the class that it extends: what `self` and `parent` mean. */
  private self: Tag | undefined = undefined;
  private base: ByteString | undefined = undefined;
  /** The modifiers of the declaration at hand. */
  private access: string | undefined = undefined;
  private isAbstract = false;

  file(): void {
    this.seek(this.skipMarkup(0));
    this.statements(undefined, NO_BRACE);
  }

  /** Reads through the brace that closes the one at `open`. Only definitions are parsed; other tokens just pass. */
  private statements(scope: Tag | undefined, open: number): void {
    for (let depth = 0; open === NO_BRACE || !this.endsBlock(open, depth); ) {
      switch (this.token) {
        case Byte.End:
          if (open !== NO_BRACE || depth > 0) this.unbalanced = true;
          else if (scope) scope.end = this.previousEnd - 1;
          return;
        case Byte.OpenBrace:
          depth++;
          this.next();
          break;
        case Byte.CloseBrace:
          if (depth > 0) depth--;
          else this.unbalanced = true;
          this.next();
          break;
        case T.Member:
          this.next();
          this.accept(T.Variable);
          break;
        case T.Variable:
          this.assignment(scope);
          break;
        case T.Namespace:
          if (open === NO_BRACE) scope = this.namespace(scope);
          else this.next();
          break;
        default:
          if (this.token >= T.Abstract) this.declaration(scope);
          else this.next();
      }
    }
  }

  /** Passes the brace that closes the block, or finds by layout that it is missing. */
  private endsBlock(open: number, depth: number): boolean {
    return (depth === 0 && this.accept(Byte.CloseBrace)) || this.outdentedFrom(open);
  }

  private block(scope: Tag | undefined): void {
    if (!this.descend()) return;
    const open = this.start;
    this.next();
    this.statements(scope, open);
    this.ascend();
  }

  private declaration(scope: Tag | undefined): void {
    this.modifiers();
    const { token, start } = this;
    if (token < T.Abstract || token === T.Namespace) return;
    this.next();
    switch (token) {
      case T.Function:
        this.function(scope);
        break;
      case T.Fn:
        this.accept(Byte.Ampersand);
        if (this.at(Byte.OpenParen)) this.skipBracketed();
        break;
      case T.Class:
        this.class(start, scope);
        break;
      case T.Enum:
        this.namedType('class', scope);
        break;
      case T.Interface:
        this.namedType('interface', scope);
        break;
      case T.Trait:
        this.namedType('trait', scope);
        break;
      case T.Const:
        this.constants(scope);
        break;
      case T.Define:
        this.define(scope);
        break;
      case T.Use:
        this.imports(scope, '', 'unknown');
        break;
      case T.Halt:
        if (this.at(Byte.OpenParen)) this.seek(this.source.length);
    }
  }

  /** Returns the scope of the statements that follow. */
  private namespace(current: Tag | undefined): Tag | undefined {
    const { start, previousEnd } = this;
    this.next();
    if (!this.atName() && !this.at(Byte.OpenBrace)) return current;
    if (current) current.end = previousEnd - 1;
    let tag: Tag | undefined;
    if (this.atName()) {
      tag = this.take('namespace');
      tag.offset = start;
    }
    if (!this.at(Byte.OpenBrace)) return tag;
    this.block(tag);
    if (tag) tag.end = this.previousEnd - 1;
    return undefined;
  }

  /** The list behind `use`, or inside the braces of a group, where `prefix` is the group's namespace. */
  private imports(scope: Tag | undefined, prefix: ByteString, outerSort: string): void {
    let sort = outerSort;
    do {
      if (this.accept(T.Function)) sort = 'function';
      else if (this.accept(T.Const)) sort = 'define';
      else if (prefix) sort = outerSort;
      if (!this.atName()) return;
      const path = this.text();
      let name = path.slice(path.lastIndexOf('\\') + 1);
      let offset = this.start;
      this.next();
      if (!prefix && this.accept(Byte.OpenBrace)) {
        this.imports(scope, path, sort);
        this.accept(Byte.CloseBrace);
        return;
      }
      if (this.accept(T.As) && this.atName()) {
        name = this.text();
        offset = this.start;
        this.next();
      }
      this.tags.addNamed('alias', name, offset, scope).typeref = typerefOf(sort, prefix + path);
    } while (this.accept(Byte.Comma));
  }

  private assignment(scope: Tag | undefined): void {
    const { start, pos } = this;
    this.next();
    if (!this.accept(Byte.Equals)) return;
    this.modifiers();
    if (this.accept(T.Function)) {
      this.accept(Byte.Ampersand);
      if (this.at(Byte.OpenParen)) this.functionRest(this.tags.add('function', start + 1, pos, scope), scope);
      else this.function(scope);
    } else if (!this.inFunction) this.tags.add('variable', start + 1, pos, scope);
    else if (this.wantsLocals) this.tags.add('local', start + 1, pos, scope);
  }

  private define(scope: Tag | undefined): void {
    if (!this.accept(Byte.OpenParen) || !(this.at(Token.String) || this.at(Token.Word))) return;
    const name = this.at(Token.Word) ? this.text() : constantString(this.text());
    const { start } = this;
    this.next();
    if (name && this.at(Byte.Comma)) this.tags.addNamed('define', name, start, scope);
  }

  private constants(scope: Tag | undefined): void {
    do {
      const isTyped = !this.atName() || this.peek() !== Byte.Equals;
      const type = isTyped ? this.type() : '';
      if (!this.atName() || (isTyped && this.peek() !== Byte.Equals)) return;
      this.take('define', scope).typeref = this.typeref(type);
      this.skipValue();
    } while (this.accept(Byte.Comma));
  }

  /** Passes an initial value, if there is one. A member on a new line ends it, for the semicolon may be missing. */
  private skipValue(): void {
    if (!this.accept(Byte.Equals)) return;
    for (;;) {
      const { token } = this;
      if (token === Byte.Comma || token === Byte.Semicolon || token === Byte.End) return;
      if (token === Byte.OpenBrace || token === Byte.CloseBrace || token === Byte.CloseParen) return;
      if (token >= T.Abstract && this.afterNewline()) return;
      if (token < Token.Word && OPENER[token] === 1) this.skipBracketed();
      else this.next();
    }
  }

  /** Returns whether there were any. */
  private modifiers(): boolean {
    const { start } = this;
    this.access = undefined;
    this.isAbstract = false;
    while (this.token >= T.Abstract && this.token <= T.Var) {
      if (this.at(T.Abstract)) this.isAbstract = true;
      else if (this.at(T.Var)) this.access = 'public';
      else if (this.at(T.Access)) {
        // `private(set)` restricts only writing.
        if (spells(this.bytes, this.pos, '(set)')) {
          this.access ??= 'public';
          this.pos += '(set)'.length;
        } else this.access = this.text().toLowerCase();
      }
      this.next();
    }
    return this.start > start;
  }

  /** Passes a type, and returns it without white space. It is empty if there is none. */
  private type(): ByteString {
    let type = '';
    let depth = 0;
    for (let afterName = false; ; this.next()) {
      const { token } = this;
      const isName = token === Token.Word || token === T.Static || token === T.Enum || token === T.Define;
      if (token === Byte.OpenParen && !afterName) depth++;
      else if (token === Byte.CloseParen && depth > 0) depth--;
      else if (token === Byte.Ampersand) {
        if (this.peek() === T.Variable) return type;
      } else if (isName ? afterName : token !== Byte.Question && token !== Byte.Bar) return type;
      type += this.text();
      afterName = isName || token === Byte.CloseParen;
    }
  }

  private typeref(type: ByteString): ByteString | undefined {
    if (type === 'self' && this.self) return typerefOf(this.self.kind.name, this.self.name);
    if (type === 'parent' && this.base) return typerefOf('class', this.base);
    return typerefOf('unknown', type);
  }

  private function(scope: Tag | undefined): void {
    this.accept(Byte.Ampersand);
    if (this.at(Byte.OpenParen)) this.functionRest(undefined, scope);
    else if (this.atName()) {
      const { access, isAbstract } = this;
      const tag = this.take('function', scope);
      tag.access = access;
      if (isAbstract) tag.implementation = 'abstract';
      if (this.at(Byte.OpenParen)) this.functionRest(tag, scope);
    }
  }

  /** From the parameters on. A closure without a name has no tag, and leaves its definitions to the scope around it. */
  private functionRest(tag: Tag | undefined, scope: Tag | undefined): void {
    const { start } = this;
    const end = this.parametersEnd();
    if (tag && this.wantsSignatures) tag.signature = spellSignature(this, end);
    if (tag && scope && scope === this.self && CONSTRUCTOR.test(tag.name)) {
      this.seek(start + 1);
      this.promotedParameters(scope, end);
    }
    this.seek(end);
    if (this.accept(T.Use) && this.at(Byte.OpenParen)) this.skipBracketed();
    const type = this.accept(Byte.Colon) ? this.type() : '';
    if (this.at(Byte.OpenBrace)) this.functionBody(tag ?? scope);
    if (!tag) return;
    tag.typeref = this.typeref(type);
    tag.end = this.previousEnd - 1;
  }

  /** On the second pass, a list that lacks its `)` ends before the body or the next function. */
  private parametersEnd(): number {
    const { start } = this;
    if (!this.byLayout) return this.bracketedEnd(start);
    let depth = 0;
    do {
      if (this.at(Byte.OpenParen)) depth++;
      else if (this.at(Byte.CloseParen)) depth--;
      this.next();
    } while (depth > 0 && !ENDS_PARAMETERS.includes(this.token));
    const { previousEnd } = this;
    this.seek(start);
    return previousEnd;
  }

  private functionBody(scope: Tag | undefined): void {
    const { inFunction, start } = this;
    // Only the outermost function tries, so that no text is skipped twice.
    if (!inFunction && !this.wantsLocals) {
      const end = this.bracketedEnd(start);
      if (!DEFINING_WORD.test(this.source.text.slice(start, end))) {
        this.seek(end);
        return;
      }
    }
    this.inFunction = true;
    this.block(scope);
    this.inFunction = inFunction;
  }

  private promotedParameters(owner: Tag, end: number): void {
    while (this.start < end && !this.atEnd()) {
      if (this.modifiers()) {
        const type = this.type();
        this.accept(Byte.Ampersand);
        if (this.at(T.Variable)) this.property(owner, type);
      } else if (this.at(Byte.OpenBrace)) this.skipBracketed();
      else if (this.at(Byte.Equals)) this.skipValue();
      else this.next();
    }
  }

  private property(owner: Tag, type: ByteString): void {
    const tag = this.tags.add('variable', this.start + 1, this.pos, owner);
    tag.typeref = this.typeref(type);
    tag.access = this.access;
    if (this.isAbstract) tag.implementation = 'abstract';
    this.next();
    this.skipValue();
    if (!this.at(Byte.OpenBrace)) return;
    this.skipBracketed();
    tag.end = this.previousEnd - 1;
  }

  private class(keyword: number, scope: Tag | undefined): void {
    const { token } = this;
    if (token === Byte.OpenParen) this.skipBracketed();
    else if (token !== Byte.OpenBrace && token !== T.Extends && token !== T.Implements) {
      this.namedType('class', scope);
      return;
    }
    this.typeRest(this.tags.addAnonymous('class', keyword, scope, 'AnonymousClass'));
  }

  private namedType(kind: KindName, scope: Tag | undefined): void {
    if (!this.at(Token.Word) && !this.at(T.Enum) && !this.at(T.Define)) return;
    const tag = this.take(kind, scope);
    if (this.isAbstract) tag.implementation = 'abstract';
    // The type of an enum's values.
    if (this.accept(Byte.Colon)) tag.typeref = this.typeref(this.type());
    this.typeRest(tag);
  }

  private typeRest(tag: Tag): void {
    let extended: ByteString | undefined;
    while (this.at(T.Extends) || this.at(T.Implements) || this.at(Byte.Comma)) {
      const extending = this.at(T.Extends);
      this.next();
      if (!this.at(Token.Word) && !this.at(T.Enum)) continue;
      const name = this.text();
      if (extending) extended = name;
      tag.inherits = tag.inherits ? `${tag.inherits},${name}` : name;
      this.next();
    }
    if (!this.at(Byte.OpenBrace) || !this.descend()) return;
    const { self, base } = this;
    this.self = tag;
    this.base = extended;
    const open = this.start;
    this.next();
    while (!this.endsBlock(open, 0)) {
      if (this.atEnd()) {
        this.unbalanced = true;
        break;
      }
      this.member(tag);
    }
    tag.end = this.previousEnd - 1;
    this.self = self;
    this.base = base;
    this.ascend();
  }

  private member(owner: Tag): void {
    const { start } = this;
    const hasModifiers = this.modifiers();
    if (this.accept(T.Function)) this.function(owner);
    else if (this.accept(T.Const)) this.constants(owner);
    else if (this.accept(T.Case)) {
      if (this.atName()) this.take('define', owner);
      this.skipValue();
    } else if (hasModifiers) {
      const type = this.type();
      while (this.at(T.Variable)) {
        this.property(owner, type);
        if (!this.accept(Byte.Comma)) break;
      }
    } else if (this.at(Byte.OpenBrace)) this.skipBracketed();
    if (this.start === start) this.next();
  }
}
