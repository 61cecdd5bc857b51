import { Byte, closerOf, WORD, WORD_START } from '../../../scan/bytes.js';
import { Keywords, spellsWord } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { skipPast, skipWord } from '../../../scan/skip.js';
import { block, lineComment, multiline, nested, quoted, SLASH_COMMENTS, Syntax } from '../../../scan/syntax.js';
import { TableLexer } from '../../../scan/table-lexer.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Kind } from './kinds.js';

export const enum T {
  Module = 260,
  Alias,
  Aggregate,
  Template,
  Enum,
  Mixin,
  Version,
  Test,
  This,
  Static,
  Extern,
  Access,
  Abstract,
  /** An attribute that takes no arguments. */
  Storage,
  /** An attribute that may take arguments. */
  Annotation,
  /** An attribute, or with parentheses a type. */
  Qualifier,
  Typeof,
  Callable,
  If,
  /** Heads a statement, with or without a condition in parentheses. */
  Control,
  Do,
  Contract,
  Case,
  Return,
  /** Begins a statement that declares nothing, or is an operator. */
  Other,
  Arrow,
}

const SYNTAX = new Syntax({
  comments: [...SLASH_COMMENTS, nested('/+', '+/'), lineComment('#')],
  strings: [multiline('"'), quoted("'"), block('`', '`')],
  operators: { '=>': T.Arrow, '== != <= >=': Token.Operator },
  keywords: new Keywords(
    {
      module: T.Module,
      alias: T.Alias,
      'class struct union interface': T.Aggregate,
      template: T.Template,
      enum: T.Enum,
      mixin: T.Mixin,
      version: T.Version,
      'unittest invariant': T.Test,
      this: T.This,
      static: T.Static,
      extern: T.Extern,
      'private protected public package export': T.Access,
      abstract: T.Abstract,
      'auto final override ref pure nothrow __gshared lazy': T.Storage,
      'align deprecated pragma scope synchronized': T.Annotation,
      'const immutable shared inout': T.Qualifier,
      'typeof __traits __vector': T.Typeof,
      'function delegate': T.Callable,
      if: T.If,
      'else debug while for foreach foreach_reverse switch with try catch finally': T.Control,
      do: T.Do,
      'in out': T.Contract,
      'case default': T.Case,
      return: T.Return,
      'import assert throw goto break continue new delete cast is asm': T.Other,
    },
    Token.Word,
  ),
});

export class DLexer extends TableLexer<Kind> {
  constructor(tags: TagSink<Kind>) {
    super(tags, SYNTAX);
  }

  /** A string's prefix is a word of its own here, and a token string is that word and a pair of braces. */
  protected override literalEnd(pos: number): number {
    const { bytes } = this;
    if (bytes[pos] === Byte.DoubleQuote && WORD[bytes[pos - 2]] !== 1) {
      if (bytes[pos - 1] === Byte.LowerR) return skipPast(this.source, pos + 1, '"');
      if (bytes[pos - 1] === Byte.LowerQ && bytes[pos + 1] !== Byte.End) return this.delimitedEnd(pos + 1);
    }
    return super.literalEnd(pos);
  }

  /** `q"(text)"`, `q"/text/"`, or the lines between `q"NAME` and `NAME"`. */
  private delimitedEnd(pos: number): number {
    const { bytes, source } = this;
    const opener = bytes[pos];
    if (WORD_START[opener] === 1) return skipPast(source, pos, `\n${source.text.slice(pos, skipWord(bytes, pos))}"`);
    const closer = closerOf(opener);
    for (let depth = 1; depth > 0 && bytes[++pos] !== Byte.End; ) {
      if (bytes[pos] === closer) depth--;
      else if (bytes[pos] === opener) depth++;
    }
    return skipPast(source, pos, '"');
  }

  protected atWord(word: string): boolean {
    return spellsWord(this.bytes, this.start, word);
  }

  /** Passes parentheses if they come next, and tells whether they did. */
  protected skipParentheses(): boolean {
    if (!this.at(Byte.OpenParen)) return false;
    this.skipBracketed();
    return true;
  }

  /** Whether the current token ends a statement, or shows that its end is missing. */
  protected atStatementEnd(): boolean {
    const { token } = this;
    if (token === Byte.Semicolon || token === Byte.CloseBrace || token === Byte.End) return true;
    return token >= T.Module && token <= T.Enum && this.afterNewline();
  }

  protected skipTo(token: number): void {
    while (!this.at(token) && !this.atStatementEnd()) this.skipItem();
  }

  /** Passes a type, and tells whether there was one. */
  protected type(): boolean {
    this.accept(Byte.Dot);
    if (this.accept(T.Qualifier) || this.accept(T.Typeof) || this.accept(T.Mixin)) this.skipParentheses();
    else if (!this.accept(Token.Word)) return false;
    for (;;) {
      if (this.accept(Byte.Bang) || this.accept(Byte.Dot)) {
        if (this.atStatementEnd()) return false;
        this.skipItem();
      } else if (this.at(Byte.Star) || this.at(Byte.OpenBracket)) this.skipItem();
      else if (this.accept(T.Callable)) {
        this.skipParentheses();
        this.skipFunctionAttributes();
      } else return true;
    }
  }

  protected skipFunctionAttributes(): void {
    for (;;) {
      if (this.at(Byte.At)) this.skipUserAttribute();
      else if (this.at(T.Storage) || this.at(T.Qualifier) || this.at(T.Annotation) || this.at(T.Return)) this.next();
      else return;
    }
  }

  /** `@name`, `@name!argument(values)` or `@(values)`. */
  protected skipUserAttribute(): void {
    this.next();
    while (this.accept(Token.Word) && this.start === this.previousEnd && this.accept(Byte.Dot));
    if (this.accept(Byte.Bang)) this.skipItem();
    this.skipParentheses();
  }
}
