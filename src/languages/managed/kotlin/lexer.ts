import { bracketSyntax } from '../../../scan/bracket-lexer.js';
import { Byte, byteSet, CLOSER, DIGIT, stopSet, WORD } from '../../../scan/bytes.js';
import { Keywords, spells } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { MarginLexer } from '../../../scan/margin-lexer.js';
import {
  lineEnd,
  skipNestedComment,
  skipPast,
  skipQuoted,
  skipSpace,
  skipUntil,
  skipWhile,
} from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';

/** Ordered so that categories are ranges. */
export const enum T {
  /** `->` */
  Arrow = 260,
  /** `as`, `in` or `is` */
  Infix,
  /** A keyword that a condition and a block follow, such as `if`. */
  Conditional,
  For,
  /** `try` or `do` */
  Block,
  Else,
  Fun,
  Object,

  // These begin nothing but a declaration.
  Package,
  Class,
  Interface,
  Val,
  Var,
  Typealias,

  // From here on, keywords are names in other places.
  Modifier,
  Access,
  Abstract,
  Enum,
  Companion,
  /** `catch` or `finally` */
  Handler,
  Accessor,
  Constructor,
  By,
  Where,
}

const KEYWORDS = new Keywords(
  {
    'as in is': T.Infix,
    'if when while': T.Conditional,
    for: T.For,
    'do try': T.Block,
    else: T.Else,
    fun: T.Fun,
    object: T.Object,
    package: T.Package,
    class: T.Class,
    interface: T.Interface,
    val: T.Val,
    var: T.Var,
    typealias: T.Typealias,
    'actual annotation const data expect external final infix inline inner lateinit open operator': T.Modifier,
    'override sealed suspend tailrec value vararg': T.Modifier,
    'internal private protected public': T.Access,
    abstract: T.Abstract,
    enum: T.Enum,
    companion: T.Companion,
    'catch finally': T.Handler,
    'get set': T.Accessor,
    constructor: T.Constructor,
    by: T.By,
    where: T.Where,
  },
  Token.Word,
);

export const SYNTAX = bracketSyntax('/"\'`');
const NAME = byteSet('$', WORD);
const BACKTICK_STOPS = stopSet('`\n');
const TYPE_PUNCTUATION = byteSet(',.:?*&');
const NEVER_IN_CONSTANT = stopSet('{};');

export const isName = (token: number): boolean => token === Token.Word || token >= T.Modifier;
export const onlyDeclares = (token: number): boolean => token >= T.Package && token <= T.Typealias;
export const isCloser = (token: number): boolean => token === Byte.End || (token < Token.Word && CLOSER[token] === 1);

/** Reads tokens, and passes what holds no definitions: types and annotations. A string's token is its first quote. */
export abstract class KotlinLexer<Kind extends string> extends MarginLexer<Kind> {
  /** No `<` before this offset opens type arguments. It keeps a run of comparisons linear. */
  private comparisonsEnd = 0;

  protected read(): number {
    const { bytes } = this;
    let start = skipSpace(bytes, this.pos);
    while (bytes[start] === Byte.Slash && (bytes[start + 1] === Byte.Slash || bytes[start + 1] === Byte.Star)) {
      start = skipSpace(bytes, this.skipOpaque(start));
    }
    const byte = bytes[start];
    const second = bytes[start + 1];
    this.start = start;
    if (NAME[byte] === 1) {
      this.pos = skipWhile(bytes, start, NAME);
      if (DIGIT[byte] === 1) return Token.Number;
      const isReference = bytes[start - 1] === Byte.Colon && bytes[start - 2] === Byte.Colon;
      return isReference ? Token.Word : KEYWORDS.lookup(bytes, start, this.pos);
    }
    if (byte === Byte.Backtick || byte === Byte.Quote) {
      this.pos = this.skipOpaque(start);
      return byte === Byte.Quote ? Token.String : Token.Word;
    }
    this.pos = start + 2;
    if (byte === Byte.Minus && second === Byte.Greater) return T.Arrow;
    if ((byte === Byte.Plus || byte === Byte.Minus) && second === byte) return Token.Operator;
    this.pos = byte === Byte.End ? start : start + 1;
    return byte;
  }

  skipOpaque(pos: number): number {
    const { bytes, source } = this;
    switch (bytes[pos]) {
      case Byte.Slash:
        if (bytes[pos + 1] === Byte.Slash) return lineEnd(source, pos);
        return bytes[pos + 1] === Byte.Star ? skipNestedComment(bytes, pos, '/*', '*/') : pos + 1;
      case Byte.Backtick: {
        const end = skipUntil(bytes, pos + 1, BACKTICK_STOPS);
        return bytes[end] === Byte.Backtick ? end + 1 : end;
      }
      case Byte.Hash:
        return pos + 1;
      default:
        return spells(bytes, pos, '"""') ? skipPast(source, pos + 3, '"""') : skipQuoted(bytes, pos);
    }
  }

