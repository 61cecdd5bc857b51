import { addBase } from '../../scan/brace-lexer.js';
import { Byte, WORD } from '../../scan/bytes.js';
import { declarationScanner } from '../../scan/declarations.js';
import { Keywords, spells } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { OffsideLexer } from '../../scan/offside-lexer.js';
import { skipPast, skipQuoted } from '../../scan/skip.js';
import { lineComment, nested, quoted, Skipper, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  procedure: { letter: 'p', description: 'procedures and converters' },
  function: { letter: 'f', description: 'functions' },
  method: { letter: 'm', description: 'methods' },
  iterator: { letter: 'i', description: 'iterators' },
  template: { letter: 'T', description: 'templates' },
  macro: { letter: 'M', description: 'macros' },
  type: { letter: 't', description: 'other types' },
  object: { letter: 'o', description: 'object types' },
  enum: { letter: 'g', description: 'enumerations' },
  enumerator: { letter: 'e', description: 'values of enumerations' },
  field: { letter: 'd', description: 'fields' },
  constant: { letter: 'C', description: 'constants, and names bound by let' },
  variable: { letter: 'v', description: 'variables' },
  prototype: { letter: 'P', description: 'forward declarations', off: true },
} satisfies Kinds;

type KindName = keyof typeof KINDS;
type Scope = Tag | undefined;

const enum T {
  Routine = 260,
  Type,
  Const,
  Var,
  /** A statement whose blocks have scopes of their own. */
  Control,
  /** `when` and its branches, which have none. */
  Branch,
  Of,
  Case,
  Object,
  Enum,
  Tuple,
  Pointer,
}

const SYNTAX = new Syntax({
  comments: [lineComment('#'), nested('#[', ']#'), nested('##[', ']##')],
  special: '"\'`',
  operators: { '== <= >= != =>': Token.Operator },
  keywords: new Keywords(
    {
      'proc func method iterator converter template macro': T.Routine,
      type: T.Type,
      'const let': T.Const,
      var: T.Var,
      'if for while try except finally block static using import from export include': T.Control,
      'when elif else': T.Branch,
      of: T.Of,
      case: T.Case,
      object: T.Object,
      enum: T.Enum,
      tuple: T.Tuple,
      'ref ptr distinct': T.Pointer,
    },
    Token.Word,
  ),
});

