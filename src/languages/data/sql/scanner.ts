import { Byte, SPACE } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { isFirstOnLine } from '../../../scan/lines.js';
import { lineEnd } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Tag } from '../../../tags/tag.js';
import type { KindName } from './kinds.js';
import { ObjectScanner } from './objects.js';
import { beginsStatement, isName, T } from './tokens.js';

/** Where declarations stand. */
interface Context {
  readonly scope: Tag | undefined;
  readonly variables: 'variable' | 'local';
  /** As in MySQL, each `DECLARE` is one statement and does not open a section. */
  readonly declaresSingly?: boolean;
}

const TOP_LEVEL: Context = { scope: undefined, variables: 'variable' };

const SIMPLE_OBJECTS = new Map<number, KindName>([
  [T.Domain, 'domain'],
  [T.Publication, 'publication'],
  [T.Service, 'service'],
  [T.Synonym, 'synonym'],
  [T.VariableObject, 'variable'],
  [T.View, 'view'],
]);

/** Whether objects of this sort hold code. They cannot be created inside one another. */
const holdsCode = (sort: number): boolean =>
  sort === T.Function || sort === T.Procedure || sort === T.Package || sort === T.Trigger || sort === T.Event;

/** Reads statements and the code in routines. It reacts to keywords, since Transact-SQL needs no semicolons. */
export class Scanner extends ObjectScanner {
  file(): void {
    let isFirst = true;
    let isCopy = false;
    for (this.next(); !this.atEnd(); ) {
      const { token } = this;
      if (token === Byte.Semicolon || token === T.BatchEnd) {
        this.next();
        isFirst = true;
        isCopy = false;
      } else if (token === T.Remark && (isFirst || this.bytes[this.start - 1] === Byte.Newline)) {
        this.seek(lineEnd(this.source, this.pos));
      } else if (token === T.Delimiter && isFirst) this.delimiterCommand();
      else if (token === T.Stdin && isCopy && this.follows(/from$/i)) {
        // The rows end the statement.
        this.pos = this.rowsEnd(this.pos);
        this.token = T.BatchEnd;
      } else {
        isCopy ||= token === T.Copy;
        if (token === T.Create || token === T.Alter) this.definition(true);
        else if (isFirst) this.firstOfStatement();
        else this.step(TOP_LEVEL);
        isFirst = false;
      }
    }
  }

  /** Sources that are kept apart from their scripts leave out `CREATE`. */
  private firstOfStatement(): void {
    if (this.at(T.Function) || this.at(T.Procedure)) this.routine(undefined, 'prototype');
    else if (this.accept(T.Package)) this.package();
    else if (this.accept(T.Trigger)) this.trigger();
    else if (this.accept(T.Do)) this.anonymousBlock();
    else if (!this.typeOrCursor(undefined)) this.step(TOP_LEVEL);
  }

  /** Passes at least one token, and reads what it defines wherever it stands. */
  private step(context: Context): void {
    switch (this.token) {
      case T.Declare:
        if (this.peek() === T.Variable || context.declaresSingly) this.declareStatement(context);
        else this.declarations(context);
        break;
      case Byte.Less:
        this.label(context.scope);
        break;
      case T.CcFlags:
        this.compilerFlags();
        break;
      case T.MlTable:
        this.mobiLink('mltable', 'event', 2);
        break;
      case T.MlConnection:
        this.mobiLink('mlconn', 'event', 1);
        break;
      case T.MlProperty:
        this.mobiLink('mlprop', 'mlprop', 2);
        break;
      default:
        this.next();
    }
  }

  /** Reads `<<name>>`. */
  private label(scope: Tag | undefined): void {
    const { bytes, start } = this;
    this.next();
    if (!this.accept(Byte.Less) || !this.atName()) return;
    const isSetOff = this.start === start + 2 || isFirstOnLine(bytes, start);
    const label = this.current('label', scope);
    this.next();
    if (isSetOff && this.accept(Byte.Greater) && this.accept(Byte.Greater)) this.record(label);
  }

