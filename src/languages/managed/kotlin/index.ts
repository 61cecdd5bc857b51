// Local declarations and lambdas are tags in Kotlin, so this scanner reads bodies too.
import { scanWithRecovery } from '../../../scan/bracket-lexer.js';
import { Byte, byteSet, closerOf, stopSet } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { lineEnd, skipUntil } from '../../../scan/skip.js';
import type { ByteString } from '../../../tags/byte-string.js';
import type { Kinds, Language } from '../../../tags/language.js';
import { qualifiedName, type Tag } from '../../../tags/tag.js';
import { signature } from '../java/signature.js';
import { isCloser, isName, KotlinLexer, onlyDeclares, SYNTAX, T } from './lexer.js';

const KINDS = {
  constant: { letter: 'C', description: 'constants' },
  typealias: { letter: 'T', description: 'typealiases' },
  class: { letter: 'c', description: 'classes' },
  interface: { letter: 'i', description: 'interfaces' },
  method: { letter: 'm', description: 'methods' },
  object: { letter: 'o', description: 'objects' },
  package: { letter: 'p', description: 'packages' },
  variable: { letter: 'v', description: 'variables' },
} satisfies Kinds;

type Kind = keyof typeof KINDS;
type Scope = Tag | undefined;

const STRING_STOPS = stopSet('"\\$\n');
const ENDS_OPERAND = byteSet('>?!');
const CONTINUES_EXPRESSION = byteSet('.?&|');

/** What stands before the keyword of a declaration. */
interface Modifiers {
  access: string | undefined;
  /** The last of `abstract`, `enum` and `companion`, which exclude each other. */
  sort: number;
}

/** What a pair of brackets holds. */
const enum Holds {
  Statements,
  Members,
  Entries,
}

class KotlinScanner extends KotlinLexer<Kind> {
  private readonly modified: Modifiers = { access: undefined, sort: 0 };

  file(): void {
    let scope: Scope;
    this.seek(spells(this.bytes, 0, '#!') ? lineEnd(this.source, 0) : 0);
    while (this.acceptAnnotation());
    while (!this.atEnd()) {
      if (this.accept(T.Package)) {
        const { start } = this;
        const name = this.dottedName();
        if (name) scope = this.tags.addNamed('package', name, start);
      } else if (isCloser(this.token)) {
        this.unbalanced = true;
        this.next();
      } else this.statement(scope, Holds.Statements, true);
    }
  }

  private declare(kind: Kind, scope: Scope, name = this.name(), offset = this.start): Tag {
    const tag = this.tags.addNamed(kind, name, offset, scope);
    tag.access = this.modified.access;
    if (this.modified.sort === T.Abstract) tag.implementation = 'abstract';
    this.forgetModifiers();
    return tag;
  }

  private forgetModifiers(): void {
    this.modified.access = undefined;
    this.modified.sort = 0;
  }

  private modifiers(): void {
    this.forgetModifiers();
    for (;;) {
      const { token } = this;
      if (token >= T.Modifier && token <= T.Companion) {
        if (token === T.Access) this.modified.access = this.text();
        else if (token !== T.Modifier) this.modified.sort = token;
        this.next();
      } else if (!this.acceptAnnotation()) return;
    }
  }

  /** Passes at least one token, which must not be a closing bracket. */
  private statement(scope: Scope, holds: Holds, topLevel = false): void {
    const { start } = this;
    this.beginDeclaration();
    this.modifiers();
    const { token } = this;
    if (token === T.Val || token === T.Var) this.property(scope, topLevel || holds !== Holds.Statements);
    else if (token === T.Class || token === T.Interface || token === T.Object) this.classLike(scope);
    else if (token === T.Fun) this.function(scope);
    else if (token === T.Typealias) {
      this.next();
      if (isName(this.token)) this.declare('typealias', scope).end = this.start;
    } else if (token === T.Package || token === Byte.Semicolon || token === Byte.Comma) this.next();
    else if (holds === Holds.Statements) {
      this.forgetModifiers();
      this.expression(scope);
    } else if (token === Byte.OpenBrace) this.brackets(scope, Holds.Statements);
    else if (!isCloser(token)) this.operand(scope);
    if (this.start === start) this.next();
  }

