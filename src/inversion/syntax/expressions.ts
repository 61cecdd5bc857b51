import { InversionError, type Position } from '../errors.js';
import {
  type Clause,
  call,
  callBuiltin,
  clauseOf,
  type Declaration,
  type Expr,
  type FieldBinding,
  hiddenName,
  type InfixItem,
  type Name,
  type Statement,
  tupleName,
  ungrouped,
  unqualified,
} from './ast.js';
import { unsupported } from './extensions.js';
import { BANG, SELECTOR, SPLICE, type Token, TYPE_ARGUMENT } from './lexer.js';
import { expandSplice } from './splices.js';
import { TypeParser } from './types.js';

const ATOM_KINDS = new Set(['var', 'con', 'number', 'char', 'string']);
const QUOTE_OPENERS = ['[|', '[e|', '[p|'];
const ATOM_OPENERS = new Set(['(', '[', '_', '~', "'", BANG, SPLICE, TYPE_ARGUMENT, ...QUOTE_OPENERS]);

function numberLiteral(at: Token, text: string = at.text.replaceAll('_', '')): Expr {
  if (text.startsWith('-')) return { kind: 'negate', at, operand: numberLiteral(at, text.slice(1)) };
  const parts = /^(\d+)(?=[.eE])\.?(\d*)[eE]?([+-]?\d*)$/.exec(text);
  if (!parts) return { kind: 'integer', at, value: BigInt(text) };
  const [, whole, fraction, exponent] = parts;
  return {
    kind: 'fraction',
    at,
    digits: BigInt(whole + fraction),
    exponent: BigInt(exponent) - BigInt(fraction.length),
  };
}

export function joinItems(items: readonly InfixItem[]): Expr {
  const [{ minus, operand }] = items;
  return items.length === 1 && !minus ? operand : { kind: 'infix', at: minus ?? operand.at, items };
}

export abstract class ExpressionParser extends TypeParser {
  protected abstract localDeclarations(): Declaration[];

  expression(): Expr {
    return this.annotated(this.infix());
  }

  /** Operators are left in a row, since their fixities may be declared further on. */
  protected infix(): Expr {
    const items: InfixItem[] = [];
    let operator: Name | undefined;
    do {
      const minus = this.at('-') ? this.next() : undefined;
      items.push({ operator, minus, operand: this.operand() });
      operator = this.endsSection() ? undefined : this.operator();
    } while (operator);
    return joinItems(items);
  }

  protected operator(): Name | undefined {
    if (this.accept('`')) {
      const name = this.name(this.kind === 'con' ? 'con' : 'var', 'a name');
      this.expect('`');
      return name;
    }
    if (this.kind !== 'varop' && this.kind !== 'conop') return undefined;
    const at = this.next();
    return { kind: at.kind === 'varop' ? 'var' : 'con', at, name: at.text };
  }

  /** A name, or an operator in parentheses. */
  protected prefixName(what: string): Name {
    if (!this.accept('(')) return this.name(this.kind === 'con' ? 'con' : 'var', what);
    const name = this.operator() ?? this.unexpected('an operator');
    this.expect(')');
    return name;
  }

  /** The guards, bodies and `where` behind some patterns. */
  protected clause(at: Position, patterns: readonly Expr[], sign: '=' | '->'): Clause {
    const bodies: Clause['bodies'][number][] = [];
    do {
      const guards = this.accept('|') ? this.separated(',', () => this.statement(sign === '=')) : [];
      this.expect(sign);
      bodies.push({ guards, value: this.expression() });
    } while (bodies[0].guards.length > 0 && this.at('|'));
    return { at, patterns, bodies, where: this.accept('where') ? this.localDeclarations() : [] };
  }

  protected annotated(operand: Expr): Expr {
    return this.accept('::') ? { kind: 'typed', at: operand.at, operand, type: this.qualifiedType() } : operand;
  }

  private endsSection(): boolean {
    return this.ahead(this.at('`') ? 3 : 1).text === ')';
  }

  private operand(): Expr {
    const at = this.token;
    const block = this.blockExpression();
    if (block) return block;
    // The older form of a splice has its arguments behind it: `$funPat 'f [p| x |]`.
    if (this.at(SPLICE) && this.ahead(1).kind === 'var') {
      this.next();
      const [head, ...args] = this.atoms();
      return expandSplice(head, args, at);
    }
    const [fn, ...args] = this.atoms();
    for (let last = this.blockExpression(); last; last = this.blockExpression()) args.push(last);
    return args.length > 0 ? { kind: 'apply', at, fn, args } : fn;
  }