  /** Reads a `CREATE` or `ALTER`. Inside code, it stays before one that must end that code, and returns false. */
  private definition(isTopLevel: boolean): boolean {
    const { previousEnd } = this;
    const isAlter = this.at(T.Alter);
    if (!this.skipToSort()) return true;
    const sort = this.token;
    if (!isTopLevel && !isAlter && holdsCode(sort)) {
      this.seek(previousEnd);
      return false;
    }
    if (sort === T.Function || sort === T.Procedure) {
      if (isTopLevel) this.routine(undefined, isAlter ? 'change' : 'definition');
      return true;
    }
    this.next();
    if (!isAlter) this.create(sort);
    else if (sort === T.Table) this.alterTable();
    else if (sort === T.View) this.alterView();
    else if (sort === T.Trigger && isTopLevel) this.trigger(true);
    return true;
  }

  private create(sort: number): void {
    if (this.atGrantee()) return;
    const kind = SIMPLE_OBJECTS.get(sort);
    if (kind === 'view' && /^log$/i.test(this.text()) && this.peek() === T.On) return;
    if (kind === 'service') this.skipSecondWord(/^binding$/i);
    if (kind) this.object(kind);
    else if (sort === T.Table) this.table();
    else if (sort === T.Index) this.createIndex();
    else if (sort === T.Package) this.package();
    else if (sort === T.Trigger) this.trigger();
    else if (sort === T.Event) this.event();
    else if (this.at(T.Body) && this.peek() !== T.As) {
      this.next();
      this.members(this.objectName('record'));
    } else this.type(undefined);
  }

  private type(scope: Tag | undefined): void {
    const type = this.objectName('record', scope);
    if (type) this.typeDefinition(type);
  }

  private package(): void {
    this.accept(T.Body);
    this.members(this.object('package'));
  }

  /** Reads the rest of a package or of the body of a type. */
  private members(scope: Tag | undefined): void {
    while (!this.atStatementEnd() && !this.at(T.Is) && !this.at(T.As)) this.skipToken();
    if (!scope || this.atStatementEnd() || !this.descend()) return;
    this.next();
    const context: Context = { scope, variables: 'variable' };
    this.declarations(context, true);
    if (this.at(T.Begin)) this.code(context);
    this.ascend();
  }

  /** Reads a function or procedure. `withoutBody` tells what it is if it has no body, or one in quotes. */
  private routine(scope: Tag | undefined, withoutBody: 'definition' | 'prototype' | 'change'): void {
    const kind = this.at(T.Function) ? 'function' : 'procedure';
    this.next();
    if (this.atGrantee() && isName(this.peek()) && this.peek() !== T.Is && this.peek() !== T.As) return;
    const tag = this.objectName(kind, scope);
    if (!tag) return;
    const hasBody = this.header();
    if (hasBody || withoutBody === 'definition') this.record(tag);
    else if (withoutBody === 'prototype') this.recordAs('prototype', tag);
    if (hasBody) this.body(tag);
  }

  /** Passes a routine's header, and a body in quotes. True at a body that is not in quotes. */
  private header(): boolean {
    let language: ByteString | undefined;
    let start = 0;
    let end = 0;
    let hasReturns = false;
    for (let previous = 0; !this.atStatementEnd(); ) {
      const { token } = this;
      if (token === T.Begin || token === T.Declare || token === T.Is || this.atLabel()) return true;
      if (token === T.Select || token === T.Change || (token === T.Return && (hasReturns || language))) break;
      if (token === T.As && previous !== T.Variable && previous !== T.Execute) {
        if (this.peek() !== Token.String) return true;
        this.next();
        start = this.start + this.quoteLength();
        end = this.pos - this.quoteLength();
      } else if (previous === T.Language) language = this.unquoted();
      else if (token === T.Returns) hasReturns = true;
      else if (previous === T.Return && /^self$/i.test(this.text()) && this.peek() === T.As) this.next();
      previous = token;
      this.skipToken();
    }
    if (language) this.guest(language, start, end);
    return false;
  }

  /** PostgreSQL names a language `plNAME`, with a final `u` if it is untrusted. */
  private guest(language: ByteString, start: number, end: number): void {
    const name = /^pl(.+?)u?$/i.exec(language)?.[1];
    if (name) this.tags.guest(name, start, end);
  }

