// The recursive watches of macOS and Windows, against a stand-in for fs.watch.
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { FolderWatcher } from '../../src/system/folder-watcher.ts';
import { project } from '../support/run.js';

function watching(files) {
  const root = project(files);
  const open = new Map();
  const spy = vi.spyOn(fs, 'watch').mockImplementation((folder, { recursive }, listener) => {
    const name = path.relative(root, folder) || '.';
    open.set(name, { recursive, listener });
    return { on() {}, close: () => open.delete(name) };
  });
  onTestFinished(() => spy.mockRestore());
  const changes = [];
  const watcher = new FolderWatcher((file) => changes.push(file && path.relative(root, file)), true);
  const walk = (...folders) => {
    for (const folder of folders) watcher.add(path.join(root, folder), true);
  };
  return { root, watcher, open, changes, walk };
}

test('one watch serves a whole tree, and what was not walked is not reported', () => {
  const { open, changes, walk } = watching({ 'src/util/a.c': '', 'node_modules/b.c': '' });
  walk('.', 'src', 'src/util');
  expect([...open].map(([name, { recursive }]) => [name, recursive])).toEqual([['.', true]]);
  for (const name of ['src/util/a.c', 'node_modules/b.c', 'src/new', null]) open.get('.').listener('change', name);
  expect(changes).toEqual(['src/util/a.c', 'src/new', undefined]);
});

test('a linked folder gets a watch of its own, and a folder above the project no recursive one', () => {
  const { root, watcher, open, walk } = watching({ 'project/a.c': '', 'elsewhere/inner/b.c': '' });
  fs.symlinkSync('../elsewhere', path.join(root, 'project/link'));
  watcher.add(root);
  walk('project', 'project/link', 'project/link/inner');
  expect([...open].map(([name, { recursive }]) => [name, recursive])).toEqual([
    ['.', false],
    ['project', true],
    ['project/link', true],
  ]);
});

test('a folder that relied on a watch gets its own when that is gone', () => {
  const { watcher, open, walk } = watching({ 'src/a.c': '' });
  walk('.', 'src');
  watcher.prune();
  walk('src');
  watcher.prune();
  expect([...open.keys()]).toEqual(['src']);
});
