// Declarations of types, families, classes and instances.
import { Byte } from '../../../scan/bytes.js';
import { NONE, type Tag } from '../../../tags/tag.js';
import { Bindings } from './bindings.js';
import { Constructors } from './constructors.js';
import { head } from './heads.js';
import type { Form, HaskellKind } from './kinds.js';
import type { Parser } from './parser.js';
import { isCloser, T } from './tokens.js';
import { finishItem, signature, valueDeclaration } from './values.js';

/** Reads the declarations at the level of types in one module. Each method passes one whole item. */
export class Types {
  /** The names that have a standalone kind signature. */
  private readonly kinded: Bindings;

  constructor(private readonly p: Parser) {
    this.kinded = new Bindings(p, 'type');
  }

  dataDeclaration(): void {
    const { p } = this;
    const { start } = p;
    const form = this.dataKeyword();
    if (p.acceptWord('family')) this.family('data');
    else if (p.accept(T.Instance)) this.dataInstance(start, form);
    else this.dataType(form);
  }

  typeDeclaration(): void {
    const { p } = this;
    const { start } = p;
    p.next();
    if (p.accept(T.Data)) this.dataType('typeData');
    else if (p.acceptWord('family')) this.family('type');
    else if (p.accept(T.Instance)) this.typeInstance(start);
    else if (p.atWord('role') || head(p) === NONE) finishItem(p);
    else if (p.at(T.DoubleColon)) signature(p, this.kinded, 'kind');
    else this.synonym();
  }

  classDeclaration(): void {
    const { p } = this;
    p.next();
    const tag = head(p) === NONE ? undefined : this.define('class');
    if (tag && this.reachesWhere()) {
      const defaults = new Bindings(p, 'defaultMethod', tag, new Bindings(p, 'method', tag));
      p.block(() => this.classItem(tag, defaults));
    }
    this.finish(tag);
  }

  /** Reads from `instance`. */
  instanceDeclaration(isDerived = false): void {
    const { p } = this;
    p.next();
    const { start } = p;
    const name = head(p);
    if (name === NONE) {
      finishItem(p);
      return;
    }
    const tag = p.define('instance', p.wantsInstanceNames ? p.spelling(name) : p.declared, p.declaredAt);
    tag.inherits = p.declared;
    p.setDetail(tag, start);
    if (isDerived) p.setForm(tag, 'deriving');
    if (this.reachesWhere()) {
      const methods = p.wantsInstanceMethods ? new Bindings(p, 'instanceMethod', tag) : undefined;
      p.block(() => this.instanceItem(tag, methods));
    }
    this.finish(tag);
  }

  derivingDeclaration(): void {
    const { p } = this;
    while (!p.atEndOfItem() && !p.at(T.Instance) && !isCloser(p.token)) p.skipGroup();
    if (p.at(T.Instance)) this.instanceDeclaration(true);
    else finishItem(p);
  }

  private classItem(parent: Tag, defaults: Bindings): void {
    const { p } = this;
    const { start } = p;
    if (p.accept(T.Data)) {
      p.acceptWord('family');
      this.family('data', parent);
    } else if (p.accept(T.Type)) {
      const isFamily = p.acceptWord('family') || (!p.accept(T.Instance) && !this.isEquation());
      if (isFamily) this.family('type', parent);
      else this.typeInstance(start, parent);
    } else if (p.accept(T.Default) && p.at(T.Var)) {
      p.declare();
      signature(p, defaults, 'default');
    } else valueDeclaration(p, defaults);
  }

  /** Tells `F a = a` from the injective family `F a = r | r -> a`, and goes back to where it was. */
  private isEquation(): boolean {
    const { p } = this;
    if (p.atEnd()) return false;
    const { start } = p;
    let hasEquals = false;
    for (; !p.atEndOfItem() && !p.at(Byte.Bar) && !isCloser(p.token); p.skipGroup()) hasEquals ||= p.at(Byte.Equals);
    const isInjective = p.at(Byte.Bar);
    p.goTo(start);
    return hasEquals && !isInjective;
  }

  private instanceItem(parent: Tag, methods: Bindings | undefined): void {
    const { p } = this;
    const { start } = p;
    if (p.at(T.Data) || p.at(T.Newtype)) {
      const form = this.dataKeyword();
      p.accept(T.Instance);
      this.dataInstance(start, form, parent);
    } else if (p.accept(T.Type)) {
      p.accept(T.Instance);
      this.typeInstance(start, parent);
    } else if (methods) valueDeclaration(p, methods);
    else finishItem(p);
  }

  private dataKeyword(): Form {
    const form = this.p.at(T.Data) ? 'data' : 'newtype';
    this.p.next();
    return form;
  }

  private dataType(form: Form): void {
    const { p } = this;
    const tag = head(p) === NONE ? undefined : this.define('type');
    if (tag) {
      p.setForm(tag, form);
      this.kindAnnotation(tag);
      new Constructors(p, tag).read();
    }
    this.finish(tag);
  }

  private dataInstance(start: number, form: Form, parent?: Tag): void {
    const { p } = this;
    const tag = head(p) === NONE ? undefined : p.defineDeclared('familyInstance', parent);
    if (tag) {
      p.setForm(tag, form);
      p.setDetail(tag, start);
      this.kindAnnotation(tag);
      // The scope of its members is the family's name alone, whatever class instance holds it.
      new Constructors(p, p.tags.unrecorded('family', tag.name, tag.offset)).read();
    }
    this.finish(tag);
  }

  private typeInstance(start: number, parent?: Tag): void {
    const { p } = this;
    const tag = head(p) === NONE ? undefined : p.defineDeclared('familyInstance', parent);
    this.finish(tag);
    if (!tag) return;
    p.setForm(tag, 'type');
    p.setDetail(tag, start);
  }

  private synonym(): void {
    const { p } = this;
    const tag = this.define('type');
    p.setForm(tag, 'synonym');
    p.accept(Byte.Equals);
    const { start } = p;
    this.finish(tag);
    p.setDetail(tag, start);
  }

  private family(form: Form, parent?: Tag): void {
    const { p } = this;
    const tag = head(p) === NONE ? undefined : this.define('family', parent);
    if (tag) {
      p.setForm(tag, form);
      this.kindAnnotation(tag);
      if (this.reachesWhere()) p.block(() => this.typeInstance(p.start, tag));
    }
    this.finish(tag);
  }

  private define(kind: HaskellKind, parent?: Tag): Tag {
    const { p } = this;
    if (parent || !this.kinded.isWaiting(p.declared)) return p.defineDeclared(kind, parent);
    const tag = this.kinded.definition(p.declared, p.declaredAt);
    tag.kind = p.tags.kind(kind);
    return tag;
  }

  private kindAnnotation(tag: Tag): void {
    const { p } = this;
    if (!p.accept(T.DoubleColon)) return;
    const { start } = p;
    while (!p.atEndOfItem() && !endsKind(p.token)) p.skipGroup();
    tag.signature ??= p.signatureSince(start);
  }

  private reachesWhere(): boolean {
    const { p } = this;
    while (!p.atEndOfItem() && !p.at(T.Where) && !isCloser(p.token)) p.skipGroup();
    return p.accept(T.Where);
  }

  private finish(tag: Tag | undefined): void {
    finishItem(this.p);
    this.p.close(tag);
  }
}

function endsKind(token: number): boolean {
  return token === Byte.Equals || token === Byte.Bar || token === T.Where || token === T.Deriving || isCloser(token);
}
