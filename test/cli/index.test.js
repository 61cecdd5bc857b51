import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { EXECUTABLE, execute, names, project, read, tagLines, tagsmith, testWith } from '../support/run.js';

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
  expect([status, stderr]).toEqual([1, 'tagsmith: "ctgas" is no command, file or folder. Did you mean ctags?\n']);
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

test('tags unusual variables, as the ctags command does unless their extra is off', async () => {
  const folder = project({ 'a.c': 'int größe;\nDECLARE(x)\nint next;\nint plain;\n' });
  expect(await indexed(folder)).toEqual(['größe', 'next', 'plain']);
  const tagged = async (...flags) => names((await tagsmith(folder, ['ctags', ...flags, '-o-', 'a.c'])).stdout);
  expect(await tagged()).toEqual(['größe', 'next', 'plain']);
  expect(await tagged('--extras-C=-{unusualVariables}')).toEqual(['plain']);
});

describe.each(['out', 'out/', './out', './out/', 'out/*', './out/*'])('--exclude=%s', (pattern) => {
  test.each(['.', './', '../project', 'absolute', 'from above'])('works with the root spelt %s', async (root) => {
    const top = project({ 'project/out/a.c': variable('built'), 'project/outer/a.c': variable('kept') });
    const folder = path.join(top, 'project');
    const [cwd, input] = root === 'from above' ? [top, 'project'] : [folder, root === 'absolute' ? folder : root];
    expect(await indexed(cwd, `--exclude=${pattern}`, input)).toEqual(['kept']);
  });
});

test('a final slash excludes only folders, and a first dot only at the top', async () => {
  const folder = project({ 'a/x.c/b.c': variable('inner'), 'b/x.c': variable('file'), 'x.c': variable('top') });
  expect(await indexed(folder, '--exclude=x.c/')).toEqual(['file', 'top']);
  expect(await indexed(folder, '--exclude=./x.c')).toEqual(['file', 'inner']);
});

test('skips what build tools and drawing programs generate', async () => {
  const drawing = (id, rest) => `<svg id="${id}">${rest}</svg>\n`;
  const folder = project({
    'Makefile.am': 'kept = 1\n',
    'Makefile.in': '# Makefile.in generated by automake 1.16.5 from Makefile.am.\nmade = 1\n',
    'aclocal.m4': '# generated automatically by aclocal 1.16.5\nAC_DEFUN([MADE], [])\n',
    'icon.svg': drawing('small', ''),
    'map.svg': drawing('large', '<g/>\n'.repeat(4000)),
  });
  expect(names((await tagsmith(folder, ['-o-'])).stdout)).toEqual(['kept', 'small']);
  expect(names((await tagsmith(folder, ['ctags', '-o-', '-R'])).stdout)).toContain('MADE');
});

test("skips package managers' lock files", async () => {
  const json = '{"key": 1}\n';
  const folder = project({
    'package-lock.json': json,
    'a/packages.lock.json': json,
    'pnpm-lock.yaml': 'a: &b 1\n',
    'lock.json': '{"kept": 1}\n',
  });
  const { stdout, stderr } = await tagsmith(folder, ['-o-']);
  expect([names(stdout), stderr]).toEqual([['kept'], expect.stringContaining('skipped 3 generated')]);
});

test('refs searches every text file that is not ignored, but no tags file', async () => {
  const text = 'render\n';
  const folder = project({
    'a.c': variable('render'),
    'page.jinja': text,
    NOTES: text,
    'app.min.js': text,
    'off.py': text,
    'image.png': `\0${text}`,
    'ignored.txt': text,
    '.gitignore': 'ignored.txt',
    '.ctags.d/a.ctags': '--languages=-Python',
  });
  await tagsmith(folder, []);
  await tagsmith(folder, ['-e']);
  const found = async (...flags) =>
    (await tagsmith(folder, ['refs', ...flags, 'render'])).stdout
      .match(/^[^:]+(?=:\d)/gm)
      .map((each) => each.split('\n').pop());
  expect(await found()).toEqual(['NOTES', 'a.c', 'app.min.js', 'off.py', 'page.jinja']);
  expect(await found('--languages=C')).toEqual(['a.c']);
  expect(await found('--languages=-C,JavaScript')).toEqual(['NOTES', 'off.py', 'page.jinja']);
});

describe('two identical lines', () => {
  const files = { 'a.py': 'class A:\n  def run(self):\n    pass\nclass B:\n  def run(self):\n    pass\n' };

  test('are both reached by find', async () => {
    const folder = project(files);
    await tagsmith(folder, []);
    expect((await tagsmith(folder, ['find', 'run'])).stdout.match(/^a\.py:\d+/gm)).toEqual(['a.py:2', 'a.py:5']);
  });

  testWith('vim')('are both reached by Vim', async () => {
    const folder = project(files);
    await tagsmith(folder, []);
    const script = "tag run|let a = line('.')|tnext|call writefile([a, line('.')], 'places')|qall!".split('|');
    execute(folder, ['vim', '-Nu', 'NONE', '-i', 'NONE', '-nes', ...script.flatMap((line) => ['-c', line])]);
    expect(read(folder, 'places')).toBe('2\n5\n');
  });
});

