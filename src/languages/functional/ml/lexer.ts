// The tokens that OCaml and Standard ML have in common.
import { Byte, byteSet, DIGIT, WORD, WORD_START } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { skipWhile, skipWord } from '../../../scan/skip.js';
import { TableLexer } from '../../../scan/table-lexer.js';
import type { ByteSet } from '../../../tags/primitives.js';

export const enum T {
  /** In OCaml, the name of a module or constructor. */
  Capital = 260,
  /** A name behind those of its modules. */
  Path,
  TypeVariable,
  Done,
  End,
  // From here on, tokens that end no phrase.
  /** A reserved word that the scanner need not tell from others. */
  Keyword,
  /** A word between a declaration's keyword and its name, such as `rec`. */
  Modifier,
  PlusEquals,
  And,
  In,
  Op,
  Begin,
  /** A binding operator such as `let*`. */
  LetOperator,
  /** Opens declarations that `end` closes. */
  Block,
  Sig,
  // From here on, tokens that begin a declaration.
  /** One that defines no name, such as `open`. */
  Directive,
  Local,
  Let,
  Val,
  Fun,
  External,
  Type,
  Datatype,
  Abstype,
  Exception,
  Module,
  Signature,
  Functor,
  Class,
  Method,
  Infix,
  Nonfix,
}

export const NAME = byteSet("'", WORD);

const OPERATORS = new Keywords({ '+=': T.PlusEquals }, Token.Operator);

export abstract class MlLexer<KindName extends string> extends TableLexer<KindName> {
  /** The token before the current one. */
  protected previous: number = Byte.End;
  /** The bytes of which operators are made. */
  protected abstract readonly symbols: ByteSet;

  /** The token of the word from `start` to `pos`, which it may lengthen. */
  protected abstract word(): number;

  override next(): void {
    this.previous = this.token;
    super.next();
  }

  protected override read(): number {
    const { bytes } = this;
    const start = this.skipTrivia(this.pos);
    const byte = bytes[start];
    this.start = start;
    if (WORD_START[byte] === 1) {
      this.pos = skipWhile(bytes, start + 1, NAME);
      return byte === Byte.Underscore && this.pos === start + 1 ? byte : this.word();
    }
    this.pos = this.syntax.opaque[byte] === 1 ? this.literalEnd(start) : start;
    if (this.pos > start) return Token.String;
    if (DIGIT[byte] === 1) {
      this.pos = skipWord(bytes, start);
      if (bytes[this.pos] === Byte.Dot) this.pos = skipWord(bytes, this.pos + 1);
      return Token.Number;
    }
    if (byte === Byte.Quote) {
      this.pos = skipWhile(bytes, start, NAME);
      return T.TypeVariable;
    }
    if (byte === Byte.End) return byte;
    this.pos = this.symbols[byte] === 1 ? skipWhile(bytes, start, this.symbols) : start + 1;
    return this.pos === start + 1 ? byte : OPERATORS.lookup(bytes, start, this.pos);
  }

  /** Lengthens the current word by the names that dots join to it, and returns whether there are any. */
  protected readPath(): boolean {
    const { bytes, pos } = this;
    while (bytes[this.pos] === Byte.Dot && WORD_START[bytes[this.pos + 1]] === 1) {
      this.pos = skipWhile(bytes, this.pos + 1, NAME);
    }
    return this.pos > pos;
  }

  protected atOpener(): boolean {
    const { token } = this;
    return token === Byte.OpenParen || token === Byte.OpenBracket || token === Byte.OpenBrace || token === T.Begin;
  }

  protected atCloser(): boolean {
    const { token } = this;
    return token === Byte.CloseParen || token === Byte.CloseBracket || token === Byte.CloseBrace || token === T.End;
  }

  protected atDeclaration(): boolean {
    return this.token >= T.Directive;
  }
}
