import { Blocks } from '../../scan/blocks.js';
import { scanWithRecovery } from '../../scan/bracket-lexer.js';
import { Byte, byteSet, CLOSER, OPENER, stopSet, WORD_START } from '../../scan/bytes.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { multiline, quoted, SLASH_COMMENTS, Syntax } from '../../scan/syntax.js';
import { TableLexer } from '../../scan/table-lexer.js';
import type { Kinds, Language } from '../../tags/language.js';
import type { Tag } from '../../tags/tag.js';

const KINDS = {
  module: { letter: 'M', description: 'modules' },
  type: { letter: 't', description: 'types' },
  const: { letter: 'c', description: 'constants' },
  template: { letter: 'd', description: 'templates' },
  function: { letter: 'f', description: 'functions' },
  signature: { letter: 's', description: 'signatures of remote procedures' },
  testcase: { letter: 'C', description: 'test cases' },
  altstep: { letter: 'a', description: 'altsteps' },
  group: { letter: 'G', description: 'groups' },
  modulepar: { letter: 'P', description: 'parameters of modules' },
  var: { letter: 'v', description: 'variables' },
  timer: { letter: 'T', description: 'timers' },
  port: { letter: 'p', description: 'ports' },
  member: { letter: 'm', description: 'fields of records, sets and unions' },
  enum: { letter: 'e', description: 'values of enumerations' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const enum T {
  Modifier = 260,
  Direction,
  Universal,
  Record,
  Enumerated,
  Map,
  Length,
  Of,
  Return,
  Extends,
  Component,
  With,
  Quantifier,
  // From here on, words that begin a definition.
  Visibility,
  Import,
  Type,
  Template,
  Timer,
  Port,
  Value,
  ModulePar,
  Scope,
  Behaviour,
}

const SYNTAX = new Syntax({
  comments: SLASH_COMMENTS,
  strings: [multiline('"'), quoted("'")],
  wordStart: byteSet('@', WORD_START),
  keywords: new Keywords(
    {
      'omit @lazy @fuzzy @deterministic @default @abstract @final @trait @local @control @nodefault': T.Modifier,
      'in out inout': T.Direction,
      universal: T.Universal,
      'record set union': T.Record,
      enumerated: T.Enumerated,
      map: T.Map,
      length: T.Length,
      of: T.Of,
      return: T.Return,
      extends: T.Extends,
      'component class': T.Component,
      with: T.With,
      'all any': T.Quantifier,
      'public private friend': T.Visibility,
      import: T.Import,
      type: T.Type,
      template: T.Template,
      timer: T.Timer,
      port: T.Port,
      'const var': T.Value,
      modulepar: T.ModulePar,
      'module group': T.Scope,
      'function testcase altstep signature': T.Behaviour,
    },
    Token.Word,
  ),
});

const IMPORT_END = stopSet('{};');
const TYPE_ARGUMENT = byteSet('<>,.');

/** Definitions may stand in any block, and semicolons may be left out, so it goes from keyword to keyword. */
class Scanner extends TableLexer<KindName> {
  private readonly blocks = new Blocks(this.tags);
  /** The definition that the next brace begins the body of. */
  private heading: Tag | undefined = undefined;
  private access: string | undefined = undefined;

  file(): void {
    for (this.next(); !this.atEnd(); ) {
      if (this.token >= T.Visibility) this.definition();
      else this.filler();
    }
    this.blocks.closeAll();
  }

  private filler(): void {
    const { token, start } = this;
    this.next();
    if (token === Byte.OpenBrace) this.blocks.open(token, this.heading);
    else if (token === Byte.CloseBrace) this.blocks.close(start);
    else if (token === T.Return) this.accept(T.Template);
    // As in `all timer.stop`.
    else if (token === T.Quantifier && (this.at(T.Timer) || this.at(T.Port))) this.next();
    if (token === Byte.OpenBrace || token === Byte.Semicolon || token === T.With) this.heading = undefined;
  }

  private definition(): void {
    this.heading = undefined;
    this.access = this.at(T.Visibility) ? this.text() : undefined;
    if (this.access) this.next();
    const { token } = this;
    if (token <= T.Visibility) return;
    // Most keywords are the names of their kinds.
    const kind = this.text() as KindName;
    this.next();
    if (token === T.Import) this.import();
    else if (token === T.Type) this.typeDefinition();
    else if (token === T.Template) this.template();
    else if (token === T.Timer) this.declarators(kind);
    else if (token === T.ModulePar && this.at(Byte.OpenBrace)) this.braced(() => this.values(kind));
    else if (token === T.Behaviour) this.behaviour(kind);
    else if (token !== T.Scope) this.values(kind);
    // `friend module` refers to another.
    else if (this.access !== 'friend' || kind !== 'module') this.heading = this.name(kind);
  }

  private import(): void {
    while (this.token < T.Visibility && IMPORT_END[this.token] !== 1) this.next();
    if (this.at(Byte.OpenBrace)) this.skipBracketed();
  }

  private behaviour(kind: KindName): void {
    while (this.accept(T.Modifier));
    this.heading = this.name(kind);
    if (this.heading) this.parameters(this.heading);
  }

  private template(): void {
    this.restriction();
    this.type();
    const tag = this.name('template');
    if (!tag) return;
    this.parameters(tag);
    // `modifies` and its base.
    while (this.at(Token.Word) || this.at(Byte.Dot) || this.at(T.Modifier)) this.next();
    this.rest();
    tag.end = this.previousEnd - 1;
  }

  private parameters(owner: Tag): void {
    this.typeArguments();
    if (!this.at(Byte.OpenParen)) return;
    const { start } = this;
    this.access = undefined;
    do {
      this.next();
      this.parameter();
    } while (this.at(Byte.Comma));
    if (this.accept(Byte.CloseParen) && this.tags.wantsField('signature')) owner.signature = this.spelling(start);
  }

  /** Those that are templates, timers or ports have a kind. */
  private parameter(): void {
    this.accept(T.Direction);
    const { token } = this;
    if (token === T.Template || token === T.Timer || token === T.Port) {
      const kind = this.text() as KindName;
      this.next();
      this.restriction();
      if (token !== T.Timer) this.type();
      this.name(kind);
    } else {
      while (this.accept(T.Modifier));
      this.type();
      this.accept(Token.Word);
    }
    this.rest();
  }

  private values(kind: KindName): void {
    if (this.accept(T.Template)) this.restriction();
    while (this.accept(T.Modifier));
    if (!this.accept(T.Timer)) this.type();
    this.declarators(kind);
  }

  private declarators(kind: KindName): void {
    while (this.name(kind)) {
      this.rest();
      if (!this.accept(Byte.Comma)) return;
    }
  }

  /** Passes dimensions, constraints and a value, up to a comma or the end of the statement. */
  private rest(): void {
    let needsOperand = false;
    while (this.token < T.Visibility && !this.atEnd() && !this.at(Byte.Comma) && !this.at(Byte.Semicolon)) {
      const { token } = this;
      const isPunctuation = token < Token.Word;
      if (isPunctuation && CLOSER[token] === 1) return;
      const isOperator = isPunctuation && OPENER[token] === 0;
      const mayBeginStatement = token === Byte.OpenBrace || (token !== T.Length && this.afterNewline());
      if (!isOperator && !needsOperand && mayBeginStatement) return;
      // `?` and `*` are also values.
      needsOperand = isOperator && !(needsOperand && (token === Byte.Question || token === Byte.Star));
      this.skipItem();
    }
  }

  private typeDefinition(): void {
    if (this.at(T.Behaviour)) return;
    while (this.accept(T.Modifier) || (this.peek() === T.Component && this.accept(Token.Word)));
    const { token } = this;
    if (token === T.Component || token === T.Port) {
      this.next();
      while (this.accept(T.Modifier));
      this.heading = this.name('type');
      if (this.heading) this.supertypes(this.heading);
    } else if ((token === T.Record || token === T.Enumerated) && this.peek() === Token.Word) {
      this.next();
      const tag = this.name('type') as Tag;
      this.typeArguments();
      if (this.at(Byte.OpenParen)) this.skipBracketed();
      this.members(token);
      tag.end = this.previousEnd - 1;
    } else {
      this.type();
      if (this.name('type')) this.typeArguments();
    }
  }

  private supertypes(tag: Tag): void {
    this.typeArguments();
    if (!this.accept(T.Extends)) return;
    const { start } = this;
    do this.reference();
    while (this.accept(Byte.Comma));
    if (this.previousEnd > start) tag.inherits = this.spelling(start).replaceAll(' ', '');
  }

  /** A reference to a type, or one that is written out. */
  private type(): void {
    if (!this.descend()) return;
    const { token } = this;
    if (this.accept(T.Record) || this.accept(T.Enumerated)) {
      if (this.accept(T.Length) && this.at(Byte.OpenParen)) this.skipBracketed();
      if (this.accept(T.Of)) this.type();
      else this.members(token);
    } else if (this.accept(T.Map)) {
      // `from` and `to`.
      for (let side = 0; side < 2 && this.accept(Token.Word); side++) this.type();
    } else {
      this.accept(T.Universal);
      this.reference();
    }
    this.ascend();
  }

  private reference(): void {
    if (!this.accept(Token.Word)) return;
    for (;;) {
      if (this.accept(Byte.Dot)) this.accept(Token.Word);
      else if (this.at(Byte.OpenBracket) || this.at(Byte.OpenParen)) this.skipBracketed();
      else break;
    }
    this.typeArguments();
  }

  private typeArguments(): void {
    if (!this.at(Byte.Less)) return;
    let depth = 0;
    do {
      depth += Number(this.at(Byte.Less)) - Number(this.at(Byte.Greater));
      this.next();
    } while (depth > 0 && (this.token >= Token.Word || TYPE_ARGUMENT[this.token] === 1));
  }

  private members(sort: number): void {
    if (!this.at(Byte.OpenBrace)) return;
    const { access } = this;
    this.access = undefined;
    this.braced(() => {
      while (this.accept(T.Modifier));
      if (sort === T.Record) this.type();
      if (this.name(sort === T.Record ? 'member' : 'enum')) this.rest();
    });
    this.access = access;
  }

  /** Reads items up to the closing brace, or up to the next definition if that is missing. */
  private braced(item: () => void): void {
    for (this.next(); !this.accept(Byte.CloseBrace) && !this.atEnd(); ) {
      const { start } = this;
      item();
      if (this.start > start) continue;
      if (this.token >= T.Visibility) return;
      this.skipItem();
    }
  }

  /** `(omit)`, `(value)` or `(present)`, and modifiers. */
  private restriction(): void {
    if (this.at(Byte.OpenParen)) this.skipBracketed();
    while (this.accept(T.Modifier));
  }

  private name(kind: KindName): Tag | undefined {
    if (!this.at(Token.Word)) return undefined;
    const tag = this.take(kind);
    tag.access = this.access;
    return tag;
  }
}

export const ttcn: Language = {
  name: 'TTCN',
  extensions: ['ttcn', 'ttcn3'],
  aliases: ['ttcn3', 'ttcn-3'],
  kinds: KINDS,
  flatKinds: Object.keys(KINDS),
  scan(_, tags) {
    scanWithRecovery(
      () => new Scanner(tags, SYNTAX),
      (scanner) => scanner.file(),
    );
    tags.nestByExtent();
  },
};
