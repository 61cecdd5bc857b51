import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { skipSpace } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import { Extra, qualifiedName, type Tag } from '../../../tags/tag.js';
import { HeadScanner } from './heads.js';
import type { KindName } from './kinds.js';
import { isPredefinedFlag } from './lexer.js';
import { beginsStatement, isName, T } from './tokens.js';

/** Types whose argument can be a word. */
const TAKES_WORD = /^(?:n?varchar|varbinary|nullable|lowcardinality|array|map|tuple)$/i;

const isPlainName = (token: number): boolean => token === Token.Word || token === T.QuotedName;

/** Reads the definitions that hold no code: tables, indexes, flags and the like. */
export class ObjectScanner extends HeadScanner {
  private readonly wantsQualified = this.tags.wantsExtra(Extra.Qualified);

  /** Records the tag. Unlike in other languages, ctags puts the qualified tag first. */
  protected record(tag: Tag): Tag {
    if (tag.name === '') return tag;
    if (this.wantsQualified && tag.parent) {
      const qualified = this.tags.record(tag.copy());
      qualified.name = qualifiedName(tag);
      qualified.extras |= Extra.Qualified;
    }
    return this.tags.record(tag);
  }

  /** An unrecorded tag for the current token. */
  protected current(kind: KindName, parent?: Tag): Tag {
    return this.tags.unrecorded(kind, this.unquoted(), this.start, parent);
  }

  protected define(kind: KindName, parent?: Tag): Tag {
    const tag = this.record(this.current(kind, parent));
    this.next();
    return tag;
  }

  /** Passes `[IF NOT EXISTS] schema.name`, and returns an unrecorded tag. Schemas count only inside a scope. */
  protected objectName(kind: KindName, parent?: Tag): Tag | undefined {
    this.skipExistenceTest();
    if (!this.atName() && !this.at(Token.String)) return undefined;
    let tag = this.namePart(kind, parent);
    const qualifier = parent && tag;
    // The name of a project in BigQuery may have hyphens.
    while (this.at(Byte.Minus) && this.start === this.previousEnd) {
      this.next();
      if (this.start === this.previousEnd && (this.atName() || this.at(Token.Number))) this.next();
    }
    while (this.accept(Byte.Dot)) if (this.atName()) tag = this.namePart(kind, qualifier);
    return tag;
  }

  /** BigQuery puts a whole path in one pair of backticks. */
  private namePart(kind: KindName, parent?: Tag): Tag {
    const tag = this.current(kind, parent);
    if (this.bytes[this.start] === Byte.Backtick) {
      const last = tag.name.lastIndexOf('.') + 1;
      if (last < tag.name.length) tag.name = tag.name.slice(last);
    }
    this.next();
    return tag;
  }

  protected object(kind: KindName, parent?: Tag): Tag | undefined {
    const tag = this.objectName(kind, parent);
    return tag && this.record(tag);
  }

  private skipExistenceTest(): void {
    if (!this.at(T.If) || (this.peek() !== T.Not && this.peek() !== T.Exists)) return;
    this.next();
    this.accept(T.Not);
    this.accept(T.Exists);
  }

  /** Passes what may stand before a table's columns: `UUID 'id'`, `ON CLUSTER c` and `SHARING = DATA`. */
  private skipPlacement(): void {
    while (this.at(T.On) || (this.at(Token.Word) && /^(?:uuid|sharing)$/i.test(this.text()))) {
      const isOn = this.at(T.On);
      this.next();
      if (isOn && !/^cluster$/i.test(this.text())) return;
      if (isOn) this.next();
      if (this.accept(Byte.Equals) && /^extended$/i.test(this.text())) this.next();
      if (this.atName() || this.at(Token.String)) this.next();
    }
  }

  protected table(parent?: Tag): void {
    const table = this.object('table', parent);
    if (!table) return;
    this.skipPlacement();
    const hasColumns = this.at(Byte.OpenParen) && this.peek() !== T.Select;
    if (hasColumns) this.columns(table);
    // Without semicolons, a query on a later line is a statement of its own.
    while (!this.atStatementEnd() && !this.at(T.As) && !this.at(T.Declare) && !this.at(T.Begin)) {
      if (beginsStatement(this.token) && !this.at(T.With)) break;
      this.skipToken();
    }
    if (this.accept(T.As)) {
      while (this.at(Byte.OpenParen)) this.next();
      if (this.at(T.With)) while (!this.atStatementEnd() && !this.at(T.Select)) this.skipToken();
    } else if (hasColumns && this.afterNewline()) return;
    if (this.accept(T.Select)) this.selectList(table);
  }

