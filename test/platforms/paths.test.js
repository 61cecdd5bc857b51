// The rules for Windows that can be checked on any system.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { batchLauncher } from '../../src/cli/batch-launcher.ts';
import { expandWildcards } from '../../src/system/wildcards.ts';
import { windowsPathInUri, windowsPaths, withSlashes } from '../../src/system/windows-paths.ts';
import { decodeUtf8, encodeUtf8 } from '../../src/tags/byte-string.ts';
import { project, ROOT, read } from '../support/run.js';

test.each([
  ['join', ['src\\util', '..', 'a.c'], 'src/a.c'],
  ['normalize', ['.\\src\\\\a.c'], 'src/a.c'],
  ['resolve', ['c:\\work', 'src\\a.c'], 'C:/work/src/a.c'],
  ['resolve', ['C:/work', '/a.c'], 'C:/a.c'],
  ['resolve', ['C:/work', 'd:\\a.c'], 'D:/a.c'],
  ['resolve', ['\\\\host\\share\\work', '../../a.c'], '//host/share/a.c'],
  ['relative', ['c:/Work', 'C:/work/src/a.c'], 'src/a.c'],
  ['relative', ['C:/work', 'd:/a.c'], 'D:/a.c'],
  ['dirname', ['C:\\a.c'], 'C:/'],
  ['dirname', ['C:/'], 'C:/'],
  ['dirname', ['//host/share/'], '//host/share/'],
  ['isAbsolute', ['C:/a.c'], true],
  ['isAbsolute', ['C:a.c'], false],
])('%s of %j is %j', (name, args, expected) => {
  expect(windowsPaths()[name](...args)).toBe(expected);
});

test('the prefix of a long path is dropped', () => {
  expect(['\\\\?\\C:\\a', '\\\\?\\UNC\\host\\share\\a'].map(withSlashes)).toEqual(['C:/a', '//host/share/a']);
});

test.each([
  ['', '/c:/work', 'C:/work'],
  ['localhost', '/C:/work', 'C:/work'],
  ['c:', '/work', 'C:/work'],
  ['host', '/share/work', '//host/share/work'],
])('the URI file://%s%s names %s', (host, file, expected) => {
  expect(windowsPathInUri(host, file)).toBe(expected);
});

test.each([
  ['*.C', ['[x].c', 'a.c', 'я.c']],
  ['?.c', ['a.c', 'я.c']],
  ['Я*', ['я.c']],
  ['[x]*', ['[x].c']],
  ['*b*1*', ['sub1']],
  ['*/b.c', ['sub1/b.c']],
  ['sub1/*.*', ['sub1/Makefile', 'sub1/b.c']],
  ['*.none', ['*.none']],
])('%s expands to %j', (pattern, expected) => {
  const folder = project({ 'a.c': '', 'a.cc': '', '[x].c': '', 'я.c': '', 'sub1/b.c': '', 'sub1/Makefile': '' });
  const found = expandWildcards(encodeUtf8(`${folder}/${pattern}`)).map(decodeUtf8);
  expect(found).toEqual(expected.map((name) => `${folder}/${name}`));
});

test('a batch file keeps percent signs, and holds only ASCII', () => {
  const launcher = (folder, program) => batchLauncher(encodeUtf8(folder), '/node.exe', encodeUtf8(program), 'ctags');
  expect(launcher('/bin', '/100%/t.js')).toContain('"/100%%/t.js" ctags %*');
  expect(launcher('/é/bin', '/é/t.js')).toContain('"%~dp0../t.js" ctags %*');
  expect(() => launcher('/bin', '/é/t.js')).toThrow('not ASCII');
});

test("only the modules for paths import Node's", () => {
  const sources = fs.readdirSync(path.join(ROOT, 'src'), { recursive: true }).filter((name) => name.endsWith('.ts'));
  const importers = sources.filter((name) => /'(?:node:path|path\/)[/\w]*'/.test(read(ROOT, `src/${name}`)));
  expect(importers.sort()).toEqual(['system/paths.ts', 'system/windows-paths.ts']);
});
