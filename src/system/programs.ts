import fs from 'node:fs';
import { type ByteString, decodeUtf8, encodeUtf8, trim } from '../tags/byte-string.js';
import { MAX_FILE_SIZE } from '../tags/limits.js';
import { causeOf } from './errors.js';
import { lazyModule } from './lazy.js';
import { path } from './paths.js';

export const childProcesses = lazyModule<typeof import('node:child_process')>('node:child_process');

/** A relative entry of PATH would find the program in the project at hand. */
function searchPath(): string[] {
  return (process.env.PATH ?? '/usr/bin:/bin').split(path.delimiter).filter((folder) => path.isAbsolute(folder));
}

export function childEnvironment(): NodeJS.ProcessEnv {
  return { ...process.env, PATH: searchPath().join(path.delimiter) || '/usr/bin:/bin' };
}

export function isOnPath(program: string): boolean {
  return searchPath().some((folder) => fs.existsSync(path.join(folder, program)));
}

/** Runs a program without a shell, and returns its output. Throws if it fails. */
export function runProgram(
  [program, ...args]: readonly ByteString[],
  options: { cwd?: ByteString; input?: Uint8Array } = {},
): Buffer {
  const { status, stdout, stderr, error } = childProcesses().spawnSync(decodeUtf8(program), args.map(decodeUtf8), {
    cwd: options.cwd && decodeUtf8(options.cwd),
    env: childEnvironment(),
    input: options.input,
    maxBuffer: MAX_FILE_SIZE,
  });
  if (status === 0) return stdout;
  const cause = error ? encodeUtf8(causeOf(error)) : trim(stderr.toString('latin1')).split('\n')[0];
  throw new Error(`${program} failed${cause ? `: ${cause}` : ''}`);
}
