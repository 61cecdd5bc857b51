import { Blocks } from '../../../scan/blocks.js';
import { Byte, byteSet } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { indentation, isFirstOnLine, lineStart } from '../../../scan/lines.js';
import { type ByteString, squeeze } from '../../../tags/byte-string.js';
import type { Kinds } from '../../../tags/language.js';
import type { Tag } from '../../../tags/tag.js';
import { RakuLexer, T } from './lexer.js';
import { identifierEnd, Quoting } from './quotes.js';

export const KINDS = {
  class: { letter: 'c', description: 'classes, enumerations and subsets' },
  grammar: { letter: 'g', description: 'grammars' },
  method: { letter: 'm', description: 'methods' },
  module: { letter: 'o', description: 'modules' },
  package: { letter: 'p', description: 'packages' },
  role: { letter: 'r', description: 'roles' },
  rule: { letter: 'u', description: 'rules of grammars' },
  submethod: { letter: 'b', description: 'submethods' },
  subroutine: { letter: 's', description: 'subroutines' },
  token: { letter: 't', description: 'tokens and regexes of grammars' },
  constant: { letter: 'C', description: 'constants' },
  attribute: { letter: 'a', description: 'attributes', off: true },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

/** The declarators that are not spelled like their kinds. */
const KIND_OF: Readonly<Record<string, KindName>> = {
  sub: 'subroutine',
  macro: 'subroutine',
  regex: 'token',
  monitor: 'class',
  enum: 'class',
  subset: 'class',
};

const SIGILS = byteSet('$@%&\\');
const METHOD_MARKS = byteSet('!^');
const OPERATOR_PART =
  /:(?:<<[^\n]{1,40}?>>|<(?:\\.|[^\n\\]){1,40}?>|\xc2\xab[^\n]{1,40}?\xc2\xbb|\[[^\n]{1,40}?\])(?![>\]])/y;
const CANDIDATE_PART = /(?:<<[^\n]{1,80}?>>|<[^\n]{1,80}?>|\xc2\xab[^\n]{1,80}?\xc2\xbb)(?!>)/y;

export class Parser extends RakuLexer<KindName> {
  /** The sort of a block is the indentation of the last declaration that began a line before it. */
  private readonly blocks = new Blocks(this.tags);
  private margin = 0;

  file(): void {
    for (this.next(); !this.atEnd(); ) {
      if (this.byLayout) this.closeOutdented();
      if (this.token >= T.Unit) this.declaration();
      else {
        if (this.at(Byte.OpenBrace)) this.blocks.open(this.margin);
        else if (this.at(Byte.CloseBrace) && !this.blocks.close(this.start)) this.unbalanced = true;
        this.next();
      }
    }
    if (this.blocks.depth > 0) this.unbalanced = true;
    this.blocks.closeAll();
  }

  private closeOutdented(): void {
    if (!isFirstOnLine(this.bytes, this.start)) return;
    const margin = indentation(this.bytes, lineStart(this.bytes, this.start));
    this.margin = margin;
    if (this.at(Byte.CloseBrace)) this.blocks.closeWhile(({ sort }) => sort > margin, this.previousEnd - 1);
    else if (this.token >= T.Unit) this.blocks.closeWhile(({ sort }) => sort >= margin, this.previousEnd - 1);
  }

  private declaration(): void {
    const isUnit = this.accept(T.Unit);
    const { token } = this;
    if (token < T.Multi) return;
    if (token === T.Has) this.attribute();
    else if (token === T.Constant) this.constant();
    else {
      const tag = this.named();
      if (tag || token === T.Regex) this.definition(tag, token);
      if (tag && isUnit) tag.end = this.source.length;
    }
  }

  /** Passes a declarator and tags the name behind it, which may be any word. */
  private named(): Tag | undefined {
    const { bytes, source, token } = this;
    const declarator = token === T.Multi ? 'sub' : this.text();
    const kind = KIND_OF[declarator] ?? (declarator as KindName);
    const before = this.skipTrivia(this.pos);
    const start = token === T.Routine ? before + METHOD_MARKS[bytes[before]] : before;
    let end = identifierEnd(source, start);
    if (end === start || before === this.pos || this.isDeclarator(token, start, end)) {
      this.pos = before;
      this.next();
      return undefined;
    }
    if (token !== T.Package && token !== T.Type) {
      // The name of a candidate, `term:sym<+>`, is cut before its symbol.
      while (bytes[end] === Byte.Colon && identifierEnd(source, end + 1) > end + 1)
        end = identifierEnd(source, end + 1);
      end = this.matchEnd(OPERATOR_PART, end);
    }
    const tag = this.tags.add(kind, start, end);
    if (bytes[before] === Byte.Bang) tag.access = 'private';
    this.seekOperator(this.matchEnd(CANDIDATE_PART, end));
    return tag;
  }

