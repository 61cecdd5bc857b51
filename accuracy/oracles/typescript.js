// What the TypeScript compiler's parser says a JavaScript or TypeScript file defines.
import fs from 'node:fs';
import { answer, requireParser } from './protocol.js';

const ts = requireParser('typescript');

const textOf = (name) => (name && typeof name.text === 'string' ? name.text : undefined);

function describe(path) {
  const file = ts.createSourceFile(path, fs.readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  if (file.parseDiagnostics.length) return undefined;
  const defs = [];
  const optional = new Set(['constructor', 'default']);
  const lineOf = (node) => file.getLineAndCharacterOfPosition(node.getStart()).line + 1;

  function define(name, owner) {
    if (!name) return;
    if (ts.isIdentifier(name) || ts.isPrivateIdentifier(name)) {
      // Any one overload, or either of a getter and a setter, stands for the others.
      const twin = !ts.isBindingElement(owner) && defs.find((d) => d.name === name.text && d.parent === owner.parent);
      if (twin) twin.lines.push(lineOf(name));
      else defs.push({ name: name.text, kind: ts.SyntaxKind[owner.kind], lines: [lineOf(name)], parent: owner.parent });
    } else if (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)) {
      for (const element of name.elements) define(element.name, element);
    }
  }

  // Declarations at the top level or in a namespace, and the members of classes, interfaces and enums.
  function declarations(statements) {
    for (const node of statements) {
      if (ts.isVariableStatement(node)) for (const d of node.declarationList.declarations) define(d.name, d);
      else if (ts.isFunctionDeclaration(node) || ts.isTypeAliasDeclaration(node)) define(node.name, node);
      else if (ts.isModuleDeclaration(node) && node.body?.statements) {
        if (!(node.flags & ts.NodeFlags.GlobalAugmentation)) define(node.name, node);
        declarations(node.body.statements);
      } else if (node.members) {
        define(node.name, node);
        for (const member of node.members) define(member.name, member);
      }
    }
  }

  function anyName(node) {
    const isUse = ts.isPropertyAccessExpression(node) || ts.isJsxAttribute(node);
    if (!isUse) optional.add(textOf(node.name));
    if (ts.isComputedPropertyName(node))
      optional.add(node.getText()).add(node.expression.getText()).add(textOf(node.expression.name));
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken) {
      for (let left = node.left; left; left = left.expression)
        optional.add(textOf(left.name ?? left.argumentExpression ?? left));
    }
    ts.forEachChild(node, anyName);
  }

  declarations(file.statements);
  anyName(file);
  return { defs: defs.map(({ parent: _, ...def }) => def), optional };
}

answer(describe);
