// The statements that declare names and open no scope.
import { Blocks } from '../../../scan/blocks.js';
import { Byte } from '../../../scan/bytes.js';
import type { Tag } from '../../../tags/tag.js';
import type { KindName } from './kinds.js';
import { FortranLexer } from './lexer.js';
import { T } from './tokens.js';

/** A program unit, or any other construct in which names are declared. */
export interface Unit {
  /** The keyword that opened it. */
  readonly keyword: T;
  /** The kind of the data that it declares. */
  readonly data: KindName;
  readonly scope: Tag | undefined;
  /** Whether `contains` has been passed. */
  contains: boolean;
  /** The names that have been given a type, in lower case. */
  typed?: Set<string>;
}

export type Attributes = Partial<Pick<Tag, 'access' | 'implementation' | 'inherits'>>;

export class DeclarationParser extends FortranLexer {
  protected readonly blocks = new Blocks<Unit>(this.tags);
  /** A main program need not say that it is one. */
  private readonly outermost: Unit = { keyword: T.Program, data: 'variable', scope: undefined, contains: false };

  protected get unit(): Unit {
    return this.blocks.innermost?.sort ?? this.outermost;
  }

  /** Passes `(8)`, `*8` or `*(*)` behind the name of a type, and the idle comma in `character*8, name`. */
  protected kindSelector(): void {
    const hasStar = this.accept(Byte.Star);
    if (hasStar || this.at(Byte.OpenParen)) this.skipItem();
    if (!hasStar || !this.at(Byte.Comma)) return;
    const { previousEnd, pos } = this;
    while (!this.at(T.DoubleColon) && !this.atStatementEnd()) this.skipItem();
    this.seek(this.at(T.DoubleColon) ? previousEnd : pos);
  }

  /** Passes `, public, save ::`. */
  protected attributes(): Attributes {
    const attributes: Attributes = {};
    const hasComma = this.at(Byte.Comma);
    while (this.accept(Byte.Comma) && this.atName()) {
      if (this.at(T.Access)) attributes.access = this.text().toLowerCase();
      else if (this.at(T.Abstract) || this.at(T.Implementation)) attributes.implementation = this.text().toLowerCase();
      const isExtends = this.at(T.Extends);
      this.next();
      if (isExtends && this.at(Byte.OpenParen)) attributes.inherits = this.takeContents();
      this.skipBrackets();
    }
    if (!this.accept(T.DoubleColon) && hasComma) this.skipStatement();
    return attributes;
  }

  /** Tags a list such as `a(3) = 0, b*8 /1, 2/, c`. */
  protected entities(kind: KindName = this.unit.data): void {
    if (!this.tags.wants(kind)) return;
    const { unit } = this;
    const attributes = this.attributes();
    do {
      if (this.atName()) {
        const tag = Object.assign(this.take(kind, this.unit.scope), attributes);
        unit.typed ??= new Set();
        unit.typed.add(tag.name.toLowerCase());
      }
      this.skipEntity();
    } while (this.accept(Byte.Comma));
  }

  private skipEntity(): void {
    let inExpression = false;
    let inValues = false;
    while (!this.atStatementEnd() && (inValues || !this.at(Byte.Comma))) {
      if (this.at(Byte.Equals)) inExpression = true;
      else if (this.at(Byte.Slash) && !inExpression) inValues = !inValues;
      this.skipItem();
    }
  }

  /** `parameter (n = 1)` is the only declaration of a constant that has an implicit type. */
  protected parameters(): void {
    const { data, typed } = this.unit;
    if (!this.tags.wants(data) || !this.accept(Byte.OpenParen)) return;
    do {
      if (this.atName() && !typed?.has(this.text().toLowerCase())) this.take(data, this.unit.scope);
      this.skipEntity();
    } while (this.accept(Byte.Comma));
  }

  /** `/a/ x, y /b/ z`: names between slashes, each with its members. */
  protected groups(kind: KindName | undefined, memberKind: KindName): void {
    const { scope } = this.unit;
    while (!this.atStatementEnd()) {
      if (this.accept(Byte.Slash)) {
        if (kind && this.atName()) this.take(kind, scope);
        else if (this.atName()) this.next();
        this.accept(Byte.Slash);
      } else if (this.atName()) this.take(memberKind, scope);
      else this.skipItem();
    }
  }

  /** A name, or the operator in `operator(+)` and `assignment(=)`. */
  protected genericSpecification(kind: KindName): Tag | undefined {
    const { scope } = this.unit;
    if (!this.at(T.Operator) || this.peek() !== Byte.OpenParen)
      return this.atName() ? this.take(kind, scope) : undefined;
    this.next();
    const { pos } = this;
    const operator = this.takeContents();
    const offset = this.source.text.indexOf(operator.charAt(0), pos);
    return operator ? this.define(kind, operator, offset, scope) : undefined;
  }

  protected generic(): void {
    const attributes = this.attributes();
    const tag = this.genericSpecification(this.unit.keyword === T.Type ? 'method' : 'interface');
    if (tag) Object.assign(tag, attributes);
  }

  /** The names of the dummy arguments, if there are any. */
  protected signature(): string | undefined {
    if (!this.at(Byte.OpenParen) || !this.tags.wantsField('signature')) return undefined;
    const list = this.takeContents();
    return list ? `(${list.replaceAll(',', ', ')})` : undefined;
  }
}
