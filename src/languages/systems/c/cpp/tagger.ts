import { Byte } from '../../../../scan/bytes.js';
import { Token } from '../../../../scan/lexer.js';
import type { ByteString } from '../../../../tags/byte-string.js';
import { NONE, type Tag } from '../../../../tags/tag.js';
import type { Declaration } from '../declaration.js';
import { Context, type Declarator } from '../declarators.js';
import type { TypeHead } from '../heads.js';
import type { CKind, CTags } from '../kinds.js';
import { Look, lookOf } from '../looks.js';
import { type Compound, Phrase } from '../phrase.js';
import { newScope, Place, Property, type Scope } from '../scope.js';
import { spell, TypeWriter } from '../spelling.js';
import { Tagger } from '../tagger.js';
import { CToken, isQualifier } from '../tokens.js';
import { QtMoc } from './qt-moc.js';

const TYPE_PARAMETER_KEY = /^(?:class|typename)$/;
const DEFAULT_ACCESS = new Map([
  ['class', 'private'],
  ['struct', 'public'],
  ['union', 'public'],
  ['variable', 'public'],
  ['member', 'public'],
]);
const CLASS_KINDS = new Set(['class', 'struct', 'union']);

/** Adds what C++ has to tags: qualified names, templates, bases and friends. */
export class CppTagger extends Tagger {
  /** The tokens of compound names and of template parameters. */
  readonly parts: Phrase;
  readonly qt: QtMoc;
  private readonly wantsTemplate: boolean;
  private readonly wantsSpecialization: boolean;
  private readonly wantsTemplateParameters: boolean;
  private readonly wantsBases: boolean;

  constructor(tags: CTags) {
    super(tags);
    this.parts = new Phrase(tags.source);
    this.qt = new QtMoc(tags);
    this.wantsTemplate = tags.wantsField('template');
    this.wantsSpecialization = tags.wantsField('specialization');
    this.wantsTemplateParameters = tags.wants('tparam');
    this.wantsBases = tags.wantsField('inherits');
  }

  override typeDefinition(kind: CKind, declaration: Declaration, head: TypeHead, brace: number): Tag {
    const tag = super.typeDefinition(kind, declaration, head, brace);
    if (kind === 'enum') this.describe(tag, declaration.properties & Property.ScopedEnum);
    else if (this.wantsBases) tag.inherits = this.bases(head.base);
    this.describeTemplate(tag, declaration, head.name);
    this.templateParameters(tag, declaration.template);
    declaration.template = NONE;
    return tag;
  }

  override declarators(declaration: Declaration, to: number, kind?: CKind): void {
    if (declaration.properties & Property.Friend || this.bindings(declaration, to)) return;
    if (!this.isConjunction(declaration)) super.declarators(declaration, to, kind);
  }

  /** Whether a statement is `a && b`, since a reference would need a value. */
  private isConjunction({ scope, from, clause, hasInitialiser, hasParentheses }: Declaration): boolean {
    const { tokens } = this.phrase;
    if (scope.place !== Place.Block || clause || hasInitialiser || tokens[from] !== Token.Word) return false;
    return tokens[from + 1] === Byte.Ampersand && (!hasParentheses || tokens[from + 2] === Byte.Ampersand);
  }

  override function(declaration: Declaration, declarator: Declarator, isOldStyle: boolean): Tag {
    if (declaration.properties & Property.Friend) {
      // A friend belongs to the namespace around the class.
      let outer = declaration.scope.tag;
      while (outer && CLASS_KINDS.has(outer.kind.name)) outer = outer.parent;
      declaration.scope = newScope(Place.Members, outer);
    }
    return super.function(declaration, declarator, isOldStyle);
  }

  /** Tags `using name = type`, whose type ends the phrase, or a concept. */
  alias(kind: CKind, declaration: Declaration, name: number): void {
    const tag = this.internal(kind, name, declaration.scope);
    tag.typeref = this.typeOf(name + 1, this.phrase.length);
    if (tag.typeref?.includes('(')) tag.typeref = undefined;
    this.typed(tag, declaration);
  }

  /** Tags the name that `using` or `using namespace` brings in. */
  imported(kind: 'name' | 'using', { scope }: Declaration, index: number): void {
    const { phrase } = this;
    const name = kind === 'using' ? phrase.text(index) : phrase.word(index);
    const tag = this.tags.addNamed(kind, name, phrase.starts[index], scope.tag);
    tag.access = scope.access;
    if (!this.inHeader && !this.isExporting && scope.place === Place.File) tag.markFileScope();
  }

