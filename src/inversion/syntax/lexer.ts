import { once } from '../core.js';
import { InversionError, type Position } from '../errors.js';
import { ESCAPE, MAX_CHAR, unescaped } from './escapes.js';
import { addExtension, LACKING_TOKENS, unsupported } from './extensions.js';

export type TokenKind = 'var' | 'con' | 'varop' | 'conop' | 'reserved' | 'number' | 'char' | 'string' | 'end';

export interface Token extends Position {
  readonly kind: TokenKind;
  readonly text: string;
  /** The characters of a literal. */
  readonly codes: readonly number[] | undefined;
  readonly startsLine: boolean;
}

const RESERVED = new Set(
  `case class data default deriving do else foreign if import in infix infixl infixr instance let module newtype of
   then type where _ .. :: = \\ | <- -> @ ~ =>`.split(/\s+/),
);

// These symbols are not operators where they touch what follows, and nothing touches them before.
export const BANG = '!pattern';
export const TYPE_ARGUMENT = '@type';
export const SPLICE = '$splice';
/** The dot of `record.field`. */
export const SELECTOR = '.field';

const UNICODE_SYNTAX = new Map(Object.entries({ '∷': '::', '⇒': '=>', '→': '->', '←': '<-', '∀': 'forall', '★': '*' }));

const TAB_STOP = 8;
const ASCII_SYMBOL = '[!#$%&*+./<=>?@\\\\^|~:-]';
const BEYOND_ASCII = /[^\0-\x7f]/;

function patternsFor(large: string, small: string, rest: string, symbol: string): { name: RegExp; comment: RegExp } {
  return {
    name: new RegExp(`(?:${large}${rest}*\\.)*(?:(${large}${rest}*)|(${small}${rest}*)|(${symbol}+))`, 'uy'),
    comment: new RegExp(`--+(?!${symbol})[^\\n]*`, 'uy'),
  };
}

const ASCII = patternsFor('[A-Z]', '[a-z_]', "[\\w']", ASCII_SYMBOL);
/** These take a while to compile. */
const unicode = once(() =>
  patternsFor(
    '[\\p{Lu}\\p{Lt}]',
    '[\\p{Ll}\\p{Lo}_]',
    "[\\p{L}\\p{N}\\p{Mn}_']",
    `(?:${ASCII_SYMBOL}|(?![\\0-\\x7f])[\\p{S}\\p{P}])`,
  ),
);
const NUMBER =
  /-?(?:0[xX](?:_*[\da-fA-F])+|0[oO](?:_*[0-7])+|0[bB](?:_*[01])+|\d(?:_*\d)*(?:\.\d(?:_*\d)*)?(?:_*[eE][+-]?\d+)?)/y;
