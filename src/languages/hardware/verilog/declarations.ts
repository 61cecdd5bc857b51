import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { NONE, type Tag } from '../../../tags/tag.js';
import type { KindName } from './kinds.js';
import { VerilogLexer } from './lexer.js';
import { interruptsDeclaration, T } from './tokens.js';

/** How many names of one declaration repeat the members of their type. It keeps the number of tags linear. */
const MAX_NAMES_WITH_MEMBERS = 16;

/** Bits that tell `declarator` what to expect. */
export const enum Mode {
  Plain = 0,
  /** Keep the members of an enum, struct or union. */
  Members = 1,
  /** A macro may stand for the name. */
  MacroName = 2,
}

/** Reads what has the form of a type and names: nets, variables, instances, ports, parameters and types. */
export class DeclarationScanner extends VerilogLexer {
  /** The name that the last `declarator` found, or `NONE`. */
  private nameStart = NONE;
  private nameEnd = NONE;
  /** Where the `a::b::` before the name begins. */
  private pathStart = NONE;
  /** Whether anything stood before the name. */
  private typed = false;
  /** The start and end of each member of the last type read with `Mode.Members`. */
  private readonly members: number[] = [];
  private memberKind: KindName = 'member';
  private readonly wantsParameterField = this.tags.wantsField('parameter');

  /** Reads an optional type, a name and its dimensions. Only what follows a word tells whether it is the name. */
  protected declarator(mode: Mode = Mode.Plain): void {
    let start = NONE;
    let end = NONE;
    let pathStart = NONE;
    let typed = false;
    let hasDataType = false;
    let aggregate = NONE;
    for (let previous = NONE; ; ) {
      const { token } = this;
      if (token === Token.Word || (token === T.Macro && mode & Mode.MacroName)) {
        if (previous !== T.DoubleColon && previous !== Byte.Dot) {
          if (start !== NONE) {
            // A word too many, on a new line, shows that a semicolon is missing.
            if (hasDataType && this.afterNewline()) break;
            typed = hasDataType = true;
          }
          pathStart = this.start;
        }
        start = this.start;
        end = this.pos;
        this.skipToken();
      } else if (token === Byte.OpenBracket || token === T.Macro || token === T.Signing) {
        typed ||= start === NONE && token !== T.Macro;
        this.skipToken();
      } else if (token === T.DoubleColon || token === Byte.Dot) {
        start = NONE;
        this.next();
      } else if (token === Byte.Hash) this.skipControl();
      else if (token === Byte.OpenBrace && aggregate !== NONE) {
        this.aggregateBody(aggregate, mode);
        aggregate = start = NONE;
        typed = hasDataType = true;
      } else if (start !== NONE) break;
      else if (token === T.Enum || token === T.Struct) {
        aggregate = token;
        this.next();
      } else if (token === Byte.OpenParen && (previous === T.Net || previous === T.Type)) this.skipToken();
      else if (this.atTypeKeyword(previous)) {
        typed = true;
        hasDataType ||= token === T.DataType;
        this.next();
      } else break;
      previous = token;
    }
    this.nameStart = start;
    this.nameEnd = end;
    this.pathStart = pathStart;
    this.typed = typed;
  }

  private atTypeKeyword(previous: number): boolean {
    const { token } = this;
    if (token === T.Interface) return previous === T.Virtual;
    return token === T.Type || (token >= T.DataType && token <= T.Virtual);
  }

  private aggregateBody(keyword: number, mode: Mode): void {
    if (!(mode & Mode.Members)) {
      this.skipToken();
      return;
    }
    this.next();
    this.memberKind = keyword === T.Enum ? 'constant' : 'member';
    while (!this.accept(Byte.CloseBrace) && !this.atEnd() && !interruptsDeclaration(this.token)) {
      this.declarator();
      if (this.nameStart !== NONE) this.members.push(this.nameStart, this.nameEnd);
      this.skipExpression(Byte.Comma, Byte.CloseBrace);
      if (keyword === T.Enum && this.at(Byte.Semicolon)) return;
      if (!this.accept(Byte.Comma)) this.accept(Byte.Semicolon);
    }
  }

  protected tagName(kind: KindName, parent: Tag | undefined): Tag | undefined {
    return this.nameStart === NONE ? undefined : this.tags.add(kind, this.nameStart, this.nameEnd, parent);
  }

