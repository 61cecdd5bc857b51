import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { hasNewline } from '../../../scan/lines.js';
import { type ByteString, isAscii } from '../../../tags/byte-string.js';
import { NONE, type Tag } from '../../../tags/tag.js';
import type { Declaration } from './declaration.js';
import { Context, type Declarator, Evidence, findDeclarator, parameterEvidence } from './declarators.js';
import { holdsOnlyNames, type TypeHead } from './heads.js';
import type { CKind, CTags } from './kinds.js';
import { Phrase } from './phrase.js';
import { Place, PROPERTY_NAMES, Property, type Scope } from './scope.js';
import { spell, TypeWriter } from './spelling.js';
import { beginsType, CToken, isStorage, isWordOrKeyword } from './tokens.js';

/** The longest run of specifiers, in tokens, that is repeated in the type of each further declarator. */
const MAX_SHARED_SPECIFIERS = 64;
const POINTER_MACRO = /(?:P|PTR|POINTER|STAR)$/;

/** Makes tags of the declarations in a phrase. */
export class Tagger {
  readonly phrase: Phrase;
  /** Set inside what a module exports. */
  isExporting = false;
  protected readonly type: TypeWriter;
  protected readonly inHeader: boolean;
  private readonly wantsExterns: boolean;
  private readonly wantsPrototypes: boolean;
  protected readonly wantsParameters: boolean;
  protected readonly wantsSignature: boolean;
  private readonly wantsProperties: boolean;

  constructor(protected readonly tags: CTags) {
    this.phrase = new Phrase(tags.source);
    this.type = new TypeWriter(this.phrase);
    this.inHeader = tags.inHeader;
    this.wantsParameters = tags.wants('parameter');
    this.wantsExterns = tags.wants('externvar');
    this.wantsPrototypes = tags.wants('prototype');
    this.wantsSignature = tags.wantsField('signature');
    this.wantsProperties = tags.wantsField('properties');
  }

  /** Tags a name that other files see only by including this one. An index of `NONE` makes up a name. */
  internal(kind: CKind, name: number, scope: Scope, offset = this.phrase.starts[name]): Tag {
    const tag = name === NONE ? this.tags.addAnonymous(kind, offset, scope.tag) : this.named(kind, name, scope.tag);
    if (tag.parent === scope.tag) tag.access = scope.access;
    return this.inHeader || this.isExporting ? tag : tag.markFileScope();
  }

  /** Tags a name that is not seen outside its function. */
  local(kind: CKind, name: number, parent: Tag | undefined): Tag {
    return this.named(kind, name, parent).markFileScope();
  }

  /** The `typeref` for the tokens from `from` to `to`. */
  typeOf(from: number, to: number): ByteString | undefined {
    this.type.add(from, to);
    return this.type.finish();
  }

  typeDefinition(kind: CKind, { scope }: Declaration, head: TypeHead, brace: number): Tag {
    const tag = this.internal(kind, head.name, scope, brace);
    if (kind === 'enum') tag.typeref = this.typeOf(head.base, this.phrase.length);
    return tag;
  }

  /** What the dialect and the place say about a declaration's declarators. */
  protected contextOf({ properties }: Declaration): Context {
    return properties & Property.Typedef ? Context.Typedef : Context.Plain;
  }

  /** Tags every declarator of a declaration that the token at `to` ends. */
  declarators(declaration: Declaration, to: number, kind?: CKind): void {
    const { phrase } = this;
    const isTypedef = (declaration.properties & Property.Typedef) !== 0;
    let context = this.contextOf(declaration);
    for (let from = declaration.from; from < to; ) {
      const end = phrase.find(Byte.Comma, from, to);
      const valueAt = Math.min(phrase.find(Byte.Equals, from, end), phrase.find(Byte.Colon, from, end));
      const declarator = findDeclarator(phrase, from, valueAt, context);
      const isFirst = from === declaration.from;
      if (isFirst) {
        const isUnnamedBits = phrase.tokens[valueAt] === Byte.Colon && declaration.scope.place === Place.Members;
        if (!declarator && !isUnnamedBits) return;
        declaration.specifiersTo = declarator?.from ?? valueAt;
      } else if (declarator) declarator.from = from;
      if (declarator?.isFunction && this.hidesPointer(declarator, declaration, valueAt < end))
        declarator.parameters = NONE;
      if (declarator && isTypedef) this.typedef(declaration, declarator);
      else if (declarator?.isFunction && !kind) {
        if (valueAt === end || declaration.properties & Property.Bodiless)
          this.prototype(declaration, declarator, phrase.starts[end]);
      } else if (declarator) this.variable(declaration, declarator, valueAt, end, kind);
      if (declarator && !declarator.isTyped) return;
      if (isFirst) declaration.from = Math.max(from, declaration.specifiersTo - MAX_SHARED_SPECIFIERS);
      context |= Context.Typed;
      from = end + 1;
    }
  }

