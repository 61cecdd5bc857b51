// Raku's tokens. Whether `/` and `<` open a literal depends on whether a term or an operator is due.
import { Byte, byteSet, closerOf, DIGIT, SPACE, UPPER, WORD, WORD_START } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { skipBlanks, skipSpace, skipWhile, skipWord } from '../../../scan/skip.js';
import { identifierEnd, QuoteLexer, Quoting } from './quotes.js';

export const enum T {
  Variable = 260,
  /** The name of a method that is called, or of a pair. */
  Label,
  /** A word that is a term by itself. */
  Term,
  /** A word that takes arguments, so that a slash behind it opens a regex. */
  ListOperator,
  Quote,
  Match,
  Substitution,
  // From here on, words that begin a declaration.
  Unit,
  Multi,
  Routine,
  Regex,
  Package,
  Type,
  Constant,
  Has,
}

const KEYWORDS = new Keywords(
  {
    'self now time pi tau rand': T.Term,
    'when if elsif unless while until and or not so split comb grep first match subst return say': T.ListOperator,
    'Q Qw Qww Qx Qs Qc Qb q qw qww qx qq qqw qqww qqx qto qqto': T.Quote,
    'm ms rx': T.Match,
    's ss S tr TR': T.Substitution,
    unit: T.Unit,
    'multi proto only': T.Multi,
    'sub method submethod macro': T.Routine,
    'token rule regex': T.Regex,
    'class role grammar module package monitor': T.Package,
    'enum subset': T.Type,
    constant: T.Constant,
    'has HAS': T.Has,
  },
  Token.Word,
);

const TWIGILS = byteSet('.!*?^:=~');
const OPERATOR = byteSet('+-*/%<>=!~|^?');
const NO_DELIMITERS = byteSet('#,;:=.)]}>\0', WORD).fill(0, Byte.FirstBeyondAscii);
const ADVERB = /[ \t]*:!?([\w-]+)(?:\([^()\n]{0,40}\))?/y;

export class RakuLexer<KindName extends string> extends QuoteLexer<KindName> {
  private expectsTerm = true;
  /** Whether the last token could be a term as well as a call that lacks its arguments. */
  private afterWord = false;

  protected read(): number {
    const before = this.pos;
    const start = this.skipTrivia(before);
    const token = this.readAt(start, start > before);
    // Code in a literal has been read meanwhile.
    this.start = Math.min(start, this.pos);
    this.afterWord = token === Token.Word && UPPER[this.bytes[start]] === 0;
    return token;
  }

  /** Reads on behind a name that the parser has measured. */
  protected seekOperator(offset: number): void {
    this.expectsTerm = this.afterWord = false;
    this.seek(offset);
  }

  protected codeEnd(start: number): number {
    if (!this.descend()) return this.source.length;
    const limit = this.limit(start);
    const opener = this.bytes[start];
    this.pos = start;
    for (let depth = 0; this.pos < limit; ) {
      const token = this.read();
      if (token === opener) depth++;
      else if (token === closerOf(opener) && --depth === 0) break;
      // The declaration at the limit is not a part of the literal.
      if (token >= T.Unit && this.start > limit) this.pos = this.start;
    }
    this.ascend();
    return this.pos;
  }

  private ending(end: number, token: number, expectsTerm = false): number {
    this.pos = end;
    this.expectsTerm = expectsTerm;
    return token;
  }

  private readAt(start: number, afterSpace: boolean): number {
    const { bytes } = this;
    const byte = bytes[start];
    const after = bytes[start + 1];
    const isTerm = this.expectsTerm || (this.afterWord && afterSpace && SPACE[after] === 0 && after !== Byte.Equals);
    switch (byte) {
      case Byte.End:
        return this.ending(start, byte);
      case Byte.Quote:
      case Byte.DoubleQuote:
        return this.ending(this.quoteEnd(start, byte === Byte.Quote ? Quoting.Plain : Quoting.Code), Token.String);
      case Byte.Dollar:
      case Byte.At:
        return this.variable(start);
      case Byte.Percent:
      case Byte.Ampersand:
        if (byte === Byte.Ampersand && after === Byte.OpenBracket) return this.ending(start + 2, Byte.OpenBracket);
        return WORD_START[bytes[start + 1 + TWIGILS[after]]] === 1 ? this.variable(start) : this.operator(start);
      case Byte.Slash:
        if (!isTerm || this.isReduction(start)) return this.operator(start);
        return this.ending(this.quoteEnd(start, Quoting.Regex), Token.String);
      case Byte.Less:
        return this.atWords(start, isTerm, afterSpace)
          ? this.ending(this.quoteEnd(start, Quoting.Plain), Token.String)
          : this.operator(start);
      case Byte.Star:
        return this.expectsTerm ? this.ending(start + (after === byte ? 2 : 1), T.Term) : this.operator(start);
      case Byte.Dot:
      case Byte.Colon:
      case Byte.Bang:
        return this.label(start, afterSpace);
      case Byte.CloseParen:
      case Byte.CloseBracket:
        return this.ending(start + 1, byte);
      case Byte.CloseBrace:
        return this.ending(start + 1, byte, bytes[skipBlanks(bytes, start + 1)] === Byte.Newline);
    }
    if (DIGIT[byte] === 1) return this.ending(skipWord(bytes, start), Token.Number);
    if (byte >= Byte.FirstBeyondAscii) {
      const end = this.wideQuoteEnd(start, isTerm);
      if (end > start) return this.ending(end, Token.String);
    }
    const end = identifierEnd(this.source, start);
    if (end > start) return this.word(start, end);
    return OPERATOR[byte] === 1 ? this.operator(start) : this.ending(start + 1, byte, true);
  }

