import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import { Byte, byteSet, DIGIT, SPACE, stopSet } from '../../../scan/bytes.js';
import { Keywords } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { skipSpace, skipUntil, skipWhile, skipWord } from '../../../scan/skip.js';
import { nested, Syntax } from '../../../scan/syntax.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Kinds, Language } from '../../../tags/language.js';
import type { Tag } from '../../../tags/tag.js';
import { T } from './lexer.js';
import { MlParser } from './parser.js';

const KINDS = {
  exception: { letter: 'e', description: 'exceptions' },
  function: { letter: 'f', description: 'functions' },
  functor: { letter: 'c', description: 'functors' },
  signature: { letter: 's', description: 'signatures' },
  structure: { letter: 'r', description: 'structures' },
  type: { letter: 't', description: 'types and datatypes' },
  value: { letter: 'v', description: 'values' },
  constructor: { letter: 'C', description: 'constructors of datatypes' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;

const KEYWORDS = new Keywords(
  {
    'andalso as case do else fn handle if of orelse raise sharing then where while': T.Keyword,
    'let struct sig': T.Block,
    'open include': T.Directive,
    local: T.Local,
    'type eqtype withtype': T.Type,
    'infix infixr': T.Infix,
    'in with': T.In,
    nonfix: T.Nonfix,
    rec: T.Modifier,
    and: T.And,
    op: T.Op,
    end: T.End,
    val: T.Val,
    fun: T.Fun,
    datatype: T.Datatype,
    abstype: T.Abstype,
    exception: T.Exception,
    structure: T.Module,
    signature: T.Signature,
    functor: T.Functor,
  },
  Token.Word,
);

const SYNTAX = new Syntax({ comments: [nested('(*', '*)')], special: '"#~' });
const SYMBOLS = byteSet('!%&$#+-/:<=>?@\\~`^|*');
const STRING_STOPS = stopSet('"\\\n');
const BASIS_INFIXES = ['div', 'mod', 'o', 'before'];
const BASIS_CONSTANTS = new Keywords({ 'true false nil NONE LESS EQUAL GREATER': T.Keyword }, Token.Word);

class Parser extends MlParser<KindName> {
  protected readonly symbols = SYMBOLS;
  private readonly infixes = new Set(BASIS_INFIXES);
  /** The names whose fixity has been turned, in order, since a block undoes its own. */
  private readonly turned: ByteString[] = [];

  /** `#"a"` and `~1` are literals, though they begin like operators. */
  protected override literalEnd(pos: number): number {
    const { bytes } = this;
    if (bytes[pos] === Byte.Tilde && DIGIT[bytes[pos + 1]] === 1) return skipWord(bytes, pos + 1);
    const quote = bytes[pos] === Byte.Hash ? pos + 1 : pos;
    return bytes[quote] === Byte.DoubleQuote ? this.stringEnd(quote) : pos;
  }

  /** Only a gap, which is white space between backslashes, lets a string span lines. */
  private stringEnd(pos: number): number {
    const { bytes } = this;
    for (pos++; ; ) {
      pos = skipUntil(bytes, pos, STRING_STOPS);
      if (bytes[pos] !== Byte.Backslash) return bytes[pos] === Byte.DoubleQuote ? pos + 1 : pos;
      const isGap = SPACE[bytes[pos + 1]] === 1;
      pos = skipSpace(bytes, pos + 1);
      if (!isGap && bytes[pos] === Byte.Caret) pos++;
      if (isGap ? bytes[pos] === Byte.Backslash : bytes[pos] !== Byte.End) pos++;
    }
  }

  protected word(): number {
    const { bytes } = this;
    const token = KEYWORDS.lookup(bytes, this.start, this.pos);
    if (token !== Token.Word || bytes[this.pos] !== Byte.Dot) return token;
    this.readPath();
    if (bytes[this.pos] === Byte.Dot) this.pos = skipWhile(bytes, this.pos + 1, SYMBOLS);
    return T.Path;
  }

  file(): void {
    this.next();
    // Cryptographic signatures and those of mail are also named `.sig`.
    if (this.atDeclaration() || this.text() === 'use' || !/\.sig$/i.test(this.source.path)) this.topLevel();
  }

  /** In `where type`, `sharing type`, `and type` and `datatype a = datatype b`. */
  protected continuesPhrase(): boolean {
    const { previous } = this;
    if (this.at(T.And)) return this.peek() === T.Type;
    if (this.at(T.Datatype)) return previous === Byte.Equals && !this.isOutdented();
    return this.at(T.Type) && (previous === T.And || (previous === T.Keyword && !this.isOutdented()));
  }

  protected override atPhraseEnd(): boolean {
    return this.at(Byte.Semicolon) || super.atPhraseEnd();
  }

  /** The parameter and the argument of a functor can be declarations. */
  protected override enclosedTerm(): void {
    if (this.atDeclaration() && !this.continuesPhrase()) this.declaration();
    else this.term(undefined);
  }

  protected override declaration(): void {
    if (this.at(T.Local)) this.block();
    else if (this.at(T.Abstype)) this.abstype();
    else super.declaration(undefined);
  }

  protected override block(): void {
    const { length } = this.turned;
    const exportsFixity = !this.at(T.Block);
    super.block(undefined);
    if (!exportsFixity) for (const name of this.turned.splice(length)) this.turnFixity(name);
  }

  private abstype(): void {
    super.declaration(undefined);
    if (this.at(T.Type)) super.declaration(undefined);
    if (this.at(T.In)) this.block();
  }

  protected binding(sort: number): void {
    if (sort === T.Infix || sort === T.Nonfix) this.fixity(sort === T.Infix);
    const tag = this.heading(sort);
    if (tag) this.body(tag, undefined);
    else this.phrase(undefined);
  }

  private heading(sort: number): Tag | undefined {
    this.typeVariables();
    if (sort === T.Val) return this.value();
    if (sort === T.Fun) return this.function();
    if (sort === T.Type) return this.name('type');
    if (sort === T.Datatype || sort === T.Abstype) return this.datatype();
    if (sort === T.Exception) return this.name('exception');
    if (sort === T.Module) return this.name('structure');
    if (sort === T.Signature) return this.name('signature');
    return sort === T.Functor ? this.withParameters(this.name('functor')) : undefined;
  }

  private typeVariables(): void {
    if (this.at(Byte.OpenParen) ? this.peek() === T.TypeVariable : this.at(T.TypeVariable)) this.term(undefined);
    this.accept(T.Modifier);
  }

  private fixity(isInfix: boolean): void {
    for (this.accept(Token.Number); this.atIdentifier(); this.next()) {
      const name = this.text();
      if (this.infixes.has(name) === isInfix) continue;
      this.turnFixity(name);
      this.turned.push(name);
    }
  }

  private turnFixity(name: ByteString): void {
    if (!this.infixes.delete(name)) this.infixes.add(name);
  }

  private atIdentifier(): boolean {
    if (this.at(Byte.Equals) || this.at(Byte.Colon) || this.at(Byte.Bar) || this.at(Token.String)) return false;
    return this.at(Token.Word) || SYMBOLS[this.bytes[this.start]] === 1;
  }

  private atInfix(): boolean {
    return this.at(Token.Word) ? this.infixes.has(this.text()) : this.atIdentifier();
  }

  private name(kind: KindName): Tag | undefined {
    const isNamed = (this.accept(T.Op) && this.at(Byte.Equals)) || this.atIdentifier();
    return isNamed ? this.take(kind) : undefined;
  }

  private withParameters(tag: Tag | undefined): Tag | undefined {
    if (tag) this.parameters(tag, undefined);
    return tag;
  }

  private value(): Tag | undefined {
    this.accept(T.Op);
    const after = this.peek();
    const isAlone = after === Byte.Equals || after === Byte.Colon;
    if (isAlone && this.atIdentifier() && !this.atConstant()) return this.take('value');
    this.pattern('value', undefined);
    return undefined;
  }

  private atConstant(): boolean {
    return BASIS_CONSTANTS.lookup(this.bytes, this.start, this.pos) !== Token.Word;
  }

  /** A word with an argument behind it is a constructor. */
  protected atVariable(): boolean {
    const after = this.peek();
    if (after === Byte.OpenParen || after === Byte.OpenBracket || after === Byte.OpenBrace) return false;
    const isAtom = after === Token.Word || after === Token.Number || after === Token.String || after === T.Path;
    return !isAtom && after !== Byte.Underscore && !this.atConstant();
  }

  /** `f x`, `op + x`, `x + y` or `(x + y) z`. */
  private function(): Tag | undefined {
    if (this.at(T.Op) || (this.atIdentifier() && !this.at(Token.Word))) {
      return this.withParameters(this.name('function'));
    }
    if (this.atPhraseEnd()) return undefined;
    const isCurried = this.at(Byte.OpenParen);
    const first = isCurried ? this.curriedInfix() : this.operand();
    if (this.atInfix() || (!first && this.atIdentifier())) return this.take('function');
    if (first) this.tags.record(first);
    return isCurried ? first : this.withParameters(first);
  }

  /** Passes a term, and returns it if it could be the name of the function. */
  private operand(): Tag | undefined {
    const tag = this.atIdentifier() ? this.tags.unrecorded('function', this.text(), this.start) : undefined;
    if (!this.atPhraseEnd()) this.term(undefined);
    return tag;
  }

  private curriedInfix(): Tag | undefined {
    this.next();
    this.operand();
    const operator = this.operand();
    const isApplied = !this.atCloser();
    this.operand();
    const isInfix = isApplied && this.atCloser() && operator?.name !== '::';
    this.phrase(undefined);
    this.accept(Byte.CloseParen);
    return isInfix ? operator : undefined;
  }

  private datatype(): Tag | undefined {
    const tag = this.name('type');
    while (!this.atPhraseEnd()) {
      if (this.accept(Byte.Equals) || this.accept(Byte.Bar)) this.name('constructor');
      else this.term(undefined);
    }
    return tag;
  }
}

export const sml: Language = {
  name: 'SML',
  extensions: ['sml', 'sig', 'fun', 'ML'],
  aliases: ['standard-ml'],
  kinds: KINDS,
  flatKinds: Object.keys(KINDS),
  scan(_, tags) {
    scanWithRecovery(
      () => new Parser(tags, SYNTAX),
      (parser) => parser.file(),
    );
    tags.nestByExtent();
  },
};