  /** Whether the macro in `void (MACRO name)(int)` stands for a star, and not only for a calling convention. */
  private hidesPointer({ name, nameFrom }: Declarator, { scope, properties }: Declaration, hasValue: boolean): boolean {
    const { phrase } = this;
    if (nameFrom >= name - 1 || phrase.tokens[nameFrom + 1] !== Token.Word || properties & Property.Virtual)
      return false;
    if (hasValue || scope.place === Place.Members || phrase.tokens[name - 1] === CToken.Qualifier) return true;
    return POINTER_MACRO.test(phrase.word(name - 1));
  }

  /** Tags a function with a body. One in the old style has neither type nor parameters here. */
  function(declaration: Declaration, declarator: Declarator, isOldStyle: boolean): Tag {
    const { scope, properties } = declaration;
    declaration.specifiersTo = declarator.from;
    const tag = this.linked('function', declarator.name, scope, properties);
    this.describeFunction(tag, declaration, declarator);
    if (!isOldStyle) this.addTypes(tag, declaration, declarator);
    return tag;
  }

  private prototype(declaration: Declaration, declarator: Declarator, end: number): void {
    if (!this.needsPrototypes() || !this.isPrototype(declarator, declaration.scope)) return;
    const tag = this.internal('prototype', declarator.name, declaration.scope);
    tag.end = end;
    this.describeFunction(tag, declaration, declarator);
    this.addTypes(tag, declaration, declarator);
  }

  protected needsPrototypes(): boolean {
    return this.wantsPrototypes;
  }

  /** Tells a prototype from a call of a function or macro, as far as that can be done. */
  protected isPrototype({ isTyped, name, parameters }: Declarator, scope: Scope): boolean {
    const { phrase } = this;
    if (scope.place === Place.Block) return isTyped && parameterEvidence(phrase, parameters) === Evidence.Declarations;
    const after = phrase.after(parameters);
    return isTyped || name === phrase.specialName || phrase.find(Byte.OpenParen, parameters + 1, after) === after;
  }

  protected describeFunction(tag: Tag, { properties }: Declaration, { parameters }: Declarator): void {
    if (this.wantsSignature) tag.signature = spell(this.phrase, parameters, this.phrase.after(parameters));
    this.describe(tag, properties);
  }

  /** Adds a function's result type and its parameters. */
  private addTypes(tag: Tag, declaration: Declaration, declarator: Declarator): void {
    const { phrase, type } = this;
    const { parameters, name } = declarator;
    const afterParameters = phrase.after(parameters);
    const isWrapped = parameters === name + 3 && declarator.nameFrom === name;
    let { specifiersTo } = declaration;
    let from = this.typeStart(declaration);
    while (isStorage(phrase.tokens[from])) from++;
    // In `EXPORT(int) f(void)` the macro's argument is the type.
    const isMacroCall = phrase.tokens[from] === Token.Word && phrase.tokens[from + 1] === Byte.OpenParen;
    if (isMacroCall && phrase.after(from + 1) === name && from + 1 < specifiersTo) {
      from += 2;
      specifiersTo--;
    }
    type.add(from, specifiersTo);
    type.add(declarator.from, declarator.nameFrom);
    type.add(isWrapped ? afterParameters + 1 : afterParameters, declarator.to);
    const leading = type.finish();
    tag.typeref = declaration.trailingType ?? leading;
    this.typed(tag, declaration);
    const isShown = this.wantsPrototypes || tag.kind.name !== 'prototype';
    if (this.wantsParameters && isShown) this.parameters(tag, parameters + 1, afterParameters - 1);
  }

  /** The first token that belongs in a `typeref`. */
  protected typeStart({ from }: Declaration): number {
    return from;
  }

  /** Hears of a function, variable or typedef once its type is known. */
  protected typed(_tag: Tag, _declaration: Declaration): void {}

  protected parameters(parent: Tag, from: number, to: number): void {
    const { phrase, type } = this;
    for (let position = 0; from < to; ) {
      const end = phrase.find(Byte.Comma, from, to);
      const valueAt = phrase.find(Byte.Equals, from, end);
      const declarator = findDeclarator(phrase, from, valueAt, Context.Plain);
      let tag: Tag | undefined;
      if (declarator?.isTyped) {
        tag = this.local('parameter', declarator.name, parent);
        type.add(from, declarator.name);
        this.addAfterName(declarator);
      } else if (isWordOrKeyword(phrase.tokens[from]) && (end > from + 1 || phrase.text(from) !== 'void')) {
        tag = this.tags.addAnonymous('parameter', phrase.starts[valueAt - 1], parent).markFileScope();
        type.add(from, valueAt);
      }
      if (tag) {
        tag.typeref = type.finish();
        tag.nth = position++;
      }
      from = end + 1;
    }
  }

