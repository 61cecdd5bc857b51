// Which class or module a place in a file belongs to.
import type { Node } from '../../syntax.js';

/** Holds what is defined at the top level. */
export const OBJECT = 'Object';

/** A class or module by its full name, and whether its own methods are meant or those of its objects. */
export interface Side {
  readonly path: string;
  readonly isStatic: boolean;
}

export const pathIn = (owner: string, name: string): string => (owner === OBJECT ? name : `${owner}::${name}`);
export const lastOf = (path: string): string => path.slice(path.lastIndexOf(':') + 1);
export const ownerOf = (path: string): string => (path.includes('::') ? path.slice(0, path.lastIndexOf('::')) : OBJECT);

/** In `A::B`, `A` is taken for the enclosing module of that name, or else for one within `owner`. */
export function pathOf(name: Node, owner: string): string {
  if (name.text.startsWith('::')) return name.text.slice(2);
  const [first, ...rest] = name.text.split('::');
  const outer = owner.split('::');
  const shared = rest.length > 0 || name.field !== 'name' ? outer.lastIndexOf(first) : -1;
  if (shared >= 0 && (rest.length > 0 || name.field !== 'left'))
    return [...outer.slice(0, shared + 1), ...rest].join('::');
  return pathIn(owner, name.text);
}

/** The name of the class or module that a node opens. `A = Struct.new` opens one too. */
export function openedBy(node: Node): Node | undefined {
  if (node.type === 'class' || node.type === 'module') return node.get('name');
  if (node.type !== 'assignment' || !/^(?:constant|scope_resolution)$/.test(node.get('left')?.type ?? ''))
    return undefined;
  const isClass = /^(?:::)?(?:(?:Class|Module|Struct)\.new|Data\.define)\b/.test(node.get('right')?.text ?? '');
  return isClass ? node.get('left') : undefined;
}

/** Where `def` puts a method within a node, given where it does around it. */
export function sideWithin(node: Node, outer: Side): Side {
  const name = openedBy(node);
  if (name) return { path: pathOf(name, outer.path), isStatic: false };
  if (node.type !== 'singleton_class' && node.type !== 'singleton_method') return outer;
  const object = node.get('object') ?? node.get('value');
  return { path: !object || object.type === 'self' ? outer.path : pathOf(object, outer.path), isStatic: true };
}

export interface Context {
  /** The classes and modules that are open, the innermost first. */
  readonly nesting: readonly string[];
  readonly self: Side;
}

export function contextAt(node: Node): Context {
  const around: Node[] = [];
  for (let inner = node; inner.parent; inner = inner.parent) {
    const isHead = /^(?:class|module|singleton_class)$/.test(inner.parent.type) && inner.field !== 'body';
    const isAssigned = inner.parent.type === 'assignment' && !around.some(({ type }) => type.endsWith('block'));
    if (!isHead && !isAssigned && inner.field !== 'object') around.push(inner.parent);
  }
  const nesting: string[] = [];
  let definee: Side = { path: OBJECT, isStatic: false };
  let self = definee;
  for (const each of around.reverse()) {
    const inner = sideWithin(each, definee);
    if (each.type.endsWith('method')) self = inner;
    else if (inner !== definee) [definee, self] = [inner, { path: inner.path, isStatic: true }];
    if (each.type === 'class' || each.type === 'module') nesting.unshift(inner.path);
  }
  return { nesting, self };
}
