import { Byte, byteSet, WORD } from '../../../scan/bytes.js';
import { Keywords, spells } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { skipBlanks, skipSpace, skipWhile, skipWord } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import { NONE, type Tag } from '../../../tags/tag.js';
import { DelegatorLexer } from './delegators.js';
import type { KindName, RSpecKindName } from './kinds.js';
import { beginsConstant, Expect, T } from './lexer.js';

/** Methods whose calls define or refer to something. */
const enum Call {
  Other,
  Reader,
  Writer,
  Accessor,
  AliasMethod,
  DefineMethod,
  DefineSingletonMethod,
  Require,
  RequireRelative,
  Load,
  Delegator,
  Delegators,
  Delegate,
  Mixin,
  Group,
}

const CALLS = new Keywords(
  {
    'attr attr_reader': Call.Reader,
    attr_writer: Call.Writer,
    attr_accessor: Call.Accessor,
    alias_method: Call.AliasMethod,
    define_method: Call.DefineMethod,
    define_singleton_method: Call.DefineSingletonMethod,
    require: Call.Require,
    require_relative: Call.RequireRelative,
    load: Call.Load,
    'def_delegator def_instance_delegator def_single_delegator': Call.Delegator,
    'def_delegators def_instance_delegators def_single_delegators': Call.Delegators,
    'delegate instance_delegate single_delegate': Call.Delegate,
    'extend include prepend': Call.Mixin,
    'context describe': Call.Group,
  },
  Call.Other,
);

const IN_TARGET = byteSet('*@$.:', WORD);

/** One loop over all tokens, since in Ruby a definition is an expression and can stand anywhere. */
export class Parser extends DelegatorLexer {
  private startsStatement = true;
  /** Within the condition of a loop, whose `do` opens nothing, the number of brackets around the loop. */
  private loopAt = NONE;
  /** The end of the targets of the last multiple assignment. */
  private targetsEnd = NONE;
  /** An RSpec group that waits for its `do`. */
  private group: Tag | undefined = undefined;
  private readonly rspec = this.tags.subparser<RSpecKindName>('RSpec');
  private readonly wantsSignatures = this.tags.wantsField('signature');

  file(): void {
    for (this.seek(this.beginLine(0)); !this.atEnd(); ) {
      const { token, startsStatement } = this;
      this.startsStatement = false;
      if (startsStatement && (token === Token.Word || token === T.Constant)) this.noteTargets();
      if (token === Token.Word) this.call(startsStatement);
      else if (token === T.Constant) this.constant(startsStatement);
      else if (token === T.Def) this.method();
      else if (token === T.Class || token === T.Module) this.namespace();
      else if (token === T.Alias) this.alias();
      else {
        this.structure(token);
        this.next();
      }
    }
    this.closeAll();
  }

  /** Follows the tokens that open and close things. */
  protected structure(token: number): void {
    switch (token) {
      case Byte.OpenParen:
      case Byte.OpenBracket:
      case Byte.OpenBrace:
        this.brackets++;
        this.startsStatement = token === Byte.OpenBrace;
        return;
      case Byte.CloseParen:
      case Byte.CloseBracket:
      case Byte.CloseBrace:
        this.closeEndless();
        if (this.brackets > 0) this.brackets--;
        return;
      case Byte.Newline:
      case Byte.Semicolon:
        this.closeEndless();
        if (this.loopAt >= this.brackets) this.loopAt = NONE;
        this.group = undefined;
        break;
      case T.While:
      case T.For:
        this.loopAt = this.brackets;
        this.openPlain();
        return;
      case T.If:
        this.openPlain();
        return;
      case T.Begin:
        this.openPlain();
        break;
      case T.Do:
        if (this.group) this.rspec?.record(this.group);
        this.group = undefined;
        if (this.loopAt === this.brackets) this.loopAt = NONE;
        else this.openPlain();
        break;
      case T.End:
        this.closeAtEnd();
        return;
      case T.Undef:
        this.expected = Expect.Message;
        return;
      case Byte.Bar: // It may end the parameters of a block.
      case T.Clause:
        break;
      default:
        return;
    }
    this.startsStatement = true;
  }

  /** Looks for `A, B =` at the current token. */
  private noteTargets(): void {
    const { bytes } = this;
    if (bytes[this.pos] !== Byte.Comma) return;
    let pos = this.pos;
    while (bytes[pos] === Byte.Comma) pos = skipBlanks(bytes, skipWhile(bytes, skipSpace(bytes, pos + 1), IN_TARGET));
    if (this.isAssignment(pos)) this.targetsEnd = pos;
  }

  /** Passes `A::B::C`, and returns where its last name begins. */
  private path(): number {
    let last = this.start;
    for (this.next(); this.accept(T.DoubleColon) && this.at(T.Constant); this.next()) last = this.start;
    return last;
  }

