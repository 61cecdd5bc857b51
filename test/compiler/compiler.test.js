import path from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { assemble } from '../../compiler/assemble.js';
import { translate } from '../../compiler/translate.js';
import { Instance } from '../../src/engine/compiled/instance.ts';
import { project, ROOT } from '../support/run.js';
import * as samples from './samples.ts';

let instance;

beforeAll(async () => {
  const [program] = await translate({ root: ROOT, modules: [{ entry: path.join(ROOT, 'test/compiler/samples.ts') }] });
  instance = new Instance({ code: new WebAssembly.Module(await assemble(program)), inputShapes: [] });
}, 120_000);

test.each(Object.entries(samples))('%s behave as in JavaScript', (name, sample) => {
  const text = fc.string({ unit: fc.constantFrom(...'aabbcdAC1 \n"\'\\\xe9\xc9\xa0'), maxLength: 60, size: 'max' });
  const property = fc.property(text, (input) => {
    const result = instance.exports[name](instance.values.text(input));
    const [length, start] = [instance.item(result, 0), instance.item(result, 1)];
    expect(instance.memory().toString('latin1', start, start + length)).toBe(sample(input));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('code outside the subset is refused, each fault with its place', async () => {
  const source = `export function half(n: number): number { return n / 2; }
export function careful(n: number): number { try { return n; } finally { n++; } }
export function loud(text: string): string { return text.normalize(); }`;
  const entry = path.join(project({ 'bad.ts': source }), 'bad.ts');
  await expect(translate({ root: ROOT, modules: [{ entry }] })).rejects.toThrow(
    /bad.ts:1: cannot compile the operator \/\n.*:2: cannot compile TryStatement\n.*:3: cannot compile String.normalize/,
  );
});
