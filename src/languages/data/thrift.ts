import { BraceLexer } from '../../scan/brace-lexer.js';
import { Byte, byteSet, WORD } from '../../scan/bytes.js';
import { declarationScanner } from '../../scan/declarations.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { lineComment, quoted, SLASH_COMMENTS, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  struct: { letter: 's', description: 'structures' },
  exception: { letter: 'x', description: 'exceptions' },
  union: { letter: 'u', description: 'unions' },
  namespace: { letter: 'n', description: 'namespaces' },
  enumerator: { letter: 'e', description: 'values of enumerations' },
  enum: { letter: 'g', description: 'enumerations' },
  member: { letter: 'm', description: 'members' },
  const: { letter: 'C', description: 'constants' },
  typedef: { letter: 't', description: 'typedefs' },
  service: { letter: 'v', description: 'services' },
  function: { letter: 'f', description: 'functions' },
  parameter: { letter: 'z', description: 'parameters', off: true },
  throwsparam: { letter: 'Z', description: 'the exceptions that a function lists', off: true },
  thriftFile: {
    letter: 'T',
    description: 'Thrift files',
    referenceOnly: true,
    roles: { included: { description: 'included' } },
  },
} satisfies Kinds;

type KindName = keyof typeof KINDS;
type Scope = Tag | undefined;

const enum T {
  Modifier = 260,
  Extends,
  Throws,
  // From here on, words that begin a definition.
  Include,
  Namespace,
  Typed,
  Record,
  Enum,
  Service,
}

const SYNTAX = new Syntax({
  comments: [...SLASH_COMMENTS, lineComment('#')],
  strings: [quoted('"'), quoted("'")],
  word: byteSet('.', WORD),
  keywords: new Keywords(
    {
      'required optional oneway async idempotent readonly': T.Modifier,
      extends: T.Extends,
      throws: T.Throws,
      'include cpp_include': T.Include,
      namespace: T.Namespace,
      'const typedef': T.Typed,
      'struct union exception': T.Record,
      'enum senum': T.Enum,
      'service interaction': T.Service,
    },
    Token.Word,
  ),
});

class Scanner extends BraceLexer<KindName> {
  protected override beginsDeclaration(pos: number): boolean {
    return WORD[this.bytes[pos]] === 1;
  }

  protected override atBoundary(): boolean {
    return super.atBoundary() || ((this.token >= T.Include || this.peek() === Byte.Colon) && this.afterNewline());
  }

  definition(): void {
    const { token } = this;
    if (token < T.Include) return;
    const keyword = this.text();
    this.next();
    if (token === T.Include) this.include(keyword);
    else if (token === T.Typed) this.finish(this.typed(keyword as KindName, undefined));
    else if (token === T.Namespace) {
      const target = this.text();
      if (this.accept(Token.Word) || this.accept(Byte.Star)) this.takeWord('namespace')?.setField('target', target);
    } else {
      const tag = this.takeWord(token === T.Enum ? 'enum' : token === T.Service ? 'service' : (keyword as KindName));
      if (this.accept(T.Extends) && tag) tag.inherits = this.dottedName();
      if (this.text() === 'xsd_all') this.next();
      this.block(tag, () => {
        if (token === T.Service) this.function(tag);
        else
          this.finish(
            token === T.Record ? this.field('member', tag) : this.withValue(this.takeWord('enumerator', tag)),
          );
      });
    }
  }

  private include(keyword: string): void {
    if (!this.at(Token.String)) return;
    if (keyword === 'include') this.tags.addNamed('thriftFile', this.unquoted(), this.start).addRole('included');
    else this.tags.subparser('C++')?.addNamed('header', this.unquoted(), this.start).addRole('local');
  }

  private withValue(tag: Scope): Scope {
    if (this.accept(Byte.Equals) && this.token < T.Include && !this.atBoundary()) {
      // A sign, a point or an exponent touches the rest of its number.
      do this.skipItem();
      while (this.start === this.previousEnd && !this.at(Byte.Comma) && !this.atBoundary());
    }
    return tag;
  }

  /** A type, a name and perhaps a value. */
  private typed(kind: KindName, scope: Scope): Scope {
    const { start } = this;
    if (!this.accept(Token.Word)) return undefined;
    this.skipCppType();
    this.skipAngles();
    this.skipCppType();
    const end = this.previousEnd;
    this.skipIf(Byte.OpenParen);
    this.accept(Byte.Ampersand);
    const tag = this.atName() && !(this.token >= T.Include && this.afterNewline()) ? this.take(kind, scope) : undefined;
    this.setType(tag, start, end);
    return this.withValue(tag);
  }

  private skipCppType(): void {
    if (this.peek() !== Token.String) return;
    this.next();
    this.next();
  }

  private field(kind: KindName, scope: Scope): Scope {
    if (this.accept(Token.Number)) this.accept(Byte.Colon);
    this.accept(T.Modifier);
    const tag = this.typed(kind, scope);
    while (tag && /^xsd_\w+$/.test(this.text())) this.next();
    return tag;
  }

  private function(service: Scope): void {
    while (this.accept(T.Modifier));
    const tag = this.typed('function', service);
    if (!tag) return;
    tag.signature = this.fields('parameter', tag);
    const throws = this.accept(T.Throws) && this.fields('throwsparam', tag);
    if (throws) tag.setField('throws', throws);
    this.finish(tag);
  }

  /** Returns their spelling. */
  private fields(kind: KindName, owner: Tag): string | undefined {
    if (!this.at(Byte.OpenParen)) return undefined;
    const { start } = this;
    const end = this.bracketedEnd(start);
    if (this.tags.wants(kind)) for (this.next(); this.pos < end; ) this.step(() => this.field(kind, owner));
    this.skipToOffset(end);
    return this.spelling(start);
  }
}

export const thrift: Language = {
  name: 'Thrift',
  extensions: ['thrift'],
  kinds: KINDS,
  fields: {
    throws: { description: 'the exceptions of a function' },
    target: { description: 'the language that a namespace is for' },
  },
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.definition()),
};
