import { addBase, BraceLexer } from '../../scan/brace-lexer.js';
import { Byte, WORD_START } from '../../scan/bytes.js';
import { declarationScanner } from '../../scan/declarations.js';
import { Token } from '../../scan/lexer.js';
import { lineComment, multiline, quoted, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  type: { letter: 't', description: 'object types' },
  interface: { letter: 'i', description: 'interfaces' },
  input: { letter: 'I', description: 'input types' },
  union: { letter: 'u', description: 'unions' },
  enum: { letter: 'g', description: 'enumerations' },
  enumerator: { letter: 'e', description: 'values of enumerations' },
  scalar: { letter: 's', description: 'scalar types' },
  extension: { letter: 'E', description: 'extensions, by the types that they extend' },
  field: { letter: 'f', description: 'fields' },
  directive: { letter: 'd', description: 'directives' },
  query: { letter: 'q', description: 'queries' },
  mutation: { letter: 'm', description: 'mutations' },
  subscription: { letter: 'S', description: 'subscriptions' },
  fragment: { letter: 'r', description: 'fragments' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const DESCRIPTION = multiline('"""');
const SYNTAX = new Syntax({ comments: [lineComment('#')], strings: [DESCRIPTION, quoted('"')] });
const DEFINITION = /^(?:type|interface|input|union|enum|scalar|directive|query|mutation|subscription|fragment)$/;
/** The descriptions of arguments would swamp a signature. */
const DESCRIPTIONS = /"""(?:\\"""|[^"]|"(?!""))*""" ?|(?<!= ?)"(?:\\.|[^"\\])*" (?=\w+ ?:)/g;

/** No word is reserved. */
class Scanner extends BraceLexer<KindName> {
  protected override beginsDeclaration(pos: number): boolean {
    return WORD_START[this.bytes[pos]] === 1 || this.bytes[pos] === Byte.DoubleQuote;
  }

  definition(): void {
    const isExtension = this.text() === 'extend';
    if (isExtension) this.next();
    const keyword = this.text();
    if (!DEFINITION.test(keyword)) return;
    this.next();
    if (keyword === 'directive') this.accept(Byte.At);
    const tag = this.atDefinition() ? undefined : this.takeWord(isExtension ? 'extension' : (keyword as KindName));
    this.arguments(tag);
    if (this.text() === 'implements') {
      do this.next();
      while (this.at(Byte.Ampersand) || this.base(tag));
    } else if (keyword === 'fragment' && this.text() === 'on') {
      this.next();
      this.type(tag);
    }
    while (!this.at(Byte.OpenBrace) && !this.atEnd() && !this.atDefinition() && !this.at(Token.String)) this.skipItem();
    if (keyword === 'enum') this.block(tag, () => this.member('enumerator', tag));
    else if (/^(?:type|interface|input)$/.test(keyword)) this.block(tag, () => this.member('field', tag));
    else this.skipIf(Byte.OpenBrace);
    this.finish(tag);
  }

  private atDefinition(): boolean {
    const word = this.text();
    return (DEFINITION.test(word) || word === 'extend' || word === 'schema') && this.afterNewline();
  }

  private base(tag: Tag | undefined): boolean {
    if (this.at(Token.Word) && !this.atDefinition()) addBase(tag, this.text());
    else if (!this.at(Byte.Comma)) return false;
    return true;
  }

  private arguments(tag: Tag | undefined): void {
    this.parameters(tag);
    if (tag?.signature)
      tag.signature = tag.signature.replace(DESCRIPTIONS, '').replace(/^\( | \)$/g, (edge) => edge.trim());
  }

  private type(tag: Tag | undefined): void {
    const { start } = this;
    if (!this.accept(Token.Word)) this.skipIf(Byte.OpenBracket);
    this.accept(Byte.Bang);
    this.setType(tag, start);
  }

  private member(kind: KindName, owner: Tag | undefined): void {
    const tag = this.takeWord(kind, owner);
    if (!tag) return;
    this.arguments(tag);
    if (this.accept(Byte.Colon) && this.peek() !== Byte.Colon) this.type(tag);
    if (this.accept(Byte.Equals)) {
      this.accept(Byte.Minus);
      this.skipItem();
      while (this.start === this.previousEnd && (this.at(Byte.Dot) || this.at(Token.Number))) this.next();
    }
    while (this.accept(Byte.At)) {
      this.accept(Token.Word);
      this.skipIf(Byte.OpenParen);
    }
    this.finish(tag);
  }
}

export const graphql: Language = {
  name: 'GraphQL',
  extensions: ['graphql', 'graphqls', 'gql'],
  kinds: KINDS,
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.definition()),
};
