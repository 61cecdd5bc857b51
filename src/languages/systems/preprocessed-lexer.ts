import { BraceLexer } from '../../scan/brace-lexer.js';
import { Byte } from '../../scan/bytes.js';
import { matchAt } from '../../scan/skip.js';
import { beginsDirective, Directives } from './directives.js';

/** Other words may follow a `#` in these languages, as in a device tree's `#address-cells`. */
const DIRECTIVE = /#[ \t]*(?:define|undef|include|if|ifn?def|elif|else|endif|error|warning|pragma|line)(?![\w,-])/y;

/** For languages whose files go through the C preprocessor. The syntax must have `#` among its special bytes. */
export class PreprocessedLexer<KindName extends string> extends BraceLexer<KindName> {
  private readonly directives = new Directives(this.tags);

  protected override commentEnd(pos: number): number {
    if (this.bytes[pos] !== Byte.Hash) return super.commentEnd(pos);
    const isDirective = matchAt(DIRECTIVE, this.source, pos) !== null && beginsDirective(this.bytes, pos);
    return isDirective ? this.directives.pass(pos) : pos;
  }
}
