import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { execute, names, project, read, tagLines, tagsmith, testWith } from '../support/run.js';

const FILES = {
  'src/shape.c': [
    '#include "shape.h"',
    '#define SIDES(n) ((n) / 2)',
    'struct box { int width; union { int a; } u; };',
    'static const char *Label = "a/b\\\\"; // $',
    'int area(struct box *b)',
    '{',
    '  int result = b->width;',
    '  return result;',
    '}',
    '',
  ].join('\n'),
  'src/shape.h': 'int area(struct box *b);\nextern int count;\ntypedef int length;\n',
  'lib/dos.c': 'int first;\r\nint second;\r\n',
  'lib/deep/made.c': 'int before;\n#line 30 "made.y"\nint after;\n',
  'made.c': '#line 9 "a.py"\nint a;\n#line 0 "b.c"\nint b;\n# 1 "<built-in>"\nint c;\n#line 7x "d.c"\nint d;\n',
  'tab.x': 'def a\tb\n def c\nend\n',
  script: '/* vim: ft=c */\nint scripted;\n',
  list: '-n\nlib/dos.c\n',
};

const ctags = (args, files = FILES, input = '') => tagsmith(project(files), ['ctags', ...args], input);
const withoutIdentity = (text) => text.replace(/^.*TAG_(PROGRAM|PROC)_.*\n/gm, '');

const OWN = '--langdef=X --map-X=.x --kinddef-X=d,def,defs';

testWith('ctags-universal').each([
  '-R',
  '-R --maxdepth=1 lib',
  '-R --exclude=lib/* --exclude-exception=lib/dos.c --exclude=*.h',
  '-L list',
  'lib/dos.c -n src/shape.h',
  '-R --sort=foldcase --extras=+p',
  '-u -B --excmd=combine src/shape.c',
  '--format=1 --pattern-length-limit=12 src/shape.c',
  '--fields=* --extras=* --kinds-all=* --pseudo-tags= --fields=-T src/shape.h',
  '--fields=+nKSezZ --put-field-prefix src/shape.c',
  '--extras=+rq-F --fields=+rE src/shape.c',
  '--kinds-c=+px-t src/shape.h',
  '--extras=+p --pseudo-tags={TAG_KIND_DESCRIPTION}{TAG_ROLE_DESCRIPTION} src/shape.c',
  '-e src/shape.c lib/dos.c list --etags-include=other',
  '-x src/shape.c',
  '-x --_xformat=%-12N|%.3K|%4n|%{signature}|%s|%f src/shape.c',
  '--output-format=json --fields=+nSe-P src/shape.c',
  '--output-format=e-ctags src/shape.c',
  '-n --line-directives lib/deep/made.c',
  '-h +.c src/shape.c',
  '-G script',
  '--langmap=c:+(scr*) script',
  '--languages=-C -R src',
  '--print-language script src/shape.h lib/dos.c',
  '--kinds-C=+l --list-kinds-full=C',
  '--machinable --list-roles=C',
  '--map-C=+(x*) --list-maps=C',
  '--fields-all=+{end}{properties} src/shape.c',
  '--extras-all=+{qualified}-{anonymous} src/shape.c',
  '--fields-all= src/shape.h',
  '--excmd=combine --extras=+p --pseudo-tags=TAG_OUTPUT_EXCMD src/shape.h',
  '-n --line-directives --fields=+l made.c',
  '--put-field-prefix --list-fields=C',
  '--with-list-header=no --list-roles=C',
  '-x --extras=+f --_xformat=%N|%P|%{epoch} src/shape.h',
  `${OWN} --regex-X=/^def.(.*)/\\1/d/{scope=push} --regex-X=/^.def.(.*)/\\1/d/{scope=ref} --regex-X=/^(end)/\\1/d/ --output-format=e-ctags tab.x`,
  `${OWN} --_tabledef-X=t --_mtable-regex-X=t/.// --_mtable-regex-X=t//last/d/{tquit} --fields=+n tab.x`,
  `${OWN} --regex-X=/^(end)/\\1/d/ --_pretend-X=C --languages=C --fields=+l tab.x src/shape.h`,
  `${OWN} --_pretend-X=C --print-language tab.x`,
])('prints what Universal Ctags does for %s', async (line) => {
  const folder = project(FILES);
  const args = ['--quiet', '--options=NONE', '-o', '-', ...line.split(' ')];
  const theirs = execute(folder, ['ctags-universal', ...args], { env: { ...process.env, LC_ALL: 'C' } });
  const ours = await tagsmith(folder, ['ctags', ...args]);
  expect(theirs.stdout).not.toBe('');
  expect([ours.status, ours.stderr, withoutIdentity(ours.stdout)]).toEqual([0, '', withoutIdentity(theirs.stdout)]);
});

