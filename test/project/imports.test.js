import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/run.js';

const FOLDER = path.join(ROOT, 'src/cli');

function importsOf(file) {
  const specifiers = fs.readFileSync(file, 'utf8').matchAll(/^import (?!type )[^;]*?from '(\..*?)\.js'/gm);
  return Array.from(specifiers, ([, name]) => path.join(path.dirname(file), `${name}.ts`));
}

test('the commands do not import each other in a circle', () => {
  const files = fs.readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith('.ts'));
  const left = new Map(files.map((name) => [path.join(FOLDER, name), importsOf(path.join(FOLDER, name))]));
  expect(left.get(path.join(FOLDER, 'main.ts'))).toContain(path.join(FOLDER, 'commands.ts'));
  for (let size = -1; size !== left.size; ) {
    size = left.size;
    for (const [file, imports] of left) if (!imports.some((other) => left.has(other))) left.delete(file);
  }
  expect([...left.keys()]).toEqual([]);
});
