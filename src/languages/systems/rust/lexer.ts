import { BracketLexer, bracketSyntax } from '../../../scan/bracket-lexer.js';
import { BLANK, Byte, byteSet, OPENER, SPACE, stopSet, WORD, WORD_START } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { isFirstOnLine } from '../../../scan/lines.js';
import {
  lineEnd,
  skipBlanks,
  skipMultilineQuoted,
  skipNestedComment,
  skipPast,
  skipQuoted,
  skipSpace,
  skipUntil,
  skipWord,
} from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Source } from '../../../tags/source.js';
import type { KindName } from './kinds.js';

/** Those up to `Modifier` can begin an item, and those up to `Pub` nothing else. */
export const enum T {
  Struct = 260,
  Enum,
  Trait,
  Mod,
  Type,
  Static,
  Pub,
  Fn,
  Const,
  Impl,
  Extern,
  Union,
  Macro,
  MacroRules,
  Modifier,
  For,
  Where,
  Mut,
  /** A keyword after which `!` negates. */
  BeforeOperand,
  /** A well-known macro whose arguments are items even in parentheses. */
  ItemMacro,
  Lifetime,
}

const KEYWORDS = new Keywords(
  {
    struct: T.Struct,
    enum: T.Enum,
    trait: T.Trait,
    mod: T.Mod,
    type: T.Type,
    static: T.Static,
    pub: T.Pub,
    fn: T.Fn,
    const: T.Const,
    impl: T.Impl,
    extern: T.Extern,
    union: T.Union,
    macro: T.Macro,
    macro_rules: T.MacroRules,
    'async unsafe safe default auto gen': T.Modifier,
    for: T.For,
    where: T.Where,
    'mut ref dyn': T.Mut,
    'if while match return break in': T.BeforeOperand,
    'thread_local lazy_static cfg_if': T.ItemMacro,
  },
  Token.Word,
);

const SYNTAX = bracketSyntax('"\'/');
const CLAUSE_STOPS = stopSet('{};\n,([<>"\'/');
const ITEM_INITIAL = byteSet('acdefgimpstu');
const BEFORE_ARGUMENT = byteSet('<,=');
const MAX_RAW_STRING_HASHES = 255;

export const beginsItem = (token: number): boolean => token >= T.Struct && token <= T.Modifier;

export const itemBeginsAt = (bytes: Uint8Array, pos: number): boolean =>
  ITEM_INITIAL[bytes[pos]] === 1 && beginsItem(KEYWORDS.lookup(bytes, pos, skipWord(bytes, pos)));

export function skipSpaceAndComments(source: Source, pos: number): number {
  const { bytes } = source;
  for (;;) {
    pos = skipSpace(bytes, pos);
    if (bytes[pos] !== Byte.Slash) return pos;
    if (bytes[pos + 1] === Byte.Slash) pos = lineEnd(source, pos + 2);
    else if (bytes[pos + 1] === Byte.Star) pos = skipNestedComment(bytes, pos, '/*', '*/');
    else return pos;
  }
}

/** Skips the character literal at `pos`, or only the quote if it begins a lifetime or a label. */
function skipCharacter(bytes: Uint8Array, pos: number): number {
  if (bytes[pos + 1] === Byte.Backslash) return skipQuoted(bytes, pos);
  let end = pos + 2;
  while (bytes[end] >> 6 === 0b10) end++; // The rest of a UTF-8 sequence.
  return bytes[end] === Byte.Quote ? end + 1 : pos + 1;
}

export function lastByteBefore(bytes: Uint8Array, pos: number): number {
  while (pos > 0 && SPACE[bytes[pos - 1]] === 1) pos--;
  return pos > 0 ? bytes[pos - 1] : Byte.End;
}

/** The tokens of Rust, and ways to pass attributes and types without making any. */
export class RustLexer extends BracketLexer<KindName> {
  constructor(tags: TagSink<KindName>) {
    super(tags, SYNTAX);
  }

  protected read(): number {
    const { bytes } = this;
    const start = skipSpaceAndComments(this.source, this.pos);
    const byte = bytes[start];
    this.start = start;
    if (WORD[byte] === 1) {
      const isRaw = byte === Byte.LowerR && bytes[start + 1] === Byte.Hash && WORD_START[bytes[start + 2]] === 1;
      this.pos = skipWord(bytes, isRaw ? start + 2 : start + 1);
      // Every keyword is in lower case.
      if (byte >= Byte.LowerA) return KEYWORDS.lookup(bytes, start, this.pos);
      return byte <= Byte.Nine ? Token.Number : Token.Word;
    }
    if (byte !== Byte.DoubleQuote && byte !== Byte.Quote) {
      this.pos = byte === Byte.End ? start : start + 1;
      return byte;
    }
    this.pos = this.skipOpaque(start);
    if (this.pos > start + 1) return Token.String;
    this.pos = skipWord(bytes, this.pos);
    return T.Lifetime;
  }

