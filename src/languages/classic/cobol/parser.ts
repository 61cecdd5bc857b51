import { Blocks } from '../../../scan/blocks.js';
import { Byte, stopSet } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { skipUntil } from '../../../scan/skip.js';
import type { Tag } from '../../../tags/tag.js';
import type { KindName } from './kinds.js';
import { CobolLexer, T } from './lexer.js';

/** A heading ends those of its rank or a higher one. The rank of a data item is its level above `Item`. */
const enum Rank {
  Division,
  Section,
  Paragraph,
  Item,
}

const enum Level {
  Record = 1,
  Deepest = 49,
  Renames = 66,
  Independent = 77,
  Constant = 78,
  Condition = 88,
}

const enum Part {
  /** The identification and environment divisions, whose paragraphs have set names. */
  Preamble,
  /** Also where a copybook begins, whatever it holds. */
  Data,
  Procedure,
}

const FILE_NAME_END = stopSet(' \t\n');

const isUserWord = (token: number): boolean => token === Token.Word || (token > T.Period && token <= T.Include);

export class Parser extends CobolLexer {
  private readonly blocks = new Blocks(this.tags);
  /** Those that `END PROGRAM` has not ended yet. */
  private readonly programs: Tag[] = [];
  private part = Part.Data;

  file(): void {
    for (this.next(); !this.atEnd(); ) this.sentence();
    this.close(Rank.Division);
    for (const program of this.programs) program.end = this.previousEnd - 1;
  }

  private sentence(): void {
    const { token, start } = this;
    const next = this.peek();
    if (token === T.Period || token === T.Listing) this.next();
    else if (this.atHeading(next)) this.heading(next);
    else if (token === T.ProgramId) this.program();
    else if (token === T.End && next === T.Program) this.endProgram();
    else if (token === T.Exec) this.embedded();
    else if (next === T.Period && this.atParagraphName()) this.paragraph();
    else if (this.part === Part.Data && this.atLevel()) this.dataItem();
    else if (token === T.Description && isUserWord(next)) this.description();
    else {
      this.statementWord();
      this.rest(this.marginAt(start));
    }
  }

  /** Passes the rest of a sentence. If its period is missing, it stops at what looks like the next definition. */
  private rest(margin: number): void {
    while (!this.atEnd() && !this.accept(T.Period)) {
      if (this.afterNewline() && this.beginsDefinition(margin)) return;
      this.statementWord();
    }
  }

  private statementWord(): void {
    if (this.at(T.Exec)) this.embedded();
    else if (this.accept(T.Copy)) this.copybook();
    // Here `TO` keeps `SET p TO ENTRY "name"` from defining an entry point.
    else if (this.accept(T.Clause)) this.accept(T.Entry);
    else if (!this.accept(T.Entry)) this.skipReplacement();
    else if (this.at(Token.String)) this.takeName('program');
  }

  private beginsDefinition(margin: number): boolean {
    const next = this.peek();
    if (this.atHeading(next) || this.at(T.ProgramId) || (this.at(T.End) && next === T.Program)) return true;
    if (next === T.Period) return this.atOutdentedParagraph(margin);
    return this.part === Part.Data && this.atLevel() && (isUserWord(next) || next === T.Filler);
  }

  private atOutdentedParagraph(margin: number): boolean {
    return this.atParagraphName() && this.peek() === T.Period && this.marginAt(this.start) < margin;
  }

  private close(rank: number): void {
    this.blocks.closeWhile(({ sort }) => sort >= rank, this.previousEnd - 1);
  }

  private open(rank: number, kind: KindName): Tag {
    this.close(rank);
    const tag = this.takeName(kind);
    this.blocks.open(rank, tag);
    return tag;
  }

  private atHeading(next: number): boolean {
    return (next === T.Division || next === T.Section) && this.atWord() && !this.at(T.Sentence);
  }

  private heading(keyword: number): void {
    if (keyword === T.Section) {
      const { name } = this.open(Rank.Section, 'section');
      if (this.part === Part.Preamble && !/^(?:CONFIGURATION|INPUT-OUTPUT)$/i.test(name)) this.part = Part.Data;
    } else {
      const name = this.open(Rank.Division, 'division').name.toUpperCase();
      this.part = name === 'PROCEDURE' ? Part.Procedure : name === 'DATA' ? Part.Data : Part.Preamble;
    }
    this.next();
    this.rest(0);
  }

