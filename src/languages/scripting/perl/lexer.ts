import { BLANK, Byte, byteSet, closerOf, DIGIT, LETTER, SPACE, WORD, WORD_START } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Landmarks } from '../../../scan/landmarks.js';
import { Lexer, Token } from '../../../scan/lexer.js';
import { lineEnd, skipSpace, skipWhile, skipWord } from '../../../scan/skip.js';
import { Heredocs } from './heredocs.js';
import type { KindName } from './kinds.js';

/** From `Prefix` on they are words. */
export const enum T {
  Variable = 260,
  Arrow,
  FatComma,
  /** The `}` of a subscript or an anonymous hash. That of a block stands for itself. */
  CloseValue,
  /** `qw(...)`. */
  Words,
  Quote,
  Substitution,
  /** A word that an operand follows. */
  Prefix,
  /** A word whose block is a value. */
  Do,
  Sub,
  Package,
  /** `class` or `role`. */
  Class,
  Field,
  Method,
  Fun,
  Use,
  No,
  Format,
  Has,
  Inherit,
  Wrap,
  Override,
  EndOfCode,
}

const KEYWORDS = new Keywords(
  {
    'q qq qr qx m': T.Quote,
    qw: T.Words,
    's tr y': T.Substitution,
    'if elsif unless while until for foreach when and or not xor eq ne lt gt le ge cmp x': T.Prefix,
    'return split grep map join push unshift print say scalar': T.Prefix,
    'do eval': T.Do,
    sub: T.Sub,
    package: T.Package,
    'class role': T.Class,
    field: T.Field,
    method: T.Method,
    fun: T.Fun,
    use: T.Use,
    no: T.No,
    format: T.Format,
    has: T.Has,
    'extends with': T.Inherit,
    'before after around': T.Wrap,
    'override augment': T.Override,
    '__END__ __DATA__': T.EndOfCode,
  },
  Token.Word,
);