  /** The path from `start` to `end`, as fields spell it. */
  private dotted(start: number, end: number): ByteString {
    return this.source.text.slice(start, end).replace(/\s*::\s*/g, '.');
  }

  /** Tags the last name of a path. The names before it stand as a module in the current scope. */
  private defineLast(kind: KindName, start: number, last: number): Tag {
    let { scope } = this.block;
    if (last > start) scope = this.tags.unrecorded('module', this.dotted(start, last).slice(0, -1), start, scope);
    return this.tags.add(kind, last, skipWord(this.bytes, last), scope);
  }

  /** As in ctags, a definition whose kind is switched off is no scope. */
  private scopeOf(tag: Tag): Tag | undefined {
    return tag.kind.enabled ? tag : tag.parent;
  }

  protected constant(startsStatement: boolean): void {
    const { start, bytes } = this;
    if (startsStatement && spells(bytes, start, 'RSpec.')) {
      this.next();
      this.next();
      if (this.at(T.Message) && CALLS.lookup(bytes, this.start, this.pos) === Call.Group) this.call(true);
      return;
    }
    const last = this.path();
    const isTarget = start < this.targetsEnd && this.at(Byte.Comma);
    if (isTarget || this.at(Byte.Equals) || spells(bytes, this.start, '||=')) this.defineLast('constant', start, last);
  }

  private namespace(): void {
    const kind = this.at(T.Class) ? 'class' : 'module';
    this.closeOutdented();
    const { margin } = this;
    const { scope, owner } = this.block;
    this.next();
    this.accept(T.DoubleColon);
    const { start } = this;
    if (!this.at(T.Constant) && !this.at(Token.Word)) {
      this.open(undefined, scope, owner, spells(this.bytes, start, '<<'), margin);
      return;
    }
    const last = this.path();
    const tag = this.defineLast(kind, start, last);
    // As in ctags, the scope of the members has only the last name of the path.
    const inner = last > start ? this.tags.unrecorded(kind, tag.name, last, scope) : tag;
    this.open(tag, this.scopeOf(inner), tag, false, margin);
    if (this.accept(Byte.Less)) tag.inherits = this.constantReference();
  }

  /** Passes a path that may begin with `::`, and returns it as fields spell it. */
  private constantReference(): ByteString | undefined {
    const { start } = this;
    this.accept(T.DoubleColon);
    if (!this.at(T.Constant) && !this.at(Token.Word)) return undefined;
    return this.dotted(start, skipWord(this.bytes, this.path()));
  }

  private method(): void {
    const { bytes } = this;
    this.closeOutdented();
    const { scope, owner, isSingleton } = this.block;
    let start = skipBlanks(bytes, bytes[this.pos] === Byte.Newline ? this.beginLine(this.pos + 1) : this.pos);
    const receiverEnd = this.receiverEnd(start);
    if (receiverEnd !== NONE) start = skipBlanks(bytes, receiverEnd);
    const end = this.methodNameEnd(start);
    const kind = isSingleton || receiverEnd !== NONE ? 'singletonMethod' : 'method';
    const tag = this.tags.add(kind, start, end, scope);
    this.pos = end;
    this.open(tag, this.scopeOf(tag), kind === 'method' ? undefined : owner, false);
    this.expected = Expect.Operator;
    this.next();
    tag.signature = this.at(Byte.OpenParen) ? this.parenthesizedParameters() : `(${this.bareParameters()})`;
    if (this.at(Byte.Equals)) this.block.endlessAt = this.brackets;
    this.startsStatement = true;
  }

  /** The offset behind `self.`, `Name::`, `@object.` or `(expression).` at `start`, or `NONE`. */
  private receiverEnd(start: number): number {
    const { bytes } = this;
    let end = skipWord(bytes, start);
    if (bytes[start] === Byte.At || bytes[start] === Byte.Dollar) end = this.variableEnd(start);
    else if (bytes[start] === Byte.OpenParen) end = skipWhile(bytes, start + 1, IN_TARGET) + 1;
    if (end > this.source.length) return NONE;
    if (spells(bytes, end, '::')) return end + 2;
    return bytes[end] === Byte.Dot && bytes[end + 1] !== Byte.Dot ? end + 1 : NONE;
  }

  /** Whether the parameters, which were left open, have run into the next definition. */
  private atDefinitionOrEnd(): boolean {
    return this.atEnd() || this.at(T.Def) || this.at(T.Class) || this.at(T.Module);
  }

  /** Passes the current token, and returns it as a part of a signature. */
  private signaturePart(isFirst: boolean): ByteString {
    let part = '';
    if (this.wantsSignatures && !this.at(Byte.Newline)) {
      const isSpaced = !isFirst && !this.at(Byte.Comma) && this.bytes[this.start - 1] <= Byte.Space;
      part = isSpaced ? ` ${this.text()}` : this.text();
    }
    this.next();
    return part;
  }