  private typedef(declaration: Declaration, declarator: Declarator): void {
    const { phrase, type } = this;
    if (!declarator.isTyped) return;
    const tag = this.internal('typedef', declarator.name, declaration.scope);
    const { specifiersTo } = declaration;
    const keyword = phrase.find(CToken.Typedef, declaration.from, specifiersTo);
    // What stands before the keyword is a macro, unless it is all the type there is.
    const from = keyword + 1 < specifiersTo ? keyword : declaration.from;
    // A type that a macro makes is not known.
    const open = phrase.find(Byte.OpenParen, from, specifiersTo);
    if (open < specifiersTo && phrase.tokens[open - 1] === Token.Word) return;
    if (phrase.tokens[declarator.name - 1] === Byte.Comma && declarator.from < declarator.name) return;
    type.add(from, specifiersTo);
    type.add(declarator.from, declarator.name);
    this.addAfterName(declarator);
    tag.typeref = type.finish();
    this.typed(tag, declaration);
  }

  private addAfterName({ name, parameters, to }: Declarator): void {
    if (parameters === name + 1) this.type.punctuate('()');
    this.type.add(name + 1, to);
  }

  private variable(declaration: Declaration, declarator: Declarator, valueAt: number, end: number, kind?: CKind): void {
    const { phrase, type } = this;
    const { scope, properties } = declaration;
    const { name, to } = declarator;
    kind ??= variableKind(declaration);
    if (kind === 'externvar' && !this.wantsExterns) return;
    let tag: Tag;
    if (scope.place === Place.Block) tag = this.local(kind, name, scope.tag);
    else if (scope.place === Place.Members) tag = this.internal(kind, name, scope);
    else tag = this.linked(kind, name, scope, properties);
    tag.end = phrase.starts[end];
    const typeFrom = this.afterMacroCall(declaration);
    const looksLikeParameter = typeFrom > declaration.from && valueAt === end;
    if (kind === 'variable' && (looksLikeParameter || !isAscii(tag.name))) tag.ownExtra = 'unusualVariables';
    type.addWithoutLeadingMacros(looksLikeParameter ? typeFrom : this.typeStart(declaration), declaration.specifiersTo);
    type.add(declarator.from, name);
    // Bounds are written in full inside parentheses, and before a trailing macro.
    let suffix = declarator.from;
    while (suffix <= name) suffix = phrase.after(suffix);
    if (phrase.find(Token.Word, suffix, to) < to) suffix = to;
    type.add(name + 1, suffix);
    type.addWithoutBounds(suffix, to);
    const isWidthPlain = valueAt + 2 === end && phrase.tokens[valueAt + 1] === Token.Number;
    if (phrase.tokens[valueAt] === Byte.Colon && isWidthPlain) type.add(valueAt, end);
    tag.typeref = type.finish();
    this.describe(tag, properties & ~(Property.Bodiless | Property.ScopedEnum));
    this.typed(tag, declaration);
  }

  /** Where the type begins in `MACRO(name) int n;`, which has the shape of a definition in the old style. */
  private afterMacroCall({ from, scope }: Declaration): number {
    const { phrase } = this;
    const isCall =
      scope.place === Place.File && phrase.tokens[from] === Token.Word && phrase.tokens[from + 1] === Byte.OpenParen;
    if (!isCall || !holdsOnlyNames(phrase, from + 1)) return from;
    const after = phrase.after(from + 1);
    const onNextLine = hasNewline(this.tags.source.bytes, phrase.starts[after - 1], phrase.starts[after]);
    return onNextLine && beginsType(phrase.tokens[after]) ? after : from;
  }

  /** Tags a name that the linker sees, unless it is static. */
  private linked(kind: CKind, name: number, scope: Scope, properties: Property): Tag {
    if (properties & Property.Static || scope.place !== Place.File) return this.internal(kind, name, scope);
    return this.named(kind, name, scope.tag);
  }

  protected named(kind: CKind, name: number, parent: Tag | undefined): Tag {
    return this.tags.addNamed(kind, this.phrase.text(name), this.phrase.starts[name], parent);
  }

  describe(tag: Tag, properties: Property): void {
    if (!this.wantsProperties) return;
    const names = PROPERTY_NAMES.filter(([property]) => (properties & property) !== 0).map(([, name]) => name);
    if (names.length > 0) tag.setField('properties', names.join(','));
  }
}

function variableKind({ scope, properties }: Declaration): CKind {
  if (scope.place === Place.Members) return 'member';
  if (properties & Property.Extern) return 'externvar';
  return scope.place === Place.Block ? 'local' : 'variable';
}
