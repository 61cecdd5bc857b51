// `do` blocks and comprehensions, rewritten as the calls that they stand for.
import type { Position } from '../errors.js';
import { type Clause, call, callBuiltin, clauseOf, type Expr, type ExprOf, hiddenName } from '../syntax/ast.js';
import { codesOf } from '../syntax/escapes.js';
import type { Environment } from './environment.js';
import { canFail } from './patterns.js';

const functionOf = (at: Position, clauses: Clause[]): Expr => ({ kind: 'function', at, clauses });

export function withoutDo({ statements, result }: ExprOf<'do' | 'comprehension'>, env: Environment): Expr {
  return statements.reduceRight((rest: Expr, statement): Expr => {
    if (statement.kind === 'let') return { kind: 'let', at: rest.at, declarations: statement.declarations, body: rest };
    const { at } = statement.value;
    if (statement.kind === 'plain') return callBuiltin(at, '>>', statement.value, rest);
    const clauses = [clauseOf([statement.pattern], rest)];
    if (canFail(statement.pattern, env)) {
      const value = codesOf(`Pattern match failure in do expression at ${at.file}:${at.line}`);
      clauses.push(clauseOf([{ kind: 'wildcard', at }], callBuiltin(at, 'fail', { kind: 'string', at, value })));
    }
    return callBuiltin(at, '>>=', statement.value, functionOf(at, clauses));
  }, result);
}

export function withoutComprehension({ statements, result, at }: ExprOf<'do' | 'comprehension'>): Expr {
  /** The elements that the statements from `index` on yield, before `tail`. */
  function from(index: number, tail: Expr): Expr {
    const statement = statements[index];
    if (!statement) return call({ kind: 'con', at, name: ':' }, result, tail);
    if (statement.kind === 'let')
      return { kind: 'let', at, declarations: statement.declarations, body: from(index + 1, tail) };
    if (statement.kind === 'plain')
      return { kind: 'if', at, condition: statement.value, yes: from(index + 1, tail), no: tail };
    const rest = hiddenName(at, 'rest');
    const step = [
      clauseOf([statement.pattern, rest], from(index + 1, rest)),
      clauseOf([{ kind: 'wildcard', at }, rest], rest),
    ];
    return callBuiltin(at, 'forEach', statement.value, functionOf(at, step), tail);
  }
  return from(0, { kind: 'list', at, elements: [] });
}