  /** Tags a lambda. Its parameters open at `parameters`, or it has none. */
  lambda(declaration: Declaration, offset: number, parameters: number, suffix: string): Tag {
    const { phrase } = this;
    const { scope } = declaration;
    const tag = this.tags.addAnonymous('function', offset, scope.tag).markFileScope();
    tag.access = scope.access;
    tag.typeref = declaration.trailingType;
    this.describeTemplate(tag, declaration, NONE);
    this.templateParameters(tag, declaration.template);
    if (parameters === NONE) return tag;
    const after = phrase.after(parameters);
    if (this.wantsSignature) tag.signature = spell(phrase, parameters, after) + suffix;
    if (this.wantsParameters) this.parameters(tag, parameters + 1, after - 1);
    return tag;
  }

  protected override contextOf(declaration: Declaration): Context {
    const { place } = declaration.scope;
    const context = super.contextOf(declaration);
    if (context === Context.Typedef || place === Place.Members) return context;
    if (place === Place.Block) return Context.Constructing | Context.Local;
    const { template } = declaration;
    const hasParameters = template !== NONE && this.parts.after(template) > template + 2;
    return hasParameters ? Context.Constructing | Context.Templated : Context.Constructing;
  }

  protected override needsPrototypes(): boolean {
    return super.needsPrototypes() || this.qt.section !== undefined;
  }

  /** In a function, `Type name();` is a slip for a variable more often than a prototype. */
  protected override isPrototype(declarator: Declarator, scope: Scope): boolean {
    const { tokens } = this.phrase;
    const isSlip = tokens[declarator.parameters + 1] === Byte.CloseParen && tokens[declarator.name - 1] === Token.Word;
    return !(isSlip && scope.place === Place.Block) && super.isPrototype(declarator, scope);
  }

  /** Leaves out the calls of macros that stand on lines of their own, and need no semicolon. */
  protected override typeStart({ from, specifiersTo }: Declaration): number {
    const { phrase } = this;
    const { tokens } = phrase;
    // A mere word may be a part of the type, unless such a call follows it.
    for (let index = from; index + 1 < specifiersTo && tokens[index] === Token.Word; ) {
      const isCall = tokens[index + 1] === Byte.OpenParen;
      if (!isCall && (index + 2 >= specifiersTo || tokens[index + 2] !== Byte.OpenParen)) break;
      const after = isCall ? phrase.after(index + 1) : index + 1;
      if (after >= specifiersTo && after !== phrase.specialName) break;
      if (lookOf(phrase.word(index)) !== Look.Capitals || !phrase.beginsLine(after)) break;
      index = after;
      if (isCall) from = after;
    }
    return from;
  }

  protected override named(kind: CKind, index: number, parent: Tag | undefined): Tag {
    const compound = this.phrase.compound(index);
    if (!compound) return super.named(kind, index, parent);
    const { parts, from, name } = compound;
    const offset = parts.starts[name];
    if (name > from + 1) {
      // A name does not show whether its qualifier is a class or a namespace.
      const qualifier = kind === 'variable' ? asWritten(compound) : withoutArguments(compound);
      parent = this.tags.unrecorded('class', qualifier, offset, parent);
      if (kind === 'variable') kind = 'member';
    }
    return this.tags.addNamed(kind, parts.text(name), offset, parent);
  }

  protected override describeFunction(tag: Tag, declaration: Declaration, declarator: Declarator): void {
    const { phrase } = this;
    let after = phrase.after(declarator.parameters);
    for (; after < phrase.length && isQualifier(phrase.tokens[after]); after++) {
      const word = phrase.text(after);
      declaration.properties |= word === 'const' ? Property.Const : word === 'volatile' ? Property.Volatile : 0;
    }
    const compound = phrase.compound(declarator.name);
    const { template } = declaration;
    if (template !== NONE) {
      if (compound && compound.parts.find(Byte.Less, compound.from, compound.name) < compound.name) {
        declaration.properties |= Property.ScopeSpecialization | Property.Specialization;
      } else if (this.parts.after(template) === template + 2) declaration.properties |= Property.Specialization;
    }
    this.describeTemplate(tag, declaration, declarator.name);
    super.describeFunction(tag, declaration, declarator);
    if (tag.signature && declaration.properties & Property.Const) tag.signature += ' const';
  }

