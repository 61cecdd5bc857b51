import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { MAX_NESTING, TOO_DEEP } from '../../../tags/limits.js';
import type { Tag } from '../../../tags/tag.js';
import { DeclarationScanner, Mode } from './declarations.js';
import type { KindName } from './kinds.js';
import { Scope } from './scope.js';
import { BORROWED_KEYWORDS, isCloser, T } from './tokens.js';

/** Reads items and statements one after another. Nesting is kept in a chain of scopes, so nothing recurses. */
export class Scanner extends DeclarationScanner {
  /** Whether the last thing read needs a statement after it. In a `case`, that tells a label from a choice. */
  private awaitsStatement = false;

  file(): void {
    for (this.next(); !this.atEnd(); ) {
      const { start } = this;
      if (this.accept(Byte.Semicolon)) this.awaitsStatement = false;
      else this.item();
      if (this.start === start) this.skipToken();
    }
  }

  private item(): void {
    const atChoice = this.scope.closer === T.EndCase && !this.awaitsStatement;
    this.awaitsStatement = false;
    if (atChoice && this.choice()) return;
    const { token } = this;
    if (token === Token.Word) this.word();
    else if (isCloser(token)) this.close();
    else if (!this.dataItem() && !this.statement() && !this.definition(false)) this.skipStatement();
  }

  private dataItem(): boolean {
    switch (this.token) {
      case T.Direction:
        // In a clocking block these name signals that are declared elsewhere.
        if (this.scope.closer === T.EndClocking) return false;
        this.declaration('port');
        break;
      case T.Net:
        this.declaration('net');
        break;
      case T.DataType:
      case T.Var:
      case T.Type:
        this.declaration('register');
        break;
      case T.Event:
        this.declaration('event');
        break;
      case T.Enum:
        this.aggregateDeclaration('enum');
        break;
      case T.Struct:
        this.aggregateDeclaration('struct');
        break;
      case T.Parameter:
      case T.Localparam:
      case T.Specparam: {
        const overridable = this.at(T.Parameter) && this.scope.overridable;
        this.next();
        this.parameters(overridable);
        break;
      }
      case T.Typedef:
        this.typedef();
        break;
      case T.Nettype:
        this.next();
        this.declaration('nettype');
        break;
      case T.Modport:
        this.next();
        this.declaration('modport');
        break;
      case T.Qualifier:
        this.next();
        break;
      case T.Virtual:
        this.next();
        this.accept(T.Interface);
        break;
      case T.Bind:
        this.next();
        do this.skipPath();
        while (this.accept(Byte.Colon) || this.accept(Byte.Comma));
        break;
      case T.Macro:
        this.macro();
        break;
      default:
        return false;
    }
    return true;
  }

  /** Reads the part of a statement that stands before the statements inside it. */
  private statement(): boolean {
    switch (this.token) {
      case T.Begin:
      case T.Fork:
        this.block(undefined);
        return true;
      case T.Case:
        this.open(T.EndCase);
        this.next();
        this.skipParentheses();
        return true;
      case T.Disable:
        this.next();
        if (!this.accept(T.Fork)) this.skipExpression(Byte.Semicolon);
        return true;
      case T.Randsequence:
        this.skipThrough(T.EndSequence);
        return true;
      case T.Prefix:
      case T.Default:
        this.next();
        break;
      case T.Wait:
      case T.Conditional:
      case T.Expect:
      case T.For: {
        const keyword = this.token;
        this.next();
        if (keyword !== T.Wait || !this.accept(T.Fork)) this.skipParentheses(keyword === T.For);
        break;
      }
      case T.Assert:
        this.next();
        if (this.at(Byte.Hash)) this.skipControl();
        else if (this.at(T.Property) || this.at(T.Sequence) || this.at(T.Prefix)) this.next();
        this.skipParentheses(true);
        break;
      case Byte.Hash:
      case Byte.At:
        this.skipControl();
        break;
      default:
        return false;
    }
    this.awaitsStatement = true;
    return true;
  }

