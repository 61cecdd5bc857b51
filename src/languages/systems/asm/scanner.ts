import { BLANK, Byte, byteSet, DIGIT, stopSet, WORD, WORD_START } from '../../../scan/bytes.js';
import { lineEnd, skipBlanks, skipPast, skipQuoted, skipUntil, skipWhile } from '../../../scan/skip.js';
import { squeeze } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Source } from '../../../tags/source.js';
import type { Tag } from '../../../tags/tag.js';
import { Directives } from '../directives.js';
import { DIRECTIVES, GNU_MARKS, type KindName, kindDefinedBy, OPERATIONS, Op } from './words.js';

const NAME_START = byteSet('$.@?%', WORD_START);
const NAME = byteSet('$.@?', WORD);
const GNU_STOPS = stopSet('\n/"\'\\');
const STOPS = byteSet(';', GNU_STOPS);
/** What may follow a name that stands alone. */
const STATEMENT_END = stopSet('\n;');
/** What may follow a label without a colon: an operation or a comment. */
const BEHIND_LABEL = byteSet('\0\n;*.!+%', WORD_START);
const NO_OPERAND = stopSet('\n;,');
const INITIALIZER = byteSet('?"\'-', DIGIT);
const SECTION_END = stopSet('\n \t,;]');
const QUOTED_SECTION_END = stopSet('\n"');
const PARAMETERS_END = stopSet('\n;/@{');
const MACRO_NAME_END = byteSet(',', BLANK);

/** Looks at the first words of each line. The rest matters only for comments that go on to the next. */
export class Scanner {
  private readonly source: Source;
  private readonly bytes: Uint8Array;
  private readonly directives: Directives;
  /** The definitions that await their end. Some dialects have none, so these are lists and not nested scopes. */
  private readonly open: Tag[][] = [[], [], []];
  private readonly macros = new Set<string>();
  /** In GNU as a label needs its colon, and a semicolon need not begin a comment. */
  private readonly isGnu: boolean;

  constructor(private readonly tags: TagSink<KindName>) {
    const { source } = tags;
    this.source = source;
    this.bytes = source.bytes;
    this.directives = new Directives(tags);
    this.isGnu = /\.sx?$/i.test(source.path) && GNU_MARKS.test(source.text);
  }

  file(): void {
    for (let pos = 0; pos < this.source.length; ) pos = this.line(pos) + 1;
  }

  /** Returns the offset of the newline that ends it. */
  private line(margin: number): number {
    const { bytes } = this;
    const start = this.skipSpace(margin);
    if (bytes[start] === Byte.Hash) return this.directives.pass(start);
    if (bytes[start] === Byte.Star && !this.isGnu) return lineEnd(this.source, start);
    // NASM also has its directives in brackets.
    let pos = bytes[start] === Byte.OpenBracket ? start + 1 : start;
    while (NAME_START[bytes[pos]] === 1 || DIGIT[bytes[pos]] === 1) {
      const end = skipWhile(bytes, pos + 1, NAME);
      const next = this.skipSpace(end);
      if (bytes[next] !== Byte.Colon || bytes[next + 1] === Byte.Equals) {
        return this.restOfLine(this.statement(pos, end, next, pos === margin));
      }
      pos = this.labelled(pos, end, this.skipSpace(next + (bytes[next + 1] === Byte.Colon ? 2 : 1)));
    }
    return this.restOfLine(pos);
  }

  /** A name with a colon, and then `next`. Returns where another statement may begin. */
  private labelled(start: number, end: number, next: number): number {
    const op = this.bytes[next] === Byte.Dot ? Op.None : this.operationAt(next);
    if (op < Op.Macro) {
      this.symbol(Op.None, start, end);
      return next;
    }
    const behind = this.nameEnd(next);
    this.symbol(op, start, end, behind);
    return this.restOfLine(behind);
  }

  /** A statement whose first word has no colon. Returns how far it was read. */
  private statement(start: number, end: number, next: number, isAtMargin: boolean): number {
    const { bytes } = this;
    const first = bytes[start];
    const isDirective = first === Byte.Dot || first === Byte.Percent;
    const directive = isDirective ? DIRECTIVES.lookup(bytes, start, end) : Op.None;
    if (directive !== Op.None) return this.directive(directive, start, next);

    const op = this.operationAt(next);
    const own = this.isGnu || isDirective ? Op.None : OPERATIONS.lookup(bytes, start, end);
    const isReserved = own !== Op.None && op !== Op.Equate && !(isAtMargin && (op === Op.Data || op === Op.Label));
    if (isReserved) return this.bareDirective(own, start, next);
    if (op >= Op.Macro) this.symbol(op, start, end, this.nameEnd(next));
    else if (op >= Op.EndMacro) this.close(op, start);
    else if (isAtMargin && !isDirective && op !== Op.Unlabelled && this.isBareLabel(start, end, next)) {
      this.symbol(Op.None, start, end);
    }
    return next;
  }

  private isBareLabel(start: number, end: number, next: number): boolean {
    const { bytes } = this;
    if (this.isGnu || bytes[start] === Byte.At || BEHIND_LABEL[bytes[next]] === 0) return false;
    // In `add ax, 1` the second word is an operand.
    if (next === end ? STATEMENT_END[bytes[next]] === 0 : bytes[this.nameEnd(next)] === Byte.Comma) return false;
    return !this.macros.has(this.source.text.slice(start, end));
  }

