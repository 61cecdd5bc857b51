import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/commands.ts';
import { spellingsOf } from '../../src/cli/help.ts';
import { execute, names, project, ROOT, read, spawnTagsmith, tagsmith, testWith } from '../support/run.js';
import { openShell, shellEnvironment } from '../support/shell.js';

const HOSTILE = 'evil$(touch ran)`touch ran`;\'"\\ *{a,b}!!>ran';
const tagsOf = (list) => list.map((name) => `${name}\ta.c\t1\n`).join('');
const repository = () =>
  project({
    tags: tagsOf(['--json', 'Shape::area', 'bell\x07', 'café', HOSTILE, 'parse', 'print', '~root']),
    other: tagsOf(['elsewhere']),
    [`file-${HOSTILE}`]: '',
    'src/a.c': '',
    'src.txt': '',
  });

describe('completion', () => {
  async function offered(folder, line) {
    const { stdout } = await tagsmith(folder, ['--complete=fish', ...line.split(' ')]);
    const [kind, ...lines] = stdout.trimEnd().split('\n');
    return /^f/.test(kind) ? kind : lines.map((text) => text.split('\t')[0]);
  }

  test.each([
    ['ghc-', ['ghc-tags', 'ghc-tags-hook']],
    ['sr', 'files'],
    ['help wa', ['watch']],
    ['--man wa', ['watch']],
    ['--man=wa', ['--man=watch']],
    ['--completions=', ['--completions=bash', '--completions=zsh', '--completions=fish']],
    ['src --fu', ['--full']],
    ['src --ma', []],
    ['--kin', ['--kinds-']],
    ['--kinds-Pyt', expect.arrayContaining(['--kinds-Python='])],
    ['ctags --roles-Rus', ['--roles-Rust.']],
    ['ctags --sort=', ['--sort=yes', '--sort=no', '--sort=foldcase']],
    ['ctags --sort ', 'files'],
    ['ctags --languages=C,-rus', ['--languages=C,-Rust']],
    ['ctags --langmap=C:.x,Rus', ['--langmap=C:.x,Rust:']],
    ['ctags --language-force=auto', ['--language-force=auto']],
    ['ctags -Rf ', 'files'],
    ['ctags --jobs=', []],
    ['haskdogs --deps-dir ', 'folders'],
    ['find --col a', ['auto', 'always']],
    ['find -ilRus', ['-ilRust']],
    ['find ', ['Shape::area', 'café', HOSTILE, 'parse', 'print']],
    ['find \\~', ['~root']],
    ['find --limit 1 p', ['parse', 'print']],
    ['find -- --j', ['--json']],
    ['find -t other ', ['elsewhere']],
    ['find --tag-file=missing ', []],
    ['find parse ', []],
    ['refs pa', ['parse']],
    ['refs parse ', 'files'],
    ['readtags parse pr', ['print']],
    ['link ', 'folders'],
    ['link bin e', ['etags']],
  ])('of "%s"', async (line, expected) => {
    expect(await offered(repository(), line)).toEqual(expected);
  });

  test('offers every plain flag of every command', async () => {
    const folder = project();
    for (const { name, module } of COMMANDS) {
      const all = [...(await offered(folder, `${name} -`)), ...(await offered(folder, `${name} --_`))];
      const plain = module.help.flatMap(({ flags }) => flags.flatMap((flag) => flag.names)).filter((n) => !/</.test(n));
      expect(all.map((text) => text.replace(/=$/, ''))).toEqual(expect.arrayContaining(plain));
    }
  });

  test('offers no names rather than a part of them', async () => {
    const folder = project({ tags: tagsOf([...Array.from({ length: 10_000 }, (_, i) => `a${i}`), 'b']) });
    expect([await offered(folder, 'find '), await offered(folder, 'find b')]).toEqual([[], ['b']]);
  });

  for (const name of ['bash', 'zsh', 'fish']) {
    testWith(name, 'script')(`by the Tab key in ${name}`, async () => {
      const folder = repository();
      const shell = await openShell(name, folder);
      // An x that is typed after the Tab shows whether the word was closed.
      expect(await shell.type('fin\t--col\tal\tx')).toEqual(['find', '--color=always', 'x']);
      expect(await shell.type('--languages=C,rus\t')).toEqual(['--languages=C,Rust']);
      expect(await shell.type('find Shape::a\t')).toEqual(['find', 'Shape::area']);
      expect(await shell.type('find "caf\t')).toEqual(['find', 'café']);
      expect(await shell.type('refs ev\tfile-\t')).toEqual(['refs', HOSTILE, `file-${HOSTILE}`]);
      expect(await shell.type('find \\~r\t')).toEqual(['find', '~root']);
      expect(await shell.type('ctags --options=src.\t')).toEqual(['ctags', '--options=src.txt']);
      expect(await shell.type('link sr\t')).toEqual(['link', expect.stringMatching(/^src\/?$/)]);
      if (name === 'zsh') await shell.list('find --', /--ignore-case +-- Ignore case/);
      await shell.close();
      expect(fs.readdirSync(folder)).not.toContain('ran');
    });
  }

  testWith('fish')('describes flags in fish', () => {
    const query = 'tagsmith --completions=fish | source; complete -C"tagsmith find --ig"';
    const { stdout } = execute(project(), ['fish', '--no-config', '-c', query], { env: shellEnvironment() });
    expect(stdout).toBe('--ignore-case\tIgnore case\n');
  });

  test('replies to bash inside quotes only with what needs no escape', async () => {
    for (const quote of `'"`) {
      const { stdout } = await tagsmith(repository(), ['--complete=bash', `tagsmith find ${quote}`, '']);
      expect(stdout).toBe('names\nShape::area\ncafé\nparse\nprint\n~root\n');
    }
  });
});

