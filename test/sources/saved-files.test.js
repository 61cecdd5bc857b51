// The files that we read besides sources, in each form in which people save them.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { names, project, read, tagsmith } from '../support/run.js';
import { SAVED_FORMS } from '../support/saved.js';

const SOURCES = { 'a.c': 'int alpha;\n', 'café b.c': 'int beta;\n', 'c.c': 'int gamma;\n' };
const LIST = 'a.c\ncafé b.c\n';

async function output(files, command, input) {
  const { status, stdout, stderr } = await tagsmith(project({ ...SOURCES, ...files }), command.split(' '), input);
  expect([status, stderr]).toEqual([0, '']);
  return stdout;
}

const tagged = async (...args) => names(await output(...args));

describe.each(SAVED_FORMS)('with %s', (_, save) => {
  test('an option file', async () => {
    const options = save('--exclude=a.c\n# note\n\t--exclude=café b.c \n');
    expect(await tagged({ options }, 'ctags --options=./options -R -o -')).toEqual(['gamma']);
    expect(await tagged({ '.ctags.d/MINE.CTAGS': options }, 'ctags -R -o -')).toEqual(['gamma']);
  });

  test('a list of files', async () => {
    expect(await tagged({ list: save(LIST) }, 'ctags -L list -o -')).toEqual(['alpha', 'beta']);
    expect(await tagged({}, 'ctags -L - -o -', save(LIST))).toEqual(['alpha', 'beta']);
  });

  test('a list of exclusions', async () => {
    expect(await tagged({ list: save(LIST) }, 'ctags --exclude=@list -R -o -')).toEqual(['gamma']);
    expect(await tagged({ '.gitignore': save(LIST) }, 'index -q -o -')).toEqual(['gamma']);
  });

  test('a package description', async () => {
    const description = save('library\n\ths-source-dirs: café\n\texposed-modules:\n\u00a0\u00a0M\n');
    const files = { 'p.cabal': description, 'café/M.hs': 'f = 1\n' };
    expect(await tagged(files, 'fast-tags --cabal -o - p.cabal')).toEqual(['f']);
  });

  test('a sorted tags file of many blocks', async () => {
    const lines = Array.from({ length: 1000 }, (_, i) => `v${1000 + i}\tcafé b.c\t1\n`);
    const files = { tags: save(`!_TAG_FILE_SORTED\t1\t//\n${lines.join('')}`) };
    expect(await output(files, 'readtags v1000 v1500 v1999')).toBe(lines[0] + lines[500] + lines[999]);
    expect(await output(files, 'readtags -l')).toBe(lines.join(''));
  });

  test.each([
    ['tags', 'beta\tcafé b.c\t/^int beta;$/\ngamma\tc.c\t1\n'],
    ['TAGS', '\f\nc.c,21\nint gamma;\x7fgamma\x011,0\n\f\ncafé b.c,19\nint beta;\x7fbeta\x011,0\n'],
  ])('find reads %s', async (name, text) => {
    expect(await output({ [name]: save(text) }, 'find beta')).toMatch(/^café b\.c:1:5: +int beta;\n$/);
  });

  test.each([
    ['tags', 'ctags a.c', 'ctags -a a.c c.c'],
    ['TAGS', 'ctags -e a.c', 'ctags -e -a c.c'],
    ['tags', 'fast-tags A.hs', 'fast-tags B.hs'],
    ['tags', 'index -q', 'update c.c'],
    ['TAGS', 'index -q -e', 'update c.c'],
  ])('%s from `%s` takes `%s`', async (name, first, second) => {
    const folder = project({ ...SOURCES, 'A.hs': 'a = 1\n', 'B.hs': 'b = 1\n' });
    const run = async (command) => {
      expect(await tagsmith(folder, command.split(' '))).toMatchObject({ status: 0, stderr: '' });
      return read(folder, name);
    };
    const old = await run(first);
    const expected = await run(second);
    fs.writeFileSync(path.join(folder, name), save(old));
    expect(await run(second)).toBe(expected);
  });
});

test('--filter takes a byte-order mark and CRLF', async () => {
  expect(await tagged({}, 'ctags --filter', '\ufeffa.c\r\nc.c\r\n')).toEqual(['alpha', 'gamma']);
});

test('a no-break space is white space in SQL, except in a quoted name', async () => {
  const files = { 'a.sql': 'CREATE TABLE "my table" (id int, "a b" text);\n'.replaceAll(' ', '\u00a0') };
  expect(await tagged(files, 'ctags -o - a.sql')).toEqual(['a\u00a0b', 'id', 'my\u00a0table']);
});

test('a no-break space is white space in Haskell', async () => {
  const files = { 'A.hs': 'class C a where\n  m :: a\nf x = x\n'.replaceAll(' ', '\u00a0') };
  expect(await tagged(files, 'ctags -o - A.hs')).toEqual(['C', 'f', 'm']);
});
