// A notebook is JSON. Each cell goes to its language as a copy in which every line stays where its string is.
import { Byte } from '../../scan/bytes.js';
import { Token } from '../../scan/lexer.js';
import { quoted, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import { type ByteString, encodeUtf8 } from '../../tags/byte-string.js';
import type { Language } from '../../tags/language.js';

const SYNTAX = new Syntax({ strings: [quoted('"')] });
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '', b: ' ', f: ' ' };
/** The cell magics whose cells are still in the notebook's language. */
const WRAPPING_MAGIC = /^%%(?:time|timeit|capture|prun|px)\b/;

interface Line {
  readonly offset: number;
  readonly text: ByteString;
}

interface Cell {
  type: ByteString;
  readonly lines: Line[];
  end: number;
}

/** Never longer than the text, and without a zero byte. */
function unescaped(text: ByteString): ByteString {
  return text.replace(/(?:\\u[\da-fA-F]{4})+|\\(.)/g, (all, letter?: string) =>
    letter ? (ESCAPES[letter] ?? letter) : encodeUtf8(JSON.parse(`"${all}"`)).replace(/[\0\r]/g, ' '),
  );
}

/** The filler is a blank line behind each line, or else goes before the backslash that continues it. */
function laidOut({ lines, end }: Cell, isCode: boolean): ByteString {
  return lines
    .map(({ offset, text }, index) => {
      const room = (lines[index + 1]?.offset ?? end) - offset;
      const content = isCode && /^\s*[%!?]/.test(text) ? '' : text.replace(/\n$/, '');
      const line = content.endsWith('\\')
        ? `${content.slice(0, -1).padEnd(room - 2)}\\`
        : `${content}\n`.padEnd(room - 1);
      return `${line}\n`.slice(0, room);
    })
    .join('');
}

class Reader extends TableLexer {
  private readonly cells: Cell[] = [];
  private language = 'python';

  notebook(): void {
    this.next();
    this.value('', undefined);
    for (const cell of this.cells) {
      const [first] = cell.lines;
      if (!first || (first.text.startsWith('%%') && !WRAPPING_MAGIC.test(first.text))) continue;
      const language = cell.type === 'code' ? this.language : cell.type === 'markdown' ? 'Markdown' : undefined;
      if (language) this.tags.embed(language, first.offset, cell.end, laidOut(cell, cell.type === 'code'));
    }
  }

  /** `key` is that of the value, or of the array that holds it. */
  private value(key: ByteString, cell: Cell | undefined): void {
    if (this.at(Token.String)) this.string(key, cell);
    else if (this.at(Byte.OpenBracket) && /^(?:cells|worksheets|source|input)$/.test(key))
      this.each(() => this.value(key, cell));
    else if (this.at(Byte.OpenBrace) && !cell && /^(?:|cells|worksheets|metadata|kernelspec|language_info)$/.test(key))
      this.object(key);
    else this.skipItem();
  }

  private each(item: () => void): void {
    if (!this.descend()) return;
    this.next();
    while (!this.atEnd() && !this.accept(Byte.CloseBrace) && !this.accept(Byte.CloseBracket)) item();
    this.ascend();
  }

  private object(owner: ByteString): void {
    const cell = owner === 'cells' ? { type: '', lines: [], end: 0 } : undefined;
    if (cell) this.cells.push(cell);
    this.each(() => {
      const key = this.text().slice(1, -1);
      this.skipItem();
      if (this.accept(Byte.Colon)) this.value(owner === 'language_info' && key === 'name' ? 'language' : key, cell);
    });
  }

  private string(key: ByteString, cell: Cell | undefined): void {
    const start = this.start + 1;
    const content = this.source.text.slice(start, this.pos - 1);
    if (!cell && key === 'language') this.language = content;
    else if (cell && key === 'cell_type') cell.type = content;
    else if (cell && (key === 'source' || key === 'input')) {
      for (let pos = 0, length = 0; pos < content.length; pos += length) {
        length = lineLength(content, pos);
        cell.lines.push({ offset: start + pos, text: unescaped(content.slice(pos, pos + length)) });
      }
      cell.end = this.pos;
    }
    this.next();
  }
}

/** Through the next `\n`. */
function lineLength(content: ByteString, start: number): number {
  let pos = content.indexOf('\\', start);
  while (pos >= 0 && content[pos + 1] !== 'n') pos = content.indexOf('\\', pos + 2);
  return (pos < 0 ? content.length : pos + 2) - start;
}

export const jupyter: Language = {
  name: 'Jupyter',
  extensions: ['ipynb'],
  kinds: {},
  scan: (_, tags) => new Reader(tags, SYNTAX).notebook(),
};
