import { Byte, byteSet, WORD } from '../../scan/bytes.js';
import { Token } from '../../scan/lexer.js';
import { lineComment, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import type { Kinds, Language } from '../../tags/language.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  interface: { letter: 'i', description: 'interfaces' },
  method: { letter: 'm', description: 'methods' },
  iparam: { letter: 'I', description: 'parameters of a call' },
  oparam: { letter: 'O', description: 'parameters of a reply' },
  struct: { letter: 's', description: 'structures' },
  field: { letter: 'f', description: 'fields' },
  enum: { letter: 'g', description: 'enumerations' },
  enumerator: { letter: 'e', description: 'values of enumerations' },
  error: { letter: 'E', description: 'errors' },
  edesc: { letter: 'd', description: 'parameters of an error' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const SYNTAX = new Syntax({
  comments: [lineComment('#')],
  word: byteSet('.-', WORD),
  operators: { '->': Token.Operator },
});

class Scanner extends TableLexer<KindName> {
  file(): void {
    let scope: Tag | undefined;
    for (this.next(); !this.atEnd(); ) {
      const keyword = this.atDeclaration() ? this.text() : '';
      this.next();
      if (keyword === 'interface') scope = this.take(keyword);
      else if (keyword === 'error') this.members('edesc', this.take(keyword, scope));
      else if (keyword === 'type') this.type(this.take('struct', scope));
      else if (keyword === 'method') this.method(this.take(keyword, scope));
    }
  }

  /** Two words in a row are found nowhere else. */
  private atDeclaration(): boolean {
    return this.at(Token.Word) && this.peek() === Token.Word;
  }

  private type(tag: Tag): void {
    if (this.members('field', tag)?.kind.name === 'enumerator') tag.kind = this.tags.kind('enum');
  }

  private method(tag: Tag): void {
    this.members('iparam', tag);
    if (this.accept(Token.Operator)) this.members('oparam', tag);
  }

  /** Tags the members of a list and of the nameless types in it, and returns the first. */
  private members(kind: KindName, owner: Tag): Tag | undefined {
    let first: Tag | undefined;
    for (let depth = 0; (depth > 0 || this.at(Byte.OpenParen)) && !this.atEnd() && !this.atDeclaration(); ) {
      const beforeName = this.at(Byte.OpenParen) || this.at(Byte.Comma);
      if (this.at(Byte.OpenParen)) depth++;
      else if (this.at(Byte.CloseParen)) depth--;
      this.next();
      if (!beforeName || !this.at(Token.Word) || this.atDeclaration()) continue;
      const member = this.take(this.peek() === Byte.Colon ? kind : 'enumerator', owner);
      first ??= member;
    }
    return first;
  }
}

export const varlink: Language = {
  name: 'Varlink',
  extensions: ['varlink'],
  kinds: KINDS,
  qualify: qualifiedName,
  scan: (_, tags) => new Scanner(tags, SYNTAX).file(),
};
