import { Byte, byteSet, WORD, WORD_START } from '../../../scan/bytes.js';
import { InterpolatingLexer, Template } from '../../../scan/interpolating-lexer.js';
import { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { matchAt } from '../../../scan/skip.js';
import { lineComment, nested, Syntax } from '../../../scan/syntax.js';

export const enum T {
  Where = 260,
  // From here on, words that begin a declaration.
  Access,
  Modifier,
  Import,
  Let,
  Var,
  Func,
  /** `init`, `deinit` and `subscript`, which name themselves. */
  Special,
  Class,
  Type,
  Extension,
  Alias,
  Case,
  Macro,
  Operator,
  Precedence,
}

export const SYNTAX = new Syntax({
  comments: [lineComment('//'), nested('/*', '*/')],
  special: '"#',
  wordStart: byteSet('$', WORD_START),
  word: byteSet('$', WORD),
  operators: { '-> ==': Token.Operator },
  keywords: new Keywords(
    {
      where: T.Where,
      'open public package internal fileprivate private': T.Access,
      'static final override required convenience dynamic optional lazy weak unowned indirect': T.Modifier,
      'mutating nonmutating borrowing consuming nonisolated isolated distributed prefix postfix infix': T.Modifier,
      import: T.Import,
      let: T.Let,
      var: T.Var,
      func: T.Func,
      'init deinit subscript': T.Special,
      class: T.Class,
      'struct enum protocol actor': T.Type,
      extension: T.Extension,
      'typealias associatedtype': T.Alias,
      case: T.Case,
      macro: T.Macro,
      operator: T.Operator,
      precedencegroup: T.Precedence,
    },
    Token.Word,
  ),
});

const STRINGS = [new Template('"""', '\\(', ['\\'], true), new Template('"', '\\(', ['\\'], false)];
const DIRECTIVE = /#(?:if|elseif|else|endif)\b(?:(?!\/\*).)*/y;
const RAW_OPENING = /(#{1,16})("""(?=[ \t]*\n)|"|\/)/y;
const BARE_PATTERN = /(?<=[(,=:[] ?)\/(?![ /*),])(?:[^/\\\n]|\\.){1,256}\//y;
const QUOTED_NAME = /`[^`\n]{1,256}`/y;

export class SwiftLexer<KindName extends string> extends InterpolatingLexer<KindName> {
  /** Every branch of `#if` is read. */
  protected override commentEnd(pos: number): number {
    return this.bytes[pos] === Byte.Hash ? this.matchEnd(DIRECTIVE, pos) : super.commentEnd(pos);
  }

  protected override literalEnd(pos: number): number {
    if (this.bytes[pos] === Byte.Slash) return this.matchEnd(BARE_PATTERN, pos);
    const [opening, hashes, quote] = (this.bytes[pos] === Byte.Hash && matchAt(RAW_OPENING, this.source, pos)) || [];
    if (!opening) return this.quotedEnd(pos, STRINGS);
    return this.templateEnd(pos + opening.length, new Template(quote + hashes, `\\${hashes}(`, [], quote !== '"'));
  }

  protected override read(): number {
    const token = super.read();
    if (token !== Byte.Backtick) return token;
    this.pos = Math.max(this.pos, this.matchEnd(QUOTED_NAME, this.start));
    return this.pos > this.start + 1 ? Token.Word : token;
  }

  override atName(): boolean {
    return this.at(Token.Word) || super.atName();
  }
}
