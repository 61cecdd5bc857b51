import { InversionError, type Position } from '../errors.js';
import { type Assertion, type Name, type QualifiedType, type TypeExpr, tupleName } from './ast.js';
import { Layout } from './layout.js';

function applied(at: Position, name: string, args: readonly TypeExpr[]): TypeExpr {
  const fn: Name = { kind: 'con', at, name };
  return args.length > 0 ? { kind: 'apply', at, fn, args } : fn;
}

export function asAssertion(type: TypeExpr): Assertion {
  if (type.kind !== 'apply' || type.fn.kind !== 'con') throw new InversionError('expected a class and a type', type.at);
  if (type.args.length > 1) throw new InversionError('the extension MultiParamTypeClasses is not supported', type.at);
  return { className: type.fn, type: type.args[0] };
}

function asContext(type: TypeExpr): Assertion[] {
  if (type.kind === 'con' && type.name === '()') return [];
  const isTuple = type.kind === 'apply' && type.fn.kind === 'con' && type.fn.name.startsWith('(,');
  return (isTuple ? type.args : [type]).map(asAssertion);
}

export class TypeParser extends Layout {
  protected qualifiedType(): QualifiedType {
    const type = this.type();
    return this.accept('=>') ? { context: asContext(type), type: this.type() } : { context: [], type };
  }

  protected type(): TypeExpr {
    const fn = this.atomicType();
    const args: TypeExpr[] = [];
    while (this.atAtomicType()) args.push(this.atomicType());
    if (fn.kind === 'var' && fn.name === 'forall' && this.at('.')) {
      throw new InversionError('an explicit forall needs an extension that is not supported', fn.at);
    }
    const type: TypeExpr = args.length > 0 ? { kind: 'apply', at: fn.at, fn, args } : fn;
    return this.accept('->') ? applied(type.at, '->', [type, this.type()]) : type;
  }

  protected atAtomicType(): boolean {
    return this.kind === 'var' || this.kind === 'con' || this.at('(') || this.at('[');
  }

  protected atomicType(): TypeExpr {
    const at = this.token;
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
    const types = this.commaList(')', () => this.type());
    return types.length === 1 ? types[0] : applied(at, tupleName(types.length), types);
  }
}
