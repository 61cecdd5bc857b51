import { InversionError, type Position } from '../errors.js';
import { type Name, type QualifiedType, type TypeExpr, tupleName, typeSpine } from './ast.js';
import { unsupported } from './extensions.js';
import { Layout } from './layout.js';

function applied(at: Position, name: string, args: readonly TypeExpr[]): TypeExpr {
  const fn: Name = { kind: 'con', at, name };
  return args.length > 0 ? { kind: 'apply', at, fn, args } : fn;
}

/** The constraints that a type lists, if it is a tuple. */
export function asContext(type: TypeExpr): TypeExpr[] {
  const { head, args } = typeSpine(type);
  return /^\(,*\)$/.test(head.name) ? args.flatMap(asContext) : [type];
}

export class TypeParser extends Layout {
  protected qualifiedType(): QualifiedType {
    const quantified = this.quantifier();
    const context: TypeExpr[] = [];
    let type = this.type();
    for (; this.accept('=>'); type = this.type()) context.push(...asContext(type));
    return { quantified, context, type };
  }

  /** The variables of a `forall`. */
  protected quantifier(): Name[] | undefined {
    if (!this.atQuantifier()) return undefined;
    this.next();
    const variables: Name[] = [];
    while (!this.accept('.')) {
      const variable = this.accept('{') ? this.commaList('}', () => this.kinded())[0] : this.atomicType();
      if (variable?.kind !== 'var') this.unexpected('a type variable');
      variables.push(variable);
    }
    return variables;
  }

  protected type(): TypeExpr {
    const type = this.appliedType();
    if (this.accept('->')) return applied(type.at, '->', [type, this.type()]);
    const isOperator = this.at('~') || this.at('`') || this.kind === 'conop' || this.kind === 'varop';
    if (isOperator) throw unsupported('TypeOperators', this.token);
    return type;
  }

  protected appliedType(): TypeExpr {
    if (this.atQuantifier()) throw unsupported('RankNTypes', this.token);
    const fn = this.atomicType();
    const args: TypeExpr[] = [];
    while (this.atAtomicType()) args.push(this.atomicType());
    if (this.kind === 'number' || this.kind === 'string') throw unsupported('DataKinds', this.token);
    return args.length > 0 ? { kind: 'apply', at: fn.at, fn, args } : fn;
  }

  /** Returns the number of the kind's arguments. Kinds are inferred, so nothing else of it is needed. */
  protected skipKind(): number {
    this.quantifier();
    let arity = -1;
    do {
      if (this.accept('(')) this.commaList(')', () => this.skipKind());
      else if (!this.accept('*')) this.appliedType();
      arity++;
    } while (this.accept('->'));
    return arity;
  }

  protected atAtomicType(): boolean {
    return this.kind === 'var' || this.kind === 'con' || this.at('(') || this.at('[') || this.at('_');
  }

  protected atomicType(): TypeExpr {
    const at = this.token;
    if (this.kind === 'number' || this.kind === 'string') throw unsupported('DataKinds', at);
    if (this.accept('_')) return { kind: 'var', at, name: '_' };
    if (this.accept('[')) {
      const element = this.at(']') ? [] : [this.type()];
      this.expect(']');
      return applied(at, '[]', element);
    }
    if (!this.accept('(')) return this.name(this.kind === 'var' ? 'var' : 'con', 'a type');
    if (this.at('->') || this.at(',')) {
      let name = '';
      while (this.at('->') || this.at(',')) name += this.next().text;
      this.expect(')');
      return applied(at, name === '->' ? name : `(${name})`, []);
    }
    if (this.kind === 'conop' || this.kind === 'varop') throw unsupported('TypeOperators', at);
    const types = this.commaList(')', () => this.kinded());
    return types.length === 1 ? types[0] : applied(at, tupleName(types.length), types);
  }

  private kinded(): TypeExpr {
    const type = this.type();
    if (this.at('=>')) throw unsupported('RankNTypes', type.at);
    if (this.accept('::')) this.skipKind();
    return type;
  }

  /** Without a dot further on, `forall` is a type variable, as in Haskell 2010. */
  private atQuantifier(): boolean {
    if (!this.at('forall')) return false;
    let count = 1;
    while (this.ahead(count).kind === 'var' && !this.ahead(count).startsLine) count++;
    return ['.', '(', '{'].includes(this.ahead(count).text) || (count > 1 && this.ahead(count).column > 1);
  }
}

export function typeHead(type: TypeExpr): { name: Name; parameters: Name[] } {
  const { head: name, args } = typeSpine(type);
  if (name.kind !== 'con') throw new InversionError('expected the name of a type or class', name.at);
  const parameters = args.map((arg) => {
    if (arg.kind !== 'var') throw new InversionError('expected a type variable', arg.at);
    return arg;
  });
  return { name, parameters };
}
