import { addBase } from '../../scan/brace-lexer.js';
import { Byte, byteSet, WORD, WORD_START } from '../../scan/bytes.js';
import { declarationScanner } from '../../scan/declarations.js';
import { dollarTemplate, InterpolatingLexer } from '../../scan/interpolating-lexer.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { lineComment, quoted, SLASH_COMMENTS, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  namespace: { letter: 'n', description: 'namespaces' },
  enum: { letter: 'g', description: 'enumerations' },
  enumerator: { letter: 'e', description: 'members of enumerations' },
  operation: { letter: 'o', description: 'operations' },
  interface: { letter: 'i', description: 'interfaces' },
  model: { letter: 'm', description: 'models' },
  union: { letter: 'u', description: 'unions' },
  alias: { letter: 'a', description: 'aliases' },
  property: { letter: 'p', description: 'properties, variants, and the members of interfaces that lack op' },
  scalar: { letter: 's', description: 'scalars' },
  constant: { letter: 'C', description: 'constants' },
  decorator: { letter: 'd', description: 'decorators' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;
type Scope = Tag | undefined;

const DECLARATION = 260;
const KIND_OF: Readonly<Record<string, KindName>> = { op: 'operation', const: 'constant', dec: 'decorator' };

const SYNTAX = new Syntax({
  comments: [...SLASH_COMMENTS, lineComment('#suppress'), lineComment('#deprecated')],
  strings: [quoted('`')],
  special: '"',
  wordStart: byteSet('$', WORD_START),
  word: byteSet('$', WORD),
  operators: { '...': Token.Operator },
  keywords: new Keywords({ 'namespace enum op interface model union alias scalar const dec': DECLARATION }, Token.Word),
});
const STRINGS = [dollarTemplate('"""'), dollarTemplate('"')];

class Scanner extends InterpolatingLexer<KindName> {
  /** One without braces holds the rest of the file. */
  namespace: Scope = undefined;

  protected override literalEnd(pos: number): number {
    return this.bytes[pos] === Byte.Backtick ? super.literalEnd(pos) : this.quotedEnd(pos, STRINGS);
  }

  protected override atBoundary(): boolean {
    return super.atBoundary() || ((this.at(DECLARATION) || this.at(Byte.At)) && this.afterNewline());
  }

  private decorators(): void {
    while (this.accept(Byte.At)) {
      this.accept(Byte.At);
      this.dottedName();
      this.skipIf(Byte.OpenParen);
    }
  }

  private declare(kind: KindName, scope: Scope): Scope {
    if (this.at(Token.Word)) return this.take(kind, scope);
    const tag = this.at(Token.String) ? this.tags.addNamed(kind, this.unquoted(), this.start + 1, scope) : undefined;
    if (tag) this.next();
    return tag;
  }

  statement(scope: Scope): void {
    this.decorators();
    const keyword = this.text();
    if (!this.accept(DECLARATION)) return;
    const kind = KIND_OF[keyword] ?? (keyword as KindName);
    const tag = kind === 'namespace' && this.at(Token.Word) ? this.takeDotted(kind, scope) : this.declare(kind, scope);
    this.skipAngles();
    if (kind === 'namespace') {
      if (!this.block(tag, () => this.statement(tag ?? scope))) this.namespace ??= tag;
    } else if (/^(?:model|interface|enum|union|scalar)$/.test(kind)) {
      while (/^(?:extends|is|,)$/.test(this.text())) {
        this.next();
        if (this.at(Token.Word)) addBase(tag, this.dottedName());
        this.skipAngles();
      }
      if (!this.block(tag, () => this.member(kind, tag))) this.finish(tag);
    } else this.rest(tag);
  }

  private rest(tag: Scope, separator: number = Byte.Semicolon): void {
    this.parameters(tag);
    while (!this.at(separator) && !this.atBoundary()) {
      if (this.at(Byte.Less)) this.skipAngles();
      else this.skipItem();
    }
    this.finish(tag);
  }

  private member(ownerKind: KindName, owner: Scope): void {
    this.decorators();
    if (this.at(DECLARATION) && ownerKind === 'interface') {
      this.statement(owner);
      return;
    }
    const isNamed = ownerKind !== 'scalar' && (ownerKind !== 'union' || this.peek() === Byte.Colon);
    const tag = isNamed ? this.declare(ownerKind === 'enum' ? 'enumerator' : 'property', owner) : undefined;
    this.skipAngles();
    this.rest(tag, Byte.Comma);
  }
}

export const typeSpec: Language = {
  name: 'TypeSpec',
  extensions: ['tsp'],
  kinds: KINDS,
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.statement(scanner.namespace)),
};