  /** The class `a` of a name written `a::b`, or else the current scope. */
  protected ownerOfName(): Tag | undefined {
    const { pathStart, nameStart, scope } = this;
    if (pathStart === NONE || pathStart >= nameStart) return scope.tag;
    const path = this.source.text.slice(pathStart, nameStart).split(/[\s:.\\]+/);
    const name = path.filter(Boolean).join('.');
    if (!this.isSystemVerilog || name === '') return scope.tag;
    return this.tags.unrecorded('class', name, pathStart, scope.tag);
  }

  /** Goes to the next name of a list, if there is one. */
  private nextDeclarator(): boolean {
    // A word here begins the next declaration: the semicolon is missing.
    if (this.at(Token.Word)) return false;
    this.skipExpression(Byte.Comma);
    if (!this.accept(Byte.Comma)) return false;
    this.declarator();
    return true;
  }

  /** A declaration whose first keyword tells its kind. */
  protected declaration(kind: KindName): void {
    this.declarator();
    do this.tagName(kind, this.scope.tag);
    while (this.nextDeclarator());
  }

  private markOverridable(tag: Tag | undefined, overridable: boolean): void {
    if (overridable && this.wantsParameterField) tag?.setField('parameter');
  }

  /**
   * Tags variables or instances if what follows has a type before its name; otherwise it only passes a name.
   * A macro just before counts as a type, but not for a name with a value: there it is as likely to be a delay.
   */
  protected userTypeDeclaration(afterMacro: boolean): boolean {
    this.declarator();
    const ended = this.at(Byte.Semicolon) || this.at(Byte.Comma) || this.at(Byte.OpenParen);
    if (!this.typed && !(afterMacro && ended)) return false;
    do this.tagName(this.at(Byte.OpenParen) ? 'instance' : 'register', this.scope.tag);
    while (this.nextDeclarator());
    return true;
  }

  /** Variables of an enum, struct or union that has no name. */
  protected aggregateDeclaration(kind: KindName): void {
    this.members.length = 0;
    this.declarator(Mode.Members);
    let count = 0;
    do {
      const tag = this.tagName(kind, this.scope.tag);
      if (tag && count++ < MAX_NAMES_WITH_MEMBERS) this.tagMembers(tag);
    } while (this.nextDeclarator());
  }

  private tagMembers(parent: Tag): void {
    const { members } = this;
    for (let i = 0; i < members.length; i += 2) this.tags.add(this.memberKind, members[i], members[i + 1], parent);
  }

  protected typedef(): void {
    this.next();
    this.accept(T.Interface);
    this.accept(T.Class);
    this.members.length = 0;
    this.declarator(Mode.Members | Mode.MacroName);
    const tag = this.tagName(this.typed ? 'typedef' : 'prototype', this.scope.tag);
    if (tag) this.tagMembers(tag);
  }

  /** Reads `#(...)`, if it is there. */
  protected parameterPorts(parent: Tag | undefined): boolean {
    if (!this.accept(Byte.Hash) || !this.accept(Byte.OpenParen)) return false;
    let overridable = true;
    do {
      while (this.at(T.Macro)) this.skipMacro();
      if (this.accept(T.Localparam)) overridable = false;
      else if (this.accept(T.Parameter)) overridable = true;
      this.declarator();
      this.markOverridable(this.tagName('constant', parent), overridable);
      this.skipParameterValue();
    } while (this.accept(Byte.Comma) || this.at(T.Parameter) || this.at(T.Localparam));
    this.accept(Byte.CloseParen);
    return true;
  }

  /** The value may be a type, whose keywords would end an expression. */
  private skipParameterValue(): void {
    if (this.accept(Byte.Equals)) this.declarator();
    this.skipExpression(Byte.Comma, Byte.CloseParen);
  }

  /** The names after `parameter`, `localparam` or `specparam`. */
  protected parameters(overridable: boolean): void {
    do {
      this.declarator();
      this.markOverridable(this.tagName('constant', this.scope.tag), overridable);
      this.skipParameterValue();
    } while (this.accept(Byte.Comma));
  }

  /** Reads a list of ports, if it is there. Unless `declares`, bare names wait for declarations in the body. */
  protected ports(parent: Tag | undefined, declares: boolean): void {
    if (!this.accept(Byte.OpenParen)) return;
    do {
      if (this.accept(T.Interface) || this.accept(T.Property) || this.accept(T.Sequence)) declares = true;
      this.declarator();
      declares ||= this.typed;
      if (declares) this.tagName('port', parent);
      this.skipExpression(Byte.Comma, Byte.CloseParen);
    } while (this.accept(Byte.Comma) || this.at(T.Direction));
    this.accept(Byte.CloseParen);
  }
}