  /** Reads the parenthesized columns of a table or the fields of a record. */
  protected columns(owner: Tag): void {
    do {
      this.next();
      this.column(owner);
      this.skipListItem();
    } while (this.at(Byte.Comma));
    this.accept(Byte.CloseParen);
  }

  private skipListItem(): void {
    while (!this.atStatementEnd() && !this.at(Byte.Comma) && !this.at(Byte.CloseParen)) this.skipToken();
  }

  private column(owner: Tag): void {
    if (!this.atName() || this.at(T.Constraint) || this.at(T.Like)) return;
    if (owner.kind.name === 'record' && this.method(owner)) return;
    const first = this.token;
    const field = this.current('field', owner);
    this.next();
    if (first === T.Exclude && (this.at(T.Using) || this.at(T.For) || this.at(Byte.OpenParen))) return;
    if (first === T.KeyQualifier || first === T.Key || first === T.Index) {
      const isQualified = first === T.KeyQualifier && (this.accept(T.Key) || this.accept(T.Index));
      if (this.at(Byte.OpenParen) || this.at(T.Using) || this.at(T.Modifier)) return;
      if (this.atName() && this.index(owner, isQualified)) return;
    }
    if (first === Token.Word && this.skipsProjection(field.name)) return;
    this.record(field);
    if (this.atName() && this.bytes[skipSpace(this.bytes, this.pos)] === Byte.Less) this.next();
    if (this.at(Byte.Less)) this.skipTypeArguments();
  }

  /** Tells the index in `KEY name (column)` from the column in `key varchar(20)`, and tags it. */
  private index(table: Tag, isCertain: boolean): boolean {
    const index = this.current('index', table);
    this.next();
    if (!isCertain && !this.at(T.Using) && !this.at(T.Modifier)) {
      const hasColumns = this.at(Byte.OpenParen) && isName(this.peek()) && !TAKES_WORD.test(index.name);
      if (!hasColumns && !this.skipsToIndexType()) return false;
    }
    this.record(index);
    return true;
  }

  /** ClickHouse has `INDEX name expression TYPE type`. */
  private skipsToIndexType(): boolean {
    if (!isPlainName(this.token)) return false;
    this.next();
    if (this.at(Byte.OpenParen)) this.skipToken();
    return this.at(T.Type);
  }

  /** Behind its first word, tells ClickHouse's `PROJECTION name (SELECT ...)` from a column. */
  private skipsProjection(first: ByteString): boolean {
    if (first.length !== 'projection'.length || !/^projection$/i.test(first) || !this.atName()) return false;
    this.next();
    return this.at(Byte.OpenParen) && this.peek() === T.Select;
  }

  /** Tags a method that an object type declares, if one stands here. */
  private method(owner: Tag): boolean {
    const { previousEnd } = this;
    if (this.at(T.Pragma)) return true;
    while (this.at(T.Method) || this.at(T.Not) || this.at(T.Clause)) this.next();
    if (this.previousEnd > previousEnd && (this.accept(T.Function) || this.accept(T.Procedure))) {
      this.object('prototype', owner);
      return true;
    }
    this.seek(previousEnd);
    return false;
  }

  /** Tags the columns that a query names, by an alias or by selecting a column as it is. */
  private selectList(table: Tag): void {
    if (this.accept(T.Top) || (this.accept(T.Distinct) && this.accept(T.On))) this.skipToken();
    do {
      let isNamed = false;
      let isPath = true;
      let last = 0;
      let previous: number = Byte.Dot;
      for (; !this.atSelectItemEnd(previous); this.skipToken()) {
        const { token } = this;
        isPath &&= token === Byte.Dot || (previous === Byte.Dot && isName(token));
        const followsOperand = isPlainName(previous) || previous === Byte.OpenParen || previous === T.End;
        isNamed = isName(token) && (isPath || previous === T.As || (followsOperand && isPlainName(token)));
        if (token === T.Operator && previous !== T.As) isNamed = false;
        previous = token;
        last = this.start;
      }
      if (!isNamed) continue;
      const quote = previous === T.QuotedName ? 1 : 0;
      const name = this.tags.source.text.slice(last + quote, this.previousEnd - quote);
      this.record(this.tags.unrecorded('field', name, last, table));
    } while (this.accept(Byte.Comma));
  }

