import { BracketLexer, bracketSyntax } from '../../../scan/bracket-lexer.js';
import { Byte, byteSet, DIGIT, stopSet, WORD, WORD_START } from '../../../scan/bytes.js';
import { Keywords, spellsWord } from '../../../scan/keywords.js';
import { Landmarks } from '../../../scan/landmarks.js';
import { Token } from '../../../scan/lexer.js';
import {
  lineEnd,
  nextLine,
  skipBlanks,
  skipPast,
  skipQuoted,
  skipSpace,
  skipUntil,
  skipWhile,
  skipWord,
} from '../../../scan/skip.js';
import type { TagSink } from '../../../tags/sink.js';
import type { KindName } from './kinds.js';

/** From `Abstract` on they are keywords, which can also be the names of members. */
export const enum T {
  Variable = 260,
  /** `->` or `::`. */
  Member,
  Abstract,
  Access,
  Modifier,
  Static,
  Var,
  As,
  Case,
  Class,
  Const,
  Define,
  Enum,
  Extends,
  Fn,
  Function,
  Halt,
  Implements,
  Interface,
  Namespace,
  Trait,
  Use,
}

const KEYWORDS = new Keywords(
  {
    abstract: T.Abstract,
    'public protected private': T.Access,
    'final readonly': T.Modifier,
    static: T.Static,
    var: T.Var,
    as: T.As,
    case: T.Case,
    class: T.Class,
    const: T.Const,
    'define \\define': T.Define,
    enum: T.Enum,
    extends: T.Extends,
    fn: T.Fn,
    function: T.Function,
    __halt_compiler: T.Halt,
    implements: T.Implements,
    interface: T.Interface,
    namespace: T.Namespace,
    trait: T.Trait,
    use: T.Use,
  },
  Token.Word,
  { ignoreCase: true },
);

const OPAQUE = '\'"`#/<?';
const SYNTAX = bracketSyntax(OPAQUE);
const NAME = byteSet('\\', WORD);
const OPAQUE_START = byteSet(OPAQUE);
const BEFORE_EQUALS = byteSet('=!<>+-*/.%&|^?');
const COMMENT_STOPS = stopSet('\n?');
const STRING_STOPS = stopSet('\'"`\\{');
const INTERPOLATION_STOPS = stopSet('\'"}\n');

