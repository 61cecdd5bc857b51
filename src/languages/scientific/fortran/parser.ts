// Tells what each statement is, and follows the program units that statements open and close.
import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import type { Tag } from '../../../tags/tag.js';
import { DeclarationParser, type Unit } from './declarations.js';
import type { KindName } from './kinds.js';
import { endsStatement, isName, KEYWORDS, T } from './tokens.js';

const MAX_LABEL_LENGTH = 5;

const isSubprogram = (keyword: number): boolean => keyword >= T.Subroutine && keyword <= T.Procedure;
const isProgramUnit = (keyword: number): boolean => keyword <= T.Procedure;
const isType = (keyword: number): boolean => keyword === T.Type || keyword === T.Structure;

function holdsSubprograms({ keyword, contains }: Unit): boolean {
  if (keyword === T.Interface || keyword === T.Module || keyword === T.Submodule) return true;
  return contains && isProgramUnit(keyword);
}

export class Parser extends DeclarationParser {
  file(): void {
    for (this.next(); !this.atEnd(); this.next()) {
      if (this.at(Token.Number) && this.pos - this.start <= MAX_LABEL_LENGTH) this.take('label', this.unit.scope);
      if (this.atName()) this.statement();
      this.skipStatement();
    }
  }

  private statement(): void {
    if (this.atAssignment()) return;
    this.splitKeyword();
    const { token } = this;
    if (token === T.End || token === T.JoinedEnd) this.end();
    else if (token === T.Contains) this.contains();
    else if (token === Token.Word || !this.keywordStatement(token)) this.declaration();
  }

  /** No word is reserved: `real(1) = 2` assigns, and `block: do` names a loop. The name of a construct is passed. */
  private atAssignment(): boolean {
    const { previousEnd } = this;
    this.next();
    if (this.accept(Byte.Colon)) return !this.at(T.Block);
    this.skipBrackets();
    if (this.at(Byte.Equals) || this.at(Byte.Percent) || this.at(Byte.Dot)) return true;
    this.seek(previousEnd);
    return false;
  }

  /** Returns false, and stays where it is, if the statement has to be a declaration or the head of a subprogram. */
  private keywordStatement(keyword: number): boolean {
    const { previousEnd } = this;
    this.next();
    if (keyword === T.Program) this.programUnit(keyword, 'program');
    else if (keyword === T.Module && this.accept(T.Procedure)) this.moduleProcedure();
    else if (keyword === T.Module && this.atModuleName()) this.programUnit(keyword, 'module');
    else if (keyword === T.Submodule) this.submodule();
    else if (keyword === T.BlockData || (keyword === T.Block && this.accept(T.Data))) {
      this.programUnit(T.BlockData, 'blockData');
    } else if (keyword === T.Block) this.open(keyword, 'local');
    else if (keyword === T.Interface || (keyword === T.Abstract && this.accept(T.Interface))) this.interface();
    else if (keyword === T.Type && !this.at(Byte.OpenParen)) this.derivedType();
    else if (keyword === T.Structure) this.structure();
    else if (keyword === T.Enum) this.enum();
    else if (keyword === T.Enumerator) this.entities('enumerator');
    else if (keyword === T.Procedure) this.procedure();
    else if (keyword === T.Generic) this.generic();
    else if (keyword === T.Final && this.unit.keyword === T.Type) this.entities('method');
    else if (keyword === T.Parameter) this.parameters();
    else if (keyword === T.Common) this.groups('common', 'local');
    else if (keyword === T.Namelist) this.groups('namelist', 'local');
    else if (keyword === T.Record) this.groups(undefined, this.unit.data);
    else if (keyword === T.Entry && this.atName()) this.take('entry', this.unit.scope).signature = this.signature();
    else {
      this.seek(previousEnd);
      return false;
    }
    return true;
  }

  /** Prefixes and a type, in any order, and then a subprogram or a list of variables. A macro may stand for either. */
  private declaration(): void {
    let unknownWords = 0;
    for (let isFirst = true; this.atName(); isFirst = false) {
      const { token } = this;
      if ((token === T.Subroutine || token === T.Function) && isName(this.peek())) {
        this.next();
        this.subprogram(token);
        return;
      }
      if (this.typeSpecification()) {
        if (this.blocks.depth === 0) this.splitFunction();
        if (this.atSubprogramHead()) continue;
        if (unknownWords === 0 || this.at(T.DoubleColon) || this.at(Byte.Comma)) this.entities();
        return;
      }
      if (token !== T.Prefix && token !== T.Module && token !== T.Storage && ++unknownWords > 1) return;
      this.next();
      this.skipBrackets();
      if (isFirst && token === Token.Word && (this.at(T.DoubleColon) || this.at(Byte.Comma))) {
        this.entities();
        return;
      }
    }
  }

