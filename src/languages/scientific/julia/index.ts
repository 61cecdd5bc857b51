import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import { Byte, OPENER } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { NO_MARGIN } from '../../../scan/margin-lexer.js';
import type { Kinds, Language } from '../../../tags/language.js';
import { NONE, type Tag } from '../../../tags/tag.js';
import { JuliaLexer, T } from './lexer.js';

const imported = { description: 'loaded by "import"' };
const used = { description: 'loaded by "using"' };

const KINDS = {
  constant: { letter: 'c', description: 'Constants' },
  function: { letter: 'f', description: 'Functions' },
  field: { letter: 'g', description: 'Fields' },
  macro: { letter: 'm', description: 'Macros' },
  module: {
    letter: 'n',
    description: 'Modules',
    roles: { imported, used, namespace: { description: 'only some symbols in it are imported' } },
  },
  struct: { letter: 's', description: 'Structures' },
  type: { letter: 't', description: 'Types' },
  unknown: {
    letter: 'x',
    description: 'name defined in other modules',
    referenceOnly: true,
    roles: { imported, used },
  },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

class Scanner extends JuliaLexer<KindName> {
  private readonly wantsSignature = this.tags.wantsField('signature');
  // The parts of the name that `path` passed last. The qualifier is the `B` of `A.B.name`.
  private nameStart = 0;
  private nameStop = 0;
  private qualifierStart = NONE;
  private qualifierStop = NONE;

  file(): void {
    for (this.next(); !this.atEnd(); ) this.item(undefined);
  }

  /** Passes a definition, a block, or at least one token of anything else. */
  private item(scope: Tag | undefined): void {
    const { token } = this;
    if (token === Token.Word) {
      if ((this.atWord('abstract') || this.atWord('primitive')) && this.peek() === Token.Word) this.type(scope);
      else this.shortFunction(scope);
    } else if ((token === Token.Operator || this.atEnclosedOperator()) && this.startsStatement())
      this.shortFunction(scope);
    else if (token === T.Const) this.constants(scope);
    else if (token === T.Import || token === T.Using) this.imports(scope, token === T.Import ? 'imported' : 'used');
    else if (token >= T.Module && token <= T.Block) this.block(scope);
    else if (token === T.Annotation) this.annotation();
    else if (OPENER[token] === 1) this.skipBracketed();
    else this.next();
  }

  private startsStatement(): boolean {
    const { bytes, previousEnd } = this;
    return previousEnd === 0 || bytes[previousEnd - 1] === Byte.Newline || bytes[previousEnd - 1] === Byte.Semicolon;
  }

  private block(scope: Tag | undefined): void {
    if (!this.descend()) return;
    const { token } = this;
    // The body of a module is seldom indented.
    const margin = this.byLayout && token !== T.Module ? this.indentationAt(this.start) : NO_MARGIN;
    this.next();
    if (token === T.Function) this.body(this.longFunction(scope), margin, false);
    else if (token === T.Block || !this.at(Token.Word)) this.body(scope, margin, false);
    else if (token === T.Module) this.body(this.take('module', scope), margin, false);
    else if (token === T.Struct) this.body(this.structHead(scope), margin, true);
    else {
      this.bracketSignature(this.take('macro', scope), Byte.OpenParen);
      // What looks like a definition in a macro is a template for one.
      const checkpoint = this.tags.checkpoint();
      this.body(scope, margin, false);
      this.tags.rewind(checkpoint);
    }
    this.ascend();
  }

  private body(scope: Tag | undefined, margin: number, hasFields: boolean): void {
    for (let isFirst = true; !this.accept(T.End); isFirst = false) {
      if (this.atEnd()) {
        this.unbalanced = true;
        return;
      }
      const startsStatement = isFirst || this.startsStatement();
      if (margin !== NO_MARGIN && !isFirst && startsStatement && this.outdented(margin)) return;
      if (hasFields && startsStatement) this.member(scope);
      else this.item(scope);
    }
  }

  private outdented(margin: number): boolean {
    const isClause = this.atWord('else') || this.atWord('elseif') || this.atWord('catch') || this.atWord('finally');
    if (isClause || this.at(Byte.Newline) || this.bytes[this.previousEnd - 1] !== Byte.Newline) return false;
    return this.indentationAt(this.start) <= margin;
  }

  private structHead(scope: Tag | undefined): Tag {
    const tag = this.take('struct', scope);
    this.bracketSignature(tag, Byte.OpenBrace);
    if (this.accept(Token.Operator)) {
      this.skipNewlines();
      this.typeExpression();
    }
    return tag;
  }

  private bracketSignature(tag: Tag, opener: number): void {
    const { start } = this;
    if (!this.touches(opener)) return;
    this.skipBracketed();
    this.sign(tag, start, this.previousEnd);
  }

  private sign(tag: Tag, start: number, end: number): void {
    if (this.wantsSignature && start < end) tag.signature = this.signature(start, end);
  }

  private member(struct: Tag | undefined): void {
    while (this.at(T.Const) || this.at(T.MacroCall) || this.at(Token.String)) this.next();
    if (this.at(T.End)) return;
    const after = this.at(Token.Word) ? this.peek() : NONE;
    const isLast = after === Byte.Newline || after === Byte.Semicolon || after === T.End || after === Byte.End;
    if (isLast || after === T.Annotation || after === Byte.Equals) this.annotated('field', struct);
    else this.item(struct);
  }

  /** Tags `name` or `name::Type`. */
  private annotated(kind: KindName, scope: Tag | undefined): void {
    const tag = this.take(kind, scope);
    if (!this.at(T.Annotation)) return;
    const start = this.annotation();
    if (this.wantsSignature) tag.signature = `::${this.signature(start, this.previousEnd)}`;
  }

  /** Passes `::Type`, and returns where the type begins. */
  private annotation(): number {
    this.next();
    const { start } = this;
    this.typeExpression();
    return start;
  }

  private typeExpression(): void {
    this.accept(Byte.Dollar);
    if (OPENER[this.token] === 1) this.skipBracketed();
    else if (!this.accept(Token.Word) && !this.accept(T.MacroCall)) return;
    for (;;) {
      if (this.touches(Byte.OpenBrace) || this.touches(Byte.OpenParen)) this.skipBracketed();
      else if (!this.accept(Byte.Dot) || !this.accept(Token.Word)) return;
    }
  }

  private type(scope: Tag | undefined): void {
    this.next();
    if (!this.atWord('type')) return;
    this.next();
    if (this.at(Token.Word)) this.take('type', scope);
    while (!this.accept(T.End)) {
      if (this.token >= T.Module || this.atEnd() || this.atWord('abstract') || this.atWord('primitive')) return;
      if (OPENER[this.token] === 1) this.skipBracketed();
      else this.next();
    }
  }

  private constants(scope: Tag | undefined): void {
    this.next();
    if (this.atWord('global')) this.next();
    this.accept(Byte.OpenParen);
    this.accept(Byte.Semicolon);
    while (this.at(Token.Word)) {
      this.annotated('constant', scope);
      if (!this.accept(Byte.Comma)) return;
      this.skipNewlines();
    }
  }

  /** Passes a name such as `f`, `A.f`, `+`, `A.:+`, `A.:(==)` or `A.@m`, and returns whether there was one. */
  private path(): boolean {
    this.qualifierStart = NONE;
    for (;;) {
      const { token, start, pos } = this;
      const isEnclosed = this.atEnclosedOperator();
      if (isEnclosed) this.next();
      else if (token !== Token.Word && token !== Token.Operator && token !== T.MacroCall) return false;
      this.nameStart = this.start;
      this.nameStop = this.pos;
      this.next();
      if (isEnclosed) return this.accept(Byte.CloseParen);
      if (token !== Token.Word || !this.touches(Byte.Dot)) return true;
      this.qualifierStart = start;
      this.qualifierStop = pos;
      this.next();
      this.accept(Byte.Colon);
      // A broadcast, whose brackets are left to the caller.
      if (this.at(Byte.OpenParen) && this.bytes[this.start - 1] === Byte.Dot) return false;
    }
  }

  /** Passes the parameters, result type and `where` clauses of a function, and returns where its signature ends. */
  private functionTail(): number {
    this.skipBracketed();
    if (this.at(T.Annotation)) this.annotation();
    if (!this.at(T.Where)) return this.previousEnd;
    while (this.accept(T.Where)) {
      do {
        this.skipNewlines();
        this.typeExpression();
      } while (this.bytes[this.pos - 1] === Byte.Colon && this.accept(Token.Operator));
    }
    // As in ctags, the blanks behind a `where` clause are a part of it.
    return this.start;
  }

  /** The type parameters of a constructor are a part of its name. */
  private functionName(): boolean {
    if (!this.path()) return false;
    if (this.touches(Byte.OpenBrace)) {
      this.skipBracketed();
      this.nameStop = this.previousEnd;
    }
    return true;
  }

  private addFunction(scope: Tag | undefined): Tag {
    const { tags, qualifierStart } = this;
    if (qualifierStart !== NONE) {
      scope = tags.unrecorded('module', this.source.text.slice(qualifierStart, this.qualifierStop), qualifierStart);
    }
    return tags.add('function', this.nameStart, this.nameStop, scope);
  }

  /** Passes a name and any call of it, which is a definition if `=` follows. */
  private shortFunction(scope: Tag | undefined): void {
    const isInterpolated = this.bytes[this.start - 1] === Byte.Dollar;
    if (!this.functionName() || !this.touches(Byte.OpenParen)) return;
    const { start } = this;
    const end = this.functionTail();
    if (this.at(Byte.Equals) && !isInterpolated) this.sign(this.addFunction(scope), start, end);
  }

  /** Passes what follows `function`, and returns the scope of its body. */
  private longFunction(scope: Tag | undefined): Tag | undefined {
    if (!this.functionName() || this.touches(Token.String)) return scope;
    const tag = this.addFunction(scope);
    if (this.at(Byte.OpenParen)) this.sign(tag, this.start, this.functionTail());
    return tag.parent === scope ? tag : this.tags.unrecorded('function', tag.name, tag.offset, scope);
  }

  private imports(scope: Tag | undefined, role: 'imported' | 'used'): void {
    const { tags } = this;
    let namespace: Tag | undefined;
    do {
      this.next();
      this.skipNewlines();
      while (this.at(Byte.Dot)) this.next();
      const { start } = this;
      if (!this.path()) return;
      if (!namespace && this.at(Byte.Colon)) {
        namespace = this.namespace(start, this.previousEnd, scope);
        this.next();
        this.skipNewlines();
        if (!this.path()) return;
      }
      const isMember = role === 'imported' && this.qualifierStart !== NONE;
      const owner = namespace ?? (isMember ? this.namespace(start, this.qualifierStop, scope) : undefined);
      if (owner) tags.add('unknown', this.nameStart, this.nameStop, owner).addRole(role);
      else tags.add('module', start, this.previousEnd, scope).addRole(role);
      if (this.atWord('as')) {
        this.next();
        this.path();
      }
    } while (this.at(Byte.Comma));
  }

  /** Tags a module from which names are taken, and returns their scope. */
  private namespace(start: number, end: number, scope: Tag | undefined): Tag {
    const { name } = this.tags.add('module', start, end, scope).addRole('namespace');
    return this.tags.unrecorded('module', name, start);
  }
}

export const julia: Language = {
  name: 'Julia',
  extensions: ['jl'],
  kinds: KINDS,
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags),
      (scanner) => scanner.file(),
    ),
};
