import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { project, tagsmith } from '../support/run.js';

const FILES = {
  'src/queue.c': 'struct queue {\n\tint length;\n};\nint queue_push(struct queue *q) { return q->length + lengthy; }\n',
  'lib/tool.py': 'def length(): pass\ndef QueuePop(): pass\n',
  'Ops.hs': "xs \\\\ ys = length' xs \\\\\\ length ys\n",
  '.gitignore': 'built.c\n',
  'built.c': 'int length;\n',
};

async function indexed(...flags) {
  const folder = project(FILES);
  await tagsmith(folder, flags);
  return folder;
}

describe('find', () => {
  test('prints places from the current folder', async () => {
    const { status, stdout } = await tagsmith(path.join(await indexed(), 'src'), ['find', 'length']);
    expect([status, stdout]).toEqual([
      0,
      '../lib/tool.py:1:5: function  def length(): pass\nqueue.c:2:6: member queue  int length;\n',
    ]);
  });

  test.each([
    ['--prefix queue', ['queue', 'queue_push']],
    ['-ip queuep', ['QueuePop']],
    ['--fuzzy qp', ['QueuePop', 'queue_push']],
    ['--kind member length', ['length']],
    ['-p -k s,f -l c q', ['queue', 'queue_push']],
    ['\\\\', ['\\\\']],
  ])('%s', async (line, expected) => {
    const { stdout } = await tagsmith(await indexed(), ['find', '--json', ...line.split(' ')]);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((row) => JSON.parse(row).name),
    ).toEqual(expected);
  });

  test.each([[[]], [['-e']]])("follows a definition to today's line with %j", async (flags) => {
    const folder = await indexed(...flags);
    fs.writeFileSync(path.join(folder, 'src/queue.c'), `\r\n\r\n${FILES['src/queue.c']}`);
    expect(await tagsmith(folder, ['find', 'queue_push'])).toMatchObject({
      stdout: expect.stringMatching(/^src\/queue.c:6:5: /),
      stderr: '',
    });
  });

  test('says when a place is a guess', async () => {
    const folder = await indexed();
    fs.writeFileSync(path.join(folder, 'src/queue.c'), '\nlong queue_push(void);\n');
    expect(await tagsmith(folder, ['find', 'queue_push'])).toMatchObject({
      stdout: expect.stringContaining(':2:6: '),
      stderr: expect.stringContaining('out of date'),
    });
  });

  test('suggests near names, and exits 1', async () => {
    expect(await tagsmith(await indexed(), ['find', 'lenght'])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: 'tagsmith: tags has no "lenght". Did you mean length?\n',
    });
  });

  test('colours the name', async () => {
    expect((await tagsmith(await indexed(), ['find', '--color=always', 'QueuePop'])).stdout).toContain(
      'def \x1b[1;31mQueuePop\x1b[m(): pass',
    );
  });
});

describe('refs', () => {
  test('lists whole words in the sources of the whole project', async () => {
    const { stdout } = await tagsmith(path.join(await indexed(), 'src'), ['refs', 'length']);
    expect(stdout.match(/^\S+/gm)).toEqual(['../Ops.hs:1:27:', '../lib/tool.py:1:5:', 'queue.c:2:6:', 'queue.c:4:45:']);
  });

  test('knows where an operator ends, and exits 1 without a match', async () => {
    const folder = project(FILES);
    expect(JSON.parse((await tagsmith(folder, ['refs', '--json', '\\\\'])).stdout)).toMatchObject({
      path: 'Ops.hs',
      line: 1,
      column: 4,
    });
    expect((await tagsmith(folder, ['refs', 'leng'])).status).toBe(1);
  });
});