  private operator(start: number): number {
    const { bytes } = this;
    const byte = bytes[start];
    let end = start + 1;
    // A slash or an angle behind another operator opens a literal, as in `~~/a/` and `=<a b>`, but not in `>>/<<`.
    if (byte === Byte.Less || byte === Byte.Greater) end = skipWhile(bytes, start, OPERATOR);
    else if (bytes[end] === byte || (byte === Byte.Plus && bytes[end] === Byte.Less && bytes[end + 1] <= Byte.Space))
      end++;
    const isPostfix = !this.expectsTerm && end === start + 2 && (byte === Byte.Plus || byte === Byte.Minus);
    return this.ending(end, end === start + 1 ? byte : Token.Operator, !isPostfix);
  }

  /** As in `[<]`, `[//]` and `(<=)`. */
  private isReduction(start: number): boolean {
    const { bytes } = this;
    const after = bytes[start + 1];
    const end = bytes[start + (after === Byte.Equals || after === Byte.Slash || after === Byte.Plus ? 2 : 1)];
    const before = bytes[start - 1];
    return before === Byte.OpenParen ? end === Byte.CloseParen : end === Byte.CloseBracket && SPACE[before] === 0;
  }

  /** A list of words or a subscript. As an operator, `<` needs a space before it. */
  private atWords(start: number, isTerm: boolean, afterSpace: boolean): boolean {
    const { bytes } = this;
    if (isTerm) return !this.isReduction(start);
    const after = bytes[start + 1];
    return !afterSpace && after !== Byte.Less && after !== Byte.Equals && SPACE[after] === 0;
  }

  private variable(start: number): number {
    const { bytes } = this;
    const after = bytes[start + 1];
    const name = start + 1 + TWIGILS[after];
    const end = identifierEnd(this.source, name);
    if (end > name) return this.ending(end, T.Variable);
    const isSpecial = bytes[start] === Byte.Dollar && (after === Byte.Slash || after === Byte.Bang);
    return this.ending(start + (isSpecial ? 2 : 1), T.Variable);
  }

  /** `.name`, `.^name`, `:name` or `self!name`, where no word is reserved. */
  private label(start: number, afterSpace: boolean): number {
    const { bytes } = this;
    const byte = bytes[start];
    const after = bytes[start + 1];
    if (after === byte) return this.ending(start + (bytes[start + 2] === byte ? 3 : 2), Token.Operator, true);
    const name = start + 1 + TWIGILS[after];
    const end = byte === Byte.Bang && (afterSpace || this.expectsTerm) ? name : identifierEnd(this.source, name);
    return end > name ? this.ending(end, T.Label) : this.ending(start + 1, byte, true);
  }

  private word(start: number, end: number): number {
    const { bytes } = this;
    const token = KEYWORDS.lookup(bytes, start, end);
    if (token === Token.Word) return this.ending(end, token);
    const next = skipBlanks(bytes, end);
    const isKey = bytes[next] === Byte.Equals && bytes[next + 1] === Byte.Greater;
    if (isKey || bytes[start - 1] === Byte.Backslash) return this.ending(end, T.Label);
    if (token >= T.Quote && token <= T.Substitution) return this.quoteWord(token, start, end);
    return this.ending(end, token, token === T.ListOperator);
  }

  /** A literal such as `qq:to/END/`, `rx{a}` or `s:g/a/b/`, or else a plain name. */
  private quoteWord(token: number, start: number, end: number): number {
    const { bytes, source } = this;
    const word = source.text.slice(start, end);
    let isHeredoc = word.endsWith('to');
    let quoting = word[0] === 'Q' ? Quoting.Raw : word.startsWith('qq') ? Quoting.Code : Quoting.Plain;
    if (token !== T.Quote && word.toLowerCase() !== 'tr') quoting = Quoting.Regex;
    let pos = end;
    for (;;) {
      ADVERB.lastIndex = pos;
      const adverb = ADVERB.exec(source.text)?.[1];
      if (adverb === undefined) break;
      pos = ADVERB.lastIndex;
      if (adverb === 'to' || adverb === 'heredoc') isHeredoc = true;
      else if (adverb === 'P5' || adverb === 'Perl5') quoting = Quoting.Plain;
    }
    const open = pos > end ? skipSpace(bytes, pos) : skipBlanks(bytes, pos);
    // With a space behind it, a lone letter is more often a name, as in `s + 1` and `role R[::S] does S {`.
    const isName =
      open > pos && pos === end && (token !== T.Quote || OPERATOR[bytes[open]] === 1) && bytes[open] !== Byte.Slash;
    if (isName || bytes[end] === Byte.OpenParen || NO_DELIMITERS[bytes[open]] === 1 || SPACE[bytes[open]] === 1) {
      return this.ending(end, Token.Word);
    }
    pos = isHeredoc ? this.heredocOpenerEnd(open) : this.quoteEnd(open, quoting);
    const hasReplacement = token === T.Substitution && bytes[pos - 1] === bytes[open] && pos > open + 1;
    if (hasReplacement) pos = this.quoteEnd(pos - 1, quoting === Quoting.Regex ? Quoting.Code : Quoting.Plain);
    return this.ending(pos, Token.String);
  }
}
