// A folder that ignores case, as on macOS and Windows. `.ci/caseless` mounts one and names it.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { removeFolder } from '../support/folders.js';
import { names, read, spawnTagsmith } from '../support/run.js';

const MOUNT = process.env.TAGSMITH_CASELESS;

function project(files) {
  const folder = fs.mkdtempSync(path.join(MOUNT, 'p'));
  onTestFinished(() => removeFolder(folder));
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

describe.skipIf(!MOUNT)('in a folder that ignores case', () => {
  const run = (folder, ...args) => spawnTagsmith(folder, args, { timeout: 60_000 });
  const edit = (folder) => fs.appendFileSync(path.join(folder, 'a.c'), 'int b;\n');

  test('the folder does ignore it', () => {
    expect(read(project({ 'a.c': 'x' }), 'A.C')).toBe('x');
  });

  test.each([
    [[], ['-e'], 'vi'],
    [['-e'], [], 'Emacs'],
    [[], ['ctags', '-Re'], 'vi'],
    [[], ['etags', 'a.c'], 'vi'],
    [[], ['hasktags', '--etags', '.'], 'vi'],
  ])('%j is not overwritten by %j', (first, second, editor) => {
    const folder = project({ 'a.c': 'int a;\n', 'm.hs': 'm = 1\n' });
    expect(run(folder, ...first).status).toBe(0);
    const before = read(folder, 'tags');
    expect(run(folder, ...second)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`holds tags for ${editor}`),
    });
    expect(read(folder, 'tags')).toBe(before);
    edit(folder);
    expect(run(folder, 'update', 'a.c')).toMatchObject({ status: 0, stderr: '' });
    expect([read(folder, 'tags')[0], run(folder, 'find', 'b').status]).toEqual([before[0], 0]);
  });

  test('each format can be written again, and both side by side under two names', () => {
    const folder = project({ 'a.c': 'int a;\n' });
    for (const args of [['-e'], ['-e', '--full'], ['-o', '.tags']]) expect(run(folder, ...args).status).toBe(0);
    edit(folder);
    expect(run(folder, 'update', 'a.c').status).toBe(0);
    expect(read(folder, 'TAGS')).toMatch(/^\f.*int b;/s);
    expect(names(read(folder, '.tags'))).toEqual(['a', 'b']);
  });

  test('an index that was removed is not updated in place of the other', () => {
    const folder = project({ 'a.c': 'int a;\n' });
    run(folder, '-e');
    fs.rmSync(path.join(folder, 'tags'));
    run(folder);
    edit(folder);
    expect(run(folder, 'update', 'a.c')).toMatchObject({ status: 0, stderr: '' });
    expect(names(read(folder, 'tags'))).toEqual(['a', 'b']);
  });

  test('a folder called Tags does not block the default run', () => {
    const folder = project({ 'Tags/a.c': 'int a;\n' });
    expect(run(folder).status).toBe(0);
    expect(names(read(folder, '.tags'))).toEqual(['a']);
  });

  test('a file that is updated under another spelling is tagged once', () => {
    const folder = project({ 'a.c': 'int a;\n' });
    run(folder);
    edit(folder);
    expect(run(folder, 'update', 'A.C').status).toBe(0);
    expect(names(read(folder, 'tags'))).toEqual(['a', 'b']);
  });
});
