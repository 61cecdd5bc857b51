// Where statements and bodies end, by braces or by indentation. A margin is the indentation of a statement's first line.
import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import type { Tag } from '../../../tags/tag.js';
import { ScalaLexer, T } from './lexer.js';

const opensBlock = (token: number): boolean =>
  token === Byte.Equals || token === Byte.Colon || (token >= T.Arrow && token <= T.With);

const continuesLine = (token: number): boolean =>
  token === Byte.Dot || token === Byte.OpenBrace || token === T.Clause || token === T.With || token === Token.Operator;

export class LayoutLexer<KindName extends string> extends ScalaLexer<KindName> {
  protected get margin(): number {
    return this.indentationAt(this.start);
  }

  protected atDefinition(): boolean {
    const { token } = this;
    if (token === T.Case) return this.peek() === T.Template;
    if (token === T.SoftModifier) return this.peek() >= T.Case;
    if (token === T.Extension) return this.peek() === Byte.OpenParen || this.peek() === Byte.OpenBracket;
    return token >= T.Given || token === Byte.At;
  }

  /** Passes the rest of a statement. A definition that stands further right is a part of it only in a block. */
  protected skipStatement(margin: number, hasCases = false): void {
    let inBlock = false;
    for (let previous: number = Byte.End; !this.atEnd() && !this.at(Byte.CloseBrace); this.skipItem()) {
      if (this.afterNewline()) {
        const isDefinition = this.atDefinition() || (hasCases && this.at(T.Case));
        if (this.margin > margin) {
          if (isDefinition && !inBlock && !opensBlock(previous)) return;
          inBlock ||= opensBlock(previous) || !isDefinition;
        } else if (isDefinition || !(continuesLine(this.token) || previous === Byte.Equals)) return;
      } else if (this.at(Byte.Semicolon) && !inBlock) return;
      previous = this.token;
    }
  }

  /** Calls `item` for the contents of the body that begins here, if one does, and ends `owner` with it. */
  protected body(owner: Tag | undefined, margin: number, item: () => void): boolean {
    const opening = this.start;
    const member = (): void => {
      if (this.previousEnd !== opening + 1 || !this.acceptSelfType()) item();
    };
    if (this.block(owner, member)) return true;
    if (!this.accept(Byte.Colon) && !this.accept(T.With)) return false;
    if (!this.block(owner, item)) this.indented(margin, member);
    this.end(owner, margin);
    return true;
  }

  protected indented(margin: number, item: () => void): void {
    if (!this.descend()) return;
    while (!this.atEnd() && !this.at(Byte.CloseBrace) && !(this.afterNewline() && this.margin <= margin)) {
      this.step(item);
    }
    this.ascend();
  }

  /** Ends a definition, with its end marker if it has one. */
  protected end(tag: Tag | undefined, margin: number): void {
    const isMarker = this.at(T.End) && this.matchEnd(/ +[^\s.(=]+[ \t]*(?:\n|$|\/[/*])/y, this.pos) > this.pos;
    if (isMarker && this.margin === margin) {
      this.next();
      this.next();
    }
    this.finish(tag);
  }

  /** `self =>` and `this: Base =>`. */
  private acceptSelfType(): boolean {
    if (!this.at(Token.Word) || (this.peek() !== T.Arrow && this.peek() !== Byte.Colon)) return false;
    do this.skipItem();
    while (!this.at(T.Arrow) && !this.atBoundary() && !(this.afterNewline() && this.atDefinition()));
    this.accept(T.Arrow);
    return true;
  }
}
