import { BracketLexer, bracketSyntax, scanWithRecovery } from '../../scan/bracket-lexer.js';
import { Byte, byteSet, UPPER, WORD } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { NO_MARGIN } from '../../scan/margin-lexer.js';
import { lineEnd, skipMultilineQuoted, skipSpace, skipWhile, skipWord } from '../../scan/skip.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { TagSink } from '../../tags/sink.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  class: { letter: 'o', description: 'Class definition' },
  method: { letter: 'm', description: 'Method definition' },
  trait: { letter: 't', description: 'Trait definition' },
  attribute: { letter: 'a', description: 'Attribute definition' },
  constant: { letter: 'c', description: 'Constant definition' },
  reopen: { letter: 'r', description: 'Reopen class' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum T {
  Attribute = 260,
  For,
  // From here on, words that begin a definition.
  Class,
  Trait,
  Impl,
  Def,
  Let,
}

const KEYWORDS = new Keywords(
  { 'class object': T.Class, trait: T.Trait, impl: T.Impl, for: T.For, def: T.Def, let: T.Let },
  Token.Word,
);

const OPERATOR = byteSet('+-*/%^&|<>=![].');
const METHOD_SUFFIX = byteSet('?!=');
const UNDERSCORE = byteSet('_');
const SYNTAX = bracketSyntax('#"\'`');

class Scanner extends BracketLexer<KindName> {
  constructor(tags: TagSink<KindName>) {
    super(tags, SYNTAX);
  }

  protected read(): number {
    const { bytes } = this;
    let start = skipSpace(bytes, this.pos);
    while (bytes[start] === Byte.Hash) start = skipSpace(bytes, lineEnd(this.source, start));
    const byte = bytes[start];
    this.start = start;
    if (WORD[byte] === 1 || byte === Byte.At) {
      this.pos = skipWord(bytes, start + 1);
      if (byte === Byte.At) return T.Attribute;
      // A keyword can also name a message or an argument.
      if (bytes[start - 1] === Byte.Dot || bytes[this.pos] === Byte.Colon) return Token.Word;
      return KEYWORDS.lookup(bytes, start, this.pos);
    }
    if (byte === Byte.Quote || byte === Byte.DoubleQuote || byte === Byte.Backtick) {
      this.pos = skipMultilineQuoted(bytes, start);
      return Token.String;
    }
    this.pos = byte === Byte.End ? start : start + 1;
    return byte;
  }

  protected skipOpaque(pos: number): number {
    return this.bytes[pos] === Byte.Hash ? lineEnd(this.source, pos) : skipMultilineQuoted(this.bytes, pos);
  }

  file(): void {
    for (this.next(); !this.atEnd(); ) this.item(undefined, false);
  }

  private item(scope: Tag | undefined, isMember: boolean): void {
    const { token, start } = this;
    if (token === Byte.OpenBrace) this.block(scope, false, start);
    else if (token === T.Def) this.method(scope);
    else if (token === T.Attribute && isMember && this.peek() === Byte.Colon) this.take('attribute', scope);
    else {
      this.next();
      if (token < T.Class || !this.atConstant()) return;
      if (token === T.Let) this.take('constant', scope);
      else if (token === T.Impl) this.implementation(scope, start);
      else this.typeBody(this.take(token === T.Class ? 'class' : 'trait', scope), start);
    }
  }

  private atConstant(): boolean {
    return this.at(Token.Word) && UPPER[this.bytes[skipWhile(this.bytes, this.start, UNDERSCORE)]] === 1;
  }

  private implementation(scope: Tag | undefined, start: number): void {
    const tag = this.take('reopen', scope);
    if (this.accept(Byte.Bang) && this.at(Byte.OpenParen)) this.skipBracketed();
    if (this.accept(T.For) && this.at(Token.Word)) {
      tag.setField('implements', tag.name);
      tag.name = this.text();
      tag.offset = this.start;
    }
    this.typeBody(tag, start);
  }

  private typeBody(tag: Tag, start: number): void {
    if (this.reachBody()) this.block(tag, true, start);
    tag.end = this.previousEnd - 1;
  }

  private method(scope: Tag | undefined): void {
    const { bytes, start } = this;
    this.next();
    let end = this.pos;
    if (WORD[bytes[this.start]] === 0) end = skipWhile(bytes, this.start, OPERATOR);
    else if (METHOD_SUFFIX[bytes[end]] === 1) end++;
    // Type parameters open with `!(`.
    if (bytes[end - 1] === Byte.Bang && bytes[end] === Byte.OpenParen) end--;
    if (end <= this.start || this.afterNewline()) return;
    const tag = this.tags.add('method', this.start, end, scope);
    this.seek(end);
    if (this.reachBody()) this.block(scope, false, start);
    tag.end = this.previousEnd - 1;
  }

  /** Passes the rest of a heading, and returns whether a body follows. A required method has none. */
  private reachBody(): boolean {
    while (!this.at(Byte.OpenBrace)) {
      if (this.atEnd() || this.at(Byte.CloseBrace) || this.at(T.Attribute) || this.token >= T.Class) return false;
      if (this.at(Token.Word) && this.afterNewline() && this.peek() === T.Def) return false;
      if (this.at(Byte.OpenParen)) this.skipBracketed();
      else this.next();
    }
    return true;
  }

  /** `heading` is where the construct that owns the block begins. */
  private block(scope: Tag | undefined, hasMembers: boolean, heading: number): void {
    if (!this.descend()) return;
    const margin = this.byLayout ? this.indentationAt(heading) : NO_MARGIN;
    for (this.next(); !this.accept(Byte.CloseBrace); this.item(scope, hasMembers)) {
      if (this.atEnd()) {
        this.unbalanced = true;
        break;
      }
      if (this.byLayout && this.token >= T.Class && this.afterNewline() && this.indentationAt(this.start) <= margin) {
        break;
      }
    }
    this.ascend();
  }
}

export const inko: Language = {
  name: 'Inko',
  extensions: ['inko'],
  kinds: KINDS,
  fields: { implements: { description: 'Trait being implemented' } },
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags),
      (scanner) => scanner.file(),
    ),
};
