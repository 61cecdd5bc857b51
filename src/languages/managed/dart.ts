import { addBase } from '../../scan/brace-lexer.js';
import { Byte, byteSet, WORD, WORD_START } from '../../scan/bytes.js';
import { declarationScanner } from '../../scan/declarations.js';
import { dollarTemplate, InterpolatingLexer, Template } from '../../scan/interpolating-lexer.js';
import { Keywords } from '../../scan/keywords.js';
import { Token } from '../../scan/lexer.js';
import { matchAt } from '../../scan/skip.js';
import { lineComment, nested, Syntax } from '../../scan/syntax.js';
import type { Kinds, Language } from '../../tags/language.js';
import { qualifiedName, type Tag } from '../../tags/tag.js';

const KINDS = {
  library: { letter: 'l', description: 'libraries' },
  class: { letter: 'c', description: 'classes and extension types' },
  mixin: { letter: 'x', description: 'mixins' },
  enum: { letter: 'g', description: 'enumerations' },
  enumerator: { letter: 'e', description: 'values of enumerations' },
  extension: { letter: 'E', description: 'extensions' },
  typedef: { letter: 't', description: 'type aliases' },
  constructor: { letter: 'r', description: 'constructors' },
  function: { letter: 'f', description: 'functions' },
  method: { letter: 'm', description: 'methods and operators' },
  getter: { letter: 'G', description: 'getters' },
  setter: { letter: 'S', description: 'setters' },
  field: { letter: 'p', description: 'fields' },
  constant: { letter: 'C', description: 'top-level constants' },
  variable: { letter: 'v', description: 'top-level variables' },
} satisfies Kinds;

type KindName = keyof typeof KINDS;
type Scope = Tag | undefined;

const enum T {
  Arrow = 260,
  Function,
  Accessor,
  Operator,
  Base,
  // From here on, words that can begin a declaration. Most are names elsewhere.
  Directive,
  Library,
  Modifier,
  Mixin,
  Extension,
  Typedef,
  Class,
  Enum,
}

const SYNTAX = new Syntax({
  comments: [lineComment('//'), lineComment('#!'), nested('/*', '*/')],
  special: '"\'',
  wordStart: byteSet('$', WORD_START),
  word: byteSet('$', WORD),
  operators: { '=>': T.Arrow, '== <= != <<': Token.Operator },
  keywords: new Keywords(
    {
      Function: T.Function,
      'get set': T.Accessor,
      operator: T.Operator,
      'extends with implements': T.Base,
      'import export part': T.Directive,
      library: T.Library,
      'abstract base interface sealed augment external static covariant late final const var factory': T.Modifier,
      mixin: T.Mixin,
      extension: T.Extension,
      typedef: T.Typedef,
      class: T.Class,
      enum: T.Enum,
    },
    Token.Word,
  ),
});

