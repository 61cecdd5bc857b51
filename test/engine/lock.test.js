import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { EXECUTABLE, execute, names, project, ROOT, read, spawnTagsmith, tagsmith } from '../support/run.js';

const OLD = 'old\told.c\t1\n';
const NOBODY = 65534;
const isPrivileged = process.getuid?.() === 0 && execute('.', ['unshare', '-pfum', 'true']).status === 0;
const privilegedTest = isPrivileged ? test : test.skip;

const HERE = [];
const OTHER_NAMESPACE = ['unshare', '-pf', '--kill-child', '--mount-proc'];
const OTHER_HOST = ['unshare', '-upf', '--kill-child', '--mount-proc', 'sh', '-c', 'hostname other; exec "$@"', 'sh'];

function launch(folder, argv, options) {
  const child = spawn(argv[0], argv.slice(1), { cwd: folder, ...options });
  onTestFinished(() => child.kill('SIGKILL'));
  const run = Object.assign(child, { ended: once(child, 'close'), messages: '' });
  child.stderr.on('data', (data) => {
    run.messages += data;
  });
  return run;
}

/** A run that holds the lock, with its new file open and its thread blocked, until its input is closed. */
async function holder(folder, wrapper, prelude = '') {
  const script = `${prelude}
    const fs = require('fs');
    const { renameSync } = fs;
    fs.renameSync = (...args) => {
      fs.renameSync = renameSync;
      fs.writeSync(2, 'holding');
      fs.readSync(0, Buffer.alloc(1));
      return renameSync(...args);
    };`;
  const preload = path.join(project({ 'hold.cjs': script }), 'hold.cjs');
  const run = launch(folder, [...wrapper, process.execPath, '-r', preload, EXECUTABLE, 'ctags', '-a', 'a.c']);
  await vi.waitFor(() => expect(run.messages).toBe('holding'), 30_000);
  return run;
}

const twoFiles = () => project({ 'a.c': 'int a;\n', 'b.c': 'int b;\n', tags: OLD });
const NO_SOCKETS = "require('net').Server.prototype.listen = function () { return this; };";

async function expectWaiting(holding, waiting, prelude) {
  const folder = twoFiles();
  const first = await holder(folder, holding, prelude);
  const second = launch(folder, [...waiting, process.execPath, EXECUTABLE, 'ctags', '-a', 'b.c']);
  const notice = /^tagsmith: waiting to write "tags", which is locked by process \d+.*\n$/;
  await vi.waitFor(() => expect(second.messages).toMatch(notice), 30_000);
  first.stdin.end();
  expect([(await first.ended)[0], (await second.ended)[0]]).toEqual([0, 0]);
  expect([names(read(folder, 'tags')), fs.readdirSync(folder).length]).toEqual([['a', 'b', 'old'], 3]);
}

async function expectNoWaiting(holding, prelude, folder = twoFiles(), next = spawnTagsmith) {
  const first = await holder(folder, holding, prelude);
  first.kill('SIGKILL');
  await first.ended;
  expect(next(folder, ['ctags', '-a', 'b.c'])).toMatchObject({ status: 0, stderr: '' });
  expect([names(read(folder, 'tags')), fs.readdirSync(folder).length]).toEqual([['b', 'old'], 3]);
}

/** Runs a copy of the program, since the checkout may lie where only its owner can go. */
function asNobody(folder, args) {
  const copy = project({ 'cache/keep': '' });
  for (const name of ['bin', 'dist']) fs.cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
  fs.chmodSync(copy, 0o755);
  fs.chmodSync(path.join(copy, 'cache'), 0o777);
  const script = `process.setgid(${NOBODY}); process.setuid(${NOBODY}); require('${copy}/bin/tagsmith.js')`;
  const env = { ...process.env, HOME: copy, XDG_CACHE_HOME: `${copy}/cache` };
  return execute(folder, [process.execPath, '-e', script, 'tagsmith', ...args], { env });
}

describe('a second writer waits, and says so', () => {
  test('for a busy holder', () => expectWaiting(HERE, HERE));
  test('where the file system has no sockets', () => expectWaiting(HERE, HERE, NO_SOCKETS));
  privilegedTest('from another PID namespace', () => expectWaiting(HERE, OTHER_NAMESPACE));
  privilegedTest('for another host name', () => expectWaiting(OTHER_HOST, HERE));
});

describe('a killed holder blocks nobody', () => {
  test('of the same user', () => expectNoWaiting(HERE));
  test('where the file system has no sockets', () => expectNoWaiting(HERE, NO_SOCKETS));
  privilegedTest('from another namespace and host name', () => expectNoWaiting(OTHER_HOST));
  privilegedTest('of another user', () => {
    const folder = twoFiles();
    for (const name of ['', 'tags']) fs.chownSync(path.join(folder, name), NOBODY, NOBODY);
    return expectNoWaiting(HERE, '', folder, asNobody);
  });
});

