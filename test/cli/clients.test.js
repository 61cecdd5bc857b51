// The probes and command lines of editor plugins and code-search servers, with what each needs of the answer.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import { describe, expect, onTestFinished, test } from 'vitest';
import { EXECUTABLE, names, project, read, tagLines, tagsmith } from '../support/run.js';

const SOURCE = 'struct point {\n  int x;\n};\nstatic int norm(struct point p) { return p.x; }\n';
const FILES = { 'src/a.c': SOURCE, 'src/B.hs': 'module B where\ndata T = K\nf = K\n' };

/** Clients take any word on the error stream for a failure. */
async function ctags(line, folder = project(FILES), input = '') {
  const { status, stdout, stderr } = await tagsmith(
    folder,
    ['ctags', ...(Array.isArray(line) ? line : line.split(' '))],
    input,
  );
  expect([status, stderr]).toEqual([0, '']);
  return stdout;
}

const records = (text) => tagLines(text).map((line) => JSON.parse(line));

test('probes', async () => {
  expect(await ctags('--version')).toMatch(/^Tagsmith \d+\.\d+\.\d+, compatible with Universal Ctags/);
  expect(await ctags('--version --output-format=json')).toContain('Universal Ctags');
  expect(await ctags('--help')).toContain('+interactive');
  expect(await ctags('--list-features')).toMatch(/^json /m);
  expect(await ctags('--list-languages')).toMatch(/^(\S+( \[disabled\])?\n)+$/);
});

describe('Tagbar', () => {
  const FLAGS = '--extras=+F -f - --format=2 --excmd=pattern --fields=nksSafet --sort=no --append=no';

  test('C', async () => {
    expect(tagLines(await ctags(`${FLAGS} --language-force=c --c-kinds=hdpgetsumvf src/a.c`))).toEqual([
      'point\tsrc/a.c\t/^struct point {$/;"\ts\tline:1\tfile:\tend:3',
      'x\tsrc/a.c\t/^  int x;$/;"\tm\tline:2\tstruct:point\ttyperef:typename:int\tfile:\taccess:public\tend:2',
      'norm\tsrc/a.c\t/^static int norm(struct point p) { return p.x; }$/;"\tf\tline:4\ttyperef:typename:int\tfile:\tsignature:(struct point p)\tend:4',
    ]);
  });

  test('Haskell', async () => {
    expect(names(await ctags(`${FLAGS} --language-force=haskell --haskell-kinds=mtcf src/B.hs`))).toEqual([
      'B',
      'T',
      'K',
      'f',
    ]);
  });

  test('a kind letter that we lack is not fatal', async () => {
    const { status, stdout } = await tagsmith(project(FILES), ['ctags', '-f', '-', '--c-kinds=fQ', 'src/a.c']);
    expect([status, names(stdout)]).toEqual([0, ['norm']]);
  });
});

test('gutentags: a saved file is spelled as in the whole project', async () => {
  const folder = project({ ...FILES, 'recursive.options': '--recurse=yes\n\n', wildignore: '' });
  const flags = '-f tags.temp --options=./recursive.options --exclude=@wildignore --exclude=*.tmp';
  await ctags(`${flags} .`, folder);
  const whole = read(folder, 'tags.temp');
  fs.writeFileSync(path.join(folder, 'tags.temp'), whole.replace(/^[^\t]*\tsrc\/a\.c\t.*\n/gm, ''));
  expect(names(read(folder, 'tags.temp'))).not.toContain('norm');
  await ctags(`${flags} --append src/a.c`, folder);
  expect(read(folder, 'tags.temp')).toBe(whole);
  fs.writeFileSync(path.join(folder, 'tags.files'), 'src/a.c\nsrc/B.hs\n');
  await ctags('-f listed -L tags.files', folder);
  expect(read(folder, 'listed')).toBe(whole);
});

describe('vista.vim', () => {
  test('a buffer', async () => {
    const flags =
      '--format=2 --excmd=pattern --fields=+nksSaf --extras=+F --sort=no --append=no --extras= --output-format=json --fields=-PF -f-';
    expect(records(await ctags(`${flags} src/B.hs`))[0]).toEqual({ _type: 'tag', name: 'B', line: 1, kind: 'module' });
  });

  test('a project, with and without JSON', async () => {
    expect(records(await ctags('-R -x --output-format=json --fields=+n'))).toContainEqual(
      expect.objectContaining({
        name: 'x',
        path: 'src/a.c',
        pattern: '/^  int x;$/',
        line: 2,
        kind: 'member',
        scope: 'point',
      }),
    );
    const template = '--_xformat=TAGNAME:%N ++++ KIND:%K ++++ LINE:%n ++++ INPUT-FILE:%F ++++ PATTERN:%P';
    expect(await ctags(['-R', '-x', template])).toContain(
      'TAGNAME:x ++++ KIND:member ++++ LINE:2 ++++ INPUT-FILE:src/a.c ++++ PATTERN:/^  int x;$/\n',
    );
  });
});