  private program(): void {
    this.part = Part.Preamble;
    this.next();
    this.accept(T.Period);
    if (this.atHeading(this.peek())) return;
    if (this.peek() === T.Property) {
      // `METHOD-ID. GET PROPERTY name`
      this.next();
      this.next();
    }
    if (this.atWord() || this.at(Token.String)) this.programs.push(this.takeName('program'));
    this.rest(0);
  }

  private endProgram(): void {
    this.close(Rank.Division);
    const program = this.programs.pop();
    if (program) program.end = this.start;
    this.next();
    this.rest(0);
  }

  private atParagraphName(): boolean {
    if (this.at(T.Header) || this.at(T.CommentHeader)) return true;
    return this.part !== Part.Preamble && (isUserWord(this.token) || this.at(Token.Number));
  }

  private paragraph(): void {
    const { token, start } = this;
    this.open(Rank.Paragraph, 'paragraph');
    if (this.part === Part.Procedure || (token !== T.Header && token !== T.CommentHeader)) return;
    this.part = Part.Preamble;
    if (token === T.CommentHeader) this.commentEntry(this.marginAt(start));
  }

  /** Free text, in which an indented line may well begin with `THIS SECTION`. */
  private commentEntry(margin: number): void {
    for (; !this.atEnd(); this.next()) {
      if (!this.afterNewline() || !this.beginsDefinition(Number.POSITIVE_INFINITY)) continue;
      if (this.peek() !== T.Section || this.marginAt(this.start) <= margin) return;
    }
  }

  private description(): void {
    this.close(Rank.Paragraph);
    this.part = Part.Data;
    this.next();
    this.open(Rank.Paragraph, 'fd');
    this.rest(0);
  }

  private atLevel(): boolean {
    if (!this.at(Token.Number) || this.pos - this.start > 2) return false;
    const level = Number(this.text());
    if (level <= Level.Deepest) return level >= Level.Record;
    return (
      level === Level.Renames || level === Level.Independent || level === Level.Constant || level === Level.Condition
    );
  }

  private dataItem(): void {
    const level = Number(this.text());
    // What renames belongs to the record. A constant stands anywhere, and belongs to nothing.
    const depth = level === Level.Independent ? Level.Record : level === Level.Renames ? Level.Record + 1 : level;
    const rank = Rank.Item + (level === Level.Constant ? Level.Condition : depth);
    this.close(rank);
    this.next();
    const parent =
      level === Level.Constant ? undefined : this.blocks.find(({ sort, tag }) => sort > Rank.Item && !!tag);
    const tag = isUserWord(this.token) && !this.atHeading(this.peek()) ? this.itemName(parent?.tag) : undefined;
    this.blocks.open(rank, tag);
    this.rest(0);
  }

  private itemName(parent: Tag | undefined): Tag | undefined {
    const { start } = this;
    const name = this.text();
    this.next();
    // A name that nothing follows is still being typed.
    if (this.atEnd() || this.atHeading(this.peek())) return undefined;
    while (this.accept(T.Sharing));
    return this.tags.addNamed(this.at(T.Period) ? 'group' : 'data', name, start, parent);
  }

  private copybook(): void {
    if (!this.atWord() && !this.at(Token.String)) return;
    let end = this.at(Token.String) ? this.pos : skipUntil(this.bytes, this.start, FILE_NAME_END);
    if (this.bytes[end - 1] === Byte.Dot) end--;
    this.takeName('sourcefile', end).addRole('copied');
  }

  /** `EXEC SQL ... END-EXEC`, which needs no period. */
  private embedded(): void {
    const margin = this.marginAt(this.start);
    this.next();
    this.next();
    if (this.accept(T.Include)) this.copybook();
    while (!this.atEnd() && !this.at(T.Period) && !this.accept(T.EndExec)) {
      if (this.afterNewline() && this.atOutdentedParagraph(margin)) return;
      this.next();
    }
  }
}
