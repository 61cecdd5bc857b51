import { Byte, byteSet, DIGIT, SPACE, stopSet } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Landmarks } from '../../../scan/landmarks.js';
import { Lexer, Token } from '../../../scan/lexer.js';
import { indentation } from '../../../scan/lines.js';
import { skipUntil, skipWhile } from '../../../scan/skip.js';
import { trim } from '../../../tags/byte-string.js';
import type { Tag } from '../../../tags/tag.js';
import type { KindName } from './kinds.js';
import { NAME } from './reference-format.js';

export const enum T {
  /** The period that ends an entry or a sentence, unlike that of `9.99`. */
  Period = 260,
  // From here on, words. The first few can name an item or a paragraph too.
  /** A paragraph of the identification division, with free text. */
  CommentHeader,
  Header,
  Property,
  Include,
  /** A word that can be a whole sentence. */
  Sentence,
  Listing,
  /** The start of a clause, or a word behind a number in one. */
  Clause,
  /** A clause that says where a record lives, and nothing of its form. */
  Sharing,
  Filler,
  Division,
  Section,
  ProgramId,
  Program,
  End,
  Description,
  Copy,
  Entry,
  Exec,
  EndExec,
}

const SCOPE_TERMINATORS =
  'accept add call chain compute delete display divide evaluate if invoke json multiply perform read receive return ' +
  'rewrite search start string subtract unstring write xml';

const KEYWORDS = new Keywords(
  {
    'author installation date-written date-compiled date-modified security remarks': T.CommentHeader,
    'source-computer object-computer special-names repository file-control i-o-control class-control': T.Header,
    'options factory object': T.Header,
    property: T.Property,
    include: T.Include,
    'exit goback continue else commit rollback suppress': T.Sentence,
    [SCOPE_TERMINATORS.replace(/\w+/g, 'end-$&')]: T.Sentence,
    'eject skip1 skip2 skip3': T.Listing,
    'pic picture value values usage redefines renames occurs is sign leading trailing just justified blank': T.Clause,
    'sync synchronized binary comp comp-1 comp-2 comp-3 comp-4 comp-5 comp-x computational packed-decimal': T.Clause,
    'display index pointer type line lines column col source sum from to using erase bell beep blink': T.Clause,
    'highlight lowlight reverse-video underline foreground-color background-color auto secure required': T.Clause,
    'thru through times depending indexed ascending descending characters records': T.Clause,
    'global external based': T.Sharing,
    filler: T.Filler,
    division: T.Division,
    section: T.Section,
    'program-id function-id class-id interface-id method-id': T.ProgramId,
    'program function class interface method': T.Program,
    end: T.End,
    'fd sd rd cd': T.Description,
    copy: T.Copy,
    entry: T.Entry,
    'exec execute': T.Exec,
    'end-exec': T.EndExec,
  },
  Token.Word,
  { ignoreCase: true },
);

const SEPARATOR = byteSet(',;', SPACE);
/** Copybooks have names such as `:PREFIX:-ID`, and mainframes allow three more letters. */
const WORD_PART = byteSet(':#@$', NAME);
const SINGLE_QUOTE_END = stopSet("'\n");
const DOUBLE_QUOTE_END = stopSet('"\n');

/** Reads the text that `programText` has left. */
export class CobolLexer extends Lexer<KindName> {
  private readonly pseudoTextEnds = new Landmarks(this.source, '==');
  private measuredLine = 0;
  private measuredMargin = 0;

  protected read(): number {
    const { bytes } = this;
    const start = skipWhile(bytes, this.pos, SEPARATOR);
    const byte = bytes[start];
    this.start = start;
    if (WORD_PART[byte] === 1) {
      this.pos = skipWhile(bytes, start, WORD_PART);
      return skipWhile(bytes, start, DIGIT) === this.pos ? Token.Number : KEYWORDS.lookup(bytes, start, this.pos);
    }
    if (byte === Byte.Quote || byte === Byte.DoubleQuote) {
      const end = skipUntil(bytes, start + 1, byte === Byte.Quote ? SINGLE_QUOTE_END : DOUBLE_QUOTE_END);
      this.pos = bytes[end] === byte ? end + 1 : end;
      return Token.String;
    }
    this.pos = byte === Byte.End ? start : start + 1;
    return byte === Byte.Dot && bytes[this.pos] <= Byte.Space ? T.Period : byte;
  }

  /** The indentation of the line that holds the offset. */
  protected marginAt(pos: number): number {
    const line = this.source.lineOf(pos);
    if (line !== this.measuredLine) this.measuredMargin = indentation(this.bytes, this.source.startOfLine(line));
    this.measuredLine = line;
    return this.measuredMargin;
  }

  protected atWord(): boolean {
    return this.at(Token.Word) || this.at(Token.Number) || this.token > T.Period;
  }

  /** Passes a token, or all of `==text==`, which may hold periods and whole entries. */
  protected skipReplacement(): void {
    const isPseudoText = this.at(Byte.Equals) && this.bytes[this.pos] === Byte.Equals;
    const close = isPseudoText ? this.pseudoTextEnds.from(this.pos + 1) : this.source.length;
    this.seek(close < this.source.length ? close + 2 : this.pos);
  }

  /** Tags the current word, or the contents of the current literal, and passes it. */
  protected takeName(kind: KindName, end = this.pos): Tag {
    const text = this.source.text.slice(this.start, end);
    const name = this.at(Token.String) ? trim(text.slice(1, text.endsWith(text[0]) ? -1 : undefined)) : text;
    const tag = this.tags.unrecorded(kind, name, this.start);
    this.seek(end);
    return name ? this.tags.record(tag) : tag;
  }
}
