import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import { Byte, closerOf, WORD_START } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { skipWord } from '../../../scan/skip.js';
import { type ByteString, squeeze } from '../../../tags/byte-string.js';
import type { Kinds, Language } from '../../../tags/language.js';
import type { Tag } from '../../../tags/tag.js';
import { PowerShellLexer, T } from './lexer.js';

const KINDS = {
  function: { letter: 'f', description: 'functions, filters and methods' },
  variable: { letter: 'v', description: 'variables and properties' },
  class: { letter: 'c', description: 'classes' },
  enum: { letter: 'g', description: 'enumerations' },
  enumerator: { letter: 'e', description: 'values of enumerations' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum K {
  Other,
  Function,
  Class,
  Enum,
  Param,
  Hidden,
  Static,
}

const KEYWORDS = new Keywords(
  {
    'function filter workflow configuration': K.Function,
    class: K.Class,
    enum: K.Enum,
    param: K.Param,
    hidden: K.Hidden,
    static: K.Static,
  },
  K.Other,
  { ignoreCase: true },
);

const SCOPE_MODIFIER = /^(?:global|local|script|private)$/i;
/** Assigning to these defines nothing. */
const AUTOMATIC = /^(?:null|_)$/i;

class Scanner extends PowerShellLexer<KindName> {
  /** The enclosing function. Variables inside one are local, and get no tag. */
  private scope: Tag | undefined = undefined;
  /** Whether brackets are being left open, up to the block that the current declaration belongs to. */
  private isRecovering = false;

  file(): void {
    for (this.next(); !this.atEnd(); ) this.statement();
  }

  private keyword(): K {
    return this.at(Token.Word) ? KEYWORDS.lookup(this.bytes, this.start, this.pos) : K.Other;
  }

  private atOpener(): boolean {
    const { token } = this;
    return token === Byte.OpenBrace || token === Byte.OpenParen || token === Byte.OpenBracket || token === T.Hashtable;
  }

  private atStatementEnd(): boolean {
    const { token } = this;
    if (token === Byte.Newline || token === Byte.Semicolon || token === Byte.End || this.isRecovering) return true;
    return token === Byte.CloseBrace || token === Byte.CloseParen || token === Byte.CloseBracket;
  }

  private skipNewlines(): void {
    while (this.at(Byte.Newline)) this.next();
  }

  /** Attributes and types. */
  private skipAttributes(): void {
    while (this.at(Byte.OpenBracket)) this.group(this.statement);
  }

  /** Calls `item` for all that stands in the brackets that the current token opens. */
  private group(item: () => void): void {
    if (!this.descend()) return;
    const closer = this.at(T.Hashtable) ? Byte.CloseBrace : closerOf(this.token);
    const { margin } = this;
    for (this.next(); !this.accept(closer); item.call(this)) {
      this.isRecovering = this.leaves(margin);
      // A brace closes what was left open inside its block.
      if (this.atEnd() || this.at(Byte.CloseBrace) || this.isRecovering) {
        this.unbalanced = true;
        break;
      }
    }
    this.margin = margin;
    this.ascend();
  }

  private statement(): void {
    this.isRecovering = false;
    if (this.atStatementEnd()) {
      this.next();
      return;
    }
    this.beginDeclaration();
    this.skipAttributes();
    const keyword = this.keyword();
    if (keyword !== K.Other) this.next();
    if (keyword === K.Param) {
      this.skipNewlines();
      if (this.at(Byte.OpenParen)) this.group(this.parameter);
    } else if (keyword === K.Function && this.at(Token.Word)) this.function();
    else if ((keyword === K.Class || keyword === K.Enum) && this.atSimpleName()) this.type(keyword);
    else this.pipeline();
  }

  /** Reads to the end of a statement, or through a block, behind which another statement may begin. */
  private pipeline(): void {
    this.assignments();
    while (!this.atStatementEnd()) {
      const isBlock = this.at(Byte.OpenBrace);
      this.operand();
      if (isBlock && this.keyword() !== K.Other) return;
      if (isBlock) this.assignments();
    }
  }

  private operand(): void {
    if (this.atOpener()) this.group(this.statement);
    else this.next();
  }

  /** `$a = [int]$b, $c = ...`, with as many targets as there are. */
  private assignments(): void {
    if (this.scope) return;
    for (;;) {
      const targets: number[] = [];
      do {
        this.skipAttributes();
        if (!this.at(T.Variable)) return;
        targets.push(this.start, this.pos);
        this.next();
      } while (this.accept(Byte.Comma));
      if (this.at(Token.Word) && this.text() === '??') this.next();
      if (!this.accept(Byte.Equals)) return;
      for (let i = 0; i < targets.length; i += 2) this.variable(targets[i], targets[i + 1], undefined);
    }
  }

  private variable(start: number, end: number, parent: Tag | undefined): Tag | undefined {
    const { text } = this.source;
    const isBraced = this.bytes[start + 1] === Byte.OpenBrace;
    const name = isBraced ? text.slice(start + 2, end - 1).replace(/`(.)/g, '$1') : text.slice(start + 1, end);
    if (AUTOMATIC.test(name)) return undefined;
    return this.define(/^function:/i.test(name) ? 'function' : 'variable', name, start, parent);
  }

  /** The name may have a scope or a drive in front. */
  private define(kind: KindName, path: ByteString, offset: number, parent: Tag | undefined): Tag {
    const colon = path.indexOf(':');
    const tag = this.tags.addNamed(kind, path.slice(colon + 1), offset, parent);
    const prefix = path.slice(0, Math.max(colon, 0));
    if (SCOPE_MODIFIER.test(prefix)) tag.access = prefix.toLowerCase();
    return tag;
  }

  private parameter(): void {
    const isName = this.at(T.Variable);
    if (isName && !this.scope) this.variable(this.start, this.pos, undefined);
    do this.operand();
    while (isName && !this.atStatementEnd() && !this.at(Byte.Comma));
  }

  private function(): void {
    const tag = this.define('function', this.text(), this.start, this.scope);
    this.next();
    this.routine(tag);
  }

  /** The parameters and body of a function or method. */
  private routine(tag: Tag): void {
    const { scope } = this;
    this.scope = tag;
    tag.end = tag.offset;
    this.skipNewlines();
    if (this.at(Byte.OpenParen)) tag.signature = this.signature();
    this.skipNewlines();
    // A constructor may call that of its base class.
    if (this.at(Token.Word) && this.bytes[this.start] === Byte.Colon) {
      while (!this.atStatementEnd() && !this.at(Byte.OpenBrace)) this.operand();
    }
    this.body(tag, this.statement);
    this.scope = scope;
  }

  private body(tag: Tag, item: () => void): void {
    this.skipNewlines();
    if (!this.at(Byte.OpenBrace)) return;
    this.group(item);
    tag.end = this.previousEnd - 1;
  }

  private signature(): ByteString | undefined {
    const { start, source } = this;
    // That of a function inside a default value is a part of the outer one.
    const comments = this.comments || !this.tags.wantsField('signature') ? undefined : [];
    this.comments ??= comments;
    this.group(this.parameter);
    if (!comments) return undefined;
    this.comments = undefined;
    let text = '';
    let kept = start;
    for (let i = 0; i < comments.length && comments[i] < this.previousEnd; i += 2) {
      text += `${source.text.slice(kept, comments[i])} `;
      kept = comments[i + 1];
    }
    return squeeze(text + source.text.slice(kept, this.previousEnd));
  }

  private atSimpleName(): boolean {
    return this.at(Token.Word) && WORD_START[this.bytes[this.start]] === 1;
  }

  /** A bare word runs on through a colon, but a simple name does not. */
  private takeSimpleName(kind: KindName, parent: Tag | undefined): Tag {
    const end = skipWord(this.bytes, this.start);
    const tag = this.tags.add(kind, this.start, end, parent);
    this.seek(end);
    return tag;
  }

  private type(keyword: K): void {
    const tag = this.takeSimpleName(keyword === K.Class ? 'class' : 'enum', this.scope);
    this.skipNewlines();
    if (this.bytes[this.start] === Byte.Colon) tag.inherits = this.baseTypes();
    this.body(tag, keyword === K.Class ? () => this.member(tag) : () => this.enumerator(tag));
  }

  private baseTypes(): ByteString {
    let types = '';
    this.seek(this.start + 1);
    this.skipNewlines();
    while (this.atPartOfTypes()) {
      types += this.text();
      if (this.accept(Byte.Comma)) this.skipNewlines();
      else this.next();
    }
    return types;
  }

  private atPartOfTypes(): boolean {
    if (this.at(Token.Word)) return !this.beginsDeclaration(this.start);
    return this.at(Byte.Comma) || this.at(Byte.OpenBracket) || this.at(Byte.CloseBracket);
  }

  private enumerator(owner: Tag): void {
    if (this.atSimpleName()) this.takeSimpleName('enumerator', owner);
    else if (this.accept(Byte.Equals)) while (!this.atStatementEnd()) this.operand();
    else this.operand();
  }

  private member(owner: Tag): void {
    let access = 'public';
    for (; ; this.next()) {
      this.skipAttributes();
      const keyword = this.keyword();
      if (keyword === K.Hidden) access = 'hidden';
      else if (keyword !== K.Static && !(this.at(Byte.Newline) && access === 'hidden')) break;
    }
    if (this.at(T.Variable)) {
      const tag = this.variable(this.start, this.pos, owner);
      if (tag) tag.access = access;
      while (!this.atStatementEnd()) this.operand();
    } else if (this.atSimpleName() && this.peek() === Byte.OpenParen) {
      const tag = this.takeSimpleName('function', owner);
      tag.access = access;
      this.routine(tag);
    } else if (!this.at(Byte.CloseBrace) && !this.isRecovering) this.operand();
  }
}

export const powerShell: Language = {
  name: 'PowerShell',
  extensions: ['ps1', 'psm1'],
  aliases: ['pwsh', 'posh'],
  kinds: KINDS,
  separator: '::',
  scan: (_, tags) =>
    scanWithRecovery(
      () => new Scanner(tags),
      (scanner) => scanner.file(),
    ),
};
