import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import type { Tag } from '../../../tags/tag.js';
import type { KindName } from './kinds.js';
import { T, VhdlLexer } from './lexer.js';

const VERIFICATION_UNITS = new Set(['vunit', 'vprop', 'vmode']);

/** The blocks that only `end` with their own word closes. */
const needsWord = (sort: number): boolean => sort === T.Process || sort === T.Component || sort === T.Protected;

/** Statements other than processes are no scopes, and their `end` says what it closes, so they are not followed. */
export class Parser extends VhdlLexer {
  file(): void {
    for (this.next(); !this.atEnd(); ) {
      if (this.atIdentifier()) this.word();
      else this.item();
    }
    this.unbalanced ||= this.blocks.depth > 0;
    this.blocks.closeAll();
  }

  /** Tags the name that comes next, if one does. */
  private define(kind: KindName, scope: Tag | undefined = this.blocks.scope): Tag | undefined {
    if (!this.atDesignator()) return undefined;
    const tag = this.tags.addNamed(kind, this.name(), this.start, scope);
    this.next();
    return tag;
  }

  private defineList(kind: KindName, scope: Tag | undefined = this.blocks.scope): void {
    for (const name of this.identifierList(kind, scope)) this.tags.record(name);
  }

  private item(): void {
    const { token, start, previousEnd } = this;
    // The braces of a verification unit hold declarations.
    if (token === Byte.OpenBrace && this.blocks.depth === 0) this.next();
    else this.skipItem();
    if (token === T.End) this.end(start, previousEnd);
    else if (token === T.Process) this.process(start, previousEnd);
    else if (token >= T.Architecture) this.unit(token, start, previousEnd);
    else if (token > T.End) this.declaration(token);
    else if (token === T.Use && (this.at(T.Entity) || this.at(T.Configuration))) this.next();
    else if (token === T.For) {
      // A configuration specification lists labels that stand elsewhere.
      while (this.atIdentifier() || this.at(Byte.Comma) || this.at(Byte.Colon)) this.next();
    } else if (token === T.OpenExternal) {
      this.next();
      this.skipTo(Token.Operator);
    }
  }

  /** A design unit, from behind its first word. */
  private unit(word: number, start: number, previousEnd: number): void {
    // Only a package may stand in another unit, and one at the margin shows that the other lacks its `end`.
    const nests = word === T.Package && !(this.byLayout && this.indentationAt(start) === 0);
    if (!nests) this.blocks.closeWhile(() => true, previousEnd - 1);
    this.accept(T.Body);
    if (word === T.Architecture) this.architecture();
    else this.region(word, word === T.Package ? 'package' : word === T.Entity ? 'entity' : 'configuration');
  }

  /** From behind its first word. */
  private declaration(word: number): void {
    if (word === T.Signal) this.objects('signal');
    else if (word === T.Variable) this.objects('variable');
    else if (word === T.Constant) this.objects(this.inSubprogram() ? 'local' : 'constant');
    else if (word === T.Function || word === T.Procedure) this.subprogram(word);
    else if (word === T.Generic || word === T.Port) this.interfaceList(word === T.Port ? 'port' : 'generic');
    else if (word === T.Component) this.region(word, 'component');
    else if (word === T.Attribute) this.attribute();
    else if (word === T.Type) this.type();
    else {
      this.define(word === T.Alias ? 'alias' : 'subtype');
      this.skipTo();
    }
  }

  private inSubprogram(): boolean {
    const sort = this.blocks.innermost?.sort;
    return sort === T.Function || sort === T.Procedure;
  }

  /** A label, a word that begins a unit but that older code uses as a name, or nothing of note. */
  private word(): void {
    const { start, pos, previousEnd } = this;
    const outermost = this.blocks.depth === 0 ? this.text().toLowerCase() : '';
    this.next();
    if (outermost === 'context' && this.peek() === T.Is) this.region(Token.Word, 'context');
    else if (VERIFICATION_UNITS.has(outermost)) this.define('vunit');
    if (!this.accept(Byte.Colon)) return;
    const mark = this.bytes[start] === Byte.Backslash ? 1 : 0;
    const label = this.source.text.slice(start + mark, pos - mark);
    this.accept(T.Postponed);
    if (this.accept(T.Process)) this.process(start, previousEnd, label);
    else {
      this.tags.addNamed('label', label, start, this.blocks.scope);
      if (this.at(T.Entity) || this.at(T.Component) || this.at(T.Configuration)) this.next();
    }
  }