  /** One that begins with a keyword, and reaches as far as it can. */
  private blockExpression(): Expr | undefined {
    const at = this.token;
    if (this.kind !== 'reserved') return undefined;
    if (this.accept('\\')) return this.lambda(at);
    if (this.accept('let')) return this.letBody(at, this.localDeclarations());
    if (this.accept('if')) return this.at('|') ? this.multiWayIf(at) : this.conditional(at);
    if (this.accept('do')) return this.doBlock(at);
    if (!this.accept('case')) return undefined;
    const subject = this.expression();
    this.expect('of');
    return { kind: 'case', at, subject, clauses: this.alternatives(at) };
  }

  private lambda(at: Position): Expr {
    if (this.accept('case')) return { kind: 'function', at, clauses: this.alternatives(at) };
    const patterns = this.atoms();
    this.expect('->');
    return { kind: 'function', at, clauses: [clauseOf(patterns, this.expression(), at)] };
  }

  private letBody(at: Position, declarations: Declaration[]): Expr {
    this.expectAfterSemicolon('in');
    return { kind: 'let', at, declarations, body: this.expression() };
  }

  private conditional(at: Position): Expr {
    const condition = this.expression();
    this.expectAfterSemicolon('then');
    const yes = this.expression();
    this.expectAfterSemicolon('else');
    return { kind: 'if', at, condition, yes, no: this.expression() };
  }

  /** A guard further left than the first belongs to something around it. */
  private multiWayIf(at: Position): Expr {
    const { column } = this.token;
    const bodies: Clause['bodies'][number][] = [];
    while ((this.token.column >= column || !this.token.startsLine) && this.accept('|')) {
      const guards = this.separated(',', () => this.statement(false));
      this.expect('->');
      bodies.push({ guards, value: this.expression() });
    }
    return { kind: 'function', at, clauses: [{ at, patterns: [], bodies, where: [] }] };
  }

  private alternatives(at: Position): Clause[] {
    const clauses: Clause[] = [];
    this.block(() => clauses.push(this.clause(this.token, [this.infix()], '->')));
    if (clauses.length > 0) return clauses;
    const value: Expr = { kind: 'builtin', at, name: 'undefined' };
    return [clauseOf([{ kind: 'bang', at, operand: { kind: 'wildcard', at } }], value)];
  }

  private doBlock(at: Position): Expr {
    const statements: Statement[] = [];
    this.block(() => statements.push(this.statement()), true);
    const last = statements.pop();
    if (last?.kind !== 'plain') throw new InversionError('a do block must end with an expression', at);
    return { kind: 'do', at, statements, result: last.value };
  }

  /** Before the arrow of an alternative, a type would swallow that arrow. */
  private statement(mayHaveType = true): Statement {
    const at = this.token;
    const expression = (): Expr => (mayHaveType ? this.expression() : this.infix());
    if (this.accept('let')) {
      const declarations = this.localDeclarations();
      if (this.token.text !== 'in' || this.token.column < at.column) return { kind: 'let', declarations };
      return { kind: 'plain', value: this.letBody(at, declarations) };
    }
    const value = expression();
    return this.accept('<-') ? { kind: 'bind', pattern: value, value: expression() } : { kind: 'plain', value };
  }

  private atoms(): Expr[] {
    const atoms = [this.atom()];
    while (ATOM_KINDS.has(this.kind) || (this.kind === 'reserved' && ATOM_OPENERS.has(this.token.text))) {
      atoms.push(this.atom());
    }
    return atoms;
  }

  private atom(): Expr {
    for (let base = this.simpleAtom(); ; ) {
      if (this.accept(SELECTOR)) base = call(this.selector(), base);
      else if (this.accept('{')) {
        const entries = this.braced(() => this.commaList('}', () => (this.accept('..') ? undefined : this.field())));
        const fields = entries.filter((each) => each !== undefined);
        base = { kind: 'record', at: base.at, base, fields, isOpen: fields.length < entries.length };
      } else return base;
    }
  }

  private selector(): Expr {
    return { ...this.name('var', 'a field'), kind: 'label' };
  }

  private field(): FieldBinding {
    const label = this.prefixName('a field');
    return { label, value: this.accept('=') ? this.viewed() : { ...label, name: unqualified(label.name) } };
  }

