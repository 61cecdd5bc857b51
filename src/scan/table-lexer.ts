import { type ByteString, squeeze } from '../tags/byte-string.js';
import type { TagSink } from '../tags/sink.js';
import type { Source } from '../tags/source.js';
import { BracketLexer } from './bracket-lexer.js';
import { Byte, DIGIT, OPENER } from './bytes.js';
import { Token } from './lexer.js';
import { skipWhile, skipWord } from './skip.js';
import { itemAt, type Syntax } from './syntax.js';

/** A lexer that a `Syntax` describes. For what the table cannot say, override `commentEnd` or `literalEnd`. */
export class TableLexer<KindName extends string = string> extends BracketLexer<KindName> {
  constructor(
    tags: TagSink<KindName>,
    protected readonly syntax: Syntax,
    source: Source = tags.source,
  ) {
    super(tags, syntax.brackets, source);
  }

  /** The offset behind the comment, or the mark that continues a line, at `pos`; `pos` if there is none. */
  protected commentEnd(pos: number): number {
    return itemAt(this.syntax.comments, this.bytes, pos)?.skip(this.source, pos) ?? pos;
  }

  /** The offset behind the literal at `pos`, which is a `Token.String`; `pos` if there is none. */
  protected literalEnd(pos: number): number {
    return itemAt(this.syntax.strings, this.bytes, pos)?.skip(this.source, pos) ?? pos;
  }

  /** The offset behind what a sticky pattern matches at `pos`; `pos` if it does not. */
  protected matchEnd(pattern: RegExp, pos: number): number {
    pattern.lastIndex = pos;
    return pattern.test(this.source.text) ? pattern.lastIndex : pos;
  }

  protected skipOpaque(pos: number): number {
    if (this.syntax.opaque[this.bytes[pos]] === 0) return pos + 1;
    const end = this.commentEnd(pos);
    return end > pos ? end : Math.max(this.literalEnd(pos), pos + 1);
  }

  /** The offset of the next token from `pos` on. */
  protected skipTrivia(pos: number): number {
    const { bytes, syntax } = this;
    for (;;) {
      pos = skipWhile(bytes, pos, syntax.space);
      const end = syntax.opaque[bytes[pos]] === 1 ? this.commentEnd(pos) : pos;
      if (end === pos) return pos;
      pos = end;
    }
  }

  protected read(): number {
    const { bytes, syntax } = this;
    const start = this.skipTrivia(this.pos);
    const byte = bytes[start];
    this.start = start;
    this.pos = syntax.opaque[byte] === 1 ? this.literalEnd(start) : start;
    if (this.pos > start) return Token.String;
    if (syntax.wordStart[byte] === 1) {
      this.pos = skipWhile(bytes, start + 1, syntax.word);
      return syntax.keywords ? syntax.keywords.lookup(bytes, start, this.pos) : Token.Word;
    }
    if (DIGIT[byte] === 1) {
      this.pos = skipWord(bytes, start);
      return Token.Number;
    }
    const operator = itemAt(syntax.operators, bytes, start);
    if (byte !== Byte.End) this.pos += operator ? operator.open.length : 1;
    return operator ? operator.token : byte;
  }

  /** Whether the current token is a word, reserved or not. */
  atName(): boolean {
    return this.token !== Token.String && this.syntax.wordStart[this.bytes[this.start]] === 1;
  }

  /** Passes the current token, or all through its closing bracket if it opens one. */
  skipItem(): void {
    if (this.token < Token.Word && OPENER[this.token] === 1) this.skipBracketed();
    else this.next();
  }

  /** Passes the brackets that the current token opens, and returns their spelling: a signature, for one. */
  takeBracketed(): ByteString {
    const { start } = this;
    this.skipBracketed();
    return this.spelling(start, this.previousEnd);
  }

  /** The text between two offsets on one line, without comments. */
  spelling(start: number, end: number = this.previousEnd): ByteString {
    const { bytes, syntax, source } = this;
    let text = '';
    let kept = start;
    for (let pos = start; pos < end; ) {
      const commentEnd = syntax.opaque[bytes[pos]] === 1 ? this.commentEnd(pos) : pos;
      if (commentEnd > pos) {
        text += `${source.text.slice(kept, pos)} `;
        pos = kept = commentEnd;
      } else pos = this.skipOpaque(pos);
    }
    return squeeze(text + source.text.slice(kept, end));
  }
}
