// Another version of Node gives what this one gives. `.ci/newest-node` installs one and names it.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { EXECUTABLE, execute, names, project, ROOT, read } from '../support/run.js';

const OTHER = process.env.TAGSMITH_NODE;

describe.skipIf(!OTHER)('on the newest Node', () => {
  test.each([
    [['ctags', '-R', '--fields=*-T', '-o', '-', 'test/cases']],
    [['-q', '-j2', '-o', '-', 'src']],
    [['ctags', '-Re', '-o', '-', 'src/inversion']],
    [['invert', 'examples/Puzzles.hs', 'sendMoreMoney', 'True']],
  ])('%j prints the same', (args) => {
    const [ours, theirs] = [process.execPath, OTHER].map((node) => {
      const { status, stdout, stderr } = execute(ROOT, [node, EXECUTABLE, ...args], { maxBuffer: 2 ** 28 });
      return { status, stdout, stderr };
    });
    expect([ours.status, ours.stdout.length > 10]).toEqual([0, true]);
    expect(theirs).toEqual(ours);
  });

  test('an index is made and updated, and a jump follows an import', () => {
    const folder = project({ 'a.py': 'def f(): pass\n', 'b.py': 'def f(): pass\n', 'c.py': 'from b import f\nf()\n' });
    const run = (...args) => execute(folder, [OTHER, EXECUTABLE, ...args]);
    expect(run('-q')).toMatchObject({ status: 0, stderr: '' });
    fs.appendFileSync(path.join(folder, 'a.py'), 'def g(): pass\n');
    expect(run('update', 'a.py')).toMatchObject({ status: 0, stderr: '' });
    expect(names(read(folder, 'tags'))).toContain('g');
    expect(run('find', '--from', 'c.py:2:1')).toMatchObject({ stdout: expect.stringMatching(/^b\.py:1:/), stderr: '' });
  });
});
