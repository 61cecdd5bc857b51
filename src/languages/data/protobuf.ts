// Protocol Buffers: proto2, proto3 and editions.
import { BraceLexer } from '../../scan/brace-lexer.js';
import { scanWithRecovery } from '../../scan/bracket-lexer.js';
import { Byte } from '../../scan/bytes.js';
import { Token } from '../../scan/lexer.js';
import { quoted, SLASH_COMMENTS, Syntax } from '../../scan/syntax.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  package: { letter: 'p', description: 'packages' },
  message: { letter: 'm', description: 'messages', roles: { extension: { description: 'extended' } } },
  field: { letter: 'f', description: 'fields' },
  enumerator: { letter: 'e', description: 'values of enumerations' },
  enum: { letter: 'g', description: 'enumerations' },
  service: { letter: 's', description: 'services' },
  rpc: { letter: 'r', description: 'methods of services' },
  oneof: { letter: 'o', description: 'sets of alternative fields' },
  group: { letter: 'G', description: 'groups without a label' },
  protodef: {
    letter: 'D',
    description: 'other definition files',
    referenceOnly: true,
    roles: { imported: { description: 'named by an import' } },
  },
} satisfies Kinds;

const SYNTAX = new Syntax({ comments: SLASH_COMMENTS, strings: [quoted('"'), quoted("'")] });
const LABELS = ['optional', 'required', 'repeated'];
const WITHOUT_NAMES = ['option', 'reserved', 'extensions', 'syntax', 'edition'];

/** No word is reserved, so what follows a word tells whether it begins a declaration. */
class Scanner extends BraceLexer<keyof typeof KINDS> {
  private package: Tag | undefined = undefined;

  file(): void {
    this.items(() => this.statement(this.package));
  }

  private statement(scope: Tag | undefined): void {
    const word = this.typeName();
    if (WITHOUT_NAMES.includes(word)) this.skipTo();
    else if (word === 'package' && !scope) this.package = this.takeDotted('package');
    else if (word === 'import') this.import();
    else if (word === 'rpc' && scope?.kind.name === 'service') this.rpc(scope);
    else if (word === 'extend') this.extension(scope);
    else if (LABELS.includes(word)) this.field(this.typeName(), scope);
    else if (!this.at(Token.Word) || word === '') return;
    else if (this.peek() === Byte.Equals && word === 'group') this.group(this.take('group', scope));
    else if (this.peek() === Byte.Equals) this.field(word, scope);
    else if (word === 'enum') this.enumeration(this.take(word, scope));
    else if (word === 'message' || word === 'oneof' || word === 'service') this.body(this.take(word, scope));
  }

  /** Passes a name such as `.a.B` or `map<K, V>`. */
  private typeName(): ByteString {
    const word = this.text();
    if (LABELS.includes(word) && this.bytes[this.pos] !== Byte.Dot) {
      this.next();
      return word;
    }
    let name = (this.accept(Byte.Dot) ? '.' : '') + this.dottedName();
    if (name !== 'map' || !this.at(Byte.Less)) return name;
    for (; !name.endsWith('>') && !this.atBoundary() && !this.at(Byte.Equals); this.next()) name += this.text();
    return name;
  }

  private body(owner: Tag): void {
    this.block(owner, () => this.statement(owner));
  }

  private import(): void {
    this.accept(Token.Word);
    if (this.at(Token.String))
      this.tags.addNamed('protodef', this.unquoted(), this.start + 1, this.package).addRole('imported');
  }

  private extension(scope: Tag | undefined): void {
    const { start } = this;
    const name = this.typeName();
    if (name !== '') this.body(this.tags.addNamed('message', name, start, scope).addRole('extension'));
  }

  private field(type: ByteString, scope: Tag | undefined): void {
    const tag = this.takeWord('field', scope);
    if (!tag) return;
    tag.typeref = `typename:${type}`;
    if (type === 'group') this.group(tag);
    else this.skipNumber();
  }

  private group(tag: Tag): void {
    this.skipNumber();
    this.body(tag);
  }

  /** Passes `= 1 [options]`. */
  private skipNumber(): void {
    if (!this.accept(Byte.Equals)) return;
    this.accept(Byte.Minus);
    this.accept(Token.Number);
    this.skipIf(Byte.OpenBracket);
  }

  private enumeration(owner: Tag): void {
    this.block(owner, () => {
      if (!this.at(Token.Word)) return;
      if (this.peek() === Byte.Equals) {
        this.take('enumerator', owner);
        this.skipNumber();
      } else this.skipTo();
    });
  }

  private rpc(service: Tag): void {
    const tag = this.takeWord('rpc', service);
    if (!tag) return;
    tag.signature = this.messageType();
    const response = this.accept(Token.Word) && this.messageType();
    if (response) tag.typeref = `typename:${response}`;
    if (this.skipIf(Byte.OpenBrace)) this.finish(tag);
  }

  private messageType(): ByteString | undefined {
    return this.at(Byte.OpenParen) ? this.takeBracketed().replace(/^\( ?| ?\)$/g, '') : undefined;
  }
}

export const protobuf: Language = {
  name: 'Protobuf',
  extensions: ['proto'],
  kinds: KINDS,
  qualify: qualifiedName,
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags, SYNTAX),
      (scanner) => scanner.file(),
    ),
};
