import { BraceLexer } from '../../scan/brace-lexer.js';
import { Byte } from '../../scan/bytes.js';
import { declarationScanner } from '../../scan/declarations.js';
import { Keywords } from '../../scan/keywords.js';
import { Landmarks } from '../../scan/landmarks.js';
import { Token } from '../../scan/lexer.js';
import { matchAt, skipQuoted } from '../../scan/skip.js';
import { lineComment, quoted, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  function: { letter: 'f', description: 'functions' },
  struct: { letter: 's', description: 'structures and opaque types' },
  union: { letter: 'u', description: 'unions' },
  enum: { letter: 'g', description: 'enumerations' },
  enumerator: { letter: 'e', description: 'values of enumerations' },
  errorSet: { letter: 'E', description: 'error sets' },
  error: { letter: 'r', description: 'errors' },
  field: { letter: 'm', description: 'fields' },
  constant: { letter: 'C', description: 'constants' },
  variable: { letter: 'v', description: 'variables' },
  test: { letter: 't', description: 'tests' },
  import: { letter: 'i', description: 'constants that only bring in a name', off: true },
} satisfies Kinds;

type KindName = keyof typeof KINDS;
type Scope = Tag | undefined;

const enum T {
  Container = 260,
  Error,
  Return,
  Control,
  Layout,
  // From here on, words that begin a declaration.
  Extern,
  Comptime,
  Pub,
  Const,
  Var,
  Fn,
  Test,
}

const SYNTAX = new Syntax({
  comments: [lineComment('//')],
  strings: [quoted('"'), quoted("'"), lineComment('\\\\')],
  operators: { '== => != <= >=': Token.Operator },
  keywords: new Keywords(
    {
      'struct union enum opaque': T.Container,
      error: T.Error,
      return: T.Return,
      switch: T.Control,
      packed: T.Layout,
      'extern export inline noinline threadlocal': T.Extern,
      comptime: T.Comptime,
      pub: T.Pub,
      const: T.Const,
      var: T.Var,
      fn: T.Fn,
      test: T.Test,
    },
    Token.Word,
  ),
});

