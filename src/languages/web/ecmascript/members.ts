import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { squeeze } from '../../../tags/byte-string.js';
import type { Tag } from '../../../tags/tag.js';
import { ExpressionParser } from './expressions.js';
import { Binding, Frame, type FunctionHead, Site, Value } from './tagger.js';
import { isIdentifier, isModifier, isStatementWord, isWord, T } from './tokens.js';

const enum Holder {
  Object,
  Class,
  Interface,
}

function beginsKey(token: number): boolean {
  return isWord(token) || token === Token.String || token === Token.Number || token === Byte.OpenBracket;
}

/** Reads functions, patterns, and what has members: object literals, classes and interfaces. */
export abstract class MemberParser extends ExpressionParser {
  /** Whether the member whose name was read last has a `*`. */
  private starred = false;

  protected functionValue(binding: Binding | undefined): void {
    const offset = this.start;
    let own: Binding | undefined;
    this.next();
    const isGenerator = this.accept(Byte.Star);
    if (isWord(this.token) && !(this.newline && this.token >= T.Class)) {
      if (!binding && this.bytes[this.pos] === Byte.Dot) binding = this.dottedName();
      else own = this.bind(Site.Declaration);
    }
    this.callable({ binding, own, offset, isGenerator }, false);
  }

  /** Reads a function from its type parameters through its body, if it has one. */
  private callable(head: FunctionHead, isSignature: boolean): void {
    const { frame } = this;
    const body = this.tagger.beginFunction(head, frame);
    this.frame = body;
    if (this.at(Byte.Less)) this.angles();
    if (this.at(Byte.OpenParen)) {
      const { start } = this;
      if (isSignature) this.skipBracketed();
      else this.parameters(head.binding?.owner);
      this.sign(body.tag, start, this.previousEnd);
      this.sign(body.alias, start, this.previousEnd);
    }
    this.annotation();
    if (this.at(Byte.OpenBrace)) this.statements();
    this.frame = frame;
    this.endHere(body.tag);
    this.endHere(body.alias);
    this.tagger.endFunction(body);
  }

  /** `holder` is the class that gets the properties which a constructor's parameters declare. */
  private parameters(holder: Tag | undefined): void {
    const { margin, frame } = this;
    frame.handovers++;
    for (this.next(); !this.closes(Byte.CloseParen, margin) && !this.breaksList(); ) {
      if (this.at(Byte.At)) this.decorator();
      else if (isModifier(this.token) && isWord(this.peekOnLine())) this.parameterProperty(holder);
      else if (this.accept(Byte.Equals)) this.expression(undefined);
      else if (this.at(Byte.Colon)) this.annotation();
      else if (this.at(Byte.OpenParen)) this.skipBracketed();
      else if (this.at(T.This) || !this.pattern(Site.Parameter)) this.next();
    }
    frame.handovers--;
  }

  private parameterProperty(holder: Tag | undefined): void {
    let access: string | undefined;
    for (; isModifier(this.token) && isWord(this.peekOnLine()); this.next()) {
      if (this.at(T.Access)) access = this.text();
    }
    const binding = this.bind(Site.Field, holder);
    binding.access = access;
    this.settle(binding, Value.Plain);
  }

  /** Tags each name in a name or a destructuring pattern. Returns false if none begins here. */
  protected pattern(site: Site): boolean {
    const { token, margin } = this;
    if (isIdentifier(token)) {
      this.settle(this.bind(site), Value.Plain);
      return true;
    }
    if ((token !== Byte.OpenBrace && token !== Byte.OpenBracket) || !this.descend()) return false;
    const isObject = token === Byte.OpenBrace;
    for (this.next(); !this.closes(isObject ? Byte.CloseBrace : Byte.CloseBracket, margin); ) {
      if (isObject && this.at(Byte.OpenBracket)) this.list(Byte.CloseBracket, undefined);
      else if (isObject && isWord(this.token) && this.peek() === Byte.Colon) this.next();
      else if (this.accept(Byte.Equals)) this.expression(undefined);
      else if (this.breaksList()) break;
      else if (!this.pattern(site)) this.next();
    }
    this.ascend();
    return true;
  }