const OPEN_TAG = /<\?(?!xml)(?:php|=)?|<script\s+language\s*=\s*(?:php|"php"|'php')\s*>/gi;
const SCRIPT_END = /<\/script\s*>/iy;
const HEREDOC_HEAD = /<<<[ \t]*(["']?)([\w\x80-\xff]+)\1[ \t]*\n/y;
const DECLARATION_LINE =
  /\n[ \t]*(?:(?:abstract|final|public|protected|private|static) +){0,3}(?:function +&?\w+ *\(|(?:class|interface|trait|enum) +[A-Z])/g;

/** Passes the `{$...}` in a string, which may hold strings of its own. */
function skipInterpolation(bytes: Uint8Array, pos: number): number {
  for (;;) {
    pos = skipUntil(bytes, pos, INTERPOLATION_STOPS);
    if (bytes[pos] !== Byte.Quote && bytes[pos] !== Byte.DoubleQuote) return pos;
    pos = skipQuoted(bytes, pos);
  }
}

/** A name with its namespaces is one word. Attributes count as comments, and text outside PHP as a semicolon. */
export class PhpLexer extends BracketLexer<KindName> {
  private readonly declarationLines = new Landmarks(this.source, DECLARATION_LINE);

  constructor(tags: TagSink<KindName>) {
    super(tags, SYNTAX);
  }

  atName(): boolean {
    return this.token === Token.Word || this.token >= T.Abstract;
  }

  protected read(): number {
    const { bytes } = this;
    for (let pos = this.pos; ; ) {
      const start = skipSpace(bytes, pos);
      const byte = bytes[start];
      this.start = start;
      if (NAME[byte] === 1) {
        this.pos = skipWhile(bytes, start, NAME);
        if (DIGIT[byte] === 1) return Token.Number;
        return this.token === T.Member ? Token.Word : KEYWORDS.lookup(bytes, start, this.pos);
      }
      if (OPAQUE_START[byte] === 0) return this.punctuation(byte, start);
      const isAttribute = byte === Byte.Hash && bytes[start + 1] === Byte.OpenBracket;
      pos = isAttribute ? this.bracketedEnd(start + 1) : this.skipOpaque(start);
      if (byte === Byte.Hash) continue;
      if (pos === start + 1) return this.punctuation(byte, start);
      if (byte === Byte.Slash) continue;
      this.pos = pos;
      const leavesPhp = byte === Byte.Question || (byte === Byte.Less && bytes[start + 1] === Byte.Slash);
      return leavesPhp ? Byte.Semicolon : Token.String;
    }
  }

  private punctuation(byte: number, start: number): number {
    const { bytes } = this;
    const second = bytes[start + 1];
    if (byte === Byte.Dollar && WORD[second] === 1) {
      this.pos = skipWord(bytes, start + 1);
      return T.Variable;
    }
    this.pos = start + 2;
    if (second === Byte.Greater && byte === Byte.Equals) return Token.Operator;
    if (second === Byte.Greater ? byte === Byte.Minus : second === Byte.Colon && byte === Byte.Colon) return T.Member;
    if (second === Byte.Equals && BEFORE_EQUALS[byte] === 1) {
      if (bytes[start + 2] === Byte.Equals) this.pos++;
      return Token.Operator;
    }
    this.pos = byte === Byte.End ? start : start + 1;
    return byte;
  }

  protected skipOpaque(pos: number): number {
    const second = this.bytes[pos + 1];
    switch (this.bytes[pos]) {
      case Byte.Slash:
        if (second === Byte.Slash) return this.skipLineComment(pos + 2);
        return second === Byte.Star ? skipPast(this.source, pos + 2, '*/') : pos + 1;
      case Byte.Hash:
        return second === Byte.OpenBracket ? pos + 1 : this.skipLineComment(pos + 1);
      case Byte.Question:
        return second === Byte.Greater ? this.skipMarkup(pos + 2) : pos + 1;
      case Byte.Less:
        if (second === Byte.Less) return this.skipHeredoc(pos);
        return second === Byte.Slash ? this.skipScriptEnd(pos) : pos + 1;
      default:
        return this.skipString(pos);
    }
  }

  /** Passes text outside PHP, and the tag that ends it. */
  protected skipMarkup(pos: number): number {
    OPEN_TAG.lastIndex = pos;
    return OPEN_TAG.test(this.source.text) ? OPEN_TAG.lastIndex : this.source.length;
  }

  private skipScriptEnd(pos: number): number {
    SCRIPT_END.lastIndex = pos;
    return SCRIPT_END.test(this.source.text) ? this.skipMarkup(SCRIPT_END.lastIndex) : pos + 1;
  }

  /** `?>` ends such a comment too. */
  private skipLineComment(pos: number): number {
    const { bytes } = this;
    for (; ; pos++) {
      pos = skipUntil(bytes, pos, COMMENT_STOPS);
      if (bytes[pos] !== Byte.Question || bytes[pos + 1] === Byte.Greater) return pos;
    }
  }

  /** How far a literal may reach: on the second pass, only to the next line that looks like a declaration. */
  private literalLimit(start: number): number {
    return this.byLayout ? this.declarationLines.from(start) : this.source.length;
  }

  private skipString(start: number): number {
    const { bytes } = this;
    const quote = bytes[start];
    const limit = this.literalLimit(start);
    for (let pos = skipUntil(bytes, start + 1, STRING_STOPS); pos < limit; pos = skipUntil(bytes, pos, STRING_STOPS)) {
      const byte = bytes[pos++];
      if (byte === quote) return pos;
      if (byte === Byte.Backslash) pos++;
      else if (byte === Byte.OpenBrace && bytes[pos] === Byte.Dollar && quote !== Byte.Quote) {
        pos = skipInterpolation(bytes, pos);
      }
    }
    this.unbalanced = true;
    return limit;
  }

  private skipHeredoc(start: number): number {
    const { bytes, source } = this;
    HEREDOC_HEAD.lastIndex = start;
    const label = HEREDOC_HEAD.exec(source.text)?.[2];
    if (label === undefined || WORD_START[label.charCodeAt(0)] === 0) return start + 1;
    const limit = this.literalLimit(start);
    for (let line = lineEnd(source, start) + 1; line < limit; line = nextLine(source, line)) {
      const first = skipBlanks(bytes, line);
      if (spellsWord(bytes, first, label)) return first + label.length;
    }
    this.unbalanced = true;
    return limit;
  }
}