testWith('ctags-universal').each([
  '--kinds-all=+*',
  '--kinds-all=*-',
  '--fields-all=+n',
  '--fields-all=+{nothing}',
  '--fields-C=+n',
  '--extras-all=+q',
  '--extras-C=+{nothing}',
  '--langdef=X --kinddef-X=a,b,{_refonly}',
  '--langdef=X --_pretend-X=C --_pretend-X=Go',
  '--langdef=X --_pretend-X=C --_pretend-Go=C',
])('fails as Universal Ctags does for %s', async (line) => {
  const folder = project(FILES);
  const args = ['--quiet', '--options=NONE', '-o', '-', ...line.split(' '), 'src/shape.h'];
  const ours = await tagsmith(folder, ['ctags', ...args]);
  expect([ours.status, ours.stdout]).toEqual([execute(folder, ['ctags-universal', ...args]).status, '']);
  expect(ours.stderr).toContain(line.split(' ').at(-1).split('=')[0]);
});

test('--append merges into an unsorted file, and drops duplicates', async () => {
  const folder = project(FILES);
  await tagsmith(folder, ['ctags', '-u', 'lib/dos.c', 'lib/deep/made.c']);
  await tagsmith(folder, ['ctags', '-a', 'src/shape.h', 'lib/dos.c']);
  expect(names(read(folder, 'tags'))).toEqual(['after', 'before', 'first', 'length', 'second']);
  expect(read(folder, 'tags').match(/SORTED\t\d/g)).toEqual(['SORTED\t1']);
});

test('--filter answers path by path', async () => {
  const { stdout } = await ctags(['--filter', '--filter-terminator=END\n'], FILES, 'src/shape.h\nlib/dos.c\n');
  expect(names(stdout)).toEqual(['length', 'END', 'first', 'second', 'END']);
});

test('an excluded folder is searched for exceptions only', async () => {
  const { stdout } = await ctags(['-o-', '-R', '--exclude=lib', '--exclude-exception=made.c', 'lib']);
  expect(names(stdout)).toEqual(['after', 'before']);
});

test.each([
  ['yes', 'lib/dos.c', '../lib/dos.c'],
  ['yes', '@/lib/dos.c', '@/lib/dos.c'],
  ['always', '@/lib/dos.c', '../lib/dos.c'],
  ['never', 'lib/dos.c', '@/lib/dos.c'],
  ['no', './lib/dos.c', './lib/dos.c'],
])('--tag-relative=%s writes %s as %s', async (style, given, written) => {
  const folder = project(FILES);
  await tagsmith(folder, ['ctags', '-f', 'src/tags', `--tag-relative=${style}`, given.replace('@', folder)]);
  expect(tagLines(read(folder, 'src/tags'))[0].split('\t')[1]).toBe(written.replace('@', folder));
});

test('converts encodings, scanning the converted text', async () => {
  // The second byte of this character is a backslash in Shift_JIS.
  const files = { 'a.c': Buffer.from('int a; // \x95\x5c\nint b;\n', 'latin1') };
  const { bytes } = await ctags(
    ['-o-', '--fields=', '--input-encoding=Shift_JIS', '--output-encoding=EUC-JP', 'a.c'],
    files,
  );
  expect(bytes.toString('latin1')).toBe('a\ta.c\t/^int a; \\/\\/ \xc9\xbd$/\nb\ta.c\t/^int b;$/\n');
});