const QUOTES = ['"""', "'''", '"', "'"];
const STRINGS = QUOTES.map((quote) => dollarTemplate(quote));
const RAW_STRINGS = QUOTES.map((quote) => new Template(quote, '', [], quote.length > 1));
const OPERATOR_NAME = /operator\s*(\[\]=?|[-+*/%~&|^<>=]{1,3})(?=\s*\()/y;
/** Tells the comma of `a = 1, b, c;` from that of `Map<A, B>()`. */
const FURTHER_VARIABLES = /,(?:\s*[\w$]+\s*,){0,64}\s*[\w$]+\s*(?:;|=(?!=))/y;
const ENDS_NAME = byteSet('(=;,');

class Scanner extends InterpolatingLexer<KindName> {
  protected override literalEnd(pos: number): number {
    const isRaw = this.bytes[pos - 1] === Byte.LowerR && WORD[this.bytes[pos - 2]] !== 1;
    return this.quotedEnd(pos, isRaw ? RAW_STRINGS : STRINGS);
  }

  protected override atBoundary(): boolean {
    return super.atBoundary() || this.at(T.Class) || this.at(T.Enum) || (this.at(Byte.At) && this.afterNewline());
  }

  member(scope: Scope): void {
    this.annotations();
    const { start } = this;
    let modifiers = '';
    for (; this.at(T.Modifier) ? this.isKeyword() : this.at(T.Mixin) && this.peek() === T.Class; this.next()) {
      modifiers += ` ${this.text()}`;
    }
    const token = this.token > T.Base && this.isKeyword() ? this.token : Token.Word;
    if (token === T.Directive || token === T.Library) {
      this.next();
      if (token === T.Library) this.takeDotted('library');
      this.skipTo();
    } else if (token === T.Typedef) this.typedef();
    else if (token >= T.Mixin) {
      const tag = this.type(scope);
      if (tag && /abstract|sealed/.test(modifiers)) tag.implementation = 'abstract';
    } else if (this.atName() || this.at(Byte.OpenParen)) this.typed(scope, modifiers, start);
  }

  /** A record type may follow a modifier, so a parenthesis makes it a name only if it touches it. */
  private isKeyword(): boolean {
    const next = this.peek();
    return next === Byte.OpenParen ? this.bytes[this.pos] !== next : next >= Token.Word || ENDS_NAME[next] === 0;
  }

  private annotations(): void {
    while (this.accept(Byte.At)) {
      this.dottedName();
      this.skipAngles();
      if (this.start === this.previousEnd) this.skipIf(Byte.OpenParen);
    }
  }

  private declare(kind: KindName, start: number, end: number, scope: Scope): Tag {
    const tag = this.tags.add(kind, start, end, scope);
    tag.access = tag.name.startsWith('_') ? 'private' : 'public';
    return tag;
  }

  private declareHere(kind: KindName, scope: Scope): Scope {
    if (!this.atName() || this.atBoundary()) return undefined;
    const tag = this.declare(kind, this.start, this.pos, scope);
    this.next();
    return tag;
  }

  private type(scope: Scope): Scope {
    let kind = this.text() as KindName;
    this.next();
    const isExtensionType =
      kind === 'extension' && this.text() === 'type' && this.matchEnd(/\s+(?!on\b)[\w$]/y, this.pos) > this.pos;
    if (isExtensionType) {
      kind = 'class';
      this.next();
      this.accept(T.Modifier);
    }
    const isNameless = kind === 'extension' && this.text() === 'on';
    let tag = isNameless ? undefined : this.declareHere(kind, scope);
    this.skipAngles();
    if (tag && this.accept(Byte.Dot)) this.declareHere('constructor', tag);
    if (tag && this.at(Byte.OpenParen)) this.representation(tag);
    for (let inBases = false; !this.at(Byte.OpenBrace) && !this.atBoundary(); this.skipAngles()) {
      const isOn = this.at(Token.Word) && this.text() === 'on';
      const precedesBase: boolean = isOn || this.at(T.Base) || this.at(Byte.Equals) || (inBases && this.at(Byte.Comma));
      if (!precedesBase && this.afterNewline() && this.atName()) break;
      this.skipItem();
      inBases ||= precedesBase;
      const { start } = this;
      const base = precedesBase && !this.atBoundary() ? this.dottedName() : '';
      if (tag) addBase(tag, base);
      else if (isOn) tag = this.tags.unrecorded(kind, base, start, scope);
    }
    let inValues = kind === 'enum';
    const owner = tag ?? scope;
    const item = (): void => {
      inValues &&= !this.at(Byte.Semicolon);
      if (inValues) this.value(owner);
      else this.member(owner);
    };
    if (!this.block(tag, item)) this.finish(tag);
    return tag;
  }

  /** The one field of an extension type. */
  private representation(owner: Tag): void {
    const { start } = this;
    this.parameters(owner);
    const name = /([\w$]+)\s*,?\s*\)$/.exec(
      this.source.text.slice(Math.max(start, this.previousEnd - 256), this.previousEnd),
    );
    const offset = this.previousEnd - (name?.[0].length ?? 0);
    if (name) this.declare('field', offset, offset + name[1].length, owner).end = offset;
  }

  private value(owner: Scope): void {
    this.annotations();
    const tag = this.declareHere('enumerator', owner);
    this.skipAngles();
    if (tag) this.skipTo(Byte.Comma);
    this.finish(tag);
  }

  private typedef(): void {
    this.next();
    const [start, end] = this.head();
    const tag = end > start ? this.declare('typedef', start, end, undefined) : undefined;
    this.parameters(tag);
    this.skipTo();
    this.finish(tag);
  }

  /** Passes a type and a name, and returns the name's extent and the end of what stands before it. */
  private head(): [start: number, end: number, typeEnd: number] {
    let name: [number, number, number] = [0, 0, 0];
    for (let takesList = true; !this.atBoundary(); ) {
      const { token, start, pos, previousEnd } = this;
      if (token === Byte.Less) this.skipAngles();
      else if (token === Byte.OpenParen && takesList) {
        this.skipBracketed();
        takesList = false;
      } else if (token === Byte.Dot || token === Byte.Question) this.next();
      else if (!this.atName() || this.atAccessorOrOperator()) break;
      else {
        name = [start, pos, previousEnd];
        takesList = token === T.Function;
        this.next();
      }
    }
    return name;
  }

  private atAccessorOrOperator(): boolean {
    if (this.at(T.Operator)) return this.matchEnd(OPERATOR_NAME, this.start) > this.start;
    return this.at(T.Accessor) && this.matchEnd(/\s+[\w$]/y, this.pos) > this.pos;
  }

  private typed(scope: Scope, modifiers: string, first: number): void {
    const typeStart = this.start;
    let [start, end, typeEnd] = this.head();
    let tag: Scope;
    if (this.atAccessorOrOperator()) {
      typeEnd = this.previousEnd;
      tag = this.accessorOrOperator(scope);
    } else if (end === start) return;
    else if (this.at(Byte.OpenParen)) {
      const isConstructor = this.bytes[start - 1] === Byte.Dot || this.source.text.slice(start, end) === scope?.name;
      tag = this.declare(isConstructor ? 'constructor' : scope ? 'method' : 'function', start, end, scope);
      if (isConstructor) typeEnd = 0;
    } else if (start > first && (this.at(Byte.Equals) || this.at(Byte.Comma) || this.atBoundary())) {
      const kind = scope ? 'field' : modifiers.includes('const') ? 'constant' : 'variable';
      this.variables(this.declare(kind, start, end, scope), typeStart, typeEnd);
    }
    if (!tag) return;
    this.setType(tag, typeStart, typeEnd);
    this.parameters(tag);
    this.body();
    this.finish(tag);
  }

  private accessorOrOperator(scope: Scope): Scope {
    const operator = matchAt(OPERATOR_NAME, this.source, this.start);
    if (!operator) {
      const kind = this.text() === 'get' ? 'getter' : 'setter';
      this.next();
      return this.declareHere(kind, scope);
    }
    const tag = this.tags.addNamed('method', `operator ${operator[1]}`, this.start, scope);
    tag.access = 'public';
    this.seek(this.start + operator[0].length);
    return tag;
  }

  private variables(first: Tag, typeStart: number, typeEnd: number): void {
    for (
      let tag: Scope = first;
      tag;
      tag = this.accept(Byte.Comma) ? this.declareHere(first.kind.name as KindName, first.parent) : undefined
    ) {
      if (tag === first) this.setType(tag, typeStart, typeEnd);
      else tag.typeref = first.typeref;
      if (this.at(Byte.Equals)) {
        do this.skipItem();
        while (!this.atExpressionEnd(first.offset) && this.matchEnd(FURTHER_VARIABLES, this.start) === this.start);
      }
      this.finish(tag);
    }
  }

  /** Where a semicolon is missing, a line that stands no further right than its declaration begins the next. */
  private atExpressionEnd(head: number): boolean {
    if (this.atBoundary()) return true;
    const followsOperand =
      WORD[this.bytes[this.previousEnd - 1]] === 1 || this.bytes[this.previousEnd - 1] === Byte.CloseParen;
    return (
      followsOperand &&
      this.atName() &&
      this.afterNewline() &&
      this.indentationAt(this.start) <= this.indentationAt(head)
    );
  }

  /** A brace in an initializer list opens the body unless an operator stands before it. */
  private body(): void {
    const head = this.previousEnd;
    let isExpression = false;
    for (let expectsOperand = false; !this.atExpressionEnd(head); ) {
      const { token } = this;
      const isBody = token === Byte.OpenBrace && !isExpression && !expectsOperand;
      isExpression ||= token === T.Arrow;
      expectsOperand = token === T.Modifier || (token < Token.Word && '=?:>'.includes(String.fromCharCode(token)));
      this.skipItem();
      if (isBody && !this.at(Byte.Comma) && !this.at(Byte.OpenBrace)) return;
    }
  }
}

export const dart: Language = {
  name: 'Dart',
  extensions: ['dart'],
  kinds: KINDS,
  qualify: (tag) => tag.parent && qualifiedName(tag),
  scan: declarationScanner(Scanner, SYNTAX, (scanner) => scanner.member(undefined)),
};
