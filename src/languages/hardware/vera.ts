import { addBase, BraceLexer } from '../../scan/brace-lexer.js';
import { Byte, WORD_START } from '../../scan/bytes.js';
import { declarationScanner } from '../../scan/declarations.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { isFirstOnLine } from '../../scan/lines.js';
import { continuedLineEnd } from '../../scan/skip.js';
import { quoted, SLASH_COMMENTS, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  class: { letter: 'c', description: 'classes' },
  macro: { letter: 'd', description: 'macros', roles: { undef: { description: 'undefined' } } },
  enumerator: { letter: 'e', description: 'values of enumerations' },
  function: { letter: 'f', description: 'functions' },
  enum: { letter: 'g', description: 'enumerations' },
  interface: { letter: 'i', description: 'interfaces and virtual ports' },
  local: { letter: 'l', description: 'local variables', off: true },
  member: { letter: 'm', description: 'variables of classes' },
  program: { letter: 'p', description: 'programs' },
  prototype: { letter: 'P', description: 'functions and tasks without a body', off: true },
  signal: { letter: 's', description: 'signals' },
  task: { letter: 't', description: 'tasks' },
  typedef: { letter: 'T', description: 'classes that are announced' },
  variable: { letter: 'v', description: 'variables and bindings of ports' },
  externvar: { letter: 'x', description: 'variables defined elsewhere', off: true },
  header: {
    letter: 'h',
    description: 'included files',
    referenceOnly: true,
    roles: { system: { description: 'named in angle brackets' }, local: { description: 'named in quotes' } },
  },
  macroParameter: { letter: 'D', description: 'parameters of macros', off: true },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum T {
  DoubleColon = 260,
  Extends,
  Statement,
  Direction,
  // From here on, words that begin a declaration.
  Access,
  Modifier,
  Extern,
  Typedef,
  Enum,
  Container,
  Routine,
}

const SYNTAX = new Syntax({
  comments: SLASH_COMMENTS,
  strings: [quoted('"')],
  special: '#',
  operators: { '::': T.DoubleColon },
  keywords: new Keywords(
    {
      extends: T.Extends,
      'return else constraint coverage_group coverage_def fork join': T.Statement,
      'input output inout': T.Direction,
      'local protected public': T.Access,
      'virtual static rand randc shadow export packed bind hdl_task verilog_task vhdl_task': T.Modifier,
      extern: T.Extern,
      typedef: T.Typedef,
      enum: T.Enum,
      'class interface port program': T.Container,
      'function task': T.Routine,
    },
    Token.Word,
  ),
});

const DIRECTIVE = /^#[ \t]*(?:(define|undef)[ \t]+(\w+)(?:\(([^)]*)\))?|include[ \t]*([<"])([^>"]+))/;

class Scanner extends BraceLexer<KindName> {
  /** Looking ahead passes a directive twice. */
  private lastDirective = -1;

  protected override commentEnd(pos: number): number {
    const { bytes, source } = this;
    if (bytes[pos] !== Byte.Hash) return super.commentEnd(pos);
    if (!isFirstOnLine(bytes, pos) || WORD_START[bytes[pos + 1]] === 0) return pos;
    const end = continuedLineEnd(source, pos);
    if (pos > this.lastDirective) this.directive(pos, end);
    return end;
  }

  private directive(start: number, end: number): void {
    const { tags } = this;
    const [, verb, name, parameters, quote, path] = DIRECTIVE.exec(this.source.text.slice(start, end)) ?? [];
    this.lastDirective = start;
    if (path) tags.addNamed('header', path, start).addRole(quote === '<' ? 'system' : 'local');
    if (!name) return;
    const macro = tags.addNamed('macro', name, start);
    if (!/\.vr[hi]$/.test(this.source.path)) macro.markFileScope();
    if (verb === 'undef') macro.addRole('undef');
    for (const parameter of parameters?.match(/\w+/g) ?? []) tags.addNamed('macroParameter', parameter, start, macro);
  }

  protected override atBoundary(): boolean {
    return super.atBoundary() || (this.token >= T.Access && this.afterNewline());
  }

  declaration(scope: Tag | undefined, variables: KindName): void {
    let access: string | undefined;
    for (; this.token >= T.Access && this.token <= T.Extern; this.next()) {
      if (this.at(T.Access)) access = this.text();
      else if (this.at(T.Extern)) variables = 'externvar';
    }
    if (this.accept(T.Typedef)) {
      if (this.accept(T.Container)) this.takeWord('typedef', scope);
    } else if (this.accept(T.Enum)) this.enumeration(scope);
    else if (this.at(T.Container)) this.container();
    else if (this.at(T.Routine)) this.routine(scope, access);
    else if (this.at(Token.Word)) this.variables(variables, scope, access);
    else if (this.accept(T.Statement)) this.skipTo(Byte.OpenBrace);
    else if (variables !== 'member') this.block(undefined, () => this.declaration(scope, variables));
  }

  private enumeration(scope: Tag | undefined): void {
    const tag = this.takeWord('enum', scope);
    if (!this.accept(Byte.OpenBrace) && !this.accept(Byte.Equals)) return;
    do {
      this.takeWord('enumerator', tag);
      this.skipTo(Byte.Comma);
    } while (this.accept(Byte.Comma));
    if (!this.accept(Byte.Semicolon)) this.accept(Byte.CloseBrace);
    this.finish(tag);
  }

  private container(): void {
    const word = this.text();
    this.next();
    const tag = this.takeWord(word === 'port' ? 'interface' : (word as KindName));
    if (this.accept(T.Extends)) addBase(tag, this.dottedName());
    this.skipIf(Byte.OpenParen);
    this.block(tag, () => {
      if (word === 'class') this.declaration(tag, 'member');
      else if (word === 'program') this.declaration(undefined, 'variable');
      else this.signal(tag);
    });
  }

  private signal(scope: Tag | undefined): void {
    this.accept(T.Direction);
    this.skipIf(Byte.OpenBracket);
    this.takeWord('signal', scope);
    this.skipTo();
  }

  /** The name is the last word before the parameters. */
  private routine(scope: Tag | undefined, access: string | undefined): void {
    const kind = this.text() as KindName;
    let tag: Tag | undefined;
    for (this.next(); !this.at(Byte.OpenParen) && !this.at(Byte.OpenBrace) && !this.atBoundary(); this.skipItem()) {
      if (this.at(T.DoubleColon) && tag) scope = this.tags.unrecorded('class', tag.name, tag.offset);
      else if (this.at(Token.Word)) tag = this.tags.unrecorded(kind, this.text(), this.start, scope);
    }
    if (!tag) return;
    this.tags.record(tag).access = access;
    this.parameters(tag);
    if (!this.block(tag, () => this.declaration(tag, 'local'))) tag.kind = this.tags.kind('prototype');
  }

  /** Any statement that begins with two names declares something. */
  private variables(kind: KindName, scope: Tag | undefined, access: string | undefined): void {
    this.next();
    this.skipIf(Byte.OpenBracket);
    while (this.at(Token.Word)) {
      this.take(kind, scope).access = access;
      if (this.skipIf(Byte.OpenBrace)) return;
      this.skipTo(Byte.Comma);
      if (!this.accept(Byte.Comma)) return;
    }
    this.skipTo(Byte.OpenBrace);
  }
}

export const vera: Language = {
  name: 'Vera',
  extensions: ['vr', 'vri', 'vrh'],
  kinds: KINDS,
  separator: '::',
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.declaration(undefined, 'variable')),
};
