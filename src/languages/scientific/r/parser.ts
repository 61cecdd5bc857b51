import { Byte, OPENER } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import { Extra, type Tag } from '../../../tags/tag.js';
import type { KindName, R6KindName, S4KindName } from './kinds.js';
import { isName, RLexer, T } from './lexer.js';
import { r6Class } from './r6.js';
import { s4Definition } from './s4.js';

/** The variables of one function, or of the file. */
interface Environment {
  readonly owner: Tag | undefined;
  readonly outer: Environment | undefined;
  readonly names: Set<ByteString>;
}

interface Constructor {
  readonly name: string;
  readonly kind: KindName;
  readonly anonymousPrefix: string;
}

const FUNCTION: Constructor = { name: 'function', kind: 'function', anonymousPrefix: 'anonFunc' };
/** In the order of their tokens. */
const CONTAINERS: readonly Constructor[] = [
  { name: 'c', kind: 'vector', anonymousPrefix: 'anonVec' },
  { name: 'list', kind: 'list', anonymousPrefix: 'anonList' },
  { name: 'data.frame', kind: 'dataframe', anonymousPrefix: 'anonDataFrame' },
];

/** Makes the tag for a named element, at the first token of its value. */
type ElementTagger = (name: ByteString) => Tag;

export class Parser extends RLexer {
  private readonly s4 = this.tags.subparser<S4KindName>('S4Class');
  private readonly r6 = this.tags.subparser<R6KindName>('R6Class');
  private readonly wantsOperator = this.tags.wantsField('assignmentop');
  readonly wantsSignature = this.tags.wantsField('signature');
  private readonly globals: Environment = { owner: undefined, outer: undefined, names: new Set() };
  private environment = this.globals;
  /** The innermost function, container or class. */
  private scope: Tag | undefined = undefined;
  /** Anonymous containers, outermost first, that get a tag only once something in them does. */
  private readonly emptyContainers: Tag[] = [];
  /** Tags that end with the expression in which they were made. */
  private readonly unfinished: Tag[] = [];
  /** The latest local function whose name was already taken. */
  private repeatedFunction: Tag | undefined = undefined;
  /** True inside such a function, where nothing is tagged. */
  private isRepeated = false;

  file(): void {
    for (this.next(); !this.atEnd(); ) this.step(false);
  }

  /** Passes an expression, or else one token. */
  private step(inParens: boolean): void {
    const { start } = this;
    this.expression(inParens);
    if (this.start === start) this.next();
  }

  /**
   * Operators have no precedence here, since an assignment's value is all the rest of its expression.
   * `named` is the tag to which the first operand is assigned.
   */
  expression(inParens: boolean, named?: Tag): void {
    if (!this.descend()) return;
    const { unfinished } = this;
    const outerCount = unfinished.length;
    if (named) unfinished.push(named);
    for (; ; named = undefined) {
      if (!this.operand(inParens, named)) break;
      while (this.at(T.RightArrow)) this.rightAssignment(inParens);
      if (!inParens && this.afterNewline()) break;
      if (!this.accept(Token.Operator) && !this.accept(T.LeftArrow) && !this.accept(Byte.Equals)) break;
    }
    while (unfinished.length > outerCount) (unfinished.pop() as Tag).end = this.previousEnd - 1;
    this.ascend();
  }

  /** Passes `if`, `for` or `while` with its parentheses. */
  private controlHead(): void {
    const { token } = this;
    this.next();
    if (!this.at(Byte.OpenParen)) return;
    const margin = this.open();
    if (token === T.For && isName(this.token)) {
      this.variable(this.text(), this.start, false);
      this.next();
    }
    while (this.isInside(Byte.CloseParen, margin)) this.step(true);
  }

  /** Passes an operand, and any assignments to plain names before it. Returns false if there is none. */
  private operand(inParens: boolean, named: Tag | undefined): boolean {
    for (;;) {
      const { token, start, pos } = this;
      if (token === T.Function) {
        this.function(inParens, named);
        return true;
      }
      if (token >= T.Vector && this.isCalled() && this.wellKnownCall(named)) break;
      if (isName(token)) {
        this.next();
        if ((!this.at(T.LeftArrow) && !this.at(Byte.Equals)) || (!inParens && this.afterNewline())) break;
        const isOuter = this.pos - this.start === '<<-'.length;
        const operator = this.wantsOperator ? this.text() : '';
        this.next();
        named = this.assignment(this.source.text.slice(start, pos), operator, isOuter);
      } else if (token === Byte.OpenParen || token === Byte.OpenBrace) {
        const margin = this.open();
        const closer = token === Byte.OpenParen ? Byte.CloseParen : Byte.CloseBrace;
        while (this.isInside(closer, margin)) this.step(token === Byte.OpenParen);
        break;
      } else if (this.accept(Token.Number)) break;
      else {
        named = undefined;
        if (token === T.If) {
          this.controlHead();
          this.expression(inParens);
          if (!this.accept(T.Else)) return true;
        } else if (token === T.For || token === T.While) this.controlHead();
        else if (!this.accept(Token.Operator) && !this.accept(T.Repeat)) return false;
      }
    }
    this.suffixes(inParens);
    return true;
  }