  /** Reads PostgreSQL's `DO`. */
  private anonymousBlock(): void {
    let language: ByteString = 'plpgsql';
    let start = 0;
    let end = 0;
    for (; ; this.next()) {
      if (this.accept(T.Language)) language = this.unquoted();
      else if (this.at(Token.String)) {
        start = this.start + this.quoteLength();
        end = this.pos - this.quoteLength();
      } else break;
    }
    this.guest(language, start, end);
  }

  private trigger(isAltered = false): void {
    const trigger = this.objectName('trigger');
    if (!trigger) return;
    const scope = trigger.copy();
    while (!this.atStatementEnd() && !this.at(T.On) && !this.at(T.Begin)) this.next();
    if (this.accept(T.On)) {
      this.accept(T.Distinct);
      trigger.parent = this.objectName('table');
    }
    let hasAliases = false;
    for (let previous = 0; !this.atStatementEnd() && !this.at(T.Begin) && !this.at(T.Declare); this.skipToken()) {
      if (this.at(T.Trigger) || (this.at(T.As) && !hasAliases && previous !== T.Execute)) break;
      hasAliases ||= this.at(T.Referencing);
      previous = this.token;
    }
    if (isAltered && this.atStatementEnd()) return;
    // As in ctags, a trigger comes behind what it declares before its block.
    const context: Context = { scope, variables: 'local' };
    const hasSection = this.at(T.Declare) || this.accept(T.Trigger);
    if (hasSection) this.declarations(context);
    this.record(trigger);
    if (hasSection) this.code(context);
    else if (!this.atStatementEnd()) this.body(scope);
  }

  private event(): void {
    if (this.accept(T.Trigger)) {
      this.object('trigger');
      return;
    }
    this.skipSecondWord(/^(?:session|notification)$/i);
    this.object('event');
    while (!this.atStatementEnd() && !this.at(T.Begin)) this.skipToken();
    if (this.at(T.Begin)) this.body(undefined);
  }

  private body(scope: Tag | undefined): void {
    if (!this.descend()) return;
    const isPlSql = this.accept(T.Is);
    const hasSection = isPlSql || this.accept(T.As) || this.at(T.Declare);
    const context: Context = { scope, variables: 'local', declaresSingly: !hasSection };
    // In BigQuery and ClickHouse, an expression.
    const isExpression = scope?.kind.name === 'function' && this.at(Byte.OpenParen);
    if (isExpression || this.at(T.External) || (this.at(T.Language) && /^\s+(java|c|javascript)\s/i.test(this.ahead())))
      this.skipStatement();
    else {
      if (hasSection && !(this.at(T.Declare) && this.peek() === T.Variable)) this.declarations(context, isPlSql);
      this.code(context);
    }
    this.ascend();
  }

  private ahead(): ByteString {
    return this.source.text.slice(this.pos, this.pos + 32);
  }

  /** Reads a block through its `END`. Code that does not begin with a block runs to the end of the batch. */
  private code(context: Context): void {
    if (this.atLabel()) {
      this.define('label', context.scope);
      this.next();
    }
    // In Transact-SQL, `BEGIN TRY` is only the first of several statements.
    let depth = this.at(T.Begin) && !/^\s+(try|tran|transaction)\b/i.test(this.ahead()) ? 0 : Number.POSITIVE_INFINITY;
    for (;;) {
      switch (this.token) {
        case Byte.End:
        case T.BatchEnd:
          return;
        case T.Create:
        case T.Alter:
          if (!this.definition(false)) return;
          break;
        case T.Begin:
          this.next();
          if (depth === 0 || (!this.at(T.Transaction) && !this.at(Byte.Semicolon))) depth++;
          break;
        case T.Case:
          this.next();
          depth++;
          break;
        case T.End:
          if (this.endsBlock() && --depth === 0) return;
          break;
        case Token.Word:
          if (this.atLabel()) this.define('label', context.scope);
          else this.next();
          break;
        default:
          this.step(context);
      }
    }
  }

  /** Whether `name:` stands here. */
  private atLabel(): boolean {
    const { bytes, pos } = this;
    return bytes[pos] === Byte.Colon && SPACE[bytes[pos + 1]] === 1 && this.at(Token.Word);
  }

