import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import type { Tag } from '../../../tags/tag.js';
import type { KindName } from './kinds.js';
import { AdaLexer, T } from './lexer.js';

/** What is known of an open unit, block or loop. */
interface Region {
  part: 'declarations' | 'private' | 'statements' | 'loop';
  /** As in ctags, the formal parameters of a generic unit are recorded behind its contents. */
  readonly formals: readonly Tag[];
}

/** The kinds whose contents other files can see. */
const OPEN_KINDS = new Set(['packspec', 'taskspec', 'protectspec', 'separate']);

const UNIT_KINDS: Readonly<Record<number, readonly [spec: KindName, body: KindName]>> = {
  [T.Package]: ['packspec', 'package'],
  [T.Task]: ['taskspec', 'task'],
  [T.Protected]: ['protectspec', 'protected'],
};

export class Parser extends AdaLexer<Region> {
  /** Those that wait for their generic unit, from the word `generic` on. */
  private formals: Tag[] | undefined = undefined;
  /** The parent of the subunit that comes next. */
  private separate: Tag | undefined = undefined;

  file(): void {
    for (this.next(); !this.atEnd(); ) {
      const part = this.blocks.innermost?.sort.part;
      if (this.at(T.End)) this.end();
      else if (part === 'statements' || part === 'loop') this.statement();
      else this.declaration();
    }
    while (this.blocks.depth > 0) this.close(this.source.length);
  }

  private record(tag: Tag): Tag {
    const { parent } = tag;
    const block = this.blocks.innermost;
    const isPrivate = block?.sort.part === 'private' && block.tag === parent;
    if (parent && (isPrivate || !OPEN_KINDS.has(parent.kind.name))) tag.markFileScope();
    // The scope field holds the name of the parent alone.
    tag.cachedPath = tag.name;
    return this.tags.record(tag);
  }

  /** Tags the name that comes next, if one does. */
  private define(kind: KindName, scope: Tag | undefined = this.blocks.scope ?? this.separate): Tag | undefined {
    const { start } = this;
    if (!this.atDesignator()) return undefined;
    return this.record(this.tags.unrecorded(kind, this.dottedName(), start, scope));
  }

  private takeFormals(unit: Tag): readonly Tag[] {
    const formals = this.formals ?? [];
    for (const formal of formals) formal.markFileScope().parent = unit;
    this.formals = this.separate = undefined;
    return formals;
  }

  private open(tag: Tag, part: Region['part']): void {
    this.blocks.open({ part, formals: this.takeFormals(tag) }, tag);
  }

  private close(end: number): void {
    for (const formal of this.blocks.close(end)?.sort.formals ?? []) this.tags.record(formal);
  }

  /** Passes the rest of a unit that has no contents. */
  private finish(unit: Tag): void {
    this.skipTo();
    unit.end = this.previousEnd - 1;
    for (const formal of this.takeFormals(unit)) this.tags.record(formal);
  }

  private end(): void {
    const { start, previousEnd, blocks } = this;
    this.next();
    const { token } = this;
    if (token === T.Compound || token === T.Case || token === T.Record || token === T.Return || token === T.Do) {
      this.next();
      return;
    }
    const block = this.accept(T.Loop)
      ? blocks.find(({ sort }) => sort.part === 'loop')
      : (this.blockNamed(this.dottedName()) ?? blocks.find(({ sort }) => sort.part !== 'loop'));
    if (!block) return;
    while (blocks.innermost !== block) this.close(previousEnd - 1);
    this.close(start);
  }

  private declaration(): void {
    const { token } = this;
    const region = this.blocks.innermost?.sort;
    if (token === Token.Word) this.objects();
    else if (token === T.Subprogram || token === T.Entry) this.subprogram();
    else if (token === T.Package || token === T.Task || token === T.Protected) this.unit();
    else if (token === T.Type || token === T.Subtype) this.type();
    else {
      this.skipItem();
      if (token === T.Generic) this.formals = [];
      else if (token === T.With && this.formals) this.formal(this.formals);
      else if (token === T.Use || token === T.For) this.clause();
      else if (token === T.Private && region) region.part = 'private';
      else if (token === T.Begin && region) region.part = 'statements';
      else if (token === T.Separate) this.subunit();
    }
  }

  private subunit(): void {
    if (!this.accept(Byte.OpenParen)) return;
    while (this.blocks.depth > 0) this.close(this.previousEnd - 1);
    this.separate = undefined;
    this.separate = this.define('separate');
  }

  /** A use clause or a representation clause. */
  private clause(): void {
    this.accept(T.Type);
    this.skipTo();
  }

  /** A formal type, subprogram or package, from its reserved word on. */
  private formal(formals: Tag[]): void {
    this.next();
    if (this.atDesignator()) formals.push(this.tags.unrecorded('formal', this.text(), this.start));
    this.skipTo();
  }

  private objects(): void {
    const names = this.identifierList('formal', this.blocks.scope);
    if (!this.accept(Byte.Colon) && !this.at(T.Renames)) return;
    this.accept(T.Aliased);
    const kind = this.tags.kind(this.at(T.Constant) ? 'constant' : this.at(T.Exception) ? 'exception' : 'variable');
    for (const name of names) {
      if (this.formals) this.formals.push(name);
      else this.record(name).kind = kind;
    }
    this.skipTo();
  }

  /** Tags the names of `a, b :`, if a colon does follow. */
  private declaredNames(kind: KindName, scope: Tag): boolean {
    const names = this.identifierList(kind, scope);
    if (!this.accept(Byte.Colon)) return false;
    for (const name of names) this.record(name);
    return true;
  }

