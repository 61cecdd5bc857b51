import { BLANK, Byte, byteSet, SPACE } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { Lexer } from '../../../scan/lexer.js';
import { isFirstOnLine } from '../../../scan/lines.js';
import { continuedLineEnd, lineEnd, skipBlanks, skipSpace } from '../../../scan/skip.js';
import { widthAt } from '../../../scan/utf8.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Source } from '../../../tags/source.js';
import { NONE } from '../../../tags/tag.js';
import { Char, classAt, classBefore, isLineComment, skipName, skipSymbols } from './characters.js';
import { Enclosures, skipCharacter } from './enclosures.js';
import type { HaskellKind } from './kinds.js';
import { Dialect, Preprocessor } from './preprocessor.js';
import { KEYWORDS, RESERVED_OPERATORS, T } from './tokens.js';

const OPENING = byteSet('([{"');
const CLOSING = byteSet(')]}"');

/** What all lexers of one file share. */
export class Code {
  readonly enclosures: Enclosures;
  readonly preprocessor: Preprocessor;

  constructor(
    /** The file's text, with all that is not Haskell blanked. */
    readonly source: Source,
    readonly tags: TagSink<HaskellKind>,
    readonly dialect: Dialect,
  ) {
    this.enclosures = new Enclosures(source);
    this.preprocessor = new Preprocessor(source, tags, dialect);
  }
}

/** Haskell's tokens, without layout. */
export abstract class HaskellLexer extends Lexer<HaskellKind> {
  /** The current name, without its qualifier, parentheses or backquotes. */
  nameStart = 0;
  nameEnd = 0;
  /** Where the line begins on which `skipTrivia` stopped, if it passed a newline outside comments. */
  protected newLine = NONE;
  protected readonly enclosures: Enclosures;

  constructor(readonly code: Code) {
    super(code.tags, code.source);
    this.enclosures = code.enclosures;
  }

  name(): ByteString {
    return this.source.text.slice(this.nameStart, this.nameEnd);
  }

  /** Tests for a word that is reserved only in some places. */
  atWord(word: string): boolean {
    return this.token === T.Var && this.pos - this.start === word.length && spells(this.bytes, this.start, word);
  }

  acceptWord(word: string): boolean {
    return this.atWord(word) && this.accept(T.Var);
  }

  override peek(): number {
    const { nameStart, nameEnd } = this;
    const token = super.peek();
    this.nameStart = nameStart;
    this.nameEnd = nameEnd;
    return token;
  }

  /** Passes white space, comments, pragmas and directives. */
  protected skipTrivia(pos: number): number {
    const { bytes } = this;
    this.newLine = pos === 0 ? 0 : NONE;
    for (;;) {
      const byte = bytes[pos];
      if (byte === Byte.Newline) this.newLine = ++pos;
      else if (BLANK[byte] === 1) pos++;
      else if (MAY_BEGIN_TRIVIA[byte] === 0) return pos;
      else {
        const end = this.skipCommentOrDirective(pos);
        if (end === pos) return pos;
        pos = end;
      }
    }
  }

  private skipCommentOrDirective(pos: number): number {
    const { bytes } = this;
    switch (bytes[pos]) {
      case Byte.Minus:
        return isLineComment(bytes, pos) ? lineEnd(this.source, pos) : pos;
      case Byte.OpenBrace:
        return bytes[pos + 1] === Byte.Minus ? this.enclosures.skipComment(pos) : pos;
      case Byte.Hash:
        return isFirstOnLine(bytes, pos) ? this.code.preprocessor.skipDirective(pos) : pos;
      case Byte.Slash:
        // No declaration begins with an operator, so this is a comment for CPP.
        return pos === this.newLine && bytes[pos + 1] === Byte.Star ? this.enclosures.skipThrough(pos, '*/') : pos;
      default:
        return classAt(bytes, pos) === Char.Space ? pos + widthAt(bytes, pos) : pos;
    }
  }

  protected tokenAt(start: number): number {
    this.start = this.nameStart = start;
    switch (classAt(this.bytes, start)) {
      case Char.Small:
        return KEYWORDS.lookup(this.bytes, start, this.passName(start));
      case Char.Large:
        return this.capitalized(start);
      case Char.Symbol:
        return this.operator(start);
      default:
        return this.special(start);
    }
  }

  private passName(start: number): number {
    let end = skipName(this.bytes, start);
    if (this.bytes[end] === Byte.Hash) end = this.skipMagicHashes(end);
    this.pos = this.nameEnd = end;
    return end;
  }

  // The package may turn MagicHash on, so the hashes are an operator only where it looks like one: `a#b`.
  private skipMagicHashes(start: number): number {
    let end = start;
    while (this.bytes[end] === Byte.Hash) end++;
    return classAt(this.bytes, end) > Char.Symbol || this.enclosures.declares('MagicHash') ? end : start;
  }

