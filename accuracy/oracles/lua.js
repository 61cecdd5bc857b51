// The functions that luaparse finds.
import fs from 'node:fs';
import { answer, requireParser } from './protocol.js';

const luaparse = requireParser('luaparse');

/** The last part of a name: `c` in `a.b:c` and in `a["c"]`. */
const nameOf = (node) => node.name ?? node.identifier?.name ?? (node.index ?? node).raw?.match(/^["'](\w+)["']$/)?.[1];

function describe(path) {
  const defs = [];
  const optional = new Set();

  function bind(target, value) {
    const name = nameOf(target);
    if (name && value?.type === 'FunctionDeclaration')
      defs.push({ name, kind: 'function', lines: [target.loc.end.line, value.loc.start.line] });
    // `f = f or function() end` and `f = memoize(function() end)` bind functions too, but so may any assignment.
    else if (name) optional.add(name);
  }

  function onCreateNode(node) {
    if (node.type === 'FunctionDeclaration' && node.identifier) bind(node.identifier, node);
    else if (node.type === 'TableKeyString' || node.key?.type === 'StringLiteral') bind(node.key, node.value);
    else if (node.init) for (const [i, target] of node.variables.entries()) bind(target, node.init[i]);
  }

  try {
    luaparse.parse(fs.readFileSync(path, 'utf8'), {
      luaVersion: '5.3',
      locations: true,
      comments: false,
      onCreateNode,
    });
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
  return { defs, optional };
}

answer(describe);
