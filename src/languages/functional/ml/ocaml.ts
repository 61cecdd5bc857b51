import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import { Byte } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { skipWhile } from '../../../scan/skip.js';
import type { Kinds, Language } from '../../../tags/language.js';
import type { Tag } from '../../../tags/tag.js';
import { NAME, T } from './lexer.js';
import { OcamlLexer, SYNTAX } from './ocaml-lexer.js';
import type { Scope } from './parser.js';

const KINDS = {
  class: { letter: 'c', description: 'classes and class types' },
  method: { letter: 'm', description: 'methods' },
  module: { letter: 'M', description: 'modules, module types and functors' },
  var: { letter: 'v', description: 'values bound without parameters' },
  val: { letter: 'p', description: 'values in signatures, and instance variables' },
  type: { letter: 't', description: 'types' },
  function: { letter: 'f', description: 'functions and operators' },
  Constructor: { letter: 'C', description: 'constructors of variants' },
  RecordField: { letter: 'r', description: 'fields of records' },
  Exception: { letter: 'e', description: 'exceptions' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const OPERATOR_NAME =
  /\(\s*((?:let|and)?[!$%&*+\-./:<=>?@^|~#]+(?:[([{](?:;\.\.)?[)\]}](?:<-)?)?|or|mod|l(?:and|or|xor|sl|sr)|asr)\s*\)/y;
const PUNCTUATED_CONSTRUCTOR = /\[\]|\(\)|\( ?(::) ?\)|(?:true|false)(?![\w'])/y;

class Parser extends OcamlLexer<KindName> {
  private inSignature = /\.mli$/i.test(this.source.path);

  file(): void {
    this.next();
    const name = this.source.path.slice(this.source.path.lastIndexOf('/') + 1).replace(/\.[^.]*$/, '');
    const capitalized = name.replace(/^[a-z]/, (letter) => letter.toUpperCase());
    if (name !== '' && !this.atEnd()) this.tags.addNamed('module', capitalized, 0);
    this.topLevel();
  }

  protected continuesPhrase(): boolean {
    const { token, previous } = this;
    if (token === T.And) return this.peek() === T.Type || this.peek() === T.Module;
    if (token === T.Val || token === T.External || token === T.Class || token === T.Method) return false;
    if (this.afterPhrase()) return false;
    // Valid code may leave a local `let` unindented.
    return (token === T.Let && (!this.byLayout || previous === T.In)) || !this.isOutdented();
  }

  /** Whether a phrase can end with the previous token. */
  private afterPhrase(): boolean {
    const { previous, bytes, previousEnd } = this;
    if (previous === Token.Operator)
      return spells(bytes, previousEnd - 2, '..') || spells(bytes, previousEnd - 2, '.>');
    if (previous === Byte.Semicolon) return spells(bytes, previousEnd - 2, ';;');
    if (previous >= Token.Word) return previous <= T.End;
    const isCloser = previous === Byte.CloseParen || previous === Byte.CloseBracket || previous === Byte.CloseBrace;
    return isCloser || previous === Byte.Greater || previous === Byte.Underscore || previous === Byte.Dot;
  }

  protected override atPhraseEnd(): boolean {
    return super.atPhraseEnd() || (this.at(Byte.Semicolon) && this.bytes[this.pos] === Byte.Semicolon);
  }

  protected override phrase(scope: Scope): void {
    let openLets = 0;
    for (;;) {
      if (openLets > 0 && this.at(T.In)) openLets--;
      else if (this.atPhraseEnd() && !(openLets > 0 && this.at(T.And))) break;
      else if (this.at(T.Let) || this.at(T.LetOperator)) openLets++;
      this.enclosedTerm(scope);
    }
    if (openLets > 0) this.unbalanced = true;
  }

  protected override enclosedTerm(scope: Scope): void {
    if (!this.accept(T.Let)) this.term(scope);
    else this.localDeclaration(scope);
  }

  /** Of what a `let` binds in an expression, only modules and exceptions are tagged. */
  private localDeclaration(scope: Scope): void {
    if (this.accept(T.Module)) this.module(scope);
    else if (this.accept(T.Exception)) this.exception(scope);
  }

  protected override block(scope: Scope): void {
    const { inSignature } = this;
    this.inSignature = this.at(T.Sig);
    super.block(scope);
    this.inSignature = inSignature;
  }

  protected override declaration(scope: Scope): void {
    const checkpoint = this.tags.checkpoint();
    const isLet = this.at(T.Let);
    super.declaration(scope);
    if (!isLet || !this.at(T.In)) return;
    // It was the start of an expression.
    this.tags.rewind(checkpoint);
    this.next();
    this.phrase(scope);
  }

  protected binding(sort: number, scope: Scope): void {
    if (sort === T.Let) this.letBinding(scope);
    else if (sort === T.Val) this.value('val', scope);
    else if (sort === T.External) this.value(this.inSignature ? 'val' : 'function', scope);
    else if (sort === T.Method) this.value('method', scope);
    else if (sort === T.Type) this.type(scope);
    else if (sort === T.Exception) this.exception(scope);
    else if (sort === T.Module) this.module(scope);
    else if (sort === T.Class) this.class(scope);
    if (sort !== T.Module) this.phrase(scope);
  }

  protected atVariable(): boolean {
    return true;
  }

  /** Tags and passes the text that the pattern matches here, under the name in its group if it has one. */
  private takeMatch(pattern: RegExp, kind: KindName, scope: Scope): Tag | undefined {
    pattern.lastIndex = this.start;
    const match = pattern.exec(this.source.text);
    if (!match) return undefined;
    const name = match[1] ?? match[0];
    const tag = this.tags.addNamed(kind, name, this.start + match[0].indexOf(name), scope);
    this.token = Token.Word;
    this.seek(pattern.lastIndex);
    return tag;
  }

  private letBinding(scope: Scope): void {
    if (!this.at(Token.Word)) {
      if (!this.value('function', scope)) this.pattern('var', scope);
      return;
    }
    const after = this.peek();
    const afterStart = this.skipTrivia(this.pos);
    if (after === Byte.Comma || after === T.Keyword || spells(this.bytes, afterStart, '::')) this.pattern('var', scope);
    else this.value(after === Byte.Equals || after === Byte.Colon ? 'var' : 'function', scope);
  }

  /** Returns whether a name is here. */
  private value(kind: KindName, scope: Scope): boolean {
    const tag = this.at(Token.Word) ? this.take(kind, scope) : this.takeMatch(OPERATOR_NAME, kind, scope);
    if (!tag) return false;
    this.parameters(tag, tag);
    this.body(tag, tag);
    return true;
  }

  private exception(scope: Scope): void {
    if (this.at(T.Capital)) this.typeBody(this.take('Exception', scope));
  }

  private module(scope: Scope): void {
    this.accept(T.Type);
    const tag = this.at(T.Capital) || this.at(Token.Word) ? this.take('module', scope) : undefined;
    if (tag) this.functorParameters(tag);
    // In Augeas, declarations follow the heading of a module with no `struct`.
    while (!this.at(T.Let) && !this.atPhraseEnd()) this.term(tag ?? scope);
    if (tag) tag.end = this.previousEnd - 1;
  }

  /** What a functor asks of a parameter is a member of that parameter. */
  private functorParameters(functor: Tag): void {
    const { start } = this;
    while (this.at(Byte.OpenParen)) {
      const nameStart = this.skipTrivia(this.pos);
      const name = this.source.text.slice(nameStart, skipWhile(this.bytes, nameStart, NAME));
      this.term(name === '' ? functor : this.tags.unrecorded('module', name, nameStart, functor));
    }
    this.setSignature(functor, start);
  }

  private class(scope: Scope): void {
    this.accept(T.Type);
    this.accept(T.Modifier);
    if (this.at(Byte.OpenBracket)) this.term(scope);
    this.value('class', scope);
  }

  private type(scope: Scope): void {
    while (!this.at(Token.Word) && !this.at(T.Path)) {
      if (this.at(Byte.Equals) || this.atPhraseEnd()) return;
      this.term(scope);
    }
    const tag = this.tags.unrecorded('type', this.text(), this.start, scope);
    this.next();
    if (!this.at(T.PlusEquals)) this.tags.record(tag);
    this.typeBody(tag);
  }

  private typeBody(type: Tag): void {
    let owner = type;
    while (!this.atPhraseEnd()) {
      const variant = this.afterVariantMark() && type.kind.name === 'type' ? this.variant(type) : undefined;
      if (variant) owner = variant;
      else if (this.at(Byte.OpenBrace)) this.record(owner);
      else if (this.at(Byte.OpenBracket) && this.afterVariantMark()) this.polymorphicVariants(type);
      else this.term(type);
    }
    type.end = this.previousEnd - 1;
  }

  /** After `=`, `:=`, `+=`, `private` or `|`. */
  private afterVariantMark(): boolean {
    const last = this.bytes[this.previousEnd - 1];
    return last === Byte.Equals || last === Byte.Bar || this.previous === T.Modifier;
  }

  private variant(type: Tag): Tag | undefined {
    if (!this.at(T.Capital)) return this.takeMatch(PUNCTUATED_CONSTRUCTOR, 'Constructor', type);
    const after = this.peek();
    // `F(X).t` is a type, and `A = B` in an extension names an older constructor.
    if (after === Byte.OpenParen || after === Byte.Dot) return undefined;
    const tag = this.take('Constructor', type);
    if (this.accept(Byte.Equals)) this.accept(T.Capital);
    return tag;
  }

  private record(owner: Tag): void {
    for (this.next(); !this.atPhraseEnd(); ) {
      if (this.at(Byte.Colon)) this.fieldType();
      else if (this.at(Token.Word) && this.peek() === Byte.Colon) this.take('RecordField', owner);
      else this.term(owner);
    }
    this.accept(Byte.CloseBrace);
  }

  private polymorphicVariants(type: Tag): void {
    for (this.next(); !this.atPhraseEnd(); ) {
      const isName = this.previous === Byte.Backtick && (this.at(T.Capital) || this.at(Token.Word));
      if (isName) this.take('Constructor', type);
      else this.term(type);
    }
    this.accept(Byte.CloseBracket);
  }
}

export const ocaml: Language = {
  name: 'OCaml',
  extensions: ['ml', 'mli', 'aug'],
  aliases: ['tuareg', 'caml', 'ocamlscript'],
  kinds: KINDS,
  separator: (parentKind) => (parentKind === 'class' ? '#' : '/'),
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Parser(tags, SYNTAX),
      (parser) => parser.file(),
    ),
};