const PREFIX = /(?<![\w')\]}"]).[^\s)]/y;
const BETWEEN_NAMES = /(?<=[\w')\]}])\.[a-z_]/y;
const DIRECTIVE = /^# *(?:if|ifn?def|include|define)\b/my;
const QUOTE_BRACKET = /\[[ep]?\||\|\]/y;
const CHAR = new RegExp(`'(?:\\\\(${ESCAPE})|([^'\\\\\\n\\t]))'`, 'uy');
const STRING_PART = new RegExp(`\\\\(${ESCAPE})|([^"\\\\\\n\\t])|\\\\&|\\\\\\s+\\\\`, 'uy');
const COMMENT_MARK = /\{-|-\}/g;
const SPACE = /\s+/y;

export class Lexer {
  readonly extensions = new Set<string>();
  private readonly tokens: Token[] = [];
  private readonly patterns: typeof ASCII;
  private lacking: [string, RegExp][] = [];
  private readonly definesBang = once(() => /^(?:\(!\)|\S+ ! )/m.test(this.text));
  private pos = 0;
  private line = 1;
  private column = 1;
  private lastLine = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
  ) {
    this.patterns = BEYOND_ASCII.test(text) ? unicode() : ASCII;
  }

  tokenize(): Token[] {
    if (this.text.startsWith('#!')) this.pass(/[^\n]*/.exec(this.text)?.[0].length ?? 0);
    while (this.pos < this.text.length) this.step();
    this.add('end', 0);
    return this.tokens;
  }

  private step(): void {
    const { text, pos } = this;
    const first = text[pos];
    const blank = this.match(SPACE) ?? (first === '-' ? this.match(this.patterns.comment) : null);
    if (blank) this.pass(blank[0].length);
    else if (text.startsWith('{-', pos)) this.blockComment();
    else this.token(first);
  }

  private token(first: string): void {
    for (const [extension, start] of this.lacking) if (this.match(start)) throw unsupported(extension, this.position());
    if (first === '#' && this.match(DIRECTIVE)) throw unsupported('CPP', this.position());
    const bracket = this.hasQuotes() && (first === '[' || first === '|') && this.match(QUOTE_BRACKET);
    if (bracket) this.add('reserved', bracket[0].length);
    else if ('(),;[]`{}'.includes(first)) this.add('reserved', 1);
    else if (first === '"') this.string();
    else if (first === "'") this.character();
    else if (first >= '0' && first <= '9') this.add('number', this.match(NUMBER)?.[0].length ?? 1);
    else {
      const isSigned = first === '-' && this.extensions.has('NegativeLiterals') && this.match(PREFIX);
      const number = isSigned && this.match(NUMBER);
      if (number) this.add('number', number[0].length);
      else this.name();
    }
  }

  private name(): void {
    const [written, large, small, symbols] =
      this.match(this.patterns.name) ?? this.fail('this character cannot stand in a program');
    const plain = this.extensions.has('UnicodeSyntax') ? UNICODE_SYNTAX.get(written) : undefined;
    const text = plain ?? written;
    const mark = symbols && this.markFor(text);
    if (mark || RESERVED.has(text)) this.add('reserved', written.length, undefined, mark || text);
    else
      this.add(large ? 'con' : small ? 'var' : symbols[0] === ':' ? 'conop' : 'varop', written.length, undefined, text);
  }

  private markFor(symbol: string): string | undefined {
    const { extensions } = this;
    if (symbol === '.')
      return extensions.has('OverloadedRecordDot') && this.match(BETWEEN_NAMES) ? SELECTOR : undefined;
    if (symbol.length > 1 || !this.match(PREFIX)) return undefined;
    if (symbol === '!') return this.hasBangs() ? BANG : undefined;
    if (symbol === '$') return this.hasQuotes() ? SPLICE : undefined;
    return symbol === '@' ? TYPE_ARGUMENT : undefined;
  }

  /** GHC2021 has them. A module that names no edition and defines `!` may be older, and write `xs !0`. */
  private hasBangs(): boolean {
    return this.extensions.has('BangPatterns') || !(this.extensions.has('NoBangPatterns') || this.definesBang());
  }

  private hasQuotes(): boolean {
    return this.extensions.has('TemplateHaskellQuotes');
  }

  private character(): void {
    const found = this.match(CHAR);
    if (found) this.add('char', found[0].length, [this.codeOf(found)]);
    else if (this.hasQuotes()) this.add('reserved', 1);
    else if (this.extensions.has('DataKinds')) throw unsupported('DataKinds', this.position());
    else this.fail('malformed character literal');
  }

  private string(): void {
    const codes: number[] = [];
    let end = this.pos + 1;
    while (this.text[end] !== '"') {
      const part = this.match(STRING_PART, end) ?? this.fail('unterminated or malformed string literal');
      if (part[1] ?? part[2]) codes.push(this.codeOf(part));
      end += part[0].length;
    }
    this.add('string', end + 1 - this.pos, codes);
  }

  private codeOf([, sequence, plain]: RegExpExecArray): number {
    const code = sequence ? unescaped(sequence) : (plain.codePointAt(0) as number);
    return code <= MAX_CHAR ? code : this.fail('numeric escape out of range');
  }

  private blockComment(): void {
    COMMENT_MARK.lastIndex = this.pos + 2;
    for (let depth = 1; depth > 0; ) {
      const mark = COMMENT_MARK.exec(this.text) ?? this.fail('unterminated comment');
      depth += mark[0] === '{-' ? 1 : -1;
    }
    const comment = this.text.slice(this.pos, COMMENT_MARK.lastIndex);
    const names = this.tokens.length === 0 && /^\{-#\s*(?:LANGUAGE\b(.*)|OPTIONS_GHC\b(.*))/is.exec(comment);
    if (names) {
      for (const name of names[1]?.match(/\w+/g) ?? names[2]?.match(/(?<=\s-X)\w+/g) ?? []) {
        addExtension(this.extensions, name);
      }
      this.lacking = Object.entries(LACKING_TOKENS).filter(([name]) => this.extensions.has(name));
    }
    this.pass(comment.length);
  }

  private match(pattern: RegExp, pos: number = this.pos): RegExpExecArray | null {
    pattern.lastIndex = pos;
    return pattern.exec(this.text);
  }

  private add(kind: TokenKind, length: number, codes?: number[], spelling?: string): void {
    const { file, line, column, pos } = this;
    const text = spelling ?? this.text.slice(pos, pos + length);
    this.tokens.push({ kind, text, codes, file, line, column, startsLine: line > this.lastLine });
    this.pass(length);
    this.lastLine = this.line;
  }

  private pass(length: number): void {
    for (const end = this.pos + length; this.pos < end; this.pos++) {
      const char = this.text[this.pos];
      if (char === '\n') {
        this.line++;
        this.column = 1;
      } else if (char === '\t') this.column += TAB_STOP - ((this.column - 1) % TAB_STOP);
      // The second half of a surrogate pair takes no column.
      else if (char < '\udc00' || char > '\udfff') this.column++;
    }
  }

  private fail(reason: string): never {
    throw new InversionError(reason, this.position());
  }

  private position(): Position {
    return { file: this.file, line: this.line, column: this.column };
  }
}
