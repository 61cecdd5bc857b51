import type { ByteString } from '../../../tags/byte-string.js';
import type { Tag } from '../../../tags/tag.js';
import type { Form, HaskellKind } from './kinds.js';
import type { Parser } from './parser.js';

interface Binding {
  readonly tag: Tag;
  /** Whether the tag stands at a signature, and waits for an equation to move it. */
  waiting: boolean;
}

/** The names that one block binds. Joins each name's signature and equations in one tag, at the first equation. */
export class Bindings {
  private readonly byName = new Map<ByteString, Binding>();
  private last: Binding | undefined = undefined;

  constructor(
    private readonly p: Parser,
    private readonly kind: HaskellKind,
    readonly parent: Tag | undefined = undefined,
    /** Takes the signatures in a class, where they declare the methods, and equations are only defaults. */
    private readonly methods: Bindings | undefined = undefined,
  ) {}

  /** Whether the block is a `let`, whose names get that as their form. */
  isLet = false;

  has(name: ByteString): boolean {
    return this.byName.has(name);
  }

  isWaiting(name: ByteString): boolean {
    return this.byName.get(name)?.waiting === true;
  }

  /** Notes a signature that ends with the last token passed. */
  signature(name: ByteString, offset: number, type: ByteString | undefined, form: Form): void {
    const { p } = this;
    if (p.wantsSignatureTags) {
      const tag = p.define('signature', name, offset, this.parent);
      tag.signature = type;
      p.setForm(tag, this.isLet ? 'let' : form);
      p.close(tag);
    }
    if (form === 'default') return;
    const known = this.byName.get(name);
    if (!this.methods && known && (known.waiting || !this.isAlternative(known, offset))) {
      known.tag.signature ??= type;
      return;
    }
    const tag = this.methods?.definition(name, offset) ?? this.add(name, offset, true);
    tag.signature = type;
    if (!this.methods) p.setForm(tag, 'signatureOnly');
    p.close(tag);
  }

  /** The tag of the definition to which an equation or declaration belongs. */
  definition(name: ByteString, offset: number): Tag {
    const known = this.last?.tag.name === name ? this.last : this.byName.get(name);
    if (known?.waiting) {
      known.waiting = false;
      known.tag.offset = offset;
      known.tag.fields?.delete('form');
      if (this.isLet) this.p.setForm(known.tag, 'let');
      return known.tag;
    }
    if (known && !this.isAlternative(known, offset)) return known.tag;
    const tag = this.add(name, offset, false);
    tag.signature = known?.tag.signature;
    return tag;
  }

  private isAlternative(known: Binding, offset: number): boolean {
    return this.p.code.preprocessor.separates(known.tag.offset, offset);
  }

  private add(name: ByteString, offset: number, waiting: boolean): Tag {
    const tag = this.p.define(this.kind, name, offset, this.parent);
    if (this.isLet) this.p.setForm(tag, 'let');
    this.last = { tag, waiting };
    this.byName.set(name, this.last);
    return tag;
  }
}