  private capitalized(start: number): number {
    const { bytes } = this;
    for (let end = this.passName(start); bytes[end] === Byte.Dot; ) {
      const next = classAt(bytes, end + 1);
      if (next !== Char.Large && next !== Char.Small && next !== Char.Symbol) break;
      this.nameStart = end + 1;
      if (next === Char.Symbol) {
        this.pos = this.nameEnd = skipSymbols(bytes, end + 1);
        return bytes[end + 1] === Byte.Colon ? T.ConOp : T.VarOp;
      }
      end = this.passName(end + 1);
      if (next === Char.Small) return KEYWORDS.lookup(bytes, this.nameStart, end) === T.Do ? T.Do : T.QualifiedVar;
    }
    return T.Con;
  }

  private operator(start: number): number {
    const { bytes } = this;
    if (this.code.dialect === Dialect.Hsc && bytes[start] === Byte.Hash && this.passHscHook(start)) return T.Hook;
    const end = skipSymbols(bytes, start);
    this.pos = this.nameEnd = end;
    const token = RESERVED_OPERATORS.lookup(bytes, start, end);
    if (token === T.Prefix) return this.spaceSensitiveOperator(start, end);
    return token === T.VarOp && bytes[start] === Byte.Colon ? T.ConOp : token;
  }

  /** Tells `f !x` from `a ! b` and `a!b`, as GHC does. */
  private spaceSensitiveOperator(start: number, end: number): number {
    const { bytes } = this;
    const afterComment = bytes[start - 1] === Byte.CloseBrace && bytes[start - 2] === Byte.Minus;
    const afterOperand = classBefore(bytes, start) <= Char.Inner || (CLOSING[bytes[start - 1]] === 1 && !afterComment);
    if (afterOperand) return bytes[start] === Byte.At ? T.As : T.VarOp;
    return classAt(bytes, end) <= Char.Inner || OPENING[bytes[end]] === 1 ? T.Prefix : T.VarOp;
  }

  private passHscHook(start: number): boolean {
    if (this.bytes[start + 1] === Byte.OpenBrace) this.pos = this.enclosures.skipThrough(start, '}');
    else if (spells(this.bytes, start + 1, 'enum ')) this.pos = continuedLineEnd(this.source, start);
    else return false;
    return true;
  }

  private special(start: number): number {
    const { bytes } = this;
    const byte = bytes[start];
    this.pos = start + 1;
    switch (byte) {
      case Byte.OpenParen:
        return this.parenthesizedOperator(start);
      case Byte.CloseParen:
      case Byte.CloseBracket:
      case Byte.CloseBrace:
      case Byte.Comma:
      case Byte.Semicolon:
        return byte;
      case Byte.OpenBracket:
        this.pos = this.enclosures.skipQuasiQuote(start);
        return this.pos === start + 1 ? byte : T.Literal;
      case Byte.OpenBrace:
        if (this.code.dialect !== Dialect.C2hs || bytes[start + 1] !== Byte.Hash) return byte;
        this.pos = this.enclosures.skipThrough(start, '#}');
        return T.Hook;
      case Byte.Backtick:
        return this.backquotedName(start);
      case Byte.End:
        this.pos = start;
        return byte;
      default:
        this.pos = this.skipLiteral(start);
        return T.Literal;
    }
  }

  private skipLiteral(start: number): number {
    const { bytes } = this;
    let end: number;
    if (bytes[start] === Byte.DoubleQuote) end = this.enclosures.skipAnyString(start);
    else if (bytes[start] === Byte.Quote) end = skipCharacter(bytes, start);
    else if (classAt(bytes, start) === Char.Inner) end = skipNumber(bytes, start);
    else return start + widthAt(bytes, start);
    return bytes[end] === Byte.Hash ? this.skipMagicHashes(end) : end;
  }

  private parenthesizedOperator(start: number): number {
    const { bytes } = this;
    const name = skipSpace(bytes, start + 1);
    if (classAt(bytes, name) !== Char.Symbol) return Byte.OpenParen;
    const end = skipSymbols(bytes, name);
    const closer = skipSpace(bytes, end);
    if (bytes[closer] !== Byte.CloseParen || isLineComment(bytes, name)) return Byte.OpenParen;
    this.nameStart = name;
    this.nameEnd = end;
    this.pos = closer + 1;
    return bytes[name] === Byte.Colon ? T.Con : T.Var;
  }

  private backquotedName(start: number): number {
    const { bytes } = this;
    const name = skipBlanks(bytes, start + 1);
    if (classAt(bytes, name) > Char.Large) return T.Literal;
    const token = this.tokenAt(name);
    const closer = skipBlanks(bytes, this.pos);
    this.start = start;
    if (bytes[closer] !== Byte.Backtick) return T.Literal;
    this.pos = closer + 1;
    return token === T.Con ? T.ConOp : T.VarOp;
  }
}

/** The first bytes of white space, comments and directives; 0xC2 and 0xE1 to 0xE3 lead Unicode's spaces. */
export const MAY_BEGIN_TRIVIA = byteSet('-{#/\xc2\xe1\xe2\xe3', SPACE);

function skipNumber(bytes: Uint8Array, start: number): number {
  const end = skipName(bytes, start);
  return bytes[end] === Byte.Dot && classAt(bytes, end + 1) === Char.Inner ? skipName(bytes, end + 1) : end;
}
