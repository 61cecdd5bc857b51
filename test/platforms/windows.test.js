// The built program on Windows' Node, under Wine. `.ci/windows` sets that up, and names its folder in TAGSMITH_WINE.
// Nothing here depends on how long a step takes: the limits only end a run that hangs.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { removeFolder } from '../support/folders.js';
import { LspClient } from '../support/lsp-client.js';
import { EXECUTABLE, names, ROOT, read, tagLines } from '../support/run.js';

const WINE = process.env.TAGSMITH_WINE ?? '';
const DRIVE = path.join(WINE, 'prefix/drive_c');
const PATIENCE = { timeout: 240_000, interval: 50 };

const onWindows = (file) =>
  (file.startsWith(DRIVE) ? `C:${file.slice(DRIVE.length)}` : `Z:${file}`).replaceAll('/', '\\');
const withSlashes = (file) => onWindows(file).replaceAll('\\', '/');
const helper = (name) => onWindows(path.join(ROOT, 'test/platforms', name));
const RELAY = ['wine', path.join(WINE, 'node/node.exe'), helper('relay.cjs')];

const SOURCES = {
  'src/main.c': '#include "util/add.h"\nint main(void) { return add(1, 2); }\n',
  'src/util/add.h': 'int add(int a, int b);\n',
  'src/util/add.c': 'int add(int a, int b) { return a + b; }\n',
};
const IMPORTS = {
  'app/main.ts': "import { pick } from '../lib/right.js';\npick();\n",
  'app/wrong.ts': 'export function pick() {}\n',
  'lib/right.ts': '\nexport function pick() {}\n',
  'app/main.py': 'from lib.right import choose\nchoose()\n',
  'app/wrong.py': 'def choose(): pass\n',
  'lib/right.py': '\ndef choose(): pass\n',
};

let scratch;