  /** Reads what may have a body. A prototype has none. */
  private definition(isPrototype: boolean): boolean {
    switch (this.token) {
      case T.Module:
        // Only SystemVerilog nests modules.
        if (!this.isSystemVerilog) this.scope = this.scope.after(T.EndModule);
        this.unit('module', T.EndModule, isPrototype);
        break;
      case T.Interface:
        this.unit('interface', T.EndInterface, isPrototype);
        break;
      case T.Program:
        this.unit('program', T.EndProgram, isPrototype);
        break;
      case T.Package:
        this.unit('package', T.EndPackage, isPrototype);
        break;
      case T.Checker:
        this.unit('checker', T.EndChecker, isPrototype);
        break;
      case T.Class:
        this.unit('class', T.EndClass, isPrototype);
        break;
      case T.Property:
        this.unit('property', T.EndProperty, isPrototype);
        break;
      case T.Sequence:
        this.unit('sequence', T.EndSequence, isPrototype);
        break;
      case T.Function:
        this.subroutine('function', T.EndFunction, isPrototype);
        break;
      case T.Task:
        this.subroutine('task', T.EndTask, isPrototype);
        break;
      case T.Constraint:
        this.constraint();
        break;
      case T.Covergroup:
        this.covergroup();
        break;
      case T.Clocking:
        this.clocking();
        break;
      case T.Extern:
      case T.Import:
        this.prototype();
        break;
      case T.Export:
        this.next();
        this.skipExpression(Byte.Semicolon);
        if (this.at(T.Function) || this.at(T.Task)) this.skipStatement();
        break;
      case T.Table:
        this.skipThrough(T.EndTable);
        break;
      case T.Config:
        this.next();
        if (this.at(Token.Word)) this.skipThrough(T.EndConfig);
        break;
      default:
        return false;
    }
    return true;
  }

  private skipStatement(): void {
    this.skipToken();
    this.skipExpression(Byte.Semicolon);
  }

  private open(closer: number): Scope {
    if (this.scope.depth < MAX_NESTING) this.scope = new Scope(closer, this.scope);
    else {
      this.tags.refuse(TOO_DEEP);
      this.pos = this.source.length;
    }
    return this.scope;
  }

  private close(): void {
    this.scope = this.scope.after(this.token);
    this.next();
    if (this.accept(Byte.Colon)) this.accept(Token.Word);
  }

  /** Passes the values before the colon of a `case` item. */
  private choice(): boolean {
    const { start } = this;
    if (this.at(T.Macro)) this.skipMacro();
    else if (!this.accept(T.Default)) this.skipExpression(Byte.Colon);
    else this.awaitsStatement = true;
    if (this.accept(Byte.Colon)) this.awaitsStatement = true;
    return this.start !== start;
  }

  /** Reads what begins with a name: a declaration, an instance, a label or a plain statement. */
  private word(): void {
    const borrowed = this.isSystemVerilog ? Token.Word : BORROWED_KEYWORDS.lookup(this.bytes, this.start, this.pos);
    if (borrowed === T.Prefix) this.next();
    else if (borrowed === T.Reserved) this.skipStatement();
    else if (this.userTypeDeclaration(false)) return;
    else if (this.accept(Byte.Colon)) this.labelled();
    else this.skipExpression(Byte.Semicolon);
  }

  private labelled(): void {
    this.awaitsStatement = true;
    if (this.at(T.Assert)) this.tagName('assert', this.scope.tag);
    else if (this.isSystemVerilog && (this.at(T.Begin) || this.at(T.Fork))) {
      this.block(this.tagName('block', this.scope.tag));
    }
  }

  /** A macro stands for whole items, unless it is followed on its line by the rest of a declaration. */
  private macro(): void {
    const hasArguments = this.atMacroWithArguments();
    this.skipMacro();
    if (hasArguments || this.afterNewline()) return;
    if (!this.at(Token.Word) && !this.at(Byte.Hash) && !this.at(Byte.OpenBracket)) return;
    if (!this.userTypeDeclaration(true)) this.skipExpression(Byte.Semicolon);
  }

