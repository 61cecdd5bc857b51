import { Byte, byteSet, stopSet, WORD } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { skipUntil } from '../../scan/skip.js';
import { lineComment, quoted, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import type { Kinds, Language } from '../../tags/language.js';

const KINDS = {
  function: { letter: 'f', description: 'functions' },
} satisfies Kinds;

const enum T {
  Function = 260,
  /** A keyword that an operand follows. */
  Statement,
  Step,
  Namespace,
}

const SYNTAX = new Syntax({
  comments: [lineComment('#')],
  strings: [quoted('"')],
  special: '/\\',
  keywords: new Keywords({ 'function func': T.Function, 'print printf return case else do': T.Statement }, Token.Word),
  operators: { '++ --': T.Step, '::': T.Namespace },
  hasLines: true,
});

const REGEX_STOPS = stopSet('/\\[]\n');
const ENDS_OPERAND = byteSet(')]', WORD);

class Scanner extends TableLexer<keyof typeof KINDS> {
  protected override commentEnd(pos: number): number {
    const { bytes } = this;
    return bytes[pos] === Byte.Backslash && bytes[pos + 1] === Byte.Newline ? pos + 2 : super.commentEnd(pos);
  }

  protected override literalEnd(pos: number): number {
    if (this.bytes[pos] !== Byte.Slash) return super.literalEnd(pos);
    return this.followsOperand() ? pos : this.regexEnd(pos);
  }

  /** While a token is being read, `token` is still the one before. */
  private followsOperand(): boolean {
    if (this.at(T.Step) || this.at(Token.String)) return true;
    return !this.at(T.Statement) && ENDS_OPERAND[this.bytes[this.previousEnd - 1]] === 1;
  }

  private regexEnd(start: number): number {
    const { bytes } = this;
    let isInClass = false;
    for (let pos = start + 1; ; pos++) {
      pos = skipUntil(bytes, pos, REGEX_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.End || byte === Byte.Newline) return pos;
      if (byte === Byte.Backslash) pos += bytes[pos + 1] === Byte.End ? 0 : 1;
      else if (byte !== Byte.Slash) isInClass = byte === Byte.OpenBracket;
      else if (!isInClass) return pos + 1;
    }
  }

  program(): void {
    for (this.next(); !this.atEnd(); ) {
      if (this.accept(T.Function)) this.function();
      else this.next();
    }
  }

  private function(): void {
    const { start } = this;
    if (!this.accept(Token.Word)) return;
    if (this.accept(T.Namespace)) this.accept(Token.Word);
    const nameEnd = this.previousEnd;
    if (!this.accept(Byte.OpenParen)) return;
    const tag = this.tags.add('function', start, nameEnd);
    const parameters = this.previousEnd - 1;
    while (this.accept(Token.Word) || this.accept(Byte.Comma) || this.accept(Byte.Newline));
    if (!this.accept(Byte.CloseParen)) return;
    if (this.tags.wantsField('signature')) tag.signature = this.spelling(parameters);
    while (this.accept(Byte.Newline));
    if (this.at(Byte.OpenBrace) && this.body()) tag.end = this.start;
  }

  /** Goes to the closing brace. Functions do not nest, so it gives up at the next one. */
  private body(): boolean {
    for (let depth = 0; !this.atEnd() && !this.at(T.Function); this.next()) {
      if (this.at(Byte.OpenBrace)) depth++;
      else if (this.at(Byte.CloseBrace) && --depth === 0) return true;
    }
    return false;
  }
}

export const awk: Language = {
  name: 'Awk',
  extensions: ['awk', 'gawk', 'mawk'],
  aliases: ['gawk', 'mawk'],
  kinds: KINDS,
  scan: (_, tags) => new Scanner(tags, SYNTAX).program(),
};