  private atSelectItemEnd(previous: number): boolean {
    if (this.atStatementEnd() || this.at(Byte.Comma) || this.at(Byte.CloseParen)) return true;
    return this.at(T.Clause) && previous !== T.Distinct && previous !== T.As;
  }

  protected alterTable(): void {
    this.skipExistenceTest();
    this.accept(T.Only);
    const table = this.objectName('table');
    if (!table) return;
    this.skipPlacement();
    while (this.accept(T.Add)) {
      const isColumn = this.accept(T.Column);
      if (!isColumn && /^columns$/i.test(this.text()) && this.peek() === Byte.OpenParen) this.next();
      this.skipExistenceTest();
      if (this.at(Byte.OpenParen)) this.columns(table);
      else if (isColumn || !/^(partition|subpartition|supplemental|system|default)$/i.test(this.text()))
        this.column(table);
      while (!this.atStatementEnd() && !this.accept(Byte.Comma)) {
        if (this.at(T.Declare) || this.at(T.Begin) || beginsStatement(this.token)) return;
        this.skipToken();
      }
    }
  }

  /** Only a view that gets a new query is defined anew. */
  protected alterView(): void {
    const view = this.objectName('view');
    if (this.at(Byte.OpenParen)) this.skipToken();
    if (view && (this.at(T.As) || this.at(T.With))) this.record(view);
  }

  protected createIndex(): void {
    this.accept(T.Concurrently);
    const index = this.at(T.On) ? undefined : this.objectName('index');
    if (!index) return;
    if (this.accept(T.Using)) this.next();
    if (this.accept(T.On)) {
      this.accept(T.Only);
      index.parent = this.objectName('table');
    }
    this.record(index);
  }

  /** Reads what follows the name of a type. Enumerations, ranges, arrays and base types have no kind. */
  protected typeDefinition(type: Tag): void {
    while (!this.atStatementEnd() && !this.at(T.Is) && !this.at(T.As)) {
      if (this.at(Byte.OpenParen) || beginsStatement(this.token)) return;
      if (/^under$/i.test(this.text())) break;
      if (/^from$/i.test(this.text())) {
        this.recordAs('domain', type);
        return;
      }
      this.next();
    }
    if (this.atStatementEnd()) return;
    if (!this.accept(T.Is) && !this.accept(T.As)) {
      this.next();
      this.objectName('record');
    }
    if (this.accept(T.Table)) this.recordAs('table', type);
    else if (this.accept(T.Ref) && this.accept(T.Cursor)) this.recordAs('cursor', type);
    else if (this.accept(T.Record) || this.at(Byte.OpenParen)) this.record(type);
    else return;
    if (this.at(Byte.OpenParen)) this.columns(type);
  }

  protected recordAs(kind: KindName, tag: Tag): Tag {
    tag.kind = this.tags.kind(kind);
    return this.record(tag);
  }

  /** Reads `PLSQL_CCFLAGS = 'name:value, ...'`. */
  protected compilerFlags(): void {
    this.next();
    if (!this.accept(Byte.Equals) || !this.at(Token.String)) return;
    for (const { 1: name, index } of this.text().matchAll(/[',]\s*([\w$#]+)\s*:/g)) {
      if (isPredefinedFlag(name)) continue;
      this.flags.add(name.toLowerCase());
      this.record(this.tags.unrecorded('ccflag', name, this.source.text.indexOf(name, this.start + index)));
    }
  }

  /** Reads a call that registers something with MobiLink. Its first argument is the name, and the next are scopes. */
  protected mobiLink(kind: KindName, scopeKind: KindName, scopes: number): void {
    this.next();
    if (!this.accept(Byte.OpenParen) || !this.at(Token.String)) return;
    const tag = this.current(kind);
    for (let i = 0; i < scopes; i++) {
      this.next();
      if (!this.accept(Byte.Comma) || !this.at(Token.String)) return;
      tag.parent = this.current(scopeKind, tag.parent);
    }
    this.record(tag);
  }
}
