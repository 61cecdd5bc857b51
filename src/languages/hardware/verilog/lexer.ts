import { Byte, byteSet, DIGIT, OPENER, stopSet, WORD } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Lexer, Token } from '../../../scan/lexer.js';
import {
  continuedLineEnd,
  lineEnd,
  skipBlanks,
  skipPast,
  skipQuoted,
  skipSpace,
  skipSpaceAndSlashComments,
  skipUntil,
  skipWhile,
} from '../../../scan/skip.js';
import type { TagSink } from '../../../tags/sink.js';
import type { KindName } from './kinds.js';
import { Scope } from './scope.js';
import { interruptsExpression, isLandmark, SYSTEM_VERILOG_KEYWORDS, T, VERILOG_KEYWORDS } from './tokens.js';

const enum Directive {
  /** Not a directive, but the use of a macro. */
  None,
  Define,
  If,
  Elsif,
  Else,
  Endif,
  Pragma,
  Protected,
  Bare,
  WithWord,
  WithLine,
}

const DIRECTIVES = new Keywords(
  {
    define: Directive.Define,
    'ifdef ifndef': Directive.If,
    elsif: Directive.Elsif,
    else: Directive.Else,
    endif: Directive.Endif,
    pragma: Directive.Pragma,
    protected: Directive.Protected,
    'celldefine endcelldefine end_keywords nounconnected_drive resetall undefineall protect endprotect': Directive.Bare,
    'delay_mode_distributed delay_mode_path delay_mode_unit delay_mode_zero': Directive.Bare,
    'undef default_nettype unconnected_drive default_decay_time default_trireg_strength': Directive.WithWord,
    'include timescale line begin_keywords': Directive.WithLine,
  },
  Directive.None,
);

/** Each branch of an `ifdef starts in the same scope, and the last one to change it decides what follows. */
interface Conditional {
  readonly before: Scope;
  after: Scope;
}

const NAME = byteSet('$', WORD);
const NUMBER = byteSet(".'", WORD);
const ESCAPED_NAME_STOPS = stopSet(' \t\n\r\f\v');
const BRACKET_STOPS = stopSet('()[]{};\n"/`\\');
const MACRO_BODY_STOPS = stopSet('\n"/\\');

/** Makes tokens, and deals with attributes and compiler directives on the way. It reads every branch of an `ifdef. */
export class VerilogLexer extends Lexer<KindName> {
  /** Change it before passing the keyword that changes it, since reading the next token may tag a `define. */
  protected scope = new Scope(Byte.End);
  private readonly conditionals: Conditional[] = [];
  private readonly keywords: Keywords;

  constructor(
    tags: TagSink<KindName>,
    protected readonly isSystemVerilog: boolean,
  ) {
    super(tags);
    this.keywords = isSystemVerilog ? SYSTEM_VERILOG_KEYWORDS : VERILOG_KEYWORDS;
  }

  protected read(): number {
    const { bytes } = this;
    for (let { pos } = this; ; ) {
      const start = skipSpaceAndSlashComments(this.source, pos);
      const byte = bytes[start];
      this.start = start;
      if (NAME[byte] === 1) return this.readWord(start);
      if (byte === Byte.Backtick) {
        pos = this.directiveEnd(start);
        if (pos > start) continue;
        this.pos = skipWhile(bytes, start + 1, NAME);
        return this.pos > start + 1 ? T.Macro : byte;
      }
      if (byte !== Byte.OpenParen || !this.isAttribute(start)) return this.readSymbol(start);
      pos = this.bracketedEnd(start, false);
    }
  }

  private readWord(start: number): number {
    const { bytes } = this;
    const byte = bytes[start];
    if (DIGIT[byte] === 1) {
      this.pos = skipWhile(bytes, start, NUMBER);
      return Token.Number;
    }
    this.pos = skipWhile(bytes, start + 1, NAME);
    // Every keyword is in lower case, and one before a quote is the type of a cast.
    if (byte < Byte.LowerA) return Token.Word;
    const token = this.keywords.lookup(bytes, start, this.pos);
    return bytes[this.pos] === Byte.Quote && token >= T.DataType && token <= T.Qualifier ? T.Reserved : token;
  }

