import { BLANK, Byte, byteSet, WORD } from '../../../scan/bytes.js';
import { spellsWord } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { indentation } from '../../../scan/lines.js';
import { lineEnd, skipBlanks, skipWord } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import { Extra, NONE, type Tag } from '../../../tags/tag.js';
import { tagCell } from './cells.js';
import type { KindName } from './kinds.js';
import { KEYWORDS, PythonLexer, T } from './lexer.js';

/** The first letters of the keywords that begin definitions. */
const DEFINING_INITIAL = byteSet('acdfi');
const ENDS_LINE = byteSet('\n#\0');
/** Words of Cython that a type in parentheses may follow. */
const CYTHON_MODIFIERS = ['api', 'const', 'extern', 'inline', 'public'];

function accessOf({ name, kind, parent }: Tag): string {
  if (parent && parent.kind.name !== 'class') return 'private';
  if (name.charCodeAt(0) !== Byte.Underscore) return 'public';
  if (!parent || name.charCodeAt(1) !== Byte.Underscore) return 'protected';
  return kind.name === 'member' && name.length > 3 && name.endsWith('__') ? 'public' : 'private';
}

/** Goes through a file by logical lines. Only those that can define a wanted name are read as tokens. */
export class Parser extends PythonLexer {
  /** The innermost class or function. */
  private scope: Tag | undefined = undefined;
  /** The indentation of each scope's head, outermost first, behind one for the file. */
  private readonly margins = [-1];
  private inFunction = false;
  /** Those that wait for their definition. */
  private decorators: ByteString[] = [];
  private readonly wantsLocals = this.tags.wants('local');
  private readonly wantsParameters = this.tags.wants('parameter');
  private readonly wantsSignatures = this.tags.wantsField('signature');
  private readonly wantsDecorators = this.tags.wantsField('decorators');
  private readonly wantsReferences = this.tags.wantsExtra(Extra.Reference);

  file(): void {
    const { bytes, margins } = this;
    const cells = this.tags.subparser<'cell'>('IPythonCell');
    let codeEnd = 0;
    for (let pos = 0; bytes[pos] !== Byte.End; pos++) {
      const line = pos;
      while (bytes[pos] === Byte.Space) pos++;
      this.margin = pos - line;
      if (BLANK[bytes[pos]] === 1) pos = this.unusualIndentation(line);
      if (bytes[pos] === Byte.Hash) {
        const comment = pos;
        pos = lineEnd(this.source, pos);
        if (cells) tagCell(cells, comment, pos);
      } else if (ENDS_LINE[bytes[pos]] === 0) {
        while (this.margin <= margins[margins.length - 1]) this.leaveScope(codeEnd);
        codeEnd = pos = this.logicalLine(pos);
      }
    }
    while (this.scope) this.leaveScope(codeEnd);
  }

  /** Measures and passes blanks with tabs or form feeds among them. A form feed starts the count again. */
  private unusualIndentation(line: number): number {
    const first = skipBlanks(this.bytes, line);
    let start = first;
    while (start > line && this.bytes[start - 1] !== Byte.FormFeed) start--;
    this.margin = indentation(this.bytes, start);
    return first;
  }

  private enterScope(tag: Tag): void {
    if (this.decorators.length > 0) {
      tag.setField('decorators', this.decorators.join(','));
      this.decorators = [];
    }
    this.margins.push(this.margin);
    this.setScope(tag);
  }

  private leaveScope(end: number): void {
    if (this.scope) this.scope.end = end;
    this.margins.pop();
    this.setScope(this.scope?.parent);
  }

  private setScope(scope: Tag | undefined): void {
    this.scope = scope;
    this.inFunction = scope !== undefined && scope.kind.name !== 'class';
  }

