import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import type { Tag } from '../../../tags/tag.js';
import { MemberParser } from './members.js';
import { Binding, Frame, Site, type TypeKind } from './tagger.js';
import { isIdentifier, isWord, T } from './tokens.js';

/** Reads statements. `if (a)`, `else` and their like count as statements of their own, so chains of them do not nest. */
export class Parser extends MemberParser {
  file(): void {
    for (this.next(); !this.atEnd(); ) this.statement();
  }

  protected statements(): void {
    if (!this.descend()) return;
    const { margin } = this;
    for (this.next(); !this.closes(Byte.CloseBrace, margin); ) this.statement();
    this.ascend();
  }

  /** Always advances. */
  private statement(): void {
    const { token, start, frame } = this;
    this.setMargin();
    if (token === T.Name) this.expression(undefined);
    else if (token === Byte.Semicolon) this.next();
    else if (token === Byte.OpenBrace) {
      frame.blocks++;
      this.statements();
      frame.blocks--;
    } else if (!isWord(token)) {
      this.expression(new Binding(Site.Wrapper, start, start, undefined));
      if (this.start === start) this.next();
    } else if (!this.controlFlow() && !this.declaration()) {
      if (token === T.This && frame.blocks === 0 && !frame.isFile) frame.usesThis = true;
      this.expression(token === T.Void ? new Binding(Site.Wrapper, start, start, undefined) : undefined);
      if (this.start === start) this.next();
    }
  }

  private controlFlow(): boolean {
    const { token, frame } = this;
    if (token < T.For) return false;
    this.next();
    frame.handovers++;
    if (token === T.For) this.loopHead();
    else if (token === T.Control && this.at(Byte.OpenParen)) this.list(Byte.CloseParen, undefined);
    else if (token === T.Case || (token === T.Return && !this.newline)) this.expression(undefined);
    frame.handovers--;
    return true;
  }

  private loopHead(): void {
    const { margin } = this;
    this.accept(T.Await);
    if (!this.accept(Byte.OpenParen)) return;
    if (this.at(T.Const) || this.at(T.Var) || this.at(T.Let)) {
      this.variables(this.at(T.Const) ? Site.LoopConstant : Site.LoopVariable);
    }
    while (!this.closes(Byte.CloseParen, margin)) {
      const { start } = this;
      if (this.accept(Byte.Semicolon)) continue;
      if (this.breaksList()) return;
      // What follows `of` begins an operand, and is no suffix.
      if (this.pos - start === 2 && this.text() === 'of') this.next();
      this.expression(undefined);
      if (this.start === start) this.next();
    }
  }

  /** Reads a declaration, or a modifier before one. Returns false if the word begins an expression. */
  private declaration(): boolean {
    switch (this.token) {
      case T.Const:
        if (this.peek() === T.Enum) this.next();
        else this.variables(Site.Constant);
        return true;
      case T.Var:
        this.variables(Site.Variable);
        return true;
      case T.Let: {
        const next = this.peek();
        if (!isIdentifier(next) && next !== Byte.OpenBrace && next !== Byte.OpenBracket) return false;
        this.variables(Site.Variable);
        return true;
      }
      case T.Function:
        this.frame.handovers++;
        this.functionValue(undefined);
        this.frame.handovers--;
        return true;
      case T.Class:
        this.classValue(undefined);
        return true;
      case T.Export:
        this.exportHead();
        return true;
      case T.Import:
        return this.importHead();
      case T.This:
        return false;
      default:
        return this.contextualDeclaration();
    }
  }

  /** Most of these words are also good names, so it is the token behind them that tells. */
  private contextualDeclaration(): boolean {
    const { token } = this;
    const next = this.peekOnLine();
    if (token === T.Async) return next === T.Function && this.accept(token);
    if (token === T.Await) return next === T.Using && this.accept(token);
    if (token === T.Modifier) return isWord(next) && next !== T.Relation && this.accept(token);
    if (token === T.Global && next === Byte.OpenBrace) return this.accept(token);
    if (!isIdentifier(next) && (token !== T.Namespace || next !== Token.String)) return false;
    if (token === T.Using) this.variables(Site.Constant);
    else if (token === T.Type) this.typeAlias();
    else if (token === T.Enum) this.enumeration();
    else if (token === T.Namespace) this.namespace();
    else if (token === T.Interface) {
      const tag = this.declared('interface');
      this.interfaceBody(tag);
      this.endHere(tag);
    } else return false;
    return true;
  }

  private variables(site: Site): void {
    do {
      this.next();
      const { token } = this;
      if (isIdentifier(token) || (isWord(token) && this.peekOnLine() === Byte.Equals))
        this.initializer(this.bind(site));
      else if (this.pattern(site)) this.initializer(undefined);
      else return;
    } while (this.at(Byte.Comma));
  }

  /** Passes `export` and any list of names, which would otherwise read as a block. */
  private exportHead(): void {
    this.next();
    if (this.at(T.Type) && this.peek() === Byte.OpenBrace) this.next();
    if (this.at(Byte.OpenBrace)) this.skipBracketed();
    else if (this.at(T.As)) this.passClause();
    else if (this.accept(T.Default) || this.accept(Byte.Equals)) {
      this.frame.handovers++;
      if (this.at(Byte.OpenBrace) || this.at(Byte.OpenParen)) this.expression(undefined);
      this.frame.handovers--;
    }
  }

  private importHead(): boolean {
    const next = this.peek();
    if (next === Byte.OpenParen || next === Byte.Dot) return false;
    this.passClause();
    return true;
  }

  /** Passes the rest of an `import` or `export as`, in which `type` and `namespace` declare nothing. */
  private passClause(): void {
    for (this.next(); !this.newline; ) {
      if (this.at(Byte.OpenBrace)) this.skipBracketed();
      else if (isIdentifier(this.token) || this.at(Byte.Comma) || this.at(Byte.Star)) this.next();
      else return;
    }
  }

  /** Passes a keyword and tags the name behind it. */
  private declared(kind: TypeKind): Tag | undefined {
    this.next();
    const { start } = this;
    do this.next();
    while (kind === 'namespace' && this.accept(Byte.Dot) && isWord(this.token));
    return this.tagger.declaration(kind, start, this.previousEnd, this.frame.scope);
  }

  private typeAlias(): void {
    const tag = this.declared('alias');
    if (this.at(Byte.Less)) this.angles();
    if (this.accept(Byte.Equals)) this.type();
    this.endHere(tag);
  }

  private enumeration(): void {
    const { margin } = this;
    const tag = this.declared('enum');
    if (!this.accept(Byte.OpenBrace)) return;
    while (!this.closes(Byte.CloseBrace, margin)) {
      if (this.accept(Byte.Equals)) this.expression(undefined);
      else {
        if (isWord(this.token) || this.at(Token.String))
          this.tagger.declaration('enumerator', this.start, this.pos, tag);
        this.next();
      }
    }
    this.endHere(tag);
  }

  private namespace(): void {
    const { frame } = this;
    const tag = this.declared('namespace');
    if (this.at(Byte.OpenBrace)) {
      this.frame = new Frame(tag ?? frame.scope, false);
      this.statements();
      this.frame = frame;
    }
    this.endHere(tag);
  }
}
