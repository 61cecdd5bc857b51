import path from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../../src/index.ts';
import { project, tagsmith } from '../support/run.js';

const { formatTags, languageOf, registerLanguage, tagFiles, tagSource } = library;

async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

test('exports just what the manual promises', () => {
  expect(Object.keys(library).sort()).toEqual([
    'formatTags',
    'languageOf',
    'openTags',
    'registerLanguage',
    'tagFiles',
    'tagSource',
  ]);
});

test('tags have positions, parents and qualified names', () => {
  const { tags } = tagSource('module M (T) where\ndata T = {- 😀 -} Ü { size :: Int }\n', { path: 'M.hs' });
  expect(tags[2]).toMatchObject({
    name: 'Ü',
    qualifiedName: 'M.Ü',
    line: 2,
    column: 19,
    fields: { access: 'private' },
  });
  expect(tags[3].parent).toBe(tags[1]);
});

test('bad source gives warnings, and bad options throw', () => {
  expect(tagSource('namespace a {'.repeat(999), { language: 'C++' })).toMatchObject({
    tags: [],
    warnings: [expect.stringContaining('nesting deeper')],
  });
  expect(tagSource('', { path: 'a.unknown' }).language).toBeUndefined();
  for (const flag of ['--bogus', '--help', '--kinds-C=Q', 'a.c'])
    expect(() => tagSource('', { flags: [flag] })).toThrow();
});

test.each(['u-ctags', 'e-ctags', 'etags', 'xref', 'json'])('writes %s as the command does', async (format) => {
  const folder = project({
    'a.c': '#define M(x) x\nstatic int f(void) {}\n',
    'b.py': 'class B:\n  def m(self): pass\n',
  });
  const files = await all(tagFiles(folder));
  const header = format.endsWith('ctags') ? ['--extras=+p'] : [];
  const { stdout } = await tagsmith(process.cwd(), [
    'ctags',
    `--output-format=${format}`,
    ...header,
    '-o-',
    '-R',
    folder,
  ]);
  expect(Buffer.from(formatTags(files, { format })).toString()).toBe(stdout);
});

test('tagFiles honours ignore files, reports unreadable ones, and can be aborted', async () => {
  const folder = project({ 'a.c': 'int a;', 'b.c': 'int b;', 'c.c': 'int c;', '.gitignore': 'b.c', notes: '' });
  const files = await all(tagFiles([folder, 'absent.c']));
  expect(files.map((file) => [path.basename(file.path), file.tags.length, file.warnings.length])).toEqual([
    ['a.c', 1, 0],
    ['c.c', 1, 0],
    ['absent.c', 0, 1],
  ]);
  const controller = new AbortController();
  const iterator = tagFiles(folder, { signal: controller.signal });
  await iterator.next();
  controller.abort();
  await expect(iterator.next()).rejects.toMatchObject({ name: 'AbortError' });
});

test('a registered language counts its indexes in UTF-16', () => {
  registerLanguage({
    name: 'Marks',
    extensions: ['marks'],
    kinds: { mark: 'm' },
    scan: (text) =>
      Array.from(text.matchAll(/@\S+/g), (match) => ({ name: match[0], kind: 'mark', index: match.index })),
  });
  expect(languageOf('x.marks')).toBe('Marks');
  expect(tagSource('é😀\r\n€ @ü', { path: 'x.marks' }).tags).toMatchObject([{ name: '@ü', line: 2, column: 3 }]);
});