  /** Passes a pair of brackets and tags what they hold. */
  private brackets(scope: Scope, holds: Holds, head?: (scope: Scope) => void): void {
    const { margin } = this;
    const closer = closerOf(this.token);
    if (!this.descend()) return;
    this.next();
    head?.call(this, scope);
    if (holds === Holds.Entries) this.entries(scope, margin);
    while (!this.atEnd() && !this.leaves(margin)) {
      if (!isCloser(this.token)) this.statement(scope, holds);
      else if (closer !== Byte.CloseBrace) break;
      else if (this.at(closer) && (holds === Holds.Statements || !this.atStrayBrace(margin))) break;
      else this.next();
    }
    this.ascend();
    this.margin = margin;
    if (!this.accept(closer)) this.unbalanced = true;
  }

  private entries(scope: Scope, margin: number): void {
    do {
      while (this.acceptAnnotation());
      if (!isName(this.token) || this.leaves(margin) || this.peek() >= T.Fun) return;
      this.beginDeclaration();
      const entry = this.declare('constant', scope);
      this.next();
      if (this.at(Byte.OpenParen)) this.brackets(scope, Holds.Statements);
      if (this.at(Byte.OpenBrace)) this.brackets(scope, Holds.Members);
      entry.end = this.previousEnd - 1;
    } while (this.accept(Byte.Comma));
  }

  /** A class, an interface, an object, or an object expression. */
  private classLike(scope: Scope): void {
    const kind = this.at(T.Class) ? 'class' : this.at(T.Object) ? 'object' : 'interface';
    const { start } = this;
    const { sort } = this.modified;
    this.next();
    let tag: Scope;
    if (isName(this.token) && !(sort === T.Companion && this.afterNewline())) {
      tag = this.declare(kind, scope);
      this.next();
    } else if (sort === T.Companion) tag = this.declare(kind, scope, 'Companion', start);
    const inside = tag ?? scope;
    this.skipAngles();
    if (kind === 'class') this.primaryConstructor(tag, inside);
    if (this.accept(Byte.Colon)) this.supertypes(tag, inside);
    this.skipConstraints();
    if (this.at(Byte.OpenBrace)) this.brackets(inside, sort === T.Enum ? Holds.Entries : Holds.Members);
    if (tag) tag.end = this.previousEnd - 1;
  }

  private primaryConstructor(tag: Scope, inside: Scope): void {
    const { previousEnd } = this;
    this.modifiers();
    if (!this.accept(T.Constructor)) this.seek(previousEnd);
    this.parameters(tag, inside);
  }

  private parameters(tag: Scope, inside: Scope): void {
    if (!this.at(Byte.OpenParen)) return;
    const { start } = this;
    this.brackets(inside, Holds.Statements);
    if (tag && this.tags.wantsField('signature')) tag.signature = signature(this, start, this.previousEnd);
  }

  private supertypes(tag: Scope, inside: Scope): void {
    const names: ByteString[] = [];
    do {
      while (this.acceptAnnotation());
      if (this.at(Byte.OpenParen) || (this.at(T.Modifier) && this.peek() === Byte.OpenParen)) this.skipType();
      else if (isName(this.token)) names.push(this.dottedName());
      if (this.at(Byte.OpenParen) && !this.afterNewline()) this.brackets(inside, Holds.Statements);
      if (this.accept(T.By)) this.expression(inside, Byte.OpenBrace);
    } while (this.accept(Byte.Comma));
    if (tag && names.length > 0) tag.inherits = names.join(',');
  }

  private function(scope: Scope): void {
    const { start } = this;
    this.next();
    if (this.at(T.Interface)) {
      this.classLike(scope);
      return;
    }
    let tag = this.declaredName('method', scope);
    if (!tag && !this.at(Byte.OpenParen)) return;
    tag ??= this.declare('method', scope, '<anonymous>', start);
    this.parameters(tag, tag);
    this.functionBody(tag);
    tag.end = this.previousEnd - 1;
  }

