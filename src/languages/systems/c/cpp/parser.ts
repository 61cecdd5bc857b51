import { Byte, byteSet, DIGIT } from '../../../../scan/bytes.js';
import { spells } from '../../../../scan/keywords.js';
import { Token } from '../../../../scan/lexer.js';
import { skipSpaceAndSlashComments } from '../../../../scan/skip.js';
import { Extra, NONE, type Tag } from '../../../../tags/tag.js';
import { Declaration } from '../declaration.js';
import { Context, type Declarator, findDeclarator } from '../declarators.js';
import type { TypeHead } from '../heads.js';
import type { CLexer } from '../lexer.js';
import { Look, lookOf } from '../looks.js';
import { Parser, Step } from '../parser.js';
import type { CppSyntax } from '../reader.js';
import { Clause, FILE_SCOPE, newScope, Place, Property, type Scope } from '../scope.js';
import { CToken, isTypeKey } from '../tokens.js';
import { ClauseReader } from './clauses.js';
import { LabelReader } from './labels.js';
import { moduleDeclaration } from './modules.js';
import { NameReader } from './names.js';
import { CppTagger } from './tagger.js';
import { holdsValue } from './values.js';

/** How a braced value may begin, and no list of members does. */
const VALUE_LIST = /\s*[}\d."]/y;
const FILLED_VALUE_LIST = /\s*[\d."]/y;
const LOWER_CASE = byteSet('abcdefghijklmnopqrstuvwxyz');
const EXPORT_MACRO = /^(?=.*_)[A-Z\d_]+$/;
const BODILESS = new Map([
  ['0', Property.Pure],
  ['default', Property.Default],
  ['delete', Property.Delete],
]);

/** Adds the declarations of C++ to those of C. */
export class CppParser extends Parser<CppTagger> implements CppSyntax {
  private readonly names: NameReader;
  private readonly clauses: ClauseReader;
  private readonly labels: LabelReader;
  /** The scope of a lambda that turns up in an expression. */
  private scope = FILE_SCOPE;

  constructor(lexer: CLexer) {
    super(lexer, new CppTagger(lexer.tags));
    this.names = new NameReader(lexer, this.phrase, this.tagger.parts);
    this.clauses = new ClauseReader(lexer, this.phrase, this.reader, this.names);
    this.labels = new LabelReader(lexer, this.phrase, this.reader, this.tagger.qt);
    this.reader.cpp = this;
  }

  override declaration(scope: Scope, clause = Clause.None): void {
    const { phrase } = this;
    const { parts } = this.tagger;
    const { length } = parts;
    const { specialName } = phrase;
    const outer = this.scope;
    this.scope = scope;
    if (!(scope.place === Place.Members && this.labels.qtMarker())) {
      super.declaration(scope, clause);
    }
    this.scope = outer;
    parts.length = length;
    phrase.specialName = specialName;
  }

  name(margin: number): boolean {
    return this.names.read(margin, true);
  }

  closingAngle(): number {
    return this.names.closingAngle();
  }

  lambda(margin: number): void {
    const { lexer, phrase, reader, tagger } = this;
    if (!lexer.descend()) return;
    const declaration = new Declaration(this.scope, phrase.length);
    const { start } = lexer;
    reader.skipGroup(margin);
    const capturesEnd = lexer.previousEnd;
    const capturesSuffix = this.spaceBefore();
    if (lexer.at(Byte.Less)) declaration.template = this.names.templateParameters(margin, false);
    const parameters = this.clauses.lambdaParameters(margin);
    const suffix = this.spaceBefore();
    this.clauses.lambdaSpecifiers(margin);
    if (lexer.at(CToken.Arrow)) this.trailingType(declaration, margin);
    if (lexer.at(CToken.Requires)) this.clauses.skipConstraint(margin);
    if (lexer.at(Byte.OpenBrace)) {
      const tag = tagger.lambda(declaration, lexer.start, parameters, suffix);
      if (lexer.tags.wantsField('captures')) {
        tag.setField('captures', lexer.source.text.slice(start, capturesEnd).replace(/\s+/g, ' ') + capturesSuffix);
      }
      this.functionBody(tag, Property.None, margin);
    }
    phrase.length = declaration.from;
    lexer.ascend();
  }

  protected override dialect(declaration: Declaration, typeKey: number, margin: number): Step {
    const { lexer, phrase } = this;
    const inBlock = declaration.scope.place === Place.Block;
    switch (lexer.token) {
      case Byte.Ampersand:
        this.reader.move();
        return Step.Passed;
      case Byte.Colon:
        return this.colon(declaration, typeKey, margin);
      case Byte.CloseParen:
        if (declaration.clause === Clause.Handler) this.simpleDeclaration(declaration);
        return declaration.clause === Clause.None ? Step.Nothing : Step.EndedDeclaration;
      case CToken.Template:
        return this.template(declaration, margin);
      case CToken.Namespace:
        return this.namespace(declaration, margin);
      case CToken.Using:
        return this.using(declaration, margin);
      case CToken.Concept:
        return this.concept(declaration, margin);
      case CToken.Modular:
        return this.modular(declaration);
      case CToken.Arrow:
      case CToken.Requires:
      case CToken.Noexcept:
      case CToken.Overriding:
      case CToken.Try:
        return this.functionSuffix(declaration, margin);
      case Byte.Less:
      case CToken.DoubleColon:
        // Behind the start of a declaration, the word before belongs to another.
        if (phrase.length === declaration.from) lexer.previous = Byte.Semicolon;
    }
    return this.names.read(margin, inBlock || declaration.hasColon) ? Step.Passed : Step.Nothing;
  }

  protected override group(declaration: Declaration, margin: number): boolean {
    const { lexer, phrase } = this;
    const { scope } = declaration;
    const last = phrase.length - 1;
    if (lexer.at(Byte.OpenParen)) {
      declaration.hasParentheses = true;
      const mayConstruct = scope.place === Place.Members && last >= declaration.from && lexer.previous === Token.Word;
      if (mayConstruct && this.labels.qtProperty(scope, margin)) return false;
      if (mayConstruct && this.isClassName(last, scope)) phrase.specialName = last;
    } else if (last < declaration.from && this.reader.lambda(margin)) {
      this.reader.skipExpression(margin);
      return false;
    }
    return super.group(declaration, margin);
  }

  protected override initialiser(declaration: Declaration, margin: number): boolean {
    const { lexer, phrase, reader } = this;
    if (lexer.at(Byte.OpenBrace)) {
      if (!this.isInitialised(declaration)) return false;
      phrase.push(Byte.Equals, lexer.start, lexer.pos);
      if (reader.skipBraces(margin)) lexer.next();
    } else {
      reader.move();
      const property = declaration.hasParentheses ? BODILESS.get(lexer.text()) : undefined;
      if (property) {
        declaration.properties |= property;
        lexer.next();
      }
      reader.skipExpression(margin);
    }
    declaration.hasInitialiser = true;
    return true;
  }

  protected override typeHead(key: number): TypeHead | undefined {
    const { phrase, lexer } = this;
    const head = super.typeHead(key);
    if (!head || head.base !== phrase.length || !lexer.at(Byte.OpenBrace)) return head;
    if (head.base < key + 3 || phrase.tokens[key + 2] !== Token.Word) return head;
    if (lookOf(phrase.word(key + 1)) !== Look.Ordinary || (head.name !== key + 1 && head.name !== key + 2)) return head;
    // `struct timeval now{};`, but in `struct Empty MY_FINAL {};` the second word is a macro.
    const values = head.name === key + 2 ? VALUE_LIST : FILLED_VALUE_LIST;
    values.lastIndex = lexer.pos;
    return values.test(lexer.source.text) ? undefined : head;
  }

  protected override simpleDeclaration(declaration: Declaration): void {
    if (!this.declaresNothing(declaration)) super.simpleDeclaration(declaration);
  }

  /** Whether two words that look like a type and a name are not. */
  private declaresNothing({ from, scope, properties, hasInitialiser }: Declaration): boolean {
    const { phrase, lexer } = this;
    const { tokens } = phrase;
    const last = phrase.length - 1;
    if (last <= from || hasInitialiser || tokens[last] !== Token.Word) return false;
    if (tokens[last - 1] !== Token.Word && tokens[last - 1] !== Byte.CloseParen) return false;
    // Macros at the end of a namespace.
    if (lexer.at(Byte.CloseBrace)) return scope.place === Place.File && lookOf(phrase.word(last)) === Look.Capitals;
    // `class MY_EXPORT Name;`, `struct MY_API DEPRECATED("why") Name;`
    const hasCall =
      isTypeKey(tokens[from]) &&
      from + 4 < last &&
      phrase.after(from + 3) === last &&
      tokens[from + 3] === Byte.OpenParen;
    const key = hasCall ? from : last - 2;
    if (key < from || !isTypeKey(tokens[key]) || tokens[key + 1] !== Token.Word || properties & Property.Typedef)
      return false;
    const macro = phrase.word(key + 1);
    return tokens[key] === CToken.Class
      ? EXPORT_MACRO.test(macro)
      : macro.endsWith('_API') || macro.endsWith('_EXPORT');
  }

  protected override members(scope: Scope, margin: number): void {
    const { qt } = this.tagger;
    const { section } = qt;
    qt.section = undefined;
    super.members(scope, margin);
    qt.section = section;
  }

  protected override functionBody(tag: Tag, properties: Property, margin: number): void {
    const { lexer, tagger } = this;
    const outer = this.scope;
    const { isExporting } = tagger;
    tagger.isExporting = false;
    this.scope = newScope(Place.Block, tag);
    super.functionBody(tag, properties, margin);
    while (properties & Property.TryBlock && lexer.accept(CToken.Catch) && lexer.accept(Byte.OpenParen)) {
      this.declaration(this.scope, Clause.Handler);
      this.reader.skipGroup(margin, 1);
      if (lexer.at(Byte.OpenBrace)) super.functionBody(tag, properties, margin);
    }
    tagger.isExporting = isExporting;
    this.scope = outer;
  }

  /** A lambda's captures and signature keep the space behind them, as in ctags. */
  private spaceBefore(): string {
    return this.lexer.start > this.lexer.previousEnd ? ' ' : '';
  }

  private isClassName(index: number, { tag }: Scope): boolean {
    const { phrase, lexer } = this;
    if (!tag) return false;
    const { name } = tag;
    if (phrase.compound(index) || lexer.spelling !== undefined) return false;
    return lexer.previousEnd - phrase.starts[index] === name.length && spells(lexer.bytes, phrase.starts[index], name);
  }

  /** Whether the current brace holds a variable's value, and not a function's body. */
  private isInitialised(declaration: Declaration): boolean {
    const { phrase } = this;
    const { from } = declaration;
    const { length, tokens } = phrase;
    if (length === from) return false;
    if (declaration.hasInitialiser) return true;
    const last = tokens[length - 1];
    const comma = phrase.find(Byte.Comma, from, length);
    if (declaration.hasParentheses && (comma === length || last === Byte.CloseParen)) {
      const definition = findDeclarator(phrase, from, length, Context.Definition);
      if (definition && this.isAttributeOfVariable(definition, from)) return true;
      declaration.definition = definition;
      const endsInName =
        last === Byte.CloseBracket || (last === Token.Word && lookOf(phrase.word(length - 1)) === Look.Ordinary);
      if (definition && (definition.isTyped || definition.name === phrase.specialName || !endsInName)) return false;
      if (this.isExpression(declaration, length)) return false;
    }
    if (last === Byte.CloseBracket) return true;
    const variable = findDeclarator(phrase, from, comma, Context.Constructing | Context.Local);
    return variable !== undefined && !variable.isFunction;
  }

  /** Whether what looks like a function is the macro in `T name GUARDED_BY(lock){0};`. */
  private isAttributeOfVariable({ name }: Declarator, from: number): boolean {
    const { phrase, lexer } = this;
    if (name < from + 2) return false;
    const before = phrase.tokens[name - 1];
    if (before !== Token.Word && before !== Byte.CloseBracket && before !== Byte.CloseParen) return false;
    // Most names are told from a macro's by their first letter.
    const start = phrase.starts[name];
    if (LOWER_CASE[lexer.bytes[start]] === 1) return false;
    if (lookOf(phrase.word(name)) === Look.Ordinary) return false;
    if (!holdsValue(lexer.source, lexer.start)) return false;
    const variable = findDeclarator(phrase, from, phrase.length, Context.Plain);
    return variable !== undefined && !variable.isFunction;
  }

  /** Deals with what may follow a function's parameters. Anywhere else, some of these words are names. */
  private functionSuffix(declaration: Declaration, margin: number): Step {
    const { lexer, phrase } = this;
    const { token } = lexer;
    const followsHead = token === CToken.Requires && declaration.template !== NONE;
    if (!followsHead && (!declaration.hasParentheses || declaration.scope.place === Place.Block)) {
      if (token === CToken.Arrow || token === CToken.Try) return Step.Nothing;
      phrase.tokens[this.reader.copy()] = lexer.token = Token.Word;
      lexer.next();
    } else if (token === CToken.Arrow) this.trailingType(declaration, margin);
    else if (token === CToken.Requires) this.clauses.skipConstraint(margin);
    else {
      if (token === CToken.Try) declaration.properties |= Property.TryBlock;
      else if (token === CToken.Overriding) {
        declaration.properties |= Property.Virtual | (lexer.text() === 'final' ? Property.Final : Property.Override);
      }
      lexer.next();
      if (token === CToken.Noexcept && lexer.at(Byte.OpenParen)) this.reader.skipGroup(margin);
    }
    return Step.Passed;
  }

  private trailingType(declaration: Declaration, margin: number): void {
    const { phrase } = this;
    const from = phrase.length;
    this.lexer.next();
    this.clauses.type(margin);
    declaration.trailingType = this.tagger.typeOf(from, phrase.length);
    phrase.length = from;
  }

  private colon(declaration: Declaration, typeKey: number, margin: number): Step {
    const { lexer, phrase } = this;
    const { scope, hasColon } = declaration;
    if (declaration.clause === Clause.Loop) {
      this.simpleDeclaration(declaration);
      return Step.EndedDeclaration;
    }
    const next = skipSpaceAndSlashComments(lexer.source, lexer.pos);
    const isWidth = DIGIT[lexer.bytes[next]] === 1;
    if (scope.place === Place.Members && !isWidth && this.labels.accessLabel(declaration, next))
      return Step.EndedDeclaration;
    declaration.hasColon = true;
    if (hasColon || isWidth) return Step.Nothing;
    if (typeKey !== NONE && phrase.tokens[typeKey] !== CToken.Enum && this.typeHead(typeKey)) {
      this.clauses.bases(margin);
      return lexer.at(Byte.OpenBrace) ? Step.Passed : Step.EndedDeclaration;
    }
    if (!declaration.hasParentheses || typeKey !== NONE || scope.place === Place.Block) return Step.Nothing;
    if (lexer.previous === Token.Word && phrase.specialName < declaration.from) return Step.Nothing;
    this.clauses.skipMemberInitialisers(margin);
    return Step.Passed;
  }

  private template(declaration: Declaration, margin: number): Step {
    const { lexer, phrase } = this;
    // What stands before it is a macro, or half-written.
    if (phrase.length > declaration.from && phrase.tokens[phrase.length - 1] !== CToken.Extern)
      return Step.EndedDeclaration;
    lexer.next();
    if (!lexer.at(Byte.Less)) {
      // An explicit instantiation defines no name.
      this.clauses.type(margin);
      return Step.EndedDeclaration;
    }
    declaration.template = this.names.templateParameters(margin, true);
    return declaration.template === NONE ? Step.EndedDeclaration : Step.Passed;
  }

  private concept(declaration: Declaration, margin: number): Step {
    const { lexer, reader } = this;
    lexer.next();
    if (lexer.at(Token.Word)) this.tagger.alias('concept', declaration, reader.copy());
    reader.skipExpression(margin);
    return Step.EndedDeclaration;
  }

  private using(declaration: Declaration, margin: number): Step {
    const { lexer, phrase, tagger, clauses } = this;
    lexer.next();
    const kind = lexer.accept(CToken.Namespace) ? 'using' : 'name';
    do {
      lexer.accept(CToken.Typename) || lexer.accept(CToken.Enum);
      const name = clauses.name(margin);
      if (name === NONE) break;
      if (kind === 'name' && !phrase.compound(name)) clauses.skipAttributes(margin);
      if (lexer.accept(Byte.Equals)) {
        clauses.type(margin);
        if (lexer.at(Byte.OpenBrace)) return this.aliasOfDefinition(declaration, name);
        tagger.alias('typedef', declaration, name);
        break;
      }
      tagger.imported(kind, declaration, name);
    } while (lexer.accept(Byte.Comma));
    return Step.EndedDeclaration;
  }

  /** Goes on with `using name = struct {`. */
  private aliasOfDefinition(declaration: Declaration, name: number): Step {
    const { phrase, lexer } = this;
    const head = isTypeKey(phrase.tokens[name + 1]) ? this.typeHead(name + 1) : undefined;
    if (head) this.typeDefinition(declaration, name + 1, head, lexer.margin);
    this.tagger.alias('typedef', declaration, name);
    return Step.EndedDeclaration;
  }

  private namespace({ scope, properties }: Declaration, margin: number): Step {
    const { lexer, phrase, tagger, reader, clauses } = this;
    const from = phrase.length;
    lexer.next();
    clauses.namespaceNames(margin);
    if (phrase.length === from + 1 && lexer.accept(Byte.Equals)) {
      const tag = tagger.internal('alias', from, scope);
      const target = clauses.name(margin);
      if (target !== NONE && lexer.tags.wantsField('name')) tag.setField('name', phrase.text(target));
      reader.skipExpression(margin);
    } else if (lexer.at(Byte.OpenBrace)) {
      this.namespaceDefinition(from, scope, properties & Property.Inline);
      lexer.accept(Byte.CloseBrace);
    }
    return Step.EndedDeclaration;
  }

  /** Tags the names in the phrase from `name` on, each inside the one before, and goes to the end of the body. */
  private namespaceDefinition(name: number, outer: Scope, properties: Property): void {
    const { lexer, phrase, tagger } = this;
    if (!lexer.descend()) return;
    const tag = tagger.internal('namespace', name < phrase.length ? name : NONE, outer, lexer.start);
    tagger.describe(tag, properties);
    const scope = newScope(Place.File, tag);
    if (name + 1 < phrase.length) this.namespaceDefinition(name + 1, scope, properties);
    else {
      // Namespaces are seldom indented, so even on the second pass only a brace ends one.
      for (lexer.next(); !lexer.atEnd() && !lexer.at(Byte.CloseBrace); ) this.declaration(scope);
      if (lexer.atEnd()) lexer.unbalanced = true;
    }
    tag.end = lexer.atEnd() ? lexer.previousEnd - 1 : lexer.start;
    lexer.ascend();
  }

  private modular({ scope, from }: Declaration): Step {
    const { lexer, phrase } = this;
    const isExport = lexer.text() === 'export';
    // What stands before it is a macro.
    if (isExport && scope.place === Place.File && phrase.length > from && lexer.beginsLine())
      return Step.EndedDeclaration;
    if (scope.place !== Place.File || phrase.length > from || (scope.tag && !isExport)) {
      phrase.tokens[this.reader.copy()] = lexer.token = Token.Word;
      lexer.next();
      return Step.Passed;
    }
    if (isExport) this.exported(scope);
    else moduleDeclaration(lexer);
    return Step.EndedDeclaration;
  }

  private exported(scope: Scope): void {
    const { lexer, tagger } = this;
    if (!lexer.descend()) return;
    // A namespace is exported with anything in it.
    for (let outer = scope.tag; outer?.isPrivate; outer = outer.parent) {
      outer.isPrivate = false;
      outer.extras &= ~Extra.FileScope;
    }
    const { isExporting } = tagger;
    tagger.isExporting = true;
    lexer.next();
    if (lexer.at(Byte.OpenBrace)) this.linkageBlock(scope);
    else this.declaration(scope);
    tagger.isExporting = isExporting;
    lexer.ascend();
  }
}