test('Citre: a recipe with values on their own lines', async () => {
  const recipe = [
    '# recipe',
    '-o',
    'out',
    '-L',
    'list',
    '--languages=C,Haskell',
    '--kinds-all=*',
    '--fields=*',
    '--extras=*',
    '--recurse',
  ];
  const folder = project({ ...FILES, recipe: recipe.join('\n'), list: 'src\n' });
  await ctags('--options=./recipe', folder);
  expect(read(folder, 'out')).toContain(`!_TAG_PROC_CWD\t${folder}/\t//`);
  expect(names(read(folder, 'out'))).toEqual(expect.arrayContaining(['a.c', 'p', 'point::x', 'B.f']));
  await ctags('-o temp --kinds-all=* --fields=* --extras=* src/a.c', folder);
  expect(read(folder, 'temp')).toMatch(/^norm\t.*\tkind:function\tline:4\tlanguage:C\t/m);
});

test('ctags-lsp: paths on the standard input', async () => {
  const output = await ctags('--output-format=json --fields=+n -L -', project(FILES), 'src/a.c\n');
  expect(records(output).map(({ name, line }) => `${name}:${line}`)).toEqual(['norm:4', 'point:1', 'x:2']);
});

describe('go-ctags', () => {
  const OPTIONS = [
    ...['GraphQL', 'Groovy', 'Jsonnet', 'scala', 'swift', 'tsx'].map((name) => `--langdef=${name}`),
    '--langmap=scala:.scala',
    '--map-tsx=+.tsx',
    '--regex-scala=/^object ([A-Z]\\w*)/\\1/o,object/',
    '--regex-clojure=/\\(defn ([a-z]+)/\\1/f,function/',
  ];

  test('lists maps', async () => {
    expect(await ctags([...OPTIONS, '--list-maps'])).toMatch(/^scala +\*\.scala$/m);
  });

  test('gets each answer before it sends the next request', async () => {
    const args = [
      '--_interactive=default',
      '--fields=*',
      '--pattern-length-limit=255',
      ...OPTIONS,
      '--languages=C,Thrift,Cobol,scala',
    ];
    const child = spawn(process.execPath, [EXECUTABLE, 'ctags', ...args], { cwd: project() });
    onTestFinished(() => child.kill());
    let stderr = '';
    child.stderr.on('data', (data) => {
      stderr += data;
    });
    const lines = readline.createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    const receive = async () => JSON.parse((await lines.next()).value);
    async function request(filename, source) {
      child.stdin.write(
        `${JSON.stringify({ command: 'generate-tags', filename, size: Buffer.byteLength(source) })}\n${source}`,
      );
      const replies = [];
      for (let reply = await receive(); reply._type !== 'completed'; reply = await receive()) replies.push(reply);
      expect(replies.filter((reply) => reply._type !== 'tag' && !reply.warning)).toEqual([]);
      return replies.filter((reply) => reply._type === 'tag');
    }

    expect(await receive()).toMatchObject({ _type: 'program' });
    expect(await request('a.c', SOURCE)).toContainEqual(
      expect.objectContaining({
        name: 'x',
        path: 'a.c',
        line: 2,
        end: 2,
        language: 'C',
        scope: 'point',
        scopeKind: 'struct',
        file: true,
      }),
    );
    expect(await request('é.scala', '// é\nobject Main')).toMatchObject([
      { name: 'Main', path: 'é.scala', kind: 'object', line: 2 },
    ]);
    expect(await request('unknown', '')).toEqual([]);
    expect(stderr).toBe('');
  });

  test('goes on after a bad request', async () => {
    const input =
      'nonsense\n{"command":"generate-tags","filename":"absent.c"}\n{"command":"generate-tags","filename":"src/B.hs"}\n';
    const types = records(await ctags('--_interactive', project(FILES), input)).map((record) => record._type);
    expect(types).toEqual(['program', 'error', 'error', 'completed', 'tag', 'tag', 'tag', 'tag', 'completed']);
  });
});

describe("the Linux kernel's scripts/tags.sh", () => {
  const SOURCES = {
    'a.c': `SYSCALL_DEFINE1(close, int, fd)\n{\n}
static void lock_it(struct node *n)\n\t__acquires(n->lock)\n{\n}
item_t *take_it(pool_t *pool)\n\t__must_hold(&pool->lock)\n{\n}\n`,
    'b.S': 'ENTRY(start)\n',
    Kconfig: 'config SMP\n',
  };

  test('tells the two programs apart by their versions', async () => {
    const version = async (command) => (await tagsmith(project(), [command, '--version'])).stdout;
    expect(await version('ctags')).toMatch(/Universal Ctags.*Exuberant/);
    expect(await version('etags')).toMatch(/Emacs/);
    expect(await version('etags')).not.toMatch(/exuberant/i);
  });

  test('gets the tags of its rules, and of functions behind ignored macros', async () => {
    const folder = project(SOURCES);
    const rules = [
      '--regex-asm=/^ENTRY(\\([a-z]*\\)).*/\\1/b',
      '--regex-c=/^SYSCALL_DEFINE[0-9](\\([a-z]*\\).*/sys_\\1/b',
    ];
    await tagsmith(folder, ['ctags', '-a', '-I', '__acquires,__must_hold', '-I', 'static', ...rules, 'a.c', 'b.S']);
    const kconfig = ['--langdef=kconfig', '--language-force=kconfig', '--regex-kconfig=/^config \\(.*\\)/CONFIG_\\1/b'];
    await tagsmith(folder, ['ctags', '-a', ...kconfig, 'Kconfig']);
    expect(names(read(folder, 'tags'))).toEqual([
      'CONFIG_SMP',
      'SYSCALL_DEFINE1',
      'lock_it',
      'start',
      'sys_close',
      'take_it',
    ]);
  });
});
