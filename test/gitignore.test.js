import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect } from 'vitest';
import { execute, project, tagLines, tagsmith, testWith } from './support/run.js';

const FOLDERS = ['', 'a/', 'b/', 'a/a/', 'a/b/', '[c]/', 'a/b/a/'];
const FILES = FOLDERS.flatMap((folder) => ['x.c', 'y.c', 'X.c'].map((name) => folder + name));

const segment = fc.constantFrom('a', 'b', '*', '**', 'x.c', '*.c', '?.c', '[xy].c', '[!x].c', '\\[c]');
const rule = fc
  .tuple(
    fc.constantFrom('', '', '!'),
    fc.constantFrom('', '/'),
    fc.array(segment, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', '', '/'),
  )
  .map(([negation, anchor, segments, slash]) => negation + anchor + segments.join('/') + slash);
const ruleFiles = fc.tuple(...FOLDERS.map(() => fc.array(rule, { maxLength: 2 })));

testWith('git')('tags exactly the files that Git does not ignore', async () => {
  const folder = project(Object.fromEntries(FILES.map((file) => [file, 'int v;\n'])));
  execute(folder, ['git', 'init', '-q']);
  const property = fc.asyncProperty(ruleFiles, async (rules) => {
    for (const [i, lines] of rules.entries())
      fs.writeFileSync(path.join(folder, FOLDERS[i], '.gitignore'), lines.join('\n'));
    const listed = execute(folder, ['git', 'ls-files', '--others', '--exclude-standard']).stdout.split('\n');
    const { stdout } = await tagsmith(folder, ['-o', '-']);
    expect(tagLines(stdout).map((line) => line.split('\t')[1])).toEqual(listed.filter((file) => file.endsWith('.c')));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
