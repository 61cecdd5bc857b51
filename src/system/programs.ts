import fs from 'node:fs';
import { type ByteString, decodeUtf8, encodeUtf8, trim } from '../tags/byte-string.js';
import { MAX_FILE_SIZE } from '../tags/limits.js';
import { causeOf } from './errors.js';
import { lazyModule } from './lazy.js';
import { IS_WINDOWS, path } from './paths.js';

export const childProcesses = lazyModule<typeof import('node:child_process')>('node:child_process');

/** A relative entry of PATH would find the program in the project at hand. */
function searchPath(): string[] {
  return (process.env.PATH ?? '/usr/bin:/bin').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
}

export function childEnvironment(): NodeJS.ProcessEnv {
  return { ...process.env, PATH: searchPath().join(path.delimiter) || '/usr/bin:/bin' };
}

function findOnPath(program: string): string | undefined {
  const name = IS_WINDOWS ? `${program}.exe` : program;
  return searchPath()
    .map((folder) => path.join(folder, name))
    .find((file) => fs.existsSync(file));
}

export function isOnPath(program: string): boolean {
  return findOnPath(program) !== undefined;
}

/** Runs a program without a shell, and returns its output. Throws if it fails. */
export function runProgram(
  [program, ...args]: readonly ByteString[],
  options: { cwd?: ByteString; input?: Uint8Array } = {},
): Buffer {
  // Left to itself, Windows would look in the current folder first.
  const executable = IS_WINDOWS && !path.isAbsolute(program) ? findOnPath(decodeUtf8(program)) : decodeUtf8(program);
  if (executable === undefined) throw new Error(`${program} failed: it is not on PATH`);
  const { status, stdout, stderr, error } = childProcesses().spawnSync(executable, args.map(decodeUtf8), {
    cwd: options.cwd && decodeUtf8(options.cwd),
    env: childEnvironment(),
    input: options.input,
    maxBuffer: MAX_FILE_SIZE,
    windowsHide: true,
  });
  if (status === 0) return stdout;
  const cause = error ? encodeUtf8(causeOf(error)) : trim(stderr.toString('latin1')).split('\n')[0];
  throw new Error(`${program} failed${cause ? `: ${cause}` : ''}`);
}