test.each([
  ['macros.c', '', 'C'],
  ['macros.perl', '%perl_sitelib /usr/share/perl5\n', 'RpmMacros'],
  ['macros.C', '', 'C++'],
  ['macros.RS', '', 'Rust'],
  ['Kconfig.py', '', 'Python'],
  ['Kconfig.debug', '', 'Kconfig'],
  ['happy.y', '{\nmodule P where\n}\n%name p\n%%\nE : a { 1 }\n', 'Happy'],
  ['bison.y', '%token A\n%%\ne : A { $$ = 1; };\n', 'YACC'],
  ['unit.pp', 'unit Till;\ninterface\n', 'Pascal'],
  ['site.pp', 'class till {}\n', 'PuppetManifest'],
  ['config.h.in', '', 'C++'],
  ['run', '#!/usr/bin/env -S runghc -Wall\n', 'Haskell'],
  ['emacs', '// -*- coding: utf-8; mode: c++ -*-\n', 'C++'],
  ['locals', '-- Local Variables:\n-- mode: haskell\n-- End:\n', 'Haskell'],
  ['vim', '/* vim: set ts=8 filetype=c: */\n', 'C'],
  ['plain', 'left=c\n', 'NONE'],
])('detects %s', async (name, content, language) => {
  expect((await ctags(['-G', '--print-language', name], { [name]: content })).stdout).toBe(`${name}: ${language}\n`);
});

describe('option files', () => {
  test('are read from the standard places, the project last', async () => {
    const personal = path.join(process.env.HOME, '.config/ctags');
    fs.mkdirSync(personal, { recursive: true });
    onTestFinished(() => fs.rmSync(personal, { recursive: true }));
    fs.writeFileSync(path.join(personal, 'a.ctags'), '--fields=K\n-n\n');
    const files = {
      'a.c': 'int x;\n',
      '.ctags.d/b.ctags': '--fields=+l',
      'ctags.d/c.ctags': '\ufeff  # note\r\n-o -\r\n',
    };
    expect((await ctags(['a.c'], files)).stdout).toBe('x\ta.c\t1;"\tvariable\tlanguage:C\n');
    expect((await ctags(['--quiet', '--options=NONE', '-o-', '--fields=', 'a.c'], files)).stdout).toBe(
      'x\ta.c\t/^int x;$/\n',
    );
  });

  test.each([['ctags', '-R'], ['index']])('with a bad flag stop %s, and name the file and line', async (...args) => {
    const folder = project({
      '.ctags.d/a.ctags': '-n\n--options=./inner',
      inner: '\n# note\n--bogus\n',
      tags: 'old\ta\t1\n',
    });
    const { status, stderr } = await tagsmith(folder, args);
    expect([status, stderr]).toEqual([1, 'tagsmith: ./inner:3: Unknown option: --bogus\n']);
    expect(read(folder, 'tags')).toBe('old\ta\t1\n');
  });

  test('that include themselves are read once', async () => {
    const { status, stdout, stderr } = await ctags(['--options=./a', 'a.c'], {
      a: '--options=./b\n-o-',
      b: '--options=./a',
      'a.c': 'int x;',
    });
    expect([status, names(stdout)]).toEqual([0, ['x']]);
    expect(stderr).toBe('tagsmith: Warning: ./b:1: "./a" includes itself\n');
  });
});

test.each(['--languages=+Prolog', '--kinds-prolog=+x', '--fields-Prolog={x}'])(
  'a language that only another tagger has gets a warning in %s',
  async (flag) => {
    const { status, stdout, stderr } = await ctags([flag, '-o-', '-R'], { 'a.c': 'int x;\n' });
    expect([status, names(stdout)]).toEqual([0, ['x']]);
    expect(stderr).toMatch(/^tagsmith: Warning: .*Prolog.*\n$/i);
  },
);

test.each([
  ['--sort=sideways', 'Invalid value "sideways" for --sort'],
  ['--fields={nope}', 'no such field'],
  ['--language-force=Nonesuch', 'Unknown language "Nonesuch"'],
  ['--_xformat=%Q', 'there is no field "Q"'],
  ['--input-encoding=klingon', 'Invalid value "klingon"'],
  ['--exclude=@absent', 'cannot read "absent"'],
  ['--langdef=c', 'already defined'],
  ['--kinddef-C=F,x,y', 'reserved'],
  ['-f-ugly', 'write ./-ugly'],
])('rejects %s', async (flag, message) => {
  const folder = project({ 'a.c': 'int x;\n' });
  const { status, stderr } = await tagsmith(folder, ['ctags', flag, 'a.c']);
  expect([status, fs.readdirSync(folder)]).toEqual([1, ['a.c']]);
  expect(stderr).toContain(message);
});
