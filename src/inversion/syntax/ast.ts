import type { Position } from '../errors.js';

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly at: Position;
}

/** A qualified name keeps its qualifier. Special syntax has the names `()`, `[]`, `(,)` and so on. */
export interface Name extends Node<'var' | 'con'> {
  readonly name: string;
}

/** An operand with the operator and the minus sign before it. */
export interface InfixItem {
  readonly operator: Name | undefined;
  readonly minus: Position | undefined;
  readonly operand: Expr;
}

export interface FieldBinding {
  readonly label: Name;
  readonly value: Expr;
}

/** An inverse of a function. The lists count from 1. */
export interface Inverse extends Node<'inverse'> {
  readonly form: string;
  /** Whether the unknowns that are left over stay open. */
  readonly isFree: boolean;
  readonly fn: Expr;
  /** The numbers of the arguments that are given. */
  readonly fixed?: readonly Expr[] | undefined;
  /** The numbers of the result's components that are given, if not all are. */
  readonly components?: readonly Expr[] | undefined;
  /** The arguments, with `var 0` and so on for their unknown parts. */
  readonly templates?: readonly Expr[] | undefined;
  /** The result, likewise. */
  readonly target?: Expr | undefined;
}

/** Patterns are expressions too, since only the token behind one tells which it is, and either may call a function. */
export type Expr =
  | Name
  /** A name from the library, whatever the module has in scope. */
  | (Node<'builtin'> & { readonly name: string })
  /** The label of a field, whatever local variables there are. */
  | (Node<'label'> & { readonly name: string })
  | Node<'wildcard'>
  | Inverse
  | (Node<'integer'> & { readonly value: bigint })
  | (Node<'fraction'> & { readonly digits: bigint; readonly exponent: bigint })
  | (Node<'char'> & { readonly value: number })
  | (Node<'string'> & { readonly value: readonly number[] })
  | (Node<'apply'> & { readonly fn: Expr; readonly args: readonly Expr[] })
  | (Node<'infix'> & { readonly items: readonly InfixItem[] })
  | (Node<'group' | 'negate' | 'lazy' | 'bang' | 'quote'> & { readonly operand: Expr })
  | (Node<'section'> & { readonly operator: Name; readonly operand: Expr; readonly missing: 'left' | 'right' })
  | (Node<'function'> & { readonly clauses: readonly Clause[] })
  | (Node<'case'> & { readonly subject: Expr; readonly clauses: readonly Clause[] })
  | (Node<'let'> & { readonly declarations: readonly Declaration[]; readonly body: Expr })
  | (Node<'if'> & { readonly condition: Expr; readonly yes: Expr; readonly no: Expr })
  | (Node<'do' | 'comprehension'> & { readonly statements: readonly Statement[]; readonly result: Expr })
  | (Node<'list'> & { readonly elements: readonly Expr[] })
  | (Node<'typed'> & { readonly operand: Expr; readonly type: QualifiedType })
  | (Node<'typeArgument'> & { readonly type: TypeExpr })
  /** It is open if it ends in `..`. */
  | (Node<'record'> & { readonly base: Expr; readonly fields: readonly FieldBinding[]; readonly isOpen: boolean })
  | (Node<'view'> & { readonly fn: Expr; readonly operand: Expr })
  | (Node<'as'> & { readonly name: Name; readonly operand: Expr });

export type ExprOf<Kind extends Expr['kind']> = Expr & { readonly kind: Kind };

export type Statement =
  | { readonly kind: 'bind'; readonly pattern: Expr; readonly value: Expr }
  | { readonly kind: 'let'; readonly declarations: readonly Declaration[] }
  | { readonly kind: 'plain'; readonly value: Expr };

export interface Clause {
  readonly at: Position;
  readonly patterns: readonly Expr[];
  readonly bodies: readonly { readonly guards: readonly Statement[]; readonly value: Expr }[];
  readonly where: readonly Declaration[];
}

export type TypeExpr = Name | (Node<'apply'> & { readonly fn: TypeExpr; readonly args: readonly TypeExpr[] });

export interface QualifiedType {
  /** The variables of its `forall`. */
  readonly quantified?: readonly Name[] | undefined;
  readonly context: readonly TypeExpr[];
  readonly type: TypeExpr;
}

