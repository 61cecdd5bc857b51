import { Blocks } from '../../../scan/blocks.js';
import { Byte, byteSet } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { skipWhile } from '../../../scan/skip.js';
import type { Tag } from '../../../tags/tag.js';
import type { KindName } from './kinds.js';
import { PascalLexer, T } from './lexer.js';

const OPERATOR = byteSet('+-*/<>=:');
const AFTER_ENUMERATOR = [Byte.Comma, Byte.CloseParen, Byte.Equals, Token.Operator];

interface Routine {
  readonly indentation: number;
  /** Its second tag, if it is a method. */
  readonly method: Tag | undefined;
}

export class Parser extends PascalLexer {
  /** The routines whose statements are yet to come. */
  private readonly routines = new Blocks<Routine>(this.tags);
  /** Where the heading of the last routine with a body ends. */
  private headingEnd = -1;
  private inInterface = false;
  /** The word that began the current section of declarations, if any did. */
  private section: number = Byte.End;
  /** That of the members being read. */
  private access: string | undefined = undefined;

  file(): void {
    for (this.next(); !this.atEnd(); ) {
      const { token, routines } = this;
      if (token === T.Begin) {
        this.skipStatements();
        const method = routines.close(this.previousEnd - 1)?.sort.method;
        if (method) method.end = this.previousEnd - 1;
        this.section = Byte.End;
      } else if (token === T.Interface || token === T.Implementation || token === T.Initialization) {
        routines.closeWhile(() => true, this.previousEnd - 1);
        this.inInterface = token === T.Interface;
        this.section = Byte.End;
        this.next();
      } else if (token === T.Module && this.section === Byte.End && this.peek() === Token.Word) this.module();
      else if (this.atRoutine()) this.routine();
      else this.declaration(routines.scope, routines.depth > 0 ? 'local' : 'variable');
    }
  }

  private define(kind: KindName, scope: Tag | undefined): Tag {
    const { start } = this;
    const tag = this.tags.addNamed(kind, this.identifier(), start, scope);
    tag.access = this.access;
    return tag;
  }

  private module(): void {
    this.next();
    const tag = this.define('unit', undefined);
    while (this.accept(Byte.Dot) && this.atIdentifier()) tag.name += `.${this.identifier()}`;
    this.skipTo();
  }

  /** Delphi does not reserve `operator`, so it may also be the name that is being declared. */
  private atRoutine(): boolean {
    if (!this.at(T.Operator)) return this.at(T.Procedure) || this.at(T.Function);
    const following = this.peek();
    if (following !== Byte.Equals) return following !== Byte.Colon && following !== Byte.Comma;
    return this.bytes[this.skipTrivia(this.skipTrivia(this.pos) + 1)] === Byte.OpenParen;
  }

  /** As in ctags, a routine has no scope, and the body of a method is named `Class.Method`. */
  private heading(): Tag[] {
    const { tags, bytes } = this;
    const isOperator = this.at(T.Operator);
    const kind = this.at(T.Procedure) ? 'procedure' : 'function';
    this.section = Byte.End;
    this.next();
    const { start } = this;
    const path: string[] = [];
    do {
      if (isOperator && OPERATOR[bytes[this.start]] === 1) {
        const end = skipWhile(bytes, this.start, OPERATOR);
        path.push(this.source.text.slice(this.start, end));
        this.seek(end);
      } else if (this.atIdentifier()) path.push(this.identifier());
      this.typeParameters();
    } while (this.accept(Byte.Dot));
    // `procedure IList.Add = Append` only maps the method of an interface.
    if (path.length === 0 || this.at(Byte.Equals)) return [];
    const names = [tags.addNamed(kind, path.join('.'), start)];
    if (path.length > 1) {
      const owner = tags.unrecorded('class', path.slice(0, -1).join('.'), start);
      names.push(tags.addNamed('method', path[path.length - 1], start, owner));
    }
    if (this.at(Byte.OpenParen) && tags.wantsField('signature')) {
      const signature = this.takeBracketed();
      for (const name of names) name.signature = signature;
    }
    names[0].access = this.access;
    this.skipTo();
    return names;
  }

  private routine(): void {
    const { routines, previousEnd } = this;
    const indentation = this.indentationAt(this.start);
    const followsHeading = previousEnd === this.headingEnd;
    const checkpoint = this.tags.checkpoint();
    const names = this.heading();
    const directive = this.directives();
    if (directive === T.Forward) this.tags.rewind(checkpoint);
    if (names.length === 0 || this.inInterface || directive !== Byte.End) return;
    // Methods do not nest. Of two headings in a row, as in the branches of `{$IFDEF}`, the first has no body.
    if (names.length > 1) routines.closeWhile(() => true, previousEnd - 1);
    else if (followsHeading && indentation <= (routines.innermost?.sort.indentation ?? -1))
      routines.close(previousEnd - 1);
    routines.open({ indentation, method: names[1] }, names[0]);
    this.headingEnd = this.previousEnd;
  }

  /** Passes the directives behind a heading, and returns that which stands for the body, if one does. */
  private directives(): number {
    let found: number = Byte.End;
    while (this.accept(Byte.Semicolon) && (this.atIdentifier() || this.at(Byte.OpenBracket))) {
      if (this.at(T.Operator) || this.at(T.Generic)) break;
      for (; !this.atBoundary(); this.skipItem()) if (this.at(T.External) || this.at(T.Forward)) found = this.token;
    }
    return found;
  }

