import { BLANK, Byte, byteSet, DIGIT, stopSet } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Landmarks } from '../../scan/landmarks.js';
import { Lexer, Token } from '../../scan/lexer.js';
import { isFirstOnLine } from '../../scan/lines.js';
import { lineEnd, skipBlanks, skipUntil, skipWhile } from '../../scan/skip.js';
import type { Kinds, Language } from '../../tags/language.js';

const KINDS = {
  label: { letter: 'l', description: 'labels' },
  variable: { letter: 'v', description: 'variables' },
} satisfies Kinds;

const enum K {
  Other,
  Set,
  Rem,
  If,
  For,
  Do,
  /** Another command follows. */
  Prefix,
  Modifier,
  UnaryTest,
  Comparison,
}

const KEYWORDS = new Keywords(
  {
    set: K.Set,
    rem: K.Rem,
    if: K.If,
    for: K.For,
    do: K.Do,
    'else call': K.Prefix,
    'not /i': K.Modifier,
    'exist defined errorlevel cmdextversion': K.UnaryTest,
    'equ neq lss leq gtr geq': K.Comparison,
  },
  K.Other,
  { ignoreCase: true },
);

const DELIMITER = byteSet(',;=', BLANK);
const WORD_STOPS = byteSet('\0\n&|()<>"^', DELIMITER);
const COMMAND_STOPS = byteSet('/', WORD_STOPS);
const LABEL_STOPS = byteSet('\0\n&|<>:+', DELIMITER);
const SILENCER = byteSet('@');
const QUOTE_STOPS = stopSet('"\n');
const QUOTE_OR_BLANK = byteSet('"', BLANK);
const COMPUTED = /%|!.*!/;
/** A target of `set /a`. A compound assignment needs no earlier value, but is no definition. */
const ARITHMETIC_TARGET = /(?:^|[\s",(=])([^\s",()=%!*/+\-&|^<>~]+)[ \t]*(?==)/g;

