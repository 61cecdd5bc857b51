// Which variables a piece of syntax binds, and which it uses.
import type { Binding, Clause, Declaration, Expr, ExprOf, Name, Statement } from './ast.js';

/** The fields that the `..` of a record stands for, which only the constructor's declaration tells. */
export type OmittedFields = (record: ExprOf<'record'>) => readonly Name[];

interface PatternVisitor {
  readonly omitted: OmittedFields;
  bind(name: Name): void;
  call(fn: Expr): void;
}

/** Visits the variables that a pattern binds and the functions that it calls, from left to right. */
function walkPattern(pattern: Expr, visitor: PatternVisitor): void {
  const walk = (part: Expr): void => walkPattern(part, visitor);
  if (pattern.kind === 'var') visitor.bind(pattern);
  else if (pattern.kind === 'apply') {
    visitor.call(pattern.fn);
    pattern.args.forEach(walk);
  } else if (pattern.kind === 'infix') {
    for (const { operator, operand } of pattern.items) {
      if (operator) visitor.call(operator);
      walk(operand);
    }
  } else if (pattern.kind === 'list') pattern.elements.forEach(walk);
  else if (pattern.kind === 'record')
    [...pattern.fields.map(({ value }) => value), ...visitor.omitted(pattern)].forEach(walk);
  else if ('operand' in pattern) {
    if (pattern.kind === 'as') visitor.bind(pattern.name);
    else if (pattern.kind === 'view') visitor.call(pattern.fn);
    walk(pattern.operand);
  }
}

export function isBinding(declaration: Declaration): declaration is Binding {
  return declaration.kind === 'function' || declaration.kind === 'pattern';
}

export function namesBoundBy(binding: Binding, omitted: OmittedFields): Name[] {
  if (binding.kind === 'function') return [binding.name];
  const bound: Name[] = [];
  walkPattern(binding.pattern, { omitted, bind: (name) => bound.push(name), call: () => {} });
  return bound;
}

class FreeVariables {
  readonly free = new Set<string>();
  private readonly bound: string[] = [];

  constructor(private readonly omitted: OmittedFields) {}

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
    else for (const part of partsOf(expr, this.omitted)) this.expression(part);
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
    for (const { name } of bindings.flatMap((each) => namesBoundBy(each, this.omitted))) this.bound.push(name);
    for (const binding of bindings) this.binding(binding);
  }

  private pattern(pattern: Expr): void {
    // A functional pattern may call a function that one of its variables hides, so those are bound last.
    const bound: string[] = [];
    walkPattern(pattern, {
      omitted: this.omitted,
      bind: ({ name }) => bound.push(name),
      call: (fn) => this.expression(fn),
    });
    this.bound.push(...bound);
  }

  private nested(walk: () => void): void {
    const { length } = this.bound;
    walk();
    this.bound.length = length;
  }
}

/** The subexpressions of an expression that binds nothing. */
function partsOf(expr: Expr, omitted: OmittedFields): readonly Expr[] {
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
      return [expr.base, ...expr.fields.map(({ value }) => value), ...omitted(expr)];
    case 'inverse':
      return [expr.fn, ...(expr.templates ?? []), ...(expr.target ? [expr.target] : [])];
    default:
      return 'operand' in expr ? [expr.operand] : [];
  }
}

export function namesUsedBy(binding: Binding, omitted: OmittedFields): ReadonlySet<string> {
  const variables = new FreeVariables(omitted);
  variables.binding(binding);
  return variables.free;
}
