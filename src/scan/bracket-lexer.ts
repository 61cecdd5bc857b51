import type { TagSink } from '../tags/sink.js';
import type { Source } from '../tags/source.js';
import { Byte, type ByteSet, CLOSER, closerOf, OPENER, stopSet, WORD_START } from './bytes.js';
import { Lexer } from './lexer.js';
import { indentation } from './lines.js';
import { skipBlanks, skipUntil, skipWord } from './skip.js';

/** The bytes at which skipping must look closer. */
export interface BracketSyntax {
  readonly braces: ByteSet;
  readonly brackets: ByteSet;
  readonly bracketsAndLines: ByteSet;
  /** Whether an opening bracket can begin a comment or a literal, as in `(* *)`. */
  readonly hasOpaqueOpeners: boolean;
}

/** `opaque` lists every byte that can begin a comment or a literal, inside which brackets do not count. */
export function bracketSyntax(opaque: string): BracketSyntax {
  return {
    braces: stopSet(`{}${opaque}`),
    brackets: stopSet(`()[]${opaque}`),
    bracketsAndLines: stopSet(`{}()[]\n${opaque}`),
    hasOpaqueOpeners: /[([{]/.test(opaque),
  };
}

/**
 * A lexer that skips what stands in brackets without making tokens of it. Brackets are trusted until they fail to
 * balance; `scanWithRecovery` then scans again, and lets indentation end what was left open.
 */
export abstract class BracketLexer<KindName extends string = string> extends Lexer<KindName> {
  /** Set when the source ends inside brackets. A scanner also sets it for those that it enters itself. */
  unbalanced = false;
  /** True on the second pass. */
  byLayout = false;
  /** By line number, one more than the indentation of each line that has been measured. */
  private indentations: Int32Array | undefined = undefined;

  constructor(
    tags: TagSink<KindName>,
    private readonly bracketStops: BracketSyntax,
    source: Source = tags.source,
  ) {
    super(tags, source);
  }

  /** Returns the offset behind the comment or literal that begins at `pos`, or `pos + 1` if none does. */
  protected abstract skipOpaque(pos: number): number;

  /** Passes the current token, which is `(`, `[` or `{`, and all through its closing bracket. */
  skipBracketed(): void {
    this.seek(this.bracketedEnd(this.start));
  }

  /** The offset behind the bracket that closes the one at `start`. */
  bracketedEnd(start: number): number {
    const { bytes, byLayout } = this;
    const brackets = this.bracketStops;
    const opener = bytes[start];
    const closer = closerOf(opener);
    const stops = byLayout
      ? brackets.bracketsAndLines
      : opener === Byte.OpenBrace
        ? brackets.braces
        : brackets.brackets;
    const margin = byLayout ? this.indentationAt(start) : 0;
    let depth = 1;
    let pos = start + 1;
    for (;;) {
      pos = skipUntil(bytes, pos, stops);
      const byte = bytes[pos];
      const opaqueEnd = brackets.hasOpaqueOpeners && OPENER[byte] === 1 ? this.skipOpaque(pos) : pos;
      if (opaqueEnd > pos + 1) pos = opaqueEnd;
      else if (byte === closer) {
        pos++;
        if (--depth === 0) return pos;
      } else if (byte === opener) {
        pos++;
        depth++;
      } else if (byte === Byte.End) {
        this.unbalanced = true;
        return this.source.length;
      } else if (byte === Byte.Newline) {
        const first = skipBlanks(bytes, pos + 1);
        if (indentation(bytes, pos + 1) <= margin) {
          if (bytes[first] === closer) return first + 1;
          if (bytes[first] === Byte.CloseBrace || this.beginsDeclaration(first)) return pos;
        }
        pos = first;
      } else if (CLOSER[byte] === 1 || OPENER[byte] === 1) pos++;
      else pos = this.skipOpaque(pos);
    }
  }

  /** On the second pass, whether the current token stands too far left to belong to the block opened at `start`. */
  outdentedFrom(start: number): boolean {
    if (!this.byLayout || !this.afterNewline() || !this.beginsDeclaration(this.start)) return false;
    return this.indentationAt(this.start) <= this.indentationAt(start);
  }

  /** Whether a line that begins at `pos` could begin a declaration. Labels are often outdented, so they do not. */
  protected beginsDeclaration(pos: number): boolean {
    const { bytes } = this;
    if (WORD_START[bytes[pos]] === 0) return bytes[pos] === Byte.At;
    const end = skipWord(bytes, pos);
    return bytes[end] !== Byte.Colon || bytes[end + 1] === Byte.Colon;
  }

  // Measures a line once, since recovery comes back to the line of an open bracket however long that is.
  protected indentationAt(pos: number): number {
    const { source } = this;
    const line = source.lineOf(pos);
    this.indentations ??= new Int32Array(source.lineOf(source.length) + 1);
    this.indentations[line] ||= indentation(this.bytes, source.startOfLine(line)) + 1;
    return this.indentations[line] - 1;
  }
}

/** A lexer that can tell when its brackets failed to balance, and can go by indentation instead. */
interface Recoverable {
  readonly tags: TagSink;
  readonly unbalanced: boolean;
  byLayout: boolean;
}

/** Scans with a fresh lexer, and once more by layout if the brackets did not balance. */
export function scanWithRecovery<L extends Recoverable>(create: () => L, scan: (lexer: L) => void): void {
  const first = create();
  const checkpoint = first.tags.checkpoint();
  scan(first);
  if (!first.unbalanced) return;
  first.tags.rewind(checkpoint);
  const second = create();
  second.byLayout = true;
  scan(second);
}
