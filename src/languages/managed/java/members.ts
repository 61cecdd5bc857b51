// The grammar that Java and C# have in common: modifiers, types, members, and the local declarations in bodies.
import type { BracketSyntax } from '../../../scan/bracket-lexer.js';
import { Byte, byteSet } from '../../../scan/bytes.js';
import { Token } from '../../../scan/lexer.js';
import { MarginLexer, NO_MARGIN } from '../../../scan/margin-lexer.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { TagSink } from '../../../tags/sink.js';
import { qualifiedName, type Tag } from '../../../tags/tag.js';
import { signature } from './signature.js';

/** Ordered so that categories are ranges. */
export const enum T {
  /** `=>` */
  Arrow = 260,
  /** A reserved word that only statements and expressions use. */
  Reserved,
  /** A keyword behind which `(` may begin a declaration, such as `for`. */
  Loop,
  In,
  /** `extends` or `implements` */
  Extends,
  Throws,
  Operator,
  This,

  /** `package` or `namespace` */
  Package,
  /** `import` or `using` */
  Import,
  Class,
  Struct,
  Interface,
  AnnotationType,
  Enum,

  // Modifiers. Each stands for a bit of `Modifiers`.
  Public,
  Protected,
  Internal,
  Private,
  Abstract,
  Virtual,
  Event,
  Delegate,
  Modifier,
  New,

  // From here on, keywords are names in other places.
  SoftModifier,
  Global,
  File,
  Record,
  Module,
  /** `permits` or `where` */
  Clause,
  /** Such as `select` and `await`. */
  SoftOperator,
}

export type Modifiers = number;

export const bit = (modifier: T): Modifiers => 1 << (modifier - T.Public);
export const isName = (token: number): boolean => token === Token.Word || token >= T.SoftModifier;
const isAccess = (token: number): boolean => token >= T.Public && token <= T.Private;

/** By the four lowest bits of `Modifiers`. Of `protected internal` and `private protected`, the first name here wins. */
const ACCESS = Array.from({ length: 16 }, (_, bits) =>
  ['public', 'protected', 'internal', 'private'].find((_, index) => bits & (1 << index)),
);

export type CommonKind = 'class' | 'enum' | 'field' | 'interface' | 'local' | 'method';

/** Where declarations stand. */
export interface Place {
  readonly scope: Tag | undefined;
  /** The access of a member that states none. Undefined outside a type. */
  readonly access: string | undefined;
}

export const TOP_LEVEL: Place = { scope: undefined, access: undefined };

export function qualify(tag: Tag): ByteString | undefined {
  return tag.parent?.kind.name === 'enum' ? undefined : qualifiedName(tag);
}

export abstract class MemberScanner<Kind extends string> extends MarginLexer<Kind | CommonKind> {
  /** The last name that `skipType` passed. */
  protected nameStart = 0;
  protected nameEnd = 0;
  /** No `<` before this offset opens type arguments. It keeps a run of comparisons linear. */
  private comparisonsEnd = 0;
  private readonly wantsLocals: boolean;
  private readonly wantsSignatures: boolean;

  constructor(tags: TagSink<Kind | CommonKind>, syntax: BracketSyntax) {
    super(tags, syntax);
    this.wantsLocals = tags.wants('local');
    this.wantsSignatures = tags.wantsField('signature');
  }

  abstract override skipOpaque(pos: number): number;
  /** Passes an annotation or attribute if one begins here. */
  protected abstract acceptAnnotation(): boolean;
  /** Passes a type if one begins here. */
  protected abstract skipType(): boolean;
  /** The declaration behind the modifiers. It need not advance if there is none. */
  protected abstract member(place: Place, modifiers: Modifiers): void;
  protected abstract typeDeclaration(place: Place, modifiers: Modifiers): void;

  file(): void {
    do {
      this.unbalanced ||= this.at(Byte.CloseBrace);
      this.next();
      this.members(TOP_LEVEL, NO_MARGIN);
    } while (!this.atEnd());
  }

