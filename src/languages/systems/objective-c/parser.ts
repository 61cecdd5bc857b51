import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Tag } from '../../../tags/tag.js';
import { DeclarationParser } from './declarations.js';
import type { Kind } from './kinds.js';
import { T } from './lexer.js';

export class Parser extends DeclarationParser {
  /** The class or protocol that `@end` will close. */
  private container: Tag | undefined = undefined;
  private category: Tag | undefined = undefined;

  file(): void {
    for (this.next(); !this.atEnd(); ) this.topLevel();
  }

  private topLevel(): void {
    if (this.at(Byte.Minus)) this.method('method');
    else if (this.at(Byte.Plus)) this.method('class');
    else if (this.accept(T.Interface)) this.head('interface');
    else if (this.accept(T.Implementation)) this.head('implementation');
    else if (this.accept(T.Protocol)) this.head('protocol');
    else if (this.accept(T.Property)) this.declaration('property', this.container);
    else if (this.accept(T.End)) this.close();
    else if (this.accept(T.Statement)) this.skipTo(Byte.Semicolon);
    else if (this.at(T.Using)) this.using();
    else if (this.accept(T.Namespace)) {
      this.skipTo(Byte.OpenBrace);
      this.accept(Byte.OpenBrace);
    } else if (this.atBoundary()) this.next();
    else this.declaration('var');
  }

  private close(): void {
    if (this.container) this.container.end = this.previousEnd - 1;
    if (this.category) this.category.end = this.previousEnd - 1;
    this.container = this.category = undefined;
  }

  /** `Name<Parameters> (Category) : Superclass<Arguments> <Protocols> { variables }` */
  private head(kind: Kind): void {
    if (!this.at(Token.Word)) return;
    const following = this.peek();
    if (following === Byte.Semicolon || following === Byte.Comma) {
      this.skipTo(Byte.Semicolon);
      return;
    }
    const tag = this.take(kind);
    this.container = tag;
    this.category = undefined;
    let protocols = this.protocols();
    if (this.accept(Byte.OpenParen)) {
      if (this.atName()) this.category = this.take('category', tag);
      if (this.category) tag.setField('category', this.category.name);
      this.accept(Byte.CloseParen);
      protocols = this.protocols();
    } else if (this.accept(Byte.Colon) && this.at(Token.Word)) {
      tag.inherits = this.text();
      this.next();
      protocols = this.protocols();
    }
    if (protocols) {
      tag.setField('protocols', protocols);
      this.category?.setField('protocols', protocols);
    }
    if (this.at(Byte.OpenBrace)) this.fields(tag);
  }

  /** The last list in angle brackets, unless it has pointers in it, as only type arguments do. */
  private protocols(): ByteString | undefined {
    let list = '';
    while (this.at(Byte.Less)) {
      const { pos } = this;
      this.skipAngles();
      list = this.spelling(pos);
    }
    return list.includes('*') ? undefined : list.replace(/[ >]/g, '');
  }

  private method(kind: Kind): void {
    const types: ByteString[] = [];
    this.next();
    if (this.at(Byte.OpenParen)) this.skipBracketed();
    this.skipAttributes();
    const selector = this.selector(types);
    const last = this.previousEnd - 1;
    this.skipTo(Byte.OpenBrace);
    // As in ctags, the tag is on the line that ends the head.
    const offset = this.atBoundary() ? last : this.start;
    const { container, category } = this;
    const tag = selector && container ? this.tags.addNamed(kind, selector, offset, container) : undefined;
    const hasSemicolon = this.accept(Byte.Semicolon);
    const hasBody = this.at(Byte.OpenBrace);
    if (hasBody) this.skipBracketed();
    if (!tag) return;
    tag.signature = `(${types.join(',')})`;
    if (hasBody || hasSemicolon) tag.end = this.previousEnd - 1;
    if (category) tag.setField('category', category.name);
  }

  /** Reads `name` or `name:(Type)a other:(Type)b`, and collects the types. */
  private selector(types: ByteString[]): ByteString {
    let selector = '';
    while (!this.atBoundary()) {
      if (this.atName()) {
        const hasColon = this.peek() === Byte.Colon;
        if (!hasColon && selector) break;
        selector += this.text();
        this.next();
      }
      if (!this.accept(Byte.Colon)) break;
      selector += ':';
      types.push(this.at(Byte.OpenParen) ? this.parameterType() : 'id');
      this.skipAttributes();
      if (this.atName() && !this.atBoundary()) this.next();
      this.skipAttributes();
    }
    return selector;
  }

  private parameterType(): ByteString {
    const { pos } = this;
    this.skipBracketed();
    return this.tags.wantsField('signature') ? this.spelling(pos, this.previousEnd - 1).replaceAll(' *', '*') : '';
  }

  private skipAttributes(): void {
    while (this.accept(T.Attribute) || this.accept(T.Qualifier)) if (this.at(Byte.OpenParen)) this.skipBracketed();
  }
}
