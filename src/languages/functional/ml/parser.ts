// The grammar that OCaml and Standard ML have in common: blocks of declarations, `and`, and patterns.
import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { isFirstOnLine } from '../../../scan/lines.js';
import { NO_MARGIN } from '../../../scan/margin-lexer.js';
import type { Tag } from '../../../tags/tag.js';
import { MlLexer, T } from './lexer.js';

export type Scope = Tag | undefined;

export abstract class MlParser<KindName extends string> extends MlLexer<KindName> {
  /** The indentation of the last declaration that began a line. */
  private margin = NO_MARGIN;

  /** Reads what follows the keyword `sort`, or an `and` that repeats it. */
  protected abstract binding(sort: number, scope: Scope): void;

  /** Whether the current token, a declaration's keyword or `and`, only goes on with a phrase, as in `with type`. */
  protected abstract continuesPhrase(): boolean;

  /** Whether the current word, in a pattern, is one that the pattern binds. */
  protected abstract atVariable(): boolean;

  protected topLevel(): void {
    while (!this.atEnd()) this.item(undefined);
  }

  private item(scope: Scope): void {
    if (this.atDeclaration()) this.declaration(scope);
    else {
      if (this.atCloser()) this.unbalanced = true;
      this.term(scope);
    }
  }

  protected declaration(scope: Scope): void {
    const sort = this.token;
    if (isFirstOnLine(this.bytes, this.start)) this.margin = this.indentationAt(this.start);
    do {
      this.next();
      while (this.accept(T.Modifier));
      this.binding(sort, scope);
    } while (this.at(T.And));
  }

  /** Whether the current token begins a line, no further right than the margin. */
  protected isOutdented(margin: number = this.margin): boolean {
    return isFirstOnLine(this.bytes, this.start) && this.indentationAt(this.start) <= margin;
  }

  /** Passes the current token and the declarations behind it, through their `end`. */
  protected block(scope: Scope): void {
    if (!this.descend()) return;
    const { margin } = this;
    this.next();
    // Layout tells nothing about a block whose contents are not indented.
    const limit = this.byLayout && !this.isOutdented() ? margin : NO_MARGIN;
    while (!this.accept(T.End)) {
      if (this.atEnd() || (limit !== NO_MARGIN && this.atDeclaration() && this.isOutdented(limit))) {
        this.unbalanced = true;
        break;
      }
      this.item(scope);
    }
    this.margin = margin;
    this.ascend();
  }

  /** Passes a token, or all that it opens. */
  protected term(scope: Scope): void {
    if (this.at(T.Block) || this.at(T.Sig)) this.block(scope);
    else if (this.atOpener()) this.group(scope);
    else this.next();
  }

  /** Passes brackets. Those inside are counted, since generated code nests them deeply. */
  private group(scope: Scope): void {
    if (!this.descend()) return;
    let depth = 0;
    do {
      if (this.atOpener()) depth++;
      else if (this.atCloser()) depth--;
      else {
        this.enclosedTerm(scope);
        continue;
      }
      this.next();
    } while (depth > 0 && !this.leavesBrackets());
    this.ascend();
  }

  protected enclosedTerm(scope: Scope): void {
    this.term(scope);
  }

  /** Whether the brackets around the current token were left open. */
  protected leavesBrackets(): boolean {
    if (this.atEnd()) this.unbalanced = true;
    else if (!this.byLayout) return false;
    else if (this.at(T.End)) return this.isOutdented(this.margin - 1);
    return this.atEnd() || (this.atDeclaration() && this.isOutdented());
  }

  protected atPhraseEnd(): boolean {
    if (this.atDeclaration() || this.at(T.And)) return !this.continuesPhrase();
    return this.atEnd() || this.atCloser() || this.at(T.In);
  }

  /** Passes the rest of a binding: an expression, a type or a module. */
  protected phrase(scope: Scope): void {
    while (!this.atPhraseEnd()) this.term(scope);
  }

  /** Passes the rest of the binding that defines `tag`. */
  protected body(tag: Tag, scope: Scope): void {
    this.phrase(scope);
    tag.end = this.previousEnd - 1;
  }

  private atHeadingEnd(): boolean {
    return this.at(Byte.Equals) || this.at(Byte.Colon) || this.atPhraseEnd();
  }

  /** Passes the parameters of a function, functor or class, which become its signature. */
  protected parameters(tag: Tag, scope: Scope): void {
    const { start } = this;
    while (!this.atHeadingEnd() && !this.at(Token.Operator)) {
      if (!this.acceptLabel()) this.term(scope);
    }
    this.setSignature(tag, start);
  }

  /** Passes a label, as in `~by:step`. Its colon begins no type. */
  private acceptLabel(): boolean {
    const isMarked = this.previous === Byte.Tilde || this.previous === Byte.Question;
    return isMarked && this.bytes[this.pos] === Byte.Colon && this.accept(Token.Word) && this.accept(Byte.Colon);
  }

  protected setSignature(tag: Tag, start: number): void {
    if (this.start > start && this.tags.wantsField('signature')) tag.signature = this.spelling(start);
  }

  /** Tags the variables of the pattern on the left of a binding. */
  protected pattern(kind: KindName, scope: Scope): void {
    const openers: number[] = [];
    while (openers.length > 0 ? !this.leavesBrackets() : !this.atHeadingEnd()) {
      if (this.acceptLabel()) continue;
      if (this.at(Byte.Colon)) this.fieldType();
      else if (this.at(Token.Word) && this.atVariable() && !this.atFieldName(openers.at(-1))) this.take(kind, scope);
      else {
        if (this.atOpener()) openers.push(this.token);
        else if (this.atCloser()) openers.pop();
        this.next();
      }
    }
  }

  private atFieldName(opener: number | undefined): boolean {
    return opener === Byte.OpenBrace && this.peek() === Byte.Equals;
  }

  /** Passes a type in brackets, up to the next field or the closing bracket. */
  protected fieldType(): void {
    do this.term(undefined);
    while (!this.at(Byte.Comma) && !this.at(Byte.Semicolon) && !this.at(Byte.Equals) && !this.atPhraseEnd());
  }
}