  private suffixes(inParens: boolean): void {
    while (inParens || !this.afterNewline()) {
      const { token } = this;
      if (token === Byte.OpenParen) this.plainArguments(Byte.CloseParen);
      else if (token === Byte.OpenBracket) this.plainArguments(Byte.CloseBracket);
      else if (token === Byte.Dollar || token === Byte.At || token === T.Namespace) {
        this.next();
        const isS4 = token === T.Namespace && this.token >= T.SetClass && this.isCalled();
        if (!(isS4 && this.wellKnownCall(undefined)) && isName(this.token)) this.next();
      } else return;
    }
  }

  private plainArguments(closer: number): void {
    const margin = this.open();
    while (this.isInside(closer, margin)) {
      if (this.accept(Byte.Comma)) continue;
      if (this.atArgumentName()) {
        this.next();
        this.next();
      } else if (this.at(Byte.OpenBracket) && this.descend()) {
        // The inner bracket of `[[`.
        this.plainArguments(Byte.CloseBracket);
        this.ascend();
      } else this.step(true);
    }
  }

  /** Passes the arguments that open at the current token, calling `visit` at the value of each. */
  arguments(visit: (name: ByteString | undefined) => void): void {
    const margin = this.open();
    while (this.isInside(Byte.CloseParen, margin)) {
      if (this.accept(Byte.Comma)) continue;
      const { start } = this;
      const name = this.atArgumentName() ? this.text() : undefined;
      if (name !== undefined) {
        this.next();
        this.next();
      }
      visit(name);
      if (this.start === start) this.next();
    }
  }

  /** Like `arguments`, but one without a name takes the first of the `parameters` that is still free. */
  matchedArguments(parameters: readonly string[], visit: (parameter: ByteString | undefined) => void): void {
    let free = parameters;
    this.arguments((name) => {
      const parameter = name ?? free[0];
      free = free.filter((other) => other !== parameter);
      visit(parameter);
      if (!this.at(Byte.Comma) && !this.afterNewline()) this.expression(true);
    });
  }

  /** Passes the rest of an argument without tagging anything in it. */
  skipArgument(): void {
    while (!this.atEnd() && !this.at(Byte.Comma) && !this.at(Byte.CloseParen) && !this.at(Byte.CloseBrace)) {
      if (this.byLayout && this.bytes[this.start - 1] === Byte.Newline) return;
      if (OPENER[this.token] === 1) this.skipBracketed();
      else this.next();
    }
  }

  /** Passes the rest of an argument, with `scope` as the scope of what it defines. */
  argumentIn(scope: Tag | undefined): void {
    const outer = this.scope;
    this.scope = scope ?? outer;
    this.expression(true);
    this.scope = outer;
  }

  /** What makes the value at the current token, if that is well known. */
  private constructorAhead(): Constructor | undefined {
    const { token } = this;
    if (token === T.Function) return FUNCTION;
    return token >= T.Vector && token <= T.DataFrame && this.isCalled() ? CONTAINERS[token - T.Vector] : undefined;
  }

  /** Tags a variable whose value begins at the current token. The tag is returned even if it is not recorded. */
  private assignment(name: ByteString, operator: string, isOuter: boolean): Tag {
    const { start } = this;
    const isClass = this.atR6Class();
    const sink: TagSink = isClass && this.r6 ? this.r6 : this.tags;
    const kind = isClass ? 'class' : (this.constructorAhead()?.kind ?? this.variableKind(isOuter));
    const tag = sink.unrecorded(kind, name, start, isOuter ? undefined : this.environment.owner);
    if (this.declare(name, isOuter)) this.record(tag);
    else if (this.at(T.Function) && !isOuter) this.repeatedFunction = tag;
    if (operator) tag.setField('assignmentop', operator);
    this.unfinished.push(tag);
    return tag;
  }

  /** Whether `R6Class(` is next. Passes a package name before it. */
  private atR6Class(): boolean {
    if (!this.r6) return false;
    if (this.source.text.startsWith('R6::R6Class', this.start)) this.seek(this.start + 'R6::'.length);
    return this.at(T.R6Class) && this.isCalled();
  }

  private rightAssignment(inParens: boolean): void {
    const operator = this.text();
    this.next();
    if (!isName(this.token)) return;
    const { start, pos } = this;
    this.next();
    this.suffixes(inParens);
    if (this.previousEnd !== pos) return;
    this.variable(this.source.text.slice(start, pos), start, operator === '->>')?.setField('assignmentop', operator);
  }

