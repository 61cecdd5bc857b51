import { Byte, byteSet, DIGIT, SPACE, stopSet, WORD } from '../../../scan/bytes.js';
import { type Keywords, spellsWord } from '../../../scan/keywords.js';
import { Lexer, Token } from '../../../scan/lexer.js';
import { indentation } from '../../../scan/lines.js';
import { skipQuoted, skipUntil } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import { NONE } from '../../../tags/tag.js';
import { type Branch, type CodeState, Progress } from './conditionals.js';
import { beginsLambda, mayPrecedeLambda } from './cpp/lambda-syntax.js';
import { CONTEXTUAL, inContext, keywordsOf } from './cpp/words.js';
import type { CKind, CTags } from './kinds.js';
import { beginsDirective, Preprocessor } from './preprocessor.js';
import {
  alternativeAt,
  directiveEnd,
  NAME,
  NAME_START,
  skipAlternative,
  skipApostropheOrLiteral,
  skipComment,
  skipName,
  skipString,
} from './text.js';
import { beginsStatement, CToken, isTypeKey, isWordOrKeyword, KEYWORDS } from './tokens.js';

const BLOCK_STOPS = stopSet('{}"\'/#%?');
/** `y` is the rarest letter of `typedef`. */
const BODY_STOPS = stopSet('{}"\'/#%?y');
const CPP_BODY_STOPS = stopSet('{}"\'/#%?y[');
const HEAD_PUNCTUATION = byteSet(':', SPACE);
const CPP_HEAD_PUNCTUATION = byteSet(':<>,', SPACE);
const LABEL_END = /(?:[ \t]+(?:slots|Q_SLOTS))?[ \t]*:(?!:)/y;
/** The most words that are looked at between a `struct` and its brace, the key included. */
const MAX_HEAD_WORDS = 4;
const MAX_CPP_HEAD_WORDS = 16;

/** The tokens of C, C++ and CUDA. Directives are dealt with on the way, so the parser never sees them. */
export class CLexer extends Lexer<CKind> implements CodeState {
  /** The number of open braces, the current token included. */
  braces = 0;
  /** Set by the parser inside a list whose items stand on their own. */
  inList = false;
  /** Set when brackets turn out not to balance. */
  unbalanced = false;
  /** True on the second pass, in which indentation ends what was left open. */
  byLayout = false;
  /** On the second pass, the indentation of the current token's line. */
  margin = 0;
  /** The text of the current token, if the source does not spell it. */
  spelling: ByteString | undefined = undefined;
  /** The token before the current one. */
  previous: number = Byte.End;
  /** Set by the parser to the offset of a colon that ends an access label. */
  labelColon = NONE;
  readonly isCpp: boolean;
  /** The branches of conditionals that were passed over, and that the parser has not claimed. */
  readonly passed: Branch[];
  protected readonly keywords: Keywords;
  protected readonly preprocessor: Preprocessor;
  /** Where `using` is next spelled. It has no rare letter to stop at, so a native search finds it. */
  private nextUsing: number;
  private lastNewline = NONE;

  constructor(tags: CTags) {
    super(tags);
    this.keywords = keywordsOf(tags.language.name);
    this.isCpp = this.keywords !== KEYWORDS;
    this.nextUsing = this.isCpp ? NONE : this.source.length;
    this.preprocessor = new Preprocessor(tags, this);
    this.passed = this.preprocessor.conditionals.passed;
  }

  /** Begins at `start`, and takes `branch` in place of the others of its conditional. */
  beginVariant(start: number, branch: Branch): void {
    this.preprocessor.conditionals.chosen = branch;
    // Each search might go to the end of the file.
    this.nextUsing = this.source.length;
    this.seek(start < branch.condition ? start : directiveEnd(this.source, branch.start));
  }

  override next(): void {
    this.previousEnd = this.pos;
    this.previous = this.token;
    const token = this.read();
    if (token === Byte.OpenBrace) this.braces++;
    else if (token === Byte.CloseBrace) this.braces--;
    this.token = token;
  }

  override text(): ByteString {
    return this.spelling ?? super.text();
  }

  progress(): Progress {
    const { token } = this;
    if (token === Byte.Comma && this.inList) return Progress.BetweenItems;
    const isBoundary = token === Byte.Semicolon || token === Byte.OpenBrace || token === Byte.CloseBrace;
    if (isBoundary || token === Byte.End || this.previousEnd === this.labelColon + 1) return Progress.Complete;
    return token === Token.Word || token === Byte.CloseParen ? Progress.Unsure : Progress.Midway;
  }

  /** Whether blocks may be skipped without making tokens of them. */
  skipsBytes(): boolean {
    return !this.byLayout;
  }

  beginsLine(): boolean {
    return this.lastNewline >= this.previousEnd;
  }

