import { addBase, BraceLexer } from '../../scan/brace-lexer.js';
import { Byte, byteSet, SPACE, stopSet, UPPER, WORD, WORD_START } from '../../scan/bytes.js';
import { declarationScanner } from '../../scan/declarations.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { lineEnd, matchAt, skipQuoted, skipUntil, skipWhile } from '../../scan/skip.js';
import { block, lineComment, multiline, Syntax } from '../../scan/syntax.js';
import { trim } from '../../tags/byte-string.js';
import type { Kinds, Language } from '../../tags/language.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  class: { letter: 'c', description: 'classes' },
  definition: { letter: 'd', description: 'defined types' },
  node: { letter: 'n', description: 'nodes' },
  resource: { letter: 'r', description: 'resources' },
  variable: { letter: 'v', description: 'variables' },
  param: { letter: 'p', description: 'parameters' },
  vresource: { letter: 'V', description: 'virtual and exported resources' },
  type: { letter: 't', description: 'type aliases' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum T {
  Class = 260,
  Define,
  Node,
  Type,
  Inherits,
  Condition,
  Case,
  Else,
  Default,
  Virtual,
}

const SYNTAX = new Syntax({
  comments: [lineComment('#'), block('/*', '*/')],
  strings: [multiline("'")],
  special: '"/@',
  wordStart: byteSet('$', WORD_START),
  operators: { '== => =~ != !~ <= >= += +> -> ~>': Token.Operator, '@ @@': T.Virtual },
  keywords: new Keywords(
    {
      class: T.Class,
      'define function plan': T.Define,
      node: T.Node,
      type: T.Type,
      inherits: T.Inherits,
      'if elsif unless': T.Condition,
      case: T.Case,
      else: T.Else,
      default: T.Default,
    },
    Token.Word,
  ),
});

const NAME_PART = byteSet('-', WORD);
const STRING_STOPS = stopSet('"\\$}');
/** Behind these, a slash divides. */
const OPERAND_END = byteSet(')]"\'', WORD);
const HEREDOC = /@\([ \t]*"?([^"():/\n]+)"?[^()\n]*\)/y;
const HEREDOC_END = /^[ \t]*(?:\|[ \t]*)?(?:-[ \t]*)?/;

class Scanner extends BraceLexer<KindName> {
  protected override read(): number {
    const token = super.read();
    const { bytes, start } = this;
    const isRooted = token === Byte.Colon && bytes[start + 1] === Byte.Colon;
    if (!isRooted && token !== Token.Word && bytes[this.pos] !== Byte.Colon) return token;
    if (!isRooted && SYNTAX.wordStart[bytes[start]] === 0) return token;
    const word = bytes[start] === Byte.Dollar ? WORD : NAME_PART;
    const wordEnd = this.pos;
    let pos = isRooted ? start : skipWhile(bytes, wordEnd, word);
    while (bytes[pos] === Byte.Colon && bytes[pos + 1] === Byte.Colon) pos = skipWhile(bytes, pos + 2, word);
    this.pos = pos;
    return pos > wordEnd ? Token.Word : token;
  }

  protected override literalEnd(pos: number): number {
    const byte = this.bytes[pos];
    if (byte === Byte.DoubleQuote) return this.stringEnd(pos);
    if (byte === Byte.At) return this.heredocEnd(pos);
    if (byte !== Byte.Slash) return super.literalEnd(pos);
    let before = pos - 1;
    while (SPACE[this.bytes[before]] === 1) before--;
    const isRegex =
      OPERAND_END[this.bytes[before]] !== 1 ||
      /\b(?:node|and|or|if|in)$/.test(this.source.text.slice(Math.max(before - 4, 0), before + 1));
    return isRegex ? skipQuoted(this.bytes, pos) : pos;
  }

  /** Quotes inside `${...}` belong to the expression. */
  private stringEnd(start: number): number {
    const { bytes } = this;
    let depth = 0;
    for (let pos = start + 1; ; pos++) {
      pos = skipUntil(bytes, pos, STRING_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.End) return pos;
      if (byte === Byte.DoubleQuote && depth === 0) return pos + 1;
      if (byte === Byte.Backslash && bytes[pos + 1] !== Byte.End) pos++;
      else if (byte === Byte.Dollar && bytes[pos + 1] === Byte.OpenBrace) depth++;
      else if (byte === Byte.CloseBrace && depth > 0) depth--;
    }
  }

  /** The rest of its first line is passed too. That may hold a bracket, which recovery makes up for. */
  private heredocEnd(start: number): number {
    const { source } = this;
    const mark = matchAt(HEREDOC, source, start)?.[1];
    if (mark === undefined) return start;
    const wanted = trim(mark);
    let end = lineEnd(source, start);
    while (end < source.length) {
      const line = end + 1;
      end = lineEnd(source, line);
      if (trim(source.text.slice(line, end).replace(HEREDOC_END, '')) === wanted) break;
    }
    return end;
  }

