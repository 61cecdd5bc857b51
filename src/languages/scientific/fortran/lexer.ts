import { Byte, DIGIT, stopSet } from '../../../scan/bytes.js';
import { Landmarks } from '../../../scan/landmarks.js';
import { Lexer, Token } from '../../../scan/lexer.js';
import { skipBlanks, skipUntil, skipWhile } from '../../../scan/skip.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Tag } from '../../../tags/tag.js';
import { PatternCutter } from './addresses.js';
import type { KindName } from './kinds.js';
import { Statements } from './source-form.js';
import { endsStatement, isName, KEYWORDS, NAME, T } from './tokens.js';

const SINGLE_QUOTE_END = stopSet("'\n");
const DOUBLE_QUOTE_END = stopSet('"\n');
const STATEMENT_STOPS = stopSet('\'";\n');
/** Fixed form needs no blank between a keyword and a name. */
const RUN_TOGETHER =
  /(?:subroutine|function|program|module|entry|blockdata|common|integer|real|logical|character|complex|doubleprecision)(?=[a-z])/iy;
/** With a number in the brackets it would be an array. */
const RUN_TOGETHER_FUNCTION = /function(?=[a-z]\w*[ \t]*\([ \t]*[a-z)])/iy;

/** Reads statements of either form. `Byte.Newline` ends one, and stands for a semicolon too. */
export class FortranLexer extends Lexer<KindName> {
  private readonly isFixed: boolean;
  private readonly patterns: PatternCutter;
  private readonly lineEnds = new Landmarks(this.source, '\n');
  private readonly templateEnds = new Landmarks(this.source, '}$');

  constructor(tags: TagSink<KindName>, statements = new Statements(tags.source)) {
    super(tags, statements.read());
    this.isFixed = statements.isFixed;
    this.patterns = new PatternCutter(tags.source);
  }

  protected read(): number {
    const { bytes } = this;
    const start = skipBlanks(bytes, this.pos);
    const byte = bytes[start];
    this.start = start;
    if (DIGIT[byte] === 1) {
      this.pos = skipWhile(bytes, start, DIGIT);
      return Token.Number;
    }
    if (NAME[byte] === 1) {
      this.pos = this.nameEnd(start);
      return KEYWORDS.lookup(bytes, start, this.pos);
    }
    if (byte === Byte.Quote || byte === Byte.DoubleQuote) {
      this.pos = this.stringEnd(start);
      return Token.String;
    }
    this.pos = byte === Byte.End ? start : start + 1;
    if (byte === Byte.Semicolon) return Byte.Newline;
    if (byte !== Byte.Colon || bytes[this.pos] !== Byte.Colon) return byte;
    this.pos++;
    return T.DoubleColon;
  }

  /** A name may hold Fypp's `${...}$`. */
  private nameEnd(start: number): number {
    const { bytes } = this;
    let end = skipWhile(bytes, start, NAME);
    while (bytes[end] === Byte.OpenBrace && bytes[end - 1] === Byte.Dollar) {
      const close = this.templateEnds.from(end);
      if (close >= this.lineEnds.from(end)) break;
      end = skipWhile(bytes, close + 1, NAME);
    }
    return end;
  }

  private stringEnd(start: number): number {
    const { bytes } = this;
    const end = skipUntil(bytes, start + 1, bytes[start] === Byte.Quote ? SINGLE_QUOTE_END : DOUBLE_QUOTE_END);
    return bytes[end] === bytes[start] ? end + 1 : end;
  }

  /** Makes a token of the keyword that the current word begins with, unless a name follows as it does a macro. */
  protected splitKeyword(keywords = RUN_TOGETHER): void {
    if (!this.isFixed || !this.at(Token.Word)) return;
    keywords.lastIndex = this.start;
    if (!keywords.test(this.source.text)) return;
    const next = this.peek();
    if (isName(next) || next === T.DoubleColon) return;
    this.pos = keywords.lastIndex;
    this.token = KEYWORDS.lookup(this.bytes, this.start, this.pos);
  }

  protected splitFunction(): void {
    this.splitKeyword(RUN_TOGETHER_FUNCTION);
  }

  protected atName(): boolean {
    return isName(this.token);
  }

  protected atStatementEnd(): boolean {
    return endsStatement(this.token);
  }

  /** Goes on to the end of the statement. */
  protected skipStatement(): void {
    if (this.atStatementEnd()) return;
    const { bytes } = this;
    let pos = skipUntil(bytes, this.pos, STATEMENT_STOPS);
    while (bytes[pos] === Byte.Quote || bytes[pos] === Byte.DoubleQuote) {
      pos = skipUntil(bytes, this.stringEnd(pos), STATEMENT_STOPS);
    }
    this.seek(pos);
  }

  /** Passes a token, or all through its closing bracket, but never the end of the statement. */
  protected skipItem(): void {
    for (let depth = 0; !this.atStatementEnd(); ) {
      if (this.at(Byte.OpenParen) || this.at(Byte.OpenBracket)) depth++;
      else if (this.at(Byte.CloseParen) || this.at(Byte.CloseBracket)) depth--;
      this.next();
      if (depth <= 0) return;
    }
  }

  protected skipBrackets(): void {
    while (this.at(Byte.OpenParen) || this.at(Byte.OpenBracket)) this.skipItem();
  }

  /** Passes the brackets that the current token opens, and returns their contents without blanks. */
  protected takeContents(): string {
    const { pos } = this;
    this.skipItem();
    return this.textSince(pos).replace(/[ \t-\r]+|\)$/g, '');
  }

  /** Tags a name, which the file may spell across lines. */
  protected define(kind: KindName, name: string, offset: number, parent: Tag | undefined): Tag {
    const tag = this.tags.addNamed(kind, name, offset, parent);
    if (kind === 'local' || kind === 'label') tag.markFileScope();
    tag.prefersLine = kind === 'common';
    if (kind !== 'label' && tag.kind.enabled) this.patterns.cut(tag);
    return tag;
  }

  override take(kind: KindName, parent?: Tag): Tag {
    const tag = this.define(kind, this.text(), this.start, parent);
    this.next();
    return tag;
  }
}
