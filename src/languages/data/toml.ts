import { Byte, byteSet, WORD } from '../../scan/bytes.js';
import { Token } from '../../scan/lexer.js';
import { lineStart } from '../../scan/lines.js';
import { block, lineComment, multiline, quoted, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import { MAX_NESTING } from '../../tags/limits.js';
import type { TagSink } from '../../tags/sink.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  key: {
    letter: 'k',
    description: 'the single names in keys',
    off: true,
    roles: { chainElt: { description: 'a name before the last of a.b.c', off: true } },
  },
  table: { letter: 't', description: 'tables' },
  arraytable: { letter: 'a', description: 'elements of arrays of tables' },
  qkey: { letter: 'K', description: 'keys, with their dots' },
} satisfies Kinds;

const BARE = byteSet('-', WORD);
const SYNTAX = new Syntax({
  comments: [lineComment('#')],
  strings: [multiline('"""'), block("'''", "'''"), quoted('"'), quoted("'", '')],
  wordStart: BARE,
  word: BARE,
});
/** No value in an array looks like these, so they end one that was left open. */
const ENTRY = /[\w-][\w.-]{0,256}[ \t]*=|\[\[?[A-Za-z][\w.-]{0,256}\]\]?[ \t]*\n/y;

/** The names of a dotted key, as they are written. */
type Key = readonly { readonly name: ByteString; readonly offset: number }[];

interface Visitor {
  table(key: Key, isArray: boolean, offset: number): void;
  /** The lexer is at the value. What it returns comes back as `outer` for the keys of inline tables. */
  pair(key: Key, outer: Tag | undefined, lexer: TableLexer): Tag | undefined;
}

const spelled = (key: Key): ByteString => key.map(({ name }) => name).join('.');

class Reader extends TableLexer {
  /** A long string may end in further quotes. */
  protected override literalEnd(pos: number): number {
    let end = super.literalEnd(pos);
    while (end >= pos + 6 && this.bytes[end] === this.bytes[pos] && this.bytes[pos + 1] === this.bytes[pos]) end++;
    return end;
  }

  file(visitor: Visitor): void {
    for (this.next(); !this.atEnd(); ) {
      const { start } = this;
      if (this.accept(Byte.OpenBracket)) {
        const isArray = this.accept(Byte.OpenBracket);
        visitor.table(this.afterNewline() ? [] : this.key(), isArray, start);
      } else this.pair(visitor, undefined);
      while (this.start === start || !this.afterNewline()) this.next();
    }
  }

  private key(): Key {
    const key: Key[number][] = [];
    do {
      if (!this.at(Token.Word) && !this.at(Token.String)) break;
      if (key.length < MAX_NESTING) key.push({ name: this.text(), offset: this.start });
      this.next();
    } while (this.accept(Byte.Dot) && !this.afterNewline());
    return key;
  }

  private pair(visitor: Visitor, outer: Tag | undefined): void {
    const key = this.key();
    if (key.length === 0 || !this.accept(Byte.Equals)) return;
    const tag = visitor.pair(key, outer, this);
    if (!this.afterNewline()) this.value(visitor, tag);
  }

  private value(visitor: Visitor, outer: Tag | undefined): void {
    const opener = this.token;
    this.next();
    if ((opener !== Byte.OpenBrace && opener !== Byte.OpenBracket) || !this.descend()) return;
    while (!this.atEnd() && !this.accept(Byte.CloseBrace) && !this.accept(Byte.CloseBracket)) {
      const { start } = this;
      if (this.bytes[start - 1] === Byte.Newline && this.matchEnd(ENTRY, start) > start) break;
      if (opener === Byte.OpenBrace) this.pair(visitor, outer);
      if (this.start === start) this.value(visitor, outer);
    }
    this.ascend();
  }
}

class Tagger implements Visitor {
  private current: Tag | undefined = undefined;
  private currentKey: Tag | undefined = undefined;
  private readonly counts = new Map<ByteString, number>();

  constructor(private readonly tags: TagSink<keyof typeof KINDS>) {}

  table(key: Key, isArray: boolean, offset: number): void {
    this.close(lineStart(this.tags.source.bytes, offset) - 1);
    if (key.length === 0) return;
    const tag = this.tags.addNamed(isArray ? 'arraytable' : 'table', spelled(key), key[0].offset);
    if (isArray) {
      tag.nth = this.counts.get(tag.name) ?? 0;
      this.counts.set(tag.name, tag.nth + 1);
    }
    this.current = tag;
    this.currentKey = this.chain(key, undefined);
  }

  pair(key: Key, outer: Tag | undefined): Tag | undefined {
    const tag = this.tags.addNamed('qkey', spelled(key), key[0].offset, outer ?? this.current);
    this.chain(key, outer ?? this.currentKey);
    return tag;
  }

  close(end: number): void {
    if (this.current) this.current.end = end;
    this.current = this.currentKey = undefined;
  }

  private chain(key: Key, scope: Tag | undefined): Tag | undefined {
    if (!this.tags.wants('key')) return undefined;
    return key.reduce((outer, { name, offset }, index) => {
      const tag = this.tags.addNamed('key', name, offset, outer);
      return index < key.length - 1 ? tag.addRole('chainElt') : tag;
    }, scope);
  }
}

export const toml: Language = {
  name: 'TOML',
  extensions: ['toml'],
  patterns: ['Pipfile'],
  kinds: KINDS,
  scan(source, tags) {
    const tagger = new Tagger(tags);
    new Reader(tags, SYNTAX).file(tagger);
    tagger.close(source.length);
  },
};

export const cargo: Language = {
  name: 'Cargo',
  patterns: ['Cargo.toml'],
  base: { name: toml.name, direction: 'dedicated' },
  kinds: { package: { letter: 'p', description: 'packages' } },
  scan(_, tags) {
    let table = '';
    new Reader(tags, SYNTAX).file({
      table(key) {
        table = key.length === 1 ? key[0].name : '';
      },
      pair(key, _outer, lexer) {
        const isName = table === 'package' && spelled(key) === 'name' && lexer.at(Token.String);
        return isName ? tags.add('package', lexer.start + 1, lexer.pos - 1) : undefined;
      },
    });
    tags.sortByPlace();
  },
};
