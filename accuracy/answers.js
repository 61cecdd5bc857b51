// Runs an oracle or a resolver, whose `command` prepares its `source` and gives a command line.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { BUILT, npmPackages, outputOf, requirePackage } from './programs.js';

export const DEBIAN_PYTHON = '/usr/bin/python3';

export const withNode = (packages) => (source) => [process.execPath, source, npmPackages(packages)];

export const goCommand = (name) => (source) => {
  requirePackage('golang-go', ['go', 'version']);
  const program = path.join(BUILT, name);
  outputOf(['go', 'build', '-o', program, source], { cwd: BUILT });
  return [program];
};

function ask({ source, command }, folder, paths) {
  fs.mkdirSync(BUILT, { recursive: true });
  return outputOf(command(source), { cwd: folder, input: `${paths.join('\n')}\n` });
}

/** The same, kept for as long as the source and the paths stay as they are. */
function askOnce(program, folder, paths) {
  const question = [fs.readFileSync(program.source, 'utf8'), folder, ...paths].join('\n');
  const kept = path.join(BUILT, `${createHash('sha256').update(question).digest('hex').slice(0, 16)}.jsonl`);
  if (!fs.existsSync(kept)) {
    const partial = `${kept}.${process.pid}`;
    fs.writeFileSync(partial, ask(program, folder, paths));
    fs.renameSync(partial, kept);
  }
  return fs.readFileSync(kept, 'utf8');
}

export function answersOf(program, folder, paths, { isUnchanging }) {
  const listable = paths.filter((name) => !name.includes('\n'));
  const lines = (isUnchanging ? askOnce : ask)(program, folder, listable).split('\n');
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}
