import { InversionError } from '../errors.js';
import type { Name } from './ast.js';
import { Lexer, type Token, type TokenKind } from './lexer.js';

const EXPLICIT = 0;
/** These end a block whose item they would have to begin. That is the report's parse-error rule. */
const CLOSERS = new Set(') ] } , then else of in where | |] = -> `'.split(' '));

/** A symbol with a special meaning has a word behind it in its token. */
const spellingOf = ({ kind, text }: Token): string => (kind === 'reserved' ? text.replace(/(?<=^\W)\w\w+/, '') : text);

/** The tokens as the layout rule shows them to the parser: one that begins the next item is out of sight. */
export class Layout {
  readonly extensions: ReadonlySet<string>;
  private readonly tokens: Token[];
  private index = 0;
  /** The column of the innermost block. */
  private margin = EXPLICIT;
  /** The token that begins the current item, and is visible although it stands at the margin. */
  private admitted = -1;

  constructor(text: string, file: string, extensions?: ReadonlySet<string>) {
    const lexer = new Lexer(text, file);
    for (const name of extensions ?? []) lexer.extensions.add(name);
    this.tokens = lexer.tokenize();
    this.extensions = lexer.extensions;
  }

  protected get token(): Token {
    return this.tokens[this.index];
  }

  protected get kind(): TokenKind {
    return this.isOffside() ? 'end' : this.token.kind;
  }

  protected ahead(count: number): Token {
    return this.tokens[Math.min(this.index + count, this.tokens.length - 1)];
  }

  protected next(): Token {
    return this.tokens[this.index++];
  }

  protected at(text: string): boolean {
    return this.token.text === text && !this.isOffside();
  }

  protected accept(text: string): boolean {
    const found = this.at(text);
    if (found) this.index++;
    return found;
  }

  protected expect(text: string): void {
    if (!this.accept(text)) this.unexpected(`"${text}"`);
  }

  /** Lets `then` and `else` line up with their `if` in a `do` block. */
  protected expectAfterSemicolon(text: string): void {
    if (this.at(';') && this.ahead(1).text === text) this.index++;
    if (this.token.column === this.margin) this.admitted = this.index;
    this.expect(text);
  }

  expectEnd(): void {
    if (this.token.kind !== 'end') this.unexpected();
  }

  protected name(kind: Name['kind'], what: string): Name {
    if (this.kind !== kind) this.unexpected(what);
    const at = this.next();
    return { kind, at, name: at.text };
  }

  protected separated<Item>(separator: string, item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** Items with commas between them, and the closing bracket. */
  protected commaList<Item>(closer: string, item: () => Item): Item[] {
    const items = this.at(closer) ? [] : this.separated(',', item);
    this.expect(closer);
    return items;
  }

  /** Reads from behind an opening brace, inside which indentation means nothing. */
  protected braced<Result>(contents: () => Result): Result {
    return this.within(EXPLICIT, contents);
  }

  /** As in GHC, a nested `do` block may line up with the one around it. */
  protected block(item: () => void, mayLineUp = false): void {
    if (this.token.text === '{') {
      this.index++;
      this.braced(() => {
        do if (!this.at(';') && !this.at('}')) item();
        while (this.accept(';'));
        this.expect('}');
      });
    } else if (this.token.kind !== 'end' && this.token.column > this.margin - Number(mayLineUp)) {
      this.within(this.token.column, () => {
        do {
          if (this.token.column === this.margin) this.admitted = this.index;
          if (this.kind === 'end' || CLOSERS.has(this.token.text) || this.atOperator()) return;
          if (!this.at(';')) item();
        } while (this.accept(';') || (this.isOffside() && this.token.column === this.margin));
      });
    }
  }

  protected unexpected(wanted?: string): never {
    const { token } = this;
    const found = token.kind === 'end' ? 'the end of the input' : `"${spellingOf(token)}"`;
    const hint = token.kind !== 'end' && this.isOffside() ? ' (check the indentation and the brackets)' : '';
    throw new InversionError(`syntax error at ${found}${wanted ? `: expected ${wanted}` : ''}${hint}`, token);
  }

  private atOperator(): boolean {
    return (this.kind === 'varop' || this.kind === 'conop') && !this.at('-');
  }

  private isOffside(): boolean {
    const { token } = this;
    return token.startsLine && token.column <= this.margin && this.index !== this.admitted;
  }

  private within<Result>(margin: number, contents: () => Result): Result {
    const outer = this.margin;
    this.margin = margin;
    const result = contents();
    this.margin = outer;
    return result;
  }
}