  /** Returns the offset of the line's end. */
  private logicalLine(start: number): number {
    const { bytes } = this;
    if (this.inFunction && !this.wantsLocals && !this.beginsDefinition(start)) {
      // A lambda or a further statement would need a colon or a semicolon with something behind it.
      const stop = this.nextBreak(start);
      if (ENDS_LINE[bytes[stop]] === 1) return stop;
      const rest = skipBlanks(bytes, stop + 1);
      if (ENDS_LINE[bytes[rest]] === 1) return bytes[rest] === Byte.Hash ? lineEnd(this.source, rest) : rest;
    }
    for (this.seek(start); !this.at(Byte.Newline); ) {
      if (!this.accept(Byte.Semicolon)) this.statement();
    }
    return this.start;
  }

  private beginsDefinition(start: number): boolean {
    const { bytes } = this;
    if (DEFINING_INITIAL[bytes[start]] === 0) return bytes[start] === Byte.At;
    const token = KEYWORDS.lookup(bytes, start, skipWord(bytes, start));
    return token >= T.Class && token < T.Case;
  }

  /** Passes a simple statement, or the head of a compound one. */
  private statement(): void {
    const keyword = this.token >= T.Async && !this.atSoftKeyword() ? Token.Word : this.token;
    if (keyword === Byte.At) this.decorator();
    else if (keyword === T.Async) this.next();
    else if (keyword === T.Def || keyword === T.Class || keyword === T.Cdef || keyword === T.Ctypedef) {
      this.definition();
    } else if (keyword === T.Clause || keyword === T.Case) this.skipHead();
    else {
      if (keyword === T.Import || keyword === T.Cimport) this.importModules();
      else if (keyword === T.From) this.importNames();
      else if (keyword === T.Type) this.typeAlias();
      else this.assignment();
      this.skipStatement();
    }
  }

  /** Whether a word that can be a name is a keyword here. */
  private atSoftKeyword(): boolean {
    const next = this.peek();
    if (this.at(T.Type)) return next === Token.Word || next >= T.Async;
    return next !== Byte.Equals && next !== Byte.Colon && next !== Byte.Comma && next !== Byte.Dot;
  }

  /** Goes to the end of the statement. Returns whether it met a colon, as every lambda has one. */
  private skipStatement(): boolean {
    if (this.atStatementEnd()) return false;
    const first = this.nextBreak(this.start);
    let stop = first;
    while (this.bytes[stop] === Byte.Colon) stop = this.nextBreak(stop + 1);
    this.seek(stop);
    return stop !== first;
  }

  /** Passes the colon that ends the head of a clause. */
  private skipHead(): void {
    do this.seek(this.nextBreak(this.at(Token.Operator) ? this.pos : this.start));
    while (this.at(Token.Operator));
    this.accept(Byte.Colon);
  }

  private define(kind: KindName, start: number, end: number): Tag {
    return this.withAccess(this.tags.add(kind, start, end, this.scope));
  }

  private defineCurrent(kind: KindName): Tag {
    return this.withAccess(this.take(kind, this.scope));
  }

  private withAccess(tag: Tag): Tag {
    tag.access = accessOf(tag);
    tag.isPrivate = tag.access === 'private';
    return tag;
  }

  private functionKind(): KindName {
    return this.scope && !this.inFunction ? 'member' : 'function';
  }

  private variableKind(): KindName {
    return this.inFunction ? 'local' : 'variable';
  }

  private decorator(): void {
    let text = '';
    for (this.next(); !this.at(Byte.Newline) && !this.at(T.Def) && !this.at(T.Class); ) {
      const { start, bytes } = this;
      const needsSpace = WORD[bytes[this.previousEnd - 1]] === 1 && WORD[bytes[start]] === 1;
      if (this.atOpener()) this.skipBracketed();
      else this.next();
      if (this.wantsDecorators) text += (needsSpace ? ' ' : '') + this.spell(start, this.previousEnd);
    }
    if (text !== '') this.decorators.push(text);
  }