  /** The current name without its backticks. */
  protected name(): ByteString {
    const text = this.text();
    return this.bytes[this.start] === Byte.Backtick ? text.replaceAll('`', '') : text;
  }

  /** Such as `a.b.C` for `a.b<T>.C`. */
  protected dottedName(): ByteString {
    let name = '';
    while (isName(this.token)) {
      name += this.name();
      this.next();
      this.skipAngles();
      if (!this.accept(Byte.Dot)) break;
      name += '.';
    }
    return name;
  }

  protected acceptAnnotation(): boolean {
    if (!this.accept(Byte.At)) return false;
    if (isName(this.token) && this.bytes[this.pos] === Byte.Colon) this.seek(this.pos + 1);
    this.dottedName();
    // In `@Composable () -> Unit`, the space tells that the parentheses are not the annotation's.
    if (this.start === this.previousEnd && (this.at(Byte.OpenParen) || this.at(Byte.OpenBracket))) this.skipBracketed();
    return true;
  }

  /** Whether the parentheses that open here hold a receiver's type. */
  protected atReceiver(): boolean {
    const { previousEnd } = this;
    const isReceiver = this.skipTypeTokens(Byte.CloseParen) && (this.at(Byte.Dot) || this.at(Byte.Question));
    this.seek(previousEnd);
    return isReceiver;
  }

  /** Passes what types and parameters are made of, through a `last` outside brackets. False if that does not come. */
  protected skipTypeTokens(last: number): boolean {
    let parentheses = 0;
    let angles = 0;
    for (;;) {
      const { token } = this;
      if (token === Byte.At) {
        if (!this.skipAnnotationTokens()) return false;
        continue;
      }
      if (token === Byte.OpenParen) parentheses++;
      else if (token === Byte.CloseParen) parentheses--;
      else if (token === Byte.Less) angles++;
      else if (token === Byte.Greater) angles--;
      else if (!isName(token) && token !== T.Arrow && token !== T.Infix && TYPE_PUNCTUATION[token] !== 1) return false;
      if (parentheses < 0 || angles < 0) return false;
      this.next();
      if (token === last && parentheses + angles === 0) return true;
    }
  }

  /** Unlike `acceptAnnotation`, it gives up at what no constant holds, since callers may come back and read it again. */
  private skipAnnotationTokens(): boolean {
    this.next();
    if (isName(this.token) && this.bytes[this.pos] === Byte.Colon) this.seek(this.pos + 1);
    while (isName(this.token) && this.accept(this.token) && this.accept(Byte.Dot));
    if (this.start > this.previousEnd || !(this.at(Byte.OpenParen) || this.at(Byte.OpenBracket))) return true;
    let depth = 0;
    do {
      const { token } = this;
      if (token < Token.Word ? NEVER_IN_CONSTANT[token] === 1 : token >= T.Fun && token <= T.Typealias) return false;
      if (token === Byte.OpenParen || token === Byte.OpenBracket) depth++;
      else if (isCloser(token)) depth--;
      this.seek(token === Byte.DoubleQuote ? this.skipOpaque(this.start) : this.pos);
    } while (depth > 0);
    return true;
  }

  protected skipAngles(): void {
    if (this.at(Byte.Less)) this.skipTypeTokens(Byte.Greater);
  }

  protected skipType(): void {
    for (;;) {
      while (this.acceptAnnotation() || (spells(this.bytes, this.start, 'suspend ') && this.accept(T.Modifier)));
      const inParentheses = this.at(Byte.OpenParen);
      if (inParentheses) this.skipBracketed();
      else if (isName(this.token) && !(this.token <= T.Companion && this.token >= T.Modifier && this.afterNewline())) {
        this.next();
        this.skipAngles();
      } else return;
      while (this.accept(Byte.Question));
      if (!(this.accept(Byte.Dot) || this.accept(Byte.Ampersand) || (inParentheses && this.accept(T.Arrow)))) return;
    }
  }

  protected skipConstraints(): void {
    if (!this.at(T.Where)) return;
    const next = this.peek();
    if (!isName(next) && next !== Byte.At) return;
    do {
      this.next();
      this.skipType();
      if (this.accept(Byte.Colon)) this.skipType();
    } while (this.at(Byte.Comma));
  }

  /** The commas of type arguments end nothing. */
  protected typeArgumentsOrLess(): void {
    const { start, pos } = this;
    if (start >= this.comparisonsEnd) {
      if (this.skipTypeTokens(Byte.Greater)) return;
      this.comparisonsEnd = this.start;
    }
    this.seek(pos);
  }
}
