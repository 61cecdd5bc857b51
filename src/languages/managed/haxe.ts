import { addBase, BraceLexer } from '../../scan/brace-lexer.js';
import { Byte } from '../../scan/bytes.js';
import { declarationScanner } from '../../scan/declarations.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { skipQuoted, skipWord } from '../../scan/skip.js';
import { multiline, SLASH_COMMENTS, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  method: { letter: 'm', description: 'methods and functions' },
  class: { letter: 'c', description: 'classes' },
  enum: { letter: 'e', description: 'enumerations' },
  variable: { letter: 'v', description: 'variables, properties and fields' },
  interface: { letter: 'i', description: 'interfaces' },
  typedef: { letter: 't', description: 'typedefs' },
  abstract: { letter: 'a', description: 'abstract types' },
  constructor: { letter: 'C', description: 'constructors of enumerations' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum T {
  Base = 260,
  // From here on, words that begin a declaration.
  Access,
  Modifier,
  Final,
  Var,
  Function,
  Class,
  Enum,
  Abstract,
  Typedef,
}

const SYNTAX = new Syntax({
  comments: SLASH_COMMENTS,
  strings: [multiline('"'), multiline("'")],
  special: '~#',
  operators: { '-> =>': Token.Operator },
  keywords: new Keywords(
    {
      'extends implements': T.Base,
      'public private': T.Access,
      'static inline override dynamic extern macro overload': T.Modifier,
      final: T.Final,
      var: T.Var,
      function: T.Function,
      'class interface': T.Class,
      enum: T.Enum,
      abstract: T.Abstract,
      typedef: T.Typedef,
    },
    Token.Word,
  ),
});

const CONDITIONAL = /#(?:else)?if\b[ \t]*!*(?:[\w.]+|\((?:[^()\n]|\((?:[^()\n]|\([^()\n]*\))*\))*\))?/y;

class Scanner extends BraceLexer<KindName> {
  /** Every branch of `#if` is read. */
  protected override commentEnd(pos: number): number {
    if (this.bytes[pos] !== Byte.Hash) return super.commentEnd(pos);
    CONDITIONAL.lastIndex = pos;
    return CONDITIONAL.test(this.source.text) ? CONDITIONAL.lastIndex : skipWord(this.bytes, pos + 1);
  }

  protected override literalEnd(pos: number): number {
    if (this.bytes[pos] !== Byte.Tilde) return super.literalEnd(pos);
    return this.bytes[pos + 1] === Byte.Slash ? skipQuoted(this.bytes, pos + 1) : pos;
  }

  protected override atBoundary(): boolean {
    return super.atBoundary() || this.at(Byte.At) || (this.token > T.Base && this.afterNewline());
  }

  member(scope: Tag | undefined): void {
    let access: string | undefined;
    for (; ; this.next()) {
      while (this.at(Byte.At)) this.metadata();
      if (this.at(T.Access)) access = this.text();
      else if (!this.at(T.Modifier) && !(this.atAmbiguous() && this.peek() > T.Base)) break;
    }
    const tag = this.declaration(scope);
    if (!tag) return;
    tag.access = access;
    this.finish(tag);
  }

  /** These are modifiers before another keyword, as in `final class` and `enum abstract`. */
  private atAmbiguous(): boolean {
    return this.at(T.Final) || this.at(T.Abstract) || this.at(T.Enum);
  }

  private metadata(): void {
    this.next();
    this.accept(Byte.Colon);
    this.dottedName();
    if (this.start === this.previousEnd) this.skipIf(Byte.OpenParen);
  }

  private declaration(scope: Tag | undefined): Tag | undefined {
    const { token } = this;
    const keyword = token >= T.Final ? this.text() : undefined;
    if (!keyword) {
      if (token === Token.Word && !scope) this.skipTo();
      return undefined;
    }
    this.next();
    if (token === T.Function) return this.function(scope);
    if (token === T.Var || token === T.Final) return this.variable(scope);
    const tag = this.takeWord(keyword as KindName);
    if (!tag) return undefined;
    this.skipAngles();
    if (token === T.Typedef) this.structure(tag);
    else {
      while (!this.at(Byte.OpenBrace) && !this.atBoundary()) {
        if (this.accept(T.Base)) addBase(tag, this.dottedName());
        else if (this.at(Byte.Less)) this.skipAngles();
        else this.skipItem();
      }
      this.block(tag, () => (token === T.Enum ? this.variant(tag) : this.member(tag)));
    }
    return tag;
  }

  private variant(owner: Tag): void {
    while (this.at(Byte.At)) this.metadata();
    const tag = this.takeWord('constructor', owner);
    this.skipAngles();
    this.parameters(tag);
    if (this.at(Byte.Colon)) this.skipTo();
  }

  /** `= Base & { a:Int, ?b:Int }`, or with fields as a class has them. */
  private structure(owner: Tag): void {
    this.skipType(Byte.OpenBrace);
    this.block(owner, () => {
      if (!this.at(Token.Word) || this.peek() !== Byte.Colon) this.member(owner);
      else {
        this.take('variable', owner);
        this.skipType(Byte.Comma);
      }
    });
  }

  private skipType(stop: number): void {
    while (!this.at(stop) && !this.atBoundary()) {
      // In a body without braces, a comparison has a space before it.
      if (this.at(Byte.Less) && this.start === this.previousEnd) this.skipAngles();
      else this.skipItem();
    }
  }

  private variable(scope: Tag | undefined): Tag | undefined {
    this.accept(Byte.Question);
    const tag = this.takeWord('variable', scope);
    this.skipTo();
    return tag;
  }

  private function(scope: Tag | undefined): Tag | undefined {
    const tag = this.atName() ? this.take('method', scope) : undefined;
    this.skipAngles();
    this.parameters(tag);
    if (this.accept(Byte.Colon)) {
      this.skipIf(Byte.OpenBrace);
      this.skipType(Byte.OpenBrace);
    }
    if (!this.block(tag, () => this.statement(tag))) this.skipTo();
    return tag;
  }

  /** As in ctags, local variables and functions have the kinds of members. */
  private statement(scope: Tag | undefined): void {
    const { token } = this;
    if (this.block(undefined, () => this.statement(scope))) return;
    this.next();
    if (token === T.Var || token === T.Final) this.takeWord('variable', scope);
    else if (token === T.Function && this.atName()) this.function(scope);
  }
}

export const haxe: Language = {
  name: 'Haxe',
  extensions: ['hx'],
  kinds: KINDS,
  flatKinds: ['method', 'variable'],
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.member(undefined)),
};
