// What one file adds to which class or module. Nothing here depends on another file.
import type { Node, SyntaxFile } from '../../syntax.js';
import { argumentsOf, attributes, MACROS, nameOf, Part } from './members.js';
import { OBJECT, openedBy, ownerOf, pathOf, type Side, sideWithin } from './nesting.js';

/** The nodes that may hold definitions. */
const HOLDERS =
  /^(?:program|class|module|singleton_class|body_statement|begin|if|unless|elsif|then|else|case|when|rescue|\w+_modifier|argument_list|block|do_block|block_body|parenthesized_statements|ERROR)$/;
/** Few calls hold any, and their text tells that sooner than their trees. */
const DEFINING_WORD = /\b(?:def|class|module|attr|alias|include|extend|prepend)|\b[A-Z]\w* = /;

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
    const mayHold = node.type === 'call' ? DEFINING_WORD.test(node.text) : HOLDERS.test(node.type);
    if (opened || mayHold) for (const child of node.named) this.read(child, side);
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
