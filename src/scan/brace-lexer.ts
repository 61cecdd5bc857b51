import type { ByteString } from '../tags/byte-string.js';
import type { Tag } from '../tags/tag.js';
import { Byte } from './bytes.js';
import { Token } from './lexer.js';
import { TableLexer } from './table-lexer.js';

/** What recurs in languages whose declarations stand in braces. Use it with `scanWithRecovery`. */
export class BraceLexer<KindName extends string = string> extends TableLexer<KindName> {
  /** Calls `item` until the source ends. A token that it leaves is passed. */
  items(item: () => void): void {
    for (this.next(); !this.atEnd(); ) this.step(item);
  }

  /** Calls `item`, and passes the token if that did not. */
  protected step(item: () => void): void {
    const { start } = this;
    item();
    if (this.start === start) this.skipItem();
  }

  /** If a brace opens here, calls `item` for its contents, and ends `owner` with it. */
  protected block(owner: Tag | undefined, item: () => void): boolean {
    if (!this.at(Byte.OpenBrace) || !this.descend()) return false;
    const head = owner?.offset ?? this.start;
    this.next();
    while (!this.atEnd() && !this.outdentedFrom(head)) {
      if (!this.at(Byte.CloseBrace)) this.step(item);
      else if (this.isStray(head)) this.next();
      else break;
    }
    if (this.atEnd()) this.unbalanced = true;
    this.accept(Byte.CloseBrace);
    this.finish(owner);
    this.ascend();
    return true;
  }

  /** On the second pass, a brace that begins a line further right than the block's head is left over from a member. */
  private isStray(head: number): boolean {
    return this.byLayout && this.afterNewline() && this.indentationAt(this.start) > this.indentationAt(head);
  }

  /** Ends a definition with the last token passed. */
  protected finish(tag: Tag | undefined): void {
    if (tag) tag.end = Math.max(this.previousEnd - 1, tag.offset);
  }

  /** Passes the brackets that open here, and calls `item` at the start of each part between commas, with their end. */
  protected commaList(item: (end: number) => void): void {
    const end = this.bracketedEnd(this.start);
    do {
      this.next();
      if (this.pos < end) item(end);
      while (this.pos < end && !this.at(Byte.Comma)) this.skipItem();
    } while (this.pos < end);
    this.skipToOffset(end);
  }

  /** Never goes back, since reading the same unclosed bracket again and again would take quadratic time. */
  protected skipToOffset(offset: number): void {
    if (this.start < offset) this.seek(offset);
  }

  /** Passes the brackets that open here, if they are of the given sort. */
  protected skipIf(opener: number): boolean {
    if (!this.at(opener)) return false;
    this.skipBracketed();
    return true;
  }

  /** Passes parentheses, which become the tag's signature. */
  protected parameters(tag: Tag | undefined): void {
    const { start } = this;
    if (this.skipIf(Byte.OpenParen) && tag && this.tags.wantsField('signature')) tag.signature = this.spelling(start);
  }

  /** Gives the tag the type that is spelled from `start` on, if any is. */
  protected setType(tag: Tag | undefined, start: number, end: number = this.previousEnd): void {
    if (tag && end > start && this.tags.wantsField('typeref')) tag.typeref = `typename:${this.spelling(start, end)}`;
  }

  /** Whether the current token cannot be a part of the declaration before it. */
  protected atBoundary(): boolean {
    return this.at(Byte.Semicolon) || this.at(Byte.CloseBrace) || this.atEnd();
  }

  /** Goes to the given token, or else to the end of the declaration. */
  protected skipTo(token: number = Byte.Semicolon): void {
    while (!this.at(token) && !this.atBoundary()) this.skipItem();
  }

  /** Passes the type arguments that open here. `>>` must not be an operator of the syntax, and `->` must be one. */
  protected skipAngles(): void {
    if (!this.at(Byte.Less)) return;
    let depth = 0;
    do {
      if (this.at(Byte.Less)) depth++;
      else if (this.at(Byte.Greater)) depth--;
      this.skipItem();
    } while (depth > 0 && !this.atBoundary());
  }

  /** Passes `a.b.c`, and returns it without white space. It is empty if no name is here. */
  protected dottedName(): ByteString {
    let name = '';
    while (this.atName()) {
      name += this.text();
      this.next();
      if (!this.accept(Byte.Dot)) break;
      name += '.';
    }
    return name;
  }

  /** Tags and passes a dotted name, if there is one. */
  protected takeDotted(kind: KindName, scope?: Tag): Tag | undefined {
    const { start } = this;
    return this.atName() ? this.tags.addNamed(kind, this.dottedName(), start, scope) : undefined;
  }

  /** Tags and passes a word that is not reserved, if there is one. */
  protected takeWord(kind: KindName, scope?: Tag): Tag | undefined {
    return this.at(Token.Word) ? this.take(kind, scope) : undefined;
  }

  /** Tags and passes a name that may stand in backticks. */
  protected takeUnquoted(kind: KindName, scope?: Tag): Tag {
    const quote = this.bytes[this.start] === Byte.Backtick ? 1 : 0;
    const tag = this.tags.add(kind, this.start + quote, this.pos - quote, scope);
    this.next();
    return tag;
  }

  /** The current string without its quotes. */
  protected unquoted(): ByteString {
    const text = this.text();
    return text.slice(1, text.length > 1 && text.endsWith(text[0]) ? -1 : undefined);
  }
}

export function addBase(tag: Tag | undefined, name: ByteString): void {
  if (tag && name !== '') tag.inherits = tag.inherits ? `${tag.inherits},${name}` : name;
}