  private members(place: Place, margin: number): void {
    while (this.token !== Byte.End && !this.leaves(margin)) {
      if (this.token === Byte.CloseBrace && !this.atStrayBrace(margin)) return;
      const { start } = this;
      this.beginDeclaration();
      this.member(place, this.modifiers());
      if (this.start === start) this.skipItem(place);
    }
  }

  /** The braces around the members of `owner`, which are constants first if it is an enumeration. */
  protected typeBody(owner: Tag, place: Place, constantKind?: Kind): void {
    const { margin } = this;
    if (this.token === Byte.OpenBrace && this.descend()) {
      this.next();
      if (constantKind) this.enumConstants(owner, constantKind, margin);
      this.members(place, margin);
      this.ascend();
      this.margin = margin;
      if (this.atEnd()) this.unbalanced = true;
      this.accept(Byte.CloseBrace);
    } else this.accept(Byte.Semicolon);
    owner.end = this.previousEnd - 1;
  }

  /** What follows the name of an enumeration's constant. */
  protected abstract constantRest(constant: Tag): void;

  private enumConstants(owner: Tag, kind: Kind, margin: number): void {
    for (;;) {
      while (this.accept(Byte.Comma) || this.acceptAnnotation());
      if (!isName(this.token) || this.leaves(margin)) return;
      this.beginDeclaration();
      const { start, pos, previousEnd } = this;
      this.next();
      // A type and a name: the semicolon before the members is missing.
      if (isName(this.token) && !this.afterNewline()) {
        this.seek(previousEnd);
        return;
      }
      const constant = this.tags.add(kind, start, pos, owner).markFileScope();
      this.constantRest(constant);
      constant.end = this.previousEnd - 1;
    }
  }

  protected modifiers(): Modifiers {
    let modifiers = 0;
    for (;;) {
      const { token } = this;
      if (token >= T.Public && (token <= T.New || (token <= T.File && this.precedesWord()))) {
        modifiers |= bit(token);
        this.next();
      } else if (token === Token.Word || !this.acceptAnnotation()) return modifiers;
    }
  }

  private precedesWord(): boolean {
    const next = this.peek();
    return next === Token.Word || next >= T.Package;
  }

  protected atTypeDeclaration(): boolean {
    return this.token === T.Record ? this.precedesWord() : this.token >= T.Class && this.token <= T.Enum;
  }

  /** Tags the name that was passed last. */
  protected declare(kind: Kind | CommonKind, place: Place, modifiers: Modifiers): Tag {
    const tag = this.tags.add(kind, this.nameStart, this.nameEnd, place.scope);
    tag.access = ACCESS[modifiers & 15] ?? place.access;
    if (tag.access === 'private' && (kind === 'field' || kind === 'method' || kind === 'event')) tag.markFileScope();
    if (modifiers & bit(T.Abstract)) tag.implementation = 'abstract';
    else if (modifiers & bit(T.Virtual)) tag.implementation = 'virtual';
    return tag;
  }

  protected acceptName(): boolean {
    if (!isName(this.token)) return false;
    this.nameStart = this.start;
    this.nameEnd = this.pos;
    this.next();
    return true;
  }

  /** Whether the name that was passed last is that of the type around it. */
  protected namesOwner({ scope }: Place): boolean {
    return (
      scope?.name.length === this.nameEnd - this.nameStart && this.source.text.startsWith(scope.name, this.nameStart)
    );
  }

  /** Such as `a.b.C` for `a.b<T>.C`, or `a.*`. */
  protected dottedName(): ByteString {
    let name = '';
    while (isName(this.token) || this.at(Byte.Star)) {
      name += this.text();
      this.next();
      this.skipTypeArguments();
      if (!this.accept(Byte.Dot)) break;
      name += '.';
    }
    return name;
  }

  /** Adds a list of types to those that the tag inherits. */
  protected supertypes(tag: Tag): void {
    do {
      while (this.acceptAnnotation());
      const name = this.dottedName();
      if (name) tag.inherits = tag.inherits ? `${tag.inherits},${name}` : name;
      if (this.at(Byte.OpenParen)) this.skipBracketed();
    } while (this.accept(Byte.Comma));
  }

