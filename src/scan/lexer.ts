import type { ByteString } from '../tags/byte-string.js';
import { MAX_NESTING, TOO_DEEP } from '../tags/limits.js';
import type { TagSink } from '../tags/sink.js';
import type { Source } from '../tags/source.js';
import type { Tag } from '../tags/tag.js';
import { Byte } from './bytes.js';
import { hasNewline } from './lines.js';

/**
 * A token is a number. One byte of punctuation stands for itself, the end of the source is `Byte.End`, and a language
 * numbers its own tokens from 260. (The bundler misnumbers an enum that starts from another file's member.)
 */
export const enum Token {
  Word = 256,
  Number,
  String,
  /** An operator of several bytes that the scanner need not tell from others. */
  Operator,
}

/** The current token of a recursive-descent scanner. A language supplies `read`, and calls `next` once to begin. */
export abstract class Lexer<KindName extends string = string> {
  readonly source: Source;
  readonly bytes: Uint8Array;
  token: number = Byte.End;
  /** Where the current token begins. */
  start = 0;
  /** Where the current token ends, and reading goes on. */
  pos = 0;
  /** Where the token before the current one ends. */
  previousEnd = 0;
  private depth = 0;

  /** `source` may be a copy of the file with parts blanked, as long as the offsets are the same. */
  constructor(
    readonly tags: TagSink<KindName>,
    source: Source = tags.source,
  ) {
    this.source = source;
    this.bytes = source.bytes;
  }

  /** Passes white space and comments from `pos`, sets `start` and `pos` around the next token, and returns it. */
  protected abstract read(): number;

  next(): void {
    this.previousEnd = this.pos;
    this.token = this.read();
  }

  at(token: number): boolean {
    return this.token === token;
  }

  atEnd(): boolean {
    return this.token === Byte.End;
  }

  /** Passes the current token if it is the given one. */
  accept(token: number): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  /** Reads on from an offset. `seek(previousEnd)`, with a value saved earlier, goes back to that token. */
  seek(offset: number): void {
    this.pos = offset;
    this.next();
  }

  /** The token after the current one. Only for lexers whose `read` keeps no state of its own. */
  peek(): number {
    const { start, pos } = this;
    const token = this.read();
    this.start = start;
    this.pos = pos;
    return token;
  }

  /** The end counts as a line of its own. After a refusal it may be far off, and every open level asks. */
  afterNewline(): boolean {
    return this.start === this.source.length || hasNewline(this.bytes, this.previousEnd, this.start);
  }

  /** The text of the current token. */
  text(): ByteString {
    return this.source.text.slice(this.start, this.pos);
  }

  /** The text from an offset through the last token passed. */
  textSince(start: number): ByteString {
    return this.source.text.slice(start, this.previousEnd);
  }

  /** Tags the current token and passes it. */
  take(kind: KindName, parent?: Tag): Tag {
    const tag = this.tags.add(kind, this.start, this.pos, parent);
    this.next();
    return tag;
  }

  /**
   * Guards a step of recursion; call `ascend` after it. Past the nesting limit it refuses the file and returns false,
   * with the lexer at the end of the source so that every loop ends.
   */
  descend(): boolean {
    if (this.depth < MAX_NESTING) {
      this.depth++;
      return true;
    }
    return this.refuseNesting();
  }

  /** Gives up on the file, and returns false. */
  refuseNesting(): boolean {
    this.tags.refuse(TOO_DEEP);
    this.start = this.pos = this.source.length;
    this.token = Byte.End;
    return false;
  }

  ascend(): void {
    this.depth--;
  }
}
