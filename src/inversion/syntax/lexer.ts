import { once } from '../core.js';
import { InversionError, type Position } from '../errors.js';
import { ESCAPE, MAX_CHAR, unescaped } from './escapes.js';

export type TokenKind = 'var' | 'con' | 'varop' | 'conop' | 'reserved' | 'number' | 'char' | 'string' | 'end';

export interface Token extends Position {
  readonly kind: TokenKind;
  readonly text: string;
  /** The characters of a literal. */
  readonly codes: readonly number[] | undefined;
  readonly startsLine: boolean;
}

/** Those that Haskell 2010 includes, and a few small ones that are in common use. */
export const EXTENSIONS: readonly string[] = [
  'Haskell98',
  'Haskell2010',
  'BangPatterns',
  'DoAndIfThenElse',
  'EmptyDataDecls',
  'InstanceSigs',
  'LambdaCase',
  'NoImplicitPrelude',
  'NoMonomorphismRestriction',
  'PatternGuards',
  'TupleSections',
];

const RESERVED = new Set(
  `case class data default deriving do else foreign if import in infix infixl infixr instance let module newtype of
   then type where _ .. :: = \\ | <- -> @ ~ =>`.split(/\s+/),
);

/** The prefix operator of a bang pattern. */
export const BANG = '!pattern';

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
const NUMBER = /0[xX][\da-fA-F]+|0[oO][0-7]+|\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const CHAR = new RegExp(`'(?:\\\\(${ESCAPE})|([^'\\\\\\n\\t]))'`, 'uy');
const STRING_PART = new RegExp(`\\\\(${ESCAPE})|([^"\\\\\\n\\t])|\\\\&|\\\\\\s+\\\\`, 'uy');
const COMMENT_MARK = /\{-|-\}/g;
const SPACE = /\s+/y;

export class Lexer {
  readonly extensions = new Set<string>();
  private readonly tokens: Token[] = [];
  private readonly patterns: typeof ASCII;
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
    else if ('(),;[]`{}'.includes(first)) this.add('reserved', 1);
    else if (first === '"') this.string();
    else if (first === "'") this.character();
    else if (first >= '0' && first <= '9') this.add('number', this.match(NUMBER)?.[0].length ?? 1);
    else this.name();
  }

  private name(): void {
    const [text, large, small, symbols] =
      this.match(this.patterns.name) ?? this.fail('this character cannot stand in a program');
    if (RESERVED.has(text)) this.add('reserved', text.length);
    else if (text === '!' && this.isBang()) this.add('reserved', 1, undefined, BANG);
    else this.add(large ? 'con' : small ? 'var' : symbols[0] === ':' ? 'conop' : 'varop', text.length);
  }

  private isBang(): boolean {
    const { text, pos } = this;
    return this.extensions.has('BangPatterns') && /^[\s([,;{]![^\s)]/.test(text.slice(pos - 1, pos + 2));
  }

  private character(): void {
    const found = this.match(CHAR) ?? this.fail('malformed character literal');
    this.add('char', found[0].length, [this.codeOf(found)]);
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
    const start = this.pos;
    const keyword = this.tokens.length === 0 ? /^\{-#\s*LANGUAGE\b/i.exec(comment) : null;
    for (const { 0: name, index } of keyword ? comment.matchAll(/\w+/g) : []) {
      if (keyword && index < keyword[0].length) continue;
      this.pass(start + index - this.pos);
      if (!EXTENSIONS.includes(name)) this.fail(`the extension ${name} is not supported`);
      this.extensions.add(name);
    }
    this.pass(start + comment.length - this.pos);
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
    throw new InversionError(reason, { file: this.file, line: this.line, column: this.column });
  }
}