  /** Passes `END`. False if it ends a statement whose beginning was not counted, such as `IF`. */
  private endsBlock(): boolean {
    this.next();
    if (this.afterNewline() && this.peek() !== Byte.Semicolon) return true;
    if (this.accept(T.Case)) return true;
    return !(this.at(T.If) || this.at(T.Loop) || this.at(T.While) || this.at(T.For) || this.at(T.Transaction));
  }

  /** Reads a section of declarations, up to what is not one. `isCertain` says that no statement can follow before `BEGIN`. */
  private declarations(context: Context, isCertain = false): void {
    for (;;) {
      if (this.accept(Byte.Semicolon)) continue;
      if (this.at(T.Directive)) {
        this.directive();
        continue;
      }
      const isDeclared = this.at(T.Declare) && this.peek() !== T.Variable && this.accept(T.Declare);
      if (!this.atName() || this.at(T.Begin) || this.at(T.End) || this.at(T.Declare)) return;
      if (beginsStatement(this.token) && !isCertain && !isDeclared) return;
      if (context.scope?.kind.name === 'record') {
        while (this.at(T.Method) || this.at(T.Not) || this.at(T.Clause)) this.next();
      }
      const second = this.peek();
      if (context.scope?.kind.name === 'trigger' && /^(before|after|instead)$/i.test(this.text())) {
        while (!this.atStatementEnd() && !this.at(T.Is)) this.next();
        if (this.at(T.Is)) this.body(context.scope);
      } else if (!this.atName() || second === T.On || !(isName(second) || second === Byte.Comma)) {
        if (!isCertain) return;
      } else if (this.at(T.Function) || this.at(T.Procedure)) this.routine(context.scope, 'prototype');
      else if (!this.at(T.Pragma) && !this.typeOrCursor(context.scope)) this.variables(context);
      while (!this.atStatementEnd() && !this.at(T.Begin) && !this.at(T.Declare)) this.next();
    }
  }

  /** Passes a directive of conditional compilation. The declarations of every branch are tagged. */
  private directive(): void {
    const hasOperand = /^\$(if|elsif|error)$/i.test(this.text());
    this.next();
    if (hasOperand) while (!this.atStatementEnd() && !this.at(T.Directive)) this.next();
  }

  /** Reads a declaration that begins with `TYPE`, `SUBTYPE` or `CURSOR`. False if those are names, or absent. */
  private typeOrCursor(scope: Tag | undefined): boolean {
    const { token, previousEnd } = this;
    if (token !== T.Type && token !== T.Subtype && token !== T.Cursor) return false;
    this.next();
    const third = this.peek();
    const hasParameters = token === T.Cursor && (third === Byte.OpenParen || third === T.Return);
    if (!this.atName() || !(third === T.Is || third === T.As || hasParameters)) {
      this.seek(previousEnd);
      return false;
    }
    if (token === T.Type) this.type(scope);
    else this.define(token === T.Cursor ? 'cursor' : 'subtype', scope);
    return true;
  }

  /** Reads `a, b type`, or a cursor or temporary table that is declared in the same place. */
  private variables({ scope, variables }: Context): void {
    if (this.at(T.Modifier) && this.peek() === T.Modifier) {
      while (this.at(T.Modifier)) this.next();
      if (this.accept(T.Table)) this.table(scope);
      return;
    }
    do {
      if (!this.atName()) return;
      const tag = this.current(variables, scope);
      this.next();
      if (this.at(T.Handler) && this.peek() === T.For) return;
      while (this.atName() && /^(no|scroll|binary|dynamic|[ai]?n?sensitive)$/i.test(this.text())) this.next();
      if (this.at(T.Cursor)) this.recordAs('cursor', tag);
      else this.record(tag);
    } while (this.accept(Byte.Comma));
  }

  /** Reads a `DECLARE` that is a statement of its own. Only in Transact-SQL does each name have a type. */
  private declareStatement(context: Context): void {
    this.next();
    if (!this.at(T.Variable)) this.variables(context);
    while (this.at(T.Variable)) {
      this.variables(context);
      for (let cases = 0; !this.atStatementEnd() && !this.accept(Byte.Comma); this.skipToken()) {
        if (this.at(T.Case)) cases++;
        else if (this.at(T.End) && cases > 0) cases--;
        else if (beginsStatement(this.token) || this.at(T.Begin) || this.at(T.Declare) || this.atLabel()) return;
      }
    }
  }
}
