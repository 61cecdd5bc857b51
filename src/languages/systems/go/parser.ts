import { Byte, byteSet } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import type { ByteString } from '../../../tags/byte-string.js';
import { MAX_NAME_LENGTH } from '../../../tags/limits.js';
import { Extra, type Tag } from '../../../tags/tag.js';
import type { KindName } from './kinds.js';
import { GoLexer, isDeclarationKeyword, T } from './lexer.js';

const NOT_IN_LENGTH = byteSet(',~[');

export class Parser extends GoLexer {
  private package: Tag | undefined = undefined;
  /** The types declared so far, which give their kinds to methods' scopes and variables' types. */
  private readonly types = new Map<ByteString, Tag>();
  private readonly wantsTypes = this.tags.wantsField('typeref');
  private readonly wantsSignatures = this.tags.wantsField('signature');
  private readonly wantsReceivers = this.tags.wants('receiver');

  file(): void {
    for (this.next(); !this.atEnd(); ) {
      const keyword = this.token;
      if (!isDeclarationKeyword(keyword)) {
        this.skipToken();
        continue;
      }
      this.next();
      if (keyword === T.Func) this.function();
      else if (keyword === T.Package) this.packageClause();
      else if (this.accept(Byte.OpenParen)) this.group(keyword);
      else this.spec(keyword);
    }
  }

  private packageClause(): void {
    if (!this.at(Token.Word)) return;
    const tag = this.take('package');
    this.package ??= tag;
  }

  private group(keyword: number): void {
    while (!this.atListEnd(Byte.CloseParen)) {
      const { start } = this;
      this.spec(keyword);
      if (this.start === start) this.skipToken();
    }
    this.accept(Byte.CloseParen);
  }

  private spec(keyword: number): void {
    if (keyword === T.Import) this.importSpec();
    else if (!this.at(Token.Word)) return;
    else if (keyword === T.Type) this.typeSpec();
    else this.valueSpec(keyword === T.Const ? 'const' : 'var');
  }