const RAW = new Skipper(quoted('"', '"'));
/** Any other apostrophe begins the suffix of a number. */
const CHARACTER_OR_NAME = /(?<!\w)'(?:\\[^\n]\w{0,2}|[^\\\n])'|`[^`\n]{1,256}`/y;
const ROUTINE_KINDS: Readonly<Record<string, KindName>> = {
  proc: 'procedure',
  converter: 'procedure',
  func: 'function',
};
/** A routine with such a pragma has no body. */
const FOREIGN = /\b(?:import(?:c|cpp|js|objc)|magic|borrow|error|dynlib|header)\b/i;

/** Each gets a copy of the type, so without a limit the output could grow quadratically. */
const MAX_TYPED_NAMES = 32;

class Scanner extends OffsideLexer<KindName> {
  /** The margins at which the branches that follow belong to `when`, and not to `if` or `case`. */
  private readonly inWhen = new Set<number>();
  private readonly forwards = new Map<string, Tag>();

  protected override literalEnd(pos: number): number {
    const { bytes, source } = this;
    if (bytes[pos] !== Byte.DoubleQuote) return this.matchEnd(CHARACTER_OR_NAME, pos);
    if (!spells(bytes, pos, '"""')) return WORD[bytes[pos - 1]] === 1 ? RAW.skip(source, pos) : skipQuoted(bytes, pos);
    let end = skipPast(source, pos + 3, '"""');
    while (bytes[end] === Byte.DoubleQuote) end++;
    return end;
  }

  private atIdentifier(): boolean {
    return this.at(Token.Word) || (this.at(Token.String) && this.bytes[this.start] === Byte.Backtick);
  }

  statement(): void {
    const { token, margin } = this;
    if (token === T.Branch && this.text() === 'when') this.inWhen.add(margin);
    else if (token !== T.Branch && (this.afterNewline() || this.previousEnd === 0)) this.inWhen.delete(margin);
    if (token === T.Routine) this.routine(margin);
    else if (token === T.Type) this.section(margin, (inner) => this.type(inner));
    else if (token === T.Const || token === T.Var)
      this.section(margin, (inner) => this.names(token === T.Var ? 'variable' : 'constant', undefined, inner));
    else if ((token === T.Branch && this.inWhen.has(margin)) || (token === Token.Word && this.text() === 'since')) {
      while (this.skipInLine(margin));
      if (this.accept(Byte.Colon)) this.indented(margin, () => this.statement());
    } else {
      this.skipItem();
      this.skipIndented(margin);
    }
  }

  /** Passes an item, and returns whether the condition or selector goes on. */
  private skipInLine(margin: number): boolean {
    this.skipItem();
    return !this.at(Byte.Colon) && !this.leaves(margin);
  }

  private section(margin: number, entry: (margin: number) => void): void {
    this.next();
    this.indented(margin, () => entry(this.margin));
  }

  /** With the mark of export, and any pragma. */
  private declare(kind: KindName, scope: Scope): Scope {
    if (!this.atIdentifier()) return undefined;
    const tag = this.takeUnquoted(kind, scope);
    tag.name = tag.name === '_' ? '' : tag.name.replaceAll(' ', '');
    tag.access = this.bytes[this.start] === Byte.Star && this.accept(Byte.Star) ? 'public' : 'private';
    if (!this.afterNewline()) this.skipIf(Byte.OpenBrace);
    return tag;
  }

  private typeAndValue(tags: readonly Tag[], margin: number): void {
    if (this.accept(Byte.Colon)) {
      const { start } = this;
      while (!this.leaves(margin) && !this.at(Byte.Equals) && !this.at(Byte.Semicolon)) this.skipItem();
      this.setType(tags[0], start);
    }
    while (!this.leaves(margin) && !this.at(Byte.Semicolon)) this.skipItem();
    for (const tag of tags) {
      if (tags.length <= MAX_TYPED_NAMES) tag.typeref = tags[0].typeref;
      this.finish(tag);
    }
  }

  /** `a*, b: T = value` and `(a, b) = value`. */
  private names(kind: KindName, scope: Scope, margin: number): void {
    const tags: Tag[] = [];
    do {
      while (this.accept(Byte.OpenParen));
      const tag = this.declare(kind, scope);
      if (tag) tags.push(tag);
      while (this.accept(Byte.CloseParen));
    } while (this.accept(Byte.Comma));
    if (tags.length > 0) this.typeAndValue(tags, margin);
  }

  private routine(margin: number): void {
    const keyword = this.text();
    this.next();
    const tag = this.afterNewline()
      ? undefined
      : this.declare(ROUTINE_KINDS[keyword] ?? (keyword as KindName), undefined);
    this.skipIf(Byte.OpenBracket);
    this.parameters(tag);
    if (this.accept(Byte.Colon)) {
      const { start } = this;
      while (!this.leaves(margin) && !this.at(Byte.Equals) && !this.at(Byte.OpenBrace)) this.skipItem();
      this.setType(tag, start);
    }
    const { start } = this;
    const isForeign = this.skipIf(Byte.OpenBrace) && FOREIGN.test(this.textSince(start));
    if (tag && !isForeign) this.pairWithForward(tag, this.at(Byte.Equals));
    this.skipIndented(margin);
    this.finish(tag);
  }

  /** A routine without a body only announces one if that comes, since a pragma may have been pushed. */
  private pairWithForward(tag: Tag, hasBody: boolean): void {
    const forward = this.forwards.get(tag.name);
    if (!hasBody) this.forwards.set(tag.name, tag);
    else if (forward) {
      forward.kind = this.tags.kind('prototype');
      if (forward.access === 'public') tag.access = 'public';
      this.forwards.delete(tag.name);
    }
  }

  private type(margin: number): void {
    const tag = this.declare('type', undefined);
    if (!tag) return;
    while (!this.afterNewline() && (this.skipIf(Byte.OpenBracket) || this.skipIf(Byte.OpenBrace)));
    this.accept(Byte.Equals);
    while (this.accept(T.Pointer));
    if (this.accept(T.Enum)) {
      tag.kind = this.tags.kind('enum');
      this.indented(margin, () => this.enumerator(tag));
    } else if (this.accept(T.Object)) {
      tag.kind = this.tags.kind('object');
      if (!this.afterNewline()) this.skipIf(Byte.OpenBrace);
      if (this.accept(T.Of)) addBase(tag, this.dottedName());
      this.indented(margin, () => this.field(tag));
    } else if (this.accept(T.Tuple)) {
      if (this.at(Byte.OpenBracket)) this.tupleFields(tag);
      else this.indented(margin, () => this.field(tag));
    }
    this.skipIndented(margin);
    this.finish(tag);
  }

  private enumerator(owner: Tag): void {
    const tag = this.declare('enumerator', owner);
    if (!tag) return;
    tag.access = owner.access;
    if (this.at(Byte.Equals)) {
      do this.skipItem();
      while (
        !this.at(Byte.Comma) &&
        !(this.afterNewline() && this.bytes[this.previousEnd - 1] !== Byte.Equals) &&
        !this.atEnd()
      );
    }
    this.finish(tag);
  }

  private field(owner: Tag): void {
    const { margin } = this;
    if (this.at(T.Of) || this.at(T.Branch)) while (this.skipInLine(margin));
    else if (this.accept(T.Case)) this.names('field', owner, Number.POSITIVE_INFINITY);
    else if (!/^(?:discard|nil)$/.test(this.text())) this.names('field', owner, margin);
  }

  private tupleFields(owner: Tag): void {
    const end = this.bracketedEnd(this.start);
    do {
      this.next();
      const tag = this.pos < end ? this.declare('field', owner) : undefined;
      if (tag) tag.access = owner.access;
      while (this.pos < end && !this.at(Byte.Comma) && !this.at(Byte.Semicolon)) this.skipItem();
      this.finish(tag);
    } while (this.pos < end);
    this.skipToOffset(end);
  }
}

export const nim: Language = {
  name: 'Nim',
  extensions: ['nim', 'nims', 'nimble'],
  kinds: KINDS,
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.statement()),
};
