import { Byte, byteSet, SPACE } from '../../../scan/bytes.js';
import { Keywords, spellsWord } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { isFirstOnLine } from '../../../scan/lines.js';
import { Syntax } from '../../../scan/syntax.js';
import { TableLexer } from '../../../scan/table-lexer.js';
import type { TagSink } from '../../../tags/sink.js';
import { NONE } from '../../../tags/tag.js';
import {
  directiveEnd,
  NAME,
  NAME_START,
  skipApostropheOrLiteral,
  skipComment,
  skipDirectiveSpace,
  skipName,
  skipString,
} from '../c/text.js';
import type { Kind } from './kinds.js';

export const enum T {
  Typedef = 260,
  Extern,
  Struct,
  Enum,
  EnumMacro,
  Namespace,
  Using,
  Operator,
  Access,
  Basic,
  Qualifier,
  Attribute,
  DoubleColon,
  // The directives come last.
  Interface,
  Implementation,
  Protocol,
  Property,
  End,
  Section,
  Statement,
}

const SYNTAX = new Syntax({
  special: '/#"\'',
  wordStart: byteSet('@', NAME_START),
  word: NAME,
  operators: { '::': T.DoubleColon },
  keywords: new Keywords(
    {
      typedef: T.Typedef,
      extern: T.Extern,
      'struct union class': T.Struct,
      enum: T.Enum,
      'NS_ENUM NS_OPTIONS NS_CLOSED_ENUM NS_ERROR_ENUM CF_ENUM CF_OPTIONS CF_CLOSED_ENUM': T.EnumMacro,
      namespace: T.Namespace,
      using: T.Using,
      operator: T.Operator,
      'public private protected': T.Access,
      'void char short int long float double signed unsigned bool _Bool auto': T.Basic,
      'const volatile static inline constexpr virtual explicit final override noexcept restrict __restrict':
        T.Qualifier,
      '_Nullable _Nonnull _Null_unspecified __nullable __nonnull __kindof IBOutlet IBInspectable': T.Qualifier,
      '__weak __strong __block __unsafe_unretained __autoreleasing __unused': T.Qualifier,
      '__attribute__ __attribute __declspec __asm__ __asm asm alignas _Alignas throw _Pragma': T.Attribute,
      '@interface': T.Interface,
      '@implementation': T.Implementation,
      '@protocol': T.Protocol,
      '@property': T.Property,
      '@end': T.End,
      '@public @private @protected @package @optional @required': T.Section,
      '@class @import @synthesize @dynamic @compatibility_alias': T.Statement,
    },
    Token.Word,
  ),
});

/** Passes preprocessor directives like comments, and tags the macros among them. */
export class ObjectiveCLexer extends TableLexer<Kind> {
  /** Looking ahead passes a directive twice. */
  private lastDirective = NONE;

  constructor(tags: TagSink<Kind>) {
    super(tags, SYNTAX);
  }

  protected override commentEnd(pos: number): number {
    const { bytes, source } = this;
    if (bytes[pos] === Byte.Slash) return skipComment(source, pos);
    if (bytes[pos] !== Byte.Hash || !isFirstOnLine(bytes, pos)) return pos;
    const word = skipDirectiveSpace(source, pos + 1);
    const end = directiveEnd(source, word);
    if (pos > this.lastDirective && spellsWord(bytes, word, 'define')) {
      this.lastDirective = pos;
      const name = skipDirectiveSpace(source, skipName(bytes, word));
      if (NAME_START[bytes[name]] === 1) this.tags.add('macro', name, skipName(bytes, name)).end = end - 1;
    }
    return end;
  }

  protected override literalEnd(pos: number): number {
    const byte = this.bytes[pos];
    if (byte === Byte.DoubleQuote) return skipString(this.source, pos);
    return byte === Byte.Quote ? skipApostropheOrLiteral(this.bytes, pos) : pos;
  }

  protected override beginsDeclaration(pos: number): boolean {
    return this.beginsMethod(pos) || super.beginsDeclaration(pos);
  }

  /** A body's brace often stands on the last, indented line of a selector, but declarations begin at the margin. */
  protected override indentationAt(): number {
    return 0;
  }

  private beginsMethod(pos: number): boolean {
    const { bytes } = this;
    const isSign = bytes[pos] === Byte.Minus || bytes[pos] === Byte.Plus;
    return isSign && (SPACE[bytes[pos + 1]] === 1 || bytes[pos + 1] === Byte.OpenParen);
  }

  /** Whether the current token cannot be a part of the declaration before it. */
  protected atBoundary(): boolean {
    const { token, start } = this;
    if (token === Byte.End || token === Byte.CloseBrace || token >= T.Interface) return true;
    return this.beginsMethod(start) && this.bytes[start - 1] === Byte.Newline;
  }

  /** Passes the angle brackets that the current token opens. */
  protected skipAngles(): void {
    let depth = 0;
    do {
      if (this.at(Byte.Less)) depth++;
      else if (this.at(Byte.Greater)) depth--;
      this.skipItem();
    } while (depth > 0 && !this.atBoundary() && !this.at(Byte.Semicolon) && !this.at(Byte.OpenBrace));
  }

  /** Goes to the next semicolon, or to the given token if that comes first. */
  protected skipTo(token: number): void {
    while (!this.at(token) && !this.at(Byte.Semicolon) && !this.atBoundary()) this.skipItem();
  }
}