  private typeSpecification(): boolean {
    if (this.at(T.Double)) {
      const next = this.peek();
      if (next !== T.Precision && next !== T.Intrinsic) return false;
      this.next();
    } else if (!this.at(T.Intrinsic) && !((this.at(T.Type) || this.at(T.Class)) && this.peek() === Byte.OpenParen)) {
      return false;
    }
    this.next();
    this.kindSelector();
    return true;
  }

  /** Behind a type, two names in a row cannot begin a list of variables. */
  private atSubprogramHead(): boolean {
    if (!this.atName()) return false;
    const next = this.peek();
    return isName(next) && (!this.at(Token.Word) || next === T.Function || next === T.Prefix);
  }

  private open(keyword: T, data: KindName, tag?: Tag): void {
    // Tags files name only the innermost scope of a Fortran tag.
    if (tag) tag.cachedPath = tag.name;
    this.blocks.open({ keyword, data, scope: tag ?? this.unit.scope, contains: false });
  }

  /** Ends the constructs whose `end` is missing, as the current statement shows. */
  private abandon(test: (unit: Unit) => boolean): void {
    this.blocks.closeWhile(({ sort }) => test(sort), this.start);
  }

  /** `module` is also a prefix of subprograms. */
  private atModuleName(): boolean {
    return this.atName() && !isSubprogram(this.token) && endsStatement(this.peek());
  }

  private programUnit(keyword: T, kind: KindName): Tag | undefined {
    this.abandon(() => true);
    const tag = this.atName() ? this.take(kind) : undefined;
    this.open(keyword, 'variable', tag);
    return tag;
  }

  private submodule(): void {
    if (!this.at(Byte.OpenParen)) return;
    const parent = this.takeContents();
    const tag = this.programUnit(T.Submodule, 'submodule');
    if (tag) tag.inherits = parent;
  }

  private subprogram(keyword: T): void {
    // A head that follows another, as in the branches of `#if`, ends it.
    this.abandon((unit) => !holdsSubprograms(unit));
    const kind = keyword === T.Function ? 'function' : 'subroutine';
    const tag = this.take(this.unit.keyword === T.Interface ? 'prototype' : kind, this.unit.scope);
    tag.signature = this.signature();
    this.open(keyword, 'local', tag);
  }

  /** In an interface it lists names. Elsewhere it begins the body of a procedure that an interface has declared. */
  private moduleProcedure(): void {
    if (this.unit.keyword !== T.Interface && this.atName() && endsStatement(this.peek())) this.subprogram(T.Procedure);
  }

  private procedure(): void {
    const { keyword } = this.unit;
    this.skipBrackets();
    if (keyword !== T.Interface) this.entities(keyword === T.Type ? 'method' : undefined);
  }

  /** Neither an interface nor an enumeration is a scope. */
  private interface(): void {
    this.abandon(({ keyword }) => keyword >= T.Interface && keyword !== T.Block);
    this.genericSpecification('interface');
    this.open(T.Interface, this.unit.data);
  }

  private enum(): void {
    this.kindSelector();
    this.attributes();
    if (this.atName()) this.take('enum', this.unit.scope);
    this.open(T.Enum, this.unit.data);
  }

  /** `type is (real)` is a guard, and `type format, x` prints. */
  private derivedType(): void {
    const { start } = this;
    const attributes = this.attributes();
    if (!this.atName()) return;
    const next = this.peek();
    const isGuard = this.start === start && this.text().toLowerCase() === 'is';
    if (next === Byte.OpenParen ? isGuard : !endsStatement(next)) return;
    this.abandon(({ keyword }) => keyword === T.Type || keyword === T.Enum);
    this.open(T.Type, 'component', Object.assign(this.take('type', this.unit.scope), attributes));
  }

  /** `structure /name/ field, field`. Only a nested one has fields, and it may go without a name. */
  private structure(): void {
    const { scope } = this.unit;
    const isNamed = this.accept(Byte.Slash) && this.atName();
    const tag = isNamed ? this.take('type', scope) : this.tags.unrecorded('type', 'anonymous', this.start, scope);
    this.accept(Byte.Slash);
    this.entities();
    this.open(T.Structure, 'component', tag);
  }

  private contains(): void {
    this.abandon(({ keyword, contains }) => !isProgramUnit(keyword) && (keyword !== T.Type || contains));
    this.unit.contains = true;
  }

  private end(): void {
    const { start } = this;
    let keyword: number = this.at(T.End) ? this.peek() : KEYWORDS.lookup(this.bytes, start + 'end'.length, this.pos);
    if (this.at(T.End)) this.next();
    if (keyword === T.Block && this.peek() === T.Data && this.unit.keyword !== T.Block) keyword = T.BlockData;
    if (keyword < T.Program && !endsStatement(keyword)) return;
    const ends = (opener: number): boolean =>
      opener === keyword ||
      (endsStatement(keyword) && isProgramUnit(opener)) ||
      (isSubprogram(keyword) && isSubprogram(opener)) ||
      (isType(keyword) && isType(opener));
    this.blocks.closeThrough(({ sort }) => ends(sort.keyword), start);
  }
}
