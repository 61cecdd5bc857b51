import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const TAGSMITH = [process.execPath, fileURLToPath(new URL('../bin/tagsmith.js', import.meta.url))];

export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'tagsmith-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

// Node reads this variable's certificates at every start, which would distort short timings.
const { NODE_EXTRA_CA_CERTS: _, ...inherited } = process.env;
export const env = { ...inherited, XDG_CACHE_HOME: path.join(scratch, 'cache') };
const GNU_TIME = '/usr/bin/time';
const hasGnuTime = spawnSync(GNU_TIME, ['-f', '%M', 'true']).status === 0;

export function isInstalled(program) {
  return spawnSync(program, ['--version']).error === undefined;
}

/** Runs a whole process once. */
export function measure(argv, { cwd, input } = {}) {
  const memoryFile = path.join(scratch, 'memory');
  const [program, ...args] = hasGnuTime ? [GNU_TIME, '-f', '%M', '-o', memoryFile, ...argv] : argv;
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    cwd,
    env,
    input,
    stdio: ['pipe', 'ignore', 'pipe'],
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${argv.join(' ')} failed: ${String(stderr).slice(-300)}`);
  return { seconds, megabytes: hasGnuTime ? Number(fs.readFileSync(memoryFile, 'utf8')) / 1024 : Number.NaN };
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Runs the contestants in turn, so that they share any noise, and returns the medians of each. */
export function race(contestants, runs) {
  const rounds = Array.from({ length: runs }, () => contestants.map((contestant) => contestant.run()));
  return contestants.map(({ name }, i) => ({
    name,
    seconds: median(rounds.map((round) => round[i].seconds)),
    megabytes: median(rounds.map((round) => round[i].megabytes)),
  }));
}

/** Prints results beside the first. */
export function report(title, results) {
  console.log(`\n${title}`);
  for (const { name, seconds, megabytes } of results) {
    const ratio = (seconds / results[0].seconds).toFixed(2);
    console.log(
      `  ${name.padEnd(30)}${seconds.toFixed(3).padStart(8)} s${megabytes.toFixed(0).padStart(7)} MB${ratio.padStart(8)}x`,
    );
  }
}
