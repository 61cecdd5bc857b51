import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { EXECUTABLE, execute, names, project, read, tagLines, tagsmith, testWith } from './support/run.js';

const variable = (name) => `int ${name};\n`;

async function indexed(folder, ...args) {
  const { status, stdout, stderr } = await tagsmith(folder, ['-o', '-', ...args]);
  expect(status, stderr).toBe(0);
  return names(stdout);
}

test('writes a sorted tags file and one line of summary', async () => {
  const folder = project({ 'b.c': variable('zeta'), 'src/A.hs': 'module A where\nalpha = 1\n', 'notes.unknown': '' });
  const { status, stdout, stderr } = await tagsmith(folder, []);
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
  expect(stderr).toMatch(/^tagsmith: 2 files, 3 tags in [\d.]+ s, written to tags; skipped 1 not source\n$/);
  expect(read(folder, 'tags')).toMatch(/^!_TAG_FILE_FORMAT\t2\t.*\n!_TAG_FILE_SORTED\t1\t/);
  expect(tagLines(read(folder, 'tags')).map((line) => line.split('\t').slice(0, 2))).toEqual([
    ['A', 'src/A.hs'],
    ['alpha', 'src/A.hs'],
    ['zeta', 'b.c'],
  ]);
});

test('-e writes TAGS, with a section for each source file only', async () => {
  const folder = project({ 'a.c': `\n${variable('one')}`, 'notes.unknown': '' });
  await tagsmith(folder, ['index', '-e']);
  expect(read(folder, 'TAGS')).toBe('\f\na.c,17\nint one;\x7fone\x012,1\n');
});

test('writes paths relative to the tags file', async () => {
  const folder = project({ 'src/a.c': variable('one'), 'out/keep': '' });
  await tagsmith(folder, ['-o', 'out/tags', 'src']);
  expect(tagLines(read(folder, 'out/tags'))[0]).toMatch(/^one\t\.\.\/src\/a\.c\t/);
});

test('a mistyped command leaves the tags file alone', async () => {
  const folder = project({ tags: 'old\ta.c\t1\n' });
  const { status, stderr } = await tagsmith(folder, ['ctgas']);
  expect([status, stderr]).toEqual([1, 'tagsmith: "ctgas" is no command, file or folder\n']);
  expect(read(folder, 'tags')).toBe('old\ta.c\t1\n');
});

test('skips version control, binary and minified files, and --verbose says why', async () => {
  const folder = project({
    '.git/a.c': variable('git'),
    '.jj/a.c': variable('jj'),
    'binary.c': `${variable('binary')}\0\x01`,
    'packed.c': Array.from({ length: 500 }, (_, i) => `int v${i};`).join(''),
    'table.c': `const char *table = "${'x'.repeat(9000)}";\n`,
    '.gitignore': '\nbuilt.c\n',
    'built.c': variable('built'),
  });
  const { stdout, stderr } = await tagsmith(folder, ['-o', '-', '--verbose']);
  expect(names(stdout)).toEqual(['table']);
  expect(stderr).toContain('skipped binary.c: a binary file\n');
  expect(stderr).toContain('skipped packed.c: minified code\n');
  expect(stderr).toContain('skipped built.c: ignored by .gitignore:2: built.c\n');
  expect(stderr).toMatch(/skipped 1 ignored, 1 binary, 1 minified\n$/);
});

test('warns of a file that cannot be read, and tags the rest', async () => {
  const folder = project({ 'a.c': variable('one') });
  fs.symlinkSync('nowhere', path.join(folder, 'gone.c'));
  const { status, stdout, stderr } = await tagsmith(folder, ['-qo-', '.', 'missing.c']);
  expect([status, names(stdout)]).toEqual([0, ['one']]);
  expect(stderr).toMatch(/"gone.c" : no such file.*\n.*"missing.c" : no such file/);
});

