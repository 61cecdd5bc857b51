import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { execute, names, project, read, spawnTagsmith } from '../support/run.js';

test('launchers pass their arguments on as they are, even with an empty PATH', () => {
  const folder = project({ "it's $a.c": 'int x;\n' });
  expect(spawnTagsmith(folder, ['link', 'new/bin']).status).toBe(0);
  const launch = (name, ...args) =>
    execute(folder, [path.join(folder, 'new/bin', name), ...args], { env: { PATH: '' } });
  expect(names(launch('ctags', '-o', '-', "it's $a.c").stdout)).toEqual(['x']);
  expect(launch('etags', '-o', '-', "it's $a.c").stdout).toContain('\x7fx\x01');
  expect(launch('ctags', '--bogus').status).toBe(1);
});

test('replaces its own launchers and nothing else', () => {
  const folder = project({ 'bin/ctags': '#!/bin/sh\n# mine\n' });
  for (let i = 0; i < 2; i++) {
    const { status, stdout, stderr } = spawnTagsmith(folder, ['link', 'bin', 'ctags', 'etags']);
    expect([status, stdout]).toEqual([1, 'bin/etags\n']);
    expect(stderr).toBe('tagsmith: cannot write "bin/ctags": it exists, and tagsmith link did not write it\n');
  }
  expect(read(folder, 'bin/ctags')).toBe('#!/bin/sh\n# mine\n');
});

test('does not write through a symbolic link', () => {
  const folder = project();
  fs.symlinkSync('elsewhere', path.join(folder, 'ctags'));
  expect(spawnTagsmith(folder, ['link', '.', 'ctags']).status).toBe(1);
  expect(fs.readdirSync(folder)).toEqual(['ctags']);
});
