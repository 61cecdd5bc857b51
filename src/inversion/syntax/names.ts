// Which variables a piece of syntax binds, and which it uses.
import type { Binding, Clause, Declaration, Expr, Name, Statement } from './ast.js';

/** Collects the variables that a pattern binds, and those that it calls. */
function walkPattern(pattern: Expr, bound: Name[], called: Name[]): void {
  const walk = (part: Expr): void => walkPattern(part, bound, called);
  if (pattern.kind === 'var') bound.push(pattern);
  else if (pattern.kind === 'apply') {
    if (pattern.fn.kind === 'var') called.push(pattern.fn);
    pattern.args.forEach(walk);
  } else if (pattern.kind === 'infix') {
    for (const { operator, operand } of pattern.items) {
      if (operator?.kind === 'var') called.push(operator);
      walk(operand);
    }
  } else if (pattern.kind === 'list') pattern.elements.forEach(walk);
  else if (pattern.kind === 'record') for (const { value } of pattern.fields) walk(value);
  else if ('operand' in pattern) {
    if (pattern.kind === 'as') bound.push(pattern.name);
    walk(pattern.operand);
  }
}

export function isBinding(declaration: Declaration): declaration is Binding {
  return declaration.kind === 'function' || declaration.kind === 'pattern';
}

export function namesBoundBy(binding: Binding): Name[] {
  if (binding.kind === 'function') return [binding.name];
  const bound: Name[] = [];
  walkPattern(binding.pattern, bound, []);
  return bound;
}

class FreeVariables {
  readonly free = new Set<string>();
  private readonly bound: string[] = [];

  binding(binding: Binding): void {
    if (binding.kind === 'function') this.clauses(binding.clauses);
    else {
      this.nested(() => this.pattern(binding.pattern));
      this.clauses([binding.clause]);
    }
  }

  private expression(expr: Expr): void {
    if (expr.kind === 'var') {
      if (!this.bound.includes(expr.name)) this.free.add(expr.name);
    } else if (expr.kind === 'function') this.clauses(expr.clauses);
    else if (expr.kind === 'case') {
      this.expression(expr.subject);
      this.clauses(expr.clauses);
    } else if (expr.kind === 'let') this.statements([{ kind: 'let', declarations: expr.declarations }], expr.body);
    else if ('statements' in expr) this.statements(expr.statements, expr.result);
    else for (const part of partsOf(expr)) this.expression(part);
  }

  private clauses(clauses: readonly Clause[]): void {
    for (const { patterns, where, bodies } of clauses) {
      this.nested(() => {
        for (const pattern of patterns) this.pattern(pattern);
        this.declarations(where);
        for (const { guards, value } of bodies) this.statements(guards, value);
      });
    }
  }

  private statements(statements: readonly Statement[], result: Expr): void {
    this.nested(() => {
      for (const statement of statements) {
        if (statement.kind === 'let') this.declarations(statement.declarations);
        else this.expression(statement.value);
        if (statement.kind === 'bind') this.pattern(statement.pattern);
      }
      this.expression(result);
    });
  }

  private declarations(declarations: readonly Declaration[]): void {
    const bindings = declarations.filter(isBinding);
    for (const { name } of bindings.flatMap(namesBoundBy)) this.bound.push(name);
    for (const binding of bindings) this.binding(binding);
  }

  private pattern(pattern: Expr): void {
    const [bound, called]: Name[][] = [[], []];
    walkPattern(pattern, bound, called);
    for (const name of called) this.expression(name);
    for (const { name } of bound) this.bound.push(name);
  }

  private nested(walk: () => void): void {
    const { length } = this.bound;
    walk();
    this.bound.length = length;
  }
}

/** The subexpressions of an expression that binds nothing. */
function partsOf(expr: Expr): readonly Expr[] {
  switch (expr.kind) {
    case 'apply':
      return [expr.fn, ...expr.args];
    case 'infix':
      return expr.items.flatMap(({ operator, operand }) => (operator ? [operator, operand] : [operand]));
    case 'section':
      return [expr.operator, expr.operand];
    case 'if':
      return [expr.condition, expr.yes, expr.no];
    case 'list':
      return expr.elements;
    case 'record':
      return [expr.base, ...expr.fields.map(({ value }) => value)];
    default:
      return 'operand' in expr ? [expr.operand] : [];
  }
}

export function namesUsedBy(binding: Binding): ReadonlySet<string> {
  const variables = new FreeVariables();
  variables.binding(binding);
  return variables.free;
}