  /** From behind the parameters. */
  private functionBody(scope: Scope): void {
    if (this.accept(Byte.Colon)) this.skipType();
    this.skipConstraints();
    if (this.at(Byte.OpenBrace)) this.brackets(scope, Holds.Statements);
    else if (this.accept(Byte.Equals)) this.initializer(scope);
  }

  private initializer(scope: Scope): void {
    if (!this.descend()) return;
    this.expression(scope);
    this.ascend();
  }

  /** Passes type parameters and a receiver, and tags the name behind them if there is one. */
  private declaredName(kind: Kind, scope: Scope): Scope {
    this.skipAngles();
    do {
      while (this.acceptAnnotation());
      if (isName(this.token)) {
        const next = this.peek();
        if (next !== Byte.Dot && next !== Byte.Less && next !== Byte.Question) {
          const tag = this.declare(kind, scope);
          this.next();
          return tag;
        }
        this.next();
        this.skipAngles();
      } else if (this.at(Byte.OpenParen) && this.atReceiver()) this.skipBracketed();
      this.accept(Byte.Question);
    } while (this.accept(Byte.Dot));
    return undefined;
  }

  private property(scope: Scope, mayHaveAccessors: boolean): void {
    const kind = this.at(T.Val) ? 'constant' : 'variable';
    this.next();
    const tag = this.declaredName(kind, scope);
    if (!tag && this.at(Byte.OpenParen)) this.binding(kind, scope);
    if (this.accept(Byte.Colon)) this.skipType();
    this.skipConstraints();
    if (this.accept(Byte.Equals) || this.accept(T.By)) this.expression(scope);
    if (mayHaveAccessors && this.acceptAccessor(scope)) this.acceptAccessor(scope);
    if (tag) tag.end = this.previousEnd - 1;
  }

  private acceptAccessor(scope: Scope): boolean {
    const { previousEnd } = this;
    this.accept(Byte.Semicolon);
    this.modifiers();
    if (!this.accept(T.Accessor)) {
      this.seek(previousEnd);
      return false;
    }
    if (this.at(Byte.OpenParen)) {
      this.skipBracketed();
      this.functionBody(scope);
    }
    return true;
  }

  /** One name, or several in parentheses, each with an optional type. */
  private binding(kind: Kind, scope: Scope): void {
    const destructures = this.accept(Byte.OpenParen);
    do {
      while (this.acceptAnnotation());
      if (!isName(this.token)) break;
      if (this.text() !== '_') this.declare(kind, scope).end = this.start;
      this.next();
      if (this.accept(Byte.Colon)) this.skipType();
    } while (destructures && this.accept(Byte.Comma));
    if (destructures) this.accept(Byte.CloseParen);
  }

  private loopVariable(scope: Scope): void {
    this.binding('constant', scope);
  }

  private lambdaParameters(scope: Scope): void {
    const { previousEnd } = this;
    const hasParameters = this.skipTypeTokens(T.Arrow);
    const arrowEnd = this.previousEnd;
    this.seek(previousEnd);
    if (!hasParameters) return;
    do {
      this.binding('constant', scope);
      if (this.accept(Byte.Colon)) this.skipType();
    } while (this.pos < arrowEnd && this.accept(Byte.Comma));
    this.accept(T.Arrow);
  }

  /** Up to a comma, a semicolon, a closing bracket, a declaration, `stop`, or a line break that ends it. */
  private expression(scope: Scope, stop: number = Byte.End): void {
    for (let complete = false; ; ) {
      const { token } = this;
      if (isCloser(token) || onlyDeclares(token) || token === stop) return;
      if (token === Byte.Semicolon || token === Byte.Comma) return;
      if (this.afterNewline() && (complete ? !this.continuesExpression() : this.atNamedFunction())) return;
      complete = this.operand(scope);
    }
  }

