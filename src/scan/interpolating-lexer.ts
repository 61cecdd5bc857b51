import { BraceLexer } from './brace-lexer.js';
import { Byte, type ByteSet, stopSet } from './bytes.js';
import { spells } from './keywords.js';
import { skipUntil } from './skip.js';

/** A string that can hold code. */
export class Template {
  readonly stops: ByteSet;

  constructor(
    readonly close: string,
    /** What opens the code. It ends in a bracket. */
    readonly hole: string,
    /** Each takes the meaning from the byte behind it. */
    readonly escapes: readonly string[],
    readonly spansLines: boolean,
  ) {
    this.stops = stopSet([close, hole, ...escapes].map((text) => text.charAt(0)).join('') + (spansLines ? '' : '\n'));
  }
}

/** The usual sort: `${code}`, and backslashes. Triple quotes span lines. */
export const dollarTemplate = (quote: string, spansLines = quote.length > 1): Template =>
  new Template(quote, '${', ['\\'], spansLines);

/** For a language whose strings hold code, which may hold strings. Call `templateEnd` from `literalEnd`. */
export class InterpolatingLexer<KindName extends string = string> extends BraceLexer<KindName> {
  /** The offset behind the first of the templates that opens at `pos` as it closes; `pos` if none does. */
  protected quotedEnd(pos: number, templates: readonly Template[]): number {
    for (const template of templates) {
      if (spells(this.bytes, pos, template.close)) return this.templateEnd(pos + template.close.length, template);
    }
    return pos;
  }

  /** The offset behind the template whose text begins at `pos`. */
  protected templateEnd(pos: number, { stops, close, hole, escapes, spansLines }: Template): number {
    const { bytes, source } = this;
    for (;;) {
      pos = skipUntil(bytes, pos, stops);
      if (bytes[pos] === Byte.End || (bytes[pos] === Byte.Newline && !spansLines)) return pos;
      if (hole !== '' && spells(bytes, pos, hole)) {
        if (!this.descend()) return source.length;
        pos = this.bracketedEnd(pos + hole.length - 1);
        this.ascend();
        continue;
      }
      const escaper = escapes.find((text) => spells(bytes, pos, text));
      if (escaper === undefined && spells(bytes, pos, close)) return pos + close.length;
      pos = Math.min(pos + (escaper?.length ?? 0) + 1, source.length);
    }
  }
}
