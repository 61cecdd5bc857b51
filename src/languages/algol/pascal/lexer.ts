import { Byte, byteSet, WORD_START } from '../../../scan/bytes.js';
import { Keywords, spells } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { skipBlanks, skipPast } from '../../../scan/skip.js';
import { block, lineComment, nested, quoted, Syntax } from '../../../scan/syntax.js';
import { TableLexer } from '../../../scan/table-lexer.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import type { KindName } from './kinds.js';

export const enum T {
  // Words that are not reserved in every dialect, and so may be names.
  Directive = 260,
  External,
  Forward,
  Generic,
  Helper,
  Module,
  Operator,
  Strict,
  Visibility,
  // From here on, reserved words.
  Case,
  Class,
  For,
  Interface,
  Of,
  Record,
  To,
  Try,
  Begin,
  End,
  // From here on, words that begin a declaration or a section.
  Clause,
  Const,
  Function,
  Implementation,
  Initialization,
  Procedure,
  Property,
  Type,
  Var,
}

const KEYWORDS = new Keywords(
  {
    'abstract sealed': T.Directive,
    'asm begin': T.Begin,
    'automated private protected public published': T.Visibility,
    case: T.Case,
    'class object objccategory objcclass': T.Class,
    'const resourcestring': T.Const,
    'constructor destructor procedure': T.Procedure,
    'dispinterface interface objcprotocol': T.Interface,
    end: T.End,
    'exports label uses': T.Clause,
    'extern external': T.External,
    'finalization initialization': T.Initialization,
    for: T.For,
    forward: T.Forward,
    function: T.Function,
    generic: T.Generic,
    helper: T.Helper,
    implementation: T.Implementation,
    'library package program unit': T.Module,
    of: T.Of,
    operator: T.Operator,
    property: T.Property,
    record: T.Record,
    strict: T.Strict,
    'threadvar var': T.Var,
    to: T.To,
    try: T.Try,
    type: T.Type,
  },
  Token.Word,
  { ignoreCase: true },
);

const syntaxWith = (comment: typeof block): Syntax =>
  new Syntax({
    comments: [lineComment('//'), comment('{', '}'), comment('(*', '*)')],
    strings: [quoted("'", "'"), quoted('"', '"')],
    wordStart: byteSet('&', WORD_START),
    keywords: KEYWORDS,
    operators: { ':=': Token.Operator },
  });

const DELPHI = syntaxWith(block);
/** In its own modes, Free Pascal nests comments. */
const FREE_PASCAL = syntaxWith(nested);
const FREE_PASCAL_MODE = /\{\$mode[ \t]+(?:obj)?fpc\b/i;

export class PascalLexer extends TableLexer<KindName> {
  constructor(tags: TagSink<KindName>) {
    super(tags, FREE_PASCAL_MODE.test(tags.source.text) ? FREE_PASCAL : DELPHI);
  }

  protected override literalEnd(pos: number): number {
    const { bytes } = this;
    const spansLines = spells(bytes, pos, "'''") && bytes[skipBlanks(bytes, pos + 3)] === Byte.Newline;
    return spansLines ? skipPast(this.source, pos + 3, "'''") : super.literalEnd(pos);
  }

  protected override read(): number {
    const token = super.read();
    if (token === Token.Word && this.pos === this.start + 1 && this.bytes[this.start] === Byte.Ampersand)
      return Byte.Ampersand;
    // Behind a dot any word is a name, and behind `@` it is a label of the assembler.
    const before = token >= T.Directive ? this.bytes[this.start - 1] : Byte.End;
    return before === Byte.Dot || before === Byte.At ? Token.Word : token;
  }

  protected atIdentifier(): boolean {
    return this.at(Token.Word) || (this.token >= T.Directive && this.token < T.Case);
  }

  /** Passes a word, and returns it without the `&` that escapes it. */
  protected identifier(): ByteString {
    const start = this.start + (this.bytes[this.start] === Byte.Ampersand ? 1 : 0);
    this.next();
    return this.textSince(start);
  }

  /** Passes `<T: class; U>`, if it is there. */
  protected typeParameters(): void {
    if (!this.at(Byte.Less)) return;
    let depth = 0;
    do {
      if (this.at(Byte.Less)) depth++;
      else if (this.at(Byte.Greater)) depth--;
      this.next();
    } while (depth > 0 && !this.atEnd() && (this.token < T.Begin || !this.afterNewline()));
  }

  /** Whether the current declaration ends here, with its semicolon or for lack of one. */
  protected atBoundary(): boolean {
    const { token } = this;
    return token >= T.Begin || token === Byte.Semicolon || token === Byte.CloseParen || token === Byte.End;
  }

  /** Goes to the given token, or else to the end of the declaration. */
  protected skipTo(token: number = Byte.Semicolon): void {
    while (!this.at(token) && !this.atBoundary()) this.skipItem();
  }

  /** Passes a block of statements. One that lacks its `end` stops at the next routine with a name. */
  protected skipStatements(): void {
    let depth = 0;
    do {
      const { token } = this;
      if (token === T.Begin || token === T.Case || token === T.Try) depth++;
      else if (token === T.End) depth--;
      else if (token === T.Implementation || token === T.Initialization) return;
      else if ((token === T.Procedure || token === T.Function) && this.peek() === Token.Word) return;
      this.next();
    } while (depth > 0 && !this.atEnd());
  }
}
