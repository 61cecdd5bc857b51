import { BracketLexer, bracketSyntax } from '../../../scan/bracket-lexer.js';
import { BLANK, Byte, byteSet, CLOSER, DIGIT, OPENER, stopSet, WORD } from '../../../scan/bytes.js';
import { Keywords, spells } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { hasNewline } from '../../../scan/lines.js';
import { lineEnd, skipPast, skipQuoted, skipSpaceAndSlashComments, skipUntil, skipWord } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import type { KindName } from './kinds.js';

/** Those up to `Func` begin a declaration, and those from `Func` on begin a type. */
export const enum T {
  Package = 260,
  Import,
  Const,
  Var,
  Type,
  Func,
  Struct,
  Interface,
  Map,
  Chan,
}

const KEYWORDS = new Keywords(
  {
    package: T.Package,
    import: T.Import,
    const: T.Const,
    var: T.Var,
    type: T.Type,
    func: T.Func,
    struct: T.Struct,
    interface: T.Interface,
    map: T.Map,
    chan: T.Chan,
  },
  Token.Word,
);

const SYNTAX = bracketSyntax('"\'`/');
const STATEMENT_STOPS = stopSet('\n;()[]{}"\'`/');
const OPERAND_END = byteSet(')]}"\'`', WORD);
/** What makes the text of a type differ from its form in a field. */
const IRREGULAR_SPACING = /[\t-\r/]|[ (] | \)|\.\.\./;

export const isDeclarationKeyword = (token: number): boolean => token >= T.Package && token <= T.Func;

/** Whether a newline after the text that ends at `end` stands for a semicolon. */
function endsOperand(bytes: Uint8Array, end: number): boolean {
  return OPERAND_END[bytes[end - 1]] === 1 || (bytes[end - 1] === Byte.Dot && DIGIT[bytes[end - 2]] === 1);
}

/** The tokens of Go, and where its statements end. */
export class GoLexer extends BracketLexer<KindName> {
  constructor(tags: TagSink<KindName>) {
    super(tags, SYNTAX);
  }

  protected read(): number {
    const { bytes } = this;
    const start = skipSpaceAndSlashComments(this.source, this.pos);
    const byte = bytes[start];
    this.start = start;
    if (WORD[byte] === 1) {
      this.pos = skipWord(bytes, start + 1);
      // Every keyword is in lower case.
      if (byte >= Byte.LowerA) return KEYWORDS.lookup(bytes, start, this.pos);
      return byte <= Byte.Nine ? Token.Number : Token.Word;
    }
    if (byte === Byte.DoubleQuote || byte === Byte.Backtick || byte === Byte.Quote) {
      this.pos = this.skipOpaque(start);
      return Token.String;
    }
    this.pos = byte === Byte.End ? start : start + 1;
    return byte;
  }

  protected skipOpaque(pos: number): number {
    const { bytes, source } = this;
    if (bytes[pos] === Byte.Backtick) return skipPast(source, pos + 1, '`');
    if (bytes[pos] !== Byte.Slash) return skipQuoted(bytes, pos);
    if (bytes[pos + 1] === Byte.Slash) return lineEnd(source, pos + 2);
    return bytes[pos + 1] === Byte.Star ? skipPast(source, pos + 2, '*/') : pos + 1;
  }

  protected override beginsDeclaration(pos: number): boolean {
    const end = skipWord(this.bytes, pos);
    return end > pos && isDeclarationKeyword(KEYWORDS.lookup(this.bytes, pos, end));
  }

  protected skipToken(): void {
    if (this.token < Token.Word && OPENER[this.token] === 1) this.skipBracketed();
    else this.next();
  }

  /** Passes what is left of a statement, such as its values, without making tokens. */
  protected skipStatement(): void {
    if (this.afterNewline()) return;
    const { bytes } = this;
    let pos = this.start;
    let isComplete = true;
    for (;;) {
      const from = pos;
      pos = skipUntil(bytes, pos, STATEMENT_STOPS);
      let last = pos;
      while (last > from && BLANK[bytes[last - 1]] === 1) last--;
      if (last > from) isComplete = endsOperand(bytes, last);
      const byte = bytes[pos];
      if (byte === Byte.Newline) {
        if (isComplete || this.beginsDeclaration(pos + 1)) break;
        pos++;
      } else if (byte === Byte.Semicolon || byte === Byte.End || CLOSER[byte] === 1) break;
      else {
        const end = OPENER[byte] === 1 ? this.bracketedEnd(pos) : this.skipOpaque(pos);
        if (byte !== Byte.Slash || end === pos + 1) isComplete = byte !== Byte.Slash;
        else if (isComplete && bytes[pos + 1] === Byte.Star && hasNewline(bytes, pos, end)) break;
        pos = end;
      }
    }
    this.seek(pos);
  }

  /** The text from `start` through the last token passed, on one line and without comments. */
  protected spelling(start: number): ByteString {
    const text = this.textSince(start);
    return IRREGULAR_SPACING.test(text) ? this.respaced(start, this.previousEnd) : text;
  }

  private respaced(start: number, end: number): ByteString {
    const { source } = this;
    let text = '';
    let previous: number = Byte.OpenParen;
    for (this.seek(start); this.start < end; this.next()) {
      let gap = source.text.slice(this.previousEnd, this.start);
      if (previous < T.Package && gap.includes('\n') && endsOperand(this.bytes, this.previousEnd)) {
        text += BLANK[gap.charCodeAt(0)] === 1 ? ' ;' : ';';
        gap = gap.slice(gap.indexOf('\n') + 1);
      }
      // As in gofmt, an ellipsis stands apart from the name and close to the type.
      const isEllipsis = spells(this.bytes, this.start, '...') && previous !== Byte.OpenBracket;
      const isTight = previous === Byte.OpenParen || previous === Byte.Dot || this.at(Byte.CloseParen);
      if ((gap !== '' || isEllipsis) && !isTight) text += ' ';
      text += this.text();
      previous = this.token;
    }
    this.seek(end);
    return text;
  }
}
