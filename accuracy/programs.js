// Starts the other programs that scoring needs.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const CACHE =
  process.env.TAGSMITH_CORPORA ??
  path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'), 'tagsmith-corpora');
/** Where the oracles' programs, packages and answers are kept. */
export const BUILT = path.join(CACHE, '.accuracy');

/** A fault that the user can mend, and that needs no stack trace. */
export class SetupError extends Error {}

export const succeeds = ([program, ...args]) => spawnSync(program, args, { stdio: 'ignore' }).status === 0;

/** The standard output of a command that must succeed. */
export function outputOf([program, ...args], options = {}) {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 500e6,
    ...options,
  });
  if (status !== 0) throw new SetupError(`${program} failed: ${error?.message ?? stderr.slice(-400)}`);
  return stdout;
}

export function requirePackage(debianName, probe = ['dpkg', '-L', debianName]) {
  if (!succeeds(probe)) throw new SetupError(`this code needs another program: apt-get install ${debianName}`);
}

/** A folder whose `node_modules` holds these packages, which are installed on first use. */
export function npmPackages(versions) {
  const wanted = Object.entries(versions).map(([name, version]) => `${name}@${version}`);
  const folder = path.join(BUILT, wanted.join('+').replaceAll('/', '-'));
  if (!fs.existsSync(path.join(folder, 'package-lock.json'))) {
    outputOf(['npm', 'install', '--ignore-scripts', '--legacy-peer-deps', '--prefix', folder, ...wanted]);
  }
  return folder;
}

/** Calls `use` with a new folder, and removes that afterwards. */
export function withFolder(parent, use) {
  fs.mkdirSync(parent, { recursive: true });
  const folder = fs.mkdtempSync(path.join(parent, 'tagsmith-accuracy-'));
  try {
    return use(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** The regular files below a folder whose paths match, sorted and relative to it. Links are not followed. */
export function filesIn(root, pattern, prefix = '') {
  return fs
    .readdirSync(path.join(root, prefix), { withFileTypes: true })
    .flatMap((entry) => {
      const name = prefix + entry.name;
      if (entry.isDirectory()) return filesIn(root, pattern, `${name}/`);
      return entry.isFile() && pattern.test(name) ? [name] : [];
    })
    .sort();
}
