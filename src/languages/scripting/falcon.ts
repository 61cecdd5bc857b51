import { Blocks } from '../../scan/blocks.js';
import { scanWithRecovery } from '../../scan/bracket-lexer.js';
import { Byte } from '../../scan/bytes.js';
import { Keywords, spellsWord } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { skipBlanks, skipMultilineQuoted, skipPast } from '../../scan/skip.js';
import { lineComment, quoted, SLASH_COMMENTS, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  class: { letter: 'c', description: 'classes, objects and enumerations' },
  function: { letter: 'f', description: 'functions' },
  member: { letter: 'm', description: 'methods, properties and enumerators' },
  variable: { letter: 'v', description: 'variables and constants outside functions' },
  namespace: { letter: 'i', description: 'loaded and imported modules' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum T {
  Function = 260,
  Class,
  Enum,
  Init,
  /** Any other word that opens a block. */
  Block,
  End,
  Load,
  Import,
  From,
  Modifier,
  /** In a template, the text from `?>` to `<?`. */
  Text,
}

const SYNTAX = new Syntax({
  comments: [...SLASH_COMMENTS, lineComment('#!')],
  strings: [quoted('"'), quoted("'", "'")],
  special: '\\',
  operators: { '== => != <= >= += -= *= /= %=': Token.Operator },
  hasLines: true,
  keywords: new Keywords(
    {
      'function innerfunc': T.Function,
      'class object': T.Class,
      enum: T.Enum,
      init: T.Init,
      'if while for loop switch select try forfirst formiddle forlast': T.Block,
      end: T.End,
      load: T.Load,
      import: T.Import,
      from: T.From,
      'const static': T.Modifier,
    },
    Token.Word,
  ),
});

class Scanner extends TableLexer<KindName> {
  private readonly blocks = new Blocks<{ token: number; margin: number }>(this.tags);
  private readonly isTemplate = /\.ftd$/i.test(this.source.path);

  protected override commentEnd(pos: number): number {
    if (this.bytes[pos] !== Byte.Backslash) return super.commentEnd(pos);
    const end = skipBlanks(this.bytes, pos + 1);
    return this.bytes[end] === Byte.Newline ? end + 1 : pos;
  }

  /** A string spans lines if its quote ends the first. */
  protected override literalEnd(pos: number): number {
    const { bytes } = this;
    if (bytes[pos + 1] === Byte.Newline) {
      if (bytes[pos] === Byte.DoubleQuote) return skipMultilineQuoted(bytes, pos);
      if (bytes[pos] === Byte.Quote) return skipPast(this.source, pos + 1, "'");
    }
    return super.literalEnd(pos);
  }

  protected override read(): number {
    const token = super.read();
    if (token !== Byte.Question || !this.isTemplate || this.bytes[this.pos] !== Byte.Greater) return token;
    this.pos = this.codeStart(this.pos);
    return T.Text;
  }

  private codeStart(pos: number): number {
    const start = skipPast(this.source, pos, '<?');
    return spellsWord(this.bytes, start, 'fal') ? start + 3 : start;
  }

  file(): void {
    for (this.seek(this.isTemplate ? this.codeStart(0) : 0); !this.atEnd(); this.next()) this.statement();
    this.unbalanced ||= this.blocks.depth > 0;
    this.blocks.closeAll();
  }

  private atStatementEnd(): boolean {
    return this.at(Byte.Newline) || this.at(Byte.Semicolon) || this.at(T.Text) || this.atEnd();
  }

  private atDefinition(): boolean {
    return this.at(T.Function) || this.at(T.Class) || this.at(T.Enum);
  }

  private statement(): void {
    const { blocks, start } = this;
    if (this.byLayout && this.atDefinition()) {
      const margin = this.indentationAt(start);
      blocks.closeWhile(({ sort }) => sort.margin >= margin, this.previousEnd - 1);
    }
    const enclosing = blocks.innermost?.sort.token;
    const hasMembers = enclosing === T.Class || enclosing === T.Enum;
    // Alone on its line, `static` opens a block.
    const isStaticBlock = this.accept(T.Modifier) && (this.atStatementEnd() || this.at(Byte.Colon));
    const token = isStaticBlock ? T.Block : this.token;
    if (this.atDefinition()) this.definition(hasMembers);
    else if (token === T.Init || token === T.Block) this.heading(token, start);
    else if (token === Byte.OpenBracket && enclosing === T.Class) this.heading(T.Class, start);
    else if (this.accept(T.End)) blocks.close(start);
    else if (this.accept(T.Load)) this.module();
    else if (this.accept(T.Import)) this.importFrom();
    else if (token === Token.Word && enclosing === T.Enum) this.take('member', blocks.scope);
    else if (hasMembers) this.assignment('member');
    else if (!blocks.find(({ sort }) => sort.token !== T.Block)) this.assignment('variable');
    this.finishStatement();
  }

  private finishStatement(): void {
    while (!this.atStatementEnd()) {
      if (this.at(T.Function) && this.peek() === Byte.OpenParen) this.heading(T.Function, this.start);
      else this.skipItem();
    }
  }

  private definition(isMember: boolean): void {
    const { token, start } = this;
    this.next();
    if (this.at(Byte.OpenParen)) this.heading(token, start);
    if (!this.at(Token.Word)) return;
    const tag = this.take(token !== T.Function ? 'class' : isMember ? 'member' : 'function', this.blocks.scope);
    if (this.at(Byte.OpenParen)) tag.signature = this.takeBracketed();
    if (this.accept(T.From)) {
      const bases = [];
      do {
        if (this.at(Token.Word)) bases.push(this.dottedName());
        if (this.at(Byte.OpenParen)) this.skipBracketed();
      } while (this.accept(Byte.Comma));
      tag.inherits = bases.join(',');
    }
    this.heading(token, start, tag);
  }

  /** Opens a block, unless a colon puts its one statement on the same line. */
  private heading(token: number, start: number, tag?: Tag): void {
    let conditionals = 0;
    let isShort = false;
    for (; !this.atStatementEnd(); this.skipItem()) {
      if (this.at(Byte.Question)) conditionals++;
      else if (this.at(Byte.Colon) && conditionals-- === 0) isShort = true;
    }
    if (!isShort) this.blocks.open({ token, margin: this.byLayout ? this.indentationAt(start) : 0 }, tag);
    else if (tag) tag.end = this.previousEnd - 1;
  }

  private assignment(kind: KindName): void {
    const targets: number[] = [];
    do {
      if (!this.at(Token.Word)) return;
      targets.push(this.start, this.pos);
      this.next();
    } while (this.accept(Byte.Comma));
    if (!this.at(Byte.Equals)) return;
    for (let i = 0; i < targets.length; i += 2) this.tags.add(kind, targets[i], targets[i + 1], this.blocks.scope);
  }

  private dottedName(): string {
    const { start } = this;
    do this.next();
    while (this.start === this.previousEnd && (this.at(Byte.Dot) || this.atName()));
    return this.textSince(start);
  }

  private importFrom(): void {
    while (!this.atStatementEnd() && !this.at(T.From)) this.next();
    if (this.accept(T.From)) this.module();
  }

  /** A logical name, or a path in quotes. */
  private module(): void {
    const { start } = this;
    if (this.at(Token.String)) this.tags.addNamed('namespace', this.text().slice(1, -1), start);
    else if (this.atName() || this.at(Byte.Dot)) this.tags.addNamed('namespace', this.dottedName(), start);
  }
}

export const falcon: Language = {
  name: 'Falcon',
  extensions: ['fal', 'ftd'],
  kinds: KINDS,
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags, SYNTAX),
      (scanner) => scanner.file(),
    ),
};
