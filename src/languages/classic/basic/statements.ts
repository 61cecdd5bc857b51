// What the relatives of Basic share: statements that end with their line, lists of names, and blocks closed by a word.
import { Blocks } from '../../../scan/blocks.js';
import { Byte, CLOSER, OPENER } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { skipBlanks } from '../../../scan/skip.js';
import { TableLexer } from '../../../scan/table-lexer.js';
import type { Tag } from '../../../tags/tag.js';

export const enum Common {
  /** `Then` and `Else`, behind which a statement may begin. */
  Branch = 260,
  Remark,
}

/** The keywords of a dialect, whose own tokens begin at 270. */
export const keywords = (table: Readonly<Record<string, number>>): Keywords =>
  new Keywords({ 'then else': Common.Branch, ...table }, Token.Word, { ignoreCase: true });

export abstract class StatementLexer<KindName extends string> extends TableLexer<KindName> {
  /** The open definitions, each by the token that opened it. */
  protected readonly blocks = new Blocks(this.tags);
  /** What separates statements on one line. */
  protected separator: number = Byte.Colon;
  protected lastStatementEnd = 0;

  /** Reads as much of a statement as defines something. */
  protected abstract statement(beginsLine: boolean): void;

  /** Reads statements from an offset to the next zero byte. */
  statements(start: number): void {
    let beginsLine = true;
    for (this.seek(start); !this.atEnd(); this.next()) {
      const isEmpty = this.atStatementEnd();
      if (this.at(Common.Remark)) this.skipLine();
      else this.statement(beginsLine);
      while (!this.atStatementEnd()) this.next();
      if (!isEmpty) this.lastStatementEnd = this.start;
      beginsLine = this.at(Byte.Newline);
    }
  }

  protected atStatementEnd(): boolean {
    const { token } = this;
    return token === Byte.Newline || token === this.separator || token === Common.Branch || token === Byte.End;
  }

  protected skipLine(): void {
    let pos = this.pos;
    while (this.bytes[pos] !== Byte.Newline && this.bytes[pos] !== Byte.End) pos++;
    this.seek(pos);
  }

  /** Also passes the underscore that continues a line. The syntax must have it as `special`. */
  protected override commentEnd(pos: number): number {
    const { bytes } = this;
    if (bytes[pos] !== Byte.Underscore) return super.commentEnd(pos);
    if (pos > 0 && this.syntax.word[bytes[pos - 1]] === 1) return pos;
    const behind = skipBlanks(bytes, pos + 1);
    const end = bytes[behind] === Byte.Underscore ? behind : super.commentEnd(behind);
    return bytes[end] === Byte.Newline ? end + 1 : pos;
  }

  /** Unlike `skipBracketed`, it stops where the statement does, so a missing bracket costs no later line. */
  override skipItem(): void {
    let depth = 0;
    do {
      if (this.token < Token.Word) depth += OPENER[this.token] - CLOSER[this.token];
      this.next();
    } while (depth > 0 && !this.atStatementEnd());
  }

  /** Calls `declare` at the start of each item of a list with commas, and passes what it leaves of the item. */
  protected list(declare: () => void): void {
    do {
      declare();
      while (!this.at(Byte.Comma) && !this.atStatementEnd()) this.skipItem();
    } while (this.accept(Byte.Comma));
  }

  protected parameters(tag: Tag): void {
    if (!this.at(Byte.OpenParen)) return;
    const { start } = this;
    this.skipItem();
    if (this.tags.wantsField('signature')) tag.signature = this.spelling(start);
  }

  /** Opens a definition that cannot stand in another of its sort, so that one, if open, lacks its end. */
  protected open(sort: number, tag: Tag | undefined): void {
    this.close(sort, this.lastStatementEnd);
    this.blocks.open(sort, tag);
  }

  protected close(sort: number, end: number = this.start): void {
    this.blocks.closeThrough((block) => block.sort === sort, end);
  }
}