  /** Passes `<...>`, if any. Returns false, at the token that cannot stand in it, if it is not closed. */
  protected skipTypeArguments(): boolean {
    if (this.token !== Byte.Less) return true;
    let depth = 0;
    do {
      const token: number = this.token;
      if (token === Byte.OpenParen || token === Byte.OpenBracket) {
        this.skipBracketed();
        continue;
      }
      if (token === Byte.Less) depth++;
      else if (token === Byte.Greater) depth--;
      else if (!mayBeInTypeArguments(token)) return false;
      this.next();
    } while (depth > 0);
    return true;
  }

  /** The components of a record, each of which declares a member. */
  protected components(record: Tag, kind: Kind | CommonKind): void {
    const end = this.bracketedEnd(this.start);
    const place = { scope: record, access: 'public' };
    if (this.wantsSignatures) record.signature = signature(this, this.start, end);
    do {
      this.next();
      this.modifiers();
      if (!this.skipType() || this.pos > end || !this.acceptName()) break;
      this.declare(kind, place, 0).end = this.nameStart;
      if (this.accept(Byte.Equals)) this.skipExpression(place);
    } while (this.at(Byte.Comma) && this.pos < end);
    this.seek(Math.max(end, this.previousEnd));
  }

  protected parameters(tag: Tag): void {
    const end = this.bracketedEnd(this.start);
    if (this.wantsSignatures) tag.signature = signature(this, this.start, end);
    this.seek(end);
  }

  /** What stands between the parameters of a method and its body. */
  protected abstract skipMethodClauses(place: Place): void;

  /** From the parameters of a method on. */
  protected method(tag: Tag, place: Place): void {
    if (this.token === Byte.OpenParen) this.parameters(tag);
    if (this.token !== Byte.OpenBrace) this.skipMethodClauses(place);
    this.body(place);
    tag.end = this.previousEnd - 1;
  }

  /** A block, an expression behind `=>`, or a semicolon. */
  protected body(place: Place): void {
    if (this.token === Byte.OpenBrace) this.block(place);
    else {
      if (this.accept(T.Arrow)) this.skipExpression(place);
      this.accept(Byte.Semicolon);
    }
  }

  /** Whether the parentheses that open here are a definition's. If they are a call's, it passes them. */
  protected parametersPrecedeBody(): boolean {
    const { previousEnd } = this;
    this.skipBracketed();
    const { token } = this;
    if (token !== Byte.OpenBrace && token !== T.Arrow && token !== T.Throws && token !== T.Clause) return false;
    this.seek(previousEnd);
    return true;
  }

  /** Variables, from behind the first one's name. */
  protected declarators(kind: Kind | CommonKind, place: Place, modifiers: Modifiers): void {
    do {
      const tag = this.declare(kind, kind === 'local' ? TOP_LEVEL : place, modifiers);
      while (this.token === Byte.OpenBracket) this.skipBracketed();
      if (this.accept(Byte.Equals)) this.skipExpression(place);
      tag.end = this.token === Byte.Semicolon ? this.start : this.previousEnd - 1;
    } while (this.accept(Byte.Comma) && this.acceptName());
    this.accept(Byte.Semicolon);
  }

  /** Up to a comma, a semicolon or a closing bracket, or to the next member if those are missing. */
  protected skipExpression(place: Place): void {
    for (let previous: number = Byte.Equals; ; ) {
      const { token } = this;
      if (endsExpression(token)) return;
      if ((token === Token.Word || token >= T.Package) && this.afterNewline() && this.beginsMember(previous)) return;
      if (token === Byte.Less && this.start >= this.comparisonsEnd) this.skipAngle();
      else this.skipItem(place);
      previous = token;
    }
  }

  /** Whether the word that begins a line cannot go on with the expression before it. */
  private beginsMember(previous: number): boolean {
    const { token } = this;
    if (isAccess(token)) return true;
    if (token >= T.New) return false;
    if (previous >= Token.Word && previous <= Token.String) return true;
    return previous !== Byte.Dot && previous !== T.SoftOperator && token === Token.Word && this.peek() === Token.Word;
  }

  /** Passes type arguments, whose commas end nothing, or else the operator `<`. */
  private skipAngle(): void {
    const { pos } = this;
    if (this.skipTypeArguments()) return;
    this.comparisonsEnd = this.start;
    this.seek(pos);
  }