  private definition(): void {
    const keyword = this.token;
    this.next();
    const isCython = keyword === T.Cdef || keyword === T.Ctypedef;
    if (isCython) this.skipCythonType();
    const isClass = keyword === T.Class || (isCython && this.accept(T.Class));
    // Cython may put a module before the name of a class.
    while (isClass && this.atName() && this.bytes[this.pos] === Byte.Dot) this.seek(this.pos + 1);
    if (this.atName() && (isClass || keyword !== T.Ctypedef)) {
      if (isClass) this.classHead();
      else this.functionHead();
    } else if (this.wantsDecorators) this.decorators = [];
    this.skipHead();
  }

  /** Stops at `class`, at the name of a function, or at a token which shows that neither follows. */
  private skipCythonType(): void {
    while (this.atName() || this.atOpener() || this.at(Byte.Star) || this.at(Byte.Dot) || this.at(Byte.Ampersand)) {
      if (this.atOpener()) this.skipBracketed();
      else if (this.atCythonFunction()) return;
      else this.next();
    }
  }

  private atCythonFunction(): boolean {
    const { bytes, start } = this;
    if (!this.atName() || this.peek() !== Byte.OpenParen) return false;
    const isPointer = bytes[skipBlanks(bytes, skipBlanks(bytes, this.pos) + 1)] === Byte.Star;
    if (isPointer && bytes[this.bracketsEnd(skipBlanks(bytes, this.pos))] === Byte.OpenParen) return false;
    return !CYTHON_MODIFIERS.some((word) => spellsWord(bytes, start, word));
  }

  private classHead(): void {
    const tag = this.defineCurrent('class');
    if (this.at(Byte.OpenBracket)) this.skipBracketed();
    tag.inherits = '';
    if (this.at(Byte.OpenParen) && this.tags.wantsField('inherits')) {
      const end = this.enterBrackets();
      tag.inherits = this.spell(this.start, this.bytes[end - 1] === Byte.CloseParen ? end - 1 : end);
      this.seek(end);
    }
    this.enterScope(tag);
  }

  private functionHead(): void {
    const tag = this.defineCurrent(this.functionKind());
    this.enterScope(tag);
    if (this.at(Byte.OpenBracket)) this.skipBracketed();
    if (!this.at(Byte.OpenParen)) return;
    const { start } = this;
    if (this.wantsParameters) this.parameters();
    else this.skipBracketed();
    if (this.wantsSignatures) tag.signature = this.spell(start, this.previousEnd);
    if (this.accept(T.Arrow)) tag.typeref = this.annotation(true);
  }

  private parameters(): void {
    const end = this.enterBrackets();
    while (this.within(end)) {
      // In Cython a type may come first, so the name is the last word.
      let name = NONE;
      while (this.atName() || this.at(Byte.Star) || this.at(Byte.Dot) || this.at(Byte.OpenBracket)) {
        if (this.atName()) name = this.start;
        if (this.atOpener()) this.skipBracketed();
        else this.next();
      }
      const tag = name === NONE ? undefined : this.define('parameter', name, skipWord(this.bytes, name));
      if (tag && this.accept(Byte.Colon)) tag.typeref = this.annotation(true);
      this.accept(Byte.Equals);
      this.skipExpression();
      this.next();
    }
    this.seek(end);
  }

  private annotation(tight: boolean): ByteString | undefined {
    const { start } = this;
    this.skipExpression();
    return this.start > start ? `typename:${this.spell(start, this.previousEnd, tight)}` : undefined;
  }

  private typeAlias(): void {
    this.next();
    this.defineCurrent(this.variableKind());
  }

  private assignment(): void {
    let targets = this.targets();
    if (targets.length === 1 && this.accept(Byte.Colon)) this.annotated(targets[0]);
    else {
      for (let isChained = false; this.accept(Byte.Equals); isChained = true) {
        const values = this.start;
        const further = this.targets();
        if (!this.at(Byte.Equals) && this.skipStatement() && !isChained) this.bindValues(targets, values);
        else for (const target of targets) this.bind(target);
        targets = further;
      }
    }
  }

