import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { env, measure, median, race, report, scratch, TAGSMITH } from './measure.js';
import { CTAGS, filesBySize } from './tagging.js';

const WATCHED_FILES = 1000;

/** The benchmarks write to a file of their own, in a copy of the folder. */
function copyOf(cwd, files, name) {
  const copy = path.join(scratch, name);
  fs.rmSync(copy, { recursive: true, force: true });
  for (const file of files) {
    fs.mkdirSync(path.dirname(path.join(copy, file)), { recursive: true });
    fs.copyFileSync(path.join(cwd, file), path.join(copy, file));
  }
  fs.writeFileSync(path.join(copy, 'edited.c'), '');
  return copy;
}

const edit = (cwd) => fs.appendFileSync(path.join(cwd, 'edited.c'), `int v${process.hrtime.bigint()};\n`);

function updates(cwd, runs) {
  const theirs = path.join(scratch, 'theirs');
  const contestant = (name, argv, before) => ({
    name,
    run() {
      before?.(cwd);
      return measure(argv, { cwd });
    },
  });
  const peer = (name, args) => (CTAGS ? [contestant(name, [CTAGS, '--options=NONE', '-f', theirs, ...args])] : []);
  measure(TAGSMITH, { cwd });
  report('Nothing has changed', race([contestant('tagsmith', TAGSMITH), ...peer('ctags -R', ['-R'])], runs));
  const update = contestant('tagsmith update', [...TAGSMITH, 'update', 'edited.c'], edit);
  report('One file has changed', race([update, ...peer('ctags -a', ['-a', 'edited.c'])], runs));
}

async function watching(cwd, runs) {
  const [program, ...args] = [...TAGSMITH, 'watch'];
  const watcher = spawn(program, args, { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
  await once(watcher.stderr, 'data');
  const identity = () => fs.statSync(path.join(cwd, 'tags')).ctimeMs;
  const delays = [];
  for (let i = 0; i < 3 * runs; i++) {
    await sleep(200);
    const [before, start] = [identity(), performance.now()];
    edit(cwd);
    while (identity() === before) await sleep(1);
    delays.push(performance.now() - start);
  }
  watcher.kill();
  await once(watcher, 'exit');
  console.log(
    `\nFrom a save to the tags file, under watch: ${median(delays).toFixed(0)} ms, at worst ${Math.max(...delays).toFixed(0)} ms`,
  );
}

/** Keeping a tags file current. */
export async function freshness(cwd, runs) {
  const files = filesBySize(cwd);
  updates(copyOf(cwd, files, 'whole'), runs);
  const step = Math.max(1, Math.floor(files.length / WATCHED_FILES));
  await watching(copyOf(cwd, files.filter((_, i) => i % step === 0).slice(0, WATCHED_FILES), 'watched'), runs);
}
