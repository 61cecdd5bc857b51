// Makes an oracle of a tree-sitter grammar and tables of its node types.
import fs from 'node:fs';
import v8 from 'node:v8';
import { answer, modules, requireParser } from './protocol.js';

// Each of these takes a node, and gives the nodes that hold its names.
export const first = (node) =>
  node.namedChildren.filter((child) => /^(simple_|type_)?identifier$/.test(child.type)).slice(0, 1);
export const field = (label) => (node) => node.childrenForFieldName(label);
export const name = (node) => field('name')(node).slice(0, 1);
export const dotted = (node) => [
  node,
  ...node.descendantsOfType(['identifier', 'simple_identifier', 'type_identifier']),
];
export const when = (holds, names) => (node) => (holds(node) ? names(node) : []);

export const has =
  (...types) =>
  (node) =>
    node.children.some((child) => types.includes(child.type));
export const all = (types, names) => Object.fromEntries(types.split(/\s+/).map((type) => [type, names]));

const unquoted = (node) => node.text.replace(/^`(.*)`$|^@(\w+)$/s, '$1$2');

function describe(root, { within, defines, binds, extra }) {
  const containers = new Set(within.split(/\s+/));
  const defs = [];
  const optional = new Set();

  function declarations(parent) {
    for (const node of parent.namedChildren) {
      for (const id of defines[node.type]?.(node) ?? []) {
        if (id.text !== '_') defs.push({ name: unquoted(id), kind: node.type, lines: [id.startPosition.row + 1] });
      }
      if (containers.has(node.type)) declarations(node);
    }
  }

  declarations(root);
  for (const node of root.descendantsOfType(Object.keys({ ...defines, ...binds, ...extra }))) {
    if (!node.isNamed) continue;
    for (const id of [defines, binds].flatMap((table) => table[node.type]?.(node) ?? []))
      optional.add(id.text).add(unquoted(id));
    for (const text of extra[node.type]?.(node) ?? []) optional.add(text);
  }
  return { defs, optional };
}

/**
 * `defines`: node types that are definitions, when reached from the root through the `within` types alone.
 * `binds`: other node types that bind a name, which a tagger may or may not want.
 * `extra`: names that are spelled by keywords, or that a tagger may put together from the node.
 * `misread`: whether the grammar got a file wrong without reporting an error.
 */
export async function answerBy(language) {
  // Optimizing a grammar's huge lexer costs more time and memory than it saves.
  v8.setFlagsFromString('--liftoff-only');
  const { Language, Parser } = requireParser('web-tree-sitter');
  await Parser.init();
  const parser = new Parser().setLanguage(await Language.load(`${modules}/${language.grammar}`));
  answer((file) => {
    const tree = parser.parse(fs.readFileSync(file, 'utf8'));
    const root = tree.rootNode;
    const result = root.hasError || language.misread?.(root) ? undefined : describe(root, language);
    tree.delete();
    return result;
  });
}
