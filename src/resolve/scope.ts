// What a file declares where. Nothing here depends on another file, so it is kept with the tree.
import type { Resolution } from './resolution.js';
import type { Node } from './syntax.js';
import type { Meaning, TypeArguments, Use, Value } from './values.js';

/** A namespace's names are both in scope within it and its members. A file is one. */
export type ScopeKind = 'namespace' | 'type' | 'function' | 'block';

/** Languages let a type, a variable and a function share a name. */
export const enum Space {
  Type = 1,
  Variable = 2,
  Function = 4,
  Value = Variable | Function,
  Any = Type | Value,
}

/** Of `target`, `derive`, `type` and `value`, the first that is given and known tells what the name stands for. */
export interface Details {
  readonly space?: Space | undefined;
  /** The offset from which it is in scope, and hides earlier ones. Without one it is so throughout. */
  readonly from?: number | undefined;
  readonly isStatic?: boolean | undefined;
  /** Makes it another name for something, as an import is. A jump goes on to there. */
  readonly target?: ((r: Resolution, use: Use) => readonly Meaning[]) | undefined;
  readonly derive?: ((r: Resolution, given: TypeArguments) => Value) | undefined;
  /** Its declared type. */
  readonly type?: Node | undefined;
  /** Its initializer, or the node of the type, function or namespace that it names. */
  readonly value?: Node | undefined;
}

export interface Declaration extends Details {
  readonly name: string;
  /** The name, or else the comment or file that holds it. */
  readonly node: Node;
  readonly start: number;
  readonly scope?: Scope | undefined;
}

/** Names that a scope gets in bulk, as from `import *`. */
export type Wildcard = (r: Resolution, use: Use) => readonly Meaning[];

/** A declaration that no scope lists. */
export function declarationOf(node: Node, details: Details = {}): Declaration {
  return { name: node.text, node, start: node.start, ...details };
}

export class Scope {
  /** In a type, these are its members. */
  readonly names = new Map<string, Declaration[]>();
  readonly typeParameters: Declaration[] = [];
  readonly wildcards: Wildcard[] = [];
  /** The expressions that a function returns. */
  readonly returns: Node[] = [];

  constructor(
    readonly node: Node,
    readonly kind: ScopeKind,
    readonly parent: Scope | undefined,
  ) {
    node.scope = this;
  }

  /** The nearest scope that is no block. */
  get owner(): Scope {
    return this.kind === 'block' && this.parent ? this.parent.owner : this;
  }

  /** Half-written code may lack the node. `name` is for one that the node does not spell exactly. */
  declare(node: Node | undefined, details: Details = {}, name = node?.text): void {
    if (!node || !name) return;
    const declaration = { name, node, start: node.start, scope: this, ...details };
    node.declaration ??= declaration;
    this.add(declaration);
  }

  add(declaration: Declaration): void {
    const namesakes = this.names.get(declaration.name);
    if (namesakes) namesakes.push(declaration);
    else this.names.set(declaration.name, [declaration]);
  }

  declareTypeParameter(node: Node | undefined, bound?: Node): void {
    if (!node) return;
    node.declaration = { ...declarationOf(node, { space: Space.Type, value: bound }), scope: this };
    this.typeParameters.push(node.declaration);
  }

  /** In the order of the text. */
  declared({ name, space }: Use): Declaration[] {
    return this.names.get(name)?.filter((declaration) => (declaration.space ?? Space.Any) & space) ?? [];
  }
}

/** A body shares the scope of its function, type or namespace. */
const sharesScope = (body: ScopeKind | undefined, { kind }: Scope): boolean =>
  body === 'block' ? kind !== 'block' : body === 'type' && kind === 'type';

/** Blocks are read with their function, since they may declare names for it. Other scopes wait until they are needed. */
function fill(outermost: Scope): void {
  const { declarations, heads, names, scopes } = outermost.node.file.rules;
  const pending: { readonly node: Node; readonly scope: Scope }[] = [];
  const enter = (node: Node, scope: Scope): void => {
    if (node === scope.node) heads?.get(node.type)?.(node, scope);
    const { children } = node;
    for (let i = children.length - 1; i >= 0; i--) if (children[i].isNamed) pending.push({ node: children[i], scope });
  };
  enter(outermost.node, outermost);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, scope } = next;
    declarations.get(node.type)?.(node, scope);
    const kind = scopes.get(node.type);
    const isBody = node.field === 'body' && node.parent === scope.node && sharesScope(kind, scope);
    if (isBody) node.scope = scope;
    if (isBody || kind === 'block') enter(node, node.scope ?? new Scope(node, 'block', scope));
    else if (!kind && !names.has(node.type)) enter(node, scope);
  }
}

/** The scope that a node opens, or else the innermost around it. */
export function scopeAt(node: Node): Scope {
  const { scopes } = node.file.rules;
  let opener = node;
  while (opener.parent && !(opener.isNamed && scopes.has(opener.type))) opener = opener.parent;
  if (opener.scope) return opener.scope;
  const parent = opener.parent && scopeAt(opener.parent);
  if (opener.scope) return opener.scope;
  const scope = new Scope(opener, (parent && scopes.get(opener.type)) || 'namespace', parent);
  fill(scope);
  return scope;
}

/** The innermost scope of a kind around a node, the node's own included. */
export function enclosing(node: Node, kind: ScopeKind): Scope | undefined {
  let scope: Scope | undefined = scopeAt(node);
  while (scope && scope.kind !== kind) scope = scope.parent;
  return scope;
}

/** The rule for a `return` statement. */
export function declareReturn(node: Node, scope: Scope): void {
  scope.owner.returns.push(...node.named.slice(0, 1));
}