  private readSymbol(start: number): number {
    const { bytes } = this;
    const byte = bytes[start];
    this.pos = start + 1;
    switch (byte) {
      case Byte.End:
        this.pos = start;
        return byte;
      case Byte.DoubleQuote:
        this.pos = skipQuoted(bytes, start);
        return Token.String;
      case Byte.Quote:
        this.pos = skipWhile(bytes, start + 1, WORD);
        return Token.Number;
      case Byte.Backslash:
        if (ESCAPED_NAME_STOPS[bytes[start + 1]] === 1) return byte;
        // The backslash is no part of an escaped name.
        this.start++;
        this.pos = skipUntil(bytes, start + 1, ESCAPED_NAME_STOPS);
        return Token.Word;
      case Byte.Colon:
      case Byte.Hash:
        if (bytes[start + 1] !== byte) return byte;
        this.pos++;
        return byte === Byte.Colon ? T.DoubleColon : Token.Operator;
      default:
        return byte;
    }
  }

  /** Tells `(* name *)` from the `(*)` of an event control. */
  private isAttribute(start: number): boolean {
    const { bytes } = this;
    return bytes[start + 1] === Byte.Star && bytes[skipSpace(bytes, start + 2)] !== Byte.CloseParen;
  }

  /** Carries out the directive at `start` and returns its end, or `start` if there is none. */
  private directiveEnd(start: number): number {
    const { bytes, source, conditionals } = this;
    const end = skipWhile(bytes, start + 1, NAME);
    const directive = end > start + 1 ? DIRECTIVES.lookup(bytes, start + 1, end) : Directive.None;
    if (directive === Directive.None) return start;
    const wordStart = skipBlanks(bytes, end);
    const wordEnd = skipWhile(bytes, wordStart, NAME);
    switch (directive) {
      case Directive.Define:
        if (wordEnd > wordStart) this.tags.add('constant', wordStart, wordEnd, this.scope.tag);
        return this.macroBodyEnd(wordEnd);
      case Directive.If:
        conditionals.push({ before: this.scope, after: this.scope });
        return wordEnd;
      case Directive.Elsif:
      case Directive.Else:
        this.scope = this.endBranch(conditionals.at(-1))?.before ?? this.scope;
        return directive === Directive.Else ? end : wordEnd;
      case Directive.Endif:
        this.scope = this.endBranch(conditionals.pop())?.after ?? this.scope;
        return end;
      case Directive.Pragma: {
        const last = lineEnd(source, end);
        return source.text.slice(end, last).includes('begin_protected')
          ? skipPast(source, last, 'end_protected')
          : last;
      }
      case Directive.Protected:
        return skipPast(source, end, '`endprotected');
      case Directive.WithWord:
        return wordEnd;
      case Directive.WithLine:
        return this.macroBodyEnd(end);
      default:
        return end;
    }
  }

  private endBranch(conditional: Conditional | undefined): Conditional | undefined {
    if (conditional && this.scope !== conditional.before) conditional.after = this.scope;
    return conditional;
  }

  /** The end of the line, which a backslash or a block comment continues. */
  private macroBodyEnd(pos: number): number {
    const { bytes, source } = this;
    for (;;) {
      pos = skipUntil(bytes, pos, MACRO_BODY_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.Newline || byte === Byte.End) return pos;
      if (byte === Byte.DoubleQuote) pos = skipQuoted(bytes, pos);
      else if (byte === Byte.Backslash) {
        pos = skipBlanks(bytes, pos + 1);
        if (bytes[pos] === Byte.Newline) pos++;
      } else if (bytes[pos + 1] === Byte.Star) pos = skipPast(source, pos + 2, '*/');
      else if (bytes[pos + 1] !== Byte.Slash) pos++;
      else return continuedLineEnd(source, pos);
    }
  }