  statement(scope: Tag | undefined): void {
    const isVirtual = this.accept(T.Virtual);
    const { token } = this;
    if (token === Byte.OpenBracket) this.destructuring(scope);
    else if (token === Byte.OpenBrace) this.skipBracketed();
    else if (token === Byte.Bar) this.lambda(scope);
    else if (token === T.Condition || token === T.Else || token === T.Case) this.branch(scope);
    else if (this.bytes[this.start] === Byte.Dollar) {
      if (this.peek() === Byte.Equals) this.variable('variable', scope);
    } else if (this.at(Token.Word) || token === T.Class) {
      if (this.peek() === Byte.OpenBrace) this.resources(isVirtual ? 'vresource' : 'resource', scope);
      else if (this.accept(T.Class)) this.definition('class', scope);
    } else if (this.accept(T.Define)) this.definition('definition', scope);
    else if (this.accept(T.Node)) this.node();
    else if (this.accept(T.Type)) this.typeAlias(scope);
  }

  private typeAlias(scope: Tag | undefined): void {
    if (this.at(Token.Word) && this.peek() === Byte.Equals) this.take('type', scope);
  }

  private body(owner: Tag | undefined, scope: Tag | undefined): void {
    this.block(owner, () => this.statement(scope));
  }

  private variable(kind: KindName, scope: Tag | undefined): Tag {
    return this.tags.add(kind, this.start + 1, this.pos, scope);
  }

  private destructuring(scope: Tag | undefined): void {
    const end = this.bracketedEnd(this.start);
    const target = this.skipTrivia(end);
    if (this.bytes[target] === Byte.Equals && SPACE[this.bytes[target + 1]] === 1) {
      for (this.next(); this.start < end && !this.atEnd(); this.next())
        if (this.bytes[this.start] === Byte.Dollar) this.variable('variable', scope);
    }
    this.seek(end);
  }

  private lambda(scope: Tag | undefined): void {
    this.next();
    this.body(undefined, scope);
  }

  private branch(scope: Tag | undefined): void {
    const isCase = this.at(T.Case);
    this.skipTo(Byte.OpenBrace);
    if (isCase) this.block(undefined, () => this.body(undefined, scope));
    else this.body(undefined, scope);
  }

  private definition(kind: KindName, scope: Tag | undefined): void {
    const tag = this.takeWord(kind, scope);
    if (!tag) return;
    if (this.at(Byte.OpenParen)) this.parameterList(tag);
    if (this.accept(T.Inherits) && this.at(Token.Word)) addBase(tag, this.text());
    this.skipTo(Byte.OpenBrace);
    this.body(tag, tag);
  }

  private parameterList(owner: Tag): void {
    const end = this.bracketedEnd(this.start);
    const names: string[] = [];
    let isExpected = true;
    for (this.next(); this.start < end - 1 && !this.atEnd(); this.skipItem()) {
      if (this.at(Byte.Comma)) isExpected = true;
      else if (isExpected && this.bytes[this.start] === Byte.Dollar) {
        names.push(`$${this.variable('param', owner).name}`);
        isExpected = false;
      }
    }
    owner.signature = `(${names.join(',')})`;
    this.seek(end);
  }

  private node(): void {
    while (!this.at(Byte.OpenBrace) && !this.at(T.Inherits) && !this.atBoundary()) {
      if (this.atName()) {
        this.takeDotted('node');
        continue;
      }
      const isRegex = this.bytes[this.start] === Byte.Slash;
      if (this.at(Token.String) && !isRegex) this.tags.addNamed('node', this.unquoted(), this.start + 1);
      this.skipItem();
    }
    this.skipTo(Byte.OpenBrace);
    this.body(undefined, undefined);
  }

  /** Reads `type { title: attributes; ... }`. With a capital, the type only sets defaults. */
  private resources(kind: KindName, scope: Tag | undefined): void {
    const typeref = `typename:${this.text()}`;
    const isDefaults = UPPER[this.bytes[this.start]] === 1;
    this.next();
    if (isDefaults) return;
    this.block(undefined, () => {
      const checkpoint = this.tags.checkpoint();
      const sharesBody = this.at(Byte.OpenBracket);
      const titles = this.titles(kind, scope);
      if (!this.at(Byte.Colon)) this.tags.rewind(checkpoint);
      this.skipTo();
      for (const title of titles) {
        title.typeref = typeref;
        if (!sharesBody) title.end = this.atEnd() ? this.previousEnd - 1 : this.start;
      }
    });
  }

  private titles(kind: KindName, scope: Tag | undefined): Tag[] {
    const titles: Tag[] = [];
    const isList = this.accept(Byte.OpenBracket);
    while (
      this.at(Token.String) ||
      (this.at(Token.Word) && this.bytes[this.start] !== Byte.Dollar) ||
      (isList && this.atName())
    ) {
      if (this.at(Token.String)) titles.push(this.tags.addNamed(kind, this.unquoted(), this.start + 1, scope));
      else if (this.bytes[this.start] !== Byte.Dollar) titles.push(this.tags.add(kind, this.start, this.pos, scope));
      this.next();
      if (!isList || !this.accept(Byte.Comma)) break;
    }
    if (isList) this.accept(Byte.CloseBracket);
    return titles;
  }
}

export const puppet: Language = {
  name: 'PuppetManifest',
  extensions: ['pp'],
  aliases: ['puppet'],
  kinds: KINDS,
  separator: '::',
  rootPrefixes: { c: '::' },
  qualify: qualifiedName,
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.statement(undefined)),
};
