// The variables of one function. Closures copy what they capture, so a variable that changes later lives in a cell.
import ts from '@typescript/typescript6';

function visit(node, onNode) {
  if (ts.isTypeNode(node)) return;
  onNode(node);
  ts.forEachChild(node, (child) => visit(child, onNode));
}

const ownerOf = (node) => ts.findAncestor(node.parent, ts.isFunctionLike);
const isVariable = (node) => ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node);
const isPropertyName = (node) => ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;

export const isAssignment = ({ kind }) => kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;

function isAssigned(name) {
  const { parent } = name;
  if (ts.isBinaryExpression(parent)) return parent.left === name && isAssignment(parent.operatorToken);
  return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(parent.operator);
}

/** Calls `onUse` with each use of a local variable below a node, and its declaration. */
function visitUses(sources, root, onUse) {
  visit(root, (node) => {
    if (!ts.isIdentifier(node) || isPropertyName(node) || node.parent.propertyName === node) return;
    const declaration = sources.declarationOf(node);
    if (declaration && isVariable(declaration) && declaration.name !== node && ownerOf(declaration))
      onUse(node, declaration);
  });
}

/** The outer variables that an arrow function uses, and `'this'` if it uses that. */
export function capturesOf(sources, arrow) {
  const captures = new Set();
  visitUses(sources, arrow, (_, declaration) => {
    if (!ts.findAncestor(declaration, (node) => node === arrow)) captures.add(declaration);
  });
  visit(arrow, ({ kind }) => kind === ts.SyntaxKind.ThisKeyword && captures.add('this'));
  return [...captures];
}

const cellsByFunction = new WeakMap();

function cellsOf(sources, owner) {
  if (!cellsByFunction.has(owner)) {
    const [captured, changing] = [new Set(), new Set()];
    let hasClosures = false;
    visit(owner, (node) => {
      hasClosures ||= node !== owner && ts.isArrowFunction(node);
    });
    if (hasClosures)
      visitUses(sources, owner, (use, declaration) => {
        if (ownerOf(use) !== owner) captured.add(declaration);
        if (isAssigned(use) || use.pos < declaration.end) changing.add(declaration);
      });
    cellsByFunction.set(owner, new Set([...captured].filter((each) => changing.has(each))));
  }
  return cellsByFunction.get(owner);
}

export class Scope {
  /** All but the parameters. */
  locals = [];
  #names = new Map([['this', 'self']]);

  constructor(sources) {
    this.sources = sources;
  }

  temporary(hint = 't') {
    this.locals.push(`${hint}_${this.locals.length}`);
    return this.locals.at(-1);
  }

  static isLocal = (declaration) => isVariable(declaration) && ownerOf(declaration) !== undefined;

  /** The local that holds the variable, or its cell. */
  slotOf(declaration) {
    if (!this.#names.has(declaration)) this.#names.set(declaration, this.temporary(declaration.name.text));
    return this.#names.get(declaration);
  }

  read(declaration) {
    return this.#hasCell(declaration) ? `load<i32>(${this.slotOf(declaration)})` : this.slotOf(declaration);
  }

  write(declaration, value) {
    const slot = this.slotOf(declaration);
    return this.#hasCell(declaration) ? `put(${slot}, 0, ${value})` : `(${slot} = ${value})`;
  }

  declare(declaration, value) {
    const write = this.write(declaration, value);
    return this.#hasCell(declaration) ? `(${this.slotOf(declaration)} = allocate(4), ${write})` : write;
  }

  #hasCell(declaration) {
    return cellsOf(this.sources, ownerOf(declaration)).has(declaration);
  }
}