  /** Passes the current token as a name that is bound. */
  protected bind(site: Site, owner = this.frame.scope): Binding {
    const binding = new Binding(site, this.start, this.pos, owner);
    this.next();
    return binding;
  }

  /** Reads what follows the name of a variable or field: a type and a value, if they are there. */
  protected initializer(binding: Binding | undefined): void {
    const { frame } = this;
    this.accept(Byte.Bang);
    this.annotation();
    if (this.accept(Byte.Equals)) {
      frame.initializers++;
      this.expression(binding);
      frame.initializers--;
    } else if (binding) this.settle(binding, Value.Plain);
    this.endHere(binding?.tag);
  }

  protected object(binding: Binding | undefined): void {
    const { margin, frame } = this;
    const scope = binding && this.tagger.beginObject(binding, frame);
    let hasMembers = false;
    if (scope) this.frame = new Frame(scope, frame.hidesVariables);
    for (this.next(); !this.closes(Byte.CloseBrace, margin); ) {
      this.setMargin();
      if (this.at(Byte.Comma)) this.next();
      else if (this.at(T.Spread)) this.expression(undefined);
      else if (this.endsObject()) break;
      else if (this.member(Holder.Object, scope)) hasMembers = true;
    }
    this.frame = frame;
    if (!binding || !scope) return;
    if (binding.site !== Site.Prototype) this.endHere(scope);
    this.tagger.endObject(binding, scope, hasMembers, frame);
  }

  /** Whether a statement shows that the closing brace is missing. */
  private endsObject(): boolean {
    return (!isStatementWord(this.token) || isWord(this.peekOnLine())) && this.breaksList();
  }

  protected classValue(binding: Binding | undefined): void {
    const { frame, start } = this;
    this.next();
    const own = isIdentifier(this.token) && !this.at(T.Implements) ? this.bind(Site.Declaration) : undefined;
    const tags = this.tagger.beginClass(binding, own, start, frame);
    const inherits = this.heritage();
    this.members(Holder.Class, tags[0]);
    for (const tag of tags) {
      tag.inherits = inherits;
      this.endHere(tag);
    }
  }

  /** Reads an interface from behind its name. */
  protected interfaceBody(tag: Tag | undefined): void {
    const inherits = this.heritage();
    if (tag) {
      tag.inherits = inherits;
      this.members(Holder.Interface, tag);
    } else if (this.at(Byte.OpenBrace)) this.skipBracketed();
  }

  /** Reads type parameters and the `extends` and `implements` clauses. Returns the names in those. */
  private heritage(): string | undefined {
    const names: string[] = [];
    if (this.at(Byte.Less)) this.angles();
    while (this.accept(T.Extends) || this.accept(T.Implements) || this.accept(Byte.Comma)) {
      if (this.at(Byte.OpenBrace)) break;
      const { start } = this;
      this.superclass();
      if (this.tags.wantsField('inherits')) names.push(squeeze(this.textSince(start).split('<', 1)[0]));
      if (this.at(Byte.Less)) this.angles();
    }
    return names.join(',') || undefined;
  }

  private members(holder: Holder, scope: Tag): void {
    if (!this.at(Byte.OpenBrace) || !this.descend()) return;
    const { margin, frame } = this;
    this.frame = new Frame(scope, true);
    for (this.next(); !this.closes(Byte.CloseBrace, margin); ) {
      this.setMargin();
      if (this.at(Byte.At)) this.decorator();
      else if (this.at(Byte.OpenBrace)) this.statements();
      else if (this.at(Byte.OpenParen) || this.at(Byte.Less)) this.unnamedSignature();
      else this.member(holder, scope);
    }
    this.frame = frame;
    this.ascend();
  }

