import { Byte, byteSet } from '../../../scan/bytes.js';
import { spells } from '../../../scan/keywords.js';
import { Token } from '../../../scan/lexer.js';
import { skipWhile } from '../../../scan/skip.js';
import type { TagSink } from '../../../tags/sink.js';
import type { Tag } from '../../../tags/tag.js';
import { MarkupReader } from './markup.js';
import { nameOf, signatureOf } from './spelling.js';
import { Binding, Frame, Site, type Tagger, Value } from './tagger.js';
import { isIdentifier, isStatementWord, isWord, T } from './tokens.js';

export interface Dialect {
  /** Whether `<` and `:` in an expression can begin types. */
  readonly typed: boolean;
  readonly jsx: boolean;
}

const ANGLE_OPERATOR = byteSet('<>=');
const BINARY_OPERATOR = byteSet('=+-*/&|');
const AFTER_OPTIONAL_PARAMETER = byteSet(':,)=');
/** Its arguments are a class's name and its members. */
const UI5_CONTROLLER = 'sap.ui.controller(';

/**
 * Reads expressions as operands with operators between them, since precedence changes no tag. A `Binding` is the name
 * that an expression is the value of; the first operand settles it.
 */
export abstract class ExpressionParser extends MarkupReader {
  protected frame = new Frame(undefined, false);
  /** A stack of the start and end of each name in the paths, such as `a.b.c`, that are being read. */
  private readonly path: number[] = [];
  private pathLength = 0;
  /** Where the last arrow function's block ended. No operator can follow one. */
  private arrowEnd = -1;
  private readonly wantsSignatures = this.tags.wantsField('signature');

  constructor(
    tags: TagSink,
    protected readonly tagger: Tagger,
    private readonly dialect: Dialect,
  ) {
    super(tags);
    this.frame.isFile = true;
  }

  protected abstract functionValue(binding: Binding | undefined): void;
  protected abstract classValue(binding: Binding | undefined): void;
  protected abstract object(binding: Binding | undefined): void;
  /** Reads the statements in the braces that begin at the current token. */
  protected abstract statements(): void;

  protected sequence(): void {
    do this.expression(undefined);
    while (this.accept(Byte.Comma));
  }

  /** Reads up to a comma or whatever else cannot go on with the expression. */
  protected expression(binding: Binding | undefined): void {
    if (!this.descend()) return;
    let conditionals = 0;
    for (;;) {
      binding = this.operand(binding);
      while (this.token === T.As && !this.newline) {
        this.next();
        this.type();
      }
      const { token } = this;
      if (token === Byte.Colon) {
        if (conditionals-- === 0) break;
      } else if (this.previousEnd === this.arrowEnd) break;
      else if (token === Byte.Question) {
        this.next();
        if (AFTER_OPTIONAL_PARAMETER[this.token] === 1) break;
        conditionals++;
        continue;
      } else if (token === Byte.Less || token === Byte.Greater) {
        this.pos = skipWhile(this.bytes, this.pos, ANGLE_OPERATOR);
      } else if (!isBinaryOperator(token)) break;
      this.next();
    }
    this.ascend();
  }

  /** Reads an operand with its prefixes and suffixes. If `=` follows, returns what that binds. */
  private operand(binding: Binding | undefined): Binding | undefined {
    const from = this.pathLength;
    if (this.token !== T.Name) binding = this.prefixes(binding);
    const { token, start, pos } = this;
    if (isIdentifier(token) || token === T.Import) {
      this.next();
      if (this.token === T.Arrow) {
        this.arrow(binding, start);
        return undefined;
      }
      if (binding) this.settle(binding, Value.Plain);
      this.pushName(start, pos);
    } else if (!this.primary(binding)) return undefined;
    const endsInName = this.suffixes(from);
    const to = this.pathLength;
    this.pathLength = from;
    if (this.token !== Byte.Equals || !endsInName || this.dialect.typed) return undefined;
    return this.tagger.assignment(this.path, from, to, this.valueMayDefine(), this.frame);
  }