  /** Whether a word behind a declarator is no name: `multi sub`, `class is Base`, or the start of the next line's. */
  private isDeclarator(token: number, start: number, end: number): boolean {
    const word = this.source.text.slice(start, end);
    if (token === T.Multi) return /^(?:sub|method|submethod|macro|token|rule|regex)$/.test(word);
    if (token === T.Package) return word === 'is' || word === 'does';
    return isFirstOnLine(this.bytes, start) && /^(?:my|our|multi|proto|sub|method|class|has)$/.test(word);
  }

  private matchEnd(pattern: RegExp, pos: number): number {
    pattern.lastIndex = pos;
    return pattern.test(this.source.text) ? pattern.lastIndex : pos;
  }

  private atHeadingEnd(): boolean {
    const { token } = this;
    return token === Byte.OpenBrace || token === Byte.CloseBrace || token === Byte.Semicolon || this.atEnd();
  }

  /** Passes the signature and the traits, and enters the body or passes that of a regex. */
  private definition(tag: Tag | undefined, declarator: number): void {
    const { margin } = this;
    const signature = this.at(Byte.OpenParen) ? this.bracketed() : undefined;
    if (!tag && !this.at(Byte.OpenBrace)) return;
    const parents: ByteString[] = [];
    while (!this.atHeadingEnd() && this.token < T.Unit) {
      const isParent = declarator === T.Package && /^(?:is|does)$/.test(this.text());
      if (this.at(Byte.OpenParen) || this.at(Byte.OpenBracket)) this.bracketed();
      else this.next();
      // Traits such as `is export` are in lower case.
      if (isParent && this.at(Token.Word) && /^[A-Z]/.test(this.text())) parents.push(this.text());
    }
    if (this.at(Byte.OpenBrace)) {
      if (declarator === T.Regex) this.seekOperator(this.quoteEnd(this.start, Quoting.Regex));
      else {
        this.blocks.open(margin, tag);
        this.next();
      }
    }
    if (!tag) return;
    tag.end = Math.max(this.previousEnd - 1, tag.offset);
    if (declarator !== T.Type) tag.signature = signature;
    if (parents.length > 0) tag.inherits = parents.join(',');
  }

  /** Passes brackets, and returns their spelling without comments. */
  private bracketed(): ByteString {
    const isWanted = this.tags.wantsField('signature');
    let text = '';
    let depth = 0;
    do {
      if (this.at(Byte.OpenParen) || this.at(Byte.OpenBracket)) depth++;
      else if (this.at(Byte.CloseParen) || this.at(Byte.CloseBracket)) depth--;
      if (isWanted) text += (this.start > this.previousEnd ? ' ' : '') + this.text();
      this.next();
    } while (depth > 0 && !this.atEnd() && !(this.token >= T.Unit && isFirstOnLine(this.bytes, this.start)));
    return squeeze(text);
  }

  private constant(): void {
    const { bytes } = this;
    let start = this.skipTrivia(this.pos);
    if (start > this.pos && SIGILS[bytes[start]] === 1) start++;
    const end = start > this.pos ? identifierEnd(this.source, start) : start;
    if (end > start) this.tags.add('constant', start, end);
    this.seekOperator(end);
  }

  /** `has Int $.a` or `has ($.a, $!b)`. The tag lacks the sigil and the twigil, which vary from use to use. */
  private attribute(): void {
    for (this.next(); this.at(Token.Word) || this.at(T.Label) || this.at(Byte.OpenBracket); ) {
      if (this.at(Byte.OpenBracket)) this.bracketed();
      else this.next();
      if (this.at(Byte.OpenParen) && this.start === this.previousEnd) this.bracketed();
    }
    const isList = this.accept(Byte.OpenParen);
    while (this.at(T.Variable)) {
      const isPublic = this.bytes[this.start + 1] === Byte.Dot;
      const start = this.start + (isPublic || this.bytes[this.start + 1] === Byte.Bang ? 2 : 1);
      if (start < this.pos) this.tags.add('attribute', start, this.pos).access = isPublic ? 'public' : 'private';
      this.next();
      if (!isList || !this.accept(Byte.Comma)) return;
      while (this.accept(Token.Word) || this.accept(T.Label));
    }
  }
}
