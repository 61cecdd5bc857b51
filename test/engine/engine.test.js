import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Turns, writeParts } from '../../src/engine/merge.ts';
import { planOf } from '../../src/engine/plan.ts';
import { closeRuns, RunBuilder } from '../../src/engine/runs.ts';
import { Sorter } from '../../src/engine/sorter.ts';
import { EXECUTABLE, execute, project, read, spawnTagsmith, tagLines, testWith } from '../support/run.js';
import { instanceOf } from '../support/scan.js';

const SORTERS = { JavaScript: () => new Sorter(), WebAssembly: () => new Sorter(instanceOf('sort')) };

/** Deals the lines out to builders, as files are to threads, and merges their runs. */
function merged(lines, order, threads, { size, kept }, newSorter) {
  const sizes = { first: size, largest: 2 * size, kept };
  const builders = Array.from({ length: threads }, () => new RunBuilder(order, sizes, newSorter()));
  for (const [ordinal, line] of lines.entries())
    builders[(ordinal * 7 + line.length) % threads].add(Buffer.from(`${line}\n`, 'latin1'), ordinal);
  const runs = builders.flatMap((builder) => builder.finish(threads === 1));
  let output = '';
  const write = (block) => {
    output += Buffer.from(block).toString('latin1');
  };
  Array.from(writeParts(planOf(runs, order, size / 2), new Turns(), builders[0].sorter, write));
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

describe.each(Object.keys(EXPECTED).flatMap((order) => Object.keys(SORTERS).map((form) => [order, form])))(
  'in %s order, as %s',
  (order, form) => {
    test('any split into threads, runs on disk and parts gives the same lines', () => {
      const unit = fc.constantFrom('a', 'A', '_', '\t', '\xe9', '\0', 'shared_prefix_', 'long'.repeat(40));
      const lines = fc.array(fc.string({ unit, maxLength: 6 }), { maxLength: 900, size: 'max' });
      const sizes = fc.record({ size: fc.constantFrom(400, 20_000, 1e9), kept: fc.constantFrom(0, 30_000, 1e9) });
      const property = fc.property(lines, fc.integer({ min: 1, max: 4 }), sizes, (input, threads, chosen) => {
        expect(merged(input, order, threads, chosen, SORTERS[form])).toEqual(EXPECTED[order](input));
      });
      fc.assert(property, { seed: 1, numRuns: 60 });
    });

    test('lines larger than any buffer come through whole', () => {
      const lines = ['b', 'c'.repeat(700_000), 'a', 'c'.repeat(700_000), 'B'.repeat(45_000_000)];
      const output = merged(lines, order, 2, { size: 100, kept: 0 }, SORTERS[form]);
      expect(output.join() === EXPECTED[order](lines).join()).toBe(true);
    });
  },
);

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

  testWith('sh')('lose nothing when they cannot write', () => {
    const folder = large();
    fs.writeFileSync(path.join(folder, 'tags'), 'old\told.c\t1\n');
    const script = 'ulimit -f 1200; exec "$0" "$1" ctags -R --jobs=4 --fields=*';
    const { status, stderr } = execute(folder, ['sh', '-fc', script, process.execPath, EXECUTABLE]);
    expect([status, stderr]).toEqual([1, 'tagsmith: cannot write "tags": file too large\n']);
    expect([read(folder, 'tags'), fs.readdirSync(folder).length]).toEqual(['old\told.c\t1\n', 10]);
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
