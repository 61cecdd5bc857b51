// Inside the program a path has slashes on every system. On Windows its root is `C:/` or `//server/share/`.
import nodePath from 'node:path';
import { windowsPaths, withSlashes } from './windows-paths.js';

export type Paths = Pick<
  typeof nodePath,
  'basename' | 'delimiter' | 'dirname' | 'isAbsolute' | 'join' | 'normalize' | 'parse' | 'relative' | 'resolve'
>;

export const IS_WINDOWS = process.platform === 'win32';

export const path: Paths = IS_WINDOWS ? windowsPaths() : nodePath;

/** For a path, or a pattern for paths, that comes from the user or the system. */
export function portable(file: string): string {
  return IS_WINDOWS ? withSlashes(file) : file;
}
