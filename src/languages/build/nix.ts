import { scanWithRecovery } from '../../scan/bracket-lexer.js';
import { Byte, byteSet, CLOSER, closerOf, WORD } from '../../scan/bytes.js';
import { dollarTemplate, InterpolatingLexer, Template } from '../../scan/interpolating-lexer.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { block, lineComment, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import { MAX_NESTING } from '../../tags/limits.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  function: { letter: 'f', description: 'bindings of functions' },
  attribute: { letter: 'a', description: 'attributes of sets' },
  variable: { letter: 'v', description: 'names bound by let' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;
type Scope = Tag | undefined;

const enum T {
  Let = 260,
  In,
  Rec,
  Inherit,
  /** `with` and `assert`, which have a semicolon of their own. */
  Prefix,
  Keyword,
}

const NAME = byteSet("-'", WORD);
const SYNTAX = new Syntax({
  comments: [lineComment('#'), block('/*', '*/')],
  special: '"\'$',
  word: NAME,
  operators: { '== != <= >=': Token.Operator },
  keywords: new Keywords(
    { let: T.Let, in: T.In, rec: T.Rec, inherit: T.Inherit, 'with assert': T.Prefix, 'if then else or': T.Keyword },
    Token.Word,
  ),
});

const STRING = dollarTemplate('"', true);
/** Where brackets do not balance, the likely cause is a quote that was left open. */
const LINE_STRING = dollarTemplate('"');
const INDENTED = new Template("''", '${', ["''\\"], true);
/** Before these, two apostrophes do not close the string. */
const ESCAPED_CLOSE = byteSet("'$");

const BINDING = /[\w"][\w'".-]{0,256}[ \t]*=(?!=)/y;

/** Whether the attributes of a set define something, or only are data or a call's named arguments. */
const enum Place {
  Definition,
  Data,
}

class Scanner extends InterpolatingLexer<KindName> {
  protected override literalEnd(pos: number): number {
    const { bytes } = this;
    if (bytes[pos] === Byte.DoubleQuote) return this.templateEnd(pos + 1, this.byLayout ? LINE_STRING : STRING);
    if (bytes[pos] === Byte.Dollar && bytes[pos + 1] === Byte.OpenBrace) {
      if (!this.descend()) return this.source.length;
      const end = this.bracketedEnd(pos + 1);
      this.ascend();
      return end;
    }
    if (bytes[pos] !== Byte.Quote || bytes[pos + 1] !== Byte.Quote || NAME[bytes[pos - 1]] === 1) return pos;
    let end = this.templateEnd(pos + 2, INDENTED);
    while (ESCAPED_CLOSE[bytes[end]] === 1) end = this.templateEnd(end + 1, INDENTED);
    return end;
  }

  protected override beginsDeclaration(pos: number): boolean {
    return this.matchEnd(BINDING, pos) > pos;
  }

  file(): void {
    this.items(() => this.expression(undefined, Place.Definition));
  }

  /** Goes to the semicolon or bracket that ends the expression, or to the next binding where that is missing. */
  private expression(scope: Scope, place: Place): void {
    let prefixes = 0;
    for (let followsOperand = false; !this.atEnd() && !this.at(T.In) && !this.at(T.Inherit); ) {
      const { token } = this;
      if (token === Byte.Semicolon ? prefixes-- === 0 : token < Token.Word && CLOSER[token] === 1) return;
      if (this.afterNewline() && this.beginsDeclaration(this.start)) return;
      const isParameters = token === Byte.OpenBrace && this.atParameters();
      const isArgument = followsOperand && scope !== undefined;
      if (token === T.Prefix) prefixes++;
      if (token === T.Let && this.peek() === Byte.OpenBrace) this.next();
      else if (token === T.Let) this.bindings('variable', scope, T.In, place);
      else if (this.accept(T.Rec)) this.bindings('attribute', scope, Byte.CloseBrace, isArgument ? Place.Data : place);
      else if (isParameters) this.skipBracketed();
      else if (token === Byte.OpenBrace)
        this.bindings('attribute', scope, Byte.CloseBrace, isArgument ? Place.Data : place);
      else if (token === Byte.OpenParen) this.bracketed(scope, place);
      else if (token === Byte.OpenBracket) this.bracketed(scope, Place.Data);
      else this.next();
      const endsPath = token === Byte.Greater && NAME[this.bytes[this.previousEnd - 2]] === 1;
      followsOperand =
        endsPath ||
        token === Token.Word ||
        token === Token.String ||
        token === Byte.OpenParen ||
        token === Byte.OpenBrace;
    }
  }

  private bracketed(scope: Scope, place: Place): void {
    const closer = closerOf(this.token);
    if (!this.descend()) return;
    this.next();
    this.expression(scope, place);
    this.accept(closer);
    this.ascend();
  }

  /** Tells `{ a, b ? 1 }:` from a set by how it begins. */
  private atParameters(): boolean {
    const { previousEnd } = this;
    this.next();
    const next = this.peek();
    const isNamed = this.at(Token.Word) && (next === Byte.Comma || next === Byte.Question || next === Byte.CloseBrace);
    const isEmpty = this.at(Byte.CloseBrace) && (next === Byte.Colon || next === Byte.At);
    const isParameters = isNamed || isEmpty || this.at(Byte.Dot);
    this.seek(previousEnd);
    return isParameters;
  }

  /** From the `let` or the brace through the closer. */
  private bindings(kind: KindName, scope: Scope, closer: number, place: Place): void {
    const head = this.start;
    if (!this.descend()) return;
    this.next();
    const isOver = (): boolean => this.at(closer) || this.at(Byte.CloseBrace) || this.outdentedFrom(head);
    while (!this.atEnd() && !isOver()) {
      this.step(() => {
        if (this.at(T.Inherit)) this.skipTo();
        else this.binding(kind, scope, kind === 'variable' ? Place.Definition : place);
      });
    }
    if (!this.accept(closer)) this.unbalanced = true;
    this.ascend();
  }

  /** In `a.b.c = 1`, the names before the last are its scopes. */
  private binding(kind: KindName, scope: Scope, place: Place): void {
    let tag = scope;
    let count = 0;
    do {
      if (!this.at(Token.Word) && !this.at(Token.String) && this.text() !== 'or') return;
      const name = this.bytes[this.start] === Byte.DoubleQuote ? this.unquoted() : this.text();
      if (count++ < MAX_NESTING) tag = this.tags.unrecorded(count > 1 ? 'attribute' : kind, name, this.start, tag);
      this.next();
    } while (this.accept(Byte.Dot));
    if (!tag || !this.accept(Byte.Equals)) return;
    const isDefinition = place === Place.Definition && !tag.name.includes('${');
    if (isDefinition) this.tags.record(tag);
    const { start } = this;
    if (this.skipParameters()) {
      tag.kind = this.tags.kind('function');
      if (this.tags.wantsField('signature')) tag.signature = this.spelling(start);
    }
    // What a function returns is made anew by each call, and defines nothing.
    this.expression(tag, tag.kind.name === 'function' ? Place.Data : place);
    this.finish(tag);
  }

  private skipParameters(): boolean {
    const { start } = this;
    for (;;) {
      const next = this.peek();
      const isName =
        this.at(Token.Word) && (next === Byte.At || (next === Byte.Colon && this.bytes[this.pos + 1] !== Byte.Slash));
      if (!isName && !(this.at(Byte.OpenBrace) && this.atParameters())) return this.start > start;
      this.skipItem();
      if (!this.accept(Byte.At)) this.accept(Byte.Colon);
    }
  }
}

export const nix: Language = {
  name: 'Nix',
  extensions: ['nix'],
  kinds: KINDS,
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags, SYNTAX),
      (scanner) => scanner.file(),
    ),
};