  /**
   * The offset behind the bracket that closes the one at `start`. One left open ends before a line that begins with a
   * keyword such as `endmodule`, or before a semicolon that stands outside braces, unless it `holdsStatements`.
   */
  private bracketedEnd(start: number, holdsStatements: boolean): number {
    const { bytes } = this;
    let depth = 0;
    let braces = 0;
    for (let pos = start; ; ) {
      pos = skipUntil(bytes, pos, BRACKET_STOPS);
      const byte = bytes[pos];
      switch (byte) {
        case Byte.End:
          return pos;
        case Byte.OpenBrace:
        case Byte.OpenParen:
        case Byte.OpenBracket:
          if (byte === Byte.OpenBrace) braces++;
          depth++;
          pos++;
          break;
        case Byte.CloseBrace:
        case Byte.CloseParen:
        case Byte.CloseBracket:
          if (byte === Byte.CloseBrace) braces--;
          pos++;
          if (--depth === 0) return pos;
          break;
        case Byte.Semicolon:
          if (!holdsStatements && (braces <= 0 || !this.isSystemVerilog)) return pos;
          pos++;
          break;
        case Byte.Newline:
          pos = skipBlanks(bytes, pos + 1);
          if (bytes[pos] >= Byte.LowerA && this.isLandmarkAt(pos)) return pos;
          break;
        case Byte.DoubleQuote:
          pos = skipQuoted(bytes, pos);
          break;
        case Byte.Backslash:
          pos = skipUntil(bytes, pos, ESCAPED_NAME_STOPS);
          break;
        case Byte.Backtick:
          pos = Math.max(pos + 1, this.directiveEnd(pos));
          break;
        default:
          pos = this.commentEnd(pos);
      }
    }
  }

  private commentEnd(slash: number): number {
    const second = this.bytes[slash + 1];
    if (second === Byte.Slash) return lineEnd(this.source, slash);
    return second === Byte.Star ? skipPast(this.source, slash + 2, '*/') : slash + 1;
  }

  private isLandmarkAt(pos: number): boolean {
    const end = skipWhile(this.bytes, pos, NAME);
    return end > pos && isLandmark(this.keywords.lookup(this.bytes, pos, end));
  }

  /** Passes the current token, and all through its closing bracket if it opens one. */
  protected skipToken(): void {
    if (this.token < Token.Word && OPENER[this.token] === 1) this.seek(this.bracketedEnd(this.start, false));
    else if (this.at(T.Macro)) this.skipMacro();
    else this.next();
  }

  protected skipParentheses(holdsStatements = false): void {
    if (this.at(Byte.OpenParen)) this.seek(this.bracketedEnd(this.start, holdsStatements));
  }

  protected atMacroWithArguments(): boolean {
    return this.bytes[skipBlanks(this.bytes, this.pos)] === Byte.OpenParen;
  }

  protected skipMacro(): void {
    this.seek(this.atMacroWithArguments() ? this.bracketedEnd(this.pos, true) : this.pos);
  }

  /** Passes a name such as `top.lane[0].clk`. */
  protected skipPath(): void {
    while (this.accept(Token.Word)) {
      while (this.at(Byte.OpenBracket)) this.skipToken();
      if (!this.accept(Byte.Dot) && !this.accept(T.DoubleColon)) return;
    }
  }

  /** Passes `#` or `@` and its operand: a delay, the values of parameters, or an event. */
  protected skipControl(): void {
    this.next();
    if (this.at(Token.Word)) this.skipPath();
    else if (this.at(Byte.OpenParen) || this.at(Token.Number) || this.at(Byte.Star) || this.at(T.Macro)) {
      this.skipToken();
    }
  }

  /** Goes to the next semicolon, `stop`, or keyword that cannot be in an expression. */
  protected skipExpression(stop: number, otherStop: number = stop): void {
    for (let { token } = this; token !== stop && token !== otherStop; token = this.token) {
      if (token === Byte.Semicolon || token === Byte.End || interruptsExpression(token)) return;
      this.skipToken();
    }
  }

  /** Passes a body that holds no definitions, and its closing keyword. */
  protected skipThrough(closer: number): void {
    while (!this.accept(closer) && !this.atEnd() && !isLandmark(this.token)) this.next();
  }
}
