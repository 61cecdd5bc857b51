import { Byte, byteSet, WORD, WORD_START } from '../../../scan/bytes.js';
import { dollarTemplate, InterpolatingLexer, Template } from '../../../scan/interpolating-lexer.js';
import { Keywords, spells } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { lineComment, SLASH_COMMENTS, Syntax } from '../../../scan/syntax.js';

export const enum T {
  Statement = 260,
  Base,
  Throws,
  Primitive,
  // From here on, words that begin a declaration.
  Access,
  Modifier,
  Package,
  Import,
  Class,
}

export const SYNTAX = new Syntax({
  comments: [...SLASH_COMMENTS, lineComment('#!')],
  special: '"\'$',
  wordStart: byteSet('$', WORD_START),
  word: byteSet('$', WORD),
  operators: { '-> == =~ <= != << <=>': Token.Operator },
  keywords: new Keywords(
    {
      'if else for while do switch case try catch finally return throw assert new in as instanceof': T.Statement,
      'extends implements': T.Base,
      throws: T.Throws,
      'void boolean byte char short int long float double': T.Primitive,
      'public protected private': T.Access,
      'def var static final abstract synchronized native transient volatile strictfp default sealed': T.Modifier,
      package: T.Package,
      import: T.Import,
      'class interface trait enum record': T.Class,
    },
    Token.Word,
  ),
});

const STRINGS = [
  dollarTemplate('"""'),
  dollarTemplate('"'),
  new Template("'''", '', ['\\'], true),
  new Template("'", '', ['\\'], false),
];
const DOLLAR_SLASHY = new Template('/$', '', ['$'], true);
/** A slash divides unless a value is expected. One that opens several lines must follow an assignment or a tilde. */
const SLASHY =
  /(?<=(?:[(,=~:[!&|?{;+]|\breturn|\bcase|->)\s{0,80})\/(?:[^/\\\n]|\\\/|\\(?!\/)){1,1024}?\/|(?<=[=~] ?)\/(?:[^/\\]|\\\/|\\(?!\/)){1,2048}\//y;

export class GroovyLexer<KindName extends string> extends InterpolatingLexer<KindName> {
  protected override literalEnd(pos: number): number {
    const { bytes } = this;
    if (bytes[pos] === Byte.Slash) return this.matchEnd(SLASHY, pos);
    if (spells(bytes, pos, '$/') && WORD[bytes[pos - 1]] !== 1) return this.templateEnd(pos + 2, DOLLAR_SLASHY);
    return this.quotedEnd(pos, STRINGS);
  }
}