  /**
   * Passes what could be the targets of an assignment. Returns where each begins if it is a name or stands in
   * brackets, and `NONE` for an attribute or a subscript.
   */
  private targets(): number[] {
    const targets: number[] = [];
    do {
      this.accept(Byte.Star);
      let target = this.start;
      if (this.atName()) this.next();
      else if (this.atOpener()) this.skipBracketed();
      else break;
      for (; this.atOpener() || this.at(Byte.Dot); target = NONE) {
        if (this.atOpener()) this.skipBracketed();
        else if (this.accept(Byte.Dot) && this.atName()) this.next();
      }
      targets.push(target);
    } while (this.accept(Byte.Comma));
    return targets;
  }

  private isName(target: number): boolean {
    return target !== NONE && skipWord(this.bytes, target) > target;
  }

  /** Tags the variables of a target, and stays at the current token. */
  private bind(target: number): void {
    if (this.isName(target)) this.define(this.variableKind(), target, skipWord(this.bytes, target));
    else if (target !== NONE) {
      const { previousEnd } = this;
      if (this.descend()) {
        this.seek(target);
        this.enterBrackets();
        for (const inner of this.targets()) this.bind(inner);
        this.ascend();
      }
      this.seek(previousEnd);
    }
  }

  /** Pairs the targets with the values from an offset on, since a name that is given a lambda is a function. */
  private bindValues(targets: readonly number[], values: number): void {
    const end = this.start;
    this.seek(values);
    for (const target of targets) {
      if (this.at(T.Lambda) && this.isName(target)) {
        this.lambda(this.define(this.functionKind(), target, skipWord(this.bytes, target)));
      } else this.bind(target);
      this.skipExpression();
      this.accept(Byte.Comma);
    }
    this.seek(end);
  }

  private annotated(target: number): void {
    const typeref = this.annotation(false);
    if (typeref === undefined) return;
    if (!this.isName(target)) {
      this.bind(target);
      return;
    }
    const variable = this.define(this.variableKind(), target, skipWord(this.bytes, target));
    variable.typeref = typeref;
    if (!this.accept(Byte.Equals) || !this.at(T.Lambda)) return;
    const name = this.tags.anonymousName('function', 'anonFunc');
    const lambda = this.withAccess(this.tags.addNamed(this.functionKind(), name, this.start, this.scope));
    lambda.extras |= Extra.Anonymous;
    variable.setField('nameref', `function:${name}`);
    this.lambda(lambda);
  }

  /** Passes the head of a lambda. */
  private lambda(tag: Tag): void {
    this.next();
    const { start } = this;
    this.skipExpression(1);
    tag.signature = `(${this.spell(start, this.start)})`;
    this.accept(Byte.Colon);
  }

  private importModules(): void {
    do {
      this.next();
      this.imported('module', undefined);
    } while (this.at(Byte.Comma));
  }

  private importNames(): void {
    this.next();
    const { start } = this;
    const name = this.dottedName();
    const module = this.wantsReferences ? this.tags.addNamed('module', name, start).addRole('namespace') : undefined;
    if (!this.accept(T.Import) && !this.accept(T.Cimport)) return;
    const end = this.at(Byte.OpenParen) ? this.enterBrackets() : NONE;
    do this.imported('unknown', module);
    while (this.accept(Byte.Comma));
    if (end !== NONE) this.seek(end);
  }

  /** Passes `NAME` or `NAME as ALIAS`. */
  private imported(kind: 'module' | 'unknown', module: Tag | undefined): void {
    const { start } = this;
    const name = this.dottedName();
    const isRenamed = this.accept(T.As) && this.atName();
    if (this.wantsReferences) {
      this.tags.addNamed(kind, name, start, module).addRole(isRenamed ? 'indirectlyImported' : 'imported');
    }
    if (isRenamed) this.defineCurrent(kind === 'module' ? 'namespace' : kind).setField('nameref', `${kind}:${name}`);
  }

  private dottedName(): ByteString {
    let name = '';
    for (; this.at(Byte.Dot) || (this.atName() && !this.at(T.Cimport)); this.next()) name += this.text();
    return name;
  }
}