  /** An expression between brackets or commas, where a view pattern can stand. */
  private viewed(): Expr {
    const fn = this.expression();
    return this.accept('->') ? { kind: 'view', at: fn.at, fn, operand: this.viewed() } : fn;
  }

  private templateHaskell(): Expr | undefined {
    const at = this.token;
    if (this.accept(SPLICE)) {
      const inside = ungrouped(this.simpleAtom());
      return inside.kind === 'apply' ? expandSplice(inside.fn, inside.args, at) : expandSplice(inside, [], at);
    }
    if (this.accept("'")) {
      if (this.at("'")) throw unsupported('TemplateHaskell', at);
      return { kind: 'quote', at, operand: this.prefixName('a name') };
    }
    if (!QUOTE_OPENERS.some((opener) => this.accept(opener))) return undefined;
    const operand = this.expression();
    this.expect('|]');
    return { kind: 'quote', at, operand };
  }

  private simpleAtom(): Expr {
    const { token: at, kind } = this;
    if (kind === 'var' || kind === 'con') {
      const name = this.name(kind, 'a name');
      return kind === 'var' && this.accept('@') ? { kind: 'as', at, name, operand: this.atom() } : name;
    }
    if (kind === 'number') return numberLiteral(this.next());
    if (kind === 'char') return { kind, at, value: this.next().codes?.[0] ?? 0 };
    if (kind === 'string') return { kind, at, value: this.next().codes ?? [] };
    if (this.accept('_')) return { kind: 'wildcard', at };
    if (this.accept('~')) return { kind: 'lazy', at, operand: this.atom() };
    if (this.accept(BANG)) return { kind: 'bang', at, operand: this.atom() };
    if (this.accept('[')) return this.bracketed(at);
    if (this.accept(TYPE_ARGUMENT)) return { kind: 'typeArgument', at, type: this.atomicType() };
    if (!this.accept('(')) return this.templateHaskell() ?? this.unexpected('an expression');
    const inside = this.parenthesized(at);
    this.expect(')');
    return inside;
  }

  private parenthesized(at: Position): Expr {
    const isSelector = this.extensions.has('OverloadedRecordDot') && this.at('.');
    if (isSelector && this.ahead(1).column === this.token.column + 1 && this.ahead(1).kind === 'var') {
      this.next();
      const record = hiddenName(at, 'record');
      const value = this.separated(SELECTOR, () => this.selector()).reduce((base, label) => call(label, base), record);
      return { kind: 'function', at, clauses: [clauseOf([record], value)] };
    }
    const leading = this.at('-') && !this.endsSection() ? undefined : this.operator();
    if (leading) {
      return this.at(')')
        ? leading
        : { kind: 'section', at, operator: leading, operand: this.infix(), missing: 'left' };
    }
    const parts = this.separated(',', () => (this.at(',') || this.at(')') ? undefined : this.viewed()));
    const [operand] = parts;
    if (parts.length > 1 || !operand) return this.tuple(at, parts);
    const operator = this.operator();
    return operator ? { kind: 'section', at, operator, operand, missing: 'right' } : { kind: 'group', at, operand };
  }

  private tuple(at: Position, parts: readonly (Expr | undefined)[]): Expr {
    const fn: Name = { kind: 'con', at, name: tupleName(parts.length) };
    if (parts.every((part) => !part)) return fn;
    const args = parts.map((part, i) => part ?? hiddenName(at, `part ${i}`));
    const missing = args.filter((_, i) => !parts[i]);
    if (missing.length === 0) return call(fn, ...args);
    return { kind: 'function', at, clauses: [clauseOf(missing, call(fn, ...args))] };
  }

  private bracketed(at: Position): Expr {
    const elements = this.at(']') ? [] : this.separated(',', () => this.viewed());
    let list: Expr = { kind: 'list', at, elements };
    if (elements.length === 1 && this.accept('|')) {
      list = {
        kind: 'comprehension',
        at,
        result: elements[0],
        statements: this.separated(',', () => this.statement()),
      };
      if (this.at('|')) throw unsupported('ParallelListComp', this.token);
    } else if (elements.length <= 2 && this.accept('..')) {
      const limit = this.at(']') ? [] : [this.expression()];
      const name = `enumFrom${elements.length === 2 ? 'Then' : ''}${limit.length > 0 ? 'To' : ''}`;
      list = callBuiltin(at, name, ...elements, ...limit);
    }
    this.expect(']');
    return list;
  }
}
