import { Byte, LETTER } from '../../../scan/bytes.js';
import { Lexer, Token } from '../../../scan/lexer.js';
import { skipQuoted } from '../../../scan/skip.js';
import type { Kinds } from '../../../tags/language.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Source } from '../../../tags/source.js';
import { skipName } from './characters.js';
import { GrammarFile, grammarText } from './grammar-file.js';
import { KINDS } from './kinds.js';

export const HAPPY_KINDS = {
  ...KINDS,
  nonterminal: { letter: 'n', description: 'nonterminals' },
  token: { letter: 'T', description: 'named terminals' },
} as const satisfies Kinds;

type HappyKind = keyof typeof HAPPY_KINDS;

const OWN_LINE = String.raw`%(?:tokentype|monad|lexer|error)[ \t]*\{|%(?:name|partial)[ \t]+[a-z_]|module[ \t]+[A-Z]`;
/** What only Yacc, Bison and Lemon have, whose files end in `.y` too. */
const YACC_LINE = String.raw`%(?:\{|union\b|include\b|token_)`;

export const HAPPY_MARKS = new RegExp(String.raw`^(?!(?:[^\n]*\n)*?${YACC_LINE})(?:[^\n]*\n)*?[ \t]*(?:${OWN_LINE})`);

/** The marks are for a file's opening. This reads all of it, for when Happy is the only candidate. */
const isHappy = (text: string): boolean =>
  new RegExp(`^[ \\t]*(?:${OWN_LINE})`, 'm').test(text) && !new RegExp(`^${YACC_LINE}`, 'm').test(text);

/** Numbered after the shared tokens. */
const enum Own {
  Block = 260,
  Directive,
  DoubleColon,
  Rules,
}

export function scanHappy(original: Source, tags: TagSink<HappyKind>): void {
  const source = grammarText(original);
  if (!isHappy(source.text)) return;
  const file = new GrammarFile(source);
  new HappyParser(tags, file).grammar();
  file.scanHaskell(tags);
}

class HappyParser extends Lexer<HappyKind> {
  constructor(
    tags: TagSink<HappyKind>,
    private readonly file: GrammarFile,
  ) {
    super(tags, file.source);
  }

  grammar(): void {
    this.next();
    while (!this.atEnd() && !this.at(Own.Rules)) this.directive();
    this.file.inRules = true;
    while (!this.atEnd()) {
      if (this.at(Token.Word)) this.production();
      else this.next();
    }
  }

  protected read(): number {
    const { bytes } = this;
    const start = this.file.skipTrivia(this.pos);
    const byte = bytes[start];
    this.start = start;
    if (byte === Byte.OpenBrace) return this.through(this.file.skipBlock(start), Own.Block);
    if (byte === Byte.Quote || byte === Byte.DoubleQuote) return this.through(skipQuoted(bytes, start), Token.String);
    if (byte === Byte.Colon && bytes[start + 1] === byte) return this.through(start + 2, Own.DoubleColon);
    if (byte === Byte.Percent && bytes[start + 1] === byte) return this.through(start + 2, Own.Rules);
    if (byte === Byte.Percent) return this.through(skipName(bytes, start + 1), Own.Directive);
    if (LETTER[byte] === 1 || byte === Byte.Underscore) return this.through(skipName(bytes, start), Token.Word);
    return this.through(byte === Byte.End ? start : start + 1, byte);
  }

  private through(end: number, token: number): number {
    this.pos = end;
    return token;
  }

  private directive(): void {
    const name = this.at(Own.Directive) ? this.text() : '';
    this.next();
    if ((name === '%name' || name === '%partial') && this.at(Token.Word)) this.take('function');
    if (name !== '%token') return;
    while (this.at(Token.Word) || this.at(Token.String) || this.at(Own.Block)) {
      if (this.at(Token.Word)) this.take('token');
      else this.next();
    }
  }

  /** Reads `name(parameters) :: { Type }` or `name :`, or passes a symbol that turns out to be used, not defined. */
  private production(): void {
    const { start, pos } = this;
    const name = this.text();
    this.next();
    this.skipParameters();
    if (!this.at(Byte.Colon) && !this.at(Own.DoubleColon)) return;
    this.tags.add('nonterminal', start, pos);
    // The name may be repeated behind its type.
    if (this.accept(Own.DoubleColon) && this.accept(Own.Block) && this.text() === name) this.next();
  }

  private skipParameters(): void {
    if (!this.accept(Byte.OpenParen)) return;
    while (this.at(Token.Word) || this.at(Byte.Comma)) this.next();
    this.accept(Byte.CloseParen);
  }
}