  private importSpec(): void {
    const { start } = this;
    const name = this.at(Token.Word) || this.at(Byte.Dot) ? this.text() : undefined;
    if (name !== undefined) this.next();
    if (!this.at(Token.String)) return;
    const path = this.text().replace(/^.|["`]$/g, '');
    const how = name === '.' ? 'inline' : name === '_' ? 'init' : undefined;
    const alias = how ? undefined : name;
    if (alias) this.tags.addNamed('packageName', alias, start).setField('package', path);
    const tag = this.tags.addNamed('package', path, this.start).addRole('imported');
    if (alias) tag.setField('packageName', alias);
    if (how) tag.setField('howImported', how);
    this.next();
  }

  private valueSpec(kind: KindName): void {
    const first = this.declare(kind, this.package);
    const others = this.furtherNames(kind, this.package);
    if (this.atTypeOnLine()) this.typeOf(first, others, this.types);
    this.skipStatement();
  }

  private typeSpec(): void {
    const tag = this.declare('type', this.package);
    this.types.set(tag.name, tag);
    if (this.at(Byte.OpenBracket) && this.atTypeParameters()) this.skipBracketed();
    const isAlias = this.accept(Byte.Equals);
    if (isAlias) tag.kind = this.tags.kind('talias');
    if (this.at(T.Struct) || this.at(T.Interface)) {
      tag.kind = this.tags.kind(this.at(T.Struct) ? 'struct' : 'interface');
      this.type(tag);
    } else if (isAlias || this.atTypeOnLine()) this.typeOf(tag);
    tag.end = this.previousEnd - 1;
    this.skipStatement();
  }

  /** Tells `[P any]` from the `[N]` or `[N * M]` of an array. As in the compiler, `[P *C]` is an array. */
  private atTypeParameters(): boolean {
    if (this.peek() !== Token.Word) return false;
    const { previousEnd } = this;
    const end = this.bracketedEnd(this.start);
    this.next();
    this.next();
    let found = this.at(Token.Word) || this.at(T.Func);
    // Outside parentheses, no length holds a comma, a tilde or a type literal.
    for (let depth = 0; !found && this.pos < end; this.next()) {
      if (this.at(Byte.OpenParen)) depth++;
      else if (this.at(Byte.CloseParen)) depth--;
      else if (depth === 0) found = this.token > T.Func || (this.token < Token.Word && NOT_IN_LENGTH[this.token] === 1);
    }
    this.seek(previousEnd);
    return found;
  }

  private function(): void {
    let scope = this.package;
    let receiver: Tag | undefined;
    if (this.at(Byte.OpenParen)) {
      const end = this.bracketedEnd(this.start);
      const [variable, type] = this.receiver(end);
      receiver = variable;
      this.seek(end);
      if (!this.at(Token.Word) || this.afterNewline()) return;
      if (receiver) this.tags.record(receiver);
      if (type) scope = this.types.get(type.name) ?? this.unknownType(type);
    }
    if (!this.at(Token.Word)) return;
    const tag = this.declare('func', scope);
    if (receiver) receiver.parent = tag;
    if (this.at(Byte.OpenBracket)) this.skipBracketed();
    this.signature(tag);
    if (!this.at(Byte.OpenBrace)) return;
    this.skipBracketed();
    tag.end = this.previousEnd - 1;
  }

  /** The variable, if it is wanted, and the type in `(name *Type[Parameters])`. Neither is recorded yet. */
  private receiver(end: number): [variable: Tag | undefined, type: Tag | undefined] {
    const names: Tag[] = [];
    for (this.next(); this.pos < end && names.length < 2 && !this.at(Byte.OpenBracket); this.next()) {
      if (this.at(Token.Word)) names.push(this.tags.unrecorded('receiver', this.text(), this.start));
    }
    const type = names.pop();
    const variable = this.wantsReceivers && names[0]?.name !== '_' ? names[0] : undefined;
    if (variable) variable.typeref = `typename:${type?.name}`;
    return [variable, type];
  }

  private unknownType({ name, offset }: Tag): Tag {
    const tag = this.tags.unrecorded('unknown', name, offset, this.package);
    return this.tags.wantsExtra(Extra.Reference) ? this.tags.record(tag.addRole('receiverType')) : tag;
  }

  /** Passes parameters and results, and gives them to the tag. */
  private signature(tag: Tag): void {
    if (!this.at(Byte.OpenParen)) return;
    const parameters = this.start;
    this.skipBracketed();
    if (this.wantsSignatures) tag.signature = this.spelling(parameters);
    if (!this.atTypeOnLine()) return;
    const results = this.start;
    this.type(undefined);
    if (this.wantsTypes && this.start > results) tag.typeref = `typename:${this.spelling(results)}`;
  }

  /** Passes the type of one or more names and gives it to them, with its own kind if it is among the `known`. */
  private typeOf(first: Tag, others?: Tag[], known?: ReadonlyMap<ByteString, Tag>): void {
    const { start } = this;
    this.type(first);
    const length = this.previousEnd - start;
    // Every name repeats the type, so without a limit the output could grow quadratically.
    if (!this.wantsTypes || length <= 0 || length * (1 + (others?.length ?? 0)) > MAX_NAME_LENGTH) return;
    const name = this.spelling(start);
    first.typeref = `${known?.get(name)?.kind.name ?? 'typename'}:${name}`;
    if (others) for (const tag of others) tag.typeref = first.typeref;
  }

  /** Passes a type. The members of a struct or interface that is spelled out in it become those of `owner`. */
  private type(owner: Tag | undefined): void {
    for (;;) {
      switch (this.token) {
        case Token.Word:
          this.next();
          if (this.accept(Byte.Dot)) this.accept(Token.Word);
          if (this.at(Byte.OpenBracket) && !this.afterNewline()) this.skipBracketed();
          return;
        case Byte.OpenParen:
          this.skipBracketed();
          return;
        case T.Struct:
        case T.Interface:
          this.typeLiteral(owner);
          return;
        case T.Func:
          if (this.peek() !== Byte.OpenParen) return;
          this.next();
          this.skipBracketed();
          if (!this.atTypeOnLine()) return;
          owner = undefined;
          break;
        case Byte.OpenBracket:
          this.skipBracketed();
          break;
        case Byte.Star:
        case Byte.Less:
        case Byte.Minus:
        case T.Map:
        case T.Chan:
          this.next();
          break;
        default:
          return;
      }
    }
  }

  private typeLiteral(owner: Tag | undefined): void {
    const isStruct = this.at(T.Struct);
    this.next();
    if (!this.at(Byte.OpenBrace)) return;
    if (!owner || owner.name === '_') this.skipBracketed();
    else if (this.descend()) {
      for (this.next(); !this.atListEnd(Byte.CloseBrace); ) {
        const { start } = this;
        if (isStruct) this.field(owner);
        else this.interfaceElement(owner);
        if (this.start === start) this.skipToken();
      }
      this.accept(Byte.CloseBrace);
      this.ascend();
    }
  }

  private field(owner: Tag): void {
    const isPointer = this.accept(Byte.Star);
    if (!this.at(Token.Word)) return;
    const tag = this.declare('member', owner);
    const others = this.furtherNames('member', owner);
    if (others || (!isPointer && this.atTypeOnLine() && !this.atTypeArguments())) {
      if (this.atTypeOnLine()) this.typeOf(tag, others);
    } else {
      tag.kind = this.tags.kind('anonMember');
      let type = isPointer ? `*${tag.name}` : tag.name;
      if (this.accept(Byte.Dot) && this.at(Token.Word)) {
        tag.name = this.text();
        type += `.${tag.name}`;
        this.next();
      }
      const { start } = this;
      if (this.at(Byte.OpenBracket) && !this.afterNewline()) {
        this.skipBracketed();
        type += this.spelling(start);
      }
      tag.typeref = `typename:${type}`;
    }
    this.skipStatement();
  }

  /** Tells the embedded `List[T]` from the field `list [N]T`. */
  private atTypeArguments(): boolean {
    if (!this.at(Byte.OpenBracket) || this.bytes[this.pos] === Byte.CloseBracket) return false;
    const { previousEnd } = this;
    this.skipBracketed();
    const found = !this.atTypeOnLine();
    this.seek(previousEnd);
    return found;
  }

  private interfaceElement(owner: Tag): void {
    const { start, token } = this;
    if (token === Token.Word && this.peek() === Byte.OpenParen) this.signature(this.declare('methodSpec', owner));
    else {
      do {
        this.accept(Byte.Tilde);
        this.type(undefined);
      } while (this.accept(Byte.Bar));
      const embedded = token === Token.Word ? this.spelling(start) : '';
      if (embedded === '' || embedded.includes('|')) return;
      owner.inherits = owner.inherits === undefined ? embedded : `${owner.inherits},${embedded}`;
    }
  }

  /** Passes the current name and tags it, unless it is the blank identifier, which declares nothing. */
  private declare(kind: KindName, parent: Tag | undefined): Tag {
    const tag = this.tags.unrecorded(kind, this.text(), this.start, parent);
    if (tag.name !== '_') this.tags.record(tag);
    this.next();
    return tag;
  }

  private furtherNames(kind: KindName, parent: Tag | undefined): Tag[] | undefined {
    if (!this.at(Byte.Comma)) return undefined;
    const tags: Tag[] = [];
    while (this.accept(Byte.Comma) && this.at(Token.Word)) tags.push(this.declare(kind, parent));
    return tags;
  }

  private atTypeOnLine(): boolean {
    const { token } = this;
    const isPrefix =
      token === Byte.Star || token === Byte.OpenBracket || token === Byte.OpenParen || token === Byte.Less;
    return (token === Token.Word || isPrefix || token >= T.Func) && !this.afterNewline();
  }

  /** A list that was left open ends at the next declaration. An indented `func(` is a type or a value. */
  private atListEnd(closer: number): boolean {
    const { token } = this;
    if (token === T.Func) return this.bytes[this.start - 1] === Byte.Newline || this.peek() === Token.Word;
    return token === closer || token === Byte.End || isDeclarationKeyword(token);
  }
}
