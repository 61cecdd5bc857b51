import { Byte } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { MAX_NESTING } from '../../../tags/limits.js';
import { NONE } from '../../../tags/tag.js';
import type { CLexer } from './lexer.js';
import type { Phrase } from './phrase.js';
import { Property } from './scope.js';
import { beginsStatement, beginsType, CToken, isQualifier, isSpecifier, isStorage } from './tokens.js';

/** The start of a line that holds a parameter: a comma or closing parenthesis comes before any other punctuation. */
const PARAMETER_LINE = /[^\n;={(),]{0,200}[,)]/y;
/** The rest of a parameter list that holds only names, pointers and commas, and ends its declarator. */
const PLAIN_LAST_PARAMETERS =
  /[\w\s*&:<>]*(?:,\s*[A-Za-z_][\w\s*&:<>]*){0,64}(?=\)\s*(?:const\s*)?(?:override\s*)?[{;])/y;

const CAST_OPENER = /\s*[({>,]/y;
/** The longest braced list, in bytes, that a signature shows in full. */
const MAX_SHOWN_BRACES = 200;

function mayBeInName(token: number): boolean {
  return token === Byte.Less || token === CToken.DoubleColon || token === CToken.Decltype || token === CToken.Operator;
}

/** What C++ adds to groups and expressions. */
export interface CppSyntax {
  /** Reads a compound name, if the current token begins or continues one. */
  name(margin: number): boolean;
  /** Parses the lambda that begins at the current token. */
  lambda(margin: number): void;
  /** The offset of the `>` that closes the current `<`, or `NONE`. */
  closingAngle(): number;
}

/** Moves tokens from the lexer to the phrase, and leaves out those that say nothing of names and types. */
export class PhraseReader {
  /** What attributes have said of the current declaration. */
  attributes = Property.None;
  cpp: CppSyntax | undefined = undefined;
  private notesAttributes = false;
  private openers: number[] = [];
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
      if (token === Byte.OpenBracket && this.lambda(margin)) {
        phrase.push(CToken.Block, lexer.start, lexer.pos, '{}');
        continue;
      }
      if (token === Byte.OpenParen || token === Byte.OpenBracket) {
        if (depth === MAX_NESTING) return lexer.refuseNesting();
        openers[depth++] = this.copy();
      } else if (token === Byte.CloseParen || token === Byte.CloseBracket) {
        const opener = openers[--depth];
        phrase.pair(opener, this.copy());
        if (this.isStandardAttribute(opener)) this.dropAttribute(opener);
      } else if (this.breaksGroup(margin)) return false;
      else if (token === CToken.Attribute) {
        this.attribute(margin);
        continue;
      } else if (token === Byte.OpenBrace) {
        if (!this.braces(margin)) return false;
      } else if (mayBeInName(token) && this.cpp?.name(margin)) continue;
      else this.copy();
      lexer.next();
    } while (depth > 0);
    return true;
  }

  /** Passes the group that the current `(` or `[` opens, or the rest of one that is already open. */
  skipGroup(margin: number, depth = 0): void {
    const { lexer } = this;
    do {
      const { token } = lexer;
      if (token === Byte.OpenBracket && depth > 0 && this.lambda(margin)) continue;
      if (token === Byte.OpenParen || token === Byte.OpenBracket) depth++;
      else if (token === Byte.CloseParen || token === Byte.CloseBracket) depth--;
      else if (this.breaksGroup(margin)) return;
      else if (token === Byte.OpenBrace) {
        if (!this.skipBraces(margin)) return;
      } else if (this.notesAttributes && token === Token.Word) this.note(lexer.text());
      lexer.next();
    } while (depth > 0);
  }

  /** Like `skipBraces`, but leaves one token for the braces in the phrase. */
  braces(margin: number): boolean {
    const { lexer } = this;
    const { start } = lexer;
    const isClosed = this.skipBraces(margin);
    const isShown = lexer.isCpp && this.wantsParameters && lexer.pos - start < MAX_SHOWN_BRACES;
    const text = isShown ? lexer.source.text.slice(start, lexer.pos).replace(/\s+/g, ' ') : '{}';
    this.phrase.push(CToken.Block, start, start, text);
    return isClosed;
  }

  /** Goes from the brace that opens an initialiser to the one that closes it, and returns whether there is one. */
  skipBraces(margin: number): boolean {
    const { lexer } = this;
    const level = lexer.braces;
    if (!this.cpp) lexer.skipBlock(margin);
    else {
      do {
        if (this.lambda(margin)) continue;
        if (lexer.skipsBytes()) lexer.skipCode(level, true);
        else lexer.next();
      } while (!lexer.endsBlock(level, margin));
    }
    return lexer.at(Byte.CloseBrace);
  }

  /** Parses a lambda if one begins here. */
  lambda(margin: number): boolean {
    const { cpp, openers } = this;
    if (!cpp || !this.lexer.atLambda()) return false;
    this.openers = [];
    cpp.lambda(margin);
    this.openers = openers;
    return true;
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
    const { lexer, cpp } = this;
    let closingAngle = NONE;
    for (;;) {
      const { token } = lexer;
      switch (token) {
        case Byte.Less:
          if (cpp && lexer.start > closingAngle) closingAngle = cpp.closingAngle();
          lexer.next();
          break;
        case Byte.Comma:
          if (lexer.start > closingAngle) return;
          lexer.next();
          break;
        case Byte.Semicolon:
        case Byte.CloseBrace:
        case Byte.CloseParen:
        case Byte.End:
          return;
        case Byte.OpenParen:
        case Byte.OpenBracket:
          if (!this.lambda(margin)) this.skipGroup(margin);
          if (lexer.isOutdented(margin)) return;
          break;
        case Byte.OpenBrace:
          if (!this.skipBraces(margin)) return;
          lexer.next();
          if (lexer.at(Token.Word) && lexer.beginsLine()) return;
          break;
        default:
          if (token >= CToken.Typedef && lexer.start > closingAngle && this.breaksExpression()) return;
          lexer.next();
      }
    }
  }

  /** Whether the current keyword shows that the expression before it lacks its semicolon. */
  private breaksExpression(): boolean {
    const { token, previous, isCpp } = this.lexer;
    if (isStorage(token) || beginsStatement(token) || token === CToken.Namespace || token === CToken.Using) return true;
    if (token === CToken.Template) return this.lexer.beginsLine() && previous !== CToken.DoubleColon;
    if (!beginsType(token)) return false;
    if (!isCpp) return true;
    // In C++ a type may be an operand, as in `new int` and `int(x)`.
    CAST_OPENER.lastIndex = this.lexer.pos;
    return this.lexer.beginsLine() && previous !== CToken.Sizeof && !CAST_OPENER.test(this.lexer.source.text);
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
    if (this.wantsProperties) for (let index = opener; index < phrase.length; index++) this.note(phrase.word(index));
    phrase.length = opener;
  }

  private note(word: string): void {
    if (word === 'deprecated' || word === '__deprecated__') this.attributes |= Property.Deprecated;
    else if (word === 'always_inline' || word === '__always_inline__') this.attributes |= Property.Inline;
  }
}