  /** On the second pass, whether the current token begins a declaration too far left to be inside one at `margin`. */
  isOutdented(margin: number): boolean {
    if (!this.byLayout || this.margin > margin || !this.beginsLine()) return false;
    LABEL_END.lastIndex = this.pos;
    const isLabel = LABEL_END.test(this.source.text);
    return isWordOrKeyword(this.token) && !beginsStatement(this.token) && !isLabel;
  }

  /**
   * Whether the current token ends the block whose brace made `level` open ones, in a declaration at `margin`.
   * It is the closing brace, unless that is missing.
   */
  endsBlock(level: number, margin: number): boolean {
    if (this.braces < level) return true;
    if (this.token === Byte.End) this.unbalanced = true;
    else if (!this.byLayout) return false;
    else if (!this.isOutdented(margin) && !this.isOutermostBrace(margin)) return false;
    this.braces = level - 1;
    return true;
  }

  private isOutermostBrace(margin: number): boolean {
    return this.token === Byte.CloseBrace && margin === 0 && this.lastNewline === this.start - 1;
  }

  /** Goes from an opening brace to the token that ends its block. */
  skipBlock(margin: number): void {
    const level = this.braces;
    do {
      if (this.skipsBytes()) this.skipCode(level, false);
      else this.next();
    } while (!this.endsBlock(level, margin));
  }

  /**
   * Goes to the brace that closes the block at `level`, without making tokens. If `findsTypes`, it stops early at
   * `typedef`, at a type with a body, and in C++ at `using` and at a lambda.
   */
  skipCode(level: number, findsTypes: boolean): void {
    const { bytes, source } = this;
    const stops = findsTypes ? (this.isCpp ? CPP_BODY_STOPS : BODY_STOPS) : BLOCK_STOPS;
    let { pos } = this;
    // No comment, literal or directive stands between here and `pos`.
    let plainFrom = pos;
    this.token = Byte.OpenBrace;
    for (;;) {
      pos = skipUntil(bytes, pos, stops);
      if (pos > this.nextUsing && findsTypes && this.findsUsing(plainFrom, pos)) {
        pos = this.nextUsing;
        break;
      }
      let byte = bytes[pos];
      let end = pos + 1;
      if (byte === Byte.OpenBracket) {
        if (mayPrecedeLambda(bytes, pos, plainFrom) && beginsLambda(source, pos)) break;
        pos = end;
        continue;
      }
      if (byte === Byte.LowerY) {
        if (pos > plainFrom && spellsWord(bytes, pos - 1, 'typedef') && NAME[bytes[pos - 2]] !== 1) {
          pos--;
          break;
        }
        pos = end;
        continue;
      }
      if (byte === Byte.Percent || byte === Byte.Question) {
        if (bytes[pos - 1] === Byte.Less && byte === Byte.Percent && pos > plainFrom) pos--;
        byte = alternativeAt(bytes, pos) || byte;
        if (byte !== bytes[pos]) end = skipAlternative(bytes, pos);
      }
      if (byte === Byte.OpenBrace) {
        const key = findsTypes ? this.typeKeyBefore(pos, plainFrom) : NONE;
        if (key !== NONE) {
          pos = key;
          break;
        }
        this.braces++;
      } else if (byte === Byte.CloseBrace) {
        if (this.braces <= level) break;
        this.braces--;
      } else if (byte === Byte.Slash) end = Math.max(skipComment(source, pos), end);
      else if (byte === Byte.DoubleQuote) end = skipString(source, pos);
      else if (byte === Byte.Quote) end = skipApostropheOrLiteral(bytes, pos);
      else if (byte === Byte.End) break;
      else if (byte === Byte.Hash && beginsDirective(bytes, pos)) end = this.preprocessor.pass(end);
      plainFrom = pos = end;
    }
    this.seek(pos);
  }

  /** Whether the word `using` stands from `from` to `to`. If so, `nextUsing` is its offset. */
  private findsUsing(from: number, to: number): boolean {
    const { bytes, source } = this;
    for (; this.nextUsing < to; from = Math.max(from, this.nextUsing)) {
      const at = this.nextUsing;
      if (at >= from && NAME[bytes[at - 1]] !== 1 && NAME[bytes[at + 'using'.length]] !== 1) return true;
      const next = source.text.indexOf('using', Math.max(from, at + 1));
      this.nextUsing = next < 0 ? source.length : next;
    }
    return false;
  }

  /** The offset, from `floor` on, of the keyword of the type whose body the brace at `pos` opens, or `NONE`. */
  private typeKeyBefore(pos: number, floor: number): number {
    const { bytes, isCpp } = this;
    const between = isCpp ? CPP_HEAD_PUNCTUATION : HEAD_PUNCTUATION;
    let key = NONE;
    const maxWords = isCpp ? MAX_CPP_HEAD_WORDS : MAX_HEAD_WORDS;
    for (let words = 0; words < maxWords; words++) {
      while (pos > floor && between[bytes[pos - 1]] === 1) pos--;
      const isCall = bytes[pos - 1] === Byte.CloseParen;
      // Directly before the brace, most parentheses hold a condition.
      const isAttribute = isCall && words === 0 && bytes[pos - 2] === Byte.CloseParen;
      if (isAttribute || (isCall && words > 0)) pos = openerBefore(bytes, pos, floor);
      const end = pos;
      while (pos > floor && NAME[bytes[pos - 1]] === 1) pos--;
      if (pos === end) break;
      const token = this.keywords.lookup(bytes, pos, end) & ~CONTEXTUAL;
      if (isTypeKey(token)) {
        // `enum` may stand before it.
        if (!isCpp || token === CToken.Enum) return pos;
        key = pos;
      } else if (key !== NONE || (isAttribute ? token !== CToken.Attribute : beginsStatement(token))) break;
    }
    return key;
  }

