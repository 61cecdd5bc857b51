// Windows' rules for paths, as functions of text alone, so that they can be tested anywhere.
import nodePath from 'node:path';
import type { Paths } from './paths.js';

const { win32 } = nodePath;

/** Spells a path with slashes, and without the prefix that lifts the limit on its length. */
export function withSlashes(file: string): string {
  return file.replaceAll('\\', '/').replace(/^\/\/\?\/(?:(?=[a-z]:)|(UNC\/))/i, (_, share) => (share ? '//' : ''));
}

/** Editors spell a drive in lower case and the system in upper case, but paths are compared as text. */
const canonical = (file: string): string => withSlashes(file).replace(/^[a-z]:/, (drive) => drive.toUpperCase());

export function windowsPaths(): Paths {
  return {
    delimiter: win32.delimiter,
    basename: win32.basename,
    isAbsolute: win32.isAbsolute,
    parse: (file) => win32.parse(withSlashes(file)),
    dirname: (file) => win32.dirname(withSlashes(file)),
    join: (...parts) => withSlashes(win32.join(...parts)),
    normalize: (file) => withSlashes(win32.normalize(file)),
    relative: (from, to) => canonical(win32.relative(from, to)),
    resolve: (...parts) => canonical(win32.resolve(...parts.map(withSlashes))),
  };
}

/** The path of a `file:` URI, from its decoded parts. */
export function windowsPathInUri(host: string, file: string): string {
  const isLocal = host === '' || host.toLowerCase() === 'localhost';
  if (/^[a-z]:$/i.test(host)) return canonical(host + file);
  return canonical(isLocal ? file.replace(/^\/(?=[a-z]:)/i, '') : `//${host}${file}`);
}
