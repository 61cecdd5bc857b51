import { Byte } from '../../scan/bytes.js';
import { Token } from '../../scan/lexer.js';
import type { CLexer } from './lexer.js';
import type { Phrase } from './phrase.js';
import { beginsStatement, beginsType, CToken, isQualifier, isSpecifier, isStorage } from './tokens.js';

/** The start of a line that holds a parameter: a comma or closing parenthesis comes before any other punctuation. */
const PARAMETER_LINE = /[^\n;={(),]{0,200}[,)]/y;
/** The rest of a parameter list that holds only words, stars and commas, and ends its declarator. */
const PLAIN_LAST_PARAMETERS = /[\w\s*]*(?:,\s*[A-Za-z_][\w\s*]*){0,64}(?=\)\s*[{;])/y;

/** Moves tokens from the lexer to the phrase, and leaves out those that say nothing of names and types. */
export class PhraseReader {
  /** Set when an attribute says `deprecated`. */
  sawDeprecated = false;
  private notesAttributes = false;
  private readonly openers: number[] = [];
  private readonly wantsProperties: boolean;
  private readonly wantsParameters: boolean;

  constructor(
    private readonly lexer: CLexer,
    private readonly phrase: Phrase,
  ) {
    this.wantsProperties = lexer.tags.wantsField('properties');
    this.wantsParameters = lexer.tags.wants('parameter') || lexer.tags.wantsField('signature');
  }

  /** Copies the current token without passing it, and returns its index. */
  copy(): number {
    const { lexer } = this;
    return this.phrase.push(lexer.token, lexer.start, lexer.pos, lexer.spelling);
  }

  move(): void {
    this.copy();
    this.lexer.next();
  }

  /**
   * Moves the group that the current `(` or `[` opens. Returns false if it is never closed. If `mayAbridge`, a
   * function's parameters that nobody wants are cut down to the first keyword, which is proof enough of what they are.
   */
  group(margin: number, mayAbridge: boolean): boolean {
    const { lexer, phrase, openers } = this;
    openers[0] = this.copy();
    lexer.next();
    if (mayAbridge && !this.wantsParameters && isSpecifier(lexer.token) && lexer.skipsBytes()) this.abridge();
    let depth = 1;
    do {
      const { token } = lexer;
      if (token === Byte.OpenParen || token === Byte.OpenBracket) openers[depth++] = this.copy();
      else if (token === Byte.CloseParen || token === Byte.CloseBracket) {
        const opener = openers[--depth];
        phrase.pair(opener, this.copy());
        if (this.isStandardAttribute(opener)) this.dropAttribute(opener);
      } else if (this.breaksGroup(margin)) return false;
      else if (token === CToken.Attribute) {
        this.attribute(margin);
        continue;
      } else if (token === Byte.OpenBrace) {
        phrase.push(CToken.Block, lexer.start, lexer.pos, '{}');
        lexer.skipBlock(margin);
        if (!lexer.at(Byte.CloseBrace)) return false;
      } else this.copy();
      lexer.next();
    } while (depth > 0);
    return true;
  }

  /** Passes the group that the current `(` or `[` opens, or the rest of one that is already open. */
  skipGroup(margin: number, depth = 0): void {
    const { lexer } = this;
    do {
      const { token } = lexer;
      if (token === Byte.OpenParen || token === Byte.OpenBracket) depth++;
      else if (token === Byte.CloseParen || token === Byte.CloseBracket) depth--;
      else if (this.breaksGroup(margin)) return;
      else if (token === Byte.OpenBrace) {
        lexer.skipBlock(margin);
        if (!lexer.at(Byte.CloseBrace)) return;
      } else if (this.notesAttributes && token === Token.Word) this.note(lexer.text());
      lexer.next();
    } while (depth > 0);
  }

  /** Passes an attribute keyword and its arguments. Without any it is taken for a name, as `asm` may be. */
  attribute(margin: number): void {
    const { lexer, phrase } = this;
    const index = this.copy();
    lexer.next();
    while (isQualifier(lexer.token) || lexer.at(CToken.Inline) || lexer.at(CToken.Jump)) lexer.next();
    if (!lexer.at(Byte.OpenParen)) {
      phrase.tokens[index] = Token.Word;
      return;
    }
    phrase.length = index;
    this.notesAttributes = this.wantsProperties;
    this.skipGroup(margin);
    this.notesAttributes = false;
  }

  /** Passes tokens up to the comma, semicolon or closing bracket that ends an expression. */
  skipExpression(margin: number): void {
    const { lexer } = this;
    for (;;) {
      const { token } = lexer;
      switch (token) {
        case Byte.Comma:
        case Byte.Semicolon:
        case Byte.CloseBrace:
        case Byte.CloseParen:
        case Byte.End:
          return;
        case Byte.OpenParen:
        case Byte.OpenBracket:
          this.skipGroup(margin);
          if (lexer.isOutdented(margin)) return;
          break;
        case Byte.OpenBrace:
          lexer.skipBlock(margin);
          if (!lexer.accept(Byte.CloseBrace)) return;
          if (lexer.at(Token.Word) && lexer.beginsLine()) return;
          break;
        default:
          if (isStorage(token) || beginsType(token) || beginsStatement(token)) return;
          lexer.next();
      }
    }
  }

  private abridge(): void {
    const { lexer } = this;
    PLAIN_LAST_PARAMETERS.lastIndex = lexer.pos;
    if (!PLAIN_LAST_PARAMETERS.test(lexer.source.text)) return;
    this.copy();
    lexer.seek(PLAIN_LAST_PARAMETERS.lastIndex);
  }

  /** Whether the current token shows that the group around it lacks its closing bracket. */
  private breaksGroup(margin: number): boolean {
    const { lexer } = this;
    if (lexer.token === Byte.End || lexer.token === Byte.CloseBrace) {
      lexer.unbalanced = true;
      return true;
    }
    if (!lexer.byLayout || !lexer.isOutdented(margin)) return false;
    // Parameters are not always indented.
    PARAMETER_LINE.lastIndex = lexer.start;
    return !PARAMETER_LINE.test(lexer.source.text);
  }

  private isStandardAttribute(opener: number): boolean {
    const { tokens } = this.phrase;
    return tokens[opener] === Byte.OpenBracket && tokens[opener + 1] === Byte.OpenBracket;
  }

  private dropAttribute(opener: number): void {
    const { phrase } = this;
    if (this.wantsProperties) for (let index = opener; index < phrase.length; index++) this.note(phrase.text(index));
    phrase.length = opener;
  }

  private note(word: string): void {
    if (word === 'deprecated' || word === '__deprecated__') this.sawDeprecated = true;
  }
}