test('without sockets, a living process with the number of a dead holder keeps the lock only for the lease', async () => {
  const folder = twoFiles();
  const first = await holder(folder, HERE, NO_SOCKETS);
  first.kill('SIGKILL');
  await first.ended;
  const dead = fs.readdirSync(folder).find((name) => name.endsWith('.lock'));
  const reused = path.join(folder, dead.replace(`-${first.pid}-`, `-${process.pid}-`));
  fs.renameSync(path.join(folder, dead), reused);
  fs.utimesSync(reused, 1, 1);
  expect(spawnTagsmith(folder, ['ctags', '-a', 'b.c'])).toMatchObject({ status: 0, stderr: '' });
  expect(fs.existsSync(reused)).toBe(false);
});

test("another machine's claim is believed until its lease lapses", async () => {
  const claim = '.tags.tagsmith-00000000-0000-1-aaaaaa';
  const folder = project({ 'a.c': 'int a;\n', [`${claim}.lock`]: '', [`${claim}.new`]: 'half' });
  const run = launch(folder, [process.execPath, EXECUTABLE, '-q']);
  await vi.waitFor(() => expect(run.messages).toContain('process 1 of another machine'), 30_000);
  fs.utimesSync(path.join(folder, `${claim}.lock`), 1, 1);
  expect([(await run.ended)[0], fs.readdirSync(folder)]).toEqual([0, ['a.c', 'tags']]);
});

describe('replacing', () => {
  test.each([OLD, OLD.repeat(1000)])('keeps a hard link', async (old) => {
    const folder = project({ 'a.c': 'int a;\n', tags: old });
    fs.linkSync(path.join(folder, 'tags'), path.join(folder, 'twin'));
    await tagsmith(folder, []);
    expect([names(read(folder, 'twin')), fs.readdirSync(folder)]).toEqual([['a'], ['a.c', 'tags', 'twin']]);
  });

  privilegedTest('keeps the owner', async () => {
    const folder = twoFiles();
    fs.chownSync(path.join(folder, 'tags'), NOBODY, NOBODY - 1);
    await tagsmith(folder, []);
    expect(fs.statSync(path.join(folder, 'tags'))).toMatchObject({ uid: NOBODY, gid: NOBODY - 1 });
  });

  privilegedTest('works on a mount point', () => {
    const folder = project({ 'a.c': 'int a;\n', tags: '', real: OLD });
    const script = 'mount --bind real tags && exec "$0" "$1" -q';
    expect(execute(folder, ['unshare', '-m', 'sh', '-c', script, process.execPath, EXECUTABLE]).stderr).toBe('');
    expect(names(read(folder, 'real'))).toEqual(['a']);
  });

  privilegedTest.each([0o755, 0o1777])("works on another user's file in a folder of mode %i", (mode) => {
    const folder = twoFiles();
    fs.chmodSync(folder, mode);
    fs.chmodSync(path.join(folder, 'tags'), 0o666);
    expect(asNobody(folder, ['-q'])).toMatchObject({ status: 0, stderr: '' });
    expect([names(read(folder, 'tags')), fs.statSync(path.join(folder, 'tags')).uid]).toEqual([['a', 'b'], 0]);
  });

  describe.each([[[]], [['update', 'a.c']], [['ctags', '-a', 'a.c', 'b.c']]])('by %j', (args) => {
    test.each([
      ['all zeros', '\0'.repeat(100_000)],
      ['zeros, then tags', `${'\0'.repeat(4096)}\t1\n${OLD}`],
      ['tags, then zeros', `${OLD}${'\0'.repeat(4096)}`],
    ])('rebuilds a file that a power cut left with %s', async (_, content) => {
      const folder = twoFiles();
      await tagsmith(folder, []);
      fs.writeFileSync(path.join(folder, 'tags'), content);
      expect((await tagsmith(folder, args)).status).toBe(0);
      expect(names(read(folder, 'tags'))).toEqual(['a', 'b']);
    });
  });

  test('refuses a disk image that only begins with zeros', async () => {
    const folder = project({ 'a.c': '', image: `${'\0'.repeat(100_000)}CD001 data\nand more` });
    expect((await tagsmith(folder, ['-o', 'image'])).stderr).toContain('does not look like a tags file');
  });
});

describe('a stream as the output', () => {
  test.each([[['-o', '/dev/stdout']], [['ctags', '-R', '-f', '/dev/stdout']], [['ctags', '-Re', '-f', '/dev/fd/1']]])(
    '%j writes to a socket, with paths from the current folder',
    (args) => {
      const { status, stdout } = spawnTagsmith(twoFiles(), args);
      expect([status, stdout]).toEqual([0, expect.stringMatching(/[\t\n]a\.c[\t,]/)]);
    },
  );

  test.skipIf(execute('.', ['bash', '-c', '']).status !== 0)('may be a process substitution', () => {
    const { stdout } = execute(twoFiles(), ['bash', '-c', '"$0" "$1" -q -o >(cat)', process.execPath, EXECUTABLE]);
    expect(stdout).toContain('a\ta.c\t');
  });
});
