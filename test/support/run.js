import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, test } from 'vitest';
import { main } from '../../src/cli/main.ts';
import { encodeUtf8 } from '../../src/tags/byte-string.ts';
import { removeFolder } from './folders.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const EXECUTABLE = path.join(ROOT, 'bin/tagsmith.js');

/** A temporary folder with the given files, removed after the test. */
export function project(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tagsmith-test-')));
  onTestFinished(() => removeFolder(folder));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export const read = (folder, name) => fs.readFileSync(path.join(folder, name), 'utf8');

/** Runs a command line in this process, which is quick but cannot start workers. */
export async function tagsmith(cwd, args, input = '') {
  const output = [];
  let stderr = '';
  let unread = Buffer.from(input);
  const before = process.cwd();
  process.chdir(cwd);
  try {
    const status = await main(args.map(encodeUtf8), {
      write: (data) => output.push(Buffer.from(data, 'latin1')),
      writeError: (text) => {
        stderr += Buffer.from(text, 'latin1');
      },
      read: (into) => {
        const count = unread.copy(into);
        unread = unread.subarray(count);
        return count;
      },
      isWatched: () => false,
    });
    const bytes = Buffer.concat(output);
    return { status, stdout: bytes.toString(), bytes, stderr };
  } finally {
    process.chdir(before);
  }
}

export function execute(cwd, [program, ...args], options = {}) {
  return spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 30, ...options });
}

/** Runs the built executable. */
export const spawnTagsmith = (cwd, args, options) => execute(cwd, [process.execPath, EXECUTABLE, ...args], options);

/** The lines of a vi tags file without its pseudo-tags. */
export const tagLines = (text) => text.split('\n').filter((line) => line !== '' && !line.startsWith('!_'));
export const names = (text) => tagLines(text).map((line) => line.split('\t')[0]);

/** The slowest tests are left to `.ci/run`, so that `npm test` stays quick. */
export const SKIPS_SLOW = !process.env.TAGSMITH_SLOW;

/** A test that needs other programs. It is skipped without them, except in CI, where it fails. */
export function testWith(...programs) {
  const folders = process.env.PATH.split(path.delimiter);
  const installed = programs.every((program) => folders.some((folder) => fs.existsSync(path.join(folder, program))));
  return installed || process.env.CI ? test : test.skip;
}