  protected skipOpaque(pos: number): number {
    const { bytes } = this;
    if (bytes[pos] === Byte.DoubleQuote) return this.skipString(pos);
    if (bytes[pos] === Byte.Quote) return skipCharacter(bytes, pos);
    if (bytes[pos + 1] === Byte.Slash) return lineEnd(this.source, pos + 2);
    return bytes[pos + 1] === Byte.Star ? skipNestedComment(bytes, pos, '/*', '*/') : pos + 1;
  }

  /** Looks back for the prefix of a raw string, so that skipping need not stop at letters. */
  private skipString(quote: number): number {
    const { bytes, source } = this;
    let prefix = quote - 1;
    while (bytes[prefix] === Byte.Hash && quote - prefix <= MAX_RAW_STRING_HASHES) prefix--;
    if (bytes[prefix] === Byte.LowerR) return skipPast(source, quote + 1, `"${source.text.slice(prefix + 1, quote)}`);
    // In a broken file, a quote that is not closed on its line is more likely a fault than a long string.
    if (this.byLayout) return skipQuoted(bytes, quote);
    const end = skipMultilineQuoted(bytes, quote);
    if (end === source.length) this.unbalanced = true;
    return end;
  }

  protected wordBefore(end: number): number | undefined {
    const { bytes } = this;
    while (end > 0 && BLANK[bytes[end - 1]] === 1) end--;
    let start = end;
    while (start > 0 && WORD[bytes[start - 1]] === 1) start--;
    return start < end ? KEYWORDS.lookup(bytes, start, end) : undefined;
  }

  protected attributeEnd(hash: number): number {
    const { bytes } = this;
    const opener = skipSpace(bytes, bytes[hash + 1] === Byte.Bang ? hash + 2 : hash + 1);
    return bytes[opener] === Byte.OpenBracket ? this.bracketedEnd(opener) : opener;
  }

  /** Whether the token can name something. Several keywords are such only in context. */
  protected atName(): boolean {
    const { token } = this;
    if (token === Token.Word || token === T.Union || token === T.MacroRules || token === T.ItemMacro) return true;
    return token === T.Modifier && !beginsItem(this.peek());
  }

  /** The `r#` of a raw name is no part of it. */
  protected nameStart(): number {
    const { start } = this;
    return this.pos > start + 1 && this.bytes[start + 1] === Byte.Hash ? start + 2 : start;
  }

  /** Passes the `(crate)` of `pub(crate)`. */
  protected skipRestriction(): void {
    if (this.at(Byte.OpenParen)) this.skipBracketed();
  }

  protected skipToken(): void {
    if (this.token < Token.Word && OPENER[this.token] === 1) this.skipBracketed();
    else this.next();
  }

  /**
   * Passes types, parameters and bounds, and returns the offset of the brace, semicolon or item behind them. A field's
   * type also ends at a comma or newline, and `anglesOnly` ends behind the `>` that closes the first `<`.
   */
  protected clauseEnd(pos: number, isField: boolean, anglesOnly = false): number {
    const { bytes } = this;
    let angles = 0;
    for (;;) {
      pos = skipUntil(bytes, pos, CLAUSE_STOPS);
      switch (bytes[pos]) {
        case Byte.OpenBrace:
          if (angles === 0 || BEFORE_ARGUMENT[lastByteBefore(bytes, pos)] === 0) return pos;
          pos = this.bracketedEnd(pos);
          break;
        case Byte.OpenParen:
        case Byte.OpenBracket:
          pos = this.bracketedEnd(pos);
          break;
        case Byte.Less:
          angles++;
          pos++;
          break;
        case Byte.Greater:
          if (bytes[pos - 1] !== Byte.Minus && angles > 0 && --angles === 0 && anglesOnly) return pos + 1;
          pos++;
          break;
        case Byte.Comma:
          if (isField && angles === 0) return pos;
          pos++;
          break;
        case Byte.Newline:
          pos = skipBlanks(bytes, pos + 1);
          if ((isField && angles === 0) || this.interruptsClause(pos, angles)) return pos;
          break;
        case Byte.Semicolon:
        case Byte.CloseBrace:
        case Byte.End:
          return pos;
        default:
          pos = this.skipOpaque(pos);
      }
    }
  }

  /** Whether the word at `pos` cannot be a part of a type or a header, which was therefore left unfinished. */
  protected interruptsClause(pos: number, angles: number): boolean {
    const { bytes } = this;
    if (ITEM_INITIAL[bytes[pos]] === 0) return false;
    const end = skipWord(bytes, pos);
    const keyword = KEYWORDS.lookup(bytes, pos, end);
    if (!beginsItem(keyword)) return false;
    if (keyword <= T.Pub || keyword === T.MacroRules) return true;
    if (keyword === T.Fn) return WORD_START[bytes[skipBlanks(bytes, end)]] === 1;
    return bytes[pos - 1] === Byte.Newline || (keyword === T.Const && angles === 0 && isFirstOnLine(bytes, pos));
  }

  /** The text between two tokens' edges, on one line and without comments. */
  protected spelling(start: number, end: number): ByteString {
    let text = '';
    for (this.seek(start); this.start < end; this.next()) {
      text += text !== '' && this.start > this.previousEnd ? ` ${this.text()}` : this.text();
    }
    return text;
  }
}