  /** Whether the current token is the `[` that begins a lambda. */
  atLambda(): boolean {
    if (!this.isCpp || this.token !== Byte.OpenBracket || this.spelling !== undefined) return false;
    const { previous } = this;
    if (previous === Token.Word || previous === Byte.CloseParen || previous === Byte.CloseBracket) return false;
    const floor = previous === Byte.OpenBrace ? this.start : 0;
    return mayPrecedeLambda(this.bytes, floor || this.previousEnd, floor) && beginsLambda(this.source, this.start);
  }

  protected read(): number {
    const { bytes } = this;
    let { pos } = this;
    for (;;) {
      let byte = bytes[pos];
      if (NAME_START[byte] === 1) {
        this.start = pos;
        this.pos = skipName(bytes, pos + 1);
        const token = this.keywords.lookup(bytes, pos, this.pos);
        return token < CONTEXTUAL ? token : inContext(token - CONTEXTUAL, this);
      }
      if (SPACE[byte] === 1) {
        if (byte === Byte.Newline) {
          this.lastNewline = pos;
          if (this.byLayout) this.margin = indentation(bytes, pos + 1);
        }
        pos++;
        continue;
      }
      let end = pos + 1;
      if (byte === Byte.Slash) {
        const commentEnd = skipComment(this.source, pos);
        if (commentEnd > pos) {
          pos = commentEnd;
          continue;
        }
      } else if (byte === Byte.Percent || (byte >= Byte.Colon && byte <= Byte.Question && byte !== Byte.Semicolon)) {
        byte = alternativeAt(bytes, pos) || byte;
        if (byte !== bytes[pos]) end = skipAlternative(bytes, pos);
      }
      if (byte === Byte.Backslash) pos = end;
      else if (byte === Byte.Hash && beginsDirective(bytes, pos)) pos = this.preprocessor.pass(end);
      else {
        this.start = pos;
        this.pos = end;
        return this.literalOrPunctuator(byte);
      }
    }
  }

  /** Finishes the token whose first character has been read. */
  private literalOrPunctuator(first: number): number {
    const { bytes, start, pos } = this;
    const second = bytes[pos];
    switch (first) {
      case Byte.End:
        return this.tokenTo(start, Byte.End);
      case Byte.DoubleQuote:
        return this.tokenTo(skipString(this.source, start), Token.String);
      case Byte.Quote:
        return this.tokenTo(skipQuoted(bytes, start), Token.String);
      case Byte.Colon:
        return second === Byte.Colon ? this.tokenTo(pos + 1, CToken.DoubleColon) : first;
      case Byte.Dot:
        return second === Byte.Dot && bytes[pos + 1] === Byte.Dot ? this.tokenTo(pos + 2, CToken.Ellipsis) : first;
      case Byte.Minus:
        if (second === Byte.Greater) return this.tokenTo(pos + 1, CToken.Arrow);
        return second === Byte.Equals ? this.tokenTo(pos + 1, Token.Operator) : first;
      case Byte.Equals:
      case Byte.Bang:
      case Byte.Less:
      case Byte.Greater:
      case Byte.Plus:
      case Byte.Star:
      case Byte.Slash:
      case Byte.Percent:
      case Byte.Ampersand:
      case Byte.Bar:
      case Byte.Caret:
        return second === Byte.Equals ? this.tokenTo(pos + 1, Token.Operator) : first;
      default:
        return DIGIT[first] === 1 ? this.tokenTo(skipNumber(bytes, pos), Token.Number) : first;
    }
  }

  private tokenTo(end: number, token: number): number {
    this.pos = end;
    return token;
  }
}

function skipNumber(bytes: Uint8Array, pos: number): number {
  while (
    WORD[bytes[pos]] === 1 ||
    bytes[pos] === Byte.Dot ||
    (bytes[pos] === Byte.Quote && WORD[bytes[pos + 1]] === 1)
  ) {
    pos++;
  }
  return pos;
}

/** The offset of the parenthesis that matches the one before `pos`, or else `floor`. */
function openerBefore(bytes: Uint8Array, pos: number, floor: number): number {
  let depth = 0;
  while (pos > floor) {
    const byte = bytes[--pos];
    if (byte === Byte.CloseParen) depth++;
    else if (byte === Byte.OpenParen && --depth === 0) break;
  }
  return pos;
}
