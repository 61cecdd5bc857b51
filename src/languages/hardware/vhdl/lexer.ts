import { Byte } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { block, lineComment, quoted, Syntax } from '../../../scan/syntax.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import { TickLexer } from '../../algol/tick-lexer.js';
import type { KindName } from './kinds.js';

export const enum T {
  OpenExternal = 260,
  Body,
  /** The words that begin another branch of a generate statement. */
  Branch,
  /** The other words that `end` repeats. */
  Compound,
  For,
  Is,
  Map,
  New,
  Of,
  Postponed,
  Protected,
  Record,
  Units,
  Use,
  Begin,
  End,
  // From here on, words that begin a declaration.
  Alias,
  Attribute,
  Component,
  Constant,
  Function,
  Generic,
  Port,
  Procedure,
  Process,
  Signal,
  Subtype,
  Type,
  Variable,
  // From here on, words that begin a design unit.
  Architecture,
  Configuration,
  Entity,
  Package,
}

const KEYWORDS = {
  alias: T.Alias,
  architecture: T.Architecture,
  attribute: T.Attribute,
  begin: T.Begin,
  'block case generate if loop': T.Compound,
  body: T.Body,
  component: T.Component,
  configuration: T.Configuration,
  constant: T.Constant,
  'else elsif when': T.Branch,
  end: T.End,
  entity: T.Entity,
  'file variable': T.Variable,
  for: T.For,
  function: T.Function,
  generic: T.Generic,
  is: T.Is,
  map: T.Map,
  new: T.New,
  of: T.Of,
  package: T.Package,
  port: T.Port,
  postponed: T.Postponed,
  procedure: T.Procedure,
  process: T.Process,
  protected: T.Protected,
  record: T.Record,
  signal: T.Signal,
  subtype: T.Subtype,
  type: T.Type,
  units: T.Units,
  use: T.Use,
};

const SYNTAX = new Syntax({
  comments: [lineComment('--'), block('/*', '*/'), lineComment('`')],
  strings: [quoted('"', '"'), quoted('\\', '\\')],
  special: "'",
  keywords: new Keywords(KEYWORDS, Token.Word, { ignoreCase: true }),
  operators: { '<<': T.OpenExternal, ':= >>': Token.Operator },
});

/** Its blocks are told by the word that may follow their `end`. */
export class VhdlLexer extends TickLexer<KindName, number> {
  constructor(tags: TagSink<KindName>) {
    super(tags, SYNTAX);
  }

  protected override atIdentifier(): boolean {
    return this.at(Token.Word) || this.atQuoted(Byte.Backslash);
  }

  /** Operators and extended identifiers go without their marks. */
  protected override name(): ByteString {
    return this.at(Token.String) ? this.text().slice(1, -1) : this.text();
  }

  /** Whether the current declaration ends here, with its semicolon or for lack of one. */
  protected atBoundary(): boolean {
    const { token } = this;
    if (token > T.End) return this.afterNewline();
    return token >= T.Begin || token === Byte.Semicolon || token === Byte.End;
  }

  /** Goes to the given token, or else to the end of the declaration. */
  protected skipTo(token: number = Byte.Semicolon): void {
    while (!this.at(token) && !this.atBoundary()) this.skipItem();
  }
}