const CONTAINER_KINDS: Readonly<Record<string, KindName>> = { union: 'union', enum: 'enum', error: 'errorSet' };
const RETURNED_TYPE = /\breturn\s{1,64}(?:extern |packed )?(?:struct|union|enum|opaque|error)\b\s?[({]/g;
/** `@import("a.zig")`, `std.mem` and the like. The group is the last name. */
const PATH = /(?:@import\("[^"\n]*"\)|\w+)(?:\.(\w+))*(?=\s*;)/y;

class Scanner extends BraceLexer<KindName> {
  private readonly returnedTypes = new Landmarks(this.source, RETURNED_TYPE);

  /** `@"any name"` is a word. */
  protected override read(): number {
    const token = super.read();
    if (token !== Byte.At || this.bytes[this.pos] !== Byte.DoubleQuote) return token;
    this.pos = skipQuoted(this.bytes, this.pos);
    return Token.Word;
  }

  protected override atBoundary(): boolean {
    const { token } = this;
    const mayBeType = token === T.Fn && this.peek() !== Token.Word;
    return super.atBoundary() || (token >= T.Pub && !mayBeType && this.afterNewline());
  }

  /** `sort` is the kind of the container's fields. */
  member(scope: Scope, sort: KindName = 'field', isTuple = true): void {
    const access = this.accept(T.Pub) ? 'public' : 'private';
    while (this.accept(T.Extern)) this.accept(Token.String);
    let tag: Scope;
    if (this.at(T.Const) || this.at(T.Var)) tag = this.variable(scope, access === 'public');
    else if (this.accept(T.Fn)) tag = this.function(scope);
    else if (this.accept(T.Test)) this.test(scope);
    else if (!this.accept(T.Comptime) || !this.skipIf(Byte.OpenBrace)) this.field(scope, sort, isTuple);
    if (tag) tag.access = access;
  }

  private declare(kind: KindName, scope: Scope): Scope {
    if (!this.at(Token.Word)) return undefined;
    const tag = this.take(kind, scope);
    tag.name = tag.name === '_' ? '' : tag.name.replace(/^@"|"$/g, '');
    return tag;
  }

  private field(scope: Scope, sort: KindName, mayBeTuple: boolean): void {
    const tag = !mayBeTuple || this.peek() === Byte.Colon ? this.declare(sort, scope) : undefined;
    if (this.accept(Byte.Colon)) this.typeOf(tag, tag ?? scope);
    this.expression(tag ?? scope, Byte.Comma);
    this.finish(tag);
  }

  /** A container that is spelled out is too long to be a field's value. */
  private typeOf(tag: Scope, scope: Scope): void {
    const { start } = this;
    if (!this.expression(scope, Byte.Equals, Byte.Comma)) this.setType(tag, start);
  }

  private variable(scope: Scope, isPublic: boolean): Scope {
    const kind = this.at(T.Var) ? 'variable' : 'constant';
    this.next();
    const tag = this.declare(kind, scope);
    if (this.accept(Byte.Colon)) this.typeOf(tag, tag ?? scope);
    if (this.accept(Byte.Equals) && tag && kind === 'constant')
      tag.kind = this.tags.kind(this.kindOfValue(tag, isPublic));
    this.expression(tag ?? scope, Byte.Semicolon);
    this.finish(tag);
    return tag;
  }

  /** A public name for a whole file is the only one that the file has. */
  private kindOfValue({ name }: Tag, isPublic: boolean): KindName {
    if (this.at(T.Extern) || this.at(T.Layout)) this.next();
    if (this.atContainer()) return CONTAINER_KINDS[this.text()] ?? 'struct';
    const path = matchAt(PATH, this.source, this.start);
    return path && (path[1] === undefined ? path[0][0] === '@' && !isPublic : path[1] === name) ? 'import' : 'constant';
  }

  private atContainer(): boolean {
    return this.at(T.Container) || (this.at(T.Error) && this.peek() === Byte.OpenBrace);
  }

  private container(scope: Scope): void {
    const keyword = this.text();
    const sort = keyword === 'enum' ? 'enumerator' : keyword === 'error' ? 'error' : 'field';
    this.next();
    this.skipIf(Byte.OpenParen);
    this.block(undefined, () => this.member(scope, sort, keyword === 'struct'));
  }

  /** Goes to one of the tokens, and tags the members of the containers on the way. Returns whether there were any. */
  private expression(scope: Scope, stop: number, otherStop = stop): boolean {
    let hasContainer = false;
    while (!this.at(stop) && !this.at(otherStop) && !this.atBoundary()) {
      if (this.atContainer()) {
        hasContainer = true;
        this.container(scope);
      } else if (this.at(T.Control)) hasContainer = this.switch(scope) || hasContainer;
      else this.skipItem();
    }
    return hasContainer;
  }

  /** The types of a library often depend on the target. */
  private switch(scope: Scope): boolean {
    let hasContainer = false;
    this.next();
    this.skipIf(Byte.OpenParen);
    this.block(undefined, () => {
      hasContainer = this.expression(scope, Byte.Comma) || hasContainer;
    });
    return hasContainer;
  }

  private function(scope: Scope): Scope {
    const tag = this.declare('function', scope);
    this.parameters(tag);
    const { start } = this;
    while (!this.at(Byte.OpenBrace) && !this.atBoundary() && !(this.at(Byte.Comma) && !tag)) {
      const hasBraces = this.atContainer() || this.at(T.Control);
      this.skipItem();
      if (hasBraces) this.skipIf(Byte.OpenParen);
      if (hasBraces) this.skipIf(Byte.OpenBrace);
    }
    this.setType(tag, start);
    if (this.at(Byte.OpenBrace)) this.body(tag ?? scope);
    this.finish(tag);
    return tag;
  }

  /** A generic type is a function that returns a container. */
  private body(scope: Scope): void {
    const end = this.bracketedEnd(this.start);
    if (!this.descend()) return;
    while (this.returnedTypes.from(this.start) < end && !this.atEnd()) {
      const isReturn = this.at(T.Return);
      this.next();
      if (isReturn && (this.at(T.Extern) || this.at(T.Layout))) this.next();
      if (isReturn && this.atContainer()) this.container(scope);
    }
    this.ascend();
    this.skipToOffset(end);
  }

  /** One that is named after a declaration would only stand in the way of jumps to that. */
  private test(scope: Scope): void {
    const tag = this.at(Token.String) ? this.tags.addNamed('test', this.unquoted(), this.start, scope) : undefined;
    if (!this.at(Byte.OpenBrace) && !this.atBoundary()) this.next();
    this.skipIf(Byte.OpenBrace);
    this.finish(tag);
  }
}

export const zig: Language = {
  name: 'Zig',
  extensions: ['zig'],
  kinds: KINDS,
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.member(undefined)),
};
