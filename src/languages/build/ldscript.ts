import { Byte, byteSet, WORD, WORD_START } from '../../scan/bytes.js';
import { declarationScanner } from '../../scan/declarations.js';
import { Keywords, spells } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { block, quoted, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';
import { PreprocessedLexer } from '../systems/preprocessed-lexer.js';

const KINDS = {
  section: { letter: 'S', description: 'output sections' },
  symbol: { letter: 's', description: 'symbols', roles: { entrypoint: { description: 'named by ENTRY' } } },
  version: { letter: 'v', description: 'versions' },
  inputSection: {
    letter: 'i',
    description: 'input sections',
    referenceOnly: true,
    roles: { mapped: { description: 'put into an output section' }, discarded: { description: 'left out' } },
  },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum T {
  Sections = 260,
  Version,
  Entry,
  Provide,
  /** Its parentheses hold patterns of files or sections. */
  Wrapper,
  Overlay,
  Update,
}

const SYNTAX = new Syntax({
  comments: [block('/*', '*/')],
  strings: [quoted('"')],
  special: '#',
  wordStart: byteSet('.$', WORD_START),
  word: byteSet('.$-', WORD),
  operators: { '== != <= >=': Token.Operator, '+= -= *= /= <<= >>= &= |= ^=': T.Update },
  keywords: new Keywords(
    {
      SECTIONS: T.Sections,
      VERSION: T.Version,
      ENTRY: T.Entry,
      'PROVIDE PROVIDE_HIDDEN HIDDEN': T.Provide,
      'KEEP SORT SORT_BY_NAME SORT_BY_ALIGNMENT SORT_BY_INIT_PRIORITY SORT_NONE REVERSE': T.Wrapper,
      OVERLAY: T.Overlay,
    },
    Token.Word,
  ),
});

const DISCARD = '/DISCARD/';
/** A command or a macro, unlike a file. */
const COMMAND = /^[A-Z_][A-Z\d_]*$/;

class Scanner extends PreprocessedLexer<KindName> {
  command(): void {
    if (this.accept(T.Sections)) this.sections();
    else if (this.accept(T.Version)) this.block(undefined, () => this.version());
    else this.statement(undefined);
  }

  /** Reads what may stand anywhere, if that is here. */
  private statement(section: Tag | undefined): boolean {
    if (this.at(T.Entry) || this.at(T.Provide)) {
      const word = this.text();
      this.next();
      if (!this.at(Byte.OpenParen)) return true;
      const end = this.bracketedEnd(this.start);
      this.next();
      if (word === 'ENTRY') this.named('symbol', undefined)?.addRole('entrypoint');
      else this.named('symbol', section)?.setField('assignment', word.toLowerCase());
      this.seek(end);
      return true;
    }
    const operator = this.at(Token.Word) || this.at(Token.String) ? this.peek() : Byte.End;
    if (operator !== Byte.Equals && operator !== T.Update) return false;
    if (operator === Byte.Equals) this.named('symbol', section);
    while (!this.atBoundary() && !this.at(Byte.OpenBrace)) this.skipItem();
    return true;
  }

  private named(kind: KindName, scope: Tag | undefined): Tag | undefined {
    if (this.at(Token.String)) return this.tags.addNamed(kind, this.unquoted(), this.start + 1, scope);
    return this.atName() && this.text() !== '.' ? this.tags.add(kind, this.start, this.pos, scope) : undefined;
  }

  private version(): void {
    if (this.at(Token.Word) && this.peek() === Byte.OpenBrace) {
      const tag = this.take('version');
      this.skipBracketed();
      this.finish(tag);
    }
  }

  private sections(): void {
    this.block(undefined, () => this.statement(undefined) || this.section());
  }

  /** Macros stand on lines of their own, so a section's name is on the line of its colon. */
  private section(): void {
    const { token, start } = this;
    const isDiscarded = spells(this.bytes, start, DISCARD);
    const name = this.at(Token.String) ? this.unquoted() : this.text();
    if (!isDiscarded && !this.atName() && !this.at(Token.String)) return;
    do this.skipItem();
    while (!this.at(Byte.Colon) && !this.at(Byte.OpenBrace) && !this.atBoundary() && !this.afterNewline());
    if (!this.at(Byte.Colon)) return;
    // A macro that stands for sections may be given a segment, as in `NOTES :text`.
    if (COMMAND.test(name) && WORD_START[this.bytes[this.pos]] === 1) {
      this.placement();
      return;
    }
    this.skipTo(Byte.OpenBrace);
    if (token === T.Overlay) this.sections();
    else {
      const tag = isDiscarded ? undefined : this.tags.addNamed('section', name, start);
      this.block(tag, () => this.statement(tag) || this.input(tag));
    }
    this.placement();
  }

  /** Passes `> region AT> region :segment`. */
  private placement(): void {
    for (;;) {
      if (this.text() === 'AT' && this.peek() === Byte.Greater) this.next();
      if (!this.accept(Byte.Greater) && !this.accept(Byte.Colon)) return;
      this.accept(Token.Word);
    }
  }

  /** Reads `FILE(SECTION...)`, in which either part may be wrapped. */
  private input(section: Tag | undefined, isList = false): void {
    const isWrapped = this.at(T.Wrapper);
    if (this.at(Token.Word) && COMMAND.test(this.text()) && this.peek() === Byte.OpenParen) {
      this.next();
      this.skipBracketed();
    } else if (isWrapped || this.at(Byte.OpenParen)) {
      if (isWrapped) this.next();
      if (!this.accept(Byte.OpenParen) || !this.descend()) return;
      while (!this.atBoundary() && !this.accept(Byte.CloseParen)) this.input(section, isList || !isWrapped);
      this.ascend();
    } else if (isList && this.at(Token.Word) && this.text() !== 'COMMON')
      this.take('inputSection', section).addRole(section ? 'mapped' : 'discarded');
    else this.skipItem();
  }
}

export const ldScript: Language = {
  name: 'LdScript',
  extensions: ['lds', 'scr', 'ld', 'ldi'],
  patterns: ['*.lds.S', 'ld.script'],
  aliases: ['ld-script'],
  kinds: KINDS,
  fields: { assignment: { description: 'the command that sets a symbol' } },
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.command()),
};
