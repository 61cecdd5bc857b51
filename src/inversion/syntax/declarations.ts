import { InversionError } from '../errors.js';
import type { Declaration, Expr, Fixity, Name } from './ast.js';
import { ExpressionParser, joinItems } from './expressions.js';
import { unsupported } from './extensions.js';

const ASSOCIATIVITIES = new Map<string, Fixity['associativity']>([
  ['infixl', 'left'],
  ['infixr', 'right'],
  ['infix', 'none'],
]);

/** The function that a left-hand side defines, and its patterns. Undefined for a pattern binding. */
function functionHead(left: Expr): [Name, Expr[]] | undefined {
  if (left.kind === 'var') return [left, []];
  if (left.kind === 'apply') {
    const head = functionHead(left.fn.kind === 'group' ? left.fn.operand : left.fn);
    return head && [head[0], [...head[1], ...left.args]];
  }
  if (left.kind !== 'infix') return undefined;
  const { items } = left;
  const split = items.findIndex(({ operator }) => operator?.kind === 'var');
  if (split < 0) return undefined;
  const right = [{ ...items[split], operator: undefined }, ...items.slice(split + 1)];
  return [items[split].operator as Name, [joinItems(items.slice(0, split)), joinItems(right)]];
}

/** The declarations that may stand in a `let`, a `where`, a class or an instance. */
export class DeclarationParser extends ExpressionParser {
  localDeclarations(): Declaration[] {
    const declarations: Declaration[] = [];
    this.block(() => this.declaration(declarations));
    return declarations;
  }

  protected declaration(into: Declaration[]): void {
    const at = this.token;
    const associativity = ASSOCIATIVITIES.get(at.text);
    if (associativity) {
      this.next();
      const precedence = this.kind === 'number' && /^\d$/.test(this.token.text) ? Number(this.next().text) : 9;
      const names = this.separated(',', () => this.operator() ?? this.unexpected('an operator'));
      into.push({ kind: 'fixity', at, names, fixity: { associativity, precedence } });
      return;
    }
    if (this.at('type') || this.at('data') || this.at('newtype')) throw unsupported('TypeFamilies', at);
    if (this.at('default')) throw unsupported('DefaultSignatures', at);
    const left = this.infix();
    if (left.kind === 'var' && (this.at('::') || this.at(','))) {
      const names = this.accept(',') ? [left, ...this.separated(',', () => this.prefixName('a name'))] : [left];
      this.expect('::');
      const type = this.qualifiedType();
      into.push({ kind: 'signature', at, names, type });
      if (names.length === 1 && this.at('=')) {
        into.push({ kind: 'function', at, name: left, clauses: [this.clause(at, [], '=')] });
      }
      return;
    }
    const [name, patterns] = functionHead(left) ?? [undefined, []];
    const pattern = name ? left : this.annotated(left);
    const clause = this.clause(at, patterns, '=');
    const last = into.at(-1);
    if (!name) into.push({ kind: 'pattern', at, pattern, clause });
    else if (last?.kind !== 'function' || last.name.name !== name.name || patterns.length === 0) {
      into.push({ kind: 'function', at, name, clauses: [clause] });
    } else if (last.clauses[0].patterns.length === patterns.length) last.clauses.push(clause);
    else throw new InversionError(`the equations of ${name.name} have different numbers of arguments`, at);
  }
}