  /** One item of a section, or the word that begins a section. */
  private declaration(scope: Tag | undefined, variableKind: KindName): void {
    const { token, section } = this;
    if (token === T.Const || token === T.Type || token === T.Var || token === T.Clause) {
      this.section = token;
      this.next();
    } else if (token === T.Property) {
      this.next();
      if (this.atIdentifier()) this.define('property', scope);
      this.skipTo();
    } else if (!this.atIdentifier()) this.skipItem();
    else if (section === T.Type) this.typeDeclaration(scope);
    else if (section === T.Const) this.objects(variableKind === 'local' ? 'local' : 'constant', scope, Byte.Equals);
    else if (section === T.Var || variableKind === 'field') this.objects(variableKind, scope, Byte.Comma);
    else this.next();
  }

  /** Variables, fields or a constant. A word with neither a colon nor `follower` behind it is a directive. */
  private objects(kind: KindName, scope: Tag | undefined, follower: number): void {
    const following = this.peek();
    if (following !== Byte.Colon && following !== follower) {
      this.next();
      return;
    }
    let last = this.define(kind, scope);
    while (this.accept(Byte.Comma) && this.atIdentifier()) last = this.define(kind, scope);
    if (this.accept(Byte.Colon)) this.type(last, scope);
    this.skipTo();
  }

  private typeDeclaration(scope: Tag | undefined): void {
    const following = this.peek();
    if (following !== Byte.Equals && following !== Byte.Less) {
      this.next();
      return;
    }
    const checkpoint = this.tags.checkpoint();
    const tag = this.define('type', scope);
    this.typeParameters();
    this.accept(Byte.Equals);
    // A class that is only announced is declared again in full.
    if ((this.at(T.Class) || this.at(T.Interface)) && this.peek() === Byte.Semicolon) this.tags.rewind(checkpoint);
    tag.kind = this.tags.kind(this.type(tag, tag));
    tag.end = this.previousEnd - 1;
  }

  /** Passes a type, and returns its kind. Its members go into `owner`, and its enumerators into `scope`. */
  private type(owner: Tag, scope: Tag | undefined): KindName {
    for (let atStart = true; ; ) {
      const { token } = this;
      if (token === T.Type && atStart && !this.afterNewline()) {
        this.next();
        if (this.at(T.Helper)) return this.structure(owner, 'class');
      } else if (
        (token === T.Procedure || token === T.Function) &&
        !(this.afterNewline() && this.peek() === Token.Word)
      ) {
        this.next();
        this.skipTo(Byte.Equals);
        return 'type';
      } else if (token === T.Record || token === T.Class || token === T.Interface) {
        this.next();
        if (!this.at(T.Of))
          return this.structure(owner, token === T.Record ? 'record' : token === T.Class ? 'class' : 'interface');
      } else if (token === Byte.OpenParen && atStart) this.enumerators(scope);
      else if (token === Byte.Equals || this.atBoundary()) return 'type';
      else {
        this.skipItem();
        atStart = token === T.Of;
      }
    }
  }

  private enumerators(scope: Tag | undefined): void {
    do {
      this.next();
      const following = this.atIdentifier() ? this.peek() : Byte.End;
      // A range may begin with a parenthesis too.
      if (AFTER_ENUMERATOR.includes(following)) this.define('enumerator', scope);
      this.skipTo(Byte.Comma);
    } while (this.at(Byte.Comma));
    this.accept(Byte.CloseParen);
  }

  private structure(owner: Tag, kind: KindName): KindName {
    if (this.at(T.Directive) && this.peek() !== Byte.Colon) this.next();
    if (this.at(T.Helper) && this.peek() !== Byte.Colon) this.next();
    if (this.at(Byte.OpenParen)) owner.inherits = this.takeBracketed().slice(1, -1).replaceAll(' ', '');
    if (this.accept(T.For)) this.next();
    if (this.at(Byte.Semicolon) || !this.descend()) return kind;
    const { section, access } = this;
    this.section = Byte.End;
    this.access = 'public';
    this.members(owner);
    if (!this.accept(T.End)) this.unbalanced = true;
    this.section = section;
    this.access = access;
    this.ascend();
    return kind;
  }

  /** The variants of a record add only labels and parentheses to its fields, so they need no recursion. */
  private members(owner: Tag): void {
    const margin = this.byLayout ? this.indentationAt(owner.offset) : -1;
    let atLabels = false;
    while (!this.atEnd()) {
      const { token } = this;
      if (token === T.End || token === T.Begin || token === T.Implementation) return;
      if (token === T.Visibility && this.peek() !== Byte.Colon && this.peek() !== Byte.Comma) {
        this.access = this.identifier().toLowerCase();
        this.section = Byte.End;
      } else if (margin >= 0 && this.atOuterDeclaration(margin)) return;
      else if (this.atRoutine()) this.heading();
      else if (this.accept(T.Case)) {
        if (this.atIdentifier() && this.peek() === Byte.Colon) {
          this.define('field', owner);
          this.next();
        }
        if (this.at(Byte.OpenParen)) this.enumerators(owner);
        atLabels = true;
      } else if (atLabels) {
        this.skipTo(Byte.Colon);
        if (this.accept(Byte.Colon)) atLabels = !this.accept(Byte.OpenParen);
        else if (!this.at(T.End)) this.next();
      } else if (this.accept(Byte.CloseParen)) atLabels = true;
      else this.declaration(owner, 'field');
    }
  }

  /** Whether a line begins here that is too far left for a member, in a file where some `end` is missing. */
  private atOuterDeclaration(margin: number): boolean {
    if (!this.afterNewline() || this.at(T.Strict)) return false;
    return (this.at(Token.Word) || this.token > T.End) && this.indentationAt(this.start) <= margin;
  }
}
