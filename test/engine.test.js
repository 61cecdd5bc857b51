import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Merger } from '../src/engine/merge.ts';
import { closeRuns, RunBuilder } from '../src/engine/runs.ts';
import { project, read, spawnTagsmith, tagLines } from './support/run.js';

/** Deals the lines out to builders, as files are to threads, and merges their runs. */
function merged(lines, order, threads, budget) {
  const builders = Array.from({ length: threads }, () => new RunBuilder(order, budget));
  for (const [ordinal, line] of lines.entries()) {
    const builder = builders[(ordinal * 7 + line.length) % threads];
    builder.lines.putLine(line);
    builder.commit(ordinal);
  }
  const runs = builders.flatMap((builder) => builder.finish());
  let output = '';
  const merger = new Merger(runs, order, (block) => {
    output += Buffer.from(block).toString('latin1');
  });
  while (merger.step(10));
  closeRuns(runs);
  return output.split('\n').slice(0, -1);
}

const compare = (a, b) => (a < b ? -1 : Number(a > b));
const upper = (line) => line.replace(/[a-z]/g, (letter) => letter.toUpperCase());
const EXPECTED = {
  input: (lines) => lines,
  bytes: (lines) => [...new Set(lines)].sort(compare),
  foldcase: (lines) => [...new Set(lines)].sort((a, b) => compare(upper(a), upper(b)) || compare(a, b)),
};

describe.each(Object.keys(EXPECTED))('in %s order', (order) => {
  test('any split into threads and runs on disk gives the same lines', () => {
    const line = fc.string({ unit: fc.constantFrom('a', 'A', '_', '\t', '\xe9', 'shared_prefix_'), maxLength: 6 });
    const lines = fc.array(line, { maxLength: 600, size: 'max' });
    const property = fc.property(
      lines,
      fc.integer({ min: 1, max: 4 }),
      fc.constantFrom(400, 1e9),
      (input, threads, budget) => {
        expect(merged(input, order, threads, budget)).toEqual(EXPECTED[order](input));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('lines larger than any buffer come through whole', () => {
    const lines = ['b', 'c'.repeat(700_000), 'a', 'c'.repeat(700_000), 'B'.repeat(300_000)];
    expect(merged(lines, order, 2, 100)).toEqual(EXPECTED[order](lines));
  });
});

describe('worker threads', () => {
  const body = `{\n${'  total += step(total);\n'.repeat(20)}}\n`;
  const source = (file) => Array.from({ length: 12 }, (_, i) => `int f${(file * 31 + i) % 997}(void) ${body}`).join('');
  const large = () =>
    project(Object.fromEntries(Array.from({ length: 2000 }, (_, i) => [`d${i % 9}/${i}.c`, source(i)])));

  /** Runs the executable with a script that is loaded first on every thread. */
  function withPreload(folder, script, args) {
    const file = path.join(project({ 'preload.cjs': script }), 'preload.cjs');
    return spawnTagsmith(folder, args, { env: { ...process.env, NODE_OPTIONS: `--require ${file}` } });
  }
  const ANNOUNCE = "process.on('worker', () => require('fs').writeSync(2, 'worker\\n'));";

  test('do not change the output', () => {
    const folder = large();
    for (const flags of [[], ['--sort=no'], ['--sort=foldcase'], ['-e']]) {
      const [alone, together] = [1, 4].map((jobs) =>
        withPreload(folder, ANNOUNCE, ['ctags', '-R', '-o', '-', `--jobs=${jobs}`, ...flags]),
      );
      expect([alone.stderr, together.stderr]).toEqual(['', 'worker\n'.repeat(3)]);
      expect(alone.stdout.length).toBeGreaterThan(500_000);
      expect(together.stdout === alone.stdout).toBe(true);
    }
  });

  test('are not started for a small job', () => {
    const folder = project({ 'a.c': source(1), 'b.c': source(2) });
    expect(withPreload(folder, ANNOUNCE, ['-q', '-j8']).stderr).toBe('');
    expect(tagLines(read(folder, 'tags'))).toHaveLength(24);
  });

  test('cost one file when they die', () => {
    const folder = large();
    // The main thread holds back until the worker has died on its tenth file.
    const script = `
      const fs = require('fs');
      const { openSync } = fs;
      const died = ${JSON.stringify(path.join(folder, 'died'))};
      let opened = 0;
      fs.openSync = (file, ...rest) => {
        if (String(file).endsWith('.c')) {
          if (require('worker_threads').isMainThread) {
            if (!fs.existsSync(died)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
          } else if (++opened === 10) {
            fs.writeFileSync(died, '');
            process.exit(1);
          }
        }
        return openSync(file, ...rest);
      };`;
    const { status, stderr } = withPreload(folder, script, ['-q', '-j2']);
    expect(status).toBe(0);
    expect(stderr).toMatch(/^tagsmith: Warning: cannot tag "d0\/\d+\.c": its thread ended early\n$/);
    expect(fs.existsSync(path.join(folder, 'died'))).toBe(true);
    expect(tagLines(read(folder, 'tags'))).toHaveLength(1999 * 12);
  });
});
