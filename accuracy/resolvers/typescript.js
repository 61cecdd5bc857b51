// What each name in the given files means, according to the TypeScript checker. See ../uses.js for the format.
import fs from 'node:fs';
import path from 'node:path';
import { requireParser } from '../oracles/protocol.js';

const ts = requireParser('typescript');

const files = fs.readFileSync(0, 'utf8').split('\n').filter(Boolean);
const program = ts.createProgram(files, {
  allowJs: true,
  noEmit: true,
  types: [],
  jsx: ts.JsxEmit.Preserve,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
});
const checker = program.getTypeChecker();
const inProject = (file) => !program.isSourceFileDefaultLibrary(file) && !file.fileName.includes('/node_modules/');
const isLocal = (node) =>
  ts.isTypeParameterDeclaration(node) ||
  ((ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)) &&
    ts.findAncestor(node, ts.isFunctionLike));

function place(declaration) {
  const file = declaration.getSourceFile();
  const line = ts.isSourceFile(declaration)
    ? 0
    : file.getLineAndCharacterOfPosition((declaration.name ?? declaration).getStart()).line + 1;
  return [path.relative('.', file.fileName), line];
}

for (const name of files) {
  const file = program.getSourceFile(name);
  const uses = [];
  (function visit(node) {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isNamedTupleMember(node)) return;
    const isUse =
      ts.isIdentifier(node) &&
      node.parent.propertyName !== node &&
      (node.parent.name !== node || ts.isPropertyAccessExpression(node.parent));
    if (isUse) uses.push(node);
    ts.forEachChild(node, visit);
  })(file);
  for (const node of uses.filter((_, i) => i % Math.ceil(uses.length / 12) === 0)) {
    let symbol = checker.getSymbolAtLocation(node);
    if (symbol?.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    if (!symbol?.declarations?.length) continue;
    const own = symbol.declarations.filter((declaration) => inProject(declaration.getSourceFile()));
    const isMember = node.parent.name === node || (ts.isQualifiedName(node.parent) && node.parent.right === node);
    const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
    const sort = isMember ? 'member' : own.some(isLocal) ? 'local' : 'name';
    console.log(
      JSON.stringify({ path: name, line: line + 1, column: character, name: node.text, sort, targets: own.map(place) }),
    );
  }
}