  /** The meaning of the word or sign at `pos` for the name before it. */
  private operationAt(pos: number): Op {
    const { bytes } = this;
    if (bytes[pos] === Byte.Equals || (bytes[pos] === Byte.Colon && bytes[pos + 1] === Byte.Equals)) return Op.Equate;
    const end = this.nameEnd(pos);
    if (end === pos) return Op.None;
    const op = OPERATIONS.lookup(bytes, pos, end);
    // The others are common names, which an instruction may have for an operand.
    if (this.isGnu && op !== Op.Equate && (op !== Op.Label || bytes[pos] !== Byte.Dot)) return Op.None;
    if (op < Op.Macro) return op;
    if (bytes[end] === Byte.Comma || bytes[end] === Byte.Colon) return Op.None;
    const operand = bytes[skipBlanks(bytes, end)];
    if (op === Op.Sized) return INITIALIZER[operand] === 1 ? op : Op.None;
    return op >= Op.Record && NO_OPERAND[operand] === 1 ? Op.None : op;
  }

  /** A directive without a dot, as NASM, FASM and MASM have them. */
  private bareDirective(op: Op, start: number, operand: number): number {
    const { bytes, source } = this;
    if (op === Op.Comment && WORD[bytes[operand]] === 0 && STATEMENT_END[bytes[operand]] === 0) {
      return lineEnd(source, skipPast(source, operand + 1, source.text[operand]));
    }
    return op >= Op.Section && op <= Op.Structure ? this.directive(op, start, operand) : operand;
  }

  private directive(op: Op, start: number, operand: number): number {
    const { bytes } = this;
    const end = this.nameEnd(operand);
    if (op === Op.Section) this.section(operand);
    else if (op < Op.Macro) this.close(op, start);
    // Without a value, `.set` switches an option of the assembler.
    else if (this.isName(operand, end) && (op !== Op.Set || this.hasValue(end))) {
      this.define(op, operand, end, skipWhile(bytes, end, MACRO_NAME_END));
    }
    return operand;
  }

  private hasValue(nameEnd: number): boolean {
    const pos = skipBlanks(this.bytes, nameEnd);
    return this.bytes[pos] === Byte.Comma || (this.bytes[pos] === Byte.Equals && pos > nameEnd);
  }

  private section(pos: number): void {
    const { bytes } = this;
    const isQuoted = bytes[pos] === Byte.DoubleQuote;
    const start = isQuoted ? pos + 1 : pos;
    const end = skipUntil(bytes, start, isQuoted ? QUOTED_SECTION_END : SECTION_END);
    if (end > start && bytes[start] !== Byte.Backslash) this.tags.add('section', start, end).addRole('placement');
  }

  /** Tags the name that begins a statement. The dot of a local name is left out, as editors leave it out of a word. */
  private symbol(op: Op, start: number, end: number, parameters = end): void {
    if (this.isName(start, end)) this.define(op, this.bytes[start] === Byte.Dot ? start + 1 : start, end, parameters);
  }

  private define(op: Op, start: number, end: number, parameters: number): void {
    const tag = this.tags.add(kindDefinedBy(op), start, end);
    if (op === Op.Macro) this.macro(tag, parameters);
    if (op >= Op.Macro && op <= Op.Structure) this.open[op - Op.Macro].push(tag);
  }

  private macro(tag: Tag, parameters: number): void {
    this.macros.add(tag.name);
    if (!this.tags.wantsField('signature')) return;
    const text = squeeze(this.source.text.slice(parameters, skipUntil(this.bytes, parameters, PARAMETERS_END)));
    tag.signature = text.startsWith('(') ? text : `(${text})`;
  }

  private close(op: Op, pos: number): void {
    const tag = this.open[op - Op.EndMacro].pop();
    if (tag) tag.end = pos;
  }

  private nameEnd(pos: number): number {
    return skipWhile(this.bytes, pos, NAME);
  }

  /** Numbers, `.`, `$`, `@@` and `%%x` label a place without naming it, and `x\y` is computed in a macro. */
  private isName(start: number, end: number): boolean {
    const { bytes } = this;
    if (DIGIT[bytes[start]] === 1 || bytes[start] === Byte.Percent) return false;
    if (bytes[end] === Byte.Backslash && bytes[end + 1] !== Byte.Newline) return false;
    while (start < end && WORD[bytes[start]] === 0) start++;
    return start < end;
  }

  /** Skips blanks and block comments. */
  private skipSpace(pos: number): number {
    const { bytes } = this;
    for (;;) {
      pos = skipBlanks(bytes, pos);
      if (bytes[pos] !== Byte.Slash || bytes[pos + 1] !== Byte.Star) return pos;
      pos = skipPast(this.source, pos + 2, '*/');
    }
  }

  /** The end of the line, or of the last one that a comment or a backslash joins to it. */
  private restOfLine(pos: number): number {
    const { bytes, source, isGnu } = this;
    for (;;) {
      pos = skipUntil(bytes, pos, isGnu ? GNU_STOPS : STOPS);
      const byte = bytes[pos];
      if (byte === Byte.Newline || byte === Byte.End) return pos;
      const second = bytes[pos + 1];
      if (byte === Byte.Semicolon || (byte === Byte.Slash && second === Byte.Slash)) return lineEnd(source, pos);
      if (byte === Byte.Slash) pos = second === Byte.Star ? skipPast(source, pos + 2, '*/') : pos + 1;
      else if (byte === Byte.Backslash) pos += second === Byte.Newline ? 2 : 1;
      // A character constant of GNU as needs no closing quote.
      else if (byte === Byte.Quote && isGnu) pos += second === Byte.DoubleQuote ? 2 : 1;
      else pos = skipQuoted(bytes, pos);
    }
  }
}
