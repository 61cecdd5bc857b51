import { scanWithRecovery } from '../../scan/bracket-lexer.js';
import { Byte } from '../../scan/bytes.js';
import { Keywords, spells } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { OffsideLexer } from '../../scan/offside-lexer.js';
import { lineComment, multiline, Syntax } from '../../scan/syntax.js';
import type { ByteString } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import { isEnabled } from '../../tags/setup.js';
import { Extra, qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  class: { letter: 'c', description: 'classes', roles: { extended: { description: 'a base class' } } },
  method: { letter: 'm', description: 'methods' },
  variable: { letter: 'v', description: 'variables' },
  const: { letter: 'C', description: 'constants' },
  enum: { letter: 'g', description: 'enumerations' },
  enumerator: { letter: 'e', description: 'values of enumerations' },
  parameter: { letter: 'z', description: 'parameters', off: true },
  local: { letter: 'l', description: 'local variables', off: true },
  signal: { letter: 's', description: 'signals' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;
type Scope = Tag | undefined;

const enum T {
  Modifier = 260,
  Extends,
  ClassName,
  Class,
  Func,
  Signal,
  Enum,
  Const,
  Var,
}

const SYNTAX = new Syntax({
  comments: [lineComment('#')],
  strings: ['"""', "'''", '"', "'"].map((quote) => ({ ...multiline(quote), spansLines: quote.length > 1 })),
  special: '\\',
  operators: { '-> :=': Token.Operator },
  keywords: new Keywords(
    {
      'static export onready remote master puppet sync remotesync mastersync puppetsync': T.Modifier,
      extends: T.Extends,
      class_name: T.ClassName,
      class: T.Class,
      func: T.Func,
      signal: T.Signal,
      enum: T.Enum,
      const: T.Const,
      var: T.Var,
    },
    Token.Word,
  ),
});

const IMPLICIT = 'implicitClass';

class Scanner extends OffsideLexer<KindName> {
  /** The file, which is a class. */
  private script: Scope = undefined;
  /** The same, once `class_name` has named it. */
  private namedClass: Scope = undefined;

  protected override commentEnd(pos: number): number {
    return spells(this.bytes, pos, '\\\n') ? pos + 2 : super.commentEnd(pos);
  }

  override afterNewline(): boolean {
    return (
      super.afterNewline() &&
      !spells(this.bytes, this.previousEnd + Number(this.bytes[this.previousEnd] === Byte.Space), '\\\n')
    );
  }

  file(): void {
    if (isEnabled(this.tags.language.setup.extras, IMPLICIT)) {
      this.script = this.tags.addAnonymous('class', 0, undefined, 'anon_class_');
      this.script.ownExtra = IMPLICIT;
      this.script.end = this.source.length;
    }
    this.items(() => this.member(this.script));
  }

  private member(scope: Scope): void {
    if (this.accept(Byte.Semicolon)) return;
    const annotations = this.annotations();
    const { token, margin } = this;
    if (token < T.Extends) {
      // A statement, or what remains of a line.
      if (annotations !== '') return;
      this.skipItem();
      this.skipIndented(margin);
      return;
    }
    this.next();
    let tag: Scope;
    if (token === T.Extends) this.base(scope ?? this.namedClass);
    else if (token === T.ClassName) this.className();
    else if (token === T.Class) tag = this.innerClass(scope, margin);
    else if (token === T.Enum) tag = this.enumeration(scope);
    else if (token === T.Func || token === T.Signal)
      tag = this.callable(token === T.Func ? 'method' : 'signal', scope, margin);
    else {
      tag = this.variable(token === T.Var ? 'variable' : 'const', scope);
      this.skipValue(margin);
      this.finish(tag);
    }
    if (tag) tag.access = tag.name.startsWith('_') ? 'protected' : 'public';
    if (tag && annotations !== '') tag.setField('annotations', annotations);
  }

  /** Only a colon lets a value, or the accessors of a property, go on in further lines. */
  private skipValue(margin: number): void {
    while (!this.afterNewline() && !this.at(Byte.Semicolon)) this.skipItem();
    if (this.bytes[this.previousEnd - 1] === Byte.Colon) this.skipIndented(margin);
  }

  private annotations(): ByteString {
    const all: ByteString[] = [];
    while (this.accept(Byte.At) || this.at(T.Modifier)) {
      const { start } = this;
      if (!this.atName()) break;
      this.next();
      if (!this.afterNewline()) this.skipIf(Byte.OpenParen);
      all.push(this.spelling(start));
    }
    return all.join(',');
  }

  private base(owner: Scope): void {
    const { start } = this;
    const name = this.at(Token.Word) && !this.afterNewline() ? this.dottedName() : undefined;
    if (name) this.tags.addNamed('class', name, start).addRole('extended');
    if (owner) owner.inherits = name;
  }

  private className(): void {
    const { start, pos, script } = this;
    if (!this.accept(Token.Word)) return;
    const tag = script ?? this.tags.unrecorded('class', '', start);
    Object.assign(tag, { name: this.source.text.slice(start, pos), offset: start, ownExtra: undefined });
    tag.extras &= ~Extra.Anonymous;
    if (this.accept(T.Extends)) this.base(tag);
    this.namedClass = script ?? this.tags.record(tag);
  }

  private innerClass(scope: Scope, margin: number): Scope {
    const tag = this.takeWord('class', scope);
    if (!tag) return undefined;
    tag.inherits = '';
    if (this.accept(T.Extends)) this.base(tag);
    while (!this.accept(Byte.Colon) && !this.afterNewline()) this.skipItem();
    this.indented(margin, () => this.member(tag));
    this.finish(tag);
    return tag;
  }

  private enumeration(scope: Scope): Scope {
    const isAnonymous = this.at(Byte.OpenBrace);
    const tag = isAnonymous
      ? this.tags.addAnonymous('enum', this.start, scope, 'anon_enum_')
      : this.takeWord('enum', scope);
    this.block(tag, () => {
      // As in ctags, which does not take them for file scope when that extra is off.
      const value = this.takeWord('enumerator', tag);
      if (value) value.isPrivate = true;
      if (value && this.at(Byte.Equals)) this.skipTo(Byte.Comma);
    });
    return tag;
  }

  private variable(kind: KindName, scope: Scope): Scope {
    const tag = this.atName() && !this.afterNewline() ? this.take(kind, scope) : undefined;
    if (tag && this.accept(Byte.Colon) && !this.afterNewline() && !/^[gs]et$/.test(this.text())) this.type(tag);
    return tag;
  }

  private type(tag: Scope): void {
    const { start } = this;
    this.dottedName();
    if (!this.afterNewline()) this.skipIf(Byte.OpenBracket);
    this.setType(tag, start);
  }

  private callable(kind: KindName, scope: Scope, margin: number): Scope {
    const tag = this.atName() && !this.afterNewline() ? this.take(kind, scope) : undefined;
    if (tag && this.at(Byte.OpenParen) && this.tags.wants('parameter')) this.parameterNames(tag);
    else this.parameters(tag);
    if (this.accept(Token.Operator)) this.type(tag);
    while (!this.leaves(margin) && !(kind === 'signal' && this.at(Byte.Semicolon))) {
      const { token } = this;
      this.skipItem();
      if (token === T.Var || token === T.Const) this.hide(this.variable(token === T.Var ? 'local' : 'const', tag));
    }
    this.finish(tag);
    return tag;
  }

  private hide(tag: Scope): void {
    if (tag) Object.assign(tag, { isPrivate: true, access: 'private' });
  }

  private parameterNames(owner: Tag): void {
    const { start } = this;
    this.commaList(() => {
      const tag = this.takeWord('parameter', owner);
      if (tag && this.accept(Byte.Colon)) this.type(tag);
      this.hide(tag);
    });
    owner.signature = this.spelling(start);
  }
}

export const gdscript: Language = {
  name: 'GDScript',
  extensions: ['gd'],
  kinds: KINDS,
  fields: { annotations: { description: 'the annotations and modifiers of a declaration' } },
  extras: { [IMPLICIT]: { description: 'Include the class that the file is, as the scope of its members', off: true } },
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags, SYNTAX),
      (scanner) => scanner.file(),
    ),
};