  private variable(name: ByteString, offset: number, isOuter: boolean): Tag | undefined {
    if (!this.declare(name, isOuter)) return undefined;
    const parent = isOuter ? undefined : this.environment.owner;
    return this.record(this.tags.unrecorded(this.variableKind(isOuter), name, offset, parent));
  }

  private variableKind(isOuter: boolean): KindName {
    return isOuter || this.environment === this.globals ? 'globalVar' : 'functionVar';
  }

  /** Notes an assignment, and returns whether it gets a tag. Only the top level has one for each. */
  private declare(name: ByteString, isOuter: boolean): boolean {
    let environment: Environment | undefined = this.environment;
    if (isOuter) {
      for (; environment; environment = environment.outer) if (environment.names.has(name)) return false;
      environment = this.globals;
    } else if (this.scope && environment.names.has(name)) return false;
    if (!isOuter || !this.isRepeated) environment.names.add(name);
    return true;
  }

  record(tag: Tag): Tag {
    if (this.isRepeated) return tag;
    const { emptyContainers } = this;
    if (emptyContainers.length > 0 && tag.parent === this.scope) {
      for (const container of emptyContainers) this.tags.record(container);
      emptyContainers.length = 0;
    }
    return this.tags.record(tag);
  }

  private anonymous({ kind, anonymousPrefix }: Constructor): Tag {
    const tag = this.tags.unrecorded(kind, this.tags.anonymousName(kind, anonymousPrefix), this.start, this.scope);
    tag.extras |= Extra.Anonymous;
    return tag;
  }

  private function(inParens: boolean, named: Tag | undefined): void {
    const tag = named ?? this.record(this.anonymous(FUNCTION));
    const { environment, scope, isRepeated } = this;
    this.environment = { owner: tag, outer: environment, names: new Set() };
    this.scope = tag;
    this.isRepeated ||= tag === this.repeatedFunction;
    this.next();
    if (this.at(Byte.OpenParen)) this.parameters(tag);
    // A broken parameter list ends before the next declaration, which is no body.
    if (this.bytes[this.previousEnd - 1] === Byte.CloseParen) this.expression(inParens);
    tag.end = this.previousEnd - 1;
    this.environment = environment;
    this.scope = scope;
    this.isRepeated = isRepeated;
  }

  private parameters(owner: Tag): void {
    const { start } = this;
    const margin = this.open();
    while (this.isInside(Byte.CloseParen, margin)) {
      const name = isName(this.token) ? this.text() : '...';
      if (name !== '...') {
        this.environment.names.add(name);
        this.record(this.tags.unrecorded('parameter', name, this.start, owner));
      }
      if (!this.accept(Byte.Comma)) {
        this.next();
        this.skipArgument();
      }
    }
    if (this.wantsSignature) owner.signature = this.signature(start, this.previousEnd);
  }

  /** Passes the call at the current token and returns true, unless it is to be taken as any other. */
  private wellKnownCall(named: Tag | undefined): boolean {
    const { token } = this;
    if (token <= T.DataFrame) this.container(CONTAINERS[token - T.Vector], named);
    else if (token <= T.Source) this.load(token === T.Library ? 'library' : 'source');
    else if (token !== T.R6Class && this.s4) s4Definition(this, this.s4);
    else if (this.r6 && named?.language === this.r6.language && named.kind.name === 'class') {
      r6Class(this, this.r6, named);
    } else return false;
    return true;
  }

  private container(maker: Constructor, named: Tag | undefined): void {
    const tag = named ?? this.anonymous(maker);
    if (!named) this.emptyContainers.push(tag);
    this.elements(tag, (name) => this.tags.unrecorded('nameattr', name, this.start, tag));
    if (this.emptyContainers.at(-1) === tag) this.emptyContainers.pop();
    tag.end = this.previousEnd - 1;
  }

  /** Passes the call at the current token, whose named arguments are members of `owner`. */
  elements(owner: Tag, tagElement: ElementTagger): void {
    const { scope } = this;
    this.scope = owner;
    this.next();
    this.arguments((name) => {
      const tag = name === undefined ? undefined : this.record(tagElement(name));
      if (tag) {
        const maker = this.constructorAhead();
        if (this.wantsOperator) tag.setField('assignmentop', '=');
        if (maker) tag.setField('constructor', maker.name);
      }
      this.expression(true, tag);
    });
    this.scope = scope;
  }

  private load(kind: 'library' | 'source'): void {
    const role = this.text();
    let isFirst = true;
    this.next();
    this.arguments((name) => {
      const isSubject = name === undefined ? isFirst : name === 'package' || name === 'file';
      if (isSubject && isName(this.token) && this.atLoneArgument()) {
        this.record(this.tags.unrecorded(kind, this.text(), this.start).addRole(role));
      }
      isFirst &&= !isSubject;
      this.expression(true);
    });
  }
}
