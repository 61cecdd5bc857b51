import { Byte, byteSet, OPENER, stopSet } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { hasNewline, isFirstOnLine } from '../../../scan/lines.js';
import { NO_MARGIN } from '../../../scan/margin-lexer.js';
import { lineEnd, skipSpace, skipUntil } from '../../../scan/skip.js';
import type { Tag } from '../../../tags/tag.js';
import type { KindName } from './kinds.js';
import { beginsItem, itemBeginsAt, lastByteBefore, skipSpaceAndComments, T } from './lexer.js';
import { MacroLexer } from './macros.js';

const BLOCK_STOPS = stopSet('{};\n!"\'/');
const BEFORE_TYPE = byteSet('=>(<,&:');
/** Each level looks for its closing brace first, so this keeps the time linear. */
const MAX_MACRO_NESTING = 32;

export class Parser extends MacroLexer {
  private macroNesting = 0;
  private readonly wantsSignatures = this.tags.wantsField('signature');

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
      if (bytes[pos] === Byte.Hash) {
        pos = this.attributeEnd(pos);
        continue;
      }
      if (itemBeginsAt(bytes, pos)) {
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
      } else if (last === Byte.Bang) {
        pos = this.macroItems(pos, scope, depth === 0);
        continue;
      }
      pos++;
    }
  }

  /**
   * Tags the items in the braces behind a macro's `!`, and returns the offset behind them. The macro may have a syntax
   * of its own, so only a well-formed item counts, and further braces, such as those of `cfg_if!`, are no scope.
   */
  private macroItems(bang: number, scope: Tag | undefined, isDirectChild: boolean): number {
    const { bytes, source } = this;
    let pos = skipSpace(bytes, bang + 1);
    const end = this.bracketedEnd(pos);
    if (this.macroNesting === MAX_MACRO_NESTING || !this.mayHoldItems(bang, scope)) return end;
    this.macroNesting++;
    while (pos < end) {
      pos = skipSpaceAndComments(source, pos);
      if (pos >= end) break;
      const mayBeItem = itemBeginsAt(bytes, pos);
      if (bytes[pos] === Byte.Hash) pos = this.attributeEnd(pos);
      else if (mayBeItem && this.passesItemHeader(pos)) {
        this.seek(pos);
        this.item(scope, isDirectChild);
        pos = this.previousEnd;
      } else if (mayBeItem && isFirstOnLine(bytes, this.start)) pos = this.start;
      else {
        pos = this.statementEnd(mayBeItem ? this.start : pos);
        if (bytes[pos] === Byte.Bang) pos = this.macroItems(pos, scope, isDirectChild);
        else if (bytes[pos] !== Byte.End) pos++;
      }
    }
    this.macroNesting--;
    return pos;
  }

  /**
   * The offset of the next brace, semicolon or newline outside literals, comments and the arguments of macros, or of
   * the `!` of a macro that is called with braces.
   */
  private statementEnd(pos: number): number {
    const { bytes } = this;
    for (;;) {
      pos = skipUntil(bytes, pos, BLOCK_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.DoubleQuote || byte === Byte.Quote || byte === Byte.Slash) pos = this.skipOpaque(pos);
      else if (byte !== Byte.Bang) return pos;
      else {
        const opener = skipSpace(bytes, pos + 1);
        const callee = OPENER[bytes[opener]] === 1 ? this.wordBefore(pos) : undefined;
        if (callee === undefined || callee === T.BeforeOperand) pos++;
        else if (bytes[opener] === Byte.OpenBrace) return pos;
        else if (callee === T.ItemMacro) return opener;
        else pos = this.bracketedEnd(opener);
      }
    }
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
        // In `bitflags!`, `struct Mode: u8` holds constants.
        if (this.macroNesting > 0 && this.peek() === Byte.Colon) this.block(this.header('struct', scope), margin);
        else this.members(this.header('struct', scope), 'field');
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

  /** Tags the implementing type on the header's first line, and passes the header. */
  private implementation(scope: Tag | undefined): Tag | undefined {
    const first = this.start;
    let start = 0;
    let end = 0;
    let typeStart = first;
    let isSettled = false;
    while (!this.atEnd() && !this.at(Byte.OpenBrace) && !this.at(Byte.CloseBrace) && !this.at(T.Where)) {
      if (beginsItem(this.token) && this.interruptsClause(this.start, 0)) break;
      if (this.at(Byte.Less)) {
        isSettled ||= this.previousEnd === end;
        this.seek(this.clauseEnd(this.start, false, true));
        continue;
      }
      if (this.at(T.For) && !this.atBinder()) {
        // What came before was the trait.
        typeStart = this.pos;
        end = 0;
        isSettled = false;
      } else if (this.at(Byte.Plus) || this.at(Byte.Semicolon)) isSettled = true;
      // In `bitflags!`, the type of the bits follows, as in `impl Mode: u8`.
      else if (this.at(Byte.Colon)) isSettled ||= this.bytes[this.pos] === Byte.Space && this.previousEnd === end;
      else if (this.at(Byte.OpenParen)) isSettled ||= this.previousEnd === end;
      else if (!isSettled && this.atName()) {
        start = this.nameStart();
        end = this.pos;
      }
      this.next();
    }
    const nameless = end === 0 ? this.namelessType(typeStart, scope) : undefined;
    if (this.at(T.Where)) this.seek(this.clauseEnd(this.pos, false));
    if (end === 0) return nameless;
    const name = this.source.text.slice(start, end);
    return this.tags.addNamed('implementation', name, hasNewline(this.bytes, first, start) ? first : start, scope);
  }

  /** A type with no name in it, such as `()`, from `start` to the current token. It is a scope, but gets no tag. */
  private namelessType(start: number, scope: Tag | undefined): Tag | undefined {
    const { previousEnd } = this;
    const name = this.spelling(start, previousEnd);
    this.seek(previousEnd);
    return name === '' ? undefined : this.tags.unrecorded('implementation', name, start, scope);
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
    // A macro may let more follow on the line, as in `Get as "GET"`.
    const hasTail = this.macroNesting > 0 && !this.at(Byte.OpenBrace) && !this.afterNewline();
    if (!this.accept(Byte.Equals) && !hasTail) return;
    while (!this.atEnd() && !this.at(Byte.Comma) && !this.at(Byte.CloseBrace)) {
      if (beginsItem(this.token) && this.interruptsClause(this.start, 0)) return;
      const isTurbofish = this.at(Byte.Less) && this.bytes[this.start - 1] === Byte.Colon;
      if (isTurbofish) this.seek(this.clauseEnd(this.start, false, true));
      else this.skipToken();
    }
  }
}