const NUMBER = byteSet('.', WORD);
/** Variables such as `$'` and `$#`, whose names would otherwise begin something. */
const PUNCTUATION_VARIABLE = byteSet('\'"`#/;(),<[]&%*?:=.!@|\\+-^~>');
const PUNCTUATION_GLOB = byteSet('\'"`/;');
const READLINE = byteSet('$:*?./~-', WORD);
const BEFORE_BLOCK = byteSet('\0;:){}');
const DECLARATION_LINE = /\n(?:sub +[\w:]+\s*[{(]|package +[\w:]+ *[;{])/g;
const POD_END = /\n=cut(?![A-Za-z])/g;
/** The letter of `-s $file`. */
const SIZE_TEST = 's'.charCodeAt(0);

/** Passes a name with its packages. `'` is the old spelling of `::`. */
export function skipName(bytes: Uint8Array, pos: number, takesQuote: boolean): number {
  for (;;) {
    pos = skipWord(bytes, pos);
    if (bytes[pos] === Byte.Colon && bytes[pos + 1] === Byte.Colon) pos += 2;
    else if (takesQuote && bytes[pos] === Byte.Quote && WORD_START[bytes[pos + 1]] === 1) pos++;
    else return pos;
  }
}

/** What `/`, `<`, `%`, `&` and `*` mean depends on the token before them, so `peek` cannot be used. */
export class PerlLexer extends Lexer<KindName> {
  /** Set when the source ends inside a literal. */
  unbalanced = false;
  /** True on the second pass, in which no literal reaches past a line that begins a subroutine or package. */
  byLayout = false;
  /** For each open brace, the token that will close it. */
  readonly closers: number[] = [];
  private readonly heredocs = new Heredocs(this.source);
  private readonly declarationLines = new Landmarks(this.source, DECLARATION_LINE);

  atName(): boolean {
    return this.token === Token.Word || this.token >= T.Prefix;
  }

  /** Whether a package or a named subroutine begins here, which shows that any list before it was left open. */
  atDeclaration(): boolean {
    return this.token === T.Package || (this.token === T.Sub && WORD_START[this.nextByte()] === 1);
  }

  /** The first byte of the token behind the current one, unless a comment or Pod is in between. */
  nextByte(): number {
    return this.bytes[skipSpace(this.bytes, this.pos)];
  }

  protected read(): number {
    const { bytes } = this;
    const start = this.skipTrivia(this.pos);
    const byte = bytes[start];
    this.start = start;
    if (WORD_START[byte] === 1) return this.word(start);
    this.pos = start + 1;
    switch (byte) {
      case Byte.Dollar:
      case Byte.At:
        return this.variable(start);
      case Byte.Quote:
      case Byte.DoubleQuote:
      case Byte.Backtick:
        this.pos = this.skipDelimited(start);
        return Token.String;
      case Byte.OpenBrace:
        this.closers.push(this.opensValue() ? T.CloseValue : Byte.CloseBrace);
        return byte;
      case Byte.CloseBrace:
        return this.closers.pop() ?? byte;
      case Byte.Minus:
      case Byte.Equals:
        if (bytes[start + 1] === Byte.Minus && byte === Byte.Minus) return this.operatorOrOperand(byte, start);
        if (bytes[start + 1] !== Byte.Greater) return byte;
        this.pos++;
        return byte === Byte.Minus ? T.Arrow : T.FatComma;
      case Byte.Slash:
      case Byte.Less:
      case Byte.Percent:
      case Byte.Ampersand:
      case Byte.Star:
      case Byte.Plus:
        return this.operatorOrOperand(byte, start);
      case Byte.End:
        this.pos = start;
        return byte;
      default:
        if (DIGIT[byte] === 0) return byte;
        this.pos = skipWhile(bytes, start, NUMBER);
        return Token.Number;
    }
  }

  /** Passes white space, comments, Pod and the bodies of here-documents. */
  protected skipTrivia(pos: number): number {
    const { bytes, heredocs } = this;
    for (;;) {
      const byte = bytes[pos];
      if (byte === Byte.Newline) pos = pos === heredocs.newline ? heredocs.skipBodies() : pos + 1;
      else if (BLANK[byte] === 1) pos++;
      else if (byte === Byte.Hash) pos = lineEnd(this.source, pos);
      else if (byte === Byte.Equals && this.beginsPod(pos)) pos = this.skipPod(pos);
      else return pos;
    }
  }

  /** Takes the offset of a newline, and returns that of the newline behind any here-documents that follow it. */
  protected skipHeredocBodies(newline: number): number {
    return newline === this.heredocs.newline ? this.heredocs.skipBodies() : newline;
  }

  private beginsPod(pos: number): boolean {
    const { bytes } = this;
    if (LETTER[bytes[pos + 1]] === 0 || (pos > 0 && bytes[pos - 1] !== Byte.Newline)) return false;
    return this.token !== T.Variable || bytes[pos - 2] === Byte.Newline;
  }

  private skipPod(start: number): number {
    const { source } = this;
    // A stray `=cut` ends at once.
    POD_END.lastIndex = Math.max(start - 1, 0);
    const end = POD_END.test(source.text) ? lineEnd(source, POD_END.lastIndex) : source.length;
    this.tags.guest('Pod', start, end);
    return end;
  }

  /** Passes all that is left, which is data but may hold Pod. */
  protected skipData(): void {
    const { text, length } = this.source;
    for (let pos = text.indexOf('\n=', this.pos); pos >= 0; pos = text.indexOf('\n=', pos)) {
      pos = LETTER[this.bytes[pos + 2]] === 1 ? this.skipPod(pos + 1) : pos + 1;
    }
    this.seek(length);
  }

  private word(start: number): number {
    const { bytes, token: previous } = this;
    const isDeclared = previous === T.Sub || previous === T.Package;
    const end = skipName(bytes, start, isDeclared);
    this.pos = end;
    const token = KEYWORDS.lookup(bytes, start, end);
    if (token === Token.Word || isDeclared || previous === T.Arrow) return Token.Word;
    const following = skipSpace(bytes, end);
    const byte = bytes[following];
    // Keys of hashes.
    if (byte === Byte.CloseBrace || (byte === Byte.Equals && bytes[following + 1] === Byte.Greater)) return Token.Word;
    if (token >= T.Prefix) return token;
    const isFileTest = previous === Byte.Minus && this.previousEnd === start && bytes[start] === SIZE_TEST;
    return isFileTest || previous === T.Method || previous === T.Fun ? Token.Word : this.quoteLike(token, end);
  }

  private quoteLike(token: number, operatorEnd: number): number {
    const { bytes } = this;
    const open = this.delimiterFrom(operatorEnd);
    let end = this.skipDelimited(open);
    if (token === T.Substitution && end > open + 1) {
      const opener = bytes[open];
      if (closerOf(opener) !== opener) end = this.skipDelimited(this.delimiterFrom(end));
      else if (bytes[end - 1] === opener) end = this.skipDelimited(end - 1);
    }
    this.pos = token === T.Words ? end : skipWhile(bytes, end, LETTER);
    return token === T.Words ? token : Token.String;
  }

  /** `#` is a delimiter only if no space stands before it. */
  private delimiterFrom(pos: number): number {
    return SPACE[this.bytes[pos]] === 1 ? this.skipTrivia(pos) : pos;
  }

  /** Passes the text that the delimiter at `open` begins. Brackets nest. */
  private skipDelimited(open: number): number {
    const { bytes } = this;
    const opener = bytes[open];
    const closer = closerOf(opener);
    const limit = this.byLayout ? this.declarationLines.from(open + 1) : this.source.length;
    let depth = 1;
    for (let pos = open + 1; pos < limit; pos++) {
      const byte = bytes[pos];
      if (byte === closer) {
        if (--depth === 0) return pos + 1;
      } else if (byte === Byte.Backslash) pos++;
      else if (byte === opener) depth++;
      else if (byte === Byte.Newline) pos = this.skipHeredocBodies(pos);
    }
    this.unbalanced = true;
    return limit;
  }

  private variable(start: number): number {
    const { bytes } = this;
    let pos = start + 1;
    if (bytes[pos] === Byte.Hash && bytes[start] === Byte.Dollar) pos++;
    while (bytes[pos] === Byte.Dollar) pos++;
    const end = skipName(bytes, pos, WORD[bytes[pos]] === 1);
    this.pos = end === start + 1 && PUNCTUATION_VARIABLE[bytes[end]] === 1 ? end + 1 : end;
    return T.Variable;
  }

  /** Whether the token before the one being read ends an operand. A bare word may or may not. */
  private afterOperand(): boolean {
    const { token } = this;
    if (token < Token.Word) return token === Byte.CloseParen || token === Byte.CloseBracket;
    return token <= Token.String || token === T.Variable || token === T.CloseValue || token === T.Words;
  }

  private opensValue(): boolean {
    const { token } = this;
    if (token < Token.Word) return BEFORE_BLOCK[token] === 0;
    return token === T.Do || (token > Token.Number && token < T.Prefix);
  }

  private operatorOrOperand(byte: number, start: number): number {
    const { bytes } = this;
    const second = bytes[start + 1];
    if (byte === Byte.Less && second === Byte.Less) {
      const end = this.token === Token.Number ? start : this.heredocs.begin(start);
      this.pos = Math.max(end, start + 2);
      return end > start ? Token.String : Token.Operator;
    }
    // Behind a bare word, spacing tells an argument (`ok /x/`) from an operator (`PI / 2`, `PI/2`, `shift // 0`).
    const isArgument =
      this.token === Token.Word &&
      this.previousEnd < start &&
      SPACE[second] === 0 &&
      second !== byte &&
      second !== Byte.Equals;
    if (this.afterOperand() && !isArgument) {
      if (second === byte || second === Byte.Equals) this.pos++;
      // `$i++` is still an operand.
      return second === byte && (byte === Byte.Plus || byte === Byte.Minus) ? T.Variable : Token.Operator;
    }
    if (byte === Byte.Slash) {
      this.pos = skipWhile(bytes, this.skipDelimited(start), LETTER);
      return Token.String;
    }
    if (byte === Byte.Plus || byte === Byte.Minus) return byte;
    if (byte === Byte.Less) {
      const end = skipWhile(bytes, start + 1, READLINE);
      if (bytes[end] !== Byte.Greater) return Token.Operator;
      this.pos = end + 1;
      return Token.String;
    }
    if (WORD_START[second] === 1) this.pos = skipName(bytes, start + 1, true);
    else if (byte === Byte.Star ? PUNCTUATION_GLOB[second] === 1 && this.token !== T.Arrow : second === Byte.Star)
      this.pos++;
    else return Token.Operator;
    return T.Variable;
  }
}
