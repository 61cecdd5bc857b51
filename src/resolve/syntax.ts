import type { Node as NativeNode, Tree, TreeCursor } from '@vscode/tree-sitter-wasm';
import type { ByteString } from '../tags/byte-string.js';
import type { Rules } from './rules.js';
import type { Declaration, Scope } from './scope.js';

const WORD_CHARACTER = /[\w$]/;

/** A node of a syntax tree. Its children are fetched from tree-sitter when they are first needed. Offsets count UTF-16 units. */
export class Node {
  /** Set by `scopeAt`, if the node opens a scope. */
  scope: Scope | undefined = undefined;
  /** Set by `scopeAt`, if the node is the name in a declaration. */
  declaration: Declaration | undefined = undefined;
  readonly start: number;
  private knownEnd = -1;
  private knownChildren: readonly Node[] | undefined = undefined;

  constructor(
    readonly file: SyntaxFile,
    private readonly native: NativeNode,
    readonly type: string,
    /** Its role in its parent, or the empty string. */
    readonly field: string,
    /** False for keywords, punctuation and comments. */
    readonly isNamed: boolean,
    readonly parent: Node | undefined,
  ) {
    this.start = native.startIndex;
  }

  get end(): number {
    if (this.knownEnd < 0) this.knownEnd = this.native.endIndex;
    return this.knownEnd;
  }

  get text(): string {
    return this.file.text.slice(this.start, this.end);
  }

  get children(): readonly Node[] {
    if (this.knownChildren) return this.knownChildren;
    const { cursor } = this.file;
    const children: Node[] = [];
    cursor.reset(this.native);
    for (let more = cursor.gotoFirstChild(); more; more = cursor.gotoNextSibling()) {
      const type = cursor.nodeType;
      const isNamed = cursor.nodeIsNamed && !type.endsWith('comment');
      children.push(new Node(this.file, cursor.currentNode, type, cursor.currentFieldName ?? '', isNamed, this));
    }
    this.knownChildren = children;
    return children;
  }

  get named(): Node[] {
    return this.children.filter((child) => child.isNamed);
  }

  /** The sibling before it, of any sort. */
  get previous(): Node | undefined {
    const siblings = this.parent?.children ?? [];
    return siblings[siblings.indexOf(this) - 1];
  }

  get(field: string): Node | undefined {
    return this.children.find((child) => child.field === field);
  }

  all(field: string): Node[] {
    return this.children.filter((child) => child.field === field && child.isNamed);
  }

  /** The first child of one of these types, which may be keywords. */
  child(...types: string[]): Node | undefined {
    return this.children.find((child) => types.includes(child.type));
  }

  ofType(...types: string[]): Node[] {
    return this.children.filter((child) => types.includes(child.type));
  }

  /** The nearest ancestor of one of these types. */
  inside(...types: string[]): Node | undefined {
    let node = this.parent;
    while (node && !types.includes(node.type)) node = node.parent;
    return node;
  }

  /** The smallest node that holds an offset. */
  at(offset: number): Node {
    let node: Node = this;
    for (;;) {
      const child = lastStartingBy(node.children, offset);
      if (!child || child.end <= offset) return node;
      node = child;
    }
  }

  /** The nodes within it that spell a name. Searching the text spares a walk through the whole tree. */
  *occurrences(name: string): Generator<Node> {
    const { text, start } = this;
    for (let at = name ? text.indexOf(name) : -1; at >= 0; at = text.indexOf(name, at + name.length)) {
      if (WORD_CHARACTER.test(text[at + name.length] ?? '')) continue;
      const node = this.at(start + at);
      if (node.start === start + at && node.end === node.start + name.length) yield node;
    }
  }
}

function lastStartingBy(nodes: readonly Node[], offset: number): Node | undefined {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (nodes[middle].start <= offset) low = middle + 1;
    else high = middle;
  }
  return nodes[low - 1];
}

/** One version of a file, parsed. */
export class SyntaxFile {
  readonly root: Node;
  readonly cursor: TreeCursor;

  constructor(
    readonly path: ByteString,
    readonly text: string,
    readonly rules: Rules,
    private readonly tree: Tree,
  ) {
    this.cursor = tree.walk();
    this.root = new Node(this, tree.rootNode, tree.rootNode.type, '', true, undefined);
  }

  /** Frees tree-sitter's memory. No node may be used afterwards. */
  delete(): void {
    this.cursor.delete();
    this.tree.delete();
  }
}
