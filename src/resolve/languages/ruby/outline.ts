// What one file adds to which class or module. Nothing here depends on another file.
import { table } from '../../rules.js';
import { type Declaration, type Details, declarationOf } from '../../scope.js';
import type { Node, SyntaxFile } from '../../syntax.js';

/** Holds what is defined at the top level. */
export const OBJECT = 'Object';

/** A class or module by its full name, and whether its own methods are meant or those of its objects. */
export interface Side {
  readonly path: string;
  readonly isStatic: boolean;
}

export interface Member extends Declaration {
  /** For a constant that names a class or module. */
  readonly path?: string;
  /** The method of which it is an alias, or the instance variable that it reads. */
  readonly standsFor?: string | undefined;
}

export class Part {
  readonly bodies: Node[] = [];
  readonly members = new Map<string, Member[]>();
  readonly superclass: Node[] = [];
  readonly include: Node[] = [];
  readonly prepend: Node[] = [];
  readonly extend: Node[] = [];

  add(node: Node | undefined, details: Details & Partial<Member>): void {
    if (!node) return;
    const start = node.start + Number(node.type === 'simple_symbol');
    const member = { ...declarationOf(node), name: nameOf(node), start, ...details };
    const namesakes = this.members.get(member.name);
    if (namesakes) namesakes.push(member);
    else this.members.set(member.name, [member]);
  }
}

