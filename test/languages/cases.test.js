// Each input's expected tags stand beside it, in NAME.tags. `npx vitest run test/languages/cases.test.js -u` rewrites them.
import path from 'node:path';
import { expect, test } from 'vitest';
import { cases } from '../support/cases.js';
import { tagsmith } from '../support/run.js';

const FLAGS = ['-o', '-', '-n', '--sort=no', '--fields=+KSaeim'];

for (const { title, folder, file, args } of cases) {
  test(title, async () => {
    const { stdout, stderr } = await tagsmith(folder, ['ctags', ...FLAGS, ...args, file]);
    expect(stderr).toBe('');
    await expect(stdout).toMatchFileSnapshot(path.join(folder, `${file}.tags`));
  });
}
