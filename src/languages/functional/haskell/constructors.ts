import { Byte } from '../../../scan/bytes.js';
import type { ByteString } from '../../../tags/byte-string.js';
import { NONE, type Tag } from '../../../tags/tag.js';
import { head, skipQuantifier } from './heads.js';
import type { Parser } from './parser.js';
import type { Binder } from './patterns.js';
import { isCloser, T } from './tokens.js';
import { finishItem } from './values.js';

/** Reads the constructors and fields of one data type, from its `=` or `where`. */
export class Constructors {
  /** Constructors may share a field, which is one definition. */
  private fields: Map<ByteString, Tag> | undefined = undefined;

  constructor(
    private readonly p: Parser,
    private readonly type: Tag,
  ) {}

  read(): void {
    const { p } = this;
    while (!p.atEndOfItem() && !p.at(T.Where)) {
      // Each branch of a conditional may bring its own `=`, so look for one behind a deriving clause too.
      if (p.accept(Byte.Equals) || p.accept(Byte.Bar)) this.alternatives();
      else if (p.at(Byte.CloseBrace) && p.insideBraces) return;
      else p.skipGroup();
    }
    if (p.accept(T.Where)) p.block(() => this.gadtConstructors());
  }

  private alternatives(): void {
    const { p } = this;
    do {
      const { start } = p;
      if (head(p, true) === NONE) return;
      const tag = p.defineConstructor(p.declared, p.declaredAt, this.type);
      while (p.at(Byte.OpenBrace)) this.record(tag.name);
      p.setDetail(tag, start);
      p.close(tag);
    } while (p.at(T.Con));
  }

  private gadtConstructors(): void {
    const { p } = this;
    const { start } = p;
    const names = this.names(T.Con);
    if (names.length === 0 || !p.accept(T.DoubleColon)) {
      finishItem(p);
      return;
    }
    const tags = names.map(({ name, offset }) => p.defineConstructor(name, offset, this.type));
    const type = p.start;
    while (!p.atEndOfItem() && !p.at(T.Deriving) && !isCloser(p.token)) {
      skipQuantifier(p);
      if (p.at(Byte.OpenBrace)) this.record(tags[0].name);
      else if (!p.atEndOfItem()) p.skipGroup();
    }
    const signature = p.signatureSince(type);
    for (const tag of tags) {
      tag.signature = signature;
      p.setForm(tag, 'gadt');
      p.setDetail(tag, start);
      p.close(tag);
    }
    finishItem(p);
  }

  private names(token: T): Binder[] {
    const { p } = this;
    const names: Binder[] = [];
    while (p.at(token)) {
      names.push({ name: p.name(), offset: p.nameStart });
      p.next();
      if (!p.accept(Byte.Comma)) break;
    }
    return names;
  }

  private record(constructorName: ByteString): void {
    const { p } = this;
    const outer = p.openBraces();
    while (!p.atEndOfItem() && !p.at(Byte.CloseBrace)) {
      if (p.at(T.Var)) this.fieldDeclaration(constructorName);
      else if (p.at(Byte.OpenBrace)) p.next();
      else p.skipGroup();
    }
    p.closeBraces(outer);
  }

  private fieldDeclaration(constructorName: ByteString): void {
    const { p } = this;
    const names = this.names(T.Var);
    if (p.at(T.VarOp) && p.name() === '%') {
      // A multiplicity.
      while (!p.at(T.DoubleColon) && !p.atEndOfItem() && !isCloser(p.token)) p.skipGroup();
    }
    if (!p.accept(T.DoubleColon)) return;
    const type = p.start;
    while (!this.atEndOfField()) p.skipGroup();
    const signature = p.signatureSince(type);
    this.fields ??= new Map();
    for (const { name, offset } of names) {
      const known = this.fields.get(name);
      // Where a field's tag names its constructor, each constructor's field is a tag of its own.
      if (known && !p.wantsFieldConstructors && !p.code.preprocessor.separates(known.offset, offset)) continue;
      const tag = p.define('field', name, offset, this.type);
      this.fields.set(name, tag);
      tag.signature = signature;
      if (p.wantsFieldConstructors) tag.setField('constructor', constructorName);
      p.close(tag);
    }
  }

  /** Another branch of a conditional begins its field without a comma, and may open the record anew. */
  private atEndOfField(): boolean {
    const { p } = this;
    if (p.at(T.Var)) return p.peek() === T.DoubleColon;
    if (p.at(Byte.OpenBrace)) return p.afterNewline();
    return p.atEndOfItem() || p.at(Byte.Comma) || p.at(Byte.CloseBrace);
  }
}