  private block(label: Tag | undefined): void {
    const scope = this.open(this.at(T.Begin) ? T.End : T.Join);
    scope.tag = label ?? scope.tag;
    this.awaitsStatement = false;
    this.next();
    if (this.accept(Byte.Colon) && this.at(Token.Word)) this.name(scope, 'block');
  }

  /** Makes the current token the name of a scope. */
  private name(scope: Scope, kind: KindName): Tag {
    const tag = this.tags.add(kind, this.start, this.pos, scope.tag);
    scope.tag = tag;
    this.next();
    return tag;
  }

  /** Reads a header made of a keyword, a name, parameters and ports. */
  private unit(kind: KindName, closer: number, isPrototype: boolean): void {
    this.next();
    if (kind === 'interface' && this.accept(T.Class)) {
      kind = 'ifclass';
      closer = T.EndClass;
    }
    this.accept(T.Qualifier);
    const scope = isPrototype ? new Scope(closer, this.scope) : this.open(closer);
    if (!this.at(Token.Word) && !this.at(T.Macro)) return;
    const tag = this.name(scope, isPrototype ? 'prototype' : kind);
    while (this.accept(T.Import)) {
      this.skipExpression(Byte.Semicolon);
      this.accept(Byte.Semicolon);
    }
    scope.overridable = !this.parameterPorts(tag) && closer !== T.EndClass && closer !== T.EndPackage;
    this.ports(tag, kind === 'checker' || kind === 'property' || kind === 'sequence');
    if (this.accept(T.Extends)) this.bases(tag);
  }

  private bases(tag: Tag): void {
    const names: string[] = [];
    do {
      let name = '';
      while (this.at(Token.Word) || this.at(T.Macro)) {
        name += this.text();
        this.next();
        if (this.at(Byte.Hash)) this.skipControl();
        if (!this.accept(T.DoubleColon)) break;
        name += '::';
      }
      if (name !== '') names.push(name);
    } while (this.accept(Byte.Comma));
    if (names.length > 0) tag.inherits = names.join(',');
  }

  private subroutine(kind: KindName, closer: number, isPrototype: boolean): void {
    // Subroutines do not nest, so one that is still open lacks its end.
    this.scope = this.scope.after(T.EndFunction).after(T.EndTask);
    this.next();
    this.declarator(Mode.MacroName);
    const tag = this.tagName(isPrototype ? 'prototype' : kind, this.ownerOfName());
    if (!isPrototype) {
      const scope = this.open(closer);
      scope.tag = tag ?? scope.tag;
    }
    this.ports(tag ?? this.scope.tag, true);
  }

  /** Reads what begins with `extern`, `pure` or `import`. */
  private prototype(): void {
    const isImport = this.at(T.Import);
    this.next();
    if (isImport && !this.accept(Token.String)) {
      this.skipExpression(Byte.Semicolon);
      return;
    }
    while (this.at(T.Extern) || this.at(T.Qualifier) || this.at(T.Virtual)) this.next();
    // The name in C.
    if (isImport && this.accept(Token.Word)) this.accept(Byte.Equals);
    if (!this.at(T.Import) && !this.at(T.Extern)) this.definition(true);
  }

  private constraint(): void {
    this.next();
    this.declarator();
    this.tagName(this.at(Byte.OpenBrace) ? 'constraint' : 'prototype', this.ownerOfName());
    if (this.at(Byte.OpenBrace)) this.skipToken();
  }

  private covergroup(): void {
    this.next();
    if (!this.at(Token.Word)) return;
    const tag = this.take('covergroup', this.scope.tag);
    this.ports(tag, true);
    if (this.accept(T.With) && this.accept(T.Function) && this.at(Token.Word)) {
      this.ports(this.take('prototype', tag), true);
    }
    this.skipThrough(T.EndGroup);
    if (this.accept(Byte.Colon)) this.accept(Token.Word);
  }

  private clocking(): void {
    this.next();
    this.declarator();
    // Without an event, it only picks a block that is declared elsewhere.
    if (!this.at(Byte.At)) return;
    const tag = this.tagName('clocking', this.scope.tag);
    const scope = this.open(T.EndClocking);
    scope.tag = tag ?? scope.tag;
  }
}