  /** Passes what can stand before an operand. Returns the binding unless that settles it. */
  private prefixes(binding: Binding | undefined): Binding | undefined {
    for (;;) {
      switch (this.token) {
        case T.Async: {
          const next = this.peekOnLine();
          const isArrow = next === Byte.OpenParen || next === Byte.Less || (isIdentifier(next) && next !== T.As);
          if (!isArrow && next !== T.Function) return binding;
          this.next();
          continue;
        }
        case Byte.At:
          this.decorator();
          continue;
        case Byte.Less:
          if (this.dialect.jsx && !this.opensTypeParameters()) return binding;
          this.angles();
          continue;
        case T.New:
          this.next();
          if (binding) this.settle(binding, this.instanceValue());
          binding = undefined;
          continue;
        case T.Await:
        case T.Prefix:
        case T.Typeof:
        case T.Void:
        case T.Step:
        case T.Spread:
        case Byte.Bang:
        case Byte.Tilde:
        case Byte.Plus:
        case Byte.Minus:
        case Byte.Star:
          this.next();
          if (binding && binding.site !== Site.Wrapper) {
            this.settle(binding, Value.Plain);
            binding = undefined;
          }
          continue;
        default:
          return binding;
      }
    }
  }

  private instanceValue(): Value {
    const name = this.pos - this.start <= 'Function'.length ? this.text() : '';
    return name === 'Object' ? Value.NewObject : name === 'Function' ? Value.NewFunction : Value.Instance;
  }

  /** Reads an operand that is no name. Returns whether suffixes can follow. */
  private primary(binding: Binding | undefined): boolean {
    const { token } = this;
    if (token === Byte.OpenParen) return this.parenthesized(binding);
    if (token === Byte.OpenBrace) this.object(binding);
    else if (token === T.Function) this.functionValue(binding);
    else if (token === T.Class) this.classValue(binding);
    else {
      if (binding) this.settle(binding, Value.Plain);
      if (token === Token.String || token === Token.Number) this.next();
      else if (token === Byte.OpenBracket) this.list(Byte.CloseBracket, undefined);
      else if (token === Byte.Backtick) this.template();
      else if (token === Byte.Less) this.jsx();
      else if (this.bytes[this.start] === Byte.Slash) this.regex();
      else return token === Byte.Dot;
    }
    return true;
  }

  /** Reads member accesses, calls and the like. Returns whether the last names a member of the path. */
  private suffixes(from: number): boolean {
    let endsInName = this.pathLength > from;
    for (;;) {
      const { token } = this;
      if (token === Byte.Dot) {
        this.next();
        if (!isWord(this.token)) continue;
        // `a.` is being typed, and a declaration follows.
        if (this.newline && this.token !== T.Name && isWord(this.peekOnLine())) return false;
        this.pushName(this.start, this.pos);
        this.next();
        endsInName = true;
      } else if (token === Byte.OpenParen) {
        this.call(from);
        endsInName = false;
      } else if (token === Byte.OpenBracket) endsInName = this.subscript();
      else if (token === Byte.Backtick) this.template();
      else if ((token === Byte.Bang || token === T.Step) && !this.newline) this.next();
      else if (token !== Byte.Less || !this.dialect.typed || !this.guessTypeArguments()) return endsInName;
    }
  }

  private pushName(start: number, end: number): void {
    this.path[this.pathLength++] = start;
    this.path[this.pathLength++] = end;
  }

  /** Returns whether the subscript is a string, and so names a member. */
  private subscript(): boolean {
    const { margin } = this;
    this.next();
    const isName = this.token === Token.String && this.peekOnLine() === Byte.CloseBracket;
    if (isName) this.pushName(this.start, this.pos);
    this.items(Byte.CloseBracket, margin, undefined);
    return isName;
  }

  private call(from: number): void {
    const { frame, margin } = this;
    const isController = this.pathLength - from === 6 && spells(this.bytes, this.path[from], UI5_CONTROLLER);
    let members: Binding | undefined;
    this.next();
    if (isController && this.at(Token.String)) {
      const owner = this.tags.unrecorded('class', nameOf(this.text()), this.start);
      members = new Binding(Site.Prototype, this.start, this.pos, owner);
      this.next();
    }
    frame.handovers++;
    this.items(Byte.CloseParen, margin, members);
    frame.handovers--;
  }

  /** Reads from an opening bracket through its closer. The binding goes to the first item. */
  protected list(closer: number, binding: Binding | undefined): void {
    const { margin } = this;
    this.next();
    this.items(closer, margin, binding);
  }