testWith('mkfifo')('passes named pipes and link loops', async () => {
  const folder = project({ 'src/a.c': variable('one') });
  execute(folder, ['mkfifo', 'pipe.c', '.gitignore']);
  fs.symlinkSync('..', path.join(folder, 'src/up'));
  fs.symlinkSync('self', path.join(folder, 'self'));
  expect(await indexed(folder)).toEqual(['one']);
});

test('keeps the bytes of any file name, escaping only what would break the line', async () => {
  const folder = project({ 'a b/é.c': variable('accent'), 'tab\tand\nline.c': variable('control') });
  fs.writeFileSync(Buffer.from(`${folder}/caf\xe9.c`, 'latin1'), variable('latin'));
  const { bytes } = await tagsmith(folder, ['-o', '-']);
  const paths = tagLines(bytes.toString('latin1')).map((line) => line.split('\t')[1]);
  expect(paths).toEqual(['a b/\xc3\xa9.c', 'tab\\tand\\nline.c', 'caf\xe9.c']);
});

testWith('script')('shows progress on a terminal, and clears it', () => {
  const source = Array.from({ length: 3000 }, (_, i) => variable(`v${i}`)).join('');
  const folder = project(Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`${i}.c`, source])));
  const env = { ...process.env, TERM: 'xterm', EXECUTABLE };
  const { stdout } = execute(folder, ['script', '-qec', 'node "$EXECUTABLE"', '/dev/null'], { env });
  expect(stdout).toMatch(/Tagging: \d+ of 200 files\r\x1b\[Ktagsmith: 200 files, 600,000 tags/);
});

describe('ignore rules', () => {
  const files = {
    '.git/info/exclude': 'private.c\n',
    '.gitignore': 'build/\n*.gen.c\n!keep.gen.c\n/top.c\n[z-a\n',
    'private.c': variable('private_'),
    'top.c': variable('top'),
    'build/a.c': variable('built'),
    'x.gen.c': variable('generated'),
    'keep.gen.c': variable('kept'),
    'sub/.gitignore': '!build/\n/local.c\n',
    'sub/top.c': variable('lower'),
    'sub/build/a.c': variable('restored'),
    'sub/local.c': variable('local'),
    'sub/y.gen.c': variable('inherited'),
    'sub/deep/local.c': variable('deep'),
  };

  test('nest, negate and include the exclude file', async () => {
    expect(await indexed(project(files))).toEqual(['deep', 'kept', 'lower', 'restored']);
  });

  test('come from the folders above too', async () => {
    expect(await indexed(path.join(project(files), 'sub'))).toEqual(['deep', 'lower', 'restored']);
  });

  test('yield to --no-ignore and to paths named outright', async () => {
    const folder = project(files);
    expect(await indexed(folder, '--no-ignore')).toHaveLength(10);
    expect(await indexed(folder, 'build', 'top.c')).toEqual(['built', 'top']);
  });

  test('are found from a linked work tree', async () => {
    const folder = project({
      'main/.git/info/exclude': 'private.c\n',
      'main/.git/worktrees/side/commondir': '../..\n',
      'side/.git': 'gitdir: ../main/.git/worktrees/side\n',
      'side/private.c': variable('private_'),
      'side/a.c': variable('one'),
    });
    expect(await indexed(path.join(folder, 'side'))).toEqual(['one']);
  });

  test('may be saved with a byte-order mark and CRLF', async () => {
    const folder = project({
      '.gitignore': '\ufeffé.c\r\nb.c\r\n',
      'é.c': variable('a'),
      'b.c': variable('b'),
      'c.c': variable('c'),
    });
    expect(await indexed(folder)).toEqual(['c']);
  });
});

test('tags the variables that the ctags command leaves out by default', async () => {
  const folder = project({ 'a.c': 'int größe;\nDECLARE(x)\nint next;\nint plain;\n' });
  expect(await indexed(folder)).toEqual(['größe', 'next', 'plain']);
  expect(names((await tagsmith(folder, ['ctags', '-o-', 'a.c'])).stdout)).toEqual(['plain']);
});
