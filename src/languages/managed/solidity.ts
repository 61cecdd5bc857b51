import { addBase, BraceLexer } from '../../scan/brace-lexer.js';
import { Byte, byteSet, WORD, WORD_START } from '../../scan/bytes.js';
import { declarationScanner } from '../../scan/declarations.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { quoted, SLASH_COMMENTS, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  contract: { letter: 'c', description: 'contracts' },
  interface: { letter: 'i', description: 'interfaces' },
  library: { letter: 'l', description: 'libraries' },
  function: { letter: 'f', description: 'functions and constructors' },
  modifier: { letter: 'M', description: 'modifiers' },
  event: { letter: 'E', description: 'events' },
  error: { letter: 'r', description: 'errors' },
  struct: { letter: 's', description: 'structures' },
  member: { letter: 'm', description: 'members of structures' },
  enum: { letter: 'g', description: 'enumerations' },
  enumerator: { letter: 'e', description: 'values of enumerations' },
  type: { letter: 't', description: 'value types' },
  variable: { letter: 'v', description: 'state variables' },
  constant: { letter: 'C', description: 'constants' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;
type Scope = Tag | undefined;

const enum T {
  Access = 260,
  Constant,
  Attribute,
  Returns,
  Is,
  // From here on, words that begin a declaration.
  Directive,
  Abstract,
  Contract,
  Callable,
  /** A function that names itself. */
  Special,
  Struct,
  Enum,
  Type,
}

const SYNTAX = new Syntax({
  comments: SLASH_COMMENTS,
  strings: [quoted('"'), quoted("'")],
  wordStart: byteSet('$', WORD_START),
  word: byteSet('$', WORD),
  keywords: new Keywords(
    {
      'public private internal external': T.Access,
      constant: T.Constant,
      'immutable override': T.Attribute,
      returns: T.Returns,
      is: T.Is,
      'pragma import using': T.Directive,
      abstract: T.Abstract,
      'contract interface library': T.Contract,
      'function modifier event error': T.Callable,
      'constructor fallback receive': T.Special,
      struct: T.Struct,
      enum: T.Enum,
      type: T.Type,
    },
    Token.Word,
  ),
});

class Scanner extends BraceLexer<KindName> {
  /** `type(uint).max` is an expression. */
  protected override atBoundary(): boolean {
    const begins = this.token >= T.Directive && !(this.at(T.Type) && this.peek() === Byte.OpenParen);
    return super.atBoundary() || (begins && this.afterNewline());
  }

  member(scope: Scope): void {
    const isAbstract = this.at(T.Abstract);
    while (this.accept(T.Abstract));
    const { token } = this;
    if (token === T.Special && this.peek() === Byte.OpenParen) this.callable(this.take('function', scope));
    else if (token < T.Directive || (token === T.Callable && this.peek() === Byte.OpenParen))
      this.variable('variable', scope);
    else {
      const kind = this.text() as KindName;
      this.next();
      const tag =
        token !== T.Directive && token !== T.Special && this.atName() && !this.atBoundary()
          ? this.take(kind, scope)
          : undefined;
      if (tag && isAbstract) tag.implementation = 'abstract';
      if (token === T.Callable) this.callable(tag);
      else if (token === T.Contract) this.contract(tag);
      else if (token === T.Struct) this.block(tag, () => this.variable('member', tag));
      else if (token === T.Enum)
        this.block(tag, () => this.finish(this.atName() ? this.take('enumerator', tag) : undefined));
      else {
        this.skipTo();
        this.finish(tag);
      }
    }
  }

  private contract(tag: Scope): void {
    while (!this.at(Byte.OpenBrace) && !this.atBoundary()) {
      if (this.accept(T.Is) || this.accept(Byte.Comma)) addBase(tag, this.at(Token.Word) ? this.dottedName() : '');
      else this.skipItem();
    }
    if (!this.block(tag, () => this.member(tag))) this.finish(tag);
  }

  private callable(tag: Scope): void {
    this.parameters(tag);
    while (!this.at(Byte.OpenBrace) && !this.atBoundary()) {
      if (tag && this.at(T.Access)) tag.access = this.text();
      if (tag && this.text() === 'virtual') tag.implementation = 'virtual';
      const returns = this.accept(T.Returns);
      const { start } = this;
      if (!returns) this.skipItem();
      else if (this.skipIf(Byte.OpenParen)) this.setType(tag, start + 1, this.previousEnd - 1);
    }
    this.skipIf(Byte.OpenBrace);
    this.finish(tag);
  }

  /** The first visibility behind `function` is that of the type. */
  private skipTypeHead(): void {
    if (this.accept(T.Callable) && this.skipIf(Byte.OpenParen)) this.accept(T.Access);
    else this.skipItem();
  }

  /** The name is the last word before the value. */
  private variable(kind: KindName, scope: Scope): void {
    if (!this.atName()) return;
    const { start } = this;
    let [nameStart, nameEnd, typeEnd] = [0, 0, 0];
    let access: string | undefined;
    for (this.skipTypeHead(); !this.at(Byte.Equals) && !this.atBoundary(); this.skipItem()) {
      // An old fallback function has no name.
      if (this.skipIf(Byte.OpenBrace)) return;
      if (this.at(T.Access)) access = this.text();
      else if (this.at(T.Constant)) kind = 'constant';
      if (this.token >= T.Access && this.token <= T.Attribute) typeEnd ||= this.previousEnd;
      const next = this.peek();
      if (!this.atName() || (next !== Byte.Equals && next !== Byte.Semicolon)) continue;
      [nameStart, nameEnd, typeEnd] = [this.start, this.pos, typeEnd || this.previousEnd];
    }
    this.skipTo();
    if (nameEnd === 0) return;
    const tag = this.tags.add(kind, nameStart, nameEnd, scope);
    tag.access = access;
    this.setType(tag, start, typeEnd);
    this.finish(tag);
  }
}

export const solidity: Language = {
  name: 'Solidity',
  extensions: ['sol'],
  kinds: KINDS,
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.member(undefined)),
};