  private parenthesizedParameters(): ByteString {
    let signature = this.signaturePart(true);
    for (let depth = 1; depth > 0 && !this.atDefinitionOrEnd(); ) {
      if (this.at(Byte.OpenParen)) depth++;
      else if (this.at(Byte.CloseParen) && --depth === 0) this.expected = Expect.Value;
      signature += this.signaturePart(false);
    }
    return signature;
  }

  private bareParameters(): ByteString {
    let signature = '';
    if (this.at(Byte.Equals) || this.at(T.End)) return signature;
    while (!this.at(Byte.Newline) && !this.at(Byte.Semicolon) && !this.atDefinitionOrEnd()) {
      // A keyword parameter needs no default, so the line may end behind it.
      if (this.at(T.Label)) this.expected = Expect.OptionalValue;
      signature += this.signaturePart(signature === '');
    }
    return signature;
  }

  private alias(): void {
    const { bytes } = this;
    const start = skipBlanks(bytes, this.pos);
    const end = this.aliasOperandEnd(start);
    const name = this.literalName(start, end);
    if (name) this.tags.addNamed('alias', name, start, bytes[start] === Byte.Dollar ? undefined : this.block.scope);
    this.aliasOperandEnd(skipBlanks(bytes, end));
    this.next();
  }

  /** Reads a symbol, a global variable, or the name of a method, which may be a keyword or an operator. */
  private aliasOperandEnd(start: number): number {
    const byte = this.bytes[start];
    if (byte === Byte.Colon || byte === Byte.Dollar) this.seek(start);
    else this.pos = this.methodNameEnd(start);
    this.expected = Expect.Operator;
    return this.pos;
  }

  /** Passes the current token if it is a symbol or a string, and returns its name if it is a whole argument. */
  private literalArgument(): ByteString | undefined {
    if (!this.at(T.Symbol) && !this.at(Token.String)) return undefined;
    const name = this.literalName(this.start, this.pos);
    this.next();
    return this.at(Byte.Plus) || this.at(Byte.Dot) || this.at(Byte.Percent) ? undefined : name;
  }

  protected call(startsStatement: boolean): void {
    const { start, pos } = this;
    const call: Call = CALLS.lookup(this.bytes, start, pos);
    this.next();
    if (call === Call.Other || (call >= Call.Mixin && !startsStatement)) return;
    if (this.accept(Byte.OpenParen)) this.brackets++;
    const method = this.source.text.slice(start, pos);
    if (call <= Call.Accessor) this.accessors(call);
    else if (call === Call.Mixin) this.mixins(method);
    else if (call === Call.Group) this.exampleGroup(method === 'context' ? method : 'describe', start);
    else if (call === Call.Delegator) this.delegator(method);
    else if (call === Call.Delegators) this.delegators(method);
    else if (call === Call.Delegate) this.delegate(method);
    else this.namedByArgument(call);
  }

  private namedByArgument(call: Call): void {
    const { start } = this;
    const { scope, isSingleton } = this.block;
    const isString = this.at(Token.String);
    const name = this.literalArgument();
    if (name === undefined) return;
    if (call === Call.AliasMethod) this.tags.addNamed('alias', name, start, scope);
    else if (call < Call.Require) {
      const kind = isSingleton || call === Call.DefineSingletonMethod ? 'singletonMethod' : 'method';
      this.tags.addNamed(kind, name, start, scope);
    } else if (isString) {
      const role = call === Call.Require ? 'required' : call === Call.Load ? 'loaded' : 'requiredRel';
      this.tags.addNamed('library', name, start).addRole(role);
    }
  }

  private accessors(call: Call): void {
    do {
      const { start } = this;
      const name = this.literalArgument();
      if (!name) return;
      if (call !== Call.Writer) this.tags.addNamed('accessor', name, start, this.block.scope);
      if (call !== Call.Reader) this.tags.addNamed('accessor', `${name}=`, start, this.block.scope);
    } while (this.accept(Byte.Comma));
  }

  private mixins(how: ByteString): void {
    const { owner } = this.block;
    do {
      const isVariable = this.at(Token.Word) && this.text() !== 'self';
      const module = owner && !isVariable ? this.constantReference() : undefined;
      if (!owner || module === undefined) return;
      if (module === 'SingleForwardable') this.singleForwarder = owner;
      const earlier = owner.fields?.get('mixin');
      owner.setField('mixin', `${earlier === undefined ? '' : `${earlier},`}${how}:${module}`);
    } while (this.accept(Byte.Comma));
  }

  private exampleGroup(kind: RSpecKindName, offset: number): void {
    const { start } = this;
    if (this.at(T.Constant)) this.path();
    else if (!this.accept(T.Symbol) && !this.accept(Token.String)) return;
    const isQuoted = !beginsConstant(this.bytes, start) && this.bytes[start] !== Byte.Colon;
    const subject = this.textSince(start);
    this.group = this.rspec?.unrecorded(kind, isQuoted ? subject.slice(1, -1) : subject, offset);
  }
}