export interface Fixity {
  readonly associativity: 'left' | 'right' | 'none';
  readonly precedence: number;
}

export type Binding =
  | (Node<'function'> & { readonly name: Name; readonly clauses: Clause[] })
  | (Node<'pattern'> & { readonly pattern: Expr; readonly clause: Clause });

export type Declaration =
  | Binding
  | (Node<'signature'> & { readonly names: readonly Name[]; readonly type: QualifiedType })
  | (Node<'fixity'> & { readonly names: readonly Name[]; readonly fixity: Fixity });

export interface FieldDeclaration {
  readonly label: Name | undefined;
  readonly isStrict: boolean;
  readonly type: TypeExpr;
}

export interface ConstructorDeclaration {
  readonly name: Name;
  readonly isInfix: boolean;
  readonly fields: readonly FieldDeclaration[];
  /** Its own names for the type's parameters. */
  readonly parameters?: readonly Name[];
}

export interface DerivingClause {
  readonly strategy: 'stock' | 'newtype' | 'anyclass' | undefined;
  /** With all its arguments but the last. */
  readonly class: TypeExpr;
}

interface TypeHead {
  readonly name: Name;
  readonly parameters: readonly Name[];
}

export interface DataDeclaration extends TypeHead {
  readonly isNewtype: boolean;
  readonly constructors: readonly ConstructorDeclaration[];
  readonly deriving: readonly DerivingClause[];
}

export interface SynonymDeclaration extends TypeHead {
  readonly type: TypeExpr;
}

export interface ClassDeclaration extends TypeHead {
  readonly context: readonly TypeExpr[];
  readonly dependencies: readonly { readonly from: readonly Name[]; readonly to: readonly Name[] }[];
  readonly body: readonly Declaration[];
}

export interface InstanceDeclaration {
  readonly head: QualifiedType;
  readonly body: readonly Declaration[];
}

export interface StandaloneDeriving {
  readonly strategy: DerivingClause['strategy'];
  readonly head: QualifiedType;
}

/** An entry in a list of imports or exports. */
export interface Item {
  readonly name: Name;
  readonly isModule?: boolean;
  readonly members?: readonly Name[] | 'all';
}

export interface Import {
  readonly module: Name;
  readonly isQualified: boolean;
  readonly alias: string;
  readonly isHiding: boolean;
  readonly items: readonly Item[] | undefined;
}

export interface Module {
  name: Name;
  readonly extensions: ReadonlySet<string>;
  exports: Item[] | undefined;
  defaults: TypeExpr[] | undefined;
  readonly imports: Import[];
  readonly data: DataDeclaration[];
  readonly synonyms: SynonymDeclaration[];
  readonly classes: ClassDeclaration[];
  readonly instances: InstanceDeclaration[];
  readonly deriving: StandaloneDeriving[];
  readonly declarations: Declaration[];
}

export function typeSpine(type: TypeExpr): { head: Name; args: TypeExpr[] } {
  const args: TypeExpr[] = [];
  let head = type;
  for (; head.kind === 'apply'; head = head.fn) args.unshift(...head.args);
  return { head, args };
}

export const unqualified = (name: string): string => name.replace(/^(?:\p{Lu}[\p{L}\p{N}_']*\.)+(?=.)/u, '');

export const tupleName = (size: number): string => `(${','.repeat(Math.max(0, size - 1))})`;

export function call(fn: Expr, ...args: Expr[]): Expr {
  return { kind: 'apply', at: fn.at, fn, args };
}

export function callBuiltin(at: Position, name: string, ...args: Expr[]): Expr {
  return call({ kind: 'builtin', at, name }, ...args);
}

export function clauseOf(patterns: readonly Expr[], value: Expr, at: Position = value.at): Clause {
  return { at, patterns, bodies: [{ guards: [], value }], where: [] };
}

/** A variable that no program can spell. */
export function hiddenName(at: Position, purpose: string): Name {
  return { kind: 'var', at, name: ` ${purpose}` };
}

export function ungrouped(expr: Expr): Expr {
  return expr.kind === 'group' ? ungrouped(expr.operand) : expr;
}
