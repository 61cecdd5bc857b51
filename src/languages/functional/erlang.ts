import { Byte, byteSet, SPACE, stopSet, UPPER, WORD } from '../../scan/bytes.js';
import { spells } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { skipPast, skipUntil, skipWhile, skipWord } from '../../scan/skip.js';
import { lineComment, multiline, quoted, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  macro: { letter: 'd', description: 'macros' },
  function: { letter: 'f', description: 'clauses of functions' },
  module: { letter: 'm', description: 'modules' },
  record: { letter: 'r', description: 'records' },
  type: { letter: 't', description: 'types' },
  field: { letter: 'e', description: 'fields of records' },
  callback: { letter: 'c', description: 'functions that a behaviour asks for' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const SYNTAX = new Syntax({
  comments: [lineComment('%')],
  strings: [multiline('"'), quoted("'")],
  special: '$~',
  word: byteSet('@', WORD),
});

const ATTRIBUTES = new Map<string, KindName>([
  ['module', 'module'],
  ['define', 'macro'],
  ['record', 'record'],
  ['type', 'type'],
  ['opaque', 'type'],
  ['nominal', 'type'],
  ['callback', 'callback'],
]);

const STOPS = stopSet('%"\'$~.;\n');
const QUOTE = byteSet('"');
const BEHIND_PERIOD = byteSet('%\0', SPACE);
const SIGIL_CLOSERS = new Map([...'([{</|`#'].map((opener, i) => [opener.charCodeAt(0), ')]}>/|`#'[i]]));
/** At the margin, either shows that the form before lacks its period. */
const FORM_START = /-(?:module|define|record|type|opaque|spec|export)\b|[a-z]\w*\([^\n]{0,300}\) *(?:->|when )/y;

class Scanner extends TableLexer<KindName> {
  private module: Tag | undefined = undefined;
  /** Where `skipClause` last stopped. */
  private clauseEnd = 0;

  protected override literalEnd(pos: number): number {
    const { bytes, source } = this;
    if (bytes[pos] === Byte.Dollar) {
      const escaped = bytes[pos + 1] !== Byte.Backslash ? 0 : bytes[pos + 2] === Byte.Caret ? 2 : 1;
      return Math.min(pos + 2 + escaped, source.length);
    }
    if (bytes[pos] === Byte.Tilde) return this.sigilEnd(pos);
    if (!spells(bytes, pos, '"""')) return super.literalEnd(pos);
    const text = skipWhile(bytes, pos, QUOTE);
    return bytes[text] <= Byte.Space ? skipPast(source, text, source.text.slice(pos, text)) : pos + 2;
  }

  /** `~b[text]`. Under a capital, a backslash escapes nothing. */
  private sigilEnd(pos: number): number {
    const { bytes } = this;
    const open = skipWord(bytes, pos + 1);
    const isVerbatim =
      UPPER[bytes[pos + 1]] === 1 && bytes[open] === Byte.DoubleQuote && bytes[open + 1] !== bytes[open];
    const closer = isVerbatim ? '"' : SIGIL_CLOSERS.get(bytes[open]);
    return closer ? skipPast(this.source, open + 1, closer) : pos;
  }

  file(): void {
    this.seek(spells(this.bytes, 0, '#!') ? skipPast(this.source, 0, '\n') : 0);
    for (; !this.atEnd(); this.accept(Byte.Dot)) {
      if (this.accept(Byte.Minus)) this.attribute();
      else this.function();
    }
  }

  private atom(): ByteString | undefined {
    if (this.at(Token.Word)) return this.text();
    return this.bytes[this.start] === Byte.Quote ? this.text().slice(1, -1) : undefined;
  }

  /** Tags the atom or variable that comes next, with the parameters behind it. */
  private define(kind: KindName, scope?: Tag): Tag | undefined {
    const name = this.atom();
    if (!name) return undefined;
    const tag = this.tags.addNamed(kind, name, this.start, scope);
    this.next();
    if (this.at(Byte.OpenParen) && this.tags.wantsField('signature')) {
      const { start } = this;
      this.skipClause();
      this.seek(start);
      tag.signature = this.takeParameters();
    }
    return tag;
  }

  /** By tokens, so that a missing bracket costs no more than its form. */
  private takeParameters(): ByteString | undefined {
    const { start } = this;
    for (let depth = 0; this.start < this.clauseEnd; ) {
      if (this.at(Byte.OpenParen)) depth++;
      else if (this.at(Byte.CloseParen)) depth--;
      this.next();
      if (depth === 0) return this.spelling(start);
    }
    return undefined;
  }

  private attribute(): void {
    const kind = ATTRIBUTES.get(this.text());
    this.accept(Token.Word);
    this.accept(Byte.OpenParen);
    const tag = kind && this.define(kind, kind === 'callback' ? this.module : undefined);
    if (kind === 'module') this.module = tag;
    else if (kind === 'record' && tag) this.fields(tag);
    do this.skipClause();
    while (this.accept(Byte.Semicolon));
    if (tag) tag.end = kind === 'module' ? this.source.length : Math.max(this.lastByte(), tag.offset);
  }

  private fields(record: Tag): void {
    if (!this.accept(Byte.Comma) || !this.at(Byte.OpenBrace)) return;
    do {
      this.next();
      if (this.bytes[this.start - 1] !== Byte.Question) this.define('field', record);
      while (!this.at(Byte.Comma) && !this.at(Byte.CloseBrace) && !this.atEnd() && !this.atForm(this.start))
        this.skipItem();
    } while (this.at(Byte.Comma));
  }

  /** As in ctags, every clause has a tag. A guard or a pattern cannot call the function, so its name begins a clause. */
  private function(): void {
    const name = UPPER[this.bytes[this.start]] === 0 && this.peek() === Byte.OpenParen ? this.atom() : undefined;
    if (!name) this.next();
    let clause: Tag | undefined;
    do {
      if (name && this.atom() === name && this.peek() === Byte.OpenParen) clause = this.define('function', this.module);
      this.skipClause();
      if (clause) clause.end = Math.max(this.lastByte(), clause.offset);
    } while (this.accept(Byte.Semicolon));
  }

  private lastByte(): number {
    return this.at(Byte.Dot) || this.at(Byte.Semicolon) ? this.start : this.previousEnd - 1;
  }

  private atForm(pos: number): boolean {
    FORM_START.lastIndex = pos;
    return this.bytes[pos - 1] === Byte.Newline && FORM_START.test(this.source.text);
  }

  /** Goes to the next semicolon, or to the end of the form. */
  private skipClause(): void {
    const { bytes } = this;
    let pos = this.start;
    const isFresh = pos > this.previousEnd && this.atForm(pos) && !spells(bytes, this.previousEnd - 4, 'spec');
    while (!isFresh) {
      pos = skipUntil(bytes, pos, STOPS);
      const byte = bytes[pos];
      if (byte === Byte.End || byte === Byte.Semicolon) break;
      if (byte === Byte.Dot && BEHIND_PERIOD[bytes[pos + 1]] === 1 && bytes[pos - 1] !== Byte.Dot) break;
      if (byte === Byte.Newline && bytes[pos + 1] > Byte.Space && this.atForm(pos + 1)) break;
      pos = this.skipOpaque(pos);
    }
    this.clauseEnd = pos;
    if (!isFresh) this.seek(pos);
  }
}

export const erlang: Language = {
  name: 'Erlang',
  extensions: ['erl', 'ERL', 'hrl', 'HRL', 'escript'],
  aliases: ['escript'],
  kinds: KINDS,
  separator: ':',
  qualify: (tag) => (tag.kind.name === 'function' && tag.parent ? `${tag.parent.name}:${tag.name}` : undefined),
  scan: (_, tags) => new Scanner(tags, SYNTAX).file(),
};