  protected override typed(tag: Tag, declaration: Declaration): void {
    // Without parts there is no template, and no compound name.
    if (this.parts.length === 0 && !this.qt.section) return;
    const kind = tag.kind.name;
    if (kind === 'function' || kind === 'prototype') {
      if (tag.access) this.qt.method(tag);
    } else {
      if (kind === 'typedef' && tag.typeref && this.hasCallInSpecifiers(declaration)) tag.typeref = undefined;
      this.describeTemplate(tag, declaration, NONE);
    }
    this.templateParameters(tag, declaration.template);
    // A template declares one name.
    declaration.template = NONE;
  }

  /** Such a typedef has no `typeref` in ctags. */
  private hasCallInSpecifiers({ from, specifiersTo }: Declaration): boolean {
    for (let index = from; index < specifiersTo; index++) {
      if (this.phrase.compound(index) && this.phrase.text(index).includes('(')) return true;
    }
    return false;
  }

  /** Tags the names of a structured binding, if the declaration is one. */
  private bindings({ from, scope, hasInitialiser, clause }: Declaration, to: number): boolean {
    const { phrase } = this;
    const { tokens } = phrase;
    if (!hasInitialiser && !clause) return false;
    const open = phrase.find(Byte.OpenBracket, from, to);
    const before = tokens[open - 1];
    if (
      open === to ||
      open === from ||
      (before !== CToken.BasicType && before !== Byte.Ampersand && before !== CToken.Qualifier)
    )
      return false;
    const typeref = this.typeOf(from, open);
    for (let index = open + 1; index < phrase.after(open); index++) {
      if (tokens[index] !== Token.Word) continue;
      const tag =
        scope.place === Place.Block ? this.local('local', index, scope.tag) : this.named('variable', index, scope.tag);
      tag.typeref = typeref;
      tag.end = phrase.starts[to];
    }
    return true;
  }

  private bases(from: number): ByteString | undefined {
    const { phrase } = this;
    let text = '';
    for (let index = from; index < phrase.length; index++) {
      if (phrase.tokens[index] !== CToken.Virtual) text += phrase.text(index);
    }
    return text || undefined;
  }

  private describeTemplate(tag: Tag, { template }: Declaration, name: number): void {
    const { parts } = this;
    if (template === NONE) return;
    if (this.wantsTemplate) tag.setField('template', spell(parts, template, parts.after(template)));
    const compound = this.wantsSpecialization && name !== NONE ? this.phrase.compound(name) : undefined;
    if (compound && compound.to > compound.name + 1) {
      tag.setField('specialization', spell(parts, compound.name + 1, compound.to));
    }
  }

  private templateParameters(parent: Tag, template: number): void {
    if (template === NONE || !this.wantsTemplateParameters) return;
    const { parts } = this;
    const { tokens } = parts;
    const type = new TypeWriter(parts);
    const close = parts.after(template) - 1;
    for (let from = template + 1, position = 0; from < close; ) {
      const end = parts.find(Byte.Comma, from, close);
      const name = parts.find(Byte.Equals, from, end) - 1;
      if (name > from && tokens[name] === Token.Word && tokens[name - 1] !== CToken.DoubleColon) {
        const tag = this.tags.addNamed('tparam', parts.text(name), parts.starts[name], parent);
        const key = parts.text(tokens[name - 1] === CToken.Ellipsis ? name - 2 : name - 1);
        if (!TYPE_PARAMETER_KEY.test(key)) type.add(from, name);
        tag.typeref = type.finish() ?? (name === from + 1 ? `meta:${key}` : undefined);
        tag.nth = position++;
        tag.access = DEFAULT_ACCESS.get(parent.kind.name);
      }
      from = end + 1;
    }
  }
}

/** The qualifier of a name with the spaces of the source, unless a comment or a macro's expansion is in it. */
function asWritten({ parts, from, name }: Compound): ByteString {
  const spelled = spell(parts, from, name - 1);
  const written = parts.source.text.slice(parts.starts[from], parts.starts[name - 1]).trimEnd();
  return written.replace(/\s/g, '') === spelled.replace(/ /g, '') ? written.replace(/\s+/g, ' ') : spelled;
}

/** The qualifier of a name, as in `A::B` for `A<T>::B::f`. */
function withoutArguments({ parts, from, name }: Compound): ByteString {
  const words: ByteString[] = [];
  for (let index = from; index < name; index = parts.after(index)) {
    if (parts.tokens[index] === Token.Word) words.push(parts.text(index));
  }
  return words.join('::');
}
