// The layers of docs/architecture.md. Imports of types count too.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/run.js';

/** From the lowest up. */
const LAYERS = ['numbers', 'machine', 'solver', 'search', 'logic', 'primitives', 'compiler'];

const FOLDER = path.join(ROOT, 'src/inversion');
const layerOf = (file) => LAYERS.indexOf(file.split('/')[0]);

function importsOf(file) {
  const specifiers = fs.readFileSync(path.join(FOLDER, file), 'utf8').matchAll(/(?:from |import[ (])'(\..*?)\.js'/g);
  return Array.from(specifiers, ([, name]) => path.posix.join(path.posix.dirname(file), `${name}.ts`));
}

const files = LAYERS.flatMap((layer) => fs.readdirSync(path.join(FOLDER, layer)).map((name) => `${layer}/${name}`));

/** The imports of these files, and of all that they lead to. */
function graphFrom(roots) {
  const graph = new Map(roots.map((file) => [file, importsOf(file)]));
  for (const imports of graph.values())
    for (const file of imports) if (!graph.has(file)) graph.set(file, importsOf(file));
  return graph;
}

/** What is left when files that import nothing that is left are taken away: the cycles, and what leads to them. */
function tangleOf(imports) {
  const left = new Set(imports.keys());
  for (let size = -1; size !== left.size; ) {
    size = left.size;
    for (const file of left) if (!imports.get(file).some((other) => left.has(other))) left.delete(file);
  }
  return [...left];
}

test.each(LAYERS)('%s leads neither to a layer above it nor to the checker', (layer) => {
  const level = LAYERS.indexOf(layer);
  const reached = [...graphFrom(files.filter((file) => layerOf(file) === level)).keys()];
  expect(reached.filter((file) => layerOf(file) > level || file.startsWith('check/'))).toEqual([]);
});

test('no files import each other in a circle', () => {
  expect(tangleOf(graphFrom(files))).toEqual([]);
});

test('a circle would be noticed', () => {
  const tangled = graphFrom(files).set('machine/world.ts', ['machine/machine.ts']);
  expect(tangleOf(tangled)).toContain('machine/cells.ts');
});