/** A token is a word with its quotes and escapes, or one of `& | ( ) < >` and the newline. */
class Scanner extends Lexer<keyof typeof KINDS> {
  /** How many parentheses around commands are open. */
  private blocks = 0;
  private readonly nameEnds = new Landmarks(this.source, /[=\n&|<>"]/g);

  protected read(): number {
    const { bytes } = this;
    let pos = skipWhile(bytes, this.pos, DELIMITER);
    while (bytes[pos] === Byte.Caret && bytes[pos + 1] === Byte.Newline) pos = skipWhile(bytes, pos + 2, DELIMITER);
    this.start = pos;
    for (;;) {
      pos = skipUntil(bytes, pos, WORD_STOPS);
      if (bytes[pos] === Byte.Caret) pos += bytes[pos + 1] === Byte.End ? 1 : 2;
      else if (bytes[pos] === Byte.DoubleQuote) {
        pos = skipUntil(bytes, pos + 1, QUOTE_STOPS);
        if (bytes[pos] === Byte.DoubleQuote) pos++;
      } else break;
    }
    this.pos = pos > this.start || bytes[pos] === Byte.End ? pos : pos + 1;
    return pos > this.start ? Token.Word : bytes[pos];
  }

  file(): void {
    for (this.next(); !this.atEnd(); ) {
      if (this.at(Token.Word)) this.command();
      else if (this.atRedirection()) this.redirection();
      else {
        if (this.at(Byte.OpenParen)) this.blocks++;
        else if (this.at(Byte.CloseParen) && this.blocks > 0) this.blocks--;
        this.next();
      }
    }
  }

  private keyword(end = this.pos): K {
    return this.at(Token.Word) && end > this.start ? KEYWORDS.lookup(this.bytes, this.start, end) : K.Other;
  }

  private command(): void {
    const { bytes, start } = this;
    if (bytes[start] === Byte.At) this.seek(skipWhile(bytes, start, SILENCER));
    else if (bytes[start] === Byte.Colon) this.label();
    else if (DIGIT[bytes[start]] === 1 && bytes[start + 1] === Byte.Greater) this.next();
    else this.namedCommand();
  }

  /** Returns early where another command begins, as behind the condition of `if`. */
  private namedCommand(): void {
    const { bytes, start } = this;
    const end = skipUntil(bytes, start, COMMAND_STOPS);
    const keyword = this.keyword(end);
    this.seek(keyword === K.Other ? this.pos : keyword === K.Rem ? lineEnd(this.source, start) : end);
    if (keyword === K.If) this.condition();
    else if (keyword === K.For) this.loopHeading();
    else if (keyword === K.Set) this.assignment();
    else if (keyword !== K.Prefix || bytes[this.start] === Byte.Colon) this.skipArguments();
  }

  /** The rest of the line is ignored, which makes `::` a comment. */
  private label(): void {
    const { bytes } = this;
    const start = skipBlanks(bytes, this.start + 1);
    const end = skipUntil(bytes, start, LABEL_STOPS);
    const lineStart = bytes[this.start - 1] === Byte.At ? this.start - 1 : this.start;
    // With a blank behind the colon it is a valid label, but people write comments that way.
    const isRemark = start > this.start + 1 && skipBlanks(bytes, end) < lineEnd(this.source, end);
    if (end > start && !isRemark && isFirstOnLine(bytes, lineStart)) this.tags.add('label', start, end);
    this.seek(lineEnd(this.source, end));
  }

  private atRedirection(): boolean {
    return this.at(Byte.Less) || this.at(Byte.Greater);
  }

  private redirection(): void {
    while (this.atRedirection()) this.next();
    this.accept(Byte.Ampersand);
    this.accept(Token.Word);
  }

  private skipArguments(): void {
    for (;;) {
      if (this.atRedirection()) this.redirection();
      else if (this.at(Token.Word) || this.at(Byte.OpenParen)) this.next();
      else if (this.blocks > 0 || !this.accept(Byte.CloseParen)) return;
    }
  }

  private condition(): void {
    while (this.keyword() === K.Modifier) this.next();
    if (this.keyword() === K.UnaryTest) this.next();
    else {
      this.operand();
      if (this.keyword() === K.Comparison) this.next();
    }
    this.operand();
  }

  /** It may hold parentheses, as in `(%1)` and `%ProgramFiles(x86)%`. */
  private operand(): void {
    while (this.at(Token.Word) || this.at(Byte.OpenParen) || this.at(Byte.CloseParen)) {
      this.next();
      if (this.start > this.previousEnd) return;
    }
  }

  private loopHeading(): void {
    while (this.at(Token.Word)) this.next();
    if (!this.accept(Byte.OpenParen)) return;
    // The set may span lines.
    while (!this.atEnd() && !this.accept(Byte.CloseParen)) {
      const isLineStart = this.at(Byte.Newline);
      this.next();
      if (isLineStart && (this.bytes[this.start] === Byte.Colon || this.keyword() === K.Set)) return;
    }
    if (this.keyword() === K.Do) this.next();
  }

  private assignment(): void {
    const { bytes, source } = this;
    const option = bytes[this.start] === Byte.Slash ? source.text.charAt(this.start + 1).toLowerCase() : '';
    const from = option === 'a' || option === 'p' ? this.start + 2 : this.start;
    this.skipArguments();
    if (option === 'a') {
      for (const match of source.text.slice(from, this.previousEnd).matchAll(ARITHMETIC_TARGET)) {
        this.tags.addNamed('variable', match[1], from + match.index + match[0].indexOf(match[1]));
      }
      return;
    }
    const start = skipWhile(bytes, from, QUOTE_OR_BLANK);
    let end = this.nameEnds.from(start);
    if (bytes[end] !== Byte.Equals || end > this.start) return;
    while (end > start && BLANK[bytes[end - 1]] === 1) end--;
    if (end > start && !COMPUTED.test(source.text.slice(start, end))) this.tags.add('variable', start, end);
  }
}

export const dosBatch: Language = {
  name: 'DosBatch',
  extensions: ['bat', 'cmd'],
  aliases: ['batch', 'batchfile'],
  kinds: KINDS,
  scan: (_, tags) => new Scanner(tags).file(),
};
