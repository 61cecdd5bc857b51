import { Byte, byteSet, DIGIT, stopSet } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Lexer, Token } from '../../scan/lexer.js';
import { skipQuoted, skipSpaceAndSlashComments, skipUntil } from '../../scan/skip.js';
import type { Kinds, Language } from '../../tags/language.js';
import { Extra, type Tag } from '../../tags/tag.js';

const KINDS = {
  object: { letter: 'o', description: 'objects' },
  array: { letter: 'a', description: 'arrays' },
  number: { letter: 'n', description: 'numbers' },
  string: { letter: 's', description: 'strings' },
  boolean: { letter: 'b', description: 'booleans' },
  null: { letter: 'z', description: 'nulls' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum T {
  Boolean = 260,
  Null,
}

const KEYWORDS = new Keywords({ 'true false': T.Boolean, null: T.Null, 'NaN Infinity': Token.Number }, Token.Word);
const WORD_END = stopSet('{}[],:"\'/ \t\n');
const NUMBER_START = byteSet('+-.', DIGIT);

function kindOf(token: number): KindName | undefined {
  switch (token) {
    case Token.String:
      return 'string';
    case Byte.OpenBrace:
      return 'object';
    case Byte.OpenBracket:
      return 'array';
    case Token.Number:
      return 'number';
    case T.Boolean:
      return 'boolean';
    case T.Null:
      return 'null';
    default:
      return undefined;
  }
}

/** Also reads what configuration files add to JSON: comments, trailing commas, single quotes and bare keys. */
class Scanner extends Lexer<KindName> {
  protected read(): number {
    const { bytes } = this;
    const start = skipSpaceAndSlashComments(this.source, this.pos);
    const byte = bytes[start];
    this.start = start;
    if (byte === Byte.DoubleQuote || byte === Byte.Quote) {
      this.pos = skipQuoted(bytes, start);
      return Token.String;
    }
    this.pos = skipUntil(bytes, start, WORD_END);
    if (this.pos > start) return NUMBER_START[byte] === 1 ? Token.Number : KEYWORDS.lookup(bytes, start, this.pos);
    if (byte !== Byte.End) this.pos++;
    return byte;
  }

  file(): void {
    for (this.next(); !this.atEnd(); ) this.value(undefined);
  }

  private value(scope: Tag | undefined): void {
    const opener = this.token;
    this.next();
    if ((opener !== Byte.OpenBrace && opener !== Byte.OpenBracket) || !this.descend()) return;
    if (opener === Byte.OpenBrace) this.members(scope);
    else this.elements(scope);
    this.ascend();
  }

  private members(scope: Tag | undefined): void {
    while (!this.atEnd() && !this.accept(Byte.CloseBrace) && !this.at(Byte.CloseBracket)) {
      const { token, start, pos } = this;
      this.value(scope);
      if (token < Token.Word || !this.accept(Byte.Colon)) continue;
      const kind = kindOf(this.token);
      if (kind === undefined || (kind === 'string' && this.atKey())) continue;
      const quote = token === Token.String ? 1 : 0;
      const tag = this.tags.unrecorded(kind, this.source.text.slice(start + quote, pos - quote), start, scope);
      this.value(tag.name === '' && !scope ? undefined : tag);
      if (tag.name === '') tag.extras |= Extra.Null;
      // As in ctags, a member comes after its contents, and an element before them.
      this.tags.record(tag);
    }
  }

  private elements(scope: Tag | undefined): void {
    for (let index = 0; !this.atEnd() && !this.accept(Byte.CloseBracket) && !this.at(Byte.CloseBrace); ) {
      const kind = kindOf(this.token);
      if (kind === 'string' && this.atKey()) return;
      this.value(kind && this.tags.addNamed(kind, String(index++), this.start, scope));
    }
  }

  /** A key in the place of a value means that the value, or the end of an array, is yet to be written. */
  private atKey(): boolean {
    return this.bytes[this.pos] === Byte.Colon;
  }
}

export const json: Language = {
  name: 'JSON',
  extensions: ['json'],
  kinds: KINDS,
  scan: (_source, tags) => new Scanner(tags).file(),
};