  private continuesExpression(): boolean {
    const { token } = this;
    if (token === T.Infix) return this.bytes[this.start] === Byte.LowerA;
    return CONTINUES_EXPRESSION[token] === 1 || token === T.Else || token === T.Handler;
  }

  private atNamedFunction(): boolean {
    return this.at(T.Fun) && this.peek() !== Byte.OpenParen;
  }

  /** Passes one piece of an expression, and tells whether the expression could end behind it. */
  private operand(scope: Scope): boolean {
    const { token } = this;
    switch (token) {
      case Byte.OpenBrace: {
        const lambda = this.tags.addNamed('method', '<lambda>', this.start, scope);
        this.brackets(lambda, Holds.Statements, this.lambdaParameters);
        lambda.end = this.previousEnd - 1;
        return true;
      }
      case Byte.OpenParen:
      case Byte.OpenBracket:
        this.brackets(scope, Holds.Statements);
        return true;
      case Byte.DoubleQuote:
        this.string(scope);
        return true;
      case Byte.Less:
        this.typeArgumentsOrLess();
        return this.bytes[this.previousEnd - 1] === Byte.Greater;
      case Byte.Dot:
        this.next();
        return (isName(this.token) || this.at(Byte.Star)) && this.accept(this.token);
      case T.Fun:
        this.function(scope);
        return true;
      case T.Object:
        if (!this.descend()) return true;
        this.classLike(scope);
        this.ascend();
        return true;
      case T.Conditional:
      case T.For:
      case T.Handler:
        this.next();
        if (this.at(Byte.OpenParen)) {
          this.brackets(scope, Holds.Statements, token === T.For ? this.loopVariable : undefined);
        }
        return this.acceptBlock(scope) || token === T.Handler;
      case T.Block:
      case T.Else:
      case T.Arrow:
        this.next();
        return this.acceptBlock(scope);
      default:
        this.next();
        return token < Token.Word ? ENDS_OPERAND[token] === 1 : token !== T.Infix;
    }
  }

  private acceptBlock(scope: Scope): boolean {
    if (!this.at(Byte.OpenBrace)) return false;
    this.brackets(scope, Holds.Statements);
    return true;
  }

  /** Passes the string whose quote is the current token, and reads the code in its templates. */
  private string(scope: Scope): void {
    const { bytes, start } = this;
    const raw = spells(bytes, start, '"""');
    let dollars = 0;
    while (bytes[start - 1 - dollars] === Byte.Dollar) dollars++;
    let pos = start + (raw ? 3 : 1);
    for (;;) {
      pos = skipUntil(bytes, pos, STRING_STOPS);
      const byte = bytes[pos];
      if (byte === Byte.End || (byte === Byte.Newline && !raw)) break;
      const runStart = pos++;
      if (byte === Byte.Backslash) {
        if (!raw && bytes[pos] !== Byte.End) pos++;
      } else if (byte === Byte.DoubleQuote && !raw) break;
      else while (bytes[pos] === byte) pos++;
      if (byte === Byte.DoubleQuote && pos - runStart >= 3) break;
      if (byte === Byte.Dollar && bytes[pos] === Byte.OpenBrace && pos - runStart >= dollars) {
        pos = this.template(scope, pos);
      }
    }
    this.seek(pos);
  }

  /** Returns the offset at which the string goes on. */
  private template(scope: Scope, brace: number): number {
    const { margin } = this;
    if (!this.descend()) return this.pos;
    this.seek(brace + 1);
    while (!isCloser(this.token) && !(this.byLayout && this.afterNewline())) this.statement(scope, Holds.Statements);
    this.ascend();
    this.margin = margin;
    if (this.at(Byte.CloseBrace)) return this.pos;
    this.unbalanced = true;
    return this.previousEnd;
  }
}

export const kotlin: Language = {
  name: 'Kotlin',
  extensions: ['kt', 'kts'],
  kinds: KINDS,
  qualify: qualifiedName,
  scan: (_source, tags) =>
    scanWithRecovery(
      () => new KotlinScanner(tags, SYNTAX),
      (scanner) => scanner.file(),
    ),
};