/** On drive C, with a space and letters beyond Latin-1 in its name. */
function project(files = SOURCES) {
  const folder = fs.mkdtempSync(path.join(scratch, 'my проект-'));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

function relaying(cwd, args, { node = [], env, ...how } = {}) {
  const own = { LOCALAPPDATA: onWindows(`${cwd}.local`), ...env };
  const relayed = { args: [...node, onWindows(EXECUTABLE), ...args], env: own, ...how };
  return { cwd, env: { ...process.env, RELAYED: JSON.stringify(relayed) } };
}

const start = (...how) => spawn(RELAY[0], RELAY.slice(1), relaying(...how));

async function run(cwd, args, how = {}) {
  const child = start(cwd, args, how);
  child.stdin.end(how.input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, stdout, stderr };
}

async function output(...how) {
  const result = await run(...how);
  expect(result.status, result.stderr).toBe(0);
  return result.stdout;
}

const pathsIn = (tags) => [...new Set(tagLines(tags).map((line) => line.split('\t')[1]))].sort();
const interfering = (INTERFERENCE) => ({ node: ['-r', helper('interfere.cjs')], env: { INTERFERENCE } });

describe.skipIf(!WINE)('on Windows', { timeout: 300_000 }, () => {
  beforeAll(() => {
    // Wine's services start here and stay, so that they inherit no test's pipes and never stop under a test.
    spawnSync('wineserver', ['-p'], { stdio: 'ignore' });
    spawnSync('wineboot', { stdio: 'ignore' });
    scratch = fs.mkdtempSync(path.join(DRIVE, 'tests-'));
  }, PATIENCE.timeout);
  afterAll(() => removeFolder(scratch), PATIENCE.timeout);

  test('index and update write slashes, and remember under LOCALAPPDATA', async () => {
    const folder = project({ ...SOURCES, '.git/HEAD': '', '.gitignore': '/src/made/\n', 'src/made/x.c': 'int x;\n' });
    await output(folder, ['index', '-o', '.\\src\\tags', '.\\src']);
    expect(read(folder, 'src/tags')).toContain('!_TAG_OUTPUT_FILESEP\tslash\t');
    expect(pathsIn(read(folder, 'src/tags'))).toEqual(expect.arrayContaining(['main.c', 'util/add.c']));
    expect(names(read(folder, 'src/tags'))).not.toContain('x');
    expect(fs.readdirSync(`${folder}.local`)).toEqual(['tagsmith']);
    fs.writeFileSync(`${folder}/src/util/add.c`, 'int sum;\n');
    await output(folder, ['update', onWindows(`${folder}/src/util/add.c`).replace('C:', 'c:')]);
    const lines = tagLines(read(folder, 'src/tags')).filter((line) => line.includes('add.c'));
    expect(lines.map((line) => line.split('\t', 2))).toEqual([['sum', 'util/add.c']]);
  });

  test.each([
    [[], 'slash', 'src/util/add.c'],
    [['--use-slash-as-filename-separator=no'], 'backslash', 'src\\\\util\\\\add.c'],
    [['--output-format=e-ctags'], 'backslash', 'src\\util\\add.c'],
    [['--use-slash-as-filename-separator', '--output-format=e-ctags'], 'slash', 'src/util/add.c'],
  ])('ctags %j writes a %s, and find reads it', async (flags, separator, spelled) => {
    const folder = project();
    await output(folder, ['ctags', ...flags, '-R', 'src\\util']);
    expect(read(folder, 'tags')).toContain(`!_TAG_OUTPUT_FILESEP\t${separator}\t`);
    expect(pathsIn(read(folder, 'tags'))).toEqual([spelled]);
    expect(await output(folder, ['find', 'add'])).toMatch(/^src\/util\/add\.c:1:/);
  });

  test('TAGS has backslashes from ctags, and slashes from etags', async () => {
    const folder = project();
    expect(await output(folder, ['ctags', '-e', '-f', '-', 'src/main.c'])).toContain('\nsrc\\main.c,');
    expect(await output(folder, ['etags', '-o', '-', 'src\\*.c'])).toContain('\nsrc/main.c,');
  });

  test('patterns, lists and option files take backslashes', async () => {
    const folder = project({ ...SOURCES, 'my/skip.ctags': '--exclude=src\\main.c\r\n' });
    const tagged = async (args, how) => pathsIn(await output(folder, args, how));
    expect(await tagged(['ctags', '-f-', '-R', '--exclude=src\\util'])).toEqual(['src/main.c']);
    expect(await tagged(['index', '-o-', '--exclude', '.\\src\\util\\', 'src'])).toEqual(['src/main.c']);
    expect(await tagged(['ctags', '-f-', 'src\\*\\A??.C'])).toEqual(['src/util/add.c']);
    const list = { input: 'src\\main.c\r\nsrc\\util\\add.c\r\n' };
    const options = `--options=${onWindows(`${folder}/my/skip.ctags`)}`;
    expect(await tagged(['ctags', '-f-', options, '-L', '-'], list)).toEqual(['src/util/add.c']);
  });

  test('NUL swallows the tags, and a project cannot lead them outside', async () => {
    const folder = project();
    await output(folder, ['ctags', '-R', '-f', 'NUL']);
    expect(fs.readdirSync(folder)).toEqual(['src']);
    const hostile = project({ ...SOURCES, '.ctags.d/a.ctags': '-o src\\..\\..\\stolen\n' });
    expect((await run(hostile, ['index'])).stderr).toContain('is outside the project');
    expect(fs.existsSync(`${scratch}/stolen`)).toBe(false);
  });

  test('find, refs and readtags', async () => {
    const folder = project({ ...SOURCES, ...IMPORTS });
    await output(folder, ['ctags', '-R']);
    const place = `${onWindows(`${folder}/app/main.ts`)}:2:1`;
    expect(await output(folder, ['find', '--from', place])).toMatch(/^lib\/right\.ts:2:.*\n$/);
    expect(await output(folder, ['refs', 'add', 'src\\*.c'])).toMatch(/^(?:src\/main\.c:.*\n)+$/);
    const found = await output(folder, ['readtags', '-t', '.\\tags', '-A', 'add']);
    expect(pathsIn(found)).toEqual([withSlashes(`${folder}/src/util/add.c`)]);
  });

  test('watch follows a change and a new folder', async () => {
    const folder = project();
    const child = start(folder, ['watch'], { endsWithInput: true });
    const closed = once(child, 'close');
    onTestFinished(() => child.stdin.end() && closed, PATIENCE.timeout);
    let messages = '';
    await new Promise((resolve, reject) => {
      child.on('close', () => reject(new Error(messages)));
      child.stderr.on('data', (data) => {
        messages += data;
        if (messages.includes('watching for changes')) resolve();
      });
    });
    fs.mkdirSync(`${folder}/src/new`);
    // Wine sets a watch up a moment after it is asked to, so the files are saved until that is seen.
    await vi.waitFor(
      () => {
        fs.writeFileSync(`${folder}/src/util/add.c`, 'int sum;\n');
        fs.writeFileSync(`${folder}/src/new/b.c`, 'int fresh;\n');
        expect(read(folder, 'tags')).toMatch(/^fresh\tsrc\/new\/b\.c\t.*^sum\tsrc\/util\/add\.c\t/ms);
      },
      { ...PATIENCE, interval: 1000 },
    );
  });

  test('the server indexes, and jumps through imports', async () => {
    const folder = project({ ...SOURCES, ...IMPORTS });
    const root = `file:///c%3A${encodeURI(folder.slice(DRIVE.length))}`;
    const client = new LspClient(RELAY, relaying(folder, ['lsp']));
    onTestFinished(() => void client.child.stdin.end());
    const capabilities = { window: { workDoneProgress: true } };
    await client.request('initialize', { processId: null, rootUri: root, capabilities });
    client.notify('initialized', {});
    await client.indexed;
    const inProject = ({ uri }) => decodeURI(uri).replace(`file:///${withSlashes(folder)}/`, '');
    const symbols = await client.request('workspace/symbol', { query: 'main' });
    expect(symbols.map(({ location }) => inProject(location))).toContain('src/main.c');
    const ask = async (method, file, rest) => {
      const at = { textDocument: { uri: `${root}/${file}` }, position: { line: 1, character: 1 }, ...rest };
      return (await client.request(`textDocument/${method}`, at)).map(inProject);
    };
    expect(await ask('definition', 'app/main.ts')).toEqual(['lib/right.ts']);
    expect(await ask('definition', 'app/main.py')).toEqual(['lib/right.py']);
    const uses = await ask('references', 'app/main.ts', { context: { includeDeclaration: true } });
    expect([...new Set(uses)].sort()).toEqual(['app/main.ts', 'lib/right.ts']);
    expect(client.messages).toEqual([]);
    await client.request('shutdown');
    client.notify('exit');
    // The relay cannot end while it waits for input.
    client.child.stdin.end();
    expect(await once(client.child, 'close')).toEqual([0, null]);
  });

  test('link writes batch files that pass on arguments and the status', async () => {
    const folder = project();
    await output(folder, ['link', 'my\\bin', 'ctags']);
    expect(await output(folder, ['link', 'my\\bin', 'ctags'])).toBe('my/bin/ctags.cmd\nmy/bin/ctags\n');
    const tags = await output(folder, [], { shell: 'my\\bin\\ctags.cmd -f - "src\\main.c"' });
    expect(names(tags)).toEqual(['main']);
    expect(await run(folder, [], { shell: 'my\\bin\\ctags.cmd --no-such-flag' })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Unknown option'),
    });
  });

  test.each([
    ['hold briefly', /^refused\nrenamed\n$/],
    ['hold', /^(?:refused\n){2,}$/],
  ])('the tags are replaced under an editor that does %s', async (interference, attempts) => {
    const folder = project({ ...SOURCES, tags: 'old\told.c\t1\n' });
    expect(await output(folder, ['ctags', 'src\\main.c'], interfering(interference))).toMatch(attempts);
    expect(names(read(folder, 'tags'))).toEqual(['main']);
    expect(fs.readdirSync(folder).sort()).toEqual(['src', 'tags']);
  });

  test('writers take turns, and a killed one holds nothing up', async () => {
    const letters = ['a', 'b', 'c'];
    const folder = project(Object.fromEntries(letters.map((name) => [`${name}.c`, `int ${name};\n`])));
    const workFiles = () => fs.readdirSync(folder).filter((name) => name.includes('.tagsmith-'));
    await run(folder, ['ctags', 'a.c'], interfering('kill'));
    expect(workFiles()).toHaveLength(2);
    await Promise.all(letters.map((name) => output(folder, ['ctags', '-a', `${name}.c`])));
    expect(names(read(folder, 'tags'))).toEqual(letters);
    expect(workFiles()).toEqual([]);
  });

  test('invert finds the modules that a file imports', async () => {
    const folder = project({
      'src/My/Main.hs': 'module My.Main where\nimport My.Flip\nf :: Bool -> Bool\nf x = flipped x\n',
      'src/My/Flip.hs': 'module My.Flip where\nflipped :: Bool -> Bool\nflipped = not\n',
    });
    expect(await output(folder, ['invert', 'src\\My\\Main.hs', 'f', 'True'])).toBe('False\n');
  });
});
