import { Byte } from '../../../scan/bytes.js';
import { type ByteString, squeeze } from '../../../tags/byte-string.js';
import { Extra, NONE, type Tag } from '../../../tags/tag.js';
import { Char, classAt } from './characters.js';
import type { Exports } from './exports.js';
import { type Form, type HaskellKind, NAMESPACES } from './kinds.js';
import { LayoutLexer } from './layout.js';
import type { Code } from './lexer.js';
import { T } from './tokens.js';

/** Many names can share one type, so a field's text needs a bound to keep the output linear. */
const LONGEST_TEXT = 2000;

/** What may start a comment, a directive or a literal, end a spelling, or be a space beyond ASCII. */
const NEEDS_LEXING = /--|\{-|[#"\x80-\xff]|=(?!>)|where/;

/** The state that the grammar's functions share, and their way of making tags. */
export class Parser extends LayoutLexer {
  /** The name that the last left-hand side or head declares, and where it stands. */
  declared: ByteString = '';
  declaredAt = NONE;
  /** How many expressions are open, whose closers may end an item in mid-line. */
  enclosing = 0;
  moduleName: ByteString = 'Main';
  /** Absent if the module exports all that it defines. */
  exports: Exports | undefined = undefined;

  readonly wantsLocals: boolean;
  readonly wantsInstanceMethods: boolean;
  readonly wantsInstanceNames: boolean;
  readonly wantsAccess: boolean;
  private readonly wantsSignatures: boolean;
  readonly wantsSignatureTags: boolean;
  private readonly wantsDetails: boolean;
  readonly wantsFieldConstructors: boolean;
  /** Universal Ctags gives constructors no scope, so they have one only if a longer form of that field is asked for. */
  private readonly wantsConstructorScopes: boolean;
  private readonly wantsForms: boolean;
  private readonly wantsOperators: boolean;
  private readonly wantsModule: boolean;
  private speller: Parser | undefined = undefined;

  constructor(code: Code) {
    super(code);
    const { tags } = code;
    this.wantsLocals = tags.wants('local');
    this.wantsInstanceMethods = this.wantsLocals || tags.wants('instanceMethod') || tags.wants('signature');
    this.wantsInstanceNames = this.wantsInstanceMethods || tags.wants('instance') || tags.wants('familyInstance');
    this.wantsAccess = tags.wantsField('access');
    this.wantsSignatures = tags.wantsField('signature');
    this.wantsSignatureTags = tags.wants('signature');
    this.wantsDetails = tags.wantsField('detail');
    this.wantsFieldConstructors = tags.wantsField('constructor');
    this.wantsConstructorScopes = tags.wantsField('scope') || tags.wantsField('scopeKind');
    this.wantsForms = tags.wantsField('form');
    this.wantsOperators = tags.wantsField('operator');
    this.wantsModule = tags.wantsField('module') || tags.wantsExtra(Extra.Qualified);
  }

  fork(): Parser {
    return new Parser(this.code);
  }

  /** Makes the current token the declared name, and passes it. */
  declare(): void {
    this.declared = this.name();
    this.declaredAt = this.nameStart;
    this.next();
  }

  define(kind: HaskellKind, name: ByteString, offset: number, parent?: Tag): Tag {
    const tag = this.tags.addNamed(kind, name, offset, parent);
    if (this.wantsOperators && classAt(this.bytes, offset) === Char.Symbol) tag.setField('operator');
    if (this.wantsModule) tag.setField('module', this.moduleName);
    if (this.wantsAccess && NAMESPACES.has(kind)) {
      const exported = this.exports?.includes(name, NAMESPACES.get(kind) === 'type', parent?.name) ?? true;
      tag.access = exported ? 'public' : 'private';
    }
    return tag;
  }

  /** Tags the declared name. */
  defineDeclared(kind: HaskellKind, parent?: Tag): Tag {
    return this.define(kind, this.declared, this.declaredAt, parent);
  }

  defineConstructor(name: ByteString, offset: number, type: Tag): Tag {
    const tag = this.define('constructor', name, offset, type);
    if (!this.wantsConstructorScopes) tag.parent = undefined;
    return tag;
  }

  /** Ends a tag's definition with the last token passed. */
  close(tag: Tag | undefined): void {
    if (tag) tag.end = Math.max(tag.offset, this.previousEnd - 1);
  }

  setForm(tag: Tag, form: Form): void {
    if (this.wantsForms) tag.setField('form', form);
  }

  /** Text that only one tag has needs no bound. */
  setDetail(tag: Tag, start: number, longest = LONGEST_TEXT): void {
    if (this.wantsDetails) tag.setField('detail', this.spelling(start, T.Where, longest));
  }

  /** The type from `start` through the last token passed. Clients print it right behind the name, hence the parentheses. */
  signatureSince(start: number): ByteString | undefined {
    return this.wantsSignatures && start < this.previousEnd ? `(${this.spelling(start, Byte.Equals)})` : undefined;
  }

  /** The tokens from `start` through the last one passed, or up to `stop`, on one line and without comments. */
  spelling(start: number, stop: number = Byte.End, longest = LONGEST_TEXT): ByteString {
    const written = this.code.source.text.slice(start, Math.min(this.previousEnd, start + longest + 1));
    if (written.length <= longest && !NEEDS_LEXING.test(written)) return squeeze(written);
    this.speller ??= this.fork();
    const { speller } = this;
    let text = '';
    for (speller.begin(start); speller.start < this.previousEnd && !speller.atEnd(); speller.next()) {
      if (speller.at(stop)) break;
      if (text.length + speller.pos - speller.start > longest) return `${squeeze(text)} ...`;
      text += speller.start > speller.previousEnd ? ` ${speller.text()}` : speller.text();
    }
    return squeeze(text);
  }
}
