// The TypeScript program, and what its types say about how a value is represented.
import path from 'node:path';
import ts from '@typescript/typescript6';

/** Code outside the subset. */
export class Unsupported extends Error {
  constructor(node, what) {
    const file = node.getSourceFile();
    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    super(`${path.relative('.', file.fileName)}:${line + 1}: cannot compile ${what}`);
  }
}

const LIBRARY_SORTS = {
  Buffer: 'Uint8Array',
  Uint8Array: 'Uint8Array',
  Uint16Array: 'Uint16Array',
  Int32Array: 'Int32Array',
  Map: 'Map',
  ReadonlyMap: 'Map',
  Set: 'Set',
  ReadonlySet: 'Set',
  WeakMap: 'WeakMap',
  RegExp: 'RegExp',
  // Iterators are made into arrays at once.
  MapIterator: 'Array',
  RegExpStringIterator: 'Array',
};

export const isLibrary = (declaration) => declaration.getSourceFile().isDeclarationFile;
export const isStatic = (member) => (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0;
export const isUncompiled = (declaration) =>
  ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'uncompiled');

export function unwrap(node) {
  const isWrapper = [ts.isParenthesizedExpression, ts.isAsExpression, ts.isSatisfiesExpression, ts.isNonNullExpression];
  return isWrapper.some((test) => test(node)) ? unwrap(node.expression) : node;
}

export class Sources {
  constructor(root, entries) {
    const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
    this.program = ts.createProgram(entries, ts.parseJsonConfigFileContent(config, ts.sys, root).options);
    this.checker = this.program.getTypeChecker();
  }

  typeOf(node) {
    return this.checker.getTypeAtLocation(node);
  }

  /** The members of a union, with type parameters replaced by their bounds and without `undefined`. */
  membersOf(type) {
    const bound = this.checker.getBaseConstraintOfType(type) ?? type;
    const nothing = ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.Void | ts.TypeFlags.Never;
    return (bound.isUnion() ? bound.types : [bound]).filter(({ flags }) => !(flags & nothing));
  }

  /** The sorts of value that a type allows. They are named as the runtime's functions are. */
  sortsOf(type) {
    return new Set(this.membersOf(type).map((member) => this.#sortOf(member)));
  }

  sortOf(type, node) {
    const sorts = [...this.sortsOf(type)];
    if (sorts.length > 1) throw new Unsupported(node, `this use of a value that is ${sorts.join(' or ')}`);
    return sorts[0];
  }

  /** The class of which every value of the type is an instance. */
  classOf(type) {
    const classes = new Set(this.membersOf(type).map((member) => member.getSymbol()?.valueDeclaration));
    const [only] = classes;
    return classes.size === 1 && only && ts.isClassDeclaration(only) ? only : undefined;
  }

  baseOf(declaration) {
    const clause = declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    return clause && this.declarationOf(clause.types[0].expression);
  }

  /** Of an array, the type of its items; of a map or a set, that of its keys. */
  keyTypeOf(type) {
    const [member] = this.membersOf(type);
    return member.getNumberIndexType() ?? this.checker.getTypeArguments(member)[0];
  }

  declarationOf(name) {
    const { checker } = this;
    const isShorthand = ts.isShorthandPropertyAssignment(name.parent) && name.parent.name === name;
    const symbol = isShorthand
      ? checker.getShorthandAssignmentValueSymbol(name.parent)
      : checker.getSymbolAtLocation(name);
    return (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
      ?.valueDeclaration;
  }

  #sortOf(type) {
    const { flags } = type;
    if (flags & ts.TypeFlags.NumberLike) return 'Number';
    if (flags & ts.TypeFlags.BooleanLike) return 'Boolean';
    if (flags & ts.TypeFlags.StringLike) return 'String';
    if (type.isIntersection())
      return type.types.map((each) => this.#sortOf(each)).find((sort) => sort !== 'Object') ?? 'Object';
    if (!(flags & ts.TypeFlags.Object)) return 'unknown';
    const symbol = type.getSymbol();
    if (symbol && Object.hasOwn(LIBRARY_SORTS, symbol.name) && isLibrary(symbol.declarations[0]))
      return LIBRARY_SORTS[symbol.name];
    if (type.getCallSignatures().length > 0) return 'Function';
    return this.checker.isArrayLikeType(type) ? 'Array' : 'Object';
  }
}