export const nameOf = (node: Node): string => node.text.replace(/^:?["']?|["']$/g, '');
export const pathIn = (owner: string, name: string): string => (owner === OBJECT ? name : `${owner}::${name}`);
export const lastOf = (path: string): string => path.slice(path.lastIndexOf(':') + 1);
export const ownerOf = (path: string): string => (path.includes('::') ? path.slice(0, path.lastIndexOf('::')) : OBJECT);
export const argumentsOf = (call: Node | undefined): Node[] => call?.get('arguments')?.named ?? [];

/** In `A::B`, `A` is taken for the enclosing module of that name, or else for one within `owner`. */
function pathOf(name: Node, owner: string): string {
  if (name.text.startsWith('::')) return name.text.slice(2);
  const [first, ...rest] = name.text.split('::');
  const outer = owner.split('::');
  const shared = rest.length > 0 || name.field !== 'name' ? outer.lastIndexOf(first) : -1;
  if (shared >= 0 && (rest.length > 0 || name.field !== 'left'))
    return [...outer.slice(0, shared + 1), ...rest].join('::');
  return pathIn(owner, name.text);
}

/** The name of the class or module that a node opens. `A = Struct.new` opens one too. */
function openedBy(node: Node): Node | undefined {
  if (node.type === 'class' || node.type === 'module') return node.get('name');
  if (node.type !== 'assignment' || !/^(?:constant|scope_resolution)$/.test(node.get('left')?.type ?? ''))
    return undefined;
  const isClass = /^(?:::)?(?:(?:Class|Module|Struct)\.new|Data\.define)\b/.test(node.get('right')?.text ?? '');
  return isClass ? node.get('left') : undefined;
}

/** Where `def` puts a method within a node, given where it does around it. */
function sideWithin(node: Node, outer: Side): Side {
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

type Macro = (list: readonly Node[], part: Part, isStatic: boolean, call: Node) => void;

const isLiteral = ({ type }: Node): boolean => /^(?:simple_symbol|delimited_symbol|string)$/.test(type);

const attributes =
  (...endings: string[]): Macro =>
  (list, part, isStatic) => {
    for (const node of list.filter(isLiteral))
      for (const ending of endings)
        part.add(node, { isStatic, name: nameOf(node) + ending, standsFor: `@${nameOf(node)}` });
  };

const MACROS = table<Macro>({
  'attr attr_reader': attributes(''),
  attr_writer: attributes('='),
  attr_accessor: attributes('', '='),
  'alias_method define_method'([name, original], part, isStatic) {
    if (name && isLiteral(name)) part.add(name, { isStatic, standsFor: original && nameOf(original) });
  },
  'def_delegators def_instance_delegators': (list, part, isStatic, call) =>
    attributes('')(list.slice(1), part, isStatic, call),
  'def_delegator def_instance_delegator': (list, part, isStatic, call) =>
    attributes('')(list.slice(-1), part, isStatic, call),
  // `include A, B` puts A before B, but a later `include` before both.
  include: (list, part, isStatic) => (isStatic ? part.extend : part.include).unshift(...list),
  prepend: (list, part, isStatic) => (isStatic ? part.extend : part.prepend).unshift(...list),
  extend: (list, part) => part.extend.unshift(...list),
  module_function(list, part, _, call) {
    const names = list.map((node) => nameOf(node.get('name') ?? node));
    for (const member of [...part.members.values()].flat()) {
      const isMeant = list.length > 0 ? names.includes(member.name) : member.start > call.start;
      if (isMeant && member.isStatic === false) part.add(member.node, { ...member, isStatic: true });
    }
  },
});

/** The nodes that may hold definitions. */
const HOLDERS =
  /^(?:program|class|module|singleton_class|body_statement|begin|if|unless|elsif|then|else|case|when|rescue|\w+_modifier|call|argument_list|block|do_block|block_body|parenthesized_statements|ERROR)$/;

class Outline {
  readonly parts = new Map<string, Part>();
  /** They wait for the methods below them. */
  private readonly macros: (() => void)[] = [];

  constructor(root: Node) {
    this.partFor(OBJECT).bodies.push(root);
    this.read(root, { path: OBJECT, isStatic: false });
    for (const expand of this.macros) expand();
  }

  private partFor(path: string): Part {
    const part = this.parts.get(path) ?? new Part();
    this.parts.set(path, part);
    return part;
  }

  private read(node: Node, outer: Side): void {
    const side = sideWithin(node, outer);
    const { path, isStatic } = side;
    const part = this.partFor(path);
    const opened = openedBy(node);
    if (opened) this.open(node, opened, path);
    else if (node.type === 'method' || node.type === 'singleton_method') {
      part.add(node.get('name'), { isStatic, value: node });
      // A missing `end` puts the later methods into this one.
      const body = /\sdef /.test(node.text) ? node.get('body') : undefined;
      if (body) this.read(body, outer);
    } else if (node.type === 'alias') {
      const original = node.get('alias');
      part.add(node.get('name'), { isStatic, standsFor: original && nameOf(original) });
    } else if (node.type.endsWith('assignment')) this.assign(node.get('left'), node.get('right'), path);
    else if (node.type === 'identifier' ? node.field === '' : node.type === 'call' && !node.get('receiver')) {
      const macro = MACROS.get((node.get('method') ?? node).text);
      if (macro) this.macros.push(() => macro(argumentsOf(node), part, isStatic, node));
    }
    if (opened || HOLDERS.test(node.type)) for (const child of node.named) this.read(child, side);
  }

  private open(node: Node, name: Node, path: string): void {
    const part = this.partFor(path);
    const maker = node.get('superclass')?.named[0] ?? node.get('right');
    const makerName = maker?.get('receiver')?.text.replace(/^::/, '') ?? '';
    const hasFields = makerName === 'Struct' || makerName === 'Data';
    const superclass = hasFields ? maker?.get('receiver') : node.type === 'class' ? maker : argumentsOf(maker)[0];
    this.partFor(ownerOf(path)).add(name.get('name') ?? name, { path, value: node });
    part.bodies.push(node);
    if (superclass) part.superclass.push(superclass);
    if (hasFields) attributes('', '=')(argumentsOf(maker), part, false, node);
  }

  private assign(target: Node | undefined, value: Node | undefined, owner: string): void {
    if (target?.type === 'constant') this.partFor(owner).add(target, { value });
    else if (target?.type === 'scope_resolution')
      this.partFor(ownerOf(pathOf(target, owner))).add(target.get('name'), { value });
    else if (target?.type === 'left_assignment_list')
      for (const each of target.named) this.assign(each, undefined, owner);
  }
}

const outlines = new WeakMap<SyntaxFile, Outline>();

export function allPartsIn(file: SyntaxFile | undefined): ReadonlyMap<string, Part> {
  if (!file) return new Map();
  const outline = outlines.get(file) ?? new Outline(file.root);
  outlines.set(file, outline);
  return outline.parts;
}