describe('the manual', () => {
  const folder = path.join(ROOT, JSON.parse(read(ROOT, 'package.json')).directories.man);
  const pages = ['tagsmith', ...COMMANDS.map(({ name }) => `tagsmith-${name}`)].map((name) => `${name}.1`);

  testWith('mandoc')('has a page for each command, without faults', () => {
    expect(fs.readdirSync(folder).sort()).toEqual(pages.toSorted());
    expect(execute(folder, ['mandoc', '-Tlint', '-Wwarning', ...pages])).toMatchObject({ status: 0, stdout: '' });
  });

  testWith('groff')('draws no warning from groff', () => {
    expect(execute(folder, ['groff', '-man', '-Tutf8', '-ww', '-z', ...pages])).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  testWith('man')('shows every flag as the help spells it', () => {
    const env = { ...shellEnvironment(), MANWIDTH: '400', MANROFFOPT: '-ww' };
    const { status, stdout, stderr } = spawnTagsmith(project(), ['--man', 'ctags'], { env });
    expect([status, stderr]).toEqual([0, '']);
    const text = stdout.replace(/\s+/g, ' ');
    for (const flag of COMMANDS.find(({ name }) => name === 'ctags').module.help.flatMap(({ flags }) => flags))
      expect(text).toContain(`${spellingsOf(flag).join(', ')} ${flag.help}`);
  });

  testWith('man')('is found through MANPATH', () => {
    const line = 'MANPATH="$(tagsmith --man-path):$MANPATH" man tagsmith';
    expect(execute(project(), ['sh', '-c', line], { env: shellEnvironment() }).stdout).toMatch(/COMMANDS\s+index/);
  });

  test('is not shown by a man of the repository', () => {
    const here = project({ man: '#!/bin/sh\n' });
    fs.chmodSync(path.join(here, 'man'), 0o755);
    const { status, stderr } = spawnTagsmith(here, ['--man'], { env: { PATH: `.:${project()}` } });
    expect([status, stderr]).toEqual([1, expect.stringContaining('cannot run man')]);
  });
});

test.each([
  [['--man', 'fnd'], /"fnd" is no command.*find/],
  [['--man', 'find', 'refs'], /"refs" cannot follow --man/],
  [['--completions=csh'], /expected one of bash, zsh, fish/],
])('%j is refused', async (args, message) => {
  expect(await tagsmith(project(), args)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test('folders named man and completions are indexed', async () => {
  const folder = project({ 'man/a.c': 'int one;\n', 'completions/b.c': 'int two;\n' });
  expect(names((await tagsmith(folder, ['man', 'completions', '-o-'])).stdout)).toEqual(['one', 'two']);
});
