// Walks the forms of a file, and gives each to its dialect's rule for the symbol at its head.
import { Byte, DIGIT } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { hasNewline } from '../../scan/lines.js';
import { squeeze } from '../../tags/byte-string.js';
import type { TagSink } from '../../tags/sink.js';
import { Source } from '../../tags/source.js';
import type { Tag } from '../../tags/tag.js';
import { type Notation, Reader, T } from './reader.js';

export const enum Place {
  /** Inside a form of unknown meaning, where a list that only looks like a definition may be anything. */
  Nested,
  /** Inside a form that holds statements, such as `progn`. */
  Statement,
  /** In no other form, or at the start of a line. */
  Top,
}

/** Reads as much of a form as it needs, from behind its head. It returns the tag that ends where the form does. */
export type Rule<KindName extends string> = (forms: Forms<KindName>, place: Place) => Tag | undefined;

export interface DialectTable<KindName extends string> {
  readonly notation: Notation;
  /** By head. A key may list several, with spaces between them. */
  readonly rules: Readonly<Record<string, Rule<KindName>>>;
  /** The rule for another head that has `def` in it, given in lower case; most such macros define something. */
  guess(head: string, place: Place): Rule<KindName> | undefined;
  /** The byte between a package and a head, which has the same meaning without it. */
  readonly qualifier?: Byte;
  readonly ignoreCase?: boolean;
}

export class Dialect<KindName extends string> {
  private readonly heads: Keywords;
  private readonly rules: readonly Rule<KindName>[];

  constructor(readonly table: DialectTable<KindName>) {
    const indexes = Object.fromEntries(Object.keys(table.rules).map((heads, index) => [heads, index]));
    this.rules = Object.values(table.rules);
    this.heads = new Keywords(indexes, this.rules.length, { ignoreCase: table.ignoreCase ?? false });
  }

  ruleFor({ bytes, text }: Source, start: number, end: number, place: Place): Rule<KindName> | undefined {
    const { qualifier, guess } = this.table;
    let name = start;
    let hasDef = false;
    for (let pos = start + 1; pos < end - 1; pos++) {
      if (bytes[pos] === qualifier) name = pos + 1;
      else hasDef ||= spellsDef(bytes, pos - 1);
    }
    const index = this.heads.lookup(bytes, name, end);
    if (index < this.rules.length) return this.rules[index];
    return hasDef ? guess(text.slice(name, end).toLowerCase(), place) : undefined;
  }

  /** If the brackets do not balance, scans again, and lets each `(` at the start of a line end all before it. */
  scan(source: Source, tags: TagSink<KindName>): void {
    const checkpoint = tags.checkpoint();
    const forms = new Forms(tags, this, source);
    forms.file();
    if (!forms.unbalanced) return;
    tags.rewind(checkpoint);
    new Forms(tags, this, Source.of(source.path, source.text.replaceAll('\n(', '\0('))).file();
  }
}

const CASE_BIT = 0x20;
const LOWER_D = 0x64;

const spellsDef = (bytes: Uint8Array, pos: number): boolean =>
  (bytes[pos] | CASE_BIT) === LOWER_D &&
  (bytes[pos + 1] | CASE_BIT) === Byte.LowerE &&
  (bytes[pos + 2] | CASE_BIT) === Byte.LowerF;

export class Forms<KindName extends string> extends Reader<KindName> {
  /** The scope of the next definition. */
  scope: Tag | undefined = undefined;

  constructor(
    tags: TagSink<KindName>,
    private readonly dialect: Dialect<KindName>,
    source: Source,
  ) {
    super(tags, dialect.table.notation, source);
  }

  file(): void {
    this.next();
    while (this.start < this.source.length) {
      this.body(Place.Top);
      // Behind a stray bracket, or a cut that the second pass made.
      if (this.start < this.source.length) this.seek(this.start + 1);
    }
  }

  /** Looks for definitions up to the end of the current list. */
  body(place: Place): undefined {
    while (!this.atListEnd()) {
      if (this.at(T.List)) this.form(this.bytes[this.start - 1] === Byte.Newline ? Place.Top : place);
      else this.skipForm();
    }
  }

  private form(place: Place): void {
    if (!this.descend()) return;
    this.next();
    const rule = this.at(Token.Word) ? this.dialect.ruleFor(this.source, this.start, this.pos, place) : undefined;
    // A list at the head is a test, a pattern or a binding.
    this.skipForm();
    this.finish(rule ? rule(this, place) : this.body(Place.Nested));
    this.ascend();
  }

  /** Leaves the current list, which is the definition of `tag`. */
  finish(tag: Tag | undefined): void {
    this.leave();
    if (tag) tag.end = Math.max(this.previousEnd - 1, tag.offset);
  }

  /** Calls `visit` inside each list up to the end of the current one. */
  eachList(visit: () => Tag | undefined): void {
    while (!this.atListEnd()) {
      if (this.accept(T.List)) this.finish(visit());
      else this.skipForm();
    }
  }

  /** Tags and passes the current token if it is a symbol. */
  symbol(kind: KindName, scope = this.scope): Tag | undefined {
    return this.at(Token.Word) && !this.atConstant() ? this.take(kind, scope) : undefined;
  }

  /** Like `symbol`, but a string will do, as for a package or a test. */
  designator(kind: KindName): Tag | undefined {
    const { bytes, start, pos } = this;
    const isString = bytes[start] === Byte.DoubleQuote && pos - start > 2 && !hasNewline(bytes, start, pos);
    return isString ? this.take(kind, this.scope) : this.symbol(kind);
  }

  /** Whether the current word is a number, a dot, or the likes of `#f`. */
  private atConstant(): boolean {
    const { bytes, start } = this;
    if (bytes[start] === Byte.Hash) return bytes[start + 1] !== Byte.Colon && bytes[start + 1] !== Byte.OpenBrace;
    if (bytes[start] === Byte.Dot) return this.pos === start + 1;
    return DIGIT[bytes[start]] === 1 && /^[\d.]+$/.test(this.text());
  }

  /** Leaves the current list, whose rest are the parameters of `tag`. */
  parameters(tag: Tag | undefined, opener = '('): void {
    if (tag && this.tags.wantsField('signature')) tag.signature = squeeze(opener + this.spellRest());
    else this.leave();
  }
}

/** For a form that holds no definitions, whatever it looks like. */
export const data = (): undefined => undefined;

/** For `progn` and the like. */
export const statements = <KindName extends string>(forms: Forms<KindName>): undefined => forms.body(Place.Statement);

/** For `let`, `when` and others whose first operand is not a statement. */
export function guardedStatements<KindName extends string>(forms: Forms<KindName>): undefined {
  forms.skipForm();
  forms.body(Place.Statement);
}

export const named =
  <KindName extends string>(kind: KindName): Rule<KindName> =>
  (forms) =>
    forms.symbol(kind);

/** Whether a head begins with the `def` of "define", not that of "default", "defer" or "defined". */
export const isDefiner = (head: string): boolean => /^def(?!ault|er(?:$|r?ed|-)|ined|init(?:ion|e))/.test(head);