  /** Parameters or discriminants, and the family of an entry before them. */
  private parameters(owner: Tag): void {
    while (this.at(Byte.OpenParen)) {
      const { start } = this;
      const end = this.bracketedEnd(start);
      if (this.tags.wants('autovar')) {
        do {
          this.next();
          if (this.accept(T.For)) this.define('autovar', owner);
          else this.declaredNames('autovar', owner);
          while (this.start < end && !this.at(Byte.Semicolon)) this.skipItem();
        } while (this.start < end);
      }
      if (this.tags.wantsField('signature')) owner.signature = this.spelling(start, end);
      this.seek(end);
    }
  }

  private type(): void {
    if (this.formals) {
      this.formal(this.formals);
      return;
    }
    const kind = this.at(T.Type) ? 'type' : 'subtype';
    this.next();
    const tag = this.define(kind);
    if (!tag) return;
    this.parameters(tag);
    if (this.at(Byte.Semicolon) && kind === 'type') tag.kind = this.tags.kind('typespec');
    if (this.accept(T.Is) && this.accept(Byte.OpenParen)) this.literals(tag);
    while (!this.atBoundary()) {
      if (this.accept(T.Null)) this.accept(T.Record);
      else if (this.accept(T.Record)) this.components(tag);
      else if (this.accept(T.New)) tag.inherits = this.dottedName() || undefined;
      else this.skipPhrase();
    }
    tag.end = this.previousEnd - 1;
  }

  private literals(type: Tag): void {
    while (this.at(Token.Word) || this.at(Token.String)) {
      this.record(this.tags.unrecorded('literal', this.text(), this.start, type));
      this.next();
      if (!this.accept(Byte.Comma)) break;
    }
  }

  /** Variants add nothing but their own words, so they need no recursion. */
  private components(type: Tag): void {
    while (!this.atEnd() && this.token <= T.End && !this.at(T.Begin)) {
      if (this.at(Token.Word)) {
        if (this.declaredNames('component', type)) this.skipTo();
      } else if (!this.at(T.End)) this.skipItem();
      else {
        const closed = this.peek();
        if (closed !== T.Case && closed !== T.Record) return;
        this.next();
        if (this.accept(T.Record)) return;
      }
    }
  }

  /** A stub is not tagged, since its subunit holds the definition. */
  private atStub(): boolean {
    return this.at(T.Is) && this.peek() === T.Separate;
  }

  private subprogram(): void {
    const isEntry = this.at(T.Entry);
    const checkpoint = this.tags.checkpoint();
    this.next();
    const tag = this.define(isEntry ? 'entry' : 'subprogram');
    if (!tag) return;
    this.parameters(tag);
    this.skipTo(T.Is, T.Renames);
    if (this.atStub()) this.tags.rewind(checkpoint);
    else if (this.accept(T.Is) || this.at(T.Begin)) {
      const { token } = this;
      const isExpression = token === Byte.OpenParen || token === Byte.OpenBracket;
      if (!isExpression && token !== T.New && token !== T.Null && token !== T.Abstract) {
        this.open(tag, 'declarations');
        return;
      }
    } else if (!this.at(T.Renames)) tag.kind = this.tags.kind(isEntry ? 'entryspec' : 'subprogspec');
    this.finish(tag);
  }

  /** A package, a task or a protected unit. */
  private unit(): void {
    const [spec, body] = UNIT_KINDS[this.token];
    const checkpoint = this.tags.checkpoint();
    this.next();
    this.accept(T.Type);
    const tag = this.define(this.accept(T.Body) ? body : spec);
    if (!tag) return;
    this.parameters(tag);
    this.skipTo(T.Is);
    if (this.atStub()) this.tags.rewind(checkpoint);
    else if (this.accept(T.Is) && !(spec === 'packspec' && this.at(T.New))) {
      this.open(tag, 'declarations');
      return;
    }
    this.finish(tag);
  }

  /** Reads on to the next thing of note; only loops, blocks and accept statements need following to their end. */
  private statement(): void {
    const { token } = this;
    if (token > T.End) this.close(this.previousEnd - 1);
    else if (token === Token.Word) this.identifier();
    else if (this.atCompound()) this.compound(undefined);
    else {
      this.skipPhrase();
      if (token === T.OpenLabel) this.define('label');
      else if (token === T.Accept) this.acceptStatement();
      else if ((token === T.When || token === T.Return) && this.peek() === Byte.Colon) this.define('autovar');
    }
  }

  private atCompound(): boolean {
    const { token } = this;
    return token === T.For || token === T.While || token === T.Loop || token === T.Declare || token === T.Begin;
  }

  private identifier(): void {
    const { start, pos } = this;
    this.next();
    if (!this.accept(Byte.Colon)) return;
    if (this.text().toLowerCase() === 'parallel') this.skipTo(T.For, T.Do);
    const name = this.source.text.slice(start, pos);
    if (this.atCompound()) this.compound(this.tags.unrecorded('identifier', name, start, this.blocks.scope));
  }

  /** A loop or a block. */
  private compound(named: Tag | undefined): void {
    const { token } = this;
    const isBlock = token === T.Declare || token === T.Begin;
    const tag = this.record(
      named ?? this.tags.unrecorded('anon', isBlock ? 'declare' : 'loop', this.start, this.blocks.scope),
    );
    this.open(tag, token === T.Declare ? 'declarations' : isBlock ? 'statements' : 'loop');
    this.next();
    if (token === T.For) this.define('autovar');
    if (token !== T.For && token !== T.While) return;
    this.skipTo(T.Loop);
    this.accept(T.Loop);
  }

  private acceptStatement(): void {
    const tag = this.define('entry');
    if (!tag) return;
    this.parameters(tag);
    if (this.accept(T.Do)) this.open(tag, 'statements');
    else tag.kind = this.tags.kind('entryspec');
  }
}
