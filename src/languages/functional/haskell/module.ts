// The top level of a module.
import { Byte } from '../../../scan/bytes.js';
import { lineEnd } from '../../../scan/skip.js';
import type { Tag } from '../../../tags/tag.js';
import { Bindings } from './bindings.js';
import { importDeclaration, moduleHeader } from './header.js';
import { hookDeclaration } from './hooks.js';
import type { Code } from './lexer.js';
import { Parser } from './parser.js';
import { isAtom, isCloser, T } from './tokens.js';
import { Types } from './types.js';
import { finishItem, signature, valueDeclaration } from './values.js';

export function scanModule(code: Code): void {
  new Module(new Parser(code)).read();
}

class Module {
  private readonly values: Bindings;
  private readonly patterns: Bindings;
  private readonly types: Types;
  private tag: Tag | undefined = undefined;

  constructor(private readonly p: Parser) {
    this.values = new Bindings(p, 'function');
    this.patterns = new Bindings(p, 'pattern');
    this.types = new Types(p);
  }

  read(): void {
    const { p } = this;
    p.begin(0);
    p.code.enclosures.headerEnd = p.start;
    this.skipStrayLines();
    if (p.atWord('signature') && /sig$/i.test(p.source.path)) this.header();
    else this.body();
    // Unlike an inner block, the top level outlasts a line that is indented too little.
    while (!p.atEndOfSource()) {
      if (p.atEnd()) {
        p.indent = p.column;
        p.enterLine();
      }
      if (p.at(T.Module)) this.header();
      else if (!p.accept(Byte.Semicolon)) this.declaration();
    }
    p.close(this.tag);
  }

  /** Without a header the first line sets the indentation, so it must be a declaration and not, say, a macro call. */
  private skipStrayLines(): void {
    const { p } = this;
    while (p.at(T.Con)) {
      const end = lineEnd(p.source, p.start);
      if (p.source.text.slice(p.start, end).includes('=')) return;
      p.begin(end);
    }
  }

  private header(): void {
    const { p } = this;
    this.tag = moduleHeader(p) ?? this.tag;
    this.body();
  }

  private body(): void {
    const { p } = this;
    if (p.at(Byte.OpenBrace)) p.block(() => this.declaration());
    if (!p.atEnd()) p.indent = p.columnAt(p.start);
  }

  private declaration(): void {
    const { p, types } = this;
    switch (p.token) {
      case T.Var:
        if (p.atWord('pattern') && this.isPatternSynonym()) this.patternSynonym();
        else if (p.atWord('foreign') && this.isForeign()) this.foreignDeclaration();
        else valueDeclaration(p, this.values);
        break;
      case T.Import:
        importDeclaration(p);
        break;
      case T.Data:
      case T.Newtype:
        types.dataDeclaration();
        break;
      case T.Type:
        types.typeDeclaration();
        break;
      case T.Class:
        types.classDeclaration();
        break;
      case T.Instance:
        types.instanceDeclaration();
        break;
      case T.Deriving:
        types.derivingDeclaration();
        break;
      case T.Hook:
        hookDeclaration(p);
        finishItem(p);
        break;
      default:
        valueDeclaration(p, this.values);
    }
  }

  /** Without the extension, `pattern` is a name like any other. */
  private isPatternSynonym(): boolean {
    const { p } = this;
    if (this.values.has('pattern')) return false;
    const { start } = p;
    p.next();
    const isSynonym = p.at(T.Con) || (p.at(T.Var) && p.peek() === T.ConOp);
    p.goTo(start);
    return isSynonym;
  }

  private patternSynonym(): void {
    const { p } = this;
    p.next();
    p.accept(T.Var);
    p.declare();
    if (p.at(T.DoubleColon) || p.at(Byte.Comma)) {
      signature(p, this.patterns, 'pattern');
      return;
    }
    const tag = this.patterns.definition(p.declared, p.declaredAt);
    if (p.at(Byte.OpenBrace)) {
      const outer = p.openBraces();
      while (p.at(T.Var)) {
        p.declare();
        p.close(p.defineDeclared('field', tag));
        p.accept(Byte.Comma);
      }
      p.closeBraces(outer);
    }
    // The equations of its builder bind nothing new.
    finishItem(p);
    p.close(tag);
  }

  private isForeign(): boolean {
    const { p } = this;
    const { start } = p;
    p.next();
    const isForeign = p.at(T.Import) || (p.atWord('export') && p.peek() === T.Var);
    p.goTo(start);
    return isForeign;
  }

  private foreignDeclaration(): void {
    const { p } = this;
    p.next();
    const kind = p.at(T.Import) ? 'foreignImport' : 'foreignExport';
    p.next();
    const entity = p.start;
    while (!p.atEndOfItem() && !isCloser(p.token) && !(p.at(T.Var) && p.peek() === T.DoubleColon)) p.skipGroup();
    if (!isAtom(p.token)) {
      finishItem(p);
      return;
    }
    const tag = p.define(kind, p.name(), p.nameStart);
    p.setDetail(tag, entity);
    p.next();
    p.next();
    const type = p.start;
    finishItem(p);
    tag.signature = p.signatureSince(type);
    p.close(tag);
  }
}