describe('slips', () => {
  test.each([
    [['--languages=Rubby'], 'Unknown language "Rubby" in --languages. Did you mean Ruby?'],
    [['watch', '--languages=C,Pyhton'], 'Did you mean Python?'],
    [['--languages=Nonsense'], 'Unknown language "Nonsense" in --languages\n'],
    [['fnid', 'one'], 'Did you mean find?'],
    [['udpate', 'a.c'], 'Did you mean update?'],
    [['help', 'nothing'], '"nothing" is no command'],
    [['--exlude=x'], 'Did you mean --exclude?'],
    [['ctags', '--kind-C=f'], 'Did you mean --kinds-C?'],
    [['--fields=+{signatur}'], 'Did you mean {signature}?'],
    [['find', '-k', 'varaible', 'one'], 'of the kind "varaible". Did you mean variable?'],
    [['find', '-l', 'pyton', 'one'], 'Did you mean Python?'],
  ])('%j fails with a hint, and leaves the index and its options alone', async (args, message) => {
    const folder = project({ 'a.c': variable('one'), 'b.c': variable('two') });
    await tagsmith(folder, []);
    expect(await tagsmith(folder, args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    await tagsmith(folder, ['update', 'a.c']);
    expect(names(read(folder, 'tags'))).toEqual(['one', 'two']);
  });

  test.each([[['--languages=C,Odin']], [['ctags', '-R', '--languages=C,Rubby']]])('%j only warns', async (args) => {
    const { status, stderr } = await tagsmith(project({ 'a.c': '' }), args);
    expect([status, stderr]).toEqual([0, expect.stringContaining('Warning')]);
  });

  test('an index that was made with --kinds-all=+* keeps every kind', async () => {
    const folder = project({ 'a.c': variable('one') });
    await tagsmith(folder, ['--kinds-all=+*']);
    fs.writeFileSync(path.join(folder, 'a.c'), 'void two(void) { int local; }\n');
    expect(await tagsmith(folder, ['update', 'a.c'])).toMatchObject({ status: 0, stderr: '' });
    expect(names(read(folder, 'tags'))).toEqual(['local', 'two']);
  });

  test.each([
    '--fields-C=+n',
    '--fields-all=+{nothing}',
    '--fields-Vim=+{nothing}',
    '--extras-C=+{nothing}',
    '--param-Asm:nothing=1',
    '--_roledef-Tcl.Q=used,used',
    '--langdef=X --kinddef-X=a,b,{_refonly}',
    '--langdef=X --_pretend-X=Go --_pretend-X=Lua',
  ])('%s in an option file is a warning, and stops no command', async (line) => {
    const folder = project({ 'a.c': variable('one'), '.ctags.d/old.ctags': line.replaceAll(' ', '\n') });
    for (const args of [['index'], ['update', 'a.c'], ['ctags', 'a.c']]) {
      const { status, stderr } = await tagsmith(folder, args);
      expect([status, stderr]).toEqual([0, expect.stringMatching(/Warning: .*old\.ctags:\d: /)]);
      expect(names(read(folder, 'tags'))).toContain('one');
    }
  });

  test('an index that was made with a slip can still be updated', async () => {
    const folder = project({ 'a.c': variable('one') });
    await tagsmith(folder, ['--languages=C,Ruby']);
    const cache = path.join(process.env.HOME, '.cache/tagsmith/index');
    for (const name of fs.readdirSync(cache))
      fs.writeFileSync(path.join(cache, name), read(cache, name).replace('C,Ruby', 'C,Rubby'));
    fs.writeFileSync(path.join(folder, 'a.c'), variable('two'));
    expect((await tagsmith(folder, ['update', 'a.c'])).stderr).toContain('Warning: Unknown language "Rubby"');
    expect(names(read(folder, 'tags'))).toEqual(['two']);
  });

  test('shrinking an index, or hiding one, works and gets a hint', async () => {
    const folder = project({ 'sub/a.c': variable('one'), 'b.c': variable('two') });
    expect((await tagsmith(folder, [])).stderr).not.toContain('Hint');
    expect((await tagsmith(path.join(folder, 'sub'), [])).stderr).toMatch(
      /\ntagsmith: Hint: tags hides \.\.\/tags .*\n$/,
    );
    expect((await tagsmith(folder, ['b.c'])).stderr).toMatch(/\ntagsmith: Hint: .*lost 1 other file;.*update.*\n$/);
    expect(names(read(folder, 'tags'))).toEqual(['two']);
  });

  test('the first run says if Git does not ignore the tags file', async () => {
    const folder = project({ '.git/info/exclude': 'TAGS', 'a.c': '' });
    expect((await tagsmith(folder, [])).stderr).toContain('Hint: git does not ignore tags;');
    expect((await tagsmith(folder, ['--full'])).stderr).not.toContain('Hint');
    expect((await tagsmith(folder, ['-e'])).stderr).not.toContain('Hint');
  });

  test('help and version are commands, unless they are paths', async () => {
    const folder = project({ 'help/a.c': variable('one') });
    expect((await tagsmith(folder, ['help', 'find'])).stdout).toMatch(/^Usage: tagsmith find/);
    expect((await tagsmith(project(), ['help'])).stdout).toMatch(/^Usage: tagsmith \[index\]/);
    expect((await tagsmith(folder, ['version'])).stdout).toMatch(/^Tagsmith \d/);
    expect(names((await tagsmith(folder, ['help', '-o-'])).stdout)).toEqual(['one']);
  });

  test('a checkout that is not built says so in one line', () => {
    const folder = project({ 'bin/tagsmith.js': fs.readFileSync(EXECUTABLE) });
    const { status, stderr } = execute(folder, [process.execPath, 'bin/tagsmith.js']);
    expect([status, stderr]).toEqual([1, `tagsmith: it is not built; run "npm ci" in ${folder}\n`]);
  });
});
