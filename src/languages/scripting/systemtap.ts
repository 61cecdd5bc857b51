import { scanWithRecovery } from '../../scan/bracket-lexer.js';
import { Byte, byteSet, WORD, WORD_START } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { skipWhile } from '../../scan/skip.js';
import { block, lineComment, quoted, SLASH_COMMENTS, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  probe: { letter: 'p', description: 'aliases of probe points' },
  function: { letter: 'f', description: 'functions' },
  variable: { letter: 'v', description: 'global variables' },
  macro: { letter: 'm', description: 'macros' },
} satisfies Kinds;

const enum T {
  OpenMacro = 260,
  CloseMacro,
  PlusEquals,
  // From here on, words that begin a declaration.
  Private,
  Probe,
  Function,
  Global,
  Define,
}

const NAME = byteSet('$', WORD);
const KEYWORDS = new Keywords(
  { private: T.Private, probe: T.Probe, function: T.Function, global: T.Global, '@define': T.Define },
  Token.Word,
);

const SYNTAX = new Syntax({
  comments: [...SLASH_COMMENTS, lineComment('#')],
  strings: [quoted('"'), block('%{', '%}')],
  wordStart: byteSet('$@', WORD_START),
  word: NAME,
  keywords: KEYWORDS,
  operators: { '%(': T.OpenMacro, '%)': T.CloseMacro, '+=': T.PlusEquals, '== != <= >=': Token.Operator },
});

class Scanner extends TableLexer<keyof typeof KINDS> {
  /** `$#` and `@#` count the arguments of the script. */
  protected override commentEnd(pos: number): number {
    const before = this.bytes[pos - 1];
    const isCount = this.bytes[pos] === Byte.Hash && (before === Byte.Dollar || before === Byte.At);
    return isCount ? pos : super.commentEnd(pos);
  }

  protected override beginsDeclaration(pos: number): boolean {
    const { bytes } = this;
    return (
      SYNTAX.wordStart[bytes[pos]] === 1 && KEYWORDS.lookup(bytes, pos, skipWhile(bytes, pos + 1, NAME)) >= T.Private
    );
  }

  /** A keyword can be a part of a probe point, as in `kernel.function("f")`. */
  private atDeclaration(): boolean {
    return this.atEnd() || (this.token >= T.Private && this.bytes[this.start - 1] !== Byte.Dot);
  }

  file(): void {
    for (this.next(); !this.atEnd(); ) {
      if (!this.atDeclaration()) this.skipItem();
      else if (this.accept(T.Probe)) this.probe();
      else if (this.accept(T.Function)) this.function();
      else if (this.accept(T.Global)) this.variables();
      else if (this.accept(T.Define)) this.macro();
      // `private a` is short for `private global a`.
      else if (this.accept(T.Private)) this.variables();
    }
  }

  private variables(): void {
    while (this.at(Token.Word)) {
      this.take('variable');
      this.accept(Byte.Percent);
      if (this.at(Byte.OpenBracket)) this.skipBracketed();
      if (this.accept(Byte.Equals)) {
        this.accept(Byte.Minus);
        if (!this.atDeclaration()) this.next();
        if (this.at(Byte.OpenParen)) this.skipBracketed();
        while (this.at(Token.String) && this.bytes[this.start] === Byte.DoubleQuote) this.next();
      }
      if (!this.accept(Byte.Comma)) return;
    }
  }

  private probe(): void {
    const checkpoint = this.tags.checkpoint();
    const aliases: Tag[] = [];
    do {
      const { start } = this;
      this.probePoint();
      if (this.start > start) aliases.push(this.tags.addNamed('probe', this.spelling(start), start));
    } while (this.accept(Byte.Comma));
    if (!this.at(Byte.Equals) && !this.at(T.PlusEquals)) this.tags.rewind(checkpoint);
    this.body();
    for (const alias of aliases) alias.end = this.previousEnd - 1;
  }

  private probePoint(): void {
    do {
      if (!this.atName() || this.atDeclaration()) return;
      this.next();
      if (this.at(Byte.OpenParen)) this.skipBracketed();
    } while (this.accept(Byte.Dot));
  }

  /** Passes the rest of a heading, and the block or the embedded C behind it. */
  private body(): void {
    while (!this.atDeclaration()) {
      const isBody = this.at(Byte.OpenBrace) || (this.at(Token.String) && this.bytes[this.start] === Byte.Percent);
      this.skipItem();
      if (isBody) return;
    }
  }

  private function(): void {
    if (!this.at(Token.Word)) return;
    const tag = this.take('function');
    if (this.accept(Byte.Colon)) this.accept(Token.Word);
    if (this.at(Byte.OpenParen)) tag.signature = this.takeBracketed();
    if (this.at(T.OpenMacro)) this.macroBrackets();
    else this.body();
    tag.end = this.previousEnd - 1;
  }

  private macro(): void {
    if (!this.at(Token.Word)) return;
    const tag = this.take('macro');
    if (this.at(Byte.OpenParen)) tag.signature = this.takeBracketed();
    if (this.at(T.OpenMacro)) this.macroBrackets();
    tag.end = this.previousEnd - 1;
  }

  private macroBrackets(): void {
    const { start } = this;
    let depth = 0;
    do {
      if (this.at(T.OpenMacro)) depth++;
      else if (this.at(T.CloseMacro)) depth--;
      this.next();
    } while (depth > 0 && !this.atEnd() && !this.outdentedFrom(start));
    if (depth > 0) this.unbalanced = true;
  }
}

export const systemTap: Language = {
  name: 'SystemTap',
  extensions: ['stp', 'stpm'],
  aliases: ['.stap', 'stap'],
  kinds: KINDS,
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags, SYNTAX),
      (scanner) => scanner.file(),
    ),
};
