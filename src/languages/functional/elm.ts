import { Byte, byteSet, UPPER, WORD } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { skipWhile } from '../../scan/skip.js';
import { block, lineComment, multiline, nested, quoted, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  module: { letter: 'm', description: 'modules', roles: { imported: { description: 'named by an import' } } },
  namespace: { letter: 'n', description: 'new names of imported modules' },
  port: { letter: 'p', description: 'ports' },
  type: { letter: 't', description: 'custom types' },
  constructor: { letter: 'c', description: 'variants of custom types' },
  alias: { letter: 'a', description: 'type aliases' },
  function: { letter: 'f', description: 'functions and values' },
} satisfies Kinds;

const enum T {
  Module = 260,
  Import,
  As,
  Port,
  Type,
  Let,
  In,
}

const SYNTAX = new Syntax({
  comments: [lineComment('--'), nested('{-', '-}')],
  strings: [multiline('"""'), quoted('"'), quoted("'"), block('[glsl|', '|]')],
  word: byteSet(".'", WORD),
  keywords: new Keywords(
    { module: T.Module, import: T.Import, as: T.As, port: T.Port, type: T.Type, let: T.Let, in: T.In },
    Token.Word,
  ),
});

const SYMBOLS = byteSet('+-/*=.<>:&|^?%!~#$@');

class Scanner extends TableLexer<keyof typeof KINDS> {
  private lineStart = 0;

  override next(): void {
    super.next();
    let pos = this.start;
    while (pos > this.previousEnd && this.bytes[pos - 1] !== Byte.Newline) pos--;
    if (pos > this.previousEnd) this.lineStart = pos;
  }

  /** Whether the current token goes on with a declaration that began in the given column. */
  private within(column: number): boolean {
    return this.start - this.lineStart > column && !this.atEnd();
  }

  private atCapital(): boolean {
    return this.within(0) && this.at(Token.Word) && UPPER[this.bytes[this.start]] === 1;
  }

  private atVariable(): boolean {
    const first = this.bytes[this.start];
    return this.at(Token.Word) && UPPER[first] === 0 && first !== Byte.Underscore;
  }

  private acceptWord(word: string): boolean {
    return this.at(Token.Word) && this.text() === word && this.accept(Token.Word);
  }

  file(): void {
    for (this.next(); !this.atEnd(); ) {
      // A fragment, as in a code fence, may be indented as a whole.
      const column = this.start - this.lineStart;
      const { start } = this;
      const tag = this.declaration(column);
      if (this.start === start) this.next();
      while (this.within(column)) this.term(column, tag);
      if (tag && !tag.roles && tag.kind.name !== 'module') tag.end = this.previousEnd - 1;
    }
  }

  private declaration(column: number): Tag | undefined {
    if (this.peek() === T.Module && (this.at(T.Port) || this.text() === 'effect')) this.next();
    if (this.accept(T.Module)) return this.module();
    if (this.accept(T.Import)) return this.import();
    if (this.accept(T.Port)) return this.within(column) && this.atVariable() ? this.take('port') : undefined;
    if (this.accept(T.Type)) return this.type(column);
    if (this.text() !== 'infix' || this.peek() !== Token.Word) return this.binding(column, undefined);
    // Only `infix left 6 (+) = add` declares an operator; the word is not reserved.
    const { previousEnd } = this;
    this.next();
    this.next();
    if (!this.accept(Token.Number)) this.seek(previousEnd);
    return this.binding(column, undefined);
  }

  private module(): Tag | undefined {
    const tag = this.atCapital() ? this.take('module') : undefined;
    if (tag) tag.end = this.source.length;
    return tag;
  }

  private import(): Tag | undefined {
    if (!this.atCapital()) return undefined;
    if (this.peek() !== T.As) return this.take('module').addRole('imported');
    this.next();
    this.next();
    return this.atCapital() ? this.take('namespace') : undefined;
  }

  private type(column: number): Tag | undefined {
    const isAlias = this.acceptWord('alias');
    if (!this.atCapital()) return undefined;
    const tag = this.take(isAlias ? 'alias' : 'type');
    while (!isAlias && this.within(column)) {
      // The bar of an extensible record has a field behind it, which has no capital.
      const beginsVariant = this.at(Byte.Equals) || this.at(Byte.Bar);
      this.next();
      if (beginsVariant && this.atCapital()) this.take('constructor', tag);
    }
    return tag;
  }

  /** Passes the left side of a definition, and returns its tag if it has one name. */
  private binding(column: number, scope: Tag | undefined): Tag | undefined {
    const checkpoint = this.tags.checkpoint();
    const tag = this.atVariable() ? this.take('function', scope) : this.operator(scope);
    if (!tag && !this.at(T.In) && !this.at(T.Let)) this.next();
    const { start } = this;
    while (this.within(column) && !this.at(Byte.Equals) && !this.at(Byte.Colon) && !this.at(T.Let) && !this.at(T.In)) {
      if (!tag && scope && this.atVariable()) this.take('function', scope);
      else this.next();
    }
    if (!this.at(Byte.Equals) || !this.within(column)) {
      this.tags.rewind(checkpoint);
      return undefined;
    }
    if (tag && this.start > start && this.tags.wantsField('signature')) tag.signature = this.spelling(start);
    return tag;
  }

  private operator(scope: Tag | undefined): Tag | undefined {
    if (!this.at(Byte.OpenParen)) return undefined;
    const end = skipWhile(this.bytes, this.pos, SYMBOLS);
    if (end === this.pos || this.bytes[end] !== Byte.CloseParen) return undefined;
    const tag = this.tags.add('function', this.pos, end, scope);
    this.seek(end + 1);
    return tag;
  }

  private term(column: number, scope: Tag | undefined): void {
    if (!this.accept(T.Let)) this.next();
    else if (this.descend()) {
      this.localBindings(column, scope);
      this.ascend();
    }
  }

  /** They all have the top-level definition as their scope, and may stand left of the one that holds them. */
  private localBindings(margin: number, scope: Tag | undefined): void {
    const column = this.start - this.lineStart;
    while (this.within(margin) && !this.accept(T.In)) {
      const { start } = this;
      if (start - this.lineStart < column) return;
      const tag = this.binding(column, scope);
      if (this.start === start) this.next();
      while (this.within(column) && !this.at(T.In)) this.term(margin, scope);
      if (tag) tag.end = this.previousEnd - 1;
    }
  }
}

export const elm: Language = {
  name: 'Elm',
  extensions: ['elm'],
  kinds: KINDS,
  scan: (_, tags) => new Scanner(tags, SYNTAX).file(),
};
