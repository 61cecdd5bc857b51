import { Byte } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { isFirstOnLine } from '../../../scan/lines.js';
import { lineEnd } from '../../../scan/skip.js';
import { lineComment, quoted, Syntax } from '../../../scan/syntax.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import { TickLexer } from '../tick-lexer.js';
import type { KindName } from './kinds.js';

export const enum T {
  OpenLabel = 260,
  Abstract,
  Accept,
  Access,
  Aliased,
  Body,
  Case,
  Constant,
  Declare,
  Do,
  Exception,
  For,
  /** The other words that `end` repeats. */
  Compound,
  Is,
  Loop,
  New,
  Null,
  Private,
  Record,
  Renames,
  Return,
  Separate,
  Use,
  When,
  While,
  With,
  Begin,
  End,
  // From here on, words that begin a declaration.
  Entry,
  Generic,
  Package,
  Protected,
  Subprogram,
  Subtype,
  Task,
  Type,
}

const KEYWORDS = {
  abstract: T.Abstract,
  accept: T.Accept,
  access: T.Access,
  aliased: T.Aliased,
  begin: T.Begin,
  body: T.Body,
  case: T.Case,
  constant: T.Constant,
  declare: T.Declare,
  do: T.Do,
  end: T.End,
  entry: T.Entry,
  exception: T.Exception,
  for: T.For,
  'function procedure': T.Subprogram,
  generic: T.Generic,
  'if select': T.Compound,
  is: T.Is,
  loop: T.Loop,
  new: T.New,
  null: T.Null,
  package: T.Package,
  private: T.Private,
  protected: T.Protected,
  record: T.Record,
  renames: T.Renames,
  return: T.Return,
  separate: T.Separate,
  subtype: T.Subtype,
  task: T.Task,
  type: T.Type,
  use: T.Use,
  when: T.When,
  while: T.While,
  with: T.With,
};

const SYNTAX = new Syntax({
  comments: [lineComment('--')],
  strings: [quoted('"', '"')],
  special: "'#",
  keywords: new Keywords(KEYWORDS, Token.Word, { ignoreCase: true }),
  operators: { '<<': T.OpenLabel, ':=': Token.Operator },
});

export class AdaLexer<Sort> extends TickLexer<KindName, Sort> {
  constructor(tags: TagSink<KindName>) {
    super(tags, SYNTAX);
  }

  /** The directives of gnatprep pass as comments, since they have `if` and `end` of their own. */
  protected override commentEnd(pos: number): number {
    const isDirective = this.bytes[pos] === Byte.Hash && isFirstOnLine(this.bytes, pos);
    return isDirective ? lineEnd(this.source, pos) : super.commentEnd(pos);
  }

  /** Passes a name such as `A.B.C`, if there is one. */
  protected dottedName(): ByteString {
    let name = '';
    while (this.atDesignator()) {
      name += this.text();
      this.next();
      if (!this.accept(Byte.Dot)) break;
      name += '.';
    }
    return name;
  }

  /** Whether the current declaration ends here, with its semicolon or for lack of one. */
  protected atBoundary(): boolean {
    const { token } = this;
    if (token === Token.Word) return this.afterNewline() && this.peek() === Byte.Colon;
    if (token > T.End) return this.afterNewline();
    return token >= T.Begin || token === Byte.Semicolon || token === Byte.End;
  }

  /** Like `skipItem`, but the words of `access protected procedure` go together. */
  protected skipPhrase(): void {
    if (this.accept(T.Access)) {
      this.accept(T.Protected);
      this.accept(T.Subprogram);
    } else this.skipItem();
  }

  /** Goes to the given token, or else to the end of the declaration. */
  protected skipTo(token: number = Byte.Semicolon, other: number = token): void {
    while (!this.at(token) && !this.at(other) && !this.atBoundary()) this.skipPhrase();
  }
}
