import { Blocks } from '../../scan/blocks.js';
import { Byte } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { isFirstOnLine } from '../../scan/lines.js';
import { lineEnd } from '../../scan/skip.js';
import { block, quoted, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import { trim } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  fragment: { letter: 'f', description: 'fragments' },
  pattern: { letter: 'p', description: 'patterns, other attributes and labels', off: true },
  slot: { letter: 's', description: 'slots, where fragments go' },
  virtual: { letter: 'v', description: 'virtual patterns and their bindings' },
} satisfies Kinds;

const enum T {
  Begin = 260,
  End,
  Virtual,
  OpenSlot,
  Slot,
  Dashes,
}

const SYNTAX = new Syntax({
  comments: [block('(*', '*)'), block('{', '}')],
  strings: [quoted("'")],
  keywords: new Keywords({ slot: T.Slot }, Token.Word, { ignoreCase: true }),
  operators: {
    '(#': T.Begin,
    '#)': T.End,
    '##': Token.Operator,
    ':< ::< ::': T.Virtual,
    '<<': T.OpenSlot,
    '--': T.Dashes,
  },
});

/** `--- name: category ---` */
const FRAGMENT = /^--+(?!-)([^:]+):[^-]*--/;

class Scanner extends TableLexer<keyof typeof KINDS> {
  private readonly descriptors = new Blocks(this.tags);
  /** The attribute that the next `(#` describes. */
  private declared: Tag | undefined = undefined;
  private fragment: Tag | undefined = undefined;

  file(): void {
    for (this.next(); !this.atEnd(); ) {
      if (this.atName()) this.names();
      else if (this.accept(T.OpenSlot)) this.slot();
      else if (this.at(T.Dashes) && isFirstOnLine(this.bytes, this.start)) this.fragmentHeading();
      else if (this.accept(Byte.OpenBracket)) this.index();
      else this.punctuation();
    }
    this.endFragment(this.source.length);
  }

  private punctuation(): void {
    if (this.at(T.Begin)) this.descriptors.open(T.Begin, this.declared);
    else if (this.at(T.End)) this.descriptors.close(this.start);
    if (this.at(T.Begin) || this.at(T.End) || this.at(Byte.Semicolon)) this.declared = undefined;
    this.next();
  }

  /** Names with commas, which a colon makes a declaration. */
  private names(): void {
    const first = this.start;
    do this.next();
    while (this.accept(Byte.Comma) && this.atName());
    if (!this.at(T.Virtual) && (!this.at(Byte.Colon) || this.closesLabel())) return;
    const kind = this.at(T.Virtual) ? 'virtual' : 'pattern';
    this.seek(first);
    do if (this.atName()) this.declared = this.take(kind);
    while (this.accept(Byte.Comma));
  }

  /** Whether the colon is the second of `(L: ... :L)`. */
  private closesLabel(): boolean {
    const { previousEnd } = this;
    this.next();
    const closes = this.accept(Token.Word) && this.at(Byte.CloseParen);
    this.seek(previousEnd);
    return closes;
  }

  /** The colon of a slice, `[from:to]`, declares nothing. */
  private index(): void {
    while (!this.at(Byte.CloseBracket) && !this.at(Byte.Semicolon) && !this.at(T.Begin) && !this.atEnd()) this.next();
  }

  private slot(): void {
    this.accept(T.Slot);
    if (this.atName() && this.peek() === Byte.Colon) this.take('slot');
  }

  private fragmentHeading(): void {
    const { source, start } = this;
    const end = lineEnd(source, start);
    const name = trim(FRAGMENT.exec(source.text.slice(start, end))?.[1] ?? '');
    if (name) {
      this.endFragment(this.previousEnd - 1);
      this.fragment = this.tags.addNamed('fragment', name, start);
    }
    this.seek(end);
  }

  private endFragment(end: number): void {
    this.descriptors.closeWhile(() => true, end);
    this.declared = undefined;
    if (this.fragment) this.fragment.end = end;
  }
}

export const beta: Language = {
  name: 'BETA',
  extensions: ['bet'],
  kinds: KINDS,
  flatKinds: Object.keys(KINDS),
  scan(_, tags) {
    new Scanner(tags, SYNTAX).file();
    tags.nestByExtent();
  },
};
