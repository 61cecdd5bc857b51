import { Byte, byteSet, stopSet, WORD_START } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { lineEnd, skipBlanks, skipUntil, skipWhile } from '../../../scan/skip.js';
import { lineComment, quoted, Syntax } from '../../../scan/syntax.js';
import { trim } from '../../../tags/byte-string.js';
import type { Kinds, Language } from '../../../tags/language.js';
import { keywords, StatementLexer } from './statements.js';

const KINDS = {
  func: { letter: 'f', description: 'functions' },
  region: { letter: 'r', description: 'regions' },
  global: { letter: 'g', description: 'global variables' },
  local: { letter: 'l', description: 'local variables' },
  script: {
    letter: 'S',
    description: 'included scripts',
    referenceOnly: true,
    roles: { system: { description: 'named in angle brackets' }, local: { description: 'named in quotes' } },
  },
} satisfies Kinds;

const enum T {
  Volatile = 270,
  Func,
  EndFunc,
  Step,
  // Words that begin a declaration of variables.
  Global,
  Local,
  Static,
  Dim,
  // Directives.
  Include,
  Region,
  EndRegion,
  CommentStart,
  CommentEnd,
}

const SYNTAX = new Syntax({
  comments: [lineComment(';')],
  strings: [quoted('"', '"'), quoted("'", "'")],
  special: '_',
  wordStart: byteSet('$@', WORD_START),
  hasLines: true,
  keywords: keywords({
    volatile: T.Volatile,
    func: T.Func,
    endfunc: T.EndFunc,
    step: T.Step,
    global: T.Global,
    local: T.Local,
    static: T.Static,
    'dim const enum': T.Dim,
  }),
});

const DIRECTIVES = new Keywords(
  {
    '#include': T.Include,
    '#region': T.Region,
    '#endregion': T.EndRegion,
    '#cs #comments-start': T.CommentStart,
    '#ce #comments-end': T.CommentEnd,
  },
  Token.Word,
  { ignoreCase: true },
);

const DIRECTIVE = byteSet('-', WORD_START);
const PATH_END = stopSet('\n>"\'');

class Scanner extends StatementLexer<keyof typeof KINDS> {
  protected override separator: number = Byte.Newline;

  file(): void {
    this.statements(0);
    this.blocks.closeAll();
  }

  protected statement(): void {
    if (this.at(Byte.Hash)) this.directive();
    else if (this.at(T.EndFunc)) this.close(T.Func);
    else if (this.at(T.Func) || this.at(T.Volatile)) this.func();
    else if (this.token >= T.Global) this.variables();
  }

  private func(): void {
    let isVolatile = this.accept(T.Volatile);
    if (!this.accept(T.Func)) return;
    isVolatile ||= this.accept(T.Volatile);
    if (!this.at(Token.Word)) return;
    this.close(T.Func, this.lastStatementEnd);
    const tag = this.take('func', this.blocks.scope);
    if (isVolatile) tag.setField('properties', 'volatile');
    this.parameters(tag);
    this.blocks.open(T.Func, tag);
  }

  private variables(): void {
    let isGlobal: boolean | undefined;
    let isStatic = false;
    for (; this.token >= T.Global; this.next()) {
      if (this.at(T.Static)) isStatic = true;
      else if (!this.at(T.Dim)) isGlobal = this.at(T.Global);
    }
    isGlobal ??= !isStatic && !this.blocks.find(({ sort }) => sort === T.Func);
    if (this.accept(T.Step)) while (!this.at(Token.Word) && !this.atStatementEnd()) this.next();
    this.list(() => {
      if (!this.at(Token.Word) || this.bytes[this.start] !== Byte.Dollar || this.pos === this.start + 1) return;
      const tag = this.take(isGlobal ? 'global' : 'local', this.blocks.scope);
      if (isStatic) tag.setField('properties', 'static');
    });
  }

  private directive(): void {
    const { bytes, source, start } = this;
    const directive = this.directiveAt(start);
    const operand = skipBlanks(bytes, skipWhile(bytes, start + 1, DIRECTIVE));
    let end = lineEnd(source, operand);
    if (directive === T.Include) this.include(operand);
    else if (directive === T.Region) this.region(operand, end);
    else if (directive === T.CommentStart) end = this.blockCommentEnd(end);
    else if (directive === T.EndRegion && this.blocks.innermost?.sort === T.Region) this.blocks.close(start);
    this.seek(end);
  }

  private directiveAt(pos: number): number {
    const { bytes } = this;
    return bytes[pos] === Byte.Hash ? DIRECTIVES.lookup(bytes, pos, skipWhile(bytes, pos + 1, DIRECTIVE)) : Token.Word;
  }

  private include(open: number): void {
    const { bytes } = this;
    const isSystem = bytes[open] === Byte.Less;
    if (!isSystem && bytes[open] !== Byte.DoubleQuote && bytes[open] !== Byte.Quote) return;
    const end = skipUntil(bytes, open + 1, PATH_END);
    if (end > open + 1) this.tags.add('script', open + 1, end).addRole(isSystem ? 'system' : 'local');
  }

  private region(start: number, end: number): void {
    const title = trim(this.source.text.slice(start, end));
    this.blocks.open(T.Region, title ? this.tags.addNamed('region', title, start, this.blocks.scope) : undefined);
  }

  /** Takes the end of the line of `#cs`, and returns that of its `#ce`. */
  private blockCommentEnd(end: number): number {
    for (let depth = 1; depth > 0 && end < this.source.length; end = lineEnd(this.source, end + 1)) {
      const directive = this.directiveAt(skipBlanks(this.bytes, end + 1));
      if (directive === T.CommentStart) depth++;
      else if (directive === T.CommentEnd) depth--;
    }
    return end;
  }
}

export const autoIt: Language = {
  name: 'AutoIt',
  extensions: ['au3', 'AU3', 'aU3', 'Au3'],
  kinds: KINDS,
  fields: { properties: { description: 'static or volatile', off: true } },
  scan: (_, tags) => new Scanner(tags, SYNTAX).file(),
};