  /** Passes a call, construct or index signature. */
  private unnamedSignature(): void {
    if (this.at(Byte.Less)) this.angles();
    if (this.at(Byte.OpenParen) || this.at(Byte.OpenBracket)) this.skipBracketed();
    this.annotation();
  }

  /** Reads one member, or passes a token that begins none. Returns whether there was a member. */
  private member(holder: Holder, scope: Tag | undefined): boolean {
    const binding = this.memberName(holder, scope);
    if (!binding) return false;
    const isOptional = this.accept(Byte.Question);
    if (this.at(Byte.OpenParen) || this.at(Byte.Less)) {
      const isConstruct = holder === Holder.Interface && !isOptional && this.spelledNew(binding);
      if (binding.site === Site.Field) binding.site = Site.Method;
      binding.inLiteral = holder === Holder.Object;
      const head = { binding, own: undefined, offset: binding.start, isGenerator: this.starred };
      if (isConstruct) this.unnamedSignature();
      else this.callable(head, holder === Holder.Interface);
    } else if (holder !== Holder.Object) {
      binding.site = Site.Field;
      this.initializer(binding);
    } else this.property(binding);
    return true;
  }

  private spelledNew({ start, end }: Binding): boolean {
    return end - start === 3 && this.source.text.startsWith('new', start);
  }

  private property(binding: Binding): void {
    binding.inLiteral = true;
    if (this.accept(Byte.Colon)) {
      binding.site = Site.Property;
      this.expression(binding);
    } else if (this.accept(Byte.Equals)) this.expression(undefined);
    else {
      binding.site = Site.Shorthand;
      this.settle(binding, Value.Plain);
    }
  }

  /** Reads a member's modifiers and name. Always advances. */
  private memberName(holder: Holder, scope: Tag | undefined): Binding | undefined {
    let site = Site.Field;
    let access: string | undefined;
    for (; isModifier(this.token) && this.modifiesNext(); this.next()) {
      if (this.at(T.Get)) site = Site.Getter;
      else if (this.at(T.Set)) site = Site.Setter;
      else if (this.at(T.Access)) access = this.text();
      else if (this.at(T.Static) && this.peek() === Byte.OpenBrace) {
        this.next();
        return undefined;
      }
    }
    const starred = this.accept(Byte.Star);
    let binding: Binding | undefined;
    if (this.at(Byte.OpenBracket)) binding = this.computedName(site, holder, scope);
    else if (beginsKey(this.token)) {
      binding = new Binding(site, this.start, this.pos, scope);
      this.next();
    } else if (!starred) this.next();
    if (binding) binding.access = access;
    this.starred = starred;
    return binding;
  }

  /** Whether a word such as `get` is a modifier, and not the name of the member. */
  private modifiesNext(): boolean {
    const mayBreakLine = this.at(T.Static) || this.at(T.Get) || this.at(T.Set);
    const next = mayBreakLine ? this.peek() : this.peekOnLine();
    return beginsKey(next) || next === Byte.Star || (next === Byte.OpenBrace && this.at(T.Static));
  }

  /** Reads `[key]`, or passes an index signature. */
  private computedName(site: Site, holder: Holder, scope: Tag | undefined): Binding | undefined {
    const { start, previousEnd } = this;
    this.next();
    const { token, start: keyStart, pos: keyEnd } = this;
    const after = this.peekOnLine();
    this.seek(previousEnd);
    if (holder !== Holder.Object && isWord(token) && after === Byte.Colon) {
      this.unnamedSignature();
      return undefined;
    }
    this.list(Byte.CloseBracket, undefined);
    if (token === Token.String && after === Byte.CloseBracket) return new Binding(site, keyStart, keyEnd, scope);
    return new Binding(site, start, this.previousEnd, scope);
  }
}
