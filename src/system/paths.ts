// Inside the program a path has slashes on every system. On Windows its root is `C:/` or `//server/share/`.
import nodePath from 'node:path';
import { windowsPathInUri, windowsPaths, withSlashes } from './windows-paths.js';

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

/** A path as the system's own programs spell it. */
export function withSystemSeparators(file: string): string {
  return IS_WINDOWS ? file.replaceAll('/', '\\') : file;
}

/** The path of a `file:` URI, from its decoded parts. Only Windows can reach another host by a path. */
export function pathInUri(host: string, file: string): string {
  return IS_WINDOWS ? windowsPathInUri(host, file) : file;
}

export function isNullDevice(file: string): boolean {
  return file === '/dev/null' || (IS_WINDOWS && /^(?:\/\/\.\/)?nul$/i.test(file));
}

/** Splits at colons, but not at that of a drive. */
export function splitFolders(list: string): string[] {
  return list.split(IS_WINDOWS ? /;|(?<!(?:^|[:;])[a-z]):/i : ':').filter(Boolean);
}
