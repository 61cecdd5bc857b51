import { BracketLexer, bracketSyntax, scanWithRecovery } from '../scan/bracket-lexer.js';
import { BLANK, Byte, byteSet, OPENER, SPACE, stopSet, WORD, WORD_START } from '../scan/bytes.js';
import { Keywords } from '../scan/keywords.js';
import { Token } from '../scan/lexer.js';
import { hasNewline, isFirstOnLine } from '../scan/lines.js';
import { NO_MARGIN } from '../scan/margin-lexer.js';
import {
  lineEnd,
  skipBlanks,
  skipFarUntil,
  skipMultilineQuoted,
  skipNestedComment,
  skipPast,
  skipQuoted,
  skipSpace,
  skipUntil,
  skipWord,
} from '../scan/skip.js';
import type { ByteString } from '../tags/byte-string.js';
import type { Kinds, Language } from '../tags/language.js';
import type { Source } from '../tags/source.js';
import type { Tag } from '../tags/tag.js';

const KINDS = {
  module: { letter: 'n', description: 'module' },
  struct: { letter: 's', description: 'structural type' },
  interface: { letter: 'i', description: 'trait interface' },
  implementation: { letter: 'c', description: 'implementation' },
  function: { letter: 'f', description: 'Function' },
  enum: { letter: 'g', description: 'Enum' },
  typedef: { letter: 't', description: 'Type Alias' },
  variable: { letter: 'v', description: 'Global variable' },
  macro: { letter: 'M', description: 'Macro Definition' },
  field: { letter: 'm', description: 'A struct field' },
  enumerator: { letter: 'e', description: 'An enum variant' },
  method: { letter: 'P', description: 'A method' },
  constant: { letter: 'C', description: 'A constant' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

/** Those up to `Modifier` can begin an item, and those up to `Pub` nothing else. */
const enum T {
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
  /** A well-known macro whose arguments are items. What any other macro makes of its arguments is unknown. */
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
const BLOCK_STOPS = stopSet('{};\n!"\'/');
const CLAUSE_STOPS = stopSet('{};\n,([<>"\'/');
const ITEM_INITIAL = byteSet('acdefgimpstu');
const BEFORE_TYPE = byteSet('=>(<,&:');
const BEFORE_ARGUMENT = byteSet('<,=');
const MAX_RAW_STRING_HASHES = 255;

const beginsItem = (token: number): boolean => token >= T.Struct && token <= T.Modifier;

function skipSpaceAndComments(source: Source, pos: number): number {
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

function lastByteBefore(bytes: Uint8Array, pos: number): number {
  while (pos > 0 && SPACE[bytes[pos - 1]] === 1) pos--;
  return pos > 0 ? bytes[pos - 1] : Byte.End;
}

class Scanner extends BracketLexer<KindName> {
  private readonly wantsSignatures = this.tags.wantsField('signature');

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

  file(): void {
    const { source } = this;
    const hasShebang = source.text.startsWith('#!') && source.bytes[skipSpace(source.bytes, 2)] !== Byte.OpenBracket;
    let pos = this.statements(hasShebang ? lineEnd(source, 0) : 0, undefined, NO_MARGIN);
    while (pos < source.length) {
      this.unbalanced = true;
      pos = this.statements(pos + 1, undefined, NO_MARGIN);
    }
  }

  /**
   * Tags the items of a file, module, trait, implementation or function, and returns the offset at which they end.
   * Only the first word of each statement and line is read; the rest is passed by bytes. On the second pass, an item
   * or closing brace that is not indented beyond `margin` ends them too.
   */
  private statements(pos: number, scope: Tag | undefined, margin: number): number {
    const { bytes, source } = this;
    let depth = 0;
    for (;;) {
      const boundary = pos;
      pos = skipSpaceAndComments(source, pos);
      const first = bytes[pos];
      if (first === Byte.Hash) {
        pos = this.attributeEnd(pos);
        continue;
      }
      if (ITEM_INITIAL[first] === 1 && beginsItem(KEYWORDS.lookup(bytes, pos, skipWord(bytes, pos)))) {
        if (margin !== NO_MARGIN && this.isOutdented(pos, margin)) return pos;
        this.seek(pos);
        if (!this.at(T.Impl) || !this.continuesType(boundary)) this.item(scope, depth === 0);
        else this.next();
        pos = this.previousEnd;
        continue;
      }
      pos = this.statementEnd(pos);
      const last = bytes[pos];
      if (last === Byte.End) return pos;
      if (last === Byte.OpenBrace) depth++;
      else if (last === Byte.CloseBrace) {
        if (margin !== NO_MARGIN && isFirstOnLine(bytes, pos)) {
          if (this.indentationAt(pos) <= margin) return pos;
          if (depth > 0) depth--;
        } else if (depth-- === 0) return pos;
      }
      pos++;
    }
  }

  /** The offset of the next brace, semicolon or newline outside literals, comments and the arguments of macros. */
  private statementEnd(pos: number): number {
    const { bytes } = this;
    for (;;) {
      pos = skipFarUntil(bytes, pos, BLOCK_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.DoubleQuote || byte === Byte.Quote || byte === Byte.Slash) pos = this.skipOpaque(pos);
      else if (byte !== Byte.Bang) return pos;
      else {
        const opener = skipSpace(bytes, pos + 1);
        const callee = OPENER[bytes[opener]] === 1 ? this.wordBefore(pos) : undefined;
        if (callee === T.ItemMacro) return opener;
        pos = callee === undefined || callee === T.BeforeOperand ? pos + 1 : this.bracketedEnd(opener);
      }
    }
  }

  private wordBefore(end: number): number | undefined {
    const { bytes } = this;
    while (end > 0 && BLANK[bytes[end - 1]] === 1) end--;
    let start = end;
    while (start > 0 && WORD[bytes[start - 1]] === 1) start--;
    return start < end ? KEYWORDS.lookup(bytes, start, end) : undefined;
  }

  private attributeEnd(hash: number): number {
    const { bytes } = this;
    const opener = skipSpace(bytes, bytes[hash + 1] === Byte.Bang ? hash + 2 : hash + 1);
    return bytes[opener] === Byte.OpenBracket ? this.bracketedEnd(opener) : opener;
  }

  private isOutdented(pos: number, margin: number): boolean {
    return isFirstOnLine(this.bytes, pos) && this.indentationAt(pos) <= margin;
  }

  /** Whether a line that begins with `impl` goes on with the one before, as after `type Task =`. */
  private continuesType(boundary: number): boolean {
    return BEFORE_TYPE[lastByteBefore(this.bytes, boundary)] === 1 && this.bytes[this.start - 1] !== Byte.Newline;
  }

  /** Passes at least one token, and leaves what follows the part that matters, such as a value, to `statements`. */
  private item(scope: Tag | undefined, isDirectChild: boolean): void {
    const margin = this.byLayout ? this.indentationAt(this.start) : NO_MARGIN;
    while (beginsItem(this.token)) {
      const keyword = this.token;
      this.next();
      if (keyword === T.Pub) this.skipRestriction();
      else if (keyword === T.Extern) this.accept(Token.String);
      else if (keyword === T.Const && this.atName()) this.value('constant', scope);
      else if (keyword !== T.Modifier && keyword !== T.Const) {
        this.definition(keyword, scope, isDirectChild, margin);
        return;
      }
    }
  }

  private skipRestriction(): void {
    if (this.at(Byte.OpenParen)) this.skipBracketed();
  }

  private definition(keyword: number, scope: Tag | undefined, isDirectChild: boolean, margin: number): void {
    if (keyword === T.Impl) {
      this.block(this.implementation(scope), margin);
      return;
    }
    if (keyword === T.MacroRules && !this.accept(Byte.Bang)) return;
    if (keyword === T.Static) this.accept(T.Mut);
    if (!this.atName()) return;
    switch (keyword) {
      case T.Fn: {
        const owner = isDirectChild ? scope?.kind.name : undefined;
        const tag = this.header(owner === 'implementation' || owner === 'interface' ? 'method' : 'function', scope);
        if (this.wantsSignatures) tag.signature = this.spelling(tag.offset + tag.name.length, this.start);
        this.block(tag, margin);
        break;
      }
      case T.Union:
        // Elsewhere `union` is an ordinary name, as in `union as u8`.
        if (!this.atUnionName()) break;
        this.members(this.header('struct', scope), 'field');
        break;
      case T.Struct:
        this.members(this.header('struct', scope), 'field');
        break;
      case T.Enum:
        this.members(this.header('enum', scope), 'enumerator');
        break;
      case T.Trait:
        this.block(this.header('interface', scope), margin);
        break;
      case T.Mod:
        this.block(this.header('module', scope), margin);
        break;
      case T.Type:
        this.header('typedef', scope);
        break;
      case T.Static:
        this.value('variable', scope);
        break;
      default:
        this.macro(scope);
    }
  }

  private atUnionName(): boolean {
    const next = this.peek();
    return next === Byte.OpenBrace || next === Byte.Less || next === T.Where;
  }

  /** Whether the token can name something. Several keywords are such only in context. */
  private atName(): boolean {
    const { token } = this;
    if (token === Token.Word || token === T.Union || token === T.MacroRules || token === T.ItemMacro) return true;
    return token === T.Modifier && !beginsItem(this.peek());
  }

  /** The `r#` of a raw name is no part of it. */
  private nameStart(): number {
    const { start } = this;
    return this.pos > start + 1 && this.bytes[start + 1] === Byte.Hash ? start + 2 : start;
  }

  /** Tags the current name and stays on it. */
  private declare(kind: KindName, scope: Tag | undefined): Tag {
    return this.tags.add(kind, this.nameStart(), this.pos, scope);
  }

  /** Tags the current name and passes all that stands between it and its body or semicolon. */
  private header(kind: KindName, scope: Tag | undefined): Tag {
    const tag = this.declare(kind, scope);
    this.seek(this.clauseEnd(this.pos, false));
    if (this.at(Byte.Semicolon)) tag.end = this.start;
    return tag;
  }

  private value(kind: KindName, scope: Tag | undefined): void {
    const next = this.peek();
    const isBlank = this.pos === this.start + 1 && this.bytes[this.start] === Byte.Underscore;
    if (!isBlank && (next === Byte.Colon || next === Byte.Equals)) this.declare(kind, scope);
    this.next();
  }

  private macro(scope: Tag | undefined): void {
    const tag = this.declare('macro', scope);
    this.next();
    if (this.at(Byte.OpenParen) || this.at(Byte.OpenBracket)) this.skipBracketed();
    if (this.at(Byte.OpenBrace)) this.skipBracketed();
    tag.end = this.previousEnd - 1;
  }

  /** Tags the implementing type, or the trait if that type has no name, on the header's first line; passes the header. */
  private implementation(scope: Tag | undefined): Tag | undefined {
    const first = this.start;
    let start = 0;
    let end = 0;
    let isSettled = false;
    while (!this.atEnd() && !this.at(Byte.OpenBrace) && !this.at(Byte.CloseBrace) && !this.at(T.Where)) {
      if (beginsItem(this.token) && this.interruptsClause(this.start, 0)) break;
      if (this.at(Byte.Less)) {
        isSettled ||= this.previousEnd === end;
        this.seek(this.clauseEnd(this.start, false, true));
        continue;
      }
      if (this.at(T.For)) isSettled &&= this.atBinder();
      else if (this.at(Byte.Plus) || this.at(Byte.Semicolon)) isSettled = true;
      else if (this.at(Byte.OpenParen)) isSettled ||= this.previousEnd === end;
      else if (!isSettled && this.atName()) {
        start = this.nameStart();
        end = this.pos;
      }
      this.next();
    }
    if (this.at(T.Where)) this.seek(this.clauseEnd(this.pos, false));
    if (end === 0) return undefined;
    const name = this.source.text.slice(start, end);
    return this.tags.addNamed('implementation', name, hasNewline(this.bytes, first, start) ? first : start, scope);
  }

  /** Whether the current `for` is that of `for<'a>`. */
  private atBinder(): boolean {
    const next = skipSpace(this.bytes, this.pos);
    return this.bytes[next] === Byte.Less && this.bytes[skipSpace(this.bytes, next + 1)] === Byte.Quote;
  }

  private block(owner: Tag | undefined, margin: number): void {
    if (!owner || !this.at(Byte.OpenBrace) || !this.descend()) return;
    const end = this.statements(this.pos, owner, margin);
    this.ascend();
    const isClosed = this.bytes[end] === Byte.CloseBrace;
    if (isClosed) owner.end = end;
    else this.unbalanced = true;
    // The caller goes on from here by bytes, so a seek would only pass the next item's comments twice.
    this.previousEnd = isClosed ? end + 1 : end;
  }

  /** Tags the fields of a struct, union or variant, or the variants of an enum. An item ends a list left open. */
  private members(owner: Tag, kind: 'field' | 'enumerator'): void {
    if (!this.accept(Byte.OpenBrace)) return;
    while (!this.atEnd() && !this.at(Byte.CloseBrace)) {
      if (this.at(Byte.Hash)) this.seek(this.attributeEnd(this.start));
      else if (this.accept(T.Pub)) this.skipRestriction();
      else if (this.atName()) {
        if (kind === 'field') this.field(owner);
        else this.variant(owner);
      } else if (beginsItem(this.token) && this.peek() !== Byte.OpenParen) return;
      else this.skipToken();
    }
    if (this.accept(Byte.CloseBrace)) owner.end = this.previousEnd - 1;
  }

  private field(owner: Tag): void {
    const { bytes } = this;
    const colon = skipSpaceAndComments(this.source, this.pos);
    if (bytes[colon] === Byte.Colon && bytes[colon + 1] !== Byte.Colon) this.declare('field', owner);
    const end = this.clauseEnd(colon, true);
    this.seek(bytes[end] === Byte.Comma ? end + 1 : end);
  }

  private variant(owner: Tag): void {
    const tag = this.declare('enumerator', owner);
    this.next();
    if (this.at(Byte.OpenParen)) this.skipBracketed();
    else this.members(tag, 'field');
    if (!this.accept(Byte.Equals)) return;
    while (!this.atEnd() && !this.at(Byte.Comma) && !this.at(Byte.CloseBrace)) {
      if (beginsItem(this.token) && this.interruptsClause(this.start, 0)) return;
      const isTurbofish = this.at(Byte.Less) && this.bytes[this.start - 1] === Byte.Colon;
      if (isTurbofish) this.seek(this.clauseEnd(this.start, false, true));
      else this.skipToken();
    }
  }

  private skipToken(): void {
    if (this.token < Token.Word && OPENER[this.token] === 1) this.skipBracketed();
    else this.next();
  }

  /**
   * Passes types, parameters and bounds, and returns the offset of the brace, semicolon or item behind them. A field's
   * type also ends at a comma or newline, and `anglesOnly` ends behind the `>` that closes the first `<`.
   */
  private clauseEnd(pos: number, isField: boolean, anglesOnly = false): number {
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
  private interruptsClause(pos: number, angles: number): boolean {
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
  private spelling(start: number, end: number): ByteString {
    let text = '';
    for (this.seek(start); this.start < end; this.next()) {
      text += text !== '' && this.start > this.previousEnd ? ` ${this.text()}` : this.text();
    }
    return text;
  }
}

export const rust: Language = {
  name: 'Rust',
  extensions: ['rs'],
  kinds: KINDS,
  separator: '::',
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags, SYNTAX),
      (scanner) => scanner.file(),
    ),
};
