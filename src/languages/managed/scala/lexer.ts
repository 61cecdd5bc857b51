import { Byte, byteSet, WORD, WORD_START } from '../../../scan/bytes.js';
import { InterpolatingLexer, Template } from '../../../scan/interpolating-lexer.js';
import { Keywords, spells } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { skipQuoted } from '../../../scan/skip.js';
import { lineComment, nested, Syntax } from '../../../scan/syntax.js';

export const enum T {
  Arrow = 260,
  /** A word behind which an indented block may begin. */
  Opener,
  /** Such a word that goes on with the expression before it. */
  Clause,
  With,
  Extends,
  End,
  Case,
  // From here on, words that begin a definition. The first three are names elsewhere.
  SoftModifier,
  Extension,
  Given,
  Modifier,
  Access,
  Package,
  Import,
  Template,
  Def,
  Val,
  Var,
  Type,
}

export const SYNTAX = new Syntax({
  comments: [lineComment('//'), nested('/*', '*/')],
  special: '"\'`',
  wordStart: byteSet('$', WORD_START),
  word: byteSet('$', WORD),
  keywords: new Keywords(
    {
      '\xe2\x87\x92': T.Arrow,
      'if while for try return throw new': T.Opener,
      'then else do yield match catch finally': T.Clause,
      with: T.With,
      'extends derives': T.Extends,
      end: T.End,
      case: T.Case,
      'inline opaque open transparent infix erased tracked': T.SoftModifier,
      extension: T.Extension,
      given: T.Given,
      'abstract final sealed implicit lazy override': T.Modifier,
      'private protected': T.Access,
      package: T.Package,
      'import export': T.Import,
      'class trait object enum': T.Template,
      def: T.Def,
      val: T.Val,
      var: T.Var,
      type: T.Type,
    },
    Token.Word,
  ),
});

const OPERATOR = byteSet('!#%&*+-/:<=>?@\\^|~');
const LONG = new Template('"""', '', [], true);
const INTERPOLATED_LONG = new Template('"""', '${', ['$'], true);
const INTERPOLATED = new Template('"', '${', ['$', '\\'], false);
/** Any other apostrophe begins a symbol or a quotation. */
const CHARACTER = /'(?:\\.[\da-fA-F]{0,4}|[^\\\n][\x80-\xbf]{0,3})'|`[^`\n]{1,256}`/y;

export class ScalaLexer<KindName extends string> extends InterpolatingLexer<KindName> {
  protected override literalEnd(pos: number): number {
    const { bytes } = this;
    if (bytes[pos] !== Byte.DoubleQuote) return this.matchEnd(CHARACTER, pos);
    const isInterpolated = WORD[bytes[pos - 1]] === 1;
    if (!spells(bytes, pos, '"""'))
      return isInterpolated ? this.templateEnd(pos + 1, INTERPOLATED) : skipQuoted(bytes, pos);
    let end = this.templateEnd(pos + 3, isInterpolated ? INTERPOLATED_LONG : LONG);
    while (bytes[end] === Byte.DoubleQuote) end++;
    return end;
  }

  /** A run of operator bytes is one token, and a part of a name that ends in an underscore. */
  protected override read(): number {
    const token = super.read();
    const { bytes, start } = this;
    if (token === Token.String) return bytes[start] === Byte.Backtick ? Token.Word : token;
    if (token === Token.Word && this.pos > start + 1 && bytes[this.pos - 1] === Byte.Underscore) this.takeOperator();
    if (OPERATOR[bytes[start]] === 0) return token;
    this.takeOperator();
    if (this.pos === start + 2 && spells(bytes, start, '=>')) return T.Arrow;
    const isPunctuation = token === Byte.Colon || token === Byte.Equals || token === Byte.At;
    return isPunctuation && this.pos === start + 1 ? token : Token.Operator;
  }

  private takeOperator(): void {
    const { bytes } = this;
    while (OPERATOR[bytes[this.pos]] === 1 && !spells(bytes, this.pos, '//') && !spells(bytes, this.pos, '/*'))
      this.pos++;
  }

  /** Scala 2 allows the words that Scala 3 reserves, such as `then` and `enum`. */
  override atName(): boolean {
    return this.at(Token.Word) || super.atName();
  }
}
