import { BraceLexer } from '../../scan/brace-lexer.js';
import { scanWithRecovery } from '../../scan/bracket-lexer.js';
import { Byte, byteSet, WORD, WORD_START } from '../../scan/bytes.js';
import { spells } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { skipPast } from '../../scan/skip.js';
import { quoted, SLASH_COMMENTS, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';

const KINDS = { label: { letter: 'l', description: 'nonterminals' } } satisfies Kinds;

const enum T {
  NextPart = 260,
  Prologue,
  Union,
  Code,
  /** Lemon's mark of a rule. */
  Derives,
}

const SYNTAX = new Syntax({
  comments: SLASH_COMMENTS,
  strings: [quoted('"'), quoted("'")],
  wordStart: byteSet('.', WORD_START),
  word: byteSet('.-', WORD),
  operators: { '%%': T.NextPart, '%{': T.Prologue, '%union': T.Union, '%code %include': T.Code, '::=': T.Derives },
});

class Scanner extends BraceLexer<keyof typeof KINDS> {
  file(): void {
    this.next();
    this.part(T.Derives);
    this.next();
    this.part(Byte.Colon);
    if (this.at(T.NextPart)) this.code(this.pos, this.source.length);
  }

  /** Rules have a colon only in the second part. */
  private part(ruleMark: number): void {
    while (!this.atEnd() && !this.at(T.NextPart)) {
      const { token, start, pos } = this;
      if (token === T.Prologue) {
        const end = skipPast(this.source, pos, '%}');
        this.code(pos, spells(this.bytes, end - 2, '%}') ? end - 2 : end);
        this.seek(end);
        continue;
      }
      this.skipItem();
      if (token === Token.Word) {
        this.skipIf(ruleMark === Byte.Colon ? Byte.OpenBracket : Byte.OpenParen);
        if (this.at(ruleMark)) this.tags.add('label', start, pos);
      } else if (token === T.Union || token === T.Code) {
        this.accept(Token.Word);
        const brace = this.start;
        if (!this.skipIf(Byte.OpenBrace)) continue;
        if (token === T.Union) this.code(start + 1, this.previousEnd);
        else this.code(brace + 1, this.previousEnd - 1);
      }
    }
  }

  private code(start: number, end: number): void {
    this.tags.guest('C', this.bytes[start] === Byte.Newline ? start + 1 : start, end);
  }
}

export const yacc: Language = {
  name: 'YACC',
  extensions: ['y'],
  aliases: ['bison'],
  kinds: KINDS,
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags, SYNTAX),
      (scanner) => scanner.file(),
    ),
};
