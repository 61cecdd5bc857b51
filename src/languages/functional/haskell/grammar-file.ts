// What the files of Alex and Happy share: a notation of their own, between two blocks of Haskell in braces.
import { Byte, stopSet } from '../../../scan/bytes.js';
import { isFirstOnLine } from '../../../scan/lines.js';
import { lineEnd, skipSpace, skipUntil } from '../../../scan/skip.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Source } from '../../../tags/source.js';
import { NONE } from '../../../tags/tag.js';
import { Char, classBefore } from './characters.js';
import { Enclosures, skipCharacter, skipString } from './enclosures.js';
import { Excerpt } from './excerpt.js';
import type { HaskellKind } from './kinds.js';
import { Code } from './lexer.js';
import { unlit } from './literate.js';
import { scanModule } from './module.js';
import { Dialect } from './preprocessor.js';

const CODE_STOPS = stopSet('{}"\'');

/** The text of a grammar, without the prose if it is a literate one. */
export function grammarText(source: Source): Source {
  return /\.l[xy]$/i.test(source.path) ? unlit(source) : source;
}

/** Skips the comments and code blocks of a grammar, and keeps those blocks that hold declarations. */
export class GrammarFile {
  /** Blocks in the rules are actions, except for one that ends the file. */
  inRules = false;
  private readonly haskell: Excerpt;
  private readonly enclosures: Enclosures;
  private readonly first: number;
  /** Once a block has proved unclosed, searching for the end of each later one would take quadratic time. */
  private isBroken = false;

  constructor(readonly source: Source) {
    this.haskell = new Excerpt(source);
    this.enclosures = new Enclosures(source);
    this.first = this.skipTrivia(0);
  }

  skipTrivia(pos: number): number {
    const { bytes } = this.source;
    for (;;) {
      pos = skipSpace(bytes, pos);
      if (bytes[pos + 1] !== Byte.Minus) return pos;
      if (bytes[pos] === Byte.Minus) pos = lineEnd(this.source, pos);
      else if (bytes[pos] === Byte.OpenBrace) pos = this.enclosures.skipComment(pos);
      else return pos;
    }
  }

  /** Passes the block of Haskell whose brace is at `start`. */
  skipBlock(start: number): number {
    const { bytes, length } = this.source;
    const atMargin = start === this.first || bytes[start - 1] === Byte.Newline;
    const closer = this.isBroken ? NONE : this.findCloser(start);
    if (closer === NONE) {
      this.isBroken = true;
      if (!atMargin) return lineEnd(this.source, start);
      const guess = this.source.text.indexOf('\n}', start);
      const end = guess < 0 ? length : guess + 1;
      this.keep(start, end);
      return end;
    }
    const isTrailer = this.inRules && isFirstOnLine(bytes, start) && this.skipTrivia(closer + 1) === length;
    if (isTrailer || (atMargin && !this.inRules)) this.keep(start, closer);
    return closer + 1;
  }

  scanHaskell(tags: TagSink<HaskellKind>): void {
    scanModule(new Code(this.haskell.toSource(), tags, Dialect.Plain));
  }

  private keep(start: number, end: number): void {
    // The semicolon ends the previous block's last declaration, whatever the indentation.
    if (start !== this.first) this.haskell.put(start, Byte.Semicolon);
    this.haskell.keep(start + 1, end);
  }

  /** Counts the braces in comments too, as both tools do. */
  private findCloser(start: number): number {
    const { bytes } = this.source;
    let depth = 0;
    for (let pos = start; bytes[pos] !== Byte.End; pos = skipUntil(bytes, pos, CODE_STOPS)) {
      const byte = bytes[pos];
      if (byte === Byte.DoubleQuote) pos = skipString(bytes, pos);
      else if (byte === Byte.Quote && classBefore(bytes, pos) > Char.Inner) pos = skipCharacter(bytes, pos);
      else {
        if (byte === Byte.OpenBrace) depth++;
        else if (byte === Byte.CloseBrace && --depth === 0) return pos;
        pos++;
      }
    }
    return NONE;
  }
}
