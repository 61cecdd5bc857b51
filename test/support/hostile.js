import { expect } from 'vitest';
import { EXECUTABLE, execute, project, read } from './run.js';

export const MB = 1_000_000;

/** Tags the files beside a good one, which must not suffer. */
export function tagBeside(files, args = [], heap = 256, paths = ['-R']) {
  const folder = project({ ...files, 'good.c': 'int survivor;\n' });
  const argv = [process.execPath, `--max-old-space-size=${heap}`, EXECUTABLE, 'ctags', '--jobs=1', ...args, ...paths];
  const { status, stderr } = execute(folder, argv, { timeout: 100_000 });
  expect(status, stderr.slice(0, 2000)).toBe(0);
  const warnings = stderr.split('\n').filter(Boolean);
  expect(warnings.filter((line) => !/ the limit of /.test(line))).toEqual([]);
  const tags = read(folder, args.includes('-e') ? 'TAGS' : 'tags');
  expect(tags.includes('survivor')).toBe(true);
  return { tags, warnings };
}