  private end(start: number, previousEnd: number): void {
    const { blocks } = this;
    this.accept(T.Postponed);
    const { token } = this;
    if (token === T.Compound || token === T.For || token === T.Record || token === T.Units) {
      this.next();
      return;
    }
    const hasWord = token > T.End || token === T.Protected;
    let block = hasWord ? blocks.find(({ sort }) => sort === token) : undefined;
    if (hasWord) this.next();
    this.accept(T.Body);
    if (!hasWord && this.atDesignator()) block = this.blockNamed(this.name());
    while (this.atDesignator() && !this.afterNewline()) this.next();
    this.accept(Byte.Semicolon);
    if (!hasWord && !block) {
      // A branch of a generate statement may have an `end` of its own.
      const isBranch = this.at(T.Branch) || (this.at(T.End) && this.peek() === T.Compound);
      if (!isBranch) block = blocks.find(({ sort }) => !needsWord(sort));
    }
    if (!block) return;
    blocks.closeWhile((open) => open !== block, previousEnd - 1);
    blocks.close(start);
  }

  /** A named unit with contents, unless it is the instance of a package. */
  private region(sort: number, kind: KindName): void {
    const tag = this.define(kind);
    if (tag && !(this.accept(T.Is) && this.at(T.New))) this.blocks.open(sort, tag);
  }

  private architecture(): void {
    const tag = this.define('architecture');
    if (!tag) return;
    this.blocks.open(T.Architecture, tag);
    if (!this.accept(T.Of)) return;
    while (this.atIdentifier() && this.peek() === Byte.Dot) {
      this.next();
      this.next();
    }
    if (!this.atIdentifier()) return;
    tag.parent = this.tags.addNamed('entity', this.name(), this.start);
    tag.parent.addRole('desigend').setField('architecture', tag.name);
  }

  private process(start: number, previousEnd: number, label?: string): void {
    const { blocks, tags } = this;
    // Processes do not nest, so one that is still open lacks its `end`.
    blocks.closeThrough(({ sort }) => sort === T.Process, previousEnd - 1);
    const tag = label
      ? tags.addNamed('process', label, start, blocks.scope)
      : tags.addAnonymous('process', start, blocks.scope, 'anonProcess');
    blocks.open(T.Process, tag);
  }

  private subprogram(sort: number): void {
    const tag = this.define(sort === T.Function ? 'function' : 'procedure');
    if (!tag) return;
    if (this.accept(T.Generic)) this.interfaceList('generic', tag);
    while (!this.at(T.Is) && !this.atBoundary()) {
      if (this.at(Byte.OpenParen) && this.tags.wantsField('signature')) tag.signature = this.takeBracketed();
      else this.skipItem();
    }
    if (!this.accept(T.Is) && !this.at(T.Begin)) tag.kind = this.tags.kind('prototype');
    else if (!this.at(T.New)) this.blocks.open(sort, tag);
  }

  private interfaceList(kind: KindName, scope: Tag | undefined = this.blocks.scope): void {
    if (!this.at(Byte.OpenParen)) return;
    const end = this.bracketedEnd(this.start);
    do {
      this.next();
      // `impure` and `pure` are the only words that stand before a class.
      if (this.at(Token.Word) && this.peek() === T.Function) this.next();
      if (this.token > T.End && this.start < end) this.next();
      if (this.start >= end) break;
      if (this.atIdentifier()) this.defineList(kind, scope);
      else this.define(kind, scope);
      while (this.start < end && !this.at(Byte.Semicolon)) this.skipItem();
    } while (this.start < end);
  }

  private objects(kind: KindName): void {
    this.defineList(kind);
    this.skipTo();
  }

  private attribute(): void {
    if (this.peek() === Byte.Colon) this.define('attribute');
    this.skipTo(Byte.Colon);
    // In a specification, a class such as `signal` follows the colon.
    if (this.accept(Byte.Colon)) this.next();
    this.skipTo();
  }

  private type(): void {
    // An incomplete type is declared again in full.
    const tag = this.peek() === Byte.Semicolon ? undefined : this.define('type');
    if (!tag || !this.accept(T.Is)) return;
    if (this.accept(T.Protected)) this.blocks.open(T.Protected, tag);
    else if (this.accept(T.Record)) this.members('record', tag);
    else if (this.accept(Byte.OpenParen)) this.literals(tag);
    else {
      this.accept(T.Variable);
      this.skipTo(T.Units);
      if (this.accept(T.Units)) this.members('literal', tag);
    }
  }

  /** Characters are literals too, but no names. */
  private literals(type: Tag): void {
    do {
      if (this.atIdentifier()) this.define('literal', type);
      else this.accept(Token.String);
    } while (this.accept(Byte.Comma));
  }

  /** The elements of a record, or the units of a physical type. */
  private members(kind: KindName, type: Tag): void {
    while (this.atIdentifier()) {
      this.defineList(kind, type);
      this.skipTo();
      this.accept(Byte.Semicolon);
    }
    type.end = this.at(T.End) ? this.start : this.previousEnd - 1;
  }
}