  /** Also takes what only parameters can have, since `(a: A = b)` is read before its arrow is seen. */
  private items(closer: number, margin: number, binding: Binding | undefined): void {
    while (!this.closes(closer, margin)) {
      const { token, start } = this;
      if (token === Byte.Comma || token === Byte.Equals) this.next();
      else if (token === Byte.Colon) this.annotation();
      else if (this.breaksList()) break;
      else {
        this.expression(binding);
        binding = undefined;
        if (this.start === start) this.next();
      }
    }
    if (binding) this.settle(binding, Value.Plain);
  }

  /** Whether the current token shows that the closer of a list is missing. */
  protected breaksList(): boolean {
    const { token } = this;
    const broken =
      isStatementWord(token) || token === Byte.Semicolon || token === Byte.CloseParen || token === Byte.CloseBracket;
    if (broken) this.unbalanced = true;
    return broken;
  }

  /** Reads parentheses, or the arrow function that they turn out to begin. Returns false for the latter. */
  private parenthesized(binding: Binding | undefined): boolean {
    const { start, frame } = this;
    const checkpoint = this.tags.checkpoint();
    frame.handovers++;
    this.list(Byte.CloseParen, binding);
    frame.handovers--;
    const end = this.previousEnd;
    if (this.token === Byte.Colon && this.dialect.typed) this.guessReturnType();
    if (this.token !== T.Arrow) return true;
    this.tags.rewind(checkpoint);
    this.arrow(binding, start, end);
    return false;
  }

  /** Reads from the `=>`. The parameters stand from `start` to `end`. */
  private arrow(binding: Binding | undefined, start: number, end = this.previousEnd): void {
    const { frame } = this;
    const body = this.tagger.beginArrow(binding, frame);
    const { tag } = body;
    if (tag && (tag.kind.name === 'function' || tag.kind.name === 'method')) this.sign(tag, start, end);
    this.frame = body;
    this.next();
    if (this.token === Byte.OpenBrace) {
      this.statements();
      this.arrowEnd = this.previousEnd;
    } else this.expression(undefined);
    this.frame = frame;
    this.endHere(tag);
  }

  /** At `=`, whether the value can be a function, class, object or instance. */
  private valueMayDefine(): boolean {
    const { previousEnd } = this;
    this.next();
    const { token } = this;
    const mayDefine = token === T.Name ? this.peekOnLine() === T.Arrow : beginsDefinition(token);
    this.seek(previousEnd);
    return mayDefine;
  }

  /** Reads `@a.b(c)`. A bracket behind it begins a member's name, and is no subscript. */
  protected decorator(): void {
    do {
      this.next();
      if (isWord(this.token)) this.next();
    } while (this.at(Byte.Dot));
    if (this.at(Byte.Less)) this.angles();
    while (this.at(Byte.OpenParen) && this.descend()) {
      this.list(Byte.CloseParen, undefined);
      this.ascend();
    }
  }

  /** Reads the class that another extends. */
  protected superclass(): void {
    if (!this.descend()) return;
    this.operand(undefined);
    this.ascend();
  }

  /** Reads the `.b.c` of JScript's `function a.b.c() {}`, from the name `a`. */
  protected dottedName(): Binding | undefined {
    const from = this.pathLength;
    do {
      this.pushName(this.start, this.pos);
      this.next();
    } while (this.accept(Byte.Dot) && isWord(this.token));
    const to = this.pathLength;
    this.pathLength = from;
    return this.tagger.assignment(this.path, from, to, true, this.frame);
  }

  protected settle(binding: Binding, value: Value): void {
    binding.tag = this.tagger.value(binding, value, this.frame);
  }

  protected sign(tag: Tag | undefined, start: number, end: number): void {
    if (!tag || !this.wantsSignatures) return;
    const parameters = signatureOf(this.source.text.slice(start, end));
    tag.signature = this.bytes[start] === Byte.OpenParen ? parameters : `(${parameters})`;
  }

  /** Ends a definition with the last token passed. */
  protected endHere(tag: Tag | undefined): void {
    if (tag) tag.end = Math.max(tag.offset, this.previousEnd - 1);
  }
}

function isBinaryOperator(token: number): boolean {
  return token < Token.Word ? BINARY_OPERATOR[token] === 1 : token === Token.Operator || token === T.Relation;
}

function beginsDefinition(token: number): boolean {
  if (token === Byte.OpenBrace || token === Byte.OpenParen) return true;
  return token === T.Function || token === T.Class || token === T.Async || token === T.New;
}
