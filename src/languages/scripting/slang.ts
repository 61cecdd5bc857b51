import { scanWithRecovery } from '../../scan/bracket-lexer.js';
import { Byte, byteSet, WORD, WORD_START } from '../../scan/bytes.js';
import { Keywords, spells } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { isFirstOnLine } from '../../scan/lines.js';
import { lineEnd, skipPast } from '../../scan/skip.js';
import { lineComment, multiline, quoted, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import type { Kinds, Language } from '../../tags/language.js';

const KINDS = {
  function: { letter: 'f', description: 'functions' },
  namespace: { letter: 'n', description: 'namespaces' },
  variable: { letter: 'v', description: 'variables outside functions' },
  type: { letter: 't', description: 'structure types' },
  field: { letter: 'm', description: 'fields of structure types' },
} satisfies Kinds;

const enum T {
  Arrow = 260,
  Struct,
  Implements,
  // From here on, words that begin a declaration.
  Access,
  Define,
  Variable,
  Typedef,
}

const SYNTAX = new Syntax({
  comments: [lineComment('%')],
  strings: [quoted('"'), quoted("'"), multiline('`', '`')],
  special: '#',
  wordStart: byteSet('$', WORD_START),
  word: byteSet('$', WORD),
  operators: { '->': T.Arrow },
  keywords: new Keywords(
    {
      struct: T.Struct,
      implements: T.Implements,
      'public private static': T.Access,
      define: T.Define,
      variable: T.Variable,
      typedef: T.Typedef,
    },
    Token.Word,
  ),
});

/** What the preprocessor always leaves out is a common way to write long comments. */
const NEVER = /#[ \t]*(?:iffalse|if[ \t]*(?:0|\(0\)))[ \t]*(?:%|\n)/y;
const CONDITIONAL = /^[ \t]*#[ \t]*(if|el|endif)/gm;

class Scanner extends TableLexer<keyof typeof KINDS> {
  /** A line for the preprocessor counts as a comment, with the text that it hides. */
  protected override commentEnd(pos: number): number {
    const { bytes, source } = this;
    if (bytes[pos] !== Byte.Hash || !isFirstOnLine(bytes, pos)) return super.commentEnd(pos);
    const opensSection = spells(bytes, pos, '#<') && bytes[pos + 2] !== Byte.Slash;
    if (opensSection) return lineEnd(source, skipPast(source, pos, '\n#</'));
    NEVER.lastIndex = pos;
    return lineEnd(source, NEVER.test(source.text) ? this.branchEnd(lineEnd(source, pos)) : pos);
  }

  private branchEnd(pos: number): number {
    const { text, length } = this.source;
    let depth = 0;
    CONDITIONAL.lastIndex = pos;
    for (let match = CONDITIONAL.exec(text); match; match = CONDITIONAL.exec(text)) {
      if (match[1] === 'if') depth++;
      else if (depth === 0) return match.index;
      else if (match[1] === 'endif') depth--;
    }
    return length;
  }

  file(): void {
    for (this.next(); !this.atEnd(); ) {
      const access = this.at(T.Access) ? this.text() : undefined;
      if (access) this.next();
      if (this.accept(T.Define)) this.function(access);
      else if (this.accept(T.Variable)) this.variables(access);
      else if (this.accept(T.Typedef)) this.structure();
      else if (this.accept(T.Implements)) this.namespace();
      else if (!access) this.next();
    }
  }

  private function(access: string | undefined): void {
    if (this.at(Token.Word) && this.peek() === T.Arrow) {
      this.next();
      this.next();
    }
    if (!this.at(Token.Word)) return;
    const tag = this.tags.unrecorded('function', this.text(), this.start);
    tag.access = access;
    this.next();
    if (this.at(Byte.OpenParen)) tag.signature = this.takeBracketed();
    // A forward declaration.
    if (this.at(Byte.Semicolon)) return;
    if (this.at(Byte.OpenBrace)) this.skipBracketed();
    this.tags.record(tag).end = this.previousEnd - 1;
  }

  private variables(access: string | undefined): void {
    do {
      if (this.at(Token.Word)) this.take('variable').access = access;
      else if (this.accept(Byte.OpenParen)) {
        while (this.at(Token.Word)) {
          this.take('variable').access = access;
          this.accept(Byte.Comma);
        }
      }
      this.skipValue();
    } while (this.accept(Byte.Comma));
  }

  private skipValue(): void {
    while (!this.atEnd() && this.token < T.Access) {
      if (this.at(Byte.Comma) || this.at(Byte.Semicolon) || this.at(Byte.CloseBrace)) return;
      this.skipItem();
    }
  }

  /** `typedef struct { a, b } Name;` */
  private structure(): void {
    if (!this.accept(T.Struct) || !this.accept(Byte.OpenBrace)) return;
    const type = this.tags.unrecorded('type', '', this.start);
    const fields = [];
    do {
      if (this.at(Token.Word)) fields.push(this.tags.unrecorded('field', this.text(), this.start, type));
      this.skipValue();
    } while (this.accept(Byte.Comma));
    if (!this.accept(Byte.CloseBrace) || !this.at(Token.Word)) return;
    type.name = this.text();
    type.offset = this.start;
    for (const tag of [...fields, type]) this.tags.record(tag);
  }

  private namespace(): void {
    if (!this.accept(Byte.OpenParen) || !this.at(Token.String) || this.peek() !== Byte.CloseParen) return;
    if (this.pos > this.start + 2) this.tags.add('namespace', this.start + 1, this.pos - 1);
  }
}

export const sLang: Language = {
  name: 'SLang',
  extensions: ['sl'],
  aliases: ['slsh', 'jed-script'],
  kinds: KINDS,
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags, SYNTAX),
      (scanner) => scanner.file(),
    ),
};