  /** Passes one token, or one pair of brackets. */
  protected skipItem(place: Place): void {
    const { token } = this;
    if (token === Byte.OpenBrace) this.block(place);
    else if (token !== Byte.OpenParen && token !== Byte.OpenBracket) this.next();
    else if (this.wantsLocals) this.statements(place, Byte.OpenParen);
    else this.skipBracketed();
  }

  protected block(place: Place): void {
    if (this.wantsLocals || this.byLayout) this.statements(place, Byte.OpenBrace);
    else this.skipBracketed();
  }

  /** Passes the brackets that open here token by token, to find local declarations or to follow the layout. */
  private statements(place: Place, opener: Byte.OpenBrace | Byte.OpenParen): void {
    const { margin } = this;
    let depth = 0;
    let previous: number = Byte.End;
    if (!this.descend()) return;
    do {
      const { token } = this;
      if (token === Byte.End) this.unbalanced = true;
      if (token === Byte.End || (depth > 0 && this.leaves(margin))) break;
      if (opener === Byte.OpenBrace) depth += token === opener ? 1 : token === Byte.CloseBrace ? -1 : 0;
      else if (token === Byte.OpenParen || token === Byte.OpenBracket) depth++;
      else if (token === Byte.CloseParen || token === Byte.CloseBracket) depth--;
      if (depth === 0 && this.atStrayBrace(margin)) depth++;
      this.next();
      const inLoopHead = token === Byte.OpenParen && (previous === T.Loop || previous === T.Import);
      if (depth > 0 && this.wantsLocals && (inLoopHead || precedesStatement(token)) && !this.leaves(margin)) {
        while (this.localDeclaration(place, inLoopHead) && !this.leaves(margin));
        this.margin = margin;
      }
      previous = token;
    } while (depth > 0);
    this.ascend();
  }

  /** Tags the declaration that begins here. If there is none it returns false, and may have passed some words. */
  private localDeclaration(place: Place, inLoopHead: boolean): boolean {
    this.beginDeclaration();
    if (this.at(T.Import) && this.peek() !== Byte.OpenParen) this.next();
    const modifiers = this.modifiers();
    this.skipTypeArguments();
    if (this.atTypeDeclaration()) {
      this.typeDeclaration({ scope: place.scope, access: undefined }, modifiers);
      return true;
    }
    if (this.at(T.SoftOperator) || !this.skipType()) return false;
    // In `{ a * b, c }`, `a *` is no pointer type.
    const mayBeProduct = this.bytes[this.previousEnd - 1] === Byte.Star;
    if ((this.at(T.SoftOperator) && this.peek() === Byte.OpenParen) || !this.acceptName()) return false;
    this.skipTypeArguments();
    const { token } = this;
    if (token === Byte.OpenParen && this.parametersPrecedeBody()) {
      this.method(this.declare('method', TOP_LEVEL, modifiers), place);
      return true;
    }
    const isVariable =
      token === Byte.Semicolon ||
      (token === Byte.Equals && this.bytes[this.pos] !== Byte.Equals) ||
      ((token === Byte.Comma || token === Byte.OpenBracket) && !mayBeProduct) ||
      ((token === Byte.Colon || token === T.In) && inLoopHead);
    if (isVariable) this.declarators('local', place, 0);
    return isVariable;
  }
}

const TYPE_PUNCTUATION = byteSet(',.?&*@');

function mayBeInTypeArguments(token: number): boolean {
  if (token >= Token.Word) return isName(token) || (token >= T.Reserved && token <= T.Extends) || token === T.Modifier;
  return TYPE_PUNCTUATION[token] === 1;
}

function endsExpression(token: number): boolean {
  return (
    token === Byte.Semicolon ||
    token === Byte.Comma ||
    token === Byte.CloseBrace ||
    token === Byte.CloseParen ||
    token === Byte.End
  );
}

function precedesStatement(token: number): boolean {
  return token === Byte.OpenBrace || token === Byte.CloseBrace || token === Byte.Semicolon || token === Byte.Colon;
}
