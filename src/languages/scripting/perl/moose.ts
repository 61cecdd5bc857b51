import { Byte } from '../../../scan/bytes.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Tag } from '../../../tags/tag.js';
import type { MOOSE_KINDS } from './kinds.js';
import { type PerlLexer, T } from './lexer.js';
import { forEachItem, type Name, namesAt } from './lists.js';

const MODULE = /^(?:Moose|Moo)(::Role)?$/;

/** The classes, roles and members that Moose and Moo declare. */
export class Moose {
  /** The class or role that is being declared. */
  owner: Tag | undefined = undefined;
  private package: Tag | undefined = undefined;
  private readonly ownerOfPackage = new Map<Tag | undefined, Tag | undefined>();

  constructor(
    private readonly lexer: PerlLexer,
    private readonly tags: TagSink<keyof typeof MOOSE_KINDS>,
  ) {}

  enter(next: Tag | undefined): void {
    this.ownerOfPackage.set(this.package, this.owner);
    this.package = next;
    this.owner = this.ownerOfPackage.get(next);
  }

  use(module: ByteString): void {
    const current = this.package;
    const match = MODULE.exec(module);
    if (match && current) this.owner = this.tags.addNamed(match[1] ? 'role' : 'class', current.name, current.offset);
  }

  no(module: ByteString): void {
    if (MODULE.test(module)) this.close(this.lexer.start);
  }

  close(end: number): void {
    if (this.owner) this.owner.end = end;
    this.owner = undefined;
  }

  method(name: ByteString, offset: number): void {
    if (this.owner) this.tags.addNamed('method', name, offset, this.owner);
  }

  /** Reads the names in a statement that begins with one of Moose's words. `takesSignature` allows `around f($x)`. */
  statement(owner: Tag, takesSignature: boolean): void {
    const { lexer, tags } = this;
    const { token } = lexer;
    const word = lexer.text();
    lexer.next();
    lexer.accept(Byte.OpenParen);
    if (token === T.Inherit) {
      for (const { text } of this.list()) owner.inherits = owner.inherits ? `${owner.inherits},${text}` : text;
      return;
    }
    const kind = token === T.Has ? 'attribute' : token === T.Wrap ? 'wrapper' : 'method';
    let names: Name[];
    if (lexer.accept(Byte.OpenBracket)) names = this.list();
    else if (takesSignature && lexer.atName()) names = [{ text: lexer.text(), offset: lexer.start }];
    else names = namesAt(lexer);
    for (const { text, offset } of names) {
      const tag = tags.addNamed(kind, text, offset, owner);
      if (token === T.Wrap) tag.setField('wrapping', word);
    }
  }

  private list(): Name[] {
    const items: Name[][] = [];
    forEachItem(this.lexer, () => items.push(namesAt(this.lexer)));
    return items.flat();
  }
}
