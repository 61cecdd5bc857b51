// Takes away the difference between fixed and free form, and all that is not a statement.
import { BLANK, Byte, byteSet, DIGIT, LETTER, stopSet } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { continuedLineEnd, lineEnd, skipBlanks, skipPast, skipUntil, skipWhile } from '../../../scan/skip.js';
import { PADDING, Source } from '../../../tags/source.js';
import { KEYWORDS, NAME } from './tokens.js';

/** Columns, from 0. */
const MARK_COLUMN = 5;
const SEQUENCE_COLUMN = 72;
const CARD_WIDTH = 80;
/** The lead in telling lines at which a form has won. */
const DECISIVE = 50;

const FIXED_EXTENSION = /\.(?:f|for|ftn|f77|fpp)$/i;
const PLAIN_COMMENT = /\*|c(?![\w$]|[ \t]*[=(%:[])/iy;
const SEQUENCE_NUMBER = / [\w ]{7}\d/y;
/** `D` marks a line for debugging, and `$` a compiler's directive. */
const FIXED_COMMENT = byteSet('cC*dD$');
const SPECIAL = stopSet('\'"!&\n');

function matchesAt(pattern: RegExp, { text }: Source, pos: number): boolean {
  pattern.lastIndex = pos;
  return pattern.test(text);
}

function trimmedEnd(bytes: Uint8Array, start: number, end: number): number {
  while (end > start && BLANK[bytes[end - 1]] === 1) end--;
  return end;
}

/** Whether the line's first byte that is not blank continues the line before, in fixed form. */
function isContinuationMark(bytes: Uint8Array, start: number, first: number): boolean {
  if (bytes[first] === Byte.Zero || bytes[first] <= Byte.Space) return false;
  if (bytes[start] === Byte.Tab) return first === start + 1 && DIGIT[bytes[first]] === 1;
  if (first === start) return bytes[first] === Byte.Ampersand;
  return first === start + MARK_COLUMN && !bytes.subarray(start, first).includes(Byte.Tab);
}

/** Lines that suit only one form vote, so that one stray line does not decide. The extension breaks a tie. */
function isFixedForm(source: Source): boolean {
  const { bytes } = source;
  let lead = 0;
  let last: number = Byte.End;
  for (let start = 0, end = 0; start < source.length && Math.abs(lead) < DECISIVE; start = end + 1) {
    end = lineEnd(source, start);
    const first = skipBlanks(bytes, start);
    const byte = bytes[first];
    if (first === end || byte === Byte.Bang || byte === Byte.Hash) continue;
    if (last === Byte.Ampersand) lead--;
    else if (matchesAt(PLAIN_COMMENT, source, start)) {
      lead++;
      continue;
    } else if (isContinuationMark(bytes, start, first)) {
      if (last === Byte.Comma || byte === Byte.Dollar || NAME[byte] === 0) lead++;
    } else if (first - start < MARK_COLUMN && LETTER[byte] === 1 && FIXED_COMMENT[bytes[start]] === 0) {
      if (!bytes.subarray(start, first).includes(Byte.Tab)) lead--;
    }
    const comment = bytes.subarray(first, end).indexOf(Byte.Bang);
    last = bytes[trimmedEnd(bytes, first, comment < 0 ? end : first + comment) - 1];
  }
  return lead === 0 ? FIXED_EXTENSION.test(source.path) : lead > 0;
}

/** Copies the statements to the same offsets of a blank text, in which a newline stands only where one ends. */
export class Statements {
  readonly isFixed: boolean;
  private readonly bytes: Uint8Array;
  private readonly out: Buffer;
  /** Where the copied text ends. */
  private end = 0;
  /** Where the last word ends, if it has been joined across lines and so has moved. */
  private joinedEnd = -1;
  private endsInAmpersand = false;
  /** The quote of a string that the last line left open. */
  private quote = 0;
  private hasSequenceNumbers = false;

  constructor(private readonly source: Source) {
    this.bytes = source.bytes;
    this.isFixed = isFixedForm(source);
    this.out = Buffer.alloc(source.length + PADDING).fill(Byte.Space, 0, source.length);
  }

  read(): Source {
    const { source } = this;
    for (let start = 0; start < source.length; ) start = this.line(start) + 1;
    return new Source(source.path, this.out, source.length);
  }

  /** Returns where the line ends. */
  private line(start: number): number {
    const { bytes, source } = this;
    const end = lineEnd(source, start);
    const isFixed = this.isFixed && !this.endsInAmpersand;
    if (isFixed && FIXED_COMMENT[bytes[start]] === 1) return end;
    const limit = this.isFixed ? this.sequenceStart(start, end) : end;
    const first = skipBlanks(bytes, start);
    const byte = bytes[first];
    if (first >= limit) return end;
    if (isFixed && isContinuationMark(bytes, start, first)) this.copy(this.join(first + 1, limit), limit);
    else if (byte === Byte.Bang) return end;
    else if (byte === Byte.Hash) return continuedLineEnd(source, first);
    else if (this.endsInAmpersand) this.copy(byte === Byte.Ampersand ? this.join(first + 1, limit) : first, limit);
    else if (byte === Byte.Slash && bytes[first + 1] === Byte.Star) return skipPast(source, first + 2, '*/') - 1;
    else {
      if (start > 0) this.out[start - 1] = Byte.Newline;
      this.quote = 0;
      this.copy(first, limit);
      // A zero in the column of continuation marks is as good as a blank.
      if (isFixed && first <= start + MARK_COLUMN && start + MARK_COLUMN < limit) this.dropZero(start, first);
    }
    return end;
  }

  private dropZero(start: number, first: number): void {
    const mark = start + MARK_COLUMN;
    const labelEnd = skipWhile(this.bytes, first, DIGIT);
    if (this.bytes[mark] === Byte.Zero && skipBlanks(this.bytes, labelEnd) >= mark) this.out[mark] = Byte.Space;
  }

  /** Compilers also take longer lines, so a line is cut only once the file has shown a card's number. */
  private sequenceStart(start: number, end: number): number {
    const cut = start + SEQUENCE_COLUMN;
    this.hasSequenceNumbers ||= end - start === CARD_WIDTH && matchesAt(SEQUENCE_NUMBER, this.source, cut - 1);
    return this.hasSequenceNumbers ? Math.min(cut, end) : end;
  }

  /** Moves the rest of a word that a line break has split up to its start, and returns where the line goes on. */
  private join(pos: number, limit: number): number {
    const { bytes, out } = this;
    const headEnd = this.joinedEnd < 0 ? this.end : this.joinedEnd;
    if (NAME[bytes[pos]] === 0 || headEnd === 0 || NAME[out[headEnd - 1]] === 0) return pos;
    if (this.joinedEnd < 0 && !this.endsInAmpersand && this.endsInKeyword()) return pos;
    const end = Math.min(skipWhile(bytes, pos, NAME), limit);
    out.set(bytes.subarray(pos, end), headEnd);
    this.joinedEnd = headEnd + end - pos;
    this.end = end;
    return end;
  }

  private endsInKeyword(): boolean {
    let start = this.end;
    while (start > 0 && NAME[this.out[start - 1]] === 1) start--;
    return KEYWORDS.lookup(this.out, start, this.end) !== Token.Word;
  }

  /** Copies up to a comment, or to an ampersand that continues the line. */
  private copy(start: number, limit: number): void {
    const { bytes, out } = this;
    let pos = start;
    this.endsInAmpersand = false;
    for (; ; pos++) {
      pos = Math.min(skipUntil(bytes, pos, SPECIAL), limit);
      const byte = bytes[pos];
      if (pos === limit || (byte === Byte.Bang && this.quote === 0)) break;
      if (byte === Byte.Ampersand) {
        const next = skipBlanks(bytes, pos + 1);
        this.endsInAmpersand = next >= limit || (bytes[next] === Byte.Bang && this.quote === 0);
        if (this.endsInAmpersand) break;
      } else if (byte === this.quote) this.quote = 0;
      else if (this.quote === 0) this.quote = byte;
    }
    for (let index = start; index < pos; index++) out[index] = bytes[index];
    if (pos > start || start !== this.end) this.joinedEnd = -1;
    this.end = pos;
  }
}
