// What Ada and VHDL have in common.
import { Blocks } from '../../scan/blocks.js';
import { Byte, WORD, WORD_START } from '../../scan/bytes.js';
import { Token } from '../../scan/lexer.js';
import { skipWord } from '../../scan/skip.js';
import { TableLexer } from '../../scan/table-lexer.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Tag } from '../../tags/tag.js';

/** For a language in which `'` begins a character or an attribute, and `end` may repeat a name. List `'` as special. */
export abstract class TickLexer<KindName extends string, Sort> extends TableLexer<KindName> {
  protected readonly blocks = new Blocks<Sort>(this.tags);

  /** An attribute passes as a literal, since it may be a reserved word: `X'Access`. */
  protected override literalEnd(pos: number): number {
    const { bytes } = this;
    if (bytes[pos] !== Byte.Quote) return super.literalEnd(pos);
    const first = bytes[pos + 1];
    if (first === Byte.End || first === Byte.Newline) return pos;
    const qualifies = first === Byte.OpenParen && WORD[bytes[pos - 1]] === 1 && bytes[pos + 4] === Byte.Quote;
    if (bytes[pos + 2] === Byte.Quote && !qualifies) return pos + 3;
    if (WORD_START[first] === 0) return pos;
    const end = skipWord(bytes, pos + 1);
    return first >= Byte.FirstBeyondAscii && bytes[end] === Byte.Quote ? end + 1 : end;
  }

  protected atIdentifier(): boolean {
    return this.at(Token.Word);
  }

  /** An identifier, or the quoted symbol of an operator. */
  protected atDesignator(): boolean {
    return this.atIdentifier() || this.atQuoted(Byte.DoubleQuote);
  }

  /** Whether the current token has something between two of these marks. */
  protected atQuoted(mark: number): boolean {
    const { bytes, start, pos } = this;
    return bytes[start] === mark && pos - start > 2 && bytes[pos - 1] === mark;
  }

  protected name(): ByteString {
    return this.text();
  }

  /** Passes `a, b, c`, and returns their tags, not yet recorded. */
  protected identifierList(kind: KindName, scope: Tag | undefined): Tag[] {
    const names: Tag[] = [];
    while (this.atIdentifier()) {
      names.push(this.tags.unrecorded(kind, this.name(), this.start, scope));
      this.next();
      if (!this.accept(Byte.Comma)) break;
    }
    return names;
  }

  /** The open block that `end name` means. */
  protected blockNamed(name: ByteString) {
    const folded = name.toLowerCase();
    return this.blocks.find(({ tag }) => tag?.name.length === name.length && tag.name.toLowerCase() === folded);
  }
}
